package header

import (
	"strings"

	"rounds/internal/names"
	"rounds/io/internal/value"
)

// This file has the words of a mixed fleet: kinds of load, ends and priorities.

// LoadName returns the name in a header such as "Load: Volume", given the word before the colon.
func LoadName(text, noun string) string {
	before, name, _ := strings.Cut(text, ":")
	if !strings.EqualFold(strings.TrimSpace(before), noun) {
		return ""
	}
	return strings.TrimSpace(name)
}

// The kinds of load that go by a unit or by several words.
const (
	Weight = "weight"
	Volume = "volume"
)

var (
	weights, volumes, pieces = list(Weight), list(Volume), list("pieces")
	besideKindsOfLoad        = list("site.load", "vehicle.capacity", "max", "qualifier", "vehicle", "id", "weight",
		"volume", "pieces", "vehicle count")
)

// KindOfLoad returns what the header of a load or a capacity says is carried: Weight, Volume, a word
// such as "pallets", or nothing.
func KindOfLoad(text string, unit value.Unit) string {
	h := splitWords(text)
	_, isWeight := unit.Convert(1, value.UnitNamed("kg"))
	_, isVolume := unit.Convert(1, value.UnitNamed("l"))
	isOther := func(word string) bool { return word != "load" && !fillers.has(word) && !isUnit(word) }
	for _, word := range h.without(besideKindsOfLoad) {
		if isOther(word) && !pieces.has(word+"s") {
			return ""
		}
	}
	switch {
	case isWeight, h.Has(weights):
		return Weight
	case isVolume, h.Has(volumes):
		return Volume
	}
	for _, word := range h {
		for _, plural := range []string{word, word + "s"} {
			if pieces.has(plural) {
				return plural
			}
		}
	}
	return ""
}

var comesBack, anywhere = list("comes back"), list("anywhere")

// AsksIfItComesBack reports whether a header is like "Return to depot".
func AsksIfItComesBack(text string) bool { return wordsOf(text).Is(comesBack) }

// SaysAnywhere reports whether a cell says that a route may end where it will.
func SaysAnywhere(text string) bool { return wordsOf(text).Is(anywhere) }

// priorities are from the lowest to the highest.
var priorities = []Words{list("lowest"), list("low"), list("medium"), list("high"), list("highest")}

// PriorityLevel ranks a word such as "low" or "urgent" from 1 up, and any other as 0.
func PriorityLevel(text string) int {
	for i, words := range priorities {
		if words.has(names.Loose(text)) {
			return i + 1
		}
	}
	return 0
}

var visitTakes = list("visit takes")

// SaysHowLong reports whether a header is no more than "Duration" or the like.
func SaysHowLong(text string) bool { return wordsOf(text).means(visitTakes, besideSites) }

var noneWords = list("none")

// SaysNone reports whether a cell says "none" or the like.
func SaysNone(text string) bool { return wordsOf(text).Is(noneWords) }
