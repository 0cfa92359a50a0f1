// Package proof carries what the solver proved about a plan from one run of the program to the next.
//
// A bound holds only for the problem that it was proven for, so a [Snapshot] pairs it with a
// fingerprint of that problem, and gives it back only to a problem with the same fingerprint.
// Everything goes by names, not positions, so that sorting a sheet changes nothing.
// The JSON names are part of the saved format.
package proof

import (
	"fmt"
	"hash/fnv"
	"maps"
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
}

// An Outcome is a solver.Result without its plan.
type Outcome struct {
	Total      float64               `json:"total"`
	Objective  float64               `json:"objective"`
	LowerBound float64               `json:"lower_bound"`
	Optimal    bool                  `json:"optimal"`
	WeakBound  bool                  `json:"weak_bound"`
	Variant    string                `json:"variant"`
	Guarantee  float64               `json:"guarantee"`
	Stop       solver.Stop           `json:"stop"`
	Routes     map[string]routePrint `json:"routes"`
	ExtraVisit map[string]float64    `json:"extra_visit"`
	Advice     []advice              `json:"advice"`
}

type routePrint struct {
	Cost float64 `json:"cost"`
	// Stops is a hash of the steps.
	Stops uint64 `json:"stops"`
}

type advice struct {
	Kind    solver.AdviceKind `json:"kind"`
	Message string            `json:"message"`
}

// Take returns the snapshot of a scenario, which need not have a plan.
func Take(network *job.Network, scenario job.Scenario) *Snapshot {
	s := &Snapshot{fingerprint: fingerprintOf(network, scenario.Setup)}
	if scenario.Result != nil {
		s.Outcome = outcomeOf(network, scenario)
	}
	return s
}

func outcomeOf(network *job.Network, scenario job.Scenario) *Outcome {
	r := scenario.Result
	o := &Outcome{
		Total:      r.TotalCost,
		Objective:  r.Objective,
		LowerBound: r.LowerBound,
		Optimal:    r.Optimal,
		WeakBound:  r.WeakBound,
		Variant:    r.Variant,
		Guarantee:  r.Guarantee,
		Stop:       r.Stop,
		Routes:     map[string]routePrint{},
	}
	fleet := scenario.Setup.Vehicles()
	for _, route := range r.Plan.Routes {
		o.Routes[fleet[route.Vehicle].Name] = routePrint{Cost: route.Cost, Stops: hashStops(network, route)}
	}
	if r.ExtraVisit != nil {
		o.ExtraVisit = map[string]float64{}
	}
	for v, estimate := range r.ExtraVisit {
		if !math.IsNaN(estimate) && !math.IsInf(estimate, 0) { // JSON has neither
			o.ExtraVisit[network.Places[v].Name] = estimate
		}
	}
	for _, a := range r.Advice {
		if a.Kind != solver.SolverFault { // which is about one run, not about the plan
			o.Advice = append(o.Advice, advice(a))
		}
	}
	return o
}

func hashStops(network *job.Network, route solver.Route) uint64 {
	h := fnv.New64a()
	for _, step := range route.Steps {
		for _, stop := range step.Stops {
			fmt.Fprintf(h, "%s\n%d\n", network.Places[stop].Name, step.Times)
		}
	}
	return h.Sum64()
}

// Restore compares a scenario with its snapshot, and gives its result as much of the proof as still
// holds. The result, if there is one, must come straight from solver.Evaluate.
func (s *Snapshot) Restore(network *job.Network, scenario job.Scenario) Changes {
	now := Take(network, scenario)
	changes := Changes{Problem: s.changesTo(now.fingerprint)}
	if s.Outcome == nil || now.Outcome == nil {
		return changes
	}
	changes.Plan = s.Outcome.changesTo(now.Outcome, network.Unit)

	// A plan that beats its bound shows the bound to be false.
	boundHolds := atMost(min(s.Outcome.LowerBound, s.Outcome.Objective), scenario.Result.Objective)
	if len(changes.Problem) > 0 || !boundHolds {
		return changes
	}
	s.Outcome.restoreBound(scenario.Result)
	if len(changes.Plan) == 0 {
		s.Outcome.restoreRemarks(network, scenario.Result)
	}
	return changes
}

// restoreBound suits any plan of the problem. Only one that is no worse is as near to the optimum.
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

// reroutedVehicles returns the vehicles whose stops differ, by name.
func (o *Outcome) reroutedVehicles(now *Outcome) []string {
	all := maps.Clone(now.Routes)
	maps.Copy(all, o.Routes)
	return slices.DeleteFunc(slices.Sorted(maps.Keys(all)), func(vehicle string) bool {
		return o.Routes[vehicle].Stops == now.Routes[vehicle].Stops
	})
}

// nearlyEqual allows for a spreadsheet program that keeps only 15 digits, and for sums of such numbers.
func nearlyEqual(a, b float64) bool { return math.Abs(a-b) <= 1e-13*max(math.Abs(a), math.Abs(b)) }

func atMost(a, b float64) bool { return a <= b || nearlyEqual(a, b) }
