package widgets

import (
	"slices"

	"fyne.io/fyne/v2"

	"rounds/internal/english"
	"rounds/internal/planmark"
)

const (
	maxCardWidth   = 330
	cardLineHeight = 18
	// mostBreaches is how many broken rules a card spells out.
	mostBreaches = 3
)

// A note is a card of text.
type note struct {
	title string
	lines []string
	// price stands beside the title.
	price    Price
	breaches []string
}

// marked adds the words for a lock and for broken rules.
func (n note) marked(mark planmark.Mark) note {
	if mark.Locked() {
		n.lines = append(n.lines, mark.Lock)
	}
	for _, breach := range mark.Breaches {
		n.breaches = append(n.breaches, breach.Message)
	}
	return n
}

// draw passes move a box of the card's size, and move positions it.
func (n note) draw(s *sketch, move func(box) box) {
	heading := font{ink: s.ink, bold: true}
	body := font{ink: s.ink, small: true}
	lines := body.wrapAll(n.lines, maxCardWidth)
	breaches := n.breaches
	if more := len(breaches) - mostBreaches; more > 1 {
		breaches = append(breaches[:mostBreaches:mostBreaches], "and "+english.Counted(more, "more broken rule"))
	}
	breaches = body.wrapAll(breaches, maxCardWidth)

	width := min(heading.measure(n.title).Width, maxCardWidth) + n.price.width()
	for _, line := range slices.Concat(lines, breaches) {
		width = max(width, min(body.measure(line).Width, maxCardWidth))
	}
	card := box{w: width + 20, h: float32(1+len(lines)+len(breaches))*cardLineHeight + 14}
	card = move(card).within(boxOf(s.Size()).inset(4, 4))

	s.card(card)
	card = card.inset(10, 6)
	title := card.cutTop(cardLineHeight + 2)
	s.price(n.price, &title)
	s.text(n.title, title, heading)
	for _, line := range lines {
		s.text(line, card.cutTop(cardLineHeight), body)
	}
	for _, line := range breaches {
		s.text(line, card.cutTop(cardLineHeight), font{ink: s.failure, small: true})
	}
}

// drawBeside draws the card near the pointer, on a side where there is room.
func (n note) drawBeside(s *sketch, pointer fyne.Position) {
	const gap = 16
	n.draw(s, func(b box) box {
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

// wrapAll wraps those lines that are too wide.
func (f font) wrapAll(lines []string, width float32) (wrapped []string) {
	for _, line := range lines {
		if f.measure(line).Width <= width {
			wrapped = append(wrapped, line)
		} else {
			wrapped = append(wrapped, f.wrap(line, width)...)
		}
	}
	return wrapped
}
