package recreate

import (
	"cmp"
	"math"
	"slices"
	"time"

	"rounds/solver/internal/model"
)

const (
	// thoroughWork is how many positions a repair may look at beyond those nearby.
	thoroughWork = 2e7
	// unblockWork caps the work on legs with no road, as a repair cannot be stopped.
	unblockWork = 50 * time.Millisecond
)

// Repair changes a draft as little as it can so that it makes the given visits outside its bulk,
// uses the fleet as asked and keeps to who may visit a site, and when. It respects limits where it adds
// a visit, but the result may break them, be late, lack a road or lack visits for which no day or time
// is left. Under Spread no site may have more visits than there are vehicles.
func Repair(
	in *model.Instance, clock *model.Clock, near model.Neighbours, visits []int64, draft model.Plan,
) model.Plan {
	s := newRepairState(in, clock, near, visits, withoutSurplus(in, clock, near, visits, draft))
	s.strict = in.MayMiss
	s.insertPool()
	for route := range int32(len(s.routes.at)) {
		if in.UseAll && s.routes.at[route].cargo.visits == 0 {
			s.employ(route)
		}
	}
	s.unblock()
	return s.plan()
}

// newRepairState lays a plan, with prices that put the rules first.
func newRepairState(
	in *model.Instance, clock *model.Clock, near model.Neighbours, visits []int64, plan model.Plan,
) *state {
	s := newState(in, clock, near, visits, plan.Bulk, 0)
	s.pricing.limitPenalty = maxPenalty
	s.pricing.timePenalty = maxPenalty
	s.query.lean = 0.5
	s.lay(plan)
	s.aim(steepest)
	s.reprice()
	return s
}

// withoutSurplus returns the draft less the dearest of the visits that it has too many of.
func withoutSurplus(
	in *model.Instance, clock *model.Clock, near model.Neighbours, visits []int64, draft model.Plan,
) model.Plan {
	drafted := draft.RoutedVisits(in.N)
	if slices.EqualFunc(drafted, visits, func(have, want int64) bool { return have <= want }) {
		return draft
	}

	for site, count := range visits {
		drafted[site] = max(drafted[site], count)
	}
	s := newRepairState(in, clock, near, drafted, draft)
	for site := range int32(in.N) {
		s.trim(site, int(visits[site]))
	}
	return s.plan()
}

// trim takes a site's dearest visits off, down to the number wanted.
func (s *state) trim(site int32, wanted int) {
	const compared = 200
	placed := slices.Collect(s.placedAt(site))
	for len(placed) > wanted {
		dearest := 0
		most := math.Inf(-1)
		for i, node := range placed[:min(len(placed), compared)] {
			relief := s.saving(node)
			if s.in.UseAll && s.routes.at[s.nodes.at[node].route].cargo.visits == 1 {
				relief -= s.pricing.wall // another visit would have to change route
			}
			if s.lockOf(node) != model.NoLock {
				relief -= 2 * s.pricing.wall
			}
			if relief > most {
				dearest = i
				most = relief
			}
		}
		s.unlink(placed[dearest])
		placed[dearest] = placed[len(placed)-1]
		placed = placed[:len(placed)-1]
	}
}

// thoroughness returns the share of so many insertions that can afford to look everywhere.
func (s *state) thoroughness(insertions int) float64 {
	return min(1, thoroughWork/float64(insertions*len(s.nodes.at)))
}

// insertPool places as many visits from the pool as it can, and commits.
func (s *state) insertPool() {
	nodes := s.pooledVisits()
	s.random.Shuffle(len(nodes), func(i, j int) { nodes[i], nodes[j] = nodes[j], nodes[i] })
	if s.in.Has(model.RuleHours) {
		slices.SortStableFunc(nodes, func(a, b int32) int {
			return cmp.Compare(s.openTime(s.siteOf(a)), s.openTime(s.siteOf(b)))
		})
	}
	if s.locks != nil { // the others would take their days and times
		slices.SortStableFunc(nodes, func(a, b int32) int { return s.lockOf(b).Driver - s.lockOf(a).Driver })
	}
	if s.strict {
		slices.SortStableFunc(nodes, func(a, b int32) int {
			return cmp.Compare(s.rulesOf(s.siteOf(b)).Priority, s.rulesOf(s.siteOf(a)).Priority)
		})
	}

	thoroughness := s.thoroughness(len(nodes))
	tried := make([]bool, s.in.N)
	for i, node := range nodes {
		site := s.siteOf(node)
		if !s.isPooled(node) || tried[site] {
			continue
		}
		if s.in.Has(model.RuleApart) && i%(1+len(s.nodes.at)/50) == 0 {
			s.redivide()
		}
		s.reinsert(node, thoroughness)
		s.commit()
		if s.isPooled(node) {
			s.replanSite(site, thoroughness)
			tried[site] = s.lockOf(node) == model.NoLock
		}
	}
	s.commit()
}

// replanSite takes off all of a site's visits, whose days or times may leave no room for the rest, and
// places them afresh. It keeps the first try that leaves fewer in the pool.
func (s *state) replanSite(site int32, thoroughness float64) {
	if !s.hasFamilies() || s.familySize(site) > maxFamilyVisits || s.in.Visits[site] == 1 {
		return
	}

	defer func(lean float64) { s.query.lean = lean }(s.query.lean)
	for _, lean := range []float64{0, 1} {
		s.query.lean = lean
		s.removeFamily(site, nil)
		s.reinsertAll(s.appendPooled(nil, site, site), thoroughness)
		if s.totals.pooled < s.otherTotals.pooled {
			s.commit()
			return
		}
		s.rollBack()
	}
}

func (s *state) reinsertAll(nodes []int32, thoroughness float64) {
	for _, node := range nodes {
		if s.isPooled(node) {
			s.reinsert(node, thoroughness)
		}
	}
}

// unblock moves a visit away from each leg that has no road, where that brings a plan nearer.
func (s *state) unblock() {
	walls := 0
	for i := range s.routes.at {
		walls += int(s.routes.at[i].walls)
	}
	if walls == 0 {
		return
	}

	thoroughness := s.thoroughness(walls)
	limit := s.clock.Work() + unblockWork
	for node := int32(0); int(node) < len(s.nodes.at) && s.clock.Work() < limit; node++ {
		if s.isPooled(node) || s.nodes.at[node].leg != s.pricing.wall {
			continue
		}
		for _, end := range [2]int32{node, s.nodes.at[node].next} {
			if !s.isDepot(end) && s.moveAway(end, thoroughness) {
				break
			}
		}
	}
}

// moveAway reinserts a visit if that gets rid of a leg with no road, and reports whether it did.
func (s *state) moveAway(node int32, thoroughness float64) bool {
	before := s.infeasibility()
	s.unlink(node)
	s.reinsert(node, thoroughness)
	if s.infeasibility() < before-s.pricing.wall/2 {
		s.commit()
		return true
	}
	s.rollBack()
	return false
}
