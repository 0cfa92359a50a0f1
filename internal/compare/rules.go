package compare

import (
	"cmp"
	"slices"

	"rounds/internal/english"
	"rounds/internal/phrase"
	"rounds/solver"
)

// Caveat words what outweighs any saving: "breaks 2 rules; 1 more visit missed". It may be empty.
func (d Difference) Caveat() string { return joinParts("; ", d.breachChange(), d.MissedChange()) }

// breachChange is empty if both plans keep every rule.
func (d Difference) breachChange() string {
	switch {
	case d.Breaches > 0:
		return "breaks " + english.Counted(d.Breaches, "rule")
	case d.BaselineBreaches > 0:
		return "keeps every rule, where the other plan breaks " + english.Count(d.BaselineBreaches)
	}
	return ""
}

// breachTotals counts the rules that each plan breaks, if any does.
func (b builder) breachTotals() []Row {
	if !slices.ContainsFunc(b.sides, func(s *side) bool { return s.Result != nil && len(s.Result.Breaches) > 0 }) {
		return nil
	}
	return []Row{b.row("Rules broken", counts, planned(func(s *side) Cell { return count(len(s.Result.Breaches)) }))}
}

// locks has a row for each route and each site that is not locked alike on all sides.
func (b builder) locks() []Row {
	rows := b.lockedRoutes()
	sites := map[*side]map[int]string{}
	for _, s := range b.sides {
		sites[s] = phrase.SiteLocks(s.problem)
	}
	for v := range b.network.Places {
		cell := func(s *side) Cell { return Cell{Text: cmp.Or(sites[s][v], notLocked)} }
		rows = appendIfVaried(rows, b.row(b.network.Label(v), counts, cell))
	}
	return rows
}

const notLocked = "not locked"

func (b builder) lockedRoutes() []Row {
	var names []string
	routes := map[*side]map[string]solver.LockedRoute{}
	for _, s := range b.sides {
		routes[s] = map[string]solver.LockedRoute{}
		for _, route := range s.problem.LockedRoutes {
			name := phrase.LockedRoute(s.problem, route)
			routes[s][name] = route
			if !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}

	var rows []Row
	for _, name := range names {
		differs := func(s *side) bool { return !slices.Equal(routes[s][name].Sites, routes[b.sides[0]][name].Sites) }
		if slices.ContainsFunc(b.sides, differs) {
			rows = append(rows, b.row("Route of "+name, counts, func(s *side) Cell {
				return Cell{Text: cmp.Or(phrase.LockedStops(s.problem, routes[s][name]), notLocked)}
			}))
		}
	}
	return rows
}
