package restore

import (
	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/internal/proof"
)

// A directory finds a scenario's places and vehicles by name. It knows the names that they were saved
// under too, since someone who renames one will not do so on every sheet.
type directory struct {
	places, formerPlaces, vehicles *names.Index
	renames                        proof.Renames
}

func (w *Work) directoryOf(network *job.Network, scenario *job.Scenario, places *names.Index) directory {
	d := directory{places: places, formerPlaces: &names.Index{}, vehicles: &names.Index{}}
	d.renames = w.record()[scenario.Name].Renames(network, scenario.Setup)
	for i, vehicle := range scenario.Setup.Vehicles() {
		d.vehicles.Add(vehicle.Name, i)
	}
	for i, name := range d.renames.Vehicles {
		d.vehicles.Add(name, i)
	}
	for v, name := range d.renames.Places {
		d.formerPlaces.Add(name, v)
	}
	return d
}

func (d directory) place(name string) (int, bool) {
	if v, ok := d.formerPlaces.Exact(name); ok {
		return v, true
	}
	return d.places.Find(name)
}
