package spreadsheet

import (
	"bytes"
	"strconv"
	"time"

	"github.com/xuri/excelize/v2"

	"rounds/io/internal/grid"
	"rounds/io/internal/xmlscan"
)

// An xlsxSheet is the state of reading one sheet.
type xlsxSheet struct {
	*xlsx
	name        string
	builder     grid.Builder
	row, column int
	hiddenRow   bool // until its first content is counted
	hiddenRows  int
	storage     []byte // the cell's t attribute
	content     []byte
}

func (x *xlsx) readSheet(name, part string) (*grid.Grid, error) {
	sheet := &xlsxSheet{xlsx: x, name: name, row: -1}
	if err := x.scan(part, sheet.visit); err != nil {
		return nil, err
	}
	g := sheet.builder.Grid()
	g.Sheet = name
	g.HiddenRows = sheet.hiddenRows
	return g, nil
}

func (x *xlsxSheet) visit(s *xmlscan.Scanner) error {
	switch {
	case s.Starts("c"):
		return x.cell(s)
	case s.Starts("row"):
		x.row = wholeNumber(s.Attribute("r"), x.row+2) - 1
		x.column = -1
		hidden := string(s.Attribute("hidden"))
		x.hiddenRow = hidden == "1" || hidden == "true"
	case s.Starts("mergeCell"):
		first, last, _ := bytes.Cut(s.Attribute("ref"), []byte(":"))
		top, left, ok1 := parseRef(first)
		bottom, right, ok2 := parseRef(last)
		if ok1 && ok2 {
			x.builder.Merge(grid.Range{Top: top, Left: left, Bottom: bottom, Right: right})
		}
	case s.Starts("extLst"):
		s.Skip()
	}
	return nil
}

func parseRef(ref []byte) (row, column int, ok bool) {
	i := 0
	for ; i < min(len(ref), 3) && 'A' <= ref[i] && ref[i] <= 'Z'; i++ {
		column = 26*column + int(ref[i]-'A') + 1
	}
	row = wholeNumber(ref[i:], 0)
	return row - 1, column - 1, row > 0 && column > 0
}

func (x *xlsxSheet) cell(s *xmlscan.Scanner) error {
	x.column++
	if row, column, ok := parseRef(s.Attribute("r")); ok {
		x.row, x.column = row, column
	}
	kind := grid.Number
	if style := wholeNumber(s.Attribute("s"), 0); style < len(x.kinds) {
		kind = x.kinds[style]
	}
	x.storage = append(x.storage[:0], s.Attribute("t")...)
	unsolved := x.readContent(s)
	text, kind, err := x.interpret(kind, unsolved)
	if err != nil {
		return err
	}
	if x.hiddenRow && len(text) > 0 {
		x.hiddenRow = false
		x.hiddenRows++
	}
	return x.builder.Set(x.row, x.column, text, kind)
}

// readContent reads to the end of the cell, and reports whether that is a formula with no result.
func (x *xlsxSheet) readContent(s *xmlscan.Scanner) (unsolved bool) {
	x.content = x.content[:0]
	formula, stored := false, false
	for s.Next() && !s.Ends("c") {
		switch {
		case s.Ends("v"):
			x.content = append(x.content, s.Text()...)
			stored = len(x.content) > 0 || string(x.storage) == "str"
		case s.Starts("is"):
			x.content = richText(s, "is", x.content)
			stored = true
		case s.Starts("f"):
			formula = true
		}
	}
	return formula && !stored
}

// interpret returns the cell's text and kind, given the kind that its style gives a number.
func (x *xlsxSheet) interpret(kind grid.Kind, unsolved bool) ([]byte, grid.Kind, error) {
	if unsolved {
		return x.solve(kind)
	}
	if len(x.content) == 0 {
		return nil, grid.Text, nil
	}
	switch string(x.storage) {
	case "", "n":
		if kind == grid.Date {
			return dateText(x.content), kind, nil
		}
		return x.content, kind, nil
	case "s":
		i := wholeNumber(bytes.TrimSpace(x.content), len(x.strings))
		if i >= len(x.strings) {
			return nil, 0, errDamaged
		}
		return x.strings[i], grid.Text, nil
	case "b":
		return []byte(strconv.FormatBool(x.content[0] == '1' || x.content[0] == 't')), grid.Text, nil
	case "str":
		return unescapeCodes(x.content), grid.Text, nil
	default:
		return x.content, grid.Text, nil
	}
}

func (x *xlsxSheet) solve(kind grid.Kind) ([]byte, grid.Kind, error) {
	if err := x.step(float64(x.done) / float64(x.size+1)); err != nil {
		return nil, 0, err
	}
	result, ok := x.calculate(x.name, x.row, x.column)
	if !ok {
		return []byte("=…"), grid.Unsolved, nil
	}
	if _, err := strconv.ParseFloat(result, 64); err != nil {
		kind = grid.Text
	}
	return []byte(result), kind, nil
}

func dateText(serial []byte) []byte {
	days, err := strconv.ParseFloat(string(serial), 64)
	if err != nil {
		return serial
	}
	date, err := excelize.ExcelDateToTime(days, false)
	if err != nil {
		return serial
	}
	return date.AppendFormat(nil, time.DateOnly)
}
