package graph

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"testing"
)

// cheapestMatching tries every partner for the first node of every set.
func cheapestMatching(g Complete) float64 {
	best := make([]float64, 1<<len(g.Places))
	for set := 1; set < len(best); set++ {
		best[set] = math.Inf(1)
		u := bits.TrailingZeros(uint(set))
		for v := u + 1; v < len(g.Places); v++ {
			if set>>v&1 == 1 {
				best[set] = min(best[set], g.Cost(u, v)+best[set&^(1<<u|1<<v)])
			}
		}
	}
	return best[len(best)-1]
}

func perfectMatchingCost(t *testing.T, g Complete) float64 {
	t.Helper()
	matching := must(PerfectMatching(t.Context(), g))
	if n := len(g.Places); 2*len(matching) != n || len(OddNodes(n, matching)) != n {
		t.Errorf("%v is no perfect matching of %d nodes", matching, n)
	}
	return weight(g, matching)
}

func TestPerfectMatchingAgainstBruteForce(t *testing.T) {
	forEachShape(t, 150, func(t *testing.T, rng *rand.Rand, s shape) {
		g := randomGraph(rng, s, 0, 1+rng.IntN(16), 2*rng.IntN(8))
		checkCost(t, perfectMatchingCost(t, g), cheapestMatching(g))
	})
}

// Graphs too large for brute force nest and expand blossoms. There, duals that are feasible on all
// pairs and add up to the matching's cost prove it optimal.
func TestPerfectMatchingMeetsItsDualBound(t *testing.T) {
	forEachShape(t, 15, func(t *testing.T, rng *rand.Rand, s shape) {
		n := 40 + 2*rng.IntN(50)
		g := randomGraph(rng, s, 0, n/(1+rng.IntN(4)), n)
		p := pricer{g: g, scale: 1 << 40, known: map[arc]bool{}}
		for u := range n {
			for v := range u {
				p.add(u, v)
			}
		}
		bound := dualBound(t, must(matchSparse(t.Context(), n, p.links)))
		checkCost(t, perfectMatchingCost(t, g), float64(bound)/costUnit/p.scale)
	})
}

func dualBound(t *testing.T, m *matcher) int64 {
	t.Helper()
	around := make([]map[int]bool, m.n)
	duals := map[int]int64{}
	for v := range m.n {
		around[v] = map[int]bool{v: true}
		duals[v] = m.dual(v)
		for b := m.blossoms[v].parent; b != none; b = m.blossoms[b].parent {
			around[v][b] = true
			duals[b] = m.dual(b)
			duals[v] -= m.dual(b)
		}
	}

	for _, l := range m.links {
		slack := l.cost
		for _, a := range []arc{{l.u, l.v}, {l.v, l.u}} {
			for b := range around[a.from] {
				if !around[a.to][b] {
					slack -= duals[b]
				}
			}
		}
		if slack < 0 {
			t.Errorf("link %v has slack %d", l, slack)
		}
	}

	bound := int64(0)
	for b, dual := range duals {
		bound += dual
		if b >= m.n && dual < 0 {
			t.Errorf("blossom %d has dual %d", b, dual)
		}
	}
	return bound
}

func TestPerfectMatchingAtAnyScale(t *testing.T) {
	for _, scale := range []float64{1e-300, 1e-9, 1e19} {
		g := randomGraph(rand.New(rand.NewPCG(1, 1)), shapes[0], 0, 12, 12)
		want := cheapestMatching(g)
		for i := range g.Costs {
			g.Costs[i] *= scale
		}
		checkCost(t, perfectMatchingCost(t, g)/scale, want)
	}
}

func TestPerfectMatchingStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	g := randomGraph(rand.New(rand.NewPCG(1, 1)), shapes[0], 0, 12, 12)
	if _, err := PerfectMatching(ctx, g); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkPerfectMatching(b *testing.B) {
	for _, s := range shapes {
		for _, sites := range []int{3000, 1000, 30} {
			b.Run(fmt.Sprintf("%s/3000 nodes at %d places", s.name, sites), func(b *testing.B) {
				g := randomGraph(rand.New(rand.NewPCG(1, 1)), s, 0, sites, 3000)
				for b.Loop() {
					must(PerfectMatching(b.Context(), g))
				}
			})
		}
	}
}
