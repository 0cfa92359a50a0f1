package widgets

import "rounds/solver"

// A Spot is a part of a plan. With an Index it is a visit, and else a vehicle's route on a day, or all its
// routes for day 0. With None for the vehicle it is a site, or nothing.
type Spot struct {
	solver.Position
	Place int
}

// SiteSpot returns the spot for a site as a whole.
func SiteSpot(place int) Spot { return Spot{Position: nowhere, Place: place} }

// RouteSpot returns the spot for a route as a whole.
func RouteSpot(vehicle, day int) Spot { return Spot{Position: bestIn(vehicle, day), Place: None} }

// bestIn returns the target for the best position in a route.
func bestIn(vehicle, day int) solver.Position {
	return solver.Position{Vehicle: vehicle, Day: day, Index: None}
}

var nowhere = bestIn(None, 0)

// Cargo is what a Hand carries. It is asked about targets, which are positions in the plan as it is shown:
// before the visit at Index. None for the index or the vehicle, or 0 for the day, asks for the best one.
type Cargo interface {
	// Origin is the visit that was picked up, or its site if the plan misses it.
	Origin() Spot
	// Describe says what is carried, while it is over no target.
	Describe() Landing
	// Price is asked for every target in view, and must be quick.
	Price(target solver.Position) Price
	// Landing is asked for once each time that the pointer comes to another target.
	Landing(target solver.Position) Landing
	// Drop or Cancel ends the carrying.
	Drop(target solver.Position)
	Cancel()
}

// A Price is the label of a target. Without Text there is none.
type Price struct {
	Text string
	// Breaks says that a rule would be broken, and Saves that the plan would cost less.
	Breaks, Saves bool
}

// A Landing is what a drop would do.
type Landing struct {
	Title   string
	Details []string
	// Breaches are the rules that it would break.
	Breaches []string

	// Lands says that the visit would move, to At, between the places Before and After. Either may be None.
	Lands         bool
	At            solver.Position
	Before, After int
	Price         Price
}
