package search

import "rounds/solver/internal/model"

// A tour links every end to another, which makes cycles. Where there are depots, each cycle is one
// vehicle's route and starts with its depot node; a vehicle at home is a cycle of that node alone.
type tour struct {
	*space
	mate   []end     // by end: the end that it is linked to
	length []float64 // by end: the cost of its link

	// order lists the cycles one after another. Cycle c is order[starts[c]:starts[c+1]].
	order, starts []int32
	position      []int32 // by node
	cycle         []int32 // by position
}

func (s *space) newTour() *tour {
	n := s.nodes()
	return &tour{
		space:    s,
		mate:     make([]end, 2*n),
		length:   make([]float64, 2*n),
		order:    make([]int32, 0, n),
		position: make([]int32, n),
		cycle:    make([]int32, n),
	}
}

// tourOf returns the tour of a plan whose routes make exactly the space's visits.
func (s *space) tourOf(plan model.Plan) *tour {
	t := s.newTour()
	next := append([]int32(nil), s.first...)
	for vehicle, route := range plan.Routes {
		if depot := s.in.Vehicles[vehicle].Depot; depot >= 0 {
			route = append([]int{depot}, route...)
		}
		nodes := make([]int32, len(route))
		for i, place := range route {
			nodes[i] = next[place]
			next[place]++
		}
		for i, node := range nodes {
			t.join(leaving(node), entering(nodes[(i+1)%len(nodes)]))
		}
	}
	t.rebuildOrder()
	return t
}

// join links two ends, whatever they were linked to.
func (t *tour) join(e, f end) { t.joinAt(e, f, t.linkCost(e, f)) }

func (t *tour) joinAt(e, f end, cost float64) {
	t.mate[e] = f
	t.mate[f] = e
	t.length[e] = cost
	t.length[f] = cost
}

// rebuildOrder derives the rest of the tour from its links. It turns nodes round so that every cycle
// runs from leaving to entering ends, and closes a route wherever it meets another depot node.
func (t *tour) rebuildOrder() {
	for node := range t.position {
		t.position[node] = -1
	}

	t.order = t.order[:0]
	t.starts = t.starts[:0]
	for start := range t.nodes() {
		if t.position[start] >= 0 {
			continue
		}
		for e := entering(start); t.position[e.node()] < 0; {
			node := e.node()
			if node == start || t.isDepot(node) {
				t.starts = append(t.starts, int32(len(t.order)))
			}
			if e.leaves() {
				t.length[e], t.length[e.opposite()] = t.length[e.opposite()], t.length[e]
			}
			t.position[node] = int32(len(t.order))
			t.order = append(t.order, node)
			e = t.mate[e.opposite()]
		}
	}

	t.starts = append(t.starts, t.nodes())
	for c := range int32(t.cycles()) {
		first := t.starts[c]
		last := t.starts[c+1] - 1
		for at := first; at < last; at++ {
			e := leaving(t.order[at])
			f := entering(t.order[at+1])
			t.mate[e] = f
			t.mate[f] = e
			t.cycle[at] = c
		}
		t.join(leaving(t.order[last]), entering(t.order[first]))
		t.cycle[last] = c
	}
	t.clock.Spend(6 * len(t.order))
}

func (t *tour) total() float64 {
	total := 0.0
	for node := range t.nodes() {
		total += t.length[leaving(node)]
	}
	t.clock.Spend(len(t.order))
	return total
}

func (t *tour) cycles() int { return len(t.starts) - 1 }

// after returns the next position on the same cycle.
func (t *tour) after(at int32) int32 {
	if c := t.cycle[at]; at+1 == t.starts[c+1] {
		return t.starts[c]
	}
	return at + 1
}

// before returns the previous position on the same cycle.
func (t *tour) before(at int32) int32 {
	if c := t.cycle[at]; at == t.starts[c] {
		return t.starts[c+1] - 1
	}
	return at - 1
}

func (t *tour) copyFrom(other *tour) {
	copy(t.mate, other.mate)
	copy(t.length, other.length)
	copy(t.position, other.position)
	copy(t.cycle, other.cycle)
	t.order = append(t.order[:0], other.order...)
	t.starts = append(t.starts[:0], other.starts...)
}

// plan returns the tour's routes. Without depots, vehicles take the cycles in order.
func (t *tour) plan() model.Plan {
	plan := model.Plan{Routes: make([][]int, len(t.in.Vehicles)), Bulk: t.bulk}
	for c := range t.cycles() {
		nodes := t.order[t.starts[c]:t.starts[c+1]]
		vehicle := c
		if t.isDepot(nodes[0]) {
			vehicle = t.vehicle[nodes[0]]
			nodes = nodes[1:]
		}
		route := make([]int, len(nodes))
		for i, node := range nodes {
			route[i] = int(t.place[node])
		}
		plan.Routes[vehicle] = route
	}
	return plan
}
