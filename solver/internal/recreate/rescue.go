package recreate

import "rounds/solver/internal/model"

// rescue ruins and recreates where rules are broken or visits missed, until none is or so many steps
// are done. It keeps only steps that lower the price, and returns the visits that it has moved.
func (s *state) rescue(steps int) (disturbed []int32) {
	var removed []int32
	for step := 0; step < steps && (!s.feasible() || s.totals.pooled > 0) && !s.clock.Expired(); step++ {
		s.redivideNowAndThen()
		s.commit()
		wasFeasible := s.feasible()
		if seed := s.drawTroubledSeed(); step%2 == 0 {
			removed = s.loosen(seed, removed[:0])
		} else {
			removed = s.ruin(seed, removed[:0])
		}
		s.recreate(removed)
		if wasFeasible && s.totals.pooled >= s.otherTotals.pooled {
			s.rollBack()
		} else if s.keepIfCheaper(wasFeasible) {
			disturbed = append(disturbed, removed...)
		}
	}
	return disturbed
}

// keepIfCheaper commits a step that lowers the price and does not spoil a plan, and reports whether it did.
func (s *state) keepIfCheaper(wasFeasible bool) bool {
	if s.priceRise() < -1e-9*s.pricing.unit && (!wasFeasible || s.feasible()) {
		s.commit()
		return true
	}
	s.rollBack()
	return false
}

// loosen takes off a visit, and at times its family too.
func (s *state) loosen(node int32, removed []int32) []int32 {
	if s.hasFamilies() && s.familySize(s.siteOf(node)) <= maxFamilyVisits && s.random.IntN(2) == 0 {
		return s.removeFamily(s.siteOf(node), removed)
	}
	if !s.isPooled(node) {
		s.unlink(node)
	}
	return append(removed, node)
}

// drawTroubledSeed returns a visit from the pool, or from a route that breaks a rule, if it can. On a
// late route that is often the first visit that is late.
func (s *state) drawTroubledSeed() int32 {
	routes := int32(len(s.routes.at))
	start := s.random.Int32N(routes)
	if s.totals.pooled > 0 && s.random.IntN(2) == 0 {
		return s.drawSeed()
	}

	for i := range routes {
		route := (start + i) % routes
		if r := s.settled(route); !r.broken() || r.cargo.visits == 0 {
			continue
		}
		visits := s.visitsOf(route)
		if s.timing != nil && s.random.IntN(2) == 0 {
			s.updateSegments(route)
			for _, node := range visits {
				if s.timing.prefix[node].timeWarp > model.TimeTolerance {
					return node
				}
			}
		}
		return visits[s.random.IntN(len(visits))]
	}
	return s.drawSeed()
}
