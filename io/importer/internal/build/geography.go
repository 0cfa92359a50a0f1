package build

import (
	"cmp"
	"math"
	"slices"

	"rounds/internal/job"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/internal/geo"
	"rounds/io/internal/roads"
)

// unlocated returns the places that lack coordinates although others have them.
func (d *Draft) unlocated() []int {
	var places []int
	for v, place := range d.Book.Network.Places {
		if math.IsNaN(place.X) {
			places = append(places, v)
		}
	}
	return places
}

// measureCosts takes the costs from the coordinates.
func (d *Draft) measureCosts(tables []*table.Table) {
	log, network := d.Fields.Log, d.Book.Network
	if network.Coordinates == job.NoCoordinates {
		reportNoCosts(log, tables)
		return
	}
	for _, v := range d.unlocated() {
		log.Fault(d.origins.places[v], network.Places[v].Name+" has no coordinates, and there are no costs to go by.",
			"Fill in both coordinates, or remove the row.")
	}
	costs, err := geo.Distances(network, log.Stage("Working out distances"))
	if err != nil {
		return
	}
	roads.Settle(costs)
	network.Costs = costs
	network.CostSource = job.StraightLines

	message := "There is no table of costs, so they are straight-line distances between the coordinates."
	if network.Coordinates == job.Geographic {
		message = "There is no table of costs, so they are great-circle distances in km, as the crow flies."
	}
	log.Warn(d.origins.coordinates, message, "For real roads, add a cost matrix.")
	if network.Coordinates == job.Planar {
		warnOfDegrees(log, tables)
	}
}

// warnOfDegrees points at an X and a Y that look like degrees, which a flat map distorts.
func warnOfDegrees(log *report.Log, tables []*table.Table) {
	located := slices.DeleteFunc(slices.Clone(tables), func(t *table.Table) bool { return !t.HasCoordinates() })
	i := slices.IndexFunc(located, (*table.Table).HasDegreesAsXY)
	if i < 0 {
		return
	}
	t := located[i]
	x, y := t.Column(role.X), t.Column(role.Y)
	note := report.Note{
		Kind:    report.Warning,
		Where:   t.AtTop(x),
		Message: "The " + columnNames(t, layout.Lines{x, y}) + " look like degrees, but are read as a flat map.",
		Remedy:  "For distances in km, give them the headers Longitude and Latitude.",
	}
	if len(located) == 1 {
		note.Offer = &report.Offer{
			Label: "Read X as longitude and Y as latitude", Table: t.ID, Role: role.Sites,
			Columns: map[int]role.Column{x: role.Longitude, y: role.Latitude},
		}
	}
	log.Add(note)
}

func reportNoCosts(log *report.Log, tables []*table.Table) {
	where := tables[0].AtSheet()
	message := "There are no costs, and no coordinates to work them out from."
	for _, t := range tables {
		if t.ListsAddresses() {
			where = t.AtSheet()
			message = "The sites have addresses, but Rounds cannot look those up. It needs costs or coordinates."
		}
	}
	log.Fault(where, message,
		"Open the file with the cost matrix together with this one, or add the columns Latitude and Longitude.")
}

// reviewCoordinates points at coordinates that are missing or probably wrong.
func (d *Draft) reviewCoordinates() {
	log, network := d.Fields.Log, d.Book.Network
	if missing := d.unlocated(); len(missing) > 0 {
		where := cmp.Or(d.origins.places[missing[0]], d.origins.coordinates)
		log.Warn(where, "There are no coordinates for "+d.Fields.Places.Names(missing)+".", "Add them for a true map.")
	}
	if network.Coordinates != job.Geographic {
		return
	}

	notes := log.Series()
	for _, stray := range geo.Strays(network.Places) {
		where := d.origins.places[stray.Place]
		name := network.Places[stray.Place].Name
		if stray.Swapped {
			notes.Note(report.Warning, where,
				name+" is far from the other places, but among them if its latitude and longitude are swapped.",
				"Swap them.")
		} else {
			notes.Note(report.Warning, where, name+" is at latitude 0 and longitude 0, in the Atlantic.",
				"Correct its coordinates.")
		}
	}
	if d.costs.Table != nil && geo.FitsBetterSwapped(network) {
		log.Warn(d.origins.coordinates, "The costs fit the map much better if latitude and longitude are swapped.",
			"Check the two headers.")
	}
}
