package widgets

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"rounds/solver"
)

// A PlanView is a widget from which a Hand takes stops, or in which it puts them down.
type PlanView interface {
	fyne.Widget
	gesture() *pointerState
	// spotAt returns what a menu at a point is about, and false if there is nothing.
	spotAt(p fyne.Position) (Spot, bool)
	// liftAt returns what a drag from a point picks up, and false if there is nothing.
	liftAt(p fyne.Position) (Spot, bool)
	// targetAt returns nowhere if there is none.
	targetAt(p fyne.Position) solver.Position
	// scrollAt scrolls a little if a point is near an edge, and reports whether it did.
	scrollAt(p fyne.Position) bool
	// showCarrying draws again what depends on the Hand.
	showCarrying()
}

// A Hand carries a stop from any of its views to any other. Lay it over all of them. It is hidden until it
// carries something, and then takes the keyboard and draws a card beside the pointer.
type Hand struct {
	base
	// OnLifted is asked for what the user picks up. With nil, the drag moves the view as usual.
	OnLifted func(Spot) Cargo
	// OnMenu asks for a menu at a position on the canvas.
	OnMenu func(spot Spot, at fyne.Position)

	views []PlanView

	cargo Cargo
	at    fyne.Position // on the canvas
	// over is the view under the pointer, or nil, and within is where in it the pointer is.
	over    PlanView
	within  fyne.Position
	target  solver.Position
	landing Landing
	// focusBefore gets the keyboard back.
	focusBefore fyne.Focusable
	scrolling   *fyne.Animation
}

// NewHand returns a hand that serves these views.
func NewHand(views ...PlanView) *Hand {
	h := &Hand{views: views}
	for _, view := range views {
		view.gesture().hand = h
	}
	h.scrolling = fyne.NewAnimation(time.Second, func(float32) { h.scroll() })
	h.scrolling.RepeatCount = fyne.AnimationRepeatForever
	h.extend(h, h.drawCard)
	h.Hide()
	return h
}

// carries is false for a view that has no hand.
func (h *Hand) carries() bool { return h != nil && h.cargo != nil }

// Lift picks a spot up, and reports whether it did. MoveTo and Drop follow.
func (h *Hand) Lift(spot Spot) bool {
	if h == nil || h.OnLifted == nil {
		return false
	}
	h.cargo = h.OnLifted(spot)
	if h.cargo == nil {
		return false
	}

	h.at = pointerOutside
	h.over = nil
	h.target = nowhere
	h.landing = h.cargo.Describe()
	h.Show()
	if c := h.canvas(); c != nil {
		h.focusBefore = c.Focused()
		c.Focus(h)
	}
	h.scrolling.Start()
	h.showCarrying()
	return true
}

// MoveTo follows the pointer to a position on the canvas.
func (h *Hand) MoveTo(at fyne.Position) {
	if !h.carries() {
		return
	}
	h.at = at
	target := nowhere
	if h.over, h.within = h.viewUnderPointer(); h.over != nil {
		target = h.over.targetAt(h.within)
	}
	if target != h.target {
		h.target = target
		if target == nowhere {
			h.landing = h.cargo.Describe()
		} else {
			h.landing = h.cargo.Landing(target)
		}
		h.showCarrying()
	}
	h.Refresh()
}

// Drop puts down what is carried, or cancels if it would not move.
func (h *Hand) Drop() {
	if h.carries() && h.landing.Lands {
		h.release().Drop(h.target)
	} else {
		h.Cancel()
	}
}

// Cancel puts back what is carried, if anything is. The rest of the drag does nothing.
func (h *Hand) Cancel() {
	if h.carries() {
		h.release().Cancel()
	}
}

func (h *Hand) release() Cargo {
	cargo := h.cargo
	h.cargo = nil
	h.landing = Landing{}
	h.scrolling.Stop()
	if c := h.canvas(); c != nil && c.Focused() == h {
		c.Unfocus()
		if h.focusBefore != nil {
			c.Focus(h.focusBefore)
		}
	}
	h.Hide()
	h.showCarrying()
	return cargo
}

func (h *Hand) showCarrying() {
	for _, view := range h.views {
		if view.Visible() {
			view.showCarrying()
		}
	}
}

// viewUnderPointer returns the view, or nil, and where in it the pointer is.
func (h *Hand) viewUnderPointer() (PlanView, fyne.Position) {
	for _, view := range h.views {
		// Fyne gives the origin for an object that is out of sight, where no card of a window begins.
		corner := cornerOf(view)
		if p := h.at.Subtract(corner); view.Visible() && !corner.IsZero() && boxOf(view.Size()).contains(p) {
			return view, p
		}
	}
	return nil, pointerOutside
}

func cornerOf(object fyne.CanvasObject) fyne.Position {
	return fyne.CurrentApp().Driver().AbsolutePositionForObject(object)
}

func (h *Hand) scroll() {
	if h.carries() && h.over != nil && h.over.scrollAt(h.within) {
		h.MoveTo(h.at)
	}
}

// menu asks for the menu of what a view shows under the pointer.
func (h *Hand) menu(view PlanView, event *fyne.PointEvent) {
	if spot, found := view.spotAt(event.Position); found && h != nil && h.OnMenu != nil {
		view.gesture().at = pointerOutside // which puts its card away
		view.showCarrying()
		h.OnMenu(spot, event.AbsolutePosition)
	}
}

// TypedKey cancels on Escape.
func (h *Hand) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape {
		h.Cancel()
	}
}

// AcceptsTab keeps the keyboard here, where Escape works.
func (h *Hand) AcceptsTab() bool { return true }

var _ desktop.Hoverable = (*Hand)(nil)

// MouseIn implements desktop.Hoverable, so that the views beneath show no details of their own.
func (h *Hand) MouseIn(*desktop.MouseEvent) {}

// MouseMoved implements desktop.Hoverable.
func (h *Hand) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (h *Hand) MouseOut() {}
