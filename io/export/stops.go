package export

import (
	"rounds/internal/job"
	"rounds/solver"
)

const (
	// maxRounds is the most repeats of a step that are written out. A step with more is folded:
	// its stops are listed once, with the number of rounds.
	maxRounds = 25
	// maxListedStops is the most stops that a plan may list. In a longer one, every repeated step is folded.
	maxListedStops = 60_000
)

// A stop is one line of a route's list. Over a route, (leg + service) × times sums to its cost.
type stop struct {
	kind  stopKind
	place int
	// order numbers the route's visits from 1, and nth the visits to this site.
	// In a fold, both are those of the first round.
	order, nth int64
	// times is 1 outside a fold.
	times int64
	// foldSize is the number of stops in the fold that this one belongs to, and foldIndex its place there.
	foldSize, foldIndex int
	// leg is the cost of coming here. The first stop has none.
	leg     *float64
	service float64
	load    float64
	// running is the cost so far. In a fold only the last stop has it, and it includes all rounds.
	running *float64
}

type stopKind int

const (
	start stopKind = iota // leaving the depot
	visit
	end // back at the depot or the first site
)

var kindWords = [...]string{start: "Start", visit: "Visit", end: "End"}

// listedRounds returns the most repeats of a step that are written out for this plan.
func listedRounds(plan solver.Plan) int64 {
	var listed int64
	for _, route := range plan.Routes {
		for _, step := range route.Steps {
			if step.Times <= maxRounds {
				listed += int64(len(step.Stops)) * step.Times
			}
		}
	}
	if listed > maxListedStops {
		return 1
	}
	return maxRounds
}

// A lister follows a route and lists its stops.
type lister struct {
	problem *solver.Problem
	depot   int
	stops   []stop
	at      int // the place, or nowhere before the first
	visits  int64
	bySite  map[int]int64
	cost    float64
}

const nowhere = -1

// listStops lists a route from its start to its end. It folds each step that repeats more than rounds times.
func listStops(problem *solver.Problem, route solver.Route, rounds int64) []stop {
	l := lister{problem: problem, depot: problem.Vehicles[route.Vehicle].Depot, at: nowhere, bySite: map[int]int64{}}
	for _, step := range route.Steps {
		if step.Times <= rounds {
			for range step.Times {
				l.drive(step.Stops, 1)
			}
			continue
		}
		// All rounds of a fold must cost the same. If the first is reached from another place, list it apart.
		if l.at != step.Stops[len(step.Stops)-1] {
			l.drive(step.Stops, 1)
			step.Times--
		}
		l.drive(step.Stops, step.Times)
	}

	home := route.Steps[0].Stops[0]
	leg := problem.LegCost(solver.Leg{From: l.at, To: home})
	last := stop{kind: end, place: home, order: l.visits + 1, times: 1, leg: &leg, running: &route.Cost}
	return append(l.stops, last)
}

// drive lists a sequence of places once, and adds the costs and visits of driving it that many times.
func (l *lister) drive(places []int, times int64) {
	for i, place := range places {
		s := stop{kind: start, place: place, times: times}
		if l.at != nowhere {
			s.leg = new(l.problem.LegCost(solver.Leg{From: l.at, To: place}))
			l.cost += *s.leg * float64(times)
		}
		if place != l.depot {
			l.visits++
			l.bySite[place]++
			site := l.problem.Places[place]
			s.kind = visit
			s.order = l.visits
			s.nth = l.bySite[place]
			s.service = site.Service
			s.load = site.Load
			l.cost += site.Service * float64(times)
		}
		if times > 1 {
			s.foldSize = len(places)
			s.foldIndex = i
		}
		if times == 1 || i == len(places)-1 {
			s.running = new(l.cost)
		}
		l.stops = append(l.stops, s)
		l.at = place
	}

	// Count the visits of the rounds after the first.
	for _, place := range places {
		l.visits += times - 1
		l.bySite[place] += times - 1
	}
}

// A listing is a route with its stops.
type listing struct {
	solver.Route
	vehicle solver.Vehicle
	stops   []stop
	visits  map[int]int64 // by site
}

func (c *checkedPlan) listings() []listing {
	rounds := listedRounds(c.result.Plan)
	all := make([]listing, len(c.result.Plan.Routes))
	for i, route := range c.result.Plan.Routes {
		vehicle := c.vehicle(route)
		all[i] = listing{
			Route:   route,
			vehicle: vehicle,
			stops:   listStops(c.problem, route, rounds),
			visits:  job.RouteVisits(route, vehicle.Depot),
		}
	}
	return all
}
