package widgets

import (
	"image"
	"maps"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"rounds/internal/job"
	"rounds/internal/routemap"
)

// zoomStep is the factor of one press of a zoom button.
const zoomStep = 1.5

// A RouteMap shows places and routes. It has hover details, and a toolbar to zoom, to change the
// selected site's visits, and to step through the selected vehicle's route.
//
// The routes are painted into one image. Everything that follows the pointer is in an overlay,
// so hovering never repaints the routes.
type RouteMap struct {
	base
	// OnSiteSelected reports the place that the user picked, or None.
	OnSiteSelected func(place int)
	// OnVehicleSelected reports the vehicle whose route the user picked, or None.
	OnVehicleSelected func(vehicle int)
	// OnStopSelected reports a step along a route. See SelectStop for the numbering.
	OnStopSelected func(vehicle, stop int)
	// OnVisitsStepped asks for delta (+1 or −1) more visits to a site.
	OnVisitsStepped func(place, delta int)
	// Background runs work on another goroutine, and then calls then on the window's. If it is nil, the map
	// does its work on the streets at once.
	Background func(work, then func())

	scene    *routemap.Scene
	viewport routemap.Viewport
	hidden   map[int]bool

	site, vehicle, stop int
	day                 int        // of the selected route, or 0 for all the vehicle's routes
	stops               []job.Stop // of the selected vehicle

	raster  *canvas.Raster
	painter *routemap.Painter
	pixels  *image.RGBA
	streets mapStreets

	layers   *fyne.Container
	toolbar  *sketch
	controls mapControls
	pointer  mapPointer
	// carrying says that the routes are painted for a drag, in which none fades, since all are targets.
	carrying bool
	// question is set while the next click is to give a point.
	question *pointQuestion
}

// NewRouteMap returns an empty map.
func NewRouteMap() *RouteMap {
	m := &RouteMap{scene: routemap.NewScene(routemap.Content{}), site: None, vehicle: None, stop: None}
	m.viewport = m.scene.Layout.Fit(routemap.Point{})
	m.pointer.at = pointerOutside
	m.raster = canvas.NewRaster(m.paint)
	m.controls = newMapControls(m)
	m.toolbar = newSketch(m.drawToolbar)

	m.extend(m, m.drawOverlay)
	m.layers = container.NewStack(m.raster, m.sketch, m.toolbar)
	m.content = m.layers
	return m
}

// MinSize implements fyne.Widget.
func (m *RouteMap) MinSize() fyne.Size { return fyne.NewSize(260, 200) }

// Resize implements fyne.Widget. A map that showed all places goes on doing so.
func (m *RouteMap) Resize(size fyne.Size) {
	m.viewport = m.viewport.Resized(toExtent(size))
	m.base.Resize(size)
}

// Refresh paints the routes, the overlay and the toolbar again.
func (m *RouteMap) Refresh() {
	m.raster.Refresh()
	m.sketch.Refresh()
	m.toolbar.Refresh()
}

// SetContent shows new content. The view stays, as does the selection while the network is the same.
func (m *RouteMap) SetContent(content routemap.Content) {
	previous := m.scene
	sameNetwork := content.Network == previous.Network
	if sameNetwork && content.Layout == nil {
		content.Layout = previous.Layout
	}
	m.scene = routemap.NewScene(content).After(previous)
	if m.scene.Layout != previous.Layout {
		m.viewport = m.viewport.On(m.scene.Layout)
		m.question = nil
	}

	if !sameNetwork {
		m.site = None
		m.vehicle = None
		m.stop = None
	}
	m.stops = m.scene.StopsOn(m.vehicle, m.day)
	if m.stop >= len(m.stops) {
		m.stop = None
	}
	m.followRoads()
	m.Refresh()
}

// SetHidden hides the routes of the vehicles in the set.
func (m *RouteMap) SetHidden(vehicles map[int]bool) {
	m.hidden = maps.Clone(vehicles)
	m.Refresh()
}

// SelectSite marks a place, or None, and brings it into view.
func (m *RouteMap) SelectSite(place int) {
	m.site = None
	if place >= 0 && place < len(m.scene.Network.Places) {
		m.site = place
		m.reveal(place)
	}
	m.Refresh()
}

// SelectVehicle highlights a vehicle's route, or None.
func (m *RouteMap) SelectVehicle(vehicle int) {
	if vehicle != m.vehicle {
		m.SelectStop(vehicle, None)
	}
}

