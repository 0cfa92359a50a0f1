package spreadsheet

import (
	"bytes"
	"strconv"

	"rounds/io/internal/formula"
	"rounds/io/internal/grid"
	"rounds/io/internal/xmlscan"
)

// A sheet with more rows than any matrix is a list. A full one with 25 columns unzips to less than
// maxListSize, which is known at once, whereas counting its cells takes seconds.
const maxListSize = 1 << 30

// An xlsxSheet is the state of reading one sheet.
type xlsxSheet struct {
	*xlsx
	sheet      *sheet
	size       uint64 // of its part, unzipped
	filledRows int
	at         grid.Position // of the last cell; a row or cell without a reference comes after it
	hiddenRow  bool
	emptyRow   bool // so far
	// shared holds the formulas that several cells use, by their index.
	shared map[int]formulaCell
	cell   xlsxCell
}

// An xlsxCell is what the file has for a cell. Its buffers are reused.
type xlsxCell struct {
	storage  []byte // the attribute t
	format   numberFormat
	value    []byte
	hasValue bool

	hasFormula  bool
	formula     []byte
	sharedIndex int // or -1
	isArray     bool
	array       grid.Range
}

func (x *xlsx) readSheet(entry sheetEntry, part string) error {
	const bytesPerCell = 30 // as in <c r="AB12"><v>123.45</v></c>
	r := &xlsxSheet{
		xlsx:   x,
		sheet:  &sheet{name: entry.name, hidden: entry.hidden},
		size:   x.archive.sizeOf(part),
		at:     grid.Position{Row: -1},
		shared: map[int]formulaCell{},
	}
	r.sheet.builder.Reserve(int(r.size / bytesPerCell))
	if err := x.archive.scan(part, r.visit); err != nil {
		return err
	}
	return x.book.add(r.sheet)
}

func (x *xlsxSheet) visit(s *xmlscan.Scanner) error {
	switch {
	case s.Starts("c"):
		x.readCell(s)
		return x.addCell()
	case s.Starts("row"):
		x.at.Row = wholeNumber(s.Attribute("r"), x.at.Row+2) - 1
		x.at.Column = -1
		x.hiddenRow = boolean(s.Attribute("hidden"), false)
		x.emptyRow = true
	case s.Starts("mergeCell"):
		if r, ok := parseRange(s.Attribute("ref")); ok {
			x.sheet.builder.Merge(r)
		}
	}
	return nil
}

// parseRef reads "B7", also with dollar signs or in lower case.
func parseRef(ref []byte) (at grid.Position, ok bool) {
	const lowerCaseBit = 'a' - 'A'
	column := 0
	for len(ref) > 0 && (ref[0] == '$' || ref[0] > '9') {
		if letter := ref[0] &^ lowerCaseBit; 'A' <= letter && letter <= 'Z' {
			column = min(26*column+int(letter-'A')+1, grid.MaxColumns+1)
		}
		ref = ref[1:]
	}
	row := wholeNumber(ref, 0)
	return grid.Position{Row: row - 1, Column: column - 1}, row > 0 && column > 0
}

// parseRange reads "B7:C9" or "B7".
func parseRange(ref []byte) (grid.Range, bool) {
	first, last, isRange := bytes.Cut(ref, []byte(":"))
	if !isRange {
		last = first
	}
	a, firstOK := parseRef(first)
	b, lastOK := parseRef(last)
	return grid.Range{
		Top: min(a.Row, b.Row), Left: min(a.Column, b.Column),
		Bottom: max(a.Row, b.Row), Right: max(a.Column, b.Column),
	}, firstOK && lastOK
}

// readCell reads from the start tag of a cell to its end tag.
func (x *xlsxSheet) readCell(s *xmlscan.Scanner) {
	x.at.Column++
	if at, ok := parseRef(s.Attribute("r")); ok {
		x.at = at
	}

	c := &x.cell
	c.storage = append(c.storage[:0], s.Attribute("t")...)
	c.value = c.value[:0]
	c.hasValue = false
	c.hasFormula = false
	// The styles of rows and columns are only for cells that the file leaves out.
	c.format = nil
	if style := wholeNumber(s.Attribute("s"), 0); style < len(x.formats) {
		c.format = x.formats[style]
	}

	for s.Next() && !s.Ends("c") {
		switch {
		case s.Ends("v"):
			c.value = append(c.value[:0], s.Text()...)
			c.hasValue = len(c.value) > 0 || string(c.storage) == "str"
		case s.Starts("is"):
			c.value = appendRichText(c.value[:0], s, "is")
			c.hasValue = true
			c.storage = append(c.storage[:0], "is"...)
		case s.Starts("f"):
			x.readFormula(s)
		case s.Starts("extLst"):
			s.Skip()
		}
	}
}

