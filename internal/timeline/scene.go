// Package timeline lays a plan's timetable out in rows, and says in words what happens at any moment.
// It counts in minutes after the midnight that begins a route's day, and knows neither pixels nor Fyne.
package timeline

import (
	"cmp"
	"math"
	"slices"

	"rounds/internal/job"
	"rounds/internal/planmark"
	"rounds/solver"
)

// None stands for no row or stop.
const None = -1

// leastSpan is the fewest minutes that the axis covers.
const leastSpan = 30

// Content is what a timeline shows. The timeline only reads it.
type Content struct {
	Network *job.Network
	// Problem has a clock, and Plan is a plan for it.
	Problem *solver.Problem
	Plan    solver.Plan
	// Marks are the locks and broken rules of Plan.
	Marks planmark.Marks
	// Day is the only day to show, or 0 for all.
	Day int
	// DayName is needed where there is a calendar.
	DayName func(day int) string
}

// A Scene is Content sorted into rows. It never changes.
type Scene struct {
	Content
	// Rows has one for each vehicle and day on which it works, by day and then by vehicle.
	Rows []Row
	// From and To take in all routes and the shifts that have bounds.
	From, To float64

	openings [][][]solver.Window
	visits   map[int][]Visit
}

// A Row is one vehicle's day.
type Row struct {
	Vehicle, Day int
	Shift        solver.Window
	// Stops is the timed itinerary, which is empty if the vehicle stays at home.
	Stops []job.Stop
}

// A Visit is a stop of a row.
type Visit struct{ Row, Stop int }

// NewScene prepares content for drawing. Content without a problem gives an empty scene.
func NewScene(content Content) *Scene {
	s := &Scene{Content: content, visits: map[int][]Visit{}, To: leastSpan}
	if content.Problem == nil {
		return s
	}
	s.openings = content.Problem.Openings()
	s.addRows()
	for _, route := range content.Plan.Routes {
		if row := s.RowOf(route.Vehicle, route.Day); row != None {
			s.Rows[row].Stops = job.TimedItinerary(content.Problem, route)
		}
	}
	s.indexVisits()
	s.measure()
	return s
}

func (s *Scene) addRows() {
	calendar := s.Problem.Calendar
	days := []int{s.Day}
	if s.SeveralDays() {
		days = slices.Collect(calendar.Allowed(0).All())
	}
	shifts := s.Problem.Shifts()
	for _, day := range days {
		for v, vehicle := range s.Problem.Vehicles {
			if day == 0 || calendar.Allowed(vehicle.Days).Has(day) {
				s.Rows = append(s.Rows, Row{Vehicle: v, Day: day, Shift: shifts[v]})
			}
		}
	}
}

func (s *Scene) indexVisits() {
	for r, row := range s.Rows {
		for i, stop := range row.Stops {
			if stop.IsVisit() {
				s.visits[stop.Leg.To] = append(s.visits[stop.Leg.To], Visit{Row: r, Stop: i})
			}
		}
	}
	for _, visits := range s.visits {
		slices.SortStableFunc(visits, func(a, b Visit) int {
			byDay := cmp.Compare(s.Rows[a.Row].Day, s.Rows[b.Row].Day)
			return cmp.Or(byDay, cmp.Compare(s.Stop(a).Starts, s.Stop(b).Starts))
		})
	}
}

// measure sets From and To. A shift that is open from midnight or for ever would only add empty hours.
func (s *Scene) measure() {
	from := math.Inf(1)
	to := math.Inf(-1)
	include := func(minute float64) {
		from = min(from, minute)
		to = max(to, minute)
	}
	for _, row := range s.Rows {
		if len(row.Stops) > 0 {
			include(row.Stops[0].Starts)
			include(row.Stops[len(row.Stops)-1].Leaves)
		}
		if row.HasShift() {
			include(row.Shift.Opens)
		}
		if !math.IsInf(row.Shift.Closes, 1) {
			include(row.Shift.Closes)
		}
	}
	if from <= to {
		s.From = from
		s.To = max(to, from+leastSpan)
	}
}

// HasShift reports whether anything bounds the vehicle's day.
func (r *Row) HasShift() bool { return r.Shift.Opens > 0 || !math.IsInf(r.Shift.Closes, 1) }

// SeveralDays reports whether the rows are those of all the days of a calendar.
func (s *Scene) SeveralDays() bool {
	return s.Problem != nil && s.Problem.Calendar.Period > 0 && s.Day == 0
}

// RowOf returns the row of a vehicle on a day, or None.
func (s *Scene) RowOf(vehicle, day int) int {
	row, found := slices.BinarySearchFunc(s.Rows, Row{Vehicle: vehicle, Day: day}, func(a, b Row) int {
		return cmp.Or(cmp.Compare(a.Day, b.Day), cmp.Compare(a.Vehicle, b.Vehicle))
	})
	if !found {
		return None
	}
	return row
}

// Stop returns the stop at which a visit is made.
func (s *Scene) Stop(visit Visit) job.Stop { return s.Rows[visit.Row].Stops[visit.Stop] }

// Visits returns those to a place, by all vehicles, in the order in which they start.
func (s *Scene) Visits(place int) []Visit { return s.visits[place] }

// Gap returns the minutes from the start of one visit to that of another, and false if they are on
// different days.
func (s *Scene) Gap(earlier, later Visit) (minutes float64, sameDay bool) {
	return s.Stop(later).Starts - s.Stop(earlier).Starts, s.Rows[earlier.Row].Day == s.Rows[later.Row].Day
}

// Openings returns the ranges in which a visit to a place may start. There are none if it is always open.
func (s *Scene) Openings(place int) []solver.Window {
	if place < 0 || place >= len(s.openings) {
		return nil
	}
	return slices.Concat(s.openings[place]...)
}
