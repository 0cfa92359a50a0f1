package solver

import (
	"context"
	"math"
	"slices"

	"rounds/solver/internal/model"
)

// A compiled is a problem with its instance, which has only the depots and the sites with visits.
type compiled struct {
	*Problem
	in      *model.Instance
	placeOf []int // by node
	nodeOf  []int // by place, or -1
}

// compile returns nil if the context ends first.
func compile(ctx context.Context, p *Problem) *compiled {
	c := &compiled{Problem: p, nodeOf: slices.Repeat([]int{-1}, len(p.Places))}
	in := &model.Instance{UseAll: p.Use == UseAll, Exclusive: p.Sharing == Exclusive, Longest: p.Objective == Longest && len(p.Vehicles) > 1}
	add := func(place int) {
		if c.nodeOf[place] < 0 {
			c.nodeOf[place], c.placeOf = in.N, append(c.placeOf, place)
			in.N, in.Visits, in.Loads = in.N+1, append(in.Visits, p.Places[place].Visits), append(in.Loads, p.Places[place].Load)
		}
	}
	for _, vehicle := range p.Vehicles {
		depot := -1
		if vehicle.Depot != NoDepot {
			add(vehicle.Depot)
			depot = c.nodeOf[vehicle.Depot]
		}
		limits := vehicle.Limits
		in.Vehicles = append(in.Vehicles, model.Vehicle{
			Depot: depot, MaxVisits: orUnlimited(float64(limits.Visits)), MaxCost: orUnlimited(limits.Cost), MaxLoad: orUnlimited(limits.Load),
		})
	}
	in.Depots = in.N
	clear(in.Loads)
	for place := range p.Places {
		if p.Places[place].Visits > 0 {
			add(place)
		}
	}
	in.Spread = p.Sharing == Spread && slices.ContainsFunc(in.Visits, func(visits int64) bool { return visits > 1 })
	c.in = in
	if c.fillCosts(ctx); ctx.Err() != nil {
		return nil
	}
	in.Prepare()
	return c
}

func orUnlimited(limit float64) float64 {
	if limit == 0 {
		return math.Inf(1)
	}
	return limit
}

// fillCosts adds half of a site's service to each leg at it. A route's cost stays the same, and
// symmetric or metric costs stay so.
func (c *compiled) fillCosts(ctx context.Context) {
	in := c.in
	in.Costs = make([]float64, in.N*in.N)
	half, step := make([]float64, in.N), newGranularity()
	for v := in.Depots; v < in.N; v++ {
		half[v] = c.Places[c.placeOf[v]].Service / 2
		step.refine(2 * half[v])
	}
	for u, from := range c.placeOf {
		if ctx.Err() != nil {
			return
		}
		row, costs := in.Row(u), c.Costs[from]
		for v, to := range c.placeOf {
			row[v] = costs[to]
		}
		row[u] = c.Places[from].RepeatCost
		// Under Spread the only repeat is a route of one visit without a depot.
		if u < in.Depots || c.BackToBack == ForbidRepeats || in.Spread && in.Depots > 0 {
			row[u] = math.Inf(1)
		}
		step.refine(row...)
		for v := range row {
			row[v] += half[u] + half[v]
		}
	}
	in.Granularity = step.size()
}

// A granularity finds the power of ten, from 1 down to 0.001, that all costs are multiples of.
type granularity struct{ perUnit float64 }

const finestPerUnit = 1000

func newGranularity() *granularity { return &granularity{1} }

func (g *granularity) refine(costs ...float64) {
	for _, cost := range costs {
		for g.perUnit <= finestPerUnit && cost != math.Floor(cost) && cost != math.RoundToEven(cost*g.perUnit)/g.perUnit {
			g.perUnit *= 10
		}
	}
}

func (g *granularity) size() float64 {
	if g.perUnit > finestPerUnit {
		return 0
	}
	return 1 / g.perUnit
}

func (c *compiled) name(node int) string { return c.Places[c.placeOf[node]].Name }
