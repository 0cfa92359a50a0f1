package importer_test

import (
	"errors"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/io/importer"
)

type rows = [][]any

var abcRows = rows{{nil, "A", "B", "C"}, {"A", 0, 5, 7}, {"B", 5, 0, 3}, {"C", 7, 3, 0}}

// workbook makes a workbook of sheets' names and rows in turn, and lets finish change it.
func workbook(t *testing.T, finish func(*excelize.File) error, namesAndRows ...any) []importer.Source {
	t.Helper()
	file := excelize.NewFile()
	for i := 0; i < len(namesAndRows); i += 2 {
		sheet := namesAndRows[i].(string)
		_, err := file.NewSheet(sheet)
		must(t, err)
		for r, row := range namesAndRows[i+1].(rows) {
			must(t, file.SetSheetRow(sheet, cellName(0, r), &row))
		}
	}
	if finish != nil {
		must(t, finish(file))
	}
	return workbookSource(t, file)
}

func formatted(sheet, from, to, format string) func(*excelize.File) error {
	return func(f *excelize.File) error {
		style, err := f.NewStyle(&excelize.Style{CustomNumFmt: &format})
		return errors.Join(err, f.SetCellStyle(sheet, from, to, style))
	}
}

func TestCostsInWorkbooks(t *testing.T) {
	runReadCases(t, network, []readCase{
		{
			"among notes",
			workbook(t, nil, "Notes", rows{{"Ask the depot about visits"}, {"Site", "where we go"}}, "Data", abcRows),
			abcRead, "",
		},
		{
			"shown rounded",
			workbook(
				t, formatted("S", "B2", "C3", "#,##0"), "S",
				rows{{nil, "A", "B"}, {"A", 0, 1234.567}, {"B", "12,5", 0}},
			),
			"A B: 0 1234.567 / 12.5 0", "",
		},
		{
			"times",
			workbook(
				t, formatted("S", "B2", "C3", "h:mm"), "S",
				rows{{nil, "A", "B"}, {"A", 0, 65.0 / 1440}, {"B", 1.25, 0}},
			),
			"A B: 0 65 / 1800 0 min", "",
		},
		{
			"formulas",
			workbook(
				t, func(f *excelize.File) error { return f.SetCellFormula("S", "B3", "C2") }, "S",
				rows{{nil, "A", "B"}, {"A", 0, 5}, {"B", nil, 0}},
			),
			"A B: 0 5 / 5 0", "worked out the formulas in B3",
		},
		{
			"merged headers",
			workbook(t, func(f *excelize.File) error {
				return errors.Join(
					f.MergeCell("S", "C1", "D1"),
					f.MergeCell("S", "A3", "A4"),
					f.MergeCell("S", "A1", "B2"),
				)
			},
				"S", rows{{"Distance (km)", nil, "To"}, {nil, nil, "A", "B"}, {"From", "A", 0, 5}, {nil, "B", 4, 0}}),
			"A B: 0 5 / 4 0 km", "",
		},
		{
			"a merged start", workbook(t, func(f *excelize.File) error { return f.MergeCell("S", "A2", "A3") },
				"S", rows{{"From", "To", "Cost"}, {"A", "B", 5}, {nil, "C", 7}, {"B", "C", 3}}),
			abcRead, "listed one way",
		},
		{
			"a hidden copy", workbook(t, func(f *excelize.File) error { return f.SetSheetVisible("Old", false) },
				"Old", rows{{nil, "Z"}, {"Z", 0}}, "New", abcRows),
			abcRead, "",
		},
		{
			"a hidden row",
			workbook(t, func(f *excelize.File) error { return f.SetRowVisible("S", 3, false) }, "S", abcRows), abcRead,
			"hidden or filtered",
		},
		{
			"an unknown table",
			workbook(t, nil, "S", abcRows, "Fuel", rows{{"May", 1.5}, {"June", 2.5}, {"July", 1.7}}), abcRead,
			"sheet Fuel, cells A1:B3: These cells were not",
		},
	})
}

func TestSitesInWorkbooks(t *testing.T) {
	runReadCases(t, sites, []readCase{
		{
			"a header of two rows",
			workbook(t, func(f *excelize.File) error {
				return errors.Join(
					f.MergeCell("P", "A1", "A2"),
					f.MergeCell("P", "B1", "B2"),
					f.MergeCell("P", "C1", "D1"),
					f.MergeCell("P", "B3", "B4"),
				)
			}, "P", rows{{"Site", "Visits", "Position"}, {nil, nil, "X", "Y"}, {"A", 2, 0, 0}, {"B", nil, 3, 4}}),
			"A=2 at 0,0; B=2 at 3,4", "straight-line",
		},
		{
			"details as they are shown", workbook(t, formatted("P", "D2", "D4", "hh:mm"), "S", abcRows,
				"P", rows{
					{"Site", "Visits", "Depot", "Last call", "Phone"},
					{"A", 0, true, 0.375, 441234567890}, {"B", 1, false}, {"C", 1},
				}),
			`A=0 depot ["9:00" "441234567890"]; B=1 ["" ""]; C=1 ["" ""]`, "",
		},
	})
}

func TestANumberThatBecameADateIsAFault(t *testing.T) {
	_, err := importer.Read(
		t.Context(),
		workbook(t, formatted("S", "C2", "C2", "d-mmm"), "S", rows{{nil, "A", "B"}, {"A", 0, 45424}, {"B", 12.5, 0}}),
		importer.Choices{},
		nil,
	)
	if err == nil || !contains(err.Error(), "book.xlsx, sheet S, cell C2: “2024-05-12” is a date") {
		t.Errorf("got %v", err)
	}
}
