package solver

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
)

func withVisits(p *Problem, site int, visits int64) *Problem {
	edited := *p
	edited.Places = slices.Clone(p.Places)
	edited.Places[site].Visits = visits
	return &edited
}

func TestKeepRoutesChangesOneRouteForOneVisit(t *testing.T) {
	for _, objective := range []Objective{Total, Longest} {
		for depots := range 3 {
			p := withFleet(scattered(1, 50, 3), depots, 3)
			p.Objective = objective
			before := mustSolve(t, p, Options{Iterations: 30})
			after := mustSolve(t, withVisits(p, 20, p.Places[20].Visits+1), Options{Previous: before, KeepRoutes: true})
			changed := 0
			for i, route := range after.Plan.Routes {
				if !reflect.DeepEqual(route, before.Plan.Routes[i]) {
					changed++
				}
			}
			if changed != 1 || after.LowerBound < 0.5*after.Objective {
				t.Errorf("objective %d, %d depots: %d routes changed, with bound %v for %v",
					objective, depots, changed, after.LowerBound, after.Objective)
			}
		}
	}
}

func TestVehiclesKeepTheirRoutesWhenTheFleetIsReordered(t *testing.T) {
	p := withFleet(scattered(2, 30, 2), 1, 3)
	p.Objective = Longest
	before := mustSolve(t, p, Options{Iterations: 100})
	reordered := *p
	reordered.Vehicles = []Vehicle{p.Vehicles[2], p.Vehicles[0], p.Vehicles[1]}
	after := mustSolve(t, &reordered, Options{Previous: before, Iterations: 10, Seed: 5})
	for i, was := range []int{2, 0, 1} {
		if !reflect.DeepEqual(after.Plan.Routes[i].Steps, before.Plan.Routes[was].Steps) {
			t.Errorf("%s drives %v, but drove %v",
				reordered.Vehicles[i].Name, after.Plan.Routes[i].Steps, before.Plan.Routes[was].Steps)
		}
	}
}

// Any earlier result is a safe start, however little it has in common with the problem.
func TestAnyEditCanStartFromThePreviousResult(t *testing.T) {
	const places = 25
	random := rand.New(rand.NewPCG(3, 3))
	var previous *Result
	for step := range *cases {
		maxVisits := []int64{1, 3, 3, 500, MaxSiteVisits}[random.IntN(5)]
		p := withFleet(scattered(uint64(random.IntN(2)), places, maxVisits), random.IntN(3), 1+random.IntN(4))
		p.Use = Use(random.IntN(2))
		p.Sharing = Sharing(random.IntN(2))
		p.Places[5+random.IntN(3)].Visits = 0
		if maxVisits <= 3 {
			p.Objective = Objective(random.IntN(2))
		}
		if random.IntN(3) == 0 {
			oneWay(p, random, 0.1)
		}
		warm := mustSolve(t, p, Options{Previous: previous, KeepRoutes: random.IntN(2) == 0, Iterations: 3})
		if cold := mustSolve(t, p, Options{Iterations: 3}); warm.LowerBound > cold.Objective*(1+1e-9) {
			t.Fatalf("step %d: bound %v is above a plan of %v", step, warm.LowerBound, cold.Objective)
		}
		previous = warm
	}
}

func TestExtraVisitIsCloseToTheTruth(t *testing.T) {
	p := withFleet(scattered(4, 30, 4), 1, 1)
	before := mustSolve(t, p, Options{Iterations: 2000})
	var miss, size float64
	for site := 1; site < len(p.Places); site++ {
		after := mustSolve(t, withVisits(p, site, p.Places[site].Visits+1), Options{Iterations: 2000})
		truth := after.TotalCost - before.TotalCost
		miss = miss + math.Abs(before.ExtraVisit[site]-truth)
		size += truth
	}
	if !math.IsNaN(before.ExtraVisit[0]) || !(miss < 0.15*size) {
		t.Errorf("the estimates are off by %v in %v, and the depot's is %v", miss, size, before.ExtraVisit[0])
	}
}
