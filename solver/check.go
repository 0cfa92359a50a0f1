package solver

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"rounds/internal/english"
)

// The check files share no code with the search, so that a fault there cannot hide itself here.

// checkTolerance is the relative rounding error allowed in a sum of costs or loads.
const checkTolerance = 1e-10

// Check returns nil if the plan makes the problem's visits, keeps every rule and states its totals
// correctly. Otherwise the error lists every broken rule, one per line, with its place and size.
func Check(p *Problem, plan Plan) error {
	c, measured, err := checkRoutes(p, plan)
	if err != nil {
		return err
	}
	if p.HasClock() {
		c.checkTimes(measured)
	}
	if err := breachError(c.breaches); err != nil {
		return err
	}

	for i, route := range plan.Routes {
		want := measured.Routes[i]
		name := p.routeName(route.Vehicle, route.Day)
		if route.Visits != want.Visits || differs(route.Cost, want.Cost) || differs(route.Load, want.Load) {
			return fmt.Errorf("%s states cost %v, %d visits and load %v, but has %v, %d and %v",
				name, route.Cost, route.Visits, route.Load, want.Cost, want.Visits, want.Load)
		}
		agree := func(a, b float64) bool { return !differs(a, b) }
		if route.End != want.End || !slices.EqualFunc(route.OtherLoads[:], want.OtherLoads[:], agree) {
			return fmt.Errorf("%s states the wrong end, or the wrong other loads", name)
		}
	}
	return nil
}

// measureUntimed checks all but the times and the stated totals, and returns the plan with its true totals.
func measureUntimed(p *Problem, plan Plan) (Plan, error) {
	c, measured, err := checkRoutes(p, plan)
	if err != nil {
		return Plan{}, err
	}
	return measured, breachError(c.breaches)
}

// checkRoutes collects the breaches that do not concern time. The error is for a problem or a plan so
// malformed that it cannot be followed.
func checkRoutes(p *Problem, plan Plan) (*checker, Plan, error) {
	if err := p.validateShape(); err != nil {
		return nil, Plan{}, err
	}

	c := newChecker(p)
	measured := Plan{Routes: slices.Clone(plan.Routes)}
	for i := range measured.Routes {
		route := &measured.Routes[i]
		if err := c.checkShape(route); err != nil {
			return nil, Plan{}, err
		}
		c.at = spot{route: i, visit: -1, place: -1}
		c.drive(route)
		c.checkLimits(route)
	}
	c.checkFleetUse()
	c.checkCoverage()
	if p.Calendar.Period > 0 {
		c.checkDays(measured)
	}
	if p.HasLocks() {
		c.checkLocks(measured)
	}
	return c, measured, nil
}

type checker struct {
	p       *Problem
	isDepot []bool
	driven  map[vehicleDay]bool
	// These are by place: its visits over all routes, how many routes stop there and which did so
	// last, and the vehicles that stop there.
	visits    []int64
	routes    []int64
	lastRoute []*Route
	visitors  [][]int

	// at is the route that is being checked.
	at       spot
	breaches []Breach
}

type vehicleDay struct{ vehicle, day int }

func newChecker(p *Problem) *checker {
	c := &checker{
		p:         p,
		isDepot:   make([]bool, len(p.Places)),
		driven:    map[vehicleDay]bool{},
		visits:    make([]int64, len(p.Places)),
		routes:    make([]int64, len(p.Places)),
		lastRoute: make([]*Route, len(p.Places)),
		visitors:  make([][]int, len(p.Places)),
	}
	for _, vehicle := range p.Vehicles {
		if vehicle.Depot != NoDepot {
			c.isDepot[vehicle.Depot] = true
		}
	}
	return c
}

func (c *checker) name(route *Route) string { return c.p.routeName(route.Vehicle, route.Day) }

// checkShape rules out what would make driving the route panic or overflow.
func (c *checker) checkShape(route *Route) error {
	if route.Vehicle < 0 || route.Vehicle >= len(c.p.Vehicles) {
		return fmt.Errorf("a route has the unknown vehicle %d", route.Vehicle)
	}
	if !c.p.isRouteDay(route.Day) {
		return fmt.Errorf("%s has a route on day %d, which is not in the plan's period",
			c.p.Vehicles[route.Vehicle].Name, route.Day)
	}

	name := c.name(route)
	shift := vehicleDay{route.Vehicle, route.Day}
	if c.driven[shift] {
		return fmt.Errorf("%s has two routes", name)
	}

	c.driven[shift] = true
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
	route.OtherLoads = [OtherLoads]float64{}
	route.End = vehicle.End
	start := route.Steps[0].Stops[0]
	if vehicle.Depot != NoDepot && start != vehicle.Depot {
		c.breach(c.at, "wrong start", "%s does not start at its depot, %s",
			c.name(route), c.p.Places[vehicle.Depot].Name)
	}

	lastStops := route.Steps[len(route.Steps)-1].Stops
	previous := lastStops[len(lastStops)-1]
	if end, ok := vehicle.End.From(start); ok {
		c.leg(route, previous, end, 1)
	}
	for s, step := range route.Steps {
		if s > 0 {
			c.leg(route, previous, step.Stops[0], 1)
		}
		previous = step.Stops[len(step.Stops)-1]
		c.leg(route, previous, step.Stops[0], step.Times-1)
		for i, stop := range step.Stops {
			if i > 0 {
				c.leg(route, step.Stops[i-1], stop, step.Times)
			}
			if !c.isDepot[stop] {
				c.visit(route, stop, step.Times)
			} else if s > 0 || i > 0 || step.Times > 1 || stop != vehicle.Depot {
				c.breach(c.at, "passes a depot", "%s passes the depot %s on its way",
					c.name(route), c.p.Places[stop].Name)
			}
		}
	}

	if route.Visits == 0 {
		c.breach(c.at, "no visit", "%s goes out but makes no visit", c.name(route))
	}
}

