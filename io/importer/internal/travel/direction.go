package travel

import (
	"slices"

	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/internal/roads"
)

// orient transposes a matrix whose own captions say that each column has the costs from a place,
// and reports whether it did. A corner such as "To/From" is too often written the wrong way round
// to go by, and gets a warning.
func (m *matrix) orient(costs [][]float64) (transposed bool) {
	if m.Saved() || m.Header == none || m.Shape.Label == none {
		return false
	}
	if above, beside := m.captions(); above.Is(header.From) && beside.Is(header.To) {
		roads.Transpose(costs)
		m.log.Remark(m.AtSheet(), "As the captions say, each column is read as the costs from that place.", "")
		return true
	}
	corner := header.Parse(m.Text(m.Header, m.Shape.Label))
	if len(corner) == 2 && corner[:1].Is(header.To) && corner[1:].Is(header.From) && !roads.Agree(costs) {
		m.log.Warn(m.At(m.Header, m.Shape.Label),
			"Each row is read as the costs from that place, though the corner names the destination first.",
			"If each column has the costs from a place, swap rows and columns (Paste Special, Transpose).")
	}
	return false
}

// captions returns the words that stand above the columns' names and beside the rows' names.
func (m *matrix) captions() (above, beside header.Heading) {
	caption := func(rows, columns layout.Lines) header.Heading {
		if b := m.Part(rows, columns); len(b.Rows) > 0 {
			return header.Parse(b.FirstText(b.Rows[0]))
		}
		return nil
	}
	rows, columns := paired(m.entries)
	slices.Sort(columns)
	above = caption(layout.Lines{m.Header - 1}, columns)
	beside = header.Parse(m.Text(m.Header, m.Shape.Label))
	if !beside.Is(header.To) {
		beside = caption(rows, layout.Lines{m.Shape.Label - 1})
	}
	return above, beside
}
