package job_test

import (
	"slices"
	"testing"
	"time"

	"rounds/internal/job"
	"rounds/solver"
)

func TestWeekdaysRecurInEveryWeekOfTheCalendar(t *testing.T) {
	settings := job.Settings{Days: job.OnWeekdays(solver.NewDaySet(2, 12)), Weeks: 2}
	want := solver.Calendar{Period: 14, Workdays: solver.NewDaySet(2, 5, 9, 12), Weekly: true}
	if got := settings.Calendar(); got != want {
		t.Errorf("got %+v", got)
	}
}

// The 4th of January 2027 is a Monday.
func TestADayGoesByItsNameOrItsDate(t *testing.T) {
	january := func(day int) time.Time { return time.Date(2027, time.January, day, 0, 0, 0, 0, time.UTC) }
	numbered := job.Workdays{Count: 5}
	for want, settings := range map[string]job.Settings{
		"Tue":        {Days: mondayToFriday},
		"Tue 1":      {Days: mondayToFriday, Weeks: 2},
		"Day 2":      {Days: numbered},
		"Tue 5 Jan":  {Days: mondayToFriday, StartDate: january(6)},
		"Tue 12 Jan": {Days: mondayToFriday, StartDate: january(9)},
		"Thu 7 Jan":  {Days: numbered, StartDate: january(6)},
	} {
		if got := settings.DayLabel(2); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAPlanWithDaysNamesItsRoutesAndTheDaysOfEachSite(t *testing.T) {
	network, setup := triangle("min")
	setup.Settings = job.Settings{Vehicles: 2, Use: solver.UseAny, Days: mondayToFriday}
	setup.Sites[mill].Visits = 2
	problem := setup.Problem(network)
	plan := evaluate(t, problem,
		solver.Route{Day: 1, Steps: once(yard, mill, dock)},
		solver.Route{Day: 4, Steps: once(yard, mill)}).Plan

	if got := setup.Settings.RouteName(problem, plan.Routes[1]); got != "Vehicle 1, Thu" {
		t.Errorf("the route is called %q", got)
	}
	want := []solver.DaySet{0, solver.NewDaySet(1, 4), solver.NewDaySet(1)}
	if got := job.VisitDays(problem, plan); !slices.Equal(got, want) {
		t.Errorf("the days are %b", got)
	}
	if got := job.IdleVehicles(problem, plan); !slices.Equal(got, []string{"Vehicle 2"}) {
		t.Errorf("idle are %q", got)
	}
}
