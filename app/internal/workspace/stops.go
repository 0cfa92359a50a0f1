package workspace

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/look"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/solver"
	"rounds/widgets"
)

const (
	// leastWait is the shortest wait, in minutes, that gets a row. A shorter one would not show in the times.
	leastWait = 1
	// A route with more waits than mostWaits, such as a patrol, leaves them to the timeline. Their rows would
	// push its stops out of sight.
	mostWaits = 2
)

// A stopList lists the stops of one vehicle, on all the days that are shown.
type stopList struct {
	*Workspace
	content fyne.CanvasObject
	title   *widget.Label
	view    *widgets.StopList
	table   *widgets.Table
	// locks holds release, and is there while anything is locked.
	locks   fyne.CanvasObject
	release *widget.Hyperlink
	// foldNote is there while the list has a fold.
	foldNote *widget.Label

	// vehicle is the one whose stops are in rows. It is highlighted elsewhere only if picked.
	vehicle  int
	rows     []stopRow
	gaps     []widgets.RowGap
	decimals int
	// clock writes a time.
	clock func(minutes float64) string
}

// A stopRow is a stop, the wait before it, or a rule that is broken there.
type stopRow struct {
	job.Stop
	pick   pick
	isWait bool
	breach string
	locked bool
	// cost is that of the leg that first leads to the stop.
	cost float64
	// isReturn says that the stop is the end of a route, at its start.
	isReturn bool
}

// isNote is true for a row that only says something about its stop.
func (r stopRow) isNote() bool { return r.isWait || r.breach != "" }

func (r stopRow) spot() widgets.Spot { return spotOf(r.pick.vehicle, r.pick.day, r.Stop) }

func newStopList(w *Workspace) *stopList {
	l := &stopList{Workspace: w, view: widgets.NewStopList(), title: look.OneLine(look.Strong(""))}
	l.table = l.view.Table
	l.release = &widget.Hyperlink{SizeName: theme.SizeNameCaptionText, OnTapped: w.ReleaseAll}
	more := look.NewButton("", theme.MoreVerticalIcon(), w.ShowStopMenu).Quiet()
	l.table.OnSelected = func(rows []int) {
		if len(rows) > 0 {
			w.pickRow(rows[0])
		}
	}
	l.locks = look.Inset(-6, 0, l.release)
	l.foldNote = look.Caption("")
	footer := container.NewVBox(l.foldNote, l.locks)
	l.content = look.Column(look.Inset(-3, 0, look.Row(nil, l.title, more)), l.view, footer)
	l.vehicle = widgets.None
	return l
}

// corner is where a menu opens that the keyboard asks for.
func (l *stopList) corner() fyne.Position {
	driver := fyne.CurrentApp().Driver()
	if corner := driver.AbsolutePositionForObject(l.view); !corner.IsZero() {
		return corner
	}
	return driver.AbsolutePositionForObject(l.routes.content) // the list is out of sight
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
	l.gaps = nil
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

	note := explainFolds(l.rows)
	look.SetText(l.foldNote, note)
	look.SetVisible(l.foldNote, note != "")

	if count := l.lockCount(); count != "" {
		l.release.SetText("Release " + count)
	}
	look.SetVisible(l.locks, l.lockCount() != "")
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
	waits := 0
	for _, stop := range stops {
		if stop.Wait() >= leastWait {
			waits++
		}
	}
	for i, stop := range stops {
		row := stopRow{
			Stop:     stop,
			pick:     pick{vehicle: route.Vehicle, day: route.Day, stop: i},
			cost:     l.doc.Problem().LegCost(stop.Leg),
			isReturn: stop.IsEnd && stop.Leg.To == stops[0].Leg.To,
		}
		if stop.Order > 0 {
			l.addGap(route, stop.Index())
		}
		if stop.Wait() >= leastWait && waits <= mostWaits {
			wait := row
			wait.isWait = true
			l.rows = append(l.rows, wait)
		}
		l.addStop(row)
	}
	if !stops[len(stops)-1].IsEnd {
		l.addGap(route, int(route.Visits))
	}
}

