package model

import "testing"

func days(list ...int) (set Days) {
	for _, day := range list {
		set |= Day(day)
	}
	return set
}

func TestDaysAroundWrapIntoTheNextPeriod(t *testing.T) {
	for _, c := range []struct {
		set         Days
		gap, period int
		want        Days
	}{
		{days(1), 1, 7, 0},
		{days(1), 3, 7, days(2, 3, 6, 7)},
		{days(2, 5), 2, 7, days(1, 3, 4, 6)},
		{days(56), 2, 56, days(1, 55)},
		{days(2), 9, 3, days(1, 3)},
	} {
		if got := c.set.Around(c.gap, c.period); got != c.want {
			t.Errorf("%b within %d of %d days: got %b, want %b", c.set, c.gap, c.period, got, c.want)
		}
	}
}

func TestAQuotaFillsEvenly(t *testing.T) {
	quota := NewQuota(days(1, 2, 3), 4)
	var tally Tally
	for _, step := range []struct {
		day  int
		want Vacancy
	}{
		{1, Vacancy{Owed: days(2, 3), Optional: days(1), Spare: 1}},
		{2, Vacancy{Owed: days(3), Optional: days(1, 2), Spare: 1}},
		{2, Vacancy{Owed: days(3)}},
		{1, Vacancy{}}, // a second day with two visits does not fit
	} {
		tally.Add(step.day, 1)
		if got := quota.Vacancy(&tally); got != step.want {
			t.Errorf("after %v: got %+v, want %+v", tally.Count[:4], got, step.want)
		}
	}
}
