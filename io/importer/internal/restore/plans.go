package restore

import (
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
)

// RestorePlans checks and costs the saved plans again, and reports what was edited since.
// A plan that does not hold is no fault: see judgeBreaches.
func (w *Work) RestorePlans(book *job.Book, places *names.Index) {
	if !w.Found() {
		return
	}
	plans, ok := w.plansSheet()
	var rows map[*job.Scenario]layout.Lines
	if ok {
		rows = w.rowsByScenario(book, plans.sheet)
	}

	reported := map[proof.Change]bool{}
	for _, scenario := range book.All() {
		if w.log.Cancelled() {
			return
		}
		reader := planReader{
			plansSheet: plans,
			directory:  w.directoryOf(book.Network, scenario, places),
			snapshot:   w.record()[scenario.Name],
			isDeleted:  w.isDeleted,
		}
		if err := w.restorePlan(book.Network, scenario, &reader, rows[scenario], reported); err != nil {
			w.reportOutdated(scenario, err)
			continue
		}
		notes := w.log.Series()
		for _, remark := range reader.remarks {
			notes.Note(report.Edited, remark.Where, prefixOf(scenario)+remark.Message, remark.Remedy)
		}
	}
}

// reportOutdated says why a plan does not hold, and what is left of it.
func (w *Work) reportOutdated(s *job.Scenario, reasons error) {
	format, remedy := "%s needs repair: %s.", "Its routes are kept to plan from."
	if s.Draft == nil {
		format, remedy = "%s no longer holds, and was dropped: %s.", "Plan again."
	}
	w.log.Note(report.Edited, w.at(saved.PlansSheet), fmt.Sprintf(format, planOf(s), reasonsIn(reasons)), remedy)
}

// restorePlan gives a scenario the plan in some rows, and reports its edits. The error says why the plan
// does not hold.
func (w *Work) restorePlan(
	network *job.Network, s *job.Scenario, reader *planReader, rows layout.Lines, reported map[proof.Change]bool,
) (err error) {
	var before *proof.Outcome
	if reader.snapshot != nil {
		before = reader.snapshot.Outcome
		s.Setup.Colours = reader.snapshot.Colours
	}
	if len(rows) > 0 || before != nil {
		s.Result, err = reader.review(network, s.Setup, rows)
	}
	if err != nil || slices.Contains(w.list.Drafts, s.Name) {
		s.Draft = s.Result
		s.Result = nil
	}

	var changes proof.Changes
	if reader.snapshot != nil {
		changes = reader.snapshot.Restore(network, *s)
		w.reportChanges(s, changes, reported)
	}
	if s.Result == nil {
		return err
	}
	s.ByHand = changes.StopsMoved || before != nil && before.ByHand
	if len(s.Result.Breaches) > 0 {
		err = w.judgeBreaches(s, reader.problem, changes, before)
	}
	w.reportNewTotal(s, changes, before, network.Unit)
	return err
}

// reasonsIn lists the first few reasons of an error that has one on each line.
func reasonsIn(err error) string {
	const most = 3
	return english.List(strings.Split(err.Error(), "\n"), "and", most)
}

// prefixOf says which scenario a sentence is about.
func prefixOf(s *job.Scenario) string {
	if s.Name == "" {
		return ""
	}
	return fmt.Sprintf("In the scenario %s: ", report.Quote(s.Name))
}

// planOf refers to a scenario's plan at the start of a sentence.
func planOf(s *job.Scenario) string {
	if s.Name == "" {
		return "The saved plan"
	}
	return "The plan of the scenario " + report.Quote(s.Name)
}

// packedCells returns those of a hidden sheet, below its notice.
func (w *Work) packedCells(sheet string) (cells []string) {
	if t := w.sheets[sheet]; t != nil {
		for _, row := range t.Rows[1:] {
			cells = append(cells, t.Text(row, t.Columns[0]))
		}
	}
	return cells
}

func (w *Work) readRecord() saved.Record {
	record, err := saved.DecodeRecord(w.packedCells(saved.RecordSheet))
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
	proof.Locks:    saved.LocksSheet,
	proof.Times:    saved.TimesSheet,
}

// reportChanges notes the edits to a scenario, other than those reported for an earlier one.
func (w *Work) reportChanges(s *job.Scenario, changes proof.Changes, reported map[proof.Change]bool) {
	notes := w.log.Series()
	for _, change := range slices.Concat(changes.Names, changes.Problem, changes.Plan) {
		if !reported[change] {
			reported[change] = true
			notes.Note(report.Edited, w.at(sheetOf[change.Part]), prefixOf(s)+change.Text, "")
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
