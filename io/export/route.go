package export

import (
	"fmt"
	"slices"
	"strings"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/internal/routemap"
	"rounds/io/internal/printout"
	"rounds/solver"
)

// midnightNote explains the times of a route that runs past midnight.
const midnightNote = "+1 marks a time after midnight, on the next day"

// routeSheet is the page that a driver takes along.
func (r *report) routeSheet(route *listing) *printout.Sheet {
	colour := routemap.VehicleColor(route.colour, false)
	cols := r.driverColumns(route).usedBy(route.stops)

	name := r.settings().RouteName(r.problem, route.Route)
	heading := [][]printout.Cell{
		printout.Line(printout.Title, name),
		printout.Line(printout.Plain, r.routeSummary(route)),
	}
	if r.timed {
		heading = append(heading, printout.Line(printout.Plain, r.timeSummary(route)))
	}
	if r.holds.Route(route.Vehicle, route.Day) {
		heading = append(heading, printout.Line(printout.Plain, "This route is locked as it stands."))
	}
	if len(route.breaches) > 0 {
		heading = append(heading, alertLine(breachHeader+": "+strings.Join(route.breaches, "; ")))
	}
	for _, line := range heading {
		line[0].Edge = colour
	}
	sheet := &printout.Sheet{
		Name:       route.sheet,
		Tab:        colour,
		FullWidth:  true,
		LargePrint: r.timed,
		Footer:     r.title() + " · " + name,
		Rows:       append(heading, nil, cols.header()),
	}
	sheet.HeadRows = len(sheet.Rows)

	for _, s := range route.stops {
		if s.foldSize > 0 && s.foldIndex == 0 {
			banner := printout.Line(printout.Strong, foldText(s))
			banner[0].Shaded = true
			sheet.Rows = append(sheet.Rows, banner)
		}
		row := cols.row(s)
		for i := range row {
			row[i].Shaded = s.foldSize > 0
		}
		sheet.Rows = append(sheet.Rows, row)
	}
	return sheet
}

func (r *report) routeSummary(route *listing) string {
	parts := []string{
		english.Counted(route.Visits, "visit") + " to " + english.Counted(len(route.visits), "site"),
		"total " + strings.TrimSpace(phrase.Fixed(route.Cost, r.costDecimals)+" "+r.Network.Unit),
	}
	totals := r.Network.TotalsOf(r.problem, route.Route)
	if r.shown.Distance && finite(totals.Distance) != nil {
		parts = append(parts, phrase.Fixed(totals.Distance, r.distanceDecimals)+" "+r.Network.UnitOfDistance())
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

	// With a timetable to follow, a driver has no use for running costs.
	travel := r.driveColumns(true, r.Network.HasDistances())
	if !r.timed {
		travel = slices.Concat(r.costColumns(), r.driveColumns(r.shown.Duration, r.shown.Distance))
	}
	return slices.Concat(
		columns[stop]{
			numberColumn("Order", 0, func(s stop) any {
				if s.kind != visit {
					return kindWords[s.kind]
				}
				return s.order
			}).centred(),
		},
		r.timeColumns(printout.Strong),
		columns[stop]{
			site,
			breachColumn(func(s stop) []string { return s.breaches }),
			textColumn("Visit", func(s stop) any { return whichVisit(s, route.visits[s.place]) }).centred().ifUsed(),
		},
		r.openingColumns(),
		r.termColumns(),
		columns[stop]{lockedColumn(func(s stop) bool { return s.hold&(job.ToVehicle|job.ToDay) != 0 })},
		detailColumns(r, func(s stop) int { return s.place }),
		r.loadColumns(),
		travel,
		columns[stop]{textColumn("Done", func(s stop) any {
			if s.kind != visit || s.foldSize > 0 {
				return nil
			}
			return "☐"
		}).centred()},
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
