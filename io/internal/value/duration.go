package value

import (
	"strings"
	"unicode"
)

// parseDuration reads a time in several parts as minutes. The text must be in lower case.
func parseDuration(text string, decimal byte) (Value, bool) {
	if period, ok := strings.CutPrefix(text, "p"); ok { // "pt01h30m00s", from ISO 8601
		days, rest, hasTime := strings.Cut(period, "t")
		v, ok := sumTerms(days+rest, '.')
		return v, hasTime && ok
	}

	colon := strings.IndexByte(text, ':')
	if colon < 0 {
		return sumTerms(text, decimal)
	}

	start := strings.LastIndexByte(text[:colon], ' ') + 1
	v, clockOK := parseClock(text[start:])
	if start == 0 {
		return v, clockOK
	}

	// Python writes "1 day, 2:30:00".
	days, daysOK := sumTerms(text[:start], '.')
	v.Number += days.Number
	return v, clockOK && daysOK && strings.Contains(text[:start], "day")
}

// parseClock reads "1:30", "01:30:00.5", "12:30 min" or, as a spreadsheet may show it, "1:30:00 am".
func parseClock(text string) (Value, bool) {
	text, suffix := cutWhile(text, func(r rune) bool { return r == ':' || inNumber(r) })
	suffix = strings.Trim(suffix, " .")
	first, rest, _ := strings.Cut(text, ":")
	second, third, hasSeconds := strings.Cut(rest, ":")

	hours, _, _ := parseDigits(first)
	minutes, _, _ := parseDigits(second)
	seconds, _, secondsOK := parseDigits(third)
	wellFormed := first != "" && allDigits(first) &&
		len(second) == 2 && allDigits(second) &&
		secondsOK && (!hasSeconds || len(third) >= 2)
	inRange := hours >= 0 && minutes < 60 && seconds < 60 // false for NaN
	if !wellFormed || !inRange {
		return Value{}, false
	}

	total, ok := inMinutes(hours, minutes, seconds, suffix, hasSeconds)
	return Value{Number: total, Class: Number, Unit: Minutes}, ok
}

// inMinutes adds up the parts of a clock time. The suffix "min" makes two parts minutes and seconds.
func inMinutes(hours, minutes, seconds float64, suffix string, hasSeconds bool) (float64, bool) {
	switch unit := unitByName[suffix]; {
	case suffix == "am" && hours == 12:
		hours = 0
	case suffix == "pm" && hours < 12:
		hours += 12
	case unit == Minutes && !hasSeconds:
		return hours + minutes/60, true
	case suffix != "" && suffix != "am" && suffix != "pm" && unit != hoursUnit:
		return 0, false
	}
	return hours*60 + minutes + seconds/60, true
}

// sumTerms adds up numbers whose units of time get smaller, as in "1 hour 5 mins" or "1h30".
func sumTerms(text string, decimal byte) (Value, bool) {
	sum := Value{Class: Number, Unit: Minutes}
	previous := NoUnit
	for text != "" {
		number, rest := cutWhile(text, inNumber)
		word, rest := cutWhile(strings.TrimPrefix(rest, " "), unicode.IsLetter)
		text = strings.TrimPrefix(strings.TrimLeft(rest, "., "), "and ")

		unit := unitByName[word]
		if unit == metres || word == "" && previous == hoursUnit { // "1h 5m" or "1h30"
			unit = Minutes
		}
		v, ok := parseNumber(number, decimal)
		minutes, isTime := unit.Convert(v.Number, Minutes)
		if !ok || !isTime || previous != NoUnit && units[unit].size >= units[previous].size {
			return Value{}, false
		}

		sum.Number += minutes
		sum.mark = max(sum.mark, v.mark)
		previous = unit
	}
	return sum, previous != NoUnit
}

func inNumber(r rune) bool { return '0' <= r && r <= '9' || r == '.' || r == ',' }

// cutWhile cuts text before the first character that does not belong.
func cutWhile(text string, belongs func(rune) bool) (run, rest string) {
	rest = strings.TrimLeftFunc(text, belongs)
	return text[:len(text)-len(rest)], rest
}
