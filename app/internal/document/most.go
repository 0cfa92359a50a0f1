package document

import (
	"rounds/app/internal/edit"
	"rounds/internal/job"
	"rounds/solver"
)

// PlanTheMost makes a change, and with it lets visits be left out. If there is still no plan, it
// lets vehicles stay at home too. All that is one step to undo.
func (d *Document) PlanTheMost(change func(*job.Setup)) {
	setup := d.Setup().Clone()
	change(&setup)
	setup.Settings.Missed = solver.AllowMissed
	if edit.Equal(setup, d.Setup()) {
		setup.Settings.Use = solver.UseAny
	}
	next := d.follow(setup)
	next.keepBreaches = false
	if setup.Settings.Use == solver.UseAll {
		next.sequel = idleVehiclesIfNeeded
	}
	d.pushVersion(edit.Describe(d.Network(), d.Setup(), setup), next)
}

func idleVehiclesIfNeeded(ended *version) *version {
	if !ended.hasNoPlan() {
		return nil
	}
	setup := ended.setup.Clone()
	setup.Settings.Use = solver.UseAny
	return ended.retry(setup)
}
