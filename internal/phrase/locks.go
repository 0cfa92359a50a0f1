package phrase

import (
	"strings"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/solver"
)

// Locks counts what is locked: "3 visits and 1 route". It is empty if nothing is.
func Locks(visits, routes int) string {
	var parts []string
	if visits > 0 {
		parts = append(parts, english.Counted(visits, "visit"))
	}
	if routes > 0 {
		parts = append(parts, english.Counted(routes, "route"))
	}
	return strings.Join(parts, " and ")
}

// LockTarget says what a lock ties its visit to: "Van 1 on Tue", "Van 1" or "Tue".
func LockTarget(problem *solver.Problem, lock solver.Lock) string {
	var parts []string
	if lock.Vehicle != solver.AnyVehicle {
		parts = append(parts, problem.Vehicles[lock.Vehicle].Name)
	}
	if lock.Day != 0 {
		parts = append(parts, problem.Calendar.DayName(lock.Day))
	}
	return strings.Join(parts, " on ")
}

// LockedRoute names a locked route: "Van 1 on Tue", or "Van 1".
func LockedRoute(problem *solver.Problem, route solver.LockedRoute) string {
	return LockTarget(problem, solver.Lock{Vehicle: route.Vehicle, Day: route.Day})
}

// LockedStops lists a locked route's sites: "Mill → Dock", or of a long one "Mill → … → Dock (25 visits)".
func LockedStops(problem *solver.Problem, route solver.LockedRoute) string {
	sites := make([]string, len(route.Sites))
	for i, site := range route.Sites {
		sites[i] = problem.Places[site].Name
	}
	const mostListed = 8
	if len(sites) > mostListed {
		return sites[0] + " → … → " + sites[len(sites)-1] + " (" + english.Counted(len(sites), "visit") + ")"
	}
	return strings.Join(sites, " → ")
}

// SiteLocks says, by place, what its visits are locked to: "Van 1 on Tue, Van 2 ×3".
func SiteLocks(problem *solver.Problem) map[int]string {
	times := map[solver.Lock]int{}
	for _, lock := range problem.Locks {
		times[lock]++
	}
	texts := map[int]string{}
	for _, lock := range job.SortedLocks(times) {
		text := LockTarget(problem, lock)
		if times[lock] > 1 {
			text += " ×" + english.Count(times[lock])
		}
		if earlier := texts[lock.Place]; earlier != "" {
			text = earlier + ", " + text
		}
		texts[lock.Place] = text
	}
	return texts
}

var holdWords = map[job.Hold]string{
	job.ToVehicle:             "vehicle",
	job.ToDay:                 "day",
	job.ToVehicle | job.ToDay: "vehicle and day",
	job.InLockedRoute:         "route",
}

// Hold follows "locked to": "vehicle", "day", "vehicle and day" or "route". It is empty for a free visit.
func Hold(hold job.Hold) string { return holdWords[hold] }
