package edit

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/solver"
)

// Depots returns the places where vehicles start, in the order of the places.
func Depots(s job.Setup) []int {
	var depots []int
	for _, vehicle := range s.Vehicles() {
		if vehicle.Depot != solver.NoDepot {
			depots = append(depots, vehicle.Depot)
		}
	}
	slices.Sort(depots)
	return slices.Compact(depots)
}

// DepotSet returns the places where vehicles start, as a set.
func DepotSet(s job.Setup) map[int]bool {
	set := map[int]bool{}
	for _, depot := range Depots(s) {
		set[depot] = true
	}
	return set
}

// SetDepot makes a place a depot, or a site again. Where the vehicles are listed one by one, the
// first depot takes them all, a further one gets a new vehicle, and those of a depot that closes
// move to another.
func SetDepot(s *job.Setup, place int, depot bool) {
	defer followFleet(s, s.Vehicles())
	before := Depots(*s)
	s.Sites[place].Depot = depot
	s.Sites[place].Off = s.Sites[place].Off && !depot
	if len(s.Fleet) == 0 || slices.Contains(before, place) == depot {
		return
	}
	switch {
	case !depot:
		others := append(slices.DeleteFunc(before, func(other int) bool { return other == place }), solver.NoDepot)
		moveVehicles(s, place, others[0])
	case len(before) == 0:
		moveVehicles(s, solver.NoDepot, place)
	default:
		addVehicle(s, place)
	}
}

// SetDepots makes exactly these places the depots. Listed vehicles of a depot that is given up go
// to one that is new, so that moving a depot leaves the fleet as it is.
func SetDepots(s *job.Setup, depots []int) {
	closing := slices.DeleteFunc(Depots(*s), func(place int) bool { return slices.Contains(depots, place) })
	wasDepot := DepotSet(*s)
	for _, place := range depots {
		if !wasDepot[place] && len(closing) > 0 {
			moveVehicles(s, closing[0], place)
			s.Sites[closing[0]].Depot = false
			closing = closing[1:]
		}
		SetDepot(s, place, true)
	}
	for _, place := range closing {
		SetDepot(s, place, false)
	}
}

// followFleet keeps each lock with its vehicle, after an edit of the former fleet.
func followFleet(s *job.Setup, former []solver.Vehicle) { *s = s.LocksFollowing(former) }

func moveVehicles(s *job.Setup, from, to int) {
	for i := range s.Fleet {
		if s.Fleet[i].Depot == from {
			s.Fleet[i].Depot = to
		}
	}
}

// addVehicle appends a vehicle that takes after the others, with a name of its own.
func addVehicle(s *job.Setup, depot int) {
	vehicle := nextInTurn(s.Fleet)
	vehicle.Name = ""
	vehicle.Depot = depot
	for n := len(s.Fleet) + 1; vehicle.Name == "" || findVehicle(s, vehicle.Name) >= 0; n++ {
		vehicle.Name = fmt.Sprintf("Vehicle %d", n)
	}
	s.Fleet = append(s.Fleet, vehicle)
}

// nextInTurn returns the vehicle that carries on the fleet's pattern of shifts, days, skills and ends,
// so that a fleet keeps its mix as it grows: early, late and early are followed by late.
func nextInTurn(fleet []solver.Vehicle) solver.Vehicle {
	alike := func(a, b solver.Vehicle) bool {
		a.Name = b.Name
		a.Depot = b.Depot
		a.Limits = b.Limits
		return a == b
	}
	period := 1
	for !slices.EqualFunc(fleet[period:], fleet[:len(fleet)-period], alike) {
		period++
	}
	return fleet[len(fleet)-period]
}

func findVehicle(s *job.Setup, name string) int {
	return slices.IndexFunc(s.Fleet, func(v solver.Vehicle) bool { return names.Key(v.Name) == names.Key(name) })
}

// PerDepot reports whether Vehicles counts for each of several depots, and not in all.
func PerDepot(s job.Setup) bool { return len(s.Fleet) == 0 && len(Depots(s)) > 1 }

// Vehicles returns the answer to "How many vehicles?": see PerDepot.
func Vehicles(s job.Setup) int {
	if len(s.Fleet) > 0 {
		return len(s.Fleet)
	}
	return max(s.Settings.Vehicles, 1)
}

