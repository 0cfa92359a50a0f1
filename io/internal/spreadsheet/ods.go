package spreadsheet

import (
	"regexp"

	"rounds/io/internal/grid"
	"rounds/io/internal/xmlscan"
)

const odsContent = "content.xml"

// An ods is the state of reading an OpenDocument spreadsheet.
type ods struct {
	book         *book
	style        string // the one being defined
	hiddenStyles map[string]bool
	// hasTimeStyles says that a style of the document shows numbers as times or dates.
	hasTimeStyles bool

	sheet   *sheet // the one being read, or nil
	row     odsRow
	formula []byte // of the cell being read
}

// An odsRow is the row being read. Its cells wait here, because it may stand for many rows.
type odsRow struct {
	index, count int
	hidden       bool
	column       int // of the next cell
	cells        []odsCell
	text         []byte
}

// An odsCell is a run of equal cells, whose text is odsRow.text[start:end].
type odsCell struct {
	column, count int
	start, end    int
	kind          grid.Kind
}

func readODS(a *archive, b *book) error {
	locked := false
	// A missing manifest does no harm, and whatever else stops this scan stops the next too.
	_ = a.scan("META-INF/manifest.xml", func(s *xmlscan.Scanner) error {
		locked = locked || s.Starts("encryption-data")
		return nil
	})
	if locked {
		return errLocked
	}

	b.dates.phantomLeapDay = false
	o := &ods{book: b, hiddenStyles: map[string]bool{}}
	err := a.scan(odsContent, o.visit)
	if err != nil && o.sheet != nil {
		return &SheetError{Sheet: o.sheet.name, Err: err}
	}
	return err
}

// linkedSheet matches the name of the copy that LibreOffice keeps of a sheet in another file.
var linkedSheet = regexp.MustCompile(`^'.+'#`)

func (o *ods) visit(s *xmlscan.Scanner) error {
	switch {
	case o.sheet != nil:
		return o.visitSheet(s)
	case s.Starts("dde-links"), s.Starts("tracked-changes"), // these hold tables and cells too
		s.Starts("table") && linkedSheet.Match(s.Attribute("name")):
		s.Skip()
	case s.Starts("table"):
		o.sheet = &sheet{name: string(s.Attribute("name")), hidden: o.hiddenStyles[string(s.Attribute("style-name"))]}
		o.row = odsRow{}
	default:
		o.visitSettings(s)
	}
	return nil
}

func (o *ods) visitSettings(s *xmlscan.Scanner) {
	switch {
	case s.Starts("style"):
		o.style = string(s.Attribute("name"))
	case s.Starts("table-properties"):
		o.hiddenStyles[o.style] = !boolean(s.Attribute("display"), true)
	case s.Starts("time-style"), s.Starts("date-style"):
		o.hasTimeStyles = true
	case s.Starts("calculation-settings"):
		o.book.incalculable = boolean(s.Attribute("precision-as-shown"), false)
	case s.Starts("null-date"):
		if epoch, ok := parseISODate(string(s.Attribute("date-value"))); ok {
			o.book.dates.epoch = epoch
		}
	}
}

func (o *ods) visitSheet(s *xmlscan.Scanner) error {
	switch {
	case s.Starts("table-cell"):
		return o.readCell(s)
	case s.Starts("covered-table-cell"):
		// Its content is not shown, and so not read, but a formula could refer to it.
		o.book.incalculable = o.book.incalculable || s.Attribute("value-type") != nil
		o.sheet.hasFormulas = o.sheet.hasFormulas || s.Attribute("formula") != nil
		o.row.column += countIn(s, "number-columns-repeated")
		s.Skip()
	case s.Starts("table-row"):
		visibility := string(s.Attribute("visibility"))
		o.row = odsRow{
			index:  o.row.index,
			count:  countIn(s, "number-rows-repeated"),
			hidden: visibility == "collapse" || visibility == "filter",
			cells:  o.row.cells[:0],
			text:   o.row.text[:0],
		}
	case s.Ends("table-row"):
		return o.endRow()
	case s.Starts("shapes"):
		s.Skip()
	case s.Ends("table"):
		if err := o.book.add(o.sheet); err != nil {
			return err
		}
		o.sheet = nil
	}
	return nil
}

// countIn returns the value of an attribute that counts from 1.
func countIn(s *xmlscan.Scanner, attribute string) int {
	return max(wholeNumber(s.Attribute(attribute), 1), 1)
}

// endRow adds the row to the sheet, as often as it is repeated.
func (o *ods) endRow() error {
	r := &o.row
	first := r.index
	r.index += r.count
	if len(r.cells) == 0 {
		return nil
	}
	if r.hidden {
		o.sheet.hiddenRows += r.count
	}

	entries := 0
	for _, cell := range r.cells {
		entries += cell.count
	}
	if r.count > 1 && entries > grid.MaxSheetEntries/r.count {
		return grid.ErrTooManyEntries // without first making them
	}

	for row := first; row < r.index; row++ {
		for _, cell := range r.cells {
			for i := range cell.count {
				if err := o.sheet.builder.Set(row, cell.column+i, r.text[cell.start:cell.end], cell.kind); err != nil {
					return err
				}
			}
		}
	}
	return nil
}
