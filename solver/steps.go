package solver

import (
	"slices"

	"rounds/solver/internal/model"
)

// minShuttleRounds is how often two sites must alternate to be written as one repeated step.
const minShuttleRounds = 3

// exportPlan turns a model.Plan into a Plan, without its totals.
func (c *compiled) exportPlan(internal model.Plan) Plan {
	waiting := map[int][]model.Circuit{}
	for _, circuit := range internal.Bulk {
		waiting[circuit.Sites[0]] = append(waiting[circuit.Sites[0]], circuit)
	}

	var plan Plan
	for s, nodes := range internal.Routes {
		if len(nodes) == 0 {
			continue
		}
		route := Route{Vehicle: c.in.Shifts[s].Driver, Day: c.in.Shifts[s].Day}
		depot := c.Vehicles[route.Vehicle].Depot
		if c.in.Has(model.RuleShifts) { // each visit has a time of its own, so nothing is folded
			route.Steps = []Step{{Stops: append([]int{depot}, c.places(nodes)...), Times: 1}}
		} else {
			route.Steps = fold(c.singleSteps(depot, nodes, waiting))
		}
		if internal.Times != nil {
			route.setTimes(internal.Times[s])
		}
		plan.Routes = append(plan.Routes, route)
	}
	return plan
}

// singleSteps returns a step for each stop of a route, and for each circuit that is waiting at one.
func (c *compiled) singleSteps(depot int, nodes []int, waiting map[int][]model.Circuit) []Step {
	var steps []Step
	if depot != NoDepot {
		steps = append(steps, Step{Stops: []int{depot}, Times: 1})
	}
	for _, node := range nodes {
		// A circuit starts at its site, and the route's own visit there closes it.
		for _, circuit := range waiting[node] {
			steps = append(steps, Step{Stops: c.places(circuit.Sites), Times: circuit.Times})
		}
		delete(waiting, node)
		steps = append(steps, Step{Stops: []int{c.placeOf[node]}, Times: 1})
	}
	return steps
}

func (c *compiled) places(nodes []int) []int {
	places := make([]int, len(nodes))
	for i, node := range nodes {
		places[i] = c.placeOf[node]
	}
	return places
}

// fold makes a route's steps few and short. Single stops that repeat, alone or as a pair, become one
// step that is driven several times. The other single stops are joined into runs.
func fold(steps []Step) []Step {
	var folded []Step
	for len(steps) > 0 {
		step := steps[0]
		used := 1
		if pair := leadingShuttle(steps); pair != nil {
			step = Step{Stops: pair, Times: 1}
			used = 2
		}
		more := leadingRounds(steps[used:], step.Stops)
		step.Times += int64(more)
		steps = steps[used+more*len(step.Stops):]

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

// leadingShuttle returns the two places between which the steps begin to shuttle, or nil.
func leadingShuttle(steps []Step) []int {
	if len(steps) < 2 || !isSingleStop(steps[0]) || !isSingleStop(steps[1]) {
		return nil
	}
	pair := [2]int{steps[0].Stops[0], steps[1].Stops[0]}
	if pair[0] == pair[1] || leadingRounds(steps, pair[:]) < minShuttleRounds {
		return nil
	}
	return slices.Clone(pair[:])
}

func isSingleStop(step Step) bool { return len(step.Stops) == 1 && step.Times == 1 }

// leadingRounds counts how many times over the steps begin with the given stops, one stop to a step.
func leadingRounds(steps []Step, stops []int) int {
	matched := 0
	for _, step := range steps {
		if !isSingleStop(step) || step.Stops[0] != stops[matched%len(stops)] {
			break
		}
		matched++
	}
	return matched / len(stops)
}
