package solver

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"

	"rounds/solver/internal/approx"
	"rounds/solver/internal/model"
	"rounds/solver/internal/pipeline"
)

// progressEvery is the least time between progress reports.
const progressEvery = 50 * time.Millisecond

// Evaluate costs a plan from elsewhere, such as a saved workbook, and checks it against the
// problem. The totals stated in its routes are ignored. The result has no bound; the error is
// that of Check.
func Evaluate(p *Problem, plan Plan) (*Result, error) {
	measured, made, err := measure(p, plan)
	if err != nil {
		return nil, err
	}

	result := &Result{
		Plan:      measured,
		Stop:      Finished,
		warmStart: &warmStart{places: len(p.Places), vehicles: slices.Clone(p.Vehicles)},
	}
	for _, route := range measured.Routes {
		result.TotalCost += route.Cost
		result.Objective = max(result.Objective, route.Cost)
	}
	for v, place := range p.Places {
		if made[v] < place.Visits {
			const reason = "It did not fit beside the other visits."
			result.Missed = append(result.Missed, MissedVisits{Place: v, Visits: place.Visits - made[v], Reason: reason})
		}
	}
	if p.Objective == Total {
		result.Objective = result.TotalCost
	}
	return result, nil
}

// Solve returns the best plan that it finds, with a proven bound. When the context ends or time
// is up it returns the best so far. The error is an *InputError, a *NoPlanError, the context's
// error if that ended before any plan was found, or else a fault of the solver. A fault that comes
// after a plan has passed Check is no error: that plan is returned, with Result.Fault.
//
// The same problem and options give the same plan whenever the run ends by proof or by Iterations.
func Solve(ctx context.Context, p *Problem, options Options) (*Result, error) {
	return solve(ctx, p, options, func(method pipeline.Method) pipeline.Method { return method })
}

// A solveRun is one call of Solve.
type solveRun struct {
	*compiled
	options Options
	task    pipeline.Task
	tracker *pipeline.Tracker
	variant approx.Variant
	metric  *metricCheck

	// The stages may outlive Solve by a moment. They must not read the problem once it has
	// returned, because the caller may then change it.
	returnLock sync.RWMutex
	returned   bool
}

// A methodWrapper lets a test change how a method runs.
type methodWrapper func(pipeline.Method) pipeline.Method

func solve(ctx context.Context, p *Problem, options Options, wrap methodWrapper) (*Result, error) {
	deadline := options.deadline(time.Now())
	if err := p.validate(); err != nil {
		return nil, err
	}
	if p.totalVisits() == 0 {
		return p.solveWithoutVisits()
	}

	s := &solveRun{compiled: compile(ctx, p), options: options, tracker: pipeline.NewTracker()}
	if s.compiled == nil {
		return nil, ctx.Err()
	}

	method, err := s.method()
	if err != nil {
		return nil, err
	}
	if err := s.precheck(); err != nil {
		return nil, err
	}

	s.variant = approx.Classify(s.in)
	s.task = pipeline.Task{
		Instance:   s.in,
		Evaluate:   s.evaluate,
		Seed:       options.Seed,
		KeepRoutes: options.KeepRoutes,
		Deadline:   deadline,
		Work:       time.Duration(max(options.Iterations, 0)) * time.Millisecond,
	}

	s.task.Previous, s.task.WarmStart = s.warmStartFrom(options.Previous)
	defer func() {
		s.returnLock.Lock()
		s.returned = true
		s.returnLock.Unlock()
	}()
	return s.run(ctx, wrap(method))
}

func (o Options) deadline(start time.Time) time.Time {
	switch {
	case o.Time > 0:
		return start.Add(o.Time)
	case o.Method == Best && o.Iterations <= 0:
		return start.Add(DefaultTime)
	}
	return time.Time{}
}

func (s *solveRun) method() (pipeline.Method, error) {
	switch s.options.Method {
	case Best:
		return pipeline.Best, nil
	case Paper:
		return pipeline.Paper, nil
	case MaxEntropy:
		err := approx.CheckMaxEntropy(s.in)
		if large, ok := errors.AsType[*approx.TooLargeError](err); ok {
			return nil, badInput("The max-entropy method takes up to %d places, and there are %d. "+
				"Choose another method.", large.Limit, large.Size)
		}
		if err != nil {
			return nil, badInput("The max-entropy method plans for one vehicle, and there are %d. "+
				"Choose another method.", len(s.Vehicles))
		}
		return pipeline.MaxEntropy, nil
	}
	return nil, badInput("The method has an unknown value.")
}

