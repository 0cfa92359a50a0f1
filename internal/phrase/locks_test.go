package phrase_test

import (
	"strings"
	"testing"

	"rounds/internal/phrase"
	"rounds/solver"
)

func TestWhatIsProvenUnderLocksSaysSo(t *testing.T) {
	missed := []solver.MissedVisits{{Visits: 1}}
	for _, r := range []solver.Result{
		{LowerBound: 100, Optimal: true},
		{LowerBound: 99},
		{LowerBound: 50, WeakBound: true},
		{LowerBound: 100, Optimal: true, Missed: missed},
		{LowerBound: 100, Missed: missed},
		{LowerBound: 99, Missed: missed},
		{LowerBound: 50, WeakBound: true, Missed: missed},
	} {
		r.Objective = 100
		r.UnderLocks = true
		if got := phrase.Quality(&r, "km"); !strings.Contains(got, "with these locks") {
			t.Errorf("got %q", got)
		}
	}
}

// At no cost a plan has no gap, and still is not to be praised.
func TestAPlanThatBreaksRulesClaimsNothing(t *testing.T) {
	r := &solver.Result{Breaches: make([]solver.Breach, 2), Optimal: true, Variant: "SD-MV-mTSP+", Guarantee: 1.5}
	got := phrase.Headline(r, solver.Total, "km") + "|" + phrase.BriefQuality(r) + "|" + phrase.SmallPrint(r)
	want := "Total 0 km · 2 rules broken, so not measured against the best possible|not measured: 2 rules broken|"
	if got != want {
		t.Errorf("got %q", got)
	}
}
