package recreate

import (
	"cmp"
	"math"
	"slices"

	"rounds/solver/internal/model"
)

// Visits to a site that must be apart would tie their routes together: a delay on one moves the other.
// So each visit gets a slot, and on each day a site's slots are at least Apart from each other. Any
// times within the slots then keep the rule.
//
// Slots follow the timetable. A new visit may take from its neighbours all the time that their routes
// can spare, and redivide shares the spare time out anew.

// A slot is the range in which a visit must start.
type slot struct {
	opens, closes float64
	// duration is that of the visit, kept here for speed.
	duration float64
	// window is the one that the slot lies in: an index into the site's timing.windows.
	window int32
}

func (s *slot) segment() segment { return stop(s.opens, s.closes, s.duration) }

// An opening is a range in which a new visit could start, if the visits before and after it, which may
// be none, gave up what they can spare.
type opening struct {
	slot
	before, after int32
}

// viableWindows returns a site's windows, less the times at which a visit would leave too little room
// for the others of its day. Where visits only just fit, the search would hardly find those times.
func viableWindows(in *model.Instance, site int, workday model.Window) []model.Window {
	rules := &in.SiteRules[site]
	visits := int(in.Visits[site])
	if in.Period > 0 {
		for _, quota := range rules.Quotas {
			visits = min(visits, int(quota.Share))
		}
	}
	if rules.Apart == 0 || visits < 2 || math.IsInf(workday.Closes, 1) && !rules.HasHours() {
		return rules.Windows
	}

	ranks := rules.RankTimes(visits, workday)
	if ranks[0].Opens > ranks[0].Closes {
		return rules.Windows // they do not all fit, so some will be missed
	}

	var viable []model.Window
	for _, window := range rules.Windows {
		for _, rank := range merged(ranks) {
			part := model.Window{
				Opens: max(window.Opens, rank.Opens), Closes: min(window.Closes, rank.Closes), Range: window.Range,
			}
			if part.Opens <= part.Closes {
				viable = append(viable, part)
			}
		}
	}
	if viable == nil {
		return rules.Windows // only by rounding error
	}
	return viable
}

// merged joins those of some windows, in order, that overlap.
func merged(windows []model.Window) []model.Window {
	joined := []model.Window{windows[0]}
	for _, window := range windows[1:] {
		if last := &joined[len(joined)-1]; window.Opens <= last.Closes {
			last.Closes = window.Closes
		} else {
			joined = append(joined, window)
		}
	}
	return joined
}

// appendSiblings appends the visits to a site on a day, in order of time.
func (s *state) appendSiblings(nodes []int32, site int32, day int) []int32 {
	for node := range s.placedAt(site) {
		if int(s.dayOf[s.nodes.at[node].route]) == day {
			nodes = append(nodes, node)
		}
	}
	slots := s.timing.slots.at
	slices.SortFunc(nodes, func(a, b int32) int { return cmp.Compare(slots[a].opens, slots[b].opens) })
	return nodes
}

// appendOpenings appends the ranges in which one more visit to a site could start on a day.
func (s *state) appendOpenings(openings []opening, site int32, day int) []opening {
	rules := s.rulesOf(site)
	siblings := s.query.siblings[:0]
	if rules.Coupled() {
		siblings = s.appendSiblings(siblings, site, day)
		s.query.siblings = siblings
	}

	gap := opening{slot: slot{duration: rules.Duration}, before: none, after: none}
	if rules.Apart > 0 {
		for _, sibling := range siblings {
			earliest, latest := s.startRange(sibling)
			gap.closes = latest - rules.Apart
			gap.after = sibling
			openings = s.appendOpenParts(openings, site, gap, siblings)
			gap.opens = earliest + rules.Apart
			gap.before = sibling
		}
		s.clock.Spend(40 * len(siblings))
	}
	gap.closes = math.Inf(1)
	gap.after = none
	return s.appendOpenParts(openings, site, gap, siblings)
}

// appendOpenParts appends the parts of a gap that lie in windows which a new visit may use.
func (s *state) appendOpenParts(openings []opening, site int32, gap opening, siblings []int32) []opening {
	for w, window := range s.timing.windows[site] {
		part := gap
		part.opens = max(gap.opens, window.Opens)
		part.closes = min(gap.closes, window.Closes)
		part.window = int32(w)
		if part.opens <= part.closes+model.TimeTolerance/100 && !s.rangeTaken(site, window.Range, siblings) {
			part.closes = max(part.closes, part.opens)
			openings = append(openings, part)
		}
	}
	return openings
}

// rangeTaken reports whether a site's visits each need a range of their own, and one of these has it.
func (s *state) rangeTaken(site int32, wanted int, siblings []int32) bool {
	return s.rulesOf(site).EachWindow && slices.ContainsFunc(siblings, func(node int32) bool {
		return s.timing.windows[site][s.timing.slots.at[node].window].Range == wanted
	})
}

