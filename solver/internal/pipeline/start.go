package pipeline

import (
	"slices"
	"time"

	"rounds/solver/internal/exact"
	"rounds/solver/internal/model"
	"rounds/solver/internal/recreate"
	"rounds/solver/internal/search"
)

// repairWork caps the search from the previous plan, which an edit may have put beyond mending.
const repairWork = 200 * time.Millisecond

// hasSideConstraints reports whether plans must keep rules that package search does not know.
func (s *shared) hasSideConstraints() bool { return s.in.PerVisitRules() || s.in.Exclusive }

// nearestGuide leads a search by the nearest legs, for want of a solved relaxation.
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

// releaseFromBulk takes up to so many rounds out of the bulk, so that every vehicle can have one.
func releaseFromBulk(visits []int64, bulk []model.Circuit, wanted int64) ([]int64, []model.Circuit) {
	for i := range bulk {
		moved := min(wanted, bulk[i].Times)
		bulk[i].Times, wanted = bulk[i].Times-moved, wanted-moved
		for _, site := range bulk[i].Sites {
			visits[site] += moved
		}
	}
	return visits, slices.DeleteFunc(bulk, func(c model.Circuit) bool { return c.Times == 0 })
}

// firstPlan posts a plan as soon as it can, and returns the best draft to go on from, which may be
// the mended one that it is given. That has no routes if large counts must wait for the relaxation.
func (c *coordinator) firstPlan(draft model.Plan) model.Plan {
	if c.incumbent.valid() && !c.hasSideConstraints() {
		return c.incumbent.plan
	}
	if guide, ok := c.nearestGuide(); ok {
		draft = c.construct(guide)
	}
	if c.incumbent.valid() {
		return c.incumbent.plan
	}
	return draft
}

// repairPrevious posts the previous plan, if there is one, fitted to the instance. It returns a draft.
func (c *coordinator) repairPrevious() model.Plan {
	if c.Previous == nil {
		return model.Plan{}
	}
	plan, ok := c.repair(c.clock, *c.Previous)
	if !ok {
		return model.Plan{}
	}
	valid, clock := c.submit(plan), &model.Clock{Context: c.clock.Context, Limit: repairWork}
	switch {
	case !c.hasSideConstraints() && (!c.KeepRoutes || !valid):
		c.submit(search.LocalSearch(c.in, clock, c.nearest, plan))
	case !valid:
		c.submit(recreate.Relieve(c.in, clock, c.nearest, plan))
	}
	return plan
}

// construct posts plans made from a guide, and returns the last, which may break a rule.
func (c *coordinator) construct(guide search.Guide) model.Plan {
	in := c.in
	if in.Spread { // one tour of the sites is dealt out again and again
		single := *in
		single.UseAll, in = false, &single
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
	if !in.Longest && c.submit(plan) {
		return plan
	}
	draft := plan
	if in.PerVisitRules() {
		draft = recreate.Deal(c.in, plan)
	}
	if draft, _ = c.repair(c.clock, draft); !c.submit(draft) && in.Longest {
		c.publishFallback(plan)
	}
	return draft
}

// publishFallback posts an unbalanced plan, if it is valid. That is better than none, but no start for a search.
func (c *coordinator) publishFallback(plan model.Plan) {
	if scored := c.evaluate(plan); scored.valid() {
		c.tracker.publish(scored)
	}
}

// solveExactly ends the run if the instance is small enough for the dynamic program.
func (c *coordinator) solveExactly() {
	if c.NoExact || !exact.Fits(c.in) {
		return
	}
	plan, found, err := exact.Solve(c.clock.Context, c.in)
	switch {
	case err != nil:
	case !found:
		c.finishInfeasible()
	case c.submit(plan):
		c.deferFinish = false
		c.raiseBound(c.incumbent.score.Objective)
		c.finishIfOptimal()
	}
}
