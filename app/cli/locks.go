package cli

import (
	"rounds/app/cli/internal/text"
	"rounds/internal/phrase"
	"rounds/solver"
)

// lockTable has a row for each locked route, and for each site with locked visits.
func lockTable(problem *solver.Problem) (t text.Table) {
	for _, route := range problem.LockedRoutes {
		t.Rows = append(t.Rows, []string{
			"Route of " + phrase.LockedRoute(problem, route), phrase.LockedStops(problem, route),
		})
	}
	sites := phrase.SiteLocks(problem)
	for v, place := range problem.Places {
		if sites[v] != "" {
			t.Rows = append(t.Rows, []string{place.Name, "to " + sites[v]})
		}
	}
	return t
}
