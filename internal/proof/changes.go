package proof

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"

	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/internal/when"
)

// Changes is how a scenario differs from its snapshot.
type Changes struct {
	// Problem is empty exactly if what was proven still holds.
	Problem []Change
	// Plan has a change for each route with other stops or times, if there was a plan and still is one.
	Plan []Change
	// Names has the places and vehicles that were renamed, which changes neither problem nor plan.
	Names []Change
	// StopsMoved says that some change in Plan is to a route's stops.
	StopsMoved bool
}

// A Change is one difference, in a sentence.
type Change struct {
	Part Part
	Text string
}

// Part says where a change is usually made.
type Part int

// The values of Part.
const (
	Settings Part = iota
	Sites
	Costs
	Vehicles
	Plans
	Times
	Locks
)

const namedInAChange = 5

type changeList []Change

func (c *changeList) add(part Part, format string, args ...any) {
	*c = append(*c, Change{Part: part, Text: fmt.Sprintf(format, args...)})
}

// A comparison collects the changes from one fingerprint to another.
type comparison struct {
	changeList
	network *job.Network
	// timed says that a clock applies to both. If it does to one only, some rule of time has changed.
	timed bool
}

// changesTo lists the vehicles before the places, since one new shift can change many a spacing.
func (f fingerprint) changesTo(network *job.Network, now fingerprint) []Change {
	c := comparison{network: network, timed: f.Clock != nil && now.Clock != nil}
	c.compareRules(f.Rules, now.Rules)
	c.compareVehicles(f.Vehicles, now.Vehicles)
	samePlaces := c.comparePlaces(f.Places, now.Places)
	if c.timed && samePlaces {
		c.compareClocks(f.Clock, now.Clock)
	}
	c.compareLocks(f.Locks, now.Locks)
	return c.changeList
}

func (c *comparison) compareRules(before, now values) {
	settings := printed(field.Settings, c.timed)
	slices.SortFunc(settings, func(a, b *field.Setting) int { return cmp.Compare(a.Header, b.Header) })
	for _, f := range settings {
		if was, is, differ := difference(f.Value.Type, f.Header, before, now); differ {
			c.add(Settings, "%s was %s, and is now %s.", f.Header, was, is)
		}
	}
}

// comparePlaces reports whether no place was added or removed.
func (c *comparison) comparePlaces(before, now []placePrint) bool {
	fields := printed(field.Sites, c.timed)
	var otherCosts []string
	samePlaces := pairByName(&c.changeList, Costs, before, now, func(old, current placePrint) {
		for _, f := range fields {
			if was, is, differ := difference(f.Value.Type, f.Key, old.values, current.values); differ {
				c.add(Sites, "The %s at %s was %s, and is now %s.", f.NounIn(c.network), old.name(), was, is)
			}
		}
		if !old.costs.matches(current.costs, len(now)) {
			otherCosts = append(otherCosts, old.name())
		}
	})
	// A place more or less changes every row of costs, which is not worth saying.
	if samePlaces && len(otherCosts) > 0 {
		c.add(Costs, "Costs from %s were changed.", english.List(otherCosts, "and", namedInAChange))
	}
	return samePlaces
}

func (c *comparison) compareClocks(before, now *clockPrint) {
	if !nearlyEqual(before.Pace, now.Pace) || len(before.Times) != len(now.Times) {
		c.add(Costs, "The driving times now come from another table, or are in another unit.")
		return
	}
	var changed []string
	for _, place := range c.network.Places {
		if !before.Times[place.Name].matches(now.Times[place.Name], len(now.Times)) {
			changed = append(changed, place.Name)
		}
	}
	if len(changed) > 0 {
		c.add(Times, "Driving times from %s were changed.", english.List(changed, "and", namedInAChange))
	}
}

func (c *comparison) compareVehicles(before, now []values) {
	fields := printed(field.Vehicles, c.timed)
	pairByName(&c.changeList, Vehicles, before, now, func(old, current values) {
		for _, f := range fields {
			was, is, differ := difference(f.Value.Type, f.Key, old, current)
			switch {
			case !differ:
			case f == field.VehicleDepot:
				c.add(Vehicles, "%s started at %s, and now starts at %s.", old.name(), old.depot(), current.depot())
			case f == field.VehicleEnd:
				c.add(Vehicles, "%s ended %s, and now ends %s.", old.name(), old.end(), current.end())
			default:
				c.add(Vehicles, "The %s of %s was %s, and is now %s.", f.NounIn(c.network), old.name(), was, is)
			}
		}
	})
}

// end says where a vehicle ends, in words that follow the verb.
func (v values) end() string {
	end := cmp.Or(v[field.VehicleEnd.Key], any("its depot"))
	if end == field.Anywhere {
		return field.Anywhere
	}
	return fmt.Sprint("at ", end)
}

func (v values) depot() any { return cmp.Or(v[field.VehicleDepot.Key], any("no depot")) }

// difference reports whether a value has changed, and if so says in words what it was and is.
func difference(t field.Type, key string, before, now values) (was, is string, differ bool) {
	old, current := before.get(key, t), now.get(key, t)
	if sameValue(t, old, current) {
		return "", "", false
	}
	return inWords(t, old), inWords(t, current), true
}

func inWords(t field.Type, value any) string {
	number, isNumber := value.(float64)
	switch {
	case t.Kind == field.YesNo && value == true:
		return "yes"
	case t.Kind == field.YesNo:
		return "no"
	case value == nil, t.Limit && number == 0:
		return "none"
	case isNumber && t.Notated() && t.Unit != field.WholeDays:
		const hundredths = 100
		return when.FormatDuration(math.Round(number*hundredths) / hundredths)
	case isNumber:
		return fmt.Sprintf("%.15g", number)
	}
	return fmt.Sprint(value)
}

// pairByName compares the items that are in both lists, and reports whether that is all of them.
func pairByName[T interface{ name() string }](c *changeList, part Part, before, now []T, compare func(T, T)) bool {
	unpaired := map[string]T{}
	for _, item := range before {
		unpaired[item.name()] = item
	}
	var added []string
	for _, item := range now {
		if old, ok := unpaired[item.name()]; ok {
			compare(old, item)
			delete(unpaired, item.name())
		} else {
			added = append(added, item.name())
		}
	}
	if len(added) > 0 {
		c.add(part, "Added: %s.", english.List(added, "and", namedInAChange))
	}
	if len(unpaired) > 0 {
		c.add(part, "Removed: %s.", english.List(slices.Sorted(maps.Keys(unpaired)), "and", namedInAChange))
	}
	return len(added)+len(unpaired) == 0
}

func (o *Outcome) changesTo(now *Outcome, unit string) []Change {
	var c changeList
	all := maps.Clone(now.Routes)
	maps.Copy(all, o.Routes)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		switch old, current := o.Routes[name], now.Routes[name]; {
		case old.Stops != current.Stops:
			c.add(Plans, "The stops of %s were changed: its route cost %s, and now costs %s.", name,
				phrase.Cost(old.Cost, unit), phrase.Cost(current.Cost, unit))
		case !slices.Equal(old.Times, current.Times):
			c.add(Plans, "The timetable of %s has changed.", name)
		}
	}
	return c
}

func (o *Outcome) sameStops(now *Outcome) bool {
	return maps.EqualFunc(o.Routes, now.Routes, func(a, b routePrint) bool { return a.Stops == b.Stops })
}
