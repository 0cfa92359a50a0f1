package timetable

import (
	"math"

	"rounds/solver/internal/model"
)

// A propagation raises lower bounds on the moments until they keep every constraint.
type propagation struct {
	*network
	times   []float64
	queue   []int
	waiting []bool // by route
}

// propagate turns lower bounds into the earliest timetable, and reports whether there is one. Only the
// given routes may break a constraint at the start. It also reports false once the budget is used up.
func (n *network) propagate(times []float64, routes ...int) bool {
	clear(n.chain)
	p := propagation{network: n, times: times, waiting: make([]bool, n.routes())}
	for _, route := range routes {
		p.enqueue(route)
	}

	for len(p.queue) > 0 {
		route := p.queue[0]
		p.queue = p.queue[1:]
		p.waiting[route] = false
		if n.budget < 0 || !p.sweep(route) {
			return false
		}
	}
	return true
}

// earliest returns the earliest timetable, or nil.
func (n *network) earliest() []float64 {
	times := make([]float64, len(n.moments))
	routes := make([]int, n.routes())
	for r := range routes {
		routes[r] = r
	}
	if !n.propagate(times, routes...) {
		return nil
	}
	return times
}

func (p *propagation) enqueue(route int) {
	if !p.waiting[route] {
		p.waiting[route] = true
		p.queue = append(p.queue, route)
	}
}

// sweep goes along a route, and reports false if it finds that there is no timetable.
func (p *propagation) sweep(route int) bool {
	first, last := p.ends(route)
	if last < first {
		return true
	}

	p.budget -= last - first
	for m := first; m <= last; m++ {
		at := &p.moments[m]
		if open := model.FirstOpen(at.windows, p.times[m]); open > p.times[m] {
			p.times[m] = open
			p.chain[m] = 0
		}
		if math.IsInf(p.times[m], 1) || p.chain[m] > len(p.moments) {
			return false
		}
		if m < last {
			p.raise(m+1, m, at.gap)
		}
		for _, follower := range at.followers {
			if p.raise(follower, m, at.apart) {
				p.enqueue(p.moments[follower].route)
			}
		}
	}
	if p.raise(first, last, -p.maxDuration[route]) {
		p.enqueue(route)
	}
	return true
}

// raise makes a moment at least gap later than another, and reports whether that changed it.
func (p *propagation) raise(m, after int, gap float64) bool {
	least := p.times[after] + gap
	if least <= p.times[m]+tolerance {
		return false
	}
	p.times[m] = least
	p.chain[m] = p.chain[after] + 1
	return true
}
