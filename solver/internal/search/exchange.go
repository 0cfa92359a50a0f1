package search

import "slices"

// An exchange relinks some ends of a tour on trial. It works out the new cycles from the stretches
// between the broken links, in time that depends on their number and not on the tour's size.
// Until commit or undo, only the tour's mate and length are current.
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
	segmentAt []int32 // by end, for the ends of stretches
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

// A segment is an unbroken run of a cycle, between two positions inclusive.
type segment struct {
	from, to, size int32
	depot          int32 // the place, or -1
	piece          int32
	next           int32 // the piece's next stretch, or -1
}

// A piece is one of the new cycles. One that has been merged into another has size 0.
type piece struct {
	size, depot int32
	first       int32 // stretch
}

func (s *space) newExchange() *exchange {
	n := s.nodes()
	return &exchange{broken: make([]bool, n), segmentAt: make([]int32, 2*n), mark: make([]int32, n)}
}

// link joins two ends. Their former mates must be relinked too before the exchange is traced.
func (x *exchange) link(e, f end) {
	x.log = append(x.log, relink{[2]end{e, f}, [2]end{x.mate[e], x.mate[f]}, [2]float64{x.length[e], x.length[f]}})
	old := (x.length[e] + x.length[f]) / 2 // each broken link is met at both its ends
	x.breakAt(e)
	x.breakAt(f)
	x.join(e, f)
	x.gain += old - x.length[e]
	x.removed += old
}

func (x *exchange) breakAt(e end) {
	at := x.position[e.node()]
	if !e.leaves() {
		at = x.before(at)
	}
	if !x.broken[at] {
		x.broken[at], x.breaks = true, append(x.breaks, at)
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

func (x *exchange) undo() {
	for _, r := range slices.Backward(x.log) {
		for i, e := range r.ends {
			x.mate[e], x.length[e] = r.mates[i], r.lengths[i]
		}
	}
	x.reset()
}

func (x *exchange) reset() {
	for _, at := range x.breaks {
		x.broken[at] = false
	}
	x.log, x.breaks, x.gain, x.removed = x.log[:0], x.breaks[:0], 0, 0
}

// findPieces finds the pieces. It reports false if one of them joins two different depots.
func (x *exchange) findPieces() bool {
	x.cycleCount = x.cycles() - x.cutSegments()
	x.pieces = x.pieces[:0]
	x.clock.Spend(40 * len(x.breaks))
	for s := range int32(len(x.segments)) {
		if x.segments[s].piece >= 0 {
			continue
		}
		p := piece{depot: -1, first: -1}
		for e := entering(x.order[x.segments[s].from]); x.segments[x.segmentAt[e]].piece < 0; e = x.nextSegmentEnd(e) {
			current := &x.segments[x.segmentAt[e]]
			if current.depot >= 0 && p.depot >= 0 && current.depot != p.depot {
				return false
			}
			current.piece, current.next, p.first = int32(len(x.pieces)), p.first, x.segmentAt[e]
			p.size, p.depot = p.size+current.size, max(p.depot, current.depot)
		}
		x.pieces = append(x.pieces, p)
	}
	x.cycleCount += len(x.pieces)
	return true
}

// nextSegmentEnd goes through the stretch that an end belongs to, and returns the end linked to its far side.
func (x *exchange) nextSegmentEnd(e end) end {
	s := &x.segments[x.segmentAt[e]]
	if e.leaves() {
		return x.mate[entering(x.order[s.from])]
	}
	return x.mate[leaving(x.order[s.to])]
}

// cutSegments lists the stretches in the order of their last positions, and returns the number of
// cycles that they come from.
func (x *exchange) cutSegments() (touched int) {
	slices.Sort(x.breaks)
	x.segments = x.segments[:0]
	for i := 0; i < len(x.breaks); touched++ {
		c, last := x.cycle[x.breaks[i]], i
		for last+1 < len(x.breaks) && x.cycle[x.breaks[last+1]] == c {
			last++
		}
		// The first stretch wraps round from the last break, and so holds the cycle's start.
		previous, depot := x.breaks[last], int32(-1)
		size := x.starts[c+1] - x.starts[c] - (previous - x.breaks[i])
		if start := x.order[x.starts[c]]; x.isDepot(start) {
			depot = x.place[start]
		}
		for ; i <= last; i++ {
			s := segment{from: x.after(previous), to: x.breaks[i], size: size, depot: depot, piece: -1}
			x.segmentAt[entering(x.order[s.from])], x.segmentAt[leaving(x.order[s.to])] = int32(len(x.segments)), int32(len(x.segments))
			x.segments = append(x.segments, s)
			if previous, depot = s.to, -1; i < last {
				size = x.breaks[i+1] - previous
			}
		}
	}
	return touched
}

// pieceOf returns the piece that holds a node, or -1 if its cycle is untouched.
func (x *exchange) pieceOf(node int32) int32 {
	at := x.position[node]
	s := x.firstSegmentEndingFrom(at)
	if s == len(x.segments) || x.cycle[x.segments[s].to] != x.cycle[at] {
		s = x.firstSegmentEndingFrom(x.starts[x.cycle[at]]) // past the cycle's last break
	}
	if s == len(x.segments) || x.cycle[x.segments[s].to] != x.cycle[at] {
		return -1
	}
	return x.segments[s].piece
}

func (x *exchange) firstSegmentEndingFrom(at int32) int {
	s, _ := slices.BinarySearchFunc(x.segments, at, func(s segment, at int32) int { return int(s.to - at) })
	return s
}

// markPiece marks a piece's nodes and returns them, valid until the next call.
func (x *exchange) markPiece(p int32) []int32 {
	if x.stamp++; x.stamp < 0 {
		clear(x.mark)
		x.stamp = 1
	}
	nodes := x.scratch[:0]
	for s := x.pieces[p].first; s >= 0; s = x.segments[s].next {
		from, to := x.segments[s].from, x.segments[s].to
		if from > to {
			c := x.cycle[from]
			nodes, from = append(nodes, x.order[from:x.starts[c+1]]...), x.starts[c]
		}
		nodes = append(nodes, x.order[from:to+1]...)
	}
	for _, node := range nodes {
		x.mark[node] = x.stamp
	}
	x.scratch = nodes
	return nodes
}
