package recreate

import (
	"math"

	"rounds/solver/internal/model"
)

// blinkEvery is how seldom a position is overlooked, for variety.
const blinkEvery = 64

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

// consider weighs the position after a node, on a route that may take the visit.
func (s *state) consider(after int32, view *routeView) {
	q := &s.query
	n := &s.nodes.at[after]
	arrival := s.in.Costs[s.legInto(after)]
	departure := q.costs[s.nodes.at[n.next].site]
	if s.in.Has(model.RuleEnds) && s.isDepot(n.next) {
		departure = s.in.EndCost(int(n.route), int(q.site))
	}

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

// weigh prices a position in full, unless the query has done so, and makes
// it the day's offer if it is the best so far.
func (s *state) weigh(route, after int32, view *routeView, extra float64, lacksRoad bool) {
	q := &s.query
	p := s.pricing
	if after != none {
		if q.considered[after] == q.stamp || q.lock.Rank > 0 && !s.inRankOrder(after, q.lock.Rank) {
			return
		}
		q.considered[after] = q.stamp
	}

	r := &s.routes.at[route]
	day := int(s.dayOf[route])
	best := &q.best[day]

	s.clock.Spend(40)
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
	there := model.FiniteOrZero(s.in.Times[s.legInto(o.after)] * s.in.Pace)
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
