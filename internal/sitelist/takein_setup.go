package sitelist

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/solver"
)

// mergeScenario takes the changes into one of the present scenarios. Only those to the current work
// are listed, and those to a scenario's own column of visits.
func (t *intake) mergeScenario(s *job.Scenario) {
	former := *s
	differences := &t.differences
	if s.Name != "" {
		differences = &Differences{}
	}
	s.Setup = carrySetup(former.Setup, t.fromPresent, len(t.links))
	t.mergeSites(s, differences)
	t.mergeSettings(s, differences)
	vehicles := t.mergeFleet(s, former.Setup, differences)
	s.Setup = s.Setup.ColoursFollowing(former.Setup)

	if t.sameTravel && sameTerms(former.Setup, s.Setup, vehicles) {
		for v, place := range t.network.Places {
			if place.Name != t.present.Network.Places[v].Name {
				s.Result = reworded(s.Result, rewording(t.present.Network, v, place.Name))
			}
		}
		return
	}
	carryRoutes(former, s, t.network, t.fromPresent, vehicles)
}

// sameTerms reports whether two setups of the same places ask the same. A vehicle's name counts only
// where sites have needs.
func sameTerms(a, b job.Setup, vehicles Map) bool {
	terms := vehicleTerms
	if field.SiteNeeds.GivenIn(b.Sites) {
		terms = field.Vehicles
	}
	return slices.Equal(vehicles, Without(len(vehicles))) && field.Settings.Same(&a.Settings, &b.Settings) &&
		slices.EqualFunc(a.Sites, b.Sites, func(a, b job.Site) bool { return field.Sites.Same(&a, &b) }) &&
		slices.EqualFunc(a.Fleet, b.Fleet, func(a, b solver.Vehicle) bool { return terms.Same(&a, &b) })
}

// freshScenario returns the one that the files have under a name, or nil.
func (t *intake) freshScenario(name string) *job.Scenario {
	for i, s := range t.fresh.Scenarios {
		if names.Key(s.Name) == names.Key(name) {
			return &t.fresh.Scenarios[i]
		}
	}
	return nil
}

// mergeSites leaves a scenario the values in which it departs from both the base and the current work.
func (t *intake) mergeSites(s *job.Scenario, differences *Differences) {
	own := t.freshScenario(s.Name)
	for v, l := range t.links {
		if l.fresh == Gone {
			continue
		}
		site, listed := &s.Setup.Sites[v], &t.fresh.Current.Setup.Sites[l.fresh]
		name := t.network.Places[v].Name
		if l.present == Gone {
			*site = *listed
		}
		for _, f := range field.Sites {
			if l.present == Gone || !t.changed(l, f.Key) || own != nil && f == field.SiteVisits {
				continue
			}
			asBase := textOf(t.network, f, site) == entryAt(t.base.Places, l.base).Values[f.Key]
			if asBase || f.Same(site, &t.present.Current.Setup.Sites[l.present]) {
				subject := fmt.Sprintf("The %s at %s", f.NounIn(t.network), name)
				take(t.network, f.Under(s.Setup.Settings.Calendar()), site, listed, subject, differences)
			}
		}

		switch {
		case own == nil:
		case l.present == Gone:
			site.Visits = own.Setup.Sites[l.fresh].Visits
		case t.changed(l, scenarioKey(s.Name)):
			subject := fmt.Sprintf("In the scenario “%s”, the number of visits at %s", s.Name, name)
			take(t.network, field.SiteVisits, site, &own.Setup.Sites[l.fresh], subject, &t.differences)
		}
	}
}

// take copies a field's value, and lists the change. Both holders go by the places of the network.
func take[T any](network *job.Network, f *field.Field[T], to, from *T, subject string, differences *Differences) {
	was, is := inWords(network, f, to), inWords(network, f, from)
	if was == is { // but for rounding, perhaps
		was, is = textOf(network, f, to), textOf(network, f, from)
	}
	differences.change(subject, was, is)
	f.Set(to, f.Get(from))
}

// mergeSettings follows the few settings that a sheet implies, such as the weeks that its frequencies need.
func (t *intake) mergeSettings(s *job.Scenario, differences *Differences) {
	listed := t.fresh.Current.Setup.Settings
	listed.End = t.fromFresh.end(listed.End)
	for _, f := range field.Settings {
		if t.listed.Settings[f.Key] != t.base.Settings[f.Key] {
			take(t.network, f, &s.Setup.Settings, &listed, "The setting “"+f.Title()+"”", differences)
		}
	}
}

