package foreign

import (
	"bytes"
	"errors"
	"os"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/io/internal/printout"
	"rounds/io/internal/saved"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return data
}

func written(t *testing.T) []byte {
	t.Helper()
	rows := [][]printout.Cell{printout.Line(printout.Header, "Site"), {{Value: 1.5}}}
	sheets := []*printout.Sheet{{Name: saved.AboutSheet, Rows: rows}, {Name: saved.SitesSheet, Rows: rows}}
	var file bytes.Buffer
	must(t, printout.Write(t.Context(), &file, saved.Title, slices.Values(sheets)))
	return file.Bytes()
}

func examine(t *testing.T, data []byte) (untouched bool, seen []string) {
	t.Helper()
	untouched, seen, err := Examine(t.Context(), bytes.NewReader(data), int64(len(data)))
	must(t, err)
	return untouched, seen
}

func TestWhatAnyReleaseWroteIsUntouched(t *testing.T) {
	for name, data := range map[string][]byte{
		"today's":    written(t),
		"saved work": read(t, "testdata/release-1-saved.xlsx"),
		"an export":  read(t, "testdata/release-1-export.xlsx"),
		"a template": read(t, "testdata/release-1-template.xlsx"),
	} {
		if untouched, seen := examine(t, data); !untouched {
			t.Errorf("%s is taken to hold %q", name, seen)
		}
	}
}

func TestNoChangedByteGoesUnnoticed(t *testing.T) {
	data := written(t)
	for i := 0; i < len(data); i += 1 + (len(data)-i)/50 { // ever closer towards the seal
		changed := slices.Clone(data)
		changed[i] ^= 1
		if untouched, _ := examine(t, changed); untouched {
			t.Fatalf("byte %d of %d can change", i, len(data))
		}
	}
	for _, other := range [][]byte{[]byte("text"), data[:len(data)-1], append(slices.Clone(data), 0)} {
		if untouched, _ := examine(t, other); untouched {
			t.Errorf("%d bytes pass for the %d that were written", len(other), len(data))
		}
	}
}

func styled(style excelize.Style) func(*excelize.File) error {
	return func(f *excelize.File) error {
		id, err := f.NewStyle(&style)
		return errors.Join(err, f.SetCellStyle("Sites", "A2", "A2", id))
	}
}

// The edits are made with the very library that wrote the files, which leaves the fewest traces.
var edits = []struct {
	seen string
	edit func(*excelize.File) error
}{
	{"formulas on the sheet Sites", func(f *excelize.File) error { return f.SetCellFormula("Sites", "M2", "1+1") }},
	{"comments on the sheet Sites", func(f *excelize.File) error {
		return f.AddComment("Sites", excelize.Comment{Cell: "A2", Text: "Ring first"})
	}},
	{"colours on the sheet Sites", styled(excelize.Style{
		Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"FFFF00"}},
	})},
	{"fonts or number formats on the sheet Sites", styled(excelize.Style{NumFmt: 10})},
	{"pictures or charts on the sheet Sites", func(f *excelize.File) error {
		series := []excelize.ChartSeries{{Values: "Sites!$B$2:$B$3"}}
		return f.AddChart("Sites", "M2", &excelize.Chart{Type: excelize.Col, Series: series})
	}},
	{"the sheet Notes", func(f *excelize.File) error {
		_, err := f.NewSheet("Notes")
		return err
	}},
	{"named ranges", func(f *excelize.File) error {
		return f.SetDefinedName(&excelize.DefinedName{Name: "First", RefersTo: "Sites!$A$2"})
	}},
	// These have no name, and must be noticed all the same.
	{"", func(f *excelize.File) error { return f.SetColWidth("Sites", "A", "A", 70) }},
	{"", func(f *excelize.File) error { return f.SetCellValue("Sites", "B2", 4) }},
}

func TestEveryEditIsNoticed(t *testing.T) {
	for _, data := range [][]byte{written(t), read(t, "testdata/release-1-saved.xlsx")} {
		for i, e := range edits {
			f, err := excelize.OpenReader(bytes.NewReader(data))
			must(t, err)
			var edited bytes.Buffer
			must(t, errors.Join(e.edit(f), f.Write(&edited), f.Close()))

			want := slices.DeleteFunc([]string{e.seen}, func(phrase string) bool { return phrase == "" })
			if untouched, seen := examine(t, edited.Bytes()); untouched || !slices.Equal(seen, want) {
				t.Errorf("edit %d: untouched is %v with %q, want %q", i, untouched, seen, want)
			}
		}
	}
}

func TestMerelySavingElsewhereAddsNothingToName(t *testing.T) {
	untouched, seen := examine(t, read(t, "../../workbook/testdata/format1-libreoffice.xlsx"))
	if untouched || len(seen) > 0 {
		t.Errorf("untouched is %v with %q", untouched, seen)
	}
}
