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
	// dragLength is the distance covered in the current drag, and dragAt is its latest position.
	dragLength float64
	dragAt     fyne.Position
	// clicked says that the view was clicked since it got the focus, which hides the help for the keys.
	clicked bool
}

// drag follows a drag, and reports whether it has gone too far to be a shaky click.
func (p *pointerState) drag(event *fyne.DragEvent) bool {
	p.at = pointerOutside
	p.dragAt = event.Position
	p.dragLength += math.Hypot(float64(event.Dragged.DX), float64(event.Dragged.DY))
	return p.dragLength > clickTolerance
}

// endDrag taps the view if the drag was a click after all.
func (p *pointerState) endDrag(view fyne.Tappable) {
	if p.dragLength <= clickTolerance {
		view.Tapped(&fyne.PointEvent{Position: p.dragAt})
	}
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
