package solver

import (
	"math"
	"slices"
)

// A trip is the least that a route which visits a site costs, and the least minutes that it takes to
// get there and to get from there to its end.
type trip struct{ cost, there, back float64 }

// A tripFinder returns the trip to a site for a vehicle.
type tripFinder func(vehicle Vehicle, site int) trip

// directTrip drives straight there and back. What it allows is possible, but a detour may allow more.
func (p *Problem) directTrip(vehicle Vehicle, site int) trip {
	out := Leg{vehicle.Depot, site}
	t := trip{cost: p.LegCost(out) + p.Places[site].Service, there: p.LegTime(out)}
	if end, ok := vehicle.End.From(vehicle.Depot); ok {
		t.cost += p.LegCost(Leg{site, end})
		t.back = p.LegTime(Leg{site, end})
	}
	return t
}

// maxPathWork caps the legs that shortest ways are found over. Beyond it, trips count as free.
const maxPathWork = 4e8

// shortestTrips returns a finder whose trips may pass other sites. What they rule out is impossible.
func (p *Problem) shortestTrips() tripFinder {
	type search struct {
		place          int
		inward, byTime bool
	}
	found := map[search][]float64{}
	way := func(s search, site int) float64 {
		if found[s] == nil {
			if float64(len(found))*float64(len(p.Places))*float64(len(p.Places)) > maxPathWork {
				return 0
			}
			found[s] = p.shortestWays(s.place, s.inward, s.byTime)
		}
		return found[s][site]
	}

	timed := p.HasClock()
	return func(vehicle Vehicle, site int) trip {
		t := trip{cost: way(search{place: vehicle.Depot}, site) + p.Places[site].Service}
		if timed {
			t.there = way(search{place: vehicle.Depot, byTime: true}, site)
		}
		if end, ok := vehicle.End.From(vehicle.Depot); ok {
			t.cost += way(search{place: end, inward: true}, site)
			if timed {
				t.back = way(search{place: end, inward: true, byTime: true}, site)
			}
		}
		return t
	}
}

// shortestWays is Dijkstra's algorithm from a place to every site, or inward from every site to it. A
// way passes only sites with visits, and makes a visit at each.
func (p *Problem) shortestWays(place int, inward, byTime bool) []float64 {
	length := func(u, v int) float64 {
		leg := Leg{u, v}
		if inward {
			leg = Leg{v, u}
		}
		if byTime {
			return p.LegTime(leg)
		}
		return p.Costs[leg.From][leg.To]
	}

	ways := slices.Repeat([]float64{math.Inf(1)}, len(p.Places))
	var open []int
	for v := range p.Places {
		if p.Places[v].Visits > 0 {
			open = append(open, v)
		}
	}
	for at, sofar := place, 0.0; len(open) > 0; {
		nearest := 0
		for i, v := range open {
			ways[v] = min(ways[v], sofar+length(at, v))
			if ways[v] < ways[open[nearest]] {
				nearest = i
			}
		}

		at = open[nearest]
		open = slices.Delete(open, nearest, nearest+1)
		sofar = ways[at] + p.Places[at].Service
		if byTime {
			sofar = ways[at] + p.Places[at].Duration
		}
	}
	return ways
}
