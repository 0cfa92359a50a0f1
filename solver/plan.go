package solver

// A Plan is the routes of the vehicles that go out, in the order of Problem.Vehicles and then by day.
type Plan struct {
	Routes []Route
}

// A Route is its steps in order, then the leg to its End: as a rule, back to its first stop.
// With a depot, that is its first stop and appears nowhere else.
type Route struct {
	// Vehicle is an index into Problem.Vehicles.
	Vehicle int
	Steps   []Step
	// Cost (service included), Visits and Load are the route's totals. Evaluate fills them in.
	Cost   float64
	Visits int64
	Load   float64

	// Day counts from 1, and is 0 where there is no Calendar.
	Day int
	// End is that of the vehicle, and is not among the steps. Evaluate fills it in, and OtherLoads too.
	End        End
	OtherLoads [OtherLoads]float64

	// Leaves, Starts and Returns are the timetable, where the problem HasClock: minutes after the
	// midnight that begins the route's day. Starts has one time for each visit, in order.
	Leaves  float64
	Starts  []float64
	Returns float64
}

// A Step is a run of stops that is driven Times times over, so that a plan's size
// does not depend on the visit counts. Stops are indices into Problem.Places.
type Step struct {
	Stops []int
	Times int64
}

// A Leg is a drive from one place to another, or a repeat if both are the same.
type Leg struct {
	From, To int
}

// Legs returns how often the route drives each leg, without unrolling its steps.
func (r Route) Legs() map[Leg]int64 {
	legs := map[Leg]int64{}
	first := -1
	previous := -1
	for _, step := range r.Steps {
		if len(step.Stops) == 0 || step.Times < 1 {
			continue
		}
		head, tail := step.Stops[0], step.Stops[len(step.Stops)-1]
		if previous < 0 {
			first = head
		} else {
			legs[Leg{previous, head}]++
		}
		if step.Times > 1 {
			legs[Leg{tail, head}] += step.Times - 1
		}
		for i, stop := range step.Stops[1:] {
			legs[Leg{step.Stops[i], stop}] += step.Times
		}
		previous = tail
	}

	if end, ok := r.End.From(first); ok && first >= 0 {
		legs[Leg{previous, end}]++
	}
	return legs
}

// LegCost returns the travel cost of a leg, without service: a repeat cost or an entry of Costs.
func (p *Problem) LegCost(leg Leg) float64 {
	if leg.From == leg.To {
		return p.Places[leg.From].RepeatCost
	}
	return p.Costs[leg.From][leg.To]
}
