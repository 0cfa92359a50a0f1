package saved

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"rounds/internal/english"
	"rounds/internal/when"
)

const minutesPerDay = 24 * 60

// FormatTime writes a time of PlansSheet to the minute: "08:05", or "01:30 +1" on the next day.
func FormatTime(minutes float64) string {
	const roundingError = 1e-6 // as english.TimeOfDay allows
	text := english.TimeOfDay(minutes)
	if days := int64((minutes + roundingError) / minutesPerDay); days > 0 {
		return fmt.Sprintf("%s +%d", text, days)
	}
	return text
}

// ParseTime reads a time of PlansSheet. One that names no day is on the day that brings it nearest
// to the time before it, so that 01:30 may follow 23:00.
func ParseTime(text string, previous float64) (minutes float64, ok bool) {
	clock, later, namesDay := strings.Cut(text, "+")
	minutes, err := when.ParseTime(strings.TrimSpace(clock))
	if err != nil {
		return 0, false
	}
	if !namesDay {
		return minutes + max(math.Round((previous-minutes)/minutesPerDay), 0)*minutesPerDay, true
	}
	days, err := strconv.ParseUint(strings.TrimSpace(later), 10, 32)
	return minutes + float64(days)*minutesPerDay, err == nil
}
