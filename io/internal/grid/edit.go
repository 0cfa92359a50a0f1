package grid

import "slices"

// An Edit gives a cell new content.
type Edit struct {
	Position
	Cell
}

// Apply changes cells of a workbook's sheet. It sorts the edits, of which only one counts for each
// cell, and copies the whole grid unless there are none.
func (g *Grid) Apply(edits []Edit) error {
	if len(edits) == 0 {
		return nil
	}
	slices.SortFunc(edits, func(a, b Edit) int { return a.Compare(b.Position) })
	edits = slices.CompactFunc(edits, func(a, b Edit) bool { return a.Position == b.Position })

	var b Builder
	b.Reserve(len(g.ends))
	var text []byte
	var err error
	set := func(e Edit) {
		if err == nil {
			text = append(text[:0], e.Text...)
			err = b.Set(e.Row, e.Column, text, e.Kind)
		}
	}

	for row := range g.Height() {
		for column, cell := range g.Entries(row) {
			old := Edit{Position: Position{Row: row, Column: column}, Cell: cell}
			replaced := false
			for len(edits) > 0 && edits[0].Compare(old.Position) <= 0 {
				replaced = edits[0].Position == old.Position
				set(edits[0])
				edits = edits[1:]
			}
			if !replaced {
				set(old)
			}
		}
	}
	for _, edit := range edits {
		set(edit)
	}
	if err != nil {
		return err
	}

	g.storage = b.Grid().storage
	return nil
}

// ClearCovered empties the cells that merged ranges hide, which a file may still have values for.
func (g *Grid) ClearCovered() error {
	var edits []Edit
	for row, merges := range g.merges {
		for column := range g.Entries(row) {
			hides := func(m Range) bool {
				return m.Left <= column && column <= m.Right && (row != m.Top || column != m.Left)
			}
			if slices.ContainsFunc(merges, hides) {
				edits = append(edits, Edit{Position: Position{Row: row, Column: column}})
			}
		}
	}
	return g.Apply(edits)
}
