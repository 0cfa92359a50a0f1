package graph

import (
	"cmp"
	"slices"
)

// DegreeTrees holds, for every degree of one extra node, the hub, a cheapest spanning tree in
// which the hub has that degree.
//
// Such a tree needs only the hub's edges and a minimum spanning tree of the other nodes. Replay
// Kruskal's algorithm on that tree, and represent each component by its node nearest to the hub.
// When an edge joins two components, the hub edge of the farther representative could replace
// it. For any surcharge on the hub's edges, Kruskal's algorithm on the whole graph
// makes just those swaps that still pay. So the d-1 cheapest swaps give a tree of degree d that is
// minimal under some surcharge, and hence the cheapest of its degree.
type DegreeTrees struct {
	nearest int
	swaps   []swap // cheapest first
}

// A swap drops an edge and joins a node to the hub instead.
type swap struct {
	drop  Edge
	join  int
	extra float64
}

// NewDegreeTrees takes a minimum spanning tree without the hub, and the cost from the hub to each
// of its nodes. It runs in O(n log n).
func NewDegreeTrees(tree []Edge, hubCost []float64) DegreeTrees {
	components := NewDisjointSets[int](len(hubCost))
	swaps := make([]swap, 0, len(tree))
	for _, e := range byWeight(tree) {
		near, far := components.Find(e.U), components.Find(e.V)
		if hubCost[far] < hubCost[near] {
			near, far = far, near
		}
		components.Union(near, far)
		swaps = append(swaps, swap{drop: e, join: far, extra: hubCost[far] - e.Weight})
	}

	// A swap is valid only after the swap of the representative that absorbed its component. That
	// swap came later and costs no more, so ties go to the later one.
	slices.Reverse(swaps)
	slices.SortStableFunc(swaps, func(a, b swap) int { return cmp.Compare(a.extra, b.extra) })
	return DegreeTrees{nearest: components.Find(0), swaps: swaps}
}

// Forest returns the cheapest tree in which the hub has the given degree, from 1 to the number of
// other nodes. The hub is left out, and its neighbours are the roots.
func (t DegreeTrees) Forest(degree int) Forest {
	forest := Forest{Edges: make([]Edge, 0, len(t.swaps)+1-degree), Roots: []int{t.nearest}}
	for _, s := range t.swaps[:degree-1] {
		forest.Roots = append(forest.Roots, s.join)
	}
	for _, s := range t.swaps[degree-1:] {
		forest.Edges = append(forest.Edges, s.drop)
	}
	return forest
}

// BestDegree returns the degree, from 1 to most, whose tree is cheapest.
func (t DegreeTrees) BestDegree(most int) int {
	degree := 1
	for degree < most && degree <= len(t.swaps) && t.swaps[degree-1].extra < 0 {
		degree++
	}
	return degree
}
