package widgets

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"rounds/internal/timeline"
)

// A timelinePointer is the state of the mouse over a timeline.
type timelinePointer struct {
	pointerState
	// hit is what the overlay last found there.
	hit timeline.Hit
}

var _ fyne.Tappable = (*Timeline)(nil)

// Tapped selects the stop that the vehicle under the pointer visits, waits at or drives to. Elsewhere in a
// row it selects the route, or nothing if that alone was selected.
func (t *Timeline) Tapped(event *fyne.PointEvent) {
	t.pointer.clicked = true
	t.focus(t)
	hit := t.frame.hit(t.scene, event.Position)
	switch {
	case hit.Row == None:
	case hit.Stop == None && t.stop == None && t.isSelected(t.scene.Rows[hit.Row]):
		t.pick(None, None)
	default:
		t.pick(hit.Row, hit.Stop)
	}
}

var _ fyne.Draggable = (*Timeline)(nil)

// Dragged carries a visit, or moves the rows with the pointer.
func (t *Timeline) Dragged(event *fyne.DragEvent) {
	if t.pointer.drag(t, event) {
		t.scroller.scrollBy(-event.Dragged.DX, -event.Dragged.DY)
	}
}

// DragEnd implements fyne.Draggable.
func (t *Timeline) DragEnd() { t.pointer.endDrag(t.Tapped) }

// onWheel zooms about the pointer, as on the map. Where there are rows to scroll to, it does that
// instead, unless the pointer is on the axis or Ctrl is held.
func (t *Timeline) onWheel(event *fyne.ScrollEvent) {
	f := &t.frame
	allInView := float32(f.rows)*f.rowHeight <= f.plot.h
	sideways := math.Abs(float64(event.Scrolled.DX)) > math.Abs(float64(event.Scrolled.DY))
	if !sideways && (allInView || f.axis.contains(event.Position) || shortcutKeyHeld()) {
		t.zoomAbout(float32(wheelZoom(event)), max(event.Position.X, f.plot.x))
	} else {
		t.scroller.scrollBy(-event.Scrolled.DX, -event.Scrolled.DY)
	}
}

func shortcutKeyHeld() bool {
	driver, ok := fyne.CurrentApp().Driver().(desktop.Driver)
	return ok && driver.CurrentKeyModifiers()&fyne.KeyModifierShortcutDefault != 0
}

var _ desktop.Hoverable = (*Timeline)(nil)

// MouseIn implements desktop.Hoverable.
func (t *Timeline) MouseIn(event *desktop.MouseEvent) { t.MouseMoved(event) }

// MouseMoved shows the details of what is under the pointer.
func (t *Timeline) MouseMoved(event *desktop.MouseEvent) {
	t.pointer.hover(event.Position)
	t.sketch.Refresh()
}

// MouseOut implements desktop.Hoverable.
func (t *Timeline) MouseOut() {
	t.pointer.at = pointerOutside
	t.sketch.Refresh()
}

var _ desktop.Cursorable = (*Timeline)(nil)

// Cursor is a hand over a visit.
func (t *Timeline) Cursor() desktop.Cursor {
	if t.pointer.hit.Activity == timeline.Visiting {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

// FocusLost implements fyne.Focusable.
func (t *Timeline) FocusLost() {
	t.pointer.clicked = false
	t.base.FocusLost()
}

// TypedKey controls the timeline by keyboard. Left and Right step along a route, Up and Down go to
// what another vehicle does at that time, and Enter goes to the selected site's next visit. Page Up and
// Page Down zoom, Home fits, and Escape deselects.
func (t *Timeline) TypedKey(key *fyne.KeyEvent) {
	actions := map[fyne.KeyName]func(){
		fyne.KeyLeft:     func() { t.stepStop(-1) },
		fyne.KeyRight:    func() { t.stepStop(1) },
		fyne.KeyUp:       func() { t.stepRow(-1) },
		fyne.KeyDown:     func() { t.stepRow(1) },
		fyne.KeyReturn:   t.nextVisit,
		fyne.KeyEnter:    t.nextVisit,
		fyne.KeyPageUp:   t.zoomIn,
		fyne.KeyPageDown: t.zoomOut,
		fyne.KeyHome:     t.fit,
	}
	switch {
	case key.Name == fyne.KeyEscape && (t.vehicle != None || t.site != None):
		t.pick(None, None)
	case actions[key.Name] != nil && t.frame.rows > 0:
		actions[key.Name]()
	default:
		t.forwardKey(key)
	}
}

// TypedRune zooms with + and −.
func (t *Timeline) TypedRune(letter rune) {
	if by := stepFor(letter); by != 0 {
		t.zoomBy(float32(math.Pow(zoomStep, float64(by))))
	}
}

func (t *Timeline) stepStop(by int) {
	row := max(t.selectedRow(), 0)
	last := len(t.scene.Rows[row].Stops) - 1
	stop := 1
	if t.selectedStop() != None {
		stop = max(t.stop+by, 0)
	}
	t.pick(row, min(stop, last))
}

func (t *Timeline) stepRow(by int) {
	from := t.selectedRow()
	to := min(max(from+by, 0), len(t.scene.Rows)-1)
	stop := t.selectedStop()
	if stop != None {
		stop = t.scene.Rows[to].NearestVisit(t.scene.Rows[from].Stops[stop].Starts)
	}
	t.pick(to, stop)
}

func (t *Timeline) nextVisit() {
	visits := t.scene.Visits(t.site)
	if len(visits) == 0 {
		t.stepStop(1)
		return
	}
	current := slices.Index(visits, timeline.Visit{Row: t.selectedRow(), Stop: t.selectedStop()})
	next := visits[(current+1)%len(visits)]
	t.pick(next.Row, next.Stop)
}
