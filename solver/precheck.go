package solver

import (
	"fmt"
	"math"
	"slices"

	"rounds/solver/internal/relax"
)

// solveWithoutVisits answers a problem with no visits.
func (p *Problem) solveWithoutVisits() (*Result, error) {
	if p.Use == UseAll {
		return nil, &NoPlanError{Proven: true, Cause: "No site has any visits, so no vehicle can go out.", Remedy: "Give at least one site a visit."}
	}
	result, err := Evaluate(p, Plan{})
	if err == nil {
		result.Optimal = true
	}
	return result, err
}

// precheck returns why there is no plan, if counting or a look at the roads shows it.
func (c *compiled) precheck() error {
	for _, reason := range []func() *NoPlanError{c.tooManyVehicles, c.unreachableSites, c.tooFewVehiclesToSpread, c.inseparableVisits, c.oversizedSites, c.fleetTooSmall} {
		if err := reason(); err != nil {
			err.Proven = true
			return err
		}
	}
	return nil
}

// errorAbout returns an error whose cause starts with the names of some nodes.
func (c *compiled) errorAbout(nodes []int, one, several, remedy string) *NoPlanError {
	if len(nodes) == 0 {
		return nil
	}
	names := make([]string, len(nodes))
	for i, node := range nodes {
		names[i] = c.name(node)
	}
	if len(nodes) > 1 {
		one = several
	}
	return &NoPlanError{Cause: listNames(names) + " " + one, Remedy: remedy, Places: c.places(nodes)}
}

func (c *compiled) sitesWhere(holds func(site int) bool) []int {
	var sites []int
	for site := c.in.Depots; site < c.in.N; site++ {
		if holds(site) {
			sites = append(sites, site)
		}
	}
	return sites
}

func (c *compiled) tooManyVehicles() *NoPlanError {
	in, k := c.in, int64(len(c.Vehicles))
	fewer := func(most int64) string {
		return fmt.Sprintf("Use at most %s, or let vehicles stay at home.", count(most, "vehicle"))
	}
	switch {
	case !in.UseAll:
	case k > in.TotalVisits:
		return &NoPlanError{
			Cause:  fmt.Sprintf("All %s must go out, but the sites have only %s in all.", count(k, "vehicle"), count(in.TotalVisits, "visit")),
			Remedy: fewer(in.TotalVisits),
		}
	case in.Exclusive && k > int64(in.Sites()):
		return &NoPlanError{
			Cause:  fmt.Sprintf("All %s must go out and may not share a site, but the visits are at only %s.", count(k, "vehicle"), count(in.Sites(), "site")),
			Remedy: fewer(int64(in.Sites())) + " Or let vehicles share sites.",
		}
	case in.DepotlessFleet() && c.BackToBack == ForbidRepeats && 2*k > in.TotalVisits:
		return &NoPlanError{
			Cause:  fmt.Sprintf("Without a depot or repeats, each of the %s needs two visits, but the sites have only %s in all.", count(k, "vehicle"), amount(in.TotalVisits)),
			Remedy: "Use fewer vehicles, let vehicles stay at home, or choose a depot.",
		}
	}
	return nil
}

func (c *compiled) tooFewVehiclesToSpread() *NoPlanError {
	if !c.in.Spread {
		return nil
	}
	k, needed := len(c.Vehicles), slices.Max(c.in.Visits)
	rest := fmt.Sprintf(" more visits than there are vehicles (%d), and each visit must be on a different route.", k)
	err := c.errorAbout(c.sitesWhere(func(site int) bool { return c.in.Visits[site] > int64(k) }), "has"+rest, "have"+rest,
		fmt.Sprintf("This needs at least %s. Or lower the visits, or only forbid visits back to back.", count(needed, "vehicle")))
	if err != nil {
		err.VehiclesNeeded = int(needed)
	}
	return err
}

// inseparableVisits finds a site whose visits cannot all be kept apart.
func (c *compiled) inseparableVisits() *NoPlanError {
	for site := c.in.Depots; site < c.in.N; site++ {
		most := c.in.TotalVisits - c.in.Visits[site]
		if c.in.Depots > 0 && c.in.Exclusive {
			most++
		} else if c.in.Depots > 0 {
			most += int64(len(c.Vehicles))
		}
		if c.in.Visits[site] > most && !c.in.MayRepeat(site) {
			cause := fmt.Sprintf("has %s that may not be back to back, but the other stops can keep only %s apart.", count(c.in.Visits[site], "visit"), amount(most))
			return c.errorAbout([]int{site}, cause, "", "Lower its visits, add visits elsewhere, or allow visits back to back.")
		}
	}
	return nil
}

