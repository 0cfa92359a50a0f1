package roads

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func randomCosts(random *rand.Rand, twoWay bool) [][]float64 {
	costs := NewMatrix(1 + random.IntN(9))
	density := random.Float64()
	for u, row := range costs {
		for v := range row {
			if random.Float64() < density && (!twoWay || u < v) {
				row[v] = float64(random.IntN(100)) / 10
			}
		}
	}
	if twoWay {
		Mirror(costs)
	}
	Settle(costs)
	return costs
}

// floydWarshall is the reference for the shortest ways.
func floydWarshall(costs [][]float64) [][]float64 {
	ways := make([][]float64, len(costs))
	for u := range ways {
		ways[u] = slices.Clone(costs[u])
	}
	for via := range ways {
		for u := range ways {
			for v := range ways {
				ways[u][v] = min(ways[u][v], ways[u][via]+ways[via][v])
			}
		}
	}
	return ways
}

func TestFillAgainstFloydWarshall(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for trial := range 1000 {
		twoWay := trial%2 == 0
		costs := randomCosts(random, twoWay)
		ways := floydWarshall(costs)
		missing := Missing(costs)
		filled, count, err := Fill(costs, func(float64) error { return nil })
		if err != nil || Missing(costs) != missing || count != missing-Missing(filled) {
			t.Fatalf("%v: %d filled, %v", costs, count, err)
		}
		for u, row := range filled {
			for v, got := range row {
				want := costs[u][v]
				if !isRoad(want) {
					want = ways[u][v]
				}
				if got != want && !(math.Abs(got-want) < 1e-9) || twoWay && got != filled[v][u] {
					t.Fatalf("%v: %d to %d is %v, not %v", costs, u, v, got, want)
				}
			}
		}
	}
}

func TestGroupsAgainstFloydWarshall(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 1000 {
		costs := randomCosts(random, false)
		ways := floydWarshall(costs)
		groups := Groups(costs)
		if len(slices.Concat(groups...)) != len(costs) || len(groups[0]) < len(groups[len(groups)-1]) {
			t.Fatalf("%v has the groups %v", costs, groups)
		}
		for _, group := range groups {
			for v := range costs {
				if u := group[0]; slices.Contains(group, v) != (isRoad(ways[u][v]) && isRoad(ways[v][u])) {
					t.Fatalf("%v has the groups %v", costs, groups)
				}
			}
		}
	}
}

func TestEachPairCrossesTiles(t *testing.T) {
	const n = 150
	seen := map[[2]int]bool{}
	eachPair(n, func(u, v int) {
		if u >= v || seen[[2]int{u, v}] {
			t.Fatalf("got %d and %d", u, v)
		}
		seen[[2]int{u, v}] = true
	})
	if len(seen) != n*(n-1)/2 {
		t.Errorf("got %d pairs", len(seen))
	}
}
