package approx

import (
	"slices"

	"rounds/solver/internal/model"
)

// mergeMeetingRoutes joins routes that share a site, directly or through circuits of the bulk, so
// that one route makes all of a site's visits. The later route is driven from the shared site and
// skips its depot, which under metric costs is no dearer.
func mergeMeetingRoutes(n int, plan model.Plan) model.Plan {
	cycles := slices.Clone(plan.Routes)
	var bulk []model.Circuit
	for _, circuit := range plan.Bulk {
		if len(circuit.Sites) > 1 { // one lap of it ties its sites together
			cycles = append(cycles, circuit.Sites)
			circuit.Times--
		}
		if circuit.Times > 0 {
			bulk = append(bulk, circuit)
		}
	}

	s := newSplicer(n, cycles)
	routes := make([][]int, len(plan.Routes))
	for v, route := range plan.Routes {
		if !s.driven[v] {
			s.driven[v] = true
			routes[v] = s.drive(nil, route)
		}
	}
	return model.Plan{Routes: routes, Bulk: bulk}
}

// A splicer inserts cycles into a walk where it first meets them.
type splicer struct {
	cycles  [][]int
	through [][]int // by site: the cycles that stop there
	driven  []bool  // by cycle
}

func newSplicer(n int, cycles [][]int) *splicer {
	s := &splicer{cycles: cycles, through: make([][]int, n), driven: make([]bool, len(cycles))}
	for c, cycle := range cycles {
		for _, site := range cycle {
			s.through[site] = append(s.through[site], c)
		}
	}
	return s
}

// drive appends the stops to the walk, with every cycle that can be reached from them.
func (s *splicer) drive(walk, stops []int) []int {
	for _, site := range stops {
		walk = append(walk, site)
		meeting := s.through[site]
		s.through[site] = nil
		for _, c := range meeting {
			if !s.driven[c] {
				s.driven[c] = true
				after := slices.Index(s.cycles[c], site) + 1
				walk = s.drive(walk, s.cycles[c][after:])
				walk = s.drive(walk, s.cycles[c][:after])
			}
		}
	}
	return walk
}
