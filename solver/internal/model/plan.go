package model

import "slices"

// A Plan is a short walk for each vehicle, and the bulk of large visit counts as circuits.
type Plan struct {
	// Routes lists, by vehicle, the sites in driving order without the depot. An empty route
	// stays at home. Every site is on some route, unless visits may be missed.
	Routes [][]int
	// Bulk is empty if the instance has PerVisitRules.
	Bulk []Circuit
	// Times holds, by vehicle, when its route leaves, when each visit starts, and when it returns. It is
	// nil without a clock, and in drafts from stages that do not know one.
	Times [][]float64
}

// A Circuit is a cycle of sites that the first route through Sites[0] drives Times times over
// when it gets there. One site is a repeat, two are a shuttle.
type Circuit struct {
	Sites []int
	Times int64
}

// A Flow says how often a solution of the relaxation drives a leg: Whole + Fraction times.
// Fraction is in [0, 1), so large counts stay exact. On a symmetric instance From <= To,
// and the flow counts both directions.
type Flow struct {
	From, To int
	Whole    int64
	Fraction float64
}

// RouteCost returns the cost of the closed walk through the sites from a depot, or from none (-1).
func (in *Instance) RouteCost(depot int, sites []int) float64 {
	if len(sites) == 0 {
		return 0
	}

	previous := sites[len(sites)-1]
	cost := 0.0
	if depot >= 0 {
		cost = in.Cost(previous, depot)
		previous = depot
	}
	for _, site := range sites {
		cost += in.Cost(previous, site)
		previous = site
	}
	return cost
}

// BulkCost returns the cost of driving the circuits.
func (in *Instance) BulkCost(bulk []Circuit) float64 {
	cost := 0.0
	for _, circuit := range bulk {
		cost += in.RouteCost(-1, circuit.Sites) * float64(circuit.Times)
	}
	return cost
}

// TotalCost returns the cost of a plan: +Inf if it drives a leg with no road.
func (in *Instance) TotalCost(plan Plan) float64 {
	cost := in.BulkCost(plan.Bulk)
	for v, route := range plan.Routes {
		cost += in.RouteCost(in.Vehicles[v].Depot, route)
	}
	return cost
}

// RoutedVisits counts, for each of n nodes, the visits on the routes, without those in the bulk.
func (p Plan) RoutedVisits(n int) []int64 {
	visits := make([]int64, n)
	for _, route := range p.Routes {
		for _, site := range route {
			visits[site]++
		}
	}
	return visits
}

// Unrolled returns the plan with its bulk written out on the routes. Circuits past the given number
// of visits are left out, as are those that meet no route.
func (p Plan) Unrolled(maxVisits int64) Plan {
	if len(p.Bulk) == 0 {
		return p
	}

	detours := map[int][]int{} // by the site at which they start
	left := maxVisits
	for _, circuit := range p.Bulk {
		left -= min(circuit.Times, left+1) * int64(len(circuit.Sites)) // min prevents overflow
		if left < 0 {
			break
		}
		start := circuit.Sites[0]
		detours[start] = append(detours[start], slices.Repeat(circuit.Sites, int(circuit.Times))...)
	}

	unrolled := Plan{Routes: make([][]int, len(p.Routes))}
	for v, route := range p.Routes {
		for _, site := range route {
			unrolled.Routes[v] = append(unrolled.Routes[v], detours[site]...)
			unrolled.Routes[v] = append(unrolled.Routes[v], site)
			delete(detours, site)
		}
	}
	return unrolled
}
