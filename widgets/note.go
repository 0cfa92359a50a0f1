package widgets

import "fyne.io/fyne/v2"

const (
	maxCardWidth   = 280
	cardLineHeight = 18
)

// drawNote draws a card of text. It passes move a box of the card's size, and move positions it.
func drawNote(s *sketch, title string, lines []string, move func(box) box) {
	heading := font{ink: s.ink, bold: true}
	body := font{ink: s.ink, small: true}
	width := heading.measure(title).Width
	for _, line := range lines {
		width = max(width, body.measure(line).Width)
	}
	card := box{w: min(width, maxCardWidth) + 20, h: float32(len(lines)+1)*cardLineHeight + 14}
	card = move(card).within(boxOf(s.Size()).inset(4, 4))

	s.card(card)
	card = card.inset(10, 6)
	s.text(title, card.cutTop(cardLineHeight+2), heading)
	for _, line := range lines {
		s.text(line, card.cutTop(cardLineHeight), body)
	}
}

// drawNoteBeside draws a card of text near the pointer, on a side where there is room.
func drawNoteBeside(s *sketch, pointer fyne.Position, title string, lines []string) {
	const gap = 16
	drawNote(s, title, lines, func(b box) box {
		b.x = pointer.X + gap
		b.y = pointer.Y + gap
		if b.right() > s.Size().Width {
			b.x -= b.w + 2*gap
		}
		if b.bottom() > s.Size().Height {
			b.y -= b.h + 2*gap
		}
		return b
	})
}
