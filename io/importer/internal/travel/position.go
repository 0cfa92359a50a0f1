package travel

import (
	"fmt"
	"slices"
	"strconv"

	"rounds/internal/names"
	"rounds/io/importer/internal/layout"
)

// entriesByPosition returns the places of a square whose ith row belongs to its ith column.
func (m *matrix) entriesByPosition() []entry {
	s := m.Shape
	rows, columns := s.Rows, s.Columns
	if s.Unlabelled() && !s.Evident {
		rows, columns = m.withLostDiagonal()
	}
	useHeader := s.Label == none || m.headerHasBetterNames()
	entries := make([]entry, len(rows))
	for i, row := range rows {
		e := entry{row: row, column: columns[i]}
		switch {
		case s.Atlas:
			e.name = names.Clean(m.Text(row, e.column))
		case s.Unlabelled():
			e.name = strconv.Itoa(i + 1)
		case useHeader:
			e.name = names.Clean(m.Text(s.Header, e.column-s.Shift))
		default:
			e.name = names.Clean(m.Text(row, s.Label))
		}
		entries[i] = e
	}

	if len(entries) > len(s.Rows) {
		m.log.Warn(m.AtExtent(),
			fmt.Sprintf("The triangle has no zeros, so it is read as %d places without their diagonal.", len(entries)),
			"If that is wrong, put the places' names above the columns and beside the rows.")
		return entries
	}
	m.noteAssumptions()
	oddHeader := m.oddNumbers(layout.Lines{s.Header}, s.Columns)
	oddLabels := s.Header == none && m.oddNumbers(s.Rows, layout.Lines{s.Label})
	s.Doubtful = m.ChosenNames() == none && (oddHeader || oddLabels)
	return entries
}

// withLostDiagonal returns the rows and columns of a bare square. If that is a triangle, they get
// back the place that was lost when its empty diagonal was left out.
func (m *matrix) withLostDiagonal() (rows, columns layout.Lines) {
	s, gap := m.Shape, layout.Lines{none}
	lower := m.CountRow(s.Rows[0], s.Columns).Filled() == 1
	upper := m.CountRow(s.Rows.Last(), s.Columns).Filled() == 1
	switch {
	case lower == upper:
		return s.Rows, s.Columns
	case lower:
		return slices.Concat(gap, s.Rows), slices.Concat(s.Columns, gap)
	}
	return slices.Concat(s.Rows, gap), slices.Concat(gap, s.Columns)
}

// headerHasBetterNames reports whether a square has names above it and only numbers beside it.
// R makes a header of the same numbers with an X in front, which is no better.
func (m *matrix) headerHasBetterNames() bool {
	s := m.Shape
	return m.ChosenNames() == none &&
		m.CountRow(s.Header, s.Columns).MostlyWords() && !m.CountColumn(s.Rows, s.Label).MostlyWords() &&
		m.Text(s.Header, s.Columns[0]-s.Shift) != "X"+m.Text(s.Rows[0], s.Label)
}

// noteAssumptions says what had to be assumed of a square whose names do not confirm its layout.
func (m *matrix) noteAssumptions() {
	const remedy = "Check that no row or column is missing. Names above the columns and beside the rows settle it."
	s := m.Shape
	switch corner := m.At(s.Rows[0], s.Columns[0]); {
	case !s.Evident:
		m.log.Warn(corner, "The diagonal has no zeros, and is read as repeat costs.", remedy)
	case s.Header != none && s.Label != none:
		m.log.Remark(m.At(s.Header, s.Columns[0]),
			"The rows and the columns are labelled differently, so they are taken to be in the same order.", "")
	case len(s.Rows) > 3 && (m.OneEdgeCounts(s) || m.BothEdgesCount(s)):
		m.log.Warn(corner, "The first row or column counts up from here, but is read as costs.", remedy)
	}
}

// oddNumbers reports whether labels are numbers that do not simply count the places.
func (m *matrix) oddNumbers(rows, columns layout.Lines) bool {
	labels := m.Count(rows, columns)
	return labels.Numbers > labels.Words && !m.Consecutive(rows, columns)
}
