package approx

import (
	"context"
	"slices"

	"rounds/solver/internal/graph"
	"rounds/solver/internal/model"
)

// roundingMargin is more than the relative error of a bound's sum.
const roundingMargin = 1e-12

// ForestBound returns a lower bound on the total cost of any plan without depots, for any costs.
// It returns 0 if there are depots or the context ends. Under metric costs it is at least LP (11).
//
// Proof: the legs of a plan form at most k strongly connected components, and exactly k if all
// vehicles go out and share no site. Choose a root in each, and a tree of legs that leads to it. The
// trees take one of the r(v) legs that leave each site v but the roots, and each other leg costs at
// least the cheapest way out of its site, out(v). So the plan costs at least Σ (r(v)-1) out(v) plus
// the cheapest forest that pays out(v) for each root and the cheaper direction for each edge.
func ForestBound(ctx context.Context, in *model.Instance) float64 {
	if in.Depots > 0 {
		return 0
	}

	costs, err := symmetricCosts(ctx, in, func(there, back float64) float64 { return min(there, back) })
	if err != nil {
		return 0
	}

	g := graph.Complete{Costs: costs, Stride: in.N, Places: make([]int, in.N)}
	for v := range g.Places {
		g.Places[v] = v
	}

	tree, err := graph.SpanningTree(ctx, g)
	if err != nil {
		return 0
	}

	out := make([]float64, in.N)
	bound := 0.0
	for v := range out {
		out[v] = min(slices.Min(in.Row(v)), missingRoadCost(in))
		bound += float64(in.Visits[v]-1) * out[v]
	}

	forests := graph.NewDegreeTrees(tree, out)
	trees := min(len(in.Vehicles), in.N)
	if disjoint := in.Exclusive || in.SingleVisits(); !disjoint || !in.UseAll {
		trees = forests.BestDegree(trees)
	}

	forest := forests.Forest(trees)
	for _, e := range forest.Edges {
		bound += e.Weight
	}
	for _, root := range forest.Roots {
		bound += out[root]
	}
	return bound * (1 - roundingMargin)
}