// SelectStop highlights a stop and the leg that leads to it. Stops are numbered from 0 along
// the route's job.Itinerary.
func (m *RouteMap) SelectStop(vehicle, stop int) { m.SelectStopOn(vehicle, 0, stop) }

// SelectStopOn is SelectStop for a vehicle's route on one day. With 0 it highlights all its routes, and
// the stops are those of the first.
func (m *RouteMap) SelectStopOn(vehicle, day, stop int) {
	m.vehicle = vehicle
	m.day = day
	m.stops = m.scene.StopsOn(vehicle, day)
	m.stop = None
	if stop >= 0 && stop < len(m.stops) {
		m.stop = stop
		m.reveal(m.stops[stop].Leg.To)
	}
	m.Refresh()
}

// stopPlace returns the place of the selected stop, or None.
func (m *RouteMap) stopPlace() int {
	if !m.hasSelectedRoute() || m.stop == None {
		return None
	}
	return m.stops[m.stop].Leg.To
}

// reveal brings a place into view, unless it is in the user's hand.
func (m *RouteMap) reveal(place int) {
	if m.pointer.dragLength == 0 {
		m.viewport = m.viewport.Showing(place)
	}
}

// Fit shows all places and routes.
func (m *RouteMap) Fit() { m.setViewport(m.scene.Fit(toExtent(m.Size()))) }

// ZoomIn enlarges the map about the selected site if that is in view, or else about its middle.
func (m *RouteMap) ZoomIn() { m.zoom(zoomStep) }

// ZoomOut undoes ZoomIn.
func (m *RouteMap) ZoomOut() { m.zoom(1 / zoomStep) }

func (m *RouteMap) zoom(factor float64) {
	pivot := boxOf(m.Size()).centre()
	if m.site != None && boxOf(m.Size()).contains(m.position(m.site)) {
		pivot = m.position(m.site)
	}
	m.setViewport(m.viewport.Zoomed(factor, toPoint(pivot)))
}

func (m *RouteMap) setViewport(viewport routemap.Viewport) {
	if viewport != m.viewport {
		m.viewport = viewport
		m.Refresh()
	}
}

func (m *RouteMap) position(place int) fyne.Position { return toPosition(m.viewport.Position(place)) }

// hasSelectedRoute reports whether the selected vehicle has a route on the map.
func (m *RouteMap) hasSelectedRoute() bool { return len(m.stops) > 0 && !m.hidden[m.vehicle] }

func (m *RouteMap) view() routemap.View {
	view := routemap.View{Viewport: m.viewport, Dark: colorsFor(m).dark, Hidden: m.hidden}
	for _, place := range []int{m.site, m.stopPlace()} {
		if place != None && m.scene.Layout.Shows(place) && !slices.Contains(view.Marked, place) {
			view.Marked = append(view.Marked, place)
		}
	}
	if m.hasSelectedRoute() && !m.carrying {
		view.Focus = &routemap.Focus{Vehicle: m.vehicle, Day: m.day}
		if m.stop > 0 {
			view.Focus.Leg = &m.stops[m.stop].Leg
		}
	}
	return view
}

// paint draws the routes. The size is in pixels, which on a dense screen exceeds the widget's size.
func (m *RouteMap) paint(width, height int) image.Image {
	if m.painter == nil {
		fonts := theme.CurrentForWidget(m)
		regular := fonts.Font(fyne.TextStyle{}).Content()
		bold := fonts.Font(fyne.TextStyle{Bold: true}).Content()
		m.painter = routemap.NewPainter(regular, bold)
	}
	if bounds := image.Rect(0, 0, width, height); m.pixels == nil || m.pixels.Rect != bounds {
		m.pixels = image.NewRGBA(bounds)
	}
	view := m.view()
	if size := m.Size(); size.Width > 0 && size.Height > 0 && width > 0 {
		view.Backdrop = m.backdropFor(view, float64(width)/float64(size.Width))
	}
	m.painter.Paint(m.pixels, m.scene, view)
	return m.pixels
}

func toPoint(p fyne.Position) routemap.Point { return routemap.Point{X: float64(p.X), Y: float64(p.Y)} }

func toExtent(size fyne.Size) routemap.Point { return toPoint(fyne.NewPos(size.Components())) }

func toPosition(p routemap.Point) fyne.Position { return fyne.NewPos(float32(p.X), float32(p.Y)) }
