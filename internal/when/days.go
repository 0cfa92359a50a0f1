package when

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"rounds/solver"
)

const (
	daysPerWeek = 7
	mostWeeks   = solver.MaxDays / daysPerWeek
)

// EveryDay is all the days that a calendar can have.
const EveryDay = solver.DaySet(1)<<solver.MaxDays - 1

// weekdayNames are what weekdays are written as, and the names of their lists of words.
var weekdayNames = []string{"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"}

// Weekdays returns some weekdays, from 1 for Monday, in every week.
func Weekdays(weekdays ...int) solver.DaySet {
	var set solver.DaySet
	for week := range mostWeeks {
		set |= solver.NewDaySet(weekdays...) << (week * daysPerWeek)
	}
	return set
}

// ParseDays reads days such as "Mon, Wed", "Mon-Thu", "not Wed", "1, 3" or "Day 3". A weekday is
// that day of every week, and "Mon 2" is the second Monday.
func ParseDays(text string) (solver.DaySet, error) {
	if strings.TrimSpace(text) == "" {
		return 0, nil
	}
	days, ok := parse(text, ReaderFor([]string{text}).languages, (*scanner).days)
	switch {
	case !ok:
		return 0, fmt.Errorf("“%s” is not understood as days. Write them like Mon, Wed or Mon-Fri, "+
			"or as numbers from 1 to %d.", excerpt(text), solver.MaxDays)
	case days == 0:
		return 0, fmt.Errorf("“%s” leaves no day at all. Name some, like Mon, Wed or Mon-Fri.", excerpt(text))
	}
	return days, nil
}

// ParsePatterns reads sets of days such as "Mon+Thu | Tue+Fri" or "Mon/Thu or Tue/Fri".
func ParsePatterns(text string) (solver.DayPatterns, error) {
	return ReaderFor([]string{text}).Patterns(text)
}

// Patterns is ParsePatterns.
func (r Reader) Patterns(text string) (solver.DayPatterns, error) {
	if strings.TrimSpace(text) == "" {
		return solver.DayPatterns{}, nil
	}
	sets, ok := parse(withBars(text), r.languages, (*scanner).patterns)
	if !ok {
		return solver.DayPatterns{}, fmt.Errorf(
			"“%s” is not understood as patterns of days. Write them like Mon+Thu | Tue+Fri.", excerpt(text))
	}
	return solver.NewDayPatterns(sets...), nil
}

// withBars puts bars between patterns that are parted by a weaker sign than their days are, as in
// "Mon+Thu, Tue+Fri" and "Mon, Thu; Tue, Fri".
func withBars(text string) string {
	const weakestFirst = "|\n;,/+&"
	for i, sign := range weakestFirst[:strings.Index(weakestFirst, "+")] {
		if !strings.ContainsRune(text, sign) {
			continue
		}
		if strings.ContainsAny(text, weakestFirst[i+1:]) {
			return strings.ReplaceAll(text, string(sign), "|")
		}
		break
	}
	return text
}

func (s *scanner) patterns() ([]solver.DaySet, bool) {
	var sets []solver.DaySet
	for len(sets) == 0 || s.accept("or") {
		set, ok := s.dayList("and")
		if !ok {
			return nil, false
		}
		sets = append(sets, set)
	}
	return sets, true
}

// days reads a list of days, a list of exceptions, or the one and then the other.
func (s *scanner) days() (solver.DaySet, bool) {
	days, listed := EveryDay, s.accept("always")
	if !listed {
		days, listed = s.dayList("and", "or")
	}
	if listed && s.accept("excepted") {
		return EveryDay &^ days, true
	}
	if !s.accept("not") {
		return days, listed
	}

	if !listed {
		days = EveryDay
	}
	exceptions, ok := s.dayList("and", "or", "not")
	return days &^ exceptions, ok
}

// dayList reads as many days and ranges as there are, with or without separators between them.
func (s *scanner) dayList(separators ...string) (solver.DaySet, bool) {
	var days solver.DaySet
	previous := 0
	for {
		start := *s
		if days != 0 {
			s.skip(separators...)
		}
		more, ok := s.dayRange(&previous)
		if !ok {
			*s = start
			s.skip("and")
			return days, days != 0
		}
		days |= more
	}
}

// A day is a weekday of every week, or one day of the period. Both count from 1.
type day struct {
	number    int
	everyWeek bool
}

func (d day) set() solver.DaySet {
	if d.everyWeek {
		return Weekdays(d.number)
	}
	return solver.NewDaySet(d.number)
}

