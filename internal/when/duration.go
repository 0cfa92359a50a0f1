package when

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// The spellings of the units of time, in lower case and parted by spaces.
const (
	SecondNames = "s sec secs second seconds sek sekunden seg segundos secondes secondi seconden sekund sn saniye " +
		"сек секунд секунды 秒"
	MinuteNames = "min mins minute minutes minuten minuto minutos minuti minut mn menit dk dakika мин " +
		"минут минуты 分 分钟 분"
	HourNames = "h hr hrs hour hours std stunde stunden hora horas heure heures uur godz jam " +
		"ore uren godzin saat ч час часы часов 時間 小时 시간"
	DayNames = "days d day"
)

var secondsIn = func() map[string]float64 {
	sizes := map[string]float64{}
	units := map[float64]string{1: SecondNames, minute: MinuteNames, hour: HourNames, fullDay: DayNames}
	for size, names := range units {
		for name := range strings.FieldsSeq(names) {
			sizes[name] = size
		}
	}
	return sizes
}()

// ParseDuration reads a length of time as minutes: 90, 90m, 90 min, 1:30, 1h30 or 1.5 h.
func ParseDuration(text string) (float64, error) {
	lower := strings.ToLower(strings.TrimSpace(norm.NFKC.String(text)))
	if lower == "" {
		return 0, nil
	}
	minutes, ok := plainNumber(lower)
	if !ok {
		minutes, ok = Duration(lower, plainNumber)
	}
	if !ok || minutes > mostMinutes {
		return 0, fmt.Errorf("“%s” is not a length of time. Write it like 45 min, 1:30 or 8 h.", excerpt(text))
	}
	return minutes, nil
}

// unmistakable leaves out "1,500", in which the comma may part thousands.
var unmistakable = regexp.MustCompile(`^(?:\d*\.?\d+|\d+,\d\d?)$`)

func plainNumber(text string) (float64, bool) {
	x, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	return x, err == nil && unmistakable.MatchString(text)
}

// FormatDuration writes minutes as "45 min", "8 h" or "1 h 30 min".
func FormatDuration(minutes float64) string {
	hours, rest := math.Floor(minutes/60), math.Mod(minutes, 60)
	switch {
	case hours == 0 || rest != math.Floor(rest):
		return formatNumber(minutes) + " min"
	case rest == 0:
		return formatNumber(hours) + " h"
	}
	return formatNumber(hours) + " h " + formatNumber(rest) + " min"
}

// Duration reads a length of time that has units or a colon, as minutes. The text must be in lower
// case. The numbers before units are left to a function, which knows the decimal mark.
func Duration(text string, number func(string) (float64, bool)) (float64, bool) {
	if period, ok := strings.CutPrefix(text, "p"); ok { // "pt01h30m00s", from ISO 8601
		days, rest, hasTime := strings.Cut(period, "t")
		if !hasTime {
			return 0, false
		}
		return sumTerms(days+rest, plainNumber)
	}

	colon := strings.IndexByte(text, ':')
	if colon < 0 {
		return sumTerms(text, number)
	}

	start := strings.LastIndexByte(text[:colon], ' ') + 1
	minutes, clockOK := stopwatch(text[start:])
	if start == 0 {
		return minutes, clockOK
	}

	// Python writes "1 day, 2:30:00".
	days, daysOK := sumTerms(text[:start], plainNumber)
	return days + minutes, clockOK && daysOK && strings.Contains(text[:start], "day")
}

// stopwatch reads "1:30", "01:30:00.5", "12:30 min" or, as a spreadsheet may show it, "1:30:00 am".
func stopwatch(text string) (float64, bool) {
	const mostDigits = 15 // that a float64 holds exactly
	text, suffix := cutWhile(text, func(r rune) bool { return r == ':' || inNumber(r) })
	first, rest, _ := strings.Cut(text, ":")
	second, third, hasSeconds := strings.Cut(rest, ":")
	if !hasSeconds {
		third = "00"
	}

	hours, hoursErr := strconv.ParseUint(first, 10, 64)
	minutes, minutesErr := strconv.ParseUint(second, 10, 64)
	seconds, secondsErr := strconv.ParseFloat(strings.Replace(third, ",", ".", 1), 64)
	wellFormed := hoursErr == nil && minutesErr == nil && secondsErr == nil &&
		len(first) <= mostDigits && len(second) == 2 && len(third) >= 2
	if !wellFormed || minutes >= 60 || seconds >= 60 {
		return 0, false
	}
	return inMinutes(float64(hours), float64(minutes), seconds, strings.Trim(suffix, " ."), hasSeconds)
}

// inMinutes adds up the parts of a clock time. The suffix "min" makes two parts minutes and seconds.
func inMinutes(hours, minutes, seconds float64, suffix string, hasSeconds bool) (float64, bool) {
	switch unit := secondsIn[suffix]; {
	case suffix == "am" && hours == 12:
		hours = 0
	case suffix == "pm" && hours < 12:
		hours += 12
	case unit == minute && !hasSeconds:
		return hours + minutes/60, true
	case suffix != "" && suffix != "am" && suffix != "pm" && unit != hour:
		return 0, false
	}
	return hours*60 + minutes + seconds/60, true
}

// sumTerms adds up numbers whose units of time get smaller, as in "1 hour 5 mins" or "1h30".
func sumTerms(text string, number func(string) (float64, bool)) (float64, bool) {
	sum := 0.0
	previous := math.Inf(1)
	for text != "" {
		digits, rest := cutWhile(text, inNumber)
		word, rest := cutWhile(strings.TrimPrefix(rest, " "), unicode.IsLetter)
		text = strings.TrimPrefix(strings.TrimLeft(rest, "., "), "and ")

		unit := secondsIn[word]
		if word == "m" || word == "м" || word == "" && previous == hour { // "1h 5m" or "1h30"
			unit = minute
		}
		if unit == 0 || unit >= previous {
			return 0, false
		}
		x, ok := number(digits)
		if !ok {
			return 0, false
		}

		if unit != minute {
			x = x * unit / minute
		}
		sum += x
		previous = unit
	}
	return sum, !math.IsInf(previous, 1)
}

func inNumber(r rune) bool { return '0' <= r && r <= '9' || r == '.' || r == ',' }

// cutWhile cuts text before the first character that does not belong.
func cutWhile(text string, belongs func(rune) bool) (run, rest string) {
	rest = strings.TrimLeftFunc(text, belongs)
	return text[:len(text)-len(rest)], rest
}
