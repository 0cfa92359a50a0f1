package job

import "rounds/solver"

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
}

// Itinerary lists a route's stops in order, and last the return to its start, whose Order is one
// more than the visits. A step that is driven many times over is listed once, as a fold.
func Itinerary(route solver.Route, depot int) []Stop {
	var stops []Stop
	var visits int64
	start := route.Steps[0].Stops[0]
	at := start
	for _, step := range route.Steps {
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
	return append(stops, Stop{Leg: solver.Leg{From: at, To: start}, Order: visits + 1})
}
