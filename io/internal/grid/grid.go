// Package grid holds the cells of one sheet or text file, whatever format they came in.
//
// A grid keeps one string and four bytes a cell, so that a matrix of 25 million cells costs
// little more memory than its file.
package grid

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"rounds/io/internal/textguard"
)

// Kind says how a cell was stored.
type Kind uint8

// The values of Kind.
const (
	Text     Kind = iota
	Number        // in Go's syntax, whatever the user's language
	Days          // a Number that is shown as a time
	Period        // a time as ISO 8601 writes it: PT01H30M00S
	Date          // written as 2006-01-02, with 15:04 or 15:04:05 after it unless that is midnight
	Unsolved      // a formula whose result is not known for certain
)

// A Cell is the content of one cell, without the space around it.
// Text shares memory with the whole grid: clone what is to be kept.
type Cell struct {
	Text string
	Kind Kind
}

// A Grid is a sheet. Cells outside it are empty.
type Grid struct {
	File, Sheet string
	// Separator is that of a text file, and 0 for a sheet of a workbook.
	Separator byte
	Hidden    bool
	// HiddenRows counts the rows with content that a filter or the user has hidden.
	HiddenRows int
	// HasFormulas says that some cell of the sheet has a formula, with or without a result.
	HasFormulas bool
	// Calculated lists, row by row, the formulas whose results Rounds worked out itself.
	Calculated []Position

	storage
	merges map[int][]Range // by each row that they cover
}

type storage struct {
	text    string
	ends    []uint32 // of each cell in text, with the flags below; the next cell starts one byte later
	kinds   []Kind   // parallel to ends, or nil if all are Text
	columns []uint16 // parallel to ends, or nil if no row has a gap
	rows    []uint32 // row r has the cells from rows[r] up to rows[r+1]
}

// The flags of a cell's end.
const (
	quotedBit = 1 << 31
	// blankBit marks a cell that is empty whatever text it spans.
	blankBit = 1 << 30
	flagBits = quotedBit | blankBit
)

// Size returns about how many bytes the cells take.
func (g *Grid) Size() int {
	return len(g.text) + 4*len(g.ends) + len(g.kinds) + 2*len(g.columns) + 4*len(g.rows)
}

// Height returns the number of rows.
func (g *Grid) Height() int { return max(len(g.rows)-1, 0) }

// Len returns the number of cells that the file gave for a row, empty ones included.
// It may be less for a row without any content.
func (g *Grid) Len(row int) int {
	first, end := g.span(row)
	if g.columns != nil && end > first {
		return int(g.columns[end-1]) + 1
	}
	return end - first
}

// Columns returns, in order, the columns in which some row may have content.
func (g *Grid) Columns() []int {
	stored := make([]bool, MaxColumns)
	for _, column := range g.columns {
		stored[column] = true
	}
	width := 0
	for row := range g.Height() {
		width = max(width, g.Len(row))
	}

	var columns []int
	for column := range width {
		if g.columns == nil || stored[column] {
			columns = append(columns, column)
		}
	}
	return columns
}

// span returns the indexes of the cells that are stored for a row.
func (g *Grid) span(row int) (first, end int) {
	if row < 0 || row+1 >= len(g.rows) {
		return 0, 0
	}
	return int(g.rows[row]), int(g.rows[row+1])
}

// index returns where a column is stored among the cells from first up to end. If it is not, the
// index lies outside them.
func (g *Grid) index(first, end, column int) int {
	if g.columns == nil {
		return first + column
	}
	return g.search(first, end, column)
}

// search is index for a grid with gaps.
func (g *Grid) search(first, end, column int) int {
	if i := first + column; column >= 0 && i < end && int(g.columns[i]) == column {
		return i // no gap comes before it
	}
	if uint(column) < MaxColumns {
		if offset, found := slices.BinarySearch(g.columns[first:end], uint16(column)); found {
			return first + offset
		}
	}
	return end
}

