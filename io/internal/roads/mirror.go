package roads

import "math"

// Agree reports whether every pair that has a road both ways costs the same both ways, up to the
// rounding of the program that wrote it. NaN marks a cost that is not given.
func Agree(costs [][]float64) bool {
	const rounding = 1e-6
	agree := true
	eachPair(len(costs), func(u, v int) {
		there, back := costs[u][v], costs[v][u]
		if isRoad(there) && isRoad(back) && math.Abs(there-back) > rounding*min(there, back) {
			agree = false
		}
	})
	return agree
}

// OneWay counts the pairs that are given one way only. NaN marks a cost that is not given.
func OneWay(costs [][]float64) int {
	count := 0
	eachPair(len(costs), func(u, v int) {
		if math.IsNaN(costs[u][v]) != math.IsNaN(costs[v][u]) {
			count++
		}
	})
	return count
}

// Mirror gives each cost that is NaN the value of the way back.
func Mirror(costs [][]float64) {
	eachPair(len(costs), func(u, v int) {
		if math.IsNaN(costs[u][v]) {
			costs[u][v] = costs[v][u]
		} else if math.IsNaN(costs[v][u]) {
			costs[v][u] = costs[u][v]
		}
	})
}

// Transpose swaps each cost with that of the way back.
func Transpose(costs [][]float64) {
	eachPair(len(costs), func(u, v int) { costs[u][v], costs[v][u] = costs[v][u], costs[u][v] })
}

// EvenOut makes the costs the same both ways if no pair differs by more than the rounding of the
// program that worked them out, and reports whether that changed any.
func EvenOut(costs [][]float64) bool {
	const rounding = 1e-11
	uneven, oneWay := false, false
	eachPair(len(costs), func(u, v int) {
		if there, back := costs[u][v], costs[v][u]; there != back {
			uneven = true
			oneWay = oneWay || math.Abs(there-back) > rounding*min(there, back)
		}
	})
	if !uneven || oneWay {
		return false
	}
	eachPair(len(costs), func(u, v int) { costs[v][u] = costs[u][v] })
	return true
}

// Settle turns each NaN into no road, and whatever is not a cost on the diagonal into 0.
func Settle(costs [][]float64) {
	for u, row := range costs {
		for v, cost := range row {
			if math.IsNaN(cost) {
				row[v] = math.Inf(1)
			}
		}
		if !isRoad(row[u]) {
			row[u] = 0
		}
	}
}

// NewMatrix returns an n by n matrix in which no cost is given: all are NaN.
func NewMatrix(n int) [][]float64 {
	cells := make([]float64, n*n)
	for i := range cells {
		cells[i] = math.NaN()
	}

	costs := make([][]float64, n)
	for u := range costs {
		costs[u] = cells[u*n : (u+1)*n : (u+1)*n]
	}
	return costs
}