// inTimeOrder reports whether a position keeps the order of an opening with its neighbours, where
// they are on the same route.
func (s *state) inTimeOrder(o *opening, route, after int32) bool {
	position := s.timing.position
	if o.before != none && s.nodes.at[o.before].route == route && position[o.before] > position[after] {
		return false
	}
	return o.after == none || s.nodes.at[o.after].route != route || position[o.after] > position[after]
}

// claimSlot gives a visit its slot in an opening, just before it is linked after a node. The time that
// both it and a neighbour could use is split between them.
func (s *state) claimSlot(node, after int32, o *opening) {
	site := s.siteOf(node)
	own := s.timing.slots.edit(node)
	*own = o.slot
	if o.before == none && o.after == none {
		return
	}

	earliest, latest := s.startRangeAfter(after, site, own)
	latest = min(latest, earliest+minutesPerDay)
	start := earliest + s.query.lean*(latest-earliest)
	window := s.timing.windows[site][o.window]
	apart := s.rulesOf(site).Apart
	if o.before != none {
		// Where the visit leans to the earliest start, it takes all that comes before that too.
		split := earliest + s.query.lean*(start-earliest)/2
		if split-apart < s.timing.slots.at[o.before].closes {
			before := s.editSlot(o.before)
			before.closes = max(split-apart, before.opens)
		}
		own.opens = max(window.Opens, s.timing.slots.at[o.before].closes+apart)
	}
	if o.after != none {
		split := latest - (1-s.query.lean)*(latest-start)/2
		if split+apart > s.timing.slots.at[o.after].opens {
			after := s.editSlot(o.after)
			after.opens = min(split+apart, after.closes)
		}
		own.closes = min(window.Closes, s.timing.slots.at[o.after].opens-apart)
	}
	own.closes = max(own.closes, own.opens) // against rounding error
}

// minutesPerDay caps how far a visit is put off where neither hours nor shifts do.
const minutesPerDay = 24 * 60

// startRangeAfter returns what startRange would, for a new visit after a node.
func (s *state) startRangeAfter(after, site int32, own *slot) (earliest, latest float64) {
	n := &s.nodes.at[after]
	s.updateSegments(n.route)
	there := model.FiniteOrZero(s.in.Time(int(n.site), int(site)))
	onward := s.driveTime(site, n.next)
	prefix := s.timing.prefix[after].then(there, own.segment())
	suffix := own.segment().then(onward, s.timing.suffix[n.next])
	whole := prefix.then(onward, s.timing.suffix[n.next])
	return startRange(prefix, suffix, whole, own, s.in.Shifts[n.route].MaxDuration)
}

// editSlot returns the slot of a visit on a route, for writing.
func (s *state) editSlot(node int32) *slot {
	s.editRoute(s.nodes.at[node].route, node)
	return s.timing.slots.edit(node)
}

// redivideNowAndThen redivides once in so many calls that the cost of each is small, and reports
// whether it did.
func (s *state) redivideNowAndThen() bool {
	s.untilRedivide--
	if !s.in.Has(model.RuleApart) || s.untilRedivide > 0 {
		return false
	}
	s.untilRedivide = 1 + s.visits()/redividedPerStep
	s.redivide()
	return true
}

// redivide draws one of the timetables that the slots allow, and cuts new slots around it. No route
// gets later by that.
func (s *state) redivide() {
	starts := s.query.starts
	for route := range int32(len(s.routes.at)) {
		// A mix of the earliest and the latest timetable is one too.
		lean := s.random.Float64()
		for node := s.nodes.at[route].next; node != route; node = s.nodes.at[node].next {
			earliest, latest := s.startRange(node)
			starts[node] = earliest + lean*min(latest-earliest, minutesPerDay)
		}
	}
	for site := int32(s.in.Depots); int(site) < s.in.N; site++ {
		if s.rulesOf(site).Apart > 0 {
			s.cutSlots(site, starts)
		}
	}
	s.clock.Spend(40 * len(s.nodes.at))
}

// cutSlots gives a site's visits the widest slots around their starts, which must keep the rules.
func (s *state) cutSlots(site int32, starts []float64) {
	visits := slices.AppendSeq(s.query.siblings[:0], s.placedAt(site))
	s.query.siblings = visits
	day := func(node int32) uint8 { return s.dayOf[s.nodes.at[node].route] }
	slices.SortFunc(visits, func(a, b int32) int {
		return cmp.Or(cmp.Compare(day(a), day(b)), cmp.Compare(starts[a], starts[b]))
	})

	apart := s.rulesOf(site).Apart
	for i, node := range visits {
		own := s.editSlot(node)
		window := s.timing.windows[site][own.window]
		own.opens = window.Opens
		own.closes = window.Closes
		if i == 0 || day(visits[i-1]) != day(node) || apart == 0 {
			continue
		}

		before := s.timing.slots.edit(visits[i-1])
		least := max(starts[visits[i-1]], own.opens-apart)
		most := min(starts[node]-apart, before.closes)
		split := (least + most) / 2
		before.closes = max(min(before.closes, split), before.opens)
		own.opens = min(max(own.opens, before.closes+apart), own.closes)
	}
}
