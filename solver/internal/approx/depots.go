package approx

import (
	"context"

	"rounds/solver/internal/graph"
)

// doubleDepotForest makes the routes from several depots by Algorithm 3: it walks round each tree
// of the cheapest forest that hangs from the depots. That forest costs at most the relaxation.
// If every vehicle must go out, the forest has a tree for each.
func doubleDepotForest(ctx context.Context, r *rounding) error {
	quota := make([]int, r.in.Depots)
	if r.in.UseAll {
		for depot, vehicles := range r.idle {
			quota[depot] = len(vehicles)
		}
	}

	cover, err := graph.DepotCover(ctx, r.copies, quota)
	if err != nil {
		return err
	}

	assigned := make([]int, r.in.Depots)
	for t, tour := range cover.Tours() {
		depot := cover.Depots[t]
		vehicle := r.idle[depot][assigned[depot]%max(quota[depot], 1)]
		assigned[depot]++
		r.plan.Routes[vehicle] = append(r.plan.Routes[vehicle], r.sites(tour)...)
	}
	return nil
}
