// Package grid holds the cells of one sheet or text file, whatever format they came in.
//
// A grid keeps one string and four bytes a cell, so that a matrix of 25 million cells costs
// little more memory than its file.
package grid

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Kind says how a cell was stored.
type Kind uint8

// The values of Kind.
const (
	Text     Kind = iota
	Number        // in Go's syntax, whatever the user's language
	Days          // a Number that is shown as a time
	Period        // a time as ISO 8601 writes it: PT01H30M00S
	Date          // written as 2006-01-02
	Unsolved      // a formula whose result was not stored
)

// A Cell is the content of one cell, without the space around it.
// Text shares memory with the whole grid: clone what is to be kept.
type Cell struct {
	Text string
	Kind Kind
}

// A Range is a rectangle of cells. Rows and columns count from 0, and both ends belong to it.
type Range struct {
	Top, Left, Bottom, Right int
}

// A Grid is a sheet. Cells outside it are empty.
type Grid struct {
	File, Sheet string
	// Separator is that of a text file, and 0 for a sheet of a workbook.
	Separator byte
	Hidden    bool
	// HiddenRows counts the rows with content that a filter or the user has hidden.
	HiddenRows int

	text   string
	ends   []uint32 // of each cell in text, with quotedBit; the next cell starts one byte later
	kinds  []Kind   // parallel to ends, or nil if all are Text
	rows   []uint32 // row r has the cells from rows[r] up to rows[r+1]
	merges map[int][]Range
}

const quotedBit = 1 << 31

// Height returns the number of rows.
func (g *Grid) Height() int { return max(len(g.rows)-1, 0) }

// Len returns the number of cells that the file gave for a row, empty ones included.
func (g *Grid) Len(row int) int {
	if row < 0 || row+1 >= len(g.rows) {
		return 0
	}
	return int(g.rows[row+1] - g.rows[row])
}

// Cell returns a cell. Of a merged range, only the first cell has the content.
func (g *Grid) Cell(row, column int) Cell {
	if uint(column) >= uint(g.Len(row)) {
		return Cell{}
	}
	i := int(g.rows[row]) + column
	end := g.ends[i]
	start := uint32(0)
	if i > 0 {
		start = g.ends[i-1]&^quotedBit + 1
	}
	text := g.text[start : end&^quotedBit]
	if text == "" {
		return Cell{}
	}
	if !bare[text[0]] || !bare[text[len(text)-1]] {
		text = g.unwrap(text, end&quotedBit != 0)
	}
	if g.kinds == nil {
		return Cell{Text: text}
	}
	return Cell{Text: text, Kind: g.kinds[i]}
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

	// An apostrophe is what keeps a spreadsheet from taking such text for a formula or a number.
	if g.Separator != 0 && len(text) > 1 && text[0] == '\'' && strings.IndexByte("=+-@'\t\r 0123456789", text[1]) >= 0 {
		return trim(text[1:])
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

// Letter names a column as a spreadsheet does: 0 is "A" and 26 is "AA".
func Letter(column int) string {
	last := string(rune('A' + column%26))
	if column < 26 {
		return last
	}
	return Letter(column/26-1) + last
}

// Ref names a cell as a spreadsheet does: row 6, column 1 is "B7".
func Ref(row, column int) string { return Letter(column) + strconv.Itoa(row+1) }

// String returns the range as a spreadsheet writes it: "A1:C7", or "A1" for one cell.
func (r Range) String() string {
	if r.Top == r.Bottom && r.Left == r.Right {
		return Ref(r.Top, r.Left)
	}
	return Ref(r.Top, r.Left) + ":" + Ref(r.Bottom, r.Right)
}
