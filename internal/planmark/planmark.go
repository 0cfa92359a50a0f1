// Package planmark says what is locked in a plan and where it breaks rules, for each visit, route and
// site, so that every view marks the same things in the same words.
package planmark

import (
	"cmp"
	"slices"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/solver"
)

// A Mark is what there is to point out about a part of a plan. The zero value is nothing.
type Mark struct {
	// Lock says how the part is locked, such as "Locked to Van 1".
	Lock     string
	Breaches []solver.Breach
}

// Locked reports whether there is a lock to show.
func (m Mark) Locked() bool { return m.Lock != "" }

// Broken reports whether there is a breach to show.
func (m Mark) Broken() bool { return len(m.Breaches) > 0 }

// Brief gives the breaches in a few words: "55 min after closing" or "3 broken rules".
func (m Mark) Brief() string {
	if len(m.Breaches) == 1 {
		return m.Breaches[0].Brief
	}
	return english.Counted(len(m.Breaches), "broken rule")
}

// With returns the marks of two parts as one.
func (m Mark) With(other Mark) Mark {
	m.Lock = cmp.Or(m.Lock, other.Lock)
	for _, breach := range other.Breaches {
		if !slices.Contains(m.Breaches, breach) {
			m.Breaches = append(slices.Clip(m.Breaches), breach)
		}
	}
	return m
}

// Marks are those of one plan. The zero value has none.
type Marks struct {
	visits map[solver.Position]Mark
	// routes has what is about a route as a whole, and within what is about its visits.
	routes, within map[shift]Mark
	// sites has the breaches that are about a site's visits taken together.
	sites map[int]Mark
	// visitsTo has each site's visits that are marked.
	visitsTo map[int][]solver.Position
}

type shift struct{ vehicle, day int }

// Of finds the marks of a result, which may be nil.
func Of(problem *solver.Problem, result *solver.Result, dayName func(day int) string) Marks {
	if result == nil || !problem.HasLocks() && len(result.Breaches) == 0 {
		return Marks{}
	}
	m := Marks{
		visits: map[solver.Position]Mark{}, routes: map[shift]Mark{}, within: map[shift]Mark{},
		sites: map[int]Mark{}, visitsTo: map[int][]solver.Position{},
	}
	for _, breach := range result.Breaches {
		m.addBreach(result.Plan, breach)
	}

	holds := job.HoldsOf(problem, result.Plan)
	for _, route := range result.Plan.Routes {
		own := shift{route.Vehicle, route.Day}
		if holds.Route(route.Vehicle, route.Day) {
			m.routes[own] = m.routes[own].With(Mark{Lock: "Route locked as it stands"})
		}
		for _, stop := range job.Itinerary(route, problem.Vehicles[route.Vehicle].Depot) {
			if !stop.IsVisit() {
				continue
			}
			at := solver.Position{Vehicle: route.Vehicle, Day: route.Day, Index: stop.Index()}
			lock := Mark{Lock: lockText(holds.Visit(at), problem.Vehicles[at.Vehicle].Name, at.Day, dayName)}
			if mark := m.visits[at].With(m.sites[stop.Leg.To]).With(lock); mark.Locked() || mark.Broken() {
				m.visits[at] = mark
				m.visitsTo[stop.Leg.To] = append(m.visitsTo[stop.Leg.To], at)
				m.within[own] = m.within[own].With(Mark{Breaches: mark.Breaches})
			}
		}
	}
	return m
}

func (m Marks) addBreach(plan solver.Plan, breach solver.Breach) {
	mark := Mark{Breaches: []solver.Breach{breach}}
	if breach.Route < 0 {
		m.sites[breach.Place] = m.sites[breach.Place].With(mark)
		return
	}
	route := plan.Routes[breach.Route]
	if breach.Visit < 0 || int64(breach.Visit) >= route.Visits {
		own := shift{route.Vehicle, route.Day}
		m.routes[own] = m.routes[own].With(mark)
		return
	}
	at := solver.Position{Vehicle: route.Vehicle, Day: route.Day, Index: breach.Visit}
	m.visits[at] = m.visits[at].With(mark)
}

func lockText(hold job.Hold, vehicle string, day int, dayName func(int) string) string {
	switch hold {
	case job.ToVehicle:
		return "Locked to " + vehicle
	case job.ToDay:
		return "Locked to " + dayName(day)
	case job.ToVehicle | job.ToDay:
		return "Locked to " + vehicle + " on " + dayName(day)
	}
	return ""
}

// Visit returns a visit's own lock, and the breaches that are about it or its site.
func (m Marks) Visit(at solver.Position) Mark { return m.visits[at] }

// Route returns the lock and the breaches that are about a route as a whole.
func (m Marks) Route(vehicle, day int) Mark { return m.routes[shift{vehicle, day}] }

// WholeRoute is Route with the breaches of its visits too.
func (m Marks) WholeRoute(vehicle, day int) Mark {
	return m.Route(vehicle, day).With(m.within[shift{vehicle, day}])
}

// Site gathers the marks of a site and of its visits on a day, or with 0 on all days.
func (m Marks) Site(place, day int) Mark {
	mark := m.sites[place]
	for _, at := range m.visitsTo[place] {
		if day == 0 || at.Day == day {
			mark = mark.With(m.visits[at])
		}
	}
	return mark
}
