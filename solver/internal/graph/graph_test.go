package graph

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// A shape draws a symmetric matrix over n places.
type shape struct {
	name string
	draw func(rng *rand.Rand, n int) []float64
}

var shapes = []shape{
	{"plane", func(rng *rand.Rand, n int) []float64 { return clustered(rng, n, n, 1) }},
	{"clusters", func(rng *rand.Rand, n int) []float64 { return clustered(rng, n, 2+n/40, 0.01) }},
	{"spots", func(rng *rand.Rand, n int) []float64 { return clustered(rng, n, 2+n/40, 0) }},
	{"line", func(rng *rand.Rand, n int) []float64 {
		x := rng.Perm(3 * n)
		return matrix(n, func(u, v int) float64 { return math.Abs(float64(x[u] - x[v])) })
	}},
	{"grid", func(_ *rand.Rand, n int) []float64 {
		side := int(math.Sqrt(float64(n)))
		return matrix(n, func(u, v int) float64 {
			return max(1, math.Abs(float64(u/side-v/side))+math.Abs(float64(u%side-v%side)))
		})
	}},
	{"random", func(rng *rand.Rand, n int) []float64 {
		return matrix(n, func(int, int) float64 { return rng.Float64() })
	}},
	{"ties", func(rng *rand.Rand, n int) []float64 {
		return matrix(n, func(int, int) float64 { return float64(rng.IntN(4)) })
	}},
	{"service", func(rng *rand.Rand, n int) []float64 {
		costs := clustered(rng, n, n, 1)
		service := rng.Perm(n)
		return matrix(n, func(u, v int) float64 { return costs[u*n+v] + float64(service[u]+service[v])/float64(n) })
	}},
	{"zero", func(_ *rand.Rand, n int) []float64 { return make([]float64, n*n) }},
}

func matrix(n int, cost func(u, v int) float64) []float64 {
	costs := make([]float64, n*n)
	for u := range n {
		for v := u; v < n; v++ {
			c := cost(u, v)
			costs[u*n+v] = c
			costs[v*n+u] = c
		}
	}
	return costs
}

// clustered scatters places round centres. A repeat costs up to twice the way to the nearest place.
func clustered(rng *rand.Rand, n, centres int, radius float64) []float64 {
	x := make([]float64, n)
	y := make([]float64, n)
	for v := range n {
		x[v] = rng.Float64()
		y[v] = rng.Float64()
		if v >= centres {
			centre := rng.IntN(centres)
			x[v] = x[centre] + radius*x[v]
			y[v] = y[centre] + radius*y[v]
		}
	}

	costs := matrix(n, func(u, v int) float64 { return math.Hypot(x[u]-x[v], y[u]-y[v]) })
	for v := range n {
		costs[v*n+v] = 2
		costs[v*n+v] = slices.Min(costs[v*n:(v+1)*n]) * float64(rng.IntN(3))
	}
	return costs
}

// randomGraph has nodes at random places that are not depots, so that some are copies.
func randomGraph(rng *rand.Rand, s shape, depots, sites, nodes int) Complete {
	g := Complete{Costs: s.draw(rng, depots+sites), Stride: depots + sites}
	for v := range nodes {
		if v >= sites {
			v = rng.IntN(sites)
		}
		g.Places = append(g.Places, depots+v)
	}
	slices.Sort(g.Places)
	return g
}

// forEachShape runs a property on seeded random cases of every shape.
func forEachShape(t *testing.T, cases int, property func(t *testing.T, rng *rand.Rand, s shape)) {
	t.Helper()
	for _, s := range shapes {
		t.Run(s.name, func(t *testing.T) {
			for seed := 0; seed < cases; seed++ {
				property(t, rand.New(rand.NewPCG(uint64(seed), 1)), s)
				if t.Failed() {
					t.Fatalf("at seed %d", seed)
				}
			}
		})
	}
}

func weight(g Complete, edges []Edge) float64 {
	sum := 0.0
	for _, e := range edges {
		sum += g.Cost(e.U, e.V)
	}
	return sum
}

func checkCost(t *testing.T, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-9*max(1, want)) {
		t.Errorf("cost %v, want %v", got, want)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
