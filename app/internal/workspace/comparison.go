package workspace

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/look"
	"rounds/internal/compare"
)

// The scenarios share the width that the labels leave, within these bounds.
const labelsWidth, narrowestColumn, widestColumn = 175, 150, 320

// A comparison shows a compare.Table. Unlike widgets.Table it wraps long texts, and it does not
// sort, which would tear the sections apart.
type comparison struct {
	view   *fyne.Container
	table  *widget.Table
	titles []string
	lines  []comparisonLine
	// fitted is the width of a scenario's column for which the rows' heights were set, or 0.
	fitted  float32
	heights map[int]float32
}

type comparisonLine struct {
	label string
	// cells is nil for the title of a section.
	cells []compare.Cell
}

// text returns what a column shows: a change beside its figure, or under it if it does not fit.
func (l comparisonLine) text(column int, width float32) string {
	switch {
	case column == 0:
		return l.label
	case l.cells == nil:
		return ""
	}
	cell := l.cells[column-1]
	if cell.Change == "" {
		return cell.Text
	}
	if text := cell.Text + " (" + cell.Change + ")"; wrappedLines(text, width, false) == 1 {
		return text
	}
	return cell.Text + "\n(" + cell.Change + ")"
}

// A comparisonCell is a label with narrower margins, so that more rows are in view.
type comparisonCell struct {
	widget.BaseWidget
	label *widget.Label
}

func newComparisonCell() fyne.CanvasObject {
	cell := &comparisonCell{label: look.Paragraph("")}
	cell.ExtendBaseWidget(cell)
	return cell
}

func (c *comparisonCell) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(look.Inset(-5, 0, c.label))
}

func newComparison() *comparison {
	c := &comparison{heights: map[int]float32{}}
	c.table = widget.NewTable(func() (int, int) { return len(c.lines), len(c.titles) }, newComparisonCell, c.updateCell)
	c.table.ShowHeaderRow = true
	c.table.StickyColumnCount = 1
	c.table.HideSeparators = true
	c.table.CreateHeader = func() fyne.CanvasObject { return look.OneLine(look.Strong("")) }
	c.table.UpdateHeader = func(id widget.TableCellID, object fyne.CanvasObject) {
		if id.Col >= 0 && id.Col < len(c.titles) {
			object.(*widget.Label).SetText(c.titles[id.Col])
		}
	}
	c.view = container.New(c, c.table)
	return c
}

func (c *comparison) updateCell(id widget.TableCellID, object fyne.CanvasObject) {
	line := c.lines[id.Row]
	label := object.(*comparisonCell).label
	label.TextStyle.Bold = line.cells == nil
	label.Importance = widget.MediumImportance
	if id.Col > 0 && line.cells != nil && line.cells[id.Col-1].Change != "" {
		label.Importance = widget.HighImportance
	}
	label.SetText(line.text(id.Col, c.fitted))
}

func (c *comparison) set(table *compare.Table) {
	c.titles = append([]string{""}, table.Scenarios...)
	c.lines = nil
	c.fitted = 0
	for _, section := range table.Sections {
		c.lines = append(c.lines, comparisonLine{label: section.Title})
		for _, row := range section.Rows {
			c.lines = append(c.lines, comparisonLine{label: row.Label, cells: row.Cells})
		}
	}
	c.view.Refresh()
}

// MinSize implements fyne.Layout.
func (c *comparison) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

// Layout implements fyne.Layout.
func (c *comparison) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	c.table.Resize(size)
	scenarios := float32(max(len(c.titles)-1, 1))
	room := size.Width - labelsWidth - theme.ScrollBarSize()
	width := min(max(room/scenarios-theme.Padding(), narrowestColumn), widestColumn)
	if width == c.fitted {
		return
	}
	c.fitted = width
	// Each setter repaints the table, which is quick only while the table is empty.
	lines := c.lines
	c.lines = nil
	c.table.SetColumnWidth(0, labelsWidth)
	for column := 1; column < len(c.titles); column++ {
		c.table.SetColumnWidth(column, width)
	}
	lineHeight := fyne.MeasureText("M", theme.TextSize(), fyne.TextStyle{}).Height
	for row, line := range lines {
		if height := float32(line.height(width))*lineHeight + 2; height != c.heights[row] {
			c.heights[row] = height
			c.table.SetRowHeight(row, height)
		}
	}
	c.lines = lines
	c.table.Refresh()
}

// height returns how many lines of text the fullest cell takes.
func (l comparisonLine) height(columnWidth float32) int {
	most := wrappedLines(l.label, labelsWidth, l.cells == nil)
	for i := range l.cells {
		lines := 0
		for text := range strings.SplitSeq(l.text(i+1, columnWidth), "\n") {
			lines += wrappedLines(text, columnWidth, false)
		}
		most = max(most, lines)
	}
	return most
}

func wrappedLines(text string, width float32, bold bool) int {
	room := width - 2*theme.InnerPadding()
	if float32(len(text))*theme.TextSize() < room {
		return 1
	}
	lines := 1
	var used float32
	for word := range strings.SplitSeq(text, " ") {
		needs := fyne.MeasureText(word+" ", theme.TextSize(), fyne.TextStyle{Bold: bold}).Width
		if used > 0 && used+needs > room {
			lines++
			used = 0
		}
		used += needs
	}
	return lines
}
