package printout

import (
	"bytes"
	"context"
	"errors"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestNames(t *testing.T) {
	long := strings.Repeat("Lorry ", 10)
	wanted := []string{
		"Legs", "LEGS", "legs", "A/B: [north]?", "'quoted'", "", "History",
		long, long, strings.Repeat("🚚", 20), "Ann's\nvan",
	}
	want := []string{
		"Legs", "LEGS (2)", "legs (3)", "A-B- (north)-", "quoted", "Sheet", "History (2)",
		"Lorry Lorry Lorry Lorry Lorry L", "Lorry Lorry Lorry Lorry Lor (2)", strings.Repeat("🚚", 15), "Ann's van",
	}
	if got := Names(wanted); !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestPageIsTurnedBeforeItShrinksTooFar(t *testing.T) {
	for _, c := range []struct {
		columns, heads, pages int
		orientation           string
	}{{9, 0, 1, "portrait"}, {15, 0, 1, "landscape"}, {40, 0, 1, "landscape"}, {40, 1, 3, "landscape"}} {
		orientation, pages := (&Sheet{HeadColumns: c.heads}).pageShape(slices.Repeat([]float64{10}, c.columns))
		if orientation != c.orientation || pages != c.pages {
			t.Errorf("%+v: %s on %d pages", c, orientation, pages)
		}
	}
}

func TestLargePrintTurnsThePageSooner(t *testing.T) {
	for large, want := range map[bool]string{false: "portrait", true: "landscape"} {
		sheet := Sheet{LargePrint: large}
		if got, _ := sheet.pageShape(slices.Repeat([]float64{10}, 12)); got != want {
			t.Errorf("large print %v: got %s, want %s", large, got, want)
		}
	}
}

func TestLongTextWrapsIntoATallerRow(t *testing.T) {
	sheet := Sheet{Rows: [][]Cell{
		{{Value: "Gate"}},
		{{Value: "one\ntwo"}},
		{{Value: strings.Repeat("ring the bell ", 8)}},
	}}
	widths := sheet.columnWidths()
	one := rowHeight(sheet.Rows[0], widths)
	two := rowHeight(sheet.Rows[1], widths)
	three := rowHeight(sheet.Rows[2], widths)
	if widths[0] != maxTextWidth+padding || one >= two || two >= three {
		t.Errorf("width %v, heights %v, %v and %v", widths[0], one, two, three)
	}
}

func reopened(t *testing.T, sheets ...*Sheet) *excelize.File {
	t.Helper()
	var written bytes.Buffer
	if err := Write(t.Context(), &written, "", slices.Values(sheets)); err != nil {
		t.Fatal(err)
	}
	file, err := excelize.OpenReader(&written)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestSheetIsSetUpForPrinting(t *testing.T) {
	const name = "Ann's van"
	sheet := &Sheet{Name: name, HeadRows: 2, Filter: true, Footer: "R&D"}
	sheet.Rows = [][]Cell{Line(Title, "Monday"), {{Value: "Site"}, {Value: "Cost"}}}
	sheet.Rows = append(sheet.Rows, slices.Repeat([][]Cell{{{Value: "Mill"}}}, 70)...)
	short := &Sheet{Name: "Short", Rows: sheet.Rows[:50]}
	file := reopened(t, sheet, short)
	if layout, _ := file.GetPageLayout(short.Name); *layout.FitToHeight != 1 {
		t.Error("a few rows spill onto a second page")
	}
	if names := file.GetDefinedName(); len(names) != 2 || names[1].RefersTo != "'Ann''s van'!$1:$2" {
		t.Errorf("the rows to print on every page are %+v", names)
	}
	if size, _ := file.GetSheetDimension(name); size != "A1:B72" {
		t.Errorf("the stated size is %s", size)
	}
	if panes, _ := file.GetPanes(name); !panes.Freeze || panes.YSplit != 2 {
		t.Errorf("the frozen rows are %+v", panes)
	}
	properties, _ := file.GetSheetProps(name)
	layout, _ := file.GetPageLayout(name)
	if !*properties.FitToPage || *layout.FitToWidth != 1 || *layout.FitToHeight != 0 {
		t.Error("the sheet is not fitted to the page's width alone")
	}
	if footers, _ := file.GetHeaderFooter(name); !strings.Contains(footers.OddFooter, "R&&D") {
		t.Errorf("the footer is %q", footers.OddFooter)
	}
}

func TestHiddenSheetWithBulkRows(t *testing.T) {
	sheets := []*Sheet{
		{Name: "A", Rows: [][]Cell{{{Value: 1.23456, Style: Style{Decimals: AsTyped}}}}},
		{Name: "B", Hidden: true, Rows: [][]Cell{{{Value: "Site"}}}, Bulk: &Bulk{
			Labels:  []string{"Mill", "</row>"},
			Numbers: [][]float64{{2.5, math.NaN(), math.Inf(1)}, {0, 1e6, 7}},
		}},
		{Name: "C", Hidden: true, Rows: [][]Cell{{{Value: "Site"}}}},
	}
	file := reopened(t, sheets...)
	for _, want := range [][3]string{{"A", "A1", "1.23456"}, {"B", "A2", "Mill"}, {"B", "B2", "2.5"},
		{"B", "C2", ""}, {"B", "D2", "x"}, {"B", "A3", "</row>"}, {"B", "C3", "1000000"}, {"B", "D3", "7"}} {
		if got, _ := file.GetCellValue(want[0], want[1]); got != want[2] {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	for _, sheet := range sheets {
		if visible, _ := file.GetSheetVisible(sheet.Name); visible == sheet.Hidden {
			t.Errorf("sheet %s: visible is %v", sheet.Name, visible)
		}
	}
}

func TestWriteStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	sheets := []*Sheet{{Name: "A", Rows: [][]Cell{Line(Plain, "text")}}}
	if err := Write(ctx, io.Discard, "", slices.Values(sheets)); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
