package approx

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"rounds/solver/internal/model"
)

func greatestSaving(in *model.Instance) (most float64) {
	for i, direct := range in.Costs {
		for via := range in.N {
			if saving := direct - in.Cost(i/in.N, via) - in.Cost(via, i%in.N); saving > most && !math.IsInf(direct, 1) {
				most = saving
			}
		}
	}
	return most
}

func TestTrianglesAgainstAllTriples(t *testing.T) {
	for seed := range uint64(500) {
		rng := rand.New(rand.NewPCG(seed, 1))
		depots := rng.IntN(3)
		sites := 1 + rng.IntN(1+int(seed%40))
		n := depots + sites
		costs := planar(rng, n)
		for range rng.IntN(3) {
			u := rng.IntN(n)
			v := rng.IntN(n)
			cost := float64(rng.IntN(3000))
			costs[u*n+v] = cost
			costs[v*n+u] = cost
		}

		in := instance(costs, depots, max(depots, 1), slices.Repeat([]int64{2}, sites))
		want := greatestSaving(in)
		worst, found := WorstTriangle(t.Context(), in)
		near, foundNear := NearTriangle(t.Context(), in)
		if found != (want > 0) || worst.saving() != want ||
			n <= nearDetours && (near.saving() != want || foundNear != found) {
			t.Fatalf("seed %d: worst %+v, near %+v; want a saving of %v", seed, worst, near, want)
		}

		for _, got := range []Triangle{worst, near} {
			actual := Triangle{
				From:   got.From,
				Via:    got.Via,
				To:     got.To,
				Direct: in.Cost(got.From, got.To),
				Detour: in.Cost(got.From, got.Via) + in.Cost(got.Via, got.To),
			}
			if got != (Triangle{}) && got != actual {
				t.Fatalf("seed %d: got %+v, but the costs are %+v", seed, got, actual)
			}
		}
	}
}

func TestRoundingErrorBreaksNoTriangle(t *testing.T) {
	// As floats, 0.1 + 0.7 is less than 0.8.
	in := instance([]float64{0, 0.1, 0.8, 0.1, 0, 0.7, 0.8, 0.7, 0}, 0, 1, []int64{1, 1, 1})
	for _, find := range []func(context.Context, *model.Instance) (Triangle, bool){WorstTriangle, NearTriangle} {
		if triangle, found := find(t.Context(), in); found {
			t.Errorf("got %+v", triangle)
		}
	}
}

func BenchmarkWorstTriangle(b *testing.B) {
	in := ofVariant(0, 1000)
	for b.Loop() {
		WorstTriangle(b.Context(), in)
	}
}

func BenchmarkNearTriangle(b *testing.B) {
	in := ofVariant(0, 5000)
	for b.Loop() {
		NearTriangle(b.Context(), in)
	}
}
