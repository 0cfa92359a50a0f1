package travel

import (
	"cmp"

	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
)

// measure tells what an option measures from a sample of it, before any option is read.
func (o option) measure() header.Measure {
	t := o.table
	if t.Saved() {
		return header.MeasureOf(value.UnitNamed(t.SavedUnit))
	}
	if len(t.Body) == 0 || t.Role == role.Matrix && t.Shape == nil {
		return header.AnyMeasure
	}

	columns, caption := layout.Lines{o.column}, t.HeaderText(o.column)
	stated := t.StatedUnit(o.column)
	if t.Role == role.Matrix {
		m := &matrix{Table: t}
		columns, caption = t.ColumnsOf(role.Cost), m.corner()
		bottom := t.Body[0]
		if wide := t.Body.Where(t.IsWide); len(wide) > 0 {
			bottom = wide.Last()
		}
		stated = m.statedUnit(t.Body[0], bottom)
	} else if stated == value.NoUnit {
		stated = value.UnitIn(t.Surroundings(max(t.Header, t.Body[0]-1), t.Body.Last()))
	}

	var survey value.Survey
	for _, row := range t.Body.First(layout.Glance) {
		for _, column := range columns[max(len(columns)-layout.Glance, 0):] {
			survey.Add(t.Cell(row, column), row, column)
		}
	}
	return cells.ScaleOf(cmp.Or(survey.Unit(), stated), caption, t.Title()).Measure
}

// theOnly returns the one visible option that has a measure, or false if there are none or several.
func theOnly(options []option, measure header.Measure) (option, bool) {
	return single(options, func(o option) bool { return !o.table.Hidden && !o.table.Saved() && o.measure() == measure })
}
