package sitelist

import (
	"slices"

	"rounds/internal/job"
	"rounds/solver"
)

// A Map gives, for each former place or vehicle, its index now, or Gone.
type Map []int

// Gone stands in a Map for one that is no longer there.
const Gone = -1

// Without returns the map of a list of some length from which some are deleted.
func Without(length int, deleted ...int) Map {
	to := make(Map, length)
	for _, v := range deleted {
		to[v] = Gone
	}
	next := 0
	for v := range to {
		if to[v] != Gone {
			to[v] = next
			next++
		}
	}
	return to
}

// of is Gone also for an index that the former list did not have, as that of an outdated lock may be.
func (m Map) of(former int) int {
	if former < 0 || former >= len(m) {
		return Gone
	}
	return m[former]
}

// Inverse returns, for each in a list of some length, its former index, or Gone if it is new.
func (m Map) Inverse(length int) Map {
	from := slices.Repeat(Map{Gone}, length)
	for former, now := range m {
		if now != Gone {
			from[now] = former
		}
	}
	return from
}

// Carry returns a book on another network. Each setup keeps all that is not about a place that is
// gone, and asks nothing at a new one. Each plan becomes a Draft.
func Carry(book *job.Book, network *job.Network, to Map) *job.Book {
	return carryAdjusted(book, network, to, func(*job.Setup) {})
}

// carryAdjusted is Carry with a change to each setup before its draft is made.
func carryAdjusted(old *job.Book, network *job.Network, to Map, adjust func(*job.Setup)) *job.Book {
	book := withNetwork(old, network)
	for _, s := range book.All() {
		former := *s
		s.Setup = carrySetup(former.Setup, to, len(network.Places))
		adjust(&s.Setup)
		vehicles := matchVehicles(former.Setup.Vehicles(), s.Setup.Vehicles(), to)
		carryRoutes(former, s, network, to, vehicles)
	}
	return book
}

// carrySetup carries all but the locks. A vehicle whose depot is gone starts at the first that is left.
func carrySetup(old job.Setup, to Map, places int) job.Setup {
	s := old.Clone()
	s.Sites = make([]job.Site, places)
	for v, site := range old.Sites {
		if to[v] != Gone {
			s.Sites[to[v]] = site
		}
	}

	s.Settings.End = to.end(s.Settings.End)
	for i := range s.Fleet {
		vehicle := &s.Fleet[i]
		vehicle.End = to.end(vehicle.End)
		if vehicle.Depot != solver.NoDepot {
			vehicle.Depot = to[vehicle.Depot] // Gone is NoDepot
		}
	}
	settleDepots(&s)

	clear(s.CostEdits)
	for leg, cost := range old.CostEdits {
		if to[leg.From] != Gone && to[leg.To] != Gone {
			s.CostEdits[solver.Leg{From: to[leg.From], To: to[leg.To]}] = cost
		}
	}
	return s
}

// settleDepots gives every listed vehicle a depot if any has one.
func settleDepots(s *job.Setup) {
	first := slices.IndexFunc(s.Fleet, func(v solver.Vehicle) bool { return v.Depot != solver.NoDepot })
	for i := range s.Fleet {
		if first >= 0 && s.Fleet[i].Depot == solver.NoDepot {
			s.Fleet[i].Depot = s.Fleet[first].Depot
		}
	}
}

func (m Map) end(end solver.End) solver.End {
	place, isPlace := end.Place()
	switch {
	case !isPlace:
		return end
	case m[place] == Gone:
		return solver.BackAtStart
	}
	return solver.EndAt(m[place])
}

// matchVehicles pairs two fleets by name and depot, then by depot, then by name. Vehicles that are
// not listed one by one are numbered anew when a depot comes or goes.
func matchVehicles(former, now []solver.Vehicle, places Map) Map {
	sameName := func(a, b int) bool { return former[a].Name == now[b].Name }
	sameDepot := func(a, b int) bool {
		return former[a].Depot != solver.NoDepot && places[former[a].Depot] == now[b].Depot
	}
	both := func(a, b int) bool { return sameName(a, b) && sameDepot(a, b) }

	to := slices.Repeat(Map{Gone}, len(former))
	taken := make([]bool, len(now))
	for _, alike := range []func(a, b int) bool{both, sameDepot, sameName} {
		for a := range former {
			for b := 0; b < len(now) && to[a] == Gone; b++ {
				if !taken[b] && alike(a, b) {
					to[a] = b
					taken[b] = true
				}
			}
		}
	}
	return to
}

// carryRoutes gives a scenario, whose setup is otherwise complete, the locks and the plan of a former one.
func carryRoutes(former job.Scenario, s *job.Scenario, network *job.Network, places, vehicles Map) {
	s.Setup.Locks = carryLocks(former.Setup.Locks, places, vehicles)
	s.Setup.LockedRoutes = carryLockedRoutes(former.Setup.LockedRoutes, places, vehicles)
	s.Result = nil
	s.Draft = nil
	if previous := former.Previous(); previous != nil {
		plan := carryPlan(previous.Plan, former.Setup.Vehicles(), places, vehicles)
		s.Draft = Draft(s.Setup.Problem(network), plan)
	}
}

func carryLocks(old []solver.Lock, places, vehicles Map) (locks []solver.Lock) {
	for _, lock := range old {
		lock.Place = places.of(lock.Place)
		if lock.Vehicle != solver.AnyVehicle {
			if lock.Vehicle = vehicles.of(lock.Vehicle); lock.Vehicle == Gone {
				continue
			}
		}
		if lock.Place != Gone {
			locks = append(locks, lock)
		}
	}
	return locks
}

func carryLockedRoutes(old []solver.LockedRoute, places, vehicles Map) (routes []solver.LockedRoute) {
	for _, former := range old {
		route := solver.LockedRoute{Vehicle: vehicles.of(former.Vehicle), Day: former.Day}
		for _, site := range former.Sites {
			if now := places.of(site); now != Gone {
				route.Sites = append(route.Sites, now)
			}
		}
		if route.Vehicle != Gone && len(route.Sites) > 0 {
			routes = append(routes, route)
		}
	}
	return routes
}
