package build

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"rounds/internal/english"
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

// join finds the place of each row of a table of sites.
func (r *siteReader) join(t *table.Table) SiteTable {
	if !t.HasCoordinates() {
		r.learnIDs()
	}
	joined := SiteTable{Table: t, Sites: r.placeRows(t)}
	nameColumn := max(t.Column(role.Name), t.Columns[0])
	for _, s := range joined.Sites {
		r.origins.places[s.Place] = cmp.Or(r.origins.places[s.Place], t.At(s.Row, nameColumn))
	}
	if t.HasCoordinates() && r.costs.Table == nil {
		r.located = append(r.located, joined)
		r.anyLocated = true
	}
	t.Summary = english.Counted(len(placesOf(joined.Sites)), "site")
	return joined
}

// learnIDs lets other tables call the sites by their ids. It waits for a table without coordinates,
// since one with them lists places of its own, whose ids may start at 1 again.
func (r *siteReader) learnIDs() {
	withID := map[string][]int{}
	for _, t := range r.located {
		for _, column := range t.ColumnsNaming(header.ID).First(1) {
			for _, s := range t.Sites {
				id := names.Key(t.Text(s.Row, column))
				withID[id] = append(withID[id], s.Place)
			}
		}
	}
	for _, id := range slices.Sorted(maps.Keys(withID)) {
		if places := slices.Compact(withID[id]); id != "" && len(places) == 1 {
			r.Places.Index.Add(id, places[0])
		}
	}
	r.located = nil
}

func (r *siteReader) placeRows(t *table.Table) []travel.PlaceRow {
	mostRows := solver.MaxPlaces + layout.Sampled
	if r.costs.Table != nil {
		mostRows = table.LongestMasterList
	}
	if len(t.Body) > mostRows {
		r.Log.TooManyPlaces(t.AtSheet())
		return nil
	}
	t.NoteHiddenRows(r.Log)
	namesMatch := t.ChooseNames(r.knownPlaces())
	if t.GuessVisits() {
		r.Log.Remark(t.AtTop(t.Column(role.Visits)),
			"The table has no header, so its numbers are taken for visits.", "")
	}

	key := t.Column(role.Name)
	isKnown := func(row int) bool {
		_, known := r.Places.Index.Find(t.Text(row, key))
		return known
	}
	rows := t.Records(r.Log, func(row int) bool {
		return isKnown(row) || !t.IsTotal(row) && r.Places.Index.Nearest(t.Text(row, key)) != ""
	})
	rows = t.WithoutExamples(r.Log, rows, isKnown)
	switch {
	case len(rows) == 0:
		r.Log.Fault(t.AtExtent(), "The table of sites has no rows.",
			"List the sites below the header, or leave the table out.")
		return nil
	case r.inMatrixOrder(t, rows, namesMatch):
		return r.joinByOrder(t, rows)
	case key == none && r.costs.Table != nil:
		r.Log.Fault(t.AtExtent(), "No column has the names of the places.",
			"Add a column Site with the names that the costs use.")
		return nil
	}
	if r.costs.Table != nil {
		return r.joinToCosts(t, rows)
	}
	return r.joinByName(t, rows)
}

// inMatrixOrder reports whether only their order can join the rows to the places.
func (r *siteReader) inMatrixOrder(t *table.Table, rows layout.Lines, namesMatch bool) bool {
	if len(rows) != len(r.sites) || !r.costs.Numbered {
		return false
	}
	key := t.Column(role.Name)
	isPlace := func(row int) bool {
		_, ok := r.Places.Index.Exact(t.Text(row, key))
		return ok
	}
	// The numbers that an unlabelled matrix is given are ours, so they bind only if all agree.
	return !namesMatch || r.costs.Unlabelled && !rows.All(isPlace)
}

// joinByOrder gives the ith place the ith row, and its name.
func (r *siteReader) joinByOrder(t *table.Table, rows layout.Lines) []travel.PlaceRow {
	key := t.Column(role.Name)
	siteNames := r.siteNames(t, rows)
	var renamed names.Index
	sites := make([]travel.PlaceRow, len(rows))
	for v, row := range rows {
		sites[v] = travel.PlaceRow{Row: row, Place: v}
		name := cmp.Or(siteNames[v], r.Places.Name(v))
		if other, fresh := renamed.Add(name, v); !fresh {
			r.reportRepeatedName(t, row, rows[other])
		}
		r.Places.List[v].Name = name
	}
	r.Places.Index = renamed
	r.costs.Numbered = key == none
	r.Log.Remark(t.AtSheet(), "The costs do not name their places, so the sites are taken to be in the same order.", "")
	return sites
}

func (r *siteReader) reportRepeatedName(t *table.Table, row, earlier int) {
	key := t.Column(role.Name)
	message := fmt.Sprintf("%s is listed in row %d already.", report.Quote(t.Text(row, key)), earlier+1)
	r.Log.Fault(t.At(row, key), message, "Keep one row for each name.")
}

func (r *siteReader) joinByName(t *table.Table, rows layout.Lines) []travel.PlaceRow {
	key := t.Column(role.Name)
	var sites, furtherOrders []travel.PlaceRow
	rowOf := map[int]int{}
	respelled := r.Log.Series()
	siteNames := r.siteNames(t, rows)
	for i, row := range rows {
		name, where := siteNames[i], t.At(row, key)
		if key == none {
			name = unnamedSite(t, i)
		}
		v, known := r.Places.Index.Exact(name)
		switch {
		case name == "":
			r.Log.Fault(where, "The site has no name.", "Fill it in, or remove the row.")
			continue
		case known:
		case r.costs.Table != nil:
			v = r.Places.At(r.Log, t, row, key)
			if v != cells.Faulty {
				message := fmt.Sprintf("%s is taken to be %s.", report.Quote(name), report.Quote(r.Places.Name(v)))
				respelled.Note(report.Remark, where, message, "")
			}
		case len(r.sites) == solver.MaxPlaces:
			r.Log.TooManyPlaces(where)
			return nil
		default:
			v = r.Places.Add(name)
			r.sites = append(r.sites, unlistedSite)
		}

		earlier, repeated := rowOf[v]
		switch {
		case v == cells.Faulty:
			continue
		case repeated && !areOrders(t, row, earlier):
			r.reportRepeatedName(t, row, earlier)
			continue
		case repeated:
			furtherOrders = append(furtherOrders, travel.PlaceRow{Row: row, Place: v})
		}
		rowOf[v] = row
		sites = append(sites, travel.PlaceRow{Row: row, Place: v})
	}
	r.warnOfOrders(t, furtherOrders)
	return sites
}

// unnamedSite returns the name of the ith site in a table without names.
func unnamedSite(t *table.Table, i int) string {
	if t.ListsDepots() {
		return "Depot " + strconv.Itoa(i+1)
	}
	return strconv.Itoa(i + 1)
}
