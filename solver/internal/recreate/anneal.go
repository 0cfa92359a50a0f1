package recreate

import (
	"math"
	"time"

	"rounds/solver/internal/model"
	"rounds/solver/internal/search"
)

const (
	// A run's steps per visit grow threefold from the first run to the longest.
	firstRun, longestRun = 5, 4000
	minSteps             = 500
	// phase is how many steps pass between adjustments of temperature and prices.
	phase = 100
	// coolingShare of the last run's time goes to cooling, and the rest to finishing.
	coolingShare = 0.97
	// The shares of a run under Longest that go to its last two parts.
	squeezeShare, tidyShare = 0.25, 0.1
	// fitAllShare of a run goes to fitting every visit in, while the best plan misses only a few.
	fitAllShare = 0.3
	// The penalties move within these bounds to keep a fair share of the steps feasible.
	minPenalty, maxPenalty = 0.05, 1e4
	// Under Longest the steepness rises during a run from gentlest to steepest.
	gentlest, steepest = 4, 7
)

// An Annealer improves a plan in runs of growing length, each of which cools from the best so far.
type Annealer struct {
	*state
	// Deadline, if set, makes the last run that fits end on time.
	Deadline time.Time
	// Bound is proven for the longest route of a plan that misses no visit. Once that is met, only the
	// total is worked on.
	Bound float64
	// Offer receives each better plan. It is repeatable until the wall clock has steered a run.
	Offer func(plan model.Plan, repeatable bool)
	// Miss, if set, receives the routes that a run ends with while there is no plan.
	Miss func(model.Plan)

	// best is the best plan, or while bestScore is NoScore, the routes to go on from.
	best      model.Plan
	bestScore model.Score
	// bestIsState says that the best plan is the committed state, and has not been copied to best yet.
	bestIsState bool
	// bestIsNew says that Offer has not had the best plan yet.
	bestIsNew bool

	steeredByWallClock bool
	stepsPerVisit      int
	stepTime           time.Duration
	removed            []int32
}

// NewAnnealer starts from a result of Repair.
func NewAnnealer(
	in *model.Instance, clock *model.Clock, near model.Neighbours, start model.Plan, seed uint64,
) *Annealer {
	a := &Annealer{
		state:         newState(in, clock, near, visitsFor(in, start), start.Bulk, seed),
		best:          start,
		bestScore:     model.NoScore(),
		stepsPerVisit: firstRun,
	}
	a.Adopt(start)
	return a
}

// Adopt makes a plan with the same bulk the start of the next run, if it is the best so far.
func (a *Annealer) Adopt(plan model.Plan) {
	a.lay(plan)
	if a.feasible() && a.score().Beats(a.bestScore) {
		a.best = a.plan()
		a.bestScore = a.score()
	}
}

// Run cools once, and reports whether that found a better plan.
func (a *Annealer) Run() bool {
	before := a.bestScore
	if before == model.NoScore() {
		a.rescueBest()
	}

	available := max(a.timeLeft(), time.Millisecond)
	run := schedule{steps: max(a.stepsPerVisit*a.visits(), minSteps)}
	if a.isLast(run, available) {
		run = schedule{steps: int(available / a.stepTime), time: available}.part(coolingShare)
		a.steeredByWallClock = a.steeredByWallClock || !a.Deadline.IsZero()
	}

	var steps int
	if a.in.MayMiss && a.bestScore.Missed > 0 {
		steps = a.missLess(run)
	} else {
		steps = a.improve(run)
	}
	a.stepTime = max(available-a.timeLeft(), 0)/time.Duration(steps+1) + 1
	if a.bestScore == model.NoScore() {
		a.stepsPerVisit += a.stepsPerVisit / 4 // a run tends to reach its first plan only as it ends
	} else {
		a.stepsPerVisit *= 3
	}
	a.stepsPerVisit = min(a.stepsPerVisit, longestRun)
	a.finish()
	return a.bestScore.Beats(before)
}

// rescueBest tries a short way to a first plan, from routes that may be only a few steps from one.
func (a *Annealer) rescueBest() {
	const steps = 1000
	p := a.pricing
	defer func(limit, time float64) {
		p.limitPenalty = limit
		p.timePenalty = time
	}(p.limitPenalty, p.timePenalty)
	p.limitPenalty = maxPenalty
	p.timePenalty = maxPenalty

	a.strict = false
	a.lay(a.best)
	a.aim(gentlest)
	a.reprice()
	a.rescue(steps)
	a.keep()
	a.report()
}

// improve lowers the objective of a plan that makes every visit, or finds one. Like the other parts of
// a run, it returns the number of steps taken.
func (a *Annealer) improve(run schedule) int {
	a.strict = false
	if a.in.Longest {
		return a.balance(run)
	}
	return a.cool(run, math.Inf(1))
}

