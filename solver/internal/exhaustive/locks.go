package exhaustive

import (
	"slices"

	"rounds/solver/internal/graph"
	"rounds/solver/internal/model"
)

// keepsLocks reports whether every visit on the routes can be one of its site's locked or free visits.
func (s *search) keepsLocks() bool {
	shifts := make([][]int, s.in.N) // by site: the shift of each of its visits
	for shift, route := range s.routes {
		if s.in.Shifts[shift].Frozen && !s.keepsOrder(shift) {
			return false
		}
		for _, site := range route {
			shifts[site] = append(shifts[site], shift)
		}
	}

	for site, locks := range s.in.Locks {
		free := slices.Repeat([]model.Lock{model.NoLock}, int(min(locks.Free, maxVisits)))
		all := slices.Concat(locks.Locks, free)
		fitting := make([][]int, len(shifts[site]))
		for visit, shift := range shifts[site] {
			for l, lock := range all {
				if lock.Allows(&s.in.Shifts[shift]) {
					fitting[visit] = append(fitting[visit], l)
				}
			}
		}
		if slices.Contains(graph.Representatives(fitting, len(all)), -1) {
			return false
		}
	}
	return true
}

// keepsOrder reports whether the visits of a frozen shift can be given rising ranks.
func (s *search) keepsOrder(shift int) bool {
	rank := 0
	for _, site := range s.routes[shift] {
		locks := s.in.Locks[site].Locks
		comesLater := func(l model.Lock) bool { return l.Rank > rank && l.Allows(&s.in.Shifts[shift]) }
		next := slices.IndexFunc(locks, comesLater)
		if next < 0 {
			return false
		}
		rank = locks[next].Rank
	}
	return true
}
