package solver

import (
	"cmp"
	"math"
	"slices"
)

// A Position is a visit's place in a plan. Index counts the route's visits from 0.
type Position struct {
	Vehicle, Day, Index int
}

// A Move is one visit that is being moved by hand, with what each new position would mean.
//
// Positions are those in the plan without the visit, from 0 to the number of visits left on the route. A
// vehicle that stays at home has the one position 0.
type Move struct {
	p    *Problem
	site int
	// before is the plan as it was, and routes are its routes without the visit.
	before *Result
	routes map[vehicleDay]looseRoute
	// saved is what taking the visit off has saved.
	saved float64
}

// A looseRoute is a route's visits one by one, with the times that they had, if any.
type looseRoute struct {
	sites           []int
	starts          []float64
	leaves, returns float64
}

// An Outcome is the plan after a move.
type Outcome struct {
	// Result is that of Review.
	Result *Result
	// Added are those of its breaches that the plan did not have before.
	Added []Breach
}

// NewMove lifts a visit off a result of Solve, Evaluate or Review for this problem. Locks are no concern
// of a move: release those that it overrides in the problem first.
func NewMove(p *Problem, result *Result, from Position) (*Move, error) {
	m, err := newMove(p, result)
	if err != nil {
		return nil, err
	}
	shift := vehicleDay{from.Vehicle, from.Day}
	route := m.routes[shift]
	if !within(from.Index, len(route.sites)-1) {
		return nil, badInput("The plan has no such visit.")
	}

	m.site = route.sites[from.Index]
	route.sites = slices.Delete(route.sites, from.Index, from.Index+1)
	if route.starts != nil {
		route.starts = slices.Delete(route.starts, from.Index, from.Index+1)
		if !m.keepsTimes(from, route) {
			route.leaves = math.NaN()
		}
	}
	m.routes[shift] = route
	m.saved = m.Cost(from)
	return m, nil
}

// keepsTimes reports whether a route that has lost the visit at a position can still keep its times. It
// cannot if the direct way takes longer than the way through that visit did.
func (m *Move) keepsTimes(lost Position, route looseRoute) bool {
	vehicle := m.p.Vehicles[lost.Vehicle]
	leg := Leg{From: vehicle.Depot}
	free := route.leaves
	if lost.Index > 0 {
		leg.From = route.sites[lost.Index-1]
		free = route.starts[lost.Index-1] + m.p.Places[leg.From].Duration
	}

	due := route.returns
	end, drivesOn := vehicle.End.From(vehicle.Depot)
	leg.To = end
	if lost.Index < len(route.sites) {
		leg.To = route.sites[lost.Index]
		due = route.starts[lost.Index]
	} else if !drivesOn {
		return true
	}
	return free+m.p.LegTime(leg) <= due+timeTolerance
}

// NewAddition is NewMove for one more visit to a place, such as one that the plan misses.
func NewAddition(p *Problem, result *Result, place int) (*Move, error) {
	if !within(place, len(p.Places)-1) {
		return nil, badInput("The problem has no such place.")
	}
	m, err := newMove(p, result)
	if err != nil {
		return nil, err
	}
	m.site = place
	return m, nil
}

func newMove(p *Problem, result *Result) (*Move, error) {
	m := &Move{p: p, before: result, routes: map[vehicleDay]looseRoute{}}
	var visits int64
	for _, route := range result.Plan.Routes {
		visits += route.Visits
		if visits > MaxPlacedVisits {
			return nil, badInput("Stops can be moved by hand in plans of up to 50,000 visits.")
		}
		sites := unroll(route)
		if p.Vehicles[route.Vehicle].Depot != NoDepot {
			sites = sites[1:]
		}
		m.routes[vehicleDay{route.Vehicle, route.Day}] = looseRoute{
			sites: sites, starts: slices.Clone(route.Starts), leaves: route.Leaves, returns: route.Returns,
		}
	}
	return m, nil
}

// Place returns the place that is visited.
func (m *Move) Place() int { return m.site }

// Positions returns how many positions a vehicle has on a day.
func (m *Move) Positions(vehicle, day int) int {
	return len(m.routes[vehicleDay{vehicle, day}].sites) + 1
}

