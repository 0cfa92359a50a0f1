package job

import (
	"cmp"
	"math"

	"rounds/solver"
)

const (
	// DefaultSpeed, in km/h, turns distances into driving times until a speed is set.
	DefaultSpeed = 40
	// MaxMinutes is the longest duration that the solver takes.
	MaxMinutes = 1e8

	minutesPerHour = 60
	minutesPerDay  = 24 * minutesPerHour
)

// The sizes of the units of time and of length, by the symbols that the importer gives them.
var (
	minutesIn    = map[string]float64{"s": 1.0 / 60, "min": 1, "h": minutesPerHour, "days": minutesPerDay}
	kilometresIn = map[string]float64{
		"m": 0.001, "km": 1, "mi": 1.609344, "ft": 0.0003048, "yd": 0.0009144, "nmi": 1.852,
	}
)

// CostsAreTimes reports whether the costs are in a unit of time.
func (n *Network) CostsAreTimes() bool { return minutesIn[n.Unit] > 0 }

// CostsAreDistances reports whether the costs are in a unit of length.
func (n *Network) CostsAreDistances() bool { return kilometresIn[n.Unit] > 0 }

// ServiceIsTime reports whether a site's Service says how long a visit takes, as well as what it costs.
func (n *Network) ServiceIsTime() bool { return n.minutesPerCost() > 0 }

// minutesPerCost returns the minutes in a unit of cost, or 0 if it is no time. Costs without a unit
// are taken for minutes.
func (n *Network) minutesPerCost() float64 {
	if n.Unit == "" {
		return 1
	}
	return minutesIn[n.Unit]
}

// A TimeSource says where a network's driving times come from.
type TimeSource int

// The values of TimeSource.
const (
	GivenTimes       TimeSource = iota // Network.Times, or costs in a unit of time
	BareCosts                          // costs without a unit, taken for minutes
	DistancesAtSpeed                   // the costs or Network.Distances, at Settings.Speed
	NoTimes                            // costs in money, say; a clock takes them for minutes
)

// TimeSource returns where the driving times come from.
func (n *Network) TimeSource() TimeSource {
	switch {
	case n.Times != nil, n.CostsAreTimes():
		return GivenTimes
	case n.Unit == "":
		return BareCosts
	case n.CostsAreDistances(), n.Distances != nil && kilometresIn[n.DistanceUnit] > 0:
		return DistancesAtSpeed
	}
	return NoTimes
}

// TravelTimes returns solver.Problem's Times and Pace, at a speed in km/h. It copies no matrix.
func (n *Network) TravelTimes(speed float64) (times [][]float64, pace float64) {
	minutesPerKilometre := minutesPerHour / cmp.Or(speed, DefaultSpeed)
	switch {
	case n.Times != nil:
		return n.Times, 0
	case n.TimeSource() != DistancesAtSpeed:
		return nil, minutesIn[n.Unit]
	case n.CostsAreDistances():
		return nil, kilometresIn[n.Unit] * minutesPerKilometre
	}
	return n.Distances, kilometresIn[n.DistanceUnit] * minutesPerKilometre
}

// UnitOfDistance returns the unit of LegDistance and Totals.Distance.
func (n *Network) UnitOfDistance() string {
	if n.CostsAreDistances() {
		return n.Unit
	}
	return n.DistanceUnit
}

// HasDistances reports whether the costs are distances, or have a table of them beside them.
func (n *Network) HasDistances() bool { return n.CostsAreDistances() || n.Distances != nil }

// LegDistance returns the length of a leg in a problem on this network, or NaN if it is not known.
func (n *Network) LegDistance(problem *solver.Problem, leg solver.Leg) float64 {
	switch {
	case n.CostsAreDistances():
		return problem.LegCost(leg)
	case n.Distances == nil, math.IsInf(n.Distances[leg.From][leg.To], 1):
		return math.NaN()
	}
	return n.Distances[leg.From][leg.To]
}

// Totals are how far some routes go, and how their minutes are spent. What is not known is NaN.
type Totals struct {
	// Distance is in Network.UnitOfDistance.
	Distance float64
	// Driving is known where times were given or a clock applies. Waiting is 0 without a timetable.
	Driving, Visiting, Waiting float64
}

// Duration returns the minutes from leaving to returning, or NaN.
func (t Totals) Duration() float64 { return t.Driving + t.Visiting + t.Waiting }

// TotalsOf sums up some routes of a problem on this network.
func (n *Network) TotalsOf(problem *solver.Problem, routes ...solver.Route) Totals {
	var sum Totals
	if !n.HasDistances() {
		sum.Distance = math.NaN()
	}
	for _, route := range routes {
		own := n.routeTotals(problem, route)
		sum.Distance += own.Distance
		sum.Driving += own.Driving
		sum.Visiting += own.Visiting
		sum.Waiting += own.Waiting
	}
	if math.IsInf(sum.Distance, 1) { // a plan changed by hand may take a leg that has no road
		sum.Distance = math.NaN()
	}
	if math.IsInf(sum.Driving, 1) || n.TimeSource() != GivenTimes && !problem.HasClock() {
		sum.Driving = math.NaN()
	}
	return sum
}

func (n *Network) routeTotals(problem *solver.Problem, route solver.Route) Totals {
	var t Totals
	legs := route.Legs()
	for _, leg := range SortedLegs(legs) { // in order, so that the sums round alike on every run
		t.Distance += float64(legs[leg]) * n.LegDistance(problem, leg)
		t.Driving += float64(legs[leg]) * problem.LegTime(leg)
	}
	depot := problem.Vehicles[route.Vehicle].Depot
	for _, step := range route.Steps {
		for _, stop := range step.Stops {
			if stop != depot {
				t.Visiting += float64(step.Times) * problem.Places[stop].Duration
			}
		}
	}
	if idle := route.Returns - route.Leaves - t.Driving - t.Visiting; len(route.Starts) > 0 && idle >= roundingMinutes {
		t.Waiting = idle
	}
	return t
}
