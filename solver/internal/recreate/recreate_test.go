package recreate

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"rounds/solver/internal/model"
	"rounds/solver/internal/modeltest"
)

func forRandomStates(t *testing.T, test func(s *state)) {
	t.Helper()
	for seed := range uint64(80) {
		random := rand.New(rand.NewPCG(seed, 0))
		in := modeltest.Random(random, 4+random.IntN(60), 4)
		in.Spread, in.Exclusive, in.Longest = seed%3 == 1, seed%3 == 2, seed%2 == 0
		in.Loads = make([]float64, in.N)
		for v := in.Depots; v < in.N; v++ {
			if in.Loads[v] = float64(random.IntN(5)); in.Spread {
				in.Visits[v] = min(in.Visits[v], int64(len(in.Vehicles)))
			}
		}
		in.Vehicles[0].Limits.Load = 20
		in.Prepare()
		clock, near := &model.Clock{Context: t.Context()}, in.Nearest(20)
		s := newState(in, clock, near, in.Visits, nil, seed)
		s.lay(Repair(in, clock, near, in.Visits, model.Plan{}))
		s.aim(gentlest)
		if test(s); t.Failed() {
			t.Fatalf("seed %d", seed)
		}
	}
}

// verify compares the state's running totals, and who visits what, with its plan.
func verify(t *testing.T, s *state) {
	t.Helper()
	plan, visitors := s.plan(), make([]int64, s.in.N)
	if got := plan.RoutedVisits(s.in.N); !slices.Equal(got, s.in.Visits) {
		t.Fatalf("the routes make the visits %v, want %v", got, s.in.Visits)
	}
	for v, route := range plan.Routes {
		want := usage{cost: s.in.RouteCost(s.in.Vehicles[v].Depot, route), visits: len(route)}
		for _, site := range route {
			want.load += s.in.Loads[site]
		}
		if s.usage[v] != want {
			t.Errorf("route %d has the running totals %v, want %v", v, s.usage[v], want)
		}
		for _, site := range slices.Compact(slices.Sorted(slices.Values(route))) {
			visitors[site]++
		}
	}
	if s.in.Spread && !slices.Equal(visitors, s.in.Visits) || s.in.Exclusive && slices.Max(visitors) > 1 {
		t.Errorf("the sites are on %v routes", visitors)
	}
}

func TestStepsKeepTheirTotalsAndRollBack(t *testing.T) {
	forRandomStates(t, func(s *state) {
		for step := range 150 {
			before := slices.Clone(s.next)
			s.recreate(s.ruin(s.graft(nil)))
			if verify(t, s); step%2 == 0 {
				s.journal = s.journal[:0]
				continue
			}
			s.rollBack()
			if verify(t, s); !slices.Equal(s.next, before) {
				t.Error("rolling back did not restore the routes")
			}
		}
	})
}

func TestEveryOfferAndSavingIsWhatItPredicts(t *testing.T) {
	forRandomStates(t, func(s *state) {
		node := s.firstVisit() + s.random.Int32N(int32(s.visits()))
		total, saving := s.in.TotalCost(s.plan()), s.saving(node)
		s.remove(node)
		without := s.in.TotalCost(s.plan())
		if total-without != saving {
			t.Errorf("removal saved %v, but predicted %v", total-without, saving)
		}
		s.considerEverywhere(s.place[node])
		for _, route := range s.offers.routes {
			s.insert(node, s.offers.after[route], route)
			if rise := s.in.TotalCost(s.plan()) - without; rise != s.offers.extra[route] {
				t.Errorf("insertion cost %v, but predicted %v", rise, s.offers.extra[route])
			}
			s.remove(node)
		}
	})
}

func TestRepairLeavesAValidPlanAlone(t *testing.T) {
	forRandomStates(t, func(s *state) {
		plan := s.plan()
		if got := Repair(s.in, s.clock, s.near, s.in.Visits, plan); !reflect.DeepEqual(got, plan) {
			t.Errorf("got %v, want %v", got, plan)
		}
	})
}

func TestAnnealerOffersEverBetterPlans(t *testing.T) {
	offers := 0
	forRandomStates(t, func(s *state) {
		best, annealer := model.NoScore(), NewAnnealer(s.in, s.clock, s.near, s.plan(), 1)
		annealer.Offer = func(plan model.Plan, repeatable bool) {
			s.lay(plan)
			if verify(t, s); !s.feasible() || best.Beats(s.score()) || !repeatable {
				t.Errorf("offered %v after %v; feasible %v, repeatable %v", s.score(), best, s.feasible(), repeatable)
			}
			best = s.score()
			offers++
		}
		annealer.Run()
	})
	if offers < 50 {
		t.Errorf("only %d plans were offered", offers)
	}
}

func TestPriceOfALongRouteRisesAndStaysFinite(t *testing.T) {
	r := &rules{in: &model.Instance{Longest: true}, longest: 100, ceiling: math.Inf(1), steepness: steepest}
	previous := -1.0
	for _, cost := range []float64{0, 1, 99, 100, 103, 104, 200, 1e18} {
		price := r.price(0, usage{cost: cost})
		if !(price > previous) || math.IsInf(price, 1) {
			t.Errorf("a route of %v is priced %v, after %v", cost, price, previous)
		}
		previous = price
	}
}
