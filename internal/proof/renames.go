package proof

import (
	"maps"
	"slices"
	"strings"

	"rounds/internal/job"
	"rounds/solver"
)

// Renames holds the names that places and vehicles were saved under, by their present index, where
// they now have another.
type Renames struct {
	Places, Vehicles map[int]string
}

// Renames finds what has been renamed since the snapshot, which may be nil. A renamed place has the costs
// of one that is gone. A renamed vehicle has the row of one that is gone, in a list no shorter.
func (s *Snapshot) Renames(network *job.Network, setup job.Setup) Renames {
	if s == nil {
		return Renames{}
	}
	return Renames{Places: s.renamedPlaces(network, setup), Vehicles: s.renamedVehicles(setup.Vehicles())}
}

// KnowRenamedPlaces gives the snapshot Renames.Places, from a reader that has more than costs to go by.
func (s *Snapshot) KnowRenamedPlaces(renamed map[int]string) {
	if s != nil {
		s.knownRenames = renamed
	}
}

// PlaceNames returns those in the snapshot, which may be nil.
func (s *Snapshot) PlaceNames() []string {
	if s == nil {
		return nil
	}
	return namesOf(s.Places, placePrint.name)
}

func (s *Snapshot) renamedVehicles(fleet []solver.Vehicle) map[int]string {
	before := namesOf(s.Vehicles, values.name)
	now := namesOf(fleet, func(vehicle solver.Vehicle) string { return vehicle.Name })
	gone, added := absentFrom(now, before), absentFrom(before, now)
	if len(now) < len(before) {
		return nil // any of them may be the one that is gone
	}
	renamed := map[int]string{}
	for _, i := range gone {
		if !slices.Contains(added, i) {
			return nil
		}
		renamed[i] = before[i]
	}
	return renamed
}

// renamedPlaces pairs the names that are gone with the new ones in order, and lets the costs confirm it.
func (s *Snapshot) renamedPlaces(network *job.Network, setup job.Setup) map[int]string {
	if len(s.knownRenames) > 0 {
		return s.knownRenames
	}
	before := s.PlaceNames()
	now := namesOf(network.Places, func(place job.Place) string { return place.Name })
	gone, added := absentFrom(now, before), absentFrom(before, now)
	if len(gone) != len(added) || len(added) == 0 {
		return nil
	}

	renamed := map[int]string{}
	weights := make([]uint64, len(now))
	for v, name := range now {
		weights[v] = weightOf(name)
	}
	for i, v := range added {
		renamed[v] = before[gone[i]]
		weights[v] = weightOf(renamed[v])
	}
	costs := setup.Costs(network)
	for i, v := range added {
		if !s.Places[gone[i]].costs.matches(sumRow(costs[v], v, weights), len(now)) {
			return nil
		}
	}
	return renamed
}

func namesOf[T any](items []T, name func(T) string) []string {
	names := make([]string, len(items))
	for i, item := range items {
		names[i] = name(item)
	}
	return names
}

// absentFrom returns the indices of the names that a list lacks.
func absentFrom(list, names []string) (indices []int) {
	listed := make(map[string]bool, len(list))
	for _, name := range list {
		listed[name] = true
	}
	for i, name := range names {
		if !listed[name] {
			indices = append(indices, i)
		}
	}
	return indices
}

func (r Renames) any() bool { return len(r.Places)+len(r.Vehicles) > 0 }

// Undo returns the same problem under the names that it was saved with.
func (r Renames) Undo(network *job.Network, setup job.Setup) (*job.Network, job.Setup) {
	if !r.any() {
		return network, setup
	}
	former := *network
	former.Places = slices.Clone(network.Places)
	for v, name := range r.Places {
		former.Places[v].Name = name
	}

	setup = setup.Clone()
	if len(r.Vehicles) > 0 {
		setup.Fleet = setup.Vehicles()
	}
	for i, name := range r.Vehicles {
		// A vehicle's name is one of its skills. Swapping the two names everywhere keeps who may serve whom.
		present := setup.Fleet[i].Name
		setup.Fleet[i].Name = name
		for v := range setup.Sites {
			setup.Sites[v].Needs = swapped(setup.Sites[v].Needs, name, present)
		}
		for v := range setup.Fleet {
			setup.Fleet[v].Skills = swapped(setup.Fleet[v].Skills, name, present)
		}
	}
	return &former, setup
}

func swapped(skills solver.Skills, a, b string) solver.Skills {
	names := skills.Names()
	for i, name := range names {
		if strings.EqualFold(name, b) {
			names[i] = a
		} else if strings.EqualFold(name, a) {
			names[i] = b
		}
	}
	return solver.NewSkills(names...)
}

func (r Renames) changes(network *job.Network, setup job.Setup) []Change {
	const format = "%s is now called %s."
	var c changeList
	for _, v := range slices.Sorted(maps.Keys(r.Places)) {
		c.add(Sites, format, r.Places[v], network.Places[v].Name)
	}
	fleet := setup.Vehicles()
	for _, i := range slices.Sorted(maps.Keys(r.Vehicles)) {
		c.add(Vehicles, format, r.Vehicles[i], fleet[i].Name)
	}
	return c
}
