package workspace

import (
	"errors"
	"slices"

	"rounds/app/internal/document"
	"rounds/app/internal/handmove"
	"rounds/internal/job"
	"rounds/internal/planmark"
	"rounds/solver"
	"rounds/widgets"
)

// A mover moves stops by hand, from whichever view or menu.
type mover struct {
	*Workspace
	hand *widgets.Hand
	// carried is the revision from which the hand has taken a stop, or the zero value.
	carried document.Revision

	// marks are those of the plan that marked identifies.
	marks  planmark.Marks
	marked showing
}

func newMover(w *Workspace) *mover {
	m := &mover{Workspace: w}
	m.hand = widgets.NewHand(w.plan.view, w.timeline.view, w.week.view, w.routes.legend, w.routes.stops.view)
	m.hand.OnLifted = m.lift
	m.hand.OnMenu = w.showMenu
	return m
}

// planMarks returns the locks and the broken rules of the current plan.
func (w *Workspace) planMarks() planmark.Marks {
	now := w.showing()
	now.day = 0
	if m := w.mover; now != m.marked {
		m.marked = now
		m.marks = planmark.Of(now.problem, now.result, w.dayLabel)
	}
	return w.mover.marks
}

func (w *Workspace) handPlan() handmove.Plan {
	doc := w.doc
	return handmove.Plan{Network: doc.Network(), Setup: doc.Setup(), Problem: doc.Problem(), Result: doc.Result()}
}

// holdsStill reports whether the views are to go on showing the plan from which a stop is being carried,
// though a search may have found another. An edit cancels the drag instead.
func (m *mover) holdsStill() bool {
	if m.carried == m.doc.Revision() {
		return true
	}
	m.hand.Cancel()
	return false
}

func (m *mover) lift(spot widgets.Spot) widgets.Cargo {
	spot = m.visitFor(spot)
	m.selectSpot(spot)
	move, err := m.newMove(spot)
	m.carried = m.doc.Revision()
	if err != nil {
		return stuck{mover: m, place: spot.Place, reason: err.Error()}
	}
	if spot.Vehicle == widgets.None {
		return &cargo{mover: m, move: move, source: "A missed visit"}
	}
	return &cargo{mover: m, move: move, source: "From " + m.visitName(spot)}
}

// endCarrying lets the views catch up with the document.
func (m *mover) endCarrying() {
	m.carried = document.Revision{}
	m.Refresh()
}

// newMove picks up a visit or, for a site, one of those that the plan misses.
func (w *Workspace) newMove(spot widgets.Spot) (*handmove.Move, error) {
	plan := w.handPlan()
	switch err := plan.Editable(); {
	case err != nil:
		return nil, err
	case spot.Vehicle != widgets.None:
		return handmove.Lift(plan, spot.Position)
	case w.isMissed(spot.Place):
		return handmove.Add(plan, spot.Place)
	case w.day > 0:
		return nil, errors.New("It has no visit on " + w.dayLabel(w.day) + ".")
	}
	return nil, errors.New("It has no visit to move.")
}

func (w *Workspace) isMissed(place int) bool {
	return slices.ContainsFunc(w.missedVisits(), func(missed solver.MissedVisits) bool { return missed.Place == place })
}

// visitFor says which visit is meant by a site: the picked one, or else a missed one, or else the first that
// is shown, by the picked vehicle if that makes any.
func (w *Workspace) visitFor(spot widgets.Spot) widgets.Spot {
	if spot.Vehicle != widgets.None {
		return spot
	}
	if picked := w.pickedSpot(); picked.Place == spot.Place && picked.Vehicle != widgets.None {
		return picked
	}
	visits := w.shownVisits(spot.Place)
	if len(visits) == 0 || w.isMissed(spot.Place) {
		return spot
	}
	isPicked := func(visit widgets.Spot) bool {
		return visit.Vehicle == w.picked.vehicle && (w.picked.day == 0 || visit.Day == w.picked.day)
	}
	return visits[max(slices.IndexFunc(visits, isPicked), 0)]
}

