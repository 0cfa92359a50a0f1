// Package refit carries a plan that breaks rules over an edit of its problem.
//
// The solver would mend such a plan, and so undo what the user placed by hand and chose to keep. This
// package only takes out the visits that are no longer wanted and puts in those that are new.
package refit

import (
	"cmp"
	"context"
	"slices"

	"rounds/internal/job"
	"rounds/solver"
)

const (
	// mostAdditions keeps a large edit from taking long. Visits past it stay out, and Review says so.
	mostAdditions = 200
	// triedShifts is how many routes, the cheapest first, are tried for a visit under all rules.
	triedShifts = 12
)

// Fits reports whether a problem has few enough visits for Plan.
func Fits(p *solver.Problem) bool { return job.DemandOf(p).Visits <= solver.MaxPlacedVisits }

// Plan returns an earlier plan fitted to a problem with the same places, as a result of solver.Review.
// The vehicles are those that the earlier plan was made for.
func Plan(
	ctx context.Context, p *solver.Problem, earlier *solver.Result, vehicles []solver.Vehicle,
) (*solver.Result, error) {
	lacking := make([]int64, len(p.Places))
	for v, place := range p.Places {
		lacking[v] = place.Visits
	}

	// Locked visits are the last to be dropped as one too many.
	routes := survivors(p, earlier.Plan, vehicles)
	slices.SortStableFunc(routes, func(a, b solver.Route) int { return locksOn(p, b) - locksOn(p, a) })
	var plan solver.Plan
	for _, route := range routes {
		if kept, hasVisits := keepWanted(p, route, lacking); hasVisits {
			plan.Routes = append(plan.Routes, kept)
		}
	}
	slices.SortFunc(plan.Routes, func(a, b solver.Route) int { return cmp.Or(a.Vehicle-b.Vehicle, a.Day-b.Day) })

	result, err := solver.Review(p, plan)
	if err != nil {
		return nil, err
	}
	return addLacking(ctx, p, result, lacking)
}

// survivors returns the routes whose vehicle and day are still there, under the vehicle's new number.
func survivors(p *solver.Problem, plan solver.Plan, former []solver.Vehicle) (routes []solver.Route) {
	for _, route := range plan.Routes {
		was := former[route.Vehicle]
		now := slices.IndexFunc(p.Vehicles, func(v solver.Vehicle) bool { return v.Name == was.Name })
		if now < 0 {
			continue
		}
		worked := p.Calendar.Allowed(was.Days).Has(route.Day)
		works := p.Calendar.Allowed(p.Vehicles[now].Days).Has(route.Day)
		if route.Day > 0 && worked && !works {
			continue
		}

		route.Vehicle = now
		route.Steps = []solver.Step{{Stops: visitsOf(route, was.Depot), Times: 1}}
		routes = append(routes, route)
	}
	return routes
}

func visitsOf(route solver.Route, depot int) (sites []int) {
	for _, step := range route.Steps {
		sites = append(sites, slices.Repeat(step.Stops, int(step.Times))...)
	}
	return slices.DeleteFunc(sites, func(stop int) bool { return stop == depot })
}

func locksOn(p *solver.Problem, route solver.Route) (count int) {
	for _, lock := range p.Locks {
		if lock.Vehicle == route.Vehicle && (lock.Day == 0 || lock.Day == route.Day) {
			count++
		}
	}
	for _, locked := range p.LockedRoutes {
		if locked.Vehicle == route.Vehicle && locked.Day == route.Day {
			count += len(locked.Sites)
		}
	}
	return count
}

// keepWanted returns a route of survivors with the visits that are still lacking, and counts them off.
// Its times are left to be worked out again.
func keepWanted(p *solver.Problem, route solver.Route, lacking []int64) (kept solver.Route, hasVisits bool) {
	var stops []int
	for _, site := range route.Steps[0].Stops {
		if lacking[site] > 0 {
			lacking[site]--
			stops = append(stops, site)
		}
	}
	if len(stops) == 0 {
		return solver.Route{}, false
	}

	if depot := p.Vehicles[route.Vehicle].Depot; depot != solver.NoDepot {
		stops = slices.Insert(stops, 0, depot)
	}
	return solver.Route{Vehicle: route.Vehicle, Day: route.Day, Steps: []solver.Step{{Stops: stops, Times: 1}}}, true
}

func addLacking(ctx context.Context, p *solver.Problem, r *solver.Result, lacking []int64) (*solver.Result, error) {
	additions := 0
	for site, visits := range lacking {
		for ; visits > 0 && additions < mostAdditions; visits-- {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			additions++
			outcome, err := bestAddition(p, r, site)
			if err != nil {
				return nil, err
			}
			if outcome.Result == nil || p.Missed == solver.AllowMissed && harm(outcome, r) > 0 {
				break
			}
			r = outcome.Result
		}
	}
	return r, nil
}

// harm counts the rules that an addition breaks. A breach that only changes its size is not among them.
func harm(outcome solver.Outcome, before *solver.Result) int {
	return len(outcome.Result.Breaches) - len(before.Breaches)
}

// bestAddition returns the plan with one more visit where that breaks fewest rules and costs least. Its
// Result is nil if every route is locked.
func bestAddition(p *solver.Problem, r *solver.Result, site int) (best solver.Outcome, err error) {
	move, err := solver.NewAddition(p, r, site)
	if err != nil {
		return best, err
	}
	for _, shift := range cheapestShifts(p, move) {
		_, outcome, err := move.Best(shift.Vehicle, shift.Day)
		if err != nil {
			return best, err
		}
		if best.Result == nil || isBetter(outcome, best) {
			best = outcome
		}
		if len(outcome.Added) == 0 {
			break
		}
	}
	return best, nil
}

func isBetter(a, b solver.Outcome) bool {
	return cmp.Or(len(a.Result.Breaches)-len(b.Result.Breaches), len(a.Added)-len(b.Added)) < 0
}

// cheapestShifts returns the cheapest position on each of a few routes that may take a visit.
func cheapestShifts(p *solver.Problem, move *solver.Move) []solver.Position {
	place := p.Places[move.Place()]
	var shifts []solver.Position
	for v, vehicle := range p.Vehicles {
		days := []int{0}
		if p.Calendar.Period > 0 {
			days = slices.Collect((p.Calendar.Allowed(vehicle.Days) & p.Calendar.Allowed(place.Days)).All())
		}
		for _, day := range days {
			isLocked := func(route solver.LockedRoute) bool { return route.Vehicle == v && route.Day == day }
			if len(vehicle.Lacks(place.Needs)) == 0 && !slices.ContainsFunc(p.LockedRoutes, isLocked) {
				shifts = append(shifts, cheapestPosition(move, v, day))
			}
		}
	}
	slices.SortStableFunc(shifts, func(a, b solver.Position) int { return cmp.Compare(move.Cost(a), move.Cost(b)) })
	return shifts[:min(len(shifts), triedShifts)]
}

func cheapestPosition(move *solver.Move, vehicle, day int) solver.Position {
	best := solver.Position{Vehicle: vehicle, Day: day}
	for index := range move.Positions(vehicle, day) {
		if to := (solver.Position{Vehicle: vehicle, Day: day, Index: index}); move.Cost(to) < move.Cost(best) {
			best = to
		}
	}
	return best
}
