package export

import (
	"math/rand/v2"
	"slices"
	"testing"

	"rounds/solver"
)

func unrolled(route solver.Route) []int {
	var places []int
	for _, step := range route.Steps {
		places = append(places, slices.Repeat(step.Stops, int(step.Times))...)
	}
	return append(places, places[0])
}

// A driver who follows the list, folds included, drives exactly the route and meets every figure in it.
func TestStopsFollowTheRoute(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	network := town(4)
	for i := range 500 {
		depot := []int{0, solver.NoDepot}[i%2]
		c, err := planOf(t, network, depot, randomSteps(random, 4)).check()
		if err != nil {
			t.Fatal(err)
		}
		route := c.listings()[0]
		d := driver{t: t, problem: c.problem, bySite: map[int]int64{}}
		for rest := route.stops; len(rest) > 0; {
			size := max(rest[0].foldSize, 1)
			d.follow(rest[:size])
			rest = rest[size:]
		}
		if !slices.Equal(d.places, unrolled(route.Route)) || d.cost != route.Cost {
			t.Fatalf("%+v is listed as %v at a cost of %v", route.Route, d.places, d.cost)
		}
	}
}

type driver struct {
	t       *testing.T
	problem *solver.Problem
	places  []int
	cost    float64
	visits  int64
	bySite  map[int]int64
}

func (d *driver) follow(run []stop) {
	for round := range run[0].times {
		for _, s := range run {
			if len(d.places) > 0 {
				leg := d.problem.LegCost(solver.Leg{From: d.places[len(d.places)-1], To: s.place})
				d.cost += leg
				if *s.legCost != leg {
					d.t.Fatalf("round %d of %+v has a leg of %v", round, s, leg)
				}
			}
			d.places = append(d.places, s.place)
			d.cost += s.service
			if s.kind != visit {
				continue
			}
			d.visits++
			d.bySite[s.place]++
			if round == 0 && (s.order != d.visits || s.nth != d.bySite[s.place]) {
				d.t.Fatalf("%+v is visit %d, and number %d at its site", s, d.visits, d.bySite[s.place])
			}
		}
	}
	if running := *run[len(run)-1].running; running != d.cost {
		d.t.Fatalf("the running cost is %v, want %v", running, d.cost)
	}
}

func TestManyShortRepeatsStayFoldedInALargePlan(t *testing.T) {
	steps := slices.Repeat([]solver.Step{step(maxRounds, 1, 2)}, maxListedStops/maxRounds)
	c, err := planOf(t, town(3), 0, steps).check()
	if err != nil {
		t.Fatal(err)
	}
	if listed := len(c.listings()[0].stops); listed > 3*len(steps) {
		t.Errorf("%d steps are listed as %d stops", len(steps), listed)
	}
}
