package search

import "slices"

// An orientedSegment is a segment on a new cycle, and whether that drives it backwards.
type orientedSegment struct {
	segment   int32
	backwards bool
}

// commit makes the exchange final. It does what tour.rebuildOrder would, several times faster, by
// moving whole segments and turning round only the smaller part of each cycle.
func (x *exchange) commit() {
	// Make each touched cycle's first node a segment of its own. Then no segment wraps round,
	// and any depot can begin a route.
	for _, at := range x.breaks {
		first := x.order[x.starts[x.cycle[at]]]
		x.breakAt(entering(first))
		x.breakAt(leaving(first))
	}
	x.cutSegments()

	// Untouched cycles are copied as they are.
	x.newOrder = x.newOrder[:0]
	x.newStarts = x.newStarts[:0]
	for c := range x.cycles() {
		if !x.broken[x.starts[c]] {
			x.newStarts = append(x.newStarts, int32(len(x.newOrder)))
			x.newOrder = append(x.newOrder, x.order[x.starts[c]:x.starts[c+1]]...)
		}
	}

	// New cycles with a depot are written first, so that each starts at its depot.
	for _, depotsOnly := range [2]bool{true, false} {
		for s, seg := range x.segments {
			if seg.piece < 0 && (!depotsOnly || x.isDepot(x.order[seg.from])) {
				x.writeCycle(x.orientCycle(int32(s)))
			}
		}
	}
	x.reset()

	x.newStarts = append(x.newStarts, x.nodes())
	x.order, x.newOrder = x.newOrder, x.order
	x.starts, x.newStarts = x.newStarts, x.starts
	for c := range int32(x.cycles()) {
		for at := x.starts[c]; at < x.starts[c+1]; at++ {
			x.position[x.order[at]] = at
			x.cycle[at] = c
		}
	}
	x.clock.Spend(2 * len(x.order))
}

// orientCycle lists the new cycle that begins with a segment, in the direction that turns fewer nodes.
func (x *exchange) orientCycle(first int32) []orientedSegment {
	oriented := x.oriented[:0]
	forwardSurplus := int32(0)
	start := entering(x.order[x.segments[first].from])
	for e := start; x.segments[x.segmentAt[e]].piece < 0; e = x.nextSegmentEnd(e) {
		s := &x.segments[x.segmentAt[e]]
		s.piece = first
		oriented = append(oriented, orientedSegment{segment: x.segmentAt[e], backwards: e.leaves()})
		if e.leaves() {
			forwardSurplus -= s.size
		} else {
			forwardSurplus += s.size
		}
	}

	if forwardSurplus < 0 {
		slices.Reverse(oriented[1:])
		for i := range oriented {
			oriented[i].backwards = !oriented[i].backwards
		}
	}
	x.oriented = oriented
	return oriented
}

// writeCycle appends a new cycle, as one route for each depot node on it.
func (x *exchange) writeCycle(oriented []orientedSegment) {
	for i, p := range oriented {
		s := x.segments[p.segment]
		at := len(x.newOrder)
		x.newOrder = append(x.newOrder, x.order[s.from:s.to+1]...)
		if p.backwards {
			x.reverse(x.newOrder[at:])
		}
		if i == 0 || x.isDepot(x.newOrder[at]) {
			if i > 0 {
				x.closeRoute(at)
			}
			x.newStarts = append(x.newStarts, int32(at))
		} else {
			e := leaving(x.newOrder[at-1])
			f := entering(x.newOrder[at])
			x.mate[e] = f
			x.mate[f] = e
		}
	}
	x.closeRoute(len(x.newOrder))
}

// closeRoute links the route being written, which ends before a position, back to its start.
func (x *exchange) closeRoute(at int) {
	x.join(leaving(x.newOrder[at-1]), entering(x.newOrder[x.newStarts[len(x.newStarts)-1]]))
}

// reverse turns a run of nodes round, with their links.
func (x *exchange) reverse(nodes []int32) {
	slices.Reverse(nodes)
	for _, node := range nodes {
		e, f := entering(node), leaving(node)
		before, after := x.mate[e], x.mate[f]
		x.mate[e] = after.opposite()
		x.mate[f] = before.opposite()
		x.length[e], x.length[f] = x.length[f], x.length[e]
	}
}
