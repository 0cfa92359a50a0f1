package grid

import "strings"

// A Cutter makes a grid from the text of a file, without copying it.
type Cutter struct {
	grid    Grid
	entries int // in the open row
	cells   int // in the closed rows
}

// NewCutter returns a cutter for text of at most MaxText bytes, with room for so many cells.
func NewCutter(text string, separator byte, cells int) *Cutter {
	rows := min(strings.Count(text, "\n"), maxTextRows) + 1
	return &Cutter{grid: Grid{
		Separator: separator,
		storage: storage{
			text: text,
			ends: make([]uint32, 0, min(cells, maxCells+MaxColumns)),
			rows: make([]uint32, 1, rows+1),
		},
	}}
}

// Cut adds text[start:end] as the row's next cell. Each cell starts one byte after the end of the
// one before. A quoted cell is a pair of quotes with nothing but space around it.
func (c *Cutter) Cut(start, end int, quoted bool) {
	if end > start+1 || end > start && c.grid.text[start] > ' ' {
		c.entries++
	}
	if quoted {
		end |= quotedBit
	}
	c.grid.ends = append(c.grid.ends, uint32(end))
}

// EndRow closes the row, which must have a cell.
func (c *Cutter) EndRow() error {
	g := &c.grid
	first := int(g.rows[len(g.rows)-1])
	width := len(g.ends) - first
	c.cells += width
	switch {
	case c.entries > maxRowEntries:
		return ErrTooWide
	case width > MaxColumns:
		return ErrTooManyColumns
	case len(g.rows) > maxTextRows:
		return errTextTooLong
	case c.cells > maxCells:
		return ErrTooLarge
	}

	if c.entries == 0 { // a row of nothing but separators is kept as one cell
		g.ends[first] = g.ends[len(g.ends)-1] | blankBit
		g.ends = g.ends[:first+1]
	}
	c.entries = 0
	g.rows = append(g.rows, uint32(len(g.ends)))
	return nil
}

// Grid returns the rows that were closed.
func (c *Cutter) Grid() *Grid { return &c.grid }
