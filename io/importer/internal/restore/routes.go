package restore

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/internal/proof"
	"rounds/internal/sitelist"
	"rounds/internal/when"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/internal/saved"
	"rounds/solver"
)

// A plansSheet has a row for each stop, in the order of driving.
type plansSheet struct{ sheet }

// plansSheet returns the sheet of plans, or false if there is none to read. Its columns of days and
// times may be none, as they always are in format 1.
func (w *Work) plansSheet() (plansSheet, bool) {
	s, ok := w.sheet(saved.PlansSheet,
		saved.ScenarioHeader, saved.VehicleHeader, saved.StepHeader, saved.SiteHeader, saved.TimesHeader)
	if !ok {
		return plansSheet{}, false
	}
	for _, header := range []string{saved.DayHeader, saved.StartHeader} {
		s.column[header] = none
		if s.Format > 1 {
			s.column[header] = s.find(header)
		}
	}
	return plansSheet{sheet: s}, true
}

func (p plansSheet) text(row int, header string) string { return p.Text(row, p.column[header]) }

// isNot is the error for a cell that is not what its column holds.
func (p plansSheet) isNot(row int, header, what string) error {
	cell := p.At(row, p.column[header]).Cell
	return fmt.Errorf("%s in cell %s is not %s", report.Quote(p.text(row, header)), cell, what)
}

// A planReader reads the plan of one problem.
type planReader struct {
	plansSheet
	directory
	// asSaved is the problem under the names that the snapshot knows.
	problem, asSaved *solver.Problem
	// snapshot is nil if the record has none.
	snapshot *proof.Snapshot
	// isDeleted knows the names of the places whose stops are left out.
	isDeleted func(name string) bool
	// remarks say where the plan departs from its rows.
	remarks []report.Note
}

// A vehicleDay tells one route from another.
type vehicleDay struct{ vehicle, day int }

// A stop is one row of a plansSheet.
type stop struct {
	row, place int
	step       string
	times      int64
}

// A listedRoute is a route with the rows that it was read from.
type listedRoute struct {
	solver.Route
	stops []stop
	// endRow is none if no row shows its end.
	endRow int
}

// review reads the plan in some rows and lists its breaches. The error has a reason on each line.
// Beside it comes a draft of the rows that could be read, or nil.
func (p *planReader) review(network *job.Network, setup job.Setup, rows layout.Lines) (*solver.Result, error) {
	p.problem = setup.Problem(network)
	formerNetwork, formerSetup := p.renames.Undo(network, setup)
	p.asSaved = formerSetup.Problem(formerNetwork)
	routes, err := p.readRoutes(rows)
	var plan solver.Plan
	for _, route := range routes {
		p.reviewEnd(route)
		plan.Routes = append(plan.Routes, route.Route)
	}
	if err != nil {
		return sitelist.Draft(p.problem, plan), err
	}
	if p.problem.HasClock() {
		return p.reviewTimed(routes, plan)
	}
	return solver.Review(p.problem, plan)
}

// readRoutes returns the routes in the order of a solver.Plan, without their timetables or the rows
// that the error is about.
func (p *planReader) readRoutes(rows layout.Lines) ([]listedRoute, error) {
	stops := map[vehicleDay][]stop{}
	endRows := map[vehicleDay]int{}
	var errs []error
	for _, row := range rows {
		key, err := p.readVehicleDay(row)
		if p.Format > 1 && strings.EqualFold(p.text(row, saved.StepHeader), saved.EndStep) {
			if err == nil {
				endRows[key] = row
			}
			continue
		}
		s, stopErr := p.readStop(row)
		switch {
		case p.isDeleted(p.text(row, saved.SiteHeader)):
		case err != nil || stopErr != nil:
			errs = append(errs, cmp.Or(err, stopErr))
		default:
			stops[key] = append(stops[key], s)
		}
	}

	inOrder := func(a, b vehicleDay) int { return cmp.Or(a.vehicle-b.vehicle, a.day-b.day) }
	var routes []listedRoute
	for _, key := range slices.SortedFunc(maps.Keys(stops), inOrder) {
		route := listedRoute{stops: fromDepot(p.problem.Vehicles[key.vehicle].Depot, stops[key]), endRow: none}
		if route.stops == nil {
			continue
		}
		route.Route = solver.Route{Vehicle: key.vehicle, Day: key.day, Steps: stepsOf(route.stops)}
		if row, ok := endRows[key]; ok {
			route.endRow = row
		}
		routes = append(routes, route)
	}
	return routes, errors.Join(errs...)
}

