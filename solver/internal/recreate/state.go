// Package recreate plans under the rules that depend on which route makes which visit: limits,
// balance, and sites that are exclusive or spread. It repairs plans, and improves them by ruin and
// recreate under simulated annealing (Christiaens and Vanden Berghe's string removals).
package recreate

import (
	"math"
	"math/rand/v2"
	"slices"

	"rounds/solver/internal/model"
)

const none = -1

// A state is routes as circular lists of nodes: one for each vehicle's depot, then one per visit.
// A visit may be off every route for a while.
type state struct {
	in     *model.Instance
	clock  *model.Clock
	random *rand.Rand
	near   model.Neighbours
	bulk   []model.Circuit
	rules  *rules

	// The nodes of site p are first[p] to first[p+1]-1. Depots' nodes are numbered as their vehicles.
	place, first []int32
	next, prev   []int32
	route        []int32   // by node, or none
	leg          []float64 // by node: the cost to the next
	entry        []int32   // by route: its depot, else any of its nodes, else none
	usage        []usage   // by route
	// driven sums each route's legs, of which some may be too dear for a float64 to keep the rest.
	driven []model.CompensatedSum

	// wall stands for the cost of a leg with no road, and walls counts those in use.
	wall  float64
	walls int

	journal    []move
	offers     offers
	untilBlink int
}

// A move records where a node was: after which node on which route, or on none.
type move struct{ node, after, route int32 }

func newState(
	in *model.Instance,
	clock *model.Clock,
	near model.Neighbours,
	visits []int64,
	bulk []model.Circuit,
	seed uint64,
) *state {
	k := len(in.Vehicles)
	s := &state{
		in:     in,
		clock:  clock,
		near:   near,
		bulk:   bulk,
		random: rand.New(rand.NewPCG(seed, 4)),
		first: make(
			[]int32,
			in.N+1,
		),
		entry:  slices.Repeat([]int32{none}, k),
		usage:  make([]usage, k),
		driven: make([]model.CompensatedSum, k),
		wall:   100 * (in.MaxLegCost + 1),
		offers: newOffers(k),
	}
	for v, vehicle := range in.Vehicles {
		if vehicle.Depot >= 0 {
			s.place, s.entry[v] = append(s.place, int32(vehicle.Depot)), int32(v)
		}
	}
	for p := range in.N {
		s.first[p] = int32(len(s.place))
		s.place = append(s.place, slices.Repeat([]int32{int32(p)}, int(visits[p]))...)
	}
	n := len(s.place)
	s.first[in.N] = int32(n)
	s.next = make([]int32, n)
	s.prev = make([]int32, n)
	s.leg = make([]float64, n)
	s.route = slices.Repeat([]int32{none}, n)
	for depot := range s.firstVisit() {
		s.next[depot], s.prev[depot], s.route[depot] = depot, depot, depot
	}
	s.rules = newRules(in, near, bulk)
	return s
}

func (s *state) firstVisit() int32 { return s.first[0] }

func (s *state) visits() int { return len(s.place) - int(s.firstVisit()) }

func (s *state) cost(from, to int32) float64 {
	if c := s.in.Costs[int(from)*s.in.N+int(to)]; c < s.wall {
		return c
	}
	if from == to && int(from) < s.in.Depots {
		return 0
	}
	return s.wall
}

func (s *state) setLeg(route, node int32, cost float64) {
	if s.leg[node] == s.wall {
		s.walls--
	}
	if cost == s.wall {
		s.walls++
	}
	driven := &s.driven[route]
	driven.Add(cost)
	driven.Add(-s.leg[node])
	s.usage[route].cost, s.leg[node] = driven.Value(), cost
}

func (s *state) connect(route, from, to int32) {
	s.next[from], s.prev[to] = to, from
	s.setLeg(route, from, s.cost(s.place[from], s.place[to]))
}

