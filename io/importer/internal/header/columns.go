package header

import (
	"regexp"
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
		own := Words{strings.Join(Parse(f.Header), "")}
		spellings = append(spellings, spelling{role.Of(f), slices.Concat(own, list(holder+"."+f.Key))})
	}
	return spellings
}

var (
	siteSpellings = append(fieldSpellings("site", field.Sites),
		spelling{role.Latitude, list("latitude")},
		spelling{role.Longitude, list("longitude")},
		spelling{role.Position, list("position")},
		spelling{role.X, list("x")},
		spelling{role.Y, list("y")},
	)
	vehicleSpellings = append(fieldSpellings("vehicle", field.Vehicles),
		spelling{role.Depot, Depots},
		spelling{role.Count, list("vehicle count")},
	)
)

func (h Heading) roleIn(spellings []spelling) role.Column {
	for _, s := range spellings {
		if h.Is(s.words) {
			return s.role
		}
	}
	return role.Ignored
}

var perPeriod = regexp.MustCompile(`(?i)[ _]*(per|/|a)[ _]*(day|week|month|year|period)$`)

// SiteRole returns the role that a header gives a column of sites.
func SiteRole(text string) role.Column {
	if before, name, ok := strings.Cut(text, ":"); ok && strings.TrimSpace(name) != "" && Parse(before).Is(Visits) {
		return role.Scenario
	}
	h := Parse(perPeriod.ReplaceAllString(text, ""))
	switch r := h.roleIn(siteSpellings); {
	case r != role.Ignored:
		return r
	case h.Has(Visits) && !h.Has(list("not visits")), h.Is(list("times")) && perPeriod.MatchString(text):
		return role.Visits
	case h.Is(Sites):
		return role.Name
	case len(h) == 2 && !h.Has(From) && !h.Has(To): // "store_lat"
		if axis := h[1:].roleIn(siteSpellings); axis == role.Latitude || axis == role.Longitude {
			return axis
		}
	}
	return role.Detail
}

// VehicleRole returns the role that a header gives a column of vehicles.
func VehicleRole(text string) role.Column {
	h := Parse(text)
	onlyMax := len(h) == 1 && h[0] == "max"
	switch {
	case h.Is(Vehicles):
		return role.Name
	case onlyMax && value.UnitIn(text).OfTravel(): // "Max km"
		return role.Of(field.Vehicles.ByKey("max_cost"))
	case onlyMax && len(strings.TrimSpace(text)) > len("max."): // "Max pallets"
		return role.Of(field.Vehicles.ByKey("capacity"))
	}
	return h.roleIn(vehicleSpellings)
}

// LegRole returns the role that a header gives a column of a From/To/Cost list.
func LegRole(text string) role.Column {
	h := Parse(text)
	from, to := h.Has(From), h.Has(To)
	switch {
	case h.Has(Axes):
		return role.Ignored
	case h.Has(list("cost")):
		return role.Cost
	case from && !to:
		return role.From
	case to && !from:
		return role.To
	}
	return role.Ignored
}

// LegRoleBesideCoordinates is LegRole for a table in which Start and End are more likely opening hours.
func LegRoleBesideCoordinates(text string) role.Column {
	if Parse(text).Has(list("hours")) {
		return role.Ignored
	}
	return LegRole(text)
}

// TitleRole returns the role that the name of a sheet or a file suggests.
func TitleRole(title string) role.Table {
	switch h := Parse(title); {
	case h.Is(list("costs sheet")):
		return role.Matrix
	case h.Is(list("vehicles sheet")):
		return role.Vehicles
	case h.Is(list("sites sheet")):
		return role.Sites
	}
	return role.Unused
}

// NamesDepot reports whether a cell that gives the kind of a place says that it is a depot.
func NamesDepot(text string) bool { return slices.Contains(list("depot kind"), names.Loose(text)) }
