package widgets

import (
	"fyne.io/fyne/v2"

	"rounds/internal/job"
	"rounds/internal/timeline"
)

const (
	axisHeight = 22
	// laneHeight is that of the selected site's lane, and keyHeight that of the key below it.
	laneHeight, keyHeight = 22, 20
	// Rows grow from the one height to the other if there is room.
	lowestTimeRow, highestTimeRow = 22, 44
	// rowMargin is the room above and below a visit.
	rowMargin = 3
	// timeMargin is the room before the first moment and after the last, for half of a tick's label.
	timeMargin = 20
	// Zoom ends where a minute is this wide, or where the axis is so long that a float32 gets coarse.
	widestMinute, longestAxis = 24, 1e6
	// visitSlack is how far beside a visit the pointer still counts as on it.
	visitSlack = 2
)

func timelineHeight(rows int, rowHeight float32) float32 {
	return axisHeight + float32(rows)*rowHeight + laneHeight + keyHeight
}

// A timelineFrame is the geometry of a timeline at one size, zoom and scroll position.
type timelineFrame struct {
	// The names of the rows are left of plot. Axis and lane are as wide as plot, above and below it.
	axis, plot, lane, key box
	// dayWidth is the part of the names' width that the day takes.
	dayWidth  float32
	rowHeight float32
	rows      int

	// from is the minute that is timeMargin from the left of the scrolled content.
	from, minuteWidth float64
	offset            fyne.Position
}

func (f *timelineFrame) x(minute float64) float32 {
	return f.plot.x + timeMargin + float32((minute-f.from)*f.minuteWidth-float64(f.offset.X))
}

func (f *timelineFrame) minute(x float32) float64 {
	return f.from + float64(x-f.plot.x-timeMargin+f.offset.X)/f.minuteWidth
}

// during returns the part of a strip between two minutes, without what is far out of view.
func (f *timelineFrame) during(strip box, from, to float64) box {
	const beyond = 8
	left := max(f.x(from), f.plot.x-beyond)
	right := min(f.x(to), f.plot.right()+beyond)
	return box{x: left, y: strip.y, w: right - left, h: strip.h}
}

// row returns a row's strip of the plot.
func (f *timelineFrame) row(row int) box {
	return box{x: f.plot.x, y: f.plot.y + float32(row)*f.rowHeight - f.offset.Y, w: f.plot.w, h: f.rowHeight}
}

// visit returns the block of a visit in a strip. However short it is, it can be seen.
func (f *timelineFrame) visit(strip box, stop job.Stop) box {
	const narrowest = 2
	block := f.during(strip.inset(0, rowMargin), stop.Starts, stop.Leaves)
	if block.w >= 0 {
		block.w = max(block.w, narrowest)
	}
	return block
}

func (f *timelineFrame) rowsInView() span {
	return span{
		first: int(f.offset.Y / f.rowHeight),
		end:   min(int((f.offset.Y+f.plot.h)/f.rowHeight)+1, f.rows),
	}
}

// stopsInView returns the stops of a row of which some of the drive, the wait or the visit is in view.
func (f *timelineFrame) stopsInView(row *timeline.Row) span {
	return span{
		first: row.FirstAfter(f.minute(f.plot.x)),
		end:   min(row.FirstAfter(f.minute(f.plot.right()))+1, len(row.Stops)),
	}
}

func (f *timelineFrame) ticks() []timeline.Tick {
	const apart = 52
	return timeline.Ticks(f.minute(f.plot.x), f.minute(f.plot.right()), apart/f.minuteWidth)
}

// hit returns what is drawn at a point: a moment of a row, a row's name, or nothing, whose Row is None.
func (f *timelineFrame) hit(scene *timeline.Scene, p fyne.Position) timeline.Hit {
	row := int((p.Y - f.plot.y + f.offset.Y) / f.rowHeight)
	switch {
	case p.Y < f.plot.y || p.Y >= f.plot.bottom() || row >= f.rows:
		return timeline.Hit{Row: None, Stop: None}
	case p.X < f.plot.x:
		return timeline.Hit{Row: row, Activity: timeline.Free, Stop: None}
	}
	return scene.At(row, f.minute(p.X), visitSlack/f.minuteWidth)
}

