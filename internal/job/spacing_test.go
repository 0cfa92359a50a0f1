package job_test

import (
	"math"
	"slices"
	"testing"

	"rounds/internal/job"
	"rounds/solver"
)

func TestEvenApartDividesTheSpanOfHoursAndShifts(t *testing.T) {
	lunchBreak := solver.NewHours(daily(7, 12), daily(14, 15))
	for _, c := range []struct {
		name        string
		shifts      []solver.Window
		depot, site solver.Hours
		hours       float64
	}{
		{name: "a shift", shifts: []solver.Window{daily(8, 16)}, hours: 8},
		{name: "two shifts", shifts: []solver.Window{daily(6, 10), daily(14, 18)}, hours: 12},
		{name: "hours within a shift", shifts: []solver.Window{daily(8, 16)}, site: lunchBreak, hours: 7},
		{name: "hours alone", shifts: []solver.Window{{}}, site: lunchBreak, hours: 8},
		{name: "the depot's hours", shifts: []solver.Window{{}}, depot: solver.NewHours(daily(9, 13)), hours: 4},
		{name: "a night", shifts: []solver.Window{daily(22, 30)}, site: solver.NewHours(daily(0, 7)), hours: 6},
		{name: "no bounds", shifts: []solver.Window{{}}, hours: 24},
		{name: "no end", shifts: []solver.Window{{Opens: 600, Closes: math.Inf(1)}}, site: lunchBreak, hours: 24},
		{name: "no overlap", shifts: []solver.Window{daily(16, 18)}, site: lunchBreak, hours: 0},
	} {
		network, setup := triangle("min")
		setup.Settings.Apart = job.Evenly()
		setup.Sites[yard].Hours = c.depot
		setup.Sites[mill] = job.Site{Visits: 3, Hours: c.site}
		for _, shift := range c.shifts {
			setup.Fleet = append(setup.Fleet, solver.Vehicle{Shift: shift})
		}
		if got, want := setup.Problem(network).Places[mill].Apart, c.hours*60/4; got != want {
			t.Errorf("%s: three visits are %v minutes apart, want %v", c.name, got, want)
		}
	}
}

// Seven visits in five days put two on some, so an eight-hour shift falls in three parts. On a
// pattern of two days, one of them gets four.
func TestEvenApartCountsTheVisitsOfOneDay(t *testing.T) {
	network, setup := triangle("min")
	setup.Settings = job.Settings{Shift: daily(8, 16), Apart: job.Evenly(), Days: mondayToFriday}
	setup.Sites[mill].Visits = 7
	setup.Sites[dock] = job.Site{Visits: 7, Patterns: solver.NewDayPatterns(solver.NewDaySet(1, 4))}
	if places := setup.Problem(network).Places; places[mill].Apart != 160 || places[dock].Apart != 96 {
		t.Errorf("got %v and %v", places[mill].Apart, places[dock].Apart)
	}
}

func TestACellOverridesTheSpacingOfTheSettings(t *testing.T) {
	network, setup := triangle("min")
	setup.Settings = job.Settings{Apart: job.AtLeast(90), Days: mondayToFriday, DaysApart: job.AtLeast(2)}
	setup.Sites[mill] = job.Site{Visits: 2, Apart: job.AtLeast(0), DaysApart: job.AtLeast(0)}
	setup.Sites[dock] = job.Site{Visits: 2}
	places := setup.Problem(network).Places
	if p := places[mill]; p.Apart != 0 || p.DaysApart != 0 {
		t.Errorf("Mill has %v and %v", p.Apart, p.DaysApart)
	}
	if p := places[dock]; p.Apart != 90 || p.DaysApart != 2 {
		t.Errorf("Dock has %v and %v", p.Apart, p.DaysApart)
	}
}

func TestApartMakesAClockApplyEvenToSingleVisits(t *testing.T) {
	network, setup := triangle("min")
	setup.Settings.Apart = job.Evenly()
	if !setup.Problem(network).HasClock() {
		t.Error("there is no clock")
	}
}

// Two visits a week could be three days apart. Ann works on Monday and Tuesday, Bob on Wednesday
// and Thursday, and only Bob has a key.
func TestEvenDaysApartGoesByTheVehiclesThatCanServeASite(t *testing.T) {
	network, setup := triangle("min")
	setup.Settings.Days = mondayToFriday
	setup.Fleet = []solver.Vehicle{
		{Name: "Ann", Days: solver.NewDaySet(1, 2)},
		{Name: "Bob", Days: solver.NewDaySet(3, 4), Skills: solver.NewSkills("key")},
	}
	setup.Sites[mill].Visits = 2
	setup.Sites[dock] = job.Site{Visits: 2, Needs: solver.NewSkills("Key")}
	if places := setup.Problem(network).Places; places[mill].DaysApart != 3 || places[dock].DaysApart != 1 {
		t.Errorf("got %v and %v", places[mill].DaysApart, places[dock].DaysApart)
	}
	setup.Settings.Sharing = solver.Exclusive
	if got := setup.Problem(network).Places[mill].DaysApart; got != 1 {
		t.Errorf("one driver for both visits gives %v", got)
	}
}

// narrowestGap returns the least gap between some days, also from one period to the next.
func narrowestGap(set solver.DaySet, period int) int {
	days := slices.Collect(set.All())
	gap := days[0] + period - days[len(days)-1]
	for i := 1; i < len(days); i++ {
		gap = min(gap, days[i]-days[i-1])
	}
	return gap
}

func TestEvenDaysApartIsTheWidestThatSomeDaysAttain(t *testing.T) {
	const longest = 10
	network, setup := triangle("min")
	for period := 1; period <= longest; period++ {
		setup.Settings.Days = job.Workdays{Count: period}
		for open := solver.DaySet(1); open < 1<<period; open++ {
			var widest [longest + 2]int // by the number of visits; 0 where there are too few days
			for chosen := open; chosen != 0; chosen = (chosen - 1) & open {
				widest[chosen.Len()] = max(widest[chosen.Len()], narrowestGap(chosen, period))
			}
			for visits := 2; visits <= open.Len()+1; visits++ {
				setup.Sites[mill] = job.Site{Visits: int64(visits), Days: open}
				if got := setup.Problem(network).Places[mill].DaysApart; got != widest[visits] {
					t.Fatalf("%d visits on %b of %d days: got %d, want %d", visits, open, period, got, widest[visits])
				}
			}
		}
	}
}
