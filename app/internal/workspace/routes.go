package workspace

import (
	"math"
	"reflect"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"rounds/app/internal/look"
	"rounds/internal/english"
	"rounds/internal/phrase"
	"rounds/internal/planmark"
	"rounds/solver"
	"rounds/widgets"
)

// A routesPanel lists the vehicles, charts their work, and lists the stops of one of them and the
// visits that are missed.
type routesPanel struct {
	*Workspace
	content fyne.CanvasObject

	split *look.Split
	// lists is hidden while noPlan says why there are no routes.
	lists  *fyne.Container
	noPlan *noPlanPanel

	tabs     *container.AppTabs
	legend   *widgets.Legend
	workload *workloadChart
	missed   *missedList
	stops    *stopList

	shown showing
}

// The tabs above the stops. That of the missed visits is there only while there are any.
const routesTab, workloadTab, missedTab = 0, 1, 2

const leastListHeight = 110

func newRoutesPanel(w *Workspace) *routesPanel {
	p := &routesPanel{Workspace: w, legend: widgets.NewLegend(), workload: newWorkloadChart(w), stops: newStopList(w)}
	p.legend.OnSelected = w.selectVehicle
	p.legend.OnHiddenChanged = func(hidden map[int]bool) {
		w.plan.view.SetHidden(hidden)
		w.timeline.view.SetHidden(hidden)
	}

	p.tabs = container.NewAppTabs(
		container.NewTabItem("Routes", p.legend),
		container.NewTabItem("Workload", p.workload.content))
	p.missed = newMissedList(w, p.tabs)
	p.split = &look.Split{Name: "routes", Side: look.Top, Least: leastListHeight, LeastRest: leastListHeight}
	p.split.Usual = p.usualHeight
	p.lists = p.split.Of(look.Card(p.tabs), look.Card(p.stops.content))
	p.noPlan = newNoPlanPanel(w)
	p.content = container.NewStack(p.lists, p.noPlan.content)
	p.tabs.OnSelected = func(*container.TabItem) { look.Settle(p.content) }
	return p
}

// usualHeight gives the tab in front the height that it needs, as far as that leaves room for a dozen rows of stops.
func (p *routesPanel) usualHeight(room fyne.Size) float32 {
	const (
		tabsHeight, choiceHeight, vehicleHeight, missedHeight = 46, 42, 36, 110
		stopsHeight, greatestShare                            = 366, 0.6
		// On a small screen the stops make do with less.
		assuredHeight = tabsHeight + 2.5*vehicleHeight
	)
	needed := tabsHeight + vehicleHeight*float32(len(p.doc.Problem().Vehicles))
	switch p.tabs.SelectedIndex() {
	case workloadTab:
		needed += choiceHeight
	case missedTab:
		needed = tabsHeight + missedHeight*float32(len(p.missed.missed))
	}
	spare := room.Height - stopsHeight
	if p.stops.locks.Visible() {
		spare -= p.stops.locks.MinSize().Height
	}
	return min(needed, max(spare, assuredHeight), greatestShare*room.Height)
}

// show brings a tab into view.
func (p *routesPanel) show(tab int) {
	p.panels[RightPanel].SetFolded(false)
	p.split.SetFolded(false)
	p.tabs.SelectIndex(tab)
}

func (p *routesPanel) refresh() {
	p.noPlan.refresh()
	look.SetVisible(p.lists, p.doc.Err() == nil)
	before := p.shown
	p.shown = p.showing()
	result := p.shown.result
	if p.shown == before && result != nil {
		return
	}

	byVehicle := make([][]solver.Route, len(p.doc.Problem().Vehicles))
	for _, route := range p.shownRoutes() {
		byVehicle[route.Vehicle] = append(byVehicle[route.Vehicle], route)
	}
	var entries []widgets.LegendEntry
	for vehicle, routes := range byVehicle {
		entries = append(entries, p.entry(vehicle, routes))
	}
	p.legend.SetEntries(entries)
	p.workload.show(byVehicle)
	p.missed.refresh()

	if p.picked.vehicle != widgets.None {
		p.stops.list(p.picked.vehicle)
	} else {
		p.stops.list(p.stops.vehicle)
	}
	sameRoutes := before.day == p.day && before.result != nil && result != nil &&
		reflect.DeepEqual(before.result.Plan, result.Plan)
	if !sameRoutes && len(p.selection.places) > 0 {
		p.showSite(p.selection.places[0])
	} else if p.picked.stop != widgets.None {
		p.stops.table.SelectRow(p.stops.rowOf(p.picked)) // notes may have come or gone above it
	}
}

// entry sums up a vehicle's routes.
func (p *routesPanel) entry(vehicle int, routes []solver.Route) widgets.LegendEntry {
	entry := widgets.LegendEntry{Vehicle: vehicle, Name: p.doc.Problem().Vehicles[vehicle].Name, Day: p.day}
	entry.Mark = new(planmark.Mark)
	if len(routes) == 0 {
		entry.Detail = p.whyIdle(vehicle)
		return entry
	}

	entry.Detail = p.totals(routes)
	for _, route := range routes {
		*entry.Mark = entry.Mark.With(p.planMarks().WholeRoute(vehicle, route.Day))
	}
	if route := routes[0]; route.Day != p.day {
		entry.Times = english.Counted(len(routes), "day")
	} else if len(route.Starts) > 0 {
		entry.Times = english.TimeOfDay(route.Leaves) + "–" + english.TimeOfDay(route.Returns)
	}
	return entry
}

func (p *routesPanel) whyIdle(vehicle int) string {
	problem := p.doc.Problem()
	switch {
	case p.day > 0 && !problem.Calendar.Allowed(problem.Vehicles[vehicle].Days).Has(p.day):
		return "day off"
	case p.doc.Err() != nil:
		return "no route"
	case p.doc.Result() == nil:
		return "no route yet"
	}
	return "stays at home"
}

// totals gives the cost of some routes, their distance and time where those are known and are not the
// cost, and their visits.
func (p *routesPanel) totals(routes []solver.Route) string {
	var cost float64
	var visits int64
	for _, route := range routes {
		cost += route.Cost
		visits += route.Visits
	}

	network := p.doc.Network()
	totals := network.TotalsOf(p.doc.Problem(), routes...)
	facts := []string{phrase.Cost(cost, p.unit())}
	if !network.CostsAreDistances() && !math.IsNaN(totals.Distance) {
		facts = append(facts, phrase.Cost(totals.Distance, network.UnitOfDistance()))
	}
	if !network.ServiceIsTime() && !math.IsNaN(totals.Duration()) {
		facts = append(facts, english.Duration(totals.Duration()))
	}
	return strings.Join(append(facts, english.Counted(visits, "visit")), " · ")
}

// ShowRoutes gives the list of routes the keyboard. Tab goes on from there to the stops.
func (w *Workspace) ShowRoutes() {
	w.routes.show(routesTab)
	w.canvas.Focus(w.routes.legend)
}

// ShowWorkload brings up the chart of each vehicle's work.
func (w *Workspace) ShowWorkload() {
	w.routes.show(workloadTab)
	w.canvas.Focus(w.routes.workload.choice)
}
