package model

import (
	"math"
	"slices"
)

// RoundTrips returns, by node, a lower bound on the cost of any route that stops there: the shortest
// way from a depot and back to one. It is +Inf for a site that is cut off. The instance must have
// depots.
//
// The first call takes quadratic time. Later ones return the same slice, which must not be changed.
func (in *Instance) RoundTrips() []float64 { return in.roundTrips() }

func (in *Instance) findRoundTrips() []float64 {
	const safetyFactor = 1 - resolution // rounding error must not lift a bound above the truth

	trips := in.distancesFromDepots(in.Cost)
	back := trips
	if !in.Symmetric {
		back = in.distancesFromDepots(func(u, v int) float64 { return in.Cost(v, u) })
	}
	for v := range trips {
		trips[v] = (trips[v] + back[v]) * safetyFactor
	}
	return trips
}

func (in *Instance) distancesFromDepots(cost func(u, v int) float64) []float64 {
	distance := slices.Repeat([]float64{math.Inf(1)}, in.N)
	clear(distance[:in.Depots])
	ShortenDistances(distance, cost)
	return distance
}
