package workspace

import (
	"slices"

	"fyne.io/fyne/v2"

	"rounds/app/internal/handmove"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/solver"
	"rounds/widgets"
)

// relock changes the locks as one undoable step, and keeps a plan as it is. That is the one which the user
// was looking at, though a search may have gone on while a menu was open.
func (w *Workspace) relock(plan handmove.Plan, action string, change func(job.Setup, solver.Plan) job.Setup) {
	if err := plan.Editable(); err != nil {
		w.Say(err.Error())
		return
	}
	setup := change(plan.Setup, plan.Result.Plan)
	if job.SameLocks(setup, plan.Setup) {
		return
	}
	result, err := plan.Relocked(setup)
	if err != nil {
		w.Say(err.Error())
		return
	}
	w.doc.SetByHand(action, setup, result)
	w.doc.Assess()
}

func (w *Workspace) holds() job.Holds {
	return job.HoldsOf(w.doc.Problem(), solver.Plan{Routes: w.currentRoutes()})
}

// holdVisit locks a visit in place of the lock that it had, or with 0 releases it.
func (w *Workspace) holdVisit(plan handmove.Plan, visit widgets.Spot, hold job.Hold) {
	action := "Release " + w.placeLabel(visit.Place)
	if hold != 0 {
		action = "Lock " + w.placeLabel(visit.Place) + " to " + w.holdName(visit, hold)
	}
	w.relock(plan, action, func(s job.Setup, routes solver.Plan) job.Setup {
		return s.LockVisit(routes, visit.Position, hold)
	})
}

func (w *Workspace) holdName(visit widgets.Spot, hold job.Hold) string {
	switch hold {
	case job.ToDay:
		return w.dayLabel(visit.Day)
	case job.ToVehicle:
		visit.Day = 0
	}
	return w.handPlan().RouteName(visit.Vehicle, visit.Day)
}

// visitLockItems has a tick for each thing that a visit can be locked to.
func (w *Workspace) visitLockItems(visit widgets.Spot) (items menuItems) {
	plan := w.handPlan()
	held := w.holds().Visit(visit.Position)
	if held == job.InLockedRoute {
		return nil
	}
	for _, hold := range []job.Hold{job.ToVehicle, job.ToDay} {
		if hold == job.ToVehicle || visit.Day > 0 {
			toggle := func() { w.holdVisit(plan, visit, held^hold) }
			item := fyne.NewMenuItem("Lock to "+w.holdName(visit, hold), toggle)
			item.Checked = held&hold != 0
			items = append(items, item)
		}
	}
	if held != 0 {
		items = append(items, fyne.NewMenuItem("Release this visit", func() { w.holdVisit(plan, visit, 0) }))
	}
	return items
}

// siteLockItems offers to give a site with several visits one driver, and to release it.
func (w *Workspace) siteLockItems(place int) (items menuItems) {
	plan := w.handPlan()
	problem := plan.Problem
	var drivers []int
	for _, route := range w.currentRoutes() {
		if callsAt(route, place) && !slices.Contains(drivers, route.Vehicle) {
			drivers = append(drivers, route.Vehicle)
		}
	}
	if problem.Places[place].Visits > 1 {
		var choices menuItems
		for vehicle := range problem.Vehicles {
			choices = append(choices, fyne.NewMenuItem(problem.Vehicles[vehicle].Name, func() {
				w.giveDriver(plan, place, vehicle, slices.Equal(drivers, []int{vehicle}))
			}))
		}
		items = append(items, submenu("Lock all visits to this site to", choices))
	}

	isLocked := slices.ContainsFunc(problem.Locks, func(lock solver.Lock) bool { return lock.Place == place })
	if isLocked && (problem.Places[place].Visits > 1 || len(drivers) == 0) {
		items = append(items, fyne.NewMenuItem("Release all visits to this site", func() {
			w.relock(plan, "Release "+w.placeLabel(place), func(s job.Setup, _ solver.Plan) job.Setup {
				return s.ReleaseSite(place)
			})
		}))
	}
	return items
}

// giveDriver locks all visits to a site to a vehicle. Unless that makes them already, the plan is repaired.
func (w *Workspace) giveDriver(plan handmove.Plan, place, vehicle int, makesThem bool) {
	if !makesThem {
		w.edit(func(s *job.Setup) { *s = s.LockSite(place, vehicle) })
		return
	}
	w.relock(plan, "Lock "+w.placeLabel(place)+" to "+w.doc.Problem().Vehicles[vehicle].Name,
		func(s job.Setup, _ solver.Plan) job.Setup { return s.LockSite(place, vehicle) })
}

