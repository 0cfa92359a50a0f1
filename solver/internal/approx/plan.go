package approx

import (
	"context"
	"slices"

	"rounds/solver/internal/graph"
	"rounds/solver/internal/model"
)

// Plan runs the algorithm of the instance's Variant. If every vehicle must go out, there must be
// a visit for each, and under Exclusive a site. The only error is the context's.
//
// For any costs and flows, the plan makes the right visits and keeps UseAll and Exclusive. It
// ignores Spread, Longest and the limits, and may drive a leg that has no road.
func Plan(ctx context.Context, in *model.Instance, flows []model.Flow) (model.Plan, error) {
	variant := classify(in)
	residual := repeatsOnly(in)
	if variant.NeedsFlows {
		residual = Reduce(in, flows)
	}

	r, err := newRounding(ctx, in, residual)
	if err != nil {
		return model.Plan{}, err
	}
	if err := variant.round(ctx, r); err != nil {
		return model.Plan{}, err
	}
	return r.finish(), nil
}

// A rounding turns a residual problem into a plan.
type rounding struct {
	in       *model.Instance
	residual Residual
	// copies has a node for each residual visit that is still to be made.
	copies graph.Complete
	// idle lists, by depot, the vehicles that have no route yet.
	idle [][]int
	plan model.Plan
}

func newRounding(ctx context.Context, in *model.Instance, residual Residual) (*rounding, error) {
	costs, err := symmetricCosts(ctx, in, func(there, back float64) float64 { return (there + back) / 2 })
	if err != nil {
		return nil, err
	}

	r := &rounding{
		in:       in,
		residual: residual,
		idle:     make([][]int, in.Depots),
		plan:     model.Plan{Routes: make([][]int, len(in.Vehicles)), Bulk: residual.Bulk},
	}

	for v, vehicle := range in.Vehicles {
		if vehicle.Depot >= 0 {
			r.idle[vehicle.Depot] = append(r.idle[vehicle.Depot], v)
		}
	}
	if in.UseAll && in.Symmetric {
		r.fixRoundTrips()
	}

	r.copies = graph.Complete{Costs: costs, Stride: in.N}
	for site, visits := range residual.Visits {
		for range visits {
			r.copies.Places = append(r.copies.Places, site)
		}
	}
	return r, nil
}

// fixRoundTrips completes the reduction on the legs at depots, where each pair of trips that comes
// off is a whole route: depot, site, depot.
func (r *rounding) fixRoundTrips() {
	for _, f := range r.residual.Flows {
		depot, site := min(f.From, f.To), max(f.From, f.To)
		if depot >= r.in.Depots {
			continue
		}
		for range min(bulkPairs(f), r.residual.Visits[site]-1, int64(len(r.idle[depot])-1)) {
			last := len(r.idle[depot]) - 1
			r.plan.Routes[r.idle[depot][last]] = []int{site}
			r.idle[depot] = r.idle[depot][:last]
			r.residual.Visits[site]--
		}
	}
}

// sites returns the sites that the copies stand for.
func (r *rounding) sites(copies []int) []int { return r.copies.Subgraph(copies).Places }

// finish adapts the plan to the real costs and rules: it orients the routes, merges those that meet if
// vehicles may stay at home, and unrolls the bulk if the rules need that.
func (r *rounding) finish() model.Plan {
	if !r.in.Symmetric {
		for v, route := range r.plan.Routes {
			orient(r.in, r.in.Vehicles[v].Depot, route)
		}
	}
	if r.in.Depots > 1 && !r.in.UseAll {
		r.plan = mergeMeetingRoutes(r.in.N, r.plan)
	}
	if r.in.PerVisitRules() {
		r.plan = r.plan.Unrolled(r.in.TotalVisits)
	}
	return r.plan
}

// orient turns a route round if that is cheaper.
func orient(in *model.Instance, depot int, route []int) {
	stops := route
	if depot >= 0 {
		stops = append([]int{depot}, route...)
	}

	penalty := missingRoadCost(in)
	saving := 0.0
	for i, u := range stops {
		v := stops[(i+1)%len(stops)]
		saving += min(in.Cost(u, v), penalty) - min(in.Cost(v, u), penalty)
	}
	if saving > 0 {
		slices.Reverse(route)
	}
}

// missingRoadCost is a finite price above that of any path of real roads.
func missingRoadCost(in *model.Instance) float64 {
	if in.MaxLegCost == 0 {
		return 1
	}
	return 2 * float64(in.N) * in.MaxLegCost
}

// symmetricCosts returns a finite symmetric matrix: the instance's own if it is one, apart from the
// legs between depots. Otherwise it blends the two directions of each leg.
func symmetricCosts(
	ctx context.Context, in *model.Instance, blend func(there, back float64) float64,
) ([]float64, error) {
	if in.Symmetric && in.Complete && !forbidsRepeats(in) {
		return in.Costs, nil
	}

	const tile = 32 // rows at a time, so that their columns stay in the cache
	costs := make([]float64, len(in.Costs))
	penalty := missingRoadCost(in)
	for top := 0; top < in.N; top += tile {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for v := top; v < in.N; v++ {
			for u := top; u < min(top+tile, v+1); u++ {
				cost := blend(min(in.Cost(u, v), penalty), min(in.Cost(v, u), penalty))
				costs[u*in.N+v] = cost
				costs[v*in.N+u] = cost
			}
		}
	}
	return costs, nil
}
