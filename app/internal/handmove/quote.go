package handmove

import (
	"cmp"
	"math"
	"slices"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/solver"
)

// searchedVisits limits the search among several routes: it ends once the plans tried have this many
// visits in all, to keep up with the pointer.
const searchedVisits = 2000

// A Quote says what putting the visit down at a target would mean.
type Quote struct {
	// Refusal, if set, says why it cannot go there. All else is then empty.
	Refusal string
	// At is the target with nothing left open, and Stays says that the visit is there already.
	At    solver.Position
	Stays bool
	// Cost is what the move adds to the total, and Breaches are the rules that it newly breaks.
	Cost     float64
	Breaches []solver.Breach

	// to is At in the plan without the visit.
	to      solver.Position
	outcome solver.Outcome
}

// Possible reports whether there is a move to make.
func (q Quote) Possible() bool { return q.Refusal == "" && !q.Stays }

// Quote asks the solver about a target, unless it has been asked before.
func (m *Move) Quote(target solver.Position) Quote {
	quote, known := m.quotes[target]
	if known {
		return quote
	}
	if m.isOneRoute(target) {
		quote = m.quoteRoute(target)
	} else {
		quote = m.quoteBestRoute(target)
	}
	m.quotes[target] = quote
	return quote
}

// Quoted reports whether Quote has its answer at hand.
func (m *Move) Quoted(target solver.Position) bool {
	_, known := m.quotes[target]
	return known
}

// LeastCost is quick, and heeds no rule. It is exact for a target that leaves nothing open, and +Inf for one
// that Quote would refuse.
func (m *Move) LeastCost(target solver.Position) float64 {
	least := math.Inf(1)
	for _, route := range m.routesOf(target) {
		if target.Index != Any {
			return m.move.Cost(m.without(target))
		}
		for route.Index = range m.move.Positions(route.Vehicle, route.Day) {
			least = min(least, m.move.Cost(route))
		}
	}
	return least
}

// Stays reports whether a target is where the visit is, just before or just after itself.
func (m *Move) Stays(target solver.Position) bool {
	return target.Index != Any && m.without(target) == m.from
}

func (m *Move) isOneRoute(target solver.Position) bool {
	return target.Vehicle != Any && (target.Day > 0 || m.Problem.Calendar.Period == 0)
}

// routesOf returns a target for each route that a target allows and that can take a visit.
func (m *Move) routesOf(target solver.Position) (routes []solver.Position) {
	for _, day := range m.Days() {
		for vehicle := range m.Problem.Vehicles {
			allowed := (target.Vehicle == Any || target.Vehicle == vehicle) && (target.Day == 0 || target.Day == day)
			if allowed && m.refusal(shift{vehicle, day}) == "" {
				routes = append(routes, solver.Position{Vehicle: vehicle, Day: day, Index: Any})
			}
		}
	}
	return routes
}

func (m *Move) refusal(route shift) string {
	if !m.Works(route.vehicle, route.day) {
		return m.Problem.Vehicles[route.vehicle].Name + " is off on " + m.Setup.Settings.DayLabel(route.day) + "."
	}
	if err := m.foldIn(route); err != nil {
		return err.Error()
	}
	return ""
}

// without turns a target into a position in the plan without the visit.
func (m *Move) without(target solver.Position) solver.Position {
	if shiftOf(target) == shiftOf(m.from) && target.Index > m.from.Index {
		target.Index--
	}
	return target
}

func (m *Move) quoteRoute(target solver.Position) Quote {
	if refusal := m.refusal(shiftOf(target)); refusal != "" {
		return Quote{Refusal: refusal}
	}

	q := Quote{to: m.without(target)}
	var err error
	switch {
	case target.Index == Any:
		q.to, q.outcome, err = m.move.Best(target.Vehicle, target.Day)
	case q.to != m.from:
		q.outcome, err = m.move.Try(q.to)
	}
	if err != nil {
		return Quote{Refusal: err.Error()}
	}
	if q.to == m.from {
		return Quote{At: m.from, Stays: true, to: m.from, outcome: solver.Outcome{Result: m.Result}}
	}

	q.At = q.to
	if shiftOf(q.to) == shiftOf(m.from) && q.to.Index > m.from.Index {
		q.At.Index++
	}
	q.Cost = m.move.Cost(q.to)
	q.Breaches = q.outcome.Added
	return q
}

