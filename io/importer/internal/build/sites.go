package build

import (
	"cmp"
	"fmt"
	"slices"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/importer/internal/travel"
)

// origins says where things were read, for the notes that come later.
type origins struct {
	// places locates each place's row in the first table that lists it.
	places map[int]report.Location
	// coordinates locates the header of the coordinates.
	coordinates report.Location
}

// A siteReader gathers what the tables of sites say.
type siteReader struct {
	cells.Fields
	costs *travel.Costs

	network   *job.Network
	sites     []job.Site // parallel to the places
	scenarios []scenarioVisits
	origins   origins

	// given marks what some table has said, so that a second one cannot overwrite it.
	given map[fact]bool
	// hasVisits says that some table has given visits.
	hasVisits bool
}

// A fact is one thing about one place.
type fact struct {
	place int
	role  role.Column
}

// unlistedSite is what is asked at a place until a table says otherwise.
var unlistedSite = job.Site{Visits: 1}

// readSites reads all tables of sites. Without a table of costs, they say what places there are.
func readSites(fields cells.Fields, tables []*table.Table, costs *travel.Costs) *siteReader {
	r := &siteReader{
		Fields:  fields,
		costs:   costs,
		network: &job.Network{},
		sites:   slices.Repeat([]job.Site{unlistedSite}, len(costs.Places.List)),
		origins: origins{places: map[int]report.Location{}},
		given:   map[fact]bool{},
	}
	if costs.Table != nil && costs.Table.Role == role.Matrix {
		r.readColumns(SiteTable{Table: costs.Table, Sites: costs.Rows})
	}
	for _, t := range tables {
		t.AdoptAsSites(table.KnownPlaces{Index: &r.Places.Index, Count: len(r.sites), Numbered: costs.Numbered})
	}

	lists := tablesOf(r.Log, tables, role.Sites)
	for _, t := range lists {
		rows := r.placeRows(t)
		nameColumn := max(t.Column(role.Name), t.Columns[0])
		for _, s := range rows {
			r.origins.places[s.Place] = cmp.Or(r.origins.places[s.Place], t.At(s.Row, nameColumn))
		}
		r.readColumns(SiteTable{Table: t, Sites: rows})
		t.Summary = english.Counted(len(rows), "site")
	}
	if len(lists) > 0 && !r.Log.Failed() {
		r.settleUnlisted(lists[0].AtSheet())
	}
	r.finishNetwork()
	return r
}

// settleUnlisted says what becomes of the places that have costs but are in no table of sites.
func (r *siteReader) settleUnlisted(where report.Location) {
	var unlisted []int
	for v := range r.sites {
		if _, listed := r.origins.places[v]; !listed && !r.given[fact{v, role.Visits}] {
			unlisted = append(unlisted, v)
		}
	}
	outcome := "one visit"
	if r.hasVisits {
		outcome = "no visits"
		for _, v := range unlisted {
			r.sites[v].Visits = 0
		}
	} else {
		r.Log.Remark(where, "There is no Visits column, so every site gets one visit.", "")
	}
	if n := len(unlisted); n > 0 {
		message := fmt.Sprintf("%s %s costs but no row here, and so %s %s.",
			r.Places.Names(unlisted), report.Plural(n, "has", "have"), report.Plural(n, "gets", "get"), outcome)
		r.Log.Warn(where, message, "Add a row for each place.")
	}
}

// finishNetwork gives every place all details, and coordinates only if any place has them.
func (r *siteReader) finishNetwork() {
	r.network.Places = r.Places.List
	for v := range r.network.Places {
		place := &r.network.Places[v]
		place.Details = padded(place.Details, len(r.network.DetailHeaders))
		if r.network.Coordinates == job.NoCoordinates {
			place.X = 0
			place.Y = 0
		}
	}
}

// padded returns details with empty ones added up to a length.
func padded(details []string, length int) []string {
	return append(details, make([]string, length-len(details))...)
}