// insert puts a node on a route after another, or after none if the route has no nodes.
func (s *state) insert(node, after, route int32) {
	s.journal = append(s.journal, move{node, none, none})
	if after == none {
		s.entry[route] = node
		s.connect(route, node, node)
	} else {
		s.connect(route, node, s.next[after])
		s.connect(route, after, node)
	}
	s.route[node] = route
	s.rules.admit(&s.usage[route], route, s.place[node], 1)
}

func (s *state) remove(node int32) {
	route, before := s.route[node], s.prev[node]
	if before == node {
		before = none
	} else {
		s.connect(route, before, s.next[node])
	}
	if s.entry[route] == node {
		s.entry[route] = before
	}
	s.journal = append(s.journal, move{node, before, route})
	s.setLeg(route, node, 0)
	s.route[node] = none
	s.rules.admit(&s.usage[route], route, s.place[node], -1)
}

// saving returns by how much removing a node would lower its route's cost.
func (s *state) saving(node int32) float64 {
	before := s.prev[node]
	if before == node {
		return s.leg[node]
	}
	return s.leg[before] + s.leg[node] - s.cost(s.place[before], s.place[s.next[node]])
}

// rollBack undoes every move since the journal was last cleared.
func (s *state) rollBack() {
	s.unwind(s.journal)
	s.journal = s.journal[:0]
}

// unwind undoes moves, last first. That is journalled too, and so can be undone in turn.
func (s *state) unwind(moves []move) {
	for _, m := range slices.Backward(moves) {
		if m.route == none {
			s.remove(m.node)
		} else {
			s.insert(m.node, m.after, m.route)
		}
	}
}

// each visits a route's nodes in order, its depot first.
func (s *state) each(route int32, visit func(node int32)) {
	for node := s.entry[route]; node != none; {
		visit(node)
		if node = s.next[node]; node == s.entry[route] {
			break
		}
	}
}

// recount sums the routes afresh, to shed the rounding error of many small changes.
func (s *state) recount() {
	for route := range int32(len(s.usage)) {
		var driven model.CompensatedSum
		load := 0.0
		s.each(route, func(node int32) {
			driven.Add(s.leg[node])
			load += s.in.Loads[s.place[node]]
		})
		s.driven[route], s.usage[route].cost, s.usage[route].load = driven, driven.Value(), load
	}
	s.clock.Spend(4 * len(s.place))
}

func (s *state) plan() model.Plan {
	plan := model.Plan{Routes: make([][]int, len(s.usage)), Bulk: s.bulk}
	for route := range plan.Routes {
		sites := make([]int, s.usage[route].visits)
		for i, node := range s.visitsOf(int32(route)) {
			sites[i] = int(s.place[node])
		}
		plan.Routes[route] = sites
	}
	s.clock.Spend(5 * len(s.place))
	return plan
}

// score returns the routes' true score, without the bulk.
func (s *state) score() model.Score {
	var score model.Score
	for _, u := range s.usage {
		score.Objective, score.Total = max(score.Objective, u.cost), score.Total+u.cost
	}
	if !s.in.Longest {
		score.Objective = score.Total
	}
	return score
}

// broken measures how far the routes, with every visit on one, are from a plan.
func (s *state) broken() float64 {
	total := float64(s.walls) * s.wall
	for route, u := range s.usage {
		if total += s.rules.excess(int32(route), u); s.in.UseAll && u.visits == 0 {
			total += s.wall
		}
	}
	return total
}

func (s *state) feasible() bool { return s.broken() == 0 }

// price returns what the search minimises.
func (s *state) price() float64 {
	total := 0.0
	for route, u := range s.usage {
		total += s.routePrice(int32(route), u)
	}
	return total
}

func (s *state) routePrice(route int32, u usage) float64 {
	if u.visits == 0 && s.in.UseAll {
		return math.Max(s.wall, s.rules.price(route, usage{cost: s.wall}))
	}
	return s.rules.price(route, u)
}
