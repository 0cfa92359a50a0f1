package solver

import (
	"math"
	"math/rand/v2"
	"slices"
)

// tick is the grid of the oracle's times. Where all times in a problem are on it, so is some timetable
// for any routes that have one.
const tick = 10

// A worth ranks plans: the weight that they miss, then the objective, then the total.
type worth [3]float64

func worthOf(p *Problem, plan Plan) worth {
	var w worth
	for _, place := range p.Places {
		w[0] += float64(place.Visits) * place.weight()
	}
	for _, route := range plan.Routes {
		cost := 0.0
		route.End = p.Vehicles[route.Vehicle].End
		for leg, times := range route.Legs() {
			cost += float64(times) * p.LegCost(leg)
		}
		for _, site := range unroll(route)[1:] {
			cost += p.Places[site].Service
			w[0] -= p.Places[site].weight()
		}
		w[1] = max(w[1], cost)
		w[2] += cost
	}
	if p.Objective == Total {
		w[1] = w[2]
	}
	return w
}

// An oracle tries every plan of a tiny problem with a depot, and for each every time on the grid. It
// shares nothing with the solver but Check, which has the last word on each plan.
type oracle struct {
	*Problem
	shifts []vehicleDay
	left   []int64
	plan   Plan

	found bool
	best  worth
}

// bruteForce returns the worth of the best plan, or false if there is none.
func bruteForce(p *Problem) (worth, bool) {
	o := &oracle{Problem: p}
	for v, vehicle := range p.Vehicles {
		for day := range p.routeDays(vehicle) {
			o.shifts = append(o.shifts, vehicleDay{v, day})
		}
	}
	for _, place := range p.Places {
		o.left = append(o.left, place.Visits)
	}
	o.tryRoutes(0, nil)
	return o.best, o.found
}

// tryRoutes goes on from a shift that has made some visits so far.
func (o *oracle) tryRoutes(shift int, sites []int) {
	if shift == len(o.shifts) {
		o.tryPlan()
		return
	}
	for site := range o.left {
		if o.left[site] > 0 {
			o.left[site]--
			o.tryRoutes(shift, append(slices.Clone(sites), site))
			o.left[site]++
		}
	}

	before := o.plan.Routes
	if len(sites) > 0 {
		s := o.shifts[shift]
		stops := append([]int{o.Vehicles[s.vehicle].Depot}, sites...)
		o.plan.Routes = append(before, Route{Vehicle: s.vehicle, Day: s.day, Steps: []Step{{Stops: stops, Times: 1}}})
	}
	o.tryRoutes(shift+1, nil)
	o.plan.Routes = before
}

func (o *oracle) tryPlan() {
	if o.Missed == ForbidMissed && slices.Max(o.left) > 0 {
		return
	}
	w := worthOf(o.Problem, o.plan)
	if o.found && slices.Compare(w[:], o.best[:]) >= 0 {
		return
	}
	plan, err := measureUntimed(o.Problem, o.plan)
	if err == nil && (!o.HasClock() || o.tryTimes(plan, 0)) {
		o.found = true
		o.best = w
	}
}

// tryTimes reports whether the next visit of a route, and all later ones, can be given starts. A route
// leaves as late and returns as early as its starts allow.
func (o *oracle) tryTimes(plan Plan, r int) bool {
	if r == len(plan.Routes) {
		return Check(o.Problem, plan) == nil
	}

	route := &plan.Routes[r]
	stops := route.Steps[0].Stops
	shift := o.Shifts()[route.Vehicle]
	done := len(route.Starts)
	free := shift.Opens
	if done > 0 {
		free = route.Starts[done-1] + o.Places[stops[done]].Duration
	}
	if done == len(stops)-1 {
		route.Leaves = route.Starts[0] - o.LegTime(Leg{stops[0], stops[1]})
		route.Returns = free
		if end, ok := route.End.From(stops[0]); ok {
			route.Returns += o.LegTime(Leg{stops[done], end})
		}
		limit := orUnlimited(o.Vehicles[route.Vehicle].MaxDuration)
		return route.Returns <= shift.Closes && route.Returns-route.Leaves <= limit && o.tryTimes(plan, r+1)
	}

	site := stops[done+1]
	for start := free + o.LegTime(Leg{stops[done], site}); start <= shift.Closes; start += tick {
		if !o.mayStart(plan, route.Day, site, start) {
			continue
		}
		route.Starts = append(route.Starts, start)
		if o.tryTimes(plan, r) {
			return true
		}
		route.Starts = route.Starts[:done]
	}
	return false
}

