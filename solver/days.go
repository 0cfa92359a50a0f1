package solver

import (
	"cmp"
	"fmt"
	"iter"
	"math/bits"
	"time"
)

// MaxDays is the longest period of a Calendar.
const MaxDays = 56

const daysPerWeek = 7

// A DaySet is a set of days, which count from 1. Day d is bit d-1.
type DaySet uint64

// NewDaySet returns the set of these days, each from 1 to MaxDays.
func NewDaySet(days ...int) DaySet {
	var set DaySet
	for _, day := range days {
		set |= 1 << (day - 1)
	}
	return set
}

// Has reports whether a day is in the set.
func (s DaySet) Has(day int) bool { return day >= 1 && s>>(day-1)&1 == 1 }

// Len returns the number of days.
func (s DaySet) Len() int { return bits.OnesCount64(uint64(s)) }

// All yields the days in rising order.
func (s DaySet) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := uint64(s); rest != 0; rest &= rest - 1 {
			if !yield(bits.TrailingZeros64(rest) + 1) {
				return
			}
		}
	}
}

// DayPatterns are the only sets of days on which a site may be visited. The zero value allows any.
type DayPatterns struct{ packed string }

// NewDayPatterns returns these sets as patterns.
func NewDayPatterns(sets ...DaySet) DayPatterns { return DayPatterns{pack(sets)} }

// Sets returns the patterns as they were given.
func (p DayPatterns) Sets() []DaySet { return unpack[DaySet](p.packed) }

// A Calendar is the days of a plan that repeats. The zero value means that there are no days: each
// vehicle then drives one route, and all rules about days are ignored.
type Calendar struct {
	// Period is the number of days after which the plan starts again, days off included.
	Period int
	// Workdays are the days on which routes are driven. Empty means all.
	Workdays DaySet
	// Weekly says that day 1 is a Monday, and that days go by their weekdays.
	Weekly bool
}

// Allowed returns the workdays that are in a place's or a vehicle's Days: all of them if that is empty.
func (c Calendar) Allowed(days DaySet) DaySet {
	period := DaySet(1)<<c.Period - 1
	return period & cmp.Or(c.Workdays, period) & cmp.Or(days, period)
}

// DayName returns "Mon", or "Mon 2" in a period of several weeks, or else "Day 8".
func (c Calendar) DayName(day int) string {
	if !c.Weekly {
		return fmt.Sprintf("Day %d", day)
	}
	weekday := time.Weekday(day % daysPerWeek).String()[:3]
	if c.Period <= daysPerWeek {
		return weekday
	}
	return fmt.Sprintf("%s %d", weekday, (day-1)/daysPerWeek+1)
}

// LoadOn returns the load of a visit on a day, or on day 0 where there is no calendar.
func (p Place) LoadOn(day int) float64 {
	if day == 0 {
		return p.Load
	}
	return cmp.Or(p.WeekdayLoads[(day-1)%daysPerWeek], p.Load)
}

// routeName names a vehicle's route on a day: "Van 1", or "Van 1 on Tue".
func (p *Problem) routeName(vehicle, day int) string {
	return p.Vehicles[vehicle].Name + p.onDay(day)
}

// onDay returns " on Tue", or "" for day 0.
func (p *Problem) onDay(day int) string {
	if day == 0 {
		return ""
	}
	return " on " + p.Calendar.DayName(day)
}

// routeDays returns the days on which a vehicle can drive: only day 0 where there is no calendar.
func (p *Problem) routeDays(vehicle Vehicle) iter.Seq[int] {
	if p.Calendar.Period == 0 {
		return func(yield func(int) bool) { yield(0) }
	}
	return p.Calendar.Allowed(vehicle.Days).All()
}
