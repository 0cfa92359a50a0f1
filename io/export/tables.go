package export

import (
	"math"
	"slices"

	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/io/internal/printout"
	"rounds/solver"
)

// A fleetStop is a stop with its vehicle and day.
type fleetStop struct {
	vehicle string
	day     int
	stop
}

// allStops is every route in one table, with any further columns after its own.
func (r *report) allStops(further ...column[fleetStop]) [][]printout.Cell {
	var stops []fleetStop
	for _, route := range r.routes {
		for _, s := range route.stops {
			stops = append(stops, fleetStop{vehicle: route.vehicle.Name, day: route.Day, stop: s})
		}
	}
	legCostsAreMinutes := r.Network.Unit == "min" && r.Network.Times == nil
	ofStop := slices.Concat(
		r.timeColumns(printout.Body),
		r.openingColumns(),
		r.termColumns(),
		r.loadColumns(),
		r.costColumns(),
		r.driveColumns(r.shown.Duration && !legCostsAreMinutes, r.shown.Distance),
	)
	// The marks come last, so that they move no column that a script reads.
	marks := columns[stop]{lockColumn(), breachColumn(func(s stop) []string { return s.breaches })}
	return slices.Concat(
		columns[fleetStop]{textColumn("Vehicle", func(s fleetStop) any { return s.vehicle })},
		dayColumns(r, func(s fleetStop) int { return s.day }),
		columns[fleetStop]{
			numberColumn("Order", 0, func(s fleetStop) any { return s.order }),
			textColumn("Site", func(s fleetStop) any { return r.name(s.place) }),
			textColumn("Stop", func(s fleetStop) any { return kindWords[s.kind] }),
			numberColumn("Times", 0, func(s fleetStop) any { return s.times }).unless(r.timed), // which is never folded
		},
		through(ofStop, func(s fleetStop) stop { return s.stop }),
		columns[fleetStop]{textColumn("Repeat", func(s fleetStop) any {
			if s.foldSize == 0 {
				return nil
			}
			return phrase.Fold(s.foldSize, s.times)
		}).ifUsed()},
		detailColumns(r, func(s fleetStop) int { return s.place }),
		further,
		through(marks, func(s fleetStop) stop { return s.stop }),
	).table(stops)
}

// coordinateColumns let another program put the stops on a map.
func (r *report) coordinateColumns() columns[fleetStop] {
	coordinate := func(header string, of func(job.Place) float64) column[fleetStop] {
		return numberColumn(header, 0, func(s fleetStop) any {
			if x := of(r.Network.Places[s.place]); !math.IsNaN(x) {
				return x
			}
			return nil
		})
	}
	x := func(p job.Place) float64 { return p.X }
	y := func(p job.Place) float64 { return p.Y }
	switch r.Network.Coordinates {
	case job.Planar:
		return columns[fleetStop]{coordinate("X", x), coordinate("Y", y)}
	case job.Geographic:
		return columns[fleetStop]{coordinate("Latitude", y), coordinate("Longitude", x)}
	default:
		return nil
	}
}

func (r *report) allStopsSheet() *printout.Sheet { return r.tableSheet(allStopsName, r.allStops()) }

// maxVehicleColumns is the most vehicles that get a column each in the table of visits. With more, the
// table would be almost empty and wider than a page.
const maxVehicleColumns = 14

// visitsSheet answers "who comes to this site, and how often?".
func (r *report) visitsSheet() *printout.Sheet {
	if len(r.fleet) > maxVehicleColumns {
		return r.tableSheet(visitsName, r.visitList())
	}
	cols := columns[int]{
		textColumn("Site", func(v int) any { return r.name(v) }),
		numberColumn("Visits", 0, func(v int) any { return r.problem.Places[v].Visits }).centred(),
	}
	missed := map[int]int64{}
	for _, m := range r.result.Missed {
		missed[m.Place] = m.Visits
	}
	cols = append(cols, numberColumn("Missed", 0, func(v int) any { return unlessZero(missed[v]) }).centred().ifUsed())
	for _, work := range r.fleet {
		visits := func(v int) any { return unlessZero(work.visits[v]) }
		cols = append(cols, numberColumn(work.label, 0, visits).centred())
	}
	cols = append(cols, r.whenColumns()...)
	sheet := r.tableSheet(visitsName, append(cols, r.siteBreachColumn()).table(r.sitesAsked()))
	sheet.HeadColumns = 1
	return sheet
}

// whenColumns give the days on which a site is visited or, in a plan of one day, the times.
func (r *report) whenColumns() columns[int] {
	switch {
	case r.hasDays():
		days := job.VisitDays(r.problem, r.result.Plan)
		return columns[int]{textColumn("Days", func(v int) any {
			return unlessZero(phrase.Dates(days[v], r.problem.Calendar, r.settings()))
		})}
	case r.timed:
		diary := r.diary()
		return columns[int]{textColumn("At", func(v int) any {
			return unlessZero(diary.times(siteDay{site: v}, ", "))
		})}
	}
	return nil
}

// visitList has a row for each site and each vehicle that visits it.
func (r *report) visitList() [][]printout.Cell {
	type share struct {
		site int
		work *workload
	}
	var shares []share
	for i := range r.fleet {
		for site := range r.fleet[i].visits {
			shares = append(shares, share{site: site, work: &r.fleet[i]})
		}
	}
	slices.SortStableFunc(shares, func(a, b share) int { return a.site - b.site })
	return columns[share]{
		textColumn("Site", func(s share) any { return r.name(s.site) }),
		textColumn("Vehicle", func(s share) any { return s.work.label }),
		numberColumn("Visits", 0, func(s share) any { return s.work.visits[s.site] }),
		through(columns[int]{r.siteBreachColumn()}, func(s share) int { return s.site })[0],
	}.table(shares)
}

// legsSheet counts how often each vehicle drives each leg, over all its days.
func (r *report) legsSheet() *printout.Sheet {
	type drive struct {
		vehicle string
		solver.Leg
		times int64
	}
	var drives []drive
	for _, work := range r.fleet {
		counts := map[solver.Leg]int64{}
		for _, route := range work.routes {
			for leg, times := range route.Legs() {
				counts[leg] += times
			}
		}
		for _, route := range work.routes {
			for _, s := range route.stops {
				if s.legCost != nil && counts[s.leg] > 0 {
					drives = append(drives, drive{vehicle: work.label, Leg: s.leg, times: counts[s.leg]})
					delete(counts, s.leg) // each is listed where it is first driven
				}
			}
		}
	}
	return r.tableSheet(legsName, columns[drive]{
		textColumn("Vehicle", func(d drive) any { return d.vehicle }),
		textColumn("From", func(d drive) any { return r.name(d.From) }),
		textColumn("To", func(d drive) any { return r.name(d.To) }),
		numberColumn("Times", 0, func(d drive) any { return d.times }),
		costColumn(r, "Cost each", func(d drive) any { return r.problem.LegCost(d.Leg) }),
		costColumn(r, "Cost in all", func(d drive) any { return r.problem.LegCost(d.Leg) * float64(d.times) }),
	}.table(drives))
}
