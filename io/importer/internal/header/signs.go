package header

import (
	"slices"
	"strings"
	"unicode"

	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
)

// This file has the words that are a sign of something, wherever they stand.

var (
	costsSheets    = list("costs sheet")
	vehiclesSheets = list("vehicles sheet")
	sitesSheets    = list("sites sheet")
	resultsSheets  = list("results sheet")
)

// TitleRole returns the role that the name of a sheet or a file suggests.
func TitleRole(title string) role.Table {
	switch h := Parse(title); {
	case h.Is(costsSheets):
		return role.Matrix
	case h.Is(sitesSheets):
		return role.Sites
	case h.Has(vehiclesSheets) && !h.Has(sitesSheets) && !h.Has(costsSheets) && !h.Has(resultsSheets):
		return role.Vehicles
	}
	return role.Unused
}

// TitleSaysResults reports whether the name of a sheet or a file is that of some planner's output.
func TitleSaysResults(title string) bool { return Parse(title).Has(resultsSheets) }

// SaysKind reports whether a header is that of a column that sorts places into kinds.
func SaysKind(text string) bool { return Parse(text).means(kindWords, besideSiteNames) }

var depotKinds = list("depot kind")

// NamesDepot reports whether a cell says that a place is a depot.
func NamesDepot(text string) bool { return Parse(text).Is(depotKinds) }

// MentionsDepot reports whether a place's name has a word for a depot, as "Depot North" has.
func MentionsDepot(name string) bool { return Parse(name).mentions(depotKinds) }

var aboutVehicles = list("vehicle", "plate", "about vehicles")

// AboutVehicles reports whether a header speaks of vehicles, or of what they cost by distance.
func AboutVehicles(text string) bool {
	h := splitWords(text)
	perDistance := len(h) > 2 && h[len(h)-2] == "per" && MeasureOf(value.UnitNamed(h[len(h)-1])) == Distance
	return perDistance || Parse(text).mentions(aboutVehicles)
}

var aboutSites = list("site", "town", "address", "postal")

// AboutSites reports whether a header names a site or a part of its address.
func AboutSites(text string) bool { return Parse(text).means(aboutSites, besideSiteNames) }

// NamesVehicle reports whether a cell is like "Van 2" or "Small truck", and not like "Els van Dam"
// or "Bus stop 2".
func NamesVehicle(text string) bool {
	h := Parse(text)
	return h.Has(vehicleWords) && !h.Has(siteWords) && (vehicleWords.has(h[len(h)-1]) || isTag(h[len(h)-1]))
}

// isTag reports whether a word only tells one of several from the others, as "2" and "b" do.
func isTag(word string) bool { return len(word) == 1 || strings.ContainsFunc(word, unicode.IsDigit) }

var ruleWords = list("rule", "visits", "site.load", "pieces", "window", "opens", "closes", "shift", "day",
	"site.needs", "site.priority", "site.apart", "visit takes")

// SoundsLikeARule reports whether a header speaks of something that a plan would have to keep to.
func SoundsLikeARule(text string) bool {
	h := splitWords(text)
	namesDepot := h.Has(Depots) && h.Has(depotKinds) // by itself, "home" or "dc" is too common
	return h.mentions(ruleWords) || namesDepot || value.UnitIn(text).OfLoad()
}

var exampleWords, loneExampleWords = list("example"), list("example alone")

// MarksExample reports whether a cell starts or ends with a word such as "Example" or "e.g.".
// "Sample" marks "Sample customer 1" and "Sample: Acme", but not "Sample Road Bakery".
func MarksExample(text string) bool {
	h := splitWords(text)
	n := len(h)
	if n == 0 {
		return false
	}
	if exampleWords.has(h[0]) || exampleWords.has(h[n-1]) || n > 1 && exampleWords.has(h[0]+h[1]) {
		return true
	}
	if end := strings.IndexAny(text, ":."); end > 0 {
		h = splitWords(text[:end])
	}
	rest := slices.DeleteFunc(h.without(besideSiteNames), isTag)
	return rest.Is(loneExampleWords)
}

var depotTitleWords = list("site", "sites sheet")

// TitleSaysDepots reports whether the name of a sheet or a file is like "Depots" or "depot_locations".
func TitleSaysDepots(title string) bool { return Parse(title).means(Depots, depotTitleWords) }

var (
	whereGoodsGo = list("goods go")
	notTheSites  = list("goods come", "from", "depot kind", "size")
)

// ClaimToPosition ranks the header of a coordinate by how surely it is the site's own.
func ClaimToPosition(text string) int {
	switch h := Parse(text); {
	case h.Has(notTheSites):
		return 0
	case len(h) > 1 && !h.Has(whereGoodsGo):
		return 1
	}
	return 2
}

// Measure is what an amount measures.
type Measure int

// The values of Measure.
const (
	AnyMeasure Measure = iota // it is not known
	Duration
	Distance
	OtherMeasure // money, weight and the like
)

// MeasureOf returns what a unit measures.
func MeasureOf(unit value.Unit) Measure {
	_, isTime := unit.Convert(1, value.Minutes)
	_, isLength := unit.Convert(1, value.UnitNamed("km"))
	switch {
	case unit == value.NoUnit:
		return AnyMeasure
	case isTime:
		return Duration
	case isLength:
		return Distance
	}
	return OtherMeasure
}

// MeasureIn returns what the words of a header or a title say is measured.
func MeasureIn(text string) Measure {
	h := Parse(text)
	switch isTime, isLength := h.Has(durations), h.Has(distances); {
	case isTime && !isLength:
		return Duration
	case isLength && !isTime:
		return Distance
	}
	return AnyMeasure
}
