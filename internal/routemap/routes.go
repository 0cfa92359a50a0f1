package routemap

import (
	"image"
	"image/color"

	"rounds/internal/routemap/internal/paint"
	"rounds/internal/routemap/internal/plane"
)

// How far things fade into the background.
const (
	mutedFade    = 0.8
	outdatedFade = 0.6
	// secondaryFade is for the unchanged legs of a comparison, and a route's legs beside the one in focus.
	secondaryFade = 0.35
)

// glowWidth is how far the glow of an added leg reaches on either side.
const glowWidth = 3.5

// drawRoutes draws the muted routes first, so that the others lie on top.
func (d *drawing) drawRoutes() {
	for _, inFocus := range []bool{false, true} {
		for _, s := range d.strokes {
			if s.change == added && d.muted(s.vehicle, s.days) != inFocus {
				width := s.width + 2*glowWidth*d.sized(0.6, 1)
				d.drawStroke(s, paint.Pen{Ink: d.faded(d.colors.added, s.line), Width: width})
			}
		}
		for _, s := range d.strokes {
			if d.muted(s.vehicle, s.days) != inFocus {
				d.drawStroke(s, d.pen(s))
			}
		}
	}
	d.drawArrows()

	for _, s := range d.strokes {
		if d.isFocusedLeg(s.line) {
			s.width += 2.5
			d.drawStroke(s, paint.Pen{Ink: d.colors.background, Width: s.width + 4})
			d.drawStroke(s, paint.Pen{Ink: d.pen(s).Ink, Width: s.width})
			if s.onRoads {
				d.drawRoadArrows(s)
			} else if s.from != s.to {
				d.drawArrow(s)
			}
		}
	}
}

func (d *drawing) pen(s stroke) paint.Pen {
	pen := d.colors.pen(d.Colours.Of(s.vehicle), s.width)
	if s.change == dropped {
		pen = droppedPen(d.colors, s.width)
	}
	pen.Ink = d.faded(pen.Ink, s.line)
	return pen
}

func droppedPen(colors *palette, width float64) paint.Pen {
	return paint.Pen{Ink: colors.faint, Width: width, Dash: 1.5 * width, Gap: 2.5 * width}
}

func (d *drawing) faded(ink color.RGBA, l line) color.RGBA {
	switch {
	case d.muted(l.vehicle, l.days):
		return d.colors.faded(ink, mutedFade)
	case d.Outdated:
		return d.colors.faded(ink, outdatedFade)
	case d.isFocusedLeg(l):
		return ink
	case d.differs && l.change == kept, d.Focus != nil && d.Focus.Leg != nil:
		return d.colors.faded(ink, secondaryFade)
	default:
		return ink
	}
}

func (d *drawing) drawStroke(s stroke, pen paint.Pen) {
	if s.radius > 0 {
		d.canvas.Ring(s.from, s.radius, pen)
		d.space.mark(plane.Around(s.from, plane.Pt(s.radius, s.radius).Mul(1.5)), symbolCell)
		return
	}
	d.canvas.Path(s.path, pen)
	for _, piece := range s.offRoad {
		d.canvas.Path(piece[:], paint.Pen{Ink: pen.Ink, Width: 0.8 * pen.Width, Dash: 0.1, Gap: 2 * pen.Width})
		d.space.markPath(piece[:])
	}
	if !d.muted(s.vehicle, s.days) {
		d.space.markPath(s.path)
	}
}

// drawArrows marks the direction on each leg that is long enough. A crowded map is divided into
// square patches, and each vehicle gets at most one arrow in each.
func (d *drawing) drawArrows() {
	type patch struct{ x, y, vehicle int }
	marked := map[patch]bool{}
	side := d.sized(70, 20)
	for _, s := range d.strokes {
		if s.onRoads {
			d.drawRoadArrows(s)
			continue
		}
		from, to := d.markers[s.From], d.markers[s.To]
		exposed := to.at.Sub(from.at).Len() - (from.size.X+to.size.X)/2
		if exposed < d.sized(12, 14)+s.extraForArrows() || s.from == s.to || d.muted(s.vehicle, s.days) {
			continue
		}
		at := s.arrowSpot()
		if s.change == dropped {
			drawCross(d.canvas, at, d.sized(2, 3.2), d.faded(d.colors.dropped, s.line))
			continue
		}
		key := patch{x: int(at.X / side), y: int(at.Y / side), vehicle: s.vehicle}
		if !marked[key] || d.room > 0.5 {
			marked[key] = true
			d.drawArrow(s)
		}
	}
}

