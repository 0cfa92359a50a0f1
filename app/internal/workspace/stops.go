package workspace

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/look"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/solver"
	"rounds/widgets"
)

// leastWait is the shortest wait, in minutes, that gets a row. A shorter one would not show in the times.
const leastWait = 1

// A stopList lists the stops of one vehicle, on all the days that are shown.
type stopList struct {
	*Workspace
	content fyne.CanvasObject
	title   *widget.Label
	table   *widgets.Table

	// vehicle is the one whose stops are in rows. It is highlighted elsewhere only if picked.
	vehicle  int
	rows     []stopRow
	decimals int
	// clock writes a time.
	clock func(minutes float64) string
}

// A stopRow is a stop, or the wait before it.
type stopRow struct {
	job.Stop
	pick   pick
	isWait bool
	// cost is that of the leg that first leads to the stop.
	cost float64
	// isReturn says that the stop is the end of a route, at its start.
	isReturn bool
}

func newStopList(w *Workspace) *stopList {
	l := &stopList{Workspace: w, table: widgets.NewTable(), title: look.OneLine(look.Strong(""))}
	l.table.OnSelected = func(rows []int) {
		if len(rows) > 0 {
			w.pickRow(rows[0])
		}
	}
	l.content = look.Column(look.Inset(-3, 0, l.title), l.table, nil)
	l.list(widgets.None)
	return l
}

// list shows a vehicle's stops or, if it has no route, those of the first that has.
func (l *stopList) list(vehicle int) {
	routes := l.shownRoutes()
	drives := func(route solver.Route) bool { return route.Vehicle == vehicle }
	if len(routes) > 0 && !slices.ContainsFunc(routes, drives) {
		vehicle = routes[0].Vehicle
	}
	l.vehicle = vehicle
	l.rows = nil
	l.clock = nil

	title := "Stops"
	for _, route := range routes {
		if drives(route) {
			title = "Stops of " + l.doc.Problem().Vehicles[vehicle].Name
			l.addRows(route)
		}
	}
	if l.day > 0 {
		title += " on " + l.dayLabel(l.day)
	}
	look.SetText(l.title, title)
	l.showRows()
}

func (l *stopList) addRows(route solver.Route) {
	const minutesPerDay = 24 * 60
	if len(route.Starts) > 0 && l.clock == nil {
		l.clock = english.TimeOfDay
	}
	if route.Returns-route.Leaves >= minutesPerDay {
		l.clock = phrase.Clock // the order alone no longer tells which day a time is on
	}

	stops := job.TimedItinerary(l.doc.Problem(), route)
	for i, stop := range stops {
		row := stopRow{
			Stop:     stop,
			pick:     pick{vehicle: route.Vehicle, day: route.Day, stop: i},
			cost:     l.doc.Problem().LegCost(stop.Leg),
			isReturn: stop.IsEnd && stop.Leg.To == stops[0].Leg.To,
		}
		if stop.Wait() >= leastWait {
			wait := row
			wait.isWait = true
			l.rows = append(l.rows, wait)
		}
		l.rows = append(l.rows, row)
	}
}

func (l *stopList) showRows() {
	const narrowest, widest, digitWidth, timeWidth, legWidth = 30, 110, 8.5, 46, 70
	var costs []float64
	var mostVisits int64
	for _, row := range l.rows {
		mostVisits = max(mostVisits, row.Order)
		if row.pick.stop > 0 && !row.isWait {
			costs = append(costs, row.cost)
		}
	}
	l.decimals = phrase.DecimalsFor(costs)

	orderWidth := min(max(digitWidth*float32(len(english.Count(mostVisits))+2), narrowest), widest)
	columns := []widgets.Column{
		{Title: "#", Kind: widgets.NumberColumn, Width: orderWidth},
		{Title: "Stop"},
		{Title: phrase.Heading("Leg", l.unit()), Kind: widgets.NumberColumn, Width: legWidth},
	}
	cells := []func(row int) widgets.Cell{l.orderCell, l.placeCell, l.legCell}
	if l.clock != nil {
		columns = slices.Insert(columns, 1, widgets.Column{Title: "Time", Kind: widgets.NumberColumn, Width: timeWidth})
		cells = slices.Insert(cells, 1, l.timeCell)
	}
	l.table.SetData(widgets.TableData{
		Columns: columns,
		Rows:    len(l.rows),
		Cell:    func(row, column int) widgets.Cell { return cells[column](row) },
	})
}

// rowOf returns the row of a picked stop, or the first of a picked route, or None.
func (l *stopList) rowOf(chosen pick) int {
	return slices.IndexFunc(l.rows, func(row stopRow) bool {
		sameRoute := row.pick.vehicle == chosen.vehicle && (chosen.day == 0 || row.pick.day == chosen.day)
		return sameRoute && row.pick.stop == max(chosen.stop, 0) && !row.isWait
	})
}

// rowAt returns the first row of a stop at a place, or None.
func (l *stopList) rowAt(place int) int {
	return slices.IndexFunc(l.rows, func(row stopRow) bool { return row.Leg.To == place && !row.isWait })
}

func (l *stopList) orderCell(i int) widgets.Cell {
	cell := widgets.Cell{Value: float64(i), Muted: true}
	if row := l.rows[i]; row.IsVisit() && !row.isWait {
		cell.Text = english.Count(row.Order)
	}
	return cell
}

func (l *stopList) timeCell(i int) widgets.Cell {
	row := l.rows[i]
	if row.isWait {
		return widgets.Cell{Text: l.clock(row.Arrives), Value: row.Arrives, Muted: true}
	}
	return widgets.Cell{Text: l.clock(row.Starts), Value: row.Starts}
}

func (l *stopList) placeCell(i int) widgets.Cell {
	row := l.rows[i]
	name := l.placeLabel(row.Leg.To)
	switch {
	case row.isWait:
		return widgets.Cell{Text: "wait " + english.Duration(row.Wait()), Muted: true}
	case row.isReturn:
		return widgets.Cell{Text: "back to " + name, Muted: true}
	case row.IsEnd:
		return widgets.Cell{Text: "end at " + name, Muted: true}
	case row.pick.stop == 0 && row.pick.day != l.day:
		return widgets.Cell{Text: l.dayLabel(row.pick.day) + " · " + name, Heading: true}
	}
	return widgets.Cell{Text: foldMark(row.Stop) + name}
}

func (l *stopList) legCell(i int) widgets.Cell {
	row := l.rows[i]
	switch {
	case row.isWait:
		return widgets.Cell{Value: math.NaN()}
	case row.pick.stop == 0:
		return widgets.Cell{Text: "start", Value: math.NaN(), Muted: true}
	}
	cell := amountCell(row.cost)
	cell.Text = phrase.Fixed(row.cost, l.decimals)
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
