package graph

import (
	"cmp"
	"context"
	"math"
	"slices"
)

// SpanningTree returns a minimum spanning tree of a graph with at least one node.
//
// It takes time quadratic in the places, however many copies they have: Kruskal's algorithm would
// join every further copy of a place by the cheapest edge at that place, so Prim's runs on one copy
// of each and the others are hung on afterwards.
func SpanningTree(ctx context.Context, g Complete) ([]Edge, error) {
	places, copies := g.groups()
	skeleton, err := prim(ctx, g, places)
	if err != nil {
		return nil, err
	}

	cheapest := make([]Edge, len(places))
	for p, place := range places {
		cheapest[p] = Edge{U: p, V: p, Weight: g.row(place)[place]}
	}

	tree := make([]Edge, 0, len(g.Places))
	for _, e := range skeleton {
		tree = append(tree, Edge{U: copies[e.U][0], V: copies[e.V][0], Weight: e.Weight})
		for _, p := range [2]int{e.U, e.V} {
			if e.Weight < cheapest[p].Weight {
				cheapest[p] = e
			}
		}
	}

	for p, e := range cheapest {
		// Copy i hangs on a copy with a lower number, so no cycle forms and few nodes are leaves.
		hosts := copies[e.other(p)]
		for i := 1; i < len(copies[p]); i++ {
			tree = append(tree, Edge{U: hosts[min(i, len(hosts))-1], V: copies[p][i], Weight: e.Weight})
		}
	}
	return tree, nil
}

// prim returns a minimum spanning tree of the places, as edges between their indices.
func prim(ctx context.Context, g Complete, places []int) ([]Edge, error) {
	// tree[:done] is final. Each later edge is the cheapest from the tree to its V.
	tree := make([]Edge, len(places)-1)
	for i := range tree {
		tree[i] = Edge{U: 0, V: i + 1, Weight: math.Inf(1)}
	}

	latest := 0
	for done := range tree {
		if err := ctx.Err(); err != nil {
			return nil, err
		}

		row := g.row(places[latest])
		open := tree[done:]
		best := 0
		least := math.Inf(1)
		for i := range open {
			e := &open[i]
			if cost := row[places[e.V]]; cost < e.Weight {
				e.U = latest
				e.Weight = cost
			}
			if e.Weight < least {
				best = i
				least = e.Weight
			}
		}
		open[0], open[best] = open[best], open[0]
		latest = open[0].V
	}
	return tree, nil
}

// byWeight returns the edges from cheapest to dearest, with ties in their given order.
func byWeight(edges []Edge) []Edge {
	sorted := slices.Clone(edges)
	slices.SortStableFunc(sorted, func(a, b Edge) int { return cmp.Compare(a.Weight, b.Weight) })
	return sorted
}

// A Forest spans the nodes of a graph and has one root in each of its trees.
type Forest struct {
	Edges []Edge
	Roots []int
}

// Tours returns, for each root, its tree's nodes in depth-first order: the walk around the doubled
// tree, with shortcuts past the nodes that it has seen.
func (f Forest) Tours() [][]int {
	n := len(f.Edges) + len(f.Roots)
	at := incidence(n, f.Edges)
	seen := make([]bool, n)
	tours := make([][]int, len(f.Roots))
	var stack []int
	for t, root := range f.Roots {
		for stack = append(stack, root); len(stack) > 0; {
			v := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			seen[v] = true
			tours[t] = append(tours[t], v)
			for _, e := range at[v] {
				if w := f.Edges[e].other(v); !seen[w] {
					stack = append(stack, w)
				}
			}
		}
	}
	return tours
}
