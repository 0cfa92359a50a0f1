package job

import (
	"slices"

	"rounds/solver"
)

// The functions in this file return the changed setup, and leave the one that they are given as it is.
// Their plan is one for that setup. A position that it does not have changes nothing.

// LockVisit locks a visit to its vehicle, its day or both, in place of the lock that it had. A visit in a
// locked route stays as it is.
func (s Setup) LockVisit(plan solver.Plan, at solver.Position, hold Hold) Setup {
	site, found := s.siteAt(plan, at)
	holds := s.Holds(plan)
	if !found || holds.Route(at.Vehicle, at.Day) {
		return s
	}

	lock := solver.Lock{Place: site, Vehicle: solver.AnyVehicle}
	if hold&ToVehicle != 0 {
		lock.Vehicle = at.Vehicle
	}
	if hold&ToDay != 0 {
		lock.Day = at.Day
	}
	if old, held := holds.visits[at]; held {
		s = s.without(old)
	}
	if HoldOf(lock) != 0 {
		s.Locks = append(slices.Clip(s.Locks), lock)
	}
	return s
}

// LockSite gives a site one driver: it locks all its visits outside locked routes to a vehicle. Those
// that were locked to a day stay so.
func (s Setup) LockSite(place, vehicle int) Setup {
	visits := s.visitsInForce()[place]
	if visits > solver.MaxPlacedVisits {
		return s
	}
	locks, routes := s.LocksInForce()
	for _, route := range routes {
		visits -= occurrences(route.Sites, place)
	}

	own := slices.Repeat([]solver.Lock{{Place: place, Vehicle: vehicle}}, int(visits))
	for i, old := range slices.DeleteFunc(locks, func(lock solver.Lock) bool { return lock.Place != place }) {
		own[i].Day = old.Day
	}
	return s.withLocksOf(place, own)
}

// LockRoute locks a vehicle's route on a day as it stands, in place of the locks on its visits.
func (s Setup) LockRoute(plan solver.Plan, vehicle, day int) Setup {
	return s.ReleaseRoute(plan, vehicle, day).withLockedRoute(plan, shift{vehicle, day})
}

// ReleaseVisit releases the lock on one visit. A locked route is released only as a whole.
func (s Setup) ReleaseVisit(plan solver.Plan, at solver.Position) Setup {
	return s.LockVisit(plan, at, 0)
}

// ReleaseSite releases the locks on a site's visits, but no locked route.
func (s Setup) ReleaseSite(place int) Setup { return s.withLocksOf(place, nil) }

// ReleaseRoute releases a vehicle's route on a day, and the locks on its visits.
func (s Setup) ReleaseRoute(plan solver.Plan, vehicle, day int) Setup {
	var released []solver.Lock
	for at, lock := range s.Holds(plan).visits {
		if at.Vehicle == vehicle && at.Day == day {
			released = append(released, lock)
		}
	}
	s = s.without(released...)
	s.LockedRoutes = slices.DeleteFunc(slices.Clone(s.LockedRoutes), shift{vehicle, day}.has)
	return s
}

// ReleaseAll releases every lock.
func (s Setup) ReleaseAll() Setup {
	s.Locks = nil
	s.LockedRoutes = nil
	return s
}

// ReleaseAtBreaches releases the sites and the routes at which a plan breaks a rule, for when it cannot
// be mended under its locks.
func (s Setup) ReleaseAtBreaches(result *solver.Result) Setup {
	for _, breach := range result.Breaches {
		if breach.Place >= 0 {
			s = s.ReleaseSite(breach.Place)
		}
		for r, route := range result.Plan.Routes {
			at := shift{route.Vehicle, route.Day}
			holdsSite := func(locked solver.LockedRoute) bool {
				return at.has(locked) && slices.Contains(locked.Sites, breach.Place)
			}
			if r == breach.Route || breach.Route < 0 && slices.ContainsFunc(s.LockedRoutes, holdsSite) {
				s = s.ReleaseRoute(result.Plan, route.Vehicle, route.Day)
			}
		}
	}
	return s
}

// BeforeMove returns the setup for solver.NewMove. A move by hand overrides the visit's own lock, and any
// locked route, since it may join any. Keep the setup of AfterMove, not this one.
func (s Setup) BeforeMove(plan solver.Plan, from solver.Position) Setup {
	return s.ReleaseVisit(plan, from).withRoutesOpen()
}