// quoteBestRoute chooses among the days of a vehicle or the vehicles of a day. The visit keeps its own day or
// vehicle unless another breaks fewer rules, since its customer would notice. Of the others it takes the cheapest.
func (m *Move) quoteBestRoute(target solver.Position) Quote {
	routes := m.routesOf(target)
	if len(routes) == 0 {
		return Quote{Refusal: "No route there can take it."}
	}
	leastCosts := map[solver.Position]float64{}
	for _, route := range routes {
		leastCosts[route] = m.LeastCost(route)
		if target.Day == 0 && route.Day == m.from.Day || target.Vehicle == Any && route.Vehicle == m.from.Vehicle {
			leastCosts[route] = math.Inf(-1)
		}
	}
	slices.SortStableFunc(routes, func(a, b solver.Position) int { return cmp.Compare(leastCosts[a], leastCosts[b]) })

	best := m.Quote(routes[0])
	toBeat := best.Cost
	if math.IsInf(leastCosts[routes[0]], -1) {
		toBeat = math.Inf(-1)
	}
	for i, route := range routes[1:] {
		unbeatable := len(best.Breaches) == 0 && toBeat <= leastCosts[route]
		if unbeatable || int64(i+1)*m.visits >= searchedVisits {
			break
		}
		q := m.Quote(route)
		if q.Refusal == "" && cmp.Or(len(q.Breaches)-len(best.Breaches), cmp.Compare(q.Cost, toBeat)) < 0 {
			best = q
			toBeat = q.Cost
		}
	}
	return best
}

// Neighbours returns the places from which and to which the vehicle would drive, or Any where there is none.
// The quote must be Possible.
func (m *Move) Neighbours(q Quote) (before, after int) {
	stops, i := m.stopIn(q)
	before = Any
	after = Any
	if i+1 < len(stops) {
		after = stops[i+1].Leg.To
	}
	if i > 0 {
		before = stops[i-1].Leg.To
	} else if last := stops[len(stops)-1]; last.IsEnd {
		before = last.Leg.From // a route without a depot is a ring
	}
	return before, after
}

// Where says where in its route the visit would be: "stop 3 at 10:40, after Mill". The quote must be Possible.
func (m *Move) Where(q Quote) string {
	stops, i := m.stopIn(q)
	text := "stop " + english.Count(stops[i].Order)
	if m.Problem.HasClock() {
		text += " at " + english.TimeOfDay(stops[i].Starts)
	}
	if stops[i].Order > 1 {
		text += ", after " + m.Network.Label(stops[i].Leg.From)
	}
	return text
}

// stopIn returns the itinerary that the visit would be part of, and its place in that.
func (m *Move) stopIn(q Quote) (stops []job.Stop, i int) {
	for _, route := range q.outcome.Result.Plan.Routes {
		if (shift{route.Vehicle, route.Day}) == shiftOf(q.to) {
			stops = job.TimedItinerary(m.Problem, route)
		}
	}
	return stops, job.StopOf(stops, q.to.Index)
}

// Briefs gives each rule that a move would break in a few words. It names the site or the route at which,
// unless that is the visit itself or the route that it joins, which come first.
func (m *Move) Briefs(q Quote) []string {
	var own, others []string
	for _, breach := range q.Breaches {
		at := q.to
		if breach.Route >= 0 {
			route := q.outcome.Result.Plan.Routes[breach.Route]
			at = solver.Position{Vehicle: route.Vehicle, Day: route.Day, Index: breach.Visit}
		}
		switch {
		case breach.Place >= 0 && (breach.Place != m.Place() || at != q.to):
			others = append(others, m.Network.Label(breach.Place)+": "+breach.Brief)
		case shiftOf(at) != shiftOf(q.to):
			others = append(others, m.RouteName(at.Vehicle, at.Day)+": "+breach.Brief)
		default:
			own = append(own, breach.Brief)
		}
	}
	return append(own, others...)
}
