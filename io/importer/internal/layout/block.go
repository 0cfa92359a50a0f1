// Package layout is the second stage of an import: it finds where the tables of a sheet are.
//
// [Cut] gives a [Block] for each. Since one table ends only where another clearly begins, this is
// also where a header and the shape of a matrix are looked for.
package layout

import (
	"slices"
	"strings"

	"rounds/io/importer/internal/report"
	"rounds/io/internal/grid"
	"rounds/io/internal/value"
)

// None stands for a row or a column that there is not. Its cells are empty.
const None = -1

// These bound the work on a large sheet.
const (
	// Sampled is how many rows or columns are enough to tell what the rest hold.
	Sampled = 200
	// Glance is how many are enough for a test of each against each, and how far down a header is looked for.
	Glance = 25
	// MostColumns is more than a list has.
	MostColumns = 300
	// MostLabels is how many columns may stand before the costs.
	MostLabels = 10
)

// Lines is the numbers of some rows, or of some columns.
type Lines []int

// First returns at most n lines from the start.
func (l Lines) First(n int) Lines { return l[:min(n, len(l))] }

// Last returns the last line.
func (l Lines) Last() int { return l[len(l)-1] }

// Where returns the lines that pass a test.
func (l Lines) Where(keep func(line int) bool) Lines {
	return slices.DeleteFunc(slices.Clone(l), func(line int) bool { return !keep(line) })
}

// Find returns the first line that passes a test, or None.
func (l Lines) Find(wanted func(line int) bool) int {
	if i := slices.IndexFunc(l, wanted); i >= 0 {
		return l[i]
	}
	return None
}

// Any reports whether some line passes a test.
func (l Lines) Any(test func(line int) bool) bool { return slices.ContainsFunc(l, test) }

// All reports whether every line passes a test.
func (l Lines) All(test func(line int) bool) bool {
	return !l.Any(func(line int) bool { return !test(line) })
}

// A Block is a part of a sheet: those of its rows and columns that have any content.
type Block struct {
	*grid.Grid
	Rows, Columns Lines
}

// WholeSheet returns the block of all that a sheet holds.
func WholeSheet(g *grid.Grid) Block {
	rows := make(Lines, g.Height())
	for row := range rows {
		rows[row] = row
	}
	return Block{Grid: g}.Part(rows, g.Columns())
}

// Part returns the block of some rows and columns. The columns must be in order.
func (b Block) Part(rows, columns Lines) Block {
	part := Block{Grid: b.Grid, Rows: make(Lines, 0, len(rows))}
	empty := slices.Clone(columns) // so far
	for _, row := range rows {
		filled := func(column int) bool { return b.Text(row, column) != "" }
		within, _ := slices.BinarySearch(columns, b.Len(row))
		if columns[:within].Any(filled) {
			part.Rows = append(part.Rows, row)
			empty = slices.DeleteFunc(empty, filled)
		}
	}
	for _, column := range columns {
		if _, isEmpty := slices.BinarySearch(empty, column); !isEmpty {
			part.Columns = append(part.Columns, column)
		}
	}
	return part
}

// Extent returns the smallest range that holds the block.
func (b Block) Extent() grid.Range {
	return grid.Range{Top: b.Rows[0], Left: b.Columns[0], Bottom: b.Rows.Last(), Right: b.Columns.Last()}
}

// AtSheet locates the block's sheet.
func (b Block) AtSheet() report.Location { return report.Location{File: b.File, Sheet: b.Sheet} }

// AtExtent locates the whole block.
func (b Block) AtExtent() report.Location {
	return report.Location{File: b.File, Sheet: b.Sheet, Cell: b.Extent().String()}
}

// At locates a cell.
func (b Block) At(row, column int) report.Location {
	return report.Location{File: b.File, Sheet: b.Sheet, Cell: grid.Ref(row, column)}
}

// Title returns the name of the sheet, or of the file where that is all there is.
func (b Block) Title() string {
	if b.Sheet != "" {
		return b.Sheet
	}
	if dot := strings.LastIndexByte(b.File, '.'); dot > 0 {
		return b.File[:dot]
	}
	return b.File
}

// Value reads a cell by itself. A formula without a result is Missing here, so that it does not
// pass for a heading; Table.ReviewFormulas reports it if it is used.
func (b Block) Value(row, column int) value.Value {
	cell := b.Cell(row, column)
	if cell.Kind == grid.Unsolved {
		return value.Value{Class: value.Missing}
	}
	return value.Of(cell)
}

// FirstText returns the first cell of a row that has content.
func (b Block) FirstText(row int) string {
	return b.Text(row, b.Columns.Find(func(column int) bool { return b.Text(row, column) != "" }))
}
