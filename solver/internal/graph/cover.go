package graph

import (
	"context"
	"math"
	"slices"
)

// A Cover is a forest whose trees hang from depots: Roots[i] has an edge to Depots[i].
type Cover struct {
	Forest
	Depots []int
}

// DepotCover returns the cheapest forest over the nodes of g in which every tree hangs from a
// depot, and at least quota[d] trees hang from depot d. The depots are the places 0..len(quota)-1,
// and are not nodes of g. The quotas must not add up to more than the nodes.
//
// This is weighted matroid intersection. With the depots contracted to one hub, the cover is a
// base both of the graphic matroid and of the matroid whose bases meet the quotas. We start from the
// cheapest base of the first, and meet the quotas one edge at a time, each along a shortest
// augmenting path of exchanges. See exchangeGraph for how those are found.
func DepotCover(ctx context.Context, g Complete, quota []int) (Cover, error) {
	tree, err := SpanningTree(ctx, g)
	if err != nil {
		return Cover{}, err
	}
	hub := len(g.Places)
	depotOf, hubCost := nearestDepots(g, len(quota))
	for v, cost := range hubCost {
		tree = append(tree, Edge{U: hub, V: v, Weight: cost})
	}
	tree = kruskal(NewDisjointSets[int](hub+1), byWeight(tree))

	network := newExchangeGraph(g, tree, len(quota))
	for depot, edges := range quota {
		for range edges {
			if err := network.augment(ctx, depot); err != nil {
				return Cover{}, err
			}
		}
	}

	var cover Cover
	joined := NewDisjointSets[int](hub + 1)
	for v, depot := range network.assigned {
		if depot != none {
			joined.Union(hub, v)
			cover.Roots = append(cover.Roots, v)
			cover.Depots = append(cover.Depots, depot)
		}
	}
	for _, e := range kruskal(joined, tree) {
		if e.U == hub {
			cover.Roots = append(cover.Roots, e.V)
			cover.Depots = append(cover.Depots, depotOf[e.V])
		} else {
			cover.Edges = append(cover.Edges, e)
		}
	}
	return cover, nil
}

func nearestDepots(g Complete, depots int) (nearest []int, cost []float64) {
	nearest = make([]int, len(g.Places))
	cost = make([]float64, len(g.Places))
	for v, place := range g.Places {
		row := g.row(place)[:depots]
		cost[v] = slices.Min(row)
		nearest[v] = slices.Index(row, cost[v])
	}
	return nearest, cost
}

// kruskal returns those of the sorted edges that join two of the sets.
func kruskal(sets DisjointSets[int], sorted []Edge) []Edge {
	var kept []Edge
	for _, e := range sorted {
		if sets.Union(e.U, e.V) {
			kept = append(kept, e)
		}
	}
	return kept
}

// exchangeGraph is the exchange graph of DepotCover's two matroids, in linear size.
//
// When a depot claims a node, their edge enters the tree and pushes out the dearest edge of the
// cycle that it closes. The merges of Kruskal's algorithm form a binary tree over the nodes, and the
// edge of a merge is pushed out just when both of its sides hold the hub or a claimed node. So a
// claim is a unit of flow: it pays for the depot's edge, climbs the merge tree by arcs of capacity
// one, and leaves for the sink at a merge, whose weight it earns. A cheapest flow is a cheapest
// cover, and a path in the residual network is a sequence of exchanges.
//
// The network's vertices are the nodes of g, the hub, the merges, the depots and the sink.
type exchangeGraph struct {
	g                            Complete
	firstMerge, firstDepot, sink int

	// The merge tree, by vertex.
	parent   []int
	children [][2]int
	weight   []float64

	// The flow.
	assigned      []int  // by node: the depot that claims it, or none
	parentArcFull []bool // the arc to the parent is full
	sinkArcFull   []bool // the arc to the sink is full

	// Dijkstra's algorithm, on costs that the potentials make non-negative.
	potential, distance []float64
	previous            []int
	settled             []bool
	queue               heap[float64]
}

