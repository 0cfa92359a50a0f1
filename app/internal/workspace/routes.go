package workspace

import (
	"reflect"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/look"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/solver"
	"rounds/widgets"
)

// A routesPanel lists the vehicles, charts their work, and lists the stops of one of them.
type routesPanel struct {
	*Workspace
	content fyne.CanvasObject

	tabs    *container.AppTabs
	legend  *widgets.Legend
	chart   *widgets.BarChart
	measure *look.Choice
	title   *widget.Label
	stops   *widgets.Table

	shown *solver.Result
	// listed is the vehicle whose stops are in rows. It is highlighted on the map only if picked.
	listed int
	rows   []job.Stop
}

// The tabs above the stops.
const routesTab, workloadTab = 0, 1

// The measures of the chart.
const (
	byCost = iota
	byVisits
	byLoad
)

func newRoutesPanel(w *Workspace) *routesPanel {
	p := &routesPanel{
		Workspace: w,
		legend:    widgets.NewLegend(),
		chart:     widgets.NewBarChart(),
		stops:     widgets.NewTable(),
		title:     look.OneLine(look.Strong("")),
	}
	measures := []string{byCost: "Cost", byVisits: "Visits", byLoad: "Load"}
	p.measure = look.NewChoice(measures, func(int) { p.showBars() }).SetIndex(byCost)
	p.legend.OnSelected = p.selectVehicle
	p.chart.OnSelected = p.selectVehicle
	p.legend.OnHiddenChanged = func(hidden map[int]bool) { w.plan.view.SetHidden(hidden) }
	p.stops.OnSelected = func(rows []int) {
		if len(rows) > 0 {
			p.selectStop(p.listed, rows[0])
		}
	}

	p.tabs = container.NewAppTabs(
		container.NewTabItem("Routes", p.legend),
		container.NewTabItem("Workload", look.Column(look.Inset(3, 0, p.measure), p.chart, nil)))
	stops := look.Column(look.Inset(-3, 0, p.title), p.stops, nil)
	p.content = container.New(routesLayout{p}, look.Card(p.tabs), look.Card(stops))
	p.tabs.OnSelected = func(*container.TabItem) { look.Settle(p.content) }
	p.list(widgets.None)
	return p
}

// routesLayout gives the vehicles the height that they need, up to a share, and the stops the rest.
// The chart of the workload takes all of it.
type routesLayout struct{ panel *routesPanel }

func (routesLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (l routesLayout) Layout(cards []fyne.CanvasObject, size fyne.Size) {
	const tabsHeight, vehicleHeight, fewest, share, gap = 46, 41, 2, 0.6, 4
	needed := tabsHeight + vehicleHeight*float32(max(fewest, len(l.panel.doc.Problem().Vehicles)))
	if l.panel.tabs.SelectedIndex() == workloadTab {
		needed = size.Height
	} else {
		needed = min(needed, share*size.Height)
	}
	look.SetVisible(cards[1], needed < size.Height)
	cards[0].Resize(fyne.NewSize(size.Width, needed))
	cards[1].Move(fyne.NewPos(0, needed+gap))
	cards[1].Resize(fyne.NewSize(size.Width, size.Height-needed-gap))
}

// currentRoutes returns the routes of the current plan, and none while there is no such plan.
func (w *Workspace) currentRoutes() []solver.Route {
	if result := w.doc.Result(); result != nil {
		return result.Plan.Routes
	}
	return nil
}

func (p *routesPanel) refresh() {
	result := p.doc.Result()
	if result == p.shown && result != nil {
		return
	}
	sameRoutes := p.shown != nil && result != nil && reflect.DeepEqual(p.shown.Plan, result.Plan)
	p.shown = result
	idle := "stays at home"
	if p.doc.Err() != nil {
		idle = "no route"
	} else if result == nil {
		idle = "no route yet"
	}
	var entries []widgets.LegendEntry
	for i, vehicle := range p.doc.Problem().Vehicles {
		entries = append(entries, widgets.LegendEntry{Vehicle: i, Name: vehicle.Name, Detail: idle})
	}
	for _, route := range p.currentRoutes() {
		cost := phrase.Cost(route.Cost, p.unit())
		entries[route.Vehicle].Detail = cost + " · " + english.Counted(route.Visits, "visit")
	}
	p.legend.SetEntries(entries)
	p.showBars()
	p.list(p.listed)
	if !sameRoutes && len(p.selection.places) > 0 {
		p.showSite(p.selection.places[0])
	}
}

func (p *routesPanel) showBars() {
	measure := p.measure.SelectedIndex()
	var bars []widgets.Bar
	for _, route := range p.currentRoutes() {
		vehicle := p.doc.Problem().Vehicles[route.Vehicle]
		limits := vehicle.Limits
		bars = append(bars, widgets.Bar{
			Vehicle: route.Vehicle,
			Name:    vehicle.Name,
			Value:   []float64{byCost: route.Cost, byVisits: float64(route.Visits), byLoad: route.Load}[measure],
			Limit:   []float64{byCost: limits.Cost, byVisits: float64(limits.Visits), byLoad: limits.Load}[measure],
		})
	}
	p.chart.SetBars(bars, []string{byCost: p.unit(), byVisits: "visits", byLoad: ""}[measure])
}

// selectVehicle highlights a vehicle, or none, everywhere.
func (p *routesPanel) selectVehicle(vehicle int) {
	p.legend.Select(vehicle)
	p.chart.Select(vehicle)
	p.plan.view.SelectVehicle(vehicle)
	if vehicle != widgets.None && vehicle != p.listed {
		p.list(vehicle)
		p.stops.SelectRow(widgets.None)
	}
}

// selectStop highlights a stop of a route, and selects its site.
func (p *routesPanel) selectStop(vehicle, stop int) {
	p.selectVehicle(vehicle)
	if vehicle != p.listed || stop < 0 || stop >= len(p.rows) {
		return
	}
	p.selectSites([]int{p.rows[stop].Leg.To}, p.stops)
	p.stops.SelectRow(stop)
	p.plan.view.SelectStop(vehicle, stop)
}

// showSite lists a route that calls at the place, by preference the one listed already.
func (p *routesPanel) showSite(place int) {
	isThere := func(stop job.Stop) bool { return stop.Leg.To == place }
	routes := p.currentRoutes()
	caller := slices.IndexFunc(routes, func(route solver.Route) bool { return callsAt(route, place) })
	if caller >= 0 && !slices.ContainsFunc(p.rows, isThere) {
		p.selectVehicle(widgets.None)
		p.list(routes[caller].Vehicle)
	}
	p.stops.SelectRow(slices.IndexFunc(p.rows, isThere))
}

// ShowRoutes gives the list of routes the keyboard. Tab goes on from there to the stops.
func (w *Workspace) ShowRoutes() {
	w.routes.tabs.SelectIndex(routesTab)
	w.canvas.Focus(w.routes.legend)
}

// ShowWorkload brings up the chart of each vehicle's work.
func (w *Workspace) ShowWorkload() {
	w.routes.tabs.SelectIndex(workloadTab)
	w.canvas.Focus(w.routes.measure)
}
