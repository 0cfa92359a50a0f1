package pdf

import (
	"image/color"
	"slices"
)

const (
	cellPadding = 4
	rowPadding  = 3
	ruleWidth   = 0.5
	// maxBlockLines is the most lines of a row that are kept on one page.
	maxBlockLines = 24
)

// A Table is rows of cells below a header, which is repeated on each page.
type Table struct {
	Columns []Column
	Rows    []Row
	Margin  Margin
	// HeaderFill is behind the header, and Rule is the colour of the lines between rows.
	HeaderFill, Rule color.RGBA
}

// A Margin is room at a table's right for the rows' asides.
type Margin struct {
	Width  float64
	Header Text
}

// A Column is as wide as its cells, as far as there is room.
type Column struct {
	Header Text
	Align  Align
	// Stretches gives it the width that is left over.
	Stretches bool
}

// A Row has a cell for each column, or else a single one that spans them all and stays with the next row.
type Row struct {
	Cells []Cell
	// Fill, unless it is the zero value, is behind the row.
	Fill color.RGBA
	// Aside, if set, stands in the margin from the top of the row, and may reach down beside later ones.
	Aside *Box
}

// A Cell holds texts, one below the other, or a symbol.
type Cell struct {
	Texts []Text
	// RunsOn lets the second text that is not empty stand beside the first, where there is room.
	RunsOn bool
	Symbol *Box
}

// Table sets a table at this width. A row is one block, unless it is too tall to keep together.
func (d *Document) Table(t Table, width float64) []Block {
	width -= t.Margin.Width
	titles := Row{Fill: t.HeaderFill}
	for _, column := range t.Columns {
		titles.Cells = append(titles.Cells, Cell{Texts: []Text{column.Header}})
	}
	widths := d.columnWidths(t, titles, width)
	header := Below(d.row(t, titles, widths)...)
	if t.Margin.Width > 0 {
		title := d.Paragraph(t.Margin.Header, t.Margin.Width).In(t.Margin.Width, Right)
		header = Beside(header, Below(Space(0, rowPadding), title))
	}

	blocks := Blocks(header)
	leads := []int{0} // the blocks that stay with the next
	overhang := 0.0   // how far the last aside reaches below the rows so far
	for _, row := range t.Rows {
		own := widths
		if len(row.Cells) < len(widths) {
			own = []float64{width}
			leads = append(leads, len(blocks))
		}
		if row.Aside != nil && overhang > 0 {
			blocks = append(blocks, Block{Box: Space(0, overhang)})
		}
		for i, part := range d.row(t, row, own) {
			block := Block{Box: part, Head: header}
			if i == 0 && row.Aside != nil {
				block.Box = part.Over(Beside(Space(width, 0), *row.Aside))
				overhang = row.Aside.Height
				block.Reserve = overhang
			}
			overhang -= block.Height
			blocks = append(blocks, block)
		}
	}
	for _, i := range slices.Backward(leads) {
		blocks[i].Reserve = Height(blocks[i:min(i+2, len(blocks))])
	}
	return blocks
}

func (d *Document) cellLines(cell Cell, width float64) []Box {
	if cell.Symbol != nil {
		return []Box{*cell.Symbol}
	}
	var lines []Box
	isEmpty := func(text Text) bool { return text.Words == "" }
	texts := slices.DeleteFunc(slices.Clone(cell.Texts), isEmpty)
	for i, text := range texts {
		own := d.Lines(text, width)
		if i == 1 && cell.RunsOn && len(own) == 1 {
			own[0] = Below(Space(0, baseline*(texts[0].Size-text.Size)), own[0]) // onto one baseline
			lines = join(lines, Space(text.Size, 0), own, width)
		} else {
			lines = append(lines, own...)
		}
	}
	return lines
}

// columnWidths narrows the widest columns until all fit.
func (d *Document) columnWidths(t Table, titles Row, width float64) []float64 {
	const slack = 1 // so that rounding wraps nothing
	const titleWidth = 52
	widths := make([]float64, len(t.Columns))
	measure := func(row Row, within float64) {
		for i, cell := range row.Cells {
			widths[i] = max(widths[i], Below(d.cellLines(cell, within)...).Width+2*cellPadding+slack)
		}
	}
	measure(titles, titleWidth)
	for _, row := range t.Rows {
		if len(row.Cells) == len(widths) {
			measure(row, width)
		}
	}

	spare := width - sum(widths)
	for ; spare < 0; spare++ {
		widths[slices.Index(widths, slices.Max(widths))]--
	}
	widths[max(slices.IndexFunc(t.Columns, func(c Column) bool { return c.Stretches }), 0)] += spare
	return widths
}

func (d *Document) row(t Table, row Row, widths []float64) []Box {
	lines := make([][]Box, len(widths))
	tallest := 1
	for i, cell := range row.Cells {
		align := Left
		if len(widths) == len(t.Columns) {
			align = t.Columns[i].Align
		}
		for _, line := range d.cellLines(cell, widths[i]-2*cellPadding) {
			lines[i] = append(lines[i], line.In(widths[i]-2*cellPadding, align))
		}
		tallest = max(tallest, len(lines[i]))
	}

	var parts []Box
	for first := 0; first < tallest; first += maxBlockLines {
		cells := make([]Box, len(widths))
		for i, own := range lines {
			own = own[min(first, len(own)):min(first+maxBlockLines, len(own))]
			cells[i] = Below(own...).In(widths[i]-2*cellPadding, Left).In(widths[i], Centre)
		}
		gap := Space(0, rowPadding)
		part := Below(gap, Beside(cells...), gap, d.Fill(sum(widths), ruleWidth, t.Rule))
		if row.Fill != (color.RGBA{}) {
			part = part.Over(d.Fill(part.Width, part.Height, row.Fill))
		}
		parts = append(parts, part)
	}
	return parts
}

func sum(xs []float64) float64 {
	total := 0.0
	for _, x := range xs {
		total += x
	}
	return total
}
