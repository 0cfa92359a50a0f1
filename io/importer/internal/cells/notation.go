package cells

import (
	"cmp"
	"fmt"
	"strings"

	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/table"
	"rounds/io/internal/value"
	"rounds/solver"
)

// notated reads a column in the notation of a field. A cell that is not understood gets a warning,
// and its column is printed for the drivers.
func (f Fields) notated(t *table.Table, column int, of field.Type) Column {
	doubts := f.Log.Series()
	return func(row int) any {
		cell := t.Shown(row, column)
		// In saved work, a skill may well be called "NA".
		saysNothing := value.Of(cell).Class == value.Missing && !t.Saved() && !strings.EqualFold(cell.Text, field.None)
		if cell.Text == "" || saysNothing {
			return nil
		}
		parsed, err := of.Parse(value.Display(cell))
		if err != nil {
			t.Printed[column] = true
			doubts.Note(report.Warning, t.At(row, column), err.Error(), "The plan does not keep to this cell.")
		}
		return orNil(parsed, err == nil)
	}
}

// Durations reads lengths of time as minutes. Bare numbers are in the unit of the header, or else in
// the one given.
func (f Fields) Durations(t *table.Table, rows layout.Lines, column int, of field.Type, unit value.Unit) Column {
	if !t.Saved() {
		unit = cmp.Or(t.TimeUnit(column), unit)
	}
	convention := value.Convention{Decimal: f.decimalMark(t, survey(t, rows, column))}
	words := f.notated(t, column, of)
	return func(row int) any {
		cell := t.Shown(row, column)
		v := convention.Read(cell)
		if v.Class != value.Number || v.Number < 0 || v.Unit != value.NoUnit && v.Unit != value.Minutes {
			return words(row) // "90m" is among these, as metres
		}
		minutes, _ := cmp.Or(v.Unit, unit).Convert(v.Number, value.Minutes)
		switch {
		case minutes > job.MaxMinutes:
			message := fmt.Sprintf("%s is more than the limit of %s minutes.",
				report.Quote(cell.Text), english.Count(int64(job.MaxMinutes)))
			f.Log.Fault(t.At(row, column), message, "Lower it, or leave the cell empty.")
			return nil
		case of.Kind == field.Spacing:
			return job.AtLeast(minutes)
		}
		return minutes
	}
}

// end reads where a route ends. Of the words for anywhere, only the one that Rounds writes comes
// before a place of that name.
func (f Fields) end(t *table.Table, row, column int) any {
	text := t.Shown(row, column).Text
	_, isPlace := f.Places.Index.Find(text)
	switch {
	case strings.EqualFold(text, field.Anywhere), !isPlace && header.SaysAnywhere(text):
		return solver.Anywhere
	case !isPlace && t.Value(row, column).Class == value.Missing:
		return nil
	}
	place := f.Places.At(f.Log, t, row, column)
	return orNil(solver.EndAt(place), place != Faulty)
}
