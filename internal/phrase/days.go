package phrase

import (
	"fmt"
	"slices"
	"strings"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/solver"
)

const daysPerWeek = 7

// Days lists days for a reader: "Mon, Wed, Fri", "Mon 1, Mon 3", or "every Tue and Fri" where all
// weeks are alike.
func Days(days solver.DaySet, calendar solver.Calendar) string {
	if weekdays := sameEachWeek(days, calendar); weekdays != 0 {
		oneWeek := solver.Calendar{Period: daysPerWeek, Weekly: true}
		return "every " + english.List(dayNames(weekdays, oneWeek), "and", daysPerWeek)
	}
	if calendar.Weekly || days.Len() < 2 {
		return strings.Join(dayNames(days, calendar), ", ")
	}
	var numbers []string
	for day := range days.All() {
		numbers = append(numbers, english.Count(day))
	}
	return "Days " + strings.Join(numbers, ", ")
}

// Dates is [Days], but gives the dates where the settings have a start date: "Mon 4 Jan, Thu 7 Jan".
// Weeks that are all alike are still "every Mon and Thu".
func Dates(days solver.DaySet, calendar solver.Calendar, settings job.Settings) string {
	if settings.StartDate.IsZero() || sameEachWeek(days, calendar) != 0 {
		return Days(days, calendar)
	}
	var labels []string
	for day := range days.All() {
		labels = append(labels, settings.DayLabel(day))
	}
	return strings.Join(labels, ", ")
}

func dayNames(days solver.DaySet, calendar solver.Calendar) []string {
	var names []string
	for day := range days.All() {
		names = append(names, calendar.DayName(day))
	}
	return names
}

// sameEachWeek returns the days of the first week if several weeks all have those, else none.
func sameEachWeek(days solver.DaySet, calendar solver.Calendar) solver.DaySet {
	if !calendar.Weekly || calendar.Period <= daysPerWeek {
		return 0
	}
	for day := daysPerWeek + 1; day <= calendar.Period; day++ {
		if days.Has(day) != days.Has(day-daysPerWeek) {
			return 0
		}
	}
	return solver.NewDaySet(slices.DeleteFunc(slices.Collect(days.All()), func(day int) bool {
		return day > daysPerWeek
	})...)
}

// Clock writes a time in a route's timetable, and marks those after its day's end: "22:30", "01:30 +1".
func Clock(minutes float64) string {
	if days := Midnights(minutes); days > 0 {
		return fmt.Sprintf("%s +%d", english.TimeOfDay(minutes), days)
	}
	return english.TimeOfDay(minutes)
}

// Midnights counts the midnights that have passed at a time in a route's timetable.
func Midnights(minutes float64) int64 {
	const minutesPerDay = 24 * 60
	return WholeMinutes(minutes) / minutesPerDay
}

// WholeMinutes rounds a time down, as english.TimeOfDay does.
func WholeMinutes(minutes float64) int64 {
	const roundingError = 1e-6
	return int64(minutes + roundingError)
}

// Span writes when something starts and ends: "22:00–05:40 +1".
func Span(from, to float64) string { return Clock(from) + "–" + Clock(to) }

// DurationChange writes a difference in minutes with its sign: "+1 h 5 min" or "−20 min".
func DurationChange(minutes float64) string {
	if minutes < 0 {
		return english.Minus + english.Duration(-minutes)
	}
	return "+" + english.Duration(minutes)
}
