package recreate

import (
	"slices"

	"rounds/solver/internal/model"
)

// Relieve tries to bring a result of Repair within all rules with few changes. It keeps only steps that
// lessen what is broken, and stops as soon as nothing is. Where visits may be missed, it then leaves
// out those that are still in the way.
func Relieve(in *model.Instance, clock *model.Clock, near model.Neighbours, plan model.Plan) model.Plan {
	const steps = 5000
	s := newRepairState(in, clock, near, visitsFor(in, plan), plan)
	var removed []int32
	infeasibility := s.infeasibility()
	for step := 0; step < steps && infeasibility > 0 && !clock.Expired(); step++ {
		removed = s.ruin(s.drawTroubledSeed(), removed[:0])
		s.recreate(removed)
		trial := s.infeasibility()
		if trial < infeasibility*(1-1e-9) && s.totals.pooled <= s.otherTotals.pooled {
			s.commit()
		} else {
			s.rollBack()
		}
		if in.Has(model.RuleApart) && step%s.redivideEvery() == 0 {
			s.redivide()
			s.commit()
		}
		infeasibility = s.infeasibility()
	}

	if in.MayMiss {
		s.shed()
	}
	return s.plan()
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

// shed moves visits to the pool until no route breaks a rule, except by staying at home. It then puts
// back those that fit elsewhere, and commits. The state is strict from then on.
func (s *state) shed() {
	s.strict = true
	s.dropBreaches()
	s.insertPool()
	s.dropBreaches() // a new visit's slot can, rarely, leave another route too little time
}

// dropBreaches rebuilds each broken route from those of its visits that still fit, in their order.
func (s *state) dropBreaches() {
	for route := range int32(len(s.routes.at)) {
		if !s.settled(route).broken() {
			continue
		}
		visits := s.visitsOf(route)
		for _, node := range slices.Backward(visits) {
			s.unlink(node)
		}
		for _, node := range visits {
			s.link(node, s.nodes.at[route].prev, route)
			if s.settled(route).broken() {
				s.unlink(node)
			}
		}
	}
	s.commit()
}
