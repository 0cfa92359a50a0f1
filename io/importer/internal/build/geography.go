package build

import (
	"cmp"
	"math"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/importer/internal/report"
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

// measureCosts takes the costs from the coordinates. Where there are none, the fault is put at where.
func (d *Draft) measureCosts(where report.Location) {
	log, network := d.Fields.Log, d.Book.Network
	if network.Coordinates == job.NoCoordinates {
		log.Fault(where, "There are no costs, and no coordinates to work them out from.",
			"Open the file with the cost matrix together with this one, or add the columns Latitude and Longitude.")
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
	network.Unit = d.Fields.Units[field.CostUnit].String()

	message := "There is no table of costs, so they are straight-line distances between the coordinates."
	if network.Coordinates == job.Geographic {
		message = "There is no table of costs, so they are great-circle distances in km, as the crow flies."
	}
	log.Warn(d.origins.coordinates, message, "For real roads, add a cost matrix.")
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
