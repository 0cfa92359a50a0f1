package colgen

import (
	"cmp"
	"math"
	"slices"

	"rounds/solver/internal/model"
	"rounds/solver/internal/relax"
)

// columnsOf returns the routes of a plan, each driven once.
func (m *master) columnsOf(plan model.Plan, classOf []int) []column {
	type visit struct {
		shift, position int
		start           float64
	}
	visitsTo := make([][]visit, m.in.N)
	routes := make([][]int32, len(plan.Routes))
	for shift, route := range plan.Routes {
		routes[shift] = make([]int32, len(route))
		for i, site := range route {
			v := visit{shift: shift, position: i}
			if plan.Times != nil && plan.Times[shift] != nil {
				v.start = plan.Times[shift][i+1]
			}
			visitsTo[site] = append(visitsTo[site], v)
		}
	}
	for site, visits := range visitsTo {
		slices.SortStableFunc(visits, func(a, b visit) int { return cmp.Compare(a.start, b.start) })
		for rank, v := range visits {
			routes[v.shift][v.position] = m.stopsAt[site][rank%len(m.stopsAt[site])]
		}
	}

	var columns []column
	for shift, stops := range routes {
		if len(stops) > 0 {
			c := m.newColumn(classOf[shift], stops)
			c.value = 1
			c.permanent = true
			columns = append(columns, c)
		}
	}
	return columns
}

// guessDuals shares out a little less than a plan's cost. Each visit pays for its nearest legs, and the
// rest goes by how far out it lies and how much of a vehicle it fills.
func (m *master) guessDuals(total float64) {
	const caution = 0.93
	radial := make([]float64, m.size())
	weight := 0.0
	for v, stop := range m.stops {
		m.duals[v] = m.nearLeg(v)
		radial[v] = m.radialCost(v)
		total -= stop.visits * m.duals[v]
		weight += stop.visits * radial[v]
	}
	for v := range m.stops {
		m.duals[v] = caution * (m.duals[v] + radial[v]*max(total, 0)/cmp.Or(weight, 1))
	}
}

// nearLeg returns the mean of the two cheapest legs from a stop.
func (m *master) nearLeg(u int) (mean float64) {
	nearest := model.NewShortlist(1, 2, math.Inf(1))
	for v, cost := range row(m.network, m.costs, int32(u)) {
		if cost < nearest.Worst[0] && m.mayFollow(u, v) {
			nearest.Offer(0, v, cost)
		}
	}
	for _, leg := range nearest.Lists[0] {
		mean += leg.Key / 2
	}
	return mean
}

// radialCost returns a stop's cheapest round trip, times its share of the cargo where that is what binds.
func (m *master) radialCost(v int) float64 {
	least := math.Inf(1)
	for _, c := range m.classes {
		trip := c.first[v].cost + c.last[v].cost
		if c.main == cargo {
			trip *= c.cargoes[v] / c.capacity
		}
		if trip < least && !math.IsInf(c.cargoes[v], 1) {
			least = trip
		}
	}
	return model.FiniteOrZero(least)
}

// A WarmStart is where a relaxation got to. It holds only hints, from which any bound is proven afresh, so
// it is safe for an edited instance too. It never changes.
type WarmStart struct {
	strategy
	stops, classes int
	duals          []float64
	neighbours     [][]int32
	columns        []column
	cuts           []cut
}

// WarmStart returns what a later relaxation can go on from.
func (r *Relaxation) WarmStart() *WarmStart {
	w := &WarmStart{
		strategy: r.strategy,
		stops:    r.size(),
		classes:  len(r.classes),
		duals:    slices.Clone(r.duals),
		cuts:     slices.Clone(r.cuts),
	}
	for _, list := range r.neighbours {
		w.neighbours = append(w.neighbours, slices.Clone(list))
	}
	for _, c := range r.columns {
		w.columns = append(w.columns, column{class: c.class, stops: c.stops, value: c.value})
	}
	return w
}

// Restore goes on from an earlier relaxation of an instance with the same nodes, if it had as many stops
// and classes. It must come before the first cycle.
func (r *Relaxation) Restore(w *WarmStart) {
	if w == nil || w.stops != r.size() || w.classes != len(r.classes) {
		return
	}
	r.strategy = w.strategy
	for u, list := range w.neighbours {
		for _, v := range list {
			r.addNeighbour(int32(u), v)
		}
	}

	copy(r.duals, w.duals)
	for i, c := range w.cuts {
		if r.addCut(relax.CapacityCut{Sites: c.sites, Routes: relax.RoutesFor(r.in, c.sites)}) {
			r.duals[len(r.duals)-1] = w.duals[r.firstCut()+i]
		}
	}
	for j := range r.columns {
		r.columns[j].value = 0
	}
	r.recount()
	for _, earlier := range w.columns {
		c := r.newColumn(earlier.class, earlier.stops)
		c.value = earlier.value
		r.addColumn(c)
	}
	r.trimColumns()
}
