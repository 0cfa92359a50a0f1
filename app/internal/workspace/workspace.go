// Package workspace is the view in which a document is planned: sites and rules on the left, the
// map and the timeline in the middle, routes on the right.
//
// Each part edits the document and never another part. The document then has Refresh called, and
// every part reads what it shows afresh.
package workspace

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"rounds/app/internal/document"
	"rounds/app/internal/look"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/internal/routemap"
	"rounds/io/importer"
	"rounds/widgets"
)

// Actions are what the workspace asks of the window, because they involve files or waiting.
type Actions struct {
	Save, Export, ExportComparison, FillRoads, ChooseExtract func()
	// PanelFolded is told when a Panel has been folded or opened.
	PanelFolded func()
	// Wait runs work behind a dialog that can cancel it, and calls then unless it was cancelled or failed.
	Wait func(title string, work func() error, then func())
	// Background runs work that the user need not wait for, and then calls then on the window's goroutine.
	Background func(work, then func())
}

// A Tab is a page of the left or the middle column.
type Tab string

// The tabs, by their titles.
const (
	SitesTab    Tab = "Sites"
	RulesTab    Tab = "Rules"
	VehiclesTab Tab = "Vehicles"
	MapTab      Tab = "Map"
	WeekTab     Tab = "Week"
	CompareTab  Tab = "Scenarios"
	SweepTab    Tab = "Fleet size"
	CostsTab    Tab = "Costs"
)

// A part is a piece of the view.
type part interface {
	refresh()
}

// A page is a part on a tab. It is refreshed only while in view.
type page struct {
	part
	tabs *container.AppTabs
	item *container.TabItem
	// focus takes the keyboard when the page is called up from a menu.
	focus fyne.Focusable
}

// A Workspace shows one document.
type Workspace struct {
	// Content is the view itself.
	Content fyne.CanvasObject

	doc     *document.Document
	canvas  fyne.Canvas
	actions Actions

	parts  []part
	pages  map[Tab]page
	panels [2]*look.Split
	// indexed is the roads whose addresses were last prepared.
	indexed job.Roads

	// day is the only one whose routes are shown, or 0 for all.
	day    int
	picked pick

	sites     *sitesPage
	plan      *mapPage
	timeline  *timelinePane
	week      *weekPage
	costs     *costsPage
	vehicles  *vehiclesPage
	routes    *routesPanel
	change    *changeCard
	notices   *noticeBoard
	selection *selectionBar
	footer    *footer
	mover     *mover
}

// New builds the view. The layout is that of the document's network, and the notes are the importer's.
func New(
	c fyne.Canvas, doc *document.Document, layout *routemap.Layout, notes []importer.Note, actions Actions,
) *Workspace {
	w := &Workspace{doc: doc, canvas: c, actions: actions, pages: map[Tab]page{}, picked: nothingPicked}
	head := newHeader(w)
	start := newStartCard(w)
	w.sites = newSitesPage(w)
	w.plan = newMapPage(w, layout)
	w.timeline = newTimelinePane(w)
	w.week = newWeekPage(w)
	days := newDayPicker(w)
	w.routes = newRoutesPanel(w)
	w.change = newChangeCard(w)
	w.notices = newNoticeBoard(w, notes)
	w.selection = newSelectionBar(w)
	w.footer = newFooter(w)
	w.mover = newMover(w)
	left := container.NewAppTabs()
	middle := container.NewAppTabs()
	middleRow := newTabRow(w, middle, days)
	w.parts = []part{days, middleRow, w.change, head, start, w.timeline, w.routes, w.notices, w.selection, w.footer}

	rules := newRulesPage(w)
	w.vehicles = newVehiclesPage(w)
	scenarios := newScenariosPage(w)
	sweep := newSweepPage(w)
	w.costs = newCostsPage(w)
	w.addPage(left, SitesTab, w.sites, w.sites.content, w.sites.table)
	w.addPage(left, RulesTab, rules, rules.content, rules.first)
	w.addPage(left, VehiclesTab, w.vehicles, w.vehicles.content, w.vehicles.table)
	w.addPage(middle, MapTab, w.plan, w.plan.view, w.plan.view)
	w.addPage(middle, WeekTab, w.week, w.week.view, w.week.view)
	w.addPage(middle, CompareTab, scenarios, scenarios.content, scenarios.save)
	w.addPage(middle, SweepTab, sweep, sweep.content, sweep.chart)
	w.addPage(middle, CostsTab, w.costs, w.costs.content, w.costs.table)
	left.SelectIndex(0)
	middle.SelectIndex(0)
	left.OnSelected = func(*container.TabItem) { w.Refresh() }
	middle.OnSelected = func(*container.TabItem) {
		w.doc.SetSweeping(w.inView(SweepTab))
		w.Refresh()
	}

	columns := w.sideBySide(
		look.Column(start.content, w.change.under(look.Card(left)), nil),
		w.timeline.under(look.Card(middleRow.content)),
		w.routes.content)
	top := container.NewVBox(head.content, w.notices.content)
	bottom := look.Inset(-2, 0, w.footer.content)
	w.Content = container.NewStack(look.Column(top, columns, bottom), w.mover.hand)
	w.Refresh()
	return w
}

