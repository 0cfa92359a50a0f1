// Package table is the third stage of an import: it says what each block of cells is.
//
// The result is a [Table], which has a role, a header and a role for each column. A list whose
// headers say little can be known only by the places that it names, so the stage that builds the
// book comes back here once it has those.
package table

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"rounds/internal/names"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/grid"
	"rounds/io/internal/value"
)

const none = layout.None

// A Table is a block with a role.
type Table struct {
	layout.Block
	// ID is a name for people, and the key of the user's correction.
	ID         string
	Correction Correction
	// Format is the version of the saved format that the table is in, and 0 for the user's own.
	Format int
	// SavedUnit is the unit of saved costs, which their cells do not name.
	SavedUnit string

	Role role.Table
	// Header is the row that names the columns, or layout.None. Body is the rows below it.
	Header int
	Body   layout.Lines
	// UnitRow is a row of units just below the header, or layout.None.
	UnitRow int
	// Roles goes by column.
	Roles map[int]role.Column
	// Shape is that of a matrix, or nil if it has none.
	Shape *layout.Shape
	// Summary says what was read from the table.
	Summary string
	// Excused holds the columns that are not planned with for a reason that the user has been given.
	Excused map[int]bool
	// Printed holds the columns that drivers see as they are, since their rule does not say it all.
	Printed map[int]bool
	// Weekdays has the day, from 1 for Monday, of each column that is about one.
	Weekdays map[int]int
	// PassedOver says that the table is unused for a reason that the user has been given.
	PassedOver bool

	// knownHeader is FindHeader, worked out once for the table and its trials.
	knownHeader func() layout.Header
	// skipped holds the rows of Body that reading has left out, such as totals and examples.
	skipped map[int]bool
}

// A Correction is what the user says that a table and its columns are.
type Correction struct {
	Role    role.Table
	Columns map[int]role.Column
}

// A Set is the tables of all sources.
type Set struct {
	Tables []*Table
	// Corrections goes by Table.ID.
	Corrections map[string]Correction
}

// AddSheet cuts one of the user's sheets into tables, and gives each a role.
func (s *Set) AddSheet(g *grid.Grid) {
	blocks := layout.Cut(g)
	for _, b := range blocks {
		s.add(b, len(blocks) > 1).recognise(role.Any)
	}
}

// AddSaved adds a sheet of a saved workbook, whose role is known.
func (s *Set) AddSaved(b layout.Block, known role.Table, format int) *Table {
	t := s.add(b, false)
	t.Format = format
	t.recognise(known)
	return t
}

func (s *Set) add(b layout.Block, oneOfSeveral bool) *Table {
	id := s.newID(b, oneOfSeveral)
	t := newTable(b, id, s.correctionOf(id), sync.OnceValue(b.FindHeader))
	s.Tables = append(s.Tables, t)
	return t
}

// correctionOf also knows a table that has grown or shrunk since it was corrected, by its first cell.
func (s *Set) correctionOf(id string) Correction {
	if correction, ok := s.Corrections[id]; ok {
		return correction
	}
	for _, other := range slices.Sorted(maps.Keys(s.Corrections)) {
		if SameTable(id, other) {
			return s.Corrections[other]
		}
	}
	return Correction{}
}

var lastCell = regexp.MustCompile(`(, [A-Z]+[0-9]+):[A-Z]+[0-9]+`)

// SameTable reports whether two IDs, or names that begin with one, differ at most in the table's last cell.
func SameTable(a, b string) bool {
	return lastCell.ReplaceAllString(a, "$1") == lastCell.ReplaceAllString(b, "$1")
}

func newTable(b layout.Block, id string, correction Correction, knownHeader func() layout.Header) *Table {
	return &Table{
		Block: b, ID: id, Correction: correction, knownHeader: knownHeader,
		Header: none, UnitRow: none, Body: b.Rows,
		Roles: map[int]role.Column{}, Excused: map[int]bool{}, skipped: map[int]bool{},
		Printed: map[int]bool{}, Weekdays: map[int]int{},
	}
}

func (s *Set) newID(b layout.Block, oneOfSeveral bool) string {
	base := b.File
	if b.Sheet != "" {
		base += ", " + b.Sheet
	}
	if oneOfSeveral {
		base += ", " + b.Extent().String()
	}
	id := base
	for n := 2; slices.ContainsFunc(s.Tables, func(t *Table) bool { return t.ID == id }); n++ {
		id = fmt.Sprintf("%s (%d)", base, n)
	}
	return id
}

