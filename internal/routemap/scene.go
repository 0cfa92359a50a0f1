package routemap

import (
	"cmp"
	"maps"
	"slices"

	"rounds/internal/job"
	"rounds/solver"
)

// Content is what a map shows. The map only reads it.
type Content struct {
	Network *job.Network
	// Layout is NewLayout(Network). If nil, it is made when needed.
	Layout *Layout
	// Problem gives depots, visit counts, leg costs and vehicle names. A place that is no depot
	// and has no visits is drawn as switched off.
	Problem *solver.Problem
	// Plan may be empty.
	Plan solver.Plan
	// Outdated dims the plan, which may then stem from an earlier Problem on the same network.
	Outdated bool
	// Baseline, if set, is compared with Plan: added and dropped legs are marked.
	Baseline *solver.Plan
}

// A Scene is Content sorted into lines and markers, at no particular zoom. It never changes.
type Scene struct {
	Content
	sites []site
	// bundles holds the lines between each pair of places, which run side by side.
	bundles [][]line
	// byImportance lists the places in the order in which they get labels.
	byImportance []int
}

type site struct {
	depot  bool
	visits int64
	// visitors are the vehicles that stop here, or that leave from a depot.
	visitors []visitor
}

func (s site) off() bool { return !s.depot && s.visits == 0 }

type visitor struct {
	vehicle int
	times   int64
}

// A line is one leg as one vehicle drives it.
type line struct {
	solver.Leg
	vehicle int
	times   int64
	// back is how many of those times a shuttle drives it the other way.
	back   int64
	change change
}

// A change says how a line differs from the baseline.
type change int

const (
	kept change = iota
	added
	dropped
)

// ends returns a leg's places in an order that does not depend on its direction.
func ends(leg solver.Leg) solver.Leg {
	return solver.Leg{From: min(leg.From, leg.To), To: max(leg.From, leg.To)}
}

// NewScene prepares content for drawing. Content without a network gives an empty scene.
func NewScene(content Content) *Scene {
	if content.Network == nil {
		content = Content{Network: &job.Network{}}
	}
	if content.Layout == nil {
		content.Layout = NewLayout(content.Network)
	}
	if content.Problem == nil {
		visitOnce := slices.Repeat([]job.Site{{Visits: 1}}, len(content.Network.Places))
		content.Problem = job.Setup{Sites: visitOnce}.Problem(content.Network)
	}
	s := &Scene{Content: content}
	lines := s.lines(content.Plan)
	s.markSites(lines)
	if s.compares() {
		lines = s.markChanges(lines, s.lines(*content.Baseline))
	}
	s.bundle(lines)
	return s
}

// compares reports whether changes are marked. With no plan yet, all would count as dropped.
func (s *Scene) compares() bool { return s.Baseline != nil && len(s.Plan.Routes) > 0 }

func (s *Scene) lines(plan solver.Plan) []line {
	var lines []line
	for _, route := range plan.Routes {
		for leg, times := range route.Legs() {
			lines = append(lines, line{Leg: leg, vehicle: route.Vehicle, times: times})
		}
	}
	slices.SortFunc(lines, func(a, b line) int {
		return cmp.Or(cmp.Compare(a.vehicle, b.vehicle), cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To))
	})
	return lines
}

func (s *Scene) markSites(lines []line) {
	s.sites = make([]site, len(s.Network.Places))
	s.byImportance = make([]int, len(s.Network.Places))
	for v, place := range s.Problem.Places {
		s.sites[v].visits = place.Visits
		s.byImportance[v] = v
	}
	for _, vehicle := range s.Problem.Vehicles {
		if vehicle.Depot != solver.NoDepot {
			s.sites[vehicle.Depot].depot = true
		}
	}
	for _, l := range lines {
		visitors := s.sites[l.To].visitors
		if len(visitors) == 0 || visitors[len(visitors)-1].vehicle != l.vehicle {
			visitors = append(visitors, visitor{vehicle: l.vehicle})
		}
		visitors[len(visitors)-1].times += l.times
		s.sites[l.To].visitors = visitors
	}

	importance := func(v int) int64 {
		if s.sites[v].depot {
			return solver.MaxTotalVisits
		}
		return s.sites[v].visits
	}
	slices.SortStableFunc(s.byImportance, func(u, v int) int { return cmp.Compare(importance(v), importance(u)) })
}

// markChanges marks the legs that the fleet drives more often than in the baseline, and adds
// those that it drives less often, each for the vehicles that are the cause. As in package compare,
// it is no change if a leg is handed to another vehicle, or reversed at the same cost.
func (s *Scene) markChanges(lines, baseline []line) []line {
	road := func(leg solver.Leg) solver.Leg {
		if s.Problem.LegCost(leg) == s.Problem.LegCost(reversed(leg)) {
			return ends(leg)
		}
		return leg
	}
	// growth says how much more often a road is driven: by one vehicle, and by the whole fleet.
	own := func(l line) line { return line{Leg: road(l.Leg), vehicle: l.vehicle} }
	fleet := func(l line) line { return line{Leg: road(l.Leg), vehicle: None} }
	growth := map[line]int64{}
	for _, l := range lines {
		growth[own(l)] += l.times
		growth[fleet(l)] += l.times
	}
	for _, l := range baseline {
		growth[own(l)] -= l.times
		growth[fleet(l)] -= l.times
	}

	for i, l := range lines {
		if min(growth[own(l)], growth[fleet(l)]) > 0 {
			lines[i].change = added
		}
	}
	for _, l := range baseline {
		if loss := -max(growth[own(l)], growth[fleet(l)]); loss > 0 {
			lines = append(lines, line{Leg: l.Leg, vehicle: l.vehicle, times: loss, change: dropped})
			growth[own(l)] += loss
			growth[fleet(l)] += loss
		}
	}
	return lines
}

func (s *Scene) bundle(lines []line) {
	bundles := map[solver.Leg][]line{}
	for _, l := range lines {
		bundles[ends(l.Leg)] = join(bundles[ends(l.Leg)], l)
	}
	byPlaces := func(a, b solver.Leg) int { return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)) }
	for _, pair := range slices.SortedFunc(maps.Keys(bundles), byPlaces) {
		s.bundles = append(s.bundles, bundles[pair])
	}
}

// join adds a line to a bundle. A single trip there and back stays two thin lines, but a shuttle is
// merged into one thick line. The lines of one vehicle must be added consecutively.
func join(bundle []line, l line) []line {
	if len(bundle) > 0 {
		last := &bundle[len(bundle)-1]
		if last.vehicle == l.vehicle && last.change == l.change && last.times+l.times > 2 {
			last.times += l.times
			last.back = l.times
			return bundle
		}
	}
	return append(bundle, l)
}

func reversed(leg solver.Leg) solver.Leg { return solver.Leg{From: leg.To, To: leg.From} }

// PlacesIn counts the places in a part of the screen.
func (s *Scene) PlacesIn(viewport Viewport, r Rect) int {
	count := 0
	for place := range s.sites {
		if r.Contains(viewport.Position(place)) {
			count++
		}
	}
	return count
}

// Visits returns the visits that a place needs, and false if it is a depot or no place.
func (s *Scene) Visits(place int) (visits int64, isSite bool) {
	if place < 0 || place >= len(s.sites) {
		return 0, false
	}
	return s.sites[place].visits, !s.sites[place].depot
}
