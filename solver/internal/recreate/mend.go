package recreate

import (
	"rounds/solver/internal/model"
)

const (
	// What it costs to take a visit from its former route, in typical legs: within a day, or to another.
	vehicleChange, dayChange = 3, 10
	// rescueSteps caps the steps towards keeping every rule, and smoothSteps is how many then undo the
	// damage. placingSteps is how many each new visit gets otherwise.
	rescueSteps, smoothSteps, placingSteps = 5000, 3000, 100
)

// Mend brings a result of Repair within all rules, and places its new visits well, while it keeps as
// much as it can of the plan that it was repaired from. Where visits may be missed, it leaves out those
// that are in the way.
func Mend(in *model.Instance, clock *model.Clock, near model.Neighbours, former, repaired model.Plan) model.Plan {
	s := newRepairState(in, clock, near, visitsFor(in, repaired), repaired)
	s.findHomes(former)
	if in.MayMiss {
		s.shed()
	}

	if disturbed := s.rescue(rescueSteps); len(disturbed) > 0 {
		s.descend(smoothSteps, func(removed []int32) []int32 {
			return s.ruin(disturbed[s.random.IntN(len(disturbed))], removed)
		})
	} else if added := s.newVisits(); len(added) > 0 {
		s.descend(placingSteps*len(added), func(removed []int32) []int32 {
			return s.loosen(added[s.random.IntN(len(added))], removed)
		})
	}
	return s.plan()
}

// descend takes so many steps that remove visits and recreate them, and keeps those that lower the price.
func (s *state) descend(steps int, remove func(removed []int32) []int32) {
	var removed []int32
	for step := 0; step < steps && !s.clock.Expired(); step++ {
		s.redivideNowAndThen()
		s.commit()
		wasFeasible := s.feasible()
		removed = remove(removed[:0])
		s.recreate(removed)
		s.keepIfCheaper(wasFeasible)
	}
}

// findHomes notes the route of each visit that the former plan had there too.
func (s *state) findHomes(former model.Plan) {
	s.homes = make([]int32, len(s.nodes.at))
	for node := range s.homes {
		s.homes[node] = none
	}

	had := make([]int, s.in.N)
	for route, sites := range former.Routes {
		for _, site := range sites {
			had[site]++
		}
		for _, node := range s.visitsOf(int32(route)) {
			if had[s.siteOf(node)] > 0 {
				had[s.siteOf(node)]--
				s.homes[node] = int32(route)
			}
		}
		for _, site := range sites {
			had[site] = 0
		}
	}
}

// upheaval returns what it costs, in typical legs, that a visit is on a route other than its home.
func (s *state) upheaval(node, route int32) int {
	switch {
	case s.homes == nil || s.homes[node] == none || s.homes[node] == route:
		return 0
	case s.dayOf[s.homes[node]] == s.dayOf[route]:
		return vehicleChange
	}
	return dayChange
}

// newVisits returns the visits that have no home.
func (s *state) newVisits() (nodes []int32) {
	for node := s.firstVisit; int(node) < len(s.nodes.at); node++ {
		if !s.isPooled(node) && s.homes[node] == none {
			nodes = append(nodes, node)
		}
	}
	return nodes
}
