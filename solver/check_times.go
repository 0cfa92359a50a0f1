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

// checkTimes checks each route's timetable, and then the times of each site's visits on each day.
func (c *checker) checkTimes(plan Plan) {
	shifts := c.p.Shifts()
	starts := map[siteDay][]float64{}
	var inOrder []siteDay // so that the faults are in the same order on every run
	for i := range plan.Routes {
		route := &plan.Routes[i]
		if !hasTimetable(route) {
			c.fault("%s has no timetable for its %s", c.name(route), english.Counted(route.Visits, "visit"))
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
			if starts[key] == nil {
				inOrder = append(inOrder, key)
			}
			starts[key] = append(starts[key], route.Starts[i])
		}
	}

	openings := c.p.Openings()
	for _, key := range inOrder {
		slices.Sort(starts[key])
		c.checkApart(key, starts[key])
		c.checkHours(key, starts[key], openings[key.site])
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
		c.fault("%s leaves %s before its shift starts at %s",
			c.name(route), english.Duration(early), english.TimeOfDay(shift.Opens))
	}
	if late := route.Returns - shift.Closes; late > timeTolerance {
		c.fault("%s finishes %s after its shift ends at %s",
			c.name(route), english.Duration(late), english.TimeOfDay(shift.Closes))
	}
	limit := c.p.Vehicles[route.Vehicle].MaxDuration
	if over := route.Returns - route.Leaves - limit; limit > 0 && over > timeTolerance {
		c.fault("%s is out %s longer than its limit of %s",
			c.name(route), english.Duration(over), english.Duration(limit))
	}
}

// checkDriving checks that the timetable leaves time for every drive and visit.
func (c *checker) checkDriving(route *Route, stops []int) {
	free := route.Leaves // when the vehicle can next drive off
	for i, start := range route.Starts {
		c.checkArrival(route, Leg{stops[i], stops[i+1]}, free, start)
		free = start + c.p.Places[stops[i+1]].Duration
	}

	last := stops[len(stops)-1]
	if end, ok := route.End.From(stops[0]); ok {
		c.checkArrival(route, Leg{last, end}, free, route.Returns)
	} else if short := free - route.Returns; short > timeTolerance {
		c.fault("%s finishes %s before its visit to %s does",
			c.name(route), english.Duration(short), c.p.Places[last].Name)
	}
}

func (c *checker) checkArrival(route *Route, leg Leg, drivesOff, due float64) {
	from := c.p.Places[leg.From].Name
	to := c.p.Places[leg.To].Name
	switch short := drivesOff + c.p.LegTime(leg) - due; {
	case math.IsInf(short, 1) || math.IsNaN(short):
		c.fault("%s drives from %s to %s, for which there is no travel time", c.name(route), from, to)
	case short > timeTolerance:
		c.fault("%s is due at %s at %s, %s sooner than it can get there from %s",
			c.name(route), to, english.TimeOfDay(due), english.Duration(short), from)
	}
}

func (c *checker) checkApart(at siteDay, starts []float64) {
	place := c.p.Places[at.site]
	for i := 1; i < len(starts); i++ {
		if gap := starts[i] - starts[i-1]; gap < place.Apart-timeTolerance {
			c.fault("%s is visited%s at %s and again %s later, but its visits must be %s apart",
				place.Name, c.p.onDay(at.day), english.TimeOfDay(starts[i-1]),
				english.Duration(gap), english.Duration(place.Apart))
		}
	}
}

// checkHours checks that each visit starts in a window and, where asked, in one of its own.
func (c *checker) checkHours(at siteDay, starts []float64, windows [][]Window) {
	if len(windows) == 0 {
		return
	}

	place := c.p.Places[at.site]
	recurrences := slices.Concat(windows...)
	var inside []float64
	for _, start := range starts {
		nearest := slices.MinFunc(recurrences, func(a, b Window) int {
			return cmp.Compare(a.distance(start), b.distance(start))
		})
		if nearest.holds(start) {
			inside = append(inside, start)
			continue
		}
		side := "after it closes"
		if start < nearest.Opens {
			side = "before it opens"
		}
		c.fault("%s is visited%s at %s, %s %s", place.Name, c.p.onDay(at.day),
			english.TimeOfDay(start), english.Duration(nearest.distance(start)), side)
	}

	if place.EachWindow && !haveOwnWindows(inside, windows) {
		c.fault("%s is visited twice in one window%s, but each visit must have its own",
			place.Name, c.p.onDay(at.day))
	}
}

// distance returns how far a time is outside the window.
func (w Window) distance(t float64) float64 { return max(w.Opens-t, t-w.Closes, 0) }

func (w Window) holds(t float64) bool { return w.distance(t) <= timeTolerance }

// haveOwnWindows reports whether the times can be matched to different windows, by augmenting paths.
func haveOwnWindows(starts []float64, windows [][]Window) bool {
	holder := slices.Repeat([]int{-1}, len(windows))
	var match func(visit int, tried []bool) bool
	match = func(visit int, tried []bool) bool {
		for w, recurrences := range windows {
			if tried[w] || !slices.ContainsFunc(recurrences, func(r Window) bool { return r.holds(starts[visit]) }) {
				continue
			}
			tried[w] = true
			if holder[w] < 0 || match(holder[w], tried) {
				holder[w] = visit
				return true
			}
		}
		return false
	}

	for visit := range starts {
		if !match(visit, make([]bool, len(windows))) {
			return false
		}
	}
	return true
}
