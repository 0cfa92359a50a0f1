package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/solver"
)

// withRemedy adds to the solver's refusal the flags that could lift it, and those that plan what fits.
func withRemedy(err error, setup job.Setup, problem *solver.Problem) error {
	noPlan, ok := errors.AsType[*solver.NoPlanError](err)
	if !ok {
		return err
	}
	for _, remedy := range []string{flagsThatMayHelp(setup, problem, noPlan), planWhatFits(setup, problem)} {
		if remedy != "" {
			err = fmt.Errorf("%w\n%s", err, remedy)
		}
	}
	return err
}

func flagsThatMayHelp(setup job.Setup, problem *solver.Problem, noPlan *solver.NoPlanError) string {
	if needed := noPlan.VehiclesNeeded; needed > len(problem.Vehicles) {
		depots := len(startingPoints(setup))
		perDepot := (needed + depots - 1) / depots
		if depots > 1 {
			return fmt.Sprintf("Try --vehicles %d, which counts per depot.", perDepot)
		}
		return fmt.Sprintf("Try --vehicles %d.", perDepot)
	}
	if flags := rulesInForce(setup, problem, noPlan); flags != "" {
		return "Flags that may help: " + flags + "."
	}
	return ""
}

// planWhatFits gives the flags under which there is always a plan, if only an empty one. They need
// a depot, and place the visits one by one.
func planWhatFits(setup job.Setup, problem *solver.Problem) string {
	if !setup.HasDepot() || job.DemandOf(problem).Visits > solver.MaxPlacedVisits {
		return ""
	}
	var flags []string
	if problem.Missed != solver.AllowMissed {
		flags = append(flags, "--missed allow")
	}
	if problem.Use == solver.UseAll {
		flags = append(flags, "--use any")
	}
	if setup.Settings.Method != solver.Best {
		flags = append(flags, "--method best")
	}
	if len(flags) == 0 {
		return ""
	}
	return "To plan the most that can be done and list the rest, add " + strings.Join(flags, " ") + "."
}

// rulesInForce lists the flags that would relax a rule of this setup. Letting vehicles stay at
// home is no help where particular sites are the cause.
func rulesInForce(setup job.Setup, problem *solver.Problem, noPlan *solver.NoPlanError) string {
	settings := setup.Settings
	fleet := problem.Vehicles
	severalRoutes := len(fleet) > 1 || problem.Calendar.Period > 1
	anyPlace := func(has func(solver.Place) bool) bool { return slices.ContainsFunc(problem.Places, has) }
	anyVehicle := func(has func(solver.Vehicle) bool) bool { return slices.ContainsFunc(fleet, has) }
	var flags []string
	for _, rule := range []struct {
		inForce bool
		flag    string
	}{
		{!noPlan.Proven, "a longer --time"},
		{problem.HasLocks(), "--release-locks"},
		{settings.Use == solver.UseAll && severalRoutes && len(noPlan.Places) == 0, "--use any"},
		{settings.Sharing != solver.Shared, "--sharing shared"},
		{settings.BackToBack == solver.ForbidRepeats, "--back-to-back allow"},
		{anyVehicle(func(v solver.Vehicle) bool { return v.Shift != solver.Window{} }), "a longer --shift"},
		{anyVehicle(func(v solver.Vehicle) bool { return v.MaxDuration > 0 }), "a longer --max-duration"},
		{anyPlace(func(p solver.Place) bool { return p.Apart > 0 && p.Visits > 1 }), "a shorter --apart"},
		{anyPlace(func(p solver.Place) bool { return p.DaysApart > 1 }), "a lower --days-apart"},
	} {
		if rule.inForce {
			flags = append(flags, rule.flag)
		}
	}
	for _, limit := range field.Settings.InGroup(field.LimitGroup) {
		if limitsAny(limit, settings, fleet) {
			flags = append(flags, "a higher --"+limit.Flag)
		}
	}
	return english.List(flags, "or", len(flags))
}

// limitsAny reports whether a limit holds for any vehicle, as the fleet's or as its own.
func limitsAny(limit *field.Setting, settings job.Settings, fleet []solver.Vehicle) bool {
	own := field.PerVehicle(limit)
	hasOwn := func(vehicle solver.Vehicle) bool { return own != nil && own.Get(&vehicle) != nil }
	return limit.Get(&settings) != nil || slices.ContainsFunc(fleet, hasOwn)
}
