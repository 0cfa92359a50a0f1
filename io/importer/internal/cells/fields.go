package cells

import (
	"fmt"
	"strconv"

	"rounds/internal/field"
	"rounds/internal/names"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/table"
	"rounds/io/internal/value"
)

// Fields reads cells as the values of fields.
type Fields struct {
	Reader
	Places *Places
	// Scales holds what each kind of amount is measured in, as far as that is known.
	Scales map[field.Unit]Scale
}

// A Column gives the value in a row as field.Field.Set takes it: nil if the cell is empty or faulty.
type Column func(row int) any

// Values returns the reader of some rows of a column that holds values of a type.
func (f Fields) Values(t *table.Table, rows layout.Lines, column int, of field.Type) Column {
	switch of.Kind {
	case field.Count:
		numbers := f.Column(t, rows, column)
		return func(row int) any { return orNil(numbers.Count(row, column, of.Most)) }
	case field.Amount:
		return f.amounts(t, rows, column, f.Scales[of.Unit].Unit)
	}
	switch {
	case of.Kind == field.Duration, of.Kind == field.Spacing && of.Unit != field.WholeDays:
		return f.Durations(t, rows, column, of, value.Minutes)
	case of.Notated():
		return f.notated(t, column, of)
	}
	return func(row int) any {
		if t.Shown(row, column).Text == "" {
			return nil
		}
		return f.fromText(t, row, column, of)
	}
}

func orNil[T any](value T, ok bool) any {
	if !ok {
		return nil
	}
	return value
}

// fromText reads a cell with content, of a kind that does not depend on the cells around it.
func (f Fields) fromText(t *table.Table, row, column int, of field.Type) any {
	cell, where := t.Shown(row, column), t.At(row, column)
	switch of.Kind {
	case field.YesNo:
		yes, ok := value.YesOrNo(cell)
		if !ok {
			message := fmt.Sprintf("%s in the %s is neither yes nor no.", report.Quote(cell.Text), t.ColumnName(column))
			f.Log.Fault(where, message,
				"Enter yes, or leave the cell empty. If the column is about something else, give it another header.")
		}
		return orNil(true, yes)
	case field.Choice:
		option, err := of.Option(cell.Text)
		if err != nil {
			f.Log.Fault(where, err.Error()+".", "Enter one of those.")
		}
		return orNil(option.Word, err == nil)
	case field.Place:
		place := f.Places.At(f.Log, t, row, column)
		return orNil(place, place != Faulty)
	case field.Serial:
		number, err := strconv.ParseUint(cell.Text, 10, 64)
		if err != nil {
			f.Log.Fault(where, report.Quote(cell.Text)+" is not a whole number.", "Enter one, or leave the cell empty.")
		}
		return orNil(number, err == nil)
	case field.Name:
		return names.Clean(cell.Text)
	case field.End:
		return f.end(t, row, column)
	}
	panic("cells: no way to read this kind of field")
}

// amounts reads a column in a unit, that of the quantity with which they are added or compared.
func (f Fields) amounts(t *table.Table, rows layout.Lines, column int, unit value.Unit) Column {
	numbers := f.Column(t, rows, column)
	own := numbers.Unit
	if _, converts := own.Convert(1, unit); converts && own != unit {
		message := fmt.Sprintf("The %s was converted from %v to %v.", t.ColumnName(column), own, unit)
		f.Log.Remark(t.AtTop(column), message, "")
	}
	return func(row int) any {
		x, ok := numbers.Amount(row, column)
		x, _ = own.Convert(x, unit)
		return orNil(x, ok)
	}
}
