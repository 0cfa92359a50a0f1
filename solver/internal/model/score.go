package model

import "math"

const (
	// Where costs have no grain, a gap counts as none if it is within proofTolerance of the total
	// and a negligible share of the dearest leg.
	proofTolerance, negligible = 1e-9, 1e-6
	// resolution is the relative error of a float64 sum of many costs.
	resolution = 1e-12
)

// A Score ranks plans: by Objective, and then by Total.
type Score struct {
	Objective, Total float64
}

// NoScore is worse than the score of any plan.
func NoScore() Score { return Score{math.Inf(1), math.Inf(1)} }

// Beats reports whether s is better than other by more than rounding error.
func (s Score) Beats(other Score) bool {
	if s.Objective < other.Objective*(1-resolution) {
		return true
	}
	return s.Objective <= other.Objective*(1+resolution) && s.Total < other.Total*(1-resolution)
}

// RoundUp raises a bound on the cost of routes to the next value that such a cost can have.
func (in *Instance) RoundUp(bound float64) float64 {
	if in.Granularity == 0 {
		return bound
	}
	return max(bound, math.Ceil(bound/in.Granularity*(1-resolution))*in.Granularity)
}

// ClosesGap reports whether a proven bound leaves no room, that float64 can tell, for a plan better
// than the given value.
func (in *Instance) ClosesGap(bound, value float64) bool {
	if in.Granularity > 0 {
		return in.RoundUp(bound) >= value*(1-resolution)
	}
	return bound >= min(value*(1-resolution), max(value*(1-proofTolerance), value-negligible*in.MaxLegCost))
}

// Certify returns what a bound proves about a plan of the given value: the bound to state, and
// whether the plan is optimal. None is called so where the rounding error of its sum could hide
// both half a grain and more than a negligible share of the dearest leg.
func (in *Instance) Certify(bound, value float64) (stated float64, optimal bool) {
	if in.ClosesGap(bound, value) && value*resolution <= max(in.Granularity/2, negligible*in.MaxLegCost) {
		return value, true
	}
	return min(bound, value*(1-2*resolution)), false
}

// RoutesNeeded returns the fewest vehicles whose limits admit so many visits, so much cost and so
// much load, or one more than there are.
func (in *Instance) RoutesNeeded(visits, cost, load float64) int {
	const slack = 1 - proofTolerance // limits are met up to rounding error
	for i, room := range in.fleetLimits {
		if room.MaxVisits >= visits && room.MaxCost >= cost*slack && room.MaxLoad >= load*slack {
			return i + 1
		}
	}
	return len(in.fleetLimits) + 1
}
