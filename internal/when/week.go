package when

import (
	"slices"

	"rounds/solver"
)

// A Week has the hours of each weekday on which a place is open, from 1 for Monday.
type Week map[int]solver.Hours

// Set gives some weekdays their hours, or closes them.
func (w Week) Set(days solver.DaySet, hours solver.Hours, open bool) {
	for weekday := 1; weekday <= daysPerWeek; weekday++ {
		switch {
		case !days.Has(weekday):
		case open:
			w[weekday] = hours
		default:
			delete(w, weekday)
		}
	}
}

// Week reads hours that come with weekdays: "Mon-Fri 8-18; Sat 9-12" or "8-17 weekdays".
func (r Reader) Week(text string) (Week, bool) {
	for _, rule := range []func(*scanner) (Week, bool){(*scanner).daysThenHours, (*scanner).hoursThenDays} {
		if week, ok := parse(text, r.languages, rule); ok {
			return week, true
		}
	}
	return nil, false
}

// daysThenHours lets what comes later override what comes earlier, as in "8-17, Sat 9-12, closed Sun".
func (s *scanner) daysThenHours() (Week, bool) {
	s.weekdaysOnly = true
	week := Week{}
	if windows, ok := s.windows(false); ok {
		week.Set(EveryDay, solver.NewHours(windows...), true)
	}
	for s.skip("and", "or"); !s.done(); s.skip("and", "or") {
		s.accept("open")
		closed := s.accept("not")
		days, ok := s.dayList("and")
		if !ok {
			return nil, false
		}
		if closed || s.accept("closed", "excepted") {
			week.Set(days, solver.Hours{}, false)
			continue
		}
		s.accept("to")
		windows, ok := s.windows(false)
		if !ok {
			return nil, false
		}
		week.Set(days, solver.NewHours(windows...), true)
	}
	return week, len(week) > 0
}

func (s *scanner) hoursThenDays() (Week, bool) {
	s.weekdaysOnly = true
	week := Week{}
	for !s.done() {
		closed := s.accept("closed")
		windows, open := s.windows(false)
		days, ok := s.dayList("and")
		if !ok || open == closed {
			return nil, false
		}
		week.Set(days, solver.NewHours(windows...), open)
	}
	return week, len(week) > 0
}

// Common returns hours that hold on as many of the weekdays as can be, and those days in every week.
// The hours are narrowed for the sake of Monday to Friday, but not for a short day at the weekend.
// Exact says that nothing was lost.
func (w Week) Common() (hours solver.Hours, days solver.DaySet, exact bool) {
	const friday = 5
	exact = true
	for weekday := 1; weekday <= daysPerWeek; weekday++ {
		own, open := w[weekday]
		if !open {
			continue
		}
		if days == 0 {
			hours = own
		}
		exact = exact && own == hours
		shared, ok := overlap(hours, own)
		if ok && (weekday <= friday || shared == hours || days&Weekdays(1, 2, 3, 4, 5) == 0) {
			hours = shared
			days |= Weekdays(weekday)
		}
	}
	return hours, days, exact
}

// overlap returns the times of day that are in both hours, or false if there are none.
func overlap(a, b solver.Hours) (solver.Hours, bool) {
	switch {
	case a == b || b == solver.Hours{}:
		return a, true
	case a == solver.Hours{}:
		return b, true
	}
	var shared []solver.Window
	for _, window := range a.Windows() {
		for _, other := range b.Windows() {
			other.Opens = max(other.Opens, window.Opens)
			other.Closes = min(other.Closes, window.Closes)
			if other.Opens < other.Closes && !slices.Contains(shared, other) {
				shared = append(shared, other)
			}
		}
	}
	return solver.NewHours(shared...), len(shared) > 0
}
