package recreate

import (
	"slices"

	"rounds/solver/internal/graph"
	"rounds/solver/internal/model"
)

// A locked route is not a case of its own. Each of its visits is locked to it with a rank, and so it can
// be ruined and recreated like any other, which is how its visits change their windows.

// addLocks gives each site's first nodes its locks.
func (s *state) addLocks() {
	if s.in.Locks == nil {
		return
	}
	s.locks = slices.Repeat([]model.Lock{model.NoLock}, len(s.nodes.at))
	for site, locks := range s.in.Locks {
		copy(s.locks[s.first[site]:s.first[site+1]], locks.Locks)
	}
}

func (s *state) lockOf(node int32) model.Lock {
	if s.locks == nil {
		return model.NoLock
	}
	return s.locks[node]
}

// mayFollow reports whether a visit's lock lets it be added to a route that ends with a node, or none.
func (s *state) mayFollow(node, last, route int32) bool {
	if s.locks == nil {
		return true
	}
	lock := s.locks[node]
	return lock.Allows(&s.in.Shifts[route]) && (lock.Rank == 0 || last == none || s.locks[last].Rank < lock.Rank)
}

// inRankOrder reports whether a visit of some rank belongs after a node of a frozen route. The list is
// circular, and a depot has rank 0.
func (s *state) inRankOrder(after int32, rank int) bool {
	before := s.locks[after].Rank
	next := s.locks[s.nodes.at[after].next].Rank
	if before < next {
		return before < rank && rank < next
	}
	return before < rank || rank < next
}

// inLockedOrder turns a frozen route's visits to start with the first. Without a depot they need not.
func (s *state) inLockedOrder(route int32, visits []int32) []int32 {
	if s.in.Shifts[route].Frozen {
		slices.SortFunc(visits, func(a, b int32) int { return s.locks[a].Rank - s.locks[b].Rank })
	}
	return visits
}

// A stopAt is a visit of a draft.
type stopAt struct{ route, index int }

// matchVisits returns the node for each visit of a draft's routes, or none. Locked nodes get visits that
// keep their locks, and the free ones as many of the others as they can.
func (s *state) matchVisits(draft model.Plan) [][]int32 {
	nodes := make([][]int32, len(draft.Routes))
	for route, sites := range draft.Routes {
		nodes[route] = slices.Repeat([]int32{none}, len(sites))
	}
	unused := slices.Clone(s.first)
	if s.locks != nil {
		s.matchLocks(draft, nodes, unused)
	}

	for route, sites := range draft.Routes {
		for i, site := range sites {
			if nodes[route][i] == none && unused[site] < s.first[site+1] && !s.in.Shifts[route].Frozen {
				nodes[route][i] = unused[site]
				unused[site]++
			}
		}
	}
	return nodes
}

// matchLocks fills in the locked nodes, and moves each site's first unused node past them.
func (s *state) matchLocks(draft model.Plan, nodes [][]int32, unused []int32) {
	stops := make([][]stopAt, s.in.N)
	for route, sites := range draft.Routes {
		for i, site := range sites {
			stops[site] = append(stops[site], stopAt{route: route, index: i})
		}
	}

	for site := range stops {
		var keeping [][]int // by locked node: the stops that keep its lock
		for ; unused[site] < s.first[site+1] && s.locks[unused[site]] != model.NoLock; unused[site]++ {
			var fitting []int
			for i, stop := range stops[site] {
				if s.locks[unused[site]].Allows(&s.in.Shifts[stop.route]) {
					fitting = append(fitting, i)
				}
			}
			keeping = append(keeping, fitting)
		}
		for l, i := range graph.Representatives(keeping, len(stops[site])) {
			if i >= 0 {
				nodes[stops[site][i].route][stops[site][i].index] = s.first[site] + int32(l)
			}
		}
	}
	for route := range nodes {
		if s.in.Shifts[route].Frozen {
			s.sortRanks(nodes[route])
		}
	}
}

// sortRanks trades the nodes of a frozen route's visits to the same site, so that their ranks rise.
func (s *state) sortRanks(nodes []int32) {
	for i, node := range nodes {
		for j := i + 1; j < len(nodes) && node != none; j++ {
			if other := nodes[j]; other != none && s.siteOf(other) == s.siteOf(node) && other < nodes[i] {
				nodes[i], nodes[j] = nodes[j], nodes[i]
			}
		}
	}
}