// addGap lets a visit be dropped below the rows so far.
func (l *stopList) addGap(route solver.Route, index int) {
	at := solver.Position{Vehicle: route.Vehicle, Day: route.Day, Index: index}
	l.gaps = append(l.gaps, widgets.RowGap{Row: len(l.rows), At: at})
}

// addStop adds the row of a stop with the rules that it breaks. The first stop has those of the route.
func (l *stopList) addStop(row stopRow) {
	ofRoute := l.planMarks().Route(row.pick.vehicle, row.pick.day)
	mark := l.planMarks().Visit(row.spot().Position)
	if row.pick.stop == 0 {
		mark = ofRoute.With(mark)
	}
	row.locked = mark.Locked() || ofRoute.Locked()
	l.rows = append(l.rows, row)
	for _, breach := range mark.Breaches {
		row.breach = breach.Brief
		l.rows = append(l.rows, row)
	}
}

func (l *stopList) showRows() {
	const narrowest, widest, timeWidth = 28, 110, 46
	var costs []float64
	var mostVisits int64
	var spots []widgets.Spot
	for _, row := range l.rows {
		spots = append(spots, row.spot())
		mostVisits = max(mostVisits, row.Order)
		if row.pick.stop > 0 && !row.isNote() {
			costs = append(costs, row.cost)
		}
	}
	l.decimals = phrase.DecimalsFor(costs)
	if l.doc.Network().Unit == "km" || l.doc.Network().Unit == "mi" {
		l.decimals = min(l.decimals, 1) // as on an odometer
	}

	orderWidth := min(max(textWidth(english.Count(mostVisits)), narrowest), widest)
	columns := []widgets.Column{
		{Title: "#", Kind: widgets.NumberColumn, Width: orderWidth},
		{Title: "Stop"},
		l.legColumn(costs),
	}
	cells := []func(row int) widgets.Cell{l.orderCell, l.placeCell, l.legCell}
	if l.clock != nil {
		columns = slices.Insert(columns, 1, widgets.Column{Title: "Time", Kind: widgets.NumberColumn, Width: timeWidth})
		cells = slices.Insert(cells, 1, l.timeCell)
	}
	l.view.SetSpots(spots, l.gaps)
	l.table.SetData(widgets.TableData{
		Columns: columns,
		Rows:    len(l.rows),
		Cell:    func(row, column int) widgets.Cell { return cells[column](row) },
	})
}

// legColumn is as narrow as the costs allow, which leaves the names more room.
func (l *stopList) legColumn(costs []float64) widgets.Column {
	column := widgets.Column{Title: "Leg", Kind: widgets.NumberColumn}
	if unit := l.doc.Network().Unit; unit != "" && phrase.MinutesIn(l.unit()) == 0 {
		column.Title = unit
	}
	column.Width = max(textWidth(column.Title), textWidth("start"))
	longest := ""
	for _, cost := range costs {
		if text := l.legText(cost); len(text) > len(longest) {
			longest = text
		}
	}
	column.Width = max(column.Width, textWidth(longest))
	return column
}

func (l *stopList) legText(cost float64) string {
	if phrase.MinutesIn(l.unit()) > 0 {
		return phrase.Cost(cost, l.unit())
	}
	return phrase.Fixed(cost, l.decimals)
}

// rowOf returns the row of a picked stop, or the first of a picked route, or None.
func (l *stopList) rowOf(chosen pick) int {
	return slices.IndexFunc(l.rows, func(row stopRow) bool {
		sameRoute := row.pick.vehicle == chosen.vehicle && (chosen.day == 0 || row.pick.day == chosen.day)
		return sameRoute && row.pick.stop == max(chosen.stop, 0) && !row.isNote()
	})
}

// revealPicked scrolls to the picked stop with its notes and the stop after it.
func (l *stopList) revealPicked() {
	row := l.rowOf(l.picked)
	if row == widgets.None {
		return
	}
	next := row + 1
	for next < len(l.rows) && l.rows[next].isNote() {
		next++
	}
	l.table.SelectRow(min(next, len(l.rows)-1))
	l.table.SelectRow(row)
}

// rowAt returns the first row of a stop at a place, or None.
func (l *stopList) rowAt(place int) int {
	return slices.IndexFunc(l.rows, func(row stopRow) bool { return row.Leg.To == place && !row.isNote() })
}
