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
	for _, route := range plan.Routes {
		s.tryInsertions(route, thorough, extra)
	}

	if duals != nil && !s.in.PerVisitRules() {
		for node, place := range s.placeOf {
			if s.in.Visits[node] > 1 {
				extra[place] = min(extra[place], max(duals[node], s.Places[place].Service))
			}
		}
	}

	for place := range extra {
		node := s.nodeOf[place]
		isDepot := node >= 0 && node < s.in.Depots
		if isDepot || math.IsInf(extra[place], 1) {
			extra[place] = math.NaN()
		}
	}
	return extra
}

// tryInsertions lowers each place's entry in extra to its cheapest insertion into the route, if the
// route may take it. Unless thorough, it tries only repeats.
func (s *solveRun) tryInsertions(route Route, thorough bool, extra []float64) {
	legs := route.Legs()
	onRoute := make([]bool, len(s.Places))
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
		first := 0
		last := len(s.Places) - 1
		if !thorough {
			first = leg.To
			last = leg.To
		}
		for v := first; v <= last; v++ {
			onOtherRoute := !onRoute[v] && s.Places[v].Visits > 0
			if s.Sharing == Spread && onRoute[v] || s.Sharing == Exclusive && onOtherRoute {
				continue
			}
			extra[v] = min(extra[v], cost(leg.From, v)+cost(v, leg.To)-s.LegCost(leg)+s.Places[v].Service)
		}
	}
}
