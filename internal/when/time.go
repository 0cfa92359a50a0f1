package when

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// Times of day are counted in whole seconds until they are handed out, so that sums are exact.
const (
	minute  = 60
	hour    = 60 * minute
	halfDay = 12 * hour
	fullDay = 24 * hour
)

// A clockTime is a time of day as it was written.
type clockTime struct {
	seconds int
	// eitherHalf says that it may be on a 12-hour clock, without "am" or "pm": "5:30", not "05:30".
	eitherHalf bool
	// hasHalf says that "am" or "pm" was given.
	hasHalf bool
}

func (t clockTime) minutes() float64 { return float64(t.seconds) / minute }

// ParseTime reads a time of day as minutes after midnight: 08:30, 8.30, 8h30, 0830, 8:30 AM or noon.
func ParseTime(text string) (float64, error) {
	t, ok := parse(commasAsPoints(text), languages(), (*scanner).time)
	if !ok || t.seconds > fullDay {
		return 0, fmt.Errorf("“%s” is not a time of day. Write it like 08:30 or 5 pm.", excerpt(text))
	}
	return t.minutes(), nil
}

// time reads a time up to 48:00: some write the small hours as 25:00 and so on.
func (s *scanner) time() (clockTime, bool) {
	switch {
	case s.accept("noon"):
		return clockTime{seconds: halfDay}, true
	case s.accept("midnight"):
		return clockTime{}, true
	}

	am, pm := s.accept("am first"), s.accept("pm first")
	t, ok := s.clockFace()
	am = am || s.accept("am")
	pm = pm || s.accept("pm")
	switch {
	case t.seconds == halfDay && s.accept("noon"):
		return clockTime{seconds: halfDay}, ok
	case t.seconds == halfDay && s.accept("midnight"):
		return clockTime{}, ok
	case !am && !pm:
		return t, ok
	case t.seconds >= halfDay+hour: // "17:00 pm"
		return t, ok && !am
	}

	t = clockTime{seconds: t.seconds % halfDay, hasHalf: true}
	if pm {
		t.seconds += halfDay
	}
	return t, ok && am != pm
}

// digitsOfTime captures hours, minutes and seconds, from "8", "830", "8.30" or "08:30:00".
var digitsOfTime = regexp.MustCompile(`^(\d\d??)(?:[:.]?([0-5]\d)(?:[:.]([0-5]\d)(?:\.0+)?)?)?$`)

// clockFace reads the digits of a time, with the words between and after them: "8 h 30", "8 Uhr".
func (s *scanner) clockFace() (clockTime, bool) {
	digits := s.next().text
	if s.accept("o'clock") && len(digits) <= 2 {
		digits += s.minutesPast()
	}
	parts := digitsOfTime.FindStringSubmatch(digits)
	if parts == nil {
		return clockTime{}, false
	}

	var t clockTime
	for i, size := range []int{hour, minute, 1} {
		n, _ := strconv.Atoi(parts[i+1]) // an absent part is 0
		t.seconds += n * size
	}
	t.eitherHalf = digits[0] != '0' && t.seconds < halfDay+hour
	return t, t.seconds <= 2*fullDay
}

// minutesPast reads the ":30" of "8h30" or "8点半", if there is one.
func (s *scanner) minutesPast() string {
	if s.accept("half past") {
		return ":30"
	}
	if t := s.peek(); !t.means("number") || len(t.text) != 2 {
		return ""
	}
	digits := s.next().text
	s.accept("minutes")
	return ":" + digits
}

// formatTime writes a time as 08:30, with seconds if there are any. Hours go on past 24.
func formatTime(seconds int) string {
	text := fmt.Sprintf("%02d:%02d:%02d", seconds/hour, seconds%hour/minute, seconds%minute)
	return strings.TrimSuffix(text, ":00")
}

var decimalComma = regexp.MustCompile(`(\d),(\d)`)

func commasAsPoints(text string) string { return decimalComma.ReplaceAllString(text, "$1.$2") }

// excerpt shortens text for an error.
func excerpt(text string) string {
	const longest = 60
	letters := []rune(strings.Join(strings.Fields(text), " "))
	if len(letters) > longest {
		return string(letters[:longest]) + "…"
	}
	return string(letters)
}
