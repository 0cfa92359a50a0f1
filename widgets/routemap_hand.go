package widgets

import (
	"fyne.io/fyne/v2"

	"rounds/solver"
)

var (
	_ PlanView               = (*RouteMap)(nil)
	_ fyne.SecondaryTappable = (*RouteMap)(nil)
)

// TappedSecondary asks for the menu of a site or a route.
func (m *RouteMap) TappedSecondary(event *fyne.PointEvent) { m.pointer.hand.menu(m, event) }

func (m *RouteMap) gesture() *pointerState { return &m.pointer.pointerState }

func (m *RouteMap) showCarrying() {
	if carrying := m.pointer.hand.carries(); carrying != m.carrying {
		m.carrying = carrying
		m.raster.Refresh()
		m.toolbar.Refresh()
	}
	m.sketch.Refresh()
}

// scrollAt leaves the map still, since a stop on its way to another view has to cross an edge.
func (m *RouteMap) scrollAt(fyne.Position) bool { return false }

func (m *RouteMap) spotAt(p fyne.Position) (Spot, bool) {
	hit := m.hitAt(p)
	if hit.Vehicle != None {
		return RouteSpot(hit.Vehicle, hit.Day), true
	}
	_, isSite := m.scene.Visits(hit.Place)
	return SiteSpot(hit.Place), isSite
}

// liftAt takes only the selected site from a crowded map, which could otherwise hardly be moved.
func (m *RouteMap) liftAt(p fyne.Position) (Spot, bool) {
	spot, found := m.spotAt(p)
	return spot, found && spot.Place != None && (spot.Place == m.site || !m.viewport.Crowded())
}

func (m *RouteMap) targetAt(p fyne.Position) solver.Position {
	gap, found := m.scene.GapAt(m.view(), toPoint(p), m.pointer.hand.cargo.Origin().Day)
	if !found {
		return nowhere
	}
	return gap
}

// drawCarrying rings the site that is carried, and draws the legs that a drop would add.
func (m *RouteMap) drawCarrying(s *sketch, hand *Hand) {
	place := hand.cargo.Origin().Place
	if landing := hand.landing; landing.Lands {
		for _, neighbour := range []int{landing.Before, landing.After} {
			from, to, inView := m.viewport.Between(place, neighbour)
			if inView {
				s.line(toPosition(from), toPosition(to), 8, s.background)
				s.line(toPosition(from), toPosition(to), 4, s.vehicle(landing.At.Vehicle))
			}
		}
	}
	if boxOf(s.Size()).contains(m.position(place)) {
		drawRing(s, m.scene.Place(m.view(), place), shape{edge: hand.ink(s), width: 3})
	}
}
