package widgets

import (
	"strings"

	"rounds/internal/routemap"
)

const mapMargin = 8

func (m *RouteMap) drawOverlay(s *sketch) {
	m.pointer.hit = m.hitAt(m.pointer.at)
	if len(m.scene.Network.Places) == 0 {
		return
	}
	view := m.view()
	for _, place := range view.Marked {
		if boxOf(s.Size()).contains(m.position(place)) {
			drawRing(s, m.scene.Place(view, place), shape{edge: s.ink, width: 2})
		}
	}

	if m.pointer.hand.carries() {
		m.drawCarrying(s, m.pointer.hand)
	}

	if m.question != nil {
		m.drawQuestion(s)
	} else if m.focused && !m.pointer.clicked {
		m.drawKeyHelp(s)
		m.drawFocus(s)
	}
	if m.pointer.hit.Place != None || m.pointer.hit.Vehicle != None {
		m.drawHover(s, m.pointer.hit)
	}
}

func drawRing(s *sketch, hit routemap.Hit, style shape) {
	style.radius = float32(hit.Radius) + 5
	s.shape(boxAround(toPosition(hit.From), 2*style.radius, 2*style.radius), style)
}

// drawKeyHelp takes the place of the scale bar, in the band that a fitted map keeps clear of routes.
func (m *RouteMap) drawKeyHelp(s *sketch) {
	const height = 21
	keys := []string{"Arrows: move the map", "Enter: select a site"}
	if m.site != None {
		keys = []string{"Arrows: next site", "+ and −: its visits", "Esc: deselect"}
	}
	if m.hasSelectedRoute() {
		keys = append(keys, "Space, Backspace: next and previous stop")
	}
	keys = append(keys, "Page Up, Page Down, Home: zoom")

	all := boxOf(s.Size())
	line := all.cutBottom(height)
	s.fill(line, s.panel)
	s.text(strings.Join(keys, " · "), line.inset(mapMargin, 0), font{ink: s.ink, small: true})
}

func (m *RouteMap) drawHover(s *sketch, hit routemap.Hit) {
	if hit.Radius == 0 {
		glow := s.ink
		glow.A = 0x38
		for _, piece := range hit.Path {
			s.line(toPosition(piece[0]), toPosition(piece[1]), 8, glow)
		}
	} else if hit.Place == None || hit.Place != m.site {
		drawRing(s, hit, shape{edge: s.faint, width: 1.5})
	}
	note{title: hit.Title, lines: hit.Details}.marked(hit.Mark).drawBeside(s, m.pointer.at)
}
