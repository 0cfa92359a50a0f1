package exact

import (
	"context"
	"math"
	"slices"

	"rounds/solver/internal/model"
)

// A routeTable holds the cheapest route from one depot for every vector (Bellman, Held and Karp).
// Without a depot, a route starts at the first site that its vector visits.
type routeTable struct {
	in    *model.Instance
	space space
	depot int
	// cost is by vector, and +Inf for the empty one.
	cost []float64
	// paths holds, by vector and last site, the cost of the cheapest open walk from the start.
	paths []float64
}

func newRouteTable(ctx context.Context, in *model.Instance, s space, depot int) (*routeTable, error) {
	inf := []float64{math.Inf(1)}
	t := &routeTable{
		in:    in,
		space: s,
		depot: depot,
		cost:  slices.Repeat(inf, s.size),
		paths: slices.Repeat(inf, s.size*in.Sites()),
	}
	for vector, counts := range s.vectors() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if vector > 0 {
			t.fill(vector, counts)
		}
	}
	return t, nil
}

// fill computes a vector's paths and cost from those of the vectors with one visit less.
func (t *routeTable) fill(vector int, counts []int) {
	start := t.start(vector)
	paths := t.pathsOf(vector)
	for site, count := range counts {
		node := t.in.Depots + site
		before := vector - t.space.stride[site]
		switch {
		case count == 0:
		case before == 0 && node == start:
			paths[site] = 0
		case before == 0:
			paths[site] = t.in.Cost(start, node)
		case node != start || count > 1: // the only visit to the start cannot come last
			_, paths[site] = t.bestPredecessor(before, node)
		}
	}
	_, t.cost[vector] = t.bestPredecessor(vector, start)
}

// start returns the node at which the routes of a non-empty vector begin.
func (t *routeTable) start(vector int) int {
	if t.depot >= 0 {
		return t.depot
	}
	site := 0
	for t.space.count(vector, site) == 0 {
		site++
	}
	return site
}

func (t *routeTable) pathsOf(vector int) []float64 {
	return t.paths[vector*t.in.Sites():][:t.in.Sites()]
}

// bestPredecessor returns the cheapest way to make a vector's visits and drive on to a node: its last
// site and its cost.
func (t *routeTable) bestPredecessor(vector, node int) (last int, cost float64) {
	cost = math.Inf(1)
	leg := t.in.Depots*t.in.N + node
	for site, path := range t.pathsOf(vector) {
		if total := path + t.in.Costs[leg]; total < cost {
			last = site
			cost = total
		}
		leg += t.in.N
	}
	return last, cost
}

// route returns the stops of the cheapest route for a vector that has one, or is empty.
func (t *routeTable) route(vector int) []int {
	if vector == 0 {
		return nil
	}
	var stops []int
	for node := t.start(vector); vector > 0; {
		site, _ := t.bestPredecessor(vector, node)
		node = t.in.Depots + site
		vector -= t.space.stride[site]
		stops = append(stops, node)
	}
	slices.Reverse(stops)
	return stops
}
