package recreate

import (
	"math"
	"math/rand/v2"
	"testing"

	"rounds/solver/internal/model"
	"rounds/solver/internal/modeltest"
)

// worthOfCuts ranks by routes and then cost. It is +Inf if the cuts break a limit or stop short.
func worthOfCuts(in *model.Instance, sequence, cuts []int) float64 {
	worth, start := 0.0, 0
	for _, stop := range cuts {
		cost := in.RouteCost(nearestDepot(in, sequence[start]), sequence[start:stop])
		if cost > in.Vehicles[0].Limits.Cost || float64(stop-start) > in.Vehicles[0].Limits.Visits {
			return math.Inf(1)
		}
		worth, start = worth+1e6+cost, stop
	}
	if start < len(sequence) || len(cuts) > len(in.Vehicles) {
		return math.Inf(1)
	}
	return worth
}

func TestCheapestCutsAgainstEveryWayOfCutting(t *testing.T) {
	const sites = 8
	feasible := 0
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 1))
		in := modeltest.Random(random, sites, 1)
		if in.Depots == 0 {
			continue
		}
		in.Vehicles[0].Limits.Visits, in.Vehicles[0].Limits.Cost = float64(2+random.IntN(5)), 2000+2000*random.Float64()
		in.Prepare()
		sequence, want := random.Perm(sites), math.Inf(1)
		for i := range sequence {
			sequence[i] += in.Depots
		}
		for set := range 1 << sites {
			var cuts []int
			for i := range sites {
				if set>>i&1 == 1 {
					cuts = append(cuts, i+1)
				}
			}
			want = min(want, worthOfCuts(in, sequence, cuts))
		}
		if got := worthOfCuts(in, sequence, cheapestCuts(in, sequence)); got != want {
			t.Errorf("seed %d: got %v, want %v", seed, got, want)
		} else if !math.IsInf(got, 1) {
			feasible++
		}
	}
	if feasible < 40 {
		t.Errorf("only %d sequences could be cut", feasible)
	}
}
