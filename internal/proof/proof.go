// Package proof carries what the solver proved about a plan from one run of the program to the next.
//
// A bound holds only for the problem that it was proven for, so a [Snapshot] pairs it with a
// fingerprint of that problem, and gives it back only to a problem with the same fingerprint.
// Everything goes by names, not positions, so that sorting a sheet changes nothing.
// The JSON names are part of the saved format.
package proof

import (
	"cmp"
	"math"
	"slices"

	"rounds/internal/job"
	"rounds/solver"
)

// A Snapshot is the fingerprint of a scenario's problem, with what was proven about its plan.
type Snapshot struct {
	fingerprint
	// Outcome is nil if there was no plan.
	Outcome *Outcome `json:"outcome,omitempty"`
	// Colours are those of job.Setup. They bear on no proof, but no sheet has a place for them.
	Colours map[string]int `json:"colours,omitempty"`

	// knownRenames stands for Renames.Places, unless it is empty.
	knownRenames map[int]string
}

// Take returns the snapshot of a scenario, which need not have a plan.
func Take(network *job.Network, scenario job.Scenario) *Snapshot {
	problem := scenario.Setup.Problem(network)
	s := &Snapshot{fingerprint: fingerprintOf(network, scenario.Setup, problem), Colours: scenario.Setup.Colours}
	if scenario.Result != nil {
		s.Outcome = outcomeOf(problem, scenario.Result)
		s.Outcome.ByHand = scenario.ByHand
	}
	return s
}

// Restore compares a scenario with its snapshot, and gives its result as much of the proof as still
// holds. The result, if there is one, must come straight from solver.Review. With breaches it gets none.
func (s *Snapshot) Restore(network *job.Network, scenario job.Scenario) Changes {
	renames := s.Renames(network, scenario.Setup)
	changes := Changes{Names: renames.changes(network, scenario.Setup)}
	network, scenario.Setup = renames.Undo(network, scenario.Setup)
	now := Take(network, scenario)
	changes.Problem = s.changesTo(network, now.fingerprint)
	if s.Outcome == nil || now.Outcome == nil {
		return changes
	}
	changes.Plan = s.Outcome.changesTo(now.Outcome, network.Unit)
	changes.StopsMoved = !s.Outcome.sameStops(now.Outcome)

	if len(changes.Problem) > 0 {
		return changes
	}
	if !renames.any() { // or else the saved words would use the old names
		s.Outcome.restoreReasons(network, scenario.Result)
	}
	if !s.Outcome.bounds(now.Outcome) {
		return changes
	}
	s.Outcome.restoreBound(scenario.Result)
	if len(changes.Plan) == 0 && !renames.any() {
		s.Outcome.restoreRemarks(network, scenario.Result)
	}
	return changes
}

// restoreReasons says again why visits were left out, where they still are.
func (o *Outcome) restoreReasons(network *job.Network, r *solver.Result) {
	for i, missed := range r.Missed {
		r.Missed[i].Reason = cmp.Or(o.Reasons[network.Places[missed.Place].Name], missed.Reason)
	}
}

// bounds reports whether the bound holds for another plan of the problem. It says nothing of one
// that misses more or breaks rules, and a plan that beats what was proven shows that to be false.
func (o *Outcome) bounds(other *Outcome) bool {
	if o.Breaches+other.Breaches > 0 {
		return false
	}
	missesMore := !atMost(other.MissedWeight, o.MissedWeight)
	missesLess := !atMost(o.MissedWeight, other.MissedWeight)
	if missesMore || missesLess && o.Optimal {
		return false
	}
	return atMost(min(o.LowerBound, o.Objective), other.Objective)
}

// restoreBound suits any plan that the outcome bounds. Only one that is no worse is as near to the optimum.
func (o *Outcome) restoreBound(r *solver.Result) {
	r.LowerBound = min(o.LowerBound, r.Objective)
	r.WeakBound = o.WeakBound
	r.Variant = o.Variant
	if atMost(r.Objective, o.Objective) && atMost(r.TotalCost, o.Total) {
		r.Optimal = o.Optimal
		r.Guarantee = o.Guarantee
	} else {
		r.Optimal = false
	}
}

// restoreRemarks gives back what is true of the saved plan alone.
func (o *Outcome) restoreRemarks(network *job.Network, r *solver.Result) {
	r.Stop = o.Stop
	for _, a := range o.Advice {
		r.Advice = append(r.Advice, solver.Advice(a))
	}
	if o.ExtraVisit == nil {
		return
	}
	r.ExtraVisit = slices.Repeat([]float64{math.NaN()}, len(network.Places))
	for v, place := range network.Places {
		if estimate, ok := o.ExtraVisit[place.Name]; ok {
			r.ExtraVisit[v] = estimate
		}
	}
}

// nearlyEqual allows for a spreadsheet program that keeps only 15 digits, and for sums of such numbers.
func nearlyEqual(a, b float64) bool { return math.Abs(a-b) <= 1e-13*max(math.Abs(a), math.Abs(b)) }

func atMost(a, b float64) bool { return a <= b || nearlyEqual(a, b) }
