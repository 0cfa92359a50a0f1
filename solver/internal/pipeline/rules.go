package pipeline

import (
	"runtime"
	"time"

	"rounds/solver/internal/approx"
	"rounds/solver/internal/colgen"
	"rounds/solver/internal/model"
	"rounds/solver/internal/recombine"
	"rounds/solver/internal/recreate"
	"rounds/solver/internal/relax"
)

const (
	// Under per-visit rules the relaxation over legs has little to give. So its capacity cuts, and then
	// branching, get only this much work.
	capacityCutWork = 500 * time.Millisecond
	ruleBranchWork  = 200 * time.Millisecond
	// exploreShare of a run may go to annealing from roundings of the relaxation over routes.
	exploreShare = 0.35
	// minAnnealingRuns keeps a run going after its longest route is proven, to lower the total.
	minAnnealingRuns = 4
	// countedCores is how many cores a run with a work limit plans for, so that it is the same anywhere.
	countedCores = 2
)

// solveUnderRules is the coordinator's part under per-visit rules. The searcher anneals throughout. The
// coordinator spends a share of the run on the bound, and then anneals too if a core is free for it.
func (c *coordinator) solveUnderRules(s *searcher, start model.Plan) {
	t := c.newTeam(start)
	s.start(func() { t.search(s) })
	c.listenTo(s)
	c.boundByLegs(start)

	annealer := t.newAnnealer(c.clock, 1, c.updateIncumbent)
	bounded := !colgen.Fits(c.in)
	for runs := 1; !c.clock.Expired(); runs++ {
		if !bounded && c.incumbent.complete() && runs > 1 {
			c.explore(annealer, c.boundByRoutes(c.proofWork()))
			bounded = true
		}
		if runs > 1 && c.incumbent.complete() && !t.hasCoresFor(1, c.incumbent.plan) {
			c.clock.Spend(int(time.Millisecond)) // the next tick waits for the searcher
			continue
		}
		if c.incumbent.valid() {
			annealer.Adopt(c.incumbent.plan)
		}
		improved := annealer.Run()
		if !improved && runs >= minAnnealingRuns && c.gapClosed() && !c.clock.Expired() {
			c.finish(c.incumbent)
		}
	}
}

// explore anneals from roundings of the relaxation over routes, which may be nil, if the plan is small
// enough for many short runs.
func (c *coordinator) explore(annealer *recreate.Annealer, r *colgen.Relaxation) {
	if r != nil && recombine.Supports(c.in) && recreate.Regions(c.in, c.incumbent.plan) == 1 {
		annealer.Adopt(c.incumbent.plan)
		annealer.Explore(r.Draft, time.Duration(exploreShare*float64(c.runLength())))
	}
}

// boundByLegs solves the relaxation over legs, makes plans from it, and branches for a while.
func (c *coordinator) boundByLegs(start model.Plan) {
	lp, flows := c.solveRelaxation(start)
	defer lp.Close()
	c.constructFrom(lp, flows)

	if flows != nil {
		c.limitWork(capacityCutWork)
		err := lp.AddCapacityCuts()
		if err == nil && !c.in.Longest && !c.clock.Expired() {
			c.limitWork(ruleBranchWork)
			err = lp.BranchAndCut(c)
		}
		c.noteInfeasibility(err)
	}

	c.limitWork(unlimited)
	c.updateIncumbent(c.round(approx.Plan, flows))
}

// constructFrom constructs a plan from the relaxation's solution. It does nothing under Spread, where
// construction starts from a plain tour of the sites and would ignore the solution.
func (c *coordinator) constructFrom(lp *relax.LP, flows []model.Flow) {
	if c.in.Spread {
		return
	}
	if guide, ok := c.relaxationGuide(lp, flows); ok {
		c.construct(guide)
	}
}

// A team is the annealers of one run. Member 0 is the searcher's, and member 1 the coordinator's.
type team struct {
	*shared
	start    model.Plan
	cores    int
	exchange *recreate.Exchange
}

func (c *coordinator) newTeam(start model.Plan) *team {
	t := &team{shared: c.shared, start: start, cores: runtime.GOMAXPROCS(0), exchange: recreate.NewExchange(c.in)}
	if c.Work > 0 {
		t.cores = countedCores
	}
	return t
}

// hasCoresFor reports whether the members before one leave it a core, when they work on plans like this.
func (t *team) hasCoresFor(member int, plan model.Plan) bool {
	return (member+1)*recreate.Regions(t.in, plan) <= max(t.cores, countedCores)
}

func (t *team) newAnnealer(clock *model.Clock, member int, found func(scoredPlan)) *recreate.Annealer {
	// Each run on top of earlier ones draws afresh.
	seed := t.Seed + uint64(member) + t.Searched<<32
	annealer := t.shared.newAnnealer(clock, t.start, seed, found)
	annealer.JoinTeam(t.exchange, t.cores)
	annealer.Resumed = t.resumed && member%2 == 0
	return annealer
}

// search is the searcher's part. On a machine with more cores it starts further members, whose plans
// depend on the machine and so are only published.
func (t *team) search(s *searcher) {
	for member := countedCores; member < t.cores; member++ {
		go t.tracker.Guard(func() { t.assist(&model.Clock{Context: s.clock.Context}, member) })
	}
	annealer := t.newAnnealer(s.clock, 0, s.report)
	for !s.clock.Expired() {
		annealer.Run()
	}
}

func (t *team) assist(clock *model.Clock, member int) {
	annealer := t.newAnnealer(clock, member, t.tracker.publish)
	for !clock.Expired() {
		if status := t.tracker.Status(); status.HasPlan() {
			if !t.hasCoresFor(member, status.Plan) {
				return
			}
			annealer.Adopt(status.Plan)
		}
		annealer.Run()
	}
}
