// Package spreadsheet turns .xlsx, .xlsm and .ods workbooks into grids.
//
// Both formats are zipped XML, which is streamed here. The row iterator of excelize would not do:
// it passes over a sheet that is cut short, and shows neither that a number is a time nor that
// a formula has no stored result.
//
// A formula gives its stored result. Where that is missing or only a placeholder, the formula is
// worked out if package formula is certain of it, and the grid lists it as Calculated. Otherwise the
// cell is of the kind grid.Unsolved, which is an error only for whoever uses it.
package spreadsheet

import (
	"bytes"
	"errors"
	"io"
	"strings"

	"rounds/io/internal/grid"
)

// UnsolvedRemedy tells the user how to get the results of formulas stored. LibreOffice does not
// always recalculate by itself, and then saves the placeholders again.
const UnsolvedRemedy = "Open the workbook in Excel or LibreOffice and save it once " +
	"(in LibreOffice, press Ctrl+Shift+F9 first)."

// The errors of Read are sentences for the user.
var (
	errLegacy = errors.New("This is an old .xls workbook. " +
		"Open it in Excel or LibreOffice and use Save As to make an .xlsx file.")
	errLocked = errors.New("The workbook is protected by a password. Open it, and save a copy without one " +
		"(in Excel: File, Info, Protect Workbook, Encrypt with Password, then clear the box).")
	errMarkup = errors.New("This is a web page or an XML file. " +
		"Open it in Excel or LibreOffice and use Save As to make an .xlsx file.")
	errForeign = errors.New("This is not an .xlsx, .xlsm or .ods workbook. " +
		"Open it in the program that made it and save it as .xlsx or CSV.")
	errDamaged = errors.New("The workbook is damaged or cut short. " +
		"Copy or download it again, or open it and save it anew.")
	errHuge = errors.New("The workbook unzips to more than the limit of 2 GB. " +
		"Remove the sheets that are not needed, or save the costs as CSV.")
	errHugeList = errors.New("The sheet has more than 10,000 rows, and unzips to more than the limit of 1 GB " +
		"for such a list. Delete the columns that are not needed, or save the list as CSV.")
	errHugeArrays = errors.New("Array formulas without stored results cover more than the limit of " +
		"1,100,000 cells. " + UnsolvedRemedy)
)

// A SheetError is an error in one sheet.
type SheetError struct {
	Sheet string
	Err   error
}

func (e *SheetError) Error() string { return e.Err.Error() }
func (e *SheetError) Unwrap() error { return e.Err }

const (
	zipSignature = "PK\x03\x04"
	oleSignature = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
)

// Recognises reports whether a file that starts with head is for Read, rather than delimited text.
func Recognises(head []byte) bool {
	return bytes.HasPrefix(head, []byte(zipSignature)) || bytes.HasPrefix(head, []byte(oleSignature)) || isMarkup(head)
}

func isMarkup(head []byte) bool {
	text := strings.ToLower(strings.TrimLeft(string(head), "\ufeff \t\r\n"))
	for _, start := range []string{"<?xml", "<!doctype", "<html", "<table"} {
		if strings.HasPrefix(text, start) {
			return true
		}
	}
	return false
}

// Read returns the sheets of a workbook. It calls step now and then with the share done, and
// stops if that returns an error.
func Read(file *io.SectionReader, step func(done float64) error) ([]*grid.Grid, error) {
	a, err := openArchive(file, step)
	if err != nil {
		return nil, err
	}

	b, err := readBook(a, trustAll)
	if err == nil && b.hasPlaceholders() {
		b, err = readBook(a, trustAllButZeros)
	}
	if err == nil {
		err = b.calculate(a.report)
	}
	if err != nil {
		return nil, err
	}

	var grids []*grid.Grid
	for _, s := range b.sheets {
		// This comes last, because a formula may refer to a cell that is covered.
		if err := s.grid.ClearCovered(); err != nil {
			return nil, &SheetError{Sheet: s.name, Err: err}
		}
		grids = append(grids, s.grid)
	}
	return grids, nil
}

func readBook(a *archive, t trust) (*book, error) {
	b := &book{trust: t, dates: dates1900}
	switch {
	case a.has(odsContent):
		return b, readODS(a, b)
	case a.has("encrypted-package"):
		return nil, errLocked
	default:
		return b, readXLSX(a, b)
	}
}
