package recovery

import (
	"math"
	"os"
	"path/filepath"
	"testing"

	"rounds/internal/job"
	"rounds/solver"
)

// firstReleaseWork is what testdata/release-1 holds, without the plan. The first release wrote those files.
func firstReleaseWork() Work {
	network := &job.Network{
		Places: []job.Place{
			{Name: "Yard", X: 0, Y: 1, Details: []string{"Yard Lane"}},
			{Name: "Mill", X: 2, Y: 1, Details: []string{"Mill Lane"}},
			{Name: "Dock", X: 5, Y: 1, Details: []string{"Dock Lane"}},
			{Name: "Farm", X: math.NaN(), Y: math.NaN(), Details: []string{"Farm Lane"}},
		},
		Costs:         [][]float64{{1, 2, 5, 9}, {2, 1, 3, 7}, {5, 3, 1, 4}, {9, 7, 4, 1}},
		Unit:          "km",
		Coordinates:   job.Planar,
		DetailHeaders: []string{"Address"},
	}
	current := job.Setup{
		Sites: []job.Site{
			{Depot: true},
			{Visits: 2, RepeatCost: new(0.0), Load: 1.5},
			{Visits: 1, Service: 3},
			{Visits: 1, RepeatCost: new(4.0)},
		},
		Fleet:     []solver.Vehicle{{Name: "Red", Limits: solver.Limits{Visits: 9, Cost: 99, Load: 8}}},
		CostEdits: map[solver.Leg]float64{{From: 1, To: 3}: solver.NoRoad()},
		Settings:  job.Settings{Seconds: 5, Seed: 7},
	}
	winter := job.Setup{
		Sites: []job.Site{{Depot: true}, {Visits: 1}, {Visits: 1}, {Visits: 3, Off: true}},
		Settings: job.Settings{
			Vehicles: 2, Use: solver.UseAny, Sharing: solver.Spread, BackToBack: solver.ForbidRepeats,
			Objective: solver.Longest, RepeatCost: new(0.0), Limits: solver.Limits{Visits: 4, Cost: 50, Load: 6},
			Method: solver.Paper,
		},
	}
	book := &job.Book{
		Network:   network,
		Current:   job.Scenario{Setup: current},
		Scenarios: []job.Scenario{{Name: "Winter", Setup: winter}},
		Baseline:  "Winter",
	}
	return Work{Book: book, Title: "week", Inputs: []string{"week.csv"}, Path: "week.xlsx"}
}

func TestWorkLeftByTheFirstReleaseComesBack(t *testing.T) {
	root := t.TempDir()
	must(t, os.CopyFS(filepath.Join(root, "work-1"), os.DirFS("testdata/release-1")))
	if orphan := orphans(t, root, 1)[0]; orphan.Title != "week" || orphan.Edited.IsZero() {
		t.Errorf("it is offered as %+v", orphan)
	}
	got, j := restore(t, root)

	// The places lie on a line, so the round is 9 there and 9 back, with a service of 3.
	result := got.Book.Current.Result
	if result == nil || result.TotalCost != 21 || !result.Optimal || result.ExtraVisit == nil {
		t.Fatalf("got the result %+v", result)
	}
	want := firstReleaseWork()
	want.Book.Current.Result = result
	want.Written = got.Written
	expectSameWork(t, got, want)

	// The next edit is written in today's format, and is what a second crash leaves.
	got.Title = "next week"
	j.Record(got.Work)
	j.Wait()
	crash(t, j)
	again, j := restore(t, root)
	expectSameWork(t, again, got.Work)

	j.Clear()
	j.Wait()
	orphans(t, root, 0)
}

func TestAFirstReleasePlanIsCheckedAndSoIsItsBound(t *testing.T) {
	state, err := readGobState("testdata/release-1")
	must(t, err)
	stored := state.Scenarios[0].Scenario.Result
	book := firstReleaseWork().Book

	book.Current.Setup.Sites[2].Service = 0
	if result := stored.checked(book.Network, book.Current.Setup); result.Optimal || result.LowerBound > 0 {
		t.Errorf("a plan that beats its bound is %+v", result)
	}
	book.Current.Setup.Sites[2].Visits = 2
	if result := stored.checked(book.Network, book.Current.Setup); result != nil {
		t.Errorf("a plan that misses a visit is %+v", result)
	}
}
