// Package planjson gives locks and broken rules the one form that they have in all JSON that Rounds
// writes. docs/command-line.md describes the fields.
package planjson

import "rounds/solver"

// A Breach has null for whatever it is not about.
type Breach struct {
	Message string  `json:"message"`
	Brief   string  `json:"brief"`
	Vehicle *string `json:"vehicle"`
	Day     *int    `json:"day"`
	// Visit counts the route's visits from 1.
	Visit *int    `json:"visit"`
	Site  *string `json:"site"`
}

// Breaches lists the rules that a plan breaks. It is never nil.
func Breaches(problem *solver.Problem, result *solver.Result) []Breach {
	all := make([]Breach, len(result.Breaches))
	for i, breach := range result.Breaches {
		all[i] = Breach{Message: breach.Message, Brief: breach.Brief, Visit: ifPositive(breach.Visit + 1)}
		if breach.Route >= 0 {
			route := result.Plan.Routes[breach.Route]
			all[i].Vehicle = &problem.Vehicles[route.Vehicle].Name
			all[i].Day = ifPositive(route.Day)
		}
		if breach.Place >= 0 {
			all[i].Site = &problem.Places[breach.Place].Name
		}
	}
	return all
}

// Locks are those of a problem, and are left out where it has none.
type Locks struct {
	Visits []lockedVisit `json:"locks,omitempty"`
	Routes []lockedRoute `json:"locked_routes,omitempty"`
}

type lockedVisit struct {
	Site    string  `json:"site"`
	Vehicle *string `json:"vehicle"`
	Day     *int    `json:"day"`
}

type lockedRoute struct {
	Vehicle string   `json:"vehicle"`
	Day     *int     `json:"day"`
	Sites   []string `json:"sites"`
}

// LocksOf lists a problem's locks.
func LocksOf(problem *solver.Problem) (locks Locks) {
	for _, lock := range problem.Locks {
		visit := lockedVisit{Site: problem.Places[lock.Place].Name, Day: ifPositive(lock.Day)}
		if lock.Vehicle != solver.AnyVehicle {
			visit.Vehicle = &problem.Vehicles[lock.Vehicle].Name
		}
		locks.Visits = append(locks.Visits, visit)
	}
	for _, locked := range problem.LockedRoutes {
		route := lockedRoute{Vehicle: problem.Vehicles[locked.Vehicle].Name, Day: ifPositive(locked.Day)}
		for _, site := range locked.Sites {
			route.Sites = append(route.Sites, problem.Places[site].Name)
		}
		locks.Routes = append(locks.Routes, route)
	}
	return locks
}

func ifPositive(n int) *int {
	if n <= 0 {
		return nil
	}
	return &n
}
