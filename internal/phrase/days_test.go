package phrase

import (
	"testing"

	"rounds/solver"
)

func TestDays(t *testing.T) {
	week := solver.Calendar{Period: 7, Weekly: true}
	fortnight := solver.Calendar{Period: 14, Weekly: true}
	numbered := solver.Calendar{Period: 10}
	for _, c := range []struct {
		calendar solver.Calendar
		days     []int
		want     string
	}{
		{week, []int{1, 3, 5}, "Mon, Wed, Fri"},
		{week, nil, ""},
		{fortnight, []int{2, 5, 9, 12}, "every Tue and Fri"},
		{fortnight, []int{2, 5, 9}, "Tue 1, Fri 1, Tue 2"},
		{numbered, []int{8}, "Day 8"},
		{numbered, []int{1, 8}, "Days 1, 8"},
	} {
		if got := Days(solver.NewDaySet(c.days...), c.calendar); got != c.want {
			t.Errorf("%v: got %q, want %q", c.days, got, c.want)
		}
	}
}

func TestClockRoundsDownAndMarksTheNextDay(t *testing.T) {
	for minutes, want := range map[float64]string{
		490.9: "08:10", 1439.99: "23:59", 1440 - 1e-9: "00:00 +1", 1530: "01:30 +1", 2900: "00:20 +2",
	} {
		if got := Clock(minutes); got != want {
			t.Errorf("%v: got %q, want %q", minutes, got, want)
		}
	}
}

func TestAPlanThatMissesVisitsIsMeasuredAgainstItsLike(t *testing.T) {
	missed := []solver.MissedVisits{{Place: 1, Visits: 2}, {Place: 4, Visits: 1}}
	for want, result := range map[string]solver.Result{
		"at most 25% above the best plan that misses no more":         {LowerBound: 80},
		"no cheaper plan misses as little, but another may miss less": {LowerBound: 100},
		"Proven optimal: no plan misses less":                         {LowerBound: 100, Optimal: true},
		"a valid plan, not measured against the best possible":        {Stop: solver.Finished},
	} {
		result.TotalCost = 100
		result.Objective = 100
		result.Missed = missed
		if got := Headline(&result, solver.Total, "km"); got != "Total 100 km · 3 visits missed · "+want {
			t.Errorf("got %q, want it to end in %q", got, want)
		}
	}
}

func TestAnIdleVehicleIsNotCalledNeedlessBesideMissedVisits(t *testing.T) {
	missing := &solver.Result{Missed: []solver.MissedVisits{{Place: 1, Visits: 1}}}
	if complete, short := Idle(&solver.Result{}), Idle(missing); complete != "Not needed: " || short != "Not used: " {
		t.Errorf("got %q and %q", complete, short)
	}
}
