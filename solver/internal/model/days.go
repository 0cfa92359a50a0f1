package model

import (
	"iter"
	"math/bits"
)

// MaxDays is the longest period.
const MaxDays = 56

// Days is a set of days, in which day d is bit d. Without a calendar, every shift is on day 0.
type Days uint64

// AllDays has every day.
const AllDays = ^Days(0)

// Day returns the set of one day.
func Day(day int) Days { return 1 << day }

// Has reports whether a day is in the set.
func (s Days) Has(day int) bool { return s&Day(day) != 0 }

// Len returns the number of days.
func (s Days) Len() int { return bits.OnesCount64(uint64(s)) }

// All yields the days in rising order.
func (s Days) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := uint64(s); rest != 0; rest &= rest - 1 {
			if !yield(bits.TrailingZeros64(rest)) {
				return
			}
		}
	}
}

// Around returns the other days that are less than gap days from one of the set, in a period that repeats.
func (s Days) Around(gap, period int) Days {
	all := Day(period+1) - 1 - Day(0)
	var near Days
	for shift := 1; shift < min(gap, period); shift++ {
		near |= s<<shift | s>>(period-shift) | s>>shift | s<<(period-shift)
	}
	return near & all &^ s
}

// A Tally counts a site's visits on each day.
type Tally struct {
	Count   [MaxDays + 1]int32
	Visited Days
}

// Add counts one more visit, or with -1 one less.
func (t *Tally) Add(day int, change int32) {
	t.Count[day] += change
	t.Visited &^= Day(day)
	if t.Count[day] > 0 {
		t.Visited |= Day(day)
	}
}

// A Quota shares a site's visits evenly among some days: each gets Share visits, and Spare of them
// get one more.
type Quota struct {
	Days         Days
	Share, Spare int32
}

// NewQuota shares so many visits among the days, of which there must be at least one.
func NewQuota(days Days, visits int64) Quota {
	count := int64(days.Len())
	return Quota{Days: days, Share: int32(visits / count), Spare: int32(visits % count)}
}

// MostPerDay returns the most visits that one day can get.
func (q Quota) MostPerDay() int32 { return q.Share + min(q.Spare, 1) }

// A Vacancy is what a quota has left: the days that are Owed a visit, and the Optional days of which
// Spare more get one.
type Vacancy struct {
	Owed, Optional Days
	Spare          int32
}

// Vacancy returns what is left of the quota. It is empty if the visits so far do not fit it.
func (q Quota) Vacancy(t *Tally) Vacancy {
	if t.Visited&^q.Days != 0 {
		return Vacancy{}
	}

	v := Vacancy{Owed: q.Days, Spare: q.Spare}
	if q.Share == 0 {
		v = Vacancy{Optional: q.Days, Spare: q.Spare}
	}
	for day := range t.Visited.All() {
		switch count := t.Count[day]; {
		case count > q.Share+1:
			return Vacancy{}
		case count > q.Share:
			v.Owed &^= Day(day)
			v.Optional &^= Day(day)
			v.Spare--
		case count == q.Share:
			v.Owed &^= Day(day)
			v.Optional |= Day(day)
		}
	}

	switch {
	case v.Spare < 0:
		return Vacancy{}
	case v.Spare == 0:
		v.Optional = 0
	}
	return v
}

// OpenDays returns the days on which a site may get one more visit.
func (in *Instance) OpenDays(site int, t *Tally) Days {
	if in.Period == 0 {
		return Day(0)
	}
	rules := &in.SiteRules[site]
	var open Days
	for _, quota := range rules.Quotas {
		vacancy := quota.Vacancy(t)
		open |= vacancy.Owed | vacancy.Optional
	}
	return open & rules.Days &^ t.Visited.Around(rules.DaysApart, in.Period)
}
