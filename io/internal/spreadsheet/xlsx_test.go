package spreadsheet

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"rounds/io/internal/grid"

	"golang.org/x/text/encoding/unicode"
)

func TestXLSXDates(t *testing.T) {
	const (
		system1904 = `<workbookPr date1904="true"/><extLst><ext><x15:workbookPr date1904="0"/></ext></extLst>`
		strict     = `<workbookPr dateCompatibility="0"/>`
	)
	for name, c := range map[string]struct{ settings, cell, want string }{
		"with a time":         {"", `<c s="2"><v>45296.604166666664</v></c>`, "A1@2024-01-05 14:30"},
		"with seconds":        {"", `<c s="2"><v>45296.5000578704</v></c>`, "A1@2024-01-05 12:00:05"},
		"just before a day":   {"", `<c s="2"><v>45295.9999999999</v></c>`, "A1@2024-01-05"},
		"shown as a time":     {"", `<c s="1"><v>45296.5</v></c>`, "A1@2024-01-05 12:00"},
		"before the leap day": {"", `<c s="2"><v>59</v></c>`, "A1@1900-02-28"},
		"after the leap day":  {"", `<c s="2"><v>61</v></c>`, "A1@1900-03-01"},
		"past all dates":      {"", `<c s="2"><v>1e20</v></c>`, "A1@1e20"},
		"from 1904":           {system1904, `<c s="2"><v>43834</v></c>`, "A1@2024-01-05"}, // 1,462 days fewer
		"a time in 1904":      {system1904, `<c s="1"><v>0.0625</v></c>`, "A1⏱0.0625"},
		"ISO date":            {"", `<c t="d"><v>2024-01-05T14:30:00.000Z</v></c>`, "A1@2024-01-05 14:30"},
		"ISO time":            {"", `<c t="d" s="1"><v>01:30:00.000</v></c>`, "A1⏱0.0625"},
		"ISO duration":        {"", `<c t="d" s="1"><v>PT30H</v></c>`, "A1⏱1.25"},
		"ISO time on day 0":   {"", `<c t="d" s="1"><v>1899-12-31T01:30:00</v></c>`, "A1⏱0.0625"},
		"ISO time on day 1":   {strict, `<c t="d" s="1"><v>1899-12-31T06:00:00</v></c>`, "A1⏱1.25"},
	} {
		checkShown(t, name, xlsxRow(t, c.settings, c.cell), c.want)
	}
}

func TestXLSXCells(t *testing.T) {
	for name, c := range map[string]struct{ cells, want string }{
		"a surrogate pair":   {`<c t="str"><v>_xD842__xDFB7_田</v></c>`, `A1"𠮷田`},
		"an escaped escape":  {`<c t="inlineStr"><is><t>_x005F_x0041_</t></is></c>`, `A1"_x0041_`},
		"a phonetic hint":    {`<c t="inlineStr"><is><t>東京</t><rPh><t>トウキョウ</t></rPh></is></c>`, `A1"東京`},
		"text stored twice":  {`<c t="inlineStr"><v>Mill</v><is><t>Mill</t></is></c>`, `A1"Mill`},
		"text without type":  {`<c><is><t>1,5</t></is></c>`, `A1"1,5`},
		"space around":       {"<c t=\"s\"><v>\n0\n</v></c><c t=\"b\"><v> 1 </v></c>", `A1"Mill B1"true`},
		"odd references":     {`<c r="c1"><v>1</v></c><c><v>2</v></c><c r="$H$1"><v>3</v></c>`, "C1#1 D1#2 H1#3"},
		"rows without r":     {`<c/><c><v>1</v></c></row><row/><row><c><v>2</v></c>`, "B1#1 A3#2"},
		"the style of a row": {`</row><row s="1" customFormat="1"><c><v>5</v></c>`, "A2#5"},
	} {
		checkShown(t, name, xlsxRow(t, "", c.cells), c.want)
	}
}

func TestAMergedRangeHidesTheValuesUnderIt(t *testing.T) {
	file := xlsxWith(t, `<worksheet><row><c><v>5</v></c><c><v>7</v></c><c><f>B1</f></c></row>
		<mergeCell ref="A1:B1"/></worksheet>`)
	checkShown(t, "merged", file, "A1#5 B1#5 C1#7")
}

const twoCells = `<worksheet><row><c s="1"><v>0.5</v></c><c t="s"><v>0</v></c></row></worksheet>`

