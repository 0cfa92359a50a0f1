// Package header tells what a column's header says, in any of the languages under words/.
package header

import (
	"regexp"
	"slices"
	"strings"

	"rounds/internal/names"
	"rounds/io/internal/value"
)

// A Heading is a header as lower-case words, without accents and without what stands in brackets
// or is only its unit: "serviceTime_min" is "service", "time".
type Heading []string

var (
	inBrackets = regexp.MustCompile(`\(.*?\)|\[.*?\]`)
	wordBreak  = regexp.MustCompile(`(\p{Ll})(\p{Lu})|(\pL)(\d)`)
	notInWord  = regexp.MustCompile(`[^\pL\pM\d]+`)
)

// Parse returns the heading of a header, or nothing for text that is too long to be one.
func Parse(text string) Heading {
	const longest = 80 // bytes
	if len(text) > longest {
		return nil
	}
	h := splitWords(WithoutBrackets(text))
	if n := len(h); n > 1 && isUnit(h[n-1]) {
		h = h[:n-1]
	}
	if n := len(h); n > 1 && h[n-1] == "in" { // "Distance in km"
		h = h[:n-1]
	}
	return h
}

func splitWords(text string) Heading {
	var h Heading
	for _, word := range notInWord.Split(wordBreak.ReplaceAllString(text, "$1$3 $2$4"), -1) {
		if loose := names.Loose(word); loose != "" {
			h = append(h, loose)
		}
	}
	return h
}

// isUnit leaves out x and visits, which are units in a cell ("3x") but the point of a header.
func isUnit(word string) bool {
	return word != "x" && !(Heading{word}).Is(Visits) && value.UnitNamed(word) != value.NoUnit
}

// WithoutBrackets returns text without what stands in brackets.
func WithoutBrackets(text string) string { return inBrackets.ReplaceAllString(text, " ") }

// Rank returns the position of the whole heading in a list, or -1.
func (h Heading) Rank(list Words) int { return slices.Index(list, strings.Join(h, "")) }

// Is reports whether the whole heading is in a list.
func (h Heading) Is(list Words) bool { return h.Rank(list) >= 0 }

// Has reports whether the heading is no sentence, and has a word of a list.
func (h Heading) Has(list Words) bool {
	const mostWords = 5
	return len(h) <= mostWords && slices.ContainsFunc(h, func(word string) bool { return slices.Contains(list, word) })
}
