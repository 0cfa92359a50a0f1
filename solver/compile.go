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

	// survey is nil without rules that need a depot. The instance lacks the visits that its obstacles
	// rule out.
	survey    *survey
	obstacles []obstacle
}

// compile builds the instance of a valid problem. It returns nil if the context ends first.
func compile(ctx context.Context, p *Problem) *compiled {
	in := &model.Instance{UseAll: p.Use == UseAll, Period: p.Calendar.Period, MayMiss: p.Missed == AllowMissed}
	c := &compiled{Problem: p, in: in, nodeOf: slices.Repeat([]int{-1}, len(p.Places))}
	kinds := p.vehicleKinds()
	if p.hasDepotRules() {
		c.survey = p.newSurvey(p.siteRules(), kinds)
		c.obstacles = c.survey.obstacles()
	}

	c.addShifts(kinds)
	c.addSites()
	c.setSharing()
	c.addLocks()
	in.Longest = p.Objective == Longest && len(in.Vehicles) > 1

	step := newGranularity()
	c.fillCosts(ctx, step)
	if ctx.Err() != nil {
		return nil
	}
	if p.HasClock() {
		c.fillTimes()
	}
	if c.survey != nil {
		c.fillEnds(step)
	}
	in.Granularity = step.size()
	in.Prepare()
	return c
}

func (c *compiled) addNode(place int, visits int64, load float64) {
	in := c.in
	c.nodeOf[place] = in.N
	c.placeOf = append(c.placeOf, place)
	in.N++
	in.Visits = append(in.Visits, visits)
	in.Loads = append(in.Loads, load)
	if c.survey != nil {
		in.SiteRules = append(in.SiteRules, c.survey.rules[place])
	}
}

// addShifts adds each vehicle on each of its days, and the depots, which are the first nodes.
func (c *compiled) addShifts(kinds []int) {
	in := c.in
	for driver, hours := range c.Shifts() {
		if hours.Closes < hours.Opens {
			continue
		}

		vehicle := c.Vehicles[driver]
		shift := model.Shift{
			Driver:      driver,
			Kind:        kinds[driver],
			Opens:       hours.Opens,
			Closes:      hours.Closes,
			MaxDuration: orUnlimited(vehicle.MaxDuration),
		}
		for kind, capacity := range vehicle.OtherCapacities {
			shift.OtherCapacities[kind] = orUnlimited(capacity)
		}
		limits := model.Limits{
			Visits: orUnlimited(float64(vehicle.Limits.Visits)),
			Cost:   orUnlimited(vehicle.Limits.Cost),
			Load:   orUnlimited(vehicle.Limits.Load),
		}
		for day := range c.routeDays(vehicle) {
			shift.Day = day
			in.Shifts = append(in.Shifts, shift)
			in.Vehicles = append(in.Vehicles, model.Vehicle{Depot: c.depotNode(vehicle.Depot), Limits: limits})
		}
	}
	in.Depots = in.N
}

// depotNode returns the node of a depot, which it adds if need be, or -1 for NoDepot.
func (c *compiled) depotNode(depot int) int {
	if depot == NoDepot {
		return -1
	}
	if c.nodeOf[depot] < 0 {
		c.addNode(depot, 0, 0)
	}
	return c.nodeOf[depot]
}

func (c *compiled) addSites() {
	possible := map[int]int64{}
	for _, o := range c.obstacles {
		possible[o.place] = o.possible
	}
	for v, place := range c.Places {
		visits, isCapped := possible[v]
		if !isCapped {
			visits = place.Visits
		}
		if visits > 0 {
			c.addNode(v, visits, c.leastLoad(place))
		}
	}
}

// setSharing sets the rules on who may visit a site, where some site has several visits.
func (c *compiled) setSharing() {
	in := c.in
	if !slices.ContainsFunc(in.Visits, func(visits int64) bool { return visits > 1 }) {
		return
	}

	in.Spread = c.Sharing == Spread
	if in.Period == 0 {
		in.Exclusive = c.Sharing == Exclusive
		return
	}

	in.SameDriver = c.Sharing == Exclusive && len(c.Vehicles) > 1
	// Visits on different days are on different routes, and the relaxation has cuts for that.
	recurs := func(rules model.SiteRules) bool { return rules.MayRecurInADay() }
	in.Spread = in.Spread || !slices.ContainsFunc(in.SiteRules, recurs)
}

func orUnlimited(limit float64) float64 {
	if limit == 0 {
		return math.Inf(1)
	}
	return limit
}

// fillCosts builds the instance's matrix, with half of a site's service added to each leg at it. A
// route's cost stays the same, and symmetric or metric costs stay so.
func (c *compiled) fillCosts(ctx context.Context, step *granularity) {
	in := c.in
	in.Costs = make([]float64, in.N*in.N)
	half := make([]float64, in.N)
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
