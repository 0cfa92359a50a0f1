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

// Timetable returns when a route leaves, starts each visit and returns, or nil if it has no times.
func Timetable(route solver.Route) []float64 {
	if len(route.Starts) == 0 {
		return nil
	}
	return slices.Concat([]float64{route.Leaves}, route.Starts, []float64{route.Returns})
}

// ListedSteps returns a route's steps. Those of a route with a timetable are driven once each, so
// that every stop has a time of its own.
func ListedSteps(route solver.Route) []solver.Step {
	if len(route.Starts) == 0 {
		return route.Steps
	}
	steps := make([]solver.Step, len(route.Steps))
	for i, step := range route.Steps {
		steps[i] = solver.Step{Stops: slices.Repeat(step.Stops, int(step.Times)), Times: 1}
	}
	return steps
}

// MissedWeight sums the priorities of the visits that a result leaves out. Of two plans for the same
// sites, the one with less is the better, whatever they cost.
func MissedWeight(problem *solver.Problem, result *solver.Result) (weight float64) {
	for _, missed := range result.Missed {
		weight += float64(missed.Visits) * cmp.Or(problem.Places[missed.Place].Priority, 1)
	}
	return weight
}

// SortedLegs returns the legs of a map in the order of the places.
func SortedLegs[V any](byLeg map[solver.Leg]V) []solver.Leg {
	return slices.SortedFunc(maps.Keys(byLeg), func(a, b solver.Leg) int {
		return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To))
	})
}

// SortedLocks returns the locks of a map by place, day and vehicle.
func SortedLocks[V any](byLock map[solver.Lock]V) []solver.Lock {
	return slices.SortedFunc(maps.Keys(byLock), func(a, b solver.Lock) int {
		return cmp.Or(a.Place-b.Place, a.Day-b.Day, a.Vehicle-b.Vehicle)
	})
}
