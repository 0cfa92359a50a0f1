package export

import (
	"strings"

	"rounds/internal/english"
	"rounds/internal/phrase"
	"rounds/internal/planmark"
	"rounds/io/internal/printout"
	"rounds/solver"
)

// breachHeader is above the brief words for the rules that are broken at a stop, a route or a site.
const breachHeader = "Breaks a rule"

// markStops notes each breach and each lock at its stop. A breach about a route as a whole is noted at its end.
func (c *checkedPlan) markStops(route *listing) {
	route.breaches = briefsOf(c.marks.Route(route.Vehicle, route.Day))
	for i := range route.stops {
		switch s := &route.stops[i]; s.kind {
		case visit:
			at := solver.Position{Vehicle: route.Vehicle, Day: route.Day, Index: int(s.order - 1)}
			s.breaches = briefsOf(c.marks.Visit(at))
			s.hold = c.holds.Visit(at)
		case end:
			s.breaches = route.breaches
		}
	}
}

func briefsOf(mark planmark.Mark) (briefs []string) {
	for _, breach := range mark.Breaches {
		briefs = append(briefs, breach.Brief)
	}
	return briefs
}

func breachColumn[T any](briefs func(T) []string) column[T] {
	col := textColumn(breachHeader, func(item T) any { return unlessZero(strings.Join(briefs(item), "; ")) })
	col.style.Alert = true
	return col.ifUsed()
}

// siteBreachColumn has the rules that are broken at any of a site's visits, or by their number or days.
func (r *report) siteBreachColumn() column[int] {
	return breachColumn(func(site int) []string { return briefsOf(r.marks.Site(site, 0)) })
}

func lockColumn() column[stop] {
	return textColumn("Locked to", func(s stop) any { return unlessZero(phrase.Hold(s.hold)) }).ifUsed()
}

// routeMarkColumns say of a workload of one route whether it is locked, and what it breaks.
func (r *report) routeMarkColumns() columns[workload] {
	return columns[workload]{
		textColumn("Locked", func(w workload) any {
			if r.holds.Route(w.routes[0].Vehicle, w.routes[0].Day) {
				return "yes"
			}
			return nil
		}).centred().ifUsed(),
		breachColumn(func(w workload) []string {
			if mark := r.marks.WholeRoute(w.routes[0].Vehicle, w.routes[0].Day); mark.Broken() {
				return []string{mark.Brief()}
			}
			return nil
		}),
	}
}

// breachRows list every broken rule.
func (r *report) breachRows() (rows [][]printout.Cell) {
	for _, breach := range r.result.Breaches {
		rows = append(rows, alertLine(breach.Message+"."))
	}
	return rows
}

func alertLine(text string) []printout.Cell {
	row := printout.Line(printout.Plain, text)
	row[0].Alert = true
	return row
}

// lockRows list the locks, since a gap holds only for them.
func (r *report) lockRows(labelColumns int) [][]printout.Cell {
	if !r.problem.HasLocks() {
		return nil
	}
	rows := [][]printout.Cell{printout.Line(printout.Heading, "Locks")}
	for _, route := range r.problem.LockedRoutes {
		label := "Route of " + phrase.LockedRoute(r.problem, route)
		visits := english.Counted(len(route.Sites), "visit")
		rows = append(rows, r.factRow(labelColumns, label, "As it stands, with "+visits))
	}
	sites := phrase.SiteLocks(r.problem)
	for _, site := range r.sitesAsked() {
		if targets := sites[site]; targets != "" {
			rows = append(rows, r.factRow(labelColumns, r.Network.Label(site), "Locked to "+targets))
		}
	}
	return rows
}
