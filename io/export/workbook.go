package export

import (
	"context"
	"io"
	"slices"
	"strings"

	"rounds/io/internal/printout"
)

// The sheets that are not for one route. No route's sheet takes the name of one that is there.
const (
	summaryName  = "Summary"
	missedName   = "Missed"
	calendarName = "Calendar"
	routesName   = "Routes"
	allStopsName = "All stops"
	visitsName   = "Visits"
	legsName     = "Legs"
)

// A tab is a sheet that is built only when it is written, so that one at a time is in memory.
type tab struct {
	name  string
	build func() *printout.Sheet
}

// Workbook writes an .xlsx workbook that is ready to print: a summary with the map, a sheet for
// each route, all stops in one table, the visits by site and vehicle, and the legs. A plan with days
// also gets a calendar and a list of its routes, and one that misses visits a list of those.
func Workbook(ctx context.Context, w io.Writer, plan Plan) error {
	c, err := plan.check()
	if err != nil {
		return err
	}
	r := newReport(c)

	var overviews []tab
	if len(r.result.Missed) > 0 {
		overviews = append(overviews, tab{missedName, r.missedSheet})
	}
	if r.hasDays() {
		calendar := func() *printout.Sheet { return r.calendarSheet(r.siteBreachColumn()) }
		overviews = append(overviews, tab{calendarName, calendar}, tab{routesName, r.routesSheet})
	}
	tables := []tab{{allStopsName, r.allStopsSheet}, {visitsName, r.visitsSheet}, {legsName, r.legsSheet}}
	tabs := slices.Concat(overviews, r.routeTabs(slices.Concat(overviews, tables)), tables)

	summary, err := r.summarySheet()
	if err != nil {
		return err
	}
	return printout.Write(ctx, w, c.title(), func(yield func(*printout.Sheet) bool) {
		if !yield(summary) {
			return
		}
		for _, t := range tabs {
			if !yield(t.build()) {
				return
			}
		}
	})
}

// routeTabs names the sheet of each route, unlike the summary and the other tabs.
func (r *report) routeTabs(others []tab) []tab {
	wanted := []string{summaryName}
	for _, other := range others {
		wanted = append(wanted, other.name)
	}
	taken := len(wanted)
	for _, route := range r.routes {
		day := strings.TrimRight(" "+r.settings().DayLabel(route.Day), " ")
		wanted = append(wanted, printout.NameEndingIn(route.vehicle.Name, day))
	}

	tabs := make([]tab, len(r.routes))
	for i, name := range printout.Names(wanted)[taken:] {
		route := r.routes[i]
		route.sheet = name
		tabs[i] = tab{name, func() *printout.Sheet { return r.routeSheet(route) }}
	}
	return tabs
}
