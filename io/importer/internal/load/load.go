// Package load is the first stage of an import: it turns a file into grids of cells.
// What a file holds is told by its content, never by its name.
package load

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"rounds/io/importer/internal/report"
	"rounds/io/internal/grid"
	"rounds/io/internal/spreadsheet"
	"rounds/io/internal/textfile"
)

// A Source is a file, or data that stands for one.
type Source struct {
	Name string
	Data []byte
}

// Grids returns the sheets of a source, or false after a fault. Encoding, unless it is empty, is
// the code page of a text file that is not Unicode.
func Grids(log *report.Log, source Source, encoding string) ([]*grid.Grid, bool) {
	l := loader{log: log, encoding: encoding, where: report.Location{File: filepath.Base(source.Name)}}
	grids, err := l.open(source)
	if err != nil {
		if sheet, ok := errors.AsType[*spreadsheet.SheetError](err); ok {
			l.where.Sheet = sheet.Sheet
		}
		log.Fault(l.where, explain(err), "")
		return nil, false
	}
	for _, g := range grids {
		g.File = l.where.File
	}
	if what := exported(grids); what != "" {
		message := "This is " + what + " that Rounds exported for printing. " +
			"It does not hold the costs and visits behind it."
		log.Fault(l.where, message, "Open the workbook that you saved, or the files that it was made from.")
		return nil, false
	}
	return grids, true
}

func explain(err error) string {
	pathError, ok := errors.AsType[*fs.PathError](err)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return "There is no such file. Check its name and folder."
	case errors.Is(err, fs.ErrPermission):
		return "You are not allowed to read this file. Ask its owner for access, or for a copy."
	case ok:
		const format = "The file cannot be read (%v). If another program has it open, close it there."
		return fmt.Sprintf(format, pathError.Err)
	}
	return err.Error()
}

var (
	errFolder   = errors.New("This is a folder. Choose the workbook or the CSV files in it.")
	errHugeFile = errors.New("The file is larger than the limit of 1 GB. " +
		"Write the costs with fewer decimals, or split the work by region.")
)

type loader struct {
	log      *report.Log
	encoding string
	where    report.Location
}

func (l loader) open(source Source) ([]*grid.Grid, error) {
	if source.Data != nil {
		return l.parse(inMemory(source.Data))
	}
	file, err := os.Open(source.Name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // nothing was written

	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, errFolder
	case info.Mode().IsRegular():
		return l.parse(io.NewSectionReader(file, 0, info.Size()))
	}
	piped, err := io.ReadAll(io.LimitReader(file, grid.MaxText+1))
	if err != nil {
		return nil, err
	}
	return l.parse(inMemory(piped))
}

func inMemory(data []byte) *io.SectionReader {
	return io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data)))
}

func (l loader) parse(file *io.SectionReader) ([]*grid.Grid, error) {
	step := l.log.Stage("Reading " + l.where.File)
	if err := step(0); err != nil {
		return nil, err
	}
	if file.Size() > grid.MaxText {
		return nil, errHugeFile
	}
	head := make([]byte, 512)
	n, _ := file.ReadAt(head, 0) // a file that cannot be read fails below
	if spreadsheet.Recognises(head[:n]) {
		return spreadsheet.Read(file, step)
	}

	var raw strings.Builder
	raw.Grow(int(file.Size()))
	if _, err := io.Copy(&raw, file); err != nil {
		return nil, err
	}
	text, guessed, err := textfile.Decode(raw.String(), l.encoding)
	if err != nil {
		return nil, err
	}
	if guessed != "" {
		l.log.Note(report.GuessedEncoding, l.where,
			fmt.Sprintf("The file does not say how its letters are encoded, and was read as %s.", guessed),
			"If names look wrong, choose another encoding, or save the file as CSV UTF-8.")
	}
	g, err := textfile.Split(text, step)
	return []*grid.Grid{g}, err
}

// Unpack splits a sheet that has whole lines of a CSV file in its only column, as Excel leaves one
// whose separator it did not expect. Any other sheet comes back as it is.
func Unpack(log *report.Log, g *grid.Grid) *grid.Grid {
	split := textfile.Unpack(g)
	if split == nil {
		return g
	}
	message := fmt.Sprintf("Column A holds whole rows, which were split at each %q.", split.Separator)
	log.Remark(report.Location{File: g.File, Sheet: g.Sheet}, message, "")
	return split
}
