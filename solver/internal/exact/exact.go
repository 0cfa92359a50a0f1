// Package exact solves tiny instances by dynamic programming over vectors of
// visit counts: first the cheapest route for each vector, then the best split among the vehicles.
package exact

import (
	"context"
	"errors"
	"math"
	"slices"

	"rounds/solver/internal/model"
)

const (
	// quickSteps is about 30 ms of work.
	quickSteps = 10e6
	// maxSteps is what Solve takes on at all, which bounds its memory too.
	maxSteps = 50 * quickSteps
	// quickVisits keeps large counts, which belong in a plan's bulk, out of routes written stop by stop.
	quickVisits = 100
	// tolerance is the relative rounding error allowed at a limit, and in a tie for the longest route.
	tolerance = 1e-11
)

// Supports is the rules that Solve keeps.
const Supports = model.RouteRules

// ErrTooLarge reports an instance that is far from one that Fits.
var ErrTooLarge = errors.New("exact: too many combinations of visits")

// Fits reports whether Solve knows the rules, and takes no more than some hundredths of a second.
func Fits(in *model.Instance) bool {
	return in.HasOnly(Supports) && in.TotalVisits <= quickVisits && steps(in) <= quickSteps
}

// steps estimates the runs of Solve's inner loops.
func steps(in *model.Instance) float64 {
	vectors := 1.0
	splits := 1.0
	for _, visits := range in.Visits {
		vectors *= float64(visits + 1)
		splits *= float64(visits+1) * float64(visits+2) / 2
	}

	sites := float64(in.Sites())
	vehicles := float64(len(in.Vehicles))
	sharing := vehicles * vectors * sites
	if vehicles > 2 { // the first vehicle and the last need no table of splits
		sharing += (vehicles - 2) * splits
	}
	if in.Longest {
		sharing *= 2
	}
	return float64(max(in.Depots, 1))*vectors*sites*sites/2 + sharing
}

// Solve returns an optimal plan, which has no bulk. If found is false and err is nil, no plan exists.
func Solve(ctx context.Context, in *model.Instance) (plan model.Plan, found bool, err error) {
	if steps(in) > maxSteps {
		return model.Plan{}, false, ErrTooLarge
	}

	s := splitter{in: in, space: newSpace(in), routes: make([]*routeTable, max(in.Depots, 1)), ceiling: math.Inf(1)}
	for home := range s.routes {
		depot := min(home, in.Depots-1) // -1 if there is none
		s.routes[home], err = newRouteTable(ctx, in, s.space, depot)
		if err != nil {
			return model.Plan{}, false, err
		}
	}

	if in.Longest {
		// The best total under a given longest route has no optimal substructure of its own,
		// so the longest route is settled first and then acts as a limit.
		s.longest = true
		_, longest, err := s.split(ctx)
		if err != nil {
			return model.Plan{}, false, err
		}
		s.longest = false
		s.ceiling = longest * (1 + tolerance)
	}

	shares, cost, err := s.split(ctx)
	if err != nil || math.IsInf(cost, 1) {
		return model.Plan{}, false, err
	}
	for v, share := range shares {
		plan.Routes = append(plan.Routes, s.table(v).route(share))
	}
	return plan, true, nil
}

// A splitter shares the visits out among the vehicles.
type splitter struct {
	in     *model.Instance
	space  space
	routes []*routeTable // by depot, or one for none
	// longest makes the value of a split its dearest route instead of its total.
	longest bool
	// ceiling caps the cost of every route.
	ceiling float64
}

func (s *splitter) table(vehicle int) *routeTable {
	return s.routes[max(s.in.Vehicles[vehicle].Depot, 0)]
}

// split returns the best vector for each vehicle, and their value: +Inf if the rules allow none.
func (s *splitter) split(ctx context.Context) (shares []int, value float64, err error) {
	vehicles := len(s.in.Vehicles)
	all := s.space.size - 1
	best := s.routeCosts(0)          // by vector: the value of making it with the vehicles so far
	taken := make([][]int, vehicles) // by vehicle and vector: its share in that
	for v := 1; v < vehicles; v++ {
		costs := s.routeCosts(v)
		next := make([]float64, len(best))
		taken[v] = make([]int, len(best))
		first := 0
		if v == vehicles-1 {
			first = all
		}
		for vector := first; vector <= all; vector++ {
			if err := ctx.Err(); err != nil {
				return nil, 0, err
			}
			taken[v][vector], next[vector] = s.bestShare(vector, costs, best)
		}
		best = next
	}

	shares = make([]int, vehicles)
	shares[0] = all
	for v := vehicles - 1; v > 0; v-- {
		shares[v] = taken[v][shares[0]]
		shares[0] -= shares[v]
	}
	return shares, best[all], nil
}

// bestShare tries every part of a vector for one more vehicle, and leaves the rest to the others.
func (s *splitter) bestShare(vector int, costs, others []float64) (share int, value float64) {
	value = math.Inf(1)
	for part := range s.space.parts(vector) {
		joined := costs[part] + others[vector-part]
		if s.longest {
			joined = max(costs[part], others[vector-part])
		}
		if joined < value {
			share = part
			value = joined
		}
	}
	return share, value
}

// routeCosts returns, by vector, the cost of the vehicle's cheapest route: +Inf if it breaks a rule.
func (s *splitter) routeCosts(vehicle int) []float64 {
	limits := s.in.Vehicles[vehicle].Limits
	costs := slices.Clone(s.table(vehicle).cost)
	for vector, counts := range s.space.vectors() {
		if costs[vector] > min(s.ceiling, limits.Cost*(1+tolerance)) || !s.allows(limits, counts) {
			costs[vector] = math.Inf(1)
		}
	}
	if !s.in.UseAll {
		costs[0] = 0
	}
	return costs
}

// allows reports whether one route may make these visits, by every rule but the limit on cost.
func (s *splitter) allows(limits model.Limits, counts []int) bool {
	visits := 0
	load := 0.0
	for site, count := range counts {
		if s.in.Spread && count > 1 || s.in.Exclusive && count > 0 && count < s.space.visits[site] {
			return false
		}
		visits += count
		load += float64(count) * s.in.Loads[s.in.Depots+site]
	}
	return float64(visits) <= limits.Visits && load <= limits.Load*(1+tolerance)
}
