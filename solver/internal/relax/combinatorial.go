package relax

import (
	"cmp"
	"math"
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
		for _, list := range [2][]model.Neighbour{nearest.Out[v], nearest.In[v]} {
			least := in.LinkCost(v, v)
			if len(list) > 0 {
				least = min(least, list[0].Key)
			}
			bound += least / 2 * float64(in.OutDegree(v))
		}
	}
	return bound * safetyFactor
}

// RoundTrips returns, by node, a bound on the cost of any route that stops there: the shortest way
// from a depot and back to one, through sites. It is +Inf for a site that is cut off.
// The instance must have depots.
func RoundTrips(in *model.Instance) []float64 {
	trips := fromDepots(in, in.Cost)
	back := trips
	if !in.Symmetric {
		back = fromDepots(in, func(u, v int) float64 { return in.Cost(v, u) })
	}
	for v := range trips {
		trips[v] = (trips[v] + back[v]) * safetyFactor
	}
	return trips
}

// RadialBound returns a bound on the total cost from how far routes must go, given RoundTrips. If the
// sites beyond some distance need so many routes, then so many routes cost at least the trip there.
func RadialBound(in *model.Instance, trips []float64) float64 {
	sites := identity(in.N)[in.Depots:]
	slices.SortFunc(sites, func(u, v int) int { return cmp.Compare(trips[v], trips[u]) })
	var d demand
	bound, counted := 0.0, int64(0)
	for _, site := range sites {
		d = d.with(in, int32(site))
		if routes := d.routes(in, 0); routes > counted {
			bound, counted = bound+float64(routes-counted)*trips[site], routes
		}
	}
	return bound
}

// fromDepots is Dijkstra's algorithm on a dense matrix.
func fromDepots(in *model.Instance, cost func(u, v int) float64) []float64 {
	distance := slices.Repeat([]float64{math.Inf(1)}, in.N)
	clear(distance[:in.Depots])
	open := identity(in.N)
	for nearest := 0; len(open) > 0; {
		u := open[nearest]
		open, nearest = slices.Delete(open, nearest, nearest+1), 0
		for i, v := range open {
			if distance[v] = min(distance[v], distance[u]+cost(u, v)); distance[v] < distance[open[nearest]] {
				nearest = i
			}
		}
	}
	return distance
}
