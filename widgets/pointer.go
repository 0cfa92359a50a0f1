package widgets

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

const (
	// wheelDoubling is how far the wheel scrolls to double the zoom: about three notches.
	wheelDoubling = 80
	// clickTolerance is how far the pointer may move during a press that still counts as a click.
	clickTolerance = 5
)

// A pointerState is the mouse over a view that can be clicked and dragged.
type pointerState struct {
	at fyne.Position
	// dragLength is the distance covered in the current drag, which began at pressedAt.
	dragLength float64
	pressedAt  fyne.Position
	// clicked says that the view was clicked since it got the focus, which hides the help for the keys.
	clicked bool

	// hand may be nil. lifted says that the current drag has given it something to carry.
	hand   *Hand
	lifted bool
}

// hover follows the pointer, except during a drag.
func (p *pointerState) hover(at fyne.Position) {
	if p.dragLength == 0 {
		p.at = at
	}
}

// drag follows a drag. Once that has gone too far to be a shaky click, it carries the stop on which it
// began. It reports whether it is to move the view instead.
func (p *pointerState) drag(view PlanView, event *fyne.DragEvent) (pans bool) {
	if p.dragLength == 0 {
		p.pressedAt = event.Position.Subtract(event.Dragged)
	}
	wasClick := p.dragLength <= clickTolerance
	p.at = pointerOutside
	p.dragLength += math.Hypot(float64(event.Dragged.DX), float64(event.Dragged.DY))
	if p.dragLength <= clickTolerance {
		return false
	}

	if wasClick {
		spot, found := view.liftAt(p.pressedAt)
		p.clicked = p.clicked || found
		p.lifted = found && p.hand.Lift(spot)
	}
	if p.lifted {
		p.hand.MoveTo(event.AbsolutePosition)
	}
	return !p.lifted
}

// endDrag drops what was lifted. If the drag was a click after all, it calls tap, unless that is nil.
func (p *pointerState) endDrag(tap func(*fyne.PointEvent)) {
	if p.lifted {
		p.hand.Drop()
	} else if p.dragLength <= clickTolerance {
		fire(tap, &fyne.PointEvent{Position: p.pressedAt})
	}
	p.lifted = false
	p.dragLength = 0
}

// wheelZoom returns the factor by which a turn of the wheel zooms.
func wheelZoom(event *fyne.ScrollEvent) float64 {
	return math.Exp2(min(max(float64(event.Scrolled.DY)/wheelDoubling, -1), 1))
}

// A wheelArea is invisible. Laid over a scroller, it takes the wheel and leaves it the scroll bars.
type wheelArea struct {
	widget.BaseWidget
	onWheel func(*fyne.ScrollEvent)
}

func newWheelArea(onWheel func(*fyne.ScrollEvent)) *wheelArea {
	w := &wheelArea{onWheel: onWheel}
	w.ExtendBaseWidget(w)
	return w
}

func (w *wheelArea) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewWithoutLayout())
}

var _ fyne.Scrollable = (*wheelArea)(nil)

func (w *wheelArea) Scrolled(event *fyne.ScrollEvent) { w.onWheel(event) }
