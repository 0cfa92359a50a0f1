// Package textfile turns CSV and other delimited text into a grid.
//
// It does not use encoding/csv, which drops blank lines (so that cells would get the wrong
// address), knows no lone carriage return, and either rejects a stray quote or lets it swallow
// the rest of the file.
package textfile

import (
	"strings"

	"rounds/io/internal/grid"
)

const bytesPerStep = 1 << 16

// Split finds the separator of decoded text, of at most grid.MaxText bytes, and cuts it into
// cells. It calls step now and then with the share done, and endsCell if that returns an error.
func Split(text string, step func(done float64) error) (*grid.Grid, error) {
	separator, rest, declared := declaredSeparator(text)
	if declared {
		text = rest // Excel hides the line, so it takes no row number
	} else {
		separator = guessSeparator(text)
	}

	text = withoutBlankEnd(text)
	s := newSplitter(text, separator)
	cells := strings.Count(text, string(separator)) + strings.Count(text, "\n") + 1
	cutter := grid.NewCutter(text, separator, cells)
	nextStep := 0
	for start := 0; start < len(text); {
		start = s.row(start, cutter)
		if err := cutter.EndRow(); err != nil {
			return nil, err
		}
		if start < nextStep {
			continue
		}

		nextStep = start + bytesPerStep
		if err := step(float64(start) / float64(len(text)+1)); err != nil {
			return nil, err
		}
	}
	return cutter.Grid(), nil
}

// withoutBlankEnd drops the empty lines at the end, which would only count against the limit of rows.
func withoutBlankEnd(text string) string {
	end := len(text)
	for end > 0 && (text[end-1] == '\n' || text[end-1] == '\r') {
		end--
	}
	return text[:end]
}

type splitter struct {
	text      string
	separator byte
	endsCell  [256]bool
}

func newSplitter(text string, separator byte) *splitter {
	s := &splitter{text: text, separator: separator}
	for _, b := range []byte{separator, '\n', '\r'} {
		s.endsCell[b] = true
	}
	return s
}

// row cuts the row that begins at start, and returns where the next one begins. It gives up on a row
// as soon as that has too many columns, which the cutter then refuses.
func (s *splitter) row(start int, cutter *grid.Cutter) int {
	text := s.text
	for range grid.MaxColumns + 1 {
		end := start
		quoted := false
		if end < len(text) && text[end] <= '"' { // one comparison finds both a space and a quote
			end, quoted = s.skipOpening(end)
		}
		for end < len(text) && !s.endsCell[text[end]] {
			end++
		}
		if end < len(text) && text[end] == s.separator {
			cutter.Cut(start, end, quoted)
			start = end + 1
			continue
		}
		if strings.HasPrefix(text[end:], "\r\n") {
			end++ // the carriage return is trimmed from the cell like any space
		}
		cutter.Cut(start, end, quoted)
		return end + 1
	}
	return start
}

// skipOpening passes over the spaces that a cell starts with, and over all of it if it is quoted.
// A quote that is not closed at the end of a cell is ordinary text.
func (s *splitter) skipOpening(at int) (next int, quoted bool) {
	text := s.text
	for at < len(text) && text[at] == ' ' {
		at++
	}
	if at == len(text) || text[at] != '"' {
		return at, false
	}
	end := closingQuote(text, at+1)
	if end < 0 {
		return at, false
	}

	// Two ditto marks on different lines are not one cell.
	if s.endsCell[text[at+1]] && s.endsCell[text[end-2]] && strings.ContainsAny(text[at:end], "\r\n") &&
		strings.IndexByte(text[at:end], s.separator) >= 0 {
		return at, false
	}

	for end < len(text) && text[end] == ' ' && s.separator != ' ' {
		end++
	}
	if end < len(text) && !s.endsCell[text[end]] {
		return at, false
	}
	return end, true
}

// closingQuote returns the position after the first quote that is not doubled, or -1.
func closingQuote(text string, from int) int {
	for {
		i := strings.IndexByte(text[from:], '"')
		if i < 0 {
			return -1
		}
		from += i + 1
		if from == len(text) || text[from] != '"' {
			return from
		}
		from++
	}
}
