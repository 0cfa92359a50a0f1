package cells

import (
	"fmt"

	"rounds/internal/english"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/internal/grid"
	"rounds/io/internal/value"
)

// A Reader settles how each group of cells is to be read.
type Reader struct {
	Log *report.Log
	// Decimal is the mark that the user chose, "." or ",", or else empty.
	Decimal string
}

// Column returns the reader of some rows of one column.
func (r Reader) Column(t *table.Table, rows layout.Lines, column int) *Numbers {
	return r.Group(t, survey(t, rows, column), t.StatedUnit(column))
}

func survey(t *table.Table, rows layout.Lines, column int) *value.Survey {
	var s value.Survey
	for _, row := range rows {
		s.Add(t.Shown(row, column), row, column)
	}
	return &s
}

// Group returns the reader of the cells that were surveyed, given the unit that their heading states.
func (r Reader) Group(t *table.Table, s *value.Survey, stated value.Unit) *Numbers {
	c := value.Convention{Decimal: r.decimalMark(t, s), Unit: s.Unit()}
	_, related := c.Unit.Convert(1, stated)
	switch bare := s.Bare(); {
	case c.Unit == value.NoUnit || related && bare > 0:
		c.Unit = stated
	case bare > 0 && c.Unit.Scaled():
		message := fmt.Sprintf("Some numbers have a unit, but %s %s none and %s read as %v.",
			english.Count(bare), report.Plural(bare, "has", "have"), report.Plural(bare, "is", "are"), c.Unit)
		r.Log.Warn(t.AtSheet(), message, "Write them all the same way.")
	}
	return &Numbers{Convention: c, log: r.Log, table: t}
}

// Plain returns a reader that assumes nothing about its cells.
func (r Reader) Plain(t *table.Table) *Numbers { return &Numbers{log: r.Log, table: t} }

// decimalMark returns the mark to assume in cells such as "1,234". It goes by the cells around
// them, and asks where those do not tell.
func (r Reader) decimalMark(t *table.Table, s *value.Survey) byte {
	switch {
	case s.Doubt.Text == "":
		return '.'
	case s.Decimal() != 0:
		return s.Decimal()
	case r.Decimal == "." || r.Decimal == ",":
		return r.Decimal[0]
	}
	if mark := surveyTable(t).Decimal(); mark != 0 {
		return mark
	}

	where := t.At(s.Doubt.Row, s.Doubt.Column)
	quoted := report.Quote(s.Doubt.Text)
	readWith := func(mark byte) string {
		return fmt.Sprintf("%.10g", value.Convention{Decimal: mark}.Read(grid.Cell{Text: s.Doubt.Text}).Number)
	}
	switch {
	case t.Separator != ',': // where commas separate the cells, they are seldom the decimal mark
		r.Log.Ask(report.Question{
			Topic:   report.WhichDecimal,
			Where:   where,
			Message: quoted + " can be read in two ways, and no other number tells which. What is the decimal mark?",
			Options: []string{".", ","},
			Labels:  []string{"Point: it means " + readWith('.'), "Comma: it means " + readWith(',')},
		})
	case !s.AllHaveThreeDecimals():
		r.Log.Remark(where,
			fmt.Sprintf("Numbers such as %s are read as %s, with a point as the decimal mark.", quoted, readWith('.')),
			"If that is wrong, choose the comma as the decimal mark.")
	}
	return '.'
}

// surveyTable surveys a sample of the columns that may hold numbers.
func surveyTable(t *table.Table) *value.Survey {
	var s value.Survey
	for _, column := range t.Columns.First(layout.Sampled) {
		switch t.Roles[column] {
		case role.Name, role.Detail, role.From, role.To:
			continue
		}
		if held := t.Roles[column]; held.GivesHours() || held == role.Days { // "8.30" and "1,3" have no decimals
			continue
		}
		for _, row := range t.Body.First(layout.Sampled) {
			s.Add(t.Cell(row, column), row, column)
		}
	}
	return &s
}
