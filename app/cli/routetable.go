package cli

import (
	"math"
	"slices"
	"strings"

	"rounds/app/cli/internal/text"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/solver"
)

// A routeTable has a row for each route, and is built column by column.
type routeTable struct {
	text.Table
	routes []solver.Route
}

func newRouteTable(network *job.Network, settings job.Settings, problem *solver.Problem, plan solver.Plan) text.Table {
	t := routeTable{routes: plan.Routes}
	t.Rows = make([][]string, len(plan.Routes))
	t.addText("Vehicle", func(r solver.Route) string { return problem.Vehicles[r.Vehicle].Name })
	t.addText("Day", func(r solver.Route) string { return settings.DayLabel(r.Day) })
	t.addText("Depot", func(r solver.Route) string {
		if depot := problem.Vehicles[r.Vehicle].Depot; depot != solver.NoDepot {
			return problem.Places[depot].Name
		}
		return ""
	})
	if problem.HasClock() {
		t.addText("Out", func(r solver.Route) string { return phrase.Span(r.Leaves, r.Returns) })
	}
	t.add("Visits", true, func(r solver.Route) string { return english.Count(r.Visits) })
	t.addLoad("Load", func(r solver.Route) float64 { return r.Load })
	for kind, name := range network.LoadNames {
		t.addLoad(name, func(r solver.Route) float64 { return r.OtherLoads[kind] })
	}
	t.addAmounts(phrase.Heading("Cost", network.Unit), func(r solver.Route) float64 { return r.Cost })

	shown := phrase.TotalsToShow(network, problem)
	if shown.Distance {
		t.addAmounts(phrase.Heading("Distance", network.UnitOfDistance()), func(r solver.Route) float64 {
			return network.TotalsOf(problem, r).Distance
		})
	}
	if shown.Duration {
		t.add("Time out", true, func(r solver.Route) string {
			if minutes := network.TotalsOf(problem, r).Duration(); !math.IsNaN(minutes) {
				return english.Duration(minutes)
			}
			return ""
		})
	} else { // else there is no room
		t.addBars()
	}
	return t.Table
}

func (t *routeTable) add(header string, right bool, cell func(solver.Route) string) {
	t.Header = append(t.Header, header)
	t.Right = append(t.Right, right)
	for i, route := range t.routes {
		t.Rows[i] = append(t.Rows[i], cell(route))
	}
}

func (t *routeTable) addText(header string, cell func(solver.Route) string) {
	t.add(header, false, cell)
}

func (t *routeTable) amounts(amount func(solver.Route) float64) []float64 {
	all := make([]float64, len(t.routes))
	for i, route := range t.routes {
		all[i] = amount(route)
	}
	return all
}

func (t *routeTable) addAmounts(header string, amount func(solver.Route) float64) {
	decimals := phrase.DecimalsFor(t.amounts(amount))
	t.add(header, true, func(r solver.Route) string {
		if math.IsNaN(amount(r)) {
			return ""
		}
		return phrase.Fixed(amount(r), decimals)
	})
}

// addLoad leaves the cell of an empty vehicle blank.
func (t *routeTable) addLoad(header string, load func(solver.Route) float64) {
	decimals := phrase.DecimalsFor(t.amounts(load))
	t.add(header, true, func(r solver.Route) string {
		if load(r) == 0 {
			return ""
		}
		return phrase.Fixed(load(r), decimals)
	})
}

// addBars compares the costs of several routes.
func (t *routeTable) addBars() {
	const longestBar = 20
	dearest := slices.Max(t.amounts(func(r solver.Route) float64 { return r.Cost }))
	if len(t.routes) > 1 && dearest > 0 {
		t.addText("", func(r solver.Route) string { return strings.Repeat("■", int(longestBar*r.Cost/dearest+0.5)) })
	}
}
