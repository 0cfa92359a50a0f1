package job_test

import (
	"testing"

	"rounds/internal/job"
	"rounds/solver"
)

const yard, mill, dock = 0, 1, 2

// triangle is a depot and two sites: 10 from Yard to Mill, 20 on to Dock, and 30 back.
func triangle(unit string) (*job.Network, job.Setup) {
	network := &job.Network{
		Places: []job.Place{{Name: "Yard"}, {Name: "Mill"}, {Name: "Dock"}},
		Costs:  [][]float64{{0, 10, 30}, {10, 0, 20}, {30, 20, 0}},
		Unit:   unit,
	}
	return network, job.Setup{Sites: []job.Site{{Depot: true}, {Visits: 1}, {Visits: 1}}}
}

// daily returns the window between two hours of the day.
func daily(opens, closes float64) solver.Window {
	return solver.Window{Opens: opens * 60, Closes: closes * 60, Daily: true}
}

var mondayToFriday = job.OnWeekdays(solver.NewDaySet(1, 2, 3, 4, 5))

func once(stops ...int) []solver.Step { return []solver.Step{{Stops: stops, Times: 1}} }

func evaluate(t *testing.T, problem *solver.Problem, routes ...solver.Route) *solver.Result {
	t.Helper()
	result, err := solver.Evaluate(problem, solver.Plan{Routes: routes})
	if err != nil {
		t.Fatal(err)
	}
	return result
}