func TestEachStyleCountsOnce(t *testing.T) {
	parts := xlsxParts(`<worksheet><row><c s="1"><v>5</v></c><c s="2"><v>0.5</v></c></row></worksheet>`)
	parts["xl/y.xml"] = `<styleSheet><cellXfs>
		<mc:AlternateContent><mc:Choice><xf numFmtId="14"/></mc:Choice>
		<mc:Fallback><xf numFmtId="20"/></mc:Fallback></mc:AlternateContent>
		<xf numFmtId="2"><extLst><ext><xf numFmtId="14"/></ext></extLst></xf><xf numFmtId="20"/></cellXfs>
		<dxfs><dxf><numFmt numFmtId="2" formatCode="h:mm"/></dxf></dxfs></styleSheet>`
	checkShown(t, "styles", zipped(t, parts), "A1#5 B1⏱0.5")
}

func TestPartsInUTF16(t *testing.T) {
	parts := xlsxParts(twoCells)
	for name, content := range parts {
		encoded, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(content)
		if err != nil {
			t.Fatal(err)
		}
		parts[name] = encoded
	}
	checkShown(t, "UTF-16", zipped(t, parts), `A1⏱0.5 B1"Mill`)
}

func TestPartsByAnyName(t *testing.T) {
	const strict = "http://purl.oclc.org/ooxml/officeDocument/relationships/"
	usual := xlsxParts("")
	checkShown(t, "names", zipped(t, map[string]string{
		"_rels/.rels":     `<R><Relationship Type="` + strict + `officeDocument" Target="./My%20Book/main"/></R>`,
		"my book/MAIN":    `<x:workbook><x:sheet name="S" r:id="s"/></x:workbook>`,
		"/Sheet%201.xml":  twoCells,
		`My Book\a\t.xml`: usual["xl/t.xml"],
		"y.xml":           usual["xl/y.xml"],
		"My Book/_rels/main.rels": `<R><Relationship Id="s" Type="` + strict + `worksheet" Target="../sheet 1.xml"/>
			<Relationship Id="t" Type="` + strict + `sharedStrings" Target="a\t.xml"/>
			<Relationship Id="y" Type="` + strict + `styles" Target="/Y.xml"/></R>`,
	}), `A1⏱0.5 B1"Mill`)
}

// hugeList returns a workbook whose sheet claims 1.5 GB. Only its first rows are there.
func hugeList(t testing.TB) []byte {
	var file bytes.Buffer
	w := zip.NewWriter(&file)
	rows := strings.Repeat("<row><c><v>1</v></c></row>", 2*grid.LongestMatrix)
	for name, content := range xlsxParts("<worksheet>" + rows) {
		create := w.CreateHeader
		header := &zip.FileHeader{Name: name}
		if name == "xl/s.xml" {
			create = w.CreateRaw
			header.CompressedSize64 = uint64(len(content))
			header.UncompressedSize64 = 3 << 29
		}
		part, err := create(header)
		if err == nil {
			_, err = io.WriteString(part, content)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestAHugeListIsRefusedByItsFirstRows(t *testing.T) {
	if _, err := read(hugeList(t)); !errors.Is(err, errHugeList) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkMillionRows(b *testing.B) {
	const rows = 1 << 20
	for _, c := range []struct{ name, cells string }{
		{"legs", `<c r="A%[1]d" t="s"><v>0</v></c><c r="B%[1]d" t="s"><v>0</v></c><c r="C%[1]d"><v>12.5</v></c>`},
		{"gaps", `<c r="A%[1]d"><v>1</v></c><c r="CV%[1]d"><v>2</v></c>`},
		{"formulas", `<c r="A%[1]d"><v>1</v></c><c r="B%[1]d"><f>A%[1]d*2</f></c>`},
	} {
		b.Run(c.name, func(b *testing.B) {
			var sheet strings.Builder
			for row := 1; row <= rows; row++ {
				fmt.Fprintf(&sheet, `<row r="%[1]d">`+c.cells+"</row>", row)
			}
			file := xlsxWith(b, "<worksheet>"+sheet.String()+"</worksheet>")

			b.ReportAllocs()
			for b.Loop() {
				if grids, err := read(file); err != nil || grids[0].Height() != rows {
					b.Fatal(err)
				}
			}
		})
	}
}
