package solver

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// This file shares no code with the search, so that a fault there cannot hide itself here.

// checkTolerance is the relative rounding error allowed in a sum of costs or loads.
const checkTolerance = 1e-10

// Check returns nil if the plan makes exactly the problem's visits, keeps every rule and states
// its totals correctly. Otherwise the error lists the faults, one per line.
func Check(p *Problem, plan Plan) error {
	measured, err := measure(p, plan)
	if err != nil {
		return err
	}
	for i, route := range plan.Routes {
		want := measured.Routes[i]
		if route.Visits != want.Visits || differs(route.Cost, want.Cost) || differs(route.Load, want.Load) {
			return fmt.Errorf("%s states cost %v, %d visits and load %v, but has %v, %d and %v",
				p.Vehicles[route.Vehicle].Name, route.Cost, route.Visits, route.Load, want.Cost, want.Visits, want.Load)
		}
	}
	return nil
}

// measure checks everything but the stated totals, and returns the plan with its true ones.
func measure(p *Problem, plan Plan) (Plan, error) {
	if err := p.validateShape(); err != nil {
		return Plan{}, err
	}

	c := checker{
		p:           p,
		isDepot:     make([]bool, len(p.Places)),
		hasRoute:    make([]bool, len(p.Vehicles)),
		visits:      make([]int64, len(p.Places)),
		routes:      make([]int64, len(p.Places)),
		lastVehicle: slices.Repeat([]int{-1}, len(p.Places)),
	}

	for _, vehicle := range p.Vehicles {
		if vehicle.Depot != NoDepot {
			c.isDepot[vehicle.Depot] = true
		}
	}

	measured := Plan{Routes: slices.Clone(plan.Routes)}
	for i := range measured.Routes {
		route := &measured.Routes[i]
		if err := c.checkShape(route); err != nil {
			return Plan{}, err
		}
		c.drive(route)
		c.checkLimits(route)
	}
	c.checkCoverage()
	return measured, errors.Join(c.faults...)
}

type checker struct {
	p           *Problem
	isDepot     []bool
	hasRoute    []bool  // by vehicle
	visits      []int64 // by place, over all routes
	routes      []int64 // by place: how many routes stop there
	lastVehicle []int   // by place: the latest vehicle to stop there
	faults      []error
}

func (c *checker) fault(format string, args ...any) {
	c.faults = append(c.faults, fmt.Errorf(format, args...))
}

// checkShape rules out what would make driving the route panic or overflow.
func (c *checker) checkShape(route *Route) error {
	if route.Vehicle < 0 || route.Vehicle >= len(c.p.Vehicles) {
		return fmt.Errorf("a route has the unknown vehicle %d", route.Vehicle)
	}

	name := c.p.Vehicles[route.Vehicle].Name
	if c.hasRoute[route.Vehicle] {
		return fmt.Errorf("%s has two routes", name)
	}

	c.hasRoute[route.Vehicle] = true
	if len(route.Steps) == 0 {
		return fmt.Errorf("%s has an empty route", name)
	}

	stops := 0.0
	for _, step := range route.Steps {
		if len(step.Stops) == 0 || step.Times < 1 {
			return fmt.Errorf("%s has a step with no stops or driven less than once", name)
		}
		if slices.Min(step.Stops) < 0 || slices.Max(step.Stops) >= len(c.p.Places) {
			return fmt.Errorf("%s stops at an unknown place", name)
		}
		stops += float64(len(step.Stops)) * float64(step.Times)
	}

	if stops > 2*MaxTotalVisits {
		return fmt.Errorf("%s makes more visits than any problem has", name)
	}
	return nil
}