// largestLimits returns the largest limit of each kind in the fleet.
func (c *compiled) largestLimits() (visits, cost, load float64) {
	for _, vehicle := range c.in.Vehicles {
		visits, cost, load = max(visits, vehicle.MaxVisits), max(cost, vehicle.MaxCost), max(load, vehicle.MaxLoad)
	}
	return visits, cost, load
}

// oversizedSites finds sites that no single route can serve.
func (c *compiled) oversizedSites() *NoPlanError {
	const slack = 1 + checkTolerance
	in := c.in
	maxVisits, maxCost, maxLoad := c.largestLimits()
	together := func(site int) float64 {
		if c.Sharing == Exclusive {
			return float64(in.Visits[site])
		}
		return 1
	}
	if sites := c.sitesWhere(func(site int) bool { return together(site) > maxVisits }); sites != nil {
		rest := fmt.Sprintf(" more visits than the %s that a route may make, and vehicles may not share a site.", amount(maxVisits))
		return c.errorAbout(sites, "has"+rest, "have"+rest, "Raise the limit, or let vehicles share sites.")
	}
	if sites := c.sitesWhere(func(site int) bool { return together(site)*in.Loads[site] > maxLoad*slack }); sites != nil {
		rest := fmt.Sprintf(" more load for one vehicle than the largest capacity, %s.", amount(maxLoad))
		return c.errorAbout(sites, "has"+rest, "have"+rest, "Raise the capacity, or split the load over more visits and vehicles.")
	}
	if in.Depots == 0 || math.IsInf(maxCost, 1) {
		return nil
	}
	trips := relax.RoundTrips(in)
	rest := fmt.Sprintf(" too far for a route that may cost %s.", amount(maxCost))
	return c.errorAbout(c.sitesWhere(func(site int) bool { return trips[site] > maxCost*slack }), "is"+rest, "are"+rest,
		fmt.Sprintf("Raise the limit to at least %s, or leave out the far sites.", amount(math.Ceil(slices.Max(trips)*1000)/1000)))
}

// fleetTooSmall compares the work with the limits of the whole fleet.
func (c *compiled) fleetTooSmall() *NoPlanError {
	visits, load := float64(c.in.TotalVisits), 0.0
	for site, count := range c.in.Visits {
		load += float64(count) * c.in.Loads[site]
	}
	if err := c.fleetShortfall(visits, 0, 0, fmt.Sprintf("The %s are more than the limit on visits per route allows", count(c.in.TotalVisits, "visit"))); err != nil {
		return err
	}
	return c.fleetShortfall(0, 0, load, fmt.Sprintf("The load of %s in all is more than the capacity allows", amount(load)))
}

// fleetShortfall returns an error if the fleet has no room for the work, with the number of vehicles that
// it would take if any added were as roomy as the best.
func (c *compiled) fleetShortfall(visits, cost, load float64, cause string) *NoPlanError {
	k := len(c.Vehicles)
	if c.in.RoutesNeeded(visits, cost, load) <= k {
		return nil
	}
	for _, vehicle := range c.in.Vehicles {
		visits, cost, load = visits-vehicle.MaxVisits, cost-vehicle.MaxCost, load-vehicle.MaxLoad
	}
	maxVisits, maxCost, maxLoad := c.largestLimits()
	more := 1.0
	for _, share := range []float64{visits / maxVisits, cost / maxCost, load / maxLoad} {
		if share > more { // false for the NaN of an absent limit
			more = math.Ceil(share - 1e-9)
		}
	}
	needed := k + int(min(more, MaxTotalVisits))
	return &NoPlanError{
		Cause:          fmt.Sprintf("%s for %s.", cause, count(k, "vehicle")),
		Remedy:         fmt.Sprintf("This needs at least %s, or a higher limit.", count(needed, "vehicle")),
		VehiclesNeeded: needed,
	}
}
