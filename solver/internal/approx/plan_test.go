package approx

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"rounds/solver/internal/model"
)

var variants = []struct {
	name              string
	factor            float64
	depots, vehicles  int
	visits            int64
	useAll, exclusive bool
}{
	{"MV-TSP", 1.5, 0, 1, 3, true, true},
	{"unrestricted mTSP", 2, 0, 10, 1, false, true},
	{"unrestricted MV-mTSP", 4, 0, 10, 3, true, false},
	{"SD-MV-mTSP+", 1.5, 1, 10, 3, true, false},
	{"SD-MV-mTSP+", 1.5, 1, 10, 1, true, true},
	{"SD-MV-mTSP0", 1.5, 1, 10, 3, false, true},
	{"SD-MV-mTSP+ disjoint", 3.5, 1, 10, 3, true, true},
	{"MV-mTSP+", 2, 5, 10, 3, true, false},
	{"MV-mTSP0", 2, 5, 10, 3, false, true},
	{"MV-mTSP+ disjoint", 4, 5, 10, 3, true, true},
}

func ofVariant(row, sites int) *model.Instance {
	v := variants[row]
	costs := planar(rand.New(rand.NewPCG(1, 1)), v.depots+sites)
	in := instance(costs, v.depots, v.vehicles, slices.Repeat([]int64{v.visits}, sites))
	in.UseAll = v.useAll
	in.Exclusive = v.exclusive
	return in.Prepare()
}

func TestClassify(t *testing.T) {
	for row, want := range variants {
		in := ofVariant(row, 12)
		if got := Classify(in); got.Name != want.name || got.Factor != want.factor {
			t.Errorf("%+v: got %+v", want, got)
		}
		balanced := *in
		balanced.Longest = true
		in.Costs[len(in.Costs)-1] = math.Inf(1)
		for _, got := range []Variant{Classify(in), Classify(&balanced)} {
			if got.Name != want.name || got.Factor != 0 {
				t.Errorf("%s under other rules: got %+v", want.name, got)
			}
		}
	}
}

// The factors hold against any feasible flows, so the legs of an optimal plan can stand in for
// the relaxation's solution, as can their average with those of another plan.
func TestPlanKeepsItsFactor(t *testing.T) {
	seen := map[string]int{}
	forEachTiny(t, 6000, func(_ *rand.Rand, in *model.Instance) {
		variant := Classify(in)
		seen[variant.Name]++
		best, least := optimum(t, in)
		other := checkedPlan(t, in, nil)
		for _, mix := range []model.Plan{best, other} {
			reference := least
			if variant.NeedsFlows {
				reference = (least + in.TotalCost(mix)) / 2
			}
			if cost := in.TotalCost(checkedPlan(t, in, flowsOf(in, best, mix))); cost > variant.Factor*reference {
				t.Errorf("cost %v is over %v × %v", cost, variant.Factor, reference)
			}
		}
	})

	for _, v := range variants {
		if seen[v.name] < 20 {
			t.Errorf("only %d cases of %s", seen[v.name], v.name)
		}
	}
}

func TestPlanIsWellFormedForAnyCostsRulesAndFlows(t *testing.T) {
	forEachTiny(t, 5000, func(rng *rand.Rand, in *model.Instance) {
		in.Longest = rng.IntN(4) == 0
		if !in.Longest && rng.IntN(2) == 0 {
			for v := range in.Visits {
				in.Visits[v] *= 1 + rng.Int64N(2)*1e10
			}
			in.Exclusive = in.Exclusive && len(in.Vehicles) <= in.Sites()
		}
		spoil(rng, in)
		flows := make([]model.Flow, rng.IntN(12))
		for i := range flows {
			flows[i] = model.Flow{
				From:     rng.IntN(in.N),
				To:       rng.IntN(in.N+2) - 1,
				Whole:    rng.Int64N(20) << (30 * rng.IntN(2)),
				Fraction: []float64{0, 0.5, math.NaN()}[rng.IntN(3)],
			}
		}
		plan := checkedPlan(t, in, flows)
		if stops := len(slices.Concat(plan.Routes...)); stops > 1000 {
			t.Errorf("the routes have %d stops", stops)
		}
		if again := checkedPlan(t, in, flows); !reflect.DeepEqual(plan, again) {
			t.Errorf("first %v, then %v", plan, again)
		}
		if len(in.Vehicles) == 1 && rng.IntN(4) == 0 {
			sampled(t, in, flows, 1)
		}
	})
}

// One site is near the depot and three are far away. With two stops on each route, as Algorithm 5
// demands, both vehicles would drive out there.
func TestRoutesMayHaveOneStop(t *testing.T) {
	x := []float64{0, 1, 100, 100, 100}
	var costs []float64
	for _, a := range x {
		for _, b := range x {
			costs = append(costs, math.Abs(a-b))
		}
	}
	in := instance(costs, 1, 2, []int64{1, 1, 1, 1})
	if cost := in.TotalCost(checkedPlan(t, in, nil)); cost != 202 {
		t.Errorf("cost %v, want 202", cost)
	}
}

func TestHeavyDepotLegsBecomeWholeRoutes(t *testing.T) {
	in := instance([]float64{0, 1, 1, 2}, 1, 9, []int64{9})
	r, err := newRounding(t.Context(), in, Reduce(in, []model.Flow{{From: 0, To: 1, Whole: 18}}))
	if err != nil || len(r.idle[0]) != 1 || len(r.copies.Places) != 1 || len(slices.Concat(r.plan.Routes...)) != 8 {
		t.Errorf("got %+v, %v; want eight round trips and one visit left", r, err)
	}
}

func TestRoutesRunWithTheOneWayStreets(t *testing.T) {
	const n = 7
	for _, step := range []int{1, n - 1} {
		costs := slices.Repeat([]float64{math.Inf(1)}, n*n)
		for u := range n {
			costs[u*n+(u+step)%n] = 1
		}
		in := instance(costs, 0, 1, slices.Repeat([]int64{1e12}, n))
		var flows []model.Flow
		for u := range n {
			flows = append(flows, model.Flow{From: u, To: (u + step) % n, Whole: 1e12})
		}
		if residual := Reduce(in, flows); len(residual.Bulk) != 1 || in.BulkCost(residual.Bulk) != n*(1e12-keptFlow) {
			t.Errorf("the ring reduces to %+v", residual)
		}
		in = instance(costs, 0, 1, slices.Repeat([]int64{1}, n))
		if cost := in.TotalCost(checkedPlan(t, in, nil)); cost != n {
			t.Errorf("the ring costs %v", cost)
		}
	}
}

func TestPlanStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for row, v := range variants {
		if _, err := Plan(ctx, ofVariant(row, 12), nil); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", v.name, err)
		}
	}
}

func BenchmarkPlan(b *testing.B) {
	for _, sites := range []int{1000, 4995} {
		for row, v := range variants {
			b.Run(fmt.Sprintf("%s/%d sites of %d visits", v.name, sites, v.visits), func(b *testing.B) {
				in := ofVariant(row, sites)
				for b.Loop() {
					if _, err := Plan(b.Context(), in, nil); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