func (x *xlsxSheet) readFormula(s *xmlscan.Scanner) {
	c := &x.cell
	c.hasFormula = true
	c.sharedIndex = -1
	c.isArray = false
	switch string(s.Attribute("t")) {
	case "shared":
		c.sharedIndex = wholeNumber(s.Attribute("si"), -1)
	case "array", "dataTable":
		c.array, c.isArray = parseRange(s.Attribute("ref"))
	}

	s.Skip()
	c.formula = append(c.formula[:0], s.Text()...)
	if c.sharedIndex >= 0 && len(c.formula) > 0 && len(x.shared) < maxCalculated {
		x.shared[c.sharedIndex] = formulaCell{at: x.at, formula: x.ownFormula()}
	}
}

func (x *xlsxSheet) ownFormula() formula.Formula {
	return formula.Formula{Text: string(unescapeCodes(x.cell.formula))}
}

// formula returns the formula of the cell, which may be written in another.
func (x *xlsxSheet) formula() formula.Formula {
	origin, ok := x.shared[x.cell.sharedIndex]
	if !ok {
		return x.ownFormula()
	}
	shift := grid.Position{Row: x.at.Row - origin.at.Row, Column: x.at.Column - origin.at.Column}
	return formula.Formula{Text: origin.formula.Text, Shift: shift}
}

// addCell adds the cell that was just read to the sheet.
func (x *xlsxSheet) addCell() error {
	text, kind, err := x.content()
	if err != nil {
		return err
	}
	if x.cell.hasFormula && !x.noteFormula() {
		text = []byte(unsolvedText)
		kind = grid.Unsolved
	}

	if x.emptyRow && len(text) > 0 {
		if err := x.countRow(); err != nil {
			return err
		}
	}
	if len(text) == 0 && x.cell.hasValue {
		text = []byte(grid.EmptyText)
	}
	return x.sheet.builder.Set(x.at.Row, x.at.Column, text, kind)
}

// countRow counts the row as one with content.
func (x *xlsxSheet) countRow() error {
	x.emptyRow = false
	x.filledRows++
	if x.hiddenRow {
		x.sheet.hiddenRows++
	}
	if x.filledRows > grid.LongestMatrix && x.size > maxListSize {
		return errHugeList
	}
	return nil
}

// noteFormula tells the book of the cell's formula, and reports whether its stored result is trusted.
func (x *xlsxSheet) noteFormula() bool {
	c := &x.cell
	x.sheet.hasFormulas = true
	result := resultOf(c.value)
	switch {
	case !c.hasValue:
		result = noResult
	case string(c.storage) == "s": // the value is only an index
		result = otherResult
	}

	trusted := x.book.trusts(result)
	switch {
	case c.isArray && !trusted:
		x.sheet.arrays = append(x.sheet.arrays, c.array)
	case !c.isArray && x.book.wants(result):
		x.book.keep(x.sheet, formulaCell{at: x.at, formula: x.formula(), format: c.format}, result)
	}
	return trusted
}

// content returns the text and the kind of the value that the cell stores.
func (x *xlsxSheet) content() ([]byte, grid.Kind, error) {
	c := &x.cell
	if len(c.value) == 0 {
		return nil, grid.Text, nil
	}

	switch string(c.storage) {
	case "", "n":
		text, kind := c.format.read(c.value, x.book.dates)
		return text, kind, nil
	case "s":
		text, ok := x.strings.at(wholeNumber(c.value, -1))
		if !ok {
			return nil, grid.Text, errDamaged
		}
		return text, grid.Text, nil
	case "b":
		return strconv.AppendBool(nil, boolean(c.value, true)), grid.Text, nil
	case "d":
		text, kind := x.isoContent()
		return text, kind, nil
	case "str", "inlineStr":
		return unescapeCodes(c.value), grid.Text, nil
	default: // an error, or rich text that is unescaped already
		return c.value, grid.Text, nil
	}
}

// isoContent reads a date or a time that is stored as ISO 8601 writes it, as in strict workbooks.
func (x *xlsxSheet) isoContent() ([]byte, grid.Kind) {
	c := &x.cell
	if days, ok := parseISOTime(string(c.value)); ok {
		return timeFormat.read(numberText(days), x.book.dates)
	}
	date, ok := parseISODate(string(c.value))
	if !ok {
		return c.value, grid.Date
	}

	// A duration is stored as the moment that lies so long after the epoch.
	text, kind := c.format.read(numberText(x.book.dates.serial(date)), x.book.dates)
	if kind == grid.Days {
		return text, kind
	}
	return dateText(date), grid.Date
}
