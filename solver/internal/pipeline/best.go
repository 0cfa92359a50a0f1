package pipeline

import (
	"context"
	"math"
	"time"

	"rounds/solver/internal/approx"
	"rounds/solver/internal/model"
	"rounds/solver/internal/relax"
	"rounds/solver/internal/search"
)

const (
	// candidatesPerNode is how many legs of least reduced cost each node offers the search.
	candidatesPerNode = 8
	// Under limits, balance or Spread the annealer needs the core more, so cuts for the rules and
	// then branching get only this much work each.
	capacityCutWork, ruleBranchWork = 500 * time.Millisecond, 200 * time.Millisecond
	// minAnnealingRuns is how many runs of annealing a proven longest route gets at least, to lower the total.
	minAnnealingRuns = 4
)

// Best improves plan and bound until they meet, the context ends or the task's work is used up.
//
// The leader, on the calling goroutine, solves the relaxation, rounds it as the paper does, and
// branches. The scout, on another, searches for better plans.
func Best(ctx context.Context, task Task, tracker *Tracker) {
	c := newCoordinator(ctx, task, tracker)
	defer c.stop()
	repaired := c.repairPrevious()
	if c.KeepRoutes && c.incumbent.valid() {
		c.boundIncumbent()
		return
	}
	start := c.firstPlan(repaired)
	if c.solveExactly(); c.clock.Expired() {
		return
	}
	searcher := c.newSearcher()
	if c.in.PerVisitRules() {
		c.solveUnderRules(searcher, start)
	} else {
		c.minimiseTotal(searcher, start)
	}
	c.receive(math.MaxInt64) // waits for the scout
	if c.Work > 0 && c.incumbent.valid() && !c.finished && ctx.Err() == nil {
		tracker.update(func(s *Status) { s.Plan, s.Score = c.incumbent.plan, c.incumbent.score })
	}
}

func (c *coordinator) boundIncumbent() {
	answer := c.incumbent
	lp, flows := c.solveRelaxation(answer.plan)
	defer lp.Close()
	if flows != nil {
		c.finish(answer)
	}
}

// listenTo starts listening to a scout whose work begins now.
func (c *coordinator) listenTo(s *searcher) {
	c.queue, c.searcherStart, c.clock.OnTick = s.queue, c.clock.Work(), c.syncWithSearcher
}

// limitWork lets the leader go on for so long, within the task's limit.
func (c *coordinator) limitWork(work time.Duration) {
	c.clock.Limit = c.clock.Work() + work
	if c.Work > 0 {
		c.clock.Limit = min(c.clock.Limit, c.searcherStart+c.Work)
	}
}

const unlimited = math.MaxInt64 / 2

func (c *coordinator) minimiseTotal(s *searcher, start model.Plan) {
	guides := make(chan search.Guide, 1)
	defer close(guides)
	waiting, guided := context.WithCancel(c.clock.Context)
	s.start(func() { s.evolveInTwoPhases(waiting, guides) })
	lp, flows := c.solveRelaxation(start)
	defer lp.Close()
	guide, ok := c.relaxationGuide(lp, flows)
	guides <- guide
	guided()
	c.listenTo(s)
	c.updateIncumbent(c.round(approx.Plan, flows))
	c.planTerritories()
	if c.limitWork(unlimited); flows != nil {
		c.noteInfeasibility(lp.BranchAndCut(c))
	}
	if ok && !c.clock.Expired() {
		c.evolve(c.clock, guide, c.Seed+1, c.updateIncumbent)
	}
}

func (c *coordinator) relaxationGuide(lp *relax.LP, flows []model.Flow) (search.Guide, bool) {
	if c.clock.Expired() {
		return search.Guide{}, false
	}
	if flows == nil {
		return c.nearestGuide()
	}
	residual := approx.Reduce(c.in, flows)
	return search.Guide{Visits: residual.Visits, Bulk: residual.Bulk, Flows: residual.Flows, Neighbours: lp.CandidateLegs(candidatesPerNode)}, true
}

// constructFrom posts a plan dealt out from the relaxation's solution. Under Spread, plans are
// dealt from a plain tour, so the solution has nothing to add.
func (c *coordinator) constructFrom(lp *relax.LP, flows []model.Flow) {
	if c.in.Spread {
		return
	}
	if guide, ok := c.relaxationGuide(lp, flows); ok {
		c.construct(guide)
	}
}

func (c *coordinator) solveUnderRules(s *searcher, start model.Plan) {
	s.start(func() { s.anneal(s.clock, start, s.Seed, s.report) })
	c.listenTo(s)
	lp, flows := c.solveRelaxation(start)
	defer lp.Close()
	c.constructFrom(lp, flows)
	if c.limitWork(capacityCutWork); flows != nil && c.noteInfeasibility(lp.AddCapacityCuts()) && !c.in.Longest {
		c.limitWork(ruleBranchWork)
		c.noteInfeasibility(lp.BranchAndCut(c))
	}
	c.limitWork(unlimited)
	c.updateIncumbent(c.round(approx.Plan, flows))

	annealer := c.newAnnealer(c.clock, start, c.Seed+1, c.updateIncumbent)
	for runs := 1; !c.clock.Expired(); runs++ {
		if c.incumbent.valid() {
			annealer.Adopt(c.incumbent.plan)
		}
		if !annealer.Run() && runs >= minAnnealingRuns && c.gapClosed() && !c.clock.Expired() {
			c.finish(c.incumbent)
		}
	}
}
