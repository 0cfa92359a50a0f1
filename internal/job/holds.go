package job

import (
	"slices"

	"rounds/solver"
)

// A Hold says how a visit is locked. The zero value is a free visit.
type Hold int

// The values of Hold. ToVehicle and ToDay may be combined.
const (
	ToVehicle Hold = 1 << iota
	ToDay
	InLockedRoute
)

// HoldOf returns how a lock holds its visit.
func HoldOf(lock solver.Lock) (hold Hold) {
	if lock.Vehicle != solver.AnyVehicle {
		hold |= ToVehicle
	}
	if lock.Day != 0 {
		hold |= ToDay
	}
	return hold
}

// Holds says which routes and visits of one plan are locked. In the zero value none is.
type Holds struct {
	routes map[shift]bool
	visits map[solver.Position]solver.Lock
}

// Route reports whether a vehicle's route on a day is locked as a whole.
func (h Holds) Route(vehicle, day int) bool { return h.routes[shift{vehicle, day}] }

// Visit returns how the visit at a position is locked.
func (h Holds) Visit(at solver.Position) Hold {
	if h.Route(at.Vehicle, at.Day) {
		return InLockedRoute
	}
	if lock, held := h.visits[at]; held {
		return HoldOf(lock)
	}
	return 0
}

// HoldsOf pairs a problem's locks with the visits of a plan that keep them. A lock names no particular
// visit, so where several of a site's would do, it goes to the first.
func HoldsOf(problem *solver.Problem, plan solver.Plan) Holds {
	return pairLocks(problem.Locks, problem.LockedRoutes, problem.Vehicles, plan)
}

// Holds is HoldsOf for the setup's problem.
func (s Setup) Holds(plan solver.Plan) Holds {
	locks, routes := s.LocksInForce()
	return pairLocks(locks, routes, s.Vehicles(), plan)
}

func pairLocks(locks []solver.Lock, routes []solver.LockedRoute, fleet []solver.Vehicle, plan solver.Plan) Holds {
	h := Holds{routes: map[shift]bool{}, visits: map[solver.Position]solver.Lock{}}
	for _, route := range routes {
		h.routes[shift{route.Vehicle, route.Day}] = true
	}
	if len(locks) == 0 {
		return h
	}

	visitsTo := map[int][]solver.Position{}
	for _, route := range plan.Routes {
		if h.Route(route.Vehicle, route.Day) {
			continue
		}
		for i, site := range sitesOf(route, fleet) {
			visitsTo[site] = append(visitsTo[site], solver.Position{Vehicle: route.Vehicle, Day: route.Day, Index: i})
		}
	}
	for _, lock := range locks {
		h.pair(lock, visitsTo[lock.Place], map[solver.Position]bool{})
	}
	return h
}

// pair gives a lock one of its site's visits, if need be by passing another lock on to another visit:
// it looks for an augmenting path.
func (h Holds) pair(lock solver.Lock, visits []solver.Position, tried map[solver.Position]bool) bool {
	keeps := func(at solver.Position) bool { return shift{at.Vehicle, at.Day}.keeps(lock) }
	for _, at := range visits {
		if _, held := h.visits[at]; !held && keeps(at) {
			h.visits[at] = lock
			return true
		}
	}
	for _, at := range visits {
		if tried[at] || !keeps(at) {
			continue
		}
		tried[at] = true
		if h.pair(h.visits[at], visits, tried) {
			h.visits[at] = lock
			return true
		}
	}
	return false
}

// sitesOf lists a route's visits one by one. It is nil for a route that is too long to be locked.
func sitesOf(route solver.Route, fleet []solver.Vehicle) []int {
	if route.Vehicle >= len(fleet) {
		return nil
	}
	var stops []int
	for _, step := range route.Steps {
		if int64(len(stops))+int64(len(step.Stops))*step.Times > solver.MaxPlacedVisits+1 {
			return nil
		}
		stops = append(stops, slices.Repeat(step.Stops, int(step.Times))...)
	}
	return slices.DeleteFunc(stops, func(stop int) bool { return stop == fleet[route.Vehicle].Depot })
}

// sitesOn lists the visits of a shift's route in a plan, if it has one.
func (s Setup) sitesOn(plan solver.Plan, at shift) []int {
	for _, route := range plan.Routes {
		if at == (shift{route.Vehicle, route.Day}) {
			return sitesOf(route, s.Vehicles())
		}
	}
	return nil
}

// siteAt returns the site that a plan visits at a position, or false if there is no such visit.
func (s Setup) siteAt(plan solver.Plan, at solver.Position) (int, bool) {
	sites := s.sitesOn(plan, shift{at.Vehicle, at.Day})
	if at.Index < 0 || at.Index >= len(sites) {
		return 0, false
	}
	return sites[at.Index], true
}
