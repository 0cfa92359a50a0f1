package job

import (
	"cmp"
	"maps"
	"slices"

	"rounds/solver"
)

// RouteVisits returns how often a route visits each site, by place. Its depot is not a visit.
func RouteVisits(route solver.Route, depot int) map[int]int64 {
	visits := map[int]int64{}
	for _, step := range route.Steps {
		for _, stop := range step.Stops {
			if stop != depot {
				visits[stop] += step.Times
			}
		}
	}
	return visits
}

// IdleVehicles names the vehicles that have no route in the plan, on any day.
func IdleVehicles(problem *solver.Problem, plan solver.Plan) []string {
	out := make([]bool, len(problem.Vehicles))
	for _, route := range plan.Routes {
		out[route.Vehicle] = true
	}
	var idle []string
	for i, vehicle := range problem.Vehicles {
		if !out[i] {
			idle = append(idle, vehicle.Name)
		}
	}
	return idle
}

// SortedLegs returns the legs of a map in the order of the places.
func SortedLegs[V any](byLeg map[solver.Leg]V) []solver.Leg {
	return slices.SortedFunc(maps.Keys(byLeg), func(a, b solver.Leg) int {
		return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To))
	})
}
