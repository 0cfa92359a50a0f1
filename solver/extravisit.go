package solver

import (
	"math"
	"slices"
)

// maxInsertions caps the work of trying every site in every leg.
const maxInsertions = 2_500_000

// extraVisit estimates what one more visit would cost at each place. The cheapest way to fit it
// into the plan is one answer. The relaxation's duals know of rearrangements too, and are used where
// they apply: without rules that the relaxation lacks, and at sites with several visits, since at a
// single visit the duals are degenerate.
func (s *solveRun) extraVisit(plan Plan, duals []float64) []float64 {
	extra := slices.Repeat([]float64{math.Inf(1)}, len(s.Places))
	thorough := len(s.Places)*(s.in.N+len(plan.Routes)) <= maxInsertions
	for _, route := range plan.Routes {
		s.tryInsertions(route, thorough, extra)
	}
	for node := s.in.Depots; node < s.in.N && duals != nil && !s.in.PerVisitRules(); node++ {
		if place := s.placeOf[node]; s.in.Visits[node] > 1 {
			extra[place] = min(extra[place], max(duals[node], s.Places[place].Service))
		}
	}
	for place := range extra {
		if node := s.nodeOf[place]; math.IsInf(extra[place], 1) || node >= 0 && node < s.in.Depots {
			extra[place] = math.NaN()
		}
	}
	return extra
}

// tryInsertions lowers each place's entry to the cost of adding a visit to the route, if it may take one.
func (s *solveRun) tryInsertions(route Route, thorough bool, extra []float64) {
	legs, onRoute := route.Legs(), make([]bool, len(s.Places))
	for leg := range legs {
		onRoute[leg.To] = true
	}
	cost := func(from, to int) float64 {
		if from == to && s.BackToBack == ForbidRepeats {
			return math.Inf(1)
		}
		return s.LegCost(Leg{from, to})
	}
	for leg := range legs {
		first, last := 0, len(s.Places)-1
		if !thorough {
			first, last = leg.To, leg.To
		}
		for v := first; v <= last; v++ {
			if s.Sharing == Spread && onRoute[v] || s.Sharing == Exclusive && !onRoute[v] && s.Places[v].Visits > 0 {
				continue
			}
			extra[v] = min(extra[v], cost(leg.From, v)+cost(v, leg.To)-s.LegCost(leg)+s.Places[v].Service)
		}
	}
}
