package solver

import (
	"math"
	"slices"

	"rounds/solver/internal/timetable"
)

// timetableBudget is about 20 ms of work on finding a timetable.
const timetableBudget = 2_000_000

// lacksTimes reports whether some route of a plan leaves its times to be worked out.
func lacksTimes(plan Plan) bool {
	return slices.ContainsFunc(plan.Routes, func(route Route) bool {
		return len(route.Starts) == 0 || slices.ContainsFunc(route.times(), math.IsNaN)
	})
}

// withTimetable works out the times that a measured plan lacks.
func (p *Problem) withTimetable(plan Plan) Plan {
	known := make([][]float64, len(plan.Routes))
	for r, route := range plan.Routes {
		known[r] = route.times()
		if int64(len(route.Starts)) != route.Visits {
			known[r] = slices.Repeat([]float64{math.NaN()}, int(route.Visits)+2)
		}
	}
	return plan.withTimes(timetable.Mend(p.timingRules(), p.timedRoutes(plan), known, timetableBudget))
}

// withTidyTimes replaces the timetable of a valid plan by one with little waiting and early starts.
func (p *Problem) withTidyTimes(plan Plan) Plan {
	times := make([][]float64, len(plan.Routes))
	for r, route := range plan.Routes {
		times[r] = route.times()
	}
	return plan.withTimes(timetable.Tidy(p.timingRules(), p.timedRoutes(plan), times))
}

// timedRoutes returns what the timetable of a measured plan depends on. Its sites are places.
func (p *Problem) timedRoutes(plan Plan) []timetable.Route {
	shifts := p.Shifts()
	routes := make([]timetable.Route, len(plan.Routes))
	for r, route := range plan.Routes {
		routes[r] = p.timedRoute(route, shifts[route.Vehicle])
	}
	return routes
}

func (p *Problem) timedRoute(route Route, shift Window) timetable.Route {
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
	return timetable.Route{
		Day:         route.Day,
		Opens:       shift.Opens,
		Closes:      shift.Closes,
		MaxDuration: orUnlimited(p.Vehicles[route.Vehicle].MaxDuration),
		Sites:       stops[1:],
		Gaps:        gaps,
	}
}

// withTimes returns the plan with, for each route, its time of leaving, its starts and its return.
func (plan Plan) withTimes(times [][]float64) Plan {
	plan.Routes = slices.Clone(plan.Routes)
	for r := range plan.Routes {
		plan.Routes[r].setTimes(times[r])
	}
	return plan
}

func (r Route) times() []float64 {
	return slices.Concat([]float64{r.Leaves}, r.Starts, []float64{r.Returns})
}

func (r *Route) setTimes(times []float64) {
	last := len(times) - 1
	r.Leaves = times[0]
	r.Starts = times[1:last:last]
	r.Returns = times[last]
}
