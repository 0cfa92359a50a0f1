package proof

import (
	"slices"
	"testing"

	"rounds/internal/job"
	"rounds/solver"
)

var dayShift = solver.Window{Opens: 480, Closes: 1020, Daily: true}

// problemChanges returns what a snapshot without a plan says of an edit.
func problemChanges(network *job.Network, setup job.Setup, edit func(*job.Network, *job.Setup)) []string {
	snapshot := Take(network, job.Scenario{Setup: setup})
	edit(network, &setup)
	return texts(snapshot.Restore(network, job.Scenario{Setup: setup}).Problem)
}

func TestTimeBearsOnAProofOnlyUnderAClock(t *testing.T) {
	for want, edit := range map[string]func(*job.Network, *job.Setup){
		"Speed was 40, and is now 50.": func(_ *job.Network, s *job.Setup) { s.Settings.Speed = 50 },
		"The time that a visit takes at Mill was none, and is now 1 h 30 min.": func(_ *job.Network, s *job.Setup) {
			s.Sites[1].Duration = 90
		},
		"The driving times now come from another table, or are in another unit.": func(n *job.Network, _ *job.Setup) {
			n.Unit = "mi"
		},
	} {
		for shift, want := range map[solver.Window][]string{dayShift: {want}, {}: nil} {
			network, setup := oneWayRing()
			network.Unit = "km"
			setup.Settings.Shift = shift
			if got := problemChanges(network, setup, edit); !slices.Equal(got, want) {
				t.Errorf("got %q, want %q", got, want)
			}
		}
	}
}

func TestEveryDrivingTimeIsInTheFingerprint(t *testing.T) {
	for to := range 3 { // the diagonal too
		network, setup := oneWayRing()
		network.Times = [][]float64{{0, 5, 5}, {5, 0, 5}, {5, 5, 0}}
		setup.Settings.Shift = dayShift
		got := problemChanges(network, setup, func(n *job.Network, _ *job.Setup) { n.Times[1][to]++ })
		if !slices.Equal(got, []string{"Driving times from Mill were changed."}) {
			t.Errorf("to %d: got %q", to, got)
		}
	}
}

func TestChangesToTheRulesAreSaidInTheirOwnWords(t *testing.T) {
	network, setup := oneWayRing()
	network.LoadNames[0] = "Volume"
	got := problemChanges(network, setup, func(_ *job.Network, s *job.Setup) {
		s.Settings = job.Settings{Days: job.OnWeekdays(solver.NewDaySet(1, 2, 3)), Weeks: 2, End: solver.Anywhere}
		s.Sites[1].OtherLoads[0] = 4
		s.Sites[2].Hours = solver.NewHours(dayShift)
		s.Sites[2].Priority = 1
	})
	want := []string{
		"Days was none, and is now Mon-Wed.",
		"Weeks was 1, and is now 2.",
		"Vehicle 1 ended at its depot, and now ends anywhere.",
		"The load (Volume) at Mill was 0, and is now 4.",
		"The time for visits at Dock was none, and is now 08:00-17:00.",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestOtherWordsForTheSameHoursAreNoChange(t *testing.T) {
	network, setup := oneWayRing()
	setup.Sites[1].Hours = solver.NewHours(dayShift)
	snapshot := Take(network, job.Scenario{Setup: setup})
	snapshot.Places[1].values["hours"] = "8am to 5pm"
	if changes := snapshot.Restore(network, job.Scenario{Setup: setup}); len(changes.Problem) > 0 {
		t.Errorf("got %v", changes)
	}
}

// Going to one site and back costs 3, as much as the whole tour. Dock weighs more than Mill.
func TestABoundHoldsOnlyForPlansThatMissAsMuch(t *testing.T) {
	network, setup := oneWayRing()
	setup.Settings.Missed = solver.AllowMissed
	setup.Sites[2].Priority = 5
	withoutMill, withoutDock := []int{0, 2}, []int{0, 1}
	snapshot := stored(t, network, setup, withoutMill)
	for _, c := range []struct {
		name   string
		stops  []int
		proven bool
	}{
		{"the same plan", withoutMill, true},
		{"one that misses more", withoutDock, false},
		{"one that misses less than was proven possible", clockwise, false},
	} {
		now := evaluated(t, network, setup, c.stops)
		snapshot.Restore(network, now)
		if r := now.Result; r.Optimal != c.proven || r.LowerBound > 0 != c.proven {
			t.Errorf("%s: got %+v", c.name, r)
		}
	}
}
