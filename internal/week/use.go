package week

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/solver"
)

// A Use is how much of one limit a route takes.
type Use struct {
	// Of names the limit: "time", "load", "visits".
	Of string
	// Share is 1 at the limit.
	Share float64
	// Amounts gives both in words: "6 h 30 min of 8 h".
	Amounts string
}

// Percent rounds down, so that only a route at its limit is 100% full.
func (u Use) Percent() string {
	const roundingError = 1e-6
	return fmt.Sprintf("%.0f%%", math.Floor(100*u.Share+roundingError))
}

func (g *Grid) uses(route *solver.Route) []Use {
	var uses []Use
	add := func(of string, used, limit float64, write func(float64) string) {
		if limit > 0 && !math.IsInf(limit, 1) {
			uses = append(uses, Use{Of: of, Share: used / limit, Amounts: write(used) + " of " + write(limit)})
		}
	}

	vehicle := g.Problem.Vehicles[route.Vehicle]
	shift := g.shifts[route.Vehicle]
	available := min(shift.Closes-shift.Opens, cmp.Or(vehicle.MaxDuration, math.Inf(1)))
	add("time", route.Returns-route.Leaves, available, english.Duration)
	add("load", route.Load, vehicle.Limits.Load, phrase.Number)
	for kind, capacity := range vehicle.OtherCapacities {
		add(cmp.Or(g.Problem.LoadNames[kind], "other load"), route.OtherLoads[kind], capacity, phrase.Number)
	}
	add("visits", float64(route.Visits), float64(vehicle.Limits.Visits), phrase.Number)
	add("cost", route.Cost, vehicle.Limits.Cost, func(cost float64) string { return phrase.Cost(cost, g.Network.Unit) })

	slices.SortStableFunc(uses, func(a, b Use) int { return cmp.Compare(b.Share, a.Share) })
	return uses
}

// Describe puts a vehicle's day into words or, unless it is negative, one of its stops.
func (g *Grid) Describe(vehicle, day, stop int) (title string, details []string) {
	title = g.Problem.Vehicles[vehicle].Name + " on " + g.DayName(day)
	cell := g.Cell(vehicle, day)
	if cell.Route == nil {
		return title, []string{g.Idle(cell)}
	}
	if stop >= 0 {
		return g.describeVisit(cell.Route, g.Stops(cell.Route)[stop], title)
	}

	totals := english.Counted(cell.Route.Visits, "visit") + " · " + phrase.Cost(cell.Route.Cost, g.Network.Unit)
	if len(cell.Route.Starts) > 0 {
		totals += " · " + phrase.Span(cell.Route.Leaves, cell.Route.Returns)
	}
	details = []string{totals}
	for _, use := range cell.Uses {
		details = append(details, use.Percent()+" full by "+use.Of+": "+use.Amounts)
	}
	return title, details
}

func (g *Grid) describeVisit(route *solver.Route, stop job.Stop, routeName string) (title string, details []string) {
	details = []string{routeName + " · stop " + english.Count(stop.Order)}
	if len(route.Starts) > 0 {
		details[0] += " at " + phrase.Clock(route.Starts[stop.Order-1])
	}
	details = append(details, "Visited "+phrase.Days(g.SiteDays(stop.Leg.To), g.Problem.Calendar))
	return g.Network.Label(stop.Leg.To), details
}

// Idle says why a cell has no route.
func (g *Grid) Idle(cell Cell) string {
	switch {
	case cell.Off:
		return "Day off"
	case len(g.Plan.Routes) == 0:
		return "No route"
	}
	return "Stays at home"
}
