package when

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"rounds/solver"
)

// mostMinutes is the latest time and the longest duration that the solver takes.
const mostMinutes = 1e8

// ErrClosed is the error for hours or a shift that say "closed".
var ErrClosed = errors.New("“Closed” leaves no time at all. Switch the row off, or give hours like 08:00-17:00.")

// ParseHours reads ranges such as "08:00-12:00, 2pm to 5pm" or "before 10". "24h" is the zero Hours.
// With plainMinutes, as under a header with (min), bare numbers are minutes after midnight.
func ParseHours(text string, plainMinutes bool) (solver.Hours, error) {
	windows, ok := parseWindows(text, plainMinutes)
	switch {
	case ok:
		return solver.NewHours(windows...), nil
	case says(text, "morning"):
		return solver.NewHours(daily(0, halfDay)), nil
	case says(text, "afternoon"):
		return solver.NewHours(daily(halfDay, fullDay)), nil
	case says(text, "closed"):
		return solver.Hours{}, ErrClosed
	}
	return solver.Hours{}, fmt.Errorf(
		"“%s” is not understood as hours. Write them like 08:00-12:00, 14:00-17:00.", excerpt(text))
}

// ParseShift reads one range, as ParseHours does. One that ends when it starts lasts 24 hours.
func ParseShift(text string, plainMinutes bool) (solver.Window, error) {
	windows, ok := parseWindows(text, plainMinutes)
	switch {
	case says(text, "closed"):
		return solver.Window{}, ErrClosed
	case !ok:
		return solver.Window{}, fmt.Errorf(
			"“%s” is not understood as a shift. Write it like 08:00-17:00.", excerpt(text))
	case len(windows) > 1:
		return solver.Window{}, fmt.Errorf(
			"“%s” is several shifts. Give one range, like 08:00-17:00, and a vehicle for each shift.", excerpt(text))
	case len(windows) == 0:
		return solver.Window{}, nil
	}

	shift := windows[0]
	switch {
	case shift.Daily && shift.Opens == shift.Closes:
		shift = daily(inSeconds(shift.Opens), inSeconds(shift.Opens)+fullDay)
	case shift == solver.Window{}:
		return shift, fmt.Errorf("“%s” leaves no time for a shift. Write it like 480-1020 min.", excerpt(text))
	}
	return shift, nil
}

// says reports whether all of a text is one phrase with a meaning.
func says(text, meaning string) bool {
	_, ok := parse(text, languages(), func(s *scanner) (struct{}, bool) { return struct{}{}, s.accept(meaning) })
	return ok
}

func parseWindows(text string, plainMinutes bool) ([]solver.Window, bool) {
	if strings.TrimSpace(text) == "" {
		return nil, true
	}
	rule := func(s *scanner) ([]solver.Window, bool) { return s.windows(plainMinutes) }
	if windows, ok := parse(text, languages(), rule); ok {
		return windows, true
	}
	// Only now, since a comma more often parts ranges: "8-12,14-18" and not "8,30-12,00".
	return parse(commasAsPoints(text), languages(), rule)
}

// windows reads as many ranges as there are. "Always" is none.
func (s *scanner) windows(plainMinutes bool) ([]solver.Window, bool) {
	var all []solver.Window
	for {
		start := *s
		s.skip("and", "or", "open")
		window, ok := s.window(plainMinutes, all)
		if !ok {
			*s = start
			break
		}
		all = append(all, window)
	}

	if len(all) == 0 {
		s.accept("open")
		always := s.accept("always")
		s.accept("open")
		return nil, always
	}
	s.skip("and")
	return all, true
}

func (s *scanner) window(plainMinutes bool, earlier []solver.Window) (solver.Window, bool) {
	start := *s
	if window, ok := s.minuteRange(); ok && (s.accept("minutes") || plainMinutes && s.endsRange()) {
		return window, true
	}

	*s = start
	opens, closes, ok := s.clockRange()
	if !ok || opens.seconds > fullDay {
		return solver.Window{}, false
	}
	// In "8-12, 1-5" the second range is in the afternoon.
	if n := len(earlier); n > 0 && opens.eitherHalf && opens.seconds < 7*hour && earlier[n-1].Opens > opens.minutes() {
		opens.seconds += halfDay
	}
	return between(opens, closes), true
}

// endsRange reports whether what comes next is no part of a time, as "pm" would be.
func (s *scanner) endsRange() bool {
	return s.done() || slices.ContainsFunc([]string{"and", "or", "number"}, s.peek().means)
}

