// Package week lays a plan with a calendar out as a grid, days across and vehicles down, and says how
// full each route is. It knows neither pixels nor Fyne.
package week

import (
	"slices"

	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/internal/planmark"
	"rounds/internal/workload"
	"rounds/solver"
)

// Content is what a grid shows. The grid only reads it.
type Content struct {
	Network *job.Network
	// Problem has a calendar, and Plan is a plan for it or is empty.
	Problem *solver.Problem
	Plan    solver.Plan
	// Marks are the locks and broken rules of Plan.
	Marks planmark.Marks
	// Settings are read only to turn days into dates.
	Settings job.Settings
}

// A Grid is Content sorted into cells. It never changes.
type Grid struct {
	Content
	// Days has the workdays, one for each column. The rows are the vehicles.
	Days []int

	routes   map[vehicleDay]*solver.Route
	measures []workload.Measure
	// visits counts those of each day.
	visits map[int]int64
	// siteDays has the days on which each site is visited.
	siteDays []solver.DaySet
}

type vehicleDay struct{ vehicle, day int }

// NewGrid prepares content for drawing. Content without a problem gives an empty grid.
func NewGrid(content Content) *Grid {
	if content.Problem == nil {
		content = Content{Network: &job.Network{}, Problem: &solver.Problem{}}
	}
	g := &Grid{
		Content:  content,
		Days:     slices.Collect(content.Problem.Calendar.Allowed(0).All()),
		routes:   map[vehicleDay]*solver.Route{},
		measures: workload.Measures(content.Network, content.Problem),
		visits:   map[int]int64{},
		siteDays: job.VisitDays(content.Problem, content.Plan),
	}
	for _, route := range content.Plan.Routes {
		g.routes[vehicleDay{route.Vehicle, route.Day}] = &route
		g.visits[route.Day] += route.Visits
	}
	return g
}

// DayName returns what a column is headed.
func (g *Grid) DayName(day int) string { return g.dayNames(solver.NewDaySet(day)) }

func (g *Grid) dayNames(days solver.DaySet) string {
	return phrase.Dates(days, g.Problem.Calendar, g.Settings)
}

// Visits returns how many are made on a day.
func (g *Grid) Visits(day int) int64 { return g.visits[day] }

// SiteDays returns the days on which a place is visited.
func (g *Grid) SiteDays(place int) solver.DaySet {
	if place < 0 || place >= len(g.siteDays) {
		return 0
	}
	return g.siteDays[place]
}

// AfterBreak reports whether days on which nobody works come between a column and the one before.
func (g *Grid) AfterBreak(column int) bool { return column > 0 && g.Days[column] > g.Days[column-1]+1 }

// A Cell is one vehicle's day.
type Cell struct {
	// Off says that the vehicle does not work on that day.
	Off bool
	// Route is nil if it does not go out.
	Route *solver.Route
	// Uses are its limits and how much of them the route takes, the tightest first.
	Uses []workload.Use
}

// Cell returns what a vehicle does on a day.
func (g *Grid) Cell(vehicle, day int) Cell {
	cell := Cell{
		Off:   !g.Problem.Calendar.Allowed(g.Problem.Vehicles[vehicle].Days).Has(day),
		Route: g.routes[vehicleDay{vehicle, day}],
	}
	if cell.Route != nil {
		cell.Uses = workload.Uses(g.measures, *cell.Route)
	}
	return cell
}

// Stops returns the itinerary of a route.
func (g *Grid) Stops(route *solver.Route) []job.Stop { return job.TimedItinerary(g.Problem, *route) }
