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
	leastSteps           = 500
	// phase is how many steps pass between adjustments of temperature and prices.
	phase = 100
	// coolingShare of the last run's time goes to cooling, and the rest to finishing.
	coolingShare = 0.97
	// The shares of a run under Longest that go to its last two parts.
	squeezeShare, tidyShare = 0.25, 0.1
	// The penalty moves within these bounds to keep a fair share of the steps feasible.
	leastPenalty, mostPenalty = 0.05, 1e4
	// Under Longest the steepness rises during a run from gentlest to steepest.
	gentlest, steepest = 4, 7
	// The longest runs cool from hottest to coldest, in typical legs.
	hottest, coldest = 3, 0.03
)

// An Annealer improves a plan in runs of growing length, each of which cools from the best so far.
type Annealer struct {
	*state
	// Deadline, if set, makes the last run that fits end on time.
	Deadline time.Time
	// Bound is proven for the longest route. Once that is met, only the total is worked on.
	Bound float64
	// Offer receives each better plan. It is repeatable until the wall clock has steered a run.
	Offer func(plan model.Plan, repeatable bool)
	// Miss, if set, receives the routes that a run ends with while there is no plan.
	Miss func(model.Plan)

	best      model.Plan
	bestScore model.Score
	// unsaved says that the state is better than best; unoffered that best is news.
	unsaved, unoffered bool
	steered            bool
	stepsPerVisit      int
	stepTime           time.Duration
	removed            []int32
}

// NewAnnealer starts from a result of Repair.
func NewAnnealer(
	in *model.Instance,
	clock *model.Clock,
	near model.Neighbours,
	start model.Plan,
	seed uint64,
) *Annealer {
	a := &Annealer{
		state: newState(in, clock, near, start.RoutedVisits(in.N), start.Bulk, seed),
		best:  start, bestScore: model.NoScore(), stepsPerVisit: firstRun,
	}
	a.Adopt(start)
	return a
}

// Adopt makes a plan with the same bulk the start of the next run, if it is the best so far.
func (a *Annealer) Adopt(plan model.Plan) {
	if a.lay(plan); a.feasible() && a.score().Beats(a.bestScore) {
		a.best, a.bestScore = plan, a.score()
	}
}

// aim sets the prices under Longest by the longest route now.
func (s *state) aim(steepness int) {
	if s.in.Longest {
		s.rules.longest, s.rules.steepness = max(s.score().Objective, s.rules.unit/100), steepness
	}
}

// timeLeft reads the wall clock if there is a deadline, and otherwise the work clock.
func (a *Annealer) timeLeft() time.Duration {
	switch {
	case !a.Deadline.IsZero():
		return time.Until(a.Deadline)
	case a.clock.Limit > 0:
		return a.clock.Limit - a.clock.Work()
	}
	return math.MaxInt64 - a.clock.Work()
}

// Run cools once, and reports whether that found a better plan.
func (a *Annealer) Run() bool {
	before, available := a.bestScore, max(a.timeLeft(), time.Millisecond)
	run := schedule{steps: max(a.stepsPerVisit*a.visits(), leastSteps)}
	// If a longer run would not fit after this one, this one takes all the time there is.
	if available < 3*time.Duration(run.steps)*a.stepTime {
		run = schedule{int(available / a.stepTime), available}.part(coolingShare)
		a.steered = a.steered || !a.Deadline.IsZero()
	}
	var done int
	if a.in.Longest {
		done = a.balance(run)
	} else {
		done = a.cool(run, math.Inf(1))
	}
	a.stepTime = max(available-a.timeLeft(), 0)/time.Duration(done+1) + 1
	a.stepsPerVisit = min(3*a.stepsPerVisit, longestRun)
	a.finish()
	return a.bestScore.Beats(before)
}

// A schedule is how long to cool: for a time if that is set, and else for a number of steps.
type schedule struct {
	steps int
	time  time.Duration
}

func (s schedule) part(share float64) schedule {
	return schedule{int(share*float64(s.steps)) + 1, time.Duration(share * float64(s.time))}
}

