package solver

import "slices"

// checkLocks checks the locked routes, and then that each site's other visits can be matched with its locks.
func (c *checker) checkLocks(plan Plan) {
	frozen := map[vehicleDay]bool{}
	reserved := make([]int64, len(c.p.Places)) // by place: its visits in locked routes, made or not
	for _, locked := range c.p.LockedRoutes {
		frozen[vehicleDay{locked.Vehicle, locked.Day}] = true
		c.checkLockedRoute(locked, plan)
		for _, site := range locked.Sites {
			reserved[site]++
		}
	}

	made := make([][]vehicleDay, len(c.p.Places)) // on the other routes
	for _, route := range plan.Routes {
		if shift := (vehicleDay{route.Vehicle, route.Day}); !frozen[shift] {
			for _, site := range c.sitesOf(route) {
				made[site] = append(made[site], shift)
			}
		}
	}
	locks := make([][]Lock, len(c.p.Places))
	for _, lock := range c.p.Locks {
		locks[lock.Place] = append(locks[lock.Place], lock)
	}
	for v, place := range c.p.Places {
		c.checkSiteLocks(v, locks[v], made[v], place.Visits-reserved[v])
	}
}

// sitesOf returns a route's visits one by one.
func (c *checker) sitesOf(route Route) []int {
	return slices.DeleteFunc(unroll(route), func(stop int) bool { return c.isDepot[stop] })
}

func (c *checker) checkLockedRoute(locked LockedRoute, plan Plan) {
	at := noSpot
	var sites []int
	for r, route := range plan.Routes {
		if route.Vehicle == locked.Vehicle && route.Day == locked.Day {
			sites = c.sitesOf(route)
			at.route = r
		}
	}

	rest := locked.Sites
	kept := len(sites) == len(rest) || c.p.Missed == AllowMissed
	for _, site := range sites {
		i := slices.Index(rest, site)
		kept = kept && i >= 0
		rest = rest[i+1:]
	}
	if !kept {
		c.breach(at, "locked route", "%s is not the route that was locked", c.p.routeName(locked.Vehicle, locked.Day))
	}
}

// checkSiteLocks checks the visits that a site gets outside locked routes, of so many wanted there.
// Those that match no lock must be no more than its free ones.
func (c *checker) checkSiteLocks(site int, locks []Lock, made []vehicleDay, wanted int64) {
	unmet := unmatched(len(locks), len(made), func(l, visit int) bool {
		lock := locks[l]
		return (lock.Vehicle == AnyVehicle || lock.Vehicle == made[visit].vehicle) &&
			(lock.Day == 0 || lock.Day == made[visit].day)
	})
	switch {
	case int64(len(made)+len(unmet)) <= wanted || c.visits[site] > c.p.Places[site].Visits:
	case len(unmet) > 0:
		target := c.p.lockTarget(locks[unmet[0]])
		c.breach(atSite(site), "locked to "+target, "%s has a visit locked to %s, which is made elsewhere",
			c.p.Places[site].Name, target)
	default:
		c.breach(atSite(site), "in a locked route", "%s has a visit in a locked route, which is made elsewhere",
			c.p.Places[site].Name)
	}
}

// unmatched returns the items that a largest matching to partners leaves over. It uses augmenting paths.
func unmatched(items, partners int, fits func(item, partner int) bool) (left []int) {
	if items == 0 {
		return nil
	}

	holder := slices.Repeat([]int{-1}, partners)
	var match func(item int, tried []bool) bool
	match = func(item int, tried []bool) bool {
		for partner := range partners {
			if tried[partner] || !fits(item, partner) {
				continue
			}
			tried[partner] = true
			if holder[partner] < 0 || match(holder[partner], tried) {
				holder[partner] = item
				return true
			}
		}
		return false
	}

	for item := range items {
		if !match(item, make([]bool, partners)) {
			left = append(left, item)
		}
	}
	return left
}
