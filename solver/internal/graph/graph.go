// Package graph holds the exact combinatorial algorithms that the approximations are made of:
// spanning trees with side conditions, matchings, Euler tours and random spanning trees.
//
// Costs are finite, symmetric and not negative. Nothing here needs the triangle inequality.
// A function that takes a context returns its error soon after it ends.
package graph

// A Complete graph has a node for every entry of Places. Nodes at the same place are copies:
// they share its row of the matrix, and the diagonal is the cost between two of them.
// Entries that stand for no edge may be +Inf.
type Complete struct {
	// Costs is a square matrix over places, with rows of length Stride.
	Costs  []float64
	Stride int
	Places []int
}

// Cost returns the cost of the edge between two nodes.
func (g Complete) Cost(u, v int) float64 { return g.Costs[g.Places[u]*g.Stride+g.Places[v]] }

// Subgraph returns the complete graph on the given nodes, numbered in their order.
func (g Complete) Subgraph(nodes []int) Complete {
	places := make([]int, len(nodes))
	for i, node := range nodes {
		places[i] = g.Places[node]
	}
	g.Places = places
	return g
}

func (g Complete) row(place int) []float64 { return g.Costs[place*g.Stride : (place+1)*g.Stride] }

// groups returns the distinct places, and the nodes at each.
func (g Complete) groups() (places []int, copies [][]int) {
	number := make([]int, g.Stride) // from 1
	for node, place := range g.Places {
		if number[place] == 0 {
			places = append(places, place)
			copies = append(copies, nil)
			number[place] = len(places)
		}
		copies[number[place]-1] = append(copies[number[place]-1], node)
	}
	return places, copies
}

// none stands for a missing node, depot or blossom.
const none = -1

// An Edge joins two nodes.
type Edge struct {
	U, V   int
	Weight float64
}

func (e Edge) other(node int) int { return e.U + e.V - node }

// incidence lists, for each of n nodes, the indices of its edges.
func incidence(n int, edges []Edge) [][]int {
	degree := make([]int, n)
	for _, e := range edges {
		degree[e.U]++
		degree[e.V]++
	}

	lists := make([][]int, n)
	store := make([]int, 2*len(edges))
	for v, d := range degree {
		lists[v] = store[:0:d]
		store = store[d:]
	}
	for i, e := range edges {
		lists[e.U] = append(lists[e.U], i)
		lists[e.V] = append(lists[e.V], i)
	}
	return lists
}
