package routemap

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"rounds/internal/phrase"
	"rounds/internal/routemap/internal/paint"
	"rounds/internal/routemap/internal/plane"
)

const (
	noteSize         = 11
	keyMargin        = 12
	keyRow           = 18
	maxScaleBarWidth = 130

	allMissedCaption, someMissedCaption = "Missed", "Some visits missed"
)

// scaleStep returns the longest round distance (1, 2 or 5 times a power of ten) whose bar fits.
func (v Viewport) scaleStep() float64 {
	longest := maxScaleBarWidth / v.zoom
	step := math.Pow(10, math.Floor(math.Log10(longest)))
	for _, multiple := range []float64{5, 2} {
		if multiple*step <= longest {
			return multiple * step
		}
	}
	return step
}

func (l *Layout) distanceText(distance float64) string {
	if l.unit == "km" && distance < 1 {
		return phrase.Cost(distance*1000, "m")
	}
	return phrase.Cost(distance, l.unit)
}

// toScale reports whether distances on the map mean something.
func (l *Layout) toScale() bool { return !l.schematic && l.bounds.Size() != Point{} }

// drawGrid draws a grid of squares as long as the scale bar.
func (d *drawing) drawGrid() {
	if !d.Layout.toScale() {
		return
	}
	size := d.Viewport.size
	origin := d.Viewport.toScreen(d.Layout.bounds.Centre())
	step := d.Viewport.scaleStep() * d.Viewport.zoom
	for x := math.Mod(origin.X, step); x < size.X; x += step {
		d.canvas.Rule(plane.Pt(x, 0), plane.Pt(x, size.Y), d.colors.grid)
	}
	for y := math.Mod(origin.Y, step); y < size.Y; y += step {
		d.canvas.Rule(plane.Pt(0, y), plane.Pt(size.X, y), d.colors.grid)
	}
}

// drawKey stacks the scale bar, the notes and the keys to missed visits and to a comparison in the
// bottom left corner.
func (d *drawing) drawKey() {
	at := plane.Pt(keyMargin, d.Viewport.size.Y-keyMargin-4)
	if d.Layout.toScale() {
		d.drawScaleBar(at)
		at.Y -= keyRow
	}
	for _, note := range d.Layout.notes {
		d.drawKeyEntry(at, 0, note)
		at.Y -= keyRow
	}
	if slices.ContainsFunc(d.sites, site.isMissed) && !d.hasLegend {
		d.drawMissedKey(at)
		at.Y -= keyRow
	}
	if d.compares() {
		d.drawComparisonKey(at)
	}
}

func (d *drawing) drawScaleBar(at Point) {
	step := d.Viewport.scaleStep()
	length := plane.Pt(step*d.Viewport.zoom, 0)
	d.drawKeyEntry(at, length.X, d.Layout.distanceText(step))

	tick := plane.Pt(0, 3)
	bar := []Point{at.Sub(tick), at.Add(tick), at.Add(length).Add(tick), at.Add(length).Sub(tick)}
	d.canvas.Path(bar, paint.Pen{Ink: d.colors.faint, Width: 1.4})
}

func (d *drawing) drawMissedKey(at Point) {
	const symbol = 14
	all, some := d.missedKinds()
	if all {
		width := d.drawKeyEntry(at, symbol, allMissedCaption)
		drawUnvisited(d.canvas, at.Add(plane.Pt(symbol/2, 0)), 6, d.colors)
		at.X += width + 10
	}
	if some {
		d.drawKeyEntry(at, symbol, someMissedCaption)
		drawPartlyMissed(d.canvas, at.Add(plane.Pt(symbol/2, 0)), d.colors)
	}
}

// missedKinds reports whether any site misses all of its visits, and whether any misses only some.
func (s *Scene) missedKinds() (all, some bool) {
	for v, at := range s.sites {
		all = all || s.unvisited(v)
		some = some || at.isMissed() && !s.unvisited(v)
	}
	return all, some
}

// drawPartlyMissed draws a sample of a site that gets only some of its visits.
func drawPartlyMissed(canvas paint.Canvas, at Point, colors *palette) {
	const radius = 3.5
	drawMissedRim(canvas, plane.Around(at, plane.Pt(2*radius, 2*radius)), colors)
	canvas.Disc(at, radius+1.3, colors.background)
	canvas.Disc(at, radius, colors.faint)
}

func (d *drawing) drawComparisonKey(at Point) {
	const sample = 28
	from := at.Add(plane.Pt(4, 0))
	to := at.Add(plane.Pt(sample-4, 0))

	width := d.drawKeyEntry(at, sample, "Added")
	d.canvas.Line(from, to, paint.Pen{Ink: d.colors.added, Width: 2.5 + 2*glowWidth})
	d.canvas.Line(from, to, paint.Pen{Ink: d.colors.faint, Width: 2.5})

	shift := plane.Pt(width+10, 0)
	d.drawKeyEntry(at.Add(shift), sample, "Dropped")
	d.canvas.Line(from.Add(shift), to.Add(shift), droppedPen(d.colors, 1.7))
	drawCross(d.canvas, from.Towards(to, 0.5).Add(shift), 3.2, d.colors.dropped)
}

// drawKeyEntry clears a row, leaves room for a symbol of the given width, and writes a caption
// after it. It returns the row's width.
func (d *drawing) drawKeyEntry(at Point, symbolWidth float64, caption string) float64 {
	if symbolWidth > 0 {
		symbolWidth += 6
	}
	text := d.regular.Fit(caption, noteSize, d.Viewport.size.X-at.X-symbolWidth-keyMargin)
	box := Rect{Min: at.Sub(plane.Pt(4, keyRow/2)), Max: at.Add(plane.Pt(symbolWidth+text.Size.X+4, keyRow/2))}
	d.canvas.Box(box, 4, d.colors.background)
	d.canvas.Text(text, at.Add(plane.Pt(symbolWidth+text.Size.X/2, 0)), d.colors.faint)
	d.space.take(box)
	return symbolWidth + text.Size.X
}

// shortCount writes a count in at most four characters, rounded down: "950", "1.2k", "30M".
func shortCount(count int64) string {
	suffixes := []string{"", "k", "M", "B", "T"}
	tenths := count * 10
	rank := 0
	for tenths >= 10_000 && rank < len(suffixes)-1 {
		tenths /= 1000
		rank++
	}
	if tenths >= 100 {
		tenths -= tenths % 10
	}
	return strings.TrimSuffix(strconv.FormatFloat(float64(tenths)/10, 'f', 1, 64), ".0") + suffixes[rank]
}
