package recreate

import (
	"cmp"
	"math"
	"slices"
)

const (
	// nearbyNodes is beside how many nodes of nearby sites an insertion looks.
	nearbyNodes = 40
	// maxCopies is how many of those may be of one site.
	mostCopies = 8
	// mostRoutes is at how many routes' depots an insertion looks.
	mostRoutes = 24
	// blinkEvery is how seldom a position is overlooked, for variety.
	blinkEvery = 64
	// doubleUpEvery is how seldom a visit is put beside its twin against the rules.
	doubleUpEvery = 25
	// smallPlan is the number of nodes up to which looking everywhere is as quick.
	smallPlan = 80
)

// offers collects the cheapest position on each route for one visit.
type offers struct {
	after  []int32
	extra  []float64 // +Inf where there is no offer
	routes []int32
}

func newOffers(routes int) offers {
	return offers{after: make([]int32, routes), extra: slices.Repeat([]float64{math.Inf(1)}, routes)}
}

func (o *offers) add(route, after int32, extra float64) {
	if extra < o.extra[route] {
		if math.IsInf(o.extra[route], 1) {
			o.routes = append(o.routes, route)
		}
		o.after[route], o.extra[route] = after, extra
	}
}

// consider offers the position after a node, on a route that may take the site.
func (s *state) consider(site, after int32) {
	row, previous := s.in.Row(int(site)), s.place[after]
	arrival, departure := row[previous], row[s.place[s.next[after]]]
	if !s.in.Symmetric {
		arrival = s.in.Cost(int(previous), int(site))
	}
	if arrival+departure > s.wall {
		arrival, departure = min(arrival, s.wall), min(departure, s.wall)
	}
	extra, route := arrival+departure-s.leg[after], s.route[after]
	if extra < s.offers.extra[route] {
		if s.untilBlink--; s.untilBlink > 0 {
			s.offers.add(route, after, extra)
		} else {
			s.untilBlink = s.random.IntN(2 * blinkEvery)
		}
	}
}

// considerBeside offers both positions next to a node.
func (s *state) considerBeside(site, node int32) {
	if route := s.route[node]; route != none && s.rules.allows(route, site) {
		s.consider(site, node)
		s.consider(site, s.prev[node])
	}
}

// considerEntry makes sure that a route which may take the site has an offer.
func (s *state) considerEntry(site, route int32) {
	if !s.rules.allows(route, site) {
		return
	}
	entry := s.entry[route]
	if entry == none {
		s.offers.add(route, none, s.cost(site, site))
		return
	}
	s.offers.add(route, entry, s.cost(s.place[entry], site)+s.cost(site, s.place[s.next[entry]])-s.leg[entry])
	s.consider(site, s.prev[entry])
}

func (s *state) considerNearby(site int32) {
	budget := nearbyNodes - s.considerSite(site, site)
	for _, neighbour := range s.near.Out[site] {
		if budget -= s.considerSite(site, neighbour.Node); budget <= 0 {
			break
		}
	}
	k := int32(len(s.entry))
	for i, start := int32(0), s.random.Int32N(k); i < min(k, mostRoutes); i++ {
		s.considerEntry(site, (start+i)%k)
	}
	s.clock.Spend(8 * (nearbyNodes + int(min(k, mostRoutes))))
}

// considerSite looks beside some nodes of another site, and returns how many.
func (s *state) considerSite(site, other int32) int {
	first, last := s.first[other], s.first[other+1]
	if spare := last - first - mostCopies; spare > 0 {
		first += s.random.Int32N(spare + 1)
		last = first + mostCopies
	}
	for node := first; node < last; node++ {
		s.considerBeside(site, node)
	}
	return max(int(last-first), 2)
}

func (s *state) considerEverywhere(site int32) {
	for route := range int32(len(s.entry)) {
		s.considerEntry(site, route)
	}
	for node := s.firstVisit(); node < int32(len(s.place)); node++ {
		if route := s.route[node]; route != none && s.rules.allows(route, site) {
			s.consider(site, node)
		}
	}
	s.clock.Spend(5 * len(s.place))
}

// bestOffer returns the route whose offer raises the price least, or none, and whether taking it
// breaks a limit or drives where there is no road.
func (s *state) bestOffer(site int32) (best int32, breaks bool) {
	best, least := int32(none), math.Inf(1)
	for _, route := range s.offers.routes {
		before := s.usage[route]
		after := usage{before.cost + s.offers.extra[route], before.load + s.in.Loads[site], before.visits + 1}
		if rise := s.routePrice(route, after) - s.routePrice(route, before); rise < least || best == none {
			best, least = route, rise
			breaks = s.offers.extra[route] > s.wall/2 || s.rules.excess(route, after) > 0
		}
	}
	s.clock.Spend(15 * len(s.offers.routes))
	return best, breaks
}

// reinsert puts a visit where it raises the price least. It looks everywhere if the plan is small or
// nothing nearby will do, or with the given chance if what is nearby breaks a rule.
func (s *state) reinsert(node int32, thoroughness float64) {
	site := s.place[node]
	route, breaks := int32(none), false
	if len(s.place) > smallPlan {
		s.considerNearby(site)
		route, breaks = s.bestOffer(site)
	}
	if route == none || breaks && s.random.Float64() < thoroughness {
		s.considerEverywhere(site)
		route, _ = s.bestOffer(site)
	}
	s.insert(node, s.offers.after[route], route)
	for _, route := range s.offers.routes {
		s.offers.extra[route] = math.Inf(1)
	}
	s.offers.routes = s.offers.routes[:0]
}

// recreate reinserts visits in one of several orders: at random, the far or the near ones first,
// or the heavy ones first.
func (s *state) recreate(nodes []int32) {
	s.random.Shuffle(len(nodes), func(i, j int) { nodes[i], nodes[j] = nodes[j], nodes[i] })
	home := s.place[s.random.Int32N(max(s.firstVisit(), 1))]
	var key func(site int32) float64
	switch draw := s.random.IntN(11); {
	case draw < 2:
		key = func(site int32) float64 { return -s.cost(home, site) }
	case draw < 3:
		key = func(site int32) float64 { return s.cost(home, site) }
	case draw < 7 && s.rules.meanLoad > 0:
		key = func(site int32) float64 { return -s.in.Loads[site] }
	}
	if key != nil {
		slices.SortStableFunc(nodes, func(a, b int32) int { return cmp.Compare(key(s.place[a]), key(s.place[b])) })
	}
	for i, node := range nodes {
		if i == len(nodes)-1 || s.random.IntN(doubleUpEvery) > 0 || !s.doubleUp(node) {
			s.reinsert(node, 20/float64(len(s.place)))
		}
	}
}

// doubleUp puts a visit right after another to its site although that is forbidden, and reports
// whether it did. The next visit will part them, which makes a shuttle that no single insertion can.
func (s *state) doubleUp(node int32) bool {
	site := s.place[node]
	twin := s.first[site] + s.random.Int32N(s.first[site+1]-s.first[site])
	if s.route[twin] == none || s.cost(site, site) < s.wall || !s.rules.allows(s.route[twin], site) {
		return false
	}
	s.insert(node, twin, s.route[twin])
	return true
}
