package model

import "math"

const (
	// Where costs have no granularity, a gap counts as none if it is within proofTolerance of the total
	// and a negligible share of the dearest leg.
	proofTolerance = 1e-9
	negligible     = 1e-6
	// resolution is the relative error of a float64 sum of many costs.
	resolution = 1e-12
)

// A Score ranks plans: by the weight of the Missed visits, then by Objective, and then by Total.
type Score struct {
	Missed, Objective, Total float64
}

// NoScore is worse than the score of any plan.
func NoScore() Score { return Score{Missed: math.Inf(1), Objective: math.Inf(1), Total: math.Inf(1)} }

// Beats reports whether s is better than other by more than rounding error.
func (s Score) Beats(other Score) bool {
	if s.Missed < other.Missed*(1-resolution) {
		return true
	}
	if s.Missed > other.Missed*(1+resolution) {
		return false
	}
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

// ClosesGap reports whether a proven bound rules out, as far as float64 can tell, any plan better than
// the given value.
func (in *Instance) ClosesGap(bound, value float64) bool {
	withinRounding := value * (1 - resolution)
	if in.Granularity > 0 {
		return in.RoundUp(bound) >= withinRounding
	}
	withinTolerance := max(value*(1-proofTolerance), value-negligible*in.MaxLegCost)
	return bound >= min(withinRounding, withinTolerance)
}

// Certify returns the bound to state for a plan of the given value, and whether the plan is optimal. A
// value so large that its rounding error exceeds both half the granularity and a negligible share of
// the dearest leg is never called optimal.
func (in *Instance) Certify(bound, value float64) (stated float64, optimal bool) {
	if in.ClosesGap(bound, value) && value*resolution <= max(in.Granularity/2, negligible*in.MaxLegCost) {
		return value, true
	}
	return min(bound, value*(1-2*resolution)), false
}

// RoutesNeeded returns a lower bound on the number of routes that hold so many visits, so much cost
// and so much load. It is one more than the fleet has if the whole fleet is too small.
func (in *Instance) RoutesNeeded(visits, cost, load float64) int {
	const slack = 1 - proofTolerance // limits are met up to rounding error
	for i, room := range in.fleetLimits {
		if room.Visits >= visits && room.Cost >= cost*slack && room.Load >= load*slack {
			return i + 1
		}
	}
	return len(in.fleetLimits) + 1
}
