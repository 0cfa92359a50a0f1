package importer_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/io/importer"
)

// withFormula puts one formula, without a result, in some cells of a sheet.
func withFormula(formula, sheet string, cells ...string) func(*excelize.File) error {
	return func(f *excelize.File) error {
		var err error
		for _, cell := range cells {
			err = errors.Join(err, f.SetCellValue(sheet, cell, nil), f.SetCellFormula(sheet, cell, formula))
		}
		return err
	}
}

const uncertain = "VLOOKUP(Z1,Y1:Z9,2)"

var (
	legRows = rows{{"From", "To", "Cost"}, {"A", "B", 5}, {"A", "C", 7}, {"B", "C", 3}}
	// siteRows ends in a total.
	siteRows = rows{
		{"Site", "Visits", "Depot", "X", "Y", "Phone"},
		{"A", 0, "yes", 0, 0, "ext. 1"}, {"B", 1, "no", 3, 4, "ext. 2"}, {"C", 2, "no", 7, 0, "ext. 3"},
		{"Total", 3},
	}
	vehicleRows = rows{{"Vehicle", "Max visits"}, {"Van", 5}, {"Lorry", 5}}
)

func TestAFormulaThatWasWorkedOutIsNamed(t *testing.T) {
	runReadCases(t, network, []readCase{{
		"in a matrix", workbook(t, withFormula("2+3", "S", "C2", "B3"), "S", abcRows),
		abcRead, "worked out the formulas in C2 and B3",
	}})
}

func TestEveryUseOfAnUncertainFormulaIsAFault(t *testing.T) {
	for _, c := range []struct {
		sheet, cells string
		book         []any
	}{
		{"S", "C1 A3 C2 B2 B4 D4", []any{"S", abcRows}},
		{"S", "C1 A2 B3 C2 C4", []any{"S", legRows}},
		{"P", "B1 F1 A3 B2 B4 C3 D3 E4", []any{"S", abcRows, "P", siteRows}},
		{"V", "A2 B3", []any{"S", abcRows, "V", vehicleRows}},
	} {
		for cell := range strings.FieldsSeq(c.cells) {
			book := workbook(t, withFormula(uncertain, c.sheet, cell), c.book...)
			_, err := importer.Read(t.Context(), book, importer.Choices{}, nil)
			want := "sheet " + c.sheet + ", cell " + cell + ": The formula has no stored result"
			if err == nil || strings.Count(err.Error(), want) != 1 || !contains(err.Error(), "save it once") {
				t.Errorf("%v with a formula in %s gives %v", c.book[len(c.book)-1], cell, err)
			}
		}
	}
}

func TestAMatrixOfUncertainFormulasAsksToBeSaved(t *testing.T) {
	costs := strings.Fields("B2 C2 D2 B3 C3 D3 B4 C4 D4")
	book := workbook(t, withFormula(uncertain, "S", costs...), "S", abcRows)
	_, err := importer.Read(t.Context(), book, importer.Choices{}, nil)
	if err == nil || !contains(err.Error(), "save it once") {
		t.Errorf("got %v", err)
	}
}

func TestAnUncertainFormulaThatThePlanDoesNotUseIsNoFault(t *testing.T) {
	in := func(sheet string, cells ...string) []importer.Source {
		notes := rows{{"Printed on"}}
		return workbook(t, withFormula(uncertain, sheet, cells...), "S", abcRows, "P", siteRows, "Notes", notes)
	}
	runReadCases(t, network, []readCase{
		{"on another sheet", in("Notes", "B1"), abcRead, "is a total"},
		{"in the corner", in("S", "A1"), abcRead, "is a total"},
		{"below the matrix", in("S", "A7"), abcRead, "is a total"},
		{"in a total", in("P", "B5"), abcRead, "is a total"},
		{"in a detail", in("P", "F2", "F3"), abcRead, "formulas in F2 and F3 have no results"},
	})

	totals := rows{
		{nil, "A", "B", "C", "Total"}, {"A", 0, 5, 7}, {"B", 5, 0, 3}, {"C", 7, 3, 0}, {"Total"},
	}
	book := workbook(t, withFormula(uncertain, "S", "E2", "E3", "E4", "B5", "C5", "D5"), "S", totals)
	if got := network(mustRead(t, book, importer.Choices{}).Book); got != abcRead {
		t.Errorf("a matrix with totals gives %s", got)
	}
}
