package widgets

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rounds/internal/english"
)

func (t *Table) editable(row, column int) bool {
	return t.data.Columns[column].Editable && !t.data.Cell(row, column).ReadOnly
}

// targets returns the selected rows whose cell in the cursor's column can be changed.
func (t *Table) targets() []int {
	if !t.hasCursor() {
		return nil
	}
	readOnly := func(row int) bool { return !t.editable(row, t.selection.column) }
	return slices.DeleteFunc(t.selection.inOrder(&t.order), readOnly)
}

// takesText reports whether typing into the selection would change anything.
func (t *Table) takesText() bool {
	return t.OnEdited != nil && len(t.targets()) > 0 && t.data.Columns[t.selection.column].takesEntries()
}

// showOutcome shows why a change was refused, or clears the last reason if err is nil.
func (t *Table) showOutcome(err error) {
	t.notice = ""
	if err != nil {
		t.notice = err.Error()
	}
	t.Refresh()
}

func (t *Table) step(delta int) {
	if rows := t.targets(); len(rows) > 0 && t.OnStepped != nil {
		t.showOutcome(t.OnStepped(rows, t.selection.column, delta))
	}
}

// toggleCheck gives all selected boxes the opposite of the cursor's.
func (t *Table) toggleCheck() {
	row, column := t.selection.row, t.selection.column
	rows := t.targets()
	if len(rows) > 0 && t.data.Columns[column].Kind == CheckColumn && t.OnChecked != nil {
		t.showOutcome(t.OnChecked(rows, column, !t.data.Cell(row, column).Checked))
	}
}

// fillSelection enters the same text in all selected rows, and reports whether it was accepted.
func (t *Table) fillSelection(text string) bool {
	if !t.takesText() {
		return true
	}
	var edits []Edit
	for _, row := range t.targets() {
		edits = append(edits, Edit{Row: row, Column: t.selection.column, Text: strings.TrimSpace(text)})
	}
	err := t.OnEdited(edits)
	t.showOutcome(err)
	return err == nil
}

func (t *Table) entryText(row, column int) string {
	cell := t.data.Cell(row, column)
	if t.data.Columns[column].Kind == CheckColumn && cell.Checked {
		return "yes"
	}
	return cmp.Or(cell.Entry, cell.Text)
}

// clipboardText returns the selected cells of the cursor's column, in the form that spreadsheets
// paste. A read-only table gives whole rows, since nothing could be pasted back into it.
func (t *Table) clipboardText() string {
	first, last := 0, len(t.data.Columns)-1
	if slices.ContainsFunc(t.data.Columns, func(c Column) bool { return c.Editable }) {
		first = t.selection.column
		last = t.selection.column
	}
	var lines []string
	for _, row := range t.selection.inOrder(&t.order) {
		var cells []string
		for column := first; column <= last; column++ {
			cells = append(cells, t.entryText(row, column))
		}
		lines = append(lines, strings.Join(cells, "\t"))
	}
	return strings.Join(lines, "\n")
}

// paste fills the selection with a single value. A longer range runs down the rows as they are
// shown, from the first selected one; if it has a line for each selected row, it goes to those.
func (t *Table) paste(text string) {
	if !t.hasCursor() || t.OnEdited == nil || text == "" {
		return
	}
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	rows := t.selection.inOrder(&t.order)
	if len(lines) == 1 {
		lines = slices.Repeat(lines, len(rows))
	} else if len(lines) != len(rows) {
		rows = t.order.rows[t.order.position[rows[0]]:]
	}

	edits, skipped, err := t.pastedEdits(lines, rows)
	if err == nil && len(edits) > 0 {
		err = t.OnEdited(edits)
	}
	if err == nil && skipped > 0 {
		err = fmt.Errorf("Left out %s that cannot be changed.", english.Counted(skipped, "cell"))
	}
	t.showOutcome(err)
}

// pastedEdits turns pasted lines into edits. It refuses a range that does not fit, which is most
// likely off by a row. It skips read-only cells, and counts those whose value would have changed.
func (t *Table) pastedEdits(lines []string, rows []int) (edits []Edit, skipped int, err error) {
	if len(lines) > len(rows) {
		return nil, 0, fmt.Errorf("Nothing was pasted: there is room for %s from here down, not %s. "+
			"Start higher up, or copy without the heading.",
			english.Counted(len(rows), "row"), english.Count(len(lines)))
	}
	for i, line := range lines {
		for j, text := range strings.Split(line, "\t") {
			edit := Edit{Row: rows[i], Column: t.selection.column + j, Text: strings.TrimSpace(text)}
			if edit.Column >= len(t.data.Columns) {
				return nil, 0, fmt.Errorf("Nothing was pasted: there is room for only %s here.",
					english.Counted(j, "column"))
			}
			column := t.data.Columns[edit.Column]
			switch {
			case !column.takesEntries():
				return nil, 0, fmt.Errorf("Nothing was pasted: the column “%s” takes no entries. "+
					"Click the cell where the values belong.", column.Title)
			case t.editable(edit.Row, edit.Column):
				edits = append(edits, edit)
			case edit.Text != "" && edit.Text != t.entryText(edit.Row, edit.Column):
				skipped++
			}
		}
	}
	return edits, skipped, nil
}
