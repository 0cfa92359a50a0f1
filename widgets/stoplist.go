package widgets

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"rounds/solver"
)

// A StopList is a table of stops, whose rows a Hand can pick up and put down between others.
type StopList struct {
	widget.BaseWidget
	Table *Table

	spots   []Spot
	gaps    []RowGap
	overlay *sketch
	pointer pointerState
}

// A RowGap is a target in a StopList.
type RowGap struct {
	// Row is the one below the gap. It may be the number of rows.
	Row int
	At  solver.Position
}

// NewStopList returns an empty list.
func NewStopList() *StopList {
	l := &StopList{Table: NewTable()}
	l.Table.list = l
	l.overlay = newSketch(l.drawCarrying)
	l.Table.scroller.OnScrolled = func(fyne.Position) { l.Refresh() }
	l.Table.scroller.passDrags(l)
	l.ExtendBaseWidget(l)
	return l
}

// CreateRenderer implements fyne.Widget.
func (l *StopList) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(l.Table, clipped(l.overlay)))
}

// Refresh draws the table and what lies over it again.
func (l *StopList) Refresh() {
	l.Table.Refresh()
	l.overlay.Refresh()
}

// SetSpots says what each row of the table stands for, and where a visit can go.
func (l *StopList) SetSpots(spots []Spot, gaps []RowGap) {
	l.spots = spots
	l.gaps = gaps
}

var (
	_ PlanView       = (*StopList)(nil)
	_ fyne.Draggable = (*StopList)(nil)
)

// Dragged carries a visit.
func (l *StopList) Dragged(event *fyne.DragEvent) { l.pointer.drag(l, event) }

// DragEnd implements fyne.Draggable. The table has acted on the press already.
func (l *StopList) DragEnd() { l.pointer.endDrag(nil) }

func (l *StopList) gesture() *pointerState        { return &l.pointer }
func (l *StopList) scrollAt(p fyne.Position) bool { return l.Table.scroller.scrollAt(p) }

func (l *StopList) showCarrying() {
	if l.pointer.hand.carries() && l.Table.order.column != None {
		l.Table.sortBy(None, false) // gaps lie between rows in the order of the route
	}
	l.overlay.Refresh()
}

func (l *StopList) spotAt(p fyne.Position) (Spot, bool) {
	row, _ := l.Table.cellAt(p)
	if row == None || row >= len(l.spots) {
		return Spot{}, false
	}
	return l.spots[row], true
}

func (l *StopList) liftAt(p fyne.Position) (Spot, bool) {
	spot, found := l.spotAt(p)
	return spot, found && spot.Place != None
}

// top returns where a row begins.
func (l *StopList) top(row int) float32 {
	return l.Table.grid.body.y + float32(row)*rowHeight - l.Table.scroller.Offset.Y
}

func (l *StopList) targetAt(p fyne.Position) solver.Position {
	target := nowhere
	least := 2.0 * rowHeight
	for _, gap := range l.gaps {
		if distance := math.Abs(float64(l.top(gap.Row) - p.Y)); distance < least {
			target = gap.At
			least = distance
		}
	}
	if p.Y < l.Table.grid.body.y {
		return nowhere
	}
	return target
}

func (l *StopList) drawCarrying(s *sketch) {
	const scrollBarWidth = 8
	hand := l.pointer.hand
	if !hand.carries() {
		return
	}
	body := l.Table.grid.body
	rows, _ := l.Table.inView()

	// The prices take the place of the last column.
	if last := len(l.Table.data.Columns) - 1; last >= 0 {
		covered := body
		covered.cutLeft(l.Table.cellBox(0, last).x)
		s.fill(covered, s.background)
	}
	for row := rows.first; row < min(rows.end, len(l.spots)); row++ {
		if l.spots[row] == hand.cargo.Origin() {
			s.vacate(box{y: l.top(row), w: body.w, h: rowHeight}.intersection(body))
		}
	}
	for _, gap := range l.gaps {
		y := l.top(gap.Row)
		if y < body.y || y > body.bottom() {
			continue
		}
		if hand.landing.Lands && hand.landing.At == gap.At {
			hand.caret(s, 0, y, body.w-scrollBarWidth)
		}
		hand.drawPrice(s, gap.At, &box{y: y - rowHeight/2, w: body.w - scrollBarWidth, h: rowHeight})
	}
}
