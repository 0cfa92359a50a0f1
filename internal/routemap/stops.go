package routemap

import (
	"slices"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/solver"
)

// Stops returns a vehicle's itinerary. It is empty for a vehicle without a route.
func (s *Scene) Stops(vehicle int) []job.Stop {
	at := slices.IndexFunc(s.Plan.Routes, func(route solver.Route) bool { return route.Vehicle == vehicle })
	if at < 0 {
		return nil
	}
	// The vehicle of an outdated plan may be gone, so the route itself must tell its depot.
	route := s.Plan.Routes[at]
	depot := solver.NoDepot
	if start := route.Steps[0].Stops[0]; s.sites[start].depot {
		depot = start
	}
	return job.Itinerary(route, depot)
}

// DescribeStop says how far along its route a stop is ("stop 3 of 14"), and how it is reached.
func (s *Scene) DescribeStop(stops []job.Stop, index int) (progress, detail string) {
	stop := stops[index]
	last := len(stops) - 1
	progress = "stop " + english.Count(stop.Order) + " of " + english.Count(stops[last].Order-1)
	detail = phrase.Cost(s.Problem.LegCost(stop.Leg), s.Network.Unit) + " · " + s.legTitle(stop.Leg)
	switch {
	case index == last:
		progress = "back to the start"
	case stop.Order == 0:
		progress = "start"
	}
	if index == 0 {
		detail = "Starts at " + s.Network.Label(stop.Leg.To)
	}
	if stop.Fold.Times > 0 {
		progress += " · " + phrase.Fold(len(stop.Fold.Stops), stop.Fold.Times)
	}
	return progress, detail
}
