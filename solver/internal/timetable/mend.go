package timetable

import (
	"math"
	"slices"

	"rounds/solver/internal/model"
)

// Mend completes a timetable for routes of which some have changed. known has the form of the result,
// with NaN for each time that is not known. The known ones give the order of each site's visits.
//
// If it finds no timetable, the routes without a NaN keep their times. Each of the others then gets the
// times that suit those or, failing that, rough ones that show what is in the way.
func Mend(sites []model.SiteRules, routes []Route, known [][]float64, budget int) [][]float64 {
	n := newNetwork(sites, routes, budget)
	n.keepOrders(slices.Concat(known...))
	if times := n.solve(); times != nil {
		return Tidy(sites, routes, n.byRoute(times))
	}

	mended := slices.Clone(known)
	budget /= 2
	for r := range routes {
		if slices.ContainsFunc(known[r], math.IsNaN) {
			mended[r] = beside(sites, routes, mended, r, &budget)
		}
	}
	return mended
}

// keepOrders fixes the order of those of each site's visits that have a time.
func (n *network) keepOrders(times []float64) {
	for _, g := range n.groups {
		g.moments = slices.DeleteFunc(slices.Clone(g.moments), func(m int) bool { return math.IsNaN(times[m]) })
		moments := g.inOrder(times)
		for i := 1; i < len(moments) && g.rules.Apart > 0; i++ {
			before := &n.moments[moments[i-1]]
			before.followers = append(before.followers, moments[i])
		}
	}
}

// beside returns times for one route, around the visits of the routes that have all their times.
func beside(sites []model.SiteRules, routes []Route, times [][]float64, route int, budget *int) []float64 {
	own := routes[route]
	taken := map[int][]float64{} // by site
	for r, other := range routes {
		if r == route || other.Day != own.Day || slices.ContainsFunc(times[r], math.IsNaN) {
			continue
		}
		for i, site := range other.Sites {
			taken[site] = append(taken[site], times[r][i+1])
		}
	}

	// The route gets sites of its own, which are closed around those visits.
	var narrowed []model.SiteRules
	numbers := map[int]int{}
	alone := own
	alone.Sites = nil
	for _, site := range own.Sites {
		if _, known := numbers[site]; !known {
			numbers[site] = len(narrowed)
			narrowed = append(narrowed, closedAround(sites[site], taken[site]))
		}
		alone.Sites = append(alone.Sites, numbers[site])
	}

	if found := Find(narrowed, []Route{alone}, budget); found != nil {
		return Tidy(narrowed, []Route{alone}, found)[0]
	}
	return rough(sites, own, times[route])
}

// closedAround returns a site's rules without the times that other visits rule out.
func closedAround(rules model.SiteRules, starts []float64) model.SiteRules {
	for _, start := range starts {
		holds := func(w model.Window) bool { return w.Opens-tolerance <= start && start <= w.Closes+tolerance }
		used := slices.IndexFunc(rules.Windows, holds)
		var open []model.Window
		for _, window := range rules.Windows {
			if rules.EachWindow && used >= 0 && window.Range == rules.Windows[used].Range {
				continue
			}
			before, after := window, window
			before.Closes = min(window.Closes, start-rules.Apart)
			after.Opens = max(window.Opens, start+rules.Apart)
			open = append(open, before, after)
		}
		rules.Windows = slices.DeleteFunc(open, func(w model.Window) bool { return w.Opens > w.Closes })
		model.SortWindows(rules.Windows)
	}
	return rules
}

// rough returns the times of a route that waits only for opening hours and for the starts that are
// known, whatever that breaks. So a change delays the visits after it, and leaves the others alone.
func rough(sites []model.SiteRules, route Route, known []float64) []float64 {
	at := route.Opens
	times := []float64{at}
	for i, gap := range route.Gaps {
		if math.IsInf(gap, 1) {
			gap = 0
		}
		at += gap
		if i < len(route.Sites) {
			if known[i+1] > at { // which NaN never is
				at = known[i+1]
			}
			if open := model.FirstOpen(sites[route.Sites[i]].Windows, at); !math.IsInf(open, 1) {
				at = open
			}
		}
		if i == 0 {
			times[0] = max(at-gap, route.Opens)
		}
		times = append(times, at)
	}
	return times
}