// dayRange reads a day, a range, or a word for several days. It keeps the last weekday in previous.
func (s *scanner) dayRange(previous *int) (solver.DaySet, bool) {
	switch {
	case s.accept("every day"):
		return EveryDay, true
	case s.accept("weekdays"):
		return Weekdays(1, 2, 3, 4, 5), true
	case s.accept("weekend"):
		return Weekdays(6, 7), true
	}

	s.accept("from", "every")
	var chain []day
	for len(chain) == 0 || s.accept("to") {
		d, ok := s.day(previous)
		if !ok {
			return 0, false
		}
		chain = append(chain, d)
	}
	if len(chain) == 2 {
		return daysBetween(chain[0], chain[1])
	}

	var days solver.DaySet // "Mon-Wed-Fri" is a list
	for _, d := range chain {
		days |= d.set()
	}
	return days, true
}

func daysBetween(first, last day) (solver.DaySet, bool) {
	if first.everyWeek && !last.everyWeek { // "Mon-Fri 2"
		first = day{number: first.number + (last.number-1)/daysPerWeek*daysPerWeek}
	}
	if first.everyWeek != last.everyWeek || !first.everyWeek && first.number > last.number {
		return 0, false
	}

	days := first.set()
	for d := first; d != last; days |= d.set() {
		if d.everyWeek {
			d.number %= daysPerWeek
		}
		d.number++
	}
	return days, true
}

// day reads "Mon", "Mon 2", "week 2 Mon", "3" or "Day 3".
func (s *scanner) day(previous *int) (day, bool) {
	week, hasWeek := s.week(true)
	weekday := weekdayAfter(s.peek().meanings, *previous)
	if weekday == 0 {
		s.accept("day")
		number, ok := s.whole(solver.MaxDays)
		return day{number: number}, ok && !hasWeek && !s.weekdaysOnly
	}

	s.next()
	*previous = weekday
	if !hasWeek {
		week, hasWeek = s.week(false)
	}
	if !hasWeek {
		return day{number: weekday, everyWeek: true}, s.weekdaysOnly || !s.peek().means("number")
	}
	return day{number: (week-1)*daysPerWeek + weekday}, true
}

// week reads the number of a week, with the word for it if that is required.
func (s *scanner) week(wordRequired bool) (int, bool) {
	start := *s
	if !s.weekdaysOnly && (s.accept("week") || !wordRequired) {
		if week, ok := s.whole(mostWeeks); ok {
			return week, true
		}
	}
	*s = start
	return 0, false
}

// weekdayAfter returns the weekday among some meanings, or 0. Of two, as "T" has, it takes the
// first that comes after another weekday.
func weekdayAfter(meanings []string, previous int) int {
	for i := range daysPerWeek {
		weekday := (previous+i)%daysPerWeek + 1
		if slices.Contains(meanings, weekdayNames[weekday-1]) {
			return weekday
		}
	}
	return 0
}

// FormatDays writes days as "Mon, Wed" or "Mon-Fri" if they are the same in every week. Others are
// "Mon 2" in a weekly calendar, and else numbers.
func FormatDays(days solver.DaySet, calendar solver.Calendar) string {
	const shortestRange = 3
	days, name := namesOf(days, calendar)
	var parts []string
	for first := range days.All() {
		if days.Has(first - 1) {
			continue
		}
		last := first
		for days.Has(last + 1) {
			last++
		}
		if last-first+1 >= shortestRange {
			parts = append(parts, name(first)+"-"+name(last))
			continue
		}
		for d := first; d <= last; d++ {
			parts = append(parts, name(d))
		}
	}
	return strings.Join(parts, ", ")
}

// FormatPatterns writes patterns as "Mon+Thu | Tue+Fri".
func FormatPatterns(patterns solver.DayPatterns, calendar solver.Calendar) string {
	var texts []string
	for _, set := range patterns.Sets() {
		days, name := namesOf(set, calendar)
		var parts []string
		for d := range days.All() {
			parts = append(parts, name(d))
		}
		texts = append(texts, strings.Join(parts, "+"))
	}
	return strings.Join(texts, " | ")
}

// namesOf returns the days that must be named to give a set, and how to name each.
func namesOf(days solver.DaySet, calendar solver.Calendar) (solver.DaySet, func(day int) string) {
	weekday := func(day int) string { return weekdayNames[(day-1)%daysPerWeek] }
	firstWeek := days & (1<<daysPerWeek - 1)
	switch {
	case days == Weekdays(slices.Collect(firstWeek.All())...):
		return firstWeek, weekday
	case calendar.Weekly:
		return days, func(day int) string { return fmt.Sprintf("%s %d", weekday(day), (day-1)/daysPerWeek+1) }
	}
	return days, strconv.Itoa
}
