package widgets

import (
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// A cellEntry is the one entry that a table lays over whichever cell is being edited.
type cellEntry struct {
	widget.Entry
	table *Table
	open  bool
	// untouched says that the entry still holds the cell's own text, which is then not entered
	// again: it may be rounded, or belong to only one of the selected rows.
	untouched bool
}

// movesAfterEntry has the keys that end an entry, and where each moves the cursor.
var movesAfterEntry = map[fyne.KeyName]cursorMove{
	fyne.KeyReturn: {down: 1},
	fyne.KeyEnter:  {down: 1},
	fyne.KeyDown:   {down: 1},
	fyne.KeyUp:     {down: -1},
	fyne.KeyTab:    {right: 1},
}

func newCellEntry(table *Table) *cellEntry {
	e := &cellEntry{table: table}
	e.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	e.OnChanged = func(string) { e.untouched = false }
	e.ExtendBaseWidget(e)
	return e
}

// AcceptsTab keeps Tab for moving to the next column.
func (e *cellEntry) AcceptsTab() bool { return true }

// TypedKey ends the entry as a spreadsheet does, and moves on if it was accepted.
func (e *cellEntry) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape {
		e.table.closeEntry()
		e.table.showOutcome(nil)
		return
	}
	move, endsEntry := movesAfterEntry[key.Name]
	if !endsEntry {
		e.Entry.TypedKey(key)
		return
	}

	accepted := e.table.commitEntry()
	if accepted && len(e.table.selection.rows) == 1 {
		e.table.moveCursor(move, false)
	}
}

// FocusLost enters the text. If it is refused, the entry closes and the reason stays.
func (e *cellEntry) FocusLost() {
	e.Entry.FocusLost()
	if e.open {
		e.open = false
		if !e.untouched {
			e.table.fillSelection(e.Text)
		}
		e.table.Refresh()
	}
}

// editCursor opens the entry on the cursor's own text.
func (t *Table) editCursor() {
	if !t.hasCursor() {
		return
	}
	opened := t.openEntry(t.entryText(t.selection.row, t.selection.column))
	if opened {
		t.entry.TypedShortcut(&fyne.ShortcutSelectAll{})
		t.entry.untouched = true
	}
}

// openEntry opens the entry with this text. It returns false if the selection takes no text.
func (t *Table) openEntry(text string) bool {
	if !t.takesText() {
		return false
	}
	t.entry.open = true
	t.notice = ""
	t.revealCursor()

	t.entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd}) // drops the last entry's selection
	t.entry.SetText(text)
	t.entry.CursorColumn = utf8.RuneCountInString(text)
	t.entry.untouched = false
	t.focus(t.entry)
	t.entry.Refresh()
	return true
}

// commitEntry enters the open entry's text, if any. A refusal leaves it open, and returns false.
func (t *Table) commitEntry() bool {
	if t.entry.open && !t.entry.untouched {
		t.entry.untouched = true // the callback may move the focus, which must not enter it twice
		accepted := t.fillSelection(t.entry.Text)
		if !accepted {
			t.entry.untouched = false
			t.entry.TypedShortcut(&fyne.ShortcutSelectAll{})
			return false
		}
	}
	t.closeEntry()
	return true
}

func (t *Table) closeEntry() {
	if !t.entry.open {
		return
	}
	t.entry.open = false
	if c := t.canvas(); c != nil && c.Focused() == t.entry {
		c.Focus(t)
	}
	t.Refresh()
}
