package workspace

import (
	"math"
	"slices"

	"rounds/app/internal/look"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/solver"
	"rounds/widgets"
)

// The columns of the list of stops.
const (
	stopOrder = iota
	stopPlace
	stopLeg
)

// list shows a vehicle's stops or, if it has no route, those of the first that has.
func (p *routesPanel) list(vehicle int) {
	const narrowest, widest, digitWidth = 42, 110, 8.5
	problem := p.doc.Problem()
	title := "Stops"
	orderWidth := float32(narrowest)
	p.listed = vehicle
	p.rows = nil
	if routes := p.currentRoutes(); len(routes) > 0 {
		route := routes[max(0, slices.IndexFunc(routes, func(r solver.Route) bool { return r.Vehicle == vehicle }))]
		p.listed = route.Vehicle
		p.rows = job.Itinerary(route, problem.Vehicles[route.Vehicle].Depot)
		title = "Stops of " + problem.Vehicles[p.listed].Name
		orderWidth = min(max(digitWidth*float32(len(english.Count(route.Visits))+2), narrowest), widest)
	}
	look.SetText(p.title, title)

	list := stopList{network: p.doc.Network(), stops: p.rows}
	for _, stop := range list.stops {
		list.legs = append(list.legs, problem.LegCost(stop.Leg))
	}
	if len(list.legs) > 0 {
		list.decimals = phrase.DecimalsFor(list.legs[1:])
	}
	p.stops.SetData(widgets.TableData{
		Columns: []widgets.Column{
			stopOrder: {Title: "#", Kind: widgets.NumberColumn, Width: orderWidth},
			stopPlace: {Title: "Stop"},
			stopLeg:   {Title: phrase.Heading("Leg", p.unit()), Kind: widgets.NumberColumn, Width: 80},
		},
		Rows: len(list.stops), Cell: list.cell,
	})
}

// A stopList is an itinerary as the rows of a table, each with the cost of the leg that first leads to it.
type stopList struct {
	network  *job.Network
	stops    []job.Stop
	legs     []float64
	decimals int
}

func (l stopList) cell(row, column int) widgets.Cell {
	stop := l.stops[row]
	isReturn := row == len(l.stops)-1
	switch {
	case column == stopOrder && (isReturn || stop.Order == 0):
		return widgets.Cell{Value: float64(row)}
	case column == stopOrder:
		return widgets.Cell{Text: english.Count(stop.Order), Value: float64(row), Muted: true}
	case column == stopPlace && isReturn:
		return widgets.Cell{Text: "back to " + l.network.Label(stop.Leg.To), Muted: true}
	case column == stopPlace:
		return widgets.Cell{Text: foldMark(stop) + l.network.Label(stop.Leg.To)}
	case row == 0:
		return widgets.Cell{Text: "start", Value: math.NaN(), Muted: true}
	}
	cell := amountCell(l.legs[row])
	cell.Text = phrase.Fixed(l.legs[row], l.decimals)
	return cell
}

// foldMark puts a fold's count at its head, and ties its other stops to that.
func foldMark(stop job.Stop) string {
	switch {
	case stop.Fold.Times == 0:
		return ""
	case stop.FoldIndex > 0:
		return "… and "
	}
	return "(×" + english.Count(stop.Fold.Times) + ") "
}

func callsAt(route solver.Route, place int) bool {
	return slices.ContainsFunc(route.Steps, func(step solver.Step) bool { return slices.Contains(step.Stops, place) })
}
