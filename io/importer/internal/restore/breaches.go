package restore

import (
	"errors"
	"fmt"
	"slices"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/proof"
	"rounds/io/importer/internal/report"
	"rounds/io/internal/saved"
	"rounds/solver"
)

// judgeBreaches decides about a plan that breaks rules. One that does so by someone's hand is kept. One
// that an edit to the problem has outdated becomes a draft, and the error has the reasons.
func (w *Work) judgeBreaches(
	s *job.Scenario, problem *solver.Problem, changes proof.Changes, before *proof.Outcome,
) error {
	breaches := s.Result.Breaches
	edited := len(changes.Problem)+len(changes.Plan) > 0
	beyondLocks := slices.ContainsFunc(changes.Problem, func(c proof.Change) bool { return c.Part != proof.Locks })
	byHand := before == nil || len(breaches) <= before.Breaches || edited && !beyondLocks
	if !byHand || !canBeDriven(problem, s.Result.Plan) {
		if len(s.Result.Plan.Routes) > 0 {
			s.Draft = s.Result
		}
		s.Result = nil
		return errorOf(breaches)
	}

	s.ByHand = true
	if before == nil || edited {
		message := fmt.Sprintf("%s is kept as it stands, but breaks %s: %s.",
			planOf(s), english.Counted(len(breaches), "rule"), reasonsIn(errorOf(breaches)))
		w.log.Note(report.Edited, w.at(saved.PlansSheet), message, "Mend it, or keep it if you know better.")
	}
	return nil
}

// canBeDriven reports whether a plan can be shown to drivers, whatever rules it breaks: it has routes,
// which meet a depot only where they start, and under a clock have timetables.
func canBeDriven(problem *solver.Problem, plan solver.Plan) bool {
	isDepot := map[int]bool{}
	for _, vehicle := range problem.Vehicles {
		isDepot[vehicle.Depot] = true
	}
	timed := problem.HasClock()
	for _, route := range plan.Routes {
		for site := range job.RouteVisits(route, problem.Vehicles[route.Vehicle].Depot) {
			if isDepot[site] {
				return false
			}
		}
		if timed && int64(len(route.Starts)) != route.Visits {
			return false
		}
	}
	return len(plan.Routes) > 0
}

// errorOf lists breaches, one on each line.
func errorOf(breaches []solver.Breach) error {
	errs := make([]error, len(breaches))
	for i, breach := range breaches {
		errs[i] = errors.New(breach.Message)
	}
	return errors.Join(errs...)
}
