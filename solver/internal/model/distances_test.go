package model

import (
	"math"
	"slices"
	"testing"
)

// Node 2 is the nearest at first. From it, node 0 is nearer than its own start says, and leads on to node 1.
func TestDistancesAreShortenedFromSeveralStarts(t *testing.T) {
	none := math.Inf(1)
	costs := [][]float64{
		{0, 1, 9, none},
		{9, 0, 9, none},
		{2, 9, 0, none},
		{1, 1, 1, 0},
	}
	distance := []float64{5, none, 1, none}
	ShortenDistances(distance, func(u, v int) float64 { return costs[u][v] })
	if want := []float64{3, 4, 1, none}; !slices.Equal(distance, want) {
		t.Errorf("got %v, want %v", distance, want)
	}
}
