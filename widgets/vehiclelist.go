package widgets

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// A vehicleList is a scrolling list with a row for each vehicle, of which one may be selected.
type vehicleList struct {
	base
	rowHeight float32
	drawRow   func(s *sketch, row int, b box)
	onPick    func(vehicle int)

	vehicles []int // by row
	selected int   // a vehicle, or None
	pointer  pointerState
	scroller scroller
}

func (l *vehicleList) extend(self focusableWidget, height float32, drawRow func(*sketch, int, box), onPick func(int)) {
	l.rowHeight = height
	l.drawRow = drawRow
	l.onPick = onPick
	l.selected = None
	l.pointer.at = pointerOutside
	l.scroller = newScroller(l.Refresh)
	l.base.extend(self, l.draw)
}

// MinSize has room for the first few rows.
func (l *vehicleList) MinSize() fyne.Size {
	return fyne.NewSize(180, l.rowHeight*min(float32(len(l.vehicles)), 2.5))
}

// Select marks a vehicle, or None, and scrolls to it.
func (l *vehicleList) Select(vehicle int) {
	l.selected = vehicle
	if row := slices.Index(l.vehicles, vehicle); row >= 0 {
		l.scroller.reveal(box{y: float32(row) * l.rowHeight, h: l.rowHeight})
	}
	l.Refresh()
}

func (l *vehicleList) pick(vehicle int) {
	if vehicle != l.selected {
		l.Select(vehicle)
		l.onPick(vehicle)
	}
}

func (l *vehicleList) rowBox(row int) box {
	return box{x: 0, y: float32(row)*l.rowHeight - l.scroller.Offset.Y, w: l.Size().Width, h: l.rowHeight}
}

func (l *vehicleList) rowAt(p fyne.Position) int {
	if row := int((p.Y + l.scroller.Offset.Y) / l.rowHeight); p.Y >= 0 && row < len(l.vehicles) {
		return row
	}
	return None
}

func (l *vehicleList) draw(s *sketch) {
	l.scroller.arrange(boxOf(s.Size()), fyne.NewSize(0, float32(len(l.vehicles))*l.rowHeight))
	firstInView := int(l.scroller.Offset.Y / l.rowHeight)
	for row := firstInView; row < len(l.vehicles) && l.rowBox(row).y < s.Size().Height; row++ {
		b := l.rowBox(row)
		if l.vehicles[row] == l.selected {
			s.shape(b.inset(0, 1), shape{fill: s.selected, radius: 5})
		} else if b.contains(l.pointer.at) {
			s.shape(b.inset(0, 1), shape{fill: s.hovered, radius: 5})
		}
		l.drawRow(s, row, b)
	}
	s.place(l.scroller.Scroll, boxOf(s.Size()))
	if l.selected == None {
		l.drawFocus(s)
	}
}

var _ fyne.Tappable = (*vehicleList)(nil)

// Tapped selects the vehicle under the pointer, or none if that one was selected.
func (l *vehicleList) Tapped(event *fyne.PointEvent) {
	l.focus(l.self)
	if row := l.rowAt(event.Position); row != None && l.vehicles[row] != l.selected {
		l.pick(l.vehicles[row])
	} else {
		l.pick(None)
	}
}

// TypedKey moves the selection with Up, Down, Home and End, and clears it with Escape.
func (l *vehicleList) TypedKey(key *fyne.KeyEvent) {
	row := slices.Index(l.vehicles, l.selected)
	last := len(l.vehicles) - 1
	targets := map[fyne.KeyName]int{fyne.KeyUp: row - 1, fyne.KeyDown: row + 1, fyne.KeyHome: 0, fyne.KeyEnd: last}
	if target, ok := targets[key.Name]; ok && last >= 0 {
		l.pick(l.vehicles[min(max(target, 0), last)])
	} else if key.Name == fyne.KeyEscape && l.selected != None {
		l.pick(None)
	} else {
		l.forwardKey(key)
	}
}

var _ desktop.Hoverable = (*vehicleList)(nil)

// MouseIn implements desktop.Hoverable.
func (l *vehicleList) MouseIn(event *desktop.MouseEvent) { l.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (l *vehicleList) MouseMoved(event *desktop.MouseEvent) {
	l.pointer.at = event.Position
	l.Refresh()
}

// MouseOut implements desktop.Hoverable.
func (l *vehicleList) MouseOut() {
	l.pointer.at = pointerOutside
	l.Refresh()
}