// newExchangeGraph takes the sorted edges of a minimum spanning tree of g and the hub.
func newExchangeGraph(g Complete, tree []Edge, depots int) *exchangeGraph {
	hub := len(g.Places)
	x := &exchangeGraph{g: g, firstMerge: hub + 1, firstDepot: 2*hub + 1, sink: 2*hub + 1 + depots}
	size := x.sink + 1
	x.parent = slices.Repeat([]int{none}, size)
	x.children = make([][2]int, size)
	x.weight = make([]float64, size)
	x.assigned = slices.Repeat([]int{none}, hub)
	x.parentArcFull = make([]bool, size)
	x.sinkArcFull = make([]bool, size)
	x.potential = make([]float64, size)
	x.distance = make([]float64, size)
	x.previous = make([]int, size)
	x.settled = make([]bool, size)

	tops := NewDisjointSets[int](x.firstDepot)
	for i, e := range tree {
		merge := x.firstMerge + i
		x.children[merge] = [2]int{tops.Find(e.U), tops.Find(e.V)}
		x.weight[merge] = e.Weight
		for _, child := range x.children[merge] {
			x.parent[child] = merge
			tops.Union(merge, child)
		}
	}
	// The hub's own unit fills the arcs above it for good: they are no part of the network.
	for v := hub; v != none; {
		above := x.parent[v]
		x.parent[v] = none
		v = above
	}
	// True distances to the sink, as potentials, lead each search straight there.
	for v := x.firstDepot - 1; v >= 0; v-- {
		x.potential[v] = -x.weight[v]
		if x.parent[v] != none {
			x.potential[v] = x.potential[x.parent[v]]
		}
	}
	return x
}

// augment gives the depot one more claim, at the least extra cost.
func (x *exchangeGraph) augment(ctx context.Context, depot int) error {
	for v := range x.distance {
		x.distance[v] = math.Inf(1)
		x.settled[v] = false
	}

	source := x.firstDepot + depot
	x.distance[source] = 0
	x.queue = x.queue[:0]
	for v := source; v != x.sink; _, v = x.queue.pop() {
		if x.settled[v] {
			continue
		}
		x.settled[v] = true
		if v < x.firstDepot {
			x.scanMergeTree(v)
			continue
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		x.scanDepot(v)
	}

	for v, settled := range x.settled {
		if settled {
			x.potential[v] += x.distance[x.sink] - x.distance[v]
		}
	}
	for v := x.sink; v != source; v = x.previous[v] {
		x.send(x.previous[v], v)
	}
	return nil
}

func (x *exchangeGraph) scanDepot(v int) {
	depot := v - x.firstDepot
	row := x.g.row(depot)
	for node, place := range x.g.Places {
		if x.assigned[node] != depot {
			x.relax(v, node, row[place])
		}
	}
}

func (x *exchangeGraph) scanMergeTree(v int) {
	if x.parent[v] != none && !x.parentArcFull[v] {
		x.relax(v, x.parent[v], 0)
	}
	if v < x.firstMerge {
		if depot := x.assigned[v]; depot != none {
			x.relax(v, x.firstDepot+depot, -x.g.row(depot)[x.g.Places[v]])
		}
		return
	}
	if !x.sinkArcFull[v] {
		x.relax(v, x.sink, -x.weight[v])
	}

	for _, child := range x.children[v] {
		if x.parentArcFull[child] {
			x.relax(v, child, 0)
		}
	}
}

// relax is the relaxation step of Dijkstra's algorithm.
func (x *exchangeGraph) relax(from, to int, cost float64) {
	distance := x.distance[from] + (cost + x.potential[to] - x.potential[from])
	if distance < x.distance[to] && !x.settled[to] {
		x.distance[to] = distance
		x.previous[to] = from
		x.queue.push(distance, to)
	}
}

// send moves a unit along one arc of a path. Paths are sent from the sink backwards, so a node
// loses its old depot before it gets the new one.
func (x *exchangeGraph) send(from, to int) {
	switch {
	case to == x.sink:
		x.sinkArcFull[from] = true
	case to >= x.firstDepot:
		x.assigned[from] = none
	case from >= x.firstDepot:
		x.assigned[to] = from - x.firstDepot
	case x.parent[from] == to:
		x.parentArcFull[from] = true
	default:
		x.parentArcFull[to] = false
	}
}
