package header

import (
	"slices"
	"strings"

	"rounds/internal/when"
	"rounds/io/importer/internal/role"
)

// This file has the headers of days and frequencies, which are put together as those of hours are.

var (
	dayWords   = listsOf("day", "allowed days", "closed days", "beside days", "call", "beside hours", "window")
	besideDays = list("qualifier", "site", "vehicle", "driver", "visits")
)

// DaysRole returns role.Days, role.ClosedDays or role.Ignored for a header.
func DaysRole(text string) role.Column {
	h := wordsOf(text)
	switch has, allKnown := h.sortsIn(dayWords, besideDays); {
	case !allKnown && !has["day"], h.Has(otherMatters), len(h) > mostWords:
	case has["closed days"]:
		return role.ClosedDays
	case has["day"] || has["call"] || has["allowed days"]:
		return role.Days
	}
	return role.Ignored
}

// NamesVisitDays reports whether a header is like "Collection days", and so can hardly mean anything else.
func NamesVisitDays(text string) bool {
	has, allKnown := wordsOf(text).sortsIn(dayWords, besideDays)
	return allKnown && has["day"] && has["call"]
}

// OnlyAllowsDays reports whether a header is like "Open days", whose days are not each a visit.
func OnlyAllowsDays(text string) bool {
	has, _ := wordsOf(text).sortsIn(dayWords, besideDays)
	return has["allowed days"]
}

var besideWeekdays = list("site.load", "qualifier", "call", "window", "shift", "pieces", "beside hours")

// FitsAWeekday reports whether some words can stand beside a weekday in the header of its column.
func FitsAWeekday(words string) bool {
	_, ok := wordsOf(words).sortsIn(nil, besideWeekdays)
	return ok && !strings.ContainsFunc(words, isDigit)
}

var periodWords = []struct {
	words Words
	days  float64
}{
	{list("per week"), when.PerWeek}, {list("per month"), when.PerMonth}, {list("per year"), when.PerYear},
	{list("per day"), when.PerDay},
}

// PeriodOf returns the days of the period in a header such as "Visits per week", or 0.
func PeriodOf(text string) float64 {
	h := splitWords(strings.ReplaceAll(text, "/", " per "))
	for _, period := range periodWords {
		if h.hasPhrase(period.words) {
			return period.days
		}
	}
	return 0
}

// hasPhrase reports whether a run of a few words is in a list.
func (h Heading) hasPhrase(list Words) bool {
	for start := range h {
		for end := start + 1; end <= min(start+longestPhrase, len(h)); end++ {
			if list.has(strings.Join(h[start:end], "")) {
				return true
			}
		}
	}
	return false
}

var (
	frequencyWords = list("frequency")
	intervalWords  = listsOf("interval", "frequency", "day", "beside days", "call")
	besideInterval = list("visits", "qualifier", "x")
	weekWords      = list("weeks")
)

// SaysFrequency reports whether a header has a word like "frequency", which some use for its inverse.
func SaysFrequency(text string) bool { return wordsOf(text).Has(frequencyWords) }

// IntervalUnit returns the days that a 1 stands for under a header like "Interval (days)", "Every n
// weeks" or "Frequency in days". It is 0 for any other header.
func IntervalUnit(text string) float64 {
	h := slices.DeleteFunc(splitWords(text), func(word string) bool { return word == "n" })
	inWeeks := h.Has(weekWords)
	has, ok := h.without(weekWords).sortsIn(intervalWords, besideInterval)
	switch {
	case !ok || PeriodOf(text) != 0 || !has["interval"] && !has["frequency"]:
		return 0
	case inWeeks:
		return when.PerWeek
	case has["day"]:
		return when.PerDay
	}
	return 0
}
