package build

import (
	"fmt"
	"slices"

	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/importer/internal/travel"
	"rounds/solver"
)

// origins says where things were read, for the notes that come later.
type origins struct {
	// places locates each place's row in the first table that lists it.
	places map[int]report.Location
	// addresses locates each place's street.
	addresses map[int]report.Location
	// coordinates locates the header of the coordinates.
	coordinates report.Location
	// swap reads latitude and longitude the other way round, or is nil.
	swap *report.Offer
}

// A siteReader gathers what the tables of sites say.
type siteReader struct {
	cells.Fields
	costs   *travel.Costs
	options Options

	network   *job.Network
	sites     []job.Site // parallel to the places
	scenarios []scenarioVisits
	origins   origins

	// lists is the tables of sites, in the order of reading.
	lists []*table.Table
	// joined is those with their places, after any matrix that has columns about its sites.
	joined []SiteTable
	// depotIDs finds a place by any name or id that a list of depots gives it.
	depotIDs names.Index
	// located is the tables with coordinates whose ids are yet to be learnt.
	located []SiteTable
	// anyLocated says that a table with coordinates has added places.
	anyLocated bool
	// given marks what some table has said, so that a second one cannot overwrite it.
	given map[fact]bool
	// hasVisits says that some table has given visits.
	hasVisits bool
	demand    *demand
	loadKinds loadKinds
}

// A fact is one thing about one place.
type fact struct {
	place int
	role  role.Column
}

// unlistedSite is what is asked at a place until a table says otherwise.
var unlistedSite = job.Site{Visits: 1}

// readSites reads all tables of sites. Without a table of costs, they say what places there are.
func readSites(fields cells.Fields, tables []*table.Table, costs *travel.Costs, options Options) *siteReader {
	r := &siteReader{
		Fields:  fields,
		costs:   costs,
		options: options,
		network: &job.Network{},
		sites:   slices.Repeat([]job.Site{unlistedSite}, len(costs.Places.List)),
		origins: origins{places: map[int]report.Location{}, addresses: map[int]report.Location{}},
		given:   map[fact]bool{},
		demand:  &demand{needs: map[int]*need{}},
	}
	for _, t := range tables {
		t.AdoptAsSites(r.knownPlaces())
	}
	isPlace := placeTest(r.Places, tables)
	for _, t := range tables {
		t.AdoptAsVehicles(isPlace)
	}
	if !costs.Numbered { // or else a list may be there to name the places
		table.PassOverOtherLists(r.Log, tables, isPlace)
	}
	matchLoadsToCapacities(tables)
	r.loadKinds = sortLoads(tables)
	r.network.LoadNames = r.loadKinds.names()
	demoteUnmatchedNeeds(tables)

	var joined []SiteTable
	if matrix := costs.MatrixAboutSites(); matrix != nil {
		joined = append(joined, SiteTable{Table: matrix.Table, Sites: matrix.Rows})
	}
	lists := tablesOf(r.Log, tables, role.Sites)
	r.lists = lists
	for _, t := range lists {
		joined = append(joined, r.join(t))
	}
	r.learnIDs()
	// Coordinates come first, since they may settle the unit of the costs.
	for _, t := range joined {
		r.readCoordinates(t)
	}
	r.warnOfSitesListedTwice(joined)
	r.settleCostUnit()
	for _, t := range joined {
		r.readColumns(t)
	}
	r.markChosenDepot()
	if len(lists) > 0 && !r.Log.Failed() {
		r.settleUnlisted(lists[0].AtSheet())
	}
	r.joined = joined
	return r
}

func (r *siteReader) knownPlaces() table.KnownPlaces {
	return table.KnownPlaces{
		Index:     &r.Places.Index,
		Count:     len(r.sites),
		FromCosts: r.costs.Table != nil,
		Numbered:  r.costs.Numbered,
		Located:   r.anyLocated,
	}
}

// placeTest returns a test of whether the costs, or a table with coordinates, have a place of some name.
func placeTest(places *cells.Places, tables []*table.Table) func(name string) bool {
	var located names.Index
	for _, t := range tables {
		if t.Role != role.Sites || !t.HasCoordinates() {
			continue
		}
		for _, column := range keyColumns(t) {
			for _, row := range t.Body.First(solver.MaxPlaces) {
				located.Add(t.Text(row, column), row)
			}
		}
	}
	return func(name string) bool {
		_, hasCosts := places.Index.Find(name)
		_, isLocated := located.Find(name)
		return name != "" && (hasCosts || isLocated)
	}
}

// keyColumns returns the columns by which other tables may refer to a table's sites.
func keyColumns(t *table.Table) layout.Lines {
	return slices.Concat(t.ColumnsOf(role.Name), t.ColumnsNaming(header.ID))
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
	}
	unlisted = slices.DeleteFunc(unlisted, func(v int) bool { return r.sites[v].Depot }) // which need no row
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
