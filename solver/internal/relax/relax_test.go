package relax

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"rounds/solver/internal/exact"
	"rounds/solver/internal/graph"
	"rounds/solver/internal/model"
	"rounds/solver/internal/modeltest"
)

// solved starts from one leg a node, so that pricing has to find the rest.
func solved(t *testing.T, in *model.Instance, earlier *WarmStart) *LP {
	t.Helper()
	lp := New(in, &model.Clock{Context: t.Context()}, in.Nearest(1), model.Plan{}, earlier)
	t.Cleanup(lp.Close)
	if err := lp.Solve(); err != nil {
		t.Fatal(err)
	}
	return lp
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*max(math.Abs(a), math.Abs(b)) }

// A solution that keeps every row and costs what the duals prove is optimal, so this needs no other
// solver.
func TestSolutionIsFeasibleAndMeetsItsBound(t *testing.T) {
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 0))
		in := modeltest.Random(random, 3+random.IntN(7), []int64{1, 3, 1e6, 1e12}[seed%4]).Prepare()
		if in.DepotlessFleet() {
			continue
		}

		lp := solved(t, in, nil)
		flows := lp.Flows()
		cost := 0.0
		wholes := make([]int64, in.N)
		parts := make([]float64, in.N)
		for _, f := range flows {
			cost += (float64(f.Whole) + f.Fraction) * in.Cost(f.From, f.To)
			for _, v := range [2]int{f.From, f.To} {
				wholes[v] += f.Whole
				parts[v] += f.Fraction
			}
		}

		for v := in.Depots; v < in.N; v++ {
			if missing := float64(2*in.Visits[v]-wholes[v]) - parts[v]; math.Abs(missing) > 1e-5 {
				t.Errorf("seed %d: site %d lacks %v of its degree", seed, v, missing)
			}
		}
		if least := leastCut(in, flows); least < 2-1e-5 || !near(cost, lp.root.bound) {
			t.Errorf("seed %d: the least cut is %v, the cost %v and the bound %v", seed, least, cost, lp.root.bound)
		}
	}
}

// leastCut tries every set of sites.
func leastCut(in *model.Instance, flows []model.Flow) float64 {
	least := math.Inf(1)
	for set := 1 << in.Depots; set < 1<<in.N-1; set += 1 << in.Depots {
		across := 0.0
		for _, f := range flows {
			across += float64(set>>f.From&1^set>>f.To&1) * (float64(f.Whole) + f.Fraction)
		}
		least = min(least, across)
	}
	return least
}

func TestAnyDualsGiveAValidBound(t *testing.T) {
	for seed := range uint64(100) {
		random := rand.New(rand.NewPCG(seed, 1))
		in := modeltest.Random(random, 3+random.IntN(3), 3).Prepare()
		plan, _, err := exact.Solve(t.Context(), in)
		if err != nil {
			t.Fatal(err)
		}
		lp := New(in, &model.Clock{Context: t.Context()}, in.Nearest(1), model.Plan{}, nil)
		for range 8 { // stopped after every pivot
			if _, err := lp.pivot(0, 1); err != nil {
				t.Fatal(err)
			}
			if bound := lp.price().bound; bound > in.TotalCost(plan) {
				t.Errorf("seed %d: bound %v is above the optimum %v", seed, bound, in.TotalCost(plan))
			}
		}
		lp.Close()
	}
}

// Two triangles with halves on their sides, joined by three whole legs: the smallest point that
// keeps every subtour cut and is no mixture of tours.
func TestCombCutsOffThePrism(t *testing.T) {
	n := &supportGraph{members: [][]int32{{0}, {1}, {2}, {3}, {4}, {5}}}
	for v := range int32(3) {
		next := (v + 1) % 3
		n.edges = append(n.edges,
			edge{u: v, v: next, value: 0.5},
			edge{u: v + 3, v: next + 3, value: 0.5},
			edge{u: v, v: v + 3, value: 1},
		)
	}
	n = n.contract(graph.NewDisjointSets[int32](6), 0)
	found := separateCombs(n, rand.New(rand.NewPCG(1, 1)))
	if len(separateSubtours(n)) > 0 || len(found) == 0 || len(found[0].sets) != 4 || found[0].rhs != 10 {
		t.Errorf("got the subtours %v and the combs %v", separateSubtours(n), found)
	}
}