func (c *checker) leg(route *Route, from, to int, times int64) {
	if times == 0 {
		return
	}

	at := c.at.atVisit(int(route.Visits), to) // the visit that comes next
	if c.isDepot[to] || c.p.Places[to].Visits == 0 || route.Visits == 0 && !c.isDepot[from] {
		at = c.at
	}
	cost := c.p.LegCost(Leg{from, to})
	if cost >= 0 && !math.IsInf(cost, 1) {
		route.Cost += cost * float64(times)
	}
	switch {
	case from == to && (c.p.BackToBack == ForbidRepeats || math.IsInf(cost, 1)):
		c.breach(at, "back to back", "%s visits %s twice back to back", c.name(route), c.p.Places[to].Name)
	case !(cost >= 0) || math.IsInf(cost, 1):
		c.breach(at, "no road from "+c.p.Places[from].Name, "%s drives from %s to %s, where there is no road",
			c.name(route), c.p.Places[from].Name, c.p.Places[to].Name)
	}
}

func (c *checker) visit(route *Route, site int, times int64) {
	place := &c.p.Places[site]
	route.Visits += times
	route.Cost += place.Service * float64(times)
	route.Load += place.LoadOn(route.Day) * float64(times)
	for kind, load := range place.OtherLoads {
		route.OtherLoads[kind] += load * float64(times)
	}
	c.visits[site] += times
	if c.lastRoute[site] == route {
		return
	}

	c.lastRoute[site] = route
	c.routes[site]++
	if c.p.Sharing == Exclusive && !slices.Contains(c.visitors[site], route.Vehicle) {
		c.visitors[site] = append(c.visitors[site], route.Vehicle)
	}
	if lacking := c.p.Vehicles[route.Vehicle].Lacks(place.Needs); len(lacking) > 0 {
		needs := "needs " + strings.Join(lacking, ", ")
		c.breach(c.at.atVisit(int(route.Visits-times), site), needs,
			"%s visits %s, which %s", c.name(route), place.Name, needs)
	}
}

func (c *checker) checkLimits(route *Route) {
	vehicle := c.p.Vehicles[route.Vehicle]
	limits := vehicle.Limits
	if limits.Visits > 0 && route.Visits > limits.Visits {
		c.breach(c.at, english.Counted(route.Visits-limits.Visits, "visit")+" too many",
			"%s makes %d visits, over its limit of %d", c.name(route), route.Visits, limits.Visits)
	}
	if exceeds(route.Cost, limits.Cost) {
		c.breach(c.at, amount(route.Cost-limits.Cost)+" over its limit on cost",
			"%s costs %.10g, over its limit of %.10g", c.name(route), route.Cost, limits.Cost)
	}
	if exceeds(route.Load, limits.Load) {
		c.breach(c.at, amount(route.Load-limits.Load)+" over capacity",
			"%s carries %.10g, over its capacity of %.10g", c.name(route), route.Load, limits.Load)
	}
	for kind, capacity := range vehicle.OtherCapacities {
		if exceeds(route.OtherLoads[kind], capacity) {
			c.breach(c.at, amount(route.OtherLoads[kind]-capacity)+" "+c.p.otherLoadName(kind)+" over capacity",
				"%s carries %.10g of %s, over its capacity of %.10g",
				c.name(route), route.OtherLoads[kind], c.p.otherLoadName(kind), capacity)
		}
	}
}

func (c *checker) checkFleetUse() {
	if c.p.Use != UseAll {
		return
	}
	for v, vehicle := range c.p.Vehicles {
		for day := range c.p.routeDays(vehicle) {
			if !c.driven[vehicleDay{v, day}] {
				c.breach(noSpot, vehicle.Name+" stays at home", "%s stays at home%s, but every vehicle must go out",
					vehicle.Name, c.p.onDay(day))
			}
		}
	}
}

// checkCoverage checks each site's number of visits, and who makes them.
func (c *checker) checkCoverage() {
	for v, place := range c.p.Places {
		if c.visits[v] > place.Visits || c.visits[v] < place.Visits && c.p.Missed == ForbidMissed {
			brief := amount(c.visits[v]) + " of " + english.Counted(place.Visits, "visit")
			c.breach(atSite(v), brief, "%s gets %s, but should get %s",
				place.Name, english.Counted(c.visits[v], "visit"), amount(place.Visits))
		}
		if len(c.visitors[v]) > 1 {
			c.breach(atSite(v), "not its one vehicle", "%s is shared by %d vehicles", place.Name, len(c.visitors[v]))
		}
		if c.p.Sharing == Spread && c.routes[v] != c.visits[v] {
			c.breach(atSite(v), "twice on one route", "%s is visited more than once by the same vehicle", place.Name)
		}
	}
}

// exceeds reports whether a total is over a limit, of which 0 is none.
func exceeds(total, limit float64) bool { return limit > 0 && total > limit && differs(total, limit) }

func differs(a, b float64) bool {
	return !(math.Abs(a-b) <= checkTolerance*max(math.Abs(a), math.Abs(b)))
}
