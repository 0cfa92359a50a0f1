// Package modeltest makes instances for the tests of the solver's stages.
package modeltest

import (
	"math"
	"math/rand/v2"

	"rounds/solver/internal/model"
)

// Random returns an instance with so many sites, one to maxVisits visits at each and enough for
// its fleet. Depots, fleet, fleet use and direction are drawn at random. Edit it before Prepare.
func Random(random *rand.Rand, sites int, maxVisits int64) *model.Instance {
	depots := random.IntN(4)
	oneWay := random.IntN(3) == 0
	n := depots + sites
	in := &model.Instance{
		N:           n,
		Depots:      depots,
		Costs:       make([]float64, n*n),
		Visits:      make([]int64, n),
		UseAll:      random.IntN(2) == 0,
		Granularity: 1,
	}
	x := make([]float64, n)
	y := make([]float64, n)
	for v := range n {
		x[v] = 1000 * random.Float64()
		y[v] = 1000 * random.Float64()
	}

	for u := range n {
		for v := range n {
			in.Row(u)[v] = math.Ceil(math.Hypot(x[u]-x[v], y[u]-y[v]))
			if oneWay || u == v {
				in.Row(u)[v] += float64(random.IntN(300))
			}
		}
		if u >= depots {
			in.Visits[u] = 1 + random.Int64N(maxVisits)
		}
	}

	for v := range min(max(depots, 1)+random.IntN(3), max(sites, depots)) {
		depot := -1
		if depots > 0 {
			depot = v % depots
		}
		in.Vehicles = append(in.Vehicles, model.Unlimited(depot))
	}
	return in
}
