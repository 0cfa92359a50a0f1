package widgets

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"rounds/internal/routemap"
)

// panStep is how far an arrow key moves the map.
const panStep = 60

// A mapPointer is the state of the mouse over the map.
type mapPointer struct {
	pointerState
	// hit is what the overlay last found there.
	hit routemap.Hit
}

func (m *RouteMap) hitAt(p fyne.Position) routemap.Hit {
	if p == pointerOutside || m.question != nil {
		return routemap.Hit{Place: None, Vehicle: None}
	}
	return m.scene.At(m.view(), toPoint(p))
}

func (m *RouteMap) pickSite(place int) {
	if place != m.site {
		m.SelectSite(place)
		fire(m.OnSiteSelected, place)
	}
}

func (m *RouteMap) pickVehicle(vehicle int) {
	if vehicle != m.vehicle {
		m.SelectVehicle(vehicle)
		fire(m.OnVehicleSelected, vehicle)
	}
}

// stepStop moves along the selected route, and wraps around at its ends.
func (m *RouteMap) stepStop(by int) {
	if !m.hasSelectedRoute() {
		return
	}
	stop := m.stop + by
	if m.stop == None {
		stop = by // the first leg, or the last
	}
	m.SelectStopOn(m.vehicle, m.day, (stop+len(m.stops))%len(m.stops))
	if m.OnStopSelected != nil {
		m.OnStopSelected(m.vehicle, m.stop)
	}
}

// stepVisits asks to change the selected site's visits. It returns false if no site is selected
// or nobody listens.
func (m *RouteMap) stepVisits(by int) bool {
	visits, isSite := m.scene.Visits(m.site)
	if !isSite || m.OnVisitsStepped == nil {
		return false
	}
	if visits+int64(by) >= 0 {
		m.OnVisitsStepped(m.site, by)
	}
	return true
}

var _ fyne.Tappable = (*RouteMap)(nil)

// Tapped selects the site or the route under the pointer. Anywhere else it clears the selection.
func (m *RouteMap) Tapped(event *fyne.PointEvent) {
	m.pointer.clicked = true
	m.focus(m)
	if m.question != nil {
		m.answerAt(event.Position)
		return
	}
	hit := m.hitAt(event.Position)
	if hit.Place != None && hit.Place == m.stopPlace() {
		m.SelectStopOn(m.vehicle, m.day, None)
	}
	m.pickSite(hit.Place)
	if hit.Place == None {
		m.pickVehicle(hit.Vehicle)
	}
}

var _ fyne.Draggable = (*RouteMap)(nil)

// Dragged carries a stop, or moves the map with the pointer.
func (m *RouteMap) Dragged(event *fyne.DragEvent) {
	if m.pointer.drag(m, event) {
		m.setViewport(m.viewport.Panned(toPoint(fyne.NewPos(event.Dragged.Components()))))
	}
}

// DragEnd implements fyne.Draggable.
func (m *RouteMap) DragEnd() { m.pointer.endDrag(m.Tapped) }

var _ fyne.Scrollable = (*RouteMap)(nil)

// Scrolled zooms about the pointer.
func (m *RouteMap) Scrolled(event *fyne.ScrollEvent) {
	m.setViewport(m.viewport.Zoomed(wheelZoom(event), toPoint(event.Position)))
}

var _ desktop.Hoverable = (*RouteMap)(nil)

// MouseIn implements desktop.Hoverable.
func (m *RouteMap) MouseIn(event *desktop.MouseEvent) { m.MouseMoved(event) }

// MouseMoved shows the details of what is under the pointer.
func (m *RouteMap) MouseMoved(event *desktop.MouseEvent) {
	m.pointer.at = event.Position
	if m.question != nil || m.pointer.hit.Title != "" || m.hitAt(event.Position).Title != "" {
		m.sketch.Refresh()
	}
}

// MouseOut implements desktop.Hoverable.
func (m *RouteMap) MouseOut() {
	m.pointer.at = pointerOutside
	m.sketch.Refresh()
}

var _ desktop.Cursorable = (*RouteMap)(nil)

// Cursor is a hand over anything that can be selected, and a crosshair while a point is asked for.
func (m *RouteMap) Cursor() desktop.Cursor {
	if m.question != nil {
		return desktop.CrosshairCursor
	}
	if m.pointer.hit.Place != None || m.pointer.hit.Vehicle != None {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

// FocusLost implements fyne.Focusable.
func (m *RouteMap) FocusLost() {
	m.pointer.clicked = false
	m.question = nil
	m.toolbar.Refresh()
	m.base.FocusLost()
}

var arrowKeys = map[fyne.KeyName]routemap.Point{
	fyne.KeyLeft: {X: -1}, fyne.KeyRight: {X: 1}, fyne.KeyUp: {Y: -1}, fyne.KeyDown: {Y: 1},
}

// TypedKey controls the map by keyboard. Arrows move the map or, once Enter has selected a site, the
// selection. Page Up and Page Down zoom, Home fits, Space and Backspace step along the selected
// route, and Escape deselects the site and then the route.
func (m *RouteMap) TypedKey(key *fyne.KeyEvent) {
	actions := map[fyne.KeyName]func(){
		fyne.KeyPageUp:    m.ZoomIn,
		fyne.KeyPageDown:  m.ZoomOut,
		fyne.KeyHome:      m.Fit,
		fyne.KeySpace:     func() { m.stepStop(1) },
		fyne.KeyBackspace: func() { m.stepStop(-1) },
	}
	direction, isArrow := arrowKeys[key.Name]
	switch {
	case m.question != nil && m.answerKey(key):
	case isArrow && m.site == None:
		m.setViewport(m.viewport.Panned(direction.Mul(-panStep)))
	case isArrow:
		m.pickNearest(m.viewport.Position(m.site), direction)
	case isEnter(key) && m.site == None:
		m.pickNearest(toPoint(boxOf(m.Size()).centre()), routemap.Point{})
	case key.Name == fyne.KeyEscape && m.site != None:
		m.pickSite(None)
	case key.Name == fyne.KeyEscape && m.vehicle != None:
		m.pickVehicle(None)
	case actions[key.Name] != nil:
		actions[key.Name]()
	default:
		m.forwardKey(key)
	}
}

// pickNearest selects the nearest place in a direction from a point. A zero direction allows any.
func (m *RouteMap) pickNearest(from, direction routemap.Point) {
	anyDirection := direction == routemap.Point{}
	nearest := m.site
	bestScore := math.Inf(1)
	for place := range m.scene.Network.Places {
		offset := m.viewport.Position(place).Sub(from)
		ahead := anyDirection || offset.Dot(direction) > 0
		// Distance to the side counts extra, so that a place straight ahead wins.
		score := offset.Len() + 2*math.Abs(offset.Dot(direction.Right()))
		if ahead && score < bestScore && m.scene.Layout.Shows(place) {
			nearest = place
			bestScore = score
		}
	}
	m.pickSite(nearest)
}

// TypedRune lets + and − change the selected site's visits, or zoom if no site is selected.
func (m *RouteMap) TypedRune(letter rune) {
	by := stepFor(letter)
	if by == 0 {
		return
	}
	stepped := m.stepVisits(by)
	if !stepped {
		m.zoom(math.Pow(zoomStep, float64(by)))
	}
}

// stepFor returns +1 for the plus key, with or without Shift, −1 for the minus key, and else 0.
func stepFor(letter rune) int {
	switch letter {
	case '+', '=':
		return 1
	case '-', '−':
		return -1
	default:
		return 0
	}
}
