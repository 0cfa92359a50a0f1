package edit

import (
	"slices"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/solver"
)

// ReleaseOffenders returns a setup without the locks on the very visits at which a plan breaks a rule.
// Where a whole route breaks one, as by its load, the offender is the visit that was locked to it last.
func ReleaseOffenders(s job.Setup, result *solver.Result) job.Setup {
	locks, _ := s.LocksInForce()
	for _, breach := range result.Breaches {
		if breach.Route < 0 {
			if breach.Place >= 0 {
				s = s.ReleaseSite(breach.Place)
			}
			continue
		}

		route := result.Plan.Routes[breach.Route]
		if breach.Visit >= 0 {
			at := solver.Position{Vehicle: route.Vehicle, Day: route.Day, Index: breach.Visit}
			s = s.ReleaseVisit(result.Plan, at)
		} else if lock, found := newestLockOn(route, locks); found {
			if i := slices.Index(s.Locks, lock); i >= 0 {
				s.Locks = slices.Delete(slices.Clone(s.Locks), i, i+1)
			}
		}
	}
	return s
}

func newestLockOn(route solver.Route, locks []solver.Lock) (solver.Lock, bool) {
	for _, lock := range slices.Backward(locks) {
		if lock.Vehicle == route.Vehicle && lock.Day == route.Day {
			return lock, true
		}
	}
	return solver.Lock{}, false
}

// Released names the locks that one setup has and another lacks: "the lock on Mill".
func Released(network *job.Network, from, to job.Setup) string {
	const mostNamed = 4
	locks, routes := from.LocksInForce()
	keptLocks, keptRoutes := to.LocksInForce()

	var names []string
	count := 0
	for _, lock := range locks {
		if i := slices.Index(keptLocks, lock); i >= 0 {
			keptLocks = slices.Delete(keptLocks, i, i+1)
			continue
		}
		count++
		if name := network.Label(lock.Place); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	problem := from.Problem(network)
	for _, route := range routes {
		isSame := func(kept solver.LockedRoute) bool { return kept.Vehicle == route.Vehicle && kept.Day == route.Day }
		if !slices.ContainsFunc(keptRoutes, isSame) {
			count++
			name := from.Settings.RouteName(problem, solver.Route{Vehicle: route.Vehicle, Day: route.Day})
			names = append(names, "the route of "+name)
		}
	}

	if count == 1 {
		return "the lock on " + names[0]
	}
	return "the locks on " + english.List(names, "and", mostNamed)
}
