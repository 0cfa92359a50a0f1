package approx

import (
	"context"
	"slices"

	"rounds/solver/internal/graph"
)

// christofides makes one tour without a depot. The tree costs at most the relaxation and the
// matching at most half of it (Wolsey), which makes Algorithm 1 a 3/2-approximation.
func christofides(ctx context.Context, r *rounding) error {
	tree, err := graph.SpanningTree(ctx, r.copies)
	if err != nil {
		return err
	}
	tour, err := tourFromTree(ctx, r.copies, tree)
	r.plan.Routes[0] = r.sites(tour)
	return err
}

// tourFromTree returns all nodes, from node 0, in the order in which an Euler tour of the tree and
// a cheapest matching of its odd nodes first reaches them.
func tourFromTree(ctx context.Context, g graph.Complete, tree []graph.Edge) ([]int, error) {
	n := len(g.Places)
	edges, err := addParityMatching(ctx, g, n, tree)
	if err != nil {
		return nil, err
	}
	return shortcut(graph.EulerTour(n, edges, 0), make([]bool, n), -1), nil
}

// addParityMatching adds to edges on n nodes a cheapest matching of the odd ones, which must be nodes
// of g.
func addParityMatching(ctx context.Context, g graph.Complete, n int, edges []graph.Edge) ([]graph.Edge, error) {
	odd := graph.OddNodes(n, edges)
	matching, err := graph.PerfectMatching(ctx, g.Subgraph(odd))
	for i, e := range matching {
		matching[i].U = odd[e.U]
		matching[i].V = odd[e.V]
	}
	return slices.Concat(edges, matching), err
}

// shortcut returns the walk without the nodes that are taken, and marks those that it keeps as taken.
// The node own, unless -1, is kept once even if it is taken.
func shortcut(walk []int, taken []bool, own int) []int {
	var kept []int
	for _, v := range walk {
		if v == own {
			own = -1
		} else if taken[v] {
			continue
		}
		kept = append(kept, v)
		taken[v] = true
	}
	return kept
}
