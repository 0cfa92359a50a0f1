package relax

import (
	"slices"

	"rounds/solver/internal/graph"
)

// zeroFlow is the amount of flow that counts as none.
const zeroFlow = 1e-7

// A edge joins two nodes of a network.
type edge struct {
	u, v  int32
	value float64
}

// A supportGraph is a solution seen as an undirected graph, in which a node may stand for several.
type supportGraph struct {
	members  [][]int32 // by node: the LP's nodes that it stands for
	edges    []edge    // at most one per pair, and no loops
	incident [][]int32 // by node: its links
	degree   []float64
}

// support returns the last solution as a network. Its node 0, the root, stands for all depots or
// the hub, so that every plan is a connected graph with even degrees. Without either it is a site.
func (lp *LP) support() *supportGraph {
	whole := &supportGraph{members: make([][]int32, lp.in.N)}
	if lp.in.DepotlessFleet() {
		whole.members = append(whole.members, nil)
	}
	for v := range whole.members {
		whole.members[v] = []int32{int32(v)}
	}
	for j, c := range lp.columns {
		if x := lp.value(j); x > zeroFlow {
			whole.edges = append(whole.edges, edge{c.from, c.to, min(x, maxClpCount)})
		}
	}
	groups := graph.NewDisjointSets[int32](len(whole.members))
	for d := range int32(lp.in.Depots) {
		groups.Union(0, d)
	}
	root := int32(0)
	if lp.in.DepotlessFleet() {
		root = lp.hub
	}
	lp.clock.Spend(1000 * lp.in.N)
	return whole.contract(groups, root)
}

// contract returns the network with each group as one node, and the root's group as node 0.
func (g *supportGraph) contract(groups graph.DisjointSets[int32], root int32) *supportGraph {
	name := slices.Repeat([]int32{-1}, len(g.members))
	name[groups.Find(root)] = 0
	small := &supportGraph{members: [][]int32{nil}}
	for v, members := range g.members {
		group := groups.Find(int32(v))
		if name[group] < 0 {
			name[group] = int32(len(small.members))
			small.members = append(small.members, nil)
		}
		small.members[name[group]] = append(small.members[name[group]], members...)
	}
	small.incident, small.degree = make([][]int32, len(small.members)), make([]float64, len(small.members))
	for _, l := range g.edges {
		if u, v := name[groups.Find(l.u)], name[groups.Find(l.v)]; u != v {
			small.connect(u, v, l.value)
		}
	}
	return small
}

func (g *supportGraph) connect(u, v int32, value float64) {
	g.degree[u] += value
	g.degree[v] += value
	if len(g.incident[u]) > len(g.incident[v]) {
		u, v = v, u
	}
	for _, e := range g.incident[u] {
		if g.otherEnd(e, u) == v {
			g.edges[e].value += value
			return
		}
	}
	e := int32(len(g.edges))
	g.edges, g.incident[u], g.incident[v] = append(g.edges, edge{u, v, value}), append(g.incident[u], e), append(g.incident[v], e)
}

// otherEnd returns the end of a link that is not v.
func (g *supportGraph) otherEnd(e, v int32) int32 { return g.edges[e].u + g.edges[e].v - v }

// expand returns the LP's nodes that some nodes stand for.
func (g *supportGraph) expand(nodes ...int32) []int32 {
	var set []int32
	for _, v := range nodes {
		set = append(set, g.members[v]...)
	}
	return set
}

// A maxFlow finds minimum cuts between one node and a set of sinks, by shortest augmenting paths.
type maxFlow struct {
	*supportGraph
	sink    []bool
	flow    []float64 // by link, from its u to its v
	used    []int32   // the links with flow
	arrival []int32   // by node: the link by which the search reached it
	seen    []int
	stamp   int
	reached []int32
}

// newMaxFlow starts with the root as the only sink.
func newMaxFlow(g *supportGraph) *maxFlow {
	size := len(g.members)
	f := &maxFlow{supportGraph: g, sink: make([]bool, size), flow: make([]float64, len(g.edges)), arrival: make([]int32, size), seen: make([]int, size)}
	f.sink[0] = true
	return f
}

// minCutBelow returns the source's side of a minimum cut if that is below the limit, or else nil.
// The result is valid until the next call.
func (f *maxFlow) minCutBelow(source int32, limit float64) []int32 {
	for _, e := range f.used {
		f.flow[e] = 0
	}
	f.used = f.used[:0]
	for total := 0.0; total < limit; {
		end := f.augmentingPath(source)
		if end < 0 {
			return f.reached
		}
		push := limit
		for v := end; v != source; v = f.otherEnd(f.arrival[v], v) {
			push = min(push, f.residualInto(f.arrival[v], v))
		}
		for v := end; v != source; v = f.otherEnd(f.arrival[v], v) {
			e := f.arrival[v]
			if f.used = append(f.used, e); v == f.edges[e].v {
				f.flow[e] += push
			} else {
				f.flow[e] -= push
			}
		}
		total += push
	}
	return nil
}

func (f *maxFlow) residualInto(e, v int32) float64 {
	if v == f.edges[e].v {
		return f.edges[e].value - f.flow[e]
	}
	return f.edges[e].value + f.flow[e]
}

func (f *maxFlow) augmentingPath(source int32) int32 {
	f.stamp++
	f.seen[source], f.reached = f.stamp, append(f.reached[:0], source)
	for i := 0; i < len(f.reached); i++ {
		u := f.reached[i]
		for _, e := range f.incident[u] {
			v := f.otherEnd(e, u)
			if f.seen[v] == f.stamp || f.residualInto(e, v) <= zeroFlow {
				continue
			}
			if f.arrival[v] = e; f.sink[v] {
				return v
			}
			f.seen[v], f.reached = f.stamp, append(f.reached, v)
		}
	}
	return -1
}
