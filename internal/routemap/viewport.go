package routemap

import (
	"math"

	"rounds/internal/job"
	"rounds/internal/routemap/internal/plane"
)

const (
	// These margins leave room for the outermost places' markers and labels.
	fitMarginX, fitMarginTop, fitMarginBottom = 40, 30, 14
	// Zoom stays within these multiples of the one that fits.
	minZoom, maxZoom = 0.5, 100_000
)

// A Viewport is the part of a layout that a screen of some size shows.
type Viewport struct {
	layout *Layout
	size   Point
	centre Point   // in the layout
	zoom   float64 // screen units per unit of the layout
	// whole is the part of the layout that it shows when it is fitted.
	whole Rect
}

// Fit returns the viewport of this size that shows every place.
func (l *Layout) Fit(size Point) Viewport { return l.fit(l.bounds, size) }

// Fit returns the viewport of this size that shows every place, and all the roads that routes take.
func (s *Scene) Fit(size Point) Viewport { return s.Layout.fit(s.withWays(s.Layout.bounds), size) }

// fit shows a part of the layout above the key.
func (l *Layout) fit(whole Rect, size Point) Viewport {
	bottom := l.keyHeight() + fitMarginBottom
	room := plane.Pt(max(size.X-2*fitMarginX, size.X/2, 1), max(size.Y-fitMarginTop-bottom, size.Y/2, 1))
	minSide := max(extent(whole)/8, extent(l.bounds)/64) // places in a single row have no height
	needed := plane.Pt(max(whole.Size().X, minSide), max(whole.Size().Y, minSide))
	zoom := min(room.X/needed.X, room.Y/needed.Y)
	centre := whole.Centre().Add(plane.Pt(0, (bottom-fitMarginTop)/2/zoom))
	return Viewport{layout: l, size: size, centre: centre, zoom: zoom, whole: whole}
}

func (v Viewport) fitted() Viewport { return v.layout.fit(v.whole, v.size) }

func (v Viewport) isFitted() bool { return v == v.fitted() }

// Resized returns the viewport for another size: fitted again if it was, else at the same zoom.
func (v Viewport) Resized(size Point) Viewport {
	if v.isFitted() {
		return v.layout.fit(v.whole, size)
	}
	v.size = size
	return v
}

// Holding returns the viewport with room for the roads that a scene's routes take. A fitted one only ever
// widens, so that the map is still while a search goes from plan to plan.
func (v Viewport) Holding(scene *Scene) Viewport {
	whole := scene.withWays(v.whole)
	if v.isFitted() {
		return v.layout.fit(whole, v.size)
	}
	v.whole = whole
	return v
}

// On returns the viewport for another layout of the same region. It is fitted again if it was, or if
// either layout is schematic, and else shows what it did.
func (v Viewport) On(layout *Layout) Viewport {
	was, is := v.layout.projection, layout.projection
	if v.isFitted() || !v.layout.HasCoordinates() || !layout.HasCoordinates() || was.kind != is.kind {
		return layout.Fit(v.size)
	}
	v.layout = layout
	v.whole = layout.bounds
	v.centre = is.point(was.place(v.centre))
	return v.Panned(Point{})
}

// Coordinates returns the X and Y of a job.Place at a point of the screen, with the decimals that
// a click can mean. The layout must have coordinates.
func (v Viewport) Coordinates(p Point) (x, y float64) {
	place := v.layout.projection.place(v.toLayout(p))
	scale := math.Pow10(v.layout.projection.decimals(1 / v.zoom))
	return math.Round(place.X*scale) / scale, math.Round(place.Y*scale) / scale
}

// region is the part of the layout that can be looked at. A new site may be anywhere among the streets.
func (v Viewport) region() Rect {
	if v.layout.HasStreets() {
		return v.whole.Union(v.layout.extractBounds())
	}
	return v.whole
}

// Around returns the viewport centred on the X and Y of a job.Place, and near enough to read the names of
// streets. The layout must have streets.
func (v Viewport) Around(x, y float64) Viewport {
	const metresPerUnit = 2.5
	v.centre = v.layout.projection.point(job.Place{X: x, Y: y})
	v.zoom = max(v.zoom, 1000*v.layout.projection.unitKm/metresPerUnit)
	return v.Panned(Point{})
}

// Zoomed returns the viewport enlarged by a factor, with what is at the pivot staying there.
func (v Viewport) Zoomed(factor float64, pivot Point) Viewport {
	fitted := v.fitted().zoom
	widest := v.layout.fit(v.region(), v.size).zoom
	zoom := min(max(v.zoom*factor, widest*minZoom), fitted*maxZoom)
	offset := pivot.Sub(v.size.Mul(0.5))
	v.centre = v.centre.Add(offset.Mul(1/v.zoom - 1/zoom))
	v.zoom = zoom
	return v.Panned(Point{})
}

// Panned returns the viewport with the map dragged by a distance, but never out of sight.
func (v Viewport) Panned(by Point) Viewport {
	slack := v.size.Mul(0.45 / v.zoom)
	within := Rect{Min: v.region().Min.Sub(slack), Max: v.region().Max.Add(slack)}
	v.centre = within.Nearest(v.centre.Sub(by.Mul(1 / v.zoom)))
	return v
}

// Showing returns the viewport centred on a place, unless that is in view already.
func (v Viewport) Showing(place int) Viewport {
	const margin = 24
	if !v.screen().Grow(-margin).Contains(v.Position(place)) && !v.isFitted() && v.layout.Shows(place) {
		v.centre = v.layout.points[place]
	}
	return v
}

// Position returns where a place is on the screen.
func (v Viewport) Position(place int) Point {
	const markerSize = 24
	spacing := markerSize * max(v.roominess(), 0.3)
	return v.toScreen(v.layout.points[place]).Add(v.layout.fan[place].Mul(spacing))
}

func (v Viewport) toScreen(p Point) Point {
	return p.Sub(v.centre).Mul(v.zoom).Add(v.size.Mul(0.5))
}

func (v Viewport) toLayout(p Point) Point {
	return p.Sub(v.size.Mul(0.5)).Mul(1 / v.zoom).Add(v.centre)
}

func (v Viewport) screen() Rect { return Rect{Max: v.size} }

// Crowded reports whether there is hardly a point of the screen without a place near it.
func (v Viewport) Crowded() bool { return v.roominess() < 0.3 }

// roominess grows from 0, where places crowd the screen, to 1, where all can be drawn in full.
func (v Viewport) roominess() float64 {
	const crowded, roomy = 5, 26
	return min(max((v.layout.usualGap*v.zoom-crowded)/(roomy-crowded), 0), 1)
}
