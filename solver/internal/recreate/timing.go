package recreate

import (
	"slices"

	"rounds/solver/internal/model"
)

// The values of timing.outdated that are no node.
const (
	nowhere    = -1
	everywhere = -2
)

// A timing holds the segments of the routes. They are worked out when they are next needed.
type timing struct {
	// slots is by node.
	slots journaled[slot]
	// windows holds, by site, the times at which the search may put its visits.
	windows [][]model.Window

	// By node: its route from the depot up to it, its route from it to the end, and its place in the
	// route. At a depot, these are the segments of leaving and of returning.
	prefix, suffix []segment
	position       []int32
	// outdated is by route: the one node at which it has changed, or nowhere, or everywhere.
	outdated []int32
}

func newTiming(s *state) *timing {
	nodes := len(s.nodes.at)
	t := &timing{
		slots:    newJournaled(make([]slot, nodes)),
		windows:  make([][]model.Window, s.in.N),
		prefix:   make([]segment, nodes),
		suffix:   make([]segment, nodes),
		position: make([]int32, nodes),
		outdated: slices.Repeat([]int32{nowhere}, len(s.routes.at)),
	}
	for route, shift := range s.in.Shifts {
		t.prefix[route] = stop(shift.Opens, shift.Closes, 0)
		t.suffix[route] = t.prefix[route]
	}

	workday := s.in.Workday()
	for site := s.in.Depots; site < s.in.N; site++ {
		t.windows[site] = viableWindows(s.in, site, workday)
	}
	return t
}

func (t *timing) outdate(route, node int32) {
	if t.outdated[route] == nowhere {
		t.outdated[route] = node
	} else if t.outdated[route] != node {
		t.outdated[route] = everywhere
	}
}

// driveTime returns the minutes from a place to a node. A leg with no road takes none, as the wall is
// price enough.
func (s *state) driveTime(from, toNode int32) float64 {
	var minutes float64
	if s.isDepot(toNode) {
		minutes = s.in.Shifts[toNode].End.Times[from]
	} else {
		minutes = s.in.Time(int(from), int(s.siteOf(toNode)))
	}
	return model.FiniteOrZero(minutes)
}

// updateSegments brings a route's segments up to date.
func (s *state) updateSegments(route int32) {
	if s.timing.outdated[route] != nowhere {
		s.joinSegments(route)
	}
}

// joinSegments works out the prefixes from the changed node on, and the suffixes from it back.
func (s *state) joinSegments(route int32) {
	t := s.timing
	nodes := s.nodes.at
	forward := t.outdated[route]
	backward := forward
	switch forward {
	case everywhere:
		forward = nodes[route].next
		backward = nodes[route].prev
	case route: // only the first leg has changed, which no suffix holds
		forward = nodes[route].next
	}
	t.outdated[route] = nowhere

	joins := 0
	before := nodes[forward].prev
	prefix := t.prefix[before]
	for node := forward; node != route; node = nodes[node].next {
		prefix = prefix.then(nodes[before].drive, t.slots.at[node].segment())
		t.prefix[node] = prefix
		t.position[node] = t.position[before] + 1
		before = node
		joins++
	}

	suffix := t.suffix[nodes[backward].next]
	for node := backward; node != route; node = nodes[node].prev {
		suffix = t.slots.at[node].segment().then(nodes[node].drive, suffix)
		t.suffix[node] = suffix
		joins++
	}
	s.clock.Spend(20 + 5*joins)
}

// wholeRoute returns the segment of a route from leaving to returning.
func (s *state) wholeRoute(route int32) segment {
	s.updateSegments(route)
	last := s.nodes.at[route].prev
	return s.timing.prefix[last].then(s.nodes.at[last].drive, s.timing.suffix[route])
}

// startRange returns the earliest and the latest start of a visit that make its route no later, and no
// longer than it may be.
func (s *state) startRange(node int32) (earliest, latest float64) {
	route := s.nodes.at[node].route
	whole := s.wholeRoute(route)
	t := s.timing
	return startRange(t.prefix[node], t.suffix[node], whole, &t.slots.at[node], s.in.Shifts[route].MaxDuration)
}

// startRange is state.startRange, given the segments up to the visit, from it, and of its whole route.
func startRange(prefix, suffix, whole segment, own *slot, maxDuration float64) (earliest, latest float64) {
	leaves := max(prefix.earliest, min(whole.finish()-maxDuration, prefix.latest))
	earliest = leaves + prefix.duration - prefix.timeWarp - own.duration
	earliest = min(max(earliest, own.opens), own.closes) // against rounding error

	latest = min(suffix.latest, whole.latest+maxDuration-suffix.duration+suffix.timeWarp)
	return earliest, min(max(latest, earliest), own.closes)
}

// earliestTimes returns a route's earliest timetable, as in model.Plan.Times.
func (s *state) earliestTimes(route int32, visits []int32) []float64 {
	shift := &s.in.Shifts[route]
	returns := s.wholeRoute(route).finish()
	times := make([]float64, 0, len(visits)+2)
	times = append(times, max(shift.Opens, returns-shift.MaxDuration))
	for _, node := range visits {
		start, _ := s.startRange(node)
		times = append(times, start)
	}
	return append(times, returns)
}
