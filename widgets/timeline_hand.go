package widgets

import (
	"fyne.io/fyne/v2"

	"rounds/internal/job"
	"rounds/internal/timeline"
	"rounds/solver"
)

var (
	_ PlanView               = (*Timeline)(nil)
	_ fyne.SecondaryTappable = (*Timeline)(nil)
)

// TappedSecondary asks for the menu of a visit or a route.
func (t *Timeline) TappedSecondary(event *fyne.PointEvent) { t.pointer.hand.menu(t, event) }

func (t *Timeline) gesture() *pointerState        { return &t.pointer.pointerState }
func (t *Timeline) scrollAt(p fyne.Position) bool { return t.scroller.scrollAt(p) }
func (t *Timeline) showCarrying()                 { t.sketch.Refresh() }

func (t *Timeline) spotAt(p fyne.Position) (Spot, bool) {
	hit := t.frame.hit(t.scene, p)
	if hit.Row == None || t.outdated {
		return Spot{}, false
	}
	row := &t.scene.Rows[hit.Row]
	if hit.Activity == timeline.Visiting {
		return Spot{Position: row.Position(hit.Stop), Place: row.Stops[hit.Stop].Leg.To}, true
	}
	return RouteSpot(row.Vehicle, row.Day), true
}

func (t *Timeline) liftAt(p fyne.Position) (Spot, bool) {
	spot, found := t.spotAt(p)
	return spot, found && spot.Place != None
}

// targetAt is the gap under the pointer, or over a row's name its best one.
func (t *Timeline) targetAt(p fyne.Position) solver.Position {
	hit := t.frame.hit(t.scene, p)
	if hit.Row == None {
		return nowhere
	}
	row := &t.scene.Rows[hit.Row]
	if p.X < t.frame.plot.x {
		return bestIn(row.Vehicle, row.Day)
	}
	return row.GapAt(t.frame.minute(p.X))
}

func (t *Timeline) drawCarrying(s *sketch, hand *Hand) {
	f := &t.frame
	origin := hand.cargo.Origin()
	if row := t.scene.RowOf(origin.Vehicle, origin.Day); row != None {
		stops := t.scene.Rows[row].Stops
		if stop := job.StopOf(stops, origin.Index); stop != None {
			s.vacate(f.visit(f.row(row), stops[stop]).intersection(f.plot))
		}
	}

	at := hand.landing.At
	row := t.scene.RowOf(at.Vehicle, at.Day)
	if !hand.landing.Lands || row == None {
		return
	}
	strip := f.row(row).intersection(f.plot)
	hand.frame(s, box{x: f.dayWidth + 1, y: strip.y, w: strip.right() - f.dayWidth - 2, h: strip.h})
	x := f.x(max(t.scene.Rows[row].MinuteOf(at.Index), t.scene.From))
	s.fill(box{x: x - 3.5, y: strip.y + 2, w: 7, h: strip.h - 4}.intersection(strip), s.background)
	s.fill(box{x: x - 2, y: strip.y, w: 4, h: strip.h}.intersection(strip), hand.ink(s))
}

// drawBadges marks the visits of a row that are locked or break a rule, at their upper right corners.
func (t *Timeline) drawBadges(s *sketch, row *timeline.Row, strip box) {
	stops := t.frame.stopsInView(row)
	for i := stops.first; i < stops.end; i++ {
		mark := t.scene.Marks.Visit(row.Position(i))
		if !row.Stops[i].IsVisit() || !mark.Locked() && !mark.Broken() {
			continue
		}
		block := t.frame.visit(strip, row.Stops[i])
		if mark.Broken() {
			s.shape(block.inset(-2, -2).intersection(strip), shape{edge: s.failure, width: 2, radius: 2})
		}
		corner := boxAround(fyne.NewPos(block.right(), strip.y+badgeSide/2), badgesWidth(mark), badgeSide)
		if strip.contains(corner.centre()) {
			s.badges(mark, &corner)
		}
	}
}
