package approx

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"rounds/solver/internal/model"
)

// bulkyCase returns an instance with huge counts, and the average flows of two plans for it.
func bulkyCase(rng *rand.Rand) (*model.Instance, []model.Flow) {
	depots := rng.IntN(2)
	sites := 1 + rng.IntN(10)
	n := depots + sites
	visits := slices.Repeat([]int64{1}, sites)
	var plans [2]model.Plan
	for range rng.IntN(12) {
		circuit := rng.Perm(sites)[:1+rng.IntN(sites)]
		times := 1 + rng.Int64N(10<<rng.IntN(34))
		for i, site := range circuit {
			visits[site] += times
			circuit[i] += depots
		}
		reversed := slices.Clone(circuit)
		slices.Reverse(reversed)
		plans[0].Bulk = append(plans[0].Bulk, model.Circuit{Sites: circuit, Times: times})
		plans[1].Bulk = append(plans[1].Bulk, model.Circuit{Sites: reversed, Times: times})
	}
	for i := range plans {
		plans[i].Routes = [][]int{slices.DeleteFunc(rng.Perm(n), func(v int) bool { return v < depots })}
	}

	in := instance(planar(rng, n), depots, 1, visits)
	if rng.IntN(2) == 0 {
		in.Costs[n-1]++
	}
	return in, flowsOf(in.Prepare(), plans[:]...)
}

func TestReduceSplitsTheFlowsExactly(t *testing.T) {
	for seed := range uint64(2000) {
		in, flows := bulkyCase(rand.New(rand.NewPCG(seed, 1)))
		r := Reduce(in, flows)
		taken := map[[2]int]int64{}
		for _, f := range flowsOf(in, model.Plan{Bulk: r.Bulk}) {
			taken[[2]int{f.From, f.To}] = f.Whole
		}

		degree := make([]float64, in.N)
		for i, f := range r.Flows {
			was := flows[i]
			if f.Whole+taken[[2]int{f.From, f.To}] != was.Whole || f.Fraction != was.Fraction ||
				f.Whole < min(was.Whole, keptFlow) {
				t.Fatalf("seed %d: %v became %v, with bulk %v", seed, was, f, r.Bulk)
			}
			if in.Symmetric && float64(f.Whole)+f.Fraction > 4 {
				t.Fatalf("seed %d: %v is left", seed, f)
			}
			degree[f.From] += float64(f.Whole) + f.Fraction
			degree[f.To] += float64(f.Whole) + f.Fraction
		}

		for v := in.Depots; v < in.N; v++ {
			if r.Visits[v] < 1 || r.Visits[v] > int64(4*len(flows)) || degree[v] != 2*float64(r.Visits[v]) {
				t.Fatalf("seed %d: site %d keeps %d visits and degree %v", seed, v, r.Visits[v], degree[v])
			}
		}
		checkedPlan(t, in, flows)
	}
}

func TestReduceWithoutFlowsAvoidsForbiddenRepeats(t *testing.T) {
	inf := math.Inf(1)
	in := instance([]float64{inf, 1, 2, 1, inf, 1, 2, 1, 0}, 0, 1, []int64{1e12, 1e9, 1e12})
	if r := Reduce(in, nil); slices.Max(r.Visits) > 2*keptFlow || math.IsInf(in.BulkCost(r.Bulk), 1) {
		t.Errorf("got %+v", r)
	}
}
