// Package roads examines and completes a matrix of costs in which +Inf means no road.
package roads

import (
	"math"
	"slices"
)

func isRoad(cost float64) bool { return cost <= math.MaxFloat64 }

// Missing counts the ordered pairs of different places that have no road.
func Missing(costs [][]float64) int {
	count := 0
	for u, row := range costs {
		for v, cost := range row {
			if !isRoad(cost) && u != v {
				count++
			}
		}
	}
	return count
}

// Groups returns the sets of places within which each can be reached from each, the largest
// first. They are the strongly connected components, by Tarjan's algorithm.
func Groups(costs [][]float64) [][]int {
	const done = math.MaxInt
	var groups [][]int
	var stack []int
	order := make([]int, len(costs)) // 0 until reached, then the position on the stack from 1, then done

	// visit returns the lowest position on the stack that can be reached from u.
	var visit func(u int) int
	visit = func(u int) int {
		stack = append(stack, u)
		order[u] = len(stack)
		low := order[u]
		for v, cost := range costs[u] {
			if isRoad(cost) && order[v] == 0 {
				low = min(low, visit(v))
			} else if isRoad(cost) {
				low = min(low, order[v])
			}
		}

		if low == order[u] {
			group := slices.Sorted(slices.Values(stack[low-1:]))
			for _, v := range group {
				order[v] = done
			}
			groups = append(groups, group)
			stack = stack[:low-1]
			return done
		}
		return low
	}
	for u := range costs {
		if order[u] == 0 {
			visit(u)
		}
	}

	slices.SortFunc(groups, func(a, b []int) int {
		if len(a) != len(b) {
			return len(b) - len(a)
		}
		return a[0] - b[0]
	})
	return groups
}

// eachPair calls visit for every u < v, in tiles, so that reading both ways stays in the cache.
func eachPair(n int, visit func(u, v int)) {
	const tile = 64
	for top := 0; top < n; top += tile {
		for left := top; left < n; left += tile {
			for u := top; u < min(top+tile, n); u++ {
				for v := max(left, u+1); v < min(left+tile, n); v++ {
					visit(u, v)
				}
			}
		}
	}
}
