package textfile

import (
	"encoding/csv"
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"rounds/io/internal/grid"
)

func carryOn(float64) error { return nil }

// cells writes a grid with · between cells and ¶ between rows.
func cells(g *grid.Grid) string {
	rows := make([]string, g.Height())
	for row := range rows {
		texts := make([]string, g.Len(row))
		for column := range texts {
			texts[column] = g.Text(row, column)
		}
		rows[row] = strings.Join(texts, "·")
	}
	return strings.Join(rows, "¶")
}

func TestSplit(t *testing.T) {
	for text, want := range map[string]string{
		"a,b\r\nc,d\re,f\n\ng,":                   "a·b¶c·d¶e·f¶¶g·",
		"1,5;2,5\n3,5;4":                          "1,5·2,5¶3,5·4",
		"Made in May, by Kim\na;b\n1,5;2":         "Made in May, by Kim¶a·b¶1,5·2",
		"Site,Days\nA,Mon;Tue\nB,Wed;Thu":         "Site·Days¶A·Mon;Tue¶B·Wed;Thu",
		"a, b\tc\n1\t2":                           "a, b·c¶1·2",
		"sep=|\na,b|c":                            "a,b·c",
		"\"sep=;\"\r\na;b":                        "a·b",
		`"a;b", "say ""hi""" ,"two` + "\nlines\"": "a;b·say \"hi\"·two\nlines",
		"\"Big\" Joe,5\" pipe,\"open\nb,c,d":      "\"Big\" Joe·5\" pipe·\"open¶b·c·d",
		"A,\",1\nB,\",2":                          "A·\"·1¶B·\"·2",
		"   0  12\n  12   0\n":                    "0·12¶12·0",
		"Title, May\nA B 5\nB C 3\nA C 7":         "Title,·May¶A·B·5¶B·C·3¶A·C·7",
		"Pier No 1, Pier No 2\n0, 5\n5, 0":        "Pier No 1·Pier No 2¶0·5¶5·0",
		"New York\nOld Town":                      "New York¶Old Town",
		"a\x00\x00,\u00a0b\u200b,'=c,'t Zand":     "a·b·=c·'t Zand",
	} {
		if g, err := Split(text, carryOn); err != nil || cells(g) != want {
			t.Errorf("%q gives %q, %v", text, cells(g), err)
		}
	}
}

func TestARowOfSeparatorsIsEmpty(t *testing.T) {
	g, err := Split("a,b,c\r\n, ,\r\n\"d\",,f\r\n\r\n\r\n", carryOn)
	if err != nil || cells(g) != "a·b·c¶¶d··f" {
		t.Errorf("got %q, %v", cells(g), err)
	}
}

func TestLimitOfColumns(t *testing.T) {
	widest := "a" + strings.Repeat(",", grid.MaxColumns-1)
	if g, err := Split(widest, carryOn); err != nil || g.Len(0) != grid.MaxColumns {
		t.Errorf("a row as wide as a sheet gives %v", err)
	}
	for _, text := range []string{widest + ",", "a,b\n" + widest + widest + "\nc,d"} {
		if _, err := Split(text, carryOn); !errors.Is(err, grid.ErrTooManyColumns) {
			t.Errorf("a wider row gives %v", err)
		}
	}
}

func BenchmarkRefuseALineOfCommas(b *testing.B) {
	text := strings.Repeat(",", 50_000_000)
	b.ReportAllocs()
	for b.Loop() {
		if _, err := Split(text, carryOn); !errors.Is(err, grid.ErrTooManyColumns) {
			b.Fatal(err)
		}
	}
}

func encoded(t *testing.T, e encoding.Encoding, text string) string {
	t.Helper()
	raw, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return raw
}

func TestUnicodeNeedsNoGuess(t *testing.T) {
	const want = "Site,Visits\nŁódź 北,2\n"
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		if got, guessed, err := Decode(encoded(t, e, want), "koi8-r"); got != want || guessed != "" || err != nil {
			t.Errorf("%v gives %q, %q, %v", e, got, guessed, err)
		}
	}
}

