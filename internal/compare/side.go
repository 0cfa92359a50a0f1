package compare

import (
	"maps"
	"slices"

	"rounds/internal/job"
	"rounds/solver"
)

// A side is one scenario, indexed for comparison. Without a Result it has no routes.
type side struct {
	job.Scenario
	problem *solver.Problem
	routes  map[string][]solver.Route // by vehicle name, in the order of the days
	// These go by place. The shares are in the fleet's order.
	shares [][]share
	days   []solver.DaySet
	missed map[int]int64
}

// A share is the visits that one vehicle makes to a site.
type share struct {
	vehicle string
	visits  int64
}

func newSide(network *job.Network, scenario job.Scenario) *side {
	s := &side{
		Scenario: scenario,
		problem:  scenario.Setup.Problem(network),
		routes:   map[string][]solver.Route{},
		shares:   make([][]share, len(network.Places)),
		missed:   map[int]int64{},
	}
	for _, route := range s.plan() {
		vehicle := s.problem.Vehicles[route.Vehicle]
		s.routes[vehicle.Name] = append(s.routes[vehicle.Name], route)
		for place, visits := range job.RouteVisits(route, vehicle.Depot) {
			s.addShare(place, share{vehicle: vehicle.Name, visits: visits})
		}
	}
	s.days = job.VisitDays(s.problem, solver.Plan{Routes: s.plan()})
	if s.Result != nil {
		for _, missed := range s.Result.Missed {
			s.missed[missed.Place] = missed.Visits
		}
	}
	return s
}

// addShare relies on a plan's order, in which each vehicle's routes are together.
func (s *side) addShare(place int, added share) {
	shares := s.shares[place]
	if last := len(shares) - 1; last >= 0 && shares[last].vehicle == added.vehicle {
		shares[last].visits += added.visits
		return
	}
	s.shares[place] = append(shares, added)
}

// workOf returns a vehicle's only route, or else just the totals of its routes.
func workOf(routes []solver.Route) solver.Route {
	if len(routes) == 1 {
		return routes[0]
	}
	var work solver.Route
	for _, route := range routes {
		work.Vehicle = route.Vehicle
		work.Cost += route.Cost
		work.Visits += route.Visits
		work.Load += route.Load
	}
	return work
}

// sameRoutes reports whether a vehicle drives the same legs on the same days. A round with a
// timetable is not the same backwards.
func sameRoutes(sides []*side, before, after []solver.Route) bool {
	return slices.EqualFunc(before, after, func(was, is solver.Route) bool {
		if len(was.Starts) > 0 && len(is.Starts) > 0 {
			return was.Day == is.Day && maps.Equal(was.Legs(), is.Legs())
		}
		return was.Day == is.Day && maps.Equal(legsOf(sides, was), legsOf(sides, is))
	})
}

func (s *side) plan() []solver.Route {
	if s.Result == nil {
		return nil
	}
	return s.Result.Plan.Routes
}

func (s *side) longest() float64 {
	var longest float64
	for _, route := range s.plan() {
		longest = max(longest, route.Cost)
	}
	return longest
}

// vehiclesOut names the vehicles that go out on any side, in order of first appearance.
func vehiclesOut(sides []*side) []string {
	var names []string
	seen := map[string]bool{}
	for _, s := range sides {
		for _, route := range s.plan() {
			if name := s.problem.Vehicles[route.Vehicle].Name; !seen[name] {
				names = append(names, name)
				seen[name] = true
			}
		}
	}
	return names
}

// legsOf counts the routes' legs. Driving a round backwards is no change to anyone if it costs
// the same, so such legs are counted without direction.
func legsOf(sides []*side, routes ...solver.Route) map[solver.Leg]int64 {
	legs := map[solver.Leg]int64{}
	for _, route := range routes {
		for leg, times := range route.Legs() {
			if leg.From > leg.To && twoWay(sides, leg) {
				leg.From, leg.To = leg.To, leg.From
			}
			legs[leg] += times
		}
	}
	return legs
}

// twoWay reports whether the leg costs the same in both directions on every side.
func twoWay(sides []*side, leg solver.Leg) bool {
	for _, s := range sides {
		if s.problem.Costs[leg.From][leg.To] != s.problem.Costs[leg.To][leg.From] {
			return false
		}
	}
	return true
}
