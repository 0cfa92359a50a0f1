package grid

import (
	"slices"
	"strings"
)

// EmptyText stands for text of no characters, which a formula can tell from an empty cell.
// Only Grid.Verbatim shows it.
const EmptyText = "\x00"

// maxPadding is the longest gap in a row that is filled with empty cells. They keep the look-up
// of a cell direct, but cost six bytes each.
const maxPadding = 4

// A Builder makes a grid from the cells of a workbook. The zero value is ready for use.
type Builder struct {
	grid Grid
	text strings.Builder

	width, rowEntries int // of the last row
	cells, entries    int
	mergedRows        int
}

// Reserve makes room for about so many cells, which spares copying them as the grid grows.
func (b *Builder) Reserve(cells int) {
	const typicalLength = 8
	cells = min(cells, MaxSheetEntries)
	b.text.Grow(cells * typicalLength)
	b.grid.ends = slices.Grow(b.grid.ends, cells)
	b.grid.kinds = slices.Grow(b.grid.kinds, cells)
}

// Set adds a cell. Cells come row by row, from left to right.
func (b *Builder) Set(row, column int, text []byte, kind Kind) error {
	if len(text) == 0 {
		return nil
	}
	if err := b.moveTo(row); err != nil {
		return err
	}

	gap := column - b.width
	b.cells += gap + 1
	b.entries++
	if string(text) != EmptyText {
		b.rowEntries++
	}
	switch {
	case gap < 0:
		return ErrDisorder
	case column >= MaxColumns:
		return ErrTooManyColumns
	case b.rowEntries > maxRowEntries:
		return ErrTooWide
	case b.entries > MaxSheetEntries:
		return ErrTooManyEntries
	case b.entries > maxListEntries && row >= LongestMatrix:
		return errListTooFull
	case b.cells > maxCells:
		return ErrTooLarge
	case b.text.Len()+gap+len(text) >= MaxText:
		return ErrTooMuchText
	}

	if gap > maxPadding {
		b.numberColumns()
	} else {
		for empty := b.width; empty < column; empty++ {
			b.add(empty, nil, Text)
		}
	}
	b.add(column, text, kind)
	b.width = column + 1
	return nil
}

// moveTo starts rows until the last one is row.
func (b *Builder) moveTo(row int) error {
	g := &b.grid
	switch {
	case row >= maxSheetRows:
		return errSheetTooLong
	case row < 0 || row < len(g.rows)-1:
		return ErrDisorder
	}
	for len(g.rows) <= row {
		g.rows = append(g.rows, uint32(len(g.ends)))
		b.width = 0
		b.rowEntries = 0
	}
	return nil
}

// numberColumns starts recording the column of each cell, so that rows may have gaps.
func (b *Builder) numberColumns() {
	g := &b.grid
	if g.columns != nil {
		return
	}

	g.columns = make([]uint16, len(g.ends), cap(g.ends))
	for row, first := range g.rows {
		end := uint32(len(g.ends))
		if row+1 < len(g.rows) {
			end = g.rows[row+1]
		}
		for i := first; i < end; i++ {
			g.columns[i] = uint16(i - first)
		}
	}
}

func (b *Builder) add(column int, text []byte, kind Kind) {
	g := &b.grid
	b.text.Grow(len(text) + 1) // doubles, where writing alone would grow by a quarter
	b.text.Write(text)
	if len(g.ends) == cap(g.ends) {
		g.ends = slices.Grow(g.ends, len(g.ends))
		g.kinds = slices.Grow(g.kinds, len(g.ends))
	}

	g.ends = append(g.ends, uint32(b.text.Len()))
	g.kinds = append(g.kinds, kind)
	if g.columns != nil {
		g.columns = append(g.columns, uint16(column))
	}
	b.text.WriteByte(0)
}

// Merge records a merged range. Once the ranges cover maxMergedRows rows in all, it ignores further
// ones and returns false.
func (b *Builder) Merge(r Range) bool {
	if b.grid.merges == nil {
		b.grid.merges = map[int][]Range{}
	}
	for row := r.Top; row <= r.Bottom && b.mergedRows < maxMergedRows; row++ {
		b.grid.merges[row] = append(b.grid.merges[row], r)
		b.mergedRows++
	}
	return b.mergedRows < maxMergedRows
}

// Grid returns the finished grid. The builder must not be used again.
func (b *Builder) Grid() *Grid {
	b.grid.text = b.text.String()
	b.grid.rows = append(b.grid.rows, uint32(len(b.grid.ends)))
	return &b.grid
}
