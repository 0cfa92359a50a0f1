package widgets

import (
	"image"
	"image/color"
	"math"

	"rounds/internal/job"
	"rounds/internal/timeline"
)

// trackHeight is the thickness of the line that stands for driving or waiting.
const trackHeight = 2

// A timelinePainter paints the bars of a timeline and what lies behind them.
type timelinePainter struct {
	*Timeline
	colors
	brush
}

// paint returns the image under the text. The size is in pixels, which on a dense screen exceeds the widget's size.
func (t *Timeline) paint(width, height int) image.Image {
	bounds := image.Rect(0, 0, width, height)
	if t.pixels == nil || t.pixels.Rect != bounds {
		t.pixels = image.NewRGBA(bounds)
	}
	scale := float32(width) / max(t.Size().Width, 1)
	p := timelinePainter{Timeline: t, colors: colorsFor(t), brush: brush{image: t.pixels, scale: scale, clip: bounds}}
	p.fleet = t.sketch.fleet
	p.fill(boxOf(t.Size()).inset(-1, -1), p.background)
	if t.frame.rows > 0 {
		p.paintRows()
		p.paintLane()
		p.paintKey()
	}
	return t.pixels
}

func (p timelinePainter) paintRows() {
	f := &p.frame
	p.fill(box{y: f.plot.y - 1, w: f.plot.right(), h: 1}, p.divider)
	p.brush = p.within(box{y: f.plot.y, w: f.plot.right(), h: f.plot.h})
	inPlot := p
	inPlot.brush = p.within(f.plot)

	ticks := f.ticks()
	rows := f.rowsInView()
	for r := rows.first; r < rows.end; r++ {
		row := &p.scene.Rows[r]
		strip := f.row(r)
		whole := box{y: strip.y, w: strip.right(), h: strip.h}
		if p.isSelected(*row) {
			p.fill(whole, mix(p.background, p.selected, 0.6))
		}
		p.fill(box{x: f.dayWidth + 6, y: strip.centre().Y - 6, w: 4, h: 12}, p.rowColor(p.colors, row))

		inPlot.paintHours(strip)
		inPlot.paintGrid(strip, ticks)
		inPlot.paintShift(strip, row)
		inPlot.paintRoute(strip, row)

		whole.cutTop(strip.h - 1)
		if r+1 == f.rows || p.scene.Rows[r+1].Day != row.Day {
			p.fill(whole, p.divider)
		}
	}
}

func (p timelinePainter) openColor() color.NRGBA { return mix(p.background, p.success, 0.15) }

// paintHours shades the times at which the selected site is open.
func (p timelinePainter) paintHours(strip box) {
	for _, window := range p.scene.Openings(p.site) {
		open := p.frame.during(strip, window.Opens, window.Closes)
		if open.w >= 0 {
			open.w = max(open.w, 2) // an appointment opens and closes at once
		}
		p.fill(open, p.openColor())
	}
}

func (p timelinePainter) paintGrid(strip box, ticks []timeline.Tick) {
	for _, tick := range ticks {
		ink := mix(p.background, p.ink, 0.1)
		if tick.Midnight {
			ink = mix(p.background, p.ink, 0.4)
		}
		p.fill(box{x: p.frame.x(tick.Minute), y: strip.y, w: 1, h: strip.h}, ink)
	}
}

func (p timelinePainter) paintShift(strip box, row *timeline.Row) {
	if !row.HasShift() {
		return
	}
	p.paintOffShift(p.frame.during(strip, math.Inf(-1), row.Shift.Opens))
	p.paintOffShift(p.frame.during(strip, row.Shift.Closes, math.Inf(1)))
}

func (p timelinePainter) paintOffShift(area box) {
	if area.w <= 0 {
		return
	}
	edge := mix(p.background, p.ink, 0.3)
	p.fill(area, p.background)
	p.hatch(area, 5, edge)
	p.fill(box{x: area.x, y: area.y, w: 1, h: area.h}, edge)
	p.fill(box{x: area.right() - 1, y: area.y, w: 1, h: area.h}, edge)
}

// track returns the line along the foot of a row's visits, which leaves room for names above it.
func track(strip box) box {
	return box{x: strip.x, y: strip.bottom() - rowMargin - trackHeight, w: strip.w, h: trackHeight}
}

func (p timelinePainter) paintRoute(strip box, row *timeline.Row) {
	f := &p.frame
	ink := p.rowColor(p.colors, row)
	stops := f.stopsInView(row)
	for i := max(stops.first, 1); i < stops.end; i++ {
		stop := row.Stops[i]
		p.fill(f.during(track(strip), row.Stops[i-1].Leaves, stop.Arrives), ink)
		p.dots(f.during(track(strip), stop.Arrives, stop.Starts), p.faint)
		if !stop.IsVisit() {
			continue
		}
		block := f.visit(strip, stop)
		if block.w >= 4 {
			block.w-- // keeps visits apart that follow each other at once
		}
		p.fill(block, p.visitColor(p.colors, row, stop))
	}
}

// rowColor returns the colour of a row's vehicle.
func (t *Timeline) rowColor(c colors, row *timeline.Row) color.NRGBA {
	if t.outdated || t.hidden[row.Vehicle] {
		return mix(c.vehicle(row.Vehicle), c.background, 0.7)
	}
	return c.vehicle(row.Vehicle)
}

// visitColor fades the visits to other sites than the selected one, so that its own stand out.
func (t *Timeline) visitColor(c colors, row *timeline.Row, stop job.Stop) color.NRGBA {
	if stop.Leg.To != t.site && len(t.scene.Visits(t.site)) > 0 {
		return mix(t.rowColor(c, row), c.background, 0.45)
	}
	return t.rowColor(c, row)
}
