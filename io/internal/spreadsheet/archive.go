// Package spreadsheet turns .xlsx, .xlsm and .ods workbooks into grids.
//
// Both formats are zipped XML, which is streamed here. The row iterator of excelize would not do:
// it passes over a sheet that is cut short, and shows neither that a number is a time nor that
// a formula has no stored result.
package spreadsheet

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"strings"

	"rounds/io/internal/grid"
	"rounds/io/internal/xmlscan"
)

// maxUnzipped leaves room for a matrix of 5,000 places.
const maxUnzipped = 2 << 30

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
)

const (
	zipSignature = "PK\x03\x04"
	oleSignature = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
)

// Recognises reports whether a file that starts with head is for Read, rather than delimited text.
func Recognises(head []byte) bool {
	return bytes.HasPrefix(head, []byte(zipSignature)) || bytes.HasPrefix(head, []byte(oleSignature)) || markup(head)
}

func markup(head []byte) bool {
	text := strings.ToLower(strings.TrimLeft(string(head), "\ufeff \t\r\n"))
	for _, start := range []string{"<?xml", "<!doctype", "<html", "<table"} {
		if strings.HasPrefix(text, start) {
			return true
		}
	}
	return false
}

// A SheetError is an error in one sheet.
type SheetError struct {
	Sheet string
	Err   error
}

func (e *SheetError) Error() string { return e.Err.Error() }
func (e *SheetError) Unwrap() error { return e.Err }

// Read returns the sheets of a workbook. It calls step now and then with the share done, and
// stops if that returns an error.
func Read(file *io.SectionReader, step func(done float64) error) ([]*grid.Grid, error) {
	a, err := openArchive(file)
	if err != nil {
		return nil, err
	}
	a.step = step
	switch {
	case a.parts["content.xml"] != nil:
		return readODS(a)
	case a.parts["encrypted-package"] != nil:
		return nil, errLocked
	default:
		return readXLSX(a)
	}
}

type archive struct {
	file       *io.SectionReader
	parts      map[string]*zip.File // by lower-case name
	size, done uint64
	step       func(done float64) error
	stopped    error
}

func openArchive(file *io.SectionReader) (*archive, error) {
	head := make([]byte, 512)
	n, _ := file.ReadAt(head, 0) // a file that cannot be read fails below
	if bytes.HasPrefix(head, []byte(oleSignature)) {
		return nil, legacyOrLocked(file)
	}
	if markup(head[:n]) {
		return nil, errMarkup
	}
	reader, err := zip.NewReader(file, file.Size())
	if err != nil {
		return nil, errDamaged
	}
	a := &archive{file: file, parts: map[string]*zip.File{}}
	for _, part := range reader.File {
		// The zip package refuses to unpack more than a part declares.
		a.size += part.UncompressedSize64
		if a.size > maxUnzipped || part.UncompressedSize64 > maxUnzipped {
			return nil, errHuge
		}
		a.parts[strings.ToLower(strings.ReplaceAll(part.Name, `\`, "/"))] = part
	}
	return a, nil
}

// legacyOrLocked tells apart the two kinds of compound file, by the name of a stream that only
// the encrypted kind has. Its directory is near one end.
func legacyOrLocked(file *io.SectionReader) error {
	name := []byte(strings.Join(strings.Split("EncryptedPackage", ""), "\x00"))
	part := make([]byte, min(file.Size(), 1<<20))
	for _, offset := range []int64{0, file.Size() - int64(len(part))} {
		if n, _ := file.ReadAt(part, offset); bytes.Contains(part[:n], name) {
			return errLocked
		}
	}
	return errLegacy
}

// scan calls visit at each tag of a part that visit itself has not moved past.
func (a *archive) scan(name string, visit func(*xmlscan.Scanner) error) error {
	part := a.parts[strings.ToLower(name)]
	if part == nil {
		return errDamaged
	}
	content, err := part.Open()
	if err != nil {
		return errDamaged
	}
	defer func() { _ = content.Close() }() // nothing was written
	s := xmlscan.New(progressReader{content, a})
	for s.Next() {
		if err := visit(s); err != nil {
			return err
		}
	}
	if a.stopped == nil && s.Err() != nil {
		return errDamaged
	}
	return a.stopped
}

// A progressReader reports progress as a part is read.
type progressReader struct {
	io.Reader
	archive *archive
}

func (m progressReader) Read(p []byte) (int, error) {
	a := m.archive
	a.stopped = a.step(min(float64(a.done)/float64(a.size+1), 1))
	if a.stopped != nil {
		return 0, a.stopped
	}
	n, err := m.Reader.Read(p)
	a.done += uint64(n)
	return n, err
}

// wholeNumber reads a whole number of a sane size, or returns fallback.
func wholeNumber(digits []byte, fallback int) int {
	if len(digits) == 0 || len(digits) > 9 {
		return fallback
	}
	n := 0
	for _, b := range digits {
		if b < '0' || b > '9' {
			return fallback
		}
		n = 10*n + int(b-'0')
	}
	return n
}
