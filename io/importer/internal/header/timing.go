package header

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"rounds/internal/field"
	"rounds/internal/when"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
)

// This file has the headers of hours, days and frequencies. People put them together freely from a
// few sorts of word, so what such a header suggests must be borne out by its column.

const longestPhrase = 3 // words

// sortsIn returns the names of the lists that a heading has words of, or false if it has another word.
// Fillers, units, numbers and the words in aside may stand anywhere.
func (h Heading) sortsIn(lists map[string]Words, aside Words) (map[string]bool, bool) {
	found := map[string]bool{}
	for len(h) > 0 {
		length := min(len(h), longestPhrase)
		for ; length > 0; length-- {
			phrase, matched := strings.Join(h[:length], ""), false
			for name, words := range lists {
				if words.has(phrase) {
					found[name] = true
					matched = true
				}
			}
			if matched {
				break
			}
		}
		switch word := h[0]; {
		case length > 0:
		case isDigit(rune(word[0])):
			found["number"] = true
		case !fillers.has(word) && !aside.has(word) && !isUnit(word):
			return nil, false
		}
		h = h[max(length, 1):]
	}
	return found, true
}

func listsOf(names ...string) map[string]Words {
	byName := map[string]Words{}
	for _, name := range names {
		byName[name] = list(name)
	}
	return byName
}

var (
	siteHoursWords    = listsOf("window", "opens", "closes", "begins", "ends", "call", "part of day", "beside hours")
	vehicleHoursWords = listsOf("window", "opens", "closes", "begins", "ends", "shift", "leaves", "returns",
		"beside hours")
	besideVehicleHours = list("vehicle", "driver", "qualifier")
)

// Timing is what a header says of a column of hours.
type Timing struct {
	// Role is role.Opens, role.Closes or, for whole ranges, role.Hours. It is role.Ignored if the
	// header is about something else.
	Role role.Column
	// Sure says that the header can hardly mean anything else, as "Start" can.
	Sure bool
	// Call says that the header numbers a visit, as "Pickup 2 from" does.
	Call bool
	// Subject is the same for headers that belong together: "Window 1 start" and "Window 2 end".
	Subject string
}

// TimingOf returns what a header says of the hours of a site, or of the shift of a vehicle.
func TimingOf(holder role.Table, text string) Timing {
	h := wordsOf(text)
	words, aside := siteHoursWords, besideSites
	if holder == role.Vehicles {
		words, aside = vehicleHoursWords, besideVehicleHours
	}
	has, ok := h.sortsIn(words, aside)
	if !ok || len(has) == 0 || len(h) > mostWords+1 {
		return Timing{}
	}

	t := Timing{
		Role:    role.Hours,
		Sure:    has["window"] || has["shift"] || has["opens"] || has["closes"],
		Call:    has["call"] && has["number"] && !has["window"],
		Subject: strings.Join(h.only(subjects), " "),
	}
	begins := has["begins"] && !onlyFillerBegins(h)
	switch {
	case begins && has["ends"]: // "From - to"
	case has["ends"], has["closes"] && !has["opens"], has["returns"]:
		t.Role = role.Closes
	case begins, has["opens"] && !has["window"] && !has["closes"], has["leaves"]:
		t.Role = role.Opens
	}
	return t
}

var subjects = list("call", "window")

// onlyFillerBegins reports whether the word for a start is the "de" of "Horario de entrega".
func onlyFillerBegins(h Heading) bool {
	begins := siteHoursWords["begins"]
	return len(h.without(fillers).only(begins)) == 0 && !begins.has(h[len(h)-1])
}

var (
	dayWords   = listsOf("day", "allowed days", "closed days", "beside days", "call", "beside hours", "window")
	besideDays = list("qualifier", "site", "vehicle", "driver", "visits")
)

// DaysRole returns role.Days, role.ClosedDays or role.Ignored for a header.
func DaysRole(text string) role.Column {
	switch has, ok := wordsOf(text).sortsIn(dayWords, besideDays); {
	case ok && has["closed days"]:
		return role.ClosedDays
	case ok && (has["day"] || has["call"] || has["allowed days"]):
		return role.Days
	}
	return role.Ignored
}

// NamesVisitDays reports whether a header is like "Collection days", and so can hardly mean anything else.
func NamesVisitDays(text string) bool {
	has, _ := wordsOf(text).sortsIn(dayWords, besideDays)
	return has["day"] && has["call"]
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

var (
	brackets   = regexp.MustCompile(`[(\[（](.*?)[)\]）]`)
	leadingMin = regexp.MustCompile(`(?i)^min\b\.?[ _]`)
)

// UnitOfTime returns the unit of time that a header names, or value.NoUnit. Brackets have the last
// word, as in "Hours (min)", and the "Min" of "Min gap" is none.
func UnitOfTime(text string) value.Unit {
	var bracketed value.Unit
	if parts := brackets.FindStringSubmatch(text); parts != nil {
		bracketed = value.UnitIn("(" + parts[1] + ")")
	}
	unit := cmp.Or(bracketed, value.UnitIn(leadingMin.ReplaceAllString(text, "")))
	if MeasureOf(unit) != Duration {
		return value.NoUnit
	}
	return unit
}

// ClaimToHours ranks the header of some hours by how surely they are those for the visit.
func ClaimToHours(text string) int {
	switch h := wordsOf(text); {
	case strings.EqualFold(text, field.SiteHours.Header), strings.EqualFold(text, field.VehicleShift.Header):
		return 3
	case h.Has(whereGoodsGo):
		return 2
	case h.Has(notTheSites) && !h.Has(From):
		return 0
	}
	return 1
}