// Every comb found must hold for every closed walk through all the nodes.
func TestCombsHoldForRandomWalks(t *testing.T) {
	tested := 0
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 2))
		in := modeltest.Random(random, 60, 1+int64(seed%2))
		if in.Depots > 0 {
			continue
		}
		in.Vehicles = in.Vehicles[:1]
		for _, c := range separateCombs(solved(t, in.Prepare(), nil).support(), random) {
			tested++
			for range 50 {
				if got := crossingsOfTidyWalk(c, in.N, random); got < c.rhs {
					t.Errorf("seed %d: a walk crosses the comb %v only %d times", seed, c.sets, got)
				}
			}
		}
	}

	if tested < 10 {
		t.Errorf("only %d combs were tested", tested)
	}
}

// crossingsOfTidyWalk goes on to the node that crosses the fewest sets, to come near the least possible.
func crossingsOfTidyWalk(c *cut, nodes int, random *rand.Rand) (total int64) {
	sets := newMembership(nodes, []*cut{c}, nil)
	crossings := func(u, v int) (count int64) {
		sets.crossings(leg{int32(u), int32(v)}, func(int32) { count++ })
		return count
	}

	walk := random.Perm(nodes)
	for i := 1; i < nodes; i++ {
		for j := i + 1; j < nodes; j++ {
			if crossings(walk[i-1], walk[j]) < crossings(walk[i-1], walk[i]) {
				walk[i], walk[j] = walk[j], walk[i]
			}
		}
		total += crossings(walk[i-1], walk[i])
	}
	return total + crossings(walk[nodes-1], walk[0])
}

func TestWarmStartSavesPivotsAndChangesNothingElse(t *testing.T) {
	warmPivots := 0
	coldPivots := 0
	for seed := range uint64(20) {
		in := modeltest.Random(rand.New(rand.NewPCG(seed, 3)), 60, 3).Prepare()
		if in.DepotlessFleet() {
			continue
		}
		warmStart := solved(t, in, nil).WarmStart()
		edited := *in
		edited.Visits = slices.Clone(in.Visits)
		edited.Visits[in.N-1] = in.Visits[in.N-1]%3 + 1
		warm := solved(t, edited.Prepare(), warmStart)
		cold := solved(t, &edited, nil)
		if !near(warm.root.bound, cold.root.bound) {
			t.Errorf("seed %d: the bound is %v from a warm start and %v afresh", seed, warm.root.bound, cold.root.bound)
		}
		warmPivots += warm.clp.Iterations()
		coldPivots += cold.clp.Iterations()
	}

	if 10*warmPivots > coldPivots {
		t.Errorf("%d pivots from a warm start, against %d afresh", warmPivots, coldPivots)
	}
}

// Three sites that only have roads to a fourth, which takes two visits, cannot all be served.
func TestProvesThatThereIsNoSolution(t *testing.T) {
	no := math.Inf(1)
	in := (&model.Instance{
		N:        4,
		Visits:   []int64{2, 1, 1, 1},
		Vehicles: []model.Vehicle{model.Unlimited(-1)},
		Costs:    []float64{0, 1, 1, 1, 1, 0, no, no, 1, no, 0, no, 1, no, no, 0},
	}).Prepare()
	lp := New(in, &model.Clock{Context: t.Context()}, in.Nearest(3), model.Plan{}, nil)
	defer lp.Close()
	if err := lp.Solve(); !errors.Is(err, ErrInfeasible) {
		t.Errorf("got %v, want ErrInfeasible", err)
	}
}

func TestStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	in := modeltest.Random(rand.New(rand.NewPCG(1, 4)), 200, 1).Prepare()
	lp := New(in, &model.Clock{Context: ctx}, in.Nearest(5), model.Plan{}, nil)
	defer lp.Close()
	lp.OnBound = func(float64) { cancel() }
	if err := lp.Solve(); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want the context's error", err)
	}
}
