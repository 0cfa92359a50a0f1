package search

import "slices"

// A segment is an unbroken run of a cycle, between two positions inclusive.
type segment struct {
	from, to, size int32
	depot          int32 // the place, or -1
	piece          int32 // or -1 until it is known
	next           int32 // the piece's next segment, or -1
}

// A piece is one of the new cycles. One that has been merged into another has size 0.
type piece struct {
	size, depot int32
	first       int32 // the head of its list of segments
}

// findPieces joins the segments into the new cycles. It reports false if one of those passes two
// different depots.
func (x *exchange) findPieces() bool {
	touched := x.cutSegments()
	x.cycleCount = x.cycles() - touched
	x.pieces = x.pieces[:0]
	x.clock.Spend(40 * len(x.breaks))
	for s := range int32(len(x.segments)) {
		if x.segments[s].piece >= 0 {
			continue
		}

		p := piece{depot: -1, first: -1}
		start := entering(x.order[x.segments[s].from])
		for e := start; x.segments[x.segmentAt[e]].piece < 0; e = x.nextSegmentEnd(e) {
			current := &x.segments[x.segmentAt[e]]
			if current.depot >= 0 && p.depot >= 0 && current.depot != p.depot {
				return false
			}
			current.piece = int32(len(x.pieces))
			current.next = p.first
			p.first = x.segmentAt[e]
			p.size += current.size
			p.depot = max(p.depot, current.depot)
		}
		x.pieces = append(x.pieces, p)
	}
	x.cycleCount += len(x.pieces)
	return true
}

// nextSegmentEnd goes through the segment that an end belongs to, and returns the end linked to its
// far side.
func (x *exchange) nextSegmentEnd(e end) end {
	s := &x.segments[x.segmentAt[e]]
	if e.leaves() {
		return x.mate[entering(x.order[s.from])]
	}
	return x.mate[leaving(x.order[s.to])]
}

// cutSegments lists the segments in the order of their last positions, and returns the number of
// cycles that they come from.
func (x *exchange) cutSegments() (touched int) {
	slices.Sort(x.breaks)
	x.segments = x.segments[:0]
	for i := 0; i < len(x.breaks); touched++ {
		c := x.cycle[x.breaks[i]]
		last := i
		for last+1 < len(x.breaks) && x.cycle[x.breaks[last+1]] == c {
			last++
		}

		// The first segment wraps round from the last break, and so holds the cycle's start.
		previous := x.breaks[last]
		depot := int32(-1)
		size := x.starts[c+1] - x.starts[c] - (previous - x.breaks[i])
		if start := x.order[x.starts[c]]; x.isDepot(start) {
			depot = x.place[start]
		}

		for ; i <= last; i++ {
			s := segment{from: x.after(previous), to: x.breaks[i], size: size, depot: depot, piece: -1}
			x.segmentAt[entering(x.order[s.from])] = int32(len(x.segments))
			x.segmentAt[leaving(x.order[s.to])] = int32(len(x.segments))
			x.segments = append(x.segments, s)
			previous = s.to
			depot = -1
			if i < last {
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

// firstSegmentEndingFrom returns the first segment that ends at or after a position.
func (x *exchange) firstSegmentEndingFrom(at int32) int {
	s, _ := slices.BinarySearchFunc(x.segments, at, func(s segment, at int32) int { return int(s.to - at) })
	return s
}

// markPiece marks a piece's nodes and returns them, valid until the next call.
func (x *exchange) markPiece(p int32) []int32 {
	x.stamp++
	if x.stamp < 0 {
		clear(x.mark)
		x.stamp = 1
	}

	nodes := x.scratch[:0]
	for s := x.pieces[p].first; s >= 0; s = x.segments[s].next {
		from, to := x.segments[s].from, x.segments[s].to
		if from > to {
			c := x.cycle[from]
			nodes = append(nodes, x.order[from:x.starts[c+1]]...)
			from = x.starts[c]
		}
		nodes = append(nodes, x.order[from:to+1]...)
	}
	for _, node := range nodes {
		x.mark[node] = x.stamp
	}
	x.scratch = nodes
	return nodes
}
