package layout

import (
	"rounds/internal/when"
	"rounds/io/internal/grid"
	"rounds/io/internal/value"
)

// IsTimeOfDay reports whether a cell is plainly a time, as "8:00" and "5 pm" are but 8 is not.
func (b Block) IsTimeOfDay(row, column int) bool {
	cell := b.Cell(row, column)
	if cell.Kind != grid.Text {
		return cell.Kind == grid.Days || cell.Kind == grid.Period
	}
	if v := value.Of(cell); v.Class == value.Blank || v.Class == value.Number && v.Unit == value.NoUnit {
		return false
	}
	_, err := when.ParseTime(cell.Text)
	return err == nil
}
