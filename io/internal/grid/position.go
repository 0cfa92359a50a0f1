package grid

import (
	"cmp"
	"strconv"
)

// A Position is the place of a cell. Rows and columns count from 0.
type Position struct {
	Row, Column int
}

// Compare orders positions row by row, from left to right.
func (p Position) Compare(q Position) int {
	if p.Row != q.Row {
		return cmp.Compare(p.Row, q.Row)
	}
	return cmp.Compare(p.Column, q.Column)
}

// String returns the position as a spreadsheet writes it.
func (p Position) String() string { return Ref(p.Row, p.Column) }

// A Range is a rectangle of cells. Rows and columns count from 0, and both ends belong to it.
type Range struct {
	Top, Left, Bottom, Right int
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