// minuteRange reads "480-720", "from 480" or "until 720".
func (s *scanner) minuteRange() (solver.Window, bool) {
	if s.accept("before") {
		closes, ok := s.minutes()
		return solver.Window{Closes: closes}, ok
	}

	from := s.accept("from")
	opens, ok := s.minutes()
	if !s.accept("to") {
		return solver.Window{Opens: opens, Closes: math.Inf(1)}, ok && from
	}
	closes, closesOK := s.minutes()
	return solver.Window{Opens: opens, Closes: closes}, ok && closesOK && opens <= closes
}

func (s *scanner) minutes() (float64, bool) {
	t := s.next()
	x, err := strconv.ParseFloat(t.text, 64)
	return x, t.means("number") && err == nil && x <= mostMinutes
}

// clockRange reads "8:00-12:00", "between 8 and 12", "until 12", "from 8" or "at 8".
func (s *scanner) clockRange() (opens, closes clockTime, ok bool) {
	endOfDay := clockTime{seconds: fullDay}
	switch {
	case s.accept("before"):
		closes, ok = s.time()
		if closes.seconds == 0 {
			closes = endOfDay
		}
		return clockTime{}, closes.inWorkingDay(), ok
	case s.accept("at"):
		opens, ok = s.time()
		return opens, opens, ok
	}

	isBetween := s.accept("between")
	from := s.accept("from")
	opens, ok = s.time()
	switch {
	case s.accept("to") || isBetween && s.accept("and"):
		closes, closesOK := s.time()
		if opens.seconds == 0 && closes.seconds == 0 {
			closes = endOfDay
		}
		return opens, closes, ok && closesOK
	case s.accept("or earlier"):
		return clockTime{}, opens.inWorkingDay(), ok
	}
	return opens.inWorkingDay(), endOfDay, ok && (s.accept("or later") || from)
}

// inWorkingDay takes a lone time such as the 3 of "after 3" to be in the afternoon.
func (t clockTime) inWorkingDay() clockTime {
	if t.eitherHalf && t.seconds < 6*hour {
		t.seconds += halfDay
	}
	return clockTime{seconds: t.seconds}
}

// between returns the window from one time to the next at which the clock shows the other. Where
// the half of the day is left out, as in "9-5" and "1-5pm", it is the shorter of the two.
func between(opens, closes clockTime) solver.Window {
	from, to := opens.seconds%fullDay, closes.seconds
	step := fullDay
	switch {
	case opens.eitherHalf && closes.hasHalf && from != to:
		if later := (from + halfDay) % fullDay; (to-later+fullDay)%fullDay < (to-from+fullDay)%fullDay && later != to {
			from = later
		}
	case closes.eitherHalf && (opens.eitherHalf || opens.hasHalf):
		step = halfDay
	}
	for to < from {
		to += step
	}
	return daily(from, to)
}

func daily(opens, closes int) solver.Window {
	return solver.Window{Opens: float64(opens) / minute, Closes: float64(closes) / minute, Daily: true}
}

func inSeconds(minutes float64) int { return int(math.Round(minutes * minute)) }

// FormatHours writes hours as "08:00-12:00, 14:00-17:00", and plain minutes as "480-720 min".
func FormatHours(hours solver.Hours) string {
	var ranges []string
	for _, window := range hours.Windows() {
		ranges = append(ranges, formatWindow(window))
	}
	return strings.Join(ranges, ", ")
}

// FormatShift writes a shift as FormatHours writes a range.
func FormatShift(shift solver.Window) string {
	if shift == (solver.Window{}) {
		return ""
	}
	return formatWindow(shift)
}

func formatWindow(w solver.Window) string {
	switch {
	case math.IsInf(w.Closes, 1):
		return "from " + formatNumber(w.Opens) + " min"
	case !w.Daily:
		return formatNumber(w.Opens) + "-" + formatNumber(w.Closes) + " min"
	case w.Closes == 0:
		return "at 00:00"
	}

	opens, closes := inSeconds(w.Opens), inSeconds(w.Closes)
	// The next day's "10:00" after "11:00" would be read as 22:00, so that is written 34:00.
	if next := closes - fullDay; next > 0 && next < opens && (next < 10*hour || opens >= 13*hour) {
		closes = next
	}
	return formatTime(opens) + "-" + formatTime(closes)
}

func formatNumber(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
