package solver

import (
	"cmp"
	"math"
	"slices"

	"rounds/internal/english"
)

// timeTolerance is the rounding error allowed in a time, in minutes.
const timeTolerance = 1e-5

// A siteDay is a site on one day.
type siteDay struct{ site, day int }

// A timedVisit is when and where in the plan a visit starts.
type timedVisit struct {
	start float64
	at    spot
}

// checkTimes checks each route's timetable, and then the times of each site's visits on each day.
func (c *checker) checkTimes(plan Plan) {
	shifts := c.p.Shifts()
	visits := map[siteDay][]timedVisit{}
	var inOrder []siteDay // so that the breaches are in the same order on every run
	for i := range plan.Routes {
		route := &plan.Routes[i]
		c.at = spot{route: i, visit: -1, place: -1}
		if !hasTimetable(route) {
			c.breach(c.at, "no times", "%s has no timetable for its %s",
				c.name(route), english.Counted(route.Visits, "visit"))
			continue
		}

		stops := unroll(*route)
		if len(stops) != len(route.Starts)+1 {
			continue // a depot is out of place, which drive has reported
		}
		c.checkShift(route, shifts[route.Vehicle])
		c.checkDriving(route, stops)
		for i, site := range stops[1:] {
			key := siteDay{site, route.Day}
			if visits[key] == nil {
				inOrder = append(inOrder, key)
			}
			visits[key] = append(visits[key], timedVisit{start: route.Starts[i], at: c.at.atVisit(i, site)})
		}
	}

	openings := c.p.Openings()
	for _, key := range inOrder {
		slices.SortStableFunc(visits[key], func(a, b timedVisit) int { return cmp.Compare(a.start, b.start) })
		c.checkApart(key, visits[key])
		c.checkHours(key, visits[key], openings[key.site])
	}
}

func hasTimetable(route *Route) bool {
	isNoTime := func(t float64) bool { return math.IsNaN(t) || math.IsInf(t, 0) }
	return int64(len(route.Starts)) == route.Visits &&
		!isNoTime(route.Leaves) && !isNoTime(route.Returns) && !slices.ContainsFunc(route.Starts, isNoTime)
}

// unroll returns a route's stops one by one. It stops past the most that any timed problem has.
func unroll(route Route) []int {
	var stops []int
	for _, step := range route.Steps {
		for lap := int64(0); lap < step.Times && len(stops) <= MaxPlacedVisits; lap++ {
			stops = append(stops, step.Stops...)
		}
	}
	return stops
}

func (c *checker) checkShift(route *Route, shift Window) {
	if early := shift.Opens - route.Leaves; early > timeTolerance {
		c.breach(c.at, english.Duration(early)+" before its shift", "%s leaves %s before its shift starts at %s",
			c.name(route), english.Duration(early), english.TimeOfDay(shift.Opens))
	}
	if late := route.Returns - shift.Closes; late > timeTolerance {
		c.breach(c.at, english.Duration(late)+" past its shift", "%s finishes %s after its shift ends at %s",
			c.name(route), english.Duration(late), english.TimeOfDay(shift.Closes))
	}
	limit := c.p.Vehicles[route.Vehicle].MaxDuration
	if over := route.Returns - route.Leaves - limit; limit > 0 && over > timeTolerance {
		c.breach(c.at, english.Duration(over)+" too long", "%s is out %s longer than its limit of %s",
			c.name(route), english.Duration(over), english.Duration(limit))
	}
}

// checkDriving checks that the timetable leaves time for every drive and visit.
func (c *checker) checkDriving(route *Route, stops []int) {
	free := route.Leaves // when the vehicle can next drive off
	for i, start := range route.Starts {
		c.checkArrival(route, c.at.atVisit(i, stops[i+1]), Leg{stops[i], stops[i+1]}, free, start)
		free = start + c.p.Places[stops[i+1]].Duration
	}

	last := stops[len(stops)-1]
	if end, ok := route.End.From(stops[0]); ok {
		c.checkArrival(route, c.at, Leg{last, end}, free, route.Returns)
	} else if short := free - route.Returns; short > timeTolerance {
		c.breach(c.at, "ends too soon", "%s finishes %s before its visit to %s does",
			c.name(route), english.Duration(short), c.p.Places[last].Name)
	}
}

func (c *checker) checkArrival(route *Route, at spot, leg Leg, drivesOff, due float64) {
	from := c.p.Places[leg.From].Name
	to := c.p.Places[leg.To].Name
	switch short := drivesOff + c.p.LegTime(leg) - due; {
	case math.IsInf(short, 1) || math.IsNaN(short):
		if !math.IsInf(c.p.LegCost(leg), 1) { // which drive has reported
			c.breach(at, "no road from "+from, "%s drives from %s to %s, for which there is no travel time",
				c.name(route), from, to)
		}
	case short > timeTolerance:
		c.breach(at, "due "+english.Duration(short)+" too soon",
			"%s is due at %s at %s, %s sooner than it can get there from %s",
			c.name(route), to, english.TimeOfDay(due), english.Duration(short), from)
	}
}

func (c *checker) checkApart(at siteDay, visits []timedVisit) {
	place := c.p.Places[at.site]
	for i := 1; i < len(visits); i++ {
		if gap := visits[i].start - visits[i-1].start; gap < place.Apart-timeTolerance {
			c.breach(visits[i].at, "only "+english.Duration(gap)+" after the last visit",
				"%s is visited%s at %s and again %s later, but its visits must be %s apart",
				place.Name, c.p.onDay(at.day), english.TimeOfDay(visits[i-1].start),
				english.Duration(gap), english.Duration(place.Apart))
		}
	}
}

// checkHours checks that each visit starts in a window and, where asked, in one of its own.
func (c *checker) checkHours(at siteDay, visits []timedVisit, windows [][]Window) {
	if len(windows) == 0 {
		return
	}

	place := c.p.Places[at.site]
	recurrences := slices.Concat(windows...)
	var inside []timedVisit
	for _, visit := range visits {
		start := visit.start
		nearest := slices.MinFunc(recurrences, func(a, b Window) int {
			return cmp.Compare(a.distance(start), b.distance(start))
		})
		if nearest.holds(start) {
			inside = append(inside, visit)
			continue
		}
		by := english.Duration(nearest.distance(start))
		brief, long := by+" after closing", by+" after it closes"
		if start < nearest.Opens {
			brief, long = by+" before opening", by+" before it opens"
		}
		c.breach(visit.at, brief, "%s is visited%s at %s, %s",
			place.Name, c.p.onDay(at.day), english.TimeOfDay(start), long)
	}

	if !place.EachWindow {
		return
	}
	fits := func(visit, w int) bool {
		return slices.ContainsFunc(windows[w], func(r Window) bool { return r.holds(inside[visit].start) })
	}
	for _, visit := range unmatched(len(inside), len(windows), fits) {
		c.breach(inside[visit].at, "twice in one window",
			"%s is visited twice in one window%s, but each visit must have its own", place.Name, c.p.onDay(at.day))
	}
}

// distance returns how far a time is outside the window.
func (w Window) distance(t float64) float64 { return max(w.Opens-t, t-w.Closes, 0) }

func (w Window) holds(t float64) bool { return w.distance(t) <= timeTolerance }
