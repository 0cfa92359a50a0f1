package restore

import (
	"fmt"
	"slices"
	"strings"

	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/internal/when"
	"rounds/io/importer/internal/report"
	"rounds/io/internal/saved"
	"rounds/io/internal/value"
	"rounds/solver"
)

// RestoreLocks reads the locks, once the setups are complete. A cell that cannot be read is a fault.
// A lock on a site or a vehicle that is gone is none: it is released, with a note.
func (w *Work) RestoreLocks(book *job.Book, places *names.Index) {
	s, ok := w.sheet(saved.LocksSheet,
		saved.ScenarioHeader, saved.LockHeader, saved.SiteHeader, saved.VehicleHeader, saved.DayHeader)
	if !ok {
		return
	}
	rows := w.rowsByScenario(book, s)
	released := w.log.Series()
	for _, scenario := range book.All() {
		if len(rows[scenario]) == 0 {
			continue
		}
		reader := lockReader{
			sheet: s, log: w.log, released: released, setup: &scenario.Setup,
			directory: w.directoryOf(book.Network, scenario, places),
		}
		for _, row := range rows[scenario] {
			reader.read(row)
		}
	}

	for _, added := range w.addedScenarios {
		if !added.Setup.HasLocks() {
			current := book.Current.Setup.Clone()
			added.Setup.Locks = current.Locks
			added.Setup.LockedRoutes = current.LockedRoutes
		}
	}
}

// A lockReader adds the locks in some rows to one setup.
type lockReader struct {
	sheet
	directory
	log      *report.Log
	released *report.Series
	setup    *job.Setup
}

func (r lockReader) text(row int, header string) string {
	return value.Display(r.Shown(row, r.column[header]))
}

func (r lockReader) fault(row int, header, message, remedy string) {
	r.log.Fault(r.At(row, r.column[header]), message, remedy)
}

func (r lockReader) read(row int) {
	kind := strings.ToLower(r.text(row, saved.LockHeader))
	namesVehicle := r.text(row, saved.VehicleHeader) != ""
	switch {
	case kind != "" && kind != saved.VisitLock && kind != saved.RouteLock:
		r.fault(row, saved.LockHeader, report.Quote(r.text(row, saved.LockHeader))+" is not a kind of lock.",
			fmt.Sprintf("Write %s or %s.", saved.VisitLock, saved.RouteLock))
	case r.text(row, saved.SiteHeader) == "":
		r.fault(row, saved.SiteHeader, "The lock names no site.", "Fill it in, or delete the row.")
	case !namesVehicle && kind == saved.RouteLock:
		r.fault(row, saved.VehicleHeader, "The locked route names no vehicle.", "Fill it in, or delete the row.")
	case !namesVehicle && r.text(row, saved.DayHeader) == "":
		r.fault(row, saved.VehicleHeader, "The lock names neither a vehicle nor a day.",
			"Fill in one or both, or delete the row.")
	default:
		if lock, ok := r.readLock(row); ok {
			r.add(kind, lock)
		}
	}
}

func (r lockReader) readLock(row int) (solver.Lock, bool) {
	lock := solver.Lock{Vehicle: solver.AnyVehicle}
	var ok bool
	if lock.Day, ok = r.readDay(row); !ok {
		return lock, false
	}
	if lock.Place, ok = r.place(r.text(row, saved.SiteHeader)); !ok {
		r.release(row, saved.SiteHeader, "one of the sites", r.places)
		return lock, false
	}
	if name := r.text(row, saved.VehicleHeader); name != "" {
		if lock.Vehicle, ok = r.vehicles.Exact(name); !ok {
			r.release(row, saved.VehicleHeader, "one of the vehicles", r.vehicles)
		}
	}
	return lock, ok
}

// readDay takes a weekday for that day of the first week.
func (r lockReader) readDay(row int) (int, bool) {
	text := r.text(row, saved.DayHeader)
	if text == "" {
		return 0, true
	}
	days, err := when.ParseDays(text)
	if err != nil || days.Len() > 1 && (job.OnWeekdays(days).Weekdays.Len() > 1 || days.Len() < job.MaxWeeks) {
		r.fault(row, saved.DayHeader, report.Quote(text)+" is not one day.",
			"Write a day like Tue, Tue 2 or Day 9. For several days, give each a row.")
		return 0, false
	}

	calendar := r.setup.Settings.Calendar()
	day := slices.Collect(days.All())[0]
	if (days & (1<<calendar.Period - 1)).Len() > 1 {
		r.released.Note(report.Edited, r.At(row, r.column[saved.DayHeader]),
			fmt.Sprintf("A lock holds one visit, so %s is taken for %s.", report.Quote(text), calendar.DayName(day)),
			"For the other weeks, add rows.")
	}
	return day, true
}

// release notes that a row is left out, because a cell names something unknown.
func (r lockReader) release(row int, header, what string, known *names.Index) {
	name := r.text(row, header)
	remedy := "To keep it, correct the name."
	if !r.released.Full() {
		if nearest := known.Nearest(name); nearest != "" {
			remedy = fmt.Sprintf("Did you mean %s?", report.Quote(nearest))
		}
	}
	message := fmt.Sprintf("This lock was released, because %s is not %s.", report.Quote(name), what)
	r.released.Note(report.Edited, r.At(row, r.column[header]), message, remedy)
}

func (r lockReader) add(kind string, lock solver.Lock) {
	if kind != saved.RouteLock {
		r.setup.Locks = append(r.setup.Locks, lock)
		return
	}
	routes := r.setup.LockedRoutes
	i := slices.IndexFunc(routes, func(route solver.LockedRoute) bool {
		return route.Vehicle == lock.Vehicle && route.Day == lock.Day
	})
	if i == none {
		i = len(routes)
		routes = append(routes, solver.LockedRoute{Vehicle: lock.Vehicle, Day: lock.Day})
	}
	routes[i].Sites = append(routes[i].Sites, lock.Place)
	r.setup.LockedRoutes = routes
}
