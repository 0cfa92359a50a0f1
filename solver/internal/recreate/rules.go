package recreate

import (
	"math"
	"slices"

	"rounds/solver/internal/model"
)

const (
	// limitSlack lets a route meet its limit up to rounding error, and is within what Check allows.
	limitSlack = 1 + 1e-11
	// ceilingSlack is within what still counts as a tie for the longest route.
	ceilingSlack = 1 + 1e-13
	// totalWeight is what a unit of cost counts on any route under Longest. On the longest route it
	// counts 1 more.
	totalWeight = 0.01
)

// A usage is what a route has taken on.
type usage struct {
	cost, load float64
	visits     int
}

// The rules are all that the search knows of what makes a route acceptable. Who may visit a site is
// never broken; limits may be, at a price. A new kind of rule needs a field in usage and a term in
// allows or excess.
type rules struct {
	in *model.Instance
	// unit is the cost of a typical leg, and meanLoad the load of a typical visit.
	unit, meanLoad float64
	// penalty is the price of a unit of excess.
	penalty float64
	// Under Longest a route's price grows as (cost/longest)^(2^steepness).
	longest   float64
	steepness int
	// ceiling, if finite, is a limit on every route's cost that takes the place of that price.
	ceiling float64

	// Under Spread: whether site p is on route r, at p×vehicles + r.
	present []bool
	// Under Exclusive, by family: its route, and how many of its visits are on it.
	families
	owner, placed []int32
}

func newRules(in *model.Instance, near model.Neighbours, bulk []model.Circuit) *rules {
	r := &rules{in: in, unit: typicalLeg(in, near), penalty: 1, longest: math.Inf(1), ceiling: math.Inf(1)}
	for p := in.Depots; p < in.N; p++ {
		r.meanLoad += in.Loads[p] / float64(in.Sites())
	}
	if in.Spread {
		r.present = make([]bool, in.N*len(in.Vehicles))
	}
	if in.Exclusive {
		r.families, r.owner, r.placed = newFamilies(in.N), make([]int32, in.N), make([]int32, in.N)
		for _, circuit := range bulk {
			r.unite(circuit.Sites)
		}
	}
	return r
}

// typicalLeg returns the mean cost of the sites' four cheapest legs. It leaves out those that are
// out of all proportion to the rest, such as a large number typed for "no road".
func typicalLeg(in *model.Instance, near model.Neighbours) float64 {
	const outlier = 1000
	var costs []float64
	for p := in.Depots; p < in.N; p++ {
		for _, neighbour := range near.Out[p][:min(4, len(near.Out[p]))] {
			if cost := in.Cost(p, int(neighbour.Node)); cost > 0 {
				costs = append(costs, cost)
			}
		}
	}
	if len(costs) == 0 {
		return (in.MaxLegCost + 1e-9) / 10
	}
	mean, most := 0.0, outlier*slices.Sorted(slices.Values(costs))[len(costs)/4]
	for _, cost := range costs {
		if cost <= most {
			mean += cost / float64(4*in.Sites())
		}
	}
	return mean
}

// allows reports whether a route may take a visit to the site.
func (r *rules) allows(route, site int32) bool {
	switch {
	case r.in.Spread:
		return !r.present[int(site)*len(r.in.Vehicles)+int(route)]
	case r.in.Exclusive:
		return r.placed[r.family[site]] == 0 || r.owner[r.family[site]] == route
	}
	return true
}

// admit notes that a route has taken on (+1) or given up (-1) a visit, apart from its cost.
func (r *rules) admit(u *usage, route, site int32, change int) {
	u.visits += change
	u.load += float64(change) * r.in.Loads[site]
	switch {
	case r.in.Spread:
		r.present[int(site)*len(r.in.Vehicles)+int(route)] = change > 0
	case r.in.Exclusive:
		r.placed[r.family[site]] += int32(change)
		r.owner[r.family[site]] = route
	}
}

// excess returns how far a route is over its limits, in units of cost.
func (r *rules) excess(route int32, u usage) float64 {
	if !r.in.Limited && u.cost <= r.ceiling {
		return 0
	}
	vehicle, excess := &r.in.Vehicles[route], 0.0
	if float64(u.visits) > vehicle.Limits.Visits {
		excess += (float64(u.visits) - vehicle.Limits.Visits) * r.unit
	}
	// The fixed parts keep a hair's breadth over a limit from being nearly free.
	if most := min(vehicle.Limits.Cost*limitSlack, r.ceiling*ceilingSlack); u.cost > most {
		excess += u.cost - most + r.unit/10
	}
	if u.load > vehicle.Limits.Load*limitSlack {
		excess += (u.load-vehicle.Limits.Load)/r.meanLoad*r.unit + r.unit/10
	}
	return excess
}

// price returns a route's part of what the search minimises. It never falls as the cost rises.
func (r *rules) price(route int32, u usage) float64 {
	penalty := r.penalty * r.excess(route, u)
	if !r.in.Longest || r.ceiling < math.MaxFloat64 {
		return u.cost + penalty
	}
	// A steep power stands in for the maximum, which would leave all other routes adrift.
	// From a little past the longest route it goes on as a straight line, to stay finite.
	power := float64(int(1) << r.steepness)
	ratio := max(u.cost, 0) / r.longest // a predicted cost may round below zero
	bent := min(ratio, 1+4/power)
	steep := bent
	for range r.steepness {
		steep *= steep
	}
	return totalWeight*u.cost + steep*r.longest*(1/power+(ratio-bent)/(bent+1e-300)) + penalty
}
