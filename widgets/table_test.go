package widgets

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
)

const onColumn, nameColumn, visitsColumn = 0, 1, 2

// sites is a table with the data behind it. The first row is a depot, whose visits are read-only.
type sites struct {
	*Table
	on       []bool
	visits   []int
	entries  int
	selected []int
}

func newSites() *sites {
	s := &sites{Table: NewTable(), on: slices.Repeat([]bool{true}, 5), visits: []int{0, 3, 1, 10, 2}}
	names := []string{"Yard", "Site 10", "Łódź", "site 2", "Évry"}
	s.SetData(TableData{
		Rows: len(names),
		Columns: []Column{
			{Title: "On", Kind: CheckColumn, Editable: true}, {Title: "Site"},
			{Title: "Visits", Kind: NumberColumn, Editable: true, Steps: true},
		},
		Cell: func(row, column int) Cell {
			cells := []Cell{
				onColumn:     {Checked: s.on[row]},
				nameColumn:   {Text: names[row]},
				visitsColumn: {Text: strconv.Itoa(s.visits[row]), Value: float64(s.visits[row]), ReadOnly: row == 0},
			}
			return cells[column]
		},
	})
	s.OnEdited = s.edit
	s.OnSelected = func(rows []int) { s.selected = rows }
	s.OnStepped = func(rows []int, _, delta int) error {
		for _, row := range rows {
			s.visits[row] += delta
		}
		return nil
	}
	s.OnChecked = func(rows []int, _ int, checked bool) error {
		for _, row := range rows {
			s.on[row] = checked
		}
		return nil
	}
	return s
}

func (s *sites) edit(edits []Edit) error {
	visits := slices.Clone(s.visits)
	for _, edit := range edits {
		number, err := strconv.Atoi(edit.Text)
		if err != nil {
			return fmt.Errorf("%s is no number", edit.Text)
		}
		visits[edit.Row] = number
	}
	s.visits = visits
	s.entries++
	return nil
}

func shownSites(t *testing.T) (*sites, fyne.Canvas) {
	s := newSites()
	return s, show(t, s.Table, 280, 300)
}

func (s *sites) clickAt(p fyne.Position, modifier fyne.KeyModifier) {
	event := mouseAt(p)
	event.Button = desktop.MouseButtonPrimary
	event.Modifier = modifier
	s.MouseDown(event)
	s.MouseUp(event)
}

func (s *sites) click(row, column int, modifier fyne.KeyModifier) {
	s.mouse.lastRow = None // never a double click, however fast the test runs
	s.clickAt(s.cellBox(s.order.position[row], column).centre(), modifier)
}

func (s *sites) pasteText(text string) {
	clipboard := test.NewClipboard()
	clipboard.SetContent(text)
	s.TypedShortcut(&fyne.ShortcutPaste{Clipboard: clipboard})
}

func TestTypingEditsACellAndMovesDown(t *testing.T) {
	s, c := shownSites(t)
	s.click(1, nameColumn, 0)
	typeText(c, "25")
	press(c, fyne.KeyReturn)
	typeText(c, "7")
	press(c, fyne.KeyDown)
	typeText(c, "99")
	press(c, fyne.KeyEscape, fyne.KeyF2, fyne.KeyReturn) // neither changes anything
	press(c, fyne.KeyF2)
	typeText(c, "41")
	c.Unfocus()
	want(t, "visits", s.visits, []int{0, 25, 7, 10, 41})
	want(t, "entries", s.entries, 3)
	want(t, "selected", s.selected, []int{4})
}

func TestRefusedEntryStaysOpenWithItsReason(t *testing.T) {
	s, c := shownSites(t)
	s.click(1, visitsColumn, 0)
	typeText(c, "many")
	press(c, fyne.KeyReturn)
	s.click(3, nameColumn, 0)
	wantText(t, s.sketch, "many is no number")
	s.SetData(s.data) // as when a new plan arrives
	typeText(c, "6")
	press(c, fyne.KeyReturn)
	want(t, "visits", s.visits, []int{0, 6, 1, 10, 2})
	want(t, "notice", s.notice, "")
}

