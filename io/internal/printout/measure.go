package printout

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
)

// Widths are in Excel's unit, the width of a digit of the body font. Spreadsheet programs fit
// neither columns nor merged rows to their text on opening a file, so both are estimated here.
const (
	padding = 3 // the indent, the cell's margins and a little to spare
	// Past these widths, a column's text and its header wrap.
	maxTextWidth, maxHeaderWidth = 40, 6
	// minTextWidth is how narrow a column of text may get, to avoid turning or shrinking the page.
	minTextWidth = 18
	// portraitWidth and landscapeWidth fill an A4 page between its margins.
	portraitWidth, landscapeWidth = 98, 145
	// A page may shrink to comfortableScale before more text wraps, and to minScale before it is
	// turned or continued on another.
	comfortableScale, minScale = 0.8, 0.72
	// largePrintScale takes the place of both in turning a sheet with LargePrint.
	largePrintScale = 0.88

	// Bulk rows are not measured.
	bulkLabelWidth, bulkValueWidth = 28, 14

	lineSpacing  = 1.3
	maxRowHeight = 409 // points; Excel's limit
)

// columnWidths fits the columns to their cells. It ignores cells that span several columns.
func (s *Sheet) columnWidths() []float64 {
	var widths, minWidths []float64
	for r, row := range s.Rows {
		eachCell(row, 0, func(cell Cell, first, last int) {
			for len(widths) <= last {
				widths = append(widths, padding)
				minWidths = append(minWidths, minTextWidth+padding)
			}
			if cell.Span != 0 || cell.Overflows {
				return
			}
			width := cell.width() + cell.padding()
			if s.Filter && r == s.HeadRows-1 {
				const filterButton = 2
				width += filterButton
			}
			widths[first] = max(widths[first], math.Ceil(width))
			if formatOf(cell).number {
				minWidths[first] = max(minWidths[first], math.Ceil(width)) // a number cannot wrap
			}
		})
	}
	return s.fitted(widths, minWidths)
}

// fitted stretches a narrow sheet if it asks for that, and wraps more of the text in a wide one.
func (s *Sheet) fitted(widths, minWidths []float64) []float64 {
	if s.Bulk != nil && len(widths) > 0 {
		for i := range widths {
			widths[i] = bulkValueWidth
		}
		widths[0] = bulkLabelWidth
	}
	if s.FullWidth && sum(widths) < portraitWidth {
		return stretched(widths, portraitWidth)
	}
	portrait := squeezed(widths, minWidths, min(portraitWidth/comfortableScale, s.widestPortrait()))
	switch {
	case sum(portrait) <= s.widestPortrait():
		return portrait
	case s.FullWidth && sum(widths) < landscapeWidth:
		return stretched(widths, landscapeWidth)
	}
	return squeezed(widths, minWidths, landscapeWidth/comfortableScale)
}

// widestPortrait is the width past which the page is turned.
func (s *Sheet) widestPortrait() float64 {
	if s.LargePrint {
		return portraitWidth / largePrintScale
	}
	return portraitWidth / minScale
}

func stretched(widths []float64, room float64) []float64 {
	total := sum(widths)
	for i := range widths {
		widths[i] *= room / total
	}
	return widths
}

// squeezed narrows the columns that have the most to spare, until all fit or all are at their minimum.
func squeezed(widths, minWidths []float64, room float64) []float64 {
	widths = slices.Clone(widths)
	spare := make([]float64, len(widths))
	for i := range spare {
		spare[i] = widths[i] - minWidths[i]
	}
	for excess := sum(widths) - room; excess > 0 && slices.Max(spare) >= 1; excess-- {
		i := slices.Index(spare, slices.Max(spare))
		widths[i]--
		spare[i]--
	}
	return widths
}

// padding is the width that a cell needs beyond its value.
func (c Cell) padding() float64 {
	if c.Narrow {
		return padding - 1
	}
	return padding
}

func (c Cell) width() float64 {
	switch value := c.Value.(type) {
	case int64:
		return c.numberWidth(float64(value))
	case float64:
		return c.numberWidth(value)
	case moment:
		return c.textWidth(value.shown())
	case string:
		widest := 0.0
		if c.Role == Header {
			for word := range strings.FieldsSeq(value) {
				widest = max(widest, c.textWidth(word))
			}
			return min(max(widest, min(c.textWidth(value), maxHeaderWidth)), maxTextWidth)
		}
		for line := range strings.Lines(value) {
			widest = max(widest, c.textWidth(line))
		}
		return min(widest, maxTextWidth)
	}
	return 0
}

// numberWidth errs on the wide side, because a number that does not fit shows as ####.
func (c Cell) numberWidth(x float64) float64 {
	if c.Decimals == AsTyped {
		const maxShown = 12 // Excel rounds what is longer
		return float64(min(len(strconv.FormatFloat(x, 'f', -1, 64)), maxShown)) * c.scale()
	}
	digits := math.Floor(math.Log10(max(math.Abs(x)+1, 1))) + 1
	width := digits + math.Floor(digits/3)/2 + float64(c.Decimals)
	if c.Signed || x < 0 || c.Decimals > 0 {
		width++
	}
	return width * c.scale()
}

// textWidth estimates a text's width from its narrow, wide and ordinary letters, erring on the wide side.
func (c Cell) textWidth(text string) float64 {
	width := float64(uniseg.StringWidth(text))
	for _, letter := range text {
		switch {
		case strings.ContainsRune(" .,:;'!()-/fijlrtI", letter):
			width -= 0.4
		case strings.ContainsRune("mwMW@%–—→", letter):
			width += 0.6
		case unicode.IsUpper(letter):
			width += 0.3
		}
	}
	return width * c.scale()
}

func (c Cell) scale() float64 {
	const boldExtra = 1.08
	f := fonts[c.Role]
	if f.bold || c.Alert {
		return f.size / bodySize * boldExtra
	}
	return f.size / bodySize
}

// lines counts the lines that the cell's text takes when it wraps at the width.
func (c Cell) lines(width float64) float64 {
	if c.Overflows {
		return 1
	}
	text, _ := c.Value.(string)
	lines := 0.0
	for line := range strings.Lines(text) {
		lines++
		if c.textWidth(line) <= width {
			continue
		}
		used := 0.0
		for word := range strings.FieldsSeq(line) {
			size := c.textWidth(word)
			if used > 0 && used+size > width {
				lines++
				used = 0
			}
			// A word wider than the cell is broken over further lines.
			breaks := max(math.Ceil(size/width)-1, 0)
			lines += breaks
			used = used + size - breaks*width + c.textWidth(" ")
		}
	}
	return max(lines, 1)
}

// rowHeight returns the height in points that shows all of a row's text.
func rowHeight(row []Cell, widths []float64) float64 {
	const emptyRow = 8
	height := float64(emptyRow)
	eachCell(row, len(widths), func(cell Cell, first, last int) {
		f := fonts[cell.Role]
		textWidth := max(sum(widths[first:last+1])-cell.padding(), 1)
		height = max(height, cell.lines(textWidth)*f.size*lineSpacing+f.padding)
	})
	return min(math.Ceil(height), maxRowHeight)
}

func sum(xs []float64) float64 {
	total := 0.0
	for _, x := range xs {
		total += x
	}
	return total
}
