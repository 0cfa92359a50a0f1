package relax

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"rounds/solver/internal/model"
)

const (
	// minCapacityViolation is by how much a capacity cut must be violated to be worth a row.
	minCapacityViolation = 0.05
	// growthSeeds is from how many sites one round grows sets.
	growthSeeds = 60
	// distanceBands is how many bands of distance each give their most violated set.
	distanceBands = 40
	// spreadSeeds is how many sites one round cuts from the depots.
	spreadSeeds = 300
)

// separateCapacity returns violated rounded capacity inequalities, x(δ(S)) ≥ 2 r(S). Here r(S) is the
// number of routes that the sites S need: as many as their visits and load fill and, under Spread, as
// many as any one of them has visits. Each such route enters and leaves S only if there are depots, so
// without them there are no cuts.
//
// The search is a heuristic. totalCost is a proven bound, which can raise r for the set of all sites.
func (lp *LP) separateCapacity(support *supportGraph, totalCost float64, random *rand.Rand) []*cut {
	if lp.in.Depots == 0 || !lp.in.Limited && !lp.in.Spread {
		return nil
	}

	// Node 0 of the support graph is the depots, and node i+1 is one site.
	sites := random.Perm(len(support.members) - 1)
	var all demand
	everySite := make([]int32, len(sites))
	for i := range sites {
		everySite[i] = int32(i + 1)
		all = all.with(lp.in, support.members[i+1][0])
	}
	var cuts []*cut
	add := func(nodes []int32, routes int64) {
		cuts = append(cuts, &cut{sets: [][]int32{support.expand(nodes...)}, rhs: 2 * routes, isCapacity: true})
	}
	if routes := all.routes(lp.in, totalCost); support.degree[0] < float64(2*routes)-minCapacityViolation {
		add(everySite, routes)
	}
	if lp.in.Spread {
		search := newMaxFlow(support)
		for _, i := range sites[:min(len(sites), spreadSeeds)] {
			routes := lp.in.Visits[support.members[i+1][0]]
			if side := search.minCutBelow(int32(i+1), float64(2*routes)-minCapacityViolation); side != nil {
				add(side, routes)
			}
		}
	}
	if lp.in.Limited {
		for _, set := range lp.distantSets(support) {
			add(set.nodes, set.routes)
		}
		for _, i := range sites[:min(len(sites), growthSeeds)] {
			if set, routes := lp.growSet(support, int32(i+1)); set != nil {
				add(set, routes)
			}
		}
	}
	return cuts
}

// A demand is what a set of sites asks of the fleet.
type demand struct {
	visits, load float64
	maxVisits    int64
}

// with returns the demand with one more site.
func (d demand) with(in *model.Instance, site int32) demand {
	visits := in.Visits[site]
	d.visits += float64(visits)
	d.load += float64(visits) * in.Loads[site]
	d.maxVisits = max(d.maxVisits, visits)
	return d
}

// routes returns how many routes the demand needs, if they cost so much in all.
func (d demand) routes(in *model.Instance, cost float64) int64 {
	routes := int64(in.RoutesNeeded(d.visits, cost, d.load))
	if in.Spread {
		return max(routes, d.maxVisits)
	}
	return routes
}

// A capacitySet is a set of a support graph's nodes and the routes that it needs.
type capacitySet struct {
	nodes  []int32
	routes int64
}

// distantSets returns violated sets of all the sites beyond some distance from the depots. Together
// they make every route pay for the whole way out, which sets grown around a site hardly do.
func (lp *LP) distantSets(g *supportGraph) []capacitySet {
	trips := lp.in.RoundTrips()
	order := g.breadthFirst()
	slices.SortFunc(order, func(u, v int32) int { // farthest first
		return cmp.Compare(trips[g.members[v][0]], trips[g.members[u][0]])
	})

	var sets []capacitySet
	var d demand
	inside := make([]bool, len(g.members))
	cutValue := 0.0
	worst := 0.0
	for i, v := range order {
		inside[v] = true
		d = d.with(lp.in, g.members[v][0])
		cutValue += g.degree[v]
		for _, e := range g.incident[v] {
			if inside[g.otherEnd(e, v)] {
				cutValue -= 2 * g.edges[e].value
			}
		}
		if i%(1+len(order)/distanceBands) == 0 { // a new band
			worst = 0
		}
		routes := d.routes(lp.in, 0)
		if violation := float64(2*routes) - cutValue; violation > max(worst, minCapacityViolation) {
			if worst > 0 { // replace this band's set
				sets = sets[:len(sets)-1]
			}
			sets = append(sets, capacitySet{nodes: order[:i+1], routes: routes})
			worst = violation
		}
	}
	return sets
}

// growSet greedily adds to a seed the site that raises the value of its cut least, and returns the
// most violated set on the way, if any.
func (lp *LP) growSet(g *supportGraph, seed int32) (best []int32, bestRoutes int64) {
	toSet := make([]float64, len(g.members)) // by node: the flow between it and the set
	inside := make([]bool, len(g.members))
	inside[0] = true // the depots never join
	var set []int32
	var d demand
	cutValue := 0.0
	worst := minCapacityViolation
	widening := func(v int32) float64 { return g.degree[v] - 2*toSet[v] }
	for frontier := []int32{seed}; len(frontier) > 0; {
		pick := 0
		for i, v := range frontier {
			if widening(v) < widening(frontier[pick]) {
				pick = i
			}
		}

		v := frontier[pick]
		frontier = slices.Delete(frontier, pick, pick+1)
		cutValue += widening(v)
		inside[v] = true
		set = append(set, v)
		d = d.with(lp.in, g.members[v][0])
		if routes := d.routes(lp.in, 0); float64(2*routes)-cutValue > worst {
			best = set
			bestRoutes = routes
			worst = float64(2*routes) - cutValue
		}

		for _, e := range g.incident[v] {
			w := g.otherEnd(e, v)
			if toSet[w] == 0 && !inside[w] {
				frontier = append(frontier, w)
			}
			toSet[w] += g.edges[e].value
		}
	}
	lp.clock.Spend(100 * len(set))
	return best, bestRoutes
}
