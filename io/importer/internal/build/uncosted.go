package build

import (
	"fmt"
	"slices"

	"rounds/internal/english"
	"rounds/internal/names"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/importer/internal/travel"
)

// joinToCosts joins the rows of a table to the places that have costs, and speaks of all other sites
// in one message. Only a name that looks misspelt is reported in its own cell.
func (r *siteReader) joinToCosts(t *table.Table, rows layout.Lines) []travel.PlaceRow {
	uncosted := r.uncostedRows(t, rows)
	sites := r.joinByName(t, rows.Where(func(row int) bool {
		_, found := slices.BinarySearch(uncosted, row)
		return !found
	}))
	if len(uncosted) > 0 {
		r.reportUncosted(t, uncosted, len(sites), len(rows))
	}
	return sites
}

func (r *siteReader) uncostedRows(t *table.Table, rows layout.Lines) layout.Lines {
	key := t.Column(role.Name)
	listed := map[int]bool{}
	var unknown layout.Lines
	for _, row := range rows {
		if v, ok := r.Places.Index.Find(t.Text(row, key)); ok {
			listed[v] = true
		} else if t.Text(row, key) != "" {
			unknown = append(unknown, row)
		}
	}

	if len(unknown) > layout.Glance || r.options.OnlySitesWithCosts {
		return unknown // so many are no slips
	}

	// Only a place that no row names can have been misspelt.
	var unlisted names.Index
	for v, place := range r.Places.List {
		if !listed[v] {
			unlisted.Add(place.Name, v)
		}
	}
	return unknown.Where(func(row int) bool { return unlisted.Nearest(t.Text(row, key)) == "" })
}

func (r *siteReader) reportUncosted(t *table.Table, uncosted layout.Lines, joined, all int) {
	key, n := t.Column(role.Name), len(uncosted)
	quoted := make([]string, n)
	for i, row := range uncosted {
		quoted[i] = report.Quote(t.Text(row, key))
	}
	message := fmt.Sprintf("%s %s not among the costs (%s)",
		report.List(quoted), report.Plural(n, "is", "are"), r.Places.Source)
	share := fmt.Sprintf("%s of the %s", english.Count(joined), english.Counted(all, "site"))

	note := report.Note{Kind: report.Fault, Where: t.At(uncosted[0], key)}
	switch {
	case joined == 0:
		note.Message = message + ", which are between " + r.Places.Names(everyPlace(len(r.sites))) + "."
		note.Remedy = "Call the places the same in both, or open the costs that belong to these sites."
	case r.options.OnlySitesWithCosts:
		t.Skip(uncosted...)
		note.Kind = report.Warning
		note.Message = message + ", so only " + share + report.Plural(joined, " is", " are") + " planned."
	default:
		note.Message = message + ": only " + share + report.Plural(joined, " has", " have") + " costs."
		note.Remedy = "Add " + report.Plural(n, "it", "them") + " to the costs, or plan only the sites that have costs."
		note.Offer = &report.Offer{Label: "Plan the sites that have costs", OnlySitesWithCosts: true}
	}
	r.Log.Add(note)
}

func everyPlace(count int) []int {
	places := make([]int, count)
	for v := range places {
		places[v] = v
	}
	return places
}
