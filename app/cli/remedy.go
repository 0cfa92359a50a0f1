package cli

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/importer"
	"rounds/solver"
)

// A warning is a remark for the user, and the flags that would act on it.
type warning struct {
	message, flags string
	// minor marks a remark that calls for no action.
	minor bool
}

func (w warning) String() string {
	if w.flags == "" {
		return w.message
	}
	return w.message + " (" + w.flags + ")"
}

var (
	noteFlags = map[importer.NoteKind]string{
		importer.MissingRoads:    "--fill-roads",
		importer.GuessedEncoding: "--encoding NAME",
	}
	adviceFlags = map[solver.AdviceKind]string{
		solver.FreeRepeats: "--repeat-cost X, --back-to-back forbid or --sharing spread",
		solver.Lopsided:    "--objective longest, --max-visits N or --max-cost X",
	}
)

func noteWarnings(notes []importer.Note) []warning {
	var warnings []warning
	for _, note := range notes {
		warnings = append(warnings, noteWarning(note))
	}
	return warnings
}

func noteWarning(note importer.Note) warning {
	w := warning{message: note.String(), flags: noteFlags[note.Kind], minor: note.Kind == importer.Remark}
	if note.Offer != nil {
		w.flags = note.Offer.Label + ": " + flagsFor(note.Offer.Change)
	}
	return w
}

// flagsFor returns the flags that make the change of an offer.
func flagsFor(change importer.Choices) string {
	var flags []string
	if change.Depot != "" {
		flags = append(flags, fmt.Sprintf(`--depot "%s"`, change.Depot))
	}
	if change.OnlySitesWithCosts {
		flags = append(flags, "--only-with-costs")
	}
	for id, correction := range change.Tables {
		flags = append(flags, fmt.Sprintf(`--table "%s=%s"`, id, roleWord(correction.Role.String())))
		for _, column := range slices.Sorted(maps.Keys(correction.Columns)) {
			letter, _ := excelize.ColumnNumberToName(column + 1) // a table has no column past the last name
			role := roleWord(correction.Columns[column].String())
			flags = append(flags, fmt.Sprintf(`--column "%s:%s=%s"`, id, letter, role))
		}
	}
	return strings.Join(flags, " ")
}

func adviceWarnings(result *solver.Result) []warning {
	var warnings []warning
	for _, advice := range result.Advice {
		flags := adviceFlags[advice.Kind]
		warnings = append(warnings, warning{message: advice.Message, flags: flags, minor: flags == ""})
	}
	return warnings
}

// withFlags returns the warnings as the command line gives them.
func withFlags(warnings []warning) []string {
	texts := make([]string, len(warnings))
	for i, w := range warnings {
		texts[i] = w.String()
	}
	return texts
}

// withoutFlags returns the warnings for a reader who has only the printed plan.
func withoutFlags(warnings []warning) []string {
	texts := make([]string, len(warnings))
	for i, w := range warnings {
		texts[i] = w.message
	}
	return texts
}

// withRemedy adds to the solver's refusal the flags that could lift it.
func withRemedy(err error, setup job.Setup) error {
	noPlan, ok := errors.AsType[*solver.NoPlanError](err)
	if !ok {
		return err
	}
	if needed := noPlan.VehiclesNeeded; needed > len(setup.Vehicles()) {
		depots := len(startingPoints(setup))
		perDepot := (needed + depots - 1) / depots
		if depots > 1 {
			return fmt.Errorf("%w\nTry --vehicles %d, which counts per depot.", err, perDepot)
		}
		return fmt.Errorf("%w\nTry --vehicles %d.", err, perDepot)
	}
	if flags := rulesInForce(setup, noPlan); flags != "" {
		return fmt.Errorf("%w\nFlags that may help: %s.", err, flags)
	}
	return err
}

// rulesInForce lists the flags that would relax a rule of this setup. Letting vehicles stay at
// home is no help where particular sites are the cause.
func rulesInForce(setup job.Setup, noPlan *solver.NoPlanError) string {
	settings := setup.Settings
	fleet := setup.Vehicles()
	var flags []string
	for _, rule := range []struct {
		inForce bool
		flag    string
	}{
		{!noPlan.Proven, "a longer --time"},
		{settings.Use == solver.UseAll && len(fleet) > 1 && len(noPlan.Places) == 0, "--use any"},
		{settings.Sharing != solver.Shared, "--sharing shared"},
		{settings.BackToBack == solver.ForbidRepeats, "--back-to-back allow"},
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