func (w *Workspace) shownVisits(place int) (visits []widgets.Spot) {
	for _, route := range w.shownRoutes() {
		for _, stop := range w.itinerary(route.Vehicle, route.Day) {
			if stop.IsVisit() && stop.Leg.To == place {
				visits = append(visits, spotOf(route.Vehicle, route.Day, stop))
			}
		}
	}
	return visits
}

// spotOf returns a stop's visit, or its route if it is none.
func spotOf(vehicle, day int, stop job.Stop) widgets.Spot {
	spot := widgets.RouteSpot(vehicle, day)
	if stop.IsVisit() {
		spot.Index = stop.Index()
		spot.Place = stop.Leg.To
	}
	return spot
}

// itinerary is empty if the vehicle has no route on that day.
func (w *Workspace) itinerary(vehicle, day int) []job.Stop {
	for _, route := range w.currentRoutes() {
		if route.Vehicle == vehicle && route.Day == day {
			return job.TimedItinerary(w.doc.Problem(), route)
		}
	}
	return nil
}

// pickedSpot returns the picked stop, or else the selected site, or else the picked route, which may be none.
func (w *Workspace) pickedSpot() widgets.Spot {
	picked := w.picked
	if stops := w.itinerary(picked.vehicle, picked.day); picked.stop != widgets.None && picked.stop < len(stops) {
		return spotOf(picked.vehicle, picked.day, stops[picked.stop])
	}
	if len(w.selection.places) == 1 {
		return widgets.SiteSpot(w.selection.places[0])
	}
	return widgets.RouteSpot(picked.vehicle, picked.day)
}

// selectSpot highlights a visit, a route or a site everywhere.
func (w *Workspace) selectSpot(spot widgets.Spot) {
	if spot.Vehicle == widgets.None {
		w.highlight(pick{w.picked.vehicle, w.picked.day, widgets.None})
		w.selectSites([]int{spot.Place}, nil)
		return
	}
	if w.day != 0 && spot.Day != 0 {
		w.chooseDay(spot.Day)
	}
	w.pick(pick{spot.Vehicle, spot.Day, job.StopOf(w.itinerary(spot.Vehicle, spot.Day), spot.Index)})
}

// drop makes a move as one undoable step, and picks the visit where it now is.
func (w *Workspace) drop(move *handmove.Move, quote handmove.Quote) {
	change, err := move.Drop(quote)
	if err != nil {
		w.Say(err.Error())
		return
	}
	w.doc.SetByHand(change.Action, change.Setup, change.Result)
	w.doc.Assess()
	w.selectSpot(widgets.Spot{Position: change.At, Place: move.Place()})
	w.routes.stops.revealPicked()
}

// pickedVisit returns the visit or the missed site that a key is to act on. If there is none it says so.
func (w *Workspace) pickedVisit() (spot widgets.Spot, found bool) {
	if spot = w.pickedSpot(); spot.Place == widgets.None {
		w.Say("Pick a stop first: in the list of stops, on the timeline, in the week or on the map.")
		return spot, false
	}
	return w.visitFor(spot), true
}

// MoveEarlier has the picked stop change places with the one before it.
func (w *Workspace) MoveEarlier() { w.shiftPicked(earlier) }

// MoveLater has the picked stop change places with the one after it.
func (w *Workspace) MoveLater() { w.shiftPicked(later) }

// How far from a visit's own index the targets are that pass one neighbour.
const earlier, later = -1, 2

func (w *Workspace) shiftPicked(by int) {
	spot, found := w.pickedVisit()
	if !found {
		return
	}
	move, err := w.newMove(spot)
	if err != nil {
		w.Say(err.Error())
	} else if quote := shifted(move, by); quote.Possible() {
		w.drop(move, quote)
	}
}

// shifted quotes a move along the visit's own route. Past its ends that is not Possible.
func shifted(move *handmove.Move, by int) handmove.Quote {
	target, wasMade := move.From()
	if target.Index += by; !wasMade || target.Index < 0 {
		return handmove.Quote{Stays: true}
	}
	return move.Quote(target)
}
