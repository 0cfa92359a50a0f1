package solver

import (
	"slices"

	"rounds/solver/internal/timetable"
)

// timetableBudget is about 20 ms of work on finding a timetable.
const timetableBudget = 2_000_000

// lacksTimetable reports whether no route of a plan states any times.
func lacksTimetable(plan Plan) bool {
	return !slices.ContainsFunc(plan.Routes, func(route Route) bool { return len(route.Starts) > 0 })
}

// withTimetable gives times to routes that keep every other rule. If it finds no timetable, the times
// show what is in the way.
func (p *Problem) withTimetable(plan Plan) Plan {
	rules := p.timingRules()
	routes := p.timedRoutes(plan)
	budget := timetableBudget
	times := timetable.Find(rules, routes, &budget)
	if times == nil {
		return plan.withTimes(timetable.Rough(rules, routes))
	}
	return plan.withTimes(timetable.Tidy(rules, routes, times))
}

// withTidyTimes replaces the timetable of a valid plan by one with little waiting and early starts.
func (p *Problem) withTidyTimes(plan Plan) Plan {
	times := make([][]float64, len(plan.Routes))
	for r, route := range plan.Routes {
		times[r] = slices.Concat([]float64{route.Leaves}, route.Starts, []float64{route.Returns})
	}
	return plan.withTimes(timetable.Tidy(p.timingRules(), p.timedRoutes(plan), times))
}

// timedRoutes returns what the timetable of a measured plan depends on. Its sites are places.
func (p *Problem) timedRoutes(plan Plan) []timetable.Route {
	shifts := p.Shifts()
	routes := make([]timetable.Route, len(plan.Routes))
	for r, route := range plan.Routes {
		stops := unroll(route)
		gaps := make([]float64, len(stops))
		for i, stop := range stops {
			if i > 0 {
				gaps[i] = p.Places[stop].Duration
			}
			if i+1 < len(stops) {
				gaps[i] += p.LegTime(Leg{stop, stops[i+1]})
			} else if end, ok := route.End.From(stops[0]); ok {
				gaps[i] += p.LegTime(Leg{stop, end})
			}
		}
		routes[r] = timetable.Route{
			Day:         route.Day,
			Opens:       shifts[route.Vehicle].Opens,
			Closes:      shifts[route.Vehicle].Closes,
			MaxDuration: orUnlimited(p.Vehicles[route.Vehicle].MaxDuration),
			Sites:       stops[1:],
			Gaps:        gaps,
		}
	}
	return routes
}

// withTimes returns the plan with, for each route, its time of leaving, its starts and its return.
func (plan Plan) withTimes(times [][]float64) Plan {
	plan.Routes = slices.Clone(plan.Routes)
	for r := range plan.Routes {
		plan.Routes[r].setTimes(times[r])
	}
	return plan
}

func (r *Route) setTimes(times []float64) {
	last := len(times) - 1
	r.Leaves = times[0]
	r.Starts = times[1:last:last]
	r.Returns = times[last]
}
