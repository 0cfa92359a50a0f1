// Package maptest invents networks with plausible plans, for tests and benchmarks of the map.
package maptest

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"rounds/internal/job"
	"rounds/internal/routemap"
	"rounds/solver"
)

// Content returns planar places with straight-line costs, of which the first is the depot, and a
// route for each vehicle. Some sites have repeats and some are shared. It is the same on every call.
func Content(places, vehicles int) routemap.Content {
	network := Network(places)
	setup := job.Setup{Sites: make([]job.Site, places), Settings: job.Settings{Vehicles: vehicles}}
	setup.Sites[0].Depot = true

	var plan solver.Plan
	for vehicle, sector := range sectors(network, vehicles) {
		tour := twoOpt(network.Costs, append([]int{0}, sector...))
		route := solver.Route{Vehicle: vehicle, Steps: withRepeats(tour)}
		for leg, times := range route.Legs() {
			route.Cost += network.Costs[leg.From][leg.To] * float64(times)
			if leg.To != 0 {
				route.Visits += times
				setup.Sites[leg.To].Visits += times
			}
		}
		plan.Routes = append(plan.Routes, route)
	}

	return routemap.Content{
		Network: network,
		Layout:  routemap.NewLayout(network),
		Problem: setup.Problem(network),
		Plan:    plan,
	}
}

// Network returns places scattered over 100 × 70 km, with the first in the middle.
func Network(places int) *job.Network {
	random := rand.New(rand.NewPCG(1, 2))
	names := []string{"Mill", "Harbour Road", "Łódź", "Αθήνα", "Clinic", "Київ", "North School", "Quarry"}
	network := &job.Network{Unit: "km", Coordinates: job.Planar, Places: []job.Place{{Name: "Yard", X: 50, Y: 35}}}
	for v := 1; v < places; v++ {
		name := fmt.Sprintf("%s %d", names[v%len(names)], v)
		place := job.Place{Name: name, X: 100 * random.Float64(), Y: 70 * random.Float64()}
		network.Places = append(network.Places, place)
	}
	for _, from := range network.Places {
		row := make([]float64, places)
		for v, to := range network.Places {
			row[v] = math.Hypot(from.X-to.X, from.Y-to.Y)
		}
		network.Costs = append(network.Costs, row)
	}
	return network
}

// sectors cuts the sites into slices around the depot, each sharing one site with the next.
func sectors(network *job.Network, count int) [][]int {
	var sites []int
	for v := 1; v < len(network.Places); v++ {
		sites = append(sites, v)
	}
	depot := network.Places[0]
	bearing := func(v int) float64 { return math.Atan2(network.Places[v].Y-depot.Y, network.Places[v].X-depot.X) }
	slices.SortFunc(sites, func(u, v int) int { return cmp.Compare(bearing(u), bearing(v)) })
	cut := make([][]int, count)
	for i := range cut {
		cut[i] = sites[i*len(sites)/count : min((i+1)*len(sites)/count+1, len(sites))]
	}
	return cut
}

// twoOpt reverses parts of a tour until no reversal shortens it.
func twoOpt(costs [][]float64, tour []int) []int {
	for improved := true; improved; {
		improved = false
		for i := 1; i < len(tour); i++ {
			for j := i + 1; j < len(tour); j++ {
				a, b := tour[i-1], tour[i]
				c, d := tour[j], tour[(j+1)%len(tour)]
				if costs[a][c]+costs[b][d] < costs[a][b]+costs[c][d]-1e-9 {
					slices.Reverse(tour[i : j+1])
					improved = true
				}
			}
		}
	}
	return tour
}

// withRepeats visits every seventh site three times in a row, and shuttles to every eleventh.
func withRepeats(tour []int) []solver.Step {
	steps := []solver.Step{{Stops: tour[:1], Times: 1}}
	for i := 1; i < len(tour); i++ {
		switch v := tour[i]; {
		case v%7 == 0:
			steps = append(steps, solver.Step{Stops: tour[i : i+1], Times: 3})
		case v%11 == 0 && i+1 < len(tour):
			steps = append(steps, solver.Step{Stops: tour[i : i+2], Times: 4})
			i++
		default:
			steps = append(steps, solver.Step{Stops: tour[i : i+1], Times: 1})
		}
	}
	return steps
}
