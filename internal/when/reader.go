package when

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"rounds/solver"
)

// A Reader reads texts that belong together, such as the cells of a column. It tries their language
// first, which tells a Dutch Monday from a French Tuesday: both are "ma".
type Reader struct{ languages []language }

// ReaderFor returns the reader of some texts. A sample of them will do.
func ReaderFor(texts []string) Reader {
	texts = slices.Compact(slices.Sorted(slices.Values(texts)))
	return Reader{byFit(func(words language) int {
		fit := 0
		for _, text := range texts {
			fit += words.fit(text)
		}
		return fit
	})}
}

// fit is 0 for a text with a word that is not known. Else it is higher if all words are whole: "wt"
// is a Polish Tuesday sooner than an English Wednesday and Thursday.
func (l language) fit(text string) int {
	if len(text) > longestText {
		return 0
	}
	tokens := l.split(fold(text))
	switch {
	case slices.ContainsFunc(tokens, func(t token) bool { return t.meanings == nil }):
		return 0
	case slices.ContainsFunc(tokens, func(t token) bool { return t.partOfWord }):
		return 2
	}
	return 3
}

// byFit returns the languages from the best fit to the worst.
func byFit(fit func(language) int) []language {
	all := languages()
	fits := make([]int, len(all))
	order := make([]int, len(all))
	for i, words := range all {
		fits[i] = fit(words)
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(fits[b], fits[a]) })

	sorted := make([]language, len(all))
	for i, index := range order {
		sorted[i] = all[index]
	}
	return sorted
}

// A DayHeader is a header that names one weekday, such as "Mon" or "Monday from".
type DayHeader struct {
	// Weekday counts from 1 for Monday. It is 0 if the header names none, or several.
	Weekday int
	// Rest is its other words.
	Rest string
}

// DayHeaders finds the weekdays in a row of headers, in the language that finds the most.
func DayHeaders(texts []string) []DayHeader {
	best := byFit(func(words language) int {
		var found solver.DaySet
		for _, h := range words.dayHeaders(texts) {
			if h.Weekday != 0 {
				found |= solver.NewDaySet(h.Weekday)
			}
		}
		return found.Len()
	})
	return best[0].dayHeaders(texts)
}

func (l language) dayHeaders(texts []string) []DayHeader {
	headers := make([]DayHeader, len(texts))
	previous := 0
	for i, text := range texts {
		var days []token
		var rest []string
		for _, t := range l.split(fold(strings.ReplaceAll(text, "_", " "))) {
			if weekdayAfter(t.meanings, 0) != 0 {
				days = append(days, t)
			} else {
				rest = append(rest, t.text)
			}
		}
		// Among other words, a letter is seldom a day.
		if len(days) == 1 && (len(rest) == 0 || utf8.RuneCountInString(days[0].text) > 1) {
			previous = weekdayAfter(days[0].meanings, previous)
			headers[i] = DayHeader{Weekday: previous, Rest: strings.Join(rest, " ")}
		}
	}
	return headers
}

// ByNumber reports whether some days are given without any weekday, as "1, 3" and "Day 3" are.
func (r Reader) ByNumber(text string) bool {
	_, ok := parse(text, r.languages, func(s *scanner) (struct{}, bool) {
		numbered := s.peek().means("number") || s.peek().means("day")
		s.skip("number", "day", "and", "or", "to")
		return struct{}{}, numbered
	})
	return ok
}