// drive follows the route, notes its faults and fills in its totals. It goes in order, so that its
// sums are the same on every run.
func (c *checker) drive(route *Route) {
	vehicle := c.p.Vehicles[route.Vehicle]
	route.Cost = 0
	route.Visits = 0
	route.Load = 0
	lastStops := route.Steps[len(route.Steps)-1].Stops
	previous := lastStops[len(lastStops)-1]
	if vehicle.Depot != NoDepot && route.Steps[0].Stops[0] != vehicle.Depot {
		c.fault("%s does not start at its depot, %s", vehicle.Name, c.p.Places[vehicle.Depot].Name)
	}

	for s, step := range route.Steps {
		c.leg(route, previous, step.Stops[0], 1)
		previous = step.Stops[len(step.Stops)-1]
		c.leg(route, previous, step.Stops[0], step.Times-1)
		for i, stop := range step.Stops {
			if i > 0 {
				c.leg(route, step.Stops[i-1], stop, step.Times)
			}
			if !c.isDepot[stop] {
				c.visit(route, stop, step.Times)
			} else if s > 0 || i > 0 || step.Times > 1 || stop != vehicle.Depot {
				c.fault("%s passes the depot %s on its way", vehicle.Name, c.p.Places[stop].Name)
			}
		}
	}

	if route.Visits == 0 {
		c.fault("%s goes out but makes no visit", vehicle.Name)
	}
}

func (c *checker) leg(route *Route, from, to int, times int64) {
	if times == 0 {
		return
	}

	name := c.p.Vehicles[route.Vehicle].Name
	cost := c.p.LegCost(Leg{from, to})
	switch {
	case from == to && (c.p.BackToBack == ForbidRepeats || math.IsInf(cost, 1)):
		c.fault("%s visits %s twice back to back", name, c.p.Places[to].Name)
	case !(cost >= 0) || math.IsInf(cost, 1):
		c.fault("%s drives from %s to %s, where there is no road", name, c.p.Places[from].Name, c.p.Places[to].Name)
	default:
		route.Cost += cost * float64(times)
	}
}

func (c *checker) visit(route *Route, site int, times int64) {
	route.Visits += times
	route.Cost += c.p.Places[site].Service * float64(times)
	route.Load += c.p.Places[site].Load * float64(times)
	c.visits[site] += times
	if c.lastVehicle[site] != route.Vehicle {
		c.lastVehicle[site] = route.Vehicle
		c.routes[site]++
	}
}

func (c *checker) checkLimits(route *Route) {
	name := c.p.Vehicles[route.Vehicle].Name
	limits := c.p.Vehicles[route.Vehicle].Limits
	if limits.Visits > 0 && route.Visits > limits.Visits {
		c.fault("%s makes %d visits, over its limit of %d", name, route.Visits, limits.Visits)
	}
	if limits.Cost > 0 && route.Cost > limits.Cost && differs(route.Cost, limits.Cost) {
		c.fault("%s costs %.10g, over its limit of %.10g", name, route.Cost, limits.Cost)
	}
	if limits.Load > 0 && route.Load > limits.Load && differs(route.Load, limits.Load) {
		c.fault("%s carries %.10g, over its capacity of %.10g", name, route.Load, limits.Load)
	}
}

// checkCoverage checks the rules that concern all routes together: fleet use, visit counts and
// sharing.
func (c *checker) checkCoverage() {
	for v, vehicle := range c.p.Vehicles {
		if c.p.Use == UseAll && !c.hasRoute[v] {
			c.fault("%s stays at home, but every vehicle must go out", vehicle.Name)
		}
	}

	for v, place := range c.p.Places {
		switch {
		case c.visits[v] != place.Visits:
			c.fault("the visits to %s number %d, not %d", place.Name, c.visits[v], place.Visits)
		case c.p.Sharing == Exclusive && c.routes[v] > 1:
			c.fault("%s is shared by %d vehicles", place.Name, c.routes[v])
		case c.p.Sharing == Spread && c.routes[v] != c.visits[v]:
			c.fault("%s is visited more than once by the same vehicle", place.Name)
		}
	}
}

func differs(a, b float64) bool {
	return !(math.Abs(a-b) <= checkTolerance*max(math.Abs(a), math.Abs(b)))
}
