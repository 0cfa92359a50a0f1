// Package compare sets scenarios side by side: what a change costs, and whose route it alters.
// Vehicles are matched by name. No route is unrolled, so the visit counts do not matter to the time.
package compare

import (
	"math"

	"rounds/internal/job"
	"rounds/solver"
)

// A Difference is how a plan departs from a baseline.
type Difference struct {
	// Total and Longest are the changes in the total cost and in the dearest route.
	Total, Longest float64
	// Missed and MissedWeight are the changes in the visits left out, and in the sum of their priorities.
	Missed       int64
	MissedWeight float64
	// Breaches and BaselineBreaches count the rules that each plan breaks. One that breaks any is never
	// the better, whatever it saves.
	Breaches, BaselineBreaches int
	// Vehicles holds those that go out in either plan, the baseline's first.
	Vehicles []VehicleChange
	// Moves is ordered by place.
	Moves []Move
	// Added and Dropped count the legs that the fleet drives more and less often. A leg that costs
	// the same both ways counts without direction, with From ≤ To.
	Added, Dropped map[solver.Leg]int64
	// Days is ordered by place. It is empty unless both plans have the same period.
	Days []DayChange

	// calendar names the days, and is the zero value where they cannot be compared.
	calendar solver.Calendar
}

// A VehicleChange is one vehicle's work in both plans.
type VehicleChange struct {
	Name string
	// Before and After are the zero Route where the vehicle does not go out. Where it has several
	// routes, they hold only the totals.
	Before, After solver.Route
	// Rerouted says that it drives other legs than before, or on other days.
	Rerouted bool
}

// Cost returns the change in the cost of the vehicle's routes.
func (v VehicleChange) Cost() float64 { return change(v.Before.Cost, v.After.Cost) }

// A Move is visits to a site that pass from one vehicle to another, by name.
// From is empty for visits that are new, and To for visits that are no longer made.
type Move struct {
	Place    int
	From, To string
	Visits   int64
}

// Between compares two scenarios of one network. Both must have a Result.
func Between(network *job.Network, baseline, other job.Scenario) Difference {
	before := newSide(network, baseline)
	after := newSide(network, other)
	sides := []*side{before, after}
	d := Difference{
		Total:   change(baseline.Result.TotalCost, other.Result.TotalCost),
		Longest: change(before.longest(), after.longest()),
		Missed:  after.missedVisits() - before.missedVisits(),
	}
	weight := func(s *side) float64 { return job.MissedWeight(s.problem, s.Result) }
	d.MissedWeight = change(weight(before), weight(after))
	d.Breaches = len(other.Result.Breaches)
	d.BaselineBreaches = len(baseline.Result.Breaches)
	if sameDayNames(before, after) {
		d.calendar = after.problem.Calendar
		d.Days = dayChanges(network, before, after)
	}

	for _, name := range vehiclesOut(sides) {
		was, is := before.routes[name], after.routes[name]
		d.Vehicles = append(d.Vehicles, VehicleChange{
			Name:     name,
			Before:   workOf(was),
			After:    workOf(is),
			Rerouted: !sameRoutes(sides, was, is),
		})
	}
	for v := range network.Places {
		d.Moves = append(d.Moves, moves(v, before.shares[v], after.shares[v])...)
	}

	legsBefore := legsOf(sides, baseline.Result.Plan.Routes...)
	legsAfter := legsOf(sides, other.Result.Plan.Routes...)
	d.Added = excess(legsAfter, legsBefore)
	d.Dropped = excess(legsBefore, legsAfter)
	return d
}

// change subtracts two sums of costs, ignoring what only their order of addition explains.
func change(before, after float64) float64 {
	const roundingError = 1e-12
	if math.Abs(after-before) <= roundingError*max(before, after) {
		return 0
	}
	return after - before
}

func excess(a, b map[solver.Leg]int64) map[solver.Leg]int64 {
	more := map[solver.Leg]int64{}
	for leg, times := range a {
		if times > b[leg] {
			more[leg] = times - b[leg]
		}
	}
	return more
}

// moves pairs the vehicles that lose visits to a site with those that gain some.
func moves(place int, before, after []share) []Move {
	lost := surplus(before, after)
	gained := surplus(after, before)
	var found []Move
	for len(lost) > 0 && len(gained) > 0 {
		visits := min(lost[0].visits, gained[0].visits)
		found = append(found, Move{Place: place, From: lost[0].vehicle, To: gained[0].vehicle, Visits: visits})
		lost[0].visits -= visits
		gained[0].visits -= visits
		if lost[0].visits == 0 {
			lost = lost[1:]
		}
		if gained[0].visits == 0 {
			gained = gained[1:]
		}
	}
	for _, s := range lost {
		found = append(found, Move{Place: place, From: s.vehicle, Visits: s.visits})
	}
	for _, s := range gained {
		found = append(found, Move{Place: place, To: s.vehicle, Visits: s.visits})
	}
	return found
}

// surplus returns what each vehicle makes in a beyond what it makes in b.
func surplus(a, b []share) []share {
	inB := make(map[string]int64, len(b))
	for _, s := range b {
		inB[s.vehicle] = s.visits
	}
	var more []share
	for _, s := range a {
		if s.visits > inB[s.vehicle] {
			more = append(more, share{vehicle: s.vehicle, visits: s.visits - inB[s.vehicle]})
		}
	}
	return more
}
