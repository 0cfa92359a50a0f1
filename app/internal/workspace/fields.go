package workspace

import (
	"math"

	"rounds/app/internal/edit"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/widgets"
)

// The widths of the columns that hold words.
const nameWidth, placeWidth, choiceWidth = 95, 110, 140

// fieldColumn returns the column in which a field of the sites or the vehicles is edited.
func fieldColumn[T any](network *job.Network, f *field.Field[T]) widgets.Column {
	column := widgets.Column{Title: f.Heading(network), Editable: true}
	switch f.Value.Kind {
	case field.Count, field.Amount:
		column.Kind = widgets.NumberColumn
	case field.YesNo:
		column.Kind = widgets.CheckColumn
	case field.Choice:
		column.Width = choiceWidth
	case field.Place, field.End:
		column.Width = placeWidth
	default:
		column.Width = nameWidth
	}
	return column
}

// fieldCell returns a cell of fieldColumn.
func fieldCell[T any](network *job.Network, f *field.Field[T], holder *T) widgets.Cell {
	switch f.Value.Kind {
	case field.Count, field.Amount:
		return numberCell(f.Value.Type, f.Get(holder))
	case field.YesNo:
		return widgets.Cell{Checked: f.Get(holder) != nil}
	}
	return widgets.Cell{Text: f.Text(network, holder), Entry: edit.Entry(network, f, holder)}
}

// numberCell shows an empty number as 0, unless empty means something else.
func numberCell(t field.Type, value any) widgets.Cell {
	switch value := value.(type) {
	case int64:
		return amountCell(float64(value))
	case float64:
		return amountCell(value)
	}
	if t.Limit || t.Optional {
		return widgets.Cell{Value: math.NaN()}
	}
	return amountCell(0)
}

// amountCell shows a cost or a load rounded, but edits and copies it exactly.
func amountCell(amount float64) widgets.Cell {
	return widgets.Cell{Text: phrase.Cost(amount, ""), Entry: edit.Exact(amount), Value: amount}
}