// Saved reports whether Rounds wrote the table, so that nothing in it needs guessing.
func (t *Table) Saved() bool { return t.Format > 0 }

// Unrecognised reports whether the table is unused only because nothing has spoken for a role.
func (t *Table) Unrecognised() bool {
	return t.Role == role.Unused && t.Correction.Role != role.Unused && !t.PassedOver
}

// PassOver leaves the table unused. The summary says why.
func (t *Table) PassOver(summary string) {
	t.Role = role.Unused
	t.Summary = summary
	t.PassedOver = true
	clear(t.Roles)
}

// guessed reports whether the table's role is only what its content speaks for.
func (t *Table) guessed() bool { return !t.Saved() && t.Correction.Role == role.Any }

// HasCoordinates reports whether the table has columns that give a position.
func (t *Table) HasCoordinates() bool {
	return t.Has(role.Position) || t.Has(role.Latitude) && t.Has(role.Longitude) || t.Has(role.X) && t.Has(role.Y)
}

// Distinct returns how many different texts a column has in some rows, an empty cell not counted.
func (t *Table) Distinct(rows layout.Lines, column int) int {
	seen := map[string]bool{}
	for _, row := range rows {
		seen[names.Key(t.Text(row, column))] = true
	}
	delete(seen, "")
	return len(seen)
}

// HeaderText returns a column's header, which a header of two rows may have in the upper one.
func (t *Table) HeaderText(column int) string {
	if t.Header == none {
		return ""
	}
	text := t.Shown(t.Header, column).Text
	if text == "" && t.Role != role.Matrix && t.IsWide(t.Header-1) {
		text = t.Text(t.Header-1, column)
	}
	return names.Clean(text)
}

// ColumnLabel returns a column's header in quotes or, without one, its letter.
func (t *Table) ColumnLabel(column int) string {
	if text := t.HeaderText(column); text != "" {
		return report.Quote(text)
	}
	return grid.Letter(column)
}

// ColumnName refers to a column in a message.
func (t *Table) ColumnName(column int) string { return "column " + t.ColumnLabel(column) }

// AtTop locates the top of a column.
func (t *Table) AtTop(column int) report.Location { return t.At(max(t.Header, t.Rows[0]), column) }

// Column returns the first column with a role, or layout.None.
func (t *Table) Column(r role.Column) int {
	return t.Columns.Find(func(column int) bool { return t.Roles[column] == r })
}

// ColumnsOf returns all columns with a role.
func (t *Table) ColumnsOf(r role.Column) layout.Lines {
	return t.Columns.Where(func(column int) bool { return t.Roles[column] == r })
}

// Has reports whether some column has a role.
func (t *Table) Has(r role.Column) bool { return t.Column(r) != none }

// Content tallies a sample of a column's body.
func (t *Table) Content(column int) layout.Tally { return t.CountColumn(t.Body, column) }

// HoldsNumbers reports whether a column has numbers, and not mostly words.
func (t *Table) HoldsNumbers(column int) bool {
	content := t.Content(column)
	return content.Numbers > 0 && !content.MostlyWords()
}

// mostRows reports whether most of a sample of the body passes a test.
func (t *Table) mostRows(test func(row int) bool) bool {
	rows := t.Body.First(layout.Sampled)
	return 2*len(rows.Where(test)) > len(rows)
}

// StatedUnit returns the unit that a column's header, or the row below that, names.
func (t *Table) StatedUnit(column int) value.Unit {
	return cmp.Or(value.UnitNamed(t.Text(t.UnitRow, column)), value.UnitIn(t.HeaderText(column)))
}

// TimeUnit is StatedUnit for a column of times or durations.
func (t *Table) TimeUnit(column int) value.Unit {
	return cmp.Or(header.UnitOfTime("("+t.Text(t.UnitRow, column)+")"), header.UnitOfTime(t.HeaderText(column)))
}

// FirstFilled returns the first row of the body with content in a column, or layout.None.
func (t *Table) FirstFilled(column int) int {
	return t.Body.Find(func(row int) bool { return t.Text(row, column) != "" })
}

// Surroundings returns the titles and notes above and below some rows of the table.
func (t *Table) Surroundings(top, bottom int) string {
	var texts []string
	lastRows := t.Rows[max(len(t.Rows)-layout.Glance, 0):]
	for _, row := range slices.Concat(t.Rows.First(layout.Glance), lastRows) {
		for _, column := range t.Columns.First(layout.Sampled) {
			if text := t.Text(row, column); text != "" && (row < top || row > bottom) {
				texts = append(texts, text)
			}
		}
	}
	return strings.Join(texts, " ")
}
