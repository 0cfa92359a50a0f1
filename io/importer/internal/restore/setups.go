package restore

import (
	"fmt"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/importer/internal/build"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/travel"
	"rounds/io/internal/saved"
	"rounds/io/internal/value"
	"rounds/solver"
)

// RestoreSetups completes the setups of a book. A scenario that someone has added to the workbook
// since, as a column of visits, is like the current work in all else.
func (w *Work) RestoreSetups(book *job.Book, fields cells.Fields) {
	if !w.Found() {
		return
	}
	wasSaved := w.restoreSettings(book, fields)
	for s := range wasSaved {
		if s != &book.Current {
			s.Setup.Fleet = nil // without rows of its own, its vehicles were all alike
		}
	}
	w.restoreScenarioSites(book, fields)
	w.restoreScenarioFleets(book, fields)
	w.restoreCostEdits(book, fields)

	for i := range book.Scenarios {
		if s := &book.Scenarios[i]; !wasSaved[s] {
			current := book.Current.Setup.Clone()
			s.Setup.Settings = current.Settings
			s.Setup.CostEdits = current.CostEdits
			w.addedScenarios = append(w.addedScenarios, s)
		}
	}
	about := w.sheets[saved.AboutSheet]
	row, column := cellBeside(about.Block, saved.BaselineLabel)
	if baseline := w.scenarioAt(book, about, row, column); baseline != nil {
		book.Baseline = baseline.Name
	}
}

// restoreSettings reads a column of settings for the current work and for each scenario, and
// returns those that have one.
func (w *Work) restoreSettings(book *job.Book, fields cells.Fields) map[*job.Scenario]bool {
	hasColumn := map[*job.Scenario]bool{}
	s, ok := w.sheet(saved.SettingsSheet, saved.SettingHeader, saved.CurrentHeader)
	if !ok {
		return hasColumn
	}
	fields.Scales = nil // a setting's cell names no unit
	current := s.column[saved.CurrentHeader]
	for _, column := range s.Columns {
		if column < current || s.Text(s.Header, column) == "" {
			continue
		}
		scenario := &book.Current
		if column > current {
			scenario = w.scenarioAt(book, s.Table, s.Header, column)
		}
		if scenario != nil {
			hasColumn[scenario] = true
			readSettings(s, column, fields, &scenario.Setup.Settings)
		}
	}
	return hasColumn
}

func readSettings(s sheet, column int, fields cells.Fields, settings *job.Settings) {
	labels := s.column[saved.SettingHeader]
	for _, row := range s.Body {
		if s.Text(row, column) == "" {
			continue
		}
		setting := field.Settings.ByHeader(s.Text(row, labels))
		if setting == nil {
			message := fmt.Sprintf("There is no setting called %s.", report.Quote(s.Text(row, labels)))
			fields.Log.Fault(s.At(row, labels), message, "Correct the name, or remove the row.")
			continue
		}
		setting.Set(settings, readSetting(s, row, column, fields, setting.Value.Type))
	}
}

// readSetting refuses a notation that it cannot read. In a list of sites that is only worth a
// warning, but a setting holds for all.
func readSetting(s sheet, row, column int, fields cells.Fields, of field.Type) any {
	if !of.Notated() {
		return fields.Values(s.Table, layout.Lines{row}, column, of)(row)
	}
	parsed, err := of.Parse(value.Display(s.Shown(row, column)))
	if err != nil {
		fields.Log.Fault(s.At(row, column), err.Error(), "Correct the cell, or leave it empty.")
		return nil
	}
	return parsed
}

// assignNamedLoads gives each column of a named load or capacity the role that the name has in a
// network, whichever others the sheet has.
func assignNamedLoads[T any](s sheet, network *job.Network, fields field.List[T]) {
	for _, f := range fields {
		if column := s.find(f.HeaderIn(network)); column != none {
			s.Roles[column] = role.Of(f)
		}
	}
}

func (w *Work) restoreScenarioSites(book *job.Book, fields cells.Fields) {
	s, ok := w.sheet(saved.ScenarioSitesSheet, saved.ScenarioHeader, saved.SiteHeader)
	if !ok {
		return
	}
	s.AssignSiteColumns(s.Columns)
	assignNamedLoads(s, book.Network, field.SiteOtherLoads)
	w.eachScenario(book, s, func(setup *job.Setup, rows layout.Lines) {
		own := build.SiteTable{Table: s.Table}
		for _, row := range rows {
			if v := w.placeAt(fields.Places, s, row, saved.SiteHeader); v != cells.Faulty {
				own.Sites = append(own.Sites, travel.PlaceRow{Row: row, Place: v})
				setup.Sites[v] = job.Site{Visits: setup.Sites[v].Visits}
			}
		}
		for _, column := range s.Columns {
			if f := s.Roles[column].SiteField(); f != nil && f != field.SiteVisits {
				own.ReadField(fields, column, setup.Sites)
			}
		}
	})
}

func (w *Work) restoreScenarioFleets(book *job.Book, fields cells.Fields) {
	s, ok := w.sheet(saved.ScenarioVehiclesSheet, saved.ScenarioHeader, field.VehicleName.Header)
	if !ok {
		return
	}
	s.AssignVehicleColumns()
	assignNamedLoads(s, book.Network, field.VehicleOtherCapacities)
	w.eachScenario(book, s, func(setup *job.Setup, rows layout.Lines) {
		setup.Fleet = build.FleetTable{Table: s.Table, Fields: fields}.Read(rows, nil)
	})
}

func (w *Work) restoreCostEdits(book *job.Book, fields cells.Fields) {
	s, ok := w.sheet(saved.CostEditsSheet, saved.ScenarioHeader, saved.FromHeader, saved.ToHeader, saved.CostHeader)
	if !ok {
		return
	}
	numbers := fields.Column(s.Table, s.Body, s.column[saved.CostHeader])
	w.eachScenario(book, s, func(setup *job.Setup, rows layout.Lines) {
		setup.CostEdits = map[solver.Leg]float64{}
		for _, row := range rows {
			from := w.placeAt(fields.Places, s, row, saved.FromHeader)
			to := w.placeAt(fields.Places, s, row, saved.ToHeader)
			cost := numbers.ListedCost(row, s.column[saved.CostHeader])
			switch {
			case from == cells.Faulty || to == cells.Faulty:
			case from == to:
				w.log.Fault(s.At(row, s.column[saved.ToHeader]), "The leg ends where it starts.",
					"Give the site a repeat cost instead.")
			default:
				setup.CostEdits[solver.Leg{From: from, To: to}] = cost
			}
		}
	})
}
