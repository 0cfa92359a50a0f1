package recreate

import (
	"math"

	"rounds/solver/internal/model"
)

// employTries is how many visits are tried on a route that must go out.
const employTries = 10

// employ moves a visit, or an exclusive family, that another route can spare to an idle route. It tries
// the cheapest first, and settles for the try that comes nearest to a plan.
func (s *state) employ(idle int32) {
	best := int32(none)
	least := math.Inf(1)
	before := s.infeasibility()
	for _, node := range s.spareVisits(idle) {
		if s.moveTo(idle, node) {
			infeasibility := s.infeasibility()
			if infeasibility <= before-s.pricing.wall*(1-1e-9) {
				s.commit()
				return
			}
			if infeasibility < least {
				best = node
				least = infeasibility
			}
		}
		s.rollBack()
	}

	if best != none && s.moveTo(idle, best) {
		s.commit()
	}
	s.rollBack()
}

// spareVisits returns a few visits that an idle route might take from another, the cheapest first.
func (s *state) spareVisits(idle int32) []int32 {
	shortlist := model.NewShortlist(1, employTries, math.Inf(1))
	for node := s.firstVisit; int(node) < len(s.nodes.at); node++ {
		n := &s.nodes.at[node]
		rules := s.rulesOf(n.site)
		if n.route == none || !rules.Admits(s.in.Shifts[idle].Driver) || !rules.Days.Has(int(s.dayOf[idle])) {
			continue
		}
		if !s.lockOf(node).Allows(&s.in.Shifts[idle]) {
			continue
		}
		moving := 1
		if s.ownership != nil && s.in.Period == 0 {
			moving = s.familySize(n.site)
		}
		if s.routes.at[n.route].cargo.visits <= moving {
			continue
		}

		alone := s.cost(n.site, n.site)
		if s.in.Depots > 0 {
			alone = s.legCost(s.siteOf(idle), node) + s.legCost(n.site, idle)
		}
		shortlist.Offer(0, int(node), alone-s.saving(node))
	}
	s.clock.Spend(10 * len(s.nodes.at))

	var nodes []int32
	for _, entry := range shortlist.Lists[0] {
		nodes = append(nodes, entry.Node)
	}
	return nodes
}

// moveTo moves a visit to a route, and reports whether the route could take it. The visits that must
// change driver or days with it are placed afresh.
func (s *state) moveTo(route, node int32) bool {
	site := s.siteOf(node)
	s.unlink(node)
	var family []int32
	if s.in.Has(model.RuleExclusive | model.RuleDays) {
		family = s.removeFamily(site, nil)
	}

	s.ask(node)
	day := int(s.dayOf[route])
	if !s.mayTake(route) {
		return false
	}
	s.considerRoute(route)
	if s.query.best[day].route == none {
		return false
	}
	s.take(node, day)
	s.reinsertAll(family, s.thoroughness(len(family)))
	return true
}
