package recreate

import (
	"math"
	"slices"
	"time"

	"rounds/solver/internal/model"
)

const (
	// thoroughWork is how many positions a repair may look at beyond those nearby.
	thoroughWork = 2e7
	// unblockWork caps the work on legs with no road, as a repair cannot be stopped.
	unblockWork = 50 * time.Millisecond
)

// Repair changes a draft as little as it can so that it makes the given visits outside its bulk,
// uses the fleet as asked and keeps to who may visit a site. It respects limits where it adds a
// visit, but the result may break them, or drive where there is no road. Under Spread no site may
// have more visits than there are vehicles.
func Repair(
	in *model.Instance,
	clock *model.Clock,
	near model.Neighbours,
	visits []int64,
	draft model.Plan,
) model.Plan {
	drafted := draft.RoutedVisits(in.N)
	for p, count := range visits {
		drafted[p] = max(drafted[p], count)
	}
	s := newState(in, clock, near, drafted, draft.Bulk, 0)
	s.rules.penalty = mostPenalty
	s.lay(draft)
	var missing []int32
	for p := range int32(in.N) {
		missing = s.trim(p, int(visits[p]), missing)
	}
	s.aim(steepest)
	s.random.Shuffle(len(missing), func(i, j int) { missing[i], missing[j] = missing[j], missing[i] })
	s.reinsertAll(missing)
	for route := range int32(len(s.usage)) {
		if in.UseAll && s.usage[route].visits == 0 {
			s.employ(route)
		}
	}
	s.unblock()
	return s.plan()
}

// thoroughness returns the share of so many insertions that can afford to look everywhere.
func (s *state) thoroughness(insertions int) float64 {
	return min(1, thoroughWork/float64(insertions*len(s.place)))
}

func (s *state) reinsertAll(nodes []int32) {
	for _, node := range nodes {
		s.reinsert(node, s.thoroughness(len(nodes)))
	}
}

// unblock moves a visit away from each leg that has no road, where that brings a plan nearer.
func (s *state) unblock() {
	thoroughness, limit := s.thoroughness(s.walls), s.clock.Work()+unblockWork
	for node := int32(0); int(node) < len(s.place) && s.walls > 0 && s.clock.Work() < limit; node++ {
		if s.route[node] == none || s.leg[node] != s.wall {
			continue
		}
		for _, end := range [2]int32{node, s.next[node]} {
			if end < s.firstVisit() {
				continue
			}
			broken := s.broken()
			s.clock.Spend(10 * len(s.usage))
			s.journal = s.journal[:0]
			s.remove(end)
			if s.reinsert(end, thoroughness); s.broken() < broken-s.wall/2 {
				break
			}
			s.rollBack()
		}
	}
}

// lay replaces the routes by a draft's, less the visits that a route may not make.
func (s *state) lay(draft model.Plan) {
	for node := s.firstVisit(); node < int32(len(s.place)); node++ {
		if s.route[node] != none {
			s.remove(node)
		}
	}
	owners := s.likelyOwners(draft)
	unused := slices.Clone(s.first)
	for r, sites := range draft.Routes {
		var nodes []int32
		for _, site := range sites {
			if owners == nil || owners[s.rules.family[site]] == int32(r) {
				nodes = append(nodes, unused[site])
				unused[site]++
			}
		}
		s.fill(int32(r), nodes, nil)
	}
	s.journal = s.journal[:0]
	s.recount()
}

// likelyOwners gives each exclusive family to the route that makes most of its visits.
func (s *state) likelyOwners(draft model.Plan) []int32 {
	if !s.in.Exclusive {
		return nil
	}
	owners, most, count := make([]int32, s.in.N), make([]int, s.in.N), make([]int, s.in.N)
	for route, sites := range draft.Routes {
		for _, site := range sites {
			family := s.rules.family[site]
			if count[family]++; count[family] > most[family] {
				owners[family], most[family] = int32(route), count[family]
			}
		}
		for _, site := range sites {
			count[s.rules.family[site]] = 0
		}
	}
	return owners
}

// trim removes a site's dearest visits down to the number wanted, or lists nodes to reach it.
func (s *state) trim(site int32, wanted int, missing []int32) []int32 {
	var placed, spare []int32
	for node := s.first[site]; node < s.first[site+1]; node++ {
		if s.route[node] == none {
			spare = append(spare, node)
		} else {
			placed = append(placed, node)
		}
	}
	for len(placed) > wanted {
		dearest, most := 0, math.Inf(-1)
		for i, node := range placed[:min(len(placed), 200)] {
			route, relief := s.route[node], s.saving(node)
			if s.in.UseAll && s.usage[route].visits == 1 {
				relief -= s.wall // another visit would have to change route
			}
			if relief > most {
				dearest, most = i, relief
			}
		}
		s.remove(placed[dearest])
		placed[dearest], placed = placed[len(placed)-1], placed[:len(placed)-1]
	}
	return append(missing, spare[:wanted-len(placed)]...)
}

// employ moves the cheapest visit, or exclusive family, that another route can spare to an idle one.
func (s *state) employ(idle int32) {
	best, least := int32(none), math.Inf(1)
	for node := s.firstVisit(); node < int32(len(s.place)); node++ {
		site, route, moving := s.place[node], s.route[node], 1
		if s.in.Exclusive {
			moving = int(s.rules.placed[s.rules.family[site]])
		}
		if route == none || s.usage[route].visits <= moving {
			continue
		}
		alone := s.cost(site, site)
		if depot := s.entry[idle]; depot != none {
			alone = s.cost(s.place[depot], site) + s.cost(site, s.place[depot])
		}
		if rise := alone - s.saving(node); rise < least {
			best, least = node, rise
		}
	}
	s.clock.Spend(10 * len(s.place))
	if best == none {
		return
	}
	s.remove(best)
	var family []int32
	if s.in.Exclusive {
		family = s.removeFamily(s.rules.family[s.place[best]], nil)
	}
	s.insert(best, s.entry[idle], idle)
	s.reinsertAll(family)
}

// Relieve tries to bring a result of Repair within its limits and off missing roads with few
// changes: it keeps only steps that lessen what is broken, and stops as soon as nothing is.
func Relieve(in *model.Instance, clock *model.Clock, near model.Neighbours, plan model.Plan) model.Plan {
	const steps = 5000
	s := newState(in, clock, near, plan.RoutedVisits(in.N), plan.Bulk, 0)
	s.rules.penalty = mostPenalty
	s.lay(plan)
	s.aim(steepest)
	var removed []int32
	for step, broken := 0, s.broken(); step < steps && broken > 0 && !clock.Expired(); step++ {
		removed = s.ruin(removed[:0])
		s.recreate(removed)
		if trial := s.broken(); trial < broken*(1-1e-9) {
			broken, s.journal = trial, s.journal[:0]
		} else {
			s.rollBack()
		}
	}
	return s.plan()
}
