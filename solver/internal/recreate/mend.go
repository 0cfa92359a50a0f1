package recreate

import (
	"rounds/solver/internal/model"
)

const (
	// What it costs to take a visit from its former route, in typical legs: within a day, or to another.
	vehicleChange, dayChange = 3, 10
	// mendSteps caps a mending, and polishSteps is how many of them each new or moved visit is worth once
	// no rule is broken.
	mendSteps, polishSteps = 5000, 100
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

	var removed, unsettled []int32
	polished := 0
	for step := 0; step < mendSteps && !clock.Expired(); step++ {
		s.redivideNowAndThen()
		s.commit()
		if !s.feasible() || s.totals.pooled > 0 && step%2 == 0 {
			removed = s.ruin(s.drawTroubledSeed(), removed[:0])
		} else {
			unsettled = s.appendUnsettled(unsettled[:0])
			polished++
			if polished > polishSteps*(len(unsettled)+s.totals.pooled) {
				break
			}
			removed = s.loosen(unsettled, removed[:0])
		}
		s.recreate(removed)
		s.keepIfMended()
	}
	return s.plan()
}

// keepIfMended commits a step that lowers the price. While the routes are a plan, the step must also
// leave them one, and either miss less or be free to move what it did.
func (s *state) keepIfMended() {
	rise := s.priceRise()
	wasFeasible := s.otherTotals.brokenRules() == 0 && (s.otherTotals.pooled == 0 || s.in.MayMiss)
	missesLess := s.totals.pooled < s.otherTotals.pooled
	movesMore := s.totals.upheaval > s.otherTotals.upheaval
	if rise < -1e-9*s.pricing.unit && (!wasFeasible || s.feasible() && (missesLess || !movesMore)) {
		s.commit()
	} else {
		s.rollBack()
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

// appendUnsettled appends the visits that are new to their routes.
func (s *state) appendUnsettled(nodes []int32) []int32 {
	for node := s.firstVisit; int(node) < len(s.nodes.at); node++ {
		if !s.isPooled(node) && s.nodes.at[node].route != s.homes[node] {
			nodes = append(nodes, node)
		}
	}
	s.clock.Spend(len(s.nodes.at))
	return nodes
}

// loosen takes off one of the unsettled visits. A new one may take its family along, and one that was
// moved also its surroundings, which were disturbed already.
func (s *state) loosen(unsettled, removed []int32) []int32 {
	if len(unsettled) == 0 {
		return removed
	}
	node := unsettled[s.random.IntN(len(unsettled))]
	switch draw := s.random.IntN(3); {
	case draw == 0 && s.totals.upheaval > 0:
		return s.ruin(node, removed)
	case draw == 1 && s.hasFamilies() && s.familySize(s.siteOf(node)) <= maxFamilyVisits:
		return s.removeFamily(s.siteOf(node), removed)
	}
	s.unlink(node)
	return append(removed, node)
}

// visitsFor returns the visits that fall to the routes of a plan.
func visitsFor(in *model.Instance, plan model.Plan) []int64 {
	if in.PerVisitRules() {
		return in.Visits
	}
	return plan.RoutedVisits(in.N)
}

// drawTroubledSeed returns a visit that is likely to be in the pool or on a route that breaks a rule.
func (s *state) drawTroubledSeed() int32 {
	const tries = 20
	seed := s.drawSeed()
	for range s.random.IntN(tries) {
		if s.isPooled(seed) || s.settled(s.nodes.at[seed].route).broken() {
			break
		}
		seed = s.drawSeed()
	}
	return seed
}
