package search

import "slices"

// An exchange is a k-opt move on trial: it relinks some ends of a tour. It works out the new cycles
// from the segments between the broken links, in time that depends on their number and not on the
// tour's size. Until commit or undo, only the tour's mate and length are current.
type exchange struct {
	*tour
	// gain is by how much the tour has become cheaper.
	gain float64
	// removed sums the costs of the broken links, which sets the scale of rounding error.
	removed float64
	log     []relink

	breaks []int32 // positions whose link to the next is broken
	broken []bool  // by position

	segments  []segment
	segmentAt []int32 // by end, for the ends of segments
	pieces    []piece
	// cycleCount is the number of cycles, touched or not.
	cycleCount int

	mark    []int32 // by node: equal to stamp while it is in the piece being patched
	stamp   int32
	scratch []int32

	// Scratch space for commit.
	newOrder, newStarts []int32
	oriented            []orientedSegment
}

// A relink is a new link, and what its ends were linked to.
type relink struct {
	ends, mates [2]end
	lengths     [2]float64
}

func (s *space) newExchange() *exchange {
	n := s.nodes()
	return &exchange{broken: make([]bool, n), segmentAt: make([]int32, 2*n), mark: make([]int32, n)}
}

// link joins two ends. Their former mates must be relinked too before findPieces runs.
func (x *exchange) link(e, f end) {
	x.log = append(x.log, relink{
		ends:    [2]end{e, f},
		mates:   [2]end{x.mate[e], x.mate[f]},
		lengths: [2]float64{x.length[e], x.length[f]},
	})
	old := (x.length[e] + x.length[f]) / 2 // each broken link is met at both its ends
	x.breakAt(e)
	x.breakAt(f)
	x.join(e, f)
	x.gain += old - x.length[e]
	x.removed += old
}

// breakAt marks the link at an end as broken.
func (x *exchange) breakAt(e end) {
	at := x.position[e.node()]
	if !e.leaves() {
		at = x.before(at)
	}
	if !x.broken[at] {
		x.broken[at] = true
		x.breaks = append(x.breaks, at)
	}
}

// applyAlternating applies an alternating cycle: it breaks the links ends[0]–ends[1], ends[2]–ends[3], …
// and makes ends[1]–ends[2], …, and from the last back to ends[0].
func (x *exchange) applyAlternating(ends []end) {
	for i := 1; i < len(ends); i += 2 {
		x.link(ends[i], ends[(i+1)%len(ends)])
	}
}

// gainTolerance is the share of the broken links' cost that a gain must exceed to be no rounding error.
const gainTolerance = 1e-12

func (x *exchange) improves() bool { return x.gain > gainTolerance*x.removed }

// undo restores the tour's links.
func (x *exchange) undo() {
	for _, r := range slices.Backward(x.log) {
		for i, e := range r.ends {
			x.mate[e] = r.mates[i]
			x.length[e] = r.lengths[i]
		}
	}
	x.reset()
}

// reset empties the exchange, and leaves the links as they are.
func (x *exchange) reset() {
	for _, at := range x.breaks {
		x.broken[at] = false
	}
	x.log = x.log[:0]
	x.breaks = x.breaks[:0]
	x.gain = 0
	x.removed = 0
}
