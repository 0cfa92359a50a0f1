package search

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"rounds/solver/internal/model"
	"rounds/solver/internal/modeltest"
)

// These cases are worked by hand on modeltest.Street: a depot at 0, and sites at 1, 2, 10, 11 and 12.

// streetSpace has one vehicle and single visits, so that each node has the number of its place.
func streetSpace(t *testing.T) *space {
	in := modeltest.Street(1).Prepare()
	return newSpace(in, &model.Clock{Context: t.Context()}, in.Visits, nil, in.Nearest(5))
}

func routeTour(s *space, sites ...int) *tour { return s.tourOf(model.Plan{Routes: [][]int{sites}}) }

// The route 0 2 1 3 4 5 doubles back. The 2-opt move that reverses 2 1 trades the legs 0–2 and 1–3,
// which cost 2 + 9, for 0–1 and 2–3, which cost 1 + 8.
func TestTwoOptMove(t *testing.T) {
	s := streetSpace(t)
	x := s.newExchange()
	x.tour = routeTour(s, 2, 1, 3, 4, 5)
	x.applyAlternating([]end{leaving(0), entering(2), entering(3), leaving(1)})
	if !x.findPieces() || x.cycleCount != 1 || x.gain != 2 {
		t.Fatalf("got %d cycles and the gain %v, want 1 and 2", x.cycleCount, x.gain)
	}

	x.commit()
	if got := x.plan().Routes[0]; !slices.Equal(got, []int{1, 2, 3, 4, 5}) {
		t.Errorf("got the route %v", got)
	}
}

// Trading the legs 2–3 and 5–0 (8 + 12) for 3–5 and 0–2 (2 + 2) gains 16, but leaves the far sites
// as a subtour. The cheapest patch must cross the gap of 8 twice, which gives all of that back.
func TestPatchingReconnectsASubtour(t *testing.T) {
	s := streetSpace(t)
	x := s.newExchange()
	x.tour = routeTour(s, 1, 2, 3, 4, 5)
	x.applyAlternating([]end{leaving(2), entering(3), leaving(5), entering(0)})
	if !x.findPieces() || x.cycleCount != 2 || x.gain != 16 {
		t.Fatalf("got %d cycles and the gain %v, want 2 and 16", x.cycleCount, x.gain)
	}

	if !x.patchSubtours() || x.cycleCount != 1 || x.gain != 0 {
		t.Errorf("patched, got %d cycles and the gain %v, want 1 and 0", x.cycleCount, x.gain)
	}
}

// The flows are the cycles 0 1 2 and 2 3 4 5, which cost 4 and 20. Both stop at site 2, so they
// join into one route at no cost.
func TestConstructSplicesCyclesAtASharedSite(t *testing.T) {
	in := modeltest.Street(1)
	in.Visits[2] = 2
	in.Prepare()
	guide := Guide{Visits: in.Visits, Neighbours: in.Nearest(1)}
	for _, leg := range [][2]int{{0, 1}, {1, 2}, {0, 2}, {2, 3}, {3, 4}, {4, 5}, {2, 5}} {
		guide.Flows = append(guide.Flows, model.Flow{From: leg[0], To: leg[1], Whole: 1})
	}

	plan := Construct(in, &model.Clock{Context: t.Context()}, guide)
	if in.TotalCost(plan) != 24 || !slices.Equal(plan.RoutedVisits(in.N), in.Visits) {
		t.Errorf("got %v, which costs %v, want all visits for 24", plan.Routes, in.TotalCost(plan))
	}
}

