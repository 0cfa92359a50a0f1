package approx

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"rounds/solver/internal/graph"
	"rounds/solver/internal/model"
)

const (
	// MaxEntropyLimit is the most places, the depot included, that MaxEntropy takes.
	// Each round of its fitting inverts a dense matrix of that order.
	MaxEntropyLimit = 500
	// sampledTrees is how many random trees MaxEntropy turns into tours.
	sampledTrees = 50
	// flowNoise is the largest flow that may be no more than the LP solver's tolerance.
	flowNoise = 1e-5
)

// ErrOneVehicle reports that MaxEntropy was given several vehicles.
var ErrOneVehicle = errors.New("approx: max-entropy plans for one vehicle")

// A TooLargeError reports more places than MaxEntropyLimit.
type TooLargeError struct{ Size, Limit int }

func (e *TooLargeError) Error() string {
	return fmt.Sprintf("approx: max-entropy takes %d places, not %d", e.Limit, e.Size)
}

// CheckMaxEntropy returns the error with which MaxEntropy would refuse the instance, or nil.
func CheckMaxEntropy(in *model.Instance) error {
	if len(in.Vehicles) != 1 {
		return ErrOneVehicle
	}
	if in.N > MaxEntropyLimit {
		return &TooLargeError{Size: in.N, Limit: MaxEntropyLimit}
	}
	return nil
}

// MaxEntropy is Plan for one vehicle with random trees in place of the cheapest (Corollary 1.1).
// It draws them from the maximum-entropy distribution whose marginals are the residual flows,
// completes each to a tour as Christofides does, and keeps the best.
//
// Plan's tour is among the candidates, so the factor 3/2 holds. The slightly smaller factor of
// Karlin, Klein and Oveis Gharan does not: it is an expectation, under a far more exact fit.
func MaxEntropy(ctx context.Context, in *model.Instance, flows []model.Flow, seed uint64) (model.Plan, error) {
	if err := CheckMaxEntropy(in); err != nil {
		return model.Plan{}, err
	}

	r, err := newRounding(ctx, in, Reduce(in, flows))
	if err != nil {
		return model.Plan{}, err
	}
	if err := classify(in).round(ctx, r); err != nil {
		return model.Plan{}, err
	}

	// Flows that connect nothing have no trees to offer.
	if err := sampleTours(ctx, r, seed); err != nil && !errors.Is(err, graph.ErrDisconnected) {
		return model.Plan{}, err
	}
	return r.finish(), nil
}

// sampleTours replaces the only route by any cheaper one that a random tree gives.
func sampleTours(ctx context.Context, r *rounding, seed uint64) error {
	in := r.in
	g := r.copies
	g.Places = slices.Concat(make([]int, in.Depots), g.Places) // a depot is one more node, the first
	copies := make([]int, in.N)
	for _, place := range g.Places {
		copies[place]++
	}

	sampler, err := graph.MaxEntropyTrees(ctx, copies, treeMarginals(r.residual.Flows, copies, len(g.Places)))
	if err != nil {
		return err
	}

	price := func(route []int) float64 {
		orient(in, in.Vehicles[0].Depot, route)
		return in.RouteCost(in.Vehicles[0].Depot, route)
	}

	rng := rand.New(rand.NewPCG(seed, 0))
	least := price(r.plan.Routes[0])
	for range sampledTrees {
		if err := ctx.Err(); err != nil {
			return err
		}
		tour, err := tourFromTree(ctx, g, sampler.Sample(rng))
		if err != nil {
			return err
		}
		route := g.Subgraph(tour[in.Depots:]).Places
		if cost := price(route); cost < least {
			r.plan.Routes[0] = route
			least = cost
		}
	}
	return nil
}

// treeMarginals turns flows into the average edge counts of a tree on the copies. A tour of n nodes
// has n edges; scaled to n-1, a feasible flow lies inside the spanning tree polytope.
func treeMarginals(flows []model.Flow, copies []int, nodes int) []graph.Edge {
	var edges []graph.Edge
	index := map[[2]int]int{}
	total := 0.0
	for _, f := range flows {
		amount := float64(f.Whole) + f.Fraction
		if amount <= flowNoise || f.From == f.To && copies[f.From] == 1 {
			continue
		}
		pair := [2]int{min(f.From, f.To), max(f.From, f.To)}
		if _, ok := index[pair]; !ok {
			index[pair] = len(edges)
			edges = append(edges, graph.Edge{U: pair[0], V: pair[1]})
		}
		edges[index[pair]].Weight += amount
		total += amount
	}
	for i := range edges {
		edges[i].Weight *= float64(nodes-1) / total
	}
	return edges
}
