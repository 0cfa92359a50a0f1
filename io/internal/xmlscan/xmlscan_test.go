package xmlscan

import (
	"encoding/xml"
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// trace lists the tags with the text before each and the attribute k.
func trace(document string) (string, error) {
	var out strings.Builder
	s := New(strings.NewReader(document))
	for s.Next() {
		switch {
		case s.Starts("skip"):
			s.Skip()
		case s.Starts(string(s.Name())):
			fmt.Fprintf(&out, "%s(%s %s:", s.Text(), s.Name(), s.Attribute("k"))
		default:
			fmt.Fprintf(&out, "%s)", s.Text())
		}
	}
	return out.String(), s.Err()
}

func TestScanner(t *testing.T) {
	long := strings.Repeat("x", 100_000)
	for document, want := range map[string]string{
		`<?xml version="1.0"?><a>1<b/>2</a>`:                       "(a :1(b :)2)",
		`<x:a kk="no" j='k="no"' x:k = 'a>b &amp; "c"' />`:         `(a a>b & "c":)`,
		`<a>&lt;&#65;<!-- it's <b> -->&#x42;<![CDATA[&lt;>]]></a>`: "(a :<AB&lt;>)",
		`<a><skip><skip/><b>1</b></skip><skip/>2</a>`:              "(a :2)",
		"<a\nk=\"" + long + `">` + long + "</a>":                   "(a " + long + ":" + long + ")",
	} {
		if got, err := trace(document); got != want || err != nil {
			t.Errorf("%.60q gives %.60q, %v", document, got, err)
		}
	}
}

func TestReferencesAndPrefixes(t *testing.T) {
	for document, want := range map[string]string{
		`<a>&#xD842;&#xDFB7;&#134071;</a>`: "(a :𠮷𠮷)",
		`<a>&#133;</a>`:                    "(a :\u0085)", // HTML would make it an ellipsis
		`<a>B&B &copy=1; &amp;lt;</a>`:     "(a :B&B &copy=1; &lt;)",
		`<a xmlns:k="no" k="yes"/>`:        "(a yes:)",
	} {
		if got, err := trace(document); got != want || err != nil {
			t.Errorf("%q gives %q, %v", document, got, err)
		}
	}
}

func TestOnlyTheFallbackOfAlternateContentIsShown(t *testing.T) {
	const document = `<mc:AlternateContent><mc:Choice><a/><mc:Choice/></mc:Choice><mc:Choice><b/></mc:Choice>` +
		`<mc:Fallback><c/></mc:Fallback></mc:AlternateContent>`
	if got, err := trace(document); got != "(AlternateContent :(Fallback :(c :)))" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestEncodings(t *testing.T) {
	for _, c := range []struct {
		declared string
		actual   encoding.Encoding
	}{
		{"UTF-8", unicode.UTF8BOM},
		{"UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)},
		{"UTF-16", unicode.UTF16(unicode.BigEndian, unicode.UseBOM)},
		{"UTF-16LE", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
		{"UTF-16BE", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
		{"utf-16", unicode.UTF8}, // as when a string is declared, and then written to a file
		{"ISO-8859-1", charmap.ISO8859_1},
	} {
		name := strings.Repeat("Köln", 100)
		declaration := `<?xml version="1.0" encoding="` + c.declared + `"?>`
		document, err := c.actual.NewEncoder().String(declaration + "<a>" + name + "</a>")
		if err != nil {
			t.Fatal(err)
		}
		if got, err := trace(document); !strings.HasSuffix(got, "(a :"+name+")") || err != nil {
			t.Errorf("%v declared as %s gives %.30q, %v", c.actual, c.declared, got, err)
		}
	}
}

func TestTheEndOfTheBufferMayFallAnywhere(t *testing.T) {
	const middle = `<b k='>'>&amp;<!-- > --><![CDATA[<]]></b><c/>`
	for cut := range len(middle) + 1 {
		padding := strings.Repeat(" ", bufferSize-len("<a>")-cut)
		got, err := trace("<a>" + padding + middle + "</a>")
		if got != "(a :"+padding+"(b >:&<)(c :))" || err != nil {
			t.Errorf("a cut after %d bytes gives %q, %v", cut, strings.Replace(got, padding, "", 1), err)
		}
	}
}

func TestEveryTruncationIsAnError(t *testing.T) {
	const document = `<a k="1"><b>text</b><c/></a>`
	for n := 1; n < len(document); n++ {
		if _, err := trace(document[:n]); err == nil {
			t.Errorf("%q is accepted", document[:n])
		}
	}
}

func FuzzScanner(f *testing.F) {
	f.Add(`<a k="1">x<![CDATA[y]]><b/></a>`, "1 < 2 & 'so'")
	f.Fuzz(func(t *testing.T, document, text string) {
		_, _ = trace(document) // it must only end without a panic

		var escaped strings.Builder
		if err := xml.EscapeText(&escaped, []byte(text)); err != nil {
			t.Fatal(err)
		}
		var want struct {
			Text string `xml:",chardata"`
		}
		document = `<a k="` + escaped.String() + `">` + escaped.String() + "</a>"
		if err := xml.Unmarshal([]byte(document), &want); err != nil {
			t.Skip(err)
		}
		if got, err := trace(document); err != nil || got != "(a "+want.Text+":"+want.Text+")" {
			t.Errorf("%q gives %q, %v", document, got, err)
		}
	})
}
