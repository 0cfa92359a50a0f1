package solver

import "slices"

// Evaluate costs a plan from elsewhere, such as a saved workbook, and checks it against the
// problem. The totals stated in its routes are ignored, and missing times are worked out as by Review.
// The result has no bound; the error is that of Check.
func Evaluate(p *Problem, plan Plan) (*Result, error) {
	if p.HasClock() && lacksTimes(plan) { // times are slow to find, and would be in vain
		if _, err := measureUntimed(p, plan); err != nil {
			return nil, err
		}
	}

	result, err := Review(p, plan)
	if err != nil {
		return nil, err
	}
	if err := breachError(result.Breaches); err != nil {
		return nil, err
	}
	return result, nil
}

// Review is Evaluate for a plan that may break rules, such as one changed by hand or left from an earlier
// form of the problem. The result lists them in Breaches. The error is for a plan that cannot be followed
// at all, with an unknown place, say, or two routes for one shift. A leg with no road costs nothing.
//
// Under a clock, a route without Starts gets a timetable, as does one in which some are NaN: the others
// then say in which order a site's visits come. That may move other routes' times. If there is no
// timetable, those stay, and the new times show what is in the way.
func Review(p *Problem, plan Plan) (*Result, error) {
	c, measured, err := checkRoutes(p, plan)
	if err != nil {
		return nil, err
	}
	if p.HasClock() {
		if lacksTimes(measured) && c.startsAtDepots(measured) {
			measured = p.withTimetable(measured)
		}
		c.checkTimes(measured)
	} else {
		measured.dropTimes()
	}

	result := &Result{
		Plan:       measured,
		Missed:     p.missedVisits(c.visits),
		Breaches:   c.breaches,
		UnderLocks: p.HasLocks(),
		Stop:       Finished,
		warmStart:  &warmStart{places: len(p.Places), vehicles: slices.Clone(p.Vehicles)},
	}
	for _, route := range measured.Routes {
		result.TotalCost += route.Cost
		result.Objective = max(result.Objective, route.Cost)
	}
	if p.Objective == Total {
		result.Objective = result.TotalCost
	}
	return result, nil
}

// startsAtDepots reports whether each route of a measured plan is a depot and then only visits, and
// short enough to be timed.
func (c *checker) startsAtDepots(plan Plan) bool {
	return !slices.ContainsFunc(plan.Routes, func(route Route) bool {
		return !c.isDepot[route.Steps[0].Stops[0]] || int64(len(unroll(route))) != route.Visits+1
	})
}

func (plan Plan) dropTimes() {
	for r := range plan.Routes {
		plan.Routes[r].Leaves = 0
		plan.Routes[r].Starts = nil
		plan.Routes[r].Returns = 0
	}
}
