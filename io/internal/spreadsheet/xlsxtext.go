package spreadsheet

import (
	"bytes"
	"regexp"
	"strconv"
	"unicode/utf16"

	"rounds/io/internal/grid"
	"rounds/io/internal/xmlscan"
)

// sharedStrings is the table of strings that cells refer to by their index.
type sharedStrings struct {
	text []byte
	ends []uint32 // of each string in text
}

func (t *sharedStrings) visit(s *xmlscan.Scanner) error {
	if !s.Starts("si") {
		return nil
	}
	t.text = appendRichText(t.text, s, "si")
	t.ends = append(t.ends, uint32(len(t.text)))
	switch {
	case len(t.text) > grid.MaxText:
		return grid.ErrTooMuchText
	case len(t.ends) > grid.MaxSheetEntries:
		return grid.ErrTooManyEntries
	}
	return nil
}

func (t *sharedStrings) at(i int) ([]byte, bool) {
	switch {
	case i < 0 || i >= len(t.ends):
		return nil, false
	case i == 0:
		return t.text[:t.ends[0]], true
	}
	return t.text[t.ends[i-1]:t.ends[i]], true
}

// appendRichText appends the text of an element, without its phonetic hints.
func appendRichText(text []byte, s *xmlscan.Scanner, element string) []byte {
	for s.Next() && !s.Ends(element) {
		if s.Starts("rPh") {
			s.Skip()
		} else if s.Ends("t") {
			text = append(text, unescapeCodes(s.Text())...)
		}
	}
	return text
}

var characterCodes = regexp.MustCompile(`(?:_x[0-9A-Fa-f]{4}_)+`)

// unescapeCodes undoes the format's own escape, as in _x000D_. The codes are those of UTF-16, so a
// character may take two.
func unescapeCodes(text []byte) []byte {
	if !bytes.Contains(text, []byte("_x")) {
		return text
	}
	return characterCodes.ReplaceAllFunc(text, func(codes []byte) []byte {
		var units []uint16
		for ; len(codes) > 0; codes = codes[len("_x0000_"):] {
			unit, _ := strconv.ParseUint(string(codes[2:6]), 16, 16) // the pattern has checked it
			units = append(units, uint16(unit))
		}
		return []byte(string(utf16.Decode(units)))
	})
}
