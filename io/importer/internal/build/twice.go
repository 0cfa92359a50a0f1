package build

import (
	"fmt"

	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
)

// warnOfSitesListedTwice points at a list whose sites mostly stand where those of another list do,
// under other names. They are then likely the same sites, as in a list of orders and one of shops.
func (r *siteReader) warnOfSitesListedTwice(lists []SiteTable) {
	type listing struct {
		table string
		place int
	}
	listed := map[[2]float64]listing{} // by position; NaN, for none, equals nothing
	for _, t := range lists {
		if !t.HasCoordinates() || t.Saved() {
			continue
		}
		var doubles []int
		var other string
		for _, s := range t.Sites {
			position := [2]float64{r.Places.List[s.Place].X, r.Places.List[s.Place].Y}
			earlier, taken := listed[position]
			switch {
			case !taken:
				listed[position] = listing{table: t.ID, place: s.Place}
			case earlier.table != t.ID && earlier.place != s.Place:
				doubles = append(doubles, s.Place)
				other = earlier.table
			}
		}
		if len(doubles) < 2 || 2*len(doubles) < len(t.Sites) {
			continue
		}
		r.Log.Add(report.Note{
			Kind:  report.Warning,
			Where: t.AtSheet(),
			Message: fmt.Sprintf("%s stand exactly where sites of %s do, but have other names, so both are visited.",
				r.Places.Names(doubles), other),
			Remedy: "If they are the same sites, call them the same in both lists, or leave one list out.",
			Offer:  &report.Offer{Label: "Leave this list out", Table: t.ID, Role: role.Unused},
		})
	}
}
