package recreate

import (
	"math"
	"slices"

	"rounds/solver/internal/model"
)

// maxSplitWork caps the stretches that cheapestCuts looks at.
const maxSplitWork = 30_000_000

// cheapestCuts returns where stretches of a sequence should end to make the fewest routes that keep
// every vehicle's limits, and of those the cheapest: a shortest path over the stretches (Beasley;
// Prins). It returns nil if that takes more vehicles than there are, or too long.
func cheapestCuts(in *model.Instance, sequence []int) []int {
	limits := in.Vehicles[0].Limits
	for _, v := range in.Vehicles {
		limits.Visits = min(limits.Visits, v.Limits.Visits)
		limits.Cost = min(limits.Cost, v.Limits.Cost)
		limits.Load = min(limits.Load, v.Limits.Load)
	}

	type path struct {
		routes, from int
		cost         float64
	}
	best := slices.Repeat([]path{{routes: math.MaxInt}}, len(sequence)+1)
	best[0].routes = 0
	work := 0
	for from, first := range sequence {
		if best[from].routes >= len(in.Vehicles) {
			continue
		}
		depot := nearestDepot(in, first)
		last := depot
		var cost, load float64
		for to := from + 1; to < len(best) && float64(to-from) <= limits.Visits; to++ {
			site := sequence[to-1]
			cost += in.Cost(last, site)
			load += in.Loads[site]
			last = site
			if cost > limits.Cost || load > limits.Load {
				break
			}
			route := cost + in.Cost(site, depot)
			next := path{routes: best[from].routes + 1, from: from, cost: best[from].cost + route}
			if route <= limits.Cost &&
				(next.routes < best[to].routes || next.routes == best[to].routes && next.cost < best[to].cost) {
				best[to] = next
			}
			work++
		}
		if work > maxSplitWork {
			return nil
		}
	}

	var cuts []int
	for to := len(sequence); to > 0 && best[to].routes < math.MaxInt; to = best[to].from {
		cuts = append(cuts, to)
	}
	slices.Reverse(cuts)
	return cuts
}

func nearestDepot(in *model.Instance, site int) (nearest int) {
	for depot := range in.Depots {
		if in.Cost(depot, site) < in.Cost(nearest, site) {
			nearest = depot
		}
	}
	return nearest
}
