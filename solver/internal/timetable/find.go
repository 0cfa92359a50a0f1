package timetable

import (
	"cmp"
	"math"
	"slices"

	"rounds/solver/internal/model"
)

// Find returns a timetable in the form of model.Plan.Times, or nil. It branches on the order of
// visits that come too close, and on the windows of visits that need their own.
//
// That can take exponential time, so it spends from a budget, about one for each 10 ns. Nil proves
// that there is no timetable unless the budget has fallen below zero.
func Find(sites []model.SiteRules, routes []Route, budget *int) [][]float64 {
	n := newNetwork(sites, routes, *budget)
	times := n.solve()
	*budget = n.budget - 10*len(n.moments)
	if times == nil {
		return nil
	}
	return n.byRoute(times)
}

// solve returns a timetable within the orders that the network has, or nil.
func (n *network) solve() []float64 {
	for _, g := range n.groups {
		// On one route, the order is settled.
		for i, m := range g.moments[1:] {
			if before := &n.moments[g.moments[i]]; before.route == n.moments[m].route {
				before.followers = append(before.followers, m)
			}
		}
	}
	if times := n.earliest(); times != nil {
		return n.resolve(times)
	}
	return nil
}

// resolve branches on the earliest conflict in the times, until there is none.
func (n *network) resolve(times []float64) []float64 {
	n.budget -= 3 * len(times)
	if a, b, found := n.tooClose(times); found {
		if resolved := n.withOrder(times, a, b); resolved != nil {
			return resolved
		}
		return n.withOrder(times, b, a)
	}
	for _, g := range n.groups {
		if g.rules.EachWindow && ownRanges(g, times) == nil {
			return n.withOwnRanges(times, g, 0, nil)
		}
	}
	return times
}

// inOrder returns the group's moments by time.
func (g group) inOrder(times []float64) []int {
	byTime := func(a, b int) int { return cmp.Compare(times[a], times[b]) }
	return slices.SortedStableFunc(slices.Values(g.moments), byTime)
}

// tooClose returns the earliest two visits to a site that are not far enough apart.
func (n *network) tooClose(times []float64) (a, b int, found bool) {
	earliest := math.Inf(1)
	for _, g := range n.groups {
		moments := g.inOrder(times)
		for i, m := range moments[1:] {
			before := moments[i]
			if times[m]-times[before] < g.rules.Apart-2*tolerance && times[before] < earliest {
				a, b = before, m
				earliest = times[before]
			}
		}
	}
	return a, b, a != b
}

// withOrder goes on with one visit before another.
func (n *network) withOrder(times []float64, before, after int) []float64 {
	at := &n.moments[before]
	at.followers = append(at.followers, after)
	defer func() { at.followers = at.followers[:len(at.followers)-1] }()

	times = slices.Clone(times)
	if !n.propagate(times, at.route) {
		return nil
	}
	return n.resolve(times)
}

// withOwnRanges goes on with every way to give the group's visits, from the ith on, ranges not yet taken.
func (n *network) withOwnRanges(times []float64, g group, i int, taken []int) []float64 {
	if i == len(g.moments) {
		return n.resolve(times)
	}

	at := &n.moments[g.moments[i]]
	defer func() { at.windows = g.rules.Windows }()
	tried := slices.Clone(taken)
	for _, window := range g.rules.Windows {
		if slices.Contains(tried, window.Range) {
			continue
		}
		tried = append(tried, window.Range)
		at.windows = windowsOfRange(g.rules, window.Range)
		raised := slices.Clone(times)
		if !n.propagate(raised, at.route) {
			continue
		}
		if resolved := n.withOwnRanges(raised, g, i+1, append(taken, window.Range)); resolved != nil {
			return resolved
		}
	}
	return nil
}

func windowsOfRange(rules *model.SiteRules, wanted int) []model.Window {
	return slices.DeleteFunc(slices.Clone(rules.Windows), func(w model.Window) bool { return w.Range != wanted })
}

// ownRanges matches the group's visits to ranges by augmenting paths. It returns the moment in each
// range that is used, or nil if some visit is left without one.
func ownRanges(g group, times []float64) map[int]int {
	const slack = 10 * tolerance // the times may come from elsewhere
	holder := map[int]int{}
	var match func(m int, tried map[int]bool) bool
	match = func(m int, tried map[int]bool) bool {
		for _, window := range g.rules.Windows {
			if tried[window.Range] || times[m] < window.Opens-slack || times[m] > window.Closes+slack {
				continue
			}
			tried[window.Range] = true
			if other, held := holder[window.Range]; !held || match(other, tried) {
				holder[window.Range] = m
				return true
			}
		}
		return false
	}

	for _, m := range g.moments {
		if !match(m, map[int]bool{}) {
			return nil
		}
	}
	return holder
}
