package widgets

import (
	"fyne.io/fyne/v2"

	"rounds/solver"
)

var (
	_ PlanView               = (*Week)(nil)
	_ fyne.SecondaryTappable = (*Week)(nil)
	_ fyne.Draggable         = (*Week)(nil)
)

// TappedSecondary asks for the menu of a visit or a route.
func (w *Week) TappedSecondary(event *fyne.PointEvent) { w.pointer.hand.menu(w, event) }

// Dragged carries a visit, or moves the cells with the pointer.
func (w *Week) Dragged(event *fyne.DragEvent) {
	if w.pointer.drag(w, event) {
		w.scroller.scrollBy(-event.Dragged.DX, -event.Dragged.DY)
	}
}

// DragEnd implements fyne.Draggable.
func (w *Week) DragEnd() { w.pointer.endDrag(w.Tapped) }

func (w *Week) gesture() *pointerState        { return &w.pointer }
func (w *Week) scrollAt(p fyne.Position) bool { return w.scroller.scrollAt(p) }
func (w *Week) showCarrying()                 { w.sketch.Refresh() }

func (w *Week) spotAt(p fyne.Position) (Spot, bool) {
	hit, found := w.hit(p)
	if hit.stop == None {
		hit.visit = RouteSpot(hit.vehicle, hit.day)
	}
	return hit.visit, found && hit.vehicle != None && !w.outdated
}

func (w *Week) liftAt(p fyne.Position) (Spot, bool) {
	spot, found := w.spotAt(p)
	return spot, found && spot.Place != None
}

// targetAt is the best position in a cell, a row or a column, so that it is the one that the price is for.
// In the visit's own cell, which has no price, it is the gap under the pointer.
func (w *Week) targetAt(p fyne.Position) solver.Position {
	hit, found := w.hit(p)
	origin := w.pointer.hand.cargo.Origin()
	switch {
	case !found:
		return nowhere
	case hit.vehicle == None || hit.vehicle != origin.Vehicle || hit.day != origin.Day:
		return bestIn(hit.vehicle, hit.day)
	case hit.stop == None:
		return origin.Position
	case p.Y > hit.area.centre().Y:
		hit.visit.Index++
	}
	return hit.visit.Position
}

func (w *Week) drawCarrying(s *sketch, hand *Hand) {
	f := &w.frame
	origin := hand.cargo.Origin()
	rows, columns := f.inView()
	for vehicle := rows.first; vehicle < rows.end; vehicle++ {
		for column := columns.first; column < columns.end; column++ {
			day := w.grid.Days[column]
			b := f.cell(vehicle, column)
			isOwn := vehicle == origin.Vehicle && day == origin.Day
			if isOwn || hand.landsIn(vehicle, day) {
				w.drawLanding(s, hand, bestIn(vehicle, day), b)
			}

			line := b.inset(3, 3)
			line.h = priceHeight + 2
			if price := hand.cargo.Price(bestIn(vehicle, day)); !isOwn && price.Text != "" && line.x >= f.body.x &&
				line.y >= f.body.y {
				s.fill(line, s.background)
				s.price(price, &line)
			}
		}
	}
}

// drawLanding shows in a cell where the visit comes from and where it would go.
func (w *Week) drawLanding(s *sketch, hand *Hand, route solver.Position, b box) {
	lands := hand.landsIn(route.Vehicle, route.Day)
	if lands {
		hand.frame(s, b.inset(1, 1).intersection(w.frame.body))
	}
	lines, _, _ := w.lines(w.grid.Cell(route.Vehicle, route.Day), b)
	for _, line := range lines {
		if !w.frame.body.contains(fyne.NewPos(line.x, line.y)) {
			continue
		}
		if line.at == hand.cargo.Origin().Position {
			s.vacate(line.box)
		}
		if lands && line.at.Index == hand.landing.At.Index {
			hand.caret(s, line.x, line.y, line.w)
		} else if lands && line.at.Index+1 == hand.landing.At.Index {
			hand.caret(s, line.x, line.bottom(), line.w)
		}
	}
}
