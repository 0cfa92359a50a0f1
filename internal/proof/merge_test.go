package proof

import (
	"testing"

	"rounds/solver"
)

func TestMergeTakesTheHigherBound(t *testing.T) {
	// The plan costs 100, and 90 is proven. Only a bound that reaches 100 makes it optimal.
	saved := &solver.Result{Objective: 100, LowerBound: 90}
	for found, want := range map[float64]float64{80: 90, 95: 95, 100: 100} {
		merged := Merge(saved, &solver.Result{Objective: 110, LowerBound: found})
		if merged.LowerBound != want || merged.Optimal != (want == 100) || merged.Objective != 100 {
			t.Errorf("with a bound of %v: %+v", found, merged)
		}
	}
	if saved.LowerBound != 90 {
		t.Error("the saved result was changed")
	}
}
