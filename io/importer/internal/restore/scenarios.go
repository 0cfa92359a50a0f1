package restore

import (
	"fmt"

	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/table"
	"rounds/io/internal/saved"
)

// scenarioAt returns the scenario that a cell names: the current work if it is empty, and nil if
// that scenario is gone.
func (w *Work) scenarioAt(book *job.Book, t *table.Table, row, column int) *job.Scenario {
	name := t.Text(row, column)
	if name == "" {
		return &book.Current
	}
	for i, s := range book.Scenarios {
		if names.Key(s.Name) == names.Key(name) {
			return &book.Scenarios[i]
		}
	}
	if !w.lostScenarios[name] {
		w.lostScenarios[name] = true
		header := report.Quote(saved.ScenarioPrefix + " " + name)
		w.log.Note(report.Edited, t.At(row, column),
			fmt.Sprintf("The scenario %s was left out, because it has no column of visits.", report.Quote(name)),
			fmt.Sprintf("To keep it, give the sheet %s a column %s.", saved.SitesSheet, header))
	}
	return nil
}

// rowsByScenario groups the rows of a sheet by its column of scenarios.
func (w *Work) rowsByScenario(book *job.Book, s sheet) map[*job.Scenario]layout.Lines {
	column := s.column[saved.ScenarioHeader]
	rows := map[*job.Scenario]layout.Lines{}
	byText := map[string]*job.Scenario{}
	for _, row := range s.Body {
		text := s.Text(row, column)
		if _, seen := byText[text]; !seen {
			byText[text] = w.scenarioAt(book, s.Table, row, column)
		}
		if scenario := byText[text]; scenario != nil {
			rows[scenario] = append(rows[scenario], row)
		}
	}
	return rows
}

// eachScenario calls read for each scenario that has rows on a sheet, in the book's order.
func (w *Work) eachScenario(book *job.Book, s sheet, read func(*job.Setup, layout.Lines)) {
	rows := w.rowsByScenario(book, s)
	for _, scenario := range book.All() {
		if len(rows[scenario]) > 0 {
			read(&scenario.Setup, rows[scenario])
		}
	}
}
