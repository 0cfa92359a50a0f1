package widgets

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"

	"rounds/internal/week"
)

// A Week shows a plan with a calendar: days across and vehicles down, each cell with its stops and how
// full it is. It marks the days of the selected site.
type Week struct {
	base
	// OnSelected reports what the user picked: a stop, numbered along its route's job.Itinerary, or with
	// None a vehicle's route on a day. The vehicle is None for a whole day, and the day is 0 for all days.
	OnSelected func(vehicle, day, stop int)

	grid     *week.Grid
	outdated bool

	site, vehicle, day int
	// shownDay is the day to which other views are limited, or 0.
	shownDay int

	frame    weekFrame
	scroller scroller
	// cells is under the overlay, and is not drawn again when the pointer moves.
	cells   *sketch
	pointer pointerState
}

// NewWeek returns an empty week.
func NewWeek() *Week {
	w := &Week{grid: week.NewGrid(week.Content{}), site: None, vehicle: None}
	w.pointer.at = pointerOutside
	w.scroller = newScroller(w.Refresh)
	w.scroller.passDrags(w)
	w.cells = newSketch(w.drawCells)
	w.extend(w, w.drawOverlay)
	w.content = clipped(container.NewStack(w.cells, w.sketch))
	return w
}

// MinSize implements fyne.Widget.
func (w *Week) MinSize() fyne.Size { return fyne.NewSize(260, weekHeaderHeight+lowestCell) }

// Resize implements fyne.Widget.
func (w *Week) Resize(size fyne.Size) {
	if size != w.Size() {
		w.arrange(size)
		w.base.Resize(size)
	}
}

// Refresh draws both layers again.
func (w *Week) Refresh() {
	w.arrange(w.Size())
	w.cells.fleet = w.sketch.fleet
	w.cells.Refresh()
	w.sketch.Refresh()
}

// SetContent shows a plan. The selection stays.
func (w *Week) SetContent(content week.Content) {
	w.grid = week.NewGrid(content)
	w.outdated = false
	w.Refresh()
}

// Dim fades what is shown until the next SetContent, for the time in which a new plan is awaited.
func (w *Week) Dim() {
	w.outdated = true
	w.Refresh()
}

// SelectSite marks the days and the stops of a place, or of None.
func (w *Week) SelectSite(place int) {
	w.site = place
	w.Refresh()
}

// SelectDay marks a day's column, or none for 0, and scrolls to it.
func (w *Week) SelectDay(day int) {
	w.shownDay = day
	w.reveal(None, day)
}

// SelectRoute marks a vehicle's route on a day, and scrolls to it. With 0 for the day it marks the
// vehicle, and with None for the vehicle nothing.
func (w *Week) SelectRoute(vehicle, day int) {
	w.vehicle = vehicle
	w.day = day
	w.reveal(vehicle, day)
}

func (w *Week) pick(vehicle, day, stop int) {
	w.shownDay = day
	w.SelectRoute(vehicle, day)
	if w.OnSelected != nil {
		w.OnSelected(vehicle, day, stop)
	}
}

var _ fyne.Tappable = (*Week)(nil)

// Tapped selects what is under the pointer. The heading of the chosen day leads back to all days.
func (w *Week) Tapped(event *fyne.PointEvent) {
	w.pointer.clicked = true
	w.focus(w)
	hit, found := w.hit(event.Position)
	if hit.vehicle == None && hit.day == w.shownDay && w.vehicle == None {
		hit.day = 0
	}
	if found {
		w.pick(hit.vehicle, hit.day, hit.stop)
	}
}

// TypedKey moves the selection with the arrows, over the cells, the days above them and the vehicles
// beside them. Page Up and Page Down move by a week, and Escape goes back to all days.
func (w *Week) TypedKey(key *fyne.KeyEvent) {
	column := slices.Index(w.grid.Days, w.shownDay)
	last := len(w.grid.Days) - 1
	perWeek := w.daysAWeek()
	columns := map[fyne.KeyName]int{
		fyne.KeyLeft: column - 1, fyne.KeyRight: column + 1, fyne.KeyHome: 0, fyne.KeyEnd: last,
		fyne.KeyPageUp: max(column-perWeek, 0), fyne.KeyPageDown: column + perWeek,
	}
	rows := map[fyne.KeyName]int{fyne.KeyUp: w.vehicle - 1, fyne.KeyDown: w.vehicle + 1}

	if target, ok := columns[key.Name]; ok && last >= 0 {
		day := 0
		if target >= 0 {
			day = w.grid.Days[min(target, last)]
		}
		w.pick(w.vehicle, day, None)
	} else if target, ok := rows[key.Name]; ok {
		w.pick(min(max(target, None), w.frame.rows-1), w.shownDay, None)
	} else if key.Name == fyne.KeyEscape && (w.vehicle != None || w.shownDay != 0) {
		w.pick(None, 0, None)
	} else {
		w.forwardKey(key)
	}
}

// FocusLost implements fyne.Focusable.
func (w *Week) FocusLost() {
	w.pointer.clicked = false
	w.base.FocusLost()
}

var _ desktop.Hoverable = (*Week)(nil)

// MouseIn implements desktop.Hoverable.
func (w *Week) MouseIn(event *desktop.MouseEvent) { w.MouseMoved(event) }

// MouseMoved shows the details of what is under the pointer.
func (w *Week) MouseMoved(event *desktop.MouseEvent) {
	w.pointer.hover(event.Position)
	w.sketch.Refresh()
}

// MouseOut implements desktop.Hoverable.
func (w *Week) MouseOut() {
	w.pointer.at = pointerOutside
	w.sketch.Refresh()
}
