package table

import (
	"rounds/internal/when"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
)

// findRules returns the roles of those columns that give hours, days or intervals. Their headers
// only suggest that, and their cells must bear it out.
func (t *Table) findRules(holder role.Table, columns layout.Lines) map[int]role.Column {
	rules := map[int]role.Column{}
	if t.Saved() || t.Header == none {
		return rules
	}
	columns = columns.First(layout.MostColumns)
	t.findWeekdays(holder, columns, rules)
	for _, column := range columns {
		if _, taken := rules[column]; taken || t.FirstFilled(column) == none {
			continue
		}
		for _, find := range []func(role.Table, int) role.Column{t.hoursRole, t.intervalRole, t.daysRole} {
			if r := find(holder, column); r != role.Ignored {
				rules[column] = r
				break
			}
		}
	}
	t.keepOneSetOfHours(holder, columns, rules)
	return rules
}

// Texts returns a sample of the cells of a column that have content.
func (t *Table) Texts(column int) []string {
	var texts []string
	for _, row := range t.filledRows(column) {
		texts = append(texts, t.Text(row, column))
	}
	return texts
}

// filledRows returns a sample of the rows that say something in a column, as "-" does not.
func (t *Table) filledRows(column int) layout.Lines {
	var rows layout.Lines
	for _, row := range t.Body {
		if len(rows) == 2*layout.Glance {
			break
		}
		if t.Text(row, column) != "" && t.Value(row, column).Class != value.Missing {
			rows = append(rows, row)
		}
	}
	return rows
}

// mostFilled reports whether a column has content, and at least half of that passes a test.
func (t *Table) mostFilled(column int, test func(row, column int) bool) bool {
	rows := t.filledRows(column)
	passed := rows.Where(func(row int) bool { return test(row, column) })
	return len(rows) > 0 && 2*len(passed) >= len(rows)
}

func (t *Table) isNumber(row, column int) bool { return t.Value(row, column).Class == value.Number }

func (t *Table) isPriority(row, column int) bool {
	_, isAnswer := value.YesOrNo(t.Cell(row, column))
	return isAnswer || header.PriorityLevel(t.Text(row, column)) > 0
}

// scheduleTest returns a test of whether a cell of a column has days or a frequency in words.
func (t *Table) scheduleTest(column int) func(row, column int) bool {
	if t.Content(column).Words == 0 {
		return func(int, int) bool { return false }
	}
	reader := when.ReaderFor(t.Texts(column))
	return func(row, column int) bool {
		_, err := reader.Schedule(t.Text(row, column))
		return err == nil && t.Value(row, column).Class == value.Words && !t.isAnswer(row, column)
	}
}

// freeRole returns the first of some roles that none of some columns has, or else a spare one.
func (t *Table) freeRole(roles []role.Column, columns layout.Lines) role.Column {
	for _, r := range roles {
		if !columns.Any(func(column int) bool { return t.Roles[column] == r }) {
			return r
		}
	}
	return t.spareRole()
}