func TestSelectedRowsAreSteppedFilledAndTickedTogether(t *testing.T) {
	s, c := shownSites(t)
	s.click(0, visitsColumn, 0)
	s.click(3, visitsColumn, fyne.KeyModifierShift)
	s.click(2, visitsColumn, fyne.KeyModifierShortcutDefault)
	want(t, "selected", s.selected, []int{3, 0, 1})
	typeText(c, "++-")
	_, more := s.steppers(1, visitsColumn)
	s.clickAt(more.centre(), 0)
	want(t, "stepped", s.visits, []int{0, 5, 1, 12, 2})
	typeText(c, "8")
	press(c, fyne.KeyReturn)
	want(t, "filled", s.visits, []int{0, 8, 1, 8, 2})
	press(c, fyne.KeyLeft, fyne.KeyLeft, fyne.KeySpace)
	s.click(4, onColumn, 0)
	want(t, "ticked", s.on, []bool{false, false, true, false, false})
}

func TestRangesByKeyboardAndDraggingAreCopied(t *testing.T) {
	s, c := shownSites(t)
	s.click(1, visitsColumn, 0)
	s.KeyDown(&fyne.KeyEvent{Name: desktop.KeyShiftLeft})
	press(c, fyne.KeyDown, fyne.KeyDown)
	s.KeyUp(&fyne.KeyEvent{Name: desktop.KeyShiftLeft})
	clipboard := test.NewClipboard()
	s.TypedShortcut(&fyne.ShortcutCopy{Clipboard: clipboard})
	want(t, "copied", clipboard.Content(), "3\n1\n10")

	event := mouseAt(s.cellBox(4, nameColumn).centre())
	event.Button = desktop.MouseButtonPrimary
	s.MouseDown(event)
	event.Position = s.cellBox(2, nameColumn).centre()
	s.MouseMoved(event)
	want(t, "dragged over", s.selected, []int{2, 3, 4})
	s.TypedShortcut(&fyne.ShortcutSelectAll{})
	want(t, "all", s.selected, []int{2, 0, 1, 3, 4})
}

func TestPaste(t *testing.T) {
	unchanged := newSites().visits
	for _, test := range []struct {
		row, column int
		text        string
		want        []int
		notice      string
	}{
		{2, visitsColumn, "7\r\n8\r\n", []int{0, 3, 7, 8, 2}, ""},
		{0, visitsColumn, "0\n4\n4\n4\n4", []int{0, 4, 4, 4, 4}, ""},
		{0, visitsColumn, "5\n5", []int{0, 5, 1, 10, 2}, "Left out 1 cell"},
		{3, visitsColumn, "7\n8\n9", unchanged, "room for 2 rows"},
		{1, visitsColumn, "7\t8", unchanged, "only 1 column"},
		{1, visitsColumn, "7\nx", unchanged, "x is no number"},
		{1, nameColumn, "7", unchanged, "“Site” takes no entries"},
	} {
		s, _ := shownSites(t)
		s.click(test.row, test.column, 0)
		s.pasteText(test.text)
		rightNotice := strings.Contains(s.notice, test.notice) && (s.notice == "") == (test.notice == "")
		if !slices.Equal(s.visits, test.want) || !rightNotice {
			t.Errorf("%q: got %v and %q, want %v and %q", test.text, s.visits, s.notice, test.want, test.notice)
		}
	}
}

func TestSortingKeepsEditsWithTheirRows(t *testing.T) {
	s, _ := shownSites(t)
	header := func(column int) { s.clickAt(fyne.NewPos(s.cellBox(0, column).centre().X, 10), 0) }
	header(nameColumn)
	want(t, "by name", s.ShownRows(), []int{4, 2, 3, 1, 0})
	header(visitsColumn)
	header(visitsColumn)
	want(t, "by falling visits", s.ShownRows(), []int{3, 1, 4, 2, 0})
	s.click(3, visitsColumn, 0)
	s.pasteText("1\n20")
	want(t, "visits", s.visits, []int{0, 20, 1, 1, 2})
	want(t, "order after an edit", s.ShownRows(), []int{3, 1, 4, 2, 0})
	header(visitsColumn)
	want(t, "unsorted", s.ShownRows(), []int{0, 1, 2, 3, 4})
	s.TypedShortcut(&desktop.CustomShortcut{KeyName: fyne.KeyUp, Modifier: fyne.KeyModifierAlt})
	want(t, "sorted by key", s.ShownRows(), []int{0, 2, 3, 4, 1})
}

