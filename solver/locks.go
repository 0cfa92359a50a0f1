package solver

import (
	"fmt"
	"slices"

	"rounds/solver/internal/model"
)

// AnyVehicle is the Vehicle of a Lock that fixes only the day.
const AnyVehicle = -1

// A Lock ties one visit to a place to a vehicle, a day or both, and leaves its position free. Each lock
// is about a different visit. Where visits may be missed, a locked one is made as locked or not at all.
type Lock struct {
	Place int
	// Vehicle is an index into Problem.Vehicles, or AnyVehicle.
	Vehicle int
	// Day is 0 for any.
	Day int
}

// A LockedRoute makes exactly these visits in this order, or where visits may be missed, some of them.
// Its times are free. Its visits are others than those of any Lock.
type LockedRoute struct {
	Vehicle, Day int
	// Sites are indices into Problem.Places, without the depot.
	Sites []int
}

// HasLocks reports whether any visit or route is locked. Bounds then hold only for these locks.
func (p *Problem) HasLocks() bool { return len(p.Locks) > 0 || len(p.LockedRoutes) > 0 }

func (p *Problem) validateLocks() error {
	if !p.HasLocks() {
		return nil
	}

	locked := make([]int64, len(p.Places))
	isPlace := func(place int) bool { return within(place, len(p.Places)-1) }
	for _, lock := range p.Locks {
		if !isPlace(lock.Place) || !within(lock.Vehicle+1, len(p.Vehicles)) || !within(lock.Day, p.Calendar.Period) {
			return badInput("A lock names an unknown place, vehicle or day.")
		}
		locked[lock.Place]++
	}

	seen := map[vehicleDay]bool{}
	for _, route := range p.LockedRoutes {
		shift := vehicleDay{route.Vehicle, route.Day}
		isShift := within(route.Vehicle, len(p.Vehicles)-1) && p.isRouteDay(route.Day) && !seen[shift]
		if !isShift || slices.ContainsFunc(route.Sites, func(site int) bool { return !isPlace(site) }) {
			return badInput("A locked route names an unknown place, vehicle or day, or is locked twice.")
		}
		seen[shift] = true
		for _, site := range route.Sites {
			locked[site]++
		}
	}

	for v, place := range p.Places {
		if locked[v] > place.Visits {
			return badInput("%s has more locked visits than visits. Release a lock, or raise its visits.", place.Name)
		}
	}
	return nil
}

// isRouteDay reports whether a day is in the period, or is 0 where there is no calendar.
func (p *Problem) isRouteDay(day int) bool {
	return day >= min(p.Calendar.Period, 1) && day <= p.Calendar.Period
}

// isLocked reports whether a lock names a vehicle.
func (p *Problem) isLocked(vehicle int) bool {
	return slices.ContainsFunc(p.Locks, func(lock Lock) bool { return lock.Vehicle == vehicle }) ||
		slices.ContainsFunc(p.LockedRoutes, func(route LockedRoute) bool { return route.Vehicle == vehicle })
}

// lockTarget says what a lock ties its visit to: "Van 1 on Tue", "Van 1" or "Tue".
func (p *Problem) lockTarget(lock Lock) string {
	if lock.Vehicle == AnyVehicle && lock.Day > 0 {
		return p.Calendar.DayName(lock.Day)
	}
	if lock.Vehicle == AnyVehicle {
		return "any vehicle"
	}
	return p.routeName(lock.Vehicle, lock.Day)
}

// addLocks hands the locks to the instance, with each locked route as a lock for each of its visits.
func (c *compiled) addLocks() {
	if !c.HasLocks() {
		return
	}

	in := c.in
	in.Locks = make([]model.SiteLocks, in.N)
	for node, place := range c.placeOf {
		in.Locks[node].Free = c.Places[place].Visits
	}
	add := func(place int, lock model.Lock) {
		node := c.nodeOf[place]
		if node < 0 {
			return
		}
		site := &in.Locks[node]
		site.Free--
		// Where some of its visits cannot be made anyway, let it be those whose locks cannot be kept.
		hasSurplus := int64(len(site.Locks))+site.Free >= in.Visits[node]
		if !hasSurplus || c.someShiftKeeps(lock, place) {
			site.Locks = append(site.Locks, lock)
		}
	}

	for _, route := range c.LockedRoutes {
		for s, shift := range in.Shifts {
			if shift.Driver == route.Vehicle && shift.Day == route.Day {
				in.Shifts[s].Frozen = true
			}
		}
		for i, site := range route.Sites {
			add(site, model.Lock{Driver: route.Vehicle, Day: route.Day, Rank: i + 1})
		}
	}
	// Those with a day come first, since the others can take any day that is left.
	for _, tight := range []bool{true, false} {
		for _, lock := range c.Locks {
			internal := model.Lock{Driver: lock.Vehicle, Day: lock.Day}
			if tight == (lock.Day > 0) && internal != model.NoLock {
				add(lock.Place, internal)
			}
		}
	}
}

// impossibleLock reports a lock that no shift can keep, whatever the other visits do.
func (c *compiled) impossibleLock() *NoPlanError {
	for node, site := range c.in.Locks {
		for _, lock := range site.Locks {
			if !c.someShiftKeeps(lock, c.placeOf[node]) {
				target := c.lockTarget(Lock{Vehicle: lock.Driver, Day: lock.Day})
				cause := fmt.Sprintf("is locked to %s, where no visit to it can be made.", target)
				return c.errorAbout([]int{node}, cause, "", "Release that lock.")
			}
		}
	}
	return nil
}

func (c *compiled) someShiftKeeps(lock model.Lock, place int) bool {
	for s := range c.in.Shifts {
		shift := &c.in.Shifts[s]
		if !lock.Allows(shift) {
			continue
		}
		if c.survey == nil {
			return true
		}
		for _, find := range []tripFinder{c.directTrip, c.survey.shortest} {
			if a := c.survey.access(shift.Driver, place, find); a.bar == noBar && a.days.Has(shift.Day) {
				return true
			}
		}
	}
	return false
}
