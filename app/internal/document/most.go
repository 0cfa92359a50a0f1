package document

import (
	"errors"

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
	next := d.derive(setup)
	next.mayIdleVehicles = setup.Settings.Use == solver.UseAll
	d.pushVersion(edit.Describe(d.Network(), d.Setup(), setup), next)
}

// idleVehiclesIfNeeded takes the second step of PlanTheMost, in place of the first.
func (d *Document) idleVehiclesIfNeeded() {
	v := d.current()
	if _, noPlan := errors.AsType[*solver.NoPlanError](v.err); !noPlan || !v.mayIdleVehicles {
		return
	}
	setup := v.setup.Clone()
	setup.Settings.Use = solver.UseAny
	next := *d.state()
	next.label += "; vehicles may stay at home"
	next.current = &version{network: v.network, setup: setup, before: v.before}
	d.history[d.at] = &next
}
