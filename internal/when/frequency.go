package when

import (
	"math"
	"strconv"
)

// The lengths of periods, in days. Plans go by weeks, so a month is four of them.
const (
	PerDay   = 1
	PerWeek  = daysPerWeek
	PerMonth = 4 * PerWeek
	PerYear  = 52 * PerWeek
)

// A Frequency is so many visits in so many days. Those PerDay are made on working days only.
// The zero value says nothing.
type Frequency struct{ Visits, Days float64 }

// Every returns the frequency of one visit in so many days. Those who write 15 or 30 mean half a
// month or a month.
func Every(days float64) Frequency {
	const halfMonth = 15
	if halves := math.Round(days / halfMonth); 1 <= halves && halves <= 4 && math.Abs(days-halves*halfMonth) <= 1 {
		days = halves * PerMonth / 2
	}
	return Frequency{Visits: 1, Days: days}
}

// frequency reads "weekly", "2x week", "3 days a week", "once every 2 weeks" or "weekly x2".
func (s *scanner) frequency() (Frequency, bool) {
	start := *s
	visits, counted := s.count()
	f, ok := s.period()
	if !ok && counted { // what looked like a count may be the length of the period
		*s = start
		counted = false
		f, ok = s.period()
	}
	if !ok {
		*s = start
		return Frequency{}, false
	}

	if !counted {
		visits = s.countAfterPeriod()
	}
	f.Visits *= visits
	return f, true
}

// count reads "twice", "2x", "3 days" or the "2" of "2 a week".
func (s *scanner) count() (float64, bool) {
	for i, word := range []string{"once", "twice", "thrice"} {
		if s.accept(word) {
			return float64(i + 1), true
		}
	}

	start := *s
	timesFirst := s.accept("times")
	n, ok := s.quantity()
	if ok && (timesFirst || s.accept("times")) {
		return n, true
	}
	s.accept("day")
	if ok && s.peek().means("per") {
		return n, true
	}
	*s = start
	return 0, false
}

// countAfterPeriod reads the 2 of "haftada 2" or "每周2次". Without one, the count is 1.
func (s *scanner) countAfterPeriod() float64 {
	if n, ok := s.count(); ok {
		return n
	}
	if start := *s; len(s.tokens) == 1 && weekdayAfter(s.peek().meanings, 0) == 0 {
		if n, ok := s.quantity(); ok {
			return n
		}
		*s = start
	}
	return 1
}

var numberWords = []string{"one", "two", "three", "four", "five", "six"}

// quantity reads a number in digits or as a word.
func (s *scanner) quantity() (float64, bool) {
	for i, word := range numberWords {
		if s.accept(word) {
			return float64(i + 1), true
		}
	}
	n, err := strconv.ParseFloat(s.peek().text, 64)
	return n, err == nil && s.accept("number")
}

var periods = []struct {
	meaning string
	Frequency
}{
	{"day", Frequency{1, PerDay}},
	{"every day", Frequency{1, PerDay}},
	{"weekdays", Frequency{1, PerDay}},
	{"week", Frequency{1, PerWeek}},
	{"half week", Frequency{2, PerWeek}},
	{"fortnight", Frequency{1, 2 * PerWeek}},
	{"month", Frequency{1, PerMonth}},
	{"two months", Frequency{1, 2 * PerMonth}},
	{"quarter", Frequency{1, PerYear / 4}},
	{"half year", Frequency{1, PerYear / 2}},
	{"year", Frequency{1, PerYear}},
}

// period reads "a week", "monthly", "every other week", "14 days" or "3-weekly".
func (s *scanner) period() (Frequency, bool) {
	s.skip("per", "every")
	n := 1.0
	if s.accept("other") {
		n = 2
		if weekdayAfter(s.peek().meanings, 0) != 0 { // "every other Tuesday", which is left to be read
			return Frequency{1, n * PerWeek}, true
		}
	} else if quantity, ok := s.quantity(); ok {
		n = quantity
		s.accept("to", "ordinal")
	}

	for _, period := range periods {
		if !s.accept(period.meaning) {
			continue
		}
		if period.Days == PerDay {
			return Every(n), n >= 1
		}
		return Frequency{period.Visits, n * period.Days}, n >= 1
	}
	return Frequency{}, false
}
