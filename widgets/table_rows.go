package widgets

import (
	"bytes"
	"cmp"
	"math"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	"golang.org/x/text/search"
)

// A rowOrder is the rows of a table as sorted and filtered.
type rowOrder struct {
	// column is None for the data's own order.
	column     int
	descending bool
	filter     string

	rows []int
	// position is each row's index in rows, or None.
	position []int
}

// arrange filters and sorts the rows again. The row to keep, if any, passes any filter.
func (o *rowOrder) arrange(data TableData, keep int) {
	o.rows = o.rows[:0]
	passes := matcher(data, o.filter)
	for row := range data.Rows {
		if row == keep || passes(row) {
			o.rows = append(o.rows, row)
		}
	}
	if o.column != None {
		o.sort(data)
	}

	o.position = slices.Repeat([]int{None}, data.Rows)
	for position, row := range o.rows {
		o.position[row] = position
	}
}

// matcher returns a test for whether a row's header or one of its text cells contains the filter.
func matcher(data TableData, filter string) func(row int) bool {
	wanted := bytes.TrimSpace([]byte(filter))
	if len(wanted) == 0 {
		return func(int) bool { return true }
	}
	var sources []func(row int) string
	if data.RowHeader != nil {
		sources = append(sources, data.RowHeader)
	}
	for column, c := range data.Columns {
		if c.Kind == TextColumn {
			sources = append(sources, func(row int) string { return data.Cell(row, column).Text })
		}
	}
	pattern := search.New(language.Und, search.Loose).Compile(wanted)
	return func(row int) bool {
		return slices.ContainsFunc(sources, func(text func(int) string) bool {
			start, _ := pattern.IndexString(text(row))
			return start >= 0
		})
	}
}

// sort puts "Site 2" before "Site 10", ticked boxes first, and blanks last in either direction.
func (o *rowOrder) sort(data TableData) {
	type key struct {
		blank  bool
		number float64
		text   []byte
	}
	keys := make([]key, data.Rows)
	collator := collate.New(language.Und, collate.Loose, collate.Numeric)
	var buffer collate.Buffer
	for _, row := range o.rows {
		cell := data.Cell(row, o.column)
		switch data.Columns[o.column].Kind {
		case TextColumn:
			keys[row] = key{blank: cell.Text == "", text: collator.KeyFromString(&buffer, cell.Text)}
		case NumberColumn:
			keys[row] = key{blank: math.IsNaN(cell.Value), number: cell.Value}
		case CheckColumn:
			if !cell.Checked {
				keys[row].number = 1
			}
		}
	}

	slices.SortStableFunc(o.rows, func(i, j int) int {
		a, b := keys[i], keys[j]
		switch {
		case a.blank && !b.blank:
			return 1
		case b.blank && !a.blank:
			return -1
		case o.descending:
			a, b = b, a
		}
		return cmp.Or(cmp.Compare(a.number, b.number), bytes.Compare(a.text, b.text))
	})
}

// A selection is a set of shown rows, with a cursor in one of them.
type selection struct {
	rows map[int]bool
	// row is None only if no row is selected. anchor is where a range starts.
	row, column, anchor int
}

func newSelection(column int) selection {
	return selection{rows: map[int]bool{}, row: None, column: column, anchor: None}
}

// only selects one row and no other.
func (s *selection) only(row int) {
	s.rows = map[int]bool{row: true}
	s.row = row
	s.anchor = row
}

// extendTo selects the rows from the anchor to this one.
func (s *selection) extendTo(row int, order *rowOrder) {
	if s.anchor == None {
		s.anchor = row
	}
	from, to := order.position[s.anchor], order.position[row]
	s.row = row
	s.rows = map[int]bool{}
	for _, between := range order.rows[min(from, to) : max(from, to)+1] {
		s.rows[between] = true
	}
}

func (s *selection) toggle(row int, order *rowOrder) {
	s.rows[row] = !s.rows[row]
	if s.rows[row] {
		s.row = row
		s.anchor = row
	}
	s.keepShown(order)
}

// keepShown drops the rows that are not shown, and moves cursor and anchor to one that is left.
func (s *selection) keepShown(order *rowOrder) {
	left := s.inOrder(order)
	s.rows = map[int]bool{}
	for _, row := range left {
		s.rows[row] = true
	}
	if !s.rows[s.row] {
		s.row = None
		if len(left) > 0 {
			s.row = left[0]
		}
	}
	if !s.rows[s.anchor] {
		s.anchor = s.row
	}
}

func (s *selection) inOrder(order *rowOrder) []int {
	var rows []int
	for _, row := range order.rows {
		if s.rows[row] {
			rows = append(rows, row)
		}
	}
	return rows
}
