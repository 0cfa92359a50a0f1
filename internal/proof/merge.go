package proof

import (
	"slices"

	"rounds/internal/job"
	"rounds/solver"
)

// Merge returns a copy of a result with what another run on the same problem found: its estimates,
// its reasons for visits that both miss, and its bound if that is higher and holds for the result.
// The plan stays as it is. If either plan breaks rules, nothing that is known of one says anything of the other.
func Merge(problem *solver.Problem, result, other *solver.Result) *solver.Result {
	merged := *result
	if len(result.Breaches)+len(other.Breaches) > 0 {
		return &merged
	}
	merged.ExtraVisit = other.ExtraVisit
	merged.Variant = other.Variant
	merged.Missed = withReasonsOf(other.Missed, result.Missed)

	// A bound holds for the plans that miss no more than the one that it came with.
	missed, otherMissed := job.MissedWeight(problem, result), job.MissedWeight(problem, other)
	if other.LowerBound > merged.LowerBound && !merged.Optimal && atMost(missed, otherMissed) {
		noneMissesLess := missed == 0 || other.Optimal
		merged.LowerBound = min(other.LowerBound, merged.Objective)
		merged.WeakBound = other.WeakBound
		merged.UnderLocks = merged.UnderLocks || other.UnderLocks
		merged.Optimal = other.LowerBound >= merged.Objective && noneMissesLess
	}
	return &merged
}

func withReasonsOf(others, missed []solver.MissedVisits) []solver.MissedVisits {
	missed = slices.Clone(missed)
	for i, own := range missed {
		isSame := func(other solver.MissedVisits) bool { return other.Place == own.Place && other.Visits == own.Visits }
		if same := slices.IndexFunc(others, isSame); same >= 0 {
			missed[i] = others[same]
		}
	}
	return missed
}
