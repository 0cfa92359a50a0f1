package spreadsheet

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/io/internal/grid"
)

// A formulaCase is a row of cells, what it must show, and the cells that must be listed as worked out.
type formulaCase struct{ settings, cells, want, calculated string }

func (c formulaCase) check(t *testing.T, name string, file []byte) {
	t.Helper()
	g := checkShown(t, name, file, c.want)
	if got := fmt.Sprint(g.Calculated); got != "["+c.calculated+"]" || !g.HasFormulas {
		t.Errorf("%s: %s were worked out, and HasFormulas is %v", name, got, g.HasFormulas)
	}
}

func TestXLSXFormulas(t *testing.T) {
	const recalculate = `<calcPr fullCalcOnLoad="1"/>`
	for name, c := range map[string]formulaCase{
		"stored results": {
			cells: `<c><f>NOSUCH()</f><v>7</v></c><c><f>NOSUCH()</f><v>0</v></c><c><f>A1-7</f><v>0</v></c>`,
			want:  "A1#7 B1#0 C1#0",
		},
		"to be recalculated": {
			settings: recalculate,
			cells:    `<c><f>B1*2</f><v>0</v></c><c><f>4+5</f><v>3</v></c><c><f>NOSUCH()</f><v>7</v></c>`,
			want:     "A1#18 B1#9 C1?=…", calculated: "A1 B1",
		},
		"placeholders that were saved again": {
			cells: `<c><f>4+5</f><v>0</v></c><c><f>NOSUCH()</f><v>0</v></c><c><f>NOSUCH()</f><v>7</v></c>`,
			want:  "A1#9 B1?=… C1#7", calculated: "A1",
		},
		"doubt spreads": {cells: `<c><f>NOSUCH()</f></c><c><f>SUM(A1:A9)</f></c>`, want: "A1?=… B1?=…"},
		"an error":      {cells: `<c t="e"><v>#N/A</v></c><c><f>SUM(A1,1)</f></c>`, want: `A1"#N/A B1?=…`},
		"a circle":      {cells: `<c><f>B1+1</f></c><c><f>A1</f></c>`, want: "A1?=… B1?=…"},
		"empty text is not 0": {
			cells: `<c t="str"><f>""</f><v></v></c><c><f>A1*2</f></c><c><f>H1*2</f></c>`,
			want:  "B1?=… C1#0", calculated: "C1",
		},
		"a space is not empty": {
			cells: `<c t="str"><v> </v></c><c><f>IF(A1="",1,2)</f></c>`,
			want:  "B1#2", calculated: "B1",
		},
		"formats apply": {
			cells: `<c s="1"><f>90/1440</f></c><c s="2"><f>45295+1</f></c><c s="1"><f>"x"</f></c><c><f>1=1</f></c>`,
			want:  `A1⏱0.0625 B1@2024-01-05 C1"x D1"true`, calculated: "A1 B1 C1 D1",
		},
		"shared": {
			cells: `<c><v>2</v></c><c><f t="shared" si="4" ref="B1:D1">A1*$A1</f><v>4</v></c>
				<c><f t="shared" si="4"/></c><c><f t="shared" si="4"/></c><c><f t="shared" si="5"/></c>`,
			want: "A1#2 B1#4 C1#8 D1#16 E1?=…", calculated: "C1 D1",
		},
		"an array": {
			settings: recalculate,
			cells:    `<c><f t="array" ref="A1:B2">G1:H2</f><v>0</v></c><c><v>0</v></c><c><f>B2+1</f><v>0</v></c>`,
			want:     "A1?=… B1?=… C1?=… A2?=… B2?=…",
		},
		"precision as displayed": {settings: `<calcPr fullPrecision="0"/>`, cells: `<c><f>1/3</f></c>`, want: "A1?=…"},
	} {
		c.check(t, name, xlsxRow(t, c.settings, c.cells))
	}
}

