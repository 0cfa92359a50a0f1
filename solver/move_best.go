package solver

import (
	"cmp"
	"math"
	"slices"

	"rounds/solver/internal/timetable"
)

// Best returns a vehicle's cheapest position on a day among those that break fewest rules, as far as a
// few tries can tell.
func (m *Move) Best(vehicle, day int) (Position, Outcome, error) {
	const tries = 4
	var best Position
	var outcome Outcome
	for i, to := range m.candidates(vehicle, day, tries) {
		tried, err := m.Try(to)
		if err != nil {
			return Position{}, Outcome{}, err
		}
		if i == 0 || len(tried.Result.Breaches) < len(outcome.Result.Breaches) {
			best = to
			outcome = tried
		}
		if len(outcome.Added) == 0 {
			break
		}
	}
	return best, outcome, nil
}

// candidates returns a few of a route's positions: the cheapest that have roads and for which the route
// alone has a timetable, or else the cheapest of all.
func (m *Move) candidates(vehicle, day, most int) []Position {
	all := make([]Position, m.Positions(vehicle, day))
	for i := range all {
		all[i] = Position{Vehicle: vehicle, Day: day, Index: i}
	}
	if !within(vehicle, len(m.p.Vehicles)-1) {
		return all // which Try refuses
	}
	slices.SortStableFunc(all, func(a, b Position) int { return cmp.Compare(m.Cost(a), m.Cost(b)) })

	fits := m.fitTest()
	var fitting []Position
	for _, to := range all {
		if len(fitting) < most && fits(to) {
			fitting = append(fitting, to)
		}
	}
	if fitting == nil {
		return all[:min(len(all), most)]
	}
	return fitting
}

// fitTest returns a quick test of whether a position can be free of breaches.
func (m *Move) fitTest() func(Position) bool {
	hasRoads := func(to Position) bool {
		in, out, _ := m.legsAt(to)
		sites := m.routes[vehicleDay{to.Vehicle, to.Day}].sites
		neighbours := sites[max(to.Index-1, 0):min(to.Index+1, len(sites))]
		return !math.IsInf(in+out, 1) && (m.p.BackToBack == AllowRepeats || !slices.Contains(neighbours, m.site))
	}
	if !m.p.HasClock() {
		return hasRoads
	}

	rules := m.p.timingRules()
	shifts := m.p.Shifts()
	budget := timetableBudget / 2
	return func(to Position) bool {
		if budget < 0 || !hasRoads(to) {
			return false
		}
		route := m.p.timedRoute(m.routeWith(to), shifts[to.Vehicle])
		return timetable.Find(rules, []timetable.Route{route}, &budget) != nil
	}
}
