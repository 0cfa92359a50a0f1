package solver

import (
	"fmt"
	"math"
	"slices"

	"rounds/solver/internal/model"
)

// largestLimits returns the largest limit of each kind in the fleet.
func (c *compiled) largestLimits() model.Limits {
	var largest model.Limits
	for _, vehicle := range c.in.Vehicles {
		largest.Visits = max(largest.Visits, vehicle.Limits.Visits)
		largest.Cost = max(largest.Cost, vehicle.Limits.Cost)
		largest.Load = max(largest.Load, vehicle.Limits.Load)
	}
	return largest
}

// oversizedSites finds sites that no route can serve within its limits, even on their own.
func (c *compiled) oversizedSites() *NoPlanError {
	const slack = 1 + checkTolerance
	in := c.in
	limits := c.largestLimits()
	// together returns how many of a site's visits must be on one route.
	together := func(site int) float64 {
		if c.Sharing == Exclusive && in.Period == 0 {
			return float64(in.Visits[site])
		}
		return 1
	}

	tooBusy := c.sitesWhere(func(site int) bool { return together(site) > limits.Visits })
	if tooBusy != nil {
		rest := fmt.Sprintf(" more visits than the %s that a route may make, and vehicles may not share a site.",
			amount(limits.Visits))
		return c.errorAbout(tooBusy, "has"+rest, "have"+rest, "Raise the limit, or let vehicles share sites.")
	}

	tooHeavy := c.sitesWhere(func(site int) bool { return together(site)*in.Loads[site] > limits.Load*slack })
	if tooHeavy != nil {
		rest := fmt.Sprintf(" more load for one vehicle than the largest capacity, %s.", amount(limits.Load))
		const remedy = "Raise the capacity, or split the load over more visits and vehicles."
		return c.errorAbout(tooHeavy, "has"+rest, "have"+rest, remedy)
	}

	if in.Depots == 0 || math.IsInf(limits.Cost, 1) {
		return nil
	}
	trips := in.RoundTrips()
	tooFar := c.sitesWhere(func(site int) bool { return trips[site] > limits.Cost*slack })
	rest := fmt.Sprintf(" too far for a route that may cost %s.", amount(limits.Cost))
	enough := math.Ceil(slices.Max(trips)*1000) / 1000 // amount shows three decimals
	remedy := fmt.Sprintf("Raise the limit to at least %s, or leave out the far sites.", amount(enough))
	return c.errorAbout(tooFar, "is"+rest, "are"+rest, remedy)
}
