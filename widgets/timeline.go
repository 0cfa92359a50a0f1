package widgets

import (
	"image"
	"maps"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"rounds/internal/timeline"
)

// A Timeline shows a timetable: a row for each vehicle and day, with its driving, waiting and visits.
// It shades the selected site's hours, and marks its visits and the gaps between them.
//
// The bars are painted into one image, with the text in a layer above. What follows the pointer is in
// a third layer, so hovering redraws neither.
type Timeline struct {
	base
	// OnStopSelected reports the stop that the user picked, numbered along its route's job.Itinerary.
	// The stop is None for a whole route, and the vehicle is None too if the user cleared the selection.
	OnStopSelected func(vehicle, day, stop int)

	scene    *timeline.Scene
	outdated bool
	hidden   map[int]bool

	site, vehicle, day, stop int

	// zoom is 1 while the whole axis is in view.
	zoom     float32
	frame    timelineFrame
	scroller scroller
	wheel    *wheelArea

	raster  *canvas.Raster
	pixels  *image.RGBA
	labels  *sketch
	buttons []*widget.Button
	pointer timelinePointer
}

// NewTimeline returns an empty timeline.
func NewTimeline() *Timeline {
	t := &Timeline{scene: timeline.NewScene(timeline.Content{}), site: None, vehicle: None, stop: None, zoom: 1}
	t.pointer.at = pointerOutside
	t.scroller = newScroller(t.Refresh)
	t.scroller.passDrags(t)
	t.wheel = newWheelArea(t.onWheel)
	t.raster = canvas.NewRaster(t.paint)
	t.labels = newSketch(t.drawLabels)
	t.buttons = t.zoomButtons()

	t.extend(t, t.drawOverlay)
	t.content = clipped(container.NewStack(t.raster, t.labels, t.sketch))
	return t
}

// MinSize has room for two rows.
func (t *Timeline) MinSize() fyne.Size { return fyne.NewSize(260, timelineHeight(2, lowestTimeRow)) }

// Heights returns the least height that shows every vehicle, and the most that is of any use. Neither
// changes when another day is chosen.
func (t *Timeline) Heights() (least, most float32) {
	const rowsForDays = 4
	rows := len(t.scene.Rows)
	if problem := t.scene.Problem; problem != nil && problem.Calendar.Period > 0 {
		rows = max(len(problem.Vehicles), rowsForDays)
	}
	return timelineHeight(rows, lowestTimeRow), timelineHeight(rows, highestTimeRow)
}

// Resize implements fyne.Widget.
func (t *Timeline) Resize(size fyne.Size) {
	if size != t.Size() {
		t.arrange(size)
		t.base.Resize(size)
	}
}

// Refresh draws all layers again.
func (t *Timeline) Refresh() {
	t.arrange(t.Size())
	t.raster.Refresh()
	t.labels.fleet = t.sketch.fleet
	t.labels.Refresh()
	t.sketch.Refresh()
}

// SetContent shows a plan. Zoom and selection stay.
func (t *Timeline) SetContent(content timeline.Content) {
	t.scene = timeline.NewScene(content)
	t.outdated = false
	t.Refresh()
}

// Dim fades what is shown until the next SetContent, for the time in which a new plan is awaited.
func (t *Timeline) Dim() {
	t.outdated = true
	t.Refresh()
}

// SetHidden fades the rows of the vehicles in the set.
func (t *Timeline) SetHidden(vehicles map[int]bool) {
	t.hidden = maps.Clone(vehicles)
	t.Refresh()
}

// SelectSite marks a place, or None. If none of its visits is in view, it scrolls to the first.
func (t *Timeline) SelectSite(place int) {
	t.site = place
	if visits := t.scene.Visits(place); len(visits) > 0 && !slices.ContainsFunc(visits, t.inView) {
		t.reveal(visits[0].Row, visits[0].Stop)
	}
	t.Refresh()
}

// SelectStop marks a stop of a vehicle's route on a day, and scrolls to it. With None for the stop it
// marks the route, with 0 for the day all of the vehicle's routes, and with None for the vehicle nothing.
func (t *Timeline) SelectStop(vehicle, day, stop int) {
	t.vehicle = vehicle
	t.day = day
	t.stop = stop
	if row := t.selectedRow(); row != None {
		t.reveal(row, t.selectedStop())
	}
	t.Refresh()
}

func (t *Timeline) isSelected(row timeline.Row) bool {
	return row.Vehicle == t.vehicle && (t.day == 0 || row.Day == t.day)
}

// selectedRow returns the first row that is selected, or None.
func (t *Timeline) selectedRow() int { return slices.IndexFunc(t.scene.Rows, t.isSelected) }

// selectedStop returns the stop of selectedRow that is selected, or None.
func (t *Timeline) selectedStop() int {
	if row := t.selectedRow(); row != None && t.stop < len(t.scene.Rows[row].Stops) {
		return t.stop
	}
	return None
}

// pick selects a stop, a row or nothing for the user.
func (t *Timeline) pick(row, stop int) {
	if row == None {
		t.SelectStop(None, 0, None)
	} else {
		t.SelectStop(t.scene.Rows[row].Vehicle, t.scene.Rows[row].Day, stop)
	}
	if t.OnStopSelected != nil {
		t.OnStopSelected(t.vehicle, t.day, t.stop)
	}
}
