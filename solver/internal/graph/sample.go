package graph

import (
	"context"
	"math/rand/v2"
	"slices"
)

// A TreeSampler draws spanning trees with probability proportional to the product of their weights.
//
// It eliminates the nodes one by one, replacing each node's star by a mesh among its neighbours (a
// Schur complement). That keeps the joint distribution of all other edges. So a random tree of the
// smaller graph becomes one of the larger when it loses the mesh's edges, and each piece is joined
// to the node by one edge, chosen by weight. Unlike a random walk, this takes the same time however
// far apart the weights are, and it never subtracts.
type TreeSampler struct {
	// Nodes are renumbered in the order of elimination. original undoes that.
	original []int
	stars    []star
}

// A star is a node's edges to later nodes at the time of its elimination.
type star struct {
	neighbours []int // rising
	weights    []float64
	total      float64
	// feeders are the earlier nodes whose meshes reach this one.
	feeders []feeder
}

// A feeder is a node, and the share of its star's weight that is on the edge to the node it feeds.
type feeder struct {
	node  int
	share float64
}

// newTreeSampler takes a connected graph with positive weights.
func newTreeSampler(ctx context.Context, n int, edges []Edge) (*TreeSampler, error) {
	at := incidence(n, edges)
	s := &TreeSampler{original: eliminationOrder(edges, at), stars: make([]star, n)}
	rank := make([]int, n)
	for v, node := range s.original {
		rank[node] = v
	}

	row := make([]float64, n)
	for v, node := range s.original {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		clear(row)
		for _, e := range at[node] {
			row[rank[edges[e].other(node)]] += edges[e].Weight
		}
		s.eliminate(v, row)
	}
	return s, nil
}

// eliminationOrder is breadth-first order reversed, which keeps the meshes small.
func eliminationOrder(edges []Edge, at [][]int) []int {
	order := []int{0}
	seen := make([]bool, len(at))
	seen[0] = true
	for i := 0; i < len(order); i++ {
		for _, e := range at[order[i]] {
			if w := edges[e].other(order[i]); !seen[w] {
				order = append(order, w)
				seen[w] = true
			}
		}
	}
	slices.Reverse(order)
	return order
}

// eliminate builds the star of v from the weights of its own edges, by node.
func (s *TreeSampler) eliminate(v int, row []float64) {
	own := &s.stars[v]
	for _, f := range own.feeders {
		from := &s.stars[f.node]
		for i := len(from.neighbours) - 1; from.neighbours[i] > v; i-- {
			row[from.neighbours[i]] += f.share * from.weights[i]
		}
	}

	for w := v + 1; w < len(row); w++ {
		if row[w] > 0 {
			own.neighbours = append(own.neighbours, w)
			own.weights = append(own.weights, row[w])
			own.total += row[w]
		}
	}
	for i, w := range own.neighbours {
		s.stars[w].feeders = append(s.stars[w].feeders, feeder{node: v, share: own.weights[i] / own.total})
	}
}

// Sample returns a random spanning tree, without weights. It takes quadratic time.
func (s *TreeSampler) Sample(rng *rand.Rand) []Edge {
	n := len(s.stars)
	var tree []Edge
	meshes := make([][]Edge, n) // by node: the edges drawn from its mesh

	// Real edges stay for good, so only the edges of meshes are joined anew for each node.
	lasting := NewDisjointSets[int](n)
	pieces := make(DisjointSets[int], n)
	for v := n - 2; v >= 0; v-- {
		copy(pieces, lasting)
		for _, mesh := range meshes[:v] {
			for _, e := range mesh {
				pieces.Union(e.U, e.V)
			}
		}
		for _, i := range s.stars[v].pickForEach(pieces, rng) {
			w := s.stars[v].neighbours[i]
			if source := s.source(v, i, rng); source != none {
				meshes[source] = append(meshes[source], Edge{U: v, V: w})
			} else {
				lasting.Union(w, v)
				tree = append(tree, Edge{U: s.original[v], V: s.original[w]})
			}
		}
	}
	return tree
}

// pickForEach draws by weight one of the star's edges into each piece, and returns their positions.
func (s *star) pickForEach(pieces DisjointSets[int], rng *rand.Rand) []int {
	var reached, picks []int
	var sums []float64
	for i, w := range s.neighbours {
		k := slices.Index(reached, pieces.Find(w))
		if k < 0 {
			reached = append(reached, pieces.Find(w))
			picks = append(picks, i)
			sums = append(sums, s.weights[i])
			continue
		}
		// Weighted reservoir sampling.
		sums[k] += s.weights[i]
		if rng.Float64()*sums[k] < s.weights[i] {
			picks[k] = i
		}
	}
	return picks
}

// source draws one of the parallel edges that make up edge i of v's star.
// It returns the node in whose mesh that lies, or none for a real edge.
func (s *TreeSampler) source(v, i int, rng *rand.Rand) int {
	left := rng.Float64() * s.stars[v].weights[i]
	for _, f := range s.stars[v].feeders {
		from := &s.stars[f.node]
		if j, found := slices.BinarySearch(from.neighbours, s.stars[v].neighbours[i]); found {
			left -= f.share * from.weights[j]
			if left < 0 {
				return f.node
			}
		}
	}
	return none
}
