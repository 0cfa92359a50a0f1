package search

import "math"

const (
	// patchCandidates is how many candidates of each end a patch tries.
	patchCandidates = 6
	// maxSpliceSize is the largest piece that a descent tries to splice in at a shared site.
	maxSpliceSize = 40
	// maxPatchChoices is the most cycles for which cheapestPatchOfAny is used.
	maxPatchChoices = 40
)

// A patch merges a piece into another cycle by a 2-opt move (Karp's patching). It links an end inside
// the piece to one outside, and their former mates to each other.
type patch struct {
	piece           int32
	inside, outside end
	cost            float64
}

// smallestSubtour returns the smallest piece that cannot stay a route of its own, or -1.
func (x *exchange) smallestSubtour() int32 {
	smallest := int32(-1)
	if x.in.Depots == 0 && x.cycleCount <= len(x.in.Vehicles) {
		return smallest
	}
	for i, p := range x.pieces {
		if p.size > 0 && p.depot < 0 && (smallest < 0 || p.size < x.pieces[smallest].size) {
			smallest = int32(i)
		}
	}
	return smallest
}

// enoughRoutes reports whether a depotless fleet that must all go out has a cycle for each vehicle.
func (x *exchange) enoughRoutes() bool {
	return x.in.Depots > 0 || !x.in.UseAll || x.cycleCount == len(x.in.Vehicles)
}

// spliceSubtours reports whether the exchange gives a plan once its small subtours have been spliced,
// at no cost, into cycles that share a site with them.
func (x *exchange) spliceSubtours() bool {
	if !x.findPieces() {
		return false
	}

	for p := x.smallestSubtour(); p >= 0; p = x.smallestSubtour() {
		if !x.hasCopies || x.pieces[p].size > maxSpliceSize {
			return false
		}
		best := x.cheapestPatch(p, 0)
		if math.IsInf(best.cost, 1) {
			return false
		}
		x.applyPatch(best)
	}
	return x.enoughRoutes()
}

// patchSubtours merges every subtour by the cheapest patch it finds, and reports whether that gives a
// plan.
func (x *exchange) patchSubtours() bool {
	if x.in.DepotlessFleet() && x.cycles() <= maxPatchChoices {
		x.touchAll()
	}
	if !x.findPieces() {
		return false
	}

	for p := x.smallestSubtour(); p >= 0; p = x.smallestSubtour() {
		best := x.cheapestPatch(p, patchCandidates)
		if x.in.DepotlessFleet() && x.cycleCount <= maxPatchChoices {
			best = x.cheapestPatchOfAny(best)
		}
		if math.IsInf(best.cost, 1) {
			best = x.distantPatch(p)
		}
		x.applyPatch(best)
	}
	return x.enoughRoutes()
}

// touchAll makes every cycle a piece, so that any of them can be treated as a subtour.
func (x *exchange) touchAll() {
	for _, start := range x.starts[:x.cycles()] {
		x.breakAt(entering(x.order[start]))
	}
}

// cheapestPatchOfAny returns the cheapest of a given patch and those of the other pieces, for a
// depotless fleet, where any cycle may be merged away. The largest piece is skipped: a patch that
// involves it is found from its other side.
func (x *exchange) cheapestPatchOfAny(best patch) patch {
	largest := int32(0)
	tried := best.piece
	for p := range int32(len(x.pieces)) {
		if x.pieces[p].size > x.pieces[largest].size {
			largest = p
		}
	}

	for p := range int32(len(x.pieces)) {
		if p != largest && p != tried && x.pieces[p].size > 0 {
			if other := x.cheapestPatch(p, patchCandidates); other.cost < best.cost {
				best = other
			}
		}
	}
	return best
}

// cheapestPatch returns the cheapest patch that it finds for a piece, with cost +Inf if none. It first
// looks for a site that the piece shares with another cycle, where a patch is free. Then it tries so
// many candidates from every end.
func (x *exchange) cheapestPatch(p int32, candidates int) patch {
	best := patch{piece: p, cost: math.Inf(1)}
	nodes := x.markPiece(p)
	if x.hasCopies {
		for _, node := range nodes {
			e := leaving(node)
			x.tryPatches(&best, x.mate[e], candidate{place: x.place[node], cost: x.length[e]})
			if best.cost <= 0 {
				return best
			}
		}
	}

	x.clock.Spend(len(nodes) * (10 + 8*candidates))
	for _, node := range nodes {
		for e := entering(node); e <= leaving(node); e++ {
			near := x.near[e&1][x.place[node]]
			for _, c := range near[:min(candidates, len(near))] {
				x.tryPatches(&best, e, c)
			}
		}
	}
	return best
}

// tryPatches lowers best by the patches that link e, in the marked piece, to the candidate's nodes
// outside it.
func (x *exchange) tryPatches(best *patch, e end, c candidate) {
	from, to, step := x.partners(e, c.place)
	for f := from; f < to; f += step {
		if x.mark[f.node()] == x.stamp {
			continue
		}
		if cost := c.cost - x.length[e] - x.length[f]; cost < best.cost {
			cost += x.linkCost(x.mate[e], x.mate[f])
			if cost < best.cost {
				best.inside = e
				best.outside = f
				best.cost = cost
			}
		}
	}
}

// distantPatch is the fallback for a piece whose candidates all lie within it. It tries a few of its
// nodes against all others.
func (x *exchange) distantPatch(p int32) patch {
	const probes = 8
	best := patch{piece: p, cost: math.Inf(1)}
	nodes := x.markPiece(p)
	for i := 0; i < len(nodes); i += 1 + len(nodes)/probes {
		e := leaving(nodes[i])
		for f := entering(0); f < entering(x.nodes()); f++ {
			if x.mark[f.node()] == x.stamp || f.leaves() && !x.in.Symmetric {
				continue
			}
			cost := x.linkCost(e, f) + x.linkCost(x.mate[e], x.mate[f]) - x.length[e] - x.length[f]
			if cost < best.cost {
				best.inside = e
				best.outside = f
				best.cost = cost
			}
		}
		x.clock.Spend(10 * int(x.nodes()))
	}
	return best
}

func (x *exchange) applyPatch(p patch) {
	target := x.pieceOf(p.outside.node())
	merged := &x.pieces[p.piece]
	e, f := x.mate[p.inside], x.mate[p.outside]
	x.link(p.inside, p.outside)
	x.link(e, f)

	// Move the segments to the target piece. If the target is an untouched cycle, it is a route
	// already and is never searched, so it keeps no list of them.
	for s := merged.first; s >= 0; {
		moved := &x.segments[s]
		following := moved.next
		moved.piece = target
		if target >= 0 {
			moved.next = x.pieces[target].first
			x.pieces[target].first = s
		}
		s = following
	}
	if target >= 0 {
		x.pieces[target].size += merged.size
	}
	merged.size = 0
	x.cycleCount--
}
