package edit

import (
	"strings"
	"testing"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/solver"
)

var (
	early = solver.Window{Opens: 6 * 60, Closes: 14 * 60, Daily: true}
	late  = solver.Window{Opens: 14 * 60, Closes: 22 * 60, Daily: true}
)

func TestEditsOfCellsAreDescribedByTheirNewValues(t *testing.T) {
	network, from := town()
	network.LoadNames[0] = "Pallets"
	from.Fleet = []solver.Vehicle{{Name: "Ann"}, {Name: "Bob", Shift: late}}
	for want, change := range map[string]func(*job.Setup){
		"Mill: hours 06:00-14:00": func(s *job.Setup) { s.Sites[1].Hours = solver.NewHours(early) },
		"Mill: load (Pallets) 2":  func(s *job.Setup) { s.Sites[1].OtherLoads[0] = 2 },
		"Bob: shift cleared":      func(s *job.Setup) { s.Fleet[1].Shift = solver.Window{} },
		"Ann renamed Anna":        func(s *job.Setup) { s.Fleet[0].Name = "Anna" },
		"Shift 14:00-22:00":       func(s *job.Setup) { s.Settings.Shift = late },
		"Priority changed for 4 sites": func(s *job.Setup) {
			for i := range s.Sites {
				s.Sites[i].Priority = 2
			}
		},
	} {
		to := from.Clone()
		change(&to)
		if got := Describe(network, from, to); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAGrowingFleetKeepsItsMixOfShifts(t *testing.T) {
	_, s := town()
	crane := solver.NewSkills("crane")
	s.Fleet = []solver.Vehicle{{Name: "Ann", Shift: early}, {Name: "Bob", Shift: late, Skills: crane}}
	if err := SetVehicles(&s, 5); err != nil {
		t.Fatal(err)
	}
	for i, vehicle := range s.Fleet {
		if model := s.Fleet[i%2]; vehicle.Shift != model.Shift || vehicle.Skills != model.Skills {
			t.Errorf("%+v does not take after %s", vehicle, model.Name)
		}
	}
}

func TestSitesFollowARenamedVehicle(t *testing.T) {
	_, s := town()
	s.Fleet = []solver.Vehicle{{Name: "Ann"}}
	s.Sites[1].Needs = solver.NewSkills("crane", "ann")
	if err := SetVehicle(&s, 0, solver.Vehicle{Name: "Anna"}); err != nil {
		t.Fatal(err)
	}
	if s.Sites[1].Needs != solver.NewSkills("crane", "Anna") {
		t.Errorf("the needs are %q", s.Sites[1].Needs.Names())
	}
}

func TestVehiclesThatAreMadeAlikeKeepTheShiftTheyShared(t *testing.T) {
	_, s := town()
	s.Fleet = []solver.Vehicle{{Name: "Ann", Shift: late, MaxDuration: 60}, {Name: "Bob", Shift: late}}
	EvenOut(&s)
	if first := s.Vehicles()[0]; first.Shift != late || first.MaxDuration != 0 {
		t.Errorf("got %+v", first)
	}
}

func TestOtherWeeksKeepTheVisitsPerWeek(t *testing.T) {
	s := job.Setup{Sites: []job.Site{{Visits: 0}, {Visits: 1}, {Visits: 8}}, Settings: job.Settings{Weeks: 4}}
	rounded := SetWeeks(&s, 2)
	got := [...]int64{s.Sites[0].Visits, s.Sites[1].Visits, s.Sites[2].Visits}
	if got != [...]int64{0, 1, 4} || rounded != 1 || s.Settings.Weeks != 2 {
		t.Errorf("got %v in %d weeks, with %d rounded", got, s.Settings.Weeks, rounded)
	}
}

func TestADayOfEightIsNotTakenForEightMinutes(t *testing.T) {
	network, _ := town()
	var settings job.Settings
	if err := Enter(network, field.MaxDuration, &settings, "8"); err == nil || !strings.Contains(err.Error(), "8 h") {
		t.Errorf("got %v and %v min", err, settings.MaxDuration)
	}
	if err := Enter(network, field.Apart, &settings, "90"); err != nil || settings.Apart != job.AtLeast(90) {
		t.Errorf("got %v and %+v", err, settings.Apart)
	}
	var site job.Site
	if err := Enter(network, field.SiteDuration, &site, "8"); err != nil || site.Duration != 8 {
		t.Errorf("got %v and a visit of %v min", err, site.Duration)
	}
}
