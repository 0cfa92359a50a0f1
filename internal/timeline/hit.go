package timeline

import (
	"math"
	"sort"

	"rounds/internal/job"
	"rounds/internal/planmark"
	"rounds/solver"
)

// An Activity is what a vehicle does at some moment.
type Activity int

// The values of Activity.
const (
	OffShift Activity = iota
	// Free is time within the shift before the vehicle leaves, or after it is back.
	Free
	Driving
	Waiting
	Visiting
)

// A Hit is a moment in a row.
type Hit struct {
	Row      int
	Activity Activity
	// Stop is the one that the vehicle drives to, waits at or visits, and else None.
	Stop int
}

// At returns what a row shows at a minute. A visit that is no more than slack minutes away wins over
// the driving and waiting around it, so that one too short to see can still be picked.
func (s *Scene) At(row int, minute, slack float64) Hit {
	r := &s.Rows[row]
	if stop := r.NearestVisit(minute); stop != None && distance(r.Stops[stop], minute) <= slack {
		return Hit{Row: row, Activity: Visiting, Stop: stop}
	}

	next := r.FirstAfter(minute)
	switch {
	case next > 0 && next < len(r.Stops) && minute < r.Stops[next].Arrives:
		return Hit{Row: row, Activity: Driving, Stop: next}
	case next > 0 && next < len(r.Stops):
		return Hit{Row: row, Activity: Waiting, Stop: next}
	case r.Shift.Opens <= minute && minute <= r.Shift.Closes:
		return Hit{Row: row, Activity: Free, Stop: None}
	}
	return Hit{Row: row, Activity: OffShift, Stop: None}
}

// FirstAfter returns the first stop that has not ended before a minute, or the number of stops.
func (r *Row) FirstAfter(minute float64) int {
	return sort.Search(len(r.Stops), func(stop int) bool { return r.Stops[stop].Leaves >= minute })
}

// NearestVisit returns the stop of the visit that is nearest to a minute, or None in a row without any.
func (r *Row) NearestVisit(minute float64) int {
	nearest := None
	least := math.Inf(1)
	// Beside the minute there may be the start or the end of the route, and only then a visit.
	next := r.FirstAfter(minute)
	for stop := max(next-2, 0); stop < min(next+2, len(r.Stops)); stop++ {
		if away := distance(r.Stops[stop], minute); r.Stops[stop].IsVisit() && away < least {
			nearest = stop
			least = away
		}
	}
	return nearest
}

func distance(stop job.Stop, minute float64) float64 {
	return max(stop.Starts-minute, minute-stop.Leaves, 0)
}

// Position returns that of the visit at a stop.
func (r *Row) Position(stop int) solver.Position {
	return solver.Position{Vehicle: r.Vehicle, Day: r.Day, Index: r.Stops[stop].Index()}
}

// GapAt returns the position before the first visit that is not half over at a minute.
func (r *Row) GapAt(minute float64) solver.Position {
	gap := solver.Position{Vehicle: r.Vehicle, Day: r.Day}
	for _, stop := range r.Stops {
		if stop.IsVisit() && (stop.Starts+stop.Leaves)/2 < minute {
			gap.Index++
		}
	}
	return gap
}

// MinuteOf returns the middle of the time before the visit with an index, or after the last one.
func (r *Row) MinuteOf(index int) float64 {
	if len(r.Stops) == 0 {
		return r.Shift.Opens
	}
	before := r.Stops[index] // a route with times begins at a depot
	if index+1 == len(r.Stops) {
		return before.Leaves
	}
	return (before.Leaves + r.Stops[index+1].Starts) / 2
}

// Mark returns the lock and the broken rules of a visit that is hit, or else of its route.
func (s *Scene) Mark(hit Hit) planmark.Mark {
	row := &s.Rows[hit.Row]
	if hit.Activity == Visiting {
		return s.Marks.Visit(row.Position(hit.Stop)).With(s.Marks.Route(row.Vehicle, row.Day))
	}
	return s.Marks.WholeRoute(row.Vehicle, row.Day)
}