// fromDepot puts a vehicle's depot before its visits, wherever its row is and if it has none, so that a
// stop can be given to another vehicle by its cell alone. It returns nil if no visit is left.
func fromDepot(depot int, stops []stop) []stop {
	if depot == solver.NoDepot {
		return stops
	}
	visits := slices.DeleteFunc(slices.Clone(stops), func(s stop) bool { return s.place == depot })
	if len(visits) == 0 {
		return nil
	}
	start := stops[0]
	if start.place != depot || start.times > 1 {
		start = stop{row: none, place: depot, step: start.step, times: 1}
	}
	return slices.Insert(visits, 0, start)
}

// stepsOf joins neighbouring stops with the same step and times, which are driven together.
func stepsOf(stops []stop) []solver.Step {
	var steps []solver.Step
	for i, s := range stops {
		if i == 0 || s.step != stops[i-1].step || s.times != stops[i-1].times {
			steps = append(steps, solver.Step{Times: s.times})
		}
		last := &steps[len(steps)-1]
		last.Stops = append(last.Stops, s.place)
	}
	return steps
}

func (p *planReader) readVehicleDay(row int) (vehicleDay, error) {
	vehicle, ok := p.vehicles.Exact(p.text(row, saved.VehicleHeader))
	if !ok {
		return vehicleDay{}, p.isNot(row, saved.VehicleHeader, "one of the vehicles")
	}
	text := p.text(row, saved.DayHeader)
	period := p.problem.Calendar.Period
	switch {
	case text == "" && period == 0:
		return vehicleDay{vehicle: vehicle}, nil
	case text == "":
		return vehicleDay{}, fmt.Errorf("row %d names no day", row+1)
	}
	days, err := when.ParseDays(text)
	named := slices.Collect((days & (1<<period - 1)).All())
	if err != nil || len(named) != 1 {
		return vehicleDay{}, p.isNot(row, saved.DayHeader, "one day of the plan")
	}
	return vehicleDay{vehicle: vehicle, day: named[0]}, nil
}

func (p *planReader) readStop(row int) (stop, error) {
	place, ok := p.place(p.text(row, saved.SiteHeader))
	if !ok {
		return stop{}, p.isNot(row, saved.SiteHeader, "one of the places")
	}
	times := 1.0
	if p.text(row, saved.TimesHeader) != "" {
		times = p.Value(row, p.column[saved.TimesHeader]).Number
	}
	if times < 1 || times > solver.MaxTotalVisits || !layout.IsWhole(times) {
		return stop{}, p.isNot(row, saved.TimesHeader, "a number of times")
	}
	return stop{row: row, place: place, step: p.text(row, saved.StepHeader), times: int64(times)}, nil
}

// reviewEnd remarks on a row that shows another end than the vehicle has.
func (p *planReader) reviewEnd(route listedRoute) {
	if route.endRow == none {
		return
	}
	vehicle := p.problem.Vehicles[route.Vehicle]
	name, where := field.Anywhere, field.Anywhere
	if end, ok := vehicle.End.From(route.stops[0].place); ok {
		name = p.problem.Places[end].Name
		where = "at " + name
	}
	listed := p.text(route.endRow, saved.SiteHeader)
	if renamed, ok := p.formerPlaces.Exact(listed); ok {
		listed = p.problem.Places[renamed].Name
	}
	if names.Key(listed) != names.Key(name) {
		p.remarks = append(p.remarks, report.Note{
			Where:   p.At(route.endRow, p.column[saved.SiteHeader]),
			Message: fmt.Sprintf("%s ends %s, whatever this cell says.", vehicle.Name, where),
			Remedy: fmt.Sprintf("To change that, fill in %s on the sheet %s or %s.",
				field.VehicleEnd.Header, saved.VehiclesSheet, saved.SettingsSheet),
		})
	}
}
