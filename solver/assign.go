package solver

import (
	"cmp"
	"slices"

	"rounds/solver/internal/model"
)

// assignVehicles permutes a plan's routes among identical vehicles, so that each gets the route most
// like its former one and drives it the same way round. The other routes go in the order of their
// lowest sites, so that they do not swap vehicles as a plan improves.
func (c *compiled) assignVehicles(plan model.Plan, former *model.Plan) model.Plan {
	if c.in.SameDriver {
		return plan // a route could not change its vehicle without those of the other days
	}

	k := len(plan.Routes)
	assigned := make([][]int, k)
	times := slices.Clone(plan.Times)
	placed := make([]bool, k)
	assign := func(route, vehicle int) {
		if !placed[route] && assigned[vehicle] == nil && c.in.Interchangeable(route, vehicle) {
			assigned[vehicle] = plan.Routes[route]
			placed[route] = true
			if times != nil {
				times[vehicle] = plan.Times[route]
			}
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
	slices.SortStableFunc(rest, func(a, b int) int {
		return cmp.Compare(slices.Min(plan.Routes[a]), slices.Min(plan.Routes[b]))
	})
	for _, route := range rest {
		for vehicle := 0; !placed[route]; vehicle++ {
			assign(route, vehicle)
		}
	}

	if former != nil && c.in.Symmetric && !c.in.Has(model.RuleShifts|model.RuleEnds|model.RuleLocks) {
		for vehicle, route := range assigned {
			assigned[vehicle] = orientLike(route, former.Routes[vehicle])
		}
	}
	return model.Plan{Routes: assigned, Bulk: plan.Bulk, Times: times}
}

// An overlap says how many sites of a route a vehicle used to visit.
type overlap struct{ route, vehicle, shared int }

// overlaps lists the overlaps of a plan with a former one, the largest first. Among equals, those that
// leave a route with its vehicle come first.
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
		if len(sites) == 0 {
			continue
		}
		shared := make([]int, len(former.Routes))
		for _, site := range slices.Compact(slices.Sorted(slices.Values(sites))) {
			for _, vehicle := range visitors[site] {
				shared[vehicle]++
			}
		}
		for vehicle, count := range shared {
			if count > 0 {
				all = append(all, overlap{route: route, vehicle: vehicle, shared: count})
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
