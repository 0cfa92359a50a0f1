package workbook

import (
	"rounds/internal/job"
	"rounds/io/internal/printout"
	"rounds/io/internal/saved"
	"rounds/solver"
)

// locksSheet has a row for each locked visit, and for each stop of a locked route. It keeps the locks
// that are not in force, unless their vehicle is gone.
func locksSheet(book *job.Book) *printout.Sheet {
	sheet := newList(saved.LocksSheet,
		saved.ScenarioHeader, saved.LockHeader, saved.SiteHeader, saved.VehicleHeader, saved.DayHeader)
	for _, s := range book.All() {
		fleet := s.Setup.Vehicles()
		add := func(kind string, lock solver.Lock) {
			if lock.Vehicle >= len(fleet) {
				return
			}
			vehicle := ""
			if lock.Vehicle != solver.AnyVehicle {
				vehicle = fleet[lock.Vehicle].Name
			}
			day := lockedDay(s.Setup.Settings.Calendar(), lock.Day)
			sheet.add(s.Name, kind, book.Network.Places[lock.Place].Name, text(vehicle), text(day))
		}
		for _, lock := range s.Setup.Locks {
			add(saved.VisitLock, lock)
		}
		for _, route := range s.Setup.LockedRoutes {
			for _, site := range route.Sites {
				add(saved.RouteLock, solver.Lock{Place: site, Vehicle: route.Vehicle, Day: route.Day})
			}
		}
	}
	return sheet.Sheet
}

func lockedDay(calendar solver.Calendar, day int) string {
	if day == 0 {
		return ""
	}
	// A day beyond the period goes by its number, since its weekday would name one within.
	calendar.Weekly = calendar.Weekly && day <= calendar.Period
	return calendar.DayName(day)
}
