package relax

// A maxFlow finds minimum cuts between one node and a set of sinks, by shortest augmenting paths
// (Edmonds and Karp).
type maxFlow struct {
	*supportGraph
	sink    []bool
	flow    []float64 // by edge, from its u to its v
	used    []int32   // the edges with flow
	arrival []int32   // by node: the edge by which the search reached it
	seen    []int
	stamp   int
	reached []int32
}

// newMaxFlow starts with the root as the only sink.
func newMaxFlow(g *supportGraph) *maxFlow {
	size := len(g.members)
	f := &maxFlow{
		supportGraph: g,
		sink:         make([]bool, size),
		flow:         make([]float64, len(g.edges)),
		arrival:      make([]int32, size),
		seen:         make([]int, size),
	}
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
			f.used = append(f.used, e)
			if v == f.edges[e].v {
				f.flow[e] += push
			} else {
				f.flow[e] -= push
			}
		}
		total += push
	}
	return nil
}

// residualInto returns an edge's residual capacity towards its end v.
func (f *maxFlow) residualInto(e, v int32) float64 {
	if v == f.edges[e].v {
		return f.edges[e].value - f.flow[e]
	}
	return f.edges[e].value + f.flow[e]
}

// augmentingPath searches the residual graph breadth first. It returns the sink that it reaches, with
// the path in arrival, or -1, with the source's side of a minimum cut in reached.
func (f *maxFlow) augmentingPath(source int32) int32 {
	f.stamp++
	f.seen[source] = f.stamp
	f.reached = append(f.reached[:0], source)
	for i := 0; i < len(f.reached); i++ {
		u := f.reached[i]
		for _, e := range f.incident[u] {
			v := f.otherEnd(e, u)
			if f.seen[v] == f.stamp || f.residualInto(e, v) <= zeroFlow {
				continue
			}
			f.arrival[v] = e
			if f.sink[v] {
				return v
			}
			f.seen[v] = f.stamp
			f.reached = append(f.reached, v)
		}
	}
	return -1
}
