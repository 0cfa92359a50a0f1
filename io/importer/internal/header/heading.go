// Package header tells what a column's header says, in any of the languages under words/.
package header

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"rounds/internal/names"
	"rounds/io/internal/value"
)

// A Heading is a header as lower-case words, without accents and without what stands in brackets
// or is only its unit: "serviceTime_min" is "service", "time".
type Heading []string

var (
	inBrackets  = regexp.MustCompile(`\(.*?\)|\[.*?\]|（.*?）`)
	cubicMetres = regexp.MustCompile(`(?i)(^|\PL)[mм][3³]`)
)

// Parse returns the heading of a header, or nothing for text that is too long to be one.
func Parse(text string) Heading {
	const longest = 120 // bytes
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

// wordsOf is Parse, but keeps a last word that could be a unit: "Opening hours", "Delivery days".
func wordsOf(text string) Heading {
	if Parse(text) == nil {
		return nil
	}
	return splitWords(WithoutBrackets(text))
}

// splitWords cuts at all but letters and digits, and within "serviceTime" and "address2".
func splitWords(text string) Heading {
	if strings.ContainsAny(text, "3³") {
		text = cubicMetres.ReplaceAllString(text, "$1 cbm") // or its 3 would be a word
	}
	var spaced strings.Builder
	previous := ' '
	for _, r := range text {
		if unicode.IsLower(previous) && unicode.IsUpper(r) || unicode.IsLetter(previous) && isDigit(r) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
		previous = r
	}

	var h Heading
	isBreak := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) && !isDigit(r) }
	for word := range strings.FieldsFuncSeq(spaced.String(), isBreak) {
		if loose := names.Loose(word); loose != "" {
			h = append(h, splitCompound(loose)...)
		}
	}
	return h
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// isUnit leaves out x and visits, which are units in a cell ("3x") but the point of a header.
func isUnit(word string) bool {
	return word != "x" && !Visits.has(word) && value.UnitNamed(word) != value.NoUnit
}

// WithoutBrackets returns text without what stands in brackets.
func WithoutBrackets(text string) string {
	if !strings.ContainsAny(text, "([（") {
		return text
	}
	return inBrackets.ReplaceAllString(text, " ")
}

var fillers = list("filler")

func (h Heading) without(list Words) Heading { return slices.DeleteFunc(slices.Clone(h), list.has) }

func (h Heading) only(list Words) Heading {
	return slices.DeleteFunc(slices.Clone(h), func(word string) bool { return !list.has(word) })
}

// Is reports whether the whole heading is in a list, with or without its fillers.
func (h Heading) Is(list Words) bool {
	return list.has(strings.Join(h, "")) || len(h) > 1 && list.has(strings.Join(h.without(fillers), ""))
}

// mostWords is how many a heading has at most. More are a sentence.
const mostWords = 5

// IsSentence reports whether text is too long for a header, apart from what it has in brackets.
func IsSentence(text string) bool { return len(strings.Fields(WithoutBrackets(text))) > mostWords+1 }

// Has reports whether the heading is no sentence, and has a word of a list.
func (h Heading) Has(list Words) bool { return len(h) <= mostWords && slices.ContainsFunc(h, list.has) }

// means reports whether the heading is in a list once some words around it are taken off, which
// must be fillers, units or in aside. So "dst_lat" means "lat", and "lat_error" does not.
func (h Heading) means(list, aside Words) bool {
	if len(h) == 0 || len(h) > mostWords {
		return false
	}
	if h.Is(list) {
		return true
	}
	isAside := func(word string) bool { return aside.has(word) || fillers.has(word) || isUnit(word) }
	last := len(h) - 1
	return last > 0 && (isAside(h[0]) && h[1:].means(list, aside) || isAside(h[last]) && h[:last].means(list, aside))
}

// mentions reports whether a heading that is no sentence has a word of a list, or two that make one.
func (h Heading) mentions(list Words) bool {
	for i := 1; i < len(h) && len(h) <= mostWords; i++ {
		if list.has(h[i-1] + h[i]) {
			return true
		}
	}
	return h.Has(list)
}
