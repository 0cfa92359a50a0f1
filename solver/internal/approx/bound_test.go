package approx

import (
	"math/rand/v2"
	"testing"

	"rounds/solver/internal/model"
)

func TestForestBoundHoldsForAnyCosts(t *testing.T) {
	forEachTiny(t, 5000, func(rng *rand.Rand, in *model.Instance) {
		if in.Depots > 0 {
			if bound := ForestBound(t.Context(), in); bound != 0 {
				t.Errorf("bound %v with depots", bound)
			}
			return
		}
		// The bound is at least LP (11), against which Algorithm 4 has its factor.
		bound := ForestBound(t.Context(), in)
		if in.SingleVisits() && in.TotalCost(checkedPlan(t, in, nil)) > 2*bound*(1+1e-9) {
			t.Errorf("bound %v is below half of the plan", bound)
		}
		for range 2 {
			if _, least := optimum(t, in); !(ForestBound(t.Context(), in) <= least) {
				t.Errorf("bound %v is above the optimum %v", ForestBound(t.Context(), in), least)
			}
			spoil(rng, in)
		}
	})
}
