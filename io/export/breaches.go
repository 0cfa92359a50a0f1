package export

import (
	"slices"
	"strings"

	"rounds/internal/english"
	"rounds/internal/phrase"
	"rounds/io/internal/printout"
	"rounds/solver"
)

// breachHeader is above the brief words for the rules that are broken at a stop, a route or a site.
const breachHeader = "Breaks a rule"

// markStops notes each breach and each lock at its stop. A breach about a site as a whole is noted at all its
// visits, and one about a route at its end.
func (c *checkedPlan) markStops(index int, route *listing) {
	ofVisit, ofSite := map[int64][]string{}, map[int][]string{}
	for _, breach := range c.result.Breaches {
		switch {
		case breach.Route < 0:
			ofSite[breach.Place] = append(ofSite[breach.Place], breach.Brief)
		case breach.Route != index:
		case breach.Visit < 0:
			route.breaches = append(route.breaches, breach.Brief)
		default:
			ofVisit[int64(breach.Visit)+1] = append(ofVisit[int64(breach.Visit)+1], breach.Brief)
		}
	}

	for i := range route.stops {
		s := &route.stops[i]
		if s.kind == end {
			s.breaches = route.breaches
		}
		if s.kind == visit {
			s.breaches = slices.Concat(ofVisit[s.order], ofSite[s.place])
			s.hold = c.holds.Visit(solver.Position{Vehicle: route.Vehicle, Day: route.Day, Index: int(s.order - 1)})
		}
	}
}

// briefsWhere returns the brief words for some of the plan's breaches.
func (c *checkedPlan) briefsWhere(concerns func(solver.Breach) bool) (briefs []string) {
	for _, breach := range c.result.Breaches {
		if concerns(breach) && !slices.Contains(briefs, breach.Brief) {
			briefs = append(briefs, breach.Brief)
		}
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
	return breachColumn(func(site int) []string {
		return r.briefsWhere(func(breach solver.Breach) bool { return breach.Place == site })
	})
}

func lockColumn() column[stop] {
	return textColumn("Locked to", func(s stop) any { return unlessZero(phrase.Hold(s.hold)) }).ifUsed()
}

// routeMarkColumns say of a workload of one route whether it is locked, and what it breaks.
func (r *report) routeMarkColumns() columns[workload] {
	return columns[workload]{
		lockedColumn(func(w workload) bool { return r.holds.Route(w.routes[0].Vehicle, w.routes[0].Day) }),
		breachColumn(func(w workload) []string { return r.routeBreaches(w.routes[0]) }),
	}
}

// routeBreaches names the one breach on a route, or counts several.
func (r *report) routeBreaches(route *listing) (briefs []string) {
	for _, s := range route.stops {
		for _, brief := range s.breaches {
			if s.kind == visit {
				brief = r.name(s.place) + ": " + brief
			}
			briefs = append(briefs, brief)
		}
	}
	if len(briefs) > 1 {
		return []string{english.Counted(len(briefs), "time")}
	}
	return briefs
}

// lockedColumn is lockColumn for a page that has little room.
func lockedColumn[T any](isLocked func(T) bool) column[T] {
	return textColumn("Locked", func(item T) any {
		if isLocked(item) {
			return "yes"
		}
		return nil
	}).centred().ifUsed()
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