// missLess works on a plan that misses visits. Where they are few, it first tries to fit them all in,
// which is easier by way of routes that break rules. The rest of the run keeps every rule.
func (a *Annealer) missLess(run schedule) (steps int) {
	const few = 5 // and a twentieth of the visits
	if a.missedVisits() <= few+a.visits()/20 {
		a.strict = false
		steps = a.cool(run.part(fitAllShare), math.Inf(1))
		run = run.part(1 - fitAllShare)
		if a.bestScore.Missed == 0 {
			return steps + a.improve(run)
		}
		a.shed()
		a.keep()
		a.report()
	}
	a.strict = true
	return steps + a.cool(run, math.Inf(1))
}

// missedVisits returns how many visits the best plan lacks.
func (a *Annealer) missedVisits() int {
	missed := a.visits()
	for _, route := range a.best.Routes {
		missed -= len(route)
	}
	return missed
}

// balance evens the routes out by their price, squeezes the longest, and then lowers the total.
// The last two set a ceiling on every route: just below the best plan's longest, and at it.
func (a *Annealer) balance(run schedule) (steps int) {
	proven := func() bool { return a.in.ClosesGap(a.Bound, a.bestScore.Objective) }
	left := 1.0
	if !proven() {
		left = squeezeShare + tidyShare
		steps += a.cool(run.part(1-left), math.Inf(1))
	}
	if !proven() {
		left = tidyShare
		steps += a.cool(run.part(squeezeShare), 1-1e-9)
	}
	return steps + a.cool(run.part(left), 1)
}

// cool anneals from the best plan. No route may cost more than ceiling times the best objective so far.
func (a *Annealer) cool(run schedule, ceiling float64) (steps int) {
	available := a.timeLeft()

	a.lay(a.best)
	a.setPrices(0, ceiling)
	if a.strict {
		a.shed()
	} else {
		a.insertPool()
	}
	a.keep()

	hot, cold := a.temperatures(run)
	for progress := 0.0; progress < 1 && !a.clock.Expired(); steps += phase {
		a.setPrices(progress, ceiling)
		a.walk(hot * math.Pow(cold/hot, progress))
		progress = float64(steps+phase) / float64(run.steps)
		if run.time > 0 {
			progress = max(available-a.timeLeft(), 0).Seconds() / run.time.Seconds()
		}
		if steps%(10*phase) == 0 {
			a.recount()
			a.report()
		}
	}
	a.pricing.ceiling = math.Inf(1)
	a.reprice()
	a.report()
	return steps
}

// walk takes one phase of steps at a temperature, and then adjusts the penalties.
func (a *Annealer) walk(temperature float64) {
	withinLimits := 0
	onTime := 0
	for range phase {
		a.step(temperature)
		if a.totals.overLimit == 0 {
			withinLimits++
		}
		if a.totals.late == 0 {
			onTime++
		}
	}
	a.pricing.limitPenalty = adjusted(a.pricing.limitPenalty, withinLimits)
	a.pricing.timePenalty = adjusted(a.pricing.timePenalty, onTime)
}

// step ruins and recreates, and keeps the result by the Metropolis rule.
func (a *Annealer) step(temperature float64) {
	a.removed = a.graft(a.removed[:0])
	a.removed = a.ruin(a.drawSeed(), a.removed)
	a.recreate(a.removed)

	accepted := a.priceRise() < temperature*a.random.ExpFloat64()
	if a.strict && a.totals.brokenRules() != a.otherTotals.brokenRules() {
		accepted = a.totals.brokenRules() < a.otherTotals.brokenRules()
	}
	if accepted {
		a.keep()
	} else {
		a.rollBack()
	}

	if a.redivideNowAndThen() {
		a.keep()
	}
}

// keep commits the changes, and notes a best plan. Copying a plan is slow, so the best one is copied
// only when the search leaves it.
func (a *Annealer) keep() {
	isBest := false
	if a.feasible() {
		score := a.score()
		a.clock.Spend(2 * len(a.routes.at))
		isBest = score.Beats(a.bestScore) || a.bestIsState && !a.bestScore.Beats(score)
		if isBest {
			a.bestScore = score
		}
	}

	if a.bestIsState && !isBest {
		a.flip()
		a.copyBest()
		a.flip()
	}
	a.bestIsState = isBest
	a.commit()
}

func (a *Annealer) copyBest() {
	if a.bestIsState {
		a.best = a.plan()
		a.bestIsState = false
		a.bestIsNew = true
	}
}

// report hands the best plan to Offer, if it is new.
func (a *Annealer) report() {
	a.copyBest()
	if a.bestIsNew {
		a.bestIsNew = false
		a.Offer(a.best, !a.steeredByWallClock)
	}
}

// finish reorders the best plan's routes by leg exchanges, which reach what insertion cannot. They
// know no rules, so Adopt may turn the result down, and nearly always would where times matter.
// Without a plan yet, the next run goes on from where this one ended.
func (a *Annealer) finish() {
	if a.bestScore == model.NoScore() {
		a.best = a.plan()
		if a.Miss != nil {
			a.Miss(a.best)
		}
	}
	if a.missedVisits() > 0 || a.in.Has(model.RuleHours|model.RuleApart) {
		return
	}

	before := a.bestScore
	a.Adopt(search.Reorder(a.in, a.clock, a.near, a.best))
	a.bestIsNew = a.bestScore != before
	a.report()
}
