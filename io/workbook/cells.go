package workbook

import (
	"math"
	"strconv"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/internal/printout"
	"rounds/solver"
)

// A list is a sheet with a header in its first row.
type list struct{ *printout.Sheet }

func newList(name string, headers ...string) list {
	rows := [][]printout.Cell{headerRow(headers...)}
	return list{&printout.Sheet{Name: name, Rows: rows, HeadRows: 1, Footer: name}}
}

func headerRow(headers ...string) []printout.Cell {
	cells := make([]printout.Cell, len(headers))
	for i, header := range headers {
		cells[i] = printout.Cell{Value: header, Style: printout.Style{Role: printout.Header}}
	}
	return cells
}

func (l list) add(values ...any) { l.Rows = append(l.Rows, row(values...)) }

// A text is the value of a cell that stays formatted for text while it is empty, or else a
// spreadsheet program would take the 8-12 that is typed into it for a date.
type text string

// row makes cells of strings, texts, int64s, float64s and nils. Other empty cells are formatted for
// a number, so that one typed into them later stays a number.
func row(values ...any) []printout.Cell {
	cells := make([]printout.Cell, len(values))
	for i, value := range values {
		cells[i] = printout.Cell{Value: value, Style: printout.Style{Decimals: printout.AsTyped}}
		if words, isText := value.(text); isText {
			cells[i] = printout.Cell{Value: string(words)}
		}
		if cells[i].Value == "" {
			cells[i].Value = nil
		}
	}
	return cells
}

// number returns the cell for a float, which may be no road or not there.
func number(x float64) any {
	switch {
	case math.IsInf(x, 1):
		return "x"
	case math.IsNaN(x):
		return nil
	}
	return x
}

// A vocabulary is what it takes to write a setup's values: the names of places and of days.
type vocabulary struct {
	network  *job.Network
	calendar solver.Calendar
}

func vocabularyOf(network *job.Network, setup job.Setup) vocabulary {
	return vocabulary{network: network, calendar: setup.Settings.Calendar()}
}

// fieldCell returns the cell for a field's value.
func fieldCell[T any](words vocabulary, f *field.Field[T], holder *T) any {
	// The minutes of a visit are a number under their header, like the service beside them.
	if f.Value.Notated() && f.Key != field.SiteDuration.Key {
		return text(f.Under(words.calendar).Value.Format(f.Get(holder)))
	}
	switch value := f.Written(words.network, holder).(type) {
	case bool:
		return "yes"
	case float64:
		return number(value)
	case uint64:
		return strconv.FormatUint(value, 10) // as text, since a number keeps only 15 digits
	default:
		return value
	}
}

func fieldCells[T any](words vocabulary, fields field.List[T], holder *T) []any {
	cells := make([]any, len(fields))
	for i, f := range fields {
		cells[i] = fieldCell(words, f, holder)
	}
	return cells
}

func fieldHeaders[T any](network *job.Network, fields field.List[T]) []string {
	headers := make([]string, len(fields))
	for i, f := range fields {
		headers[i] = f.HeaderIn(network)
	}
	return headers
}
