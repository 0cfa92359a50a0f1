package job_test

import (
	"math"
	"reflect"
	"strings"
	"testing"

	"rounds/internal/job"
	"rounds/solver"
)

func TestServiceIsCostAndTimeAsTheUnitAllows(t *testing.T) {
	for _, c := range []struct {
		unit          string
		site          job.Site
		cost, minutes float64
	}{
		{"min", job.Site{Service: 15}, 15, 15},
		{"h", job.Site{Service: 0.25}, 0.25, 15},
		{"h", job.Site{Duration: 15}, 0.25, 15},
		{"", job.Site{Duration: 15}, 15, 15},
		{"km", job.Site{Duration: 15}, 0, 15},
		{"km", job.Site{Service: 2}, 2, 0},
		{"€", job.Site{Service: 2, Duration: 15}, 2, 15},
	} {
		network, setup := triangle(c.unit)
		setup.Sites[mill] = c.site
		if got := setup.Problem(network).Places[mill]; got.Service != c.cost || got.Duration != c.minutes {
			t.Errorf("%+v in %q costs %v and takes %v", c.site, c.unit, got.Service, got.Duration)
		}
	}
}

func TestTheDearestServiceIsStillAccepted(t *testing.T) {
	network, setup := triangle("")
	setup.Sites[mill].Service = solver.MaxCost
	result := evaluate(t, setup.Problem(network), solver.Route{Steps: once(yard, mill, dock)})
	if result.TotalCost != solver.MaxCost+60 {
		t.Errorf("got %v", result.TotalCost)
	}
}

// The leg from Yard to Mill costs 10, and is 7 in any second table.
func TestDrivingTimesComeFromTheBestSource(t *testing.T) {
	second := [][]float64{{0, 7, 7}, {7, 0, 7}, {7, 7, 0}}
	for _, c := range []struct {
		unit             string
		times, distances [][]float64
		speed, minutes   float64
	}{
		{unit: "km", times: second, speed: 90, minutes: 7},
		{unit: "s", distances: second, speed: 90, minutes: 10.0 / 60},
		{unit: "", minutes: 10},
		{unit: "km", minutes: 15},
		{unit: "m", speed: 6, minutes: 0.1},
		{unit: "mi", speed: 60, minutes: 16.09344},
		{unit: "€", distances: second, speed: 30, minutes: 14},
	} {
		network, setup := triangle(c.unit)
		network.Times = c.times
		network.Distances = c.distances
		network.DistanceUnit = "km"
		setup.Settings.Speed = c.speed
		if got := setup.Problem(network).LegTime(solver.Leg{From: yard, To: mill}); math.Abs(got-c.minutes) > 1e-12 {
			t.Errorf("%+v: the leg takes %v", c, got)
		}
	}
}

func TestVehiclesTakeWhatTheyLackFromTheSettings(t *testing.T) {
	network, setup := triangle("min")
	setup.Settings = job.Settings{Shift: daily(8, 17), MaxDuration: 480, End: solver.EndAt(dock)}
	setup.Fleet = []solver.Vehicle{{Name: "Ann"}, {Name: "Bob", Shift: daily(6, 9), End: solver.EndAt(yard)}}
	want := []solver.Vehicle{
		{Name: "Ann", Shift: daily(8, 17), MaxDuration: 480, End: solver.EndAt(dock)},
		{Name: "Bob", Shift: daily(6, 9), MaxDuration: 480, End: solver.BackAtStart},
	}
	problem := setup.Problem(network)
	if !reflect.DeepEqual(problem.Vehicles, want) {
		t.Errorf("got %+v", problem.Vehicles)
	}
	if problem.Places[dock].Visits != 0 {
		t.Error("the end takes visits")
	}
}

func TestWithoutADepotTheRulesAreLeftOutAndNamed(t *testing.T) {
	network, plain := triangle("min")
	plain.Sites[yard].Depot = false
	setup := plain.Clone()
	setup.Sites[mill].Hours = solver.NewHours(daily(8, 9))
	setup.Sites[mill].Needs = solver.NewSkills("key")
	setup.Settings = job.Settings{End: solver.EndAt(dock), Days: mondayToFriday, Missed: solver.AllowMissed}
	if got := setup.Problem(network); !reflect.DeepEqual(got, plain.Problem(network)) {
		t.Errorf("got %+v", got)
	}

	const rules = "opening hours, where routes end, days, skills and missed visits"
	notes := setup.Notes(network)
	if len(notes) != 1 || notes[0].Kind != job.NeedsDepot || !strings.Contains(notes[0].Message, rules) {
		t.Errorf("got %v", notes)
	}
	if notes := plain.Notes(network); notes != nil {
		t.Errorf("work without such rules gets %v", notes)
	}
}

func TestNotesSayWhatIsAssumedOrNotApplied(t *testing.T) {
	shift := daily(8, 17)
	for _, c := range []struct {
		unit     string
		settings job.Settings
		site     job.Site
		says     string
	}{
		{unit: "km"},
		{unit: "km", settings: job.Settings{Shift: shift}, says: "distances at 40 km/h"},
		{unit: "km", settings: job.Settings{Shift: shift, Speed: 40}},
		{unit: "€", settings: job.Settings{Shift: shift}, says: "Add a table of times"},
		{site: job.Site{Days: 1}, says: "visit days are not applied, because the plan has no days"},
		{site: job.Site{Days: 1}, settings: job.Settings{Days: mondayToFriday}},
		{settings: job.Settings{Days: job.Workdays{Count: 5}, Weeks: 2}, says: "the days are numbered"},
		{site: job.Site{Visits: 2, Apart: job.Evenly()}, says: "over 24 hours"},
		{site: job.Site{Visits: 2, Apart: job.Evenly()}, settings: job.Settings{Shift: shift}},
		{site: job.Site{Visits: 2, Apart: job.Evenly()}, settings: job.Settings{Days: mondayToFriday}},
	} {
		network, setup := triangle(c.unit)
		setup.Settings = c.settings
		setup.Sites[mill] = c.site
		var got string
		for _, note := range setup.Notes(network) {
			got += note.Message
		}
		if !strings.Contains(got, c.says) || c.says == "" && got != "" {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}