// balance evens the routes out by their price, squeezes the longest, and then lowers the total.
// The last two set a ceiling on every route: just below the best plan's longest, and at it.
func (a *Annealer) balance(run schedule) (done int) {
	settled := func() bool { return a.in.ClosesGap(a.Bound, a.bestScore.Objective) }
	left := 1.0
	if !settled() {
		left, done = squeezeShare+tidyShare, a.cool(run.part(1-squeezeShare-tidyShare), math.Inf(1))
	}
	if !settled() {
		left, done = tidyShare, done+a.cool(run.part(squeezeShare), 1-1e-9)
	}
	return done + a.cool(run.part(left), 1)
}

// cool anneals from the best plan, and returns the number of steps taken. No route may cost more
// than ceiling times the best objective so far.
func (a *Annealer) cool(run schedule, ceiling float64) (done int) {
	// A short run starts cool, as it has no time to rebuild what heat would melt.
	warmth := min(math.Sqrt(float64(run.steps)/float64(a.visits())/longestRun), 1)
	hot, cold, available := a.rules.unit*max(hottest*warmth, 2*coldest), a.rules.unit*coldest, a.timeLeft()
	a.lay(a.best)
	for progress := 0.0; progress < 1 && !a.clock.Expired(); done += phase {
		a.aim(gentlest + int(progress*(steepest-gentlest+1)))
		a.rules.ceiling = ceiling * max(a.bestScore.Objective, math.SmallestNonzeroFloat64)
		if a.bestScore == model.NoScore() || ceiling < 1 {
			// While no step is feasible the penalty only grows. Too soon, that would freeze the search
			// and stop it from shortening the other routes, which is what makes room.
			a.rules.penalty = min(a.rules.penalty, math.Pow(mostPenalty, progress*progress))
		}
		a.walk(hot * math.Pow(cold/hot, progress))
		if progress = float64(done+phase) / float64(run.steps); run.time > 0 {
			progress = max(available-a.timeLeft(), 0).Seconds() / run.time.Seconds()
		}
		if done%(10*phase) == 0 {
			a.recount()
			a.report()
		}
	}
	a.rules.ceiling = math.Inf(1)
	a.report()
	return done
}

// walk takes one phase of steps at a temperature, and then adjusts the penalty.
func (a *Annealer) walk(temperature float64) {
	price, feasibleSteps, feasible := a.price(), 0, a.feasible()
	for range phase {
		a.removed = a.ruin(a.graft(a.removed[:0]))
		a.recreate(a.removed)
		a.clock.Spend(10 * len(a.usage))
		if trial := a.price(); trial < price+temperature*a.random.ExpFloat64() {
			price, feasible = trial, a.feasible()
			a.accept(feasible)
		} else {
			a.rollBack()
		}
		if feasible {
			feasibleSteps++
		}
	}
	if feasibleSteps < phase/4 {
		a.rules.penalty = min(a.rules.penalty*1.1, mostPenalty)
	} else {
		a.rules.penalty = max(a.rules.penalty/1.1, leastPenalty)
	}
}

// accept keeps the step. Copying a plan is slow, so a record is saved only when a step leaves it.
func (a *Annealer) accept(feasible bool) {
	if score := a.score(); feasible && !a.bestScore.Beats(score) && (a.unsaved || score.Beats(a.bestScore)) {
		a.bestScore, a.unsaved = score, true
	} else if a.unsaved {
		step := len(a.journal)
		a.unwind(a.journal)
		a.save()
		a.unwind(a.journal[step:])
	}
	a.journal = a.journal[:0]
}

func (a *Annealer) save() {
	if a.unsaved {
		a.best, a.unsaved, a.unoffered = a.plan(), false, true
	}
}

func (a *Annealer) report() {
	if a.save(); a.unoffered {
		a.unoffered = false
		a.Offer(a.best, !a.steered)
	}
}

// finish reorders the best plan's routes by leg exchanges, which reach what insertion cannot.
// Without a plan yet, the next run goes on from where this one ended.
func (a *Annealer) finish() {
	if a.bestScore == model.NoScore() {
		if a.best = a.plan(); a.Miss != nil {
			a.Miss(a.best)
		}
	}
	before := a.bestScore
	a.Adopt(search.Reorder(a.in, a.clock, a.near, a.best))
	a.unoffered = a.bestScore != before
	a.report()
}
