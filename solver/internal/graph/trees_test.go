package graph

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func spans(n int, tree []Edge) bool {
	return len(tree) == n-1 && len(kruskal(NewDisjointSets[int](n), tree)) == n-1
}

// forEachTree enumerates the spanning trees among the edges.
func forEachTree(n int, edges []Edge, visit func([]Edge)) {
	var grow func(tree, rest []Edge, sets DisjointSets[int])
	grow = func(tree, rest []Edge, sets DisjointSets[int]) {
		if len(tree) == n-1 {
			visit(tree)
			return
		}
		for i, e := range rest {
			if sets.Find(e.U) != sets.Find(e.V) {
				joined := slices.Clone(sets)
				joined.Union(e.U, e.V)
				grow(append(tree, e), rest[i+1:], joined)
			}
		}
	}
	grow(nil, edges, NewDisjointSets[int](n))
}

func allEdges(g Complete) []Edge {
	var edges []Edge
	for u := range g.Places {
		for v := range u {
			edges = append(edges, Edge{U: u, V: v, Weight: g.Cost(u, v)})
		}
	}
	return edges
}

// checkForest requires that the forest is a spanning tree once its roots are joined to a hub.
func checkForest(t *testing.T, n int, f Forest) {
	t.Helper()
	tree := slices.Clone(f.Edges)
	for _, root := range f.Roots {
		tree = append(tree, Edge{U: n, V: root})
	}
	if !spans(n+1, tree) {
		t.Fatalf("%+v is no rooted forest on %d nodes", f, n)
	}
	stops := slices.Sorted(slices.Values(slices.Concat(f.Tours()...)))
	if !slices.Equal(stops, NewDisjointSets[int](n)) {
		t.Errorf("the tours of %+v stop at %v", f, stops)
	}
}

func TestSpanningTreeAgainstKruskal(t *testing.T) {
	forEachShape(t, 100, func(t *testing.T, rng *rand.Rand, s shape) {
		n := 1 + rng.IntN(20)
		g := randomGraph(rng, s, 0, 1+rng.IntN(n), n)
		tree := must(SpanningTree(t.Context(), g))
		if !spans(n, tree) || slices.ContainsFunc(tree, func(e Edge) bool { return e.Weight != g.Cost(e.U, e.V) }) {
			t.Errorf("%v is no spanning tree of the graph", tree)
		}
		checkCost(t, weight(g, tree), weight(g, kruskal(NewDisjointSets[int](n), byWeight(allEdges(g)))))
	})
}

func TestDegreeTreesAgainstAllTrees(t *testing.T) {
	forEachShape(t, 40, func(t *testing.T, rng *rand.Rand, s shape) {
		n := 1 + rng.IntN(6)
		g := randomGraph(rng, s, 1, 1+rng.IntN(n), n)
		withHub := Complete{Costs: g.Costs, Stride: g.Stride, Places: append(slices.Clone(g.Places), 0)}
		want := slices.Repeat([]float64{math.Inf(1)}, n+1)
		forEachTree(n+1, allEdges(withHub), func(tree []Edge) {
			degree := 0
			for _, e := range tree {
				degree += e.U / n
			}
			want[degree] = min(want[degree], weight(withHub, tree))
		})
		_, hubCost := nearestDepots(g, 1)
		trees := NewDegreeTrees(must(SpanningTree(t.Context(), g)), hubCost)
		for degree := 1; degree <= n; degree++ {
			forest := trees.Forest(degree)
			checkForest(t, n, forest)
			checkCost(t, coverCost(g, Cover{Forest: forest, Depots: make([]int, degree)}), want[degree])
			checkCost(t, want[trees.BestDegree(degree)], slices.Min(want[:degree+1]))
		}
	})
}

func coverCost(g Complete, c Cover) float64 {
	cost := weight(g, c.Edges)
	for i, root := range c.Roots {
		cost += g.row(c.Depots[i])[g.Places[root]]
	}
	return cost
}

