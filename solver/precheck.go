package solver

import (
	"fmt"
	"slices"

	"rounds/internal/english"
)

// solveWithoutVisits answers a problem with no visits, or none that can be made.
func (p *Problem) solveWithoutVisits() (*Result, error) {
	if p.Use == UseAll {
		return nil, &NoPlanError{
			Proven: true,
			Cause:  "No site has any visits, so no vehicle can go out.",
			Remedy: "Give at least one site a visit.",
		}
	}

	result, err := Evaluate(p, Plan{})
	if err != nil {
		return nil, err
	}
	result.Optimal = true
	return result, nil
}

// precheck tests necessary conditions for a plan that need no search, and returns why the first
// one fails.
func (c *compiled) precheck() error {
	checks := []func() *NoPlanError{c.blockedSites, c.uselessVehicle, c.tooManyVehicles}
	if !c.in.MayMiss { // the others take it that every visit is made
		checks = append(checks,
			c.impossibleLock, c.unreachableSites, c.tooFewVehiclesToSpread, c.inseparableVisits,
			c.oversizedSites, c.fleetTooSmall)
	}
	for _, check := range checks {
		if err := check(); err != nil {
			err.Proven = true
			return err
		}
	}
	return nil
}

// errorAbout returns an error whose cause is the names of the nodes and then the singular or the
// plural predicate. It returns nil if there are no nodes.
func (c *compiled) errorAbout(nodes []int, singular, plural, remedy string) *NoPlanError {
	if len(nodes) == 0 {
		return nil
	}
	names := make([]string, len(nodes))
	for i, node := range nodes {
		names[i] = c.name(node)
	}
	predicate := singular
	if len(nodes) > 1 {
		predicate = plural
	}
	return &NoPlanError{Cause: listNames(names) + " " + predicate, Remedy: remedy, Places: c.places(nodes)}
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

// tooManyVehicles checks that there is work for every vehicle that must go out.
func (c *compiled) tooManyVehicles() *NoPlanError {
	in := c.in
	if !in.UseAll {
		return nil
	}
	k := int64(len(in.Vehicles))
	vehicles := english.Counted(k, "vehicle")
	useAtMost := func(most int64) string {
		return fmt.Sprintf("Use at most %s, or let vehicles stay at home.", english.Counted(most, "vehicle"))
	}

	switch {
	case k > in.TotalVisits && in.Period > 0:
		return &NoPlanError{
			Cause: fmt.Sprintf("Every vehicle must go out on each of its days. That makes %s, but only %s can be made.",
				english.Counted(k, "route"), english.Counted(in.TotalVisits, "visit")),
			Remedy: "Let vehicles stay at home, or give them fewer days.",
		}
	case k > in.TotalVisits:
		return &NoPlanError{
			Cause: fmt.Sprintf("All %s must go out, but the sites have only %s in all.",
				vehicles, english.Counted(in.TotalVisits, "visit")),
			Remedy: useAtMost(in.TotalVisits),
		}
	case in.Exclusive && k > int64(in.Sites()):
		return &NoPlanError{
			Cause: fmt.Sprintf("All %s must go out and may not share a site, but the visits are at only %s.",
				vehicles, english.Counted(in.Sites(), "site")),
			Remedy: useAtMost(int64(in.Sites())) + " Or let vehicles share sites.",
		}
	case in.DepotlessFleet() && c.BackToBack == ForbidRepeats && 2*k > in.TotalVisits:
		return &NoPlanError{
			Cause: fmt.Sprintf("Without a depot or repeats, each of the %s needs two visits, "+
				"but the sites have only %s in all.", vehicles, amount(in.TotalVisits)),
			Remedy: "Use fewer vehicles, let vehicles stay at home, or choose a depot.",
		}
	}
	return nil
}

// tooFewVehiclesToSpread checks that, under Spread, no site has more visits than there are vehicles.
func (c *compiled) tooFewVehiclesToSpread() *NoPlanError {
	k := int64(len(c.in.Vehicles))
	needed := slices.Max(c.in.Visits)
	if !c.in.Spread || needed <= k {
		return nil
	}

	sites := c.sitesWhere(func(site int) bool { return c.in.Visits[site] > k })
	rest := fmt.Sprintf(" more visits than there are vehicles (%d), and each visit must be on a different route.", k)
	remedy := fmt.Sprintf("This needs at least %s. Or lower the visits, or only forbid visits back to back.",
		english.Counted(needed, "vehicle"))
	err := c.errorAbout(sites, "has"+rest, "have"+rest, remedy)
	err.VehiclesNeeded = int(needed)
	return err
}

// inseparableVisits finds a site that may not repeat and has more visits than the other stops can
// keep apart. Each route that serves the site adds its depot to those stops.
func (c *compiled) inseparableVisits() *NoPlanError {
	var depotStops int64
	if c.in.Depots > 0 {
		depotStops = int64(len(c.in.Vehicles))
		if c.in.Exclusive {
			depotStops = 1
		}
	}

	for site := c.in.Depots; site < c.in.N; site++ {
		visits := c.in.Visits[site]
		others := c.in.TotalVisits - visits + depotStops
		if visits > others && !c.in.MayRepeat(site) {
			cause := fmt.Sprintf("has %s that may not be back to back, but the other stops can keep only %s apart.",
				english.Counted(visits, "visit"), amount(others))
			const remedy = "Lower its visits, add visits elsewhere, or allow visits back to back."
			return c.errorAbout([]int{site}, cause, "", remedy)
		}
	}
	return nil
}