// drawRoadArrows marks the direction now and then along a way, where the road is straight enough and no
// marker or other arrow is near.
func (d *drawing) drawRoadArrows(s stroke) {
	if d.muted(s.vehicle, s.days) {
		return
	}
	size := d.sized(1.7, 2.5) + 0.8*s.width
	clearing := plane.Pt(1, 1).Mul(d.sized(44, 26))
	spacing := d.sized(260, 150)
	untilNext := 0.0
	for i := 1; i < len(s.path); i++ {
		from, to, inside := d.Viewport.screen().Clip(s.path[i-1], s.path[i])
		length := to.Sub(from).Len()
		untilNext -= length
		if !inside || untilNext > 0 || length < 2*size {
			continue
		}
		at := from.Towards(to, 0.5)
		crowded := d.space.holds(plane.Around(at, clearing), symbolCell) && !d.isFocusedLeg(s.line)
		isUnder := func(place int) bool { return d.markers[place].box().Grow(2 * size).Contains(at) }
		if crowded || isUnder(s.From) || isUnder(s.To) {
			continue
		}
		if s.change == dropped {
			drawCross(d.canvas, at, d.sized(2, 3.2), d.faded(d.colors.dropped, s.line))
		} else {
			drawArrowhead(d.canvas, at, to.Sub(from).Unit().Mul(size), d.pen(s).Ink)
		}
		d.space.mark(plane.Around(at, plane.Pt(size, size).Mul(1.4)), symbolCell)
		untilNext = spacing
	}
}

// extraForArrows is the further length that a leg needs if it has more than one arrow.
func (s stroke) extraForArrows() float64 {
	switch {
	case s.back > 0:
		return 4 * s.width
	case len(s.path) > 2:
		return 6
	default:
		return 0
	}
}

// arrowSpot returns where a stroke's arrow goes: in the middle, except on the inner lines of a
// bundle, where it differs by vehicle so that the arrows do not touch.
func (s stroke) arrowSpot() Point {
	if len(s.path) == 2 || s.outwards != (Point{}) {
		return s.from.Towards(s.to, 0.5)
	}
	return s.from.Towards(s.to, 0.3+0.13*float64(s.vehicle%4))
}

func (d *drawing) drawArrow(s stroke) {
	at := s.arrowSpot()
	size := d.sized(2, 2.8) + 0.8*s.width
	ahead := s.to.Sub(s.from).Unit().Mul(size)
	ink := d.pen(s).Ink
	switch {
	case d.isFocusedLeg(s.line) && *d.Focus.Leg != s.Leg:
		drawArrowhead(d.canvas, at, ahead.Mul(-1), ink)
	case d.isFocusedLeg(s.line) || s.back == 0 && s.outwards == Point{}:
		drawArrowhead(d.canvas, at, ahead, ink)
	case s.back > 0:
		drawArrowhead(d.canvas, at.Add(ahead.Mul(1.5)), ahead, ink)
		drawArrowhead(d.canvas, at.Sub(ahead.Mul(1.5)), ahead.Mul(-1), ink)
	default: // half a head, which keeps off the line alongside
		base := at.Sub(ahead.Mul(0.4))
		d.canvas.Triangle(at.Add(ahead.Mul(2)), base, base.Add(s.outwards.Mul(1.2*size)), ink)
	}
	d.space.mark(plane.Around(at, plane.Pt(size, size).Mul(1.4)), symbolCell)
}

// drawArrowhead draws a head that reaches from at by the given vector, ahead and to both sides.
func drawArrowhead(canvas paint.Canvas, at, reach Point, ink color.RGBA) {
	base := at.Sub(reach)
	wing := reach.Right().Mul(0.95)
	canvas.Triangle(at.Add(reach.Mul(1.3)), base.Add(wing), base.Sub(wing), ink)
}

func drawCross(canvas paint.Canvas, at Point, reach float64, ink color.RGBA) {
	for _, arm := range []Point{plane.Pt(reach, reach), plane.Pt(reach, -reach)} {
		canvas.Line(at.Sub(arm), at.Add(arm), paint.Pen{Ink: ink, Width: reach / 2})
	}
}

// drawSample draws a short stretch of a vehicle's line across a box.
func drawSample(canvas paint.Canvas, box Rect, colors *palette, vehicle int) {
	pen := colors.pen(vehicle, 3)
	// Shorter dashes, so that a few of them fit.
	pen.Dash *= 0.7
	pen.Gap *= 0.9

	middle := box.Centre().Y
	canvas.Line(plane.Pt(box.Min.X+2, middle), plane.Pt(box.Max.X-6, middle), pen)
	drawArrowhead(canvas, plane.Pt(box.Max.X-6.5, middle), plane.Pt(4.6, 0), pen.Ink)
}

// SampleWidth is the width, in screen units, at which a Sample looks like the lines on the map.
const SampleWidth = 34

// Sample returns a short stretch of a vehicle's line on a transparent background, for a legend.
// Width and height are in pixels.
func Sample(vehicle int, dark bool, width, height int) image.Image {
	// The canvas is opaque, so draw the shape in white on black and use that as the colour's alpha.
	canvas := paint.Canvas{Image: image.NewRGBA(image.Rect(0, 0, width, height)), Scale: float64(width) / SampleWidth}
	stencil := palette{ink: rgb(0xffffff), background: rgb(0xffffff)}
	for i := range stencil.vehicles {
		stencil.vehicles[i] = stencil.ink
	}
	drawSample(canvas, Rect{Max: plane.Pt(SampleWidth, float64(height)/canvas.Scale)}, &stencil, vehicle)

	sample := image.NewNRGBA(canvas.Image.Rect)
	ink := VehicleColor(vehicle, dark)
	for i := 0; i < len(sample.Pix); i += 4 {
		copy(sample.Pix[i:], []uint8{ink.R, ink.G, ink.B, canvas.Image.Pix[i]})
	}
	return sample
}
