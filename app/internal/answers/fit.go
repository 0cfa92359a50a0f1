package answers

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"rounds/app/internal/edit"
	"rounds/internal/job"
	"rounds/solver"
)

const (
	// trialTime limits each quick plan, and mostTrials the fleets that are tried on the way up.
	trialTime  = 600 * time.Millisecond
	mostTrials = 8
)

// A SolveFunc is solver.Solve, or a wrapper around it.
type SolveFunc = func(context.Context, *solver.Problem, solver.Options) (*solver.Result, error)

// A Fit says how the visits fit a fleet, going by a quick plan.
type Fit struct {
	// Vehicles is as in Answers.
	Vehicles int
	// Missed counts the visits that the plan left out. A longer search may find room for them.
	Missed int64
}

// For returns the fit with the number of vehicles that the user has given, if any.
func (f Fit) For(a Answers) Fit {
	f.Vehicles = cmp.Or(a.Vehicles, f.Vehicles)
	return f
}

// With returns the answers with the fleet of a fit.
func (a Answers) With(fit Fit) Answers {
	a.Vehicles = fit.Vehicles
	a.MayMiss = fit.Missed > 0
	return a
}

// LacksStart reports whether a depot has yet to be placed on the map, so that nothing can be tried.
func (s *Sheet) LacksStart(a Answers) bool {
	return slices.ContainsFunc(edit.Depots(s.withDepots(s.setup, a)), s.Network.Unplaced)
}

// IsTried reports whether there are hours or limits that the visits may not fit, and a plan could leave some out.
func (s *Sheet) IsTried(a Answers) bool {
	problem := s.problem(a)
	isLimited := func(vehicle solver.Vehicle) bool { return vehicle.Limits != solver.Limits{} }
	mayNotFit := s.IsTimed(a) || s.KeepsOwnTimes(a) || slices.ContainsFunc(problem.Vehicles, isLimited)
	mayMiss := !a.Plain && s.withDepots(s.setup, a).HasDepot() && job.DemandOf(problem).Visits <= solver.MaxPlacedVisits
	return mayNotFit && mayMiss
}

// Try plans quickly, to see whether the visits fit. If the answers leave the number of vehicles
// open, it adds vehicles until they fit, or until more are of no help. The only error is the context's.
func (s *Sheet) Try(ctx context.Context, a Answers, solve SolveFunc) (Fit, error) {
	open := a.Vehicles == 0 && s.Asks(a).Vehicles
	a.Vehicles = max(a.Vehicles, 1)
	if !s.IsTried(a) || s.LacksStart(a) {
		return Fit{Vehicles: a.Vehicles}, nil
	}

	try := func(vehicles int) Fit {
		a.Vehicles = vehicles
		return Fit{Vehicles: vehicles, Missed: s.missed(ctx, a, solve)}
	}
	if !open {
		return try(a.Vehicles), ctx.Err()
	}
	return fewestThatHelp(s.Demand(a).Visits, mostVehicles(s.withDepots(s.setup, a)), try), ctx.Err()
}

func fewestThatHelp(visits int64, most int, try func(vehicles int) Fit) Fit {
	best := try(1)
	tooFew := 0
	for trial := 1; trial < mostTrials && 0 < best.Missed && best.Missed < visits; trial++ {
		// Further vehicles are taken to make as many visits as the others. They make fewer, as the easy
		// visits are taken first, so this comes to the number from below.
		inProportion := int(int64(best.Vehicles) * visits / (visits - best.Missed))
		next := try(min(max(best.Vehicles+1, inProportion), most))
		if next.Missed >= best.Missed {
			break
		}
		tooFew = best.Vehicles
		best = next
	}

	// Visits that no vehicle can make have then been counted as work.
	for best.Missed > 0 && tooFew+1 < best.Vehicles {
		if middle := try((tooFew + best.Vehicles) / 2); middle.Missed <= best.Missed {
			best = middle
		} else {
			tooFew = middle.Vehicles
		}
	}
	return best
}

// missed returns the visits that a quick plan leaves out. Where the solver fails, it returns 0 and so
// leaves the explanation to the real search.
func (s *Sheet) missed(ctx context.Context, a Answers, solve SolveFunc) int64 {
	a.MayMiss = true
	problem := s.Apply(s.setup, a).Problem(s.Network)
	problem.Objective = solver.Total // which packs the routes tighter
	problem.Use = solver.UseAny

	ctx, stop := context.WithCancel(ctx)
	defer stop()
	stopIfAllFit := func(result *solver.Result) {
		if len(result.Missed) == 0 {
			stop()
		}
	}
	result, err := solve(ctx, problem, solver.Options{Time: trialTime, Progress: stopIfAllFit})
	if _, noPlan := errors.AsType[*solver.NoPlanError](err); noPlan {
		return job.DemandOf(problem).Visits
	} else if err != nil {
		return 0
	}
	var missed int64
	for _, m := range result.Missed {
		missed += m.Visits
	}
	return missed
}
