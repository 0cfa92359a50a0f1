// Package text lays out plain text for a terminal, measuring it in screen columns.
package text

import (
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
)

// Printable replaces control characters, such as a line break within a cell, by spaces.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, s)
}

// Width returns the columns that s takes on the screen.
func Width(s string) int { return uniseg.StringWidth(s) }

// Cut shortens s to the width, marking the cut with an ellipsis.
func Cut(s string, width int) string {
	s = Printable(s)
	if Width(s) <= width {
		return s
	}
	kept := 0
	for letters := uniseg.NewGraphemes(s); letters.Next(); {
		width -= letters.Width()
		if width < 1 {
			break
		}
		_, kept = letters.Positions()
	}
	return s[:kept] + "…"
}

// Wrap breaks s at spaces into lines of at most the width. Its indentation holds for all of them.
func Wrap(s string, width int) []string {
	s = Printable(s)
	indent := s[:len(s)-len(strings.TrimLeft(s, " "))]
	lines := Flow(strings.Fields(s), width-len(indent))
	for i := range lines {
		lines[i] = indent + lines[i]
	}
	return lines
}

// Flow fills lines of at most the width with words, which stay whole even if they are wider.
func Flow(words []string, width int) []string {
	var lines []string
	used := 0
	for _, word := range words {
		word = Printable(word)
		size := Width(word)
		if len(lines) > 0 && used+1+size <= width {
			lines[len(lines)-1] += " " + word
			used += 1 + size
		} else {
			lines = append(lines, word)
			used = size
		}
	}
	return lines
}
