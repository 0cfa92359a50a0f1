package timeline

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"rounds/internal/plantest"
	"rounds/solver"
)

func sceneOf(p plantest.Planned, day int) *Scene {
	return NewScene(Content{
		Network: p.Network, Problem: p.Problem, Plan: p.Plan, Day: day, DayName: p.Problem.Calendar.DayName,
	})
}

func TestEveryMomentOfTheNightIsExplained(t *testing.T) {
	const heron, kestrel, merlin = 0, 1, 2
	scene := sceneOf(plantest.Night(), 0)
	for _, c := range []struct {
		row      int
		minute   float64
		activity Activity
		want     string
	}{
		{heron, 1325, Driving, "Driving to Mill | 22:00–22:10 (10 min) | From Yard"},
		{heron, 1340, Visiting, "Mill | 22:10–22:30 (20 min) | Heron · stop 1 | Visit 1 of 2"},
		{heron, 1380, Waiting, "Waiting at Farm | 22:40–23:30 (50 min) | It opens at 23:30"},
		{heron, 1409.5, Visiting, "Farm | 23:30–23:50 (20 min) | Heron · stop 2"}, // within the slack
		{heron, 1435, Driving, "Driving to Yard | 23:50–00:00 (10 min) | From Farm"},
		{heron, 1500, Free, "Heron | Shift 22:00–06:00 (8 h) | Out 22:00–00:00 (2 h) | Drives 30 min, waits 50 min"},
		{kestrel, 1520, Visiting,
			"Mill | 01:10–01:30 (20 min) | Kestrel · stop 2 | Visit 2 of 2, 3 h after the one before"},
		{kestrel, 1535, Free, "Kestrel | Shift 22:00–06:00 (8 h) | Out 00:30–01:30 (1 h) | Drives 20 min"},
		{merlin, 1300, OffShift, "Merlin | Shift 22:00–06:00 (8 h) | Stays at home"},
	} {
		hit := scene.At(c.row, c.minute, 1)
		title, details := scene.Describe(hit)
		if got := title + " | " + strings.Join(details, " | "); hit.Activity != c.activity || got != c.want {
			t.Errorf("row %d at %v: got activity %d, %q, want %d, %q",
				c.row, c.minute, hit.Activity, got, c.activity, c.want)
		}
	}
}

func TestTheAxisTakesInShiftsButNotEmptyDays(t *testing.T) {
	night := plantest.Night()
	if scene := sceneOf(night, 0); scene.From != 1320 || scene.To != 1800 {
		t.Errorf("with shifts it runs from %v to %v", scene.From, scene.To)
	}
	for v := range night.Problem.Vehicles {
		night.Problem.Vehicles[v].Shift = solver.Window{}
	}
	if scene := sceneOf(night, 0); scene.From != 1320 || scene.To != 1530 {
		t.Errorf("without shifts it runs from %v to %v", scene.From, scene.To)
	}
}

func TestTicksAreRoundAndRunPastMidnight(t *testing.T) {
	for _, c := range []struct {
		from, to, apart float64
		want            string
	}{
		{1310, 1570, 45, "22:00 23:00 00:00+1 01:00 02:00"},
		{1500, 1531, 12, "01:00+1 01:15 01:30"},
		{-30, 100, 60, "00:00 01:00"},
		{0, 6000, 2000, "00:00 00:00+2 00:00+4"},
	} {
		var labels []string
		for _, tick := range Ticks(c.from, c.to, c.apart) {
			labels = append(labels, tick.Label+tick.DaysLater)
		}
		if got := strings.Join(labels, " "); got != c.want {
			t.Errorf("from %v to %v: got %q, want %q", c.from, c.to, got, c.want)
		}
	}
}

func TestAWeekHasARowForEachVehicleAndWorkingDay(t *testing.T) {
	for day, want := range map[int][]string{
		0: {
			"Heron on Mon 4", "Kestrel on Mon 0", "Heron on Tue 0", "Kestrel on Tue 3", "Heron on Wed 0",
			"Heron on Thu 3", "Kestrel on Thu 3", "Heron on Fri 0", "Kestrel on Fri 0",
		},
		3: {"Heron on Wed 0"},
		4: {"Heron on Thu 3", "Kestrel on Thu 3"},
	} {
		scene := sceneOf(plantest.Weeks(1), day)
		var got []string
		for r, row := range scene.Rows {
			got = append(got, fmt.Sprint(scene.routeName(r), " ", len(row.Stops)))
		}
		if !slices.Equal(got, want) {
			t.Errorf("day %d: the rows and their stops are %q, want %q", day, got, want)
		}
	}

	scene := sceneOf(plantest.Weeks(1), 0)
	visits := scene.Visits(plantest.Mill)
	if _, sameDay := scene.Gap(visits[0], visits[1]); sameDay {
		t.Error("there is a gap between visits on Monday and on Thursday")
	}
}