// AfterMove returns the setup for the plan that a move has made. The visit is locked to its new vehicle
// and day, and a locked route that it left or joined is locked as it now stands. Call it on the setup from
// before BeforeMove, and review the moved plan under the result.
func (s Setup) AfterMove(plan solver.Plan, from solver.Position, moved solver.Plan, to solver.Position) Setup {
	holds := s.Holds(plan)
	s = s.ReleaseVisit(plan, from)
	if holds.Route(from.Vehicle, from.Day) {
		s = s.withLockedRoute(moved, shift{from.Vehicle, from.Day})
	}
	return s.withArrival(holds, moved, to)
}

// BeforeAddition is BeforeMove for solver.NewAddition.
func (s Setup) BeforeAddition(plan solver.Plan, place int) Setup {
	return s.releaseMissed(plan, place).withRoutesOpen()
}

// AfterAddition is AfterMove for a visit that was added at a position.
func (s Setup) AfterAddition(plan, moved solver.Plan, to solver.Position) Setup {
	site, found := s.siteAt(moved, to)
	if !found {
		return s
	}
	return s.releaseMissed(plan, site).withArrival(s.Holds(plan), moved, to)
}

// withArrival locks a visit that has come to a position, given what was locked before it came.
func (s Setup) withArrival(before Holds, moved solver.Plan, to solver.Position) Setup {
	if before.Route(to.Vehicle, to.Day) {
		return s.withLockedRoute(moved, shift{to.Vehicle, to.Day})
	}
	if site, found := s.siteAt(moved, to); found {
		s.Locks = append(slices.Clip(s.Locks), solver.Lock{Place: site, Vehicle: to.Vehicle, Day: to.Day})
	}
	return s
}

// releaseMissed frees one of the visits to a place that a plan does not make, unless one is free already.
func (s Setup) releaseMissed(plan solver.Plan, place int) Setup {
	locks, routes := s.LocksInForce()
	unmet := slices.DeleteFunc(locks, func(lock solver.Lock) bool { return lock.Place != place })
	for _, lock := range s.Holds(plan).visits {
		unmet = withoutOne(unmet, lock)
	}

	free := s.visitsInForce()[place] - int64(len(unmet))
	fleet := s.Vehicles()
	for _, route := range plan.Routes {
		free -= occurrences(sitesOf(route, fleet), place)
	}
	var short []shift // the locked routes that miss the place
	for _, route := range routes {
		at := shift{route.Vehicle, route.Day}
		if missed := occurrences(route.Sites, place) - occurrences(s.sitesOn(plan, at), place); missed > 0 {
			free -= missed
			short = append(short, at)
		}
	}

	switch {
	case free > 0:
	case len(unmet) > 0:
		return s.without(unmet[0])
	case len(short) > 0:
		return s.withLockedRoute(plan, short[0])
	}
	return s
}

// withRoutesOpen releases the locked routes, and wakes no lock that they kept out of force.
func (s Setup) withRoutesOpen() Setup {
	s.Locks, _ = s.LocksInForce()
	s.LockedRoutes = nil
	return s
}

// withLockedRoute locks the route that a plan has for a shift. If it has none, the shift is left open.
func (s Setup) withLockedRoute(plan solver.Plan, at shift) Setup {
	s.LockedRoutes = slices.DeleteFunc(slices.Clone(s.LockedRoutes), at.has)
	if sites := s.sitesOn(plan, at); len(sites) > 0 {
		s.LockedRoutes = append(s.LockedRoutes, solver.LockedRoute{Vehicle: at.vehicle, Day: at.day, Sites: sites})
	}
	return s
}

// without releases some of the locks in force. Their sites also lose the locks that are not in force,
// which would otherwise take their place.
func (s Setup) without(released ...solver.Lock) Setup {
	kept, _ := s.LocksInForce()
	touched := map[int]bool{}
	for _, lock := range released {
		kept = withoutOne(kept, lock)
		touched[lock.Place] = true
	}
	s.Locks = slices.Concat(
		slices.DeleteFunc(slices.Clone(s.Locks), func(lock solver.Lock) bool { return touched[lock.Place] }),
		slices.DeleteFunc(kept, func(lock solver.Lock) bool { return !touched[lock.Place] }),
	)
	return s
}

func (s Setup) withLocksOf(place int, own []solver.Lock) Setup {
	others := slices.DeleteFunc(slices.Clone(s.Locks), func(lock solver.Lock) bool { return lock.Place == place })
	s.Locks = slices.Concat(others, own)
	return s
}

func withoutOne(locks []solver.Lock, lock solver.Lock) []solver.Lock {
	if i := slices.Index(locks, lock); i >= 0 {
		return slices.Delete(locks, i, i+1)
	}
	return locks
}

func occurrences(sites []int, place int) (count int64) {
	for _, site := range sites {
		if site == place {
			count++
		}
	}
	return count
}
