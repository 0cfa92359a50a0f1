// Package job is the data that a dispatcher works on: what the importers produce, the window
// edits, the exporters write and the solver is asked about. It knows no files and no Fyne.
package job

import (
	"maps"
	"slices"

	"rounds/solver"
)

// A Book is everything in one workbook.
type Book struct {
	Network *Network
	// Current is what is being worked on. Its Name is empty.
	Current   Scenario
	Scenarios []Scenario
	// Baseline names the scenario that the others are compared with, or is empty.
	Baseline string
	// Warnings are those about the user's own sheets. They stay with the book, since reading it
	// again from a saved workbook could not give them.
	Warnings []Warning
}

// A Warning points at a likely mistake in what was read.
type Warning struct {
	// File, Sheet and Cell say where it was, and may be empty.
	File, Sheet, Cell string
	Message, Remedy   string
}

// All returns the current work and then the scenarios.
func (b *Book) All() []*Scenario {
	all := []*Scenario{&b.Current}
	for i := range b.Scenarios {
		all = append(all, &b.Scenarios[i])
	}
	return all
}

// A Network is the part of the input that no edit changes, shared by all scenarios.
type Network struct {
	Places []Place
	// Costs[u][v] is the cost from place u to place v, or +Inf for no road.
	// The diagonal is finite, and 0 where the input had none.
	Costs [][]float64
	// Unit is the costs' unit as shown after a number ("km", "min"), or empty.
	Unit        string
	Coordinates Coordinates
	// DetailHeaders names the columns of Place.Details.
	DetailHeaders []string
}

// Coordinates says what Place.X and Place.Y mean.
type Coordinates int

// The values of Coordinates.
const (
	NoCoordinates Coordinates = iota
	Planar
	Geographic // X is longitude and Y latitude, in degrees
)

// A Place is a named spot.
type Place struct {
	Name string
	// X and Y are NaN if this place has no coordinates although others have.
	X, Y float64
	// Details are the columns carried through to the drivers' sheets, such as an address.
	Details []string
}

// A Scenario is one set of choices and, if it has been planned, the plan for exactly those.
type Scenario struct {
	Name   string
	Setup  Setup
	Result *solver.Result
}

// A Setup is all that a user can change. Clone it before changing it.
type Setup struct {
	// Sites is parallel to Network.Places.
	Sites []Site
	// Fleet lists the vehicles one by one, and then decides the depots. While it is empty,
	// Settings.Vehicles vehicles start at each site marked as a depot.
	Fleet    []solver.Vehicle
	Settings Settings
	// CostEdits overrides entries of Network.Costs off the diagonal; +Inf closes a road.
	CostEdits map[solver.Leg]float64
}

// A Site is what is asked at one place. Each of its fields, like those of a vehicle and of
// Settings, has an entry in package field.
type Site struct {
	// Visits is kept, but not made, while the place is a depot or switched off.
	Visits     int64
	Depot, Off bool
	// RepeatCost, if set, overrides the matrix's diagonal. What it points at never changes.
	RepeatCost    *float64
	Service, Load float64
}

// Settings are the answers to the planning questions. The zero value is the defaults.
type Settings struct {
	// Vehicles is the number per depot, or in all where there is none. 0 means 1.
	Vehicles   int
	Use        solver.Use
	Sharing    solver.Sharing
	BackToBack solver.BackToBack
	Objective  solver.Objective
	// RepeatCost, if set, overrides that of every site. What it points at never changes.
	RepeatCost *float64
	// Limits hold for each vehicle that has no such limit of its own.
	Limits solver.Limits
	Method solver.Method
	// Seconds limits the search. 0 means the method's default.
	Seconds float64
	Seed    uint64
}

// Clone returns a copy that can be changed without touching s.
func (s Setup) Clone() Setup {
	s.Sites = slices.Clone(s.Sites)
	s.Fleet = slices.Clone(s.Fleet)
	s.CostEdits = maps.Clone(s.CostEdits)
	return s
}
