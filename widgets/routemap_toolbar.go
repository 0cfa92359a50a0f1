package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"rounds/internal/english"
	"rounds/solver"
)

const (
	mapButtonSide = 28
	toolGap       = 6
	zoomWidth     = 3 * mapButtonSide
	// routeButtonsWidth is the least that the route's tool takes. Its text needs more.
	routeButtonsWidth = 3 * mapButtonSide
)

// mapControls are the buttons of the map's toolbar.
type mapControls struct {
	zoomIn, zoomOut, fit    *widget.Button
	fewer, more             *widget.Button
	previous, next, dismiss *widget.Button
}

func newMapControls(m *RouteMap) mapControls {
	button := func(icon fyne.Resource, action func()) *widget.Button {
		b := widget.NewButtonWithIcon("", icon, nil)
		b.Importance = widget.LowImportance
		b.OnTapped = func() {
			action()
			// Give the focus back to the map, unless the keyboard pressed a button that stays in view.
			if c := m.canvas(); c != nil && (c.Focused() != b || b == m.controls.dismiss) {
				m.pointer.clicked = true
				m.focus(m)
			}
		}
		return b
	}
	return mapControls{
		zoomIn:   button(theme.ZoomInIcon(), m.ZoomIn),
		zoomOut:  button(theme.ZoomOutIcon(), m.ZoomOut),
		fit:      button(theme.ZoomFitIcon(), m.Fit),
		fewer:    button(theme.ContentRemoveIcon(), func() { m.stepVisits(-1) }),
		more:     button(theme.ContentAddIcon(), func() { m.stepVisits(1) }),
		previous: button(theme.MediaSkipPreviousIcon(), func() { m.stepStop(-1) }),
		next:     button(theme.MediaSkipNextIcon(), func() { m.stepStop(1) }),
		dismiss:  button(theme.CancelIcon(), func() { m.pickVehicle(None) }),
	}
}

// DetachToolbar takes the buttons off the top of the map, for the caller to place where they cover no route.
// The least size has room for the zoom buttons. The others show as far as there is more.
func (m *RouteMap) DetachToolbar() (toolbar fyne.CanvasObject, least fyne.Size) {
	m.layers.Remove(m.toolbar)
	return m.toolbar, fyne.NewSize(zoomWidth+2*toolGap, mapButtonSide+2)
}

// drawToolbar fills the row from the right. What finds no room is left out, since the keys do the same.
func (m *RouteMap) drawToolbar(s *sketch) {
	if len(m.scene.Network.Places) == 0 {
		return
	}
	row := box{x: toolGap, y: 1, w: s.Size().Width - 2*toolGap, h: mapButtonSide}
	zoom := row.cutRight(zoomWidth)
	row.cutRight(toolGap)
	if !m.carrying && m.question == nil {
		m.drawVisitsTool(s, &row)
		m.drawRouteTool(s, row)
	}
	for _, button := range []*widget.Button{m.controls.zoomIn, m.controls.zoomOut, m.controls.fit} {
		s.place(button, zoom.cutLeft(mapButtonSide))
	}
}

// drawVisitsTool takes its room from the right of the row. It is as wide for small counts as for any other, so
// its buttons stay under the pointer.
func (m *RouteMap) drawVisitsTool(s *sketch, row *box) {
	visits, isSite := m.scene.Visits(m.site)
	stepping := m.site == m.stopPlace() // the route's tool needs the room
	if !isSite || stepping || m.OnVisitsStepped == nil {
		return
	}
	const leastTextWidth = 56
	count := english.Counted(visits, "visit")
	width := max(font{}.measure(count).Width, leastTextWidth) + 2*mapButtonSide
	if width > row.w || m.hasSelectedRoute() && width+toolGap+routeButtonsWidth > row.w {
		return
	}
	tool := row.cutRight(width)
	row.cutRight(toolGap)

	drawToolFrame(s, tool)
	s.place(m.controls.fewer, tool.cutLeft(mapButtonSide))
	s.place(m.controls.more, tool.cutRight(mapButtonSide))
	s.text(count, tool, font{ink: s.ink, align: fyne.TextAlignCenter})
}

func (m *RouteMap) drawRouteTool(s *sketch, row box) {
	const leastTextWidth, greatestWidth = 80, 620
	if !m.hasSelectedRoute() || row.w < routeButtonsWidth {
		return
	}
	tool := row.cutLeft(min(row.w, greatestWidth))
	drawToolFrame(s, tool)
	s.place(m.controls.previous, tool.cutLeft(mapButtonSide))
	s.place(m.controls.next, tool.cutLeft(mapButtonSide))
	s.place(m.controls.dismiss, tool.cutRight(mapButtonSide))
	tool.cutLeft(4)

	strong := font{ink: s.ink, bold: true}
	title, detail := m.describeRoute(func(title string) bool { return strong.measure(title).Width <= tool.w })
	s.text(title, tool.cutLeft(min(tool.w, strong.measure(title).Width+10)), strong)
	if tool.w >= leastTextWidth {
		s.text(detail, tool, font{ink: s.faint, small: true})
	}
}

// describeRoute says which route is selected and how far along it. If both do not fit, the second is the news.
func (m *RouteMap) describeRoute(fits func(title string) bool) (title, detail string) {
	title = m.scene.VehicleName(m.vehicle)
	if m.day > 0 {
		title += " on " + m.scene.DayNames(solver.NewDaySet(m.day))
	}
	if m.stop == None {
		return title, "Step through its stops"
	}
	progress, leg := m.scene.DescribeStop(m.stops, m.stop)
	if both := title + " · " + progress; fits(both) {
		return both, leg
	}
	return progress, leg
}

func drawToolFrame(s *sketch, tool box) {
	s.shape(tool, shape{fill: s.panel, edge: mix(s.panel, s.ink, 0.25), width: 1, radius: 6})
}