// cheapestCover tries every way to give the depots their quotas of nodes, and completes each greedily.
func cheapestCover(g Complete, quota []int) float64 {
	hub := len(g.Places)
	edges := allEdges(g)
	for d := range quota {
		for v, place := range g.Places {
			edges = append(edges, Edge{U: hub, V: v, Weight: g.row(d)[place]})
		}
	}

	edges = byWeight(edges)
	var claim func(depot, made, from int, sets DisjointSets[int]) float64
	claim = func(depot, made, from int, sets DisjointSets[int]) (cost float64) {
		if depot == len(quota) {
			for _, e := range kruskal(sets, edges) {
				cost += e.Weight
			}
			return cost
		}
		if made == quota[depot] {
			return claim(depot+1, 0, 0, sets)
		}
		cost = math.Inf(1)
		for v := from; v < hub; v++ {
			if joined := slices.Clone(sets); joined.Union(hub, v) {
				cost = min(cost, g.row(depot)[g.Places[v]]+claim(depot, made+1, v+1, joined))
			}
		}
		return cost
	}
	return claim(0, 0, 0, NewDisjointSets[int](hub+1))
}

func TestDepotCoverAgainstBruteForce(t *testing.T) {
	forEachShape(t, 150, func(t *testing.T, rng *rand.Rand, s shape) {
		n := 1 + rng.IntN(9)
		quota := make([]int, 1+rng.IntN(4))
		for range rng.IntN(min(n, 6) + 1) {
			quota[rng.IntN(len(quota))]++
		}
		g := randomGraph(rng, s, len(quota), 1+rng.IntN(n), n)
		cover := must(DepotCover(t.Context(), g, quota))
		checkForest(t, n, cover.Forest)
		checkCost(t, coverCost(g, cover), cheapestCover(g, quota))
		for _, depot := range cover.Depots {
			quota[depot]--
		}
		if slices.Max(quota) > 0 {
			t.Errorf("the depots still lack %v trees", quota)
		}
	})
}

func TestEulerTourTakesEveryEdgeOnce(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		n := 1 + rng.IntN(8)
		left := map[arc]int{}
		var edges []Edge
		for at, steps := 0, rng.IntN(20); steps >= 0; steps-- {
			next := rng.IntN(n) * min(steps, 1)
			left[arc{min(at, next), max(at, next)}]++
			edges = append(edges, Edge{U: at, V: next})
			at = next
		}

		rng.Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
		tour := EulerTour(n, edges, 0)
		if len(tour) != len(edges)+1 || tour[0] != 0 || tour[len(edges)] != 0 {
			t.Fatalf("%v is no closed walk over %v", tour, edges)
		}

		for i, v := range tour[1:] {
			key := arc{min(tour[i], v), max(tour[i], v)}
			left[key]--
			if left[key] < 0 {
				t.Fatalf("%v takes %v too often for %v", tour, key, edges)
			}
		}
	}
}

func TestRepresentatives(t *testing.T) {
	// The third set displaces the first, which displaces the second. Nothing is left for the fourth.
	got := Representatives([][]int{{0, 1}, {1, 2}, {0, 0}, {0, 1}}, 3)
	if want := []int{1, 2, 0, -1}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func BenchmarkDepotCover(b *testing.B) {
	for _, c := range []struct{ depots, each, sites, nodes int }{
		{10, 1, 1000, 3000},
		{10, 100, 4000, 15000},
		{1000, 1, 4000, 15000},
	} {
		b.Run(fmt.Sprintf("%+v", c), func(b *testing.B) {
			g := randomGraph(rand.New(rand.NewPCG(1, 1)), shapes[0], c.depots, c.sites, c.nodes)
			for b.Loop() {
				must(DepotCover(b.Context(), g, slices.Repeat([]int{c.each}, c.depots)))
			}
		})
	}
}
