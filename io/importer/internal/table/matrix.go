package table

import (
	"cmp"
	"slices"

	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/role"
)

// shapeMatrix settles the shape of a table that is to be a matrix.
func (t *Table) shapeMatrix() {
	b, shape := t.Block, t.Shape
	kept := t.Columns.Where(func(column int) bool { return !t.LeftOut(column) })
	if 0 < len(kept) && len(kept) < len(t.Columns) {
		b.Columns = kept
		shape = nil // it was found with all columns
	}

	shape = cmp.Or(t.dictatedShape(b), shape)
	if shape == nil {
		shape = cmp.Or(b.FindLabelledMatrix(), b.FindSquare())
	}
	if shape == nil || !shape.ByLabel && !shape.Evident && shape.Label != none && shape.Header != none {
		// Reading it by its labels is the way to say what is wrong with it.
		shape = nil
		if b.CountColumn(b.Rows, b.Columns[0]).MostlyWords() {
			shape = t.shapeWithLabel(b, b.Columns[0])
		}
	}
	t.Shape = shape
	if shape != nil {
		t.takeShape(b.Columns)
	}
}

// dictatedShape returns the shape that the saved format or the user's correction gives, or nil.
func (t *Table) dictatedShape(b layout.Block) *layout.Shape {
	if label := t.ChosenNames(); label != none || t.Saved() {
		return t.shapeWithLabel(b, max(label, b.Columns[0]))
	}
	if t.Correction.Columns[b.Columns[0]] != role.Cost {
		return nil
	}
	rows := b.Rows.First(len(b.Columns) + layout.Glance).Where(b.IsWide)
	if len(rows) != len(b.Columns) {
		return nil
	}
	return &layout.Shape{Header: none, Label: none, Rows: rows, Columns: b.Columns, Evident: true}
}

// shapeWithLabel returns the best shape that takes the places' names from a column, or nil.
func (t *Table) shapeWithLabel(b layout.Block, label int) *layout.Shape {
	if !t.Saved() {
		if s := b.FindLabelledMatrix(); s != nil {
			s.Doubtful = false
			return s
		}
		if s := b.FindSquare(); s != nil && s.Evident && !slices.Contains(s.Columns, label) {
			s.Label = label
			return s
		}
	}
	if header := b.Rows.Find(b.IsWide); header != none {
		return &layout.Shape{Header: header, Label: label, ByLabel: true}
	}
	return nil
}

// takeShape gives the table the header and body of its shape, and some columns their roles in it.
func (t *Table) takeShape(columns layout.Lines) {
	s := t.Shape
	t.Header = s.Header
	t.Body = s.Rows
	if s.ByLabel {
		t.Body = t.Rows[slices.Index(t.Rows, s.Header)+1:]
	}
	for _, column := range columns {
		if column == s.Label {
			t.Roles[column] = role.Name
		} else if s.ByLabel || slices.Contains(s.Columns, column) {
			t.Roles[column] = role.Cost
		}
	}
}
