package routemap

import (
	"slices"

	"rounds/internal/job"
	"rounds/solver"
)

// dropReach is how far from a line a stop can be dropped on it.
const dropReach = 18

// GapAt returns the position of a visit put into the leg that is nearest to a point, and false if none is
// near. Of a leg that is driven on several days it takes the preferred one, or else the first.
func (s *Scene) GapAt(view View, p Point, preferredDay int) (gap solver.Position, found bool) {
	f := newFrame(s, view)
	f.strokes = slices.DeleteFunc(f.strokes, func(s stroke) bool { return s.change == dropped })
	nearest, distance := f.nearestStroke(p, dropReach)
	if distance >= dropReach || s.Outdated {
		return gap, false
	}

	isDrawn := func(stop job.Stop) bool {
		return stop.Leg == nearest.Leg || nearest.back > 0 && stop.Leg == reversed(nearest.Leg)
	}
	for _, route := range s.routes {
		if route.Vehicle != nearest.vehicle || found && route.Day != preferredDay {
			continue
		}
		reached := job.Itinerary(route, s.Problem.Vehicles[route.Vehicle].Depot)[1:]
		if i := slices.IndexFunc(reached, isDrawn); i >= 0 {
			gap = solver.Position{Vehicle: route.Vehicle, Day: route.Day, Index: reached[i].Index()}
			found = true
		}
	}
	return gap, found
}

// Between returns the part in view of a straight line between two places, of which the second may be None.
// It stops short of their markers.
func (v Viewport) Between(place, other int) (from, to Point, inView bool) {
	const clearance = 11
	if other == None {
		return from, to, false
	}
	from = v.Position(place)
	to = v.Position(other)
	step := to.Sub(from).Unit().Mul(min(clearance, to.Sub(from).Len()/3))
	return v.screen().Clip(from.Add(step), to.Sub(step))
}

// onlyDay returns the one day of a set, or 0.
func onlyDay(days solver.DaySet) int {
	if days.Len() != 1 {
		return 0
	}
	return slices.Collect(days.All())[0]
}
