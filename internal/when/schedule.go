package when

import (
	"fmt"
	"slices"

	"rounds/solver"
)

// A Schedule is how often a site is visited, on which days, or both. Any part may be empty.
type Schedule struct {
	Frequency Frequency
	Days      solver.DaySet
	// Patterns are the alternatives in "Mon/Thu or Tue/Fri".
	Patterns solver.DayPatterns
	// Listed says that the days are named one by one or as a range, and so may each stand for a
	// visit. Those of "not Wed", "any" and "Mon or Tue" are only allowed.
	Listed bool
}

// Schedule reads days, a frequency, or both: "Mon, Thu", "twice a month", "fortnightly on Tue".
func (r Reader) Schedule(text string) (Schedule, error) {
	schedule, ok := parse(commasInFractions(text), r.languages, (*scanner).schedule)
	if !ok {
		return Schedule{}, fmt.Errorf("“%s” is not understood as days or a frequency. "+
			"Write it like Mon, Wed or Mon-Fri, or like weekly or twice a month.", excerpt(text))
	}
	return schedule, nil
}

// commasInFractions makes "0,5 per week" a number, but leaves the days "1,3" alone.
func commasInFractions(text string) string {
	if len(text) > 2 && text[:2] == "0," {
		return "0." + text[2:]
	}
	return text
}

func (s *scanner) schedule() (Schedule, bool) {
	start := *s
	if s.accept("every day") && s.done() {
		return Schedule{Frequency: Frequency{1, PerDay}}, true
	}

	*s = start
	if schedule, ok := s.visitDays(); ok {
		if s.done() {
			return schedule, true
		}
		weekdays := schedule.Days == EveryWeek(schedule.Days) && schedule.Days != EveryDay
		if schedule.Frequency, ok = s.frequency(); ok && s.done() && weekdays {
			return schedule, true
		}
	}

	*s = start
	frequency, ok := s.frequency()
	if !ok || s.done() {
		return Schedule{Frequency: frequency}, ok
	}
	s.skip("and", "to")
	s.weekdaysOnly = true
	schedule, ok := s.visitDays()
	schedule.Frequency = frequency
	return schedule, ok
}

// visitDays tells a list of days from a choice among days, and from a choice among sets of them.
func (s *scanner) visitDays() (Schedule, bool) {
	start := *s
	if s.accept("always") && s.done() {
		return Schedule{}, true
	}

	*s = start
	sets, listed := s.patterns()
	listed = listed && !s.peek().means("not") && !s.peek().means("excepted")
	unlikeFirst := func(set solver.DaySet) bool { return set.Len() != sets[0].Len() }
	switch {
	case listed && len(sets) == 1:
		return Schedule{Days: sets[0], Listed: true}, true
	case listed && EveryWeek(sets[0]).Len() > mostWeeks && !slices.ContainsFunc(sets, unlikeFirst):
		return Schedule{Patterns: solver.NewDayPatterns(sets...)}, true
	}

	*s = start
	days, ok := s.days()
	// "Mon-Fri, not Wed" lists its days as much as "Mon-Fri" does.
	listed = len(sets) == 1 && days&^sets[0] == 0 && sets[0] != EveryDay
	schedule := Schedule{Days: days, Listed: listed}
	if start.peek().means("every day") {
		schedule.Frequency = Frequency{1, PerDay}
	}
	return schedule, ok && days != 0
}

// EveryWeek returns the weekdays on which any of some days fall, in every week.
func EveryWeek(days solver.DaySet) solver.DaySet {
	var all solver.DaySet
	for d := range days.All() {
		all |= Weekdays((d-1)%daysPerWeek + 1)
	}
	return all
}
