package textfile

import (
	"strings"

	"rounds/io/internal/grid"
)

// Unpack returns the table whose lines are the cells of a grid's only column, or nil if the grid
// is anything else, such as a list of addresses with commas in them.
func Unpack(g *grid.Grid) *grid.Grid {
	var text strings.Builder
	for row := range g.Height() {
		for column := range g.Entries(row) {
			if column > 0 && g.Text(row, column) != "" {
				return nil
			}
		}

		line := g.Cell(row, 0)
		isProse := strings.Contains(line.Text, ", ") // prose and addresses have a space after the comma
		if isProse || line.Kind == grid.Unsolved {
			return nil
		}
		text.WriteString(line.Text)
		text.WriteByte('\n')
	}

	split, err := Split(text.String(), func(float64) error { return nil })
	if err != nil || split.Separator == ' ' || !tabular(split) {
		return nil
	}

	split.File = g.File
	split.Sheet = g.Sheet
	split.Hidden = g.Hidden
	split.HiddenRows = g.HiddenRows
	split.HasFormulas = g.HasFormulas
	split.Calculated = g.Calculated
	return split
}

// tabular reports whether the first rows are equally long, and most have a number after their first
// cell. Two cells may be a decimal comma, or a town and its postcode, so it takes three.
func tabular(g *grid.Grid) bool {
	const fewest = 3
	rows, numbered := 0, 0
	for row := range min(g.Height(), sampleRows) {
		if g.Len(row) == 1 && g.Text(row, 0) == "" {
			continue
		}
		if g.Len(row) != g.Len(0) {
			return false
		}
		rows++
		for column := 1; column < g.Len(row); column++ {
			if numeric(strings.Replace(g.Text(row, column), ",", ".", 1)) {
				numbered++
				break
			}
		}
	}
	return rows >= fewest && g.Len(0) >= fewest && 2*numbered > rows
}
