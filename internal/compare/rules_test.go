package compare_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"rounds/internal/compare"
	"rounds/internal/job"
	"rounds/solver"
)

func TestLocksAndBrokenRulesAreCompared(t *testing.T) {
	network := &job.Network{
		Places: []job.Place{{Name: "Yard"}, {Name: "Mill"}, {Name: "Dock"}},
		Costs:  [][]float64{{0, 1, 2}, {1, 0, 2}, {2, 2, 0}},
	}
	planned := func(setup job.Setup, stops ...int) job.Scenario {
		setup.Sites = []job.Site{{Depot: true}, {Visits: 1}, {Visits: 1}}
		route := solver.Route{Steps: []solver.Step{{Stops: stops, Times: 1}}}
		result, err := solver.Review(setup.Problem(network), solver.Plan{Routes: []solver.Route{route}})
		if err != nil {
			t.Fatal(err)
		}
		return job.Scenario{Setup: setup, Result: result}
	}
	whole := planned(job.Setup{LockedRoutes: []solver.LockedRoute{{Sites: []int{1, 2}}}}, 0, 1, 2)
	short := planned(job.Setup{Locks: []solver.Lock{{Place: 1}}}, 0, 1)

	if got := compare.Between(network, whole, short).Summary(""); !strings.HasPrefix(got, "breaks 1 rule · −3") {
		t.Errorf("the plan that skips Dock is summed up as %q", got)
	}
	var rows []string
	for _, section := range compare.NewTable(network, []job.Scenario{whole, short}).Sections {
		for _, row := range section.Rows {
			rows = append(rows, fmt.Sprintf("%s|%s|%s", row.Label, row.Cells[0], row.Cells[1]))
		}
	}
	for _, want := range []string{
		"Rules broken|0|1 (+1)", "Route of Vehicle 1|Mill → Dock|not locked", "Mill|not locked|Vehicle 1",
	} {
		if !slices.Contains(rows, want) {
			t.Errorf("want %q in %q", want, rows)
		}
	}
}
