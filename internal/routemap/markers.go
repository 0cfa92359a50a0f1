package routemap

import (
	"image/color"
	"slices"

	"rounds/internal/routemap/internal/paint"
	"rounds/internal/routemap/internal/plane"
	"rounds/solver"
)

// drawMarkers draws the least important places first, so that depots lie on top.
func (d *drawing) drawMarkers() {
	var inks []color.RGBA
	for _, v := range slices.Backward(d.byImportance) {
		m := d.markers[v]
		if !m.visible {
			continue
		}
		switch s := d.sites[v]; {
		case s.depot:
			drawDepot(d.canvas, m.box(), d.colors)
		case s.end:
			drawEnd(d.canvas, m.box(), d.colors)
		case d.unvisited(v):
			drawUnvisited(d.canvas, m.at, m.size.X/2, d.colors)
		case s.off():
			drawSwitchedOff(d.canvas, m.at, m.size.X/2, d.colors)
		default:
			inks = d.siteInks(inks[:0], v)
			d.drawSite(v, inks)
		}
		if d.Layout.guessed[v] {
			d.canvas.Ring(m.at, m.size.X/2+5, paint.Pen{Ink: d.colors.faint, Width: 1.6, Dash: 0.2, Gap: 3.6})
		}
		if d.room < 0.3 && !d.sites[v].terminal() { // so crowded that a depot's name has to cover some dots
			d.space.mark(m.box(), symbolCell)
		} else {
			d.space.take(m.box())
		}
	}
}

// drawOpenEnds plants a flag on the last site of each route that ends there.
func (d *drawing) drawOpenEnds() {
	for _, route := range d.routes {
		if route.End != solver.Anywhere || d.Hidden[route.Vehicle] {
			continue
		}
		stops := route.Steps[len(route.Steps)-1].Stops
		m := d.markers[stops[len(stops)-1]]
		if !m.visible {
			continue
		}
		height := d.sized(11, 16)
		foot := m.at.Sub(plane.Pt(0, m.size.Y/2))
		owner := line{vehicle: route.Vehicle, days: dayOf(route)}
		drawFlag(d.canvas, foot, height, d.faded(d.colors.vehicle(d.Colours.Of(route.Vehicle)), owner))
		d.space.take(Rect{Min: foot.Sub(plane.Pt(1, height)), Max: foot.Add(plane.Pt(0.7*height, 0))})
	}
}

// siteInks appends the colours of the vehicles that stop at a site, or grey if none is shown.
func (d *drawing) siteInks(inks []color.RGBA, place int) []color.RGBA {
	for _, c := range d.sites[place].visitors {
		if !d.Hidden[c.vehicle] && !d.muted(c.vehicle, c.days) {
			inks = append(inks, d.colors.vehicle(d.Colours.Of(c.vehicle)))
		}
	}
	switch {
	case d.inBackground(place):
		return append(inks, d.colors.faded(d.colors.faint, outdatedFade))
	case len(inks) == 0 || d.Outdated:
		return append(inks[:0], d.colors.faint)
	default:
		return inks
	}
}

func (d *drawing) drawSite(place int, inks []color.RGBA) {
	m := d.markers[place]
	ink := d.colors.ink
	if d.inBackground(place) {
		ink = d.colors.faded(d.colors.faint, secondaryFade)
	}
	rim := d.sized(0, 1.3)
	if d.sites[place].isMissed() {
		drawMissedRim(d.canvas, m.box(), d.colors)
		rim = 1.3
	}
	if rim > 0.3 {
		d.canvas.Box(m.box().Grow(rim), m.size.Y/2+rim, d.colors.background)
	}
	drawSite(d.canvas, m, inks, d.colors.background)
	if m.count != "" {
		d.canvas.Text(d.bold.Text(m.count, countSize), m.at, ink)
	}
}

// drawSite draws a dot in the vehicles' colours, or a ring of them with room for a count.
func drawSite(canvas paint.Canvas, m marker, inks []color.RGBA, background color.RGBA) {
	const ringWidth = 2.6
	canvas.Pie(m.box(), inks)
	if m.count != "" {
		canvas.Box(m.box().Grow(-ringWidth), m.size.Y/2-ringWidth, background)
	}
}

// drawDepot draws a house on a square.
func drawDepot(canvas paint.Canvas, box Rect, colors *palette) {
	side := box.Size().X
	at := func(x, y float64) Point { return box.Min.Add(plane.Pt(x, y).Mul(side)) }
	canvas.Box(box.Grow(1.5), side/4+1.5, colors.background)
	canvas.Box(box, side/4, colors.ink)
	canvas.Triangle(at(0.5, 0.18), at(0.86, 0.52), at(0.14, 0.52), colors.background)
	canvas.Box(Rect{Min: at(0.27, 0.46), Max: at(0.73, 0.79)}, 0.6, colors.background)
	canvas.Box(Rect{Min: at(0.43, 0.58), Max: at(0.57, 0.84)}, 0.6, colors.ink)
}

func drawSwitchedOff(canvas paint.Canvas, at Point, radius float64, colors *palette) {
	pen := paint.Pen{Ink: colors.faded(colors.faint, secondaryFade), Width: min(1.3, radius/2)}
	slash := plane.Pt(radius, -radius).Mul(0.6)
	canvas.Disc(at, radius, colors.background)
	canvas.Ring(at, radius-pen.Width/2, pen)
	canvas.Line(at.Sub(slash), at.Add(slash), pen)
}

// drawEnd draws a flag on a square.
func drawEnd(canvas paint.Canvas, box Rect, colors *palette) {
	side := box.Size().X
	canvas.Box(box.Grow(1.5), side/4+1.5, colors.background)
	canvas.Box(box, side/4, colors.ink)
	drawFlag(canvas, box.Min.Add(plane.Pt(0.34, 0.8).Mul(side)), 0.62*side, colors.background)
}

func drawFlag(canvas paint.Canvas, foot Point, height float64, ink color.RGBA) {
	at := func(right, up float64) Point { return foot.Add(plane.Pt(right, -up).Mul(height)) }
	canvas.Line(foot, at(0, 1), paint.Pen{Ink: ink, Width: height / 8})
	canvas.Triangle(at(0, 1.04), at(0.7, 0.72), at(0, 0.4), ink)
}

// drawUnvisited draws a cross on a disc, so that its colour is not all that tells it from a site.
func drawUnvisited(canvas paint.Canvas, at Point, radius float64, colors *palette) {
	canvas.Disc(at, radius+1.3, colors.background)
	canvas.Disc(at, radius, colors.missed)
	drawCross(canvas, at, 0.42*radius, colors.background)
}

// drawMissedRim draws a rim around the marker of a site that gets only some of its visits.
func drawMissedRim(canvas paint.Canvas, box Rect, colors *palette) {
	const reach = 3.8
	canvas.Box(box.Grow(reach), box.Size().Y/2+reach, colors.missed)
}