// mayStart spares Check the starts that are plainly outside the hours or too close to another.
func (o *oracle) mayStart(plan Plan, day, site int, start float64) bool {
	for _, route := range plan.Routes {
		for i, other := range route.Starts {
			if route.Day == day && route.Steps[0].Stops[i+1] == site && math.Abs(other-start) < o.Places[site].Apart {
				return false
			}
		}
	}
	windows := o.Places[site].Hours.Windows()
	return windows == nil || slices.ContainsFunc(windows, func(w Window) bool { return w.holds(start) })
}

func oneOf[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

// randomTiny returns a problem of a few visits under any mix of rules. Places 0 and 1 take no visits.
func randomTiny(random *rand.Rand) *Problem {
	p := &Problem{
		Places:     []Place{{Name: "Yard"}, {Name: "Shed"}},
		Use:        oneOf(random, UseAny, UseAny, UseAll),
		Sharing:    oneOf(random, Shared, Shared, Shared, Exclusive, Spread),
		BackToBack: oneOf(random, AllowRepeats, AllowRepeats, ForbidRepeats),
		Objective:  oneOf(random, Total, Total, Longest),
		Missed:     oneOf(random, ForbidMissed, AllowMissed),
		Calendar:   Calendar{Period: oneOf(random, 0, 0, 0, 0, 2, 3, 4)},
	}
	for left := 3 + random.Int64N(5-min(int64(p.Calendar.Period)+2, 3)); left > 0; {
		place := Place{
			Name:       string(rune('A' + len(p.Places))),
			Visits:     1 + random.Int64N(min(left, 3)),
			RepeatCost: oneOf(random, 0.0, 0, 5),
			Service:    oneOf(random, 0.0, 0, 3),
			Priority:   oneOf(random, 0.0, 0, 3),
		}
		p.Places = append(p.Places, place)
		left -= place.Visits
	}
	for v := range oneOf(random, 1, 2, 2) {
		p.Vehicles = append(p.Vehicles, Vehicle{Name: "Van " + amount(v+1), Depot: oneOf(random, 0, 0, 1)})
	}
	p.Costs = randomMatrix(random, len(p.Places), 1, 30)

	if random.IntN(4) > 0 {
		addRandomClock(p, random)
	}
	if random.IntN(2) == 0 {
		addRandomFleet(p, random)
	}
	if p.Calendar.Period > 0 {
		addRandomDays(p, random)
	}
	if random.IntN(4) == 0 {
		addRandomLocks(p, random)
	}
	return p
}

// randomMatrix returns multiples of a unit. They may be one-way, and lack a few roads.
func randomMatrix(random *rand.Rand, n int, unit float64, most int) [][]float64 {
	oneWay := random.IntN(2) == 0
	gaps := random.IntN(4) == 0
	matrix := make([][]float64, n)
	for u := range n {
		matrix[u] = make([]float64, n)
		for v := range u {
			matrix[u][v] = unit * float64(1+random.IntN(most))
			matrix[v][u] = matrix[u][v]
			if oneWay {
				matrix[v][u] = unit * float64(1+random.IntN(most))
			}
			if gaps && random.IntN(6) == 0 {
				matrix[u][v] = NoRoad()
			}
		}
	}
	return matrix
}

func addRandomClock(p *Problem, random *rand.Rand) {
	p.Times = randomMatrix(random, len(p.Places), tick, 3)
	for v := range p.Vehicles {
		p.Vehicles[v].Shift = Window{Opens: oneOf(random, 480.0, 480, 520), Closes: oneOf(random, 620.0, 660, 700)}
		p.Vehicles[v].MaxDuration = oneOf(random, 0.0, 0, 90, 130)
	}
	for v := 2; v < len(p.Places); v++ {
		place := &p.Places[v]
		place.Duration = oneOf(random, 0.0, 10, 20)
		place.Apart = oneOf(random, 0.0, 20, 50)
		opens := 480 + tick*float64(random.IntN(10))
		first := Window{Opens: opens, Closes: opens + oneOf(random, 20.0, 70)}
		second := Window{Opens: opens + oneOf(random, 10.0, 60), Closes: opens + oneOf(random, 60.0, 100)}
		place.Hours = oneOf(random, Hours{}, NewHours(first), NewHours(first, second))
		place.EachWindow = place.Hours == NewHours(first, second) && random.IntN(2) == 0
	}
}

func addRandomFleet(p *Problem, random *rand.Rand) {
	for v := range p.Vehicles {
		vehicle := &p.Vehicles[v]
		vehicle.End = oneOf(random, BackAtStart, Anywhere, EndAt(1-vehicle.Depot))
		vehicle.Limits = Limits{Load: oneOf(random, 0.0, 4, 8), Cost: oneOf(random, 0.0, 0, 60)}
		vehicle.OtherCapacities[1] = oneOf(random, 0.0, 4, 8)
		vehicle.Skills = oneOf(random, Skills{}, NewSkills("cold"), NewSkills("Cold", "lift"))
	}
	for v := 2; v < len(p.Places); v++ {
		place := &p.Places[v]
		place.Load = float64(1 + random.IntN(3))
		place.OtherLoads[1] = float64(1 + random.IntN(3))
		place.Needs = oneOf(random, Skills{}, Skills{}, Skills{}, NewSkills("cold"), NewSkills("van 1"))
	}
}

func addRandomDays(p *Problem, random *rand.Rand) {
	period := p.Calendar.Period
	someDays := func() DaySet { return DaySet(1 + random.IntN(1<<period-1)) }
	if period > 2 && random.IntN(2) == 0 {
		p.Vehicles = p.Vehicles[:1]
	}
	if len(p.Vehicles) > 1 {
		p.Vehicles[1].Days = someDays()
	}
	for v := 2; v < len(p.Places); v++ {
		place := &p.Places[v]
		place.Days = oneOf(random, 0, 0, someDays())
		place.DaysApart = oneOf(random, 0, 1, 2)
		place.Patterns = oneOf(random, DayPatterns{}, DayPatterns{}, NewDayPatterns(someDays(), someDays(), someDays()))
		place.WeekdayLoads[1] = oneOf(random, 0.0, 0, 0.5, 5)
	}
}

// addRandomLocks locks some visits, and perhaps the first vehicle's first route.
func addRandomLocks(p *Problem, random *rand.Rand) {
	var visits []int
	for v, place := range p.Places {
		visits = append(visits, slices.Repeat([]int{v}, int(place.Visits))...)
	}
	random.Shuffle(len(visits), func(i, j int) { visits[i], visits[j] = visits[j], visits[i] })

	if random.IntN(2) == 0 {
		frozen := 1 + random.IntN(2)
		p.LockedRoutes = []LockedRoute{{Day: min(p.Calendar.Period, 1), Sites: visits[:frozen]}}
		visits = visits[frozen:]
	}
	for _, site := range visits[:random.IntN(min(len(visits), 2)+1)] {
		lock := Lock{Place: site, Vehicle: random.IntN(len(p.Vehicles)+1) - 1, Day: random.IntN(p.Calendar.Period + 1)}
		p.Locks = append(p.Locks, lock)
	}
}