func TestODSFormulas(t *testing.T) {
	zero := func(formula, shown string) string {
		return `<table-cell value-type="float" value="0" formula="of:=` + formula + `">` +
			"<p>" + shown + "</p></table-cell>"
	}
	for name, c := range map[string]formulaCase{
		"errors stored as 0": {
			cells: zero("NA()", "#N/A") + zero("1/0", "#DIV/0!") + zero("SQRT(-1)", "Err:502") + zero("X()", "#WERT!"),
			want:  `A1"#N/A B1"#DIV/0! C1"#Err:502 D1"#WERT!`,
		},
		"errors stored as text": {
			cells: `<table-cell formula="of:=1/0" office:value-type="string" office:string-value=""
				calcext:value-type="error"><p>#DIV/0!</p></table-cell>`,
			want: `A1"#DIV/0!`,
		},
		"results that look like errors": {
			cells: `<table-cell formula="of:=X()" value-type="string"><p>Gate: 512</p></table-cell>
				<table-cell formula="of:=X()" value-type="float" value="512"><p>Gate: 512</p></table-cell>`,
			want: `A1"Gate: 512 B1#512`,
		},
		"real zeros":   {cells: zero("1-1", "0,00") + zero("X()", "###"), want: "A1#0 B1#0"},
		"placeholders": {cells: zero("4+5", "0") + zero("X()", "0"), want: "A1#9 B1?=…", calculated: "A1"},
		"no result": {
			cells: `<table-cell formula="of:=[.B1]*2"/><table-cell formula="of:=4+5"/><table-cell formula="of:=X()"/>`,
			want:  "A1#18 B1#9 C1?=…", calculated: "A1 B1",
		},
		"an empty result": {cells: `<table-cell formula="of:=X()"><p/></table-cell>`},
		"maybe a time":    {settings: "<time-style/>", cells: `<table-cell formula="of:=1/16"/>`, want: "A1?=…"},
		"an array": {
			cells: `<table-cell formula="of:=1" number-matrix-rows-spanned="1" number-matrix-columns-spanned="2"/>`,
			want:  "A1?=… B1?=…",
		},
		"a covered value": {
			cells: `<table-cell formula="of:=[.B1]"/><covered-table-cell value-type="float" value="3"/>`,
			want:  "A1?=…",
		},
	} {
		c.check(t, name, odsRowWith(t, c.settings, c.cells))
	}
}

func TestFormulasAcrossSheets(t *testing.T) {
	f := excelize.NewFile()
	_, err := f.NewSheet("Fuel rates")
	_, plainErr := f.NewSheet("Plain")
	err = errors.Join(err, plainErr,
		f.SetCellFormula("Sheet1", "A1", "'fuel rates'!B1*2"),
		f.SetCellFormula("Sheet1", "B2", "Gone!A1"),
		f.SetCellFormula("Fuel rates", "B1", "A1+Plain!A1"),
		f.SetCellValue("Fuel rates", "A1", 3),
		f.SetCellValue("Plain", "A1", 4),
	)
	file, writeErr := f.WriteToBuffer()
	if err := errors.Join(err, writeErr); err != nil {
		t.Fatal(err)
	}

	grids, err := read(file.Bytes())
	if err != nil || shown(grids[0]) != "A1#14 B2?=…" || !grids[1].HasFormulas || grids[2].HasFormulas {
		t.Fatalf("got %v and %v", grids, err)
	}
	if got := slices.Collect(grids[0].UnsolvedCells()); !slices.Equal(got, []grid.Position{{Row: 1, Column: 1}}) {
		t.Errorf("the unsolved cells are %v", got)
	}
}

func TestAChainThatIsTooLongStaysUnsolved(t *testing.T) {
	sheet := []byte("<worksheet>")
	for row := 1; row <= 2*maxChain; row++ {
		sheet = fmt.Appendf(sheet, "<row><c><f>A%d+1</f></c></row>", row+1)
	}
	grids, err := read(xlsxWith(t, string(sheet)+"</worksheet>"))
	if err != nil {
		t.Fatal(err)
	}
	first := grids[0].Cell(0, 0)
	last := grids[0].Cell(2*maxChain-1, 0)
	if first.Kind != grid.Unsolved || last.Text != "1" {
		t.Errorf("the chain runs from %v to %v", first, last)
	}
}