// routeDays returns the days of a vehicle's routes: that of one day or, for 0, all.
func (w *Workspace) routeDays(vehicle, day int) (days []int) {
	for _, route := range w.currentRoutes() {
		if route.Vehicle == vehicle && (day == 0 || route.Day == day) {
			days = append(days, route.Day)
		}
	}
	return days
}

// routesName returns "the route of Van 1 on Tue" or "the routes of Van 1".
func (w *Workspace) routesName(vehicle, day int) string {
	if len(w.routeDays(vehicle, day)) > 1 {
		return "the routes of " + w.handPlan().RouteName(vehicle, day)
	}
	return "the route of " + w.handPlan().RouteName(vehicle, day)
}

// holdRoutes locks a vehicle's routes as they stand, or releases them and their visits.
func (w *Workspace) holdRoutes(plan handmove.Plan, vehicle, day int, lock bool) {
	verb, change := "Release ", job.Setup.ReleaseRoute
	if lock {
		verb, change = "Lock ", job.Setup.LockRoute
	}
	w.relock(plan, verb+w.routesName(vehicle, day), func(s job.Setup, routes solver.Plan) job.Setup {
		for _, day := range w.routeDays(vehicle, day) {
			s = change(s, routes, vehicle, day)
		}
		return s
	})
}

// routeLocks reports whether all of a vehicle's routes are locked, and whether anything in them is.
func (w *Workspace) routeLocks(vehicle, day int) (all, some bool) {
	holds := w.holds()
	all = true
	for _, day := range w.routeDays(vehicle, day) {
		all = all && holds.Route(vehicle, day)
		some = some || slices.ContainsFunc(w.itinerary(vehicle, day), func(stop job.Stop) bool {
			return holds.Visit(spotOf(vehicle, day, stop).Position) != 0
		})
	}
	return all, some
}

func (w *Workspace) routeLockItems(vehicle, day int) (items menuItems) {
	if len(w.routeDays(vehicle, day)) == 0 {
		return nil
	}
	plan := w.handPlan()
	name := w.routesName(vehicle, day)
	all, some := w.routeLocks(vehicle, day)
	if !all {
		items = append(items, fyne.NewMenuItem("Lock "+name, func() { w.holdRoutes(plan, vehicle, day, true) }))
	}
	if some {
		items = append(items, fyne.NewMenuItem("Release "+name, func() { w.holdRoutes(plan, vehicle, day, false) }))
	}
	return items
}

func (w *Workspace) releaseAllItems() menuItems {
	if !w.doc.Setup().HasLocks() {
		return nil
	}
	return menuItems{fyne.NewMenuItem("Release all locks", w.ReleaseAll)}
}

// lockCount returns "3 locks", or nothing if none is in force.
func (w *Workspace) lockCount() string {
	if problem := w.doc.Problem(); problem.HasLocks() {
		return english.Counted(len(problem.Locks)+len(problem.LockedRoutes), "lock")
	}
	return ""
}

// ReleaseAll releases every lock.
func (w *Workspace) ReleaseAll() {
	if w.handPlan().Editable() != nil {
		w.edit(func(s *job.Setup) { *s = s.ReleaseAll() })
		return
	}
	w.relock(w.handPlan(), "Release all locks", func(s job.Setup, _ solver.Plan) job.Setup { return s.ReleaseAll() })
}

// LockStop locks the picked stop to its vehicle and day, or releases it if it has a lock.
func (w *Workspace) LockStop() {
	visit, found := w.pickedVisit()
	switch held := w.holds().Visit(visit.Position); {
	case !found:
	case visit.Vehicle == widgets.None:
		w.Say(w.placeLabel(visit.Place) + " has no stop here to lock.")
	case held == job.InLockedRoute:
		w.Say("Its whole route is locked. Release that first.")
	case held != 0:
		w.holdVisit(w.handPlan(), visit, 0)
	default:
		w.holdVisit(w.handPlan(), visit, job.ToVehicle|job.ToDay)
	}
}

// LockRoute locks the picked route as it stands, or releases it if it is locked.
func (w *Workspace) LockRoute() {
	vehicle, day := w.picked.vehicle, w.picked.day
	if len(w.routeDays(vehicle, day)) == 0 {
		w.Say("Pick a route first, or one of its stops.")
		return
	}
	all, _ := w.routeLocks(vehicle, day)
	w.holdRoutes(w.handPlan(), vehicle, day, !all)
}
