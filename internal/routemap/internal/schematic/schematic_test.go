package schematic

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"rounds/internal/routemap/internal/plane"
)

func scatter(n int) []plane.Point {
	random := rand.New(rand.NewPCG(3, 4))
	points := make([]plane.Point, n)
	for v := range points {
		points[v] = plane.Pt(100*random.Float64(), 60*random.Float64())
	}
	return points
}

// matrix returns the straight distances, each changed by a function.
func matrix(points []plane.Point, change func(u, v int, distance float64) float64) [][]float64 {
	costs := make([][]float64, len(points))
	for u := range costs {
		for v := range points {
			costs[u] = append(costs[u], change(u, v, points[u].Sub(points[v]).Len()))
		}
	}
	return costs
}

func straight(_, _ int, distance float64) float64 { return distance }

// distortion returns the error in all distances, relative to their sum.
func distortion(got, want []plane.Point) float64 {
	wrong, total := 0.0, 0.0
	for u := range got {
		for v := range u {
			distance := want[u].Sub(want[v]).Len()
			wrong += math.Abs(got[u].Sub(got[v]).Len() - distance)
			total += distance
		}
	}
	return wrong / total
}

func TestEmbedFindsTheMapBehindTheCosts(t *testing.T) {
	farIs := func(cost float64) func(int, int, float64) float64 {
		return func(_, _ int, distance float64) float64 {
			if distance > 20 {
				return cost
			}
			return distance
		}
	}
	dearerOneWay := func(u, v int, distance float64) float64 { return distance * float64(1+min(max(u-v, 0), 2)) }
	for _, test := range []struct {
		name   string
		points []plane.Point
		change func(u, v int, distance float64) float64
		limit  float64
	}{
		{"two places", scatter(2), straight, 1e-6},
		{"three places", scatter(3), straight, 1e-6},
		{"a line", []plane.Point{{}, {X: 1}, {X: 5}, {X: 5}, {X: 9}}, straight, 1e-6},
		{"more places than landmarks", scatter(200), straight, 1e-6},
		{"dearer one way", scatter(100), dearerOneWay, 1e-6},
		{"only short roads", scatter(200), farIs(math.Inf(1)), 0.08},
		{"a huge number for no road", scatter(200), farIs(999_999), 0.08},
	} {
		if got := distortion(Embed(matrix(test.points, test.change)), test.points); !(got <= test.limit) {
			t.Errorf("%s: distances are off by %.2g, want at most %g", test.name, got, test.limit)
		}
	}
}

func TestEmbedKeepsPlacesApartWhenCostsSayNothing(t *testing.T) {
	for _, cost := range []float64{0, 1, 1e15} {
		points := Embed(matrix(scatter(landmarkCount), func(int, int, float64) float64 { return cost }))
		for u := range points {
			for v := range u {
				if !(points[u].Sub(points[v]).Len() > 0) {
					t.Fatalf("all costs %g: places %d and %d are at %v and %v", cost, u, v, points[u], points[v])
				}
			}
		}
	}
}

func TestEmbedSeparatesIslandsAndLeavesOutPlacesWithoutRoads(t *testing.T) {
	points := Embed(matrix(scatter(41), func(u, v int, distance float64) float64 {
		if u/20 != v/20 {
			return math.Inf(1)
		}
		return distance
	}))
	apart := plane.Bounds(points[:20]...).Centre().Sub(plane.Bounds(points[20:40]...).Centre()).Len()
	if !(apart > 60) || !math.IsNaN(points[40].X) {
		t.Errorf("the islands are %.0f apart, and the place without roads is at %v", apart, points[40])
	}
}

func TestCompleteFindsAMissingPlace(t *testing.T) {
	truth := scatter(60)
	minutes := matrix(truth, func(_, _ int, distance float64) float64 { return 1.7 * distance })
	for v := range truth {
		points := slices.Clone(truth)
		points[v].X = math.NaN()
		Complete(points, minutes)
		if off := points[v].Sub(truth[v]).Len(); !(off < 2) {
			t.Errorf("place %d is %.1f from where it belongs", v, off)
		}
	}
}
