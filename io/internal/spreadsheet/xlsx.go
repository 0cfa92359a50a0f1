package spreadsheet

import (
	"bytes"
	"io"
	"path"
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"rounds/io/internal/grid"
	"rounds/io/internal/xmlscan"
)

// An xlsx holds what the sheets of a workbook share.
type xlsx struct {
	*archive
	strings    [][]byte
	kinds      []grid.Kind // of a number, by style
	calculator *excelize.File
}

type relation struct{ kind, target string }

func readXLSX(a *archive) ([]*grid.Grid, error) {
	x := &xlsx{archive: a}
	defer x.close()
	main, err := x.mainPart()
	if err != nil {
		return nil, err
	}
	relations, err := x.relations(main)
	if err != nil {
		return nil, err
	}
	if err := x.readShared(relations); err != nil {
		return nil, err
	}
	var grids []*grid.Grid
	err = a.scan(main, func(s *xmlscan.Scanner) error {
		if !s.Starts("sheet") {
			return nil
		}
		name := string(s.Attribute("name"))
		part := relations[string(s.Attribute("id"))]
		if part.kind != "worksheet" && part.kind != "" {
			return nil // a chart or a macro
		}
		g, err := x.readSheet(name, part.target)
		if err != nil {
			return &SheetError{name, err}
		}
		g.Hidden = bytes.HasSuffix(s.Attribute("state"), []byte("idden"))
		grids = append(grids, g)
		return nil
	})
	return grids, err
}

func (x *xlsx) mainPart() (string, error) {
	if x.parts["_rels/.rels"] == nil {
		return "", errForeign
	}
	relations, err := x.relations("")
	if err != nil {
		return "", err
	}
	for _, r := range relations {
		isWorkbook := strings.HasPrefix(path.Base(r.target), "workbook") && path.Ext(r.target) == ".xml"
		if r.kind == "officeDocument" && isWorkbook {
			return r.target, nil
		}
	}
	return "", errForeign
}

// relations returns the parts that a part refers to, by id.
func (x *xlsx) relations(part string) (map[string]relation, error) {
	folder, name := path.Split(part)
	relations := map[string]relation{}
	return relations, x.scan(folder+"_rels/"+name+".rels", func(s *xmlscan.Scanner) error {
		if s.Starts("Relationship") {
			target, absolute := strings.CutPrefix(string(s.Attribute("Target")), "/")
			if !absolute {
				target = path.Join(folder, target)
			}
			relations[string(s.Attribute("Id"))] = relation{path.Base(string(s.Attribute("Type"))), target}
		}
		return nil
	})
}

func (x *xlsx) readShared(relations map[string]relation) error {
	for _, r := range relations {
		var err error
		switch {
		case x.parts[strings.ToLower(r.target)] == nil: // some writers name parts that they leave out
		case r.kind == "sharedStrings":
			err = x.scan(r.target, func(s *xmlscan.Scanner) error {
				if s.Starts("si") {
					x.strings = append(x.strings, richText(s, "si", nil))
				}
				return nil
			})
		case r.kind == "styles":
			err = x.readStyles(r.target)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// richText appends the text of an element, without its phonetic hints.
func richText(s *xmlscan.Scanner, element string, text []byte) []byte {
	for s.Next() && !s.Ends(element) {
		if s.Starts("rPh") {
			s.Skip()
		} else if s.Ends("t") {
			text = append(text, unescapeCodes(s.Text())...)
		}
	}
	return text
}

var characterCode = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// unescapeCodes undoes the format's own escape, as in _x000D_.
func unescapeCodes(text []byte) []byte {
	if !bytes.Contains(text, []byte("_x")) {
		return text
	}
	return characterCode.ReplaceAllFunc(text, func(code []byte) []byte {
		r, _ := strconv.ParseUint(string(code[2:6]), 16, 16) // the pattern has checked it
		return []byte(string(rune(r)))
	})
}

func (x *xlsx) readStyles(part string) error {
	custom, inCellStyles := map[int]grid.Kind{}, false
	return x.scan(part, func(s *xmlscan.Scanner) error {
		switch {
		case s.Starts("numFmt"):
			custom[wholeNumber(s.Attribute("numFmtId"), 0)] = formatKind(string(s.Attribute("formatCode")))
		case string(s.Name()) == "cellXfs":
			inCellStyles = s.Starts("cellXfs")
		case inCellStyles && s.Starts("xf"):
			id := wholeNumber(s.Attribute("numFmtId"), 0)
			kind, ok := custom[id]
			if !ok {
				kind = builtInKind(id)
			}
			x.kinds = append(x.kinds, kind)
		}
		return nil
	})
}

// builtInKind follows the numbering of ECMA-376, part 1, section 18.8.30.
func builtInKind(id int) grid.Kind {
	switch {
	case 18 <= id && id <= 21, 45 <= id && id <= 47, id == 32, id == 33:
		return grid.Days
	case 14 <= id && id <= 22, 27 <= id && id <= 36, 50 <= id && id <= 58:
		return grid.Date
	}
	return grid.Number
}

var (
	literals = regexp.MustCompile(`"[^"]*"|[\\_*].|general|am/pm`)
	elapsed  = regexp.MustCompile(`\[(h+|m+|s+)\]`)
	brackets = regexp.MustCompile(`\[[^\]]*\]`)
)

// formatKind says what a number format shows a number as.
func formatKind(code string) grid.Kind {
	code = literals.ReplaceAllString(strings.ToLower(code), "")
	if elapsed.MatchString(code) {
		return grid.Days
	}
	code = brackets.ReplaceAllString(code, "")
	switch {
	case strings.ContainsAny(strings.ReplaceAll(code, "s.0", "s"), "#?") || strings.HasPrefix(code, "0"):
		return grid.Number // with a unit that was typed without quotes
	case strings.Contains(code, "y"):
		return grid.Date
	case strings.ContainsAny(code, "hs"):
		return grid.Days
	case strings.ContainsAny(code, "dm"):
		return grid.Date
	}
	return grid.Number
}

// calculate works out a formula that was stored without its result, as scripts write them.
func (x *xlsx) calculate(sheet string, row, column int) (result string, ok bool) {
	const affordable = 64 << 20 // excelize keeps about 15 times the XML in memory
	if x.size > affordable {
		return "", false
	}
	// A formula is input like any other, and excelize panics on some malformed ones.
	defer func() { ok = recover() == nil && ok }()
	if x.calculator == nil {
		content := io.NewSectionReader(x.file, 0, x.file.Size())
		file, err := excelize.OpenReader(content, excelize.Options{RawCellValue: true})
		if err != nil {
			return "", false
		}
		x.calculator = file
	}
	result, err := x.calculator.CalcCellValue(sheet, grid.Ref(row, column), excelize.Options{RawCellValue: true})
	return result, err == nil
}

func (x *xlsx) close() {
	if x.calculator != nil {
		_ = x.calculator.Close() // it only removes temporary files
	}
}
