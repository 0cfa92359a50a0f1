package spreadsheet

import (
	"bytes"

	"rounds/io/internal/grid"
	"rounds/io/internal/xmlscan"
)

// An ods is the state of reading an OpenDocument spreadsheet.
type ods struct {
	grids        []*grid.Grid
	style        string // the one being defined
	hiddenStyles map[string]bool

	// The sheet being read.
	name       string
	hidden     bool
	hiddenRows int
	builder    *grid.Builder

	// The row being read. Its cells wait here, because the row may stand for many.
	row, rowCount, column int
	hiddenRow             bool
	cells                 []odsCell
	text                  []byte
}

// An odsCell is a run of equal cells, whose text is ods.text[start:end].
type odsCell struct {
	column, count, start, end int
	kind                      grid.Kind
}

func readODS(a *archive) ([]*grid.Grid, error) {
	locked := false
	// A missing manifest does no harm, and whatever else stops this scan stops the next too.
	_ = a.scan("META-INF/manifest.xml", func(s *xmlscan.Scanner) error {
		locked = locked || s.Starts("encryption-data")
		return nil
	})
	if locked {
		return nil, errLocked
	}
	o := &ods{hiddenStyles: map[string]bool{}}
	if err := a.scan("content.xml", o.visit); err != nil {
		return nil, &SheetError{o.name, err}
	}
	return o.grids, nil
}

func (o *ods) visit(s *xmlscan.Scanner) error {
	switch {
	case s.Starts("table"):
		o.builder = &grid.Builder{}
		o.row = 0
		o.hiddenRows = 0
		o.name = string(s.Attribute("name"))
		o.hidden = o.hiddenStyles[string(s.Attribute("style-name"))]
	case o.builder != nil:
		return o.visitSheet(s)
	case s.Starts("style"):
		o.style = string(s.Attribute("name"))
	case s.Starts("table-properties"):
		o.hiddenStyles[o.style] = string(s.Attribute("display")) == "false"
	}
	return nil
}

func (o *ods) visitSheet(s *xmlscan.Scanner) error {
	switch {
	case s.Starts("table-cell"):
		o.cell(s)
	case s.Starts("covered-table-cell"):
		o.column += wholeNumber(s.Attribute("number-columns-repeated"), 1)
		s.Skip()
	case s.Starts("table-row"):
		o.rowCount = wholeNumber(s.Attribute("number-rows-repeated"), 1)
		o.column = 0
		o.cells = o.cells[:0]
		o.text = o.text[:0]
		visibility := string(s.Attribute("visibility"))
		o.hiddenRow = visibility == "collapse" || visibility == "filter"
	case s.Ends("table-row"):
		return o.endRow()
	case s.Starts("shapes"):
		s.Skip()
	case s.Ends("table"):
		g := o.builder.Grid()
		g.Sheet = o.name
		g.Hidden = o.hidden
		g.HiddenRows = o.hiddenRows
		o.grids = append(o.grids, g)
		o.builder = nil
		o.name = ""
	}
	return nil
}

func (o *ods) cell(s *xmlscan.Scanner) {
	cell := odsCell{column: o.column, count: wholeNumber(s.Attribute("number-columns-repeated"), 1), start: len(o.text)}
	o.column += cell.count

	rows := wholeNumber(s.Attribute("number-rows-spanned"), 1)
	columns := wholeNumber(s.Attribute("number-columns-spanned"), 1)
	if rows > 1 || columns > 1 {
		o.builder.Merge(grid.Range{
			Top: o.row, Left: cell.column,
			Bottom: o.row + rows - 1, Right: cell.column + columns - 1,
		})
	}

	stored, kind := storedValue(s)
	cell.kind = kind
	if len(stored) > 0 {
		o.text = append(o.text, stored...)
		s.Skip()
	} else {
		o.text = shownText(s, o.text)
	}
	cell.end = len(o.text)
	if cell.end > cell.start {
		o.cells = append(o.cells, cell)
	}
}

// storedValue returns the cell's exact value, or nil if it has only the text that it shows.
func storedValue(s *xmlscan.Scanner) ([]byte, grid.Kind) {
	switch string(s.Attribute("value-type")) {
	case "float", "percentage", "currency":
		return s.Attribute("value"), grid.Number
	case "time":
		return s.Attribute("time-value"), grid.Period
	case "date":
		return s.Attribute("date-value"), grid.Date
	case "boolean":
		return s.Attribute("boolean-value"), grid.Text
	case "":
		return nil, grid.Text
	default:
		return s.Attribute("string-value"), grid.Text
	}
}

// shownText appends the paragraphs of a cell, without its comments and drawings.
func shownText(s *xmlscan.Scanner, text []byte) []byte {
	const longest = 1 << 20
	start, inParagraph := len(text), false
	for s.Next() && !s.Ends("table-cell") && len(text)-start < longest {
		if inParagraph {
			text = append(text, s.Text()...)
		}
		switch {
		case s.Starts("p"):
			inParagraph = true
		case s.Ends("p"):
			text = append(text, '\n')
			inParagraph = false
		case s.Starts("s"):
			text = append(text, bytes.Repeat([]byte(" "), min(wholeNumber(s.Attribute("c"), 1), 100))...)
		case s.Starts("tab"):
			text = append(text, '\t')
		case s.Starts("line-break"):
			text = append(text, '\n')
		case !inParagraph && s.Starts(string(s.Name())):
			s.Skip()
		}
	}
	return text[:start+len(bytes.TrimRight(text[start:], "\n"))]
}

func (o *ods) endRow() error {
	first := o.row
	o.row += o.rowCount
	if len(o.cells) == 0 {
		return nil
	}
	if o.hiddenRow {
		o.hiddenRows += o.rowCount
	}
	for row := first; row < o.row; row++ {
		for _, cell := range o.cells {
			for i := range cell.count {
				if err := o.builder.Set(row, cell.column+i, o.text[cell.start:cell.end], cell.kind); err != nil {
					return err
				}
			}
		}
	}
	return nil
}
