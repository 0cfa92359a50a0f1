package printout

import (
	"fmt"
	"math"
	"time"

	"rounds/internal/phrase"
)

// A Clock is minutes after a midnight. It shows rounded down, as "08:05", and on the next day as
// "01:30 +1". The cell then holds more than one day, so that times still sort and subtract.
type Clock float64

// A Duration is minutes. It shows rounded to the nearest, as "7:25".
type Duration float64

// A Date is a day, which shows as "4 Jan 2027".
type Date time.Time

// String writes the time as a spreadsheet reads it from text: "08:05", or "25:30" on the next day.
func (c Clock) String() string {
	minutes := phrase.WholeMinutes(float64(c))
	return fmt.Sprintf("%02d:%02d", minutes/60, minutes%60)
}

// String writes the date as spreadsheets read it from text in every region: "2027-01-04".
func (d Date) String() string { return time.Time(d).Format(time.DateOnly) }

// A moment is a value that Excel keeps as a number of days.
type moment interface {
	days() float64
	numberFormat() string
	// shown is the text that numberFormat gives.
	shown() string
}

const minutesPerDay = 24 * 60

func (c Clock) days() float64 { return float64(phrase.WholeMinutes(float64(c))) / minutesPerDay }

func (c Clock) numberFormat() string {
	if midnights := phrase.Midnights(float64(c)); midnights > 0 {
		return fmt.Sprintf(`hh:mm" +%d"`, midnights)
	}
	return "hh:mm"
}

func (c Clock) shown() string { return phrase.Clock(float64(c)) }

func (d Duration) days() float64 { return math.Round(float64(d)) / minutesPerDay }

func (Duration) numberFormat() string { return "[h]:mm" }

func (d Duration) shown() string { return Clock(math.Round(float64(d))).String() }

func (d Date) days() float64 {
	const unixEpoch = 25569 // 1 January 1970, as Excel counts days
	year, month, day := time.Time(d).Date()
	seconds := time.Date(year, month, day, 0, 0, 0, 0, time.UTC).Unix()
	return float64(unixEpoch + seconds/(60*minutesPerDay))
}

func (Date) numberFormat() string { return "d mmm yyyy" }

func (d Date) shown() string { return time.Time(d).Format("2 Jan 2006") }
