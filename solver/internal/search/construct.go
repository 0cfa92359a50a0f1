package search

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"rounds/solver/internal/graph"
	"rounds/solver/internal/model"
)

// A builder makes tours by rounding a solution of the relaxation at random, linking the ends that
// are left greedily, and patching the cycles together.
type builder struct {
	*exchange
	random *rand.Rand
	free   [][]end                   // by port
	linked graph.DisjointSets[int32] // of places
}

func (s *space) newBuilder(random *rand.Rand) *builder {
	return &builder{exchange: s.newExchange(), random: random, free: make([][]end, 2*s.in.N)}
}

// build fills the tour. It leaves out the given share of the flows, and blurs costs by as much.
func (b *builder) build(t *tour, flows []model.Flow, noise float64) {
	b.tour, b.linked = t, graph.NewDisjointSets[int32](t.in.N)
	for e := entering(0); e < entering(b.nodes()); e++ {
		b.free[b.port(e)] = append(b.free[b.port(e)], e)
	}
	b.roundFlows(flows, noise)
	b.linkCandidates(noise)
	b.linkRest()
	b.rebuildOrder()
	b.touchAll()
	b.patchSubtours()
	b.commit()
	for b.in.Depots == 0 && b.in.UseAll && b.cycles() < len(b.in.Vehicles) {
		b.splitOffRoute()
	}
	b.clock.Spend(300 * int(b.nodes()))
}

// addLeg links a free end of each place, and reports whether there were two.
func (b *builder) addLeg(from, to int32) bool {
	out, in := b.portAt(from, true), b.portAt(to, false)
	if len(b.free[out]) == 0 || len(b.free[in]) == 0 || out == in && len(b.free[out]) < 2 {
		return false
	}
	b.join(b.takeFreeEnd(out), b.takeFreeEnd(in))
	b.linked.Union(from, to)
	return true
}

// takeFreeEnd removes a random free end, so that builds pair up the legs at a place differently.
func (b *builder) takeFreeEnd(port int32) end {
	ends := b.free[port]
	i, last := b.random.IntN(len(ends)), len(ends)-1
	ends[i], ends[last] = ends[last], ends[i]
	b.free[port] = ends[:last]
	return ends[last]
}

// roundFlows keeps the whole parts of the flows, then takes fractional ones, the larger likelier first.
func (b *builder) roundFlows(flows []model.Flow, noise float64) {
	var fractional []rankedLeg
	for _, f := range flows {
		if b.random.Float64() < noise {
			continue
		}
		for range f.Whole {
			if !b.addLeg(int32(f.From), int32(f.To)) {
				break
			}
		}
		if f.Fraction > 0 {
			fractional = append(fractional, rankedLeg{int32(f.From), int32(f.To), b.random.ExpFloat64() / f.Fraction})
		}
	}
	b.addGreedily(fractional)
}

// A rankedLeg is a leg to drive if its ends are still free when its turn comes.
type rankedLeg struct {
	from, to int32
	rank     float64
}

// addGreedily goes through the wishes twice: first those that connect something, then those of places
// that are passed often enough to afford a detour.
func (b *builder) addGreedily(legs []rankedLeg) {
	slices.SortFunc(legs, func(v, w rankedLeg) int { return cmp.Compare(v.rank, w.rank) })
	rest := legs[:0]
	for _, w := range legs {
		if b.linked.Find(w.from) != b.linked.Find(w.to) {
			b.addLeg(w.from, w.to)
		} else if b.first[w.from+1]-b.first[w.from] > 1 || b.first[w.to+1]-b.first[w.to] > 1 {
			rest = append(rest, w)
		}
	}
	for _, w := range rest {
		b.addLeg(w.from, w.to)
	}
}

func (b *builder) linkCandidates(noise float64) {
	var legs []rankedLeg
	for p := range int32(b.in.N) {
		if len(b.free[b.portAt(p, true)]) == 0 {
			continue
		}
		for _, c := range b.near[1][p] {
			if len(b.free[b.portAt(c.place, false)]) > 0 {
				legs = append(legs, rankedLeg{p, c.place, c.cost * (1 + 4*noise*b.random.Float64())})
			}
		}
	}
	b.addGreedily(legs)
}

// linkRest links each end that is still free to the nearest other one.
func (b *builder) linkRest() {
	var open []int32
	for _, p := range b.random.Perm(b.in.N) {
		if len(b.free[b.portAt(int32(p), true)])+len(b.free[p]) > 0 {
			open = append(open, int32(p))
		}
	}
	for _, from := range open {
		for out := b.portAt(from, true); len(b.free[out]) > 0; {
			nearest, least := from, math.Inf(1)
			for _, to := range open {
				if ends := len(b.free[to]); ends > 1 || ends == 1 && to != out {
					if cost := b.cost(from, to); cost < least {
						nearest, least = to, cost
					}
				}
			}
			b.addLeg(from, nearest)
			b.clock.Spend(3 * len(open))
		}
	}
}

// splitOffRoute makes a route of the one or two visits that are cheapest to take off another.
func (b *builder) splitOffRoute() {
	var first, last end
	least := math.Inf(1)
	for at, node := range b.order {
		c, tail := b.cycle[at], node
		for size := int32(1); size <= 2 && size < b.starts[c+1]-b.starts[c]; size++ {
			e, f := entering(node), leaving(tail)
			if cost := b.linkCost(f, e) + b.linkCost(b.mate[e], b.mate[f]) - b.length[e] - b.length[f]; cost < least {
				first, last, least = e, f, cost
			}
			tail = b.mate[f].node()
		}
	}
	b.join(b.mate[first], b.mate[last])
	b.join(last, first)
	b.rebuildOrder()
}
