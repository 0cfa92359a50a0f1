package recreate

import (
	"math"

	"rounds/solver/internal/model"
)

const (
	// fewVisits is the number of nearby visits below which the whole day is looked at.
	fewVisits = 6
	// maxCopies is how many of the nearby visits may be to one site, for each day.
	maxCopies = 8
	// minEntries is at how many routes' depots an insertion looks on each day, at least.
	minEntries = 2
	// blinkEvery is how seldom a position is overlooked, for variety.
	blinkEvery = 64
)

// An offer is a position for the visit of a query.
type offer struct {
	// The position is on route, which is none if there is no offer, after a node.
	route, after int32
	// opening indexes the day's openings, if there is a clock.
	opening int32
	// breaks says that the route would then break a rule.
	breaks bool
	// rise is by how much the price would go up.
	rise float64
}

// consider weighs the position after a node, unless the query has done so or the route may not take
// the visit.
func (s *state) consider(after int32) {
	q := &s.query
	if q.considered[after] == q.stamp {
		return
	}
	q.considered[after] = q.stamp
	n := &s.nodes.at[after]
	view := s.view(n.route)
	if view.base > math.MaxFloat64 || q.lock.Rank > 0 && !s.inRankOrder(after, q.lock.Rank) {
		return
	}

	arrival := s.in.Costs[s.legInto(after)]
	departure := q.costs[s.nodes.at[n.next].site]
	if s.in.Has(model.RuleEnds) && s.isDepot(n.next) {
		departure = s.in.EndCost(int(n.route), int(q.site))
	}
	s.clock.Spend(12)

	detour := arrival + departure
	lacksRoad := detour >= s.pricing.wall
	if lacksRoad {
		detour = s.pricing.capped(arrival) + s.pricing.capped(departure)
	}

	// The price rises by at least this much, since a detour makes no route earlier.
	extra := detour - n.leg
	if view.base+s.routes.at[n.route].slope*extra < q.best[s.dayOf[n.route]].rise {
		s.weigh(n.route, after, view, extra, lacksRoad)
	}
}

// legInto returns where a matrix holds the leg from a node to the query's site. Where it can, it gives
// the way back instead, which lies in the row that is in the cache already.
func (s *state) legInto(from int32) int {
	site := int(s.query.site)
	if s.in.TwoWay && !s.isDepot(from) {
		return site*s.in.N + int(s.siteOf(from))
	}
	return int(s.siteOf(from))*s.in.N + site
}

// considerNear is consider, given the cost between the query's site and one end of the position, or 0.
// That spares most looks at the matrix: by the triangle inequality, the detour is at least twice what
// the cost exceeds the leg by. Costs that break it only make the search miss a position now and then.
func (s *state) considerNear(after int32, cost float64) {
	n := &s.nodes.at[after]
	least := 2 * (cost - n.leg)
	if s.in.Has(model.RuleEnds) && s.isDepot(n.next) {
		least /= 2
	}
	least *= s.routes.at[n.route].slope

	bar := s.query.best[s.dayOf[n.route]].rise
	if least < bar && least+s.view(n.route).base < bar {
		s.consider(after)
	}
}

// weigh prices a position in full, and makes it the day's offer if it is the best so far.
func (s *state) weigh(route, after int32, view *routeView, extra float64, lacksRoad bool) {
	q := &s.query
	p := s.pricing
	r := &s.routes.at[route]
	day := int(s.dayOf[route])
	best := &q.best[day]

	objective, _ := p.objective(r.cost + extra)
	costExcess := p.costExcess(route, r.cost+extra)
	candidate := offer{
		route:  route,
		after:  after,
		breaks: view.overloads || costExcess > 0 || lacksRoad,
		rise:   view.base + objective - r.objective + p.limitPenalty*(costExcess-r.costExcess),
	}
	if s.timing != nil {
		s.weighTime(&candidate, day)
	}
	if candidate.rise >= best.rise || candidate.breaks && s.strict {
		return
	}

	// The first offer is never overlooked, so that there is one.
	q.untilBlink--
	if q.untilBlink <= 0 && best.route != none && !best.breaks {
		q.untilBlink = s.random.IntN(2 * blinkEvery)
		return
	}
	*best = candidate
}

// weighTime adds to an offer what time does to its price, in the best of the openings.
func (s *state) weighTime(o *offer, day int) {
	openings := s.openingsOn(day)
	s.updateSegments(o.route)
	n := &s.nodes.at[o.after]
	prefix := s.timing.prefix[o.after]
	suffix := s.timing.suffix[n.next]
	there := finiteOrZero(s.in.Times[s.legInto(o.after)] * s.in.Pace)
	onward := s.driveTime(s.query.site, n.next)

	least := math.Inf(1)
	shortest := math.Inf(1)
	for i := range openings {
		if !s.inTimeOrder(&openings[i], o.route, o.after) {
			continue
		}
		whole := prefix.then(there, openings[i].segment()).then(onward, suffix)
		excess := s.pricing.timeExcess(o.route, whole)
		if excess < least || excess == least && whole.duration < shortest {
			least = excess
			shortest = whole.duration
			o.opening = int32(i)
		}
	}
	s.clock.Spend(10 + 10*len(openings))
	o.breaks = o.breaks || least > 0
	o.rise += s.pricing.timePenalty * (least - s.routes.at[o.route].timeExcess)
}

