package graph

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// tourMix averages a few closed walks through the copies that differ by short reversals, as the
// solutions of a subtour relaxation do, and scales the result into the spanning tree polytope.
func tourMix(rng *rand.Rand, places, mostCopies int) treeFit {
	var f treeFit
	var walk []int
	for p := range places {
		f.copies = append(f.copies, 1+rng.IntN(mostCopies))
		walk = append(walk, slices.Repeat([]int{p}, f.copies[p])...)
	}

	n := len(walk)
	tours := 2 + rng.IntN(3)
	index := map[arc]int{}
	for range tours {
		for range 1 + n/12 {
			from := rng.IntN(n)
			slices.Reverse(walk[from:min(n, from+2+rng.IntN(30))])
		}
		for i, u := range walk {
			v := walk[(i+1)%n]
			key := arc{min(u, v), max(u, v)}
			if _, ok := index[key]; !ok {
				index[key] = len(f.targets)
				f.targets = append(f.targets, Edge{U: key.from, V: key.to})
			}
			f.targets[index[key]].Weight += float64(n-1) / float64(n*tours)
		}
	}
	return f
}

func TestSampledTreesHaveTheTargetMarginals(t *testing.T) {
	const samples = 4000
	for seed := range uint64(12) {
		rng := rand.New(rand.NewPCG(seed, 1))
		f := tourMix(rng, 3+rng.IntN(14), 1+int(seed%3))
		var placeOf []int
		for p, copies := range f.copies {
			placeOf = append(placeOf, slices.Repeat([]int{p}, copies)...)
		}

		sampler := must(MaxEntropyTrees(t.Context(), f.copies, f.targets))
		mean := map[arc]float64{}
		for range samples {
			tree := sampler.Sample(rng)
			if !spans(len(placeOf), tree) {
				t.Fatalf("seed %d: %v is no spanning tree", seed, tree)
			}
			for _, e := range tree {
				mean[arc{placeOf[min(e.U, e.V)], placeOf[max(e.U, e.V)]}] += 1.0 / samples
			}
		}

		for _, e := range f.targets {
			// The variance of a count of tree edges is at most its mean.
			tolerance := 2*marginalExcess*e.Weight + 4*math.Sqrt(e.Weight/samples)
			if got := mean[arc{e.U, e.V}]; math.Abs(got-e.Weight) > tolerance {
				t.Errorf("seed %d: trees have %v of %v", seed, got, e)
			}
		}
	}
}

func TestTreesAreAsLikelyAsTheirWeights(t *testing.T) {
	const n, samples = 5, 100_000
	rng := rand.New(rand.NewPCG(1, 1))
	edges := []Edge{{0, 1, 1}, {0, 2, 3}, {1, 2, 0.5}, {1, 3, 2}, {2, 4, 1}, {3, 4, 9}, {0, 4, 0.2}}
	key := func(tree []Edge) (set int) {
		for _, e := range tree {
			set |= 1 << (n*min(e.U, e.V) + max(e.U, e.V))
		}
		return set
	}

	sampler := must(newTreeSampler(t.Context(), n, edges))
	seen := map[int]float64{}
	for range samples {
		seen[key(sampler.Sample(rng))] += 1.0 / samples
	}

	products := map[int]float64{}
	total := 0.0
	forEachTree(n, edges, func(tree []Edge) {
		product := 1.0
		for _, e := range tree {
			product *= e.Weight
		}
		products[key(tree)] = product
		total += product
	})

	for tree, product := range products {
		if want := product / total; math.Abs(seen[tree]-want) > 4*math.Sqrt(want/samples) {
			t.Errorf("tree %b has frequency %v, want %v", tree, seen[tree], want)
		}
	}
}

func TestFitReachesItsTolerance(t *testing.T) {
	for seed := range uint64(30) {
		rng := rand.New(rand.NewPCG(seed, 1))
		f := tourMix(rng, 3+rng.IntN(100), 1+int(seed%3))
		marginals, _ := f.marginals(must(f.fit(t.Context())))
		for i, e := range f.targets {
			if got := marginals[i] * f.pairs(e); got > (1+marginalExcess)*e.Weight {
				t.Fatalf("seed %d: fitted %v for %v", seed, got, e)
			}
		}
	}
}

func TestMaxEntropyTreesNeedConnectedTargets(t *testing.T) {
	_, err := MaxEntropyTrees(t.Context(), []int{1, 1, 2}, []Edge{{0, 1, 1}, {2, 2, 1}})
	if !errors.Is(err, ErrDisconnected) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkMaxEntropyTrees(b *testing.B) {
	for _, copies := range []int{1, 5} {
		b.Run(fmt.Sprintf("500 places with up to %d copies", copies), func(b *testing.B) {
			rng := rand.New(rand.NewPCG(1, 1))
			f := tourMix(rng, 500, copies)
			for b.Loop() {
				must(MaxEntropyTrees(b.Context(), f.copies, f.targets)).Sample(rng)
			}
		})
	}
}
