package solver

import (
	"cmp"
	"slices"

	"rounds/solver/internal/model"
	"rounds/solver/internal/relax"
)

// A warmStart is what a Result keeps for the next run.
type warmStart struct {
	places   int
	vehicles []Vehicle
	placeOf  []int // by node of the relaxation
	lp       *relax.WarmStart
}

// warmStartFrom turns an earlier result into a draft and a relaxation for this problem. Routes go to the
// vehicles of the same name, or else to any at the same depot. The visits need not fit.
func (c *compiled) warmStartFrom(previous *Result) (*model.Plan, *relax.WarmStart) {
	if previous == nil || previous.warmStart == nil || previous.warmStart.places != len(c.Places) {
		return nil, nil
	}
	draft := &model.Plan{Routes: make([][]int, len(c.Vehicles))}
	successor := c.matchVehicles(previous.warmStart.vehicles)
	// Small plans are unrolled, so that every visit stays with its vehicle.
	unroll := c.in.PerVisitRules() || c.in.TotalVisits <= MaxPlacedVisits
	for _, route := range previous.Plan.Routes {
		if vehicle := successor[route.Vehicle]; vehicle >= 0 {
			c.addToDraft(draft, vehicle, route, unroll && route.Visits <= MaxPlacedVisits)
		}
	}
	names := make([]int, len(previous.warmStart.placeOf))
	for node, place := range previous.warmStart.placeOf {
		names[node] = c.nodeOf[place]
	}
	return draft, previous.warmStart.lp.Renumbered(names)
}

// matchVehicles returns, for each former vehicle, the one that takes its route, or -1.
func (c *compiled) matchVehicles(former []Vehicle) []int {
	successor, taken := slices.Repeat([]int{-1}, len(former)), make([]bool, len(c.Vehicles))
	for _, alike := range []func(a, b Vehicle) bool{
		func(a, b Vehicle) bool { return a.Name == b.Name && a.Depot == b.Depot },
		func(a, b Vehicle) bool { return a.Depot == b.Depot },
		func(Vehicle, Vehicle) bool { return true },
	} {
		for old := range former {
			for v := 0; v < len(c.Vehicles) && successor[old] < 0; v++ {
				if !taken[v] && alike(former[old], c.Vehicles[v]) {
					successor[old], taken[v] = v, true
				}
			}
		}
	}
	return successor
}

func (c *compiled) addToDraft(draft *model.Plan, vehicle int, route Route, unroll bool) {
	for _, step := range route.Steps {
		var sites []int
		for _, stop := range step.Stops {
			if node := c.nodeOf[stop]; node >= c.in.Depots {
				sites = append(sites, node)
			}
		}
		times := step.Times
		if !unroll && times > 1 && len(sites) > 0 {
			draft.Bulk, times = append(draft.Bulk, model.Circuit{Sites: sites, Times: times - 1}), 1
		}
		for ; times > 0 && len(sites) > 0; times-- {
			draft.Routes[vehicle] = append(draft.Routes[vehicle], sites...)
		}
	}
}

// assignVehicles deals a plan's routes among vehicles that are alike, so that each gets the route most like
// its former one and drives it the same way round. Where there is none to go by, routes go in the
// order of their lowest sites, so that they do not swap vehicles as a plan improves.
func (c *compiled) assignVehicles(plan model.Plan, former *model.Plan) model.Plan {
	k := len(plan.Routes)
	assigned, placed := make([][]int, k), make([]bool, k)
	assign := func(route, vehicle int) {
		if !placed[route] && assigned[vehicle] == nil && c.in.Vehicles[route] == c.in.Vehicles[vehicle] {
			assigned[vehicle], placed[route] = plan.Routes[route], true
		}
	}
	if former != nil {
		for _, match := range overlaps(plan, *former, c.in.N) {
			assign(match.route, match.vehicle)
		}
	}
	var rest []int
	for route, sites := range plan.Routes {
		if len(sites) > 0 && !placed[route] {
			rest = append(rest, route)
		}
	}
	slices.SortStableFunc(rest, func(a, b int) int { return cmp.Compare(slices.Min(plan.Routes[a]), slices.Min(plan.Routes[b])) })
	for _, route := range rest {
		for vehicle := 0; !placed[route]; vehicle++ {
			assign(route, vehicle)
		}
	}
	for vehicle := 0; vehicle < k && former != nil && c.in.Symmetric; vehicle++ {
		assigned[vehicle] = orientLike(assigned[vehicle], former.Routes[vehicle])
	}
	return model.Plan{Routes: assigned, Bulk: plan.Bulk}
}

// An overlap says how many sites of a route a vehicle used to visit.
type overlap struct{ route, vehicle, shared int }

// overlaps lists them, the largest first, and of equal ones those that change nothing.
func overlaps(plan, former model.Plan, nodes int) []overlap {
	visitors := make([][]int, nodes)
	for vehicle, sites := range former.Routes {
		for _, site := range sites {
			if last := len(visitors[site]) - 1; last < 0 || visitors[site][last] != vehicle {
				visitors[site] = append(visitors[site], vehicle)
			}
		}
	}
	var all []overlap
	for route, sites := range plan.Routes {
		shared := make([]int, len(former.Routes))
		for _, site := range slices.Compact(slices.Sorted(slices.Values(sites))) {
			for _, vehicle := range visitors[site] {
				shared[vehicle]++
			}
		}
		for vehicle, count := range shared {
			if count > 0 {
				all = append(all, overlap{route, vehicle, count})
			}
		}
	}
	moved := func(o overlap) int { return max(o.route-o.vehicle, o.vehicle-o.route) }
	slices.SortStableFunc(all, func(a, b overlap) int { return cmp.Or(b.shared-a.shared, moved(a)-moved(b)) })
	return all
}

// orientLike returns the route or its reverse, whichever drives more legs as the former route did.
func orientLike(route, former []int) []int {
	driven := map[Leg]bool{}
	for i := 1; i < len(former); i++ {
		driven[Leg{former[i-1], former[i]}] = true
	}
	agreement := 0
	for i := 1; i < len(route); i++ {
		if driven[Leg{route[i-1], route[i]}] {
			agreement++
		}
		if driven[Leg{route[i], route[i-1]}] {
			agreement--
		}
	}
	if agreement < 0 {
		route = slices.Clone(route)
		slices.Reverse(route)
	}
	return route
}
