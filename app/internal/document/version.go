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
	// action names the change from before, where their setups do not tell it.
	action string
	// previous is the last plan on the way to this version, from which its search starts, or nil.
	previous *job.Scenario
	// fromDraft says that previous is a job.Scenario's Draft, and so has this version's vehicles.
	fromDraft bool
	// keepRoutes asks for a local repair of previous. fresh then holds the full new plan.
	keepRoutes bool
	fresh      *version
	// byHand is that of job.Scenario.
	byHand bool
	// keepBreaches asks for no more than package refit does, in place of the repair.
	keepBreaches bool
	// dayOff, unless 0, is a day that the repair may plan afresh to make room.
	dayOff int
	// sequel, if set, is asked when planning has ended. It returns a version to take this one's place in
	// the same step of the history, or nil.
	sequel func(ended *version) *version
	// remark says what a sequel has done that the user did not ask for, or is empty.
	remark string
	// fromFile says that the plan was read from a file, which may lack the estimates and the bound.
	// assessment then holds the run that supplies them.
	fromFile   bool
	assessment *version
}

func loadVersion(network *job.Network, s job.Scenario) *version {
	if s.Result == nil && s.Draft != nil {
		draft := &job.Scenario{Setup: s.Setup, Result: s.Draft}
		return &version{
			network: network, setup: s.Setup, previous: draft, keepRoutes: true, fromDraft: true, byHand: s.ByHand,
		}
	}
	planned := s.Result != nil && s.Result.Stop != solver.Running
	return &version{
		network:        network,
		setup:          s.Setup,
		result:         s.Result,
		finished:       planned,
		fitAsReference: planned,
		fromFile:       planned,
		byHand:         s.ByHand,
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
	s := job.Scenario{Name: name, Setup: v.setup, Result: v.result, ByHand: v.byHand}
	if v.result == nil && v.fromDraft {
		s.Draft = v.previous.Result
	}
	return s
}

// nextAssessment returns the run that a stored plan still needs, or nil. A repair serves, as it
// ends as soon as it has a bound. Only its figures are taken: the routes stay as they were saved.
func (v *version) nextAssessment() *version {
	if !v.fromFile || v.result.ExtraVisit != nil || v.setup.Settings.Method != solver.Best || v.breaksRules() {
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
	return &version{network: v.network, setup: setup, before: v.reference(setup), previous: v.lastPlan()}
}

// lastPlan returns the version's plan or, while it has none, the one that its search starts from.
func (v *version) lastPlan() *job.Scenario {
	if v.result == nil {
		return v.previous
	}
	return new(v.named(""))
}

func (v *version) breaksRules() bool { return v.result != nil && len(v.result.Breaches) > 0 }

// reference returns what to measure the change from v to next against. That is v, unless its search
// was too short to mean much, or the same count is being stepped: 3 to 4 to 5 reads as 3 to 5.
func (v *version) reference(next job.Setup) *version {
	if v.before != nil && v.action == "" {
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

// Change names what has changed since Before.
func (d *Document) Change() string {
	v := d.current()
	if v.action != "" || v.before == nil {
		return v.action
	}
	return edit.Describe(v.network, v.before.setup, v.setup)
}

// Remark says what the last action had to do besides what was asked, in sentences. It may be empty.
func (d *Document) Remark() string { return d.current().remark }

// Unbeatable reports whether it is proven that no search can find a better plan than the current one.
func (d *Document) Unbeatable() bool { return d.current().unbeatable() }

// Under Longest it is not enough to be optimal, since the routes other than the longest may still be shortened.
func (v *version) unbeatable() bool {
	if v.result == nil || !v.result.Optimal {
		return false
	}
	return v.setup.Settings.Objective != solver.Longest || v.result.TotalCost <= v.result.Objective
}

// Solve searches again, from the current plan if there is one, and is free to change any route.
// After a plan that is unbeatable it only takes up what Stop has left undone.
func (d *Document) Solve() {
	v := d.current()
	if v.result == nil {
		v.err = nil
		v.finished = false
		v.keepRoutes = false
		v.keepBreaches = false
	}
	if v.result == nil || v.unbeatable() {
		d.moveTo(d.at)
		return
	}
	// A new version, so that the old routes stay in the history and in any scenario.
	next := d.derive(v.setup)
	if !v.breaksRules() {
		next.result = v.result
	}
	d.pushVersion("Solve again", next)
}
