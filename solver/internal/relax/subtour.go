package relax

import "rounds/solver/internal/graph"

// subtourBelow is the value under which a set's cut, which needs 2, counts as violated.
const subtourBelow = 2 - 1e-6

// separateSubtours returns violated subtour elimination constraints, x(δ(S)) ≥ 2. It is exact: it
// returns none only if there is none.
//
// Edges of value 2 are shrunk first, as no violated cut crosses them. Then each node in turn is cut
// from the root and all nodes before it (Hao and Orlin), so a violated set is noticed no later than
// at its first node.
func separateSubtours(support *supportGraph) []*cut {
	g := support.shrinkHeavyEdges()
	search := newMaxFlow(g)
	var cuts []*cut
	for _, v := range g.breadthFirst() {
		if side := search.minCutBelow(v, subtourBelow); side != nil {
			cuts = append(cuts, &cut{sets: [][]int32{g.expand(side...)}, rhs: 2})
		}
		search.sink[v] = true
	}
	return cuts
}

// shrinkHeavyEdges contracts the edges of value 2 or more.
func (g *supportGraph) shrinkHeavyEdges() *supportGraph {
	groups := graph.NewDisjointSets[int32](len(g.members))
	shrunk := false
	for _, l := range g.edges {
		if l.value >= subtourBelow {
			groups.Union(l.u, l.v)
			shrunk = true
		}
	}
	if !shrunk {
		return g
	}
	return g.contract(groups, 0)
}

// breadthFirst lists the nodes but the root in breadth-first order, which keeps each near the sinks.
func (g *supportGraph) breadthFirst() []int32 {
	seen := make([]bool, len(g.members))
	order := make([]int32, 0, len(g.members))
	for start := range int32(len(seen)) {
		if seen[start] {
			continue
		}
		seen[start] = true
		order = append(order, start)
		for i := len(order) - 1; i < len(order); i++ {
			for _, e := range g.incident[order[i]] {
				if v := g.otherEnd(e, order[i]); !seen[v] {
					seen[v] = true
					order = append(order, v)
				}
			}
		}
	}
	return order[1:]
}
