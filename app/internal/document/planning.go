package document

import (
	"cmp"
	"context"
	"errors"
	"time"

	"rounds/app/internal/fault"
	"rounds/internal/job"
	"rounds/solver"
)

const (
	// maxSolvers lets a run start while the one that it supersedes winds down, but keeps a burst
	// of edits from piling up runs and their memory.
	maxSolvers = 2
	// reportPace is the least time between two reports of a run, each of which redraws the window.
	reportPace = 200 * time.Millisecond
	// progressPace is the time between two calls of OnProgress.
	progressPace = 500 * time.Millisecond
	// referenceAfter is how long a search runs before the next edit is measured against its plan.
	referenceAfter = time.Second
	// attemptTime limits a repair that has a sequel to fall back on.
	attemptTime = 2 * time.Second
)

// An Activity is what a Document is planning. It does one thing at a time, in this order.
type Activity int

// The values of Activity.
const (
	Idle              Activity = iota
	Planning                   // the current choices
	Assessing                  // the bound and the estimates for a plan that was read from a file
	PlanningBefore             // the choices before the last edit, if that cut their search short
	PlanningFresh              // the full new plan beside a local repair
	PlanningScenarios          // scenarios that have no plan yet
	Sweeping                   // other numbers of vehicles
)

type solveFunc = func(context.Context, *solver.Problem, solver.Options) (*solver.Result, error)

// A run is one call of the solver.
type run struct {
	version  *version
	activity Activity
	solve    solveFunc
	cancel   context.CancelFunc
	started  time.Time
}

// Activity returns what is being planned now.
func (d *Document) Activity() Activity {
	if d.running == nil {
		return Idle
	}
	return d.running.activity
}

// Stop ends the search with the best plan so far. Nothing more is planned until the next action.
func (d *Document) Stop() {
	if d.running != nil {
		d.paused = true
		d.running.cancel()
	}
}

// changed starts the most urgent planning, in place of any other, and tells the window.
func (d *Document) changed() {
	if !d.paused {
		d.schedule()
	}
	d.OnChanged()
}

func (d *Document) schedule() {
	v, activity := d.mostUrgent()
	if d.running != nil && d.running.version == v {
		d.running.activity = activity
		return
	}
	d.abandon()
	if v != nil {
		d.start(v, activity)
	}
}

func (d *Document) mostUrgent() (*version, Activity) {
	current := d.current()
	if !current.finished {
		return current, Planning
	}
	if v := current.nextAssessment(); v != nil {
		return v, Assessing
	}
	// Against an unfinished plan, one more visit could seem to save money.
	if v := current.before; v != nil && !v.finished && !current.keepRoutes && current.result != nil {
		return v, PlanningBefore
	}
	if v := current.nextFresh(); v != nil {
		return v, PlanningFresh
	}
	for _, s := range d.state().scenarios {
		if v := s.version; v.needsPlanning() || d.running != nil && d.running.version == v {
			return v, PlanningScenarios
		}
	}
	if v := d.sweep.next(current); v != nil {
		return v, Sweeping
	}
	return nil, Idle
}

// needsPlanning reports whether v must be searched further before it is fit to be compared.
func (v *version) needsPlanning() bool { return !v.finished && !v.fitAsReference }

// abandon cancels the run, and drops whatever it may still report.
func (d *Document) abandon() {
	if r := d.running; r != nil {
		r.cancel()
		d.running = nil
	}
}

func (d *Document) start(v *version, activity Activity) {
	options := v.setup.Settings.Options()
	if activity == Sweeping && options.Method == solver.Best {
		options.Time = sweepTime
	}
	if v.keepRoutes {
		options.KeepRoutes = true
		options.Method = solver.Best
	}
	if v.keepRoutes && v.sequel != nil {
		options.Time = attemptTime
	}
	from := cmp.Or(v.lastPlan(), d.current().lastPlan())
	if activity == PlanningBefore {
		from = d.current().lastPlan()
	}
	if from != nil {
		options.Previous = from.Result
	}

	ctx, cancel := context.WithCancel(context.Background())
	d.running = &run{version: v, activity: activity, solve: d.host.Solve, cancel: cancel, started: time.Now()}
	if v.keepBreaches {
		d.running.solve = refitting(*from)
	} else if v.keepRoutes && v.dayOff > 0 {
		d.running.solve = v.makingRoom(d.host.Solve)
	}
	go d.work(ctx, d.running, v.problem(), options)
}

