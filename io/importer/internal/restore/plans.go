package restore

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/internal/phrase"
	"rounds/internal/proof"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/internal/saved"
	"rounds/solver"
)

// RestorePlans checks and costs the saved plans again, and reports what was edited since.
// A plan that does not hold is no fault: it is dropped, and can be made again.
func (w *Work) RestorePlans(book *job.Book, places *names.Index) {
	if !w.Found() {
		return
	}
	s, ok := w.sheet(saved.PlansSheet,
		saved.ScenarioHeader, saved.VehicleHeader, saved.StepHeader, saved.SiteHeader, saved.TimesHeader)
	plans := plansSheet{sheet: s, places: places}
	var rows map[*job.Scenario]layout.Lines
	if ok {
		rows = w.rowsByScenario(book, s)
	}

	record := w.readRecord()
	reported := map[proof.Change]bool{}
	for _, scenario := range book.All() {
		if w.log.Cancelled() {
			return
		}
		snapshot := record[scenario.Name]
		var err error
		if len(rows[scenario]) > 0 || snapshot != nil && snapshot.Outcome != nil {
			scenario.Result, err = plans.evaluate(scenario.Setup.Problem(book.Network), rows[scenario])
		}
		if snapshot != nil {
			changes := snapshot.Restore(book.Network, *scenario)
			w.reportChanges(scenario, changes, reported)
			w.reportNewTotal(scenario, changes, snapshot.Outcome, book.Network.Unit)
		}
		if err != nil {
			const mostReasons = 3
			reasons := english.List(strings.Split(err.Error(), "\n"), "and", mostReasons)
			message := fmt.Sprintf("%s no longer holds, and was dropped: %s.", planOf(scenario), reasons)
			w.log.Note(report.Edited, w.at(saved.PlansSheet), message, "Plan again.")
		}
	}
}

// planOf refers to a scenario's plan at the start of a sentence.
func planOf(s *job.Scenario) string {
	if s.Name == "" {
		return "The saved plan"
	}
	return "The plan of the scenario " + report.Quote(s.Name)
}

func (w *Work) readRecord() saved.Record {
	var cells []string
	if t := w.sheets[saved.RecordSheet]; t != nil {
		for _, row := range t.Rows[1:] {
			cells = append(cells, t.Text(row, t.Columns[0]))
		}
	}
	record, err := saved.DecodeRecord(cells)
	if err != nil {
		w.log.Note(report.Edited, w.at(saved.RecordSheet),
			"This sheet was changed or removed, so edits cannot be shown and nothing is proven about the plans.",
			"Plan again to see how good they are.")
	}
	return record
}

var sheetOf = map[proof.Part]string{
	proof.Settings: saved.SettingsSheet,
	proof.Sites:    saved.SitesSheet,
	proof.Costs:    saved.CostsSheet,
	proof.Vehicles: saved.VehiclesSheet,
	proof.Plans:    saved.PlansSheet,
}

// reportChanges notes the edits to a scenario, other than those reported for an earlier one.
func (w *Work) reportChanges(s *job.Scenario, changes proof.Changes, reported map[proof.Change]bool) {
	prefix := ""
	if s.Name != "" {
		prefix = fmt.Sprintf("In the scenario %s: ", report.Quote(s.Name))
	}
	notes := w.log.Series()
	for _, change := range slices.Concat(changes.Problem, changes.Plan) {
		if !reported[change] {
			reported[change] = true
			notes.Note(report.Edited, w.at(sheetOf[change.Part]), prefix+change.Text, "")
		}
	}
}

// reportNewTotal says what the edits did to a plan that still holds.
func (w *Work) reportNewTotal(s *job.Scenario, changes proof.Changes, before *proof.Outcome, unit string) {
	if s.Result == nil || before == nil || len(changes.Problem)+len(changes.Plan) == 0 {
		return
	}
	remedy := ""
	if len(changes.Problem) > 0 {
		remedy = "Plan again to see whether there is a better one."
	}
	was, is := before.Total, s.Result.TotalCost
	message := fmt.Sprintf("%s was checked and costed again after the edits: its total was %s and is %s (%s).",
		planOf(s), phrase.Cost(was, unit), phrase.Cost(is, unit), phrase.Change(is-was, unit))
	w.log.Note(report.Edited, w.at(saved.PlansSheet), message, remedy)
}

// A plansSheet has a row for each stop, in the order of driving.
type plansSheet struct {
	sheet
	places *names.Index
}

// A stop is one row of a plansSheet.
type stop struct {
	vehicle, place int
	step           string
	times          int64
}

// evaluate reads the plan in some rows and checks it. The error has a reason on each line.
func (p plansSheet) evaluate(problem *solver.Problem, rows layout.Lines) (*solver.Result, error) {
	var vehicles names.Index
	for i, vehicle := range problem.Vehicles {
		vehicles.Add(vehicle.Name, i)
	}
	stops := make([][]stop, len(problem.Vehicles))
	var errs []error
	for _, row := range rows {
		if s, err := p.readStop(row, &vehicles); err != nil {
			errs = append(errs, err)
		} else {
			stops[s.vehicle] = append(stops[s.vehicle], s)
		}
	}
	if len(errs) > 0 {
		return nil, errors.Join(errs...)
	}

	var plan solver.Plan
	for vehicle, own := range stops {
		if len(own) > 0 {
			plan.Routes = append(plan.Routes, solver.Route{Vehicle: vehicle, Steps: stepsOf(own)})
		}
	}
	return solver.Evaluate(problem, plan)
}

// stepsOf joins neighbouring stops with the same step and times, which are driven together.
func stepsOf(stops []stop) []solver.Step {
	var steps []solver.Step
	for i, s := range stops {
		if i == 0 || s.step != stops[i-1].step || s.times != stops[i-1].times {
			steps = append(steps, solver.Step{Times: s.times})
		}
		last := &steps[len(steps)-1]
		last.Stops = append(last.Stops, s.place)
	}
	return steps
}

func (p plansSheet) readStop(row int, vehicles *names.Index) (stop, error) {
	text := func(header string) string { return p.Text(row, p.column[header]) }
	isNot := func(header, what string) error {
		cell := p.At(row, p.column[header]).Cell
		return fmt.Errorf("%s in cell %s is not %s", report.Quote(text(header)), cell, what)
	}
	vehicle, ok := vehicles.Exact(text(saved.VehicleHeader))
	if !ok {
		return stop{}, isNot(saved.VehicleHeader, "one of the vehicles")
	}
	place, ok := p.places.Find(text(saved.SiteHeader))
	if !ok {
		return stop{}, isNot(saved.SiteHeader, "one of the places")
	}
	times := 1.0
	if text(saved.TimesHeader) != "" {
		times = p.Value(row, p.column[saved.TimesHeader]).Number
	}
	if times < 1 || times > solver.MaxTotalVisits || !layout.IsWhole(times) {
		return stop{}, isNot(saved.TimesHeader, "a number of times")
	}
	return stop{vehicle: vehicle, place: place, step: text(saved.StepHeader), times: int64(times)}, nil
}
