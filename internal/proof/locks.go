package proof

import (
	"cmp"
	"maps"
	"slices"

	"rounds/internal/english"
	"rounds/solver"
)

// A lockPrint holds the locks in force, by names. Its zero value is a problem without any.
type lockPrint struct {
	// Visits goes by site, and Routes by routeName.
	Visits map[string][]visitLock `json:"visits,omitempty"`
	Routes map[string][]string    `json:"routes,omitempty"`
}

type visitLock struct {
	Vehicle string `json:"vehicle,omitempty"`
	Day     int    `json:"day,omitempty"`
}

func lockPrintOf(problem *solver.Problem) lockPrint {
	if !problem.HasLocks() {
		return lockPrint{}
	}
	p := lockPrint{Visits: map[string][]visitLock{}, Routes: map[string][]string{}}
	for _, lock := range problem.Locks {
		named := visitLock{Day: lock.Day}
		if lock.Vehicle != solver.AnyVehicle {
			named.Vehicle = problem.Vehicles[lock.Vehicle].Name
		}
		site := problem.Places[lock.Place].Name
		p.Visits[site] = append(p.Visits[site], named)
	}
	for _, locks := range p.Visits {
		slices.SortFunc(locks, func(a, b visitLock) int {
			return cmp.Or(cmp.Compare(a.Vehicle, b.Vehicle), a.Day-b.Day)
		})
	}
	for _, route := range problem.LockedRoutes {
		name := routeName(problem, solver.Route{Vehicle: route.Vehicle, Day: route.Day})
		for _, site := range route.Sites {
			p.Routes[name] = append(p.Routes[name], problem.Places[site].Name)
		}
	}
	return p
}

func (c *comparison) compareLocks(before, now lockPrint) {
	if sites := differingKeys(before.Visits, now.Visits); len(sites) > 0 {
		c.add(Locks, "The locks at %s have changed.", english.List(sites, "and", namedInAChange))
	}
	if routes := differingKeys(before.Routes, now.Routes); len(routes) > 0 {
		c.add(Locks, "The lock on the route of %s has changed.", english.List(routes, "and", namedInAChange))
	}
}

func differingKeys[T comparable](before, now map[string][]T) []string {
	keys := slices.AppendSeq(slices.Collect(maps.Keys(before)), maps.Keys(now))
	slices.Sort(keys)
	return slices.DeleteFunc(slices.Compact(keys), func(key string) bool { return slices.Equal(before[key], now[key]) })
}
