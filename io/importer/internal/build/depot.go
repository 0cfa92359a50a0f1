package build

import (
	"cmp"
	"fmt"
	"slices"

	"rounds/internal/job"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/report"
)

// markListedDepots makes all sites of a table depots.
func (r *siteReader) markListedDepots(t SiteTable) {
	for _, s := range t.Sites {
		r.sites[s.Place].Depot = true
		r.sites[s.Place].Visits = 0
	}
	for _, column := range keyColumns(t.Table) {
		for _, s := range t.Sites {
			r.depotIDs.Add(t.Text(s.Row, column), s.Place)
		}
	}
	r.Log.Remark(t.AtSheet(), "Going by its name, this table lists the depots.", "")
}

// markChosenDepot makes the place that the user chose a depot.
func (r *siteReader) markChosenDepot() {
	name := r.options.Depot
	if name == "" {
		return
	}
	if v, ok := r.Places.Index.Find(name); ok && v < len(r.sites) {
		r.sites[v].Depot = true
	} else {
		message := fmt.Sprintf("There is no place called %s to be the depot.", report.Quote(name))
		r.Log.Warn(report.Location{}, message, "")
	}
}

// OfferDepot points at a place that stands out as a depot, where there is none. It does not
// decide, since a round without a depot may call at one too.
func (d *Draft) OfferDepot() {
	setup := d.Book.Current.Setup
	if slices.ContainsFunc(setup.Sites, func(s job.Site) bool { return s.Depot }) {
		return
	}
	// "Depot" is a likelier one than "Home Depot", which is a customer if the list counts its visits.
	named := func(v int) bool { return header.NamesDepot(d.Book.Network.Places[v].Name) }
	mentioned := func(v int) bool {
		return header.MentionsDepot(d.Book.Network.Places[v].Name) &&
			(!d.hasVisits || setup.Sites[v].Visits == 0 || slices.Contains(d.uncounted, v))
	}
	for _, isDepot := range []func(int) bool{named, mentioned} {
		var candidates []int
		for v := range d.Book.Network.Places {
			if isDepot(v) {
				candidates = append(candidates, v)
			}
		}
		if len(candidates) == 1 {
			d.offerDepot(candidates[0], "sounds like a depot")
			return
		}
	}

	const fewestSites = 3
	lacksLoad := func(s job.Site) bool { return s.Load == 0 }
	sites := setup.Sites
	switch {
	case len(sites) < fewestSites:
	case lacksLoad(sites[0]) && !slices.ContainsFunc(sites[1:], lacksLoad):
		d.offerDepot(0, "comes first and alone has no load, like a depot")
	case len(d.uncounted) == 1 && (d.uncounted[0] == 0 || d.uncounted[0] == len(sites)-1):
		d.offerDepot(d.uncounted[0], "is at an end of the list and alone has no number of visits, like a depot")
	}
}

func (d *Draft) offerDepot(place int, reason string) {
	name := d.Book.Network.Places[place].Name
	where := d.origins.places[place]
	if d.costs.Table != nil {
		where = cmp.Or(where, d.costs.Table.AtSheet())
	}
	d.Fields.Log.Add(report.Note{
		Kind:    report.LikelyDepot,
		Where:   where,
		Message: report.Quote(name) + " " + reason + ", but is planned as a site to visit.",
		Remedy:  "If the vehicles start there, make it the depot.",
		Offer:   &report.Offer{Label: "Start at " + report.Shorten(name), Depot: name},
	})
}
