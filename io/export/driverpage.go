package export

import (
	"bytes"
	"fmt"
	"image/color"
	"image/png"
	"slices"
	"strings"

	"rounds/internal/english"
	"rounds/internal/phrase"
	"rounds/internal/routemap"
	"rounds/io/internal/printout"
	"rounds/solver"
)

// midnightNote explains the times of a route that runs past midnight.
const midnightNote = "+1 marks a time after midnight, on the next day"

// foldNote explains the repeats that are not written out.
const foldNote = "Shaded stops are listed once but made many times: go through them in order, then begin again, " +
	"as often as the line above them says."

// tickBox is the value of a cell that a driver ticks.
const tickBox = "☐"

// A driverPage is what a driver takes along for one route. The PDF and the workbook each lay it out.
// It leaves locks to the summary, since a driver would take "locked" to be about a door.
type driverPage struct {
	route  *listing
	name   string
	colour color.RGBA
	// facts are the lines below the name. alert, unless it is empty, has the rules that the route breaks.
	facts []string
	alert string
	// columns are for the route's stops.
	columns columns[stop]
	links   []navigation
}

func (r *report) driverPage(route *listing) driverPage {
	page := driverPage{
		route:   route,
		name:    r.settings().RouteName(r.problem, route.Route),
		colour:  routemap.VehicleColor(route.colour, false),
		facts:   []string{r.routeSummary(route)},
		columns: r.driverColumns(route).usedBy(route.stops),
		links:   r.navigations(route),
	}
	if r.timed {
		page.facts = append(page.facts, r.timeSummary(route))
	}
	if slices.ContainsFunc(route.stops, stop.beginsFold) {
		page.facts = append(page.facts, foldNote)
	}
	if len(route.breaches) > 0 {
		page.alert = breachHeader + ": " + strings.Join(route.breaches, "; ")
	}
	return page
}

// routeMapWidth, in pixels, gives about 200 dots an inch across a page.
const routeMapWidth = 1440

// routeMap returns the map of one route as a PNG image, routeMapWidth wide.
func (r *report) routeMap(route *listing, height int) ([]byte, error) {
	var file bytes.Buffer
	err := png.Encode(&file, paletted(routemap.RoutePicture(r.mapContent(), route.Route, routeMapWidth, height)))
	return file.Bytes(), err
}

func (r *report) routeSummary(route *listing) string {
	totals := r.Network.TotalsOf(r.problem, route.Route)
	total := "total " + r.costText(route.Cost)
	if r.timed && r.Network.CostsAreTimes() && finite(totals.Driving) != nil {
		total = english.Duration(totals.Driving) + " driving" // a total without waiting would puzzle beside the times
	}
	parts := []string{
		english.Counted(route.Visits, "visit") + " to " + english.Counted(len(route.visits), "site"), total,
	}
	if r.shown.Distance && finite(totals.Distance) != nil {
		parts = append(parts, r.distanceText(totals.Distance))
	}
	if r.shown.Duration && !r.timed && finite(totals.Duration()) != nil {
		parts = append(parts, english.Duration(totals.Duration()))
	}
	if route.Load > 0 {
		parts = append(parts, "load "+phrase.Fixed(route.Load, r.loadDecimals))
	}
	for kind, load := range route.OtherLoads {
		if load > 0 {
			parts = append(parts, r.otherLoadName(kind)+" "+phrase.Fixed(load, r.otherLoadDecimals[kind]))
		}
	}
	if depot := route.vehicle.Depot; depot != solver.NoDepot {
		way := "From " + r.name(depot)
		if route.End != solver.BackAtStart {
			way += " to " + r.name(route.stops[len(route.stops)-1].place)
		}
		parts = slices.Insert(parts, 0, way)
	}
	return strings.Join(parts, " · ")
}

func (r *report) timeSummary(route *listing) string {
	parts := []string{
		"Leave at " + phrase.Clock(route.Leaves) + ", finish at " + phrase.Clock(route.Returns),
		"about " + english.Duration(route.Returns-route.Leaves), // the times themselves are rounded down
	}
	if route.passesMidnight() {
		parts = append(parts, midnightNote)
	}
	return strings.Join(parts, " · ")
}

func foldText(first stop) string {
	last := first.order + int64(first.foldSize)*first.times - 1
	return fmt.Sprintf("Repeat %s (stops %s to %s)",
		phrase.Fold(first.foldSize, first.times), english.Count(first.order), english.Count(last))
}

func (r *report) driverColumns(route *listing) columns[stop] {
	site := textColumn("Site", func(s stop) any {
		switch {
		case s.kind == start && r.timed:
			return "Leave " + r.name(s.place)
		case s.kind != end:
			return r.name(s.place)
		case route.End == solver.BackAtStart:
			return "Back to " + r.name(s.place)
		}
		return "Finish at " + r.name(s.place)
	})
	site.style.Role = printout.Strong
	site.part = subject

	// With a timetable to follow, a driver has no use for running costs.
	travel := r.driveColumns(true, r.Network.HasDistances())
	if !r.timed {
		travel = slices.Concat(r.costColumns(), r.driveColumns(r.shown.Duration, r.shown.Distance))
	}
	order := numberColumn("Order", 0, func(s stop) any {
		if s.kind != visit {
			return kindWords[s.kind]
		}
		return s.order
	})
	done := textColumn("Done", func(s stop) any {
		if s.kind != visit || s.foldSize > 0 {
			return nil
		}
		return tickBox
	})
	terms := slices.Concat(
		columns[stop]{
			breachColumn(func(s stop) []string { return s.breaches }),
			textColumn("Visit", func(s stop) any { return whichVisit(s, route.visits[s.place]) }).centred().ifUsed(),
		},
		r.openingColumns(),
		r.termColumns(),
	)
	// The importer keeps opening hours as a detail too, for a plan without a clock.
	details := slices.DeleteFunc(r.driverDetails(), func(c column[stop]) bool {
		repeats := func(other column[stop]) bool { return other.header == c.header }
		return slices.ContainsFunc(r.openingColumns().usedBy(route.stops), repeats)
	})
	return slices.Concat(
		columns[stop]{order.centred()},
		r.timeColumns(printout.Strong),
		columns[stop]{site},
		terms.as(term),
		details,
		r.loadColumns().as(term),
		travel,
		columns[stop]{done.centred()},
	)
}

// whichVisit tells a driver that a site comes up again: "2 of 3".
func whichVisit(s stop, visits int64) any {
	switch {
	case s.kind != visit || visits < 2:
		return nil
	case s.foldSize > 0:
		return "× " + english.Count(s.times)
	}
	return english.Count(s.nth) + " of " + english.Count(visits)
}
