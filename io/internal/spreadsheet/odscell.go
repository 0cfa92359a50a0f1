package spreadsheet

import (
	"bytes"
	"regexp"
	"strconv"

	"rounds/io/internal/formula"
	"rounds/io/internal/grid"
	"rounds/io/internal/xmlscan"
)

// readCell reads from the start tag of a cell to its end tag.
func (o *ods) readCell(s *xmlscan.Scanner) error {
	r := &o.row
	cell := odsCell{column: r.column, count: countIn(s, "number-columns-repeated"), start: len(r.text)}
	r.column += cell.count
	o.noteMerge(s, cell.column)

	stored, kind := o.storedValue(s)
	r.text = append(r.text, stored...)
	cell.kind = kind
	switch {
	case s.Attribute("formula") != nil:
		o.readResult(s, &cell)
	case len(stored) > 0:
		s.Skip()
	default:
		r.text, _ = appendParagraphs(r.text, s)
	}

	cell.end = len(r.text)
	switch {
	case cell.end == cell.start:
		return nil
	case r.column > grid.MaxColumns:
		return grid.ErrTooManyColumns
	}
	r.cells = append(r.cells, cell)
	return nil
}

// spanned returns the range that starts in a column of a row, by the attributes for its size.
func spanned(s *xmlscan.Scanner, row, column int, rows, columns string) grid.Range {
	return grid.Range{
		Top: row, Left: column,
		Bottom: row + countIn(s, rows) - 1, Right: column + countIn(s, columns) - 1,
	}
}

func (o *ods) noteMerge(s *xmlscan.Scanner, column int) {
	merge := spanned(s, o.row.index, column, "number-rows-spanned", "number-columns-spanned")
	if merge.Top == merge.Bottom && merge.Left == merge.Right {
		return
	}
	if merge.Top != merge.Bottom {
		o.sheet.builder.Merge(merge)
		return
	}
	for i := range o.row.count { // each repeat of the row has its own
		merge.Top = o.row.index + i
		merge.Bottom = merge.Top
		if !o.sheet.builder.Merge(merge) {
			return
		}
	}
}

// storedValue returns the cell's exact value, or nil if it has only the text that it shows.
func (o *ods) storedValue(s *xmlscan.Scanner) ([]byte, grid.Kind) {
	var value []byte
	kind := grid.Text
	switch string(s.Attribute("value-type")) {
	case "":
	case "float", "percentage", "currency":
		value = s.Attribute("value")
		kind = grid.Number
	case "time":
		value, kind = o.timeValue(s.Attribute("time-value"))
	case "date":
		value = s.Attribute("date-value")
		kind = grid.Date
		if date, ok := parseISODate(string(value)); ok {
			value = dateText(date)
		}
	case "boolean":
		if truth := s.Attribute("boolean-value"); truth != nil {
			value = strconv.AppendBool(nil, boolean(truth, true))
		}
	default:
		value = s.Attribute("string-value")
	}

	if len(value) == 0 {
		return nil, grid.Text
	}
	return value, kind
}

// timeValue reads a duration. A date that is shown as a time is stored as one too, from the null date.
func (o *ods) timeValue(value []byte) ([]byte, grid.Kind) {
	const mostHourDigits = 5 // which stay below longestDuration
	hours := bytes.IndexByte(value, 'H')
	if bytes.HasPrefix(value, []byte("PT")) && 0 < hours && hours <= len("PT")+mostHourDigits {
		return value, grid.Period // the usual form
	}
	if days, ok := parseISOTime(string(value)); ok {
		return timeFormat.read(numberText(days), o.book.dates)
	}
	return value, grid.Period
}

// errorText matches what a cell shows for an error in any language: "#N/A", "#WERT!" or "Err:502".
var errorText = regexp.MustCompile(`^(?:#\pL|\pL+ ?: ?[57]\d\d$)`)

// readResult reads the rest of a cell that has a formula. Its stored value, if it has one, is at the
// end of the row's text, and is replaced if it is not to be believed.
func (o *ods) readResult(s *xmlscan.Scanner, cell *odsCell) {
	r := &o.row
	o.sheet.hasFormulas = true
	at := grid.Position{Row: r.index, Column: cell.column}
	isArray := s.Attribute("number-matrix-rows-spanned") != nil
	array := spanned(s, at.Row, at.Column, "number-matrix-rows-spanned", "number-matrix-columns-spanned")
	isText := string(s.Attribute("value-type")) == "string"
	format, formatKnown := o.resultFormat(s)
	o.formula = append(o.formula[:0], s.Attribute("formula")...)

	result := o.readShownResult(s, cell, isText)
	trusted := o.book.trusts(result)
	repeated := cell.count > 1 || r.count > 1 // programs differ in whether the references move along
	switch {
	case isArray && !trusted:
		o.sheet.arrays = append(o.sheet.arrays, array)
	case !isArray && !repeated && formatKnown && o.book.wants(result):
		f := formula.Formula{Text: string(o.formula)}
		o.book.keep(o.sheet, formulaCell{at: at, formula: f, format: format}, result)
	}

	if !trusted {
		r.text = append(r.text[:cell.start], unsolvedText...)
		cell.kind = grid.Unsolved
	}
}

// resultFormat returns the format for the result of a formula. Without a value type, only the
// cell's style could tell a time from a number, and styles are not followed here.
func (o *ods) resultFormat(s *xmlscan.Scanner) (format numberFormat, known bool) {
	switch string(s.Attribute("value-type")) {
	case "time":
		return timeFormat, true
	case "date":
		return dateFormat, true
	case "":
		return nil, !o.hasTimeStyles
	}
	return nil, true
}

// readShownResult reads the paragraphs of a cell with a formula. They are its result if no value is
// stored, and also for an error, which has no type of its own and is often stored as 0.
func (o *ods) readShownResult(s *xmlscan.Scanner, cell *odsCell, isText bool) storedResult {
	r := &o.row
	storedEnd := len(r.text)
	var hasParagraph bool
	r.text, hasParagraph = appendParagraphs(r.text, s)
	stored := r.text[cell.start:storedEnd]
	shown := r.text[storedEnd:]
	isNonZero := cell.kind == grid.Number && resultOf(stored) != zeroResult

	switch {
	case !isText && !isNonZero && errorText.Match(shown):
		name := bytes.TrimPrefix(shown, []byte("#")) // in a grid, every error starts with that sign
		r.text = append(r.text[:cell.start], "#"+string(name)...)
		cell.kind = grid.Text
	case len(stored) > 0:
		r.text = r.text[:storedEnd]
		if cell.kind == grid.Period && len(bytes.Trim(stored, "PT0HMS.")) == 0 {
			return zeroResult
		}
		return resultOf(stored)
	case !hasParagraph && !isText:
		return noResult
	case len(shown) == 0:
		r.text = append(r.text, grid.EmptyText...)
	}
	return otherResult
}
