package search

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"rounds/solver/internal/model"
	"rounds/solver/internal/modeltest"
)

func forRandomSpaces(t *testing.T, test func(s *space, random *rand.Rand)) {
	t.Helper()
	for seed := range uint64(150) {
		random := rand.New(rand.NewPCG(seed, 0))
		in := modeltest.Random(random, 4+random.IntN(30), []int64{1, 4, 20}[seed%3]).Prepare()
		test(newSpace(in, &model.Clock{Context: t.Context()}, in.Visits, nil, in.Nearest(6)), random)
		if t.Failed() {
			t.Fatalf("seed %d", seed)
		}
	}
}

func built(s *space, random *rand.Rand) *tour {
	t := s.newTour()
	s.newBuilder(random).build(t, nil, 1)
	return t
}

// recomputed checks a tour's structure, and costs its plan from the matrix alone.
func recomputed(t *testing.T, tour *tour) float64 {
	t.Helper()
	for at, node := range tour.order {
		e := leaving(node)
		f := entering(tour.order[tour.after(int32(at))])
		if tour.position[node] != int32(at) || tour.mate[e] != f || tour.mate[f] != e ||
			tour.length[e] != tour.linkCost(e, f) || tour.length[f] != tour.length[e] {
			t.Fatalf("the tour is inconsistent at position %d", at)
		}
	}

	plan := tour.plan()
	in := tour.in
	if got := plan.RoutedVisits(in.N); !slices.Equal(got, in.Visits) {
		t.Fatalf("the tour makes the visits %v, want %v", got, in.Visits)
	}

	cost := in.TotalCost(plan)
	for _, route := range plan.Routes {
		if in.UseAll && len(route) == 0 {
			cost += tour.bigM
		}
	}
	return cost
}

func TestEveryChainGainsWhatItPredicts(t *testing.T) {
	applied := 0
	forRandomSpaces(t, func(s *space, random *rand.Rand) {
		d := s.newDescent()
		d.tour = built(s, random)
		d.breadth = longChains
		for e := entering(0); e < entering(s.nodes()); e++ {
			before := recomputed(t, d.tour)
			if !d.improveFrom(e) {
				continue
			}
			predicted := d.gain
			d.commit()
			if gain := before - recomputed(t, d.tour); gain != predicted || gain <= 0 {
				t.Errorf("a chain of %d legs gained %v, but predicted %v", len(d.ends)/2, gain, predicted)
			}
			applied++
		}
	})

	if applied < 500 {
		t.Errorf("only %d chains were tested", applied)
	}
}

func TestEveryPatchedCycleGainsWhatItPredicts(t *testing.T) {
	applied := 0
	forRandomSpaces(t, func(s *space, random *rand.Rand) {
		a := built(s, random)
		b := built(s, random)
		x := s.newExchange()
		for _, cycle := range s.newCrossover(random).abCycles(a, b) {
			x.tour = s.newTour()
			x.copyFrom(a)
			x.applyAlternating(cycle)
			if !x.patchSubtours() {
				x.undo()
				if !slices.Equal(x.mate, a.mate) || !slices.Equal(x.length, a.length) {
					t.Error("undo did not restore the tour")
				}
				continue
			}
			predicted := x.gain
			x.commit()
			if gain := recomputed(t, a) - recomputed(t, x.tour); gain != predicted {
				t.Errorf("a cycle of %d legs gained %v, but predicted %v", len(cycle)/2, gain, predicted)
			}
			applied++
		}
	})

	if applied < 300 {
		t.Errorf("only %d cycles were tested", applied)
	}
}

func TestAllCyclesTogetherTurnOneParentIntoTheOther(t *testing.T) {
	forRandomSpaces(t, func(s *space, random *rand.Rand) {
		a := built(s, random)
		b := built(s, random)
		x := s.newExchange()
		frequencies := s.newLegFrequencies([]*tour{a})
		x.tour = a
		for _, cycle := range s.newCrossover(random).abCycles(a, b) {
			x.applyAlternating(cycle)
		}
		frequencies.record(x.log)
		for place, want := range s.newLegFrequencies([]*tour{b}).counts {
			got := frequencies.counts[place]
			byPlace := func(a, b legCount) int { return int(a.to - b.to) }
			slices.SortFunc(got, byPlace)
			slices.SortFunc(want, byPlace)
			if !slices.Equal(got, want) {
				t.Errorf("the legs at place %d are %v, want %v", place, got, want)
			}
		}
	})
}

func TestReorderKeepsEveryVisitOnItsRoute(t *testing.T) {
	forRandomSpaces(t, func(s *space, random *rand.Rand) {
		before := built(s, random).plan()
		for _, route := range before.Routes {
			random.Shuffle(len(route), func(i, j int) { route[i], route[j] = route[j], route[i] })
		}
		after := Reorder(s.in, s.clock, s.in.Nearest(6), before)
		for v, vehicle := range s.in.Vehicles {
			was, is := before.Routes[v], after.Routes[v]
			if !slices.Equal(slices.Sorted(slices.Values(was)), slices.Sorted(slices.Values(is))) ||
				s.in.RouteCost(vehicle.Depot, is) > s.in.RouteCost(vehicle.Depot, was) {
				t.Errorf("vehicle %d went from %v to %v", v, was, is)
			}
		}
	})
}

// On a grid with an even number of points, the best tour takes only steps of length 1.
func TestEvolutionFindsThePerfectTourOfAGrid(t *testing.T) {
	const side = 14
	n := side * side
	in := &model.Instance{
		N:        n,
		Costs:    make([]float64, n*n),
		Visits:   slices.Repeat([]int64{1}, n),
		Vehicles: []model.Vehicle{model.Unlimited(-1)},
	}
	for u := range n {
		for v := range n {
			in.Row(u)[v] = math.Hypot(float64(u/side-v/side), float64(u%side-v%side))
		}
	}

	in.Prepare()
	var best model.Plan
	guide := Guide{Visits: in.Visits, Neighbours: in.Nearest(8)}
	evolution := NewEvolution(in, &model.Clock{Context: t.Context()}, guide, 1, func(p model.Plan) { best = p })
	evolution.RunPopulation()
	evolution.RunPopulation()
	if got := in.TotalCost(best); got != float64(n) {
		t.Errorf("the tour is %v long, want %d", got, n)
	}
}
