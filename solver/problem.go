package solver

import (
	"cmp"
	"math"
)

// The largest problem that Solve accepts.
const (
	MaxPlaces      = 5000
	MaxVehicles    = 1000
	MaxSiteVisits  = 1_000_000_000_000
	MaxTotalVisits = 1_000_000_000_000_000
	// MaxPlacedVisits applies under the rules that place visits one by one: Spread, Longest, route
	// limits, locks, and all that need a depot.
	MaxPlacedVisits = 50_000
	// MaxCost is the largest cost or load of a single leg or visit.
	MaxCost = 1e15
)

// NoDepot is the Depot of a vehicle whose route is a cycle of visits with no fixed start.
const NoDepot = -1

// NoRoad returns the cost that marks a leg as impossible.
func NoRoad() float64 { return math.Inf(1) }

// A Problem says which visits to make, with which vehicles and under which rules.
// The solver never changes it, so problems may share their cost rows.
type Problem struct {
	Places []Place
	// Costs[u][v] is the cost of driving from place u to place v, or NoRoad.
	// The diagonal is not read: see Place.RepeatCost.
	Costs [][]float64
	// Vehicles all have a depot, or none has.
	Vehicles   []Vehicle
	Use        Use
	Sharing    Sharing
	BackToBack BackToBack
	Objective  Objective

	Locks        []Lock
	LockedRoutes []LockedRoute

	// The rest needs a depot, as do the fields of Place and Vehicle that say so.

	// Times[u][v] is how long the drive from u to v takes, or NoRoad. Its diagonal is the time between
	// two visits back to back. If it is nil, the costs and repeat costs stand for it.
	Times [][]float64
	// Pace is the minutes in one unit of Times, or of the costs that stand for it. 0 means 1.
	Pace     float64
	Calendar Calendar
	Missed   Missed
	// LoadNames names the other kinds of load, for messages.
	LoadNames [OtherLoads]string
}

// A Place is a site or, if a vehicle starts there, a depot.
type Place struct {
	Name string
	// Visits is the exact number of visits. A depot has none; 0 leaves a site out.
	Visits int64
	// RepeatCost is the cost of the leg between two visits back to back, or NoRoad.
	RepeatCost float64
	// Service is paid, and Load is carried, for every visit.
	Service, Load float64

	// The rest needs a depot.

	// Duration is the minutes that a visit takes. It is no cost.
	Duration float64
	// Each visit starts within Hours. Those of a depot or an end bound its vehicles' shifts.
	Hours Hours
	// EachWindow puts the visits of one day in different windows of Hours.
	EachWindow bool
	// Apart is the least minutes between the starts of two visits on one day, by any vehicles.
	Apart float64

	// Days are those on which it may be visited; empty means all. Of D such workdays, each gets
	// Visits/D visits, rounded down or up.
	Days DaySet
	// Patterns has the visits fall on all days of one pattern, as evenly, and on no other.
	Patterns DayPatterns
	// DaysApart is the least number of days between two days with visits, also from one period to the
	// next. It does not apply beside Patterns.
	DaysApart int
	// WeekdayLoads, where not 0, replace Load on days 1, 8, 15…, on days 2, 9, 16… and so on.
	WeekdayLoads [daysPerWeek]float64

	// Needs are the skills that a vehicle must all have.
	Needs      Skills
	OtherLoads [OtherLoads]float64
	// Priority is what missing one visit weighs. 0 means 1.
	Priority float64
}

func (p Place) weight() float64 { return cmp.Or(p.Priority, 1) }

// A Vehicle drives at most one route, or one on each day of a Calendar.
type Vehicle struct {
	Name string
	// Depot is an index into Problem.Places, or NoDepot.
	Depot  int
	Limits Limits

	// The rest needs a depot.

	End End
	// It leaves and returns within Shift, which does not recur. The zero value is any time from midnight on.
	Shift Window
	// MaxDuration, if positive, caps the minutes from leaving to returning, waiting included.
	MaxDuration float64
	// Days are those on which it works; empty means all.
	Days DaySet
	// Its Name counts as one of its Skills.
	Skills Skills
	// OtherCapacities cap the other kinds of load on one route. Zero means no limit.
	OtherCapacities [OtherLoads]float64
}

// Limits cap one route. Zero means no limit.
type Limits struct {
	Visits     int64
	Cost, Load float64
}

// Use says whether every vehicle must go out.
type Use int

// The values of Use.
const (
	UseAll Use = iota // every vehicle makes at least one visit, on each of its days
	UseAny            // vehicles may stay at home
)

// Sharing says which routes may visit a site.
type Sharing int

// The values of Sharing.
const (
	Shared    Sharing = iota // any routes
	Exclusive                // one vehicle makes all of a site's visits
	Spread                   // each of a site's visits is on a different route
)

// BackToBack says whether a visit may directly follow another to the same site.
type BackToBack int

// The values of BackToBack.
const (
	AllowRepeats BackToBack = iota
	ForbidRepeats
)

// Objective is what a plan minimises.
type Objective int

// The values of Objective.
const (
	Total   Objective = iota // the sum of all routes
	Longest                  // the dearest route, with ties broken by the total
)

// Missed says whether a plan may leave visits out.
type Missed int

// The values of Missed.
const (
	ForbidMissed Missed = iota
	// AllowMissed first minimises the priorities of the visits left out, and then the Objective.
	AllowMissed
)
