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

// build fills the tour. Noise, from 0 to 1, is the share of the flows that it leaves out, and the
// strength with which it perturbs costs.
func (b *builder) build(t *tour, flows []model.Flow, noise float64) {
	b.tour = t
	b.linked = graph.NewDisjointSets[int32](t.in.N)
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
	e := b.takeFreeEnd(out)
	f := b.takeFreeEnd(in)
	b.join(e, f)
	b.linked.Union(from, to)
	return true
}

// takeFreeEnd removes a random free end, so that builds pair up the legs at a place differently.
func (b *builder) takeFreeEnd(port int32) end {
	ends := b.free[port]
	i := b.random.IntN(len(ends))
	last := len(ends) - 1
	ends[i], ends[last] = ends[last], ends[i]
	b.free[port] = ends[:last]
	return ends[last]
}

// roundFlows is randomised rounding. It adds the whole parts of the flows, and then the fractional
// ones in a random order in which larger fractions tend to come first.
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
			rank := b.random.ExpFloat64() / f.Fraction
			fractional = append(fractional, rankedLeg{from: int32(f.From), to: int32(f.To), rank: rank})
		}
	}
	b.addGreedily(fractional)
}

// A rankedLeg is a leg for addGreedily. Lower ranks go first.
type rankedLeg struct {
	from, to int32
	rank     float64
}

// addGreedily adds legs by rising rank while their ends are free. A leg that would close a cycle
// waits for a second pass, and is added only if one of its places has several nodes, since the
// cycle can then be spliced in at no cost.
func (b *builder) addGreedily(legs []rankedLeg) {
	slices.SortFunc(legs, func(k, l rankedLeg) int { return cmp.Compare(k.rank, l.rank) })
	closing := legs[:0]
	for _, l := range legs {
		if b.linked.Find(l.from) != b.linked.Find(l.to) {
			b.addLeg(l.from, l.to)
		} else if b.copies(l.from) > 1 || b.copies(l.to) > 1 {
			closing = append(closing, l)
		}
	}
	for _, l := range closing {
		b.addLeg(l.from, l.to)
	}
}

// linkCandidates is the greedy edge heuristic on the candidate legs, with perturbed costs.
func (b *builder) linkCandidates(noise float64) {
	var legs []rankedLeg
	for p := range int32(b.in.N) {
		if len(b.free[b.portAt(p, true)]) == 0 {
			continue
		}
		for _, c := range b.near[1][p] {
			if len(b.free[b.portAt(c.place, false)]) > 0 {
				perturbed := c.cost * (1 + 4*noise*b.random.Float64())
				legs = append(legs, rankedLeg{from: p, to: c.place, rank: perturbed})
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
			nearest := from
			least := math.Inf(1)
			for _, to := range open {
				if ends := len(b.free[to]); ends > 1 || ends == 1 && to != out {
					if cost := b.cost(from, to); cost < least {
						nearest = to
						least = cost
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
			cost := b.linkCost(f, e) + b.linkCost(b.mate[e], b.mate[f]) - b.length[e] - b.length[f]
			if cost < least {
				first = e
				last = f
				least = cost
			}
			tail = b.mate[f].node()
		}
	}
	b.join(b.mate[first], b.mate[last])
	b.join(last, first)
	b.rebuildOrder()
}
