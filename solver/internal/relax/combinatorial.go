package relax

import (
	"cmp"
	"slices"

	"rounds/solver/internal/model"
)

// safetyFactor keeps rounding error from lifting a bound above the truth.
const safetyFactor = 1 - 1e-12

// DegreeBound returns a bound on the total cost that needs no LP: every visit has a leg in and a
// leg out, and pays half of the cheapest of each. It is +Inf if a site has none.
func DegreeBound(in *model.Instance, nearest model.Neighbours) float64 {
	bound := 0.0
	for v := range in.N {
		bound += leastLegs(in, nearest, v) * float64(in.OutDegree(v))
	}
	return bound * safetyFactor
}

// leastLegs returns half of the cheapest leg out of a node, plus half of the cheapest into it.
func leastLegs(in *model.Instance, nearest model.Neighbours, v int) float64 {
	sum := 0.0
	for _, list := range [2][]model.Neighbour{nearest.Out[v], nearest.In[v]} {
		least := in.LinkCost(v, v)
		if len(list) > 0 {
			least = min(least, list[0].Key)
		}
		sum += least / 2
	}
	return sum
}

// RadialBound returns a bound on the total cost from how far routes must go. If the sites beyond some
// distance need k routes, then k routes each cost at least the round trip to that distance. The
// instance must have depots.
func RadialBound(in *model.Instance) float64 {
	trips := in.RoundTrips()
	sites := identity(in.N)[in.Depots:]
	slices.SortFunc(sites, func(u, v int) int { return cmp.Compare(trips[v], trips[u]) })
	var d demand
	bound := 0.0
	counted := int64(0)
	for _, site := range sites {
		d = d.with(in, int32(site))
		if routes := d.routes(in, 0); routes > counted {
			bound = bound + float64(routes-counted)*trips[site]
			counted = routes
		}
	}
	return bound
}