// SetVehicles sets what Vehicles returns. A list of vehicles shrinks from its end, and grows at
// each depot in turn.
func SetVehicles(s *job.Setup, count int) error {
	defer followFleet(s, s.Vehicles())
	depots := Depots(*s)
	most := solver.MaxVehicles
	if PerDepot(*s) {
		most /= len(depots)
	}
	switch {
	case count < 1 || count > most:
		return fmt.Errorf("Choose from 1 to %s vehicles.", english.Count(most))
	case len(s.Fleet) == 0:
		s.Settings.Vehicles = count
		return nil
	case len(depots) == 0:
		depots = []int{solver.NoDepot}
	}
	s.Fleet = s.Fleet[:min(count, len(s.Fleet))]
	for len(s.Fleet) < count {
		addVehicle(s, depots[len(s.Fleet)%len(depots)])
	}
	markDepots(s)
	return nil
}

// SetVehiclesInAll gives the fleet at least this many vehicles, however they are counted.
func SetVehiclesInAll(s *job.Setup, total int) error {
	if PerDepot(*s) {
		depots := len(Depots(*s))
		total = (total + depots - 1) / depots
	}
	return SetVehicles(s, total)
}

// markDepots makes the sites agree with the list, so that a place which has lost its last
// vehicle is visited again instead of dropping out unseen.
func markDepots(s *job.Setup) {
	isDepot := DepotSet(*s)
	for place := range s.Sites {
		s.Sites[place].Depot = isDepot[place]
		s.Sites[place].Off = s.Sites[place].Off && !isDepot[place]
	}
}

// OwnVehicles returns the vehicles one by one, without what they take from the settings.
func OwnVehicles(s job.Setup) []solver.Vehicle {
	s.Settings = job.Settings{Vehicles: s.Settings.Vehicles}
	return s.Vehicles()
}

// SetVehicle replaces one vehicle, and so turns an even fleet into a list.
func SetVehicle(s *job.Setup, index int, vehicle solver.Vehicle) error {
	list := OwnVehicles(*s)
	if field.Vehicles.Same(&list[index], &vehicle) {
		return nil
	}
	s.Fleet = list
	if other := findVehicle(s, vehicle.Name); vehicle.Name == "" || other >= 0 && other != index {
		return fmt.Errorf("Each vehicle needs a name of its own, and “%s” will not do.", vehicle.Name)
	}
	// Either every vehicle has a depot or none has.
	if old := list[index].Depot; old == solver.NoDepot {
		moveVehicles(s, old, vehicle.Depot)
	}
	renameNeeds(s, list[index].Name, vehicle.Name)
	s.Fleet[index] = vehicle
	markDepots(s)
	return nil
}

// renameNeeds keeps the sites that ask for a vehicle by its name with that vehicle.
func renameNeeds(s *job.Setup, from, to string) {
	for place, site := range s.Sites {
		needs := site.Needs.Names()
		i := slices.IndexFunc(needs, func(need string) bool { return strings.EqualFold(need, from) })
		if i >= 0 && from != to {
			needs[i] = to
			s.Sites[place].Needs = solver.NewSkills(needs...)
		}
	}
}

// RemoveVehicles takes the vehicles with these indices out of the fleet.
func RemoveVehicles(s *job.Setup, indices []int) error {
	defer followFleet(s, s.Vehicles())
	var rest []solver.Vehicle
	for i, vehicle := range OwnVehicles(*s) {
		if !slices.Contains(indices, i) {
			rest = append(rest, vehicle)
		}
	}
	if len(rest) == 0 {
		return errors.New("At least one vehicle must stay.")
	}
	s.Fleet = rest
	markDepots(s)
	return nil
}

// EvenOut gives up the list for vehicles that are all alike, at least as many and at the same depots.
// A shift, a longest duration or an end that they shared still holds.
func EvenOut(s *job.Setup) {
	fleet := s.Vehicles()
	defer followFleet(s, fleet)
	for _, setting := range field.Settings {
		own := field.PerVehicle(setting)
		differs := func(vehicle solver.Vehicle) bool { return !own.Same(&vehicle, &fleet[0]) }
		if own != nil && setting.NeedsDepot && !slices.ContainsFunc(fleet, differs) {
			setting.Set(&s.Settings, own.Get(&fleet[0]))
		}
	}
	markDepots(s)
	depots := max(len(Depots(*s)), 1)
	s.Settings.Vehicles = min((len(s.Vehicles())+depots-1)/depots, solver.MaxVehicles/depots)
	s.Fleet = nil
}