func TestLocalSearch(t *testing.T) {
	asIs := func(*model.Instance) {}
	for _, c := range []struct {
		name  string
		edit  func(*model.Instance)
		start [][]int
		want  float64
	}{
		// The start crosses the gap six times, and twice is enough.
		{"zigzag", asIs, [][]int{{3, 1, 4, 2, 5}}, 24},
		// Both vehicles must go out, so one makes the shortest trip there is, for 2.
		{"two vehicles", asIs, [][]int{{1, 2, 3}, {4, 5}}, 26},
		// If it need not go out, even that trip is saved.
		{"one may stay at home", func(in *model.Instance) { in.UseAll = false }, [][]int{{1, 2, 3}, {4, 5}}, 24},
		// The start pays the toll at five legs. Visiting on the way out pays it once.
		{"one-way costs", func(in *model.Instance) { modeltest.TollHomewards(in, 5) }, [][]int{{5, 4, 3, 2, 1}}, 29},
		// The start ends on the closed road. Leaving one site for the way back avoids it at no cost.
		{"no road", func(in *model.Instance) { modeltest.CloseRoad(in, 0, 5) }, [][]int{{1, 2, 3, 4, 5}}, 24},
		// The repeat costs 3, but site 3 is passed on the way back anyway.
		{"two visits", func(in *model.Instance) { in.Visits[3] = 2 }, [][]int{{1, 2, 3, 3, 4, 5}}, 24},
	} {
		in := modeltest.Street(len(c.start))
		c.edit(in)
		in.Prepare()
		plan := LocalSearch(in, &model.Clock{Context: t.Context()}, in.Nearest(5), model.Plan{Routes: c.start})
		if got := in.TotalCost(plan); got != c.want || !slices.Equal(plan.RoutedVisits(in.N), in.Visits) {
			t.Errorf("%s: got %v, which costs %v, want all visits for %v", c.name, plan.Routes, got, c.want)
		}
	}
}

// The first route need not double back, which brings it from 22 to 20. The second stays at 24,
// although handing site 3 to it would save 16.
func TestReorderImprovesOnlyWithinRoutes(t *testing.T) {
	in := modeltest.Street(2).Prepare()
	start := model.Plan{Routes: [][]int{{2, 1, 3}, {4, 5}}}
	plan := Reorder(in, &model.Clock{Context: t.Context()}, in.Nearest(5), start)
	if got := in.TotalCost(plan); got != 44 {
		t.Errorf("got %v, which costs %v, want 44", plan.Routes, got)
	}
}

// Only A drives 0–1 and 2–3, and only B drives 0–2 and 1–3. Those four legs alternate in a single
// AB-cycle. A route and its reverse drive the same legs, and so have none.
func TestABCyclesAreTheLegsThatParentsDoNotShare(t *testing.T) {
	s := streetSpace(t)
	crossover := s.newCrossover(rand.New(rand.NewPCG(1, 1)))
	a := routeTour(s, 1, 2, 3, 4, 5)

	cycles := crossover.abCycles(a, routeTour(s, 2, 1, 3, 4, 5))
	endsInA := []end{leaving(0), entering(1), leaving(2), entering(3)}
	if len(cycles) != 1 || !slices.Equal(slices.Sorted(slices.Values(cycles[0])), endsInA) {
		t.Errorf("got the cycles %v, want one of the ends %v", cycles, endsInA)
	}
	if cycles := crossover.abCycles(a, routeTour(s, 5, 4, 3, 2, 1)); len(cycles) > 0 {
		t.Errorf("with its reverse, got the cycles %v", cycles)
	}
}

// In two equal tours every leg has p = 1, and the entropy is 0. A 2-opt move in one of them leaves
// four legs with p = 1/2, each of which adds −p ln p = (ln 2)/2.
func TestEntropyRisesWhenToursDiffer(t *testing.T) {
	s := streetSpace(t)
	population := []*tour{routeTour(s, 2, 1, 3, 4, 5), routeTour(s, 2, 1, 3, 4, 5)}
	frequencies := s.newLegFrequencies(population)

	x := s.newExchange()
	x.tour = population[0]
	x.applyAlternating([]end{leaving(0), entering(2), entering(3), leaving(1)})
	if got, want := frequencies.record(x.log), 2*math.Ln2; math.Abs(got-want) > 1e-12 {
		t.Errorf("the entropy rose by %v, want %v", got, want)
	}
}
