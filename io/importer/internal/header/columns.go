package header

import (
	"slices"
	"strings"

	"rounds/internal/field"
	"rounds/internal/names"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
)

// A spelling is the headers that a role goes by.
type spelling struct {
	role  role.Column
	words Words
}

// fieldSpellings gives each field its own header, and the list named after it if there is one.
func fieldSpellings[T any](holder string, fields field.List[T]) []spelling {
	var spellings []spelling
	for _, f := range fields {
		words := append([]string{names.Loose(f.Header)}, lists[holder+"."+f.Key]...)
		spellings = append(spellings, spelling{role.Of(f), newWords(words)})
	}
	return spellings
}

var (
	latitudes, longitudes = list("latitude"), list("longitude")

	siteSpellings = append(fieldSpellings("site", field.Sites),
		spelling{role.Latitude, latitudes},
		spelling{role.Longitude, longitudes},
		spelling{role.Position, list("position", "longitude first")},
		spelling{role.X, list("x")},
		spelling{role.Y, list("y")},
	)
	vehicleSpellings = append(fieldSpellings("vehicle", field.Vehicles.Except(field.VehicleName)),
		spelling{role.Depot, Depots},
		spelling{role.Count, list("vehicle count")},
	)

	// The words that may stand around a header without changing what it means.
	besideSites    = list("qualifier", "site")
	besideVehicles = list("qualifier", "vehicle", "max", "id", "name")
)

// exactRole returns the role that the whole heading spells. It is for one that still has its last
// word, which Parse would take for a unit in "Visit minutes" and "Max hours".
func (h Heading) exactRole(spellings []spelling) role.Column {
	for _, s := range spellings {
		if h.Is(s.words) {
			return s.role
		}
	}
	return role.Ignored
}

// roleIn prefers a spelling that is the whole heading to one that is a part of it.
func (h Heading) roleIn(spellings []spelling, aside Words) role.Column {
	for _, allowed := range []Words{{}, aside} {
		for _, s := range spellings {
			if h.means(s.words, allowed) {
				return s.role
			}
		}
	}
	return role.Ignored
}

var (
	periods            = list("period", "per day", "per week", "per month", "per year")
	timesWords         = list("times", "day")
	notVisits          = list("not visits")
	atAStop, durations = list("at a stop"), list("duration")
	distances          = list("distance")
)

// cutPeriod takes "per week" and the like off the end of a header.
func cutPeriod(text string) (h Heading, found bool) {
	if Parse(text) == nil {
		return nil, false
	}
	h = splitWords(strings.ReplaceAll(WithoutBrackets(text), "/", " per "))
	for start := max(len(h)-3, 1); start < len(h); start++ {
		if periods.has(strings.Join(h[start:], "")) {
			return h[:start], true
		}
	}
	return Parse(text), false
}

// SiteRole returns the role that a header gives a column of sites.
func SiteRole(text string) role.Column {
	if before, name, ok := strings.Cut(text, ":"); ok && strings.TrimSpace(name) != "" && Parse(before).Is(Visits) {
		return role.Scenario
	}
	if LoadName(text, field.SiteLoad.Header) != "" {
		return role.OtherLoads[0]
	}
	if r := wordsOf(text).exactRole(siteSpellings); r != role.Ignored {
		return r
	}
	h, perPeriod := cutPeriod(text)
	switch {
	case h.isTimeAtAStop():
		return role.Service
	case perPeriod && h.means(timesWords, besideSites): // "Delivery days per week"
		return role.Visits
	}
	switch r := h.roleIn(siteSpellings, besideSites); {
	case r != role.Ignored:
		return r
	case h.Has(Visits) && !h.Has(notVisits), wordsOf(text).isTimesInAPeriod():
		return role.Visits
	case NamingOfSite(text) != NoName:
		return role.Name
	case len(h) == 2 && latitudes.has(h[1]): // "pharmacy_lat"
		return role.Latitude
	case len(h) == 2 && longitudes.has(h[1]):
		return role.Longitude
	}
	return role.Detail
}

// isTimesInAPeriod recognises "Weekly deliveries".
func (h Heading) isTimesInAPeriod() bool {
	return len(h) == 2 && h.Has(periods) && h.Has(deliveries)
}

var deliveries = list("times")

var counts = list("any number", "vehicle count")

// MayCountVisits recognises "Deliveries" and "No. of checks", which are visits in some lists and amounts in others.
func MayCountVisits(text string) bool { return Parse(text).means(deliveries, counts) }

// isTimeAtAStop recognises "Unloading time" and "Tiempo de servicio", but not "Service start time".
func (h Heading) isTimeAtAStop() bool {
	rest := h.without(atAStop).without(durations).without(fillers).without(besideSites)
	return h.Has(atAStop) && h.Has(durations) && len(rest) == 0 && !slices.Contains(h, "hours")
}

var maxWords = list("max")

// VehicleRole returns the role that a header gives a column of vehicles.
func VehicleRole(text string) role.Column {
	h := Parse(text)
	onlyMax := len(h) == 1 && maxWords.has(h[0])
	switch exact := wordsOf(text).exactRole(vehicleSpellings); {
	case LoadName(text, field.VehicleCapacity.Header) != "":
		return role.OtherCapacities[0]
	case exact != role.Ignored:
		return exact
	case wordsOf(text).Is(comesBack):
		return role.End
	case onlyMax && MeasureOf(value.UnitIn(text)) == Duration: // "Max minutes"
		return role.MaxDuration
	case onlyMax && value.UnitIn(text).OfTravel(): // "Max km"
		return role.MaxCost
	case onlyMax && len(splitWords(text)) > 1: // "Max pallets"
		return role.Capacity
	case h.Has(Vehicles) && NamingOfVehicle(text) != NoName:
		return role.Name
	}
	r := h.roleIn(vehicleSpellings, besideVehicles)
	if r == role.Shift && h.Has(maxWords) {
		return role.MaxDuration
	}
	return r
}

// These are too common to count among other words, but tell as the whole header.
var fromAlone, toAlone = list("from alone"), list("to alone")

// LegRole returns the role that a header gives a column of a From/To/Cost list.
func LegRole(text string) role.Column {
	h := Parse(text)
	from := h.Has(From) || h.Is(fromAlone)
	to := h.Has(To) || h.Is(toAlone)
	switch {
	case h.Has(Axes):
		return role.Ignored
	case h.Has(Costs):
		return role.Cost
	case from && !to:
		return role.From
	case to && !from:
		return role.To
	}
	return role.Ignored
}

var hoursWords = list("hours")

// LegRoleBesideCoordinates is LegRole for a table in which Start and End are more likely opening hours.
func LegRoleBesideCoordinates(text string) role.Column {
	if Parse(text).Has(hoursWords) {
		return role.Ignored
	}
	return LegRole(text)
}

var longitudeThenLatitude = list("longitude first")

// LongitudeFirst reports whether the header of a column of positions names the longitude first.
func LongitudeFirst(text string) bool {
	h := splitWords(text)
	if i := slices.IndexFunc(h, Axes.has); i >= 0 {
		return longitudes.has(h[i]) || h[i] == "x"
	}
	return slices.ContainsFunc(h, longitudeThenLatitude.has)
}