// considerEntry weighs the first and the last position of a route.
func (s *state) considerEntry(route int32) {
	r := &s.routes.at[route]
	switch {
	case r.entry == none:
		if s.mayTake(route) {
			alone := s.cost(s.query.site, s.query.site)
			s.weigh(route, none, s.view(route), alone, alone == s.pricing.wall)
		}
	case r.cargo.visits == 0:
		s.consider(r.entry)
	case s.in.Has(model.RuleEnds):
		s.consider(r.entry)
		s.consider(s.nodes.at[r.entry].prev)
	default:
		s.considerBeside(r.entry, s.query.costs[s.siteOf(r.entry)])
	}
}

// considerBeside weighs the two positions next to a node, given the cost from the query's site to it.
func (s *state) considerBeside(node int32, cost float64) {
	if !s.in.TwoWay || cost > s.pricing.wall {
		cost = 0
	}
	s.considerNear(node, cost)
	s.considerNear(s.nodes.at[node].prev, cost)
}

// considerNearby weighs the positions beside the visits to nearby sites, and those at some depots.
func (s *state) considerNearby() {
	q := &s.query
	days := q.days.Len()
	seen := s.considerSite(q.site, 0)
	for _, neighbour := range s.near.Out[q.site] {
		seen += s.considerSite(neighbour.Node, neighbour.Key)
		// Under a calendar, lookFurther sees to the days that are chosen.
		content := s.in.Period > 0 || q.best[0].route != none && !q.best[0].breaks
		if seen >= nearbyVisits*days || seen >= nearbyVisits/2*days && content {
			break
		}
	}

	entries := max(maxEntries/days, minEntries)
	for day := range q.days.All() {
		routes := s.routesOn[day]
		next := s.random.IntN(len(routes))
		for range min(entries, len(routes)) {
			s.considerEntry(routes[next])
			next++
			if next == len(routes) {
				next = 0
			}
		}
	}
	s.clock.Spend(10*seen + 10*min(entries*days, len(s.routes.at)))
}

// considerSite weighs the positions beside some visits to a site, which is at a given cost from the
// query's. It returns how many visits those were.
func (s *state) considerSite(site int32, cost float64) (seen int) {
	first := s.first[site]
	last := s.first[site+1]
	most := int32(maxCopies * max(s.in.Period, 1))
	if spare := last - first - most; spare > 0 {
		first += s.random.Int32N(spare + 1)
		last = first + most
	}

	for node := first; node < last; node++ {
		if route := s.nodes.at[node].route; route != none && s.query.days.Has(int(s.dayOf[route])) {
			s.considerBeside(node, cost)
			s.query.seen[s.dayOf[route]]++
			seen++
		}
	}
	return seen
}

// considerDay weighs every position on a day.
func (s *state) considerDay(day int) {
	for _, route := range s.routesOn[day] {
		s.considerRoute(route)
	}
	s.query.seen[day] = math.MaxInt32
}

// considerRoute weighs every position on a route.
func (s *state) considerRoute(route int32) {
	view := s.view(route)
	r := &s.routes.at[route]
	s.clock.Spend(15)
	switch {
	case math.IsInf(view.base, 1):
	case r.entry == none:
		s.considerEntry(route)
	case view.base < s.query.best[s.dayOf[route]].rise || r.walls > 0:
		s.consider(r.entry)
		for node := s.nodes.at[r.entry].next; node != r.entry; node = s.nodes.at[node].next {
			s.consider(node)
		}
	}
}

// gatherOffers finds an offer for each of the query's days that has a position nearby.
func (s *state) gatherOffers() {
	if driver := s.query.lock.Driver; driver != model.AnyDriver {
		s.considerDriver(driver)
		return
	}
	if len(s.nodes.at) > smallDay*s.workdays.Len() || s.query.days.Len() > 2 && len(s.nodes.at) > 2*smallDay {
		s.considerNearby()
		return
	}
	for day := range s.query.days.All() {
		s.considerDay(day)
	}
}

// lookFurther looks at all of a day if little was nearby, or with the given chance if its offer breaks
// a rule.
func (s *state) lookFurther(day int, thoroughness float64) {
	q := &s.query
	if q.seen[day] == math.MaxInt32 {
		return
	}
	best := &q.best[day]
	sparse := s.in.Period > 0 && q.seen[day] < fewVisits
	stuck := best.route == none && !s.strict
	if sparse || stuck || (best.breaks || best.route == none) && s.random.Float64() < thoroughness {
		s.considerDay(day)
	}
}

// take puts a visit from the pool where the day's offer says.
func (s *state) take(node int32, day int) {
	best := &s.query.best[day]
	if s.timing != nil {
		s.claimSlot(node, best.after, &s.query.openings[day][best.opening])
	}
	s.link(node, best.after, best.route)
}

// reinsert puts a visit from the pool where it raises the price least, if there is such a place. Under
// a calendar it does so for all of the site's visits in the pool, since their days go together.
func (s *state) reinsert(node int32, thoroughness float64) {
	if s.in.Period > 0 {
		s.reinsertSite(s.siteOf(node), thoroughness)
		return
	}
	s.ask(node)
	if s.timing != nil && len(s.openingsOn(0)) == 0 {
		return
	}
	s.gatherOffers()
	s.lookFurther(0, thoroughness)
	if s.query.best[0].route != none {
		s.take(node, 0)
	}
}
