package travel

import (
	"fmt"
	"slices"

	"rounds/internal/names"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/internal/value"
)

// An alignment pairs the rows of a labelled matrix with its columns.
type alignment struct {
	*matrix
	// candidates has an entry for every row that may be a place, and columns every column that may.
	candidates []entry
	columns    layout.Lines
	taken      map[int]bool // by column
}

// entriesByLabel returns the places of a labelled matrix in the order of its rows, and the columns
// that hold something else about them.
func (m *matrix) entriesByLabel() (entries []entry, aboutSites layout.Lines) {
	a := &alignment{matrix: m, taken: map[int]bool{}}
	a.columns = m.Columns.Where(func(column int) bool { return column != m.Shape.Label && !m.LeftOut(column) })
	for _, row := range m.Body {
		name := names.Clean(m.Text(row, m.Shape.Label))
		a.candidates = append(a.candidates, entry{name: name, row: row, column: none})
	}

	a.pairEqual()
	if square := a.findShiftedSquare(); square != nil {
		m.Shape = square
		return m.entriesByPosition(), nil
	}
	if !m.Saved() {
		a.unpairTotals()
		a.pairSimilar()
		a.completeStaircase()
		a.completeTriangle()
	}
	aboutSites = a.spareColumns()
	a.reportSpareRows()
	return a.placed(), aboutSites
}

// noColumnNeeded is the column of a place in a triangle that rightly has none.
const noColumnNeeded = -2

// placed returns the candidates that have turned out to be places.
func (a *alignment) placed() []entry {
	var entries []entry
	for _, e := range a.candidates {
		if e.column != none {
			e.column = max(e.column, none)
			entries = append(entries, e)
		}
	}
	return entries
}

func (a *alignment) pair(i, column int) {
	a.candidates[i].column = column
	a.taken[column] = true
}

func hasColumn(e entry) bool { return e.column != none }

// paired returns the rows that have a column, and those columns.
func paired(entries []entry) (rows, columns layout.Lines) {
	for _, e := range entries {
		if e.row >= 0 && e.column >= 0 {
			rows = append(rows, e.row)
			columns = append(columns, e.column)
		}
	}
	return rows, columns
}

// pairEqual pairs each row with the column of the same name.
func (a *alignment) pairEqual() {
	var byName names.Index
	// Backwards, so that a column of "X" coordinates before the costs yields to a place called X.
	for _, column := range slices.Backward(a.columns) {
		if label := a.label(column); label != "" {
			byName.Add(label, column)
		}
	}
	for _, find := range []func(string) (int, bool){byName.Exact, byName.Find} {
		for i, e := range a.candidates {
			if hasColumn(e) {
				continue
			}
			column, ok := find(e.name)
			if !ok || a.taken[column] {
				continue
			}
			// A second header may start with a name too, but it goes on with words.
			if a.Value(e.row, column).Class != value.Words || a.HasNumber(e.row, a.columns) {
				a.pair(i, column)
			}
		}
	}
}

func isTotal(label string) bool { return header.Parse(label).Is(header.Totals) }

// unpairTotals frees a row and a column of totals. A place of that name is known by its diagonal.
func (a *alignment) unpairTotals() {
	for i, e := range a.candidates {
		if i == 0 || !hasColumn(e) || !isTotal(e.name) {
			continue
		}
		if a.Text(e.row, e.column) == "" || !a.onDiagonal(e.row, e.column) {
			a.candidates[i].column = none
			delete(a.taken, e.column)
		}
	}
}

// findShiftedSquare notices rows numbered from 0 beside columns numbered from 1, or the reverse:
// nearly all labels match, but the zeros are not where they meet.
func (a *alignment) findShiftedSquare() *layout.Shape {
	rows, columns := paired(a.candidates)
	if a.Saved() || len(rows) == 0 || len(rows) == len(a.candidates) {
		return nil
	}
	if !a.CountsUp(rows, layout.Lines{a.Shape.Label}) || a.DiagonalIsLow(rows, columns) {
		return nil
	}
	if square := a.FindSquare(); square != nil && square.Evident {
		return square
	}
	return nil
}

// pairSimilar pairs what is left where the names are nearly the same, or where position and
// diagonal both say so.
func (a *alignment) pairSimilar() {
	var free names.Index
	for _, column := range a.columns {
		if label := a.label(column); !a.taken[column] && label != "" && !isTotal(label) {
			free.Add(label, column)
		}
	}
	notes := a.log.Series()
	searches := 0
	for i, e := range a.candidates {
		if hasColumn(e) {
			continue
		}
		column := a.expectedColumn(i)
		meetsItself := func(column int) bool { return a.HasNumber(e.row, a.columns) && a.onDiagonal(e.row, column) }
		if _, named := free.Exact(a.label(column)); !named || !meetsItself(column) {
			searches++
			if searches > layout.Sampled {
				continue // so many are not slips, and each search takes long
			}
			nearest, ok := free.Exact(free.Nearest(e.name))
			if !ok || a.taken[nearest] || nearest != column && !meetsItself(nearest) {
				continue
			}
			column = nearest
		}

		a.pair(i, column)
		if e.name == "" {
			a.candidates[i].name = a.label(column)
		}
		message := fmt.Sprintf("The row %s and the column %s are taken to be the same place.",
			report.Quote(e.name), report.Quote(a.label(column)))
		notes.Note(report.Warning, a.At(e.row, a.Shape.Label), message, "Give both the same name.")
	}
}

// onDiagonal reports whether a cell is like those where a place meets itself.
func (a *alignment) onDiagonal(row, column int) bool {
	i := slices.IndexFunc(a.candidates, hasColumn)
	if i == none {
		return false
	}
	known := a.Value(a.candidates[i].row, a.candidates[i].column)
	v := a.Value(row, column)
	return v.Class == known.Class && v.Number == known.Number
}

// expectedColumn returns the free column that the ith row would have if the rows around it are in
// the order of the columns, or none.
func (a *alignment) expectedColumn(i int) int {
	near := i - 1
	if near < 0 || !hasColumn(a.candidates[near]) {
		ahead := slices.IndexFunc(a.candidates[i:], hasColumn)
		if ahead == none {
			return none
		}
		near = i + ahead
	}
	j := slices.Index(a.columns, a.candidates[near].column) + i - near
	if j < 0 || j >= len(a.columns) || a.taken[a.columns[j]] {
		return none
	}
	return a.columns[j]
}