func TestFilterIgnoresCaseAndAccentsAndProtectsHiddenRows(t *testing.T) {
	s, c := shownSites(t)
	s.click(1, visitsColumn, 0)
	s.TypedShortcut(&fyne.ShortcutSelectAll{})
	s.SetFilter(" SITE ")
	typeText(c, "+")
	want(t, "visits", s.visits, []int{0, 4, 1, 11, 2})
	s.SetFilter("lodz")
	want(t, "rows", s.ShownRows(), []int{2})
	s.SelectRow(4)
	want(t, "rows with one revealed", s.ShownRows(), []int{2, 4})
	s.SetFilter("zz")
	wantText(t, s.sketch, "Nothing matches")
}

func TestSelectionOutlivesAChangeOfColumns(t *testing.T) {
	s, c := shownSites(t)
	s.sortBy(visitsColumn, true)
	s.SelectRow(3)
	c.Focus(s.Table)
	typeText(c, "+5")
	fewer := s.data
	fewer.Columns = fewer.Columns[:visitsColumn]
	s.SetData(fewer)
	want(t, "visits", s.visits, []int{0, 3, 1, 11, 2})
	want(t, "selected", s.SelectedRows(), []int{3})
	want(t, "rows", s.ShownRows(), []int{0, 1, 2, 3, 4})
}

func TestColumnsFitANarrowPanel(t *testing.T) {
	s := newSites()
	show(t, s.Table, 210, 300)
	if width := s.grid.edges[3]; width > 210 || width < 209 {
		t.Errorf("the columns are %v wide in all", width)
	}
	s.visits[1] = 1e12
	s.Refresh()
	wantText(t, s.sketch, "|1000000000000|")
}

func TestHugeMatrixReadsOnlyWhatIsInView(t *testing.T) {
	const places = 5000
	reads := 0
	data := TableData{Rows: places, RowHeader: func(row int) string { return fmt.Sprint("From ", row) }}
	data.Cell = func(row, column int) Cell {
		reads++
		return Cell{Text: fmt.Sprint(row, "-", column)}
	}
	for column := range places {
		title := fmt.Sprint("To ", column)
		data.Columns = append(data.Columns, Column{Title: title, Kind: NumberColumn, Width: 90, Editable: true})
	}

	var edited []Edit
	table := NewTable()
	table.OnEdited = func(edits []Edit) error {
		edited = edits
		return nil
	}
	table.SetData(data)
	c := show(t, table, 600, 300)
	table.SelectCell(4999, 4321)
	for _, text := range []string{"|4999-4321|", "|From 4999|", "|To 4321|"} {
		wantText(t, table.sketch, text)
	}
	c.Focus(table)
	typeText(c, "-")
	press(c, fyne.KeyTab)
	want(t, "edited", edited, []Edit{{Row: 4999, Column: 4321, Text: "-"}})
	wantText(t, table.sketch, "|To 4322|")
	if reads > 4*places {
		t.Errorf("%d cells were read", reads)
	}
}

func TestSelectionStaysInSightWhateverTheUserDoes(t *testing.T) {
	s, c := shownSites(t)
	random := rand.New(rand.NewPCG(5, 6))
	keys := []fyne.KeyName{
		fyne.KeyUp, fyne.KeyDown, fyne.KeyLeft, fyne.KeyRight,
		fyne.KeyEnd, fyne.KeyReturn, fyne.KeySpace, fyne.KeyEscape,
	}
	modifiers := []fyne.KeyModifier{0, fyne.KeyModifierShift, fyne.KeyModifierShortcutDefault}
	actions := []func(){
		func() { s.clickAt(fyne.NewPos(280*random.Float32(), 180*random.Float32()), modifiers[random.IntN(3)]) },
		func() { press(c, keys[random.IntN(len(keys))]) },
		func() { typeText(c, []string{"+", "4", "x"}[random.IntN(3)]) },
		func() { s.SetFilter([]string{"", "", "site", "r", "none"}[random.IntN(5)]) },
		func() { s.SelectRow(random.IntN(7) - 1) },
		func() { s.pasteText("1\n2") },
		s.selectAll,
	}
	c.Focus(s.Table)
	for step := range 1500 {
		actions[random.IntN(len(actions))]()
		rows := s.SelectedRows()
		if len(rows) != len(s.selection.rows) || append(rows, None)[0] != s.selection.row || s.visits[0] != 0 {
			t.Fatalf("step %d: selection %v, rows %v, visits %v", step, s.selection, s.ShownRows(), s.visits)
		}
	}
}
