package routemap

import (
	"cmp"
	"maps"
	"slices"

	"rounds/internal/job"
	"rounds/internal/planmark"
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
	// Missed are the visits that Plan leaves out.
	Missed []solver.MissedVisits
	// Marks are the locks and broken rules of Plan.
	Marks planmark.Marks
	// Day, if positive, shows only that day's routes of Plan and Baseline, and fades the other sites.
	Day int
	// Settings are read only to turn days into dates.
	Settings job.Settings
	Colours  job.Colours
	// Outdated dims the plan, which may then stem from an earlier Problem on the same network.
	Outdated bool
	// Baseline, if set, is compared with Plan: added and dropped legs are marked.
	Baseline *solver.Plan
}

// A Scene is Content sorted into lines and markers, at no particular zoom. It never changes.
type Scene struct {
	Content
	// routes are those of the plan that are shown.
	routes []solver.Route
	sites  []site
	// bundles holds the lines between each pair of places, which run side by side.
	bundles [][]line
	// byImportance lists the places in the order in which they get labels.
	byImportance []int
	// ways are those of the lines that follow the roads.
	ways map[wayKey]way
	// differs says that some line is not as in the baseline.
	differs bool
	// numbered says that this is the map of one route, with its stops numbered.
	numbered bool
}

// A line is one leg as one vehicle drives it, on all the days that are shown.
type line struct {
	solver.Leg
	vehicle int
	times   int64
	// back is how many of those times a shuttle drives it the other way.
	back   int64
	change change
	days   solver.DaySet
}

// timesADay returns how often the line is driven on one of its days, on average and rounded up. A
// round that is merely the same every day is no shuttle, and is drawn like any other.
func (l line) timesADay() int64 { return (l.times-1)/int64(max(l.days.Len(), 1)) + 1 }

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
	// An outdated plan or a baseline may be from before a place was deleted.
	if !staysIn(content.Plan, content.Network) {
		content.Plan = solver.Plan{}
	}
	if content.Baseline != nil && !staysIn(*content.Baseline, content.Network) {
		content.Baseline = nil
	}
	s := &Scene{Content: content}
	s.routes = s.shown(content.Plan)
	s.markSites()
	s.rankSites()
	lines := linesOf(s.routes)
	if s.compares() {
		lines = s.markChanges(lines, linesOf(s.shown(*content.Baseline)))
	}
	s.differs = slices.ContainsFunc(lines, func(l line) bool { return l.change != kept })
	s.bundle(lines)
	return s
}

func staysIn(plan solver.Plan, network *job.Network) bool {
	for _, route := range plan.Routes {
		for leg := range route.Legs() {
			if max(leg.From, leg.To) >= len(network.Places) {
				return false
			}
		}
	}
	return true
}

// compares reports whether changes are marked. With no plan yet, all would count as dropped.
func (s *Scene) compares() bool { return s.Baseline != nil && len(s.Plan.Routes) > 0 }

func (s *Scene) shows(route solver.Route) bool { return s.Day == 0 || route.Day == s.Day }

func (s *Scene) shown(plan solver.Plan) []solver.Route {
	return slices.DeleteFunc(slices.Clone(plan.Routes), func(route solver.Route) bool { return !s.shows(route) })
}

// dayOf returns the set of a route's day, which is empty in a plan without days.
func dayOf(route solver.Route) solver.DaySet {
	if route.Day == 0 {
		return 0
	}
	return solver.NewDaySet(route.Day)
}

func linesOf(routes []solver.Route) []line {
	var lines []line
	index := map[line]int{}
	for _, route := range routes {
		for leg, times := range route.Legs() {
			key := line{Leg: leg, vehicle: route.Vehicle}
			i, known := index[key]
			if !known {
				i = len(lines)
				index[key] = i
				lines = append(lines, key)
			}
			lines[i].times += times
			lines[i].days |= dayOf(route)
		}
	}
	slices.SortFunc(lines, func(a, b line) int {
		return cmp.Or(cmp.Compare(a.vehicle, b.vehicle), cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To))
	})
	return lines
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
			lines = append(lines, line{Leg: l.Leg, vehicle: l.vehicle, times: loss, change: dropped, days: l.days})
			growth[own(l)] += loss
			growth[fleet(l)] += loss
		}
	}
	return lines
}

func (s *Scene) bundle(lines []line) {
	bundles := map[solver.Leg][]line{}
	for _, l := range lines {
		bundles[ends(l.Leg)] = s.join(bundles[ends(l.Leg)], l)
	}
	byPlaces := func(a, b solver.Leg) int { return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)) }
	for _, pair := range slices.SortedFunc(maps.Keys(bundles), byPlaces) {
		s.bundles = append(s.bundles, bundles[pair])
	}
}

// join adds a line to a bundle. A single trip there and back stays two thin lines, but a shuttle is
// merged into one thick line, except on roads, where the way back may be another. The lines of one vehicle
// must be added consecutively.
func (s *Scene) join(bundle []line, l line) []line {
	if len(bundle) > 0 && !s.Layout.HasStreets() {
		last := &bundle[len(bundle)-1]
		if last.vehicle == l.vehicle && last.change == l.change && last.timesADay()+l.timesADay() > 2 {
			last.times += l.times
			last.back = l.times
			last.days |= l.days
			return bundle
		}
	}
	return append(bundle, l)
}

func reversed(leg solver.Leg) solver.Leg { return solver.Leg{From: leg.To, To: leg.From} }