// work runs on its own goroutine, and touches the document only through Post.
func (d *Document) work(ctx context.Context, r *run, p *solver.Problem, options solver.Options) {
	// newest holds the last report that has not been passed on.
	newest := make(chan *solver.Result, 1)
	options.Progress = func(result *solver.Result) {
		select {
		case <-newest:
		default:
		}
		newest <- result
	}

	var result *solver.Result
	var err error
	done := make(chan struct{})
	go func() {
		defer close(done)
		select {
		case d.solvers <- struct{}{}:
			err = fault.Catch(func() (err error) {
				result, err = r.solve(ctx, p, options)
				return err
			})
			<-d.solvers
		case <-ctx.Done():
			err = ctx.Err()
		}
	}()

	// After each report, reports is nil until the pause has ended.
	reports := newest
	var pauseEnded <-chan time.Time
	ticks := time.Tick(progressPace)
	for {
		select {
		case report := <-reports:
			d.host.Post(func() { d.improve(r, report) })
			reports = nil
			pauseEnded = time.After(reportPace)
		case <-pauseEnded:
			reports = newest
		case <-ticks:
			d.host.Post(func() { d.tick(r, options) })
		case <-done:
			if err != nil && len(newest) > 0 {
				report := <-newest // the best plan, as there is no result
				d.host.Post(func() { d.improve(r, report) })
			}
			d.host.Post(func() { d.finish(r, result, err) })
			return
		}
	}
}

func (d *Document) tick(r *run, options solver.Options) {
	if d.running != r {
		return
	}
	used := time.Since(r.started)
	limit := cmp.Or(options.Time, solver.DefaultTime)
	if options.Time == 0 && options.Method != solver.Best {
		// These methods run to their end, so the share can only creep towards it.
		limit += used
	}
	d.OnProgress(min(1, used.Seconds()/limit.Seconds()))
}

func (d *Document) improve(r *run, result *solver.Result) {
	if d.running == r {
		r.version.result = result
		d.changed()
	}
}

func (d *Document) finish(r *run, result *solver.Result, err error) {
	if d.running != r {
		return
	}
	r.cancel()
	d.running = nil
	v := r.version
	f, panicked := errors.AsType[*fault.Error](err)
	if panicked {
		d.OnFault(f)
	} else if err == nil && result.Fault != nil {
		d.OnFault(&fault.Error{Details: result.Fault.Error()})
	}
	cutShort := errors.Is(err, context.Canceled) || panicked && v.result != nil
	switch {
	case err == nil:
		v.result = result
		v.finished = true
		v.fitAsReference = true
	case !cutShort:
		v.result = nil
		v.err = err
		v.finished = true
	case v.result != nil:
		v.finished = true
		v.fitAsReference = true
	}
	d.takeSequel()
	d.changed()
}

// takeSequel puts the sequel of the current version in its place, once its planning has ended.
func (d *Document) takeSequel() {
	v := d.current()
	if !v.finished || v.sequel == nil {
		return
	}
	sequel := v.sequel(v)
	v.sequel = nil
	if sequel != nil {
		next := *d.state()
		next.current = sequel
		d.history[d.at] = &next
	}
}

// retry returns a version that sets out as v did, with other choices.
func (v *version) retry(setup job.Setup) *version {
	return &version{
		network: v.network, setup: setup, before: v.before, action: v.action,
		previous: v.previous, keepRoutes: v.keepRoutes, byHand: v.byHand,
	}
}

// hasNoPlan reports whether the solver has found that there is no plan, or has given up.
func (v *version) hasNoPlan() bool {
	_, noPlan := errors.AsType[*solver.NoPlanError](v.err)
	return noPlan
}
