package approx

import (
	"context"
	"slices"

	"rounds/solver/internal/graph"
)

// frieze makes the routes from a single depot by Algorithm 5: a cheapest tree with two depot edges
// for each vehicle, a matching of its odd nodes, and an Euler tour cut at the depot. If vehicles may
// stay at home it sends one, since under metric costs joining two routes never costs more.
func frieze(ctx context.Context, r *rounding) error {
	vehicles := r.idle[0]
	if !r.in.UseAll {
		vehicles = vehicles[:1]
	}
	depot := len(r.copies.Places)
	edges, err := twinTree(ctx, r, 2*len(vehicles))
	if err != nil {
		return err
	}
	edges, err = addParityMatching(ctx, r.copies, depot+1, edges)
	if err != nil {
		return err
	}

	var walks, ends [][]int
	for tour := graph.EulerTour(depot+1, edges, depot)[1:]; len(tour) > 0; {
		back := slices.Index(tour, depot)
		walks = append(walks, tour[:back])
		ends = append(ends, []int{tour[0], tour[back-1]})
		tour = tour[back+1:]
	}
	// Each walk has two ends and no copy is more than two of them, so by Hall's theorem every walk
	// can keep an end of its own. No shortcut then empties a route.
	own := graph.Representatives(ends, depot)
	taken := make([]bool, depot)
	for _, v := range own {
		taken[v] = true
	}
	for i, walk := range walks {
		r.plan.Routes[vehicles[i]] = r.sites(shortcut(walk, taken, own[i]))
	}
	return nil
}

// twinTree returns the cheapest connected graph on the copies and the depot, which is numbered after
// them, that has the given degree at the depot and at most two depot edges at a copy.
//
// In a tree no copy could have two, which rules out routes with one stop. So each copy gets a twin
// at no distance, and the twins of the cheapest tree on them all are contracted again.
func twinTree(ctx context.Context, r *rounding, degree int) ([]graph.Edge, error) {
	tree, err := graph.SpanningTree(ctx, r.copies)
	if err != nil {
		return nil, err
	}

	n := len(r.copies.Places)
	depotCost := make([]float64, 2*n)
	for v, site := range r.copies.Places {
		depotCost[v] = r.copies.Costs[site]
		depotCost[n+v] = r.copies.Costs[site]
		tree = append(tree, graph.Edge{U: v, V: n + v})
	}

	forest := graph.NewDegreeTrees(tree, depotCost).Forest(degree)
	edges := slices.DeleteFunc(forest.Edges, func(e graph.Edge) bool { return e.V >= n })
	for _, root := range forest.Roots {
		edges = append(edges, graph.Edge{U: n, V: root % n, Weight: depotCost[root]})
	}
	return edges, nil
}
