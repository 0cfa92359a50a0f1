package job

import (
	"slices"

	"rounds/solver"
)

// listedRounds is how often Itinerary writes a step out before it folds it instead.
const listedRounds = 10

// A Stop is one line of an itinerary.
type Stop struct {
	// Leg leads to the stop. At the start, which no leg leads to, both its ends are the start.
	Leg solver.Leg
	// Order counts the route's visits from 1, as the drivers' sheets do. It is 0 on leaving the
	// depot, and in a fold it is that of the first round.
	Order int64
	// Fold is the step that the stop stands for, or the zero Step if the stop is made just once.
	// FoldIndex is its place in that step.
	Fold      solver.Step
	FoldIndex int
	// IsEnd marks the arrival at the route's end, which is no visit.
	IsEnd bool

	// Arrives, Starts and Leaves are set by TimedItinerary, in minutes after the midnight that begins
	// the route's day. At the route's start all three are when it leaves, and at its end when it arrives.
	Arrives, Starts, Leaves float64
}

// IsVisit is false on leaving the depot and at the route's end.
func (s Stop) IsVisit() bool { return s.Order > 0 && !s.IsEnd }

// Wait returns the minutes between arriving and starting the visit.
func (s Stop) Wait() float64 { return s.Starts - s.Arrives }

// Itinerary lists a route's stops in order, and last its end, whose Order is one more than the
// visits. A route that ends anywhere has no such stop. A step that is driven many times over is
// listed once, as a fold, unless the route has a timetable.
func Itinerary(route solver.Route, depot int) []Stop {
	var stops []Stop
	var visits int64
	start := route.Steps[0].Stops[0]
	at := start
	for _, step := range ListedSteps(route) {
		rounds, fold := step.Times, solver.Step{}
		if rounds > listedRounds {
			rounds = 1
			fold = step
		}
		for range rounds {
			for i, place := range step.Stops {
				if place != depot {
					visits++
				}
				leg := solver.Leg{From: at, To: place}
				stops = append(stops, Stop{Leg: leg, Order: visits, Fold: fold, FoldIndex: i})
				at = place
			}
		}
		visits += (step.Times - rounds) * int64(len(step.Stops))
	}
	if end, ok := route.End.From(start); ok {
		stops = append(stops, Stop{Leg: solver.Leg{From: at, To: end}, Order: visits + 1, IsEnd: true})
	}
	return stops
}

// TimedItinerary is Itinerary with the times of the route's timetable, if it has one. The vehicle
// drives off as soon as a visit ends, and does any waiting at the next stop.
func TimedItinerary(problem *solver.Problem, route solver.Route) []Stop {
	stops := Itinerary(route, problem.Vehicles[route.Vehicle].Depot)
	if len(route.Starts) == 0 {
		return stops
	}

	for i := range stops {
		stop := &stops[i]
		switch {
		case i == 0:
			stop.passAt(route.Leaves)
		case stop.IsEnd:
			stop.passAt(route.Returns)
		default:
			stop.Starts = route.Starts[i-1]
			stop.Arrives = stops[i-1].Leaves + problem.LegTime(stop.Leg)
			if stop.Wait() < roundingMinutes {
				stop.Arrives = stop.Starts
			}
			stop.Leaves = stop.Starts + problem.Places[stop.Leg.To].Duration
		}
	}
	return stops
}

// roundingMinutes is the longest wait that is taken for an error of rounding.
const roundingMinutes = 1e-4

func (s *Stop) passAt(minutes float64) {
	s.Arrives = minutes
	s.Starts = minutes
	s.Leaves = minutes
}

// Index returns a visit's place among those of its route, as in a solver.Position.
func (s Stop) Index() int { return int(s.Order - 1) }

// StopOf returns the stop of an itinerary at which the visit with an index is made, or -1.
func StopOf(stops []Stop, index int) int {
	return slices.IndexFunc(stops, func(stop Stop) bool { return stop.IsVisit() && stop.Index() == index })
}
