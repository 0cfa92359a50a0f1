package proof

import (
	"fmt"
	"hash/fnv"
	"math"

	"rounds/internal/job"
	"rounds/solver"
)

// An Outcome is a solver.Result without its stops.
type Outcome struct {
	Total      float64     `json:"total"`
	Objective  float64     `json:"objective"`
	LowerBound float64     `json:"lower_bound"`
	Optimal    bool        `json:"optimal"`
	WeakBound  bool        `json:"weak_bound"`
	Variant    string      `json:"variant"`
	Guarantee  float64     `json:"guarantee"`
	Stop       solver.Stop `json:"stop"`
	// Routes goes by routeName, and ExtraVisit and Reasons by the places' names.
	Routes     map[string]routePrint `json:"routes"`
	ExtraVisit map[string]float64    `json:"extra_visit"`
	Advice     []advice              `json:"advice"`

	// MissedWeight sums the priorities of the visits left out, and Reasons says why they were.
	MissedWeight float64           `json:"missed_weight,omitempty"`
	Reasons      map[string]string `json:"reasons,omitempty"`

	// Breaches counts the rules that the plan breaks, and ByHand is that of job.Scenario.
	Breaches int  `json:"breaches,omitempty"`
	ByHand   bool `json:"by_hand,omitempty"`
}

type routePrint struct {
	Cost float64 `json:"cost"`
	// Stops is a hash of the steps.
	Stops uint64 `json:"stops"`
	// Times is the timetable to its last digit, which a sheet shows only to the minute.
	Times []float64 `json:"times,omitempty"`
}

type advice struct {
	Kind    solver.AdviceKind `json:"kind"`
	Message string            `json:"message"`
}

func outcomeOf(problem *solver.Problem, r *solver.Result) *Outcome {
	o := &Outcome{
		Total:        r.TotalCost,
		Objective:    r.Objective,
		LowerBound:   r.LowerBound,
		Optimal:      r.Optimal,
		WeakBound:    r.WeakBound,
		Variant:      r.Variant,
		Guarantee:    r.Guarantee,
		Stop:         r.Stop,
		Routes:       map[string]routePrint{},
		MissedWeight: job.MissedWeight(problem, r),
		Reasons:      map[string]string{},
		Breaches:     len(r.Breaches),
	}
	for _, route := range r.Plan.Routes {
		summary := routePrint{Cost: route.Cost, Stops: hashStops(problem, route), Times: job.Timetable(route)}
		o.Routes[routeName(problem, route)] = summary
	}
	for _, missed := range r.Missed {
		o.Reasons[problem.Places[missed.Place].Name] = missed.Reason
	}
	if r.ExtraVisit != nil {
		o.ExtraVisit = map[string]float64{}
	}
	for v, estimate := range r.ExtraVisit {
		if !math.IsNaN(estimate) && !math.IsInf(estimate, 0) { // JSON has neither
			o.ExtraVisit[problem.Places[v].Name] = estimate
		}
	}
	for _, a := range r.Advice {
		if a.Kind != solver.SolverFault { // which is about one run, not about the plan
			o.Advice = append(o.Advice, advice(a))
		}
	}
	return o
}

// routeName is "Van 1", or "Van 1 on Tue". It names no date, since another start date changes no plan.
func routeName(problem *solver.Problem, route solver.Route) string {
	name := problem.Vehicles[route.Vehicle].Name
	if route.Day == 0 {
		return name
	}
	return name + " on " + problem.Calendar.DayName(route.Day)
}

func hashStops(problem *solver.Problem, route solver.Route) uint64 {
	h := fnv.New64a()
	for _, step := range job.ListedSteps(route) {
		for _, stop := range step.Stops {
			fmt.Fprintf(h, "%s\n%d\n", problem.Places[stop].Name, step.Times)
		}
	}
	return h.Sum64()
}

// Timetable returns the job.Timetable that a route was saved with, or nil if its stops have changed
// since. The problem must have the names that were saved: see Renames.Undo. The snapshot may be nil.
func (s *Snapshot) Timetable(problem *solver.Problem, route solver.Route) []float64 {
	if s == nil || s.Outcome == nil {
		return nil
	}
	if saved := s.Outcome.Routes[routeName(problem, route)]; saved.Stops == hashStops(problem, route) {
		return saved.Times
	}
	return nil
}
