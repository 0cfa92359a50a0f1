package routemap

import (
	"math"
	"strconv"
	"strings"

	"rounds/internal/phrase"
	"rounds/internal/roadmap"
	"rounds/internal/routemap/internal/paint"
	"rounds/internal/routemap/internal/plane"
)

const (
	noteSize         = 11
	keyMargin        = 10
	keyBottom        = 3
	keyGap           = 12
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

// keyHeight is the band at the bottom of a fitted map that is kept clear for the key.
func (l *Layout) keyHeight() float64 {
	rows := len(l.notes)
	if !l.schematic {
		rows++
	}
	return float64(rows*keyRow + keyBottom)
}

// drawKey writes the notes at the bottom of the map, above a row with the scale bar, the keys to missed
// visits and to a comparison, and the credit. What does not fit that row goes to the top of the key.
func (d *drawing) drawKey() {
	at := plane.Pt(keyMargin, d.Viewport.size.Y-keyBottom-keyRow/2)
	end := d.drawCredit(at.Y)
	notes := d.Layout.notes
	if d.Layout.schematic {
		at.X += d.drawKeyEntry(at, 0, notes[0]) + keyGap
		notes = notes[1:]
	} else if d.Layout.toScale() {
		at.X += d.drawScaleBar(at) + keyGap
	}
	above := plane.Pt(keyMargin, at.Y-keyRow)
	for _, note := range notes {
		d.drawKeyEntry(above, 0, note)
		above.Y -= keyRow
	}

	for _, entry := range d.keyEntries() {
		if at.X+entry.width+d.regular.Text(entry.caption, noteSize).Size.X+keyGap > end {
			at = above
			end = d.Viewport.size.X
			above.Y -= keyRow
		}
		width := d.drawKeyEntry(at, entry.width, entry.caption)
		entry.draw(at.Add(plane.Pt(entry.width/2, 0)))
		at.X += width + keyGap
	}
}

// drawCredit says whose streets are shown, at the right end of a row, and returns where that begins.
func (d *drawing) drawCredit(y float64) (left float64) {
	credit := d.Layout.credit(d.inPrint)
	if credit == "" && d.inPrint {
		credit = roadmap.CreditInPrint(d.Network) // for costs or coordinates from an extract that is not at hand
	}
	if credit == "" || d.isInset {
		return d.Viewport.size.X
	}
	left = d.Viewport.size.X - keyMargin - d.regular.Text(credit, noteSize).Size.X
	d.drawKeyEntry(plane.Pt(max(left-0.5, keyMargin), y), 0, credit)
	return left
}

// A keyEntry explains a symbol of some width.
type keyEntry struct {
	caption string
	width   float64
	draw    func(middle Point)
}

func (d *drawing) keyEntries() (entries []keyEntry) {
	const symbol, sample = 14, 28
	all, some := d.missedKinds()
	if all && !d.hasLegend {
		draw := func(at Point) { drawUnvisited(d.canvas, at, 6, d.colors) }
		entries = append(entries, keyEntry{allMissedCaption, symbol, draw})
	}
	if some && !d.hasLegend {
		draw := func(at Point) { drawPartlyMissed(d.canvas, at, d.colors) }
		entries = append(entries, keyEntry{someMissedCaption, symbol, draw})
	}
	if !d.differs {
		return entries
	}

	half := plane.Pt(sample/2-4, 0)
	drawAdded := func(at Point) {
		d.canvas.Line(at.Sub(half), at.Add(half), paint.Pen{Ink: d.colors.added, Width: 2.5 + 2*glowWidth})
		d.canvas.Line(at.Sub(half), at.Add(half), paint.Pen{Ink: d.colors.faint, Width: 2.5})
	}
	drawDropped := func(at Point) {
		d.canvas.Line(at.Sub(half), at.Add(half), droppedPen(d.colors, 1.7))
		drawCross(d.canvas, at, 3.2, d.colors.dropped)
	}
	return append(entries, keyEntry{"Added", sample, drawAdded}, keyEntry{"Dropped", sample, drawDropped})
}

func (d *drawing) drawScaleBar(at Point) (width float64) {
	step := d.Viewport.scaleStep()
	length := plane.Pt(step*d.Viewport.zoom, 0)
	width = d.drawKeyEntry(at, length.X, d.Layout.distanceText(step))

	tick := plane.Pt(0, 3)
	bar := []Point{at.Sub(tick), at.Add(tick), at.Add(length).Add(tick), at.Add(length).Sub(tick)}
	d.canvas.Path(bar, paint.Pen{Ink: d.colors.faint, Width: 1.4})
	return width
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
