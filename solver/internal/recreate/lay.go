package recreate

import (
	"cmp"
	"math"
	"slices"

	"rounds/solver/internal/model"
)

// lay replaces the routes by a draft's, and commits. Visits that break a rule which the engine never
// breaks go to the pool. Those that the state has no node for are dropped.
func (s *state) lay(draft model.Plan) {
	for node := s.firstVisit; int(node) < len(s.nodes.at); node++ {
		if !s.isPooled(node) {
			s.unlink(node)
		}
	}

	owners := s.likelyOwners(draft)
	visits := s.matchVisits(draft)
	for route, sites := range draft.Routes {
		var nodes []int32
		for i, site := range sites {
			node := visits[route][i]
			if node == none || owners != nil && owners[s.ownership.family[site]] != s.in.Shifts[route].Driver {
				continue
			}
			if draft.Times != nil && len(draft.Times[route]) == len(sites)+2 {
				s.query.starts[node] = draft.Times[route][i+1]
			} else if s.timing != nil {
				s.query.starts[node] = math.NaN()
			}
			nodes = append(nodes, node)
		}
		s.fill(int32(route), nodes, nil)
	}

	if s.in.Period > 0 {
		s.keepDays()
	}
	if s.timing != nil {
		s.guessStarts()
		s.giveSlots()
	}
	s.clock.Spend(60 * len(s.nodes.at))
	s.commit()
	s.recount()
}

// likelyOwners gives each exclusive family to the driver that a lock names, or else to the qualified one
// who makes most of its visits. It returns nil if sites are not exclusive.
func (s *state) likelyOwners(draft model.Plan) []int {
	if s.ownership == nil {
		return nil
	}

	type familyAndDriver struct {
		family int32
		driver int
	}
	counts := map[familyAndDriver]int{}
	owners := make([]int, s.in.N)
	most := make([]int, s.in.N)
	for route, sites := range draft.Routes {
		for _, site := range sites {
			key := familyAndDriver{s.ownership.family[site], s.in.Shifts[route].Driver}
			counts[key]++
			if counts[key] > most[key.family] && s.in.SiteRules[site].Admits(key.driver) {
				owners[key.family] = key.driver
				most[key.family] = counts[key]
			}
		}
	}
	for site, locks := range s.in.Locks {
		for _, lock := range locks.Locks {
			if lock.Driver != model.AnyDriver {
				owners[s.ownership.family[site]] = lock.Driver
			}
		}
	}
	return owners
}

// keepDays takes off the visits whose days do not go with those of the site's earlier ones.
func (s *state) keepDays() {
	for site := s.in.Depots; site < s.in.N; site++ {
		var tally model.Tally
		for node := range s.placedAt(int32(site)) {
			if day := int(s.dayOf[s.nodes.at[node].route]); s.in.OpenDays(site, &tally).Has(day) {
				tally.Add(day, 1)
			} else {
				s.unlink(node)
			}
		}
	}
}

// guessStarts gives each visit without a start the time at which its route would get there.
func (s *state) guessStarts() {
	for route := range int32(len(s.routes.at)) {
		at := s.in.Shifts[route].Opens + s.nodes.at[route].drive
		for _, node := range s.visitsOf(route) {
			site := s.siteOf(node)
			if open := model.FirstOpen(s.rulesOf(site).Windows, at); !math.IsInf(open, 1) {
				at = open
			}
			if math.IsNaN(s.query.starts[node]) {
				s.query.starts[node] = at
			}
			at = s.query.starts[node] + s.rulesOf(site).Duration + s.nodes.at[node].drive
		}
	}
}

// giveSlots moves each site's starts as little as its hours and spacing demand, and cuts slots around
// them. A visit for which no time is left goes to the pool.
func (s *state) giveSlots() {
	starts := s.query.starts
	for site := int32(s.in.Depots); int(site) < s.in.N; site++ {
		day := func(node int32) uint8 { return s.dayOf[s.nodes.at[node].route] }
		visits := slices.SortedFunc(s.placedAt(site), func(a, b int32) int {
			return cmp.Or(cmp.Compare(day(a), day(b)), cmp.Compare(starts[a], starts[b]))
		})

		var earlier []int32 // on the same day
		for _, node := range visits {
			if len(earlier) > 0 && day(earlier[0]) != day(node) {
				earlier = earlier[:0]
			}
			if s.giveWindow(node, earlier) {
				earlier = append(earlier, node)
			} else {
				s.unlink(node)
			}
		}
		s.cutSlots(site, starts)
	}
}

// giveWindow moves a visit's start to the nearest time that comes after the site's earlier visits, and
// reports whether there is one. Among windows as near, it takes the one that closes first, which
// leaves most to the later visits.
func (s *state) giveWindow(node int32, earlier []int32) bool {
	site := s.siteOf(node)
	rules := s.rulesOf(site)
	starts := s.query.starts
	notBefore := 0.0
	if len(earlier) > 0 && rules.Apart > 0 {
		notBefore = starts[earlier[len(earlier)-1]] + rules.Apart
	}

	windows := s.timing.windows[site]
	startIn := func(w int) float64 { return min(max(starts[node], notBefore, windows[w].Opens), windows[w].Closes) }
	distance := func(w int) float64 { return max(math.Abs(startIn(w)-starts[node]), model.TimeTolerance) }
	best := none
	for w, window := range windows {
		if window.Closes < notBefore-model.TimeTolerance || s.rangeTaken(site, window.Range, earlier) {
			continue
		}
		if best == none || distance(w) < distance(best) ||
			distance(w) == distance(best) && window.Closes < windows[best].Closes {
			best = w
		}
	}
	if best == none {
		return false
	}

	starts[node] = startIn(best)
	*s.editSlot(node) = slot{duration: rules.Duration, window: int32(best)}
	return true
}
