// Package timetable finds the times for given routes, exactly.
//
// Driving, shifts and longest durations are difference constraints, and so is the time between two
// visits to a site once their order is chosen. Windows only ever push a visit later. So for each
// choice of orders there is one earliest timetable, which label correcting finds (Dechter, Meiri and
// Pearl, "Temporal constraint networks").
package timetable

import (
	"slices"

	"rounds/solver/internal/model"
)

const tolerance = model.TimeTolerance

// A Route is what its timetable depends on.
type Route struct {
	Day                        int
	Opens, Closes, MaxDuration float64
	// Sites are indices into the rules of the sites. A route without any stays at home.
	Sites []int
	// Gaps holds the least time from leaving to the first start, from each start to the next, and from
	// the last start to returning.
	Gaps []float64
}

// RoutesOf returns the routes of a plan.
func RoutesOf(in *model.Instance, plan [][]int) []Route {
	routes := make([]Route, len(plan))
	for r, sites := range plan {
		if len(sites) == 0 {
			continue
		}
		shift := &in.Shifts[r]
		gaps := make([]float64, 0, len(sites)+1)
		at := in.Vehicles[r].Depot
		for _, site := range sites {
			gaps = append(gaps, in.SiteRules[at].Duration+in.Time(at, site))
			at = site
		}
		gaps = append(gaps, in.SiteRules[at].Duration+shift.End.Times[at])
		routes[r] = Route{
			Day: shift.Day, Opens: shift.Opens, Closes: shift.Closes, MaxDuration: shift.MaxDuration,
			Sites: sites, Gaps: gaps,
		}
	}
	return routes
}

// A moment is a route's leaving, the start of a visit, or a route's return.
type moment struct {
	route int
	// gap is the least time to the route's next moment.
	gap     float64
	windows []model.Window
	// followers are the visits to the same site that must start at least apart later.
	followers []int
	apart     float64
}

// A group is the visits to a site on one day, where their times restrict each other.
type group struct {
	rules   *model.SiteRules
	moments []int
}

// A network is the moments of all routes, with their constraints.
type network struct {
	moments []moment
	// The moments of route r are first[r] to first[r+1]-1.
	first       []int
	maxDuration []float64
	groups      []group
	// chain is, by moment, the number of constraints that led to its time in the present propagation. A
	// chain longer than the number of moments has gone round a cycle that gains time for ever.
	chain []int
	// budget is how many more moments may be looked at.
	budget int
}

func newNetwork(sites []model.SiteRules, routes []Route, budget int) *network {
	n := &network{budget: budget}
	groupOf := map[[2]int]int{} // by site and day
	for r, route := range routes {
		n.first = append(n.first, len(n.moments))
		n.maxDuration = append(n.maxDuration, route.MaxDuration)
		if len(route.Sites) == 0 {
			continue
		}

		shift := []model.Window{{Opens: route.Opens, Closes: route.Closes}}
		n.moments = append(n.moments, moment{route: r, gap: route.Gaps[0], windows: shift})
		for i, site := range route.Sites {
			rules := &sites[site]
			if rules.Coupled() {
				key := [2]int{site, route.Day}
				if _, known := groupOf[key]; !known {
					groupOf[key] = len(n.groups)
					n.groups = append(n.groups, group{rules: rules})
				}
				g := &n.groups[groupOf[key]]
				g.moments = append(g.moments, len(n.moments))
			}
			visit := moment{route: r, gap: route.Gaps[i+1], windows: rules.Windows, apart: rules.Apart}
			n.moments = append(n.moments, visit)
		}
		n.moments = append(n.moments, moment{route: r, windows: shift})
	}
	n.first = append(n.first, len(n.moments))
	n.chain = make([]int, len(n.moments))
	n.groups = slices.DeleteFunc(n.groups, func(g group) bool { return len(g.moments) < 2 })
	return n
}

func (n *network) routes() int { return len(n.maxDuration) }

// ends returns the moments at which a route leaves and returns. If it stays at home, last < first.
func (n *network) ends(route int) (first, last int) { return n.first[route], n.first[route+1] - 1 }

// byRoute cuts the times of all moments into those of each route.
func (n *network) byRoute(times []float64) [][]float64 {
	cut := make([][]float64, n.routes())
	for r := range cut {
		if first, last := n.ends(r); first < last {
			cut[r] = times[first : last+1 : last+1]
		}
	}
	return cut
}
