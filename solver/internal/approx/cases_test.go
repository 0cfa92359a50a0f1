package approx

import (
	"cmp"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"rounds/solver/internal/exact"
	"rounds/solver/internal/model"
)

// planar returns rounded-up distances between random points, with repeats up to their metric limit.
func planar(rng *rand.Rand, n int) []float64 {
	x := make([]float64, n)
	y := make([]float64, n)
	costs := make([]float64, n*n)
	for u := range n {
		x[u] = 1000 * rng.Float64()
		y[u] = 1000 * rng.Float64()
		for v := range u {
			costs[u*n+v] = math.Ceil(math.Hypot(x[u]-x[v], y[u]-y[v]))
			costs[v*n+u] = costs[u*n+v]
		}
	}
	return withRepeats(rng, n, costs)
}

// lumpy returns shortest paths over a few very different lengths, so ties and zeros are common.
func lumpy(rng *rand.Rand, n int) []float64 {
	costs := make([]float64, n*n)
	for u := range n {
		for v := range u {
			costs[u*n+v] = []float64{0, 1, 3, 30, 30, 100, 100}[rng.IntN(7)]
			costs[v*n+u] = costs[u*n+v]
		}
	}

	for via := range n {
		for i := range costs {
			costs[i] = min(costs[i], costs[i/n*n+via]+costs[via*n+i%n])
		}
	}
	return withRepeats(rng, n, costs)
}

func withRepeats(rng *rand.Rand, n int, costs []float64) []float64 {
	for v := range n {
		costs[v*n+v] = 2000
		costs[v*n+v] = slices.Min(costs[v*n:(v+1)*n]) * float64(min(rng.IntN(4), 2))
	}
	return costs
}

// spoil makes costs break the triangle inequality, and perhaps one-way or incomplete.
func spoil(rng *rand.Rand, in *model.Instance) *model.Instance {
	oneWay := rng.IntN(2) == 0
	for range 2 * in.N {
		u := rng.IntN(in.N)
		v := rng.IntN(in.N)
		cost := float64(rng.IntN(2000))
		if rng.IntN(6) == 0 {
			cost = math.Inf(1)
		}
		in.Costs[u*in.N+v] = cost
		if !oneWay {
			in.Costs[v*in.N+u] = cost
		}
	}
	return in.Prepare()
}

// instance has vehicles that take the depots in turn, and must all go out.
func instance(costs []float64, depots, vehicles int, visits []int64) *model.Instance {
	in := &model.Instance{
		N:      depots + len(visits),
		Depots: depots,
		Costs:  costs,
		UseAll: true,
		Visits: append(make([]int64, depots), visits...),
	}
	for v := range vehicles {
		in.Vehicles = append(in.Vehicles, model.Unlimited(min(v%max(depots, 1), depots-1)))
	}
	return in.Prepare()
}

// tiny draws a metric instance of any variant that has a plan and that exact.Solve takes.
func tiny(rng *rand.Rand) *model.Instance {
	for {
		depots := []int{0, 0, 1, 1, 2, 3}[rng.IntN(6)]
		visits := make([]int64, 1+rng.IntN(6))
		most := []int64{1, 2, []int64{20, 14, 7, 4, 3, 2}[len(visits)-1]}[rng.IntN(3)]
		for v := range visits {
			visits[v] = 1 + rng.Int64N(most)
		}
		draw := []func(*rand.Rand, int) []float64{planar, lumpy}[rng.IntN(2)]
		in := instance(draw(rng, depots+len(visits)), depots, max(depots, 1)+rng.IntN(2)*rng.IntN(7), visits)
		in.UseAll = rng.IntN(3) > 0
		in.Exclusive = rng.IntN(3) == 0
		in.Prepare()
		if k := len(in.Vehicles); !in.UseAll || int64(k) <= in.TotalVisits && (!in.Exclusive || k <= in.Sites()) {
			return in
		}
	}
}

func forEachTiny(t *testing.T, cases uint64, property func(rng *rand.Rand, in *model.Instance)) {
	t.Helper()
	for seed := range cases {
		rng := rand.New(rand.NewPCG(seed, 1))
		in := tiny(rng)
		property(rng, in)
		if t.Failed() {
			t.Fatalf("at seed %d: %s %+v", seed, Classify(in).Name, in)
		}
	}
}

// optimum returns a best plan and its cost, or +Inf.
func optimum(t *testing.T, in *model.Instance) (model.Plan, float64) {
	t.Helper()
	plan, found, err := exact.Solve(t.Context(), in)
	if err != nil {
		t.Fatal(err)
	}
	if !found {
		return plan, math.Inf(1)
	}
	return plan, in.TotalCost(plan)
}

// flowsOf averages the legs of plans, which gives a feasible solution of the relaxation.
func flowsOf(in *model.Instance, plans ...model.Plan) []model.Flow {
	counts := map[[2]int]int64{}
	drive := func(stops []int, times int64) {
		for i, u := range stops {
			v := stops[(i+1)%len(stops)]
			if in.Symmetric && u > v {
				u, v = v, u
			}
			counts[[2]int{u, v}] += times
		}
	}

	for _, plan := range plans {
		for v, route := range plan.Routes {
			if in.Depots > 0 && len(route) > 0 {
				route = append([]int{in.Vehicles[v].Depot}, route...)
			}
			drive(route, 1)
		}
		for _, circuit := range plan.Bulk {
			drive(circuit.Sites, circuit.Times)
		}
	}

	var flows []model.Flow
	k := int64(len(plans))
	byEnds := func(a, b [2]int) int { return cmp.Or(a[0]-b[0], a[1]-b[1]) }
	for _, leg := range slices.SortedFunc(maps.Keys(counts), byEnds) {
		flows = append(flows, model.Flow{
			From:     leg[0],
			To:       leg[1],
			Whole:    counts[leg] / k,
			Fraction: float64(counts[leg]%k) / float64(k),
		})
	}
	return flows
}

// checkPlan requires the right visits, use of the fleet and sharing.
func checkPlan(t *testing.T, in *model.Instance, plan model.Plan) {
	t.Helper()
	visits := plan.RoutedVisits(in.N)
	owner := make([]int, in.N)
	if len(plan.Routes) != len(in.Vehicles) || slices.Contains(visits[in.Depots:], 0) ||
		in.PerVisitRules() && len(plan.Bulk) > 0 {
		t.Errorf("%v is malformed", plan)
	}

	shared := false
	for v, route := range plan.Routes {
		if in.UseAll && len(route) == 0 {
			t.Errorf("vehicle %d stays at home in %v", v, plan)
		}
		for _, site := range route {
			shared = shared || owner[site] != 0 && owner[site] != v+1
			owner[site] = v + 1
		}
	}

	for _, circuit := range plan.Bulk {
		for _, site := range circuit.Sites {
			visits[site] += circuit.Times
			shared = shared || owner[site] != owner[circuit.Sites[0]]
		}
	}

	if !slices.Equal(visits, in.Visits) || in.Exclusive && shared {
		t.Errorf("%v makes visits %v, with sharing: %v", plan, visits, shared)
	}
}

func checkedPlan(t *testing.T, in *model.Instance, flows []model.Flow) model.Plan {
	t.Helper()
	plan, err := Plan(t.Context(), in, flows)
	if err != nil {
		t.Fatal(err)
	}
	checkPlan(t, in, plan)
	return plan
}
