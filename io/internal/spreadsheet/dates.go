package spreadsheet

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
)

const (
	secondsADay = 86_400
	// longestDuration is in days. A larger number that is shown as a time is a date, after 1927.
	longestDuration = 10_000
	lastSerial      = 2_958_465 // 31 December 9999
)

// A dateSystem says which day a serial number stands for (ECMA-376 part 1, 18.17.4).
type dateSystem struct {
	epoch time.Time // serial 0
	// phantomLeapDay says that serial 60 is 29 February 1900, which never was. The serials before it
	// count from the day after the epoch.
	phantomLeapDay bool
}

var (
	dates1900 = dateSystem{epoch: time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC), phantomLeapDay: true}
	dates1904 = dateSystem{epoch: time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)}
)

const phantomSerial = 60

// text writes a serial number as a cell of the kind grid.Date has it, or returns nil if it is no date.
func (d dateSystem) text(serial float64) []byte {
	if math.Abs(serial) > lastSerial {
		return nil
	}
	if d.phantomLeapDay && 0 <= serial && serial < phantomSerial {
		serial++
	}
	return dateText(time.Unix(d.epoch.Unix()+int64(math.Round(serial*secondsADay)), 0).UTC())
}

// serial is the inverse of text.
func (d dateSystem) serial(t time.Time) float64 {
	serial := (float64(t.Unix()-d.epoch.Unix()) + float64(t.Nanosecond())/1e9) / secondsADay
	if d.phantomLeapDay && 1 <= serial && serial < phantomSerial+1 {
		serial--
	}
	return serial
}

// dateText writes a date, with its time to the second unless that is midnight.
func dateText(t time.Time) []byte {
	t = t.Round(time.Second)
	switch {
	case t.Second() != 0:
		return t.AppendFormat(nil, time.DateTime)
	case t.Hour() != 0 || t.Minute() != 0:
		return t.AppendFormat(nil, "2006-01-02 15:04")
	}
	return t.AppendFormat(nil, time.DateOnly)
}

var timeZone = regexp.MustCompile(`(?:Z|[+-]\d\d:\d\d)$`)

// parseISODate reads a date with or without a time. Like a spreadsheet, it ignores any time zone.
func parseISODate(text string) (time.Time, bool) {
	text = timeZone.ReplaceAllString(strings.TrimSpace(text), "")
	for _, layout := range []string{time.DateOnly, "2006-01-02T15:04:05", "2006-01-02T15:04", time.DateTime} {
		if t, err := time.Parse(layout, text); err == nil {
			return t, true
		}
	}
	return time.Time{}, false
}

var (
	isoDuration = regexp.MustCompile(`^(-?)P(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$`)
	isoClock    = regexp.MustCompile(`^(-?)()T?(\d+):(\d\d)(?::([\d.]+))?Z?$`)
)

// parseISOTime reads a duration such as "P1DT2H", or a time of day such as "14:30:00", as days.
func parseISOTime(text string) (days float64, ok bool) {
	text = strings.TrimSpace(text)
	parts := isoDuration.FindStringSubmatch(text) // sign, days, hours, minutes, seconds
	if parts == nil {
		parts = isoClock.FindStringSubmatch(text)
	}
	if parts == nil {
		return 0, false
	}

	seconds := 0.0
	for i, size := range []float64{secondsADay, 3600, 60, 1} {
		count, err := strconv.ParseFloat("0"+parts[2+i], 64)
		if err != nil {
			return 0, false
		}
		seconds += count * size
	}
	if parts[1] == "-" {
		seconds = -seconds
	}
	return seconds / secondsADay, true
}

func numberText(x float64) []byte { return strconv.AppendFloat(nil, x, 'f', -1, 64) }
