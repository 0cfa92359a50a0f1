package job

import (
	"slices"

	"rounds/internal/english"
	"rounds/internal/names"
	"rounds/solver"
)

// A shift is a vehicle on a day, or on day 0 where there is no calendar. It has at most one route.
type shift struct{ vehicle, day int }

func (at shift) has(route solver.LockedRoute) bool { return at == shift{route.Vehicle, route.Day} }

func (at shift) keeps(lock solver.Lock) bool {
	return (lock.Vehicle == solver.AnyVehicle || lock.Vehicle == at.vehicle) && (lock.Day == 0 || lock.Day == at.day)
}

// HasLocks reports whether the setup holds any lock, be it in force or not.
func (s Setup) HasLocks() bool { return len(s.Locks) > 0 || len(s.LockedRoutes) > 0 }

// SameLocks reports whether two setups hold the same locks in the same order.
func SameLocks(a, b Setup) bool {
	sameRoute := func(a, b solver.LockedRoute) bool {
		return a.Vehicle == b.Vehicle && a.Day == b.Day && slices.Equal(a.Sites, b.Sites)
	}
	return slices.Equal(a.Locks, b.Locks) && slices.EqualFunc(a.LockedRoutes, b.LockedRoutes, sameRoute)
}

// LocksInForce returns the locks that apply. The others stay in the setup, and apply again when
// their site, vehicle or day is back.
//
// A lock needs a vehicle that works on its day and has no locked route then; without a calendar, it
// keeps only its vehicle. Where a site has more locks than visits, locked routes come first, and then
// the newest locks. No lock applies to more visits than the solver can place one by one.
func (s Setup) LocksInForce() ([]solver.Lock, []solver.LockedRoute) {
	if !s.HasLocks() {
		return nil, nil
	}
	unlocked := s.visitsInForce()
	if tooManyToLock(unlocked) {
		return nil, nil
	}
	takeVisit := func(place int) bool {
		if place < 0 || place >= len(unlocked) || unlocked[place] <= 0 {
			return false
		}
		unlocked[place]--
		return true
	}

	open := s.shifts()
	var routes []solver.LockedRoute
	for _, route := range s.LockedRoutes {
		i := slices.Index(open, shift{route.Vehicle, route.Day})
		if i < 0 {
			continue
		}
		route.Sites = slices.DeleteFunc(slices.Clone(route.Sites), func(site int) bool { return !takeVisit(site) })
		if len(route.Sites) > 0 {
			routes = append(routes, route)
			open = slices.Delete(open, i, i+1)
		}
	}

	hasDays := s.Calendar().Period > 0
	var locks []solver.Lock
	for _, lock := range slices.Backward(s.Locks) {
		if !hasDays {
			lock.Day = 0
		}
		binds := lock.Vehicle != solver.AnyVehicle || lock.Day != 0
		if binds && slices.ContainsFunc(open, func(at shift) bool { return at.keeps(lock) }) && takeVisit(lock.Place) {
			locks = append(locks, lock)
		}
	}
	slices.Reverse(locks)
	return locks, routes
}

// shifts lists each vehicle on each of its working days.
func (s Setup) shifts() []shift {
	calendar := s.Calendar()
	var shifts []shift
	for v, vehicle := range s.Vehicles() {
		if calendar.Period == 0 {
			shifts = append(shifts, shift{vehicle: v})
		}
		for day := range calendar.Allowed(vehicle.Days).All() {
			shifts = append(shifts, shift{v, day})
		}
	}
	return shifts
}

// LocksFollowing returns the setup after its fleet was rebuilt, with each lock moved from its vehicle's
// index in the former fleet to the present one. A vehicle goes by its name, or else is the one with a new
// name in the same row and at the same depot. The locks of a vehicle that is gone are released.
func (s Setup) LocksFollowing(former []solver.Vehicle) Setup {
	if !s.HasLocks() {
		return s
	}
	successors := successorsOf(former, s.Vehicles())
	followed := s.ReleaseAll()
	for _, lock := range s.Locks {
		if successor, stays := successors[lock.Vehicle]; stays {
			lock.Vehicle = successor
			followed.Locks = append(followed.Locks, lock)
		}
	}
	for _, route := range s.LockedRoutes {
		if successor, stays := successors[route.Vehicle]; stays {
			route.Vehicle = successor
			followed.LockedRoutes = append(followed.LockedRoutes, route)
		}
	}
	return followed
}

func successorsOf(former, fleet []solver.Vehicle) map[int]int {
	indexIn := func(list []solver.Vehicle, name string) int {
		key := names.Key(name)
		return slices.IndexFunc(list, func(vehicle solver.Vehicle) bool { return names.Key(vehicle.Name) == key })
	}
	successors := map[int]int{solver.AnyVehicle: solver.AnyVehicle}
	for i, vehicle := range former {
		if same := indexIn(fleet, vehicle.Name); same >= 0 {
			successors[i] = same
		} else if i < len(fleet) && fleet[i].Depot == vehicle.Depot && indexIn(former, fleet[i].Name) < 0 {
			successors[i] = i
		}
	}
	return successors
}

func cloneLockedRoutes(routes []solver.LockedRoute) []solver.LockedRoute {
	routes = slices.Clone(routes)
	for i := range routes {
		routes[i].Sites = slices.Clone(routes[i].Sites)
	}
	return routes
}

// lockNotes says when some locks are not in force.
func (s Setup) lockNotes() []Note {
	locks, routes := s.LocksInForce()
	idle := len(s.Locks) - len(locks) + len(s.LockedRoutes) - len(routes)
	if idle == 0 {
		return nil
	}
	reason := "a site has fewer visits now, or a vehicle or day is not available"
	if tooManyToLock(s.visitsInForce()) {
		reason = "locks hold only in plans of up to " + english.Count(solver.MaxPlacedVisits) + " visits"
	}
	message := english.Counted(idle, "lock") + " cannot be applied, because " + reason + "."
	return []Note{{Kind: IdleLocks, Message: message}}
}

func tooManyToLock(visits []int64) bool {
	var total int64
	for _, count := range visits {
		total += count
	}
	return total > solver.MaxPlacedVisits
}
