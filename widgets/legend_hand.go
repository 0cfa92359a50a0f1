package widgets

import (
	"fyne.io/fyne/v2"

	"rounds/solver"
)

var (
	_ PlanView               = (*Legend)(nil)
	_ fyne.SecondaryTappable = (*Legend)(nil)
)

// TappedSecondary asks for the menu of a route.
func (l *Legend) TappedSecondary(event *fyne.PointEvent) { l.pointer.hand.menu(l, event) }

func (l *Legend) gesture() *pointerState            { return &l.pointer }
func (l *Legend) liftAt(fyne.Position) (Spot, bool) { return Spot{}, false }
func (l *Legend) scrollAt(p fyne.Position) bool     { return l.scroller.scrollAt(p) }
func (l *Legend) showCarrying()                     { l.Refresh() }

func (l *Legend) spotAt(p fyne.Position) (Spot, bool) {
	row := l.rowAt(p)
	if row == None {
		return SiteSpot(None), false
	}
	return RouteSpot(l.entries[row].Vehicle, l.entries[row].Day), true
}

func (l *Legend) targetAt(p fyne.Position) solver.Position {
	spot, _ := l.spotAt(p)
	return spot.Position
}

// drawAsTarget draws an entry with its price in place of its buttons.
func (l *Legend) drawAsTarget(s *sketch, entry LegendEntry, b box) {
	hand := l.pointer.hand
	sample, text, _, hide := legendParts(b)
	s.sample(entry.Vehicle, sample, false)
	text.w = hide.right() - text.x
	title := text.cutTop(text.h * 0.54)
	hand.drawPrice(s, bestIn(entry.Vehicle, entry.Day), &title)
	s.text(entry.Name, title, font{ink: s.ink, bold: true})
	s.text(entry.Detail, text, font{ink: s.faint, small: true})
	if hand.landsIn(entry.Vehicle, entry.Day) {
		hand.frame(s, b.inset(1, 1))
	}
}
