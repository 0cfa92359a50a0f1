package modeltest

import (
	"math"

	"rounds/solver/internal/model"
)

// Street returns the instance on which the tests work their cases by hand. Edit it before Prepare.
//
//	node       0   1   2  · · · · · · ·  3   4   5
//	position   0   1   2                10  11  12
//
// Node 0 is the depot of the vehicles, which must all go out. Each site takes one visit. A leg costs
// its length, and a repeat costs 3. The cheapest single route is out and back, for 24.
func Street(vehicles int) *model.Instance {
	position := []float64{0, 1, 2, 10, 11, 12}
	in := SingleVisits(1, len(position), func(u, v int) float64 {
		if u == v {
			return 3
		}
		return math.Abs(position[u] - position[v])
	})
	for range vehicles - 1 {
		in.Vehicles = append(in.Vehicles, model.Unlimited(0))
	}
	return in
}

// SingleVisits returns an instance of n nodes with whole costs, one visit to each site, and one
// vehicle at each depot, which must go out. Edit it before Prepare.
func SingleVisits(depots, n int, cost func(u, v int) float64) *model.Instance {
	in := &model.Instance{N: n, Depots: depots, Visits: make([]int64, n), UseAll: true, Granularity: 1}
	for u := range n {
		if u < depots {
			in.Vehicles = append(in.Vehicles, model.Unlimited(u))
		} else {
			in.Visits[u] = 1
		}
		for v := range n {
			in.Costs = append(in.Costs, cost(u, v))
		}
	}
	return in
}

// CloseRoad removes the road between two nodes in both directions. With u == v it forbids repeats.
func CloseRoad(in *model.Instance, u, v int) {
	in.Row(u)[v] = math.Inf(1)
	in.Row(v)[u] = math.Inf(1)
}

// TollHomewards adds a toll to every leg of Street that leads towards the depot.
func TollHomewards(in *model.Instance, toll float64) {
	for u := range in.N {
		for v := range u {
			in.Row(u)[v] += toll
		}
	}
}
