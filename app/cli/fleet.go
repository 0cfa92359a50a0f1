package cli

import (
	"fmt"
	"slices"

	"github.com/spf13/pflag"

	"rounds/app/internal/edit"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/solver"
)

// fleetFlags say where vehicles start and how many there are. The vehicles of a Vehicles sheet
// keep their names and limits under them.
type fleetFlags struct {
	depots   []string
	noDepot  bool
	perDepot int
}

func (f *fleetFlags) define(group *pflag.FlagSet) {
	group.StringArrayVar(&f.depots, "depot", nil,
		"Vehicles start at `NAME`, not where the workbook says; repeat for several depots")
	group.BoolVar(&f.noDepot, "no-depot", false, "Routes are cycles with no fixed start")
	group.Func("vehicles", "Put `K` vehicles at each depot, or in all where there is none",
		parsed(countFrom(1, solver.MaxVehicles), func(k int64) { f.perDepot = int(k) }))
}

func (f *fleetFlags) none() bool { return !f.settleDepots() && f.perDepot == 0 }

func (f *fleetFlags) settleDepots() bool { return len(f.depots) > 0 || f.noDepot }

func (f *fleetFlags) apply(places []string, setup *job.Setup) error {
	depots, err := f.chosenDepots(places)
	if err != nil {
		return err
	}
	if depots != nil {
		moveFleet(setup, depots)
	} else {
		depots = startingPoints(*setup)
	}
	if f.perDepot == 0 {
		if n := len(setup.Fleet); 0 < n && n < len(depots) {
			return badUsage("The Vehicles sheet has only %s for %s. Add --vehicles K to put K at each.",
				english.Counted(n, "vehicle"), english.Counted(len(depots), "depot"))
		}
		return nil
	}
	if total := f.perDepot * len(depots); total > solver.MaxVehicles {
		return badUsage("--vehicles counts per depot, which makes %s in all. The limit is %s.",
			english.Count(total), english.Count(solver.MaxVehicles))
	}
	setup.Settings.Vehicles = f.perDepot
	if len(setup.Fleet) > 0 {
		setup.Fleet = resized(setup.Fleet, depots, f.perDepot)
	}
	return nil
}

// chosenDepots returns the depots that the flags name: none if they leave that to the workbook.
func (f *fleetFlags) chosenDepots(places []string) ([]int, error) {
	if f.noDepot {
		if len(f.depots) > 0 {
			return nil, badUsage("--depot and --no-depot contradict each other. Leave one out.")
		}
		return []int{solver.NoDepot}, nil
	}
	var depots []int
	for _, name := range f.depots {
		v, err := find("--depot", "place", name, places)
		if err != nil {
			return nil, err
		}
		if slices.Contains(depots, v) {
			return nil, badUsage("--depot names %s twice. For more vehicles there, use --vehicles.", places[v])
		}
		depots = append(depots, v)
	}
	return depots, nil
}

// startingPoints returns the depots in the order of the places, or NoDepot alone if there are none.
func startingPoints(setup job.Setup) []int {
	if depots := edit.Depots(setup); len(depots) > 0 {
		return depots
	}
	return []int{solver.NoDepot}
}

// moveFleet makes these the only depots. Unless listed vehicles start at just these already,
// they are dealt to them in turn.
func moveFleet(setup *job.Setup, depots []int) {
	if !slices.Equal(slices.Sorted(slices.Values(depots)), startingPoints(*setup)) {
		for i := range setup.Fleet {
			setup.Fleet[i].Depot = depots[i%len(depots)]
		}
	}
	for v := range setup.Sites {
		site := &setup.Sites[v]
		site.Depot = slices.Contains(depots, v)
		site.Off = site.Off && !site.Depot
	}
}

// resized keeps the first k vehicles of each depot and adds what is missing. An added vehicle is a
// copy of the last one there, since one without limits would take all the work.
func resized(fleet []solver.Vehicle, depots []int, k int) []solver.Vehicle {
	var kept []solver.Vehicle
	count := map[int]int{}
	last := map[int]solver.Vehicle{}
	taken := map[string]bool{}
	for _, vehicle := range fleet {
		last[vehicle.Depot] = vehicle
		taken[names.Key(vehicle.Name)] = true
		if count[vehicle.Depot] < k {
			kept = append(kept, vehicle)
			count[vehicle.Depot]++
		}
	}

	number := len(kept)
	for _, depot := range depots {
		added, found := last[depot]
		if !found {
			added = fleet[len(fleet)-1]
			added.Depot = depot
		}
		for count[depot] < k {
			number++
			added.Name = fmt.Sprintf("Vehicle %d", number)
			if !taken[names.Key(added.Name)] {
				kept = append(kept, added)
				count[depot]++
			}
		}
	}
	return kept
}
