package solver

import (
	"fmt"

	"rounds/solver/internal/pipeline"
)

// advise returns the remarks on a valid plan.
func (s *solveRun) advise(result *Result) []Advice {
	var advice []Advice
	if s.repeatsAreFree(result.Plan) {
		const message = "Repeat visits cost nothing, so a site's visits are made back to back " +
			"and the visit counts do not change the routes. Set a repeat cost, or keep the visits apart."
		advice = append(advice, Advice{Kind: FreeRepeats, Message: message})
	}
	if message := s.lopsided(result); message != "" {
		advice = append(advice, Advice{Kind: Lopsided, Message: message})
	}
	if message := s.metric.violation(); message != "" {
		advice = append(advice, Advice{Kind: NotMetric, Message: message})
	}
	return advice
}

// methodCaveat says why the plan is not what Paper or MaxEntropy was asked for.
func methodCaveat(status pipeline.Status) string {
	switch {
	case !status.Finished:
		return "The run was stopped before the chosen method had its plan, so this is a quick one."
	case status.Rounded:
		return "The chosen method does not balance routes. The default method does."
	}
	return "The chosen method does not know all of these rules, so its plan was mended or replaced. " +
		"The default method is likely to find a better one."
}

// repeatsAreFree reports whether most visits beyond a site's first are repeats at no cost.
func (s *solveRun) repeatsAreFree(plan Plan) bool {
	var free int64
	for _, route := range plan.Routes {
		for leg, times := range route.Legs() {
			if leg.From == leg.To && route.Visits > 1 && s.Places[leg.To].RepeatCost == 0 {
				free += times
			}
		}
	}
	return free > 0 && 2*free >= s.in.TotalVisits-int64(s.in.Sites())
}

// lopsided describes a route that has most of the work, and much more than its share. It returns "" if
// there is none.
func (s *solveRun) lopsided(result *Result) string {
	fleet := float64(len(s.Vehicles))
	if s.Objective == Longest || fleet == 1 || s.in.TotalVisits < 2*int64(fleet) {
		return ""
	}

	const remedy = " That gives the lowest total. To share the work, balance the routes or set a limit per route."
	most := max(0.5, 1.5/fleet)
	for _, route := range result.Plan.Routes {
		name := s.Vehicles[route.Vehicle].Name
		if len(result.Plan.Routes) == 1 {
			return name + " makes every visit, and the others stay at home." + remedy
		}
		if share := float64(route.Visits) / float64(s.in.TotalVisits); share > most {
			return fmt.Sprintf("%s makes %d%% of the visits.", name, int(100*share)) + remedy
		}
		if route.Cost > most*result.TotalCost {
			return fmt.Sprintf("%s has %d%% of the cost.", name, int(100*route.Cost/result.TotalCost)) + remedy
		}
	}
	return ""
}
