package job

import "rounds/solver"

// A Demand sums up the visits that a problem asks for.
type Demand struct {
	// Sites counts the places that get a visit, and Most is the highest count at any of them.
	Visits, Sites, Most int64
}

// DemandOf returns what the problem asks for.
func DemandOf(problem *solver.Problem) Demand {
	var d Demand
	for _, place := range problem.Places {
		if place.Visits > 0 {
			d.Visits += place.Visits
			d.Sites++
			d.Most = max(d.Most, place.Visits)
		}
	}
	return d
}
