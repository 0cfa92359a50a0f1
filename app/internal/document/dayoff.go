package document

import (
	"context"
	"slices"

	"rounds/app/internal/edit"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/solver"
)

// TakeDayOff gives a vehicle a day off, as one undoable step. The plan is repaired, and only that day
// is planned afresh to make room. Visits that fit nowhere are missed, and Remark lists them.
func (d *Document) TakeDayOff(vehicle, day int) error {
	setup := d.Setup().Clone()
	if err := edit.SetDayOff(&setup, vehicle, day, true); err != nil || edit.Equal(setup, d.Setup()) {
		return err
	}

	next := d.derive(setup)
	next.action = d.Problem().Vehicles[vehicle].Name + " off on " + setup.Settings.DayLabel(day)
	if next.previous != nil {
		next.setup.Settings.Missed = solver.AllowMissed
		next.keepRoutes = true
		next.keepBreaches = d.current().holdsBreaches()
		next.byHand = d.current().byHand
		next.dayOff = day
		next.sequel = func(ended *version) *version { return ended.afterDayOff(setup.Settings.Missed) }
	}
	d.pushVersion(next.action, next)
	return nil
}

// afterDayOff puts the user's rule on missed visits back if the plan keeps it, and else tells of them.
func (v *version) afterDayOff(rule solver.Missed) *version {
	if v.result == nil {
		return nil
	}
	next := *v
	next.sequel = nil
	if lost := v.newlyMissed(); len(lost) > 0 {
		const mostNamed = 8
		next.remark = "With " + v.action + ", there is no room for " + english.List(lost, "and", mostNamed) + "."
		if rule == solver.ForbidMissed {
			next.remark += " The rules now allow visits to be missed."
		}
	} else if len(v.result.Missed) == 0 {
		next.setup.Settings.Missed = rule
		next.cachedProblem = nil
	}
	return &next
}

// newlyMissed names the sites that miss more visits than in the previous plan.
func (v *version) newlyMissed() (sites []string) {
	before := map[int]int64{}
	for _, missed := range v.previous.Result.Missed {
		before[missed.Place] = missed.Visits
	}
	for _, missed := range v.result.Missed {
		if missed.Visits > before[missed.Place] {
			sites = append(sites, v.network.Label(missed.Place))
		}
	}
	return sites
}

// makingRoom returns a repair that, before it leaves out more visits, plans the day off afresh with the
// routes of all other days locked.
func (v *version) makingRoom(solve solveFunc) solveFunc {
	network, setup, day := v.network, v.setup, v.dayOff
	return func(ctx context.Context, p *solver.Problem, options solver.Options) (*solver.Result, error) {
		options.Progress = nil // a plan under those locks has a bound that would not hold
		repaired, err := solve(ctx, p, options)
		if err != nil || job.MissedWeight(p, repaired) <= job.MissedWeight(p, options.Previous) {
			return repaired, err
		}

		frozen := setup
		for _, route := range repaired.Plan.Routes {
			if route.Day != day {
				frozen = frozen.LockRoute(repaired.Plan, route.Vehicle, route.Day)
			}
		}
		search := options
		search.KeepRoutes = false
		search.Previous = repaired
		roomier, err := solve(ctx, frozen.Problem(network), search)
		if err != nil || ctx.Err() != nil || job.MissedWeight(p, roomier) >= job.MissedWeight(p, repaired) {
			return repaired, nil //nolint:nilerr // The repair stands.
		}
		options.Previous = roomier
		return solve(ctx, p, options)
	}
}

// EndDayOff has a vehicle work on a day again, as one undoable step. If the history has a plan for just
// that, it comes back.
func (d *Document) EndDayOff(vehicle, day int) error {
	setup := d.Setup().Clone()
	if err := edit.SetDayOff(&setup, vehicle, day, false); err != nil || edit.Equal(setup, d.Setup()) {
		return err
	}
	action := d.Problem().Vehicles[vehicle].Name + " back on " + setup.Settings.DayLabel(day)

	for _, earlier := range slices.Backward(d.history[:d.at]) {
		then := earlier.current
		if then.network != d.Network() || then.result == nil || !then.finished {
			continue
		}
		same := setup
		same.Settings.Missed = then.setup.Settings.Missed
		if restored, isSame := then.relabelled(d.Network(), same); isSame {
			d.pushVersion(action, d.settled(action, same, restored.result))
			return nil
		}
	}
	next := d.follow(setup)
	next.action = action
	d.pushVersion(action, next)
	return nil
}
