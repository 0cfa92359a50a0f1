package workspace

import (
	"slices"

	"rounds/solver"
	"rounds/widgets"
)

// A pick is the part of the plan that all views highlight: a stop, numbered along the itinerary of a
// vehicle's route on a day. With None for the stop it is the whole route, and with 0 for the day all the
// vehicle's routes that are shown.
type pick struct{ vehicle, day, stop int }

var nothingPicked = pick{vehicle: widgets.None, stop: widgets.None}

// currentRoutes returns the routes of the current plan, and none while there is no such plan.
func (w *Workspace) currentRoutes() []solver.Route {
	if result := w.doc.Result(); result != nil {
		return result.Plan.Routes
	}
	return nil
}

// shownRoutes returns those of currentRoutes that are on the chosen day, if there is one.
func (w *Workspace) shownRoutes() []solver.Route {
	onOtherDay := func(route solver.Route) bool { return w.day != 0 && route.Day != w.day }
	return slices.DeleteFunc(slices.Clone(w.currentRoutes()), onOtherDay)
}

// selectVehicle highlights a vehicle, or none, everywhere.
func (w *Workspace) selectVehicle(vehicle int) { w.pick(pick{vehicle, w.day, widgets.None}) }

// pick highlights what the user chose and lists its vehicle's stops. If it is a stop, it selects its site.
func (w *Workspace) pick(chosen pick) {
	stops := w.routes.stops
	if chosen.vehicle != widgets.None && chosen.vehicle != stops.vehicle {
		stops.list(chosen.vehicle)
	}
	row := stops.rowOf(chosen)
	if row != widgets.None && chosen.stop != widgets.None {
		w.pickRow(row)
		return
	}

	chosen.stop = widgets.None
	w.highlight(chosen)
	if chosen.vehicle == widgets.None {
		return
	}
	if chosen.day == w.day {
		row = widgets.None // the list has no other routes to tell it from
	}
	stops.table.SelectRow(row)
}

// pickRow picks the stop that a row of the list of stops stands for.
func (w *Workspace) pickRow(row int) {
	stops := w.routes.stops
	w.highlight(stops.rows[row].pick)
	w.selectSites([]int{stops.rows[row].Leg.To}, stops.table)
	stops.table.SelectRow(row)
}

func (w *Workspace) highlight(chosen pick) {
	w.picked = chosen
	w.routes.legend.Select(chosen.vehicle)
	w.routes.workload.chart.Select(chosen.vehicle)
	w.plan.refresh() // behind another tab, it may still have the stops of an earlier plan
	w.plan.view.SelectStopOn(chosen.vehicle, chosen.day, chosen.stop)
	w.timeline.view.SelectStop(chosen.vehicle, chosen.day, chosen.stop)
	w.week.view.SelectRoute(chosen.vehicle, chosen.day)
}

// showSite lists a route that calls at a place, by preference the one listed already. It lets go of a
// picked stop that is elsewhere.
func (w *Workspace) showSite(place int) {
	stops := w.routes.stops
	if w.picked.stop != widgets.None {
		if row := stops.rowOf(w.picked); row != widgets.None && stops.rows[row].Leg.To == place {
			stops.table.SelectRow(row)
			return
		}
		w.highlight(pick{w.picked.vehicle, w.picked.day, widgets.None})
	}

	routes := w.shownRoutes()
	caller := slices.IndexFunc(routes, func(route solver.Route) bool { return callsAt(route, place) })
	if caller >= 0 && stops.rowAt(place) == widgets.None {
		w.highlight(nothingPicked)
		stops.list(routes[caller].Vehicle)
	}
	stops.table.SelectRow(stops.rowAt(place))
}