// mergeFleet returns what has become of the former vehicles. Files that list none say nothing of them,
// and a setup that has given up their list keeps its number of like vehicles.
func (t *intake) mergeFleet(s *job.Scenario, former job.Setup, differences *Differences) Map {
	if len(t.listed.Vehicles) == 0 || len(former.Fleet) == 0 && len(t.base.Vehicles) > 0 {
		return matchVehicles(former.Vehicles(), s.Setup.Vehicles(), t.fromPresent)
	}

	present := vehicleEntries(t.present.Network, former.Fleet)
	listed := vehicleEntries(t.formerNames, t.fresh.Current.Setup.Fleet)
	pairAdded := func(to, from Map) {
		added := matcher{former: present, now: listed, to: to, from: from}
		added.pairBy(func(e job.Entry) string { return names.Key(e.Name) })
	}
	base := t.base.Vehicles
	links := linked(matchFleets(base, present), matchFleets(base, listed), len(present), len(listed), pairAdded)

	carried := s.Setup.Fleet
	fresh := carrySetup(t.fresh.Current.Setup, t.fromFresh, len(t.links)).Fleet
	s.Setup.Fleet = nil
	for _, l := range links {
		var vehicle solver.Vehicle
		switch {
		case l.present == Gone:
			vehicle = fresh[l.fresh]
			differences.New = append(differences.New, vehicle.Name)
		case l.fresh == Gone:
			vehicle = carried[l.present]
		default:
			vehicle = carried[l.present]
			t.mergeVehicle(&vehicle, fresh[l.fresh], entryAt(base, l.base), listed[l.fresh], s.Name, differences)
		}
		s.Setup.Fleet = append(s.Setup.Fleet, vehicle)
	}
	settleDepots(&s.Setup)
	var taken names.Index
	for i := range s.Setup.Fleet {
		s.Setup.Fleet[i].Name = freeName(&taken, s.Setup.Fleet[i].Name, i)
	}

	if len(former.Fleet) == 0 {
		return matchVehicles(former.Vehicles(), s.Setup.Vehicles(), t.fromPresent)
	}
	vehicles, _ := mapsOf(links, len(present), len(listed))
	for i, now := range vehicles {
		if now == Gone {
			differences.Gone = append(differences.Gone, present[i].Name)
		}
	}
	return vehicles
}

// mergeVehicle leaves a scenario, which has a name, the values in which it departs from the base.
func (t *intake) mergeVehicle(
	vehicle *solver.Vehicle, fresh solver.Vehicle, base, listed job.Entry, scenario string, differences *Differences,
) {
	if listed.Name != base.Name && listed.Name != vehicle.Name {
		differences.rename(vehicle.Name, listed.Name)
		vehicle.Name = listed.Name
	}
	for _, f := range vehicleTerms {
		departs := scenario != "" && textOf(t.network, f, vehicle) != base.Values[f.Key]
		if listed.Values[f.Key] != base.Values[f.Key] && !departs {
			subject := fmt.Sprintf("The %s of %s", f.NounIn(t.network), vehicle.Name)
			under := f.Under(t.present.Current.Setup.Settings.Calendar())
			take(t.network, under, vehicle, &fresh, subject, differences)
		}
	}
}

// addScenarios adds one for each new column of visits. It is like the current work in all else.
func (t *intake) addScenarios(book *job.Book) {
	known := names.NewIndex(t.base.Scenarios)
	for _, s := range book.Scenarios {
		known.Add(s.Name, 0)
	}
	for _, listed := range t.fresh.Scenarios {
		if _, exists := known.Exact(listed.Name); exists {
			continue
		}
		s := job.Scenario{Name: listed.Name, Setup: book.Current.Setup.Clone()}
		for f, v := range t.fromFresh {
			if v != Gone {
				s.Setup.Sites[v].Visits = listed.Setup.Sites[f].Visits
			}
		}
		book.Scenarios = append(book.Scenarios, s)
		t.differences.add("The scenario “%s” is new.", s.Name)
	}
}

// freeName takes a name for an index, with a number added if another has it.
func freeName(taken *names.Index, wanted string, index int) string {
	name := wanted
	for n := 2; ; n++ {
		if owner, _ := taken.Add(name, index); owner == index {
			return name
		}
		name = fmt.Sprintf("%s (%d)", wanted, n)
	}
}

// inWords is field.Field.Text with a word for an empty value.
func inWords[T any](network *job.Network, f *field.Field[T], holder *T) string {
	text := f.Text(network, holder)
	switch {
	case f.Value.Kind == field.YesNo:
		return strings.ToLower(cmp.Or(text, "no"))
	case f.Key == field.SiteVisits.Key:
		return cmp.Or(text, "0")
	}
	return cmp.Or(text, "not set")
}
