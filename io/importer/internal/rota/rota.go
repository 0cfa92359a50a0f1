// Package rota reads when a site can be visited or a vehicle works: its hours and its days, which
// people spread over one column or many. Saved work has one column for each, and does not come here.
package rota

import (
	"rounds/internal/when"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/internal/grid"
	"rounds/io/internal/value"
	"rounds/solver"
)

const none = layout.None

// An Entry is what one row says. The zero value is any time on any day.
type Entry struct {
	Hours solver.Hours
	// Calls counts the ranges of Hours that are numbered visits, such as "Pickup 2".
	Calls int
	// Closed says that there is no time or no day at all.
	Closed bool

	when.Schedule
	// Barred are the days on which it is closed. They hold beside the Schedule.
	Barred solver.DaySet
	// Loads are those of the weekdays, from Monday.
	Loads [7]float64
}

// AllowedDays returns the days of the schedule that are not barred. It is empty for all days.
func (e Entry) AllowedDays() solver.DaySet {
	if e.Days == 0 && e.Barred != 0 {
		return when.EveryDay &^ e.Barred
	}
	return e.Days &^ e.Barred
}

// A Rota is the entries of a table.
type Rota struct {
	// Entries goes by row.
	Entries map[int]*Entry
	// NamesDays says that some column is there to name days, as opening hours are not. Bare numbers
	// do not count, since a 3 may as well be three days.
	NamesDays bool
	// NumbersDays says that days go by their numbers, and not by weekdays.
	NumbersDays bool
}

// A reader fills a rota.
type reader struct {
	*table.Table
	fields cells.Fields
	log    *report.Log
	rows   layout.Lines
	rota   Rota
	// doubts is the warnings about single cells.
	doubts *report.Series
	// hasAppointments says that the user has been told how those are read.
	hasAppointments bool
}

// Read reads some rows of a table. A cell that is not understood gets a warning, and its column is
// printed for the drivers.
func Read(fields cells.Fields, t *table.Table, rows layout.Lines) Rota {
	r := &reader{
		Table: t, fields: fields, log: fields.Log, rows: rows, doubts: fields.Log.Series(),
		rota: Rota{Entries: map[int]*Entry{}},
	}
	for _, row := range rows {
		r.rota.Entries[row] = &Entry{}
	}
	r.readHours()
	r.readDays()
	for _, entry := range r.rota.Entries {
		entry.Closed = entry.Closed || entry.Days|entry.Barred != 0 && entry.AllowedDays() == 0
	}
	return r.rota
}

// text returns a cell as it is shown, or nothing for a dash and the like.
func (r *reader) text(row, column int) string {
	if column == none {
		return ""
	}
	cell := r.Shown(row, column)
	if value.Of(cell).Class == value.Missing {
		return ""
	}
	return value.Display(cell)
}

// doubt reports a cell that is not understood.
func (r *reader) doubt(row, column int, message string) {
	r.Printed[column] = true
	remedy := "The plan does not keep to this cell."
	if r.Shown(row, column).Kind == grid.Date {
		remedy += " The spreadsheet may have taken a range for a date: format the cell as text, and enter it again."
	}
	r.doubts.Note(report.Warning, r.At(row, column), message, remedy)
}

func (r *reader) ofVehicles() bool { return r.Role == role.Vehicles }
