package document

import (
	"rounds/app/internal/edit"
	"rounds/app/internal/refit"
	"rounds/internal/job"
	"rounds/internal/proof"
	"rounds/solver"
)

// KeepRoutes reports whether edits repair the plan locally, instead of planning afresh.
func (d *Document) KeepRoutes() bool { return d.keepRoutes }

// SetKeepRoutes decides how later edits are planned.
func (d *Document) SetKeepRoutes(keep bool) {
	d.keepRoutes = keep
	d.keepDeclined = !keep
	d.OnChanged()
}

// Publish notes that the plan is about to be saved or exported. People will then rely on it, so later
// edits keep its routes, and a search that is still running goes on beside it.
func (d *Document) Publish() {
	v := d.current()
	if d.keepDeclined || v.result == nil {
		return
	}

	d.keepRoutes = true
	if !v.finished {
		d.abandon()
		v.result = stopped(v.result)
		v.finished = true
		v.fitAsReference = true
		v.keepRoutes = true
		v.sequel = nil
	}
	d.changed()
}

// follow returns the version that follows the current one by an edit of the problem.
func (d *Document) follow(setup job.Setup) *version {
	next := d.derive(setup)
	onlyLocks := edit.Equal(setup.ReleaseAll(), d.Setup().ReleaseAll()) && !job.SameLocks(setup, d.Setup())
	if next.previous != nil && (d.keepRoutes || onlyLocks) && !asksForOtherRoutes(d.Setup(), setup) {
		next.keepRoutes = true
		next.byHand = d.current().byHand
		next.keepBreaches = d.current().holdsBreaches() && refit.Fits(next.problem())
	}
	return next
}

// holdsBreaches reports whether the user has chosen to keep a plan that breaks rules.
func (v *version) holdsBreaches() bool { return v.breaksRules() || v.result == nil && v.keepBreaches }

// asksForOtherRoutes reports whether keeping the routes would ignore the edit: a new objective,
// method or calendar.
func asksForOtherRoutes(was, is job.Setup) bool {
	return was.Settings.Objective != is.Settings.Objective || was.Settings.Method != is.Settings.Method ||
		was.Calendar() != is.Calendar()
}

// RoutesToKeep returns the plan that the current choices are to keep to until they have a finished
// one of their own, and otherwise nil. Book need not hold it.
func (d *Document) RoutesToKeep() *job.Scenario {
	v := d.current()
	if repaired := v.finished && v.result != nil; !v.keepRoutes || repaired {
		return nil
	}
	return v.lastPlan()
}

// ResumeKeeping has a new document keep routes, from what RoutesToKeep returned for its book.
func (d *Document) ResumeKeeping(routes *job.Scenario) {
	d.keepRoutes = true
	if v := d.current(); routes != nil && routes.Previous() != nil && !v.finished {
		v.previous = &job.Scenario{Setup: routes.Setup, Result: routes.Previous(), ByHand: routes.ByHand}
		v.fromDraft = false
		v.keepRoutes = true
		v.keepBreaches = routes.ByHand && len(routes.Previous().Breaches) > 0
		d.abandon()
	}
	d.changed()
}

// nextFresh returns the full new plan beside a repaired one while that needs planning, or nil.
func (v *version) nextFresh() *version {
	if v.fresh == nil && v.keepRoutes && v.result != nil && !v.unbeatable() && !v.breaksRules() {
		v.fresh = &version{network: v.network, setup: v.setup}
	}
	if v.fresh == nil {
		return nil
	}
	if !v.fresh.finished {
		return v.fresh
	}

	// The full search has had longer to work on the bound, which holds for the repair too.
	if found := v.fresh.result; found != nil && v.result != nil && found.LowerBound > v.result.LowerBound {
		if merged := proof.Merge(v.problem(), v.result, found); merged.LowerBound > v.result.LowerBound {
			merged.ExtraVisit = v.result.ExtraVisit
			v.result = merged
		}
	}
	return nil
}

// Fresh returns the best full new plan so far if the current one is a local repair, else nil. It keeps
// the locks.
func (d *Document) Fresh() *solver.Result {
	if fresh := d.current().fresh; fresh != nil {
		return fresh.result
	}
	return nil
}

// UseFresh replaces the repaired plan by that of Fresh, as an undoable step. Its search ends, so that
// the user gets the plan that was offered.
func (d *Document) UseFresh() {
	if d.Fresh() == nil {
		return
	}
	const action = "New plan"
	d.pushVersion(action, d.settled(action, d.Setup(), stopped(d.Fresh())))
}

// stopped returns a result as that of a search which has ended.
func stopped(result *solver.Result) *solver.Result {
	if result.Stop != solver.Running {
		return result
	}
	last := *result
	last.Stop = solver.Cancelled
	return &last
}

// settled returns a version that follows the current one, and has its plan already.
func (d *Document) settled(action string, setup job.Setup, result *solver.Result) *version {
	next := &version{network: d.Network(), setup: setup, action: action, result: result}
	next.finished = true
	next.fitAsReference = true
	if v := d.current(); v.result != nil {
		next.before = loadVersion(v.network, v.named(""))
		next.before.finished = true
	}
	return next
}
