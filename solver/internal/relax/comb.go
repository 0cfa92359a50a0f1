package relax

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"rounds/solver/internal/graph"
)

const (
	// minCombViolation is by how much a comb must be violated to be worth a row.
	minCombViolation = 0.02
	// maxHandle keeps the search for handles, which is quadratic, quick.
	maxHandle = 400
	// combLevels is how many ever more shrunken support graphs are searched.
	combLevels = 6
)

// separateCombs returns violated comb inequalities: for a handle H and an odd number t of disjoint teeth,
// each with nodes inside and outside H, x(δ(H)) + Σ x(δ(T)) ≥ 3t + 1. In this form they hold for
// every connected graph with even degrees (Cornuéjols, Fonlupt and Naddef), so for any visit counts.
//
// The search is a heuristic. Its teeth are single edges, which makes blossoms at first and general
// combs once sets with a tight cut have been shrunk to nodes.
func separateCombs(support *supportGraph, random *rand.Rand) []*cut {
	var cuts []*cut
	g := support.shrinkHeavyEdges()
	for range combLevels {
		cuts = append(cuts, newCombSearch(g).run(random)...)

		// Shrink a random matching of the pairs with a tight cut.
		groups := graph.NewDisjointSets[int32](len(g.members))
		taken := make([]bool, len(g.members))
		for _, e := range random.Perm(len(g.edges)) {
			if l := g.edges[e]; !taken[l.u] && !taken[l.v] && g.cutAroundEdge(l) < 2+intTolerance {
				taken[l.u] = true
				taken[l.v] = true
				groups.Union(l.u, l.v)
			}
		}
		g = g.contract(groups, 0)
	}
	return cuts
}

// cutAroundEdge returns the value of the cut around both ends of an edge.
func (g *supportGraph) cutAroundEdge(l edge) float64 {
	return g.degree[l.u] + g.degree[l.v] - 2*l.value
}

// A combSearch looks for handles. An edge leaving the handle adds its value to the comb's left side,
// or asTooth[e] + 3 if it is a tooth. So the comb is violated when these amounts, with an odd number
// of teeth, sum to less than 1 (as for blossoms: Letchford, Reinelt and Theis).
type combSearch struct {
	*supportGraph
	asTooth []float64
	inside  []bool
}

func newCombSearch(g *supportGraph) *combSearch {
	s := &combSearch{supportGraph: g, asTooth: make([]float64, len(g.edges)), inside: make([]bool, len(g.members))}
	for e, l := range g.edges {
		s.asTooth[e] = l.value + g.cutAroundEdge(l) - 3
	}
	return s
}

// weight returns what an edge out of the handle adds at least, as a tooth or not.
func (s *combSearch) weight(e int) float64 { return min(s.edges[e].value, s.asTooth[e]) }

// run grows handles along the edges that would cost most to cross, trying each one on the way.
// Of nested violated handles it keeps one, unless a larger one is clearly better.
func (s *combSearch) run(random *rand.Rand) []*cut {
	order := slices.DeleteFunc(random.Perm(len(s.edges)), func(e int) bool { return s.weight(e) < intTolerance })
	rounded := func(e int) float64 { return math.Round(1e3 * s.weight(e)) } // so that near ties stay in random order
	slices.SortStableFunc(order, func(e, f int) int { return cmp.Compare(rounded(f), rounded(e)) })

	groups := graph.NewDisjointSets[int32](len(s.members))
	handles := make([][]int32, len(s.members))
	found := make([]float64, len(s.members)) // by group: the best violation within it
	for v := range handles {
		handles[v] = []int32{int32(v)}
	}
	var cuts []*cut
	for _, e := range order {
		u := groups.Find(s.edges[e].u)
		v := groups.Find(s.edges[e].v)
		if u == v {
			continue
		}
		if len(handles[u]) < len(handles[v]) {
			u, v = v, u
		}
		groups.Union(u, v)
		handles[u] = append(handles[u], handles[v]...)
		found[u] = max(found[u], found[v])
		if len(handles[u]) < 3 || len(handles[u]) > maxHandle {
			continue
		}
		teeth, violation := s.bestTeeth(handles[u])
		if violation > found[u]+minCombViolation && s.disjoint(teeth) {
			cuts = append(cuts, s.comb(handles[u], teeth))
			found[u] = violation
		}
	}
	return cuts
}

// bestTeeth returns the odd set of edges out of a handle that makes the most violated comb.
func (s *combSearch) bestTeeth(handle []int32) (teeth []int32, violation float64) {
	for _, v := range handle {
		s.inside[v] = true
	}
	violation = 1
	swap := int32(-1)
	swapCost := math.Inf(1)
	for _, v := range handle {
		for _, e := range s.incident[v] {
			if s.inside[s.otherEnd(e, v)] {
				continue
			}
			violation -= s.weight(int(e))
			extra := s.asTooth[e] - s.edges[e].value
			if extra < 0 {
				teeth = append(teeth, e)
			}
			if math.Abs(extra) < swapCost {
				swap = e
				swapCost = math.Abs(extra)
			}
		}
	}
	for _, v := range handle {
		s.inside[v] = false
	}

	// An even number of teeth is made odd by the edge that costs least to add or remove.
	if len(teeth)%2 == 1 {
		return teeth, violation
	}
	if i := slices.Index(teeth, swap); i >= 0 {
		return slices.Delete(teeth, i, i+1), violation - swapCost
	}
	return append(teeth, swap), violation - swapCost
}

// disjoint reports whether there are three or more teeth and no two share a node.
func (s *combSearch) disjoint(teeth []int32) bool {
	ends := make([]int32, 0, 2*len(teeth))
	for _, e := range teeth {
		ends = append(ends, s.edges[e].u, s.edges[e].v)
	}
	slices.Sort(ends)
	return len(teeth) >= 3 && len(slices.Compact(ends)) == 2*len(teeth)
}

func (s *combSearch) comb(handle, teeth []int32) *cut {
	c := &cut{sets: [][]int32{s.expand(handle...)}, rhs: int64(3*len(teeth) + 1)}
	for _, e := range teeth {
		c.sets = append(c.sets, s.expand(s.edges[e].u, s.edges[e].v))
	}
	return c
}
