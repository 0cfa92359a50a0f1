package foreign

import (
	"context"
	"encoding/xml"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"rounds/internal/english"
	"rounds/io/internal/saved"
)

// A kind is a kind of content. They are told in this order.
type kind int

const (
	formulas kind = iota
	comments
	colours
	formats
	drawings
	pivotTables
	tables
	validations
	conditionalFormats
	links
	filters
	protection
	namedRanges
	macros
)

var kindNames = map[kind]string{
	formulas:           "formulas",
	comments:           "comments",
	colours:            "colours",
	formats:            "fonts or number formats",
	drawings:           "pictures or charts",
	pivotTables:        "pivot tables",
	tables:             "tables",
	validations:        "drop-down lists or other checks",
	conditionalFormats: "conditional formats",
	links:              "links",
	filters:            "filters",
	protection:         "protection",
	namedRanges:        "named ranges",
	macros:             "macros",
}

// A kind shows as an element of a sheet, or as the type of a part that a sheet or the workbook refers to.
var (
	kindOfElement = map[string]kind{
		"f":                     formulas,
		"dataValidation":        validations,
		"conditionalFormatting": conditionalFormats,
		"hyperlink":             links,
		"autoFilter":            filters,
		"sheetProtection":       protection,
	}
	kindOfRelation = map[string]kind{
		"comments":        comments,
		"threadedComment": comments,
		"drawing":         drawings,
		"pivotTable":      pivotTables,
		"table":           tables,
		"vbaProject":      macros,
	}
)

// A survey is what was seen in a workbook.
type survey struct {
	sheets []string
	// sheetsWith lists the sheets that have a kind. It is empty for one that belongs to no sheet.
	sheetsWith map[kind][]string
}

const workbookPart = "xl/workbook.xml"

func surveyOf(ctx context.Context, a archive) survey {
	var book struct {
		Sheets []struct {
			Name     string `xml:"name,attr"`
			Relation string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
		Names []struct {
			Name string `xml:"name,attr"`
		} `xml:"definedNames>definedName"`
	}
	a.decode(workbookPart, &book)

	s := survey{sheetsWith: map[kind][]string{}}
	for _, defined := range book.Names {
		if !strings.HasPrefix(defined.Name, "_xlnm.") { // those are print titles and the like
			s.sheetsWith[namedRanges] = nil
		}
	}
	parts := map[string]string{}
	for _, r := range a.relations(workbookPart) {
		parts[r.ID] = r.Target
		if kind, known := kindOfRelation[path.Base(r.Type)]; known {
			s.sheetsWith[kind] = nil
		}
	}

	styles := kindsByStyle(a)
	for _, sheet := range book.Sheets {
		if ctx.Err() != nil {
			break
		}
		s.sheets = append(s.sheets, sheet.Name)
		for kind := range kindsOnSheet(a, parts[sheet.Relation], styles) {
			s.sheetsWith[kind] = append(s.sheetsWith[kind], sheet.Name)
		}
	}
	return s
}

type relation struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

// relations returns what a part refers to, with each target as a name in the archive.
func (a archive) relations(part string) []relation {
	var list struct {
		Relations []relation `xml:"Relationship"`
	}
	folder, name := path.Split(part)
	a.decode(path.Join(folder, "_rels", name+".rels"), &list)
	for i, r := range list.Relations {
		target, absolute := strings.CutPrefix(r.Target, "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		list.Relations[i].Target = target
	}
	return list.Relations
}

func kindsOnSheet(a archive, part string, styles map[int][]kind) map[kind]bool {
	found := map[kind]bool{}
	for _, r := range a.relations(part) {
		kind, known := kindOfRelation[path.Base(r.Type)]
		// LibreOffice gives a sheet with comments an empty drawing.
		if known && (kind != drawings || strings.Contains(a.text(r.Target, mostBytes), "Anchor")) {
			found[kind] = true
		}
	}

	decoder := a.decoder(part)
	for {
		token, err := decoder.RawToken()
		if err != nil {
			return found
		}
		element, starts := token.(xml.StartElement)
		if !starts {
			continue
		}
		if kind, known := kindOfElement[element.Name.Local]; known {
			found[kind] = true
		}
		for _, kind := range styles[styleOf(element)] {
			found[kind] = true
		}
	}
}

// styleOf returns the index of the style of a cell, a row or a column, or -1.
func styleOf(element xml.StartElement) int {
	for _, attribute := range element.Attr {
		if name := attribute.Name.Local; name == "s" || name == "style" {
			if index, err := strconv.Atoi(attribute.Value); err == nil {
				return index
			}
		}
	}
	return -1
}

func theSheets(names []string) string {
	const mostNamed = 4
	if len(names) == 1 {
		return "the sheet " + names[0]
	}
	return "the sheets " + english.List(names, "and", mostNamed)
}

func (s survey) phrases() (phrases []string) {
	if others := s.otherSheets(); len(others) > 0 {
		phrases = append(phrases, theSheets(others))
	}
	for _, kind := range slices.Sorted(maps.Keys(s.sheetsWith)) {
		phrase := kindNames[kind]
		if sheets := s.sheetsWith[kind]; len(sheets) > 0 {
			phrase += " on " + theSheets(sheets)
		}
		phrases = append(phrases, phrase)
	}
	return phrases
}

var savedSheets = []string{
	saved.AboutSheet, saved.SitesSheet, saved.CostsSheet, saved.VehiclesSheet, saved.SettingsSheet, saved.PlansSheet,
	saved.CostEditsSheet, saved.ScenarioSitesSheet, saved.ScenarioVehiclesSheet, saved.WarningsSheet, saved.RecordSheet,
	saved.LocksSheet, saved.EstimatesSheet, saved.SourcesSheet, saved.ListSheet,
	saved.TimesSheet, saved.DistancesSheet, saved.MissedSheet,
}

// otherSheets returns the sheets that were added to saved work, or all those of any other workbook.
func (s survey) otherSheets() []string {
	if !slices.Contains(s.sheets, saved.AboutSheet) {
		return s.sheets
	}
	return slices.DeleteFunc(slices.Clone(s.sheets), func(name string) bool {
		return slices.Contains(savedSheets, name)
	})
}