// Cost returns what the move would add to the total cost, in constant time. As in Review, a leg with no
// road costs nothing. The position must exist.
func (m *Move) Cost(to Position) float64 {
	in, out, replaced := m.legsAt(to)
	finite := func(cost float64) float64 {
		if math.IsInf(cost, 1) {
			return 0
		}
		return cost
	}
	return finite(in) + finite(out) - finite(replaced) + m.p.Places[m.site].Service - m.saved
}

// legsAt returns the costs of the legs to and from the visit at a position, and of the leg that they
// replace. A leg that is not driven costs 0.
func (m *Move) legsAt(to Position) (in, out, replaced float64) {
	cost := func(from, to int) float64 {
		return m.p.LegCost(Leg{from, to})
	}
	vehicle := m.p.Vehicles[to.Vehicle]
	sites := m.routes[vehicleDay{to.Vehicle, to.Day}].sites
	if vehicle.Depot == NoDepot {
		if len(sites) == 0 {
			return cost(m.site, m.site), 0, 0
		}
		before := sites[(to.Index+len(sites)-1)%len(sites)]
		after := sites[to.Index%len(sites)]
		return cost(before, m.site), cost(m.site, after), cost(before, after)
	}

	before := vehicle.Depot
	if to.Index > 0 {
		before = sites[to.Index-1]
	}
	after, drivesOn := vehicle.End.From(vehicle.Depot)
	if to.Index < len(sites) {
		after = sites[to.Index]
		drivesOn = true
	}
	if drivesOn {
		out = cost(m.site, after)
	}
	if drivesOn && len(sites) > 0 {
		replaced = cost(before, after)
	}
	return cost(before, m.site), out, replaced
}

// Try returns the plan with the visit at a position. It takes some milliseconds at 1,000 visits.
func (m *Move) Try(to Position) (Outcome, error) {
	if !within(to.Vehicle, len(m.p.Vehicles)-1) || !within(to.Index, m.Positions(to.Vehicle, to.Day)-1) {
		return Outcome{}, badInput("The plan has no such position.")
	}

	plan := Plan{Routes: []Route{m.routeWith(to)}}
	for shift, route := range m.routes {
		if len(route.sites) > 0 && shift != (vehicleDay{to.Vehicle, to.Day}) {
			plan.Routes = append(plan.Routes, m.closed(shift, route))
		}
	}
	slices.SortFunc(plan.Routes, func(a, b Route) int { return cmp.Or(a.Vehicle-b.Vehicle, a.Day-b.Day) })
	result, err := Review(m.p, plan)
	if err != nil {
		return Outcome{}, err
	}
	m.keepReasons(result)

	added := slices.DeleteFunc(slices.Clone(result.Breaches), func(breach Breach) bool {
		return slices.ContainsFunc(m.before.Breaches, func(old Breach) bool { return old.Message == breach.Message })
	})
	return Outcome{Result: result, Added: added}, nil
}

// keepReasons carries over why visits are missed.
func (m *Move) keepReasons(result *Result) {
	reasons := map[int]string{}
	for _, missed := range m.before.Missed {
		reasons[missed.Place] = missed.Reason
	}
	for i, missed := range result.Missed {
		result.Missed[i].Reason = cmp.Or(reasons[missed.Place], missed.Reason)
	}
}

// routeWith returns the route that has the visit at a position.
func (m *Move) routeWith(to Position) Route {
	shift := vehicleDay{to.Vehicle, to.Day}
	route := m.routes[shift]
	if len(route.starts) == len(route.sites) {
		route.starts = slices.Insert(slices.Clone(route.starts), to.Index, math.NaN())
	}
	route.sites = slices.Insert(slices.Clone(route.sites), to.Index, m.site)
	return m.closed(shift, route)
}

func (m *Move) closed(shift vehicleDay, route looseRoute) Route {
	vehicle := m.p.Vehicles[shift.vehicle]
	stops := route.sites
	if vehicle.Depot != NoDepot {
		stops = append([]int{vehicle.Depot}, stops...)
	}
	return Route{
		Vehicle: shift.vehicle, Day: shift.day, End: vehicle.End, Steps: []Step{{Stops: stops, Times: 1}},
		Leaves: route.leaves, Starts: route.starts, Returns: route.returns,
	}
}
