package recreate

import (
	"math"
	"slices"

	"rounds/solver/internal/model"
)

// DealSupports is the rules under which Deal gives a useful draft. It knows nothing of skills, days or
// times. It ignores locks too, but Repair can move a few visits.
const DealSupports = model.RouteRules | model.RuleEnds | model.RuleOtherLoads | model.RuleLocks

// Deal cuts a plan that ignores balance and limits into stretches, the cheapest that keep the limits
// or else of about equal work, and hands them to the vehicles (route first, cluster second).
// The result is a draft for Repair.
//
// Under Spread the plan need only name each site once: the sites' first visits are dealt out in its
// order, then their second visits, and so on.
func Deal(in *model.Instance, plan model.Plan) model.Plan {
	sequence := slices.Concat(plan.Routes...)
	if in.Spread {
		sequence = layers(in, sequence)
	}

	var cuts []int
	if in.Depots > 0 && !in.Longest && !in.Spread {
		cuts = cheapestCuts(in, sequence)
	}
	if cuts == nil {
		cuts = evenCuts(workOf(in, sequence))
	}

	draft := model.Plan{Routes: make([][]int, len(in.Vehicles)), Bulk: plan.Bulk}
	start := 0
	for _, end := range cuts {
		if end > start {
			stretch := sequence[start:end:end]
			draft.Routes[nearestIdle(in, draft, stretch)] = stretch
		}
		start = end
	}
	return draft
}

// evenCuts returns where stretches should end to share the running work equally.
func evenCuts(work []float64, routes int) (cuts []int) {
	total := work[len(work)-1]
	end := 0
	for share := 1; share <= routes; share++ {
		for end < len(work) && (share == routes || work[end] <= total*float64(share)/float64(routes)) {
			end++
		}
		cuts = append(cuts, end)
	}
	return cuts
}

func layers(in *model.Instance, order []int) []int {
	var sequence []int
	for layer := int64(1); len(order) > 0; layer++ {
		sequence = append(sequence, order...)
		order = slices.DeleteFunc(order, func(site int) bool { return in.Visits[site] <= layer })
	}
	return sequence
}

// workOf returns the running work along a sequence, in the measure that is shortest in supply,
// and how many routes should share it.
func workOf(in *model.Instance, sequence []int) (work []float64, routes int) {
	visits := make([]float64, len(sequence))
	cost := make([]float64, len(sequence))
	load := make([]float64, len(sequence))
	for i, site := range sequence {
		visits[i] = float64(i + 1)
		load[i] = in.Loads[site]
		if i > 0 {
			cost[i] = cost[i-1] + min(in.Cost(sequence[i-1], site), in.MaxLegCost)
			load[i] += load[i-1]
		}
	}

	last := len(sequence) - 1
	work = visits
	routes = in.RoutesNeeded(visits[last], 0, 0)
	if needed := in.RoutesNeeded(0, 0, load[last]); needed > routes {
		work = load
		routes = needed
	}
	// Each route also has to get to its stretch and back.
	needed := in.RoutesNeeded(0, 1.5*cost[last], 0)
	if (needed > routes || in.Longest && routes == 1) && cost[last] > 0 {
		work = cost
		routes = needed
	}

	if in.Spread {
		routes = max(routes, int(slices.Max(in.Visits)))
	}
	if in.Longest || routes > len(in.Vehicles) {
		routes = len(in.Vehicles)
	}
	return work, routes
}

// nearestIdle returns the vehicle without a route that suits a stretch best.
func nearestIdle(in *model.Instance, draft model.Plan, stretch []int) int {
	load := 0.0
	for _, site := range stretch {
		load += in.Loads[site]
	}

	best := none
	least := math.Inf(1)
	for v, vehicle := range in.Vehicles {
		if draft.Routes[v] != nil {
			continue
		}
		misfit := 0.0
		if vehicle.Depot >= 0 {
			approach := in.Cost(vehicle.Depot, stretch[0]) + in.EndCost(v, stretch[len(stretch)-1])
			misfit = min(approach, 2*in.MaxLegCost)
		}
		overVisits := 1 - vehicle.Limits.Visits/float64(len(stretch))
		overLoad := 1 - vehicle.Limits.Load/(load+1e-300)
		misfit += 4 * (in.MaxLegCost + 1) * max(0, overVisits, overLoad)
		if misfit < least {
			best = v
			least = misfit
		}
	}
	return best
}
