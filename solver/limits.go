package solver

import (
	"fmt"
	"math"
	"slices"

	"rounds/internal/english"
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
		if c.Sharing == Exclusive {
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

// fleetTooSmall compares all visits and all load with the limits of the whole fleet.
func (c *compiled) fleetTooSmall() *NoPlanError {
	cause := fmt.Sprintf("The %s are more than the limit on visits per route allows",
		english.Counted(c.in.TotalVisits, "visit"))
	if err := c.fleetShortfall(workload{visits: float64(c.in.TotalVisits)}, cause); err != nil {
		return err
	}

	load := 0.0
	for site, visits := range c.in.Visits {
		load += float64(visits) * c.in.Loads[site]
	}
	cause = fmt.Sprintf("The load of %s in all is more than the capacity allows", amount(load))
	return c.fleetShortfall(workload{load: load}, cause)
}

// A workload is what all routes together must hold.
type workload struct{ visits, cost, load float64 }

// fleetShortfall returns an error if the fleet has no room for the work. The error says how many
// vehicles it would take, if those added had the largest limits.
func (c *compiled) fleetShortfall(work workload, cause string) *NoPlanError {
	k := len(c.Vehicles)
	if c.in.RoutesNeeded(work.visits, work.cost, work.load) <= k {
		return nil
	}

	for _, vehicle := range c.in.Vehicles {
		work.visits -= vehicle.Limits.Visits
		work.cost -= vehicle.Limits.Cost
		work.load -= vehicle.Limits.Load
	}
	limits := c.largestLimits()
	more := 1.0
	for _, routes := range []float64{work.visits / limits.Visits, work.cost / limits.Cost, work.load / limits.Load} {
		if routes > more { // false for the NaN of an absent limit
			more = math.Ceil(routes - 1e-9)
		}
	}

	needed := k + int(min(more, MaxTotalVisits))
	return &NoPlanError{
		Cause:          fmt.Sprintf("%s for %s.", cause, english.Counted(k, "vehicle")),
		Remedy:         fmt.Sprintf("This needs at least %s, or a higher limit.", english.Counted(needed, "vehicle")),
		VehiclesNeeded: needed,
	}
}
