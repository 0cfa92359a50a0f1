package colgen

import (
	"math"

	"rounds/solver/internal/model"
)

// A stop is a node of the network: a site's visits or, where they are kept apart in time, one of them.
type stop struct {
	site   int
	visits float64
	// rank is the visit's place in time among those to its site, or 0 if the stop stands for them all.
	rank int
	// once says that no route comes here twice.
	once    bool
	windows []model.Window
	// closes is the end of the last window, and duration how long a visit takes.
	closes, duration float64
}

// A network is what the routes of all shifts are paths in.
type network struct {
	in    *model.Instance
	stops []stop
	// stopsAt is by node of the instance.
	stopsAt [][]int32
	// costs and times are square matrices over the stops. A leg that no plan can drive costs +Inf.
	costs, times []float64
	// slowest is by stop: the most minutes that a leg from it takes.
	slowest []float64

	// A route may come back to a stop only after passing one that does not have it as a neighbour.
	neighbours [][]int32
	// bit is a square matrix: the bit that the column's stop has in the memory of the row's, or 0.
	bit []memory
}

func newNetwork(in *model.Instance) *network {
	g := &network{in: in, stopsAt: make([][]int32, in.N)}
	for site := in.Depots; site < in.N; site++ {
		for _, s := range stopsFor(in, site) {
			s.closes = lastClosing(s.windows)
			s.duration = in.SiteRules[site].Duration
			g.stopsAt[site] = append(g.stopsAt[site], int32(len(g.stops)))
			g.stops = append(g.stops, s)
		}
	}
	g.addLegs()
	g.addNeighbours()
	return g
}

// isRanked reports whether each of a site's visits gets a stop of its own.
func isRanked(in *model.Instance, site int) bool {
	return in.Has(model.RuleApart) && in.Period == 0 && in.SiteRules[site].Apart > 0
}

func countStops(in *model.Instance) int {
	size := 0
	for site := in.Depots; site < in.N; site++ {
		if isRanked(in, site) {
			size += int(in.Visits[site])
		} else {
			size++
		}
	}
	return size
}

// stopsFor returns a site's stops. Of visits that are kept apart, each leaves time for those before it
// and those after it, which narrows its windows.
func stopsFor(in *model.Instance, site int) []stop {
	rules := &in.SiteRules[site]
	visits := int(in.Visits[site])
	if !isRanked(in, site) {
		once := visits == 1 || in.Spread || in.Period > 0 && !rules.MayRecurInADay()
		return []stop{{site: site, visits: float64(visits), once: once, windows: rules.Windows}}
	}

	stops := make([]stop, visits)
	for i, rank := range rules.RankTimes(visits, in.Workday()) {
		stops[i] = stop{site: site, visits: 1, rank: i + 1, once: true}
		for _, window := range rules.Windows {
			window.Opens = max(window.Opens, rank.Opens)
			window.Closes = min(window.Closes, rank.Closes)
			if window.Opens <= window.Closes+model.TimeTolerance {
				window.Closes = max(window.Closes, window.Opens)
				stops[i].windows = append(stops[i].windows, window)
			}
		}
	}
	return stops
}

func (g *network) size() int { return len(g.stops) }

// row returns one stop's row of a square matrix.
func row[T any](g *network, matrix []T, u int32) []T { return matrix[int(u)*g.size():][:g.size()] }

func (g *network) addLegs() {
	in := g.in
	g.slowest = make([]float64, g.size())
	for u, from := range g.stops {
		for _, to := range g.stops {
			cost := in.Cost(from.site, to.site)
			if from.site == to.site && to.once && to.rank <= from.rank {
				cost = math.Inf(1)
			}
			g.costs = append(g.costs, cost)
			if in.Times != nil {
				minutes := g.legTime(from, to)
				g.times = append(g.times, minutes)
				g.slowest[u] = max(g.slowest[u], model.FiniteOrZero(minutes))
			}
		}
	}
}

// legTime returns the least time from the end of one visit to the start of the next.
func (g *network) legTime(from, to stop) float64 {
	minutes := g.in.Time(from.site, to.site)
	if from.site != to.site {
		return minutes
	}
	rules := &g.in.SiteRules[to.site]
	return max(minutes, float64(max(to.rank-from.rank, 1))*rules.Apart-rules.Duration)
}

// shortestTo returns the length in a matrix of the shortest way from each stop to the end, given the last legs.
func (g *network) shortestTo(matrix []float64, last func(v int) float64) []float64 {
	n := g.size()
	distance := make([]float64, n)
	for v := range n {
		distance[v] = last(v)
	}
	model.ShortenDistances(distance, func(to, from int) float64 { return matrix[from*n+to] })
	return distance
}

// horizon returns a time by which every route of a shift is back, if it waits only where it must.
func (g *network) horizon(shift int) float64 {
	s := &g.in.Shifts[shift]
	if !math.IsInf(s.Closes, 1) {
		return s.Closes
	}
	opened, busy := s.Opens, 0.0
	for v, stop := range g.stops {
		for _, window := range stop.windows {
			opened = max(opened, window.Opens)
		}
		there := g.in.Time(g.in.Vehicles[shift].Depot, stop.site)
		back := s.End.Times[stop.site]
		busy += stop.visits * (g.slowest[v] + stop.duration + model.FiniteOrZero(there) + model.FiniteOrZero(back))
	}
	return opened + busy
}

func lastClosing(windows []model.Window) float64 { return model.LastOpen(windows, math.MaxFloat64) }
