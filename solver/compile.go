package solver

import (
	"context"
	"math"
	"slices"

	"rounds/solver/internal/model"
)

// A compiled problem is a Problem with its model.Instance. The instance's nodes are only the depots
// and the sites with visits.
type compiled struct {
	*Problem
	in      *model.Instance
	placeOf []int // by node
	nodeOf  []int // by place, or -1
}

// compile builds the instance of a valid problem. It returns nil if the context ends first.
func compile(ctx context.Context, p *Problem) *compiled {
	c := &compiled{Problem: p, nodeOf: slices.Repeat([]int{-1}, len(p.Places))}
	in := &model.Instance{
		UseAll:    p.Use == UseAll,
		Exclusive: p.Sharing == Exclusive,
		Longest:   p.Objective == Longest && len(p.Vehicles) > 1,
	}
	add := func(place int) {
		if c.nodeOf[place] < 0 {
			c.nodeOf[place] = in.N
			c.placeOf = append(c.placeOf, place)
			in.N++
			in.Visits = append(in.Visits, p.Places[place].Visits)
			in.Loads = append(in.Loads, p.Places[place].Load)
		}
	}

	// The depots come first.
	for _, vehicle := range p.Vehicles {
		depot := -1
		if vehicle.Depot != NoDepot {
			add(vehicle.Depot)
			depot = c.nodeOf[vehicle.Depot]
		}
		limits := model.Limits{
			Visits: orUnlimited(float64(vehicle.Limits.Visits)),
			Cost:   orUnlimited(vehicle.Limits.Cost),
			Load:   orUnlimited(vehicle.Limits.Load),
		}
		in.Vehicles = append(in.Vehicles, model.Vehicle{Depot: depot, Limits: limits})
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
	c.fillCosts(ctx)
	if ctx.Err() != nil {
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

// fillCosts builds the instance's matrix, with half of a site's service added to each leg at it. A
// route's cost stays the same, and symmetric or metric costs stay so.
func (c *compiled) fillCosts(ctx context.Context) {
	in := c.in
	in.Costs = make([]float64, in.N*in.N)
	half := make([]float64, in.N)
	step := newGranularity()
	for v := in.Depots; v < in.N; v++ {
		half[v] = c.Places[c.placeOf[v]].Service / 2
		step.refine(2 * half[v])
	}

	for u, from := range c.placeOf {
		if ctx.Err() != nil {
			return
		}

		row := in.Row(u)
		costs := c.Costs[from]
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

func newGranularity() *granularity { return &granularity{perUnit: 1} }

// refine makes the granularity fine enough for the costs.
func (g *granularity) refine(costs ...float64) {
	for _, cost := range costs {
		for g.perUnit <= finestPerUnit && !g.divides(cost) {
			g.perUnit *= 10
		}
	}
}

func (g *granularity) divides(cost float64) bool {
	return cost == math.Floor(cost) || cost == math.RoundToEven(cost*g.perUnit)/g.perUnit
}

// size returns the power of ten, or 0 if none divides all costs.
func (g *granularity) size() float64 {
	if g.perUnit > finestPerUnit {
		return 0
	}
	return 1 / g.perUnit
}

func (c *compiled) name(node int) string { return c.Places[c.placeOf[node]].Name }
