package job

import (
	"time"

	"rounds/solver"
)

const (
	daysPerWeek = 7
	// MaxWeeks is the longest period, in weeks.
	MaxWeeks = solver.MaxDays / daysPerWeek
)

// Workdays are the days that are planned: some weekdays, or else a number of days. The zero value
// is a plan without days.
type Workdays struct {
	// Weekdays has day 1 for Monday, up to day 7.
	Weekdays solver.DaySet
	// Count gives Day 1 to Day Count.
	Count int
}

// OnWeekdays returns the weekdays on which any of some days fall.
func OnWeekdays(days solver.DaySet) Workdays {
	var w Workdays
	for day := range days.All() {
		w.Weekdays |= solver.NewDaySet((day-1)%daysPerWeek + 1)
	}
	return w
}

// Over returns the days on which the weekdays fall in so many weeks.
func (w Workdays) Over(weeks int) solver.DaySet {
	var days solver.DaySet
	for week := range weeks {
		days |= w.Weekdays << (week * daysPerWeek)
	}
	return days
}

// Calendar returns the calendar that the settings ask for. See Setup.Calendar for the one that applies.
func (s Settings) Calendar() solver.Calendar {
	if s.Days.Weekdays == 0 {
		return solver.Calendar{Period: s.Days.Count}
	}
	weeks := max(s.Weeks, 1)
	return solver.Calendar{Period: weeks * daysPerWeek, Workdays: s.Days.Over(weeks), Weekly: true}
}

// Calendar returns the calendar of the setup's problem, which has none without a depot.
func (s Setup) Calendar() solver.Calendar {
	if !s.HasDepot() {
		return solver.Calendar{}
	}
	return s.Settings.Calendar()
}

// Date returns the date of a day of the plan, or false if there is no start date. Weekdays begin in
// the week of the start date, or in the next if that has no workday left.
func (s Settings) Date(day int) (time.Time, bool) {
	if s.StartDate.IsZero() || day == 0 {
		return time.Time{}, false
	}
	first := s.StartDate
	if s.Days.Weekdays != 0 {
		sinceMonday := (int(first.Weekday()) + daysPerWeek - 1) % daysPerWeek
		first = first.AddDate(0, 0, -sinceMonday)
		if s.Days.Weekdays>>sinceMonday == 0 {
			first = first.AddDate(0, 0, daysPerWeek)
		}
	}
	return first.AddDate(0, 0, day-1), true
}

// DayLabel returns what people call a day of the plan: "Tue", "Tue 2" or "Day 9", or with a start
// date "Tue 5 Jan". It is empty for day 0, which is that of a plan without days.
func (s Settings) DayLabel(day int) string {
	if day == 0 {
		return ""
	}
	if date, ok := s.Date(day); ok {
		return date.Format("Mon 2 Jan")
	}
	return s.Calendar().DayName(day)
}

// RouteName returns what people call a route: "Van 1", or in a plan with days "Van 1, Tue".
func (s Settings) RouteName(problem *solver.Problem, route solver.Route) string {
	name := problem.Vehicles[route.Vehicle].Name
	if route.Day == 0 {
		return name
	}
	return name + ", " + s.DayLabel(route.Day)
}

// VisitDays returns, by place, the days on which a plan visits it. They are empty in a plan without days.
func VisitDays(problem *solver.Problem, plan solver.Plan) []solver.DaySet {
	days := make([]solver.DaySet, len(problem.Places))
	for _, route := range plan.Routes {
		if route.Day == 0 {
			continue
		}
		for site := range RouteVisits(route, problem.Vehicles[route.Vehicle].Depot) {
			days[site] |= solver.NewDaySet(route.Day)
		}
	}
	return days
}
