package formula

import (
	"math"
	"strings"
	"testing"

	"rounds/io/internal/grid"
)

// oneRow is a sheet whose first row holds 2, 3.5, an empty cell, "x", "5", empty text and an error.
// The sheet "It's" holds 10 in every cell.
type oneRow struct{}

func (oneRow) Value(sheet string, at grid.Position) Value {
	row := []Value{number(2), number(3.5), {Type: Blank}, text("x"), text("5"), text(""), {}}
	switch {
	case sheet == "It's":
		return number(10)
	case sheet != "":
		return Value{}
	case at.Row == 0 && at.Column < len(row):
		return row[at.Column]
	}
	return Value{Type: Blank}
}

func (c oneRow) Values(sheet string, r grid.Range) ([]Value, bool) {
	var values []Value
	for column := r.Left; column <= r.Right; column++ {
		values = append(values, c.Value(sheet, grid.Position{Row: r.Top, Column: column}))
	}
	return values, r.Top == r.Bottom
}

func TestNumbers(t *testing.T) {
	for text, want := range map[string]float64{
		"4+5": 9, "=1+2*3": 7, " ( 1 + 2 ) * 3 ": 9, "8/4/2": 1, "1-2-3": -4, "1.5E+2": 150, ".5": 0.5, "50%": 0.5,
		"-2^2": 4, "2^3^2": 64, "2^-1": 0.5, "0-2^2": -4, "--2": 2, "POWER(2,3)": 8,
		"A1*$B$1": 7, "a1": 2, "C1": 0, "C1+1": 1, "+A1": 2, "(A1>1)*5": 5, "'It''s'!A1": 10,
		"of:=[.A1]*[$'It''s'.$B$2]": 20, "of:=SUM([.A1:.B1];1)": 6.5,

		// Text and empty cells in a range do not count.
		"SUM(A1:F1)": 5.5, "AVERAGE(A1:F1)": 2.75, "MIN(B1:F1,4)": 3.5, "MAX(C1:D1)": 0, "SUM(D1,A1)": 2,
		`IF(C1="",1,2)`: 1, `IF(F1="",1,2)`: 1, `IF(A1="",1,2)`: 2, "IF(C1=0,1,2)": 1, "IF(F1=0,1,2)": 2,
		`IF(D1<>"y",1,2)`: 1, "IF(E1=5,1,2)": 2, "IF(A1>=2,1,NOSUCH(G1))": 1, "IF(A1<2,1/0,3)": 3,
		"IF(AND(A1<=2,OR(FALSE,TRUE()),NOT(0)),1,2)": 1,

		// A half goes away from zero, also where binary arithmetic falls just short of it.
		"ROUND(2.5,0)": 3, "ROUND(-2.5,0)": -3, "ROUND(1.005,2)": 1.01, "ROUND(B1*1.3,1)": 4.6, "ROUND(1250,-2)": 1300,
		"ROUNDUP(0.1*3,1)": 0.3, "ROUNDUP(-1.21,1)": -1.3, "ROUNDDOWN(4.35,2)": 4.35, "INT(-1.5)": -2,
		"ABS(-3)+SQRT(16)": 7, "SIN(RADIANS(30))": 0.5, "ACOS(0)/PI()": 0.5, "ATAN2(0,1)/PI()": 0.5,
	} {
		got := Formula{Text: text}.Evaluate(oneRow{})
		if got.Type != Number || math.Abs(got.Number-want) > 1e-15 {
			t.Errorf("%s gives %+v, want %v", text, got, want)
		}
	}
}

func TestTextAndTruthValues(t *testing.T) {
	for formula, want := range map[string]Value{
		`IF(C1="","x",C1*1.3)`: text("x"),
		`"Gate ""A"" "&A1&C1`:  text(`Gate "A" 2`),
		"F1":                   text(""),
		"A1<B1":                logical(true),
		"IF(0,1)":              logical(false),
	} {
		if got := (Formula{Text: formula}).Evaluate(oneRow{}); got != want {
			t.Errorf("%s gives %+v, want %+v", formula, got, want)
		}
	}
}

func TestWhatIsNotCertainIsUnknown(t *testing.T) {
	for reason, formulas := range map[string][]string{
		"an error":          {"1/0", "SQRT(-1)", "0^0", "1E308*10", "G1", "SUM(A1:G1)", "AVERAGE(C1:D1)", "F1*2"},
		"not on the list":   {"VLOOKUP(A1,A1:B1,2)", "SUMPRODUCT(A1:B1)", "TODAY()", "Rate*2", "SUM(A:A)", "{1,2}"},
		"an array":          {"A1:B1", "SUM(A1:B1*2)", "ABS(A1:B1)", "IF(A1:B1>2,1,0)"},
		"somewhere else":    {"Other!A1", "[1]Prices!A1", "SUM('It''s:Other'!A1)", "of:=['file:///a.ods'#$S.A1]"},
		"regional settings": {"E1*2", `SUM("5")`, `""&B1`, `D1="X"`, `D1<"y"`, `"ß"="ss"`, `TRUE&""`},
		"programs differ":   {"TRUE=1", "TRUE>5", "SUM(TRUE,1)", "1234567890123456"},
		"the last digits": {
			"0.1+0.2-0.3", "0.1+0.2=0.3", "INT(4.35*100)", "ROUND(2.4999999999999,0)", "ACOS(1+2E-16)",
		},
		"malformed": {
			"", "1+", "(1", "1 2", `"a`, "A0", "XFE1", "SUM()", "IF(1,,2)", "ROUND(1)", "1..2", "1E",
			strings.Repeat("(", 100) + "1" + strings.Repeat(")", 100),
		},
	} {
		for _, text := range formulas {
			if got := (Formula{Text: text}).Evaluate(oneRow{}); got.Type != Unknown {
				t.Errorf("%s (%s) gives %+v", text, reason, got)
			}
		}
	}
}

func TestShiftMovesOnlyRelativeReferences(t *testing.T) {
	shift := grid.Position{Column: 1}
	if got := (Formula{Text: "A1*10+$A1", Shift: shift}).Evaluate(oneRow{}); got != number(37) {
		t.Errorf("B1*10+A1 is %+v", got)
	}
	if got := (Formula{Text: "A1", Shift: grid.Position{Row: -1}}).Evaluate(oneRow{}); got.Type != Unknown {
		t.Errorf("a cell above the sheet is %+v", got)
	}
}

func FuzzEvaluate(f *testing.F) {
	f.Add(`IF(C1="","x",ROUND(-A1^2%,1))&SUM('It''s'!A1:B1)`)
	f.Add("of:=MAX([.A1:.B1];[$S.C1])")
	f.Fuzz(func(t *testing.T, text string) {
		got := Formula{Text: text}.Evaluate(oneRow{})
		if got.Type == Blank || math.IsNaN(got.Number) || math.IsInf(got.Number, 0) {
			t.Errorf("%q gives %+v", text, got)
		}
	})
}
