package pipeline

import (
	"slices"
	"time"

	"rounds/solver/internal/exact"
	"rounds/solver/internal/exhaustive"
	"rounds/solver/internal/model"
	"rounds/solver/internal/recreate"
	"rounds/solver/internal/search"
)

// These cap the search from the previous plan, which an edit may have put beyond repair: without side
// constraints, and with them.
const repairWork, mendWork = 200 * time.Millisecond, 120 * time.Millisecond

// hasSideConstraints reports whether plans must keep rules that package search does not know.
func (s *shared) hasSideConstraints() bool { return !s.in.HasOnly(search.Supports) }

// nearestGuide leads a search by the nearest legs, where there is no solved relaxation. It reports
// false if too many visits would be left outside the bulk.
func (s *shared) nearestGuide() (search.Guide, bool) {
	const candidates = 8
	visits, bulk := s.fitBulk(model.Plan{})
	// Many visits that no shuttle could take are unlikely to fit, and would hold up the relaxation.
	if !s.in.PerVisitRules() && sumVisits(visits) > int64(fewVisits+2*keptVisits*s.in.Sites()) {
		return search.Guide{}, false
	}
	if s.in.UseAll && len(bulk) > 0 {
		visits, bulk = releaseFromBulk(visits, bulk, int64(len(s.in.Vehicles)))
	}
	return search.Guide{Visits: visits, Bulk: bulk, Neighbours: s.nearest.First(candidates)}, true
}

// releaseFromBulk moves up to wanted laps from the bulk back to the visits, so that every vehicle can
// have a visit.
func releaseFromBulk(visits []int64, bulk []model.Circuit, wanted int64) ([]int64, []model.Circuit) {
	for i := range bulk {
		moved := min(wanted, bulk[i].Times)
		bulk[i].Times -= moved
		wanted -= moved
		for _, site := range bulk[i].Sites {
			visits[site] += moved
		}
	}
	return visits, slices.DeleteFunc(bulk, func(c model.Circuit) bool { return c.Times == 0 })
}

// firstPlan publishes a plan as soon as it can. It returns the plan to search from: the incumbent, or
// else a draft that breaks a rule. The draft has no routes if large counts must wait for the
// relaxation.
func (c *coordinator) firstPlan(draft model.Plan) model.Plan {
	if c.incumbent.valid() && !c.hasSideConstraints() {
		return c.incumbent.plan
	}
	if !c.in.HasOnly(recreate.DealSupports) {
		draft = c.constructByInsertion()
	} else if guide, ok := c.nearestGuide(); ok {
		draft = c.construct(guide)
	}
	if c.incumbent.valid() {
		return c.incumbent.plan
	}
	return draft
}

// repairPrevious fits the previous plan, if there is one, to the instance and submits it. It returns
// the fitted plan, which may break a rule.
func (c *coordinator) repairPrevious() model.Plan {
	if c.Previous == nil {
		return model.Plan{}
	}

	plan, ok := c.repair(c.clock, *c.Previous)
	if !ok {
		return model.Plan{}
	}

	valid := c.submit(plan)
	clock := &model.Clock{Context: c.clock.Context, Limit: repairWork}
	switch {
	case !c.hasSideConstraints() && (!c.KeepRoutes || !valid):
		c.submit(search.LocalSearch(c.in, clock, c.nearest, plan))
	case !valid || c.in.Has(model.RuleApart|model.RuleHours|model.RuleMissed):
		// Under these rules the first position found for a new visit can be far from the best.
		clock.Limit = mendWork
		c.submit(recreate.Mend(c.in, clock, c.nearest, *c.Previous, plan))
	}
	return plan
}

// constructByInsertion submits a plan that is built visit by visit, and returns it. It may break a rule.
func (c *coordinator) constructByInsertion() model.Plan {
	plan, _ := c.repair(c.clock, model.Plan{})
	c.submit(plan)
	return plan
}

// construct submits plans made from a guide, and returns the last, which may break a rule. It is
// route first, cluster second: a plan that ignores the side constraints is built and improved, and
// then split among the vehicles and repaired.
func (c *coordinator) construct(guide search.Guide) model.Plan {
	in := c.in
	if in.Spread { // routes are cut from one tour of the sites, driven again and again
		single := *in
		single.UseAll = false
		in = &single
		guide = search.Guide{Visits: slices.Repeat([]int64{1}, in.N), Neighbours: guide.Neighbours}
	}

	plan := search.Construct(in, c.clock, guide)
	if !in.PerVisitRules() {
		c.submit(plan)
	}
	plan = search.LocalSearch(in, c.clock, guide.Neighbours, plan)
	if in.PerVisitRules() {
		plan = plan.Unrolled(maxRoutedVisits)
	}
	if !in.Longest && c.submit(plan) || !in.HasOnly(recreate.DealSupports) {
		return plan
	}

	draft := plan
	if in.PerVisitRules() {
		draft = recreate.Deal(c.in, plan)
	}
	draft, _ = c.repair(c.clock, draft)
	valid := c.submit(draft)
	if !valid && in.Longest {
		c.publishFallback(plan)
	}
	return draft
}

// publishFallback publishes an unbalanced plan, if it is valid. It does not become the incumbent,
// since it would be a poor start for the search.
func (c *coordinator) publishFallback(plan model.Plan) {
	if scored := c.evaluate(plan); scored.valid() {
		c.tracker.publish(scored)
	}
}

// solveExactly ends the run if the instance is small enough for one of the exact solvers.
func (c *coordinator) solveExactly() {
	switch {
	case c.NoExact || c.finished:
	case exact.Fits(c.in):
		c.solveByDynamicProgram()
	case !c.in.HasOnly(exact.Supports) && exhaustive.Fits(c.in):
		c.solveByExhaustion()
	}
}

func (c *coordinator) solveByExhaustion() {
	plan, complete := exhaustive.Solve(c.in, c.incumbent.score)
	if plan.Routes != nil && !c.submit(plan) || !complete {
		return
	}
	if !c.incumbent.valid() {
		c.finishInfeasible()
		return
	}
	c.finish(c.incumbent)
	c.tracker.update(func(s *Status) { s.Exhausted = true })
}

func (c *coordinator) solveByDynamicProgram() {
	plan, found, err := exact.Solve(c.clock.Context, c.in)
	if err != nil {
		return
	}
	if !found {
		c.finishInfeasible()
		return
	}

	if c.submit(plan) {
		c.deferFinish = false
		c.raiseBound(c.incumbent.score.Objective)
		c.finishIfOptimal()
	}
}
