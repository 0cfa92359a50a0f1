package proof

import "rounds/solver"

// Merge returns a copy of a result with what another run on the same problem found: its estimates,
// and its bound if that is higher. The plan stays as it is.
func Merge(result, other *solver.Result) *solver.Result {
	merged := *result
	merged.ExtraVisit = other.ExtraVisit
	merged.Variant = other.Variant
	if other.LowerBound > merged.LowerBound && !merged.Optimal {
		merged.LowerBound = min(other.LowerBound, merged.Objective)
		merged.WeakBound = other.WeakBound
		merged.Optimal = other.LowerBound >= merged.Objective
	}
	return &merged
}