func (w *Workspace) addPage(tabs *container.AppTabs, tab Tab, p part, view fyne.CanvasObject, focus fyne.Focusable) {
	item := container.NewTabItem(string(tab), view)
	tabs.Items = append(tabs.Items, item) // Append would repaint all the pages each time
	w.pages[tab] = page{part: p, tabs: tabs, item: item, focus: focus}
}

func (w *Workspace) inView(tab Tab) bool { return w.pages[tab].tabs.Selected() == w.pages[tab].item }

// Refresh brings the view up to date with the document.
func (w *Workspace) Refresh() {
	w.prepareAddressSearch()
	if w.mover.holdsStill() {
		return
	}
	otherPlaces := w.plan.followPlaces()
	w.refreshColours()
	for _, p := range w.parts {
		p.refresh()
	}
	for tab, p := range w.pages {
		if w.inView(tab) || otherPlaces {
			p.refresh()
			look.Settle(p.item.Content)
		}
	}
	if otherPlaces {
		w.highlight(w.picked)
		w.selectSites(w.selection.places, nil)
	}
	look.Settle(w.Content)
}

func (w *Workspace) refreshColours() {
	colours := w.doc.Setup().VehicleColours()
	w.routes.legend.SetColours(colours)
	w.routes.workload.chart.SetColours(colours)
	w.timeline.view.SetColours(colours)
	w.week.view.SetColours(colours)
}

// Show brings a tab to the front and gives it the keyboard.
func (w *Workspace) Show(tab Tab) {
	p := w.pages[tab]
	if p.tabs == w.pages[SitesTab].tabs {
		w.panels[LeftPanel].SetFolded(false)
	}
	p.tabs.Select(p.item)
	w.canvas.Focus(p.focus)
}

// Start gives the keyboard to the sites, unless they are folded away.
func (w *Workspace) Start() {
	if w.Shows(LeftPanel) {
		w.Show(SitesTab)
	}
}

// Find moves the keyboard to the search for sites.
func (w *Workspace) Find() {
	w.Show(SitesTab)
	w.canvas.Focus(w.sites.search)
	w.sites.search.Offer(w.sites.search.Text)
}

// Map returns the map, for zooming it from a menu.
func (w *Workspace) Map() *widgets.RouteMap { return w.plan.view }

// edit makes a change that no user input can make fail.
func (w *Workspace) edit(change func(*job.Setup)) {
	w.try(func(s *job.Setup) error {
		change(s)
		return nil
	})
}

// try makes a change for a control that has no room for an error, which goes in the footer.
func (w *Workspace) try(change func(*job.Setup) error) {
	if err := w.doc.Edit(change); err != nil {
		w.Say(err.Error())
	}
}

func (w *Workspace) unit() phrase.Spoken { return phrase.Spoken(w.doc.Network().Unit) }
