// Package handmove is a visit that the user has picked up: what each place would mean for it, in words,
// and the setup and the plan once it is put down. It knows no Fyne.
//
// A target is a solver.Position in the plan as it is shown, with the visit still in it: Index is that of the
// visit before which it is to go. What a target leaves open is chosen for it.
package handmove

import (
	"errors"
	"fmt"
	"slices"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/solver"
)

// Any leaves a target's Vehicle or Index open. A Day of 0 does so for the day.
const Any = -1

// A Plan is a result with all that it is for.
type Plan struct {
	Network *job.Network
	Setup   job.Setup
	Problem *solver.Problem
	Result  *solver.Result
}

// A Move is one visit in the hand.
type Move struct {
	Plan
	move *solver.Move
	// from has Any for its vehicle if the visit is one that the plan misses.
	from   solver.Position
	visits int64
	// stops has each route's itinerary.
	stops  map[shift][]job.Stop
	quotes map[solver.Position]Quote
}

type shift struct{ vehicle, day int }

func shiftOf(at solver.Position) shift { return shift{at.Vehicle, at.Day} }

// Lift picks up a visit. The error tells the user why it cannot be moved.
func Lift(plan Plan, from solver.Position) (*Move, error) {
	m, err := newMove(plan, from)
	if err != nil {
		return nil, err
	}
	if err := m.foldIn(shiftOf(from)); err != nil {
		return nil, err
	}
	m.move, err = solver.NewMove(plan.under(plan.Setup.BeforeMove(plan.Result.Plan, from)), plan.Result, from)
	return m, err
}

// Add is Lift for a visit to a place that the plan misses.
func Add(plan Plan, place int) (*Move, error) {
	m, err := newMove(plan, solver.Position{Vehicle: Any, Index: Any})
	if err != nil {
		return nil, err
	}
	m.move, err = solver.NewAddition(plan.under(plan.Setup.BeforeAddition(plan.Result.Plan, place)), plan.Result, place)
	return m, err
}

func newMove(plan Plan, from solver.Position) (*Move, error) {
	if err := plan.Editable(); err != nil {
		return nil, err
	}
	m := &Move{Plan: plan, from: from, stops: map[shift][]job.Stop{}, quotes: map[solver.Position]Quote{}}
	for _, route := range plan.Result.Plan.Routes {
		m.visits += route.Visits
		m.stops[shift{route.Vehicle, route.Day}] = job.Itinerary(route, plan.Problem.Vehicles[route.Vehicle].Depot)
	}
	return m, nil
}

// Editable tells the user why no stop of the plan can be moved or locked, or is nil.
func (p Plan) Editable() error {
	if p.Result == nil {
		return errors.New("Stops can be moved and locked once there is a plan.")
	}
	if visits := job.DemandOf(p.Problem).Visits; visits > solver.MaxPlacedVisits {
		return fmt.Errorf("Stops can be moved and locked in plans of up to %s visits. This one has %s.",
			english.Count(solver.MaxPlacedVisits), english.Count(visits))
	}
	return nil
}

// under returns the problem for a setup that differs in its locks only. It shares the matrices.
func (p Plan) under(setup job.Setup) *solver.Problem {
	problem := *p.Problem
	problem.Locks, problem.LockedRoutes = setup.LocksInForce()
	return &problem
}

// RouteName returns "Van 1" or, for a day, "Van 1 on Tue".
func (p Plan) RouteName(vehicle, day int) string {
	if day > 0 {
		return p.Problem.Vehicles[vehicle].Name + " on " + p.Setup.Settings.DayLabel(day)
	}
	return p.Problem.Vehicles[vehicle].Name
}

// Works reports whether a vehicle can have a route on a day, which is 0 without a calendar.
func (p Plan) Works(vehicle, day int) bool {
	calendar := p.Problem.Calendar
	return calendar.Period == 0 || calendar.Allowed(p.Problem.Vehicles[vehicle].Days).Has(day)
}

// Days returns the workdays, or without a calendar the one day 0.
func (p Plan) Days() []int {
	if p.Problem.Calendar.Period == 0 {
		return []int{0}
	}
	return slices.Collect(p.Problem.Calendar.Allowed(0).All())
}

// foldIn tells the user that a route is listed with a fold, or is nil. One row of such a list stands for many
// visits, so there is no telling which is meant.
func (m *Move) foldIn(route shift) error {
	for _, stop := range m.stops[route] {
		if stop.Fold.Times > 0 {
			return fmt.Errorf("%s repeats part of its route %s times, so its stops cannot be moved one by one.",
				m.RouteName(route.vehicle, route.day), english.Count(stop.Fold.Times))
		}
	}
	return nil
}

// Place returns the site that is visited.
func (m *Move) Place() int { return m.move.Place() }

// From returns where the visit was picked up, and false if the plan missed it.
func (m *Move) From() (solver.Position, bool) { return m.from, m.from.Vehicle != Any }

// Size returns the number of visits in the plan, with which the time for a quote grows.
func (m *Move) Size() int64 { return m.visits }

// A Change is a move that has been made.
type Change struct {
	// Action names it for the user.
	Action string
	Setup  job.Setup
	Result *solver.Result
	// At is the visit's position in Result.
	At solver.Position
}

// Drop puts the visit down as quoted, and locks it there. The quote must be Possible.
func (m *Move) Drop(q Quote) (Change, error) {
	moved := m.refolded(q.outcome.Result.Plan)
	name := m.Network.Label(m.Place())
	change := Change{At: q.to, Action: "Move " + name + " to " + m.RouteName(q.to.Vehicle, q.to.Day)}
	if _, wasMade := m.From(); wasMade {
		change.Setup = m.Setup.AfterMove(m.Result.Plan, m.from, moved, q.to)
	} else {
		change.Setup = m.Setup.AfterAddition(m.Result.Plan, moved, q.to)
		change.Action = "Add " + name + " to " + m.RouteName(q.to.Vehicle, q.to.Day)
	}
	switch {
	case shiftOf(q.to) != shiftOf(m.from):
	case q.to.Index < m.from.Index:
		change.Action = "Visit " + name + " earlier"
	default:
		change.Action = "Visit " + name + " later"
	}

	var err error
	change.Result, err = solver.Review(m.under(change.Setup), moved)
	if err == nil {
		change.Result.Missed = q.outcome.Result.Missed // which have their reasons
	}
	return change, err
}

// refolded gives the routes with folds their steps back, which a solver.Move writes out.
func (m *Move) refolded(moved solver.Plan) solver.Plan {
	moved.Routes = slices.Clone(moved.Routes)
	for _, was := range m.Result.Plan.Routes {
		if m.foldIn(shift{was.Vehicle, was.Day}) != nil {
			same := func(route solver.Route) bool { return route.Vehicle == was.Vehicle && route.Day == was.Day }
			moved.Routes[slices.IndexFunc(moved.Routes, same)].Steps = was.Steps
		}
	}
	return moved
}

// Relocked returns the plan's result under other locks. It has no bound, since that held for the old ones.
func (p Plan) Relocked(setup job.Setup) (*solver.Result, error) {
	result, err := solver.Review(p.under(setup), p.Result.Plan)
	if err == nil {
		result.Missed = p.Result.Missed
	}
	return result, err
}
