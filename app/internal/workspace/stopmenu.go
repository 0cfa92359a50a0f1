package workspace

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/handmove"
	"rounds/internal/english"
	"rounds/solver"
	"rounds/widgets"
)

const (
	// menuQuotedVisits is quotedVisits for a menu, for which the user will wait a moment.
	menuQuotedVisits = 60_000
	// longestMenu is how many routes or visits one menu lists.
	longestMenu = 16
)

type menuItems = []*fyne.MenuItem

// showMenu offers what can be done to a visit, a site or a route.
func (w *Workspace) showMenu(spot widgets.Spot, at fyne.Position) {
	if spot.Vehicle == widgets.None {
		if visits := w.shownVisits(spot.Place); len(visits) == 1 && !w.isMissed(spot.Place) {
			spot = visits[0]
		}
	}
	w.selectSpot(spot)

	var groups []menuItems
	switch err := w.handPlan().Editable(); {
	case err != nil && spot.Vehicle != widgets.None:
		groups = []menuItems{{remark(err.Error())}, w.routeDayOffItems(spot.Vehicle, spot.Day)}
	case err != nil:
		groups = []menuItems{{remark(err.Error())}}
	case spot.Vehicle == widgets.None:
		groups = []menuItems{w.siteVisitItems(spot.Place, at), w.siteLockItems(spot.Place)}
	case spot.Place == widgets.None:
		groups = []menuItems{w.routeLockItems(spot.Vehicle, spot.Day), w.routeDayOffItems(spot.Vehicle, spot.Day)}
	default:
		groups = []menuItems{
			w.moveItems(spot),
			slices.Concat(w.visitLockItems(spot), w.siteLockItems(spot.Place)),
			slices.Concat(w.routeLockItems(spot.Vehicle, spot.Day), w.routeDayOffItems(spot.Vehicle, spot.Day)),
		}
	}
	w.popUp(at, append(groups, w.releaseAllItems())...)
}

// popUp shows groups of items with lines between them.
func (w *Workspace) popUp(at fyne.Position, groups ...menuItems) {
	menu := fyne.NewMenu("")
	for _, group := range groups {
		if len(group) > 0 && len(menu.Items) > 0 {
			menu.Items = append(menu.Items, fyne.NewMenuItemSeparator())
		}
		menu.Items = append(menu.Items, group...)
	}
	if len(menu.Items) > 0 {
		widget.ShowPopUpMenuAtPosition(menu, w.canvas, at)
	}
}

func remark(text string) *fyne.MenuItem { return &fyne.MenuItem{Label: text, Disabled: true} }

func submenu(label string, items menuItems) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, ChildMenu: fyne.NewMenu("", items...), Disabled: len(items) == 0}
}

// ShowStopMenu opens the menu of the picked stop, site or route, for the keyboard.
func (w *Workspace) ShowStopMenu() {
	spot := w.pickedSpot()
	if spot.Place == widgets.None && spot.Vehicle == widgets.None {
		spot = widgets.RouteSpot(max(w.routes.stops.vehicle, 0), w.day)
	}
	if spot.Vehicle < len(w.doc.Problem().Vehicles) {
		w.showMenu(spot, w.routes.stops.corner())
	}
}

// MoveTo lists the routes to which the picked stop can go.
func (w *Workspace) MoveTo() {
	spot, found := w.pickedVisit()
	if !found {
		return
	}
	if move, err := w.newMove(spot); err != nil {
		w.Say(err.Error())
	} else {
		title := remark("Move " + w.placeLabel(spot.Place) + " to")
		w.popUp(w.routes.stops.corner(), menuItems{title}, w.routeItems(move))
	}
}

// siteVisitItems leads to the menu of each visit to a site, and offers to add a missed one.
func (w *Workspace) siteVisitItems(place int, at fyne.Position) (items menuItems) {
	if w.isMissed(place) {
		items = w.moveItems(widgets.SiteSpot(place))
	}
	visits := w.shownVisits(place)
	for _, visit := range visits[:min(len(visits), longestMenu)] {
		items = append(items, fyne.NewMenuItem("Visit by "+w.visitName(visit)+"…", func() { w.showMenu(visit, at) }))
	}
	if more := len(visits) - longestMenu; more > 0 {
		items = append(items, remark("and "+english.Count(more)+" more, in the list of stops"))
	}
	return items
}

func (w *Workspace) moveItems(spot widgets.Spot) menuItems {
	move, err := w.newMove(spot)
	if err != nil {
		return menuItems{remark(err.Error())}
	}
	if spot.Vehicle == widgets.None {
		return menuItems{submenu("Add a missed visit to", w.routeItems(move))}
	}
	return menuItems{
		submenu("Move to", w.routeItems(move)),
		w.quoteItem("Earlier", move, shifted(move, earlier)),
		w.quoteItem("Later", move, shifted(move, later)),
	}
}

// routeItems has an item for the best position in each route. Many are grouped by day.
func (w *Workspace) routeItems(move *handmove.Move) (items menuItems) {
	routes := routeCount(move.Problem)
	isExact := int64(routes)*move.Size() <= menuQuotedVisits
	for _, day := range move.Days() {
		var ofDay menuItems
		for vehicle := range move.Problem.Vehicles {
			target := widgets.RouteSpot(vehicle, day).Position
			switch name := move.RouteName(vehicle, day); {
			case !move.Works(vehicle, day):
			case isExact:
				ofDay = append(ofDay, w.quoteItem(name, move, move.Quote(target)))
			default:
				ofDay = append(ofDay, w.estimateItem(name, move, target))
			}
		}
		if day > 0 && routes > longestMenu {
			ofDay = menuItems{submenu(w.dayLabel(day), ofDay)}
		}
		items = append(items, ofDay...)
	}
	return items
}

func (w *Workspace) quoteItem(name string, move *handmove.Move, quote handmove.Quote) *fyne.MenuItem {
	if !quote.Possible() {
		return remark(name)
	}
	item := fyne.NewMenuItem(name+": "+w.priceOf(quote).Text, func() { w.drop(move, quote) })
	if briefs := move.Briefs(quote); len(briefs) > 0 {
		item.Icon = theme.NewErrorThemedResource(theme.ErrorIcon())
		item.Label += " · " + inBrief(briefs)
	}
	return item
}

// inBrief sums up broken rules in as many words as a menu has room for.
func inBrief(briefs []string) string {
	const longest = 28
	switch {
	case len(briefs) == 1:
		return briefs[0]
	case len(briefs[0]) > longest:
		return "breaks " + english.Counted(len(briefs), "rule")
	}
	return briefs[0] + ", and " + english.Count(len(briefs)-1) + " more"
}

func (w *Workspace) estimateItem(name string, move *handmove.Move, target solver.Position) *fyne.MenuItem {
	price := w.estimate(move, target)
	if price.Text == "" {
		return remark(name)
	}
	return fyne.NewMenuItem(name+": "+price.Text, func() {
		if quote := move.Quote(target); quote.Possible() {
			w.drop(move, quote)
		}
	})
}

// routeDayOffItems offers to give a vehicle a day off: the one named or, for 0, any of its days.
func (w *Workspace) routeDayOffItems(vehicle, day int) menuItems {
	name := w.doc.Problem().Vehicles[vehicle].Name
	if day > 0 {
		item := w.dayOffItem(vehicle, day)
		item.Label = name + ": " + item.Label
		return menuItems{item}
	}
	if days := w.dayOffItems(vehicle); len(days) > 0 {
		return menuItems{submenu("Days off for "+name, days)}
	}
	return nil
}