func TestCodePagesAreGuessedFromAFewNames(t *testing.T) {
	for _, c := range []struct{ page, names string }{
		{"windows-1252", "São Luís;Brasília;Conceição"},
		{"windows-1252", "Köln;Gießen"},
		{"windows-1252", "Århus;Besançon;Logroño;Zürich"},
		{"windows-1252", "Võru;Pärnu;Jõhvi"},
		{"windows-1250", "Łódź;Kraków;Gdańsk"},
		{"windows-1250", "Plzeň;Přerov;České Budějovice"},
		{"windows-1254", "İzmir;Muğla;Eskişehir;Aydın"},
		{"windows-1257", "Šiauliai;Klaipėda;Panevėžys;Kėdainiai;Biržų"},
		{"macintosh", "Köln;München;Düsseldorf"},
		{"windows-1251", "Москва;Нижний Новгород;Ростов;Казань;Самара"},
		{"windows-1251", "Київ;Львів;Одеса"},
		{"windows-1253", "Αθήνα;Θεσσαλονίκη;Πάτρα;Ηράκλειο;Λάρισα"},
		{"shift_jis", "東京;大阪;さいたま;名古屋;札幌"},
		{"gb18030", "北京;上海;广州;深圳;成都;天津;南京"},
		{"euc-kr", "서울;부산;대구;인천;광주;대전"},
	} {
		e, _ := htmlindex.Get(c.page)
		want := "Site;" + c.names + "\n"
		if got, guessed, err := Decode(encoded(t, e, want), ""); got != want || guessed == "" || err != nil {
			t.Errorf("%s is taken for %s: %q, %v", c.page, guessed, got, err)
		}
	}
}

func TestDecode(t *testing.T) {
	if got, guessed, _ := Decode("Köln,Zürich,Gen\xe8ve", ""); got != "Köln,Zürich,Genève" || guessed == "" {
		t.Errorf("a stray byte gives %q, %q", got, guessed)
	}
	if got, guessed, _ := Decode("K\x94ln", "ibm850"); got != "Köln" || guessed != "" {
		t.Errorf("a named code page gives %q, %q", got, guessed)
	}
	if _, _, err := Decode("K\x94ln", "klingon"); err == nil {
		t.Error("an unknown code page is accepted")
	}
	if _, _, err := Decode("%PDF-1.4", ""); !errors.Is(err, ErrBinary) {
		t.Errorf("a PDF file gives %v", err)
	}
}

func FuzzDecodeAndSplit(f *testing.F) {
	for _, seed := range []string{
		"a,\"b\"\"\r\n\",c", "sep=;\n1;2", "\xff\xfea\x00", "K\xf6ln\t1 2 3", "\"", " \"\" ",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, raw string) {
		text, _, err := Decode(raw, "")
		if err != nil {
			return
		}
		if g, err := Split(text, carryOn); err == nil && !utf8.ValidString(cells(g)) {
			t.Errorf("%q gives broken text", raw)
		}
	})
}

// Whatever encoding/csv writes must come back, apart from the space around a cell.
func FuzzSplitUndoesWriting(f *testing.F) {
	f.Add("a,b", "say \"hi\"\nthen", "c")
	f.Fuzz(func(t *testing.T, a, b, c string) {
		record := []string{"<" + a + ">", "<" + b + ">", "<" + c + ">"}
		var text strings.Builder
		if err := csv.NewWriter(&text).WriteAll([][]string{{"sep=", ""}, record}); err != nil {
			t.Fatal(err)
		}
		if g, err := Split(text.String(), carryOn); err != nil || cells(g) != strings.Join(record, "·") {
			t.Errorf("%q gives %q, %v", text.String(), cells(g), err)
		}
	})
}
