package workbook

import (
	"math"
	"strconv"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/internal/printout"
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

// row makes cells of strings, int64s, float64s and nils. An empty cell is formatted for a number,
// so that one typed into it later stays a number.
func row(values ...any) []printout.Cell {
	cells := make([]printout.Cell, len(values))
	for i, value := range values {
		cells[i] = printout.Cell{Value: value, Style: printout.Style{Decimals: printout.AsTyped}}
		if value == "" {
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

// fieldCell returns the cell for a field's value.
func fieldCell[T any](network *job.Network, f *field.Field[T], holder *T) any {
	if f.Value.Notated() {
		return f.Value.Format(f.Get(holder))
	}
	switch value := f.Written(network, holder).(type) {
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

func fieldCells[T any](network *job.Network, fields field.List[T], holder *T) []any {
	cells := make([]any, len(fields))
	for i, f := range fields {
		cells[i] = fieldCell(network, f, holder)
	}
	return cells
}
