package spreadsheet

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/io/internal/grid"
)

func zipped(t testing.TB, parts map[string]string) []byte {
	t.Helper()
	var file bytes.Buffer
	w := zip.NewWriter(&file)
	for name, content := range parts {
		part, err := w.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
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

// xlsxParts returns the parts of a workbook with one sheet, S. Its styles are General, a time and a date.
func xlsxParts(sheet string) map[string]string {
	return map[string]string{
		"_rels/.rels": `<Relationships>
			<Relationship Id="a" Type="x/officeDocument" Target="/xl/workbook.xml"/></Relationships>`,
		"xl/workbook.xml": `<workbook>
			<sheets><sheet name="S" r:id="s"/><sheet name="Chart" r:id="c"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships>
			<Relationship Id="s" Type="x/worksheet" Target="s.xml"/>
			<Relationship Id="c" Type="x/chartsheet" Target="c.xml"/>
			<Relationship Id="t" Type="x/sharedStrings" Target="t.xml"/>
			<Relationship Id="y" Type="x/styles" Target="y.xml"/></Relationships>`,
		"xl/t.xml": `<sst><si><r><t>Mi</t></r><r><t>ll</t></r><rPh><t>hint</t></rPh></si></sst>`,
		"xl/y.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/></numFmts>
			<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
			<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
		"xl/s.xml": sheet,
	}
}

func xlsxWith(t testing.TB, sheet string) []byte { return zipped(t, xlsxParts(sheet)) }

// xlsxRow returns a workbook with one row of cells, and settings in its main part.
func xlsxRow(t testing.TB, settings, cells string) []byte {
	parts := xlsxParts("<worksheet><sheetData><row>" + cells + "</row></sheetData></worksheet>")
	parts["xl/workbook.xml"] = `<workbook><sheets><sheet name="S" r:id="s"/></sheets>` + settings + "</workbook>"
	return zipped(t, parts)
}

// odsRowWith returns a document with one row of cells, and other elements before its table.
func odsRowWith(t testing.TB, before, cells string) []byte {
	return odsWith(t, "<d>"+before+`<table name="S"><table-row>`+cells+"</table-row></table></d>")
}

// checkShown checks the cells of a workbook's first sheet, and returns that.
func checkShown(t *testing.T, name string, file []byte, want string) *grid.Grid {
	t.Helper()
	grids, err := read(file)
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	if got := shown(grids[0]); got != want {
		t.Errorf("%s:\ngot  %q\nwant %q", name, got, want)
	}
	return grids[0]
}

func odsWith(t testing.TB, content string) []byte {
	return zipped(t, map[string]string{"content.xml": content})
}

func read(file []byte) ([]*grid.Grid, error) {
	return Read(io.NewSectionReader(bytes.NewReader(file), 0, int64(len(file))), func(float64) error { return nil })
}

// shown lists the cells of a sheet's top left corner, each with its kind.
func shown(g *grid.Grid) string {
	var list []string
	for row := range 8 {
		for column := range 8 {
			if cell := g.Shown(row, column); cell.Text != "" {
				list = append(list, grid.Ref(row, column)+[]string{`"`, "#", "⏱", "⏱", "@", "?"}[cell.Kind]+cell.Text)
			}
		}
	}
	return strings.Join(list, " ")
}

const (
	sampleSheet = `<worksheet><sheetData>
		<row r="2"><c r="B2" t="s"><v>0</v></c><c t="inlineStr"><is><t>a_x000A_b</t></is></c>
		<c r="E2" t="b"><v>1</v></c><c r="F2" s="1"/></row>
		<row hidden="1"><c><v>1.5</v></c><c s="1"><f>A3</f><v>0.0625</v></c>
		<c s="2"><v>45296</v></c><c t="e"><v>#REF!</v></c>
		<c t="str"><f>""</f><v></v></c></row>
		</sheetData><mergeCells><mergeCell ref="A3:A4"/></mergeCells></worksheet>`
	sampleContent = `<office:document-content>
		<style:style style:name="h"><style:table-properties table:display="false"/></style:style>
		<table:table table:name="S" table:style-name="h"><table:table-row table:number-rows-repeated="2">
		<table:table-cell table:number-columns-repeated="2" office:value-type="float" office:value="1.5">
		<text:p>1,50</text:p></table:table-cell>
		</table:table-row><table:table-row table:visibility="filter">
		<table:table-cell table:number-columns-spanned="2" office:value-type="string">
		<office:annotation><text:p>hint</text:p></office:annotation>
		<text:p>a<text:s text:c="2"/><text:span>b</text:span></text:p><text:p>c</text:p></table:table-cell>
		<table:covered-table-cell/>
		<table:table-cell office:value-type="time" office:time-value="PT01H30M00S"/>
		<table:table-cell table:number-columns-repeated="16000"/>
		</table:table-row><table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>
		</table:table></office:document-content>`
)

func TestXLSX(t *testing.T) {
	grids, err := read(xlsxWith(t, sampleSheet))
	const want = "B2\"Mill C2\"a\nb E2\"true A3#1.5 B3⏱0.0625 C3@2024-01-05 D3\"#REF! A4#1.5"
	if err != nil || len(grids) != 1 || shown(grids[0]) != want || grids[0].HiddenRows != 1 {
		t.Fatalf("got %v and %v", grids, err)
	}
}

func TestODS(t *testing.T) {
	grids, err := read(odsWith(t, sampleContent))
	const want = "A1#1.5 B1#1.5 A2#1.5 B2#1.5 A3\"a  b\nc B3\"a  b\nc C3⏱PT01H30M00S"
	if err != nil || shown(grids[0]) != want || !grids[0].Hidden || grids[0].HiddenRows != 1 || grids[0].Height() != 3 {
		t.Fatalf("got %v and %v", grids, err)
	}
}

func TestFormulasWithoutAStoredResultAreWorkedOut(t *testing.T) {
	f := excelize.NewFile()
	err := errors.Join(
		f.SetCellValue("Sheet1", "A1", 1.25),
		f.SetCellFormula("Sheet1", "B1", "A1*2"),
		f.SetCellFormula("Sheet1", "C1", "NOSUCH(1)"),
	)
	if err != nil {
		t.Fatal(err)
	}
	file, err := f.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	if grids, err := read(file.Bytes()); err != nil || shown(grids[0]) != "A1#1.25 B1#2.5 C1?=…" {
		t.Errorf("got %v and %v", grids, err)
	}
}

func TestRefusals(t *testing.T) {
	locked, err := excelize.Encrypt(xlsxWith(t, sampleSheet), &excelize.Options{Password: "secret"})
	if err != nil {
		t.Fatal(err)
	}
	var bomb bytes.Buffer
	w := zip.NewWriter(&bomb)
	_, err = w.CreateRaw(&zip.FileHeader{Name: "content.xml", UncompressedSize64: maxUnzipped + 1})
	if err := errors.Join(err, w.Close()); err != nil {
		t.Fatal(err)
	}
	whole := xlsxWith(t, sampleSheet)
	repeated := func(rows, columns int) []byte {
		return odsWith(t, fmt.Sprintf(`<table><table-row number-rows-repeated="%d">
			<table-cell number-columns-repeated="%d"><p>1</p></table-cell></table-row></table>`, rows, columns))
	}
	letter := xlsxParts("")
	letter["xl/workbook.xml"] = "<w:document/>"
	binary := map[string]string{"_rels/.rels": `<R><Relationship Type="x/officeDocument" Target="workbook.bin"/></R>`}
	lockedODS := zipped(t, map[string]string{
		"content.xml":           "?",
		"META-INF/manifest.xml": "<m><manifest:encryption-data/></m>",
	})

	for name, c := range map[string]struct {
		file []byte
		want error
	}{
		"xls":              {[]byte(oleSignature + strings.Repeat("\x00", 600)), errLegacy},
		"locked xlsx":      {locked, errLocked},
		"locked ods":       {lockedODS, errLocked},
		"html":             {[]byte("\n<HTML><table>"), errMarkup},
		"another zip":      {zipped(t, map[string]string{"photo.jpg": "?"}), errForeign},
		"a letter":         {zipped(t, letter), errForeign},
		"xlsb":             {zipped(t, binary), errForeign},
		"too many cells":   {repeated(1_000_000, 31), grid.ErrTooManyEntries},
		"too many columns": {repeated(1, 20_000), grid.ErrTooManyColumns},
		"far to the right": {xlsxRow(t, "", `<c r="AAAA1"><v>1</v></c>`), grid.ErrTooManyColumns},
		"far down":         {xlsxRow(t, "", `<c r="A12345678901"><v>1</v></c>`), grid.ErrTooLarge},
		"a vast array":     {xlsxRow(t, "", `<c><f t="array" ref="A1:Z999999">B1</f></c>`), errHugeArrays},
		"file cut":         {whole[:len(whole)/2], errDamaged},
		"sheet cut":        {xlsxWith(t, sampleSheet[:200]), errDamaged},
		"a flipped byte":   {bytes.Replace(whole, []byte("1.5"), []byte("2.5"), 1), errDamaged},
		"unzips too far":   {bomb.Bytes(), errHuge},
		"too wide":         {repeated(1, 6000), grid.ErrTooWide},
		"too long":         {repeated(900_000_000, 1), grid.ErrTooLarge},
	} {
		if _, err := read(c.file); !Recognises(c.file) || !errors.Is(err, c.want) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func FuzzSheets(f *testing.F) {
	f.Add(sampleSheet)
	f.Add(sampleContent)
	f.Add(`<w><row><c><f t="shared" si="0">SUM(B1:C2)</f></c><c s="2"><f t="shared" si="0"/><v>0</v></c></row></w>`)
	f.Add(`<table><table-row><table-cell formula="of:=[.B1]&amp;1"/></table-row></table>`)
	f.Fuzz(func(t *testing.T, document string) {
		for _, file := range [][]byte{xlsxWith(t, document), odsWith(t, document)} {
			grids, err := read(file)
			for _, g := range grids {
				if text := shown(g); g.Height() == 0 && text != "" {
					t.Errorf("an empty sheet shows %q, with the error %v", text, err)
				}
			}
		}
	})
}
