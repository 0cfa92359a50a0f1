package solver

import (
	"slices"

	"rounds/solver/internal/model"
)

// minShuttleRounds is from how many rounds on two sites in turn are written as one repeated step.
const minShuttleRounds = 3

// exportPlan writes out an internal plan, without its totals.
func (c *compiled) exportPlan(internal model.Plan) Plan {
	waiting := map[int][]model.Circuit{}
	for _, circuit := range internal.Bulk {
		waiting[circuit.Sites[0]] = append(waiting[circuit.Sites[0]], circuit)
	}
	var plan Plan
	for vehicle, nodes := range internal.Routes {
		if len(nodes) == 0 {
			continue
		}
		var steps []Step
		if depot := c.Vehicles[vehicle].Depot; depot != NoDepot {
			steps = append(steps, Step{[]int{depot}, 1})
		}
		for _, node := range nodes {
			// A circuit starts at its site, and the route's own visit there closes it.
			for _, circuit := range waiting[node] {
				steps = append(steps, Step{c.places(circuit.Sites), circuit.Times})
			}
			delete(waiting, node)
			steps = append(steps, Step{[]int{c.placeOf[node]}, 1})
		}
		plan.Routes = append(plan.Routes, Route{Vehicle: vehicle, Steps: fold(steps)})
	}
	return plan
}

func (c *compiled) places(nodes []int) []int {
	places := make([]int, len(nodes))
	for i, node := range nodes {
		places[i] = c.placeOf[node]
	}
	return places
}

// fold merges steps of a single stop: into the repeats and shuttles that they make or continue,
// and otherwise into plain runs.
func fold(steps []Step) []Step {
	var folded []Step
	for len(steps) > 0 {
		step, used := steps[0], 1
		if len(steps) > 1 && isSingleStop(step) && isSingleStop(steps[1]) && step.Stops[0] != steps[1].Stops[0] {
			if pair := []int{step.Stops[0], steps[1].Stops[0]}; leadingRounds(steps, pair) >= minShuttleRounds {
				step, used = Step{pair, 1}, 2
			}
		}
		more := leadingRounds(steps[used:], step.Stops)
		step.Times, steps = step.Times+int64(more), steps[used+more*len(step.Stops):]
		switch last := len(folded) - 1; {
		case last >= 0 && slices.Equal(folded[last].Stops, step.Stops):
			folded[last].Times += step.Times
		case last >= 0 && folded[last].Times == 1 && step.Times == 1:
			folded[last].Stops = append(folded[last].Stops, step.Stops...)
		default:
			folded = append(folded, step)
		}
	}
	return folded
}

func isSingleStop(step Step) bool { return len(step.Stops) == 1 && step.Times == 1 }

// leadingRounds counts how often the steps begin with the stops, one stop to a step.
func leadingRounds(steps []Step, stops []int) int {
	matched := 0
	for matched < len(steps) && isSingleStop(steps[matched]) && steps[matched].Stops[0] == stops[matched%len(stops)] {
		matched++
	}
	return matched / len(stops)
}
