package timetable

import (
	"cmp"
	"math"
	"slices"

	"rounds/solver/internal/model"
)

const (
	// tidyBudget is what Tidy may spend on probes, beyond its first passes: some milliseconds.
	tidyBudget = 400_000
	// probes is how many durations are tried for a route that still waits.
	probes = 8
)

// Tidy turns a valid timetable into one with little waiting and, given that, the earliest starts.
// Visits to a site keep their order and their ranges. No route's duration could then be cut by much
// without lengthening another's, unless the plan is too large for the budget.
func Tidy(sites []model.SiteRules, routes []Route, valid [][]float64) [][]float64 {
	n := newNetwork(sites, routes, math.MaxInt)
	n.keepChoices(slices.Concat(valid...))
	times := n.earliest()
	if times == nil {
		return valid // only by rounding error
	}
	times = n.leaveLate(times)

	n.budget = tidyBudget
	trial := make([]float64, len(times))
	for route := range n.routes() {
		times = n.shorten(route, times, trial)
	}
	return n.byRoute(times)
}

// keepChoices fixes the order and the ranges that a timetable gives each site's visits.
func (n *network) keepChoices(times []float64) {
	for _, g := range n.groups {
		if g.rules.Apart > 0 {
			moments := g.inOrder(times)
			for i, m := range moments[1:] {
				n.moments[moments[i]].followers = []int{m}
			}
		}
		if g.rules.EachWindow {
			for own, m := range ownRanges(g, times) {
				n.moments[m].windows = windowsOfRange(g.rules, own)
			}
		}
	}
}

// leaveLate lets each route leave as late as it can without any route returning later. It makes those
// durations the limits, and returns the earliest timetable within them.
func (n *network) leaveLate(times []float64) []float64 {
	// Every constraint but the longest durations points forward in time, so one pass from the last
	// moment to the first will do. Those durations only get shorter.
	order := make([]int, len(times))
	for m := range order {
		order[m] = m
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(times[a], times[b]) })
	n.budget -= 10 * len(times)

	latest := slices.Clone(times)
	for _, m := range slices.Backward(order) {
		at := &n.moments[m]
		if _, last := n.ends(at.route); m == last {
			continue
		}
		limit := latest[m+1] - at.gap
		for _, follower := range at.followers {
			limit = min(limit, latest[follower]-at.apart)
		}
		latest[m] = max(latest[m], model.LastOpen(at.windows, limit))
	}

	for route := range n.routes() {
		n.maxDuration[route] = n.duration(route, latest)
	}
	if earliest := n.earliest(); earliest != nil {
		return earliest
	}
	return latest
}

func (n *network) duration(route int, times []float64) float64 {
	first, last := n.ends(route)
	if last < first {
		return 0
	}
	return times[last] - times[first]
}

// shorten looks for a shorter duration for a route, which may take a later return, a later window or
// later times on other routes. It tries no waiting first, and then bisects. trial is scratch space.
func (n *network) shorten(route int, times, trial []float64) []float64 {
	first, last := n.ends(route)
	tooShort := 0.0
	for m := first; m < last; m++ {
		tooShort += n.moments[m].gap
	}

	probe := tooShort
	for range probes {
		known := n.maxDuration[route]
		if known <= tooShort+tolerance || n.budget < 0 {
			break
		}
		n.budget -= len(times)
		n.maxDuration[route] = probe
		copy(trial, times)
		if n.propagate(trial, route) {
			times = n.leaveLate(trial)
		} else {
			n.maxDuration[route] = known
			tooShort = probe
		}
		// Whole minutes keep the printed times round.
		probe = math.Ceil((tooShort + n.maxDuration[route]) / 2)
		if probe >= n.maxDuration[route] {
			break
		}
	}
	return times
}
