package roads

import (
	"cmp"
	"slices"

	"rounds/solver"
)

// Lopsided returns the legs, worst first, that cost so much more than the way back that one of
// the two is likely a typo. What counts as much depends on the rest of the matrix, and where such
// legs are common they are taken as meant.
func Lopsided(costs [][]float64) []solver.Leg {
	limit, ok := typoThresholdOf(costs)
	if !ok {
		return nil
	}

	var legs []solver.Leg
	eachPair(len(costs), func(u, v int) {
		if costs[u][v] < costs[v][u] {
			u, v = v, u
		}
		there, back := costs[u][v], costs[v][u]
		standsOut := isRoad(there) && there > limit.ratio*back && there-back > limit.gap
		if standsOut && len(legs) <= limit.maxLegs {
			legs = append(legs, solver.Leg{From: u, To: v})
		}
	})
	if len(legs) > limit.maxLegs {
		return nil
	}

	share := func(leg solver.Leg) float64 { return costs[leg.To][leg.From] / costs[leg.From][leg.To] }
	slices.SortStableFunc(legs, func(a, b solver.Leg) int { return cmp.Compare(share(a), share(b)) })
	return legs
}

// A typoThreshold says by how much a leg must exceed the way back to look like a typo.
type typoThreshold struct {
	ratio, gap float64
	maxLegs    int // more such legs than this are no typos
}

// typoThresholdOf is strict where most pairs cost the same both ways, and lenient elsewhere.
// It returns false if all pairs do.
func typoThresholdOf(costs [][]float64) (typoThreshold, bool) {
	const sameRatio = 1.001
	var pairs, equalPairs int
	var sum float64
	eachPair(len(costs), func(u, v int) {
		if there, back := costs[u][v], costs[v][u]; isRoad(there) && isRoad(back) {
			pairs++
			sum += there
			if there <= sameRatio*back && back <= sameRatio*there {
				equalPairs++
			}
		}
	})
	if equalPairs == pairs {
		return typoThreshold{}, false
	}

	halfMean := sum / float64(pairs) / 2
	if 3*equalPairs >= 2*pairs {
		return typoThreshold{ratio: 1.1, gap: halfMean / 50, maxLegs: max(5, len(costs)/2)}, true
	}
	return typoThreshold{ratio: 4, gap: halfMean, maxLegs: min(pairs/10, max(5, len(costs)/10))}, true
}

// Extremes describes the two ends of the range of costs off the diagonal.
type Extremes struct {
	// Roads counts the legs that have a road, and Zeros those of them that cost nothing.
	Roads, Zeros int
	FirstZero    solver.Leg
	// Dearest is a leg with the highest cost, and RunnerUp the next lower cost that occurs.
	Dearest  solver.Leg
	RunnerUp float64
}

// FindExtremes returns the extremes of a matrix.
func FindExtremes(costs [][]float64) Extremes {
	var e Extremes
	highest := 0.0
	for u, row := range costs {
		for v, cost := range row {
			if u == v || !isRoad(cost) {
				continue
			}
			e.Roads++
			switch {
			case cost == 0:
				e.Zeros++
				if e.Zeros == 1 {
					e.FirstZero = solver.Leg{From: u, To: v}
				}
			case cost > highest:
				e.Dearest = solver.Leg{From: u, To: v}
				e.RunnerUp = highest
				highest = cost
			case cost > e.RunnerUp && cost < highest:
				e.RunnerUp = cost
			}
		}
	}
	return e
}
