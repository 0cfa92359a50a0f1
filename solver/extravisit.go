package solver

import (
	"math"
	"slices"
)

// maxInsertions caps the work of trying every site in every leg.
const maxInsertions = 2_500_000

// extraVisit estimates what one more visit would cost at each place: the cheapest insertion into the
// plan or, if lower, the relaxation's dual value, which allows for rearranging the plan.
//
// Duals are not used under per-visit rules, which the relaxation lacks, or at sites with one visit,
// where they are degenerate.
func (s *solveRun) extraVisit(plan Plan, duals []float64) []float64 {
	extra := slices.Repeat([]float64{math.Inf(1)}, len(s.Places))
	thorough := len(s.Places)*(s.in.N+len(plan.Routes)) <= maxInsertions
	visitor := slices.Repeat([]int{-1}, len(s.Places))
	for _, route := range plan.Routes {
		for leg := range route.Legs() {
			visitor[leg.To] = route.Vehicle
		}
	}
	for _, route := range plan.Routes {
		s.tryInsertions(route, thorough, visitor, extra)
	}

	if duals != nil && !s.in.PerVisitRules() {
		for node, place := range s.placeOf {
			if s.in.Visits[node] > 1 {
				extra[place] = min(extra[place], max(duals[node], s.Places[place].Service))
			}
		}
	}

	for _, vehicle := range s.Vehicles {
		if vehicle.Depot != NoDepot {
			extra[vehicle.Depot] = math.NaN()
		}
		if end, ok := vehicle.End.Place(); ok {
			extra[end] = math.NaN()
		}
	}
	for place := range extra {
		if math.IsInf(extra[place], 1) {
			extra[place] = math.NaN()
		}
	}
	return extra
}

// tryInsertions lowers each place's entry in extra to its cheapest insertion into the route, if the
// route may take it. Unless thorough, it tries only repeats. visitor has, by place, a vehicle
// that goes there, or -1.
func (s *solveRun) tryInsertions(route Route, thorough bool, visitor []int, extra []float64) {
	legs := route.Legs()
	cost := func(from, to int) float64 {
		if from == to && (s.BackToBack == ForbidRepeats || s.Places[to].Apart > 0) {
			return math.Inf(1)
		}
		return s.LegCost(Leg{from, to})
	}

	mayTake := s.mayTake(route, visitor)
	for leg := range legs {
		first := 0
		last := len(s.Places) - 1
		if !thorough {
			first = leg.To
			last = leg.To
		}
		for v := first; v <= last; v++ {
			if mayTake[v] {
				extra[v] = min(extra[v], cost(leg.From, v)+cost(v, leg.To)-s.LegCost(leg)+s.Places[v].Service)
			}
		}
	}

	if route.End == Anywhere {
		stops := route.Steps[len(route.Steps)-1].Stops
		for v, allowed := range mayTake {
			if allowed {
				extra[v] = min(extra[v], cost(stops[len(stops)-1], v)+s.Places[v].Service)
			}
		}
	}
}

// mayTake returns, by place, whether a route may make one more visit there.
func (s *solveRun) mayTake(route Route, visitor []int) []bool {
	onRoute := make([]bool, len(s.Places))
	for leg := range route.Legs() {
		onRoute[leg.To] = true
	}

	vehicle := s.Vehicles[route.Vehicle]
	mayTake := make([]bool, len(s.Places))
	for v := range s.Places {
		place := &s.Places[v]
		oncePerRoute := s.Sharing == Spread || s.in.Spread
		ownedElsewhere := s.Sharing == Exclusive && visitor[v] >= 0 && visitor[v] != route.Vehicle
		offDay := route.Day > 0 && !s.Calendar.Allowed(place.Days).Has(route.Day)
		barred := oncePerRoute && onRoute[v] || ownedElsewhere || offDay
		mayTake[v] = !barred && (place.Needs == Skills{} || len(vehicle.Lacks(place.Needs)) == 0)
	}
	return mayTake
}
