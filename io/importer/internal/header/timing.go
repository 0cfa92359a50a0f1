package header

import (
	"cmp"
	"regexp"
	"strings"

	"rounds/internal/field"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
)

// This file has the headers of hours. People put them together freely from a few
// sorts of word, so what such a header suggests must be borne out by its column.

const longestPhrase = 3 // words

// sortsIn returns the names of the lists that a heading has words of, and whether it has no other
// words but fillers, units, numbers and those in aside.
func (h Heading) sortsIn(lists map[string]Words, aside Words) (found map[string]bool, allKnown bool) {
	found = map[string]bool{}
	allKnown = true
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
			allKnown = false
		}
		h = h[max(length, 1):]
	}
	return found, allKnown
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
	has, allKnown := h.sortsIn(words, aside)
	if len(has) == 0 || len(h) > mostWords+1 || !allKnown && (!has["window"] || h.Has(notHours)) {
		return Timing{}
	}

	return Timing{
		Role:    h.endOfHours(has),
		Sure:    allKnown && (has["window"] || has["shift"] || has["opens"] || has["closes"]),
		Call:    has["call"] && has["number"] && !has["window"],
		Subject: strings.Join(h.only(subjects), " "),
	}
}

// endOfHours returns Timing.Role, given the sorts of word that the heading has.
func (h Heading) endOfHours(has map[string]bool) role.Column {
	begins := has["begins"] && !onlyFillerBegins(h)
	switch {
	case begins && has["ends"]: // "From - to"
	case has["ends"], has["closes"] && !has["opens"], has["returns"]:
		return role.Closes
	case begins, has["opens"] && !has["window"] && !has["closes"], has["leaves"]:
		return role.Opens
	}
	return role.Hours
}

var (
	subjects     = list("call", "window")
	notHours     = list("other matter", "closed days")
	otherMatters = list("other matter")
)

// onlyFillerBegins reports whether the word for a start is the "de" of "Horario de entrega".
func onlyFillerBegins(h Heading) bool {
	begins := siteHoursWords["begins"]
	return len(h.without(fillers).only(begins)) == 0 && !begins.has(h[len(h)-1])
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
