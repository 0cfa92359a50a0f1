package export

import (
	"fmt"
	"slices"
	"strings"

	"rounds/internal/english"
	"rounds/internal/phrase"
	"rounds/internal/routemap"
	"rounds/io/internal/printout"
	"rounds/solver"
)

// vehicleSheet is the page that a driver takes along.
func (r *report) vehicleSheet(route listing, name string) *printout.Sheet {
	colour := routemap.VehicleColor(route.Vehicle, false)
	cols := r.driverColumns(route).usedBy(route.stops)

	title := printout.Line(printout.Title, route.vehicle.Name)
	title[0].Edge = colour
	subtitle := printout.Line(printout.Plain, r.routeSummary(route))
	subtitle[0].Edge = colour
	sheet := &printout.Sheet{
		Name:      name,
		Tab:       colour,
		FullWidth: true,
		Footer:    r.title() + " · " + route.vehicle.Name,
		Rows:      [][]printout.Cell{title, subtitle, nil, cols.header()},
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
		const siteColumn = 1
		row[siteColumn].Role = printout.Strong
		sheet.Rows = append(sheet.Rows, row)
	}
	return sheet
}

func (r *report) routeSummary(route listing) string {
	parts := []string{
		english.Counted(route.Visits, "visit") + " to " + english.Counted(len(route.visits), "site"),
		"total " + strings.TrimSpace(phrase.Fixed(route.Cost, r.costDecimals)+" "+r.Network.Unit),
	}
	if route.Load > 0 {
		parts = append(parts, "load "+phrase.Fixed(route.Load, r.loadDecimals))
	}
	if depot := route.vehicle.Depot; depot != solver.NoDepot {
		parts = slices.Insert(parts, 0, "From "+r.name(depot))
	}
	return strings.Join(parts, " · ")
}

func foldText(first stop) string {
	last := first.order + int64(first.foldSize)*first.times - 1
	return fmt.Sprintf("Repeat %s (stops %s to %s)",
		phrase.Fold(first.foldSize, first.times), english.Count(first.order), english.Count(last))
}

func (r *report) driverColumns(route listing) columns[stop] {
	return slices.Concat(
		columns[stop]{
			numberColumn("Order", 0, func(s stop) any {
				if s.kind != visit {
					return kindWords[s.kind]
				}
				return s.order
			}).centred(),
			textColumn("Site", func(s stop) any {
				if s.kind == end {
					return "Back to " + r.name(s.place)
				}
				return r.name(s.place)
			}),
			textColumn("Visit", func(s stop) any { return whichVisit(s, route.visits[s.place]) }).centred().ifUsed(),
		},
		detailColumns(r, func(s stop) int { return s.place }),
		amountColumns(r, func(s stop) stop { return s }),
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

func amountColumns[T any](r *report, stopOf func(T) stop) columns[T] {
	return columns[T]{
		numberColumn("Load", r.loadDecimals, func(item T) any { return unlessZero(stopOf(item).load) }).ifUsed(),
		costColumn(r, "Leg cost", func(item T) any { return unlessNil(stopOf(item).leg) }),
		costColumn(r, "Service", func(item T) any { return unlessZero(stopOf(item).service) }).ifUsed(),
		costColumn(r, "Running cost", func(item T) any { return unlessNil(stopOf(item).running) }),
	}
}
