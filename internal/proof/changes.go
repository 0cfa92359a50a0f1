package proof

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/phrase"
)

// Changes is how a scenario differs from its snapshot.
type Changes struct {
	// Problem is empty exactly if what was proven still holds.
	Problem []Change
	// Plan has a change for each vehicle with other stops, if there was a plan and still is one.
	Plan []Change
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
)

const namedInAChange = 5

type changeList []Change

func (c *changeList) add(part Part, format string, args ...any) {
	*c = append(*c, Change{Part: part, Text: fmt.Sprintf(format, args...)})
}

func (f fingerprint) changesTo(now fingerprint) []Change {
	var c changeList
	c.compareRules(f.Rules, now.Rules)
	c.comparePlaces(f.Places, now.Places)
	c.compareVehicles(f.Vehicles, now.Vehicles)
	return c
}

func (c *changeList) compareRules(before, now values) {
	settings := printed(field.Settings)
	slices.SortFunc(settings, func(a, b *field.Setting) int { return cmp.Compare(a.Header, b.Header) })
	for _, f := range settings {
		if was, is, differ := difference(f.Value.Type, f.Header, before, now); differ {
			c.add(Settings, "%s was %s, and is now %s.", f.Header, was, is)
		}
	}
}

func (c *changeList) comparePlaces(before, now []placePrint) {
	fields := printed(field.Sites)
	var otherCosts []string
	samePlaces := pairByName(c, Costs, before, now, func(old, current placePrint) {
		for _, f := range fields {
			if was, is, differ := difference(f.Value.Type, f.Key, old.values, current.values); differ {
				c.add(Sites, "The %s at %s was %s, and is now %s.", f.InASentence(), old.name(), was, is)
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
}

func (c *changeList) compareVehicles(before, now []values) {
	fields := printed(field.Vehicles)
	pairByName(c, Vehicles, before, now, func(old, current values) {
		for _, f := range fields {
			was, is, differ := difference(f.Value.Type, f.Key, old, current)
			switch {
			case !differ:
			case f == field.VehicleDepot:
				c.add(Vehicles, "%s started at %s, and now starts at %s.", old.name(), old.depot(), current.depot())
			default:
				c.add(Vehicles, "The %s of %s was %s, and is now %s.", f.InASentence(), old.name(), was, is)
			}
		}
	})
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
	for _, vehicle := range o.reroutedVehicles(now) {
		c.add(Plans, "The stops of %s were changed: its route cost %s, and now costs %s.", vehicle,
			phrase.Cost(o.Routes[vehicle].Cost, unit), phrase.Cost(now.Routes[vehicle].Cost, unit))
	}
	return c
}
