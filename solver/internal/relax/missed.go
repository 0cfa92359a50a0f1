package relax

import (
	"cmp"
	"slices"

	"rounds/solver/internal/model"
)

// Missing a visit loosens the problem, so no other bound in this package holds for a plan that does.

// MissedBound returns a bound on the objective of every plan that misses visits of at most this weight.
func MissedBound(in *model.Instance, nearest model.Neighbours, weight float64) float64 {
	weight /= safetyFactor
	trip := farthestKept(in, weight)
	total := max(degreeKept(in, nearest, weight), trip)
	if in.Longest {
		return in.RoundUp(max(trip, total/float64(len(in.Vehicles))))
	}
	return in.RoundUp(total)
}

// farthestKept returns a round trip that some route must make, since the sites that are at least so far
// away weigh too much to be all missed.
func farthestKept(in *model.Instance, weight float64) float64 {
	trips := in.RoundTrips()
	sites := identity(in.N)[in.Depots:]
	slices.SortFunc(sites, func(u, v int) int { return cmp.Compare(trips[v], trips[u]) })
	for _, site := range sites {
		weight -= float64(in.Visits[site]) * in.SiteRules[site].Priority
		if weight < 0 {
			return trips[site]
		}
	}
	return 0
}

// degreeKept is DegreeBound for the visits that are left when those that pay most for their weight are
// missed: a fractional knapsack.
func degreeKept(in *model.Instance, nearest model.Neighbours, weight float64) float64 {
	pays := func(site int) float64 { return leastLegs(in, nearest, site) }
	perWeight := func(site int) float64 { return pays(site) / in.SiteRules[site].Priority }
	sites := identity(in.N)[in.Depots:]
	slices.SortFunc(sites, func(u, v int) int { return cmp.Compare(perWeight(v), perWeight(u)) })

	bound := 0.0
	for _, site := range sites {
		priority := in.SiteRules[site].Priority
		missed := min(float64(in.Visits[site]), weight/priority)
		weight = max(weight-missed*priority, 0)
		if kept := float64(in.Visits[site]) - missed; kept > 0 {
			bound += kept * pays(site)
		}
	}
	return bound * safetyFactor
}
