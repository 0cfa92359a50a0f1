// Package build is the last stage of an import: it joins the tables of sites and vehicles to the
// costs, by the places' names, and so makes the book.
package build

import (
	"cmp"
	"slices"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/importer/internal/travel"
	"rounds/solver"
)

const none = layout.None

// A Draft is a book as its tables give it. After a fault it is incomplete.
type Draft struct {
	Book *job.Book
	// Fields reads further cells against the book's places and units.
	Fields cells.Fields

	costs   *travel.Costs
	origins origins
	// hasVisits says that there is a column of visits, and uncounted lists the sites that are empty there.
	hasVisits bool
	uncounted []int
}

// Options are the user's choices that bear on this stage, as in importer.Choices.
type Options struct {
	Unit, Depot        string
	OnlySitesWithCosts bool
	Calendar           solver.Calendar
	// Addresses says that there is an extract to look them up in.
	Addresses bool
	// ByRoad, unless it is empty, is what the costs are to count where no table has any. They are then
	// left unknown.
	ByRoad job.Measure
}

// Book reads all that the tables say beside the costs.
func Book(reader cells.Reader, tables []*table.Table, costs *travel.Costs, options Options) *Draft {
	scales := map[field.Unit]cells.Scale{field.CostUnit: costs.Scale}
	fields := cells.Fields{Reader: reader, Places: costs.Places, Scales: scales}

	sites := readSites(fields, tables, costs, options)
	book := &job.Book{Network: sites.network}
	setup := &book.Current.Setup
	setup.Sites = sites.sites
	readVehicles(sites, tables, setup)
	sites.settleCalendar(setup)
	sites.countVisits(setup.Settings.Calendar())
	sites.offerCalendar(*setup)
	sites.warnOfUntimedService(*setup)
	sites.readAllDetails(setup.HasDepot())
	sites.finishNetwork()
	reportUnused(reader.Log, tables)
	warnOfUnusedRules(reader.Log, tables, costs.Table)
	for _, s := range sites.scenarios {
		book.Scenarios = append(book.Scenarios, s.apply(book.Current.Setup))
	}

	d := &Draft{
		Book: book, Fields: fields, costs: costs, origins: sites.origins,
		hasVisits: sites.hasVisits, uncounted: sites.demand.uncounted,
	}
	if costs.Table != nil {
		d.takeMatrices()
	} else if !reader.Log.Failed() {
		d.measureCosts(tables, options.ByRoad)
	}
	return d
}

// Review points at what is probably a mistake in a book without faults, and fills missing roads if
// asked to.
func (d *Draft) Review(fillRoads bool) {
	if d.costs.Table != nil && d.Book.Network.CostSource != job.ByRoad {
		d.costs.Review(d.Fields.Log, fillRoads)
		d.takeMatrices()
	}
	d.reviewCoordinates()
	d.reviewExtract()
}

// CellOf locates a place's address, or else its name.
func (d *Draft) CellOf(place int) report.Location {
	if d.Book.Network.Places[place].Lookup.Address == "" {
		return d.origins.places[place]
	}
	return cmp.Or(d.origins.addresses[place], d.origins.places[place])
}

func (d *Draft) takeMatrices() {
	network := d.Book.Network
	network.Costs = d.costs.Matrix
	if times := d.costs.Times; times != nil {
		network.Times = times.Matrix
	}
	if distances := d.costs.Distances; distances != nil {
		network.Distances = distances.Matrix
		network.DistanceUnit = distances.UnitName
	}
}

// tablesOf returns the tables in a role, in the order in which they have their say: first those
// named for it, and saved work last. A hidden sheet counts only if the user says so.
func tablesOf(log *report.Log, tables []*table.Table, r role.Table) []*table.Table {
	var named, others, saved []*table.Table
	for _, t := range tables {
		switch {
		case t.Role != r:
		case t.Hidden && t.Correction.Role == role.Any:
			t.PassOver("a hidden sheet")
			log.Remark(t.AtSheet(), "The sheet is hidden, and is not used.", "Unhide it to use it.")
		case t.Saved():
			saved = append(saved, t)
		case t.TitleRole() == r:
			named = append(named, t)
		default:
			others = append(others, t)
		}
	}
	return slices.Concat(named, others, saved)
}

// reportUnused makes sure that no file, and no table of numbers or depots, is passed over in silence.
func reportUnused(log *report.Log, tables []*table.Table) {
	const layouts = "Costs are a square matrix or a list with the headers From, To and Cost; " +
		"sites need headers such as Site and Visits, or Latitude and Longitude."
	accountedFor := map[string]bool{} // by file
	for _, t := range tables {
		if !t.Unrecognised() {
			accountedFor[t.File] = true
		}
	}
	notes := log.Series()
	for _, t := range tables {
		numbers := t.Count(t.Rows.First(layout.Glance), t.Columns.First(layout.Glance)).Numbers
		switch {
		case !accountedFor[t.File]:
			accountedFor[t.File] = true
			log.Fault(report.Location{File: t.File}, "No costs, sites or vehicles were found in this file.", layouts)
		case t.Unrecognised() && !t.Hidden && (numbers > 2 || header.TitleSaysDepots(t.Title())):
			notes.Note(report.Warning, t.AtExtent(), "These cells were not recognised, and are not used.", layouts)
		}
	}
}
