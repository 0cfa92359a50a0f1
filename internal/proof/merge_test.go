package proof

import (
	"testing"

	"rounds/solver"
)

func TestMergeTakesTheHigherBound(t *testing.T) {
	// The plan costs 100, and 90 is proven. Only a bound that reaches 100 makes it optimal.
	saved := &solver.Result{Objective: 100, LowerBound: 90}
	for found, want := range map[float64]float64{80: 90, 95: 95, 100: 100} {
		merged := Merge(&solver.Problem{}, saved, &solver.Result{Objective: 110, LowerBound: found})
		if merged.LowerBound != want || merged.Optimal != (want == 100) || merged.Objective != 100 {
			t.Errorf("with a bound of %v: %+v", found, merged)
		}
	}
	if saved.LowerBound != 90 {
		t.Error("the saved result was changed")
	}
}

func TestMergeMindsWhatThePlansMiss(t *testing.T) {
	problem := &solver.Problem{Places: []solver.Place{{Priority: 1}, {Priority: 5}}}
	missing := func(place int) []solver.MissedVisits { return []solver.MissedVisits{{Place: place, Visits: 1}} }
	saved := &solver.Result{Objective: 100, Missed: missing(1)}
	for _, c := range []struct {
		name    string
		other   solver.Result
		bound   float64
		optimal bool
	}{
		{"one that misses less", solver.Result{LowerBound: 120, Optimal: true, Missed: missing(0)}, 0, false},
		{"no proof that none misses less", solver.Result{LowerBound: 100, Missed: missing(1)}, 100, false},
		{"a whole proof", solver.Result{LowerBound: 100, Optimal: true, Missed: missing(1)}, 100, true},
	} {
		if got := Merge(problem, saved, &c.other); got.LowerBound != c.bound || got.Optimal != c.optimal {
			t.Errorf("%s: got %+v", c.name, got)
		}
	}
}

func TestMergeLearnsWhyTheSameVisitsAreMissed(t *testing.T) {
	problem := &solver.Problem{Places: make([]solver.Place, 2)}
	saved := &solver.Result{Missed: []solver.MissedVisits{{Place: 0, Visits: 1}, {Place: 1, Visits: 2}}}
	other := &solver.Result{Missed: []solver.MissedVisits{
		{Place: 0, Visits: 1, Reason: "It is closed."}, {Place: 1, Visits: 1, Reason: "The van is full."},
	}}
	got := Merge(problem, saved, other).Missed
	if got[0] != other.Missed[0] || got[1] != saved.Missed[1] || saved.Missed[0].Reason != "" {
		t.Errorf("got %v from %v", got, saved.Missed)
	}
}

func TestMergeProvesNothingOfOrByAPlanThatBreaksRules(t *testing.T) {
	broken := &solver.Result{Objective: 80, Breaches: make([]solver.Breach, 1), ExtraVisit: []float64{1}}
	valid := &solver.Result{Objective: 100, LowerBound: 90}
	if got := Merge(&solver.Problem{}, broken, valid); got.LowerBound != 0 || got.Optimal || len(got.Breaches) != 1 {
		t.Errorf("the broken plan became %+v", got)
	}
	if got := Merge(&solver.Problem{}, valid, broken); got.Objective != 100 || got.ExtraVisit != nil {
		t.Errorf("the valid plan became %+v", got)
	}
}
