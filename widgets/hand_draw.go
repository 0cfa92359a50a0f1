package widgets

import (
	"image/color"

	"rounds/solver"
)

// priceHeight is that of a price's label, and priceGap the room that it leaves on its left.
const priceHeight, priceGap = 17, 8

var priceFont = font{small: true, bold: true}

// drawCard draws the card beside the pointer or, so as not to hide its rows, beside a narrow list.
func (h *Hand) drawCard(s *sketch) {
	const narrow = 450
	if !h.carries() || h.at == pointerOutside {
		return
	}
	card := note{title: h.landing.Title, lines: h.landing.Details, price: h.landing.Price, breaches: h.landing.Breaches}
	pointer := h.at.Subtract(cornerOf(h))
	if h.over == nil || h.over.Size().Width > narrow {
		card.drawBeside(s, pointer)
		return
	}
	card.draw(s, func(b box) box {
		b.x = pointer.X - h.within.X - b.w - priceGap
		b.y = pointer.Y - b.h/2
		return b
	})
}

// landsIn reports whether a drop would move the visit into a vehicle's route on a day, or with 0 on any.
func (h *Hand) landsIn(vehicle, day int) bool {
	return h.landing.Lands && h.landing.At.Vehicle == vehicle && (day == 0 || h.landing.At.Day == day)
}

// ink is the colour in which views show where the visit would land.
func (h *Hand) ink(s *sketch) color.NRGBA {
	if h.landing.Price.Breaks {
		return s.failure
	}
	return s.accent
}

// frame outlines the route in which the visit would land.
func (h *Hand) frame(s *sketch, b box) { s.shape(b, shape{edge: h.ink(s), width: 2, radius: 4}) }

// caret draws a level line where the visit would land, in a list.
func (h *Hand) caret(s *sketch, x, y, width float32) {
	s.shape(box{x: x, y: y - 1.5, w: width, h: 3}, shape{fill: h.ink(s), radius: 1.5})
}

// drawPrice labels a target, at the right of a line.
func (h *Hand) drawPrice(s *sketch, target solver.Position, line *box) {
	s.price(h.cargo.Price(target), line)
}

// vacate fades the visit that is carried.
func (s *sketch) vacate(b box) {
	veil := s.background
	veil.A = 0xb0
	s.shape(b, shape{fill: veil, edge: s.faint, width: 1, radius: 3})
}

// width is the room that a price takes.
func (p Price) width() float32 {
	if p.Text == "" {
		return 0
	}
	width := priceFont.measure(p.Text).Width + 12 + priceGap
	if p.Breaks {
		width += badgeSide - 3
	}
	return width
}

// price draws a label at the right of a line, and takes that room off it.
func (s *sketch) price(p Price, line *box) {
	if p.Text == "" {
		return
	}
	tint := s.accent
	if p.Breaks {
		tint = s.failure
	} else if p.Saves {
		tint = s.success
	}

	label := line.cutRight(p.width()-priceGap).inset(0, (line.h-priceHeight)/2)
	line.cutRight(priceGap)
	s.shape(label, shape{fill: mix(s.background, tint, 0.18), edge: tint, width: 1, radius: priceHeight / 2})
	if p.Breaks {
		s.alert(label.cutLeft(badgeSide-3).centre().AddXY(3, 0))
	}
	style := priceFont
	style.ink = s.ink
	s.text(p.Text, label.inset(5.5, 0), style)
}