// arrange fits the frame and the scroll bars to a size.
func (t *Timeline) arrange(size fyne.Size) {
	f := &t.frame
	f.rows = len(t.scene.Rows)
	rest := boxOf(size)
	f.key = rest.cutBottom(keyHeight)
	rest.cutLeft(t.measureNames(size.Width))
	f.axis = rest.cutTop(axisHeight)
	f.lane = rest.cutBottom(laneHeight)
	f.plot = rest
	f.rowHeight = min(max(float32(int(rest.h)/max(f.rows, 1)), lowestTimeRow), highestTimeRow)

	minutes := t.scene.To - t.scene.From
	fitted := max(rest.w-2*timeMargin, 1)
	t.zoom = max(min(t.zoom, float32(min(minutes*widestMinute, longestAxis))/fitted), 1)
	f.from = t.scene.From
	f.minuteWidth = float64(fitted*t.zoom) / minutes

	content := fyne.NewSize(0, float32(f.rows)*f.rowHeight)
	if t.zoom > 1 {
		content.Width = fitted*t.zoom + 2*timeMargin
	}
	t.scroller.arrange(f.plot, content)
	f.offset = t.scroller.Offset
}

// measureNames sets the width of the days' names, and returns that of the rows' names with them.
func (t *Timeline) measureNames(available float32) float32 {
	const narrowest, widest, padding = 92, 150, 26
	t.frame.dayWidth = 0
	if t.scene.Problem == nil {
		return narrowest
	}
	if t.scene.SeveralDays() {
		for day := range t.scene.Problem.Calendar.Allowed(0).All() {
			t.frame.dayWidth = max(t.frame.dayWidth, dayFont.measure(t.scene.DayName(day)).Width+8)
		}
	}
	var width, badges float32
	for _, vehicle := range t.scene.Problem.Vehicles {
		width = max(width, font{small: true}.measure(vehicle.Name).Width+padding)
	}
	for _, row := range t.scene.Rows {
		badges = max(badges, badgesWidth(t.scene.Marks.WholeRoute(row.Vehicle, row.Day)))
	}
	return max(t.frame.dayWidth+min(width, widest, available/4)+badges, narrowest)
}

func (t *Timeline) inView(visit timeline.Visit) bool {
	block := t.frame.visit(t.frame.row(visit.Row), t.scene.Stop(visit))
	return t.frame.plot.contains(block.centre())
}

// reveal scrolls to a row and, unless it is None, to one of its stops.
func (t *Timeline) reveal(row, stop int) {
	const clearance = 40
	f := &t.frame
	part := box{x: f.offset.X, y: float32(row) * f.rowHeight, h: f.rowHeight}
	if stop != None {
		part.x += f.x(t.scene.Rows[row].Stops[stop].Starts) - f.plot.x - clearance
		part.w = 3 * clearance
	}
	t.scroller.reveal(part)
}

// zoomAbout stretches the axis, and keeps the moment at x where it is.
func (t *Timeline) zoomAbout(factor, x float32) {
	pivot := t.frame.minute(x)
	t.zoom *= factor
	t.arrange(t.Size())
	t.scroller.scrollBy(t.frame.x(pivot)-x, 0)
	t.Refresh()
}

// zoomBy stretches the axis about the selected stop if that is in view, or else about its middle.
func (t *Timeline) zoomBy(factor float32) {
	x := t.frame.plot.centre().X
	if visit := (timeline.Visit{Row: t.selectedRow(), Stop: t.selectedStop()}); visit.Stop != None && t.inView(visit) {
		x = t.frame.x(t.scene.Stop(visit).Starts)
	}
	t.zoomAbout(factor, x)
}

func (t *Timeline) zoomIn()  { t.zoomBy(zoomStep) }
func (t *Timeline) zoomOut() { t.zoomBy(1 / zoomStep) }
func (t *Timeline) fit()     { t.zoomBy(0) }
