package table

import (
	"fmt"

	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
)

// Records returns the rows of a list without the totals and notes at its end. A row that belongs,
// by what it says, is always kept.
func (t *Table) Records(log *report.Log, belongs func(row int) bool) layout.Lines {
	t.checkOverflow(log)
	rows := t.Body
	notes := log.Series()
	for len(rows) > 1 && len(t.Body)-len(rows) < layout.Glance && !t.Saved() && !belongs(rows.Last()) {
		where := t.At(rows.Last(), t.Columns[0])
		text := report.Quote(t.FirstText(rows.Last()))
		switch t.lastRowOf(rows) {
		case record:
			return rows
		case total:
			notes.Note(report.Remark, where, fmt.Sprintf("The row %s is a total, and was left out.", text), "")
		case footnote:
			notes.Note(report.Remark, where, text+" is taken for a note below the table.", "")
		case likelyFootnote:
			notes.Note(report.Warning, where, text+" is taken for a note below the table.",
				"If it belongs to the table, fill in its row.")
		}
		t.Skip(rows.Last())
		rows = rows[:len(rows)-1]
	}
	return rows
}

// Skip records that some rows of the body are left out, so that nothing in them counts as a fault.
func (t *Table) Skip(rows ...int) {
	for _, row := range rows {
		t.skipped[row] = true
	}
}

type rowKind int

const (
	record rowKind = iota
	total
	footnote
	likelyFootnote
)

func (t *Table) lastRowOf(rows layout.Lines) rowKind {
	first, last := rows[0], rows.Last()
	switch {
	case t.IsTotal(last):
		return total
	case t.HasNumber(last, t.Columns), !t.IsWide(first), t.IsWide(last) && !t.HasNumber(first, t.Columns):
		return record // it is like the others
	case t.EndsAfterGap(rows):
		return footnote
	case !t.IsWide(last):
		return likelyFootnote
	}
	return record
}

// IsTotal reports whether a row starts with a word like "Total" and has no other words.
func (t *Table) IsTotal(row int) bool {
	return header.Parse(t.FirstText(row)).Is(header.Totals) && t.CountRow(row, t.Columns).Words == 1
}

// EndsAfterGap reports whether an empty row parts the last of some rows from the last one with a number.
func (t *Table) EndsAfterGap(rows layout.Lines) bool {
	for i := len(rows) - 1; i > 0 && !t.HasNumber(rows[i], t.Columns); i-- {
		if rows[i] > rows[i-1]+1 {
			return true
		}
	}
	return false
}

// checkOverflow reports the rows of a text file that have more cells than the header, as when a
// decimal comma or the comma of an address was written without quotes.
func (t *Table) checkOverflow(log *report.Log) {
	if t.Separator == 0 || t.Header == none {
		return
	}
	width := t.Len(t.Header)
	remedy := fmt.Sprintf("Put quotes around any cell that contains %q, or add the missing header.", t.Separator)
	for _, row := range t.Body {
		for column := width; column < t.Len(row); column++ {
			if t.Text(row, column) != "" {
				log.Fault(t.At(row, column), "This row has more cells than the header.", remedy)
				break
			}
		}
	}
}

// NoteHiddenRows says that hidden rows count, if there are any.
func (t *Table) NoteHiddenRows(log *report.Log) {
	if t.HiddenRows > 0 {
		log.Remark(t.AtSheet(), "The rows that are hidden or filtered out were read like the others.",
			"Delete those that should not count.")
	}
}
