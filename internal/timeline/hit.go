package timeline

import (
	"math"
	"sort"

	"rounds/internal/job"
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
