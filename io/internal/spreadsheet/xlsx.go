package spreadsheet

import (
	"path"
	"slices"
	"strings"

	"rounds/io/internal/xmlscan"
)

// maxStyles is far more than the 65,490 cell formats that Excel allows.
const maxStyles = 1 << 20

// An xlsx holds what the sheets of a workbook share.
type xlsx struct {
	archive *archive
	book    *book
	strings sharedStrings
	formats []numberFormat // by style
}

// A relation leads from one part to another.
type relation struct {
	id, target string
	// kind is the last word of the type, which the strict and the transitional schema share.
	kind string
}

// A sheetEntry is a sheet as the workbook lists it.
type sheetEntry struct {
	name, relationID string
	hidden           bool
}

func readXLSX(a *archive, b *book) error {
	x := &xlsx{archive: a, book: b}
	main, err := x.mainPart()
	if err != nil {
		return err
	}
	entries, err := x.readWorkbook(main)
	if err != nil {
		return err
	}
	relations, err := x.relations(main)
	if err != nil {
		return err
	}
	if err := x.readShared(relations); err != nil {
		return err
	}

	byID := map[string]relation{}
	for _, r := range relations {
		byID[r.id] = r
	}
	for _, entry := range entries {
		part, ok := byID[entry.relationID]
		switch {
		case !ok && entry.hidden && entry.relationID == "": // a macro module of Excel 5
		case !ok:
			err = errDamaged
		case part.kind == "worksheet": // not a chart or a macro
			err = x.readSheet(entry, part.target)
		}
		if err != nil {
			return &SheetError{Sheet: entry.name, Err: err}
		}
	}
	return nil
}

// mainPart returns the name of the package's main part, which may be anything.
func (x *xlsx) mainPart() (string, error) {
	if !x.archive.has("_rels/.rels") {
		return "", errForeign
	}
	relations, err := x.relations("")
	if err != nil {
		return "", err
	}
	main, ok := firstOfKind(relations, "officeDocument")
	if !ok || strings.EqualFold(path.Ext(main.target), ".bin") { // that of an .xlsb file is not XML
		return "", errForeign
	}
	return main.target, nil
}

// relations returns the parts that a part refers to.
func (x *xlsx) relations(part string) ([]relation, error) {
	folder, name := path.Split(part)
	var relations []relation
	err := x.archive.scan(folder+"_rels/"+name+".rels", func(s *xmlscan.Scanner) error {
		if !s.Starts("Relationship") {
			return nil
		}
		target := strings.ReplaceAll(string(s.Attribute("Target")), `\`, "/")
		if !path.IsAbs(target) {
			target = path.Join(folder, target)
		}
		relations = append(relations, relation{
			id:     string(s.Attribute("Id")),
			target: target,
			kind:   path.Base(string(s.Attribute("Type"))),
		})
		return nil
	})
	return relations, err
}

func firstOfKind(relations []relation, kind string) (relation, bool) {
	i := slices.IndexFunc(relations, func(r relation) bool { return r.kind == kind })
	if i < 0 {
		return relation{}, false
	}
	return relations[i], true
}

// readWorkbook reads the settings of the main part, and returns its sheets.
func (x *xlsx) readWorkbook(part string) ([]sheetEntry, error) {
	var entries []sheetEntry
	err := x.archive.scan(part, func(s *xmlscan.Scanner) error {
		switch {
		case s.IsStart() && s.Depth() == 1 && !s.Starts("workbook"): // a letter or slides
			return errForeign
		case s.Starts("sheet"):
			state := string(s.Attribute("state"))
			entries = append(entries, sheetEntry{
				name:       string(unescapeCodes(s.Attribute("name"))),
				relationID: string(s.Attribute("id")),
				hidden:     state == "hidden" || state == "veryHidden",
			})
		case s.Starts("workbookPr"):
			x.book.dates.phantomLeapDay = boolean(s.Attribute("dateCompatibility"), true)
			if boolean(s.Attribute("date1904"), false) {
				x.book.dates = dates1904
			}
		case s.Starts("calcPr"):
			if boolean(s.Attribute("fullCalcOnLoad"), false) {
				x.book.trust = trustNone
			}
			x.book.incalculable = !boolean(s.Attribute("fullPrecision"), true) // "precision as displayed"
		}
		return nil
	})
	return entries, err
}

// readShared reads the strings and the styles. Some writers name these parts and leave them out.
func (x *xlsx) readShared(relations []relation) error {
	if r, ok := firstOfKind(relations, "sharedStrings"); ok && x.archive.has(r.target) {
		if err := x.archive.scan(r.target, x.strings.visit); err != nil {
			return err
		}
	}
	if r, ok := firstOfKind(relations, "styles"); ok && x.archive.has(r.target) {
		return x.readStyles(r.target)
	}
	return nil
}

func (x *xlsx) readStyles(part string) error {
	custom := map[int]numberFormat{}
	var formatIDs []int // by style
	var list string     // the child of the root that is open
	err := x.archive.scan(part, func(s *xmlscan.Scanner) error {
		switch {
		case len(formatIDs) > maxStyles || len(custom) > maxStyles:
			return errDamaged
		case s.Starts("numFmts"), s.Starts("cellXfs"):
			list = string(s.Name())
		case s.Ends(list):
			list = ""
		case list == "numFmts" && s.Starts("numFmt"):
			code := unescapeCodes(s.Attribute("formatCode"))
			custom[wholeNumber(s.Attribute("numFmtId"), 0)] = parseFormat(string(code))
		case list == "cellXfs" && s.Starts("xf"):
			formatIDs = append(formatIDs, wholeNumber(s.Attribute("numFmtId"), 0))
		}
		return nil
	})

	for _, id := range formatIDs {
		format, ok := custom[id]
		if !ok {
			format = builtInFormat(id)
		}
		x.formats = append(x.formats, format)
	}
	return err
}
