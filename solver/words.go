package solver

import (
	"math"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/number"

	"rounds/internal/english"
)

// amount writes a cost, load or count for a message.
func amount[T int | int64 | float64](x T) string {
	return message.NewPrinter(language.English).Sprint(number.Decimal(x, number.MaxFractionDigits(3)))
}

// listNames writes up to four names, or the first three of more: "A and B", "A, B, C and 4 more".
func listNames(names []string) string {
	shown := 4
	if len(names) > shown {
		shown--
	}
	return english.List(names, "and", shown)
}

// dayList writes days for a message: "Mon, Wed and Fri".
func (p *Problem) dayList(days DaySet) string {
	const shown = 7
	var names []string
	for day := range days.All() {
		names = append(names, p.Calendar.DayName(day))
	}
	return english.List(names, "and", shown)
}

// text writes a window for a message: "08:00–12:00".
func (w Window) text() string {
	if math.IsInf(w.Closes, 1) {
		return "from " + english.TimeOfDay(w.Opens)
	}
	if !w.Daily && w.Closes-w.Opens >= minutesPerDay {
		return "minute " + amount(w.Opens) + " to " + amount(w.Closes)
	}
	return english.TimeOfDay(w.Opens) + "–" + english.TimeOfDay(w.Closes)
}

// phrase writes a window as part of a sentence: "from 08:10 to 12:05", "at 08:10", "from 08:10 on".
func (w Window) phrase() string {
	opens := english.TimeOfDay(w.Opens)
	switch {
	case math.IsInf(w.Closes, 1):
		return "from " + opens + " on"
	case w.Closes-w.Opens < 1:
		return "at " + opens
	}
	return "from " + opens + " to " + english.TimeOfDay(w.Closes)
}
