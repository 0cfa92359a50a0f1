package pipeline

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"rounds/solver/internal/approx"
	"rounds/solver/internal/model"
)

// decomposeTries is how many ways of splitting a solution into cycles are tried.
const decomposeTries = 8

// decompose splits an integer solution of the relaxation into one closed walk per vehicle. With several
// depots, or without any, such a split may not exist, and finding one is hard: this is a heuristic.
func decompose(in *model.Instance, flows []model.Flow) (model.Plan, bool) {
	residual := approx.Reduce(in, flows)
	random := rand.New(rand.NewPCG(5, 5))
	for range decomposeTries {
		if routes, ok := splitIntoRoutes(in, residual.Flows); ok {
			plan := model.Plan{Routes: routes, Bulk: residual.Bulk}
			if in.PerVisitRules() {
				plan = plan.Unrolled(maxRoutedVisits)
			}
			return plan, true
		}
		random.Shuffle(len(residual.Flows), func(i, j int) {
			residual.Flows[i], residual.Flows[j] = residual.Flows[j], residual.Flows[i]
		})
	}
	return model.Plan{}, false
}

// A multigraph lists, by node, the far end of each drive that is not yet on a cycle.
type multigraph struct {
	in   *model.Instance
	ends [][]int
}

// splitIntoRoutes takes cycles off the flows until none is left. A cycle through a depot becomes a
// route, and the others are subtours, to be spliced in. The order of the flows breaks ties.
func splitIntoRoutes(in *model.Instance, flows []model.Flow) ([][]int, bool) {
	flows = shortCyclesFirst(in, flows)
	g := newMultigraph(in, flows)

	routes := make([][]int, len(in.Vehicles))
	var subtours [][]int
	for _, f := range flows {
		for f.To >= in.Depots && g.take(f.From, f.To) {
			cycle := g.takePath(f.To, f.From)
			if cycle == nil {
				return nil, false
			}
			if f.From >= in.Depots {
				subtours = append(subtours, cycle)
			} else if !assignToIdleVehicle(in, routes, f.From, cycle[:len(cycle)-1]) {
				return nil, false
			}
		}
	}
	return routes, spliceCycles(in, routes, subtours)
}

// shortCyclesFirst orders flows as legs at depots, repeats, shuttles and the rest. Taking short
// cycles first makes as many cycles as possible, which a depotless fleet needs for its routes.
func shortCyclesFirst(in *model.Instance, flows []model.Flow) []model.Flow {
	priority := func(f model.Flow) int64 {
		switch {
		case min(f.From, f.To) < in.Depots:
			return 4
		case f.From == f.To:
			return 3
		}
		return min(f.Whole, 2)
	}
	flows = slices.Clone(flows)
	slices.SortStableFunc(flows, func(a, b model.Flow) int { return cmp.Compare(priority(b), priority(a)) })
	return flows
}

func newMultigraph(in *model.Instance, flows []model.Flow) multigraph {
	g := multigraph{in: in, ends: make([][]int, in.N)}
	for _, f := range flows {
		for range f.Whole {
			g.ends[f.From] = append(g.ends[f.From], f.To)
			if in.Symmetric && f.From != f.To {
				g.ends[f.To] = append(g.ends[f.To], f.From)
			}
		}
	}
	return g
}

// take removes one drive of a leg, and reports whether there was one.
func (g multigraph) take(from, to int) bool {
	i := slices.Index(g.ends[from], to)
	if i < 0 {
		return false
	}
	g.ends[from] = slices.Delete(g.ends[from], i, i+1)
	if g.in.Symmetric && from != to {
		j := slices.Index(g.ends[to], from)
		g.ends[to] = slices.Delete(g.ends[to], j, j+1)
	}
	return true
}

// takePath removes and returns a shortest path that passes no depot, or nil.
func (g multigraph) takePath(from, to int) []int {
	cameFrom := map[int]int{from: from}
	queue := []int{from}
	for len(queue) > 0 && queue[0] != to {
		for _, v := range g.ends[queue[0]] {
			if _, seen := cameFrom[v]; !seen && (v == to || v >= g.in.Depots) {
				cameFrom[v] = queue[0]
				queue = append(queue, v)
			}
		}
		queue = queue[1:]
	}

	if len(queue) == 0 {
		return nil
	}

	path := []int{to}
	for v := to; v != from; v = cameFrom[v] {
		g.take(cameFrom[v], v)
		path = append(path, cameFrom[v])
	}
	slices.Reverse(path)
	return path
}

// assignToIdleVehicle gives a route to an idle vehicle of a depot, and reports whether there was one.
func assignToIdleVehicle(in *model.Instance, routes [][]int, depot int, sites []int) bool {
	for v, vehicle := range in.Vehicles {
		if vehicle.Depot == depot && routes[v] == nil {
			routes[v] = sites
			return true
		}
	}
	return false
}

// spliceCycles inserts each subtour into a route with which it shares a site, and reports whether
// that gives a plan. Without depots, a subtour that meets no route starts one, and so do the last
// subtours if vehicles that must go out are still idle.
func spliceCycles(in *model.Instance, routes, subtours [][]int) bool {
	owner := map[int]int{} // by site: a vehicle that stops there
	own := func(vehicle int, sites []int) {
		for _, site := range sites {
			owner[site] = vehicle
		}
	}
	idle := 0
	for vehicle, sites := range routes {
		own(vehicle, sites)
		if sites == nil {
			idle++
		}
	}

	for len(subtours) > 0 {
		i, at := findSharedSite(subtours, owner)
		neededAsRoutes := in.UseAll && !in.Exclusive && idle == len(subtours)
		switch {
		case in.Depots == 0 && (i < 0 || neededAsRoutes):
			if idle == 0 {
				return false
			}
			i = max(i, 0)
			idle--
			routes[idle] = subtours[i]
			own(idle, subtours[i])
		case i < 0:
			return false
		default:
			site := subtours[i][at]
			vehicle := owner[site]
			detour := slices.Concat(subtours[i][at:], subtours[i][:at])
			routes[vehicle] = slices.Insert(routes[vehicle], slices.Index(routes[vehicle], site), detour...)
			own(vehicle, detour)
		}
		subtours = slices.Delete(subtours, i, i+1)
	}
	return idle == 0 || !in.UseAll
}

// findSharedSite returns a cycle and a position on it whose site is on a route, or -1.
func findSharedSite(cycles [][]int, owner map[int]int) (cycle, at int) {
	for i, sites := range slices.Backward(cycles) {
		for at, site := range sites {
			if _, met := owner[site]; met {
				return i, at
			}
		}
	}
	return -1, -1
}
