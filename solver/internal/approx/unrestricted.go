package approx

import (
	"context"
	"math"

	"rounds/solver/internal/graph"
)

// doubleFreeForest makes routes without a depot by walking round each tree of a cheapest forest.
//
// With single visits this is Algorithm 4: each tree also pays half the repeat cost of its root, as
// a lone visit costs a whole one, and the forest is at most the optimum. With more visits the roots
// are free. The doubled forest and all the repeats then each cost at most twice the optimum.
func doubleFreeForest(ctx context.Context, r *rounding) error {
	tree, err := graph.SpanningTree(ctx, r.copies)
	if err != nil {
		return err
	}
	rootCost := make([]float64, len(r.copies.Places))
	if r.in.SingleVisits() {
		for v := range rootCost {
			rootCost[v] = r.copies.Cost(v, v) / 2
		}
	}
	forests := graph.NewDegreeTrees(tree, rootCost)

	// Copies beyond one a site are left only if each vehicle then gets exactly one.
	most := min(len(r.in.Vehicles), len(rootCost))
	fewest := 1
	if r.in.UseAll {
		fewest = most
	}
	var best [][]int
	least := math.Inf(1)
	for count := fewest; count <= most; count++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		tours := forests.Forest(count).Tours()
		cost := 0.0
		for _, tour := range tours {
			cost += tourCost(r.copies, tour)
		}
		if cost < least {
			best = tours
			least = cost
		}
	}
	for v, tour := range best {
		r.plan.Routes[v] = r.sites(tour)
	}
	return nil
}

func tourCost(g graph.Complete, tour []int) float64 {
	previous := tour[len(tour)-1]
	cost := 0.0
	for _, v := range tour {
		cost += g.Cost(previous, v)
		previous = v
	}
	return cost
}
