package model

import (
	"math"
	"slices"
)

// ShortenDistances lowers each node's distance to that of the shortest way through the others. It is Dijkstra's
// algorithm on a dense matrix, from all nodes with a finite distance at once. No cost may be negative.
func ShortenDistances(distance []float64, cost func(u, v int) float64) {
	open := make([]int, len(distance))
	nearest := 0
	for v := range open {
		open[v] = v
		if distance[v] < distance[nearest] {
			nearest = v
		}
	}

	for len(open) > 0 {
		u := open[nearest]
		open = slices.Delete(open, nearest, nearest+1)
		nearest = 0
		for i, v := range open {
			distance[v] = min(distance[v], distance[u]+cost(u, v))
			if distance[v] < distance[open[nearest]] {
				nearest = i
			}
		}
	}
}

// FiniteOrZero counts a leg without a road, whose length is +Inf, as nothing.
func FiniteOrZero(length float64) float64 {
	if length > math.MaxFloat64 {
		return 0
	}
	return length
}
