package solver

import (
	"fmt"
	"math"
	"slices"

	"rounds/internal/english"
)

// roadRemedy says what to do about missing roads. It suggests filling them in only if some place has
// no visits, since only a way through such a place is one that routes cannot take already.
func (c *compiled) roadRemedy() string {
	if c.in.N < len(c.Places) {
		return "Add the missing costs, fill them in by the shortest way through other places, " +
			"or give such sites 0 visits."
	}
	return "Add the missing costs, or give such sites 0 visits."
}

// extractCycle finds sites that the roads do not let a route reach and leave.
func (c *compiled) unreachableSites() *NoPlanError {
	switch {
	case c.in.Complete:
		return nil
	case c.in.Depots == 0:
		return c.disconnectedSites()
	}

	trips := c.in.RoundTrips()
	const rest = " cut off: no roads lead there from a depot and back."
	if sites := c.sitesWhere(func(site int) bool { return math.IsInf(trips[site], 1) }); sites != nil {
		return c.errorAbout(sites, "is"+rest, "are"+rest, c.roadRemedy())
	}

	for depot := 0; depot < c.in.Depots && c.in.UseAll; depot++ {
		leaves := c.sitesWhere(func(site int) bool { return c.hasRoad(depot, site) })
		returns := c.sitesWhere(func(site int) bool { return c.hasRoad(site, depot) })
		if leaves == nil || returns == nil {
			return c.errorAbout([]int{depot}, "has no road to or from any site, but its vehicles must go out.", "",
				"Add the missing costs, choose another depot, or let vehicles stay at home.")
		}
	}
	return nil
}

func (c *compiled) hasRoad(from, to int) bool { return !math.IsInf(c.in.Cost(from, to), 1) }

// disconnectedSites checks that there is a vehicle for each strongly connected component of the
// sites. It applies without depots.
func (c *compiled) disconnectedSites() *NoPlanError {
	rest := c.sitesWhere(func(int) bool { return true })
	components := 0
	var largest []int
	for len(rest) > 0 {
		// The first site's component is the sites that it reaches and that reach it.
		reached := c.reachable(rest, c.hasRoad)
		component := c.reachable(reached, func(u, v int) bool { return c.hasRoad(v, u) })
		components++
		if len(component) > len(largest) {
			largest = component
		}
		slices.Sort(component)
		rest = slices.DeleteFunc(rest, func(site int) bool {
			_, found := slices.BinarySearch(component, site)
			return found
		})
	}
	if components <= len(c.Vehicles) {
		return nil
	}

	outside := c.sitesWhere(func(site int) bool { return !slices.Contains(largest, site) })
	cause := fmt.Sprintf(" cut off from the other sites: no roads lead there and back. "+
		"That makes %d separate areas for %s.", components, english.Counted(len(c.Vehicles), "vehicle"))
	err := c.errorAbout(outside, "is"+cause, "are"+cause, c.roadRemedy())
	err.VehiclesNeeded = components
	return err
}

// reachable returns those of the sites that can be reached from sites[0], starting with that one.
func (c *compiled) reachable(sites []int, road func(from, to int) bool) []int {
	reached := []int{sites[0]}
	open := slices.Clone(sites[1:])
	for i := 0; i < len(reached); i++ {
		open = slices.DeleteFunc(open, func(site int) bool {
			if !road(reached[i], site) {
				return false
			}
			reached = append(reached, site)
			return true
		})
	}
	return reached
}