// evaluate lets the stages ask Check about a plan.
func (s *solveRun) evaluate(plan model.Plan) (model.Score, bool) {
	s.returnLock.RLock()
	defer s.returnLock.RUnlock()
	if s.returned {
		return model.Score{}, false
	}
	result, err := Evaluate(s.Problem, s.exportPlan(plan))
	if err != nil {
		return model.Score{}, false
	}
	return model.Score{Objective: result.Objective, Total: result.TotalCost}, true
}

// run starts the method and returns its result. When the context ends or time is up, it returns at
// once without waiting for the method to notice. The exception is time running out before the first
// plan: then it waits for the method.
func (s *solveRun) run(ctx context.Context, method pipeline.Method) (*Result, error) {
	work, stop := context.WithCancel(ctx)
	defer stop()
	if !s.task.Deadline.IsZero() {
		work, stop = context.WithDeadline(work, s.task.Deadline)
		defer stop()
	}

	done := s.tracker.Run(work, method, s.task)
	s.metric = s.startMetricCheck(work)
	s.reportProgress(work, done)
	if !s.tracker.Status().HasPlan() {
		select {
		case <-done:
		case <-ctx.Done():
		}
	}

	status := s.tracker.Status()
	switch {
	case status.HasPlan():
		return s.finalResult(ctx, status)
	case status.Fault != nil:
		return nil, status.Fault
	case ctx.Err() != nil && !status.Infeasible:
		return nil, ctx.Err()
	}
	return nil, s.diagnose(ctx, status)
}

// reportProgress calls Options.Progress with each change, at most every progressEvery, until the
// method is done or the work's context ends.
func (s *solveRun) reportProgress(work context.Context, done <-chan struct{}) {
	var changed <-chan struct{}
	var pause <-chan time.Time
	if s.options.Progress != nil {
		changed = s.tracker.Changed
	}

	for {
		select {
		case <-done:
			return
		case <-work.Done():
			return
		case <-pause:
			changed = s.tracker.Changed
		case <-changed:
			if status := s.tracker.Status(); status.HasPlan() {
				if result, err := s.result(status); err == nil {
					s.options.Progress(result)
				}
				changed = nil
				pause = time.After(progressEvery)
			}
		}
	}
}

// result turns a status into a progress report. It checks the plan again, in the form in which it is
// handed out.
func (s *solveRun) result(status pipeline.Status) (*Result, error) {
	plan := status.Plan
	s.tracker.Guard(func() { plan = s.assignVehicles(plan, s.task.Previous) })
	result, err := Evaluate(s.Problem, s.exportPlan(plan))
	if err != nil {
		return nil, fmt.Errorf("solver: the plan failed its check: %w", err)
	}
	result.Stop = Running
	result.Variant = s.variant.Name

	// Until this run has a warm start of its own, it hands on the previous one.
	result.warmStart.placeOf = s.placeOf
	result.warmStart.lp = status.WarmStart
	if previous := s.options.Previous; status.WarmStart == nil && s.task.Previous != nil {
		result.warmStart.placeOf = previous.warmStart.placeOf
		result.warmStart.lp = previous.warmStart.lp
	}

	result.LowerBound, result.Optimal = s.in.Certify(status.Bound, result.Objective)
	result.WeakBound = !result.Optimal && (s.in.PerVisitRules() || s.in.Exclusive)

	// The factor holds if the bound shows it, or else by the paper's theorem.
	withinFactor := result.Objective <= s.variant.Factor*result.LowerBound
	if withinFactor || status.Rounded && s.metric.holds() {
		result.Guarantee = s.variant.Factor
	}
	s.tracker.Guard(func() { result.Advice = s.advise(result) })
	return result, nil
}

// finalResult is result with what only a finished run has.
func (s *solveRun) finalResult(ctx context.Context, status pipeline.Status) (*Result, error) {
	s.metric.waitIfQuick()
	result, err := s.result(status)
	if err != nil {
		return nil, err
	}

	s.tracker.Guard(func() { result.ExtraVisit = s.extraVisit(result.Plan, status.ExtraVisit) })
	result.Fault = s.tracker.Status().Fault

	switch {
	case status.Finished:
		result.Stop = Finished
	case ctx.Err() != nil, result.Fault != nil:
		result.Stop = Cancelled
	default:
		result.Stop = OutOfTime
	}

	if s.options.Method != Best && (!status.Rounded || s.in.Longest) {
		result.Advice = append(result.Advice, Advice{Kind: Remark, Message: methodCaveat(status)})
	}
	if result.Fault != nil {
		result.Advice = append(result.Advice, Advice{Kind: SolverFault, Message: faultCaveat(result.Fault)})
	}
	return result, nil
}

func faultCaveat(fault error) string {
	cause, _, _ := strings.Cut(fault.Error(), "\n")
	return "A part of the search stopped because of a fault in Rounds (" + cause + "). " +
		"This plan was checked and keeps every rule, but there may be a better one."
}
