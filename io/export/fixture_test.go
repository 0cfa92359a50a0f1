package export

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"rounds/internal/job"
	"rounds/solver"
)

// town returns places on a spiral, with costs in eighths so that sums of them are exact.
func town(places int) *job.Network {
	network := &job.Network{Unit: "km", Coordinates: job.Planar, DetailHeaders: []string{"Address"}}
	for v := range places {
		radius, angle := 3*math.Sqrt(float64(v)), 2.4*float64(v)
		network.Places = append(network.Places, job.Place{
			Name: fmt.Sprintf("Site %d", v), X: radius * math.Cos(angle), Y: radius * math.Sin(angle),
			Details: []string{fmt.Sprintf("%d High Street", v)},
		})
	}
	for u, from := range network.Places {
		row := make([]float64, places)
		for v, to := range network.Places {
			row[v] = math.Round(8*math.Hypot(from.X-to.X, from.Y-to.Y)) / 8
		}
		row[u] = 0.5
		network.Costs = append(network.Costs, row)
	}
	return network
}

// planOf returns a plan with one vehicle for each list of steps. Its setup asks for exactly those visits.
func planOf(t testing.TB, network *job.Network, depot int, routes ...[]solver.Step) Plan {
	t.Helper()
	setup := job.Setup{Sites: make([]job.Site, len(network.Places))}
	var plan solver.Plan
	for i, steps := range routes {
		if depot != solver.NoDepot {
			steps = append([]solver.Step{{Stops: []int{depot}, Times: 1}}, steps...)
		}
		route := solver.Route{Vehicle: i, Steps: steps}
		for site, visits := range job.RouteVisits(route, depot) {
			setup.Sites[site].Visits += visits
			setup.Sites[site].Service = float64(site % 3)
			setup.Sites[site].Load = float64(site % 2)
		}
		setup.Fleet = append(setup.Fleet, solver.Vehicle{Name: fmt.Sprintf("Van %d", i+1), Depot: depot})
		plan.Routes = append(plan.Routes, route)
	}
	result, err := solver.Evaluate(setup.Problem(network), plan)
	if err != nil {
		t.Fatal(err)
	}
	return Plan{Network: network, Scenario: job.Scenario{Setup: setup, Result: result}, Title: "Week 12"}
}

func step(times int64, stops ...int) solver.Step { return solver.Step{Stops: stops, Times: times} }

// randomSteps visits the sites from 1 up, with counts on both sides of the limit for folding.
func randomSteps(random *rand.Rand, places int) []solver.Step {
	steps := make([]solver.Step, 1+random.IntN(4))
	for i := range steps {
		steps[i].Times = []int64{1, 2, maxRounds, maxRounds + 1, 90}[random.IntN(5)]
		for range 1 + random.IntN(3) {
			steps[i].Stops = append(steps[i].Stops, 1+random.IntN(places-1))
		}
	}
	return steps
}
