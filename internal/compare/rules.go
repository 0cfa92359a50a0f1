package compare

import (
	"cmp"
	"slices"

	"rounds/internal/english"
	"rounds/internal/phrase"
)

// BreachChange warns that one of the plans breaks rules, so that a saving is not taken for a better
// plan: "breaks 2 rules". It is empty if both keep every rule.
func (d Difference) BreachChange() string {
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
	var routeNames []string
	routes := map[*side]map[string]string{}
	sites := map[*side]map[int]string{}
	for _, s := range b.sides {
		sites[s] = phrase.SiteLocks(s.problem)
		routes[s] = map[string]string{}
		for _, route := range s.problem.LockedRoutes {
			name := phrase.LockedRoute(s.problem, route)
			routes[s][name] = phrase.LockedStops(s.problem, route)
			if !slices.Contains(routeNames, name) {
				routeNames = append(routeNames, name)
			}
		}
	}

	var rows []Row
	add := func(label string, text func(*side) string) {
		cell := func(s *side) Cell { return Cell{Text: cmp.Or(text(s), "not locked")} }
		rows = appendIfVaried(rows, b.row(label, counts, cell))
	}
	for _, name := range routeNames {
		add("Route of "+name, func(s *side) string { return routes[s][name] })
	}
	for v := range b.network.Places {
		add(b.network.Label(v), func(s *side) string { return sites[s][v] })
	}
	return rows
}
