package rota

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/internal/grid"
	"rounds/io/internal/value"
)

// A clock says what bare numbers mean in the columns of one table's hours.
type clock int

const (
	asWritten    clock = iota // 8, 8.30 and 0830
	decimalHours              // 8.5
	partsOfADay               // 0.354, a spreadsheet's time that has lost its format
	plainMinutes              // 510
	plainSeconds              // 30600
)

var (
	bareRanges = regexp.MustCompile(`^(?:\d+ ?[-–] ?\d+[,;/ ]*)+$`)
	digits     = regexp.MustCompile(`\d+`)
)

// A bareNumber is a number without a unit, as it was written, and where.
type bareNumber struct {
	text  string
	value float64
	where report.Location
}

func (r *reader) bareNumbers(columns layout.Lines) []bareNumber {
	var numbers []bareNumber
	for _, column := range columns {
		for _, row := range r.rows {
			cell := r.Shown(row, column)
			if v := value.Of(cell); v.Class == value.Number && v.Unit == value.NoUnit && v.Number >= 0 {
				numbers = append(numbers, bareNumber{value.Display(cell), v.Number, r.At(row, column)})
			} else if bareRanges.MatchString(cell.Text) {
				for _, text := range digits.FindAllString(cell.Text, -1) {
					number := value.Of(grid.Cell{Text: text}).Number
					numbers = append(numbers, bareNumber{text, number, r.At(row, column)})
				}
			}
		}
	}
	return numbers
}

// settleClock goes by the unit in a header, or else by all the numbers together, and then says so.
func (r *reader) settleClock(columns layout.Lines) clock {
	for _, column := range columns {
		switch r.TimeUnit(column) {
		case value.Minutes:
			return plainMinutes
		case value.UnitNamed("s"):
			return plainSeconds
		}
	}

	numbers := r.bareNumbers(columns)
	c := guessClock(numbers)
	meaning := map[clock]string{
		decimalHours: "hours with decimals", partsOfADay: "parts of a day",
		plainMinutes: "minutes after midnight", plainSeconds: "seconds after midnight",
	}[c]
	if meaning != "" {
		i := slices.IndexFunc(numbers, func(n bareNumber) bool { return n.value != math.Floor(n.value) })
		if i < 0 {
			i = max(slices.IndexFunc(numbers, func(n bareNumber) bool { return n.value > 0 }), 0)
		}
		message := fmt.Sprintf("Numbers such as %s are read as %s, which makes that %s.",
			numbers[i].text, meaning, timeOfDay(c.minutes(numbers[i].value)))
		r.log.Warn(numbers[i].where, message, "If they are not, write them like 08:30.")
	}
	return c
}

func guessClock(numbers []bareNumber) clock {
	// Few schedules run over ten days, and no day's work ends four hours after midnight.
	const latestHour, latestMinute = 30, 14_400
	all := func(test func(n bareNumber) bool) bool {
		return !slices.ContainsFunc(numbers, func(n bareNumber) bool { return !test(n) })
	}
	switch {
	case all(func(n bareNumber) bool { return n.value <= latestHour && isClockFace(n) }):
		return asWritten
	case all(func(n bareNumber) bool { return n.value <= 1 }):
		return partsOfADay
	case all(func(n bareNumber) bool { return n.value <= latestHour }):
		return decimalHours
	case all(isMilitary):
		return asWritten
	case all(func(n bareNumber) bool { return n.value <= latestMinute }):
		return plainMinutes
	}
	return plainSeconds
}

// clockFace has the minutes of "8.30", and the "8.3" that a spreadsheet makes of that. It leaves
// out the 8.5 and 8.25 of decimal hours.
var clockFace = regexp.MustCompile(`^\d+(?:[.,](?:[0-5]0|[0134]5|[1-4]))?$`)

func isClockFace(n bareNumber) bool { return clockFace.MatchString(n.text) }

// military has 0805, and quarters of an hour such as 830 and 1745.
var military = regexp.MustCompile(`^(?:0|0\d[0-5]\d|(?:1?\d|2[0-4])(?:00|15|30|45)|(?:1\d|2[0-3])[0-5][059]|2359)$`)

func isMilitary(n bareNumber) bool { return military.MatchString(n.text) }

func (c clock) minutes(number float64) float64 {
	const minutesPerHour, minutesPerDay, secondsPerMinute = 60, 24 * 60, 60
	switch c {
	case decimalHours:
		return number * minutesPerHour
	case partsOfADay:
		return number * minutesPerDay
	case plainSeconds:
		return number / secondsPerMinute
	default:
		return number
	}
}

func (c clock) isPlain() bool { return c == plainMinutes || c == plainSeconds }

// timeText writes a cell with one time in it as package when reads it.
func (c clock) timeText(cell grid.Cell) string {
	if _, text, ok := value.DateAndTime(cell.Text); ok {
		return text
	}
	v, text := value.Of(cell), value.Display(cell)
	switch {
	case v.Class == value.Missing:
		return ""
	case v.Class != value.Number || v.Number < 0:
		return text
	case cell.Kind == grid.Days || cell.Kind == grid.Period:
		return timeOfDay(v.Number)
	case v.Unit != value.NoUnit:
		return text
	case c.isPlain():
		return strconv.FormatFloat(c.minutes(v.Number), 'f', -1, 64)
	case c != asWritten:
		return timeOfDay(c.minutes(v.Number))
	}
	if _, decimals, _ := strings.Cut(strings.Replace(text, ",", ".", 1), "."); len(decimals) == 1 {
		return text + "0"
	}
	return text
}

// rangesText is timeText for a cell with ranges.
func (c clock) rangesText(text string) string {
	if c != plainSeconds || !bareRanges.MatchString(text) {
		return text
	}
	return digits.ReplaceAllStringFunc(text, func(number string) string { return c.timeText(grid.Cell{Text: number}) })
}

// timeOfDay writes minutes as "08:30". Its two digits say that the time is on a 24-hour clock.
func timeOfDay(minutes float64) string {
	seconds := int64(math.Round(minutes * 60))
	return strings.TrimSuffix(fmt.Sprintf("%02d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60), ":00")
}
