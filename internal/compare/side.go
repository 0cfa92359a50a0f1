package compare

import (
	"rounds/internal/job"
	"rounds/solver"
)

// A side is one scenario, indexed for comparison. Without a Result it has no routes.
type side struct {
	job.Scenario
	problem *solver.Problem
	routes  map[string]solver.Route // by vehicle name
	shares  [][]share               // by place, in the fleet's order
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
		routes:   map[string]solver.Route{},
		shares:   make([][]share, len(network.Places)),
	}
	for _, route := range s.plan() {
		vehicle := s.problem.Vehicles[route.Vehicle]
		s.routes[vehicle.Name] = route
		for place, visits := range job.RouteVisits(route, vehicle.Depot) {
			s.shares[place] = append(s.shares[place], share{vehicle: vehicle.Name, visits: visits})
		}
	}
	return s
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
