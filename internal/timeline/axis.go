package timeline

import (
	"math"

	"rounds/internal/english"
)

const minutesPerDay = 24 * 60

// tickSteps are the round numbers of minutes between ticks. Each divides a day.
var tickSteps = []float64{1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, minutesPerDay}

// A Tick is a mark on the axis.
type Tick struct {
	Minute float64
	// Label is the time of day. DaysLater is "+1" where a later day begins, or comes into view.
	Label, DaysLater string
	Midnight         bool
}

// Ticks returns the marks at round times between two moments, at least so many minutes apart.
func Ticks(from, to, apart float64) []Tick {
	if !(apart > 0) || math.IsInf(apart, 1) {
		return nil
	}

	step := tickStep(apart)
	var ticks []Tick
	day := 0
	for minute := math.Ceil(max(from, 0)/step) * step; minute <= to; minute += step {
		tick := Tick{Minute: minute, Label: english.TimeOfDay(minute), Midnight: math.Mod(minute, minutesPerDay) == 0}
		if later := int(minute / minutesPerDay); later > day {
			day = later
			tick.DaysLater = "+" + english.Count(day)
		}
		ticks = append(ticks, tick)
	}
	return ticks
}

func tickStep(atLeast float64) float64 {
	for _, step := range tickSteps {
		if step >= atLeast {
			return step
		}
	}
	return math.Ceil(atLeast/minutesPerDay) * minutesPerDay
}