// textAt returns the text of the cell that is stored at an index.
func (g *Grid) textAt(i int) string {
	end := g.ends[i]
	if end&blankBit != 0 {
		return ""
	}
	start := uint32(0)
	if i > 0 {
		start = g.ends[i-1]&^flagBits + 1
	}
	return g.text[start : end&^flagBits]
}

func (g *Grid) kindAt(i int) Kind {
	if g.kinds == nil {
		return Text
	}
	return g.kinds[i]
}

// Cell returns a cell. Of a merged range, only the first cell has the content.
func (g *Grid) Cell(row, column int) Cell {
	first, end := g.span(row)
	i := g.index(first, end, column)
	if i < first || i >= end {
		return Cell{}
	}

	text := g.textAt(i)
	if text == "" {
		return Cell{}
	}
	if !bare[text[0]] || !bare[text[len(text)-1]] {
		text = g.unwrap(text, g.ends[i]&quotedBit != 0)
	}
	return Cell{Text: text, Kind: g.kindAt(i)}
}

// Verbatim returns a cell of a workbook as a formula sees it, with the space around it.
func (g *Grid) Verbatim(row, column int) Cell {
	first, end := g.span(row)
	i := g.index(first, end, column)
	if i < first || i >= end {
		return Cell{}
	}
	return Cell{Text: g.textAt(i), Kind: g.kindAt(i)}
}

// Entries yields the column and the verbatim content of each cell in a row that has any.
// It takes no time over the gaps between them.
func (g *Grid) Entries(row int) iter.Seq2[int, Cell] {
	return func(yield func(int, Cell) bool) {
		first, end := g.span(row)
		for i := first; i < end; i++ {
			column := i - first
			if g.columns != nil {
				column = int(g.columns[i])
			}
			text := g.textAt(i)
			if text != "" && !yield(column, Cell{Text: text, Kind: g.kindAt(i)}) {
				return
			}
		}
	}
}

// UnsolvedCells yields, row by row, the cells of the kind Unsolved.
func (g *Grid) UnsolvedCells() iter.Seq[Position] {
	return func(yield func(Position) bool) {
		if !g.HasFormulas || !slices.Contains(g.kinds, Unsolved) {
			return
		}
		for row := range g.Height() {
			for column, cell := range g.Entries(row) {
				if cell.Kind == Unsolved && !yield(Position{Row: row, Column: column}) {
					return
				}
			}
		}
	}
}

// bare marks the bytes that can start and end a cell that needs no unwrapping.
var bare = func() (table [256]bool) {
	for b := range table {
		table[b] = visible(byte(b)) && b != '"' && b != '\''
	}
	return table
}()

// unwrap removes the space, the quotes and the guarding apostrophe around a cell's content.
func (g *Grid) unwrap(text string, quoted bool) string {
	text = trim(text)
	if quoted {
		text = trim(text[1 : len(text)-1])
		if strings.IndexByte(text, '"') >= 0 {
			text = strings.ReplaceAll(text, `""`, `"`)
		}
	}

	if g.Separator != 0 && strings.HasPrefix(text, "'") {
		return trim(textguard.Remove(text))
	}
	return text
}

func trim(text string) string {
	if text != "" && visible(text[0]) && visible(text[len(text)-1]) {
		return text
	}
	return strings.TrimFunc(text, isPadding)
}

func visible(b byte) bool { return ' ' < b && b < utf8.RuneSelf }

func isPadding(r rune) bool {
	const escape = 0x1b // it starts a colour code, which is removed as a whole from names
	return r <= ' ' && r != escape || unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b'
}

// Text returns the text of a cell.
func (g *Grid) Text(row, column int) string { return g.Cell(row, column).Text }

// Shown returns a cell as the user sees it: every cell of a merged range has the content.
func (g *Grid) Shown(row, column int) Cell {
	cell := g.Cell(row, column)
	if cell.Text == "" && g.merges != nil {
		for _, m := range g.merges[row] {
			if m.Left <= column && column <= m.Right {
				return g.Cell(m.Top, m.Left)
			}
		}
	}
	return cell
}
