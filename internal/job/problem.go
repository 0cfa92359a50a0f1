package job

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"rounds/solver"
)

// InForce returns a copy of the setup in which each site and vehicle has the values that hold for
// it: the vehicles are listed, with the fleet's limits; each site has a repeat cost; and depots and
// sites that are off have no visits.
func (s Setup) InForce(network *Network) Setup {
	s.Fleet = s.Vehicles()
	s.Sites = slices.Clone(s.Sites)
	for v := range s.Sites {
		site := &s.Sites[v]
		site.RepeatCost = cmp.Or(s.Settings.RepeatCost, site.RepeatCost, &network.Costs[v][v])
		if site.Off || site.Depot {
			site.Visits = 0
		}
	}
	for _, vehicle := range s.Fleet {
		if vehicle.Depot != solver.NoDepot {
			s.Sites[vehicle.Depot].Visits = 0
		}
	}
	return s
}

// Problem returns the question for the solver. Its places are the network's, in the same order.
func (s Setup) Problem(network *Network) *solver.Problem {
	s = s.InForce(network)
	p := &solver.Problem{
		Places:     make([]solver.Place, len(s.Sites)),
		Costs:      s.Costs(network),
		Vehicles:   s.Fleet,
		Use:        s.Settings.Use,
		Sharing:    s.Settings.Sharing,
		BackToBack: s.Settings.BackToBack,
		Objective:  s.Settings.Objective,
	}
	for v, site := range s.Sites {
		p.Places[v] = solver.Place{
			Name:       network.Places[v].Name,
			Visits:     site.Visits,
			RepeatCost: *site.RepeatCost,
			Service:    site.Service,
			Load:       site.Load,
		}
	}
	return p
}

// Costs returns the network's costs with the setup's edits. It copies only the rows that have any.
func (s Setup) Costs(network *Network) [][]float64 {
	costs := slices.Clone(network.Costs)
	copied := map[int]bool{}
	for leg, cost := range s.CostEdits {
		if !copied[leg.From] {
			costs[leg.From] = slices.Clone(costs[leg.From])
			copied[leg.From] = true
		}
		costs[leg.From][leg.To] = cost
	}
	return costs
}

// Vehicles returns the whole fleet, each vehicle with the limits that hold for it.
func (s Setup) Vehicles() []solver.Vehicle {
	fleet := slices.Clone(s.Fleet)
	if len(fleet) == 0 {
		fleet = s.evenFleet()
	}
	for i := range fleet {
		own, shared := fleet[i].Limits, s.Settings.Limits
		fleet[i].Limits = solver.Limits{
			Visits: cmp.Or(own.Visits, shared.Visits),
			Cost:   cmp.Or(own.Cost, shared.Cost),
			Load:   cmp.Or(own.Load, shared.Load),
		}
	}
	return fleet
}

// evenFleet deals vehicles to the depots in turn, so that adding some renames none.
func (s Setup) evenFleet() []solver.Vehicle {
	var depots []int
	for v, site := range s.Sites {
		if site.Depot && !site.Off {
			depots = append(depots, v)
		}
	}
	if len(depots) == 0 {
		depots = []int{solver.NoDepot}
	}
	fleet := make([]solver.Vehicle, max(s.Settings.Vehicles, 1)*len(depots))
	for i := range fleet {
		fleet[i] = solver.Vehicle{Name: fmt.Sprintf("Vehicle %d", i+1), Depot: depots[i%len(depots)]}
	}
	return fleet
}

// Options returns the solver's options for these settings.
func (s Settings) Options() solver.Options {
	limit := time.Duration(s.Seconds * float64(time.Second))
	return solver.Options{Method: s.Method, Time: limit, Seed: s.Seed}
}
