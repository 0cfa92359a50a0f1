package grid

import (
	"errors"
	"slices"
	"strings"
)

// The limits leave room for 5,000 places, as a matrix with extra columns or as a list of pairs.
const (
	// MaxText is the most text that a grid holds, in bytes.
	MaxText    = 1 << 30
	maxCells   = 110_000_000
	maxColumns = 16_384
	maxFilled  = 5_100 // cells with content in one row
	maxMerged  = 100_000
)

// The errors of building a grid are sentences for the user.
var (
	ErrTooWide = errors.New("A row has more than 5,000 entries, and the limit is 5,000 places. " +
		"Split the work by region.")
	ErrTooLarge = errors.New("The sheet has more cells than 5,000 places need. " +
		"Remove what is not needed, or split the work by region.")
	ErrDisorder = errors.New("The cells are stored out of order. " +
		"Open the file in a spreadsheet program and save it again.")
)

// A Cutter makes a grid from the text of a file, without copying it.
type Cutter struct {
	grid   Grid
	filled int
}

// NewCutter returns a cutter for text of at most MaxText bytes, with room for so many cells.
func NewCutter(text string, separator byte, cells int) *Cutter {
	return &Cutter{grid: Grid{
		Separator: separator,
		text:      text,
		ends:      make([]uint32, 0, min(cells, maxCells)),
		rows:      []uint32{0},
	}}
}

// Cut adds text[start:end] as the row's next cell. Each cell starts one byte after the end of the
// one before. A quoted cell is a pair of quotes with nothing but space around it.
func (c *Cutter) Cut(start, end int, quoted bool) {
	if end > start+1 || end > start && c.grid.text[start] > ' ' {
		c.filled++
	}
	if quoted {
		end |= quotedBit
	}
	c.grid.ends = append(c.grid.ends, uint32(end))
}

// EndRow closes the row.
func (c *Cutter) EndRow() error {
	if c.filled > maxFilled {
		return ErrTooWide
	}
	if len(c.grid.ends) > maxCells {
		return ErrTooLarge
	}
	c.filled = 0
	c.grid.rows = append(c.grid.rows, uint32(len(c.grid.ends)))
	return nil
}

// Grid returns the rows that were closed.
func (c *Cutter) Grid() *Grid { return &c.grid }

// A Builder makes a grid from the cells of a workbook. The zero value is ready for use.
type Builder struct {
	grid           Grid
	text           strings.Builder
	filled, merged int
}

// Set adds a cell. Cells come row by row, from left to right.
func (b *Builder) Set(row, column int, text []byte, kind Kind) error {
	g := &b.grid
	switch {
	case len(text) == 0:
		return nil
	case row >= maxCells/100 || column >= maxColumns || len(g.ends) > maxCells || b.text.Len()+len(text) > MaxText:
		return ErrTooLarge
	}
	for len(g.rows) <= row {
		g.rows = append(g.rows, uint32(len(g.ends)))
		b.filled = 0
	}
	if row < 0 || row != len(g.rows)-1 || int(g.rows[row])+column < len(g.ends) {
		return ErrDisorder
	}

	b.filled++
	if b.filled > maxFilled {
		return ErrTooWide
	}
	for len(g.ends) < int(g.rows[row])+column {
		b.add(nil, Text)
	}
	b.add(text, kind)
	return nil
}

func (b *Builder) add(text []byte, kind Kind) {
	g := &b.grid
	b.text.Grow(len(text) + 1) // doubles, where writing alone would grow by a quarter
	b.text.Write(text)
	if len(g.ends) == cap(g.ends) {
		g.ends = slices.Grow(g.ends, len(g.ends))
		g.kinds = slices.Grow(g.kinds, len(g.ends))
	}
	g.ends = append(g.ends, uint32(b.text.Len()))
	g.kinds = append(g.kinds, kind)
	b.text.WriteByte(0)
}

// Merge records a merged range. Once the ranges cover maxMerged rows in all, further ones are ignored.
func (b *Builder) Merge(r Range) {
	if b.grid.merges == nil {
		b.grid.merges = map[int][]Range{}
	}
	for row := r.Top; row <= r.Bottom && b.merged < maxMerged; row++ {
		b.grid.merges[row] = append(b.grid.merges[row], r)
		b.merged++
	}
}

// Grid returns the finished grid. The builder must not be used again.
func (b *Builder) Grid() *Grid {
	b.grid.text = b.text.String()
	b.grid.rows = append(b.grid.rows, uint32(len(b.grid.ends)))
	return &b.grid
}
