package workspace

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"rounds/app/internal/edit"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/widgets"
)

// The widths of columns. One of words fits its longest cell, within bounds.
const numberWidth, narrowestWords, widestWords = 58, 84, 175

// fieldColumn returns the column in which a field of the sites or the vehicles is edited.
func fieldColumn[T any](network *job.Network, f *field.Field[T], rows []T) widgets.Column {
	column := widgets.Column{Title: f.Heading(network), Editable: true}
	column.Width = textWidth(column.Title)
	switch f.Value.Kind {
	case field.Count, field.Amount, field.Duration:
		column.Kind = widgets.NumberColumn
		column.Width = max(column.Width, numberWidth)
	case field.YesNo:
		column.Kind = widgets.CheckColumn
	default:
		column.Width = max(column.Width, min(textWidth(longestText(network, f, rows)), widestWords), narrowestWords)
	}
	return column
}

func longestText[T any](network *job.Network, f *field.Field[T], rows []T) (longest string) {
	for i := range rows {
		if text := f.Text(network, &rows[i]); len(text) > len(longest) {
			longest = text
		}
	}
	return longest
}

// textWidth returns the room that a text takes in a table.
func textWidth(text string) float32 {
	const margins = 14
	return fyne.MeasureText(text, theme.TextSize(), fyne.TextStyle{}).Width + margins
}

// fieldCell returns a cell of fieldColumn. An empty one shows in grey the setting that holds instead.
func fieldCell[T any](network *job.Network, settings job.Settings, f *field.Field[T], holder T) widgets.Cell {
	setting := field.Settings.ByKey(f.Key)
	inherits := f.Get(&holder) == nil && setting != nil && setting.Get(&settings) != nil
	if inherits {
		f.Set(&holder, setting.Get(&settings))
	}
	cell := valueCell(network, f, &holder)
	cell.Muted = inherits
	return cell
}

func valueCell[T any](network *job.Network, f *field.Field[T], holder *T) widgets.Cell {
	switch f.Value.Kind {
	case field.Count, field.Amount:
		return numberCell(f.Get(holder))
	case field.YesNo:
		return widgets.Cell{Checked: f.Get(holder) != nil}
	}
	cell := widgets.Cell{Text: f.Text(network, holder), Entry: edit.Entry(network, f, holder), Value: math.NaN()}
	if minutes, ok := f.Get(holder).(float64); ok {
		cell.Value = minutes
	}
	return cell
}

func numberCell(value any) widgets.Cell {
	switch value := value.(type) {
	case int64:
		return amountCell(float64(value))
	case float64:
		return amountCell(value)
	}
	return widgets.Cell{Value: math.NaN()}
}

// amountCell shows a cost or a load rounded, but edits and copies it exactly.
func amountCell(amount float64) widgets.Cell {
	return widgets.Cell{Text: phrase.Cost(amount, ""), Entry: edit.Exact(amount), Value: amount}
}
