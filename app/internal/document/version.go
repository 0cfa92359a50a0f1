package document

import (
	"reflect"
	"time"

	"rounds/app/internal/edit"
	"rounds/internal/job"
	"rounds/internal/proof"
	"rounds/solver"
)

// A version is one fixed set of choices with the best plan known for it. A plan is only ever
// stored in the version that it was asked for, so it cannot be mistaken for that of another.
// History and scenarios share versions, and with them each plan that arrives.
type version struct {
	network *job.Network
	setup   job.Setup
	// cachedProblem is what problem returns, once that has been called.
	cachedProblem *solver.Problem

	result *solver.Result
	err    error
	// finished says that planning has ended.
	finished bool
	// fitAsReference says that the search has run for long enough to measure an edit against its plan.
	fitAsReference bool

	// before is the version that this one's change is measured against, or nil.
	before *version
	// keepRoutes asks for a local repair of the latest plan. fresh then holds the full new plan.
	keepRoutes bool
	fresh      *version
	// mayIdleVehicles says that vehicles are to stay at home if there is no plan otherwise.
	mayIdleVehicles bool
	// fromFile says that the plan was read from a file, which may lack the estimates and the bound.
	// assessment then holds the run that supplies them.
	fromFile   bool
	assessment *version
}

func loadVersion(network *job.Network, s job.Scenario) *version {
	planned := s.Result != nil && s.Result.Stop != solver.Running
	return &version{
		network:        network,
		setup:          s.Setup,
		result:         s.Result,
		finished:       planned,
		fitAsReference: planned,
		fromFile:       planned,
	}
}

// Same reports whether two scenarios of one network have the same choices and the same plan.
func Same(a, b job.Scenario) bool {
	if a.Result == nil || b.Result == nil {
		return false
	}
	return edit.Equal(a.Setup, b.Setup) && reflect.DeepEqual(a.Result.Plan, b.Result.Plan)
}

func (v *version) problem() *solver.Problem {
	if v.cachedProblem == nil {
		v.cachedProblem = v.setup.Problem(v.network)
	}
	return v.cachedProblem
}

func (v *version) named(name string) job.Scenario {
	return job.Scenario{Name: name, Setup: v.setup, Result: v.result}
}

// nextAssessment returns the run that a stored plan still needs, or nil. A repair serves, as it
// ends as soon as it has a bound. Only its figures are taken: the routes stay as they were saved.
func (v *version) nextAssessment() *version {
	if !v.fromFile || v.result.ExtraVisit != nil || v.setup.Settings.Method != solver.Best {
		return nil
	}
	if v.assessment == nil {
		v.assessment = &version{network: v.network, setup: v.setup, keepRoutes: true}
	}
	if !v.assessment.finished {
		return v.assessment
	}
	if found := v.assessment.result; found != nil {
		v.result = proof.Merge(v.problem(), v.result, found)
	}
	v.fromFile = false
	v.assessment = nil
	return nil
}

// derive returns the version that follows the current one by an edit.
func (d *Document) derive(setup job.Setup) *version {
	v := d.current()
	if r := d.running; r != nil && r.version == v && v.result != nil && time.Since(r.started) >= referenceAfter {
		v.fitAsReference = true
	}
	return &version{network: v.network, setup: setup, before: v.reference(setup)}
}

// reference returns what to measure the change from v to next against. That is v, unless its search
// was too short to mean much, or the same count is being stepped: 3 to 4 to 5 reads as 3 to 5.
func (v *version) reference(next job.Setup) *version {
	if v.before != nil {
		lastSite, lastWasStep := edit.OnlyVisits(v.before.setup, v.setup)
		nextSite, nextIsStep := edit.OnlyVisits(v.before.setup, next)
		sameCount := lastWasStep && nextIsStep && lastSite == nextSite
		if v.result == nil || !v.fitAsReference || sameCount {
			return v.before
		}
	}
	if v.result == nil {
		return nil
	}
	// A copy without its own links, or the chain of all plans ever made would outlive the history.
	return loadVersion(v.network, v.named(""))
}

// Before returns the planned choices from before the last edit, to show what that edit changed.
func (d *Document) Before() (job.Scenario, bool) {
	if before := d.current().before; before != nil && before.result != nil {
		return before.named(""), true
	}
	return job.Scenario{}, false
}

// KeepRoutes reports whether edits repair the plan locally, instead of planning afresh.
func (d *Document) KeepRoutes() bool { return d.keepRoutes }

// SetKeepRoutes decides how later edits are planned.
func (d *Document) SetKeepRoutes(keep bool) {
	d.keepRoutes = keep
	d.OnChanged()
}

// RoutesToKeep returns the plan that the current choices are to keep to until they have a finished
// one of their own, and otherwise nil. Book need not hold it.
func (d *Document) RoutesToKeep() *job.Scenario {
	v := d.current()
	repaired := v.finished && v.result != nil
	if !v.keepRoutes || repaired || d.latest == nil || d.latest.result == nil {
		return nil
	}
	return new(d.latest.named(""))
}

// ResumeKeeping has a new document keep routes, from what RoutesToKeep returned for its book.
func (d *Document) ResumeKeeping(routes *job.Scenario) {
	d.keepRoutes = true
	if routes != nil && routes.Result != nil && !d.current().finished {
		d.latest = loadVersion(d.Network(), *routes)
		d.current().keepRoutes = true
		d.abandon()
	}
	d.changed()
}

// nextFresh returns the full new plan beside a repaired one while that needs planning, or nil.
func (v *version) nextFresh() *version {
	if v.fresh == nil && v.keepRoutes && v.result != nil && !v.result.Optimal {
		v.fresh = &version{network: v.network, setup: v.setup}
	}
	if v.fresh == nil || v.fresh.finished {
		return nil
	}
	return v.fresh
}

// Fresh returns the best full new plan so far if the current one is a local repair, else nil.
func (d *Document) Fresh() *solver.Result {
	if fresh := d.current().fresh; fresh != nil {
		return fresh.result
	}
	return nil
}

// UseFresh replaces the repaired plan by that of Fresh, as an undoable step.
func (d *Document) UseFresh() {
	if d.Fresh() != nil {
		fresh := d.current().fresh
		fresh.before = d.current().reference(d.Setup())
		d.pushVersion("Full new plan", fresh)
	}
}

// Solve searches again, from the current plan if there is one, and is free to change any route.
// After a plan that is proven optimal it only takes up what Stop has left undone.
func (d *Document) Solve() {
	v := d.current()
	if v.result == nil {
		v.err = nil
		v.finished = false
		v.keepRoutes = false
	}
	if v.result == nil || v.result.Optimal {
		d.moveTo(d.at)
		return
	}
	// A new version, so that the old routes stay in the history and in any scenario.
	next := d.derive(v.setup)
	next.result = v.result
	d.pushVersion("Solve again", next)
}
