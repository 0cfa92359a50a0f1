package relax

import (
	"math"
	"slices"
	"testing"

	"rounds/solver/internal/model"
	"rounds/solver/internal/modeltest"
)

// These cases are worked by hand, most on modeltest.Street: a depot at 0, and sites at 1, 2, 10, 11
// and 12. A cut across the street says how often a stretch must be driven, and the stretches'
// lengths then add up to a bound.

// expectBound fails unless the bound is the wanted value, or below it by no more than rounding.
func expectBound(t *testing.T, what string, got, want float64) {
	t.Helper()
	if got > want || !near(got, want) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

// Each of the six nodes has a neighbour at distance 1, and pays half of a leg in and a leg out.
func TestDegreeBoundChargesEachNodeItsCheapestLegs(t *testing.T) {
	in := modeltest.Street(1).Prepare()
	expectBound(t, "the bound", DegreeBound(in, in.Nearest(1)), 6)
}

// The degree rows alone allow a triangle of cost 4 at each end of the street. Nothing crosses
// between them, so the far three sites are a violated subtour.
func TestSeparationFindsTheSubtourThatDegreeRowsAllow(t *testing.T) {
	in := modeltest.Street(1).Prepare()
	lp := New(in, &model.Clock{Context: t.Context()}, in.Nearest(1), model.Plan{}, nil)
	defer lp.Close()
	noCuts := func(*supportGraph) []*cut { return nil }
	p, err := lp.cutAndPrice(cutLoop{separate: noCuts, cutoff: math.Inf(1), atRoot: true})
	if err != nil {
		t.Fatal(err)
	}
	expectBound(t, "the bound without cuts", p.bound, 8)

	cuts := separateSubtours(lp.support())
	if len(cuts) != 1 {
		t.Fatalf("got %d cuts, want 1", len(cuts))
	}
	if set := slices.Sorted(slices.Values(cuts[0].sets[0])); !slices.Equal(set, []int32{3, 4, 5}) || cuts[0].rhs != 2 {
		t.Errorf("got x(δ(%v)) ≥ %d, want x(δ([3 4 5])) ≥ 2", set, cuts[0].rhs)
	}
}

func TestBoundOfTheRelaxation(t *testing.T) {
	for _, c := range []struct {
		name     string
		vehicles int
		edit     func(*model.Instance)
		want     float64
	}{
		// Subtour cuts make every stretch of the street be driven twice.
		{"one vehicle", 1, func(*model.Instance) {}, 24},
		// The depot has degree 4, so the first stretch is driven twice more.
		{"two vehicles", 2, func(*model.Instance) {}, 26},
		// The depot's free loop takes up the second vehicle.
		{"one may stay at home", 2, func(in *model.Instance) { in.UseAll = false }, 24},
		// Some leg enters the depot, and only that one need pay the toll.
		{"one-way costs", 1, func(in *model.Instance) { modeltest.TollHomewards(in, 5) }, 29},
		// Each further visit to site 5 needs a leg in and out, and those to site 4 are the cheapest, at
		// 2 a pair. They also make the further visits to site 4. The counts are past maxClpCount.
		{"large counts", 1, func(in *model.Instance) {
			in.Visits[4] += 1e6
			in.Visits[5] += 1e6
		}, 24 + 2e6},
		// With node 0 as a site and no depot, the routes need not meet. Each is a triangle of cost 4.
		{"no depot", 2, func(in *model.Instance) {
			in.Depots = 0
			in.Visits[0] = 1
			in.Vehicles = []model.Vehicle{model.Unlimited(-1), model.Unlimited(-1)}
		}, 8},
	} {
		in := modeltest.Street(c.vehicles)
		c.edit(in)
		expectBound(t, c.name, solved(t, in.Prepare(), nil).root.bound, c.want)
	}
}

// Each far site has a load of 1 and a vehicle carries 2, so two routes go to the far end. One must
// reach 12 and the other at least 10, which costs 24 + 20. Subtour cuts alone know nothing of loads.
func TestCapacityCutsSendEnoughRoutesToTheFarSites(t *testing.T) {
	in := modeltest.Street(2)
	in.UseAll = false
	in.Loads = []float64{0, 0, 0, 1, 1, 1}
	for v := range in.Vehicles {
		in.Vehicles[v].Limits.Load = 2
	}
	lp := solved(t, in.Prepare(), nil)
	expectBound(t, "the bound with subtour cuts", lp.root.bound, 24)

	if err := lp.AddCapacityCuts(); err != nil {
		t.Fatal(err)
	}
	expectBound(t, "the bound with capacity cuts", lp.root.bound, 44)
	expectBound(t, "the radial bound", RadialBound(in), 44)
}

// The two visits to the last site must be on different routes, so both drive the whole street.
func TestCapacityCutsCountARouteForEachSpreadVisit(t *testing.T) {
	in := modeltest.Street(2)
	in.Spread = true
	in.Visits[5] = 2
	modeltest.CloseRoad(in, 5, 5)
	lp := solved(t, in.Prepare(), nil)
	if err := lp.AddCapacityCuts(); err != nil {
		t.Fatal(err)
	}
	expectBound(t, "the bound", lp.root.bound, 48)
}

// With ten visits, site 5 has run out of neighbours to alternate with. One more is a repeat, for 3.
func TestDualValueOfABusySiteIsItsRepeatCost(t *testing.T) {
	in := modeltest.Street(1)
	in.Visits[5] = 10
	if got := solved(t, in.Prepare(), nil).ExtraVisit()[5]; !near(got, 3) {
		t.Errorf("got %v, want 3", got)
	}
}

// cheapestOffer is an Incumbent that takes every integer solution for a plan.
type cheapestOffer struct {
	in   *model.Instance
	cost float64
}

func (c *cheapestOffer) Cost() float64 { return c.cost }

func (c *cheapestOffer) Offer(flows []model.Flow) bool {
	cost := 0.0
	for _, f := range flows {
		cost += float64(f.Whole) * c.in.Cost(f.From, f.To)
	}
	c.cost = min(c.cost, cost)
	return true
}

// expectGapClosed checks the relaxation's value, and that branch and cut finds and proves the optimum.
func expectGapClosed(t *testing.T, in *model.Instance, relaxed, optimum float64) {
	t.Helper()
	lp := solved(t, in, nil)
	expectBound(t, "the relaxation", lp.root.bound, relaxed)

	var bound float64
	lp.OnBound = func(b float64) { bound = max(bound, in.RoundUp(b)) }
	incumbent := &cheapestOffer{in: in, cost: math.Inf(1)}
	if err := lp.BranchAndCut(incumbent); err != nil {
		t.Fatal(err)
	}
	if incumbent.cost != optimum || bound != optimum {
		t.Errorf("got a plan of %v and the bound %v, want %v for both", incumbent.cost, bound, optimum)
	}
}

// Two triangles with sides of 2 are joined by three rungs of 1, and all other legs cost 10. The
// relaxation takes every rung and half of every side, for 3 + 6. A tour crosses between the
// triangles an even number of times, so it takes two rungs and four sides, for 2 + 8.
func TestBranchAndCutClosesTheGapOfThePrism(t *testing.T) {
	in := modeltest.SingleVisits(1, 6, func(u, v int) float64 {
		switch {
		case u/3 == v/3:
			return 2
		case u%3 == v%3:
			return 1
		}
		return 10
	})
	expectGapClosed(t, in.Prepare(), 9, 10)
}

// Six nodes lie on a ring, 1 apart, with the two depots opposite each other. Once round the ring
// costs 6 and keeps every row, but passes both depots and so is no plan. Each vehicle must come back
// the way it went, and serving two sites each costs 4 + 4.
func TestBranchAndCutRejectsACycleThroughTwoDepots(t *testing.T) {
	position := []int{0, 3, 1, 2, 4, 5}
	in := modeltest.SingleVisits(2, 6, func(u, v int) float64 {
		clockwise := (position[u] - position[v] + 6) % 6
		return float64(min(clockwise, 6-clockwise))
	})
	expectGapClosed(t, in.Prepare(), 6, 8)
}
