package sitelist

import (
	"cmp"
	"slices"

	"rounds/internal/job"
	"rounds/solver"
)

// carryPlan renumbers a plan's vehicles and stops. Its routes lose their depots, which Draft puts back.
func carryPlan(old solver.Plan, fleet []solver.Vehicle, places, vehicles Map) solver.Plan {
	var plan solver.Plan
	for _, route := range old.Routes {
		if vehicles.of(route.Vehicle) == Gone {
			continue
		}
		depot := fleet[route.Vehicle].Depot
		route = withStops(route, func(stop int) int {
			if stop == depot {
				return Gone
			}
			return places[stop]
		})
		route.Vehicle = vehicles[route.Vehicle]
		plan.Routes = append(plan.Routes, route)
	}
	return plan
}

// Draft returns routes as a job.Scenario's Draft, or nil if none can be followed. It starts each at
// its vehicle's depot, and leaves out the stops at places that take no visits. A route's Starts may be
// missing, or else are one for each visit.
func Draft(problem *solver.Problem, plan solver.Plan) *solver.Result {
	var draft solver.Plan
	for _, route := range plan.Routes {
		route = withStops(route, func(stop int) int {
			if problem.Places[stop].Visits == 0 {
				return Gone
			}
			return stop
		})
		period := problem.Calendar.Period
		if len(route.Steps) == 0 || route.Day > period || route.Day == 0 && period > 0 {
			continue
		}
		if depot := problem.Vehicles[route.Vehicle].Depot; depot != solver.NoDepot {
			route.Steps = slices.Insert(route.Steps, 0, solver.Step{Stops: []int{depot}, Times: 1})
		}
		draft.Routes = append(draft.Routes, route)
	}
	slices.SortFunc(draft.Routes, func(a, b solver.Route) int { return cmp.Or(a.Vehicle-b.Vehicle, a.Day-b.Day) })

	result, err := solver.Review(problem, draft)
	if err != nil || len(draft.Routes) == 0 {
		return nil
	}
	return result
}

// withStops returns a route with each stop replaced, and without those that are Gone or their times.
func withStops(old solver.Route, replace func(stop int) int) solver.Route {
	steps := job.ListedSteps(old)
	stops := 0
	for _, step := range steps {
		stops += len(step.Stops)
	}
	// The timetable has no entry for a depot at the start.
	untimed := stops - len(old.Starts)
	timed := len(old.Starts) > 0 && (untimed == 0 || untimed == 1)

	route := solver.Route{Vehicle: old.Vehicle, Day: old.Day, Leaves: old.Leaves, Returns: old.Returns}
	visit := -untimed
	for _, step := range steps {
		kept := solver.Step{Times: step.Times}
		for _, stop := range step.Stops {
			if now := replace(stop); now != Gone {
				kept.Stops = append(kept.Stops, now)
				if timed && visit >= 0 {
					route.Starts = append(route.Starts, old.Starts[visit])
				}
			}
			visit++
		}
		if len(kept.Stops) > 0 {
			route.Steps = append(route.Steps, kept)
		}
	}
	return route
}
