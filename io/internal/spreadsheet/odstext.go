package spreadsheet

import (
	"bytes"

	"rounds/io/internal/xmlscan"
)

// longestText bounds the text of a cell, far above the 32,767 characters that Excel allows.
const longestText = 1 << 20

// appendParagraphs reads to the end of a cell and appends its text, without comments and drawings.
// It also reports whether there was a paragraph, even an empty one.
func appendParagraphs(text []byte, s *xmlscan.Scanner) (_ []byte, hasParagraph bool) {
	start := len(text)
	cellDepth := s.Depth()
	inParagraph := false
	for s.Next() && s.Depth() >= cellDepth {
		if len(text)-start > longestText {
			continue
		}
		if inParagraph {
			text = appendCollapsed(text, s.Text())
		}

		switch name := string(s.Name()); {
		case name == "p" || name == "h":
			inParagraph = s.IsStart()
			hasParagraph = true
			if !inParagraph {
				text = append(text, '\n')
			}
		case !s.IsStart():
		case inParagraph:
			text = appendInline(text, s)
		case !holdsParagraphs(name):
			s.Skip()
		}
	}
	return text[:start+len(bytes.TrimRight(text[start:], "\n"))], hasParagraph
}

// holdsParagraphs reports whether an element in a cell only arranges text that the cell shows.
func holdsParagraphs(name string) bool {
	switch name {
	case "list", "list-item", "list-header", "section", "table", "table-header-rows", "table-row", "table-cell":
		return true
	}
	return false
}

// appendInline takes in an element that starts inside a paragraph.
func appendInline(text []byte, s *xmlscan.Scanner) []byte {
	const mostSpaces = 100
	switch string(s.Name()) {
	case "s":
		return append(text, bytes.Repeat([]byte(" "), min(countIn(s, "c"), mostSpaces))...)
	case "tab":
		return append(text, '\t')
	case "line-break":
		return append(text, '\n')
	case "annotation", "note", "ruby-text", "frame", "custom-shape", "g", "rect", "ellipse", "line":
		s.Skip()
	}
	return text
}

// appendCollapsed appends characters, with one space for each run of white space (ODF 1.3 part 3, 6.1.2).
func appendCollapsed(text, characters []byte) []byte {
	afterSpace := false
	for _, b := range characters {
		isSpace := b == ' ' || b == '\t' || b == '\r' || b == '\n'
		if !isSpace {
			text = append(text, b)
		} else if !afterSpace {
			text = append(text, ' ')
		}
		afterSpace = isSpace
	}
	return text
}
