package routemap

import (
	"cmp"
	"image/color"
	"math"
	"slices"
	"strings"

	"rounds/internal/routemap/internal/paint"
	"rounds/internal/routemap/internal/plane"
)

const (
	labelSize     = 11.5
	maxLabelWidth = 150
	// areaPerLabel is the screen area for each name. With more names, they would hide the routes.
	areaPerLabel = 5500
	// failuresPerLabel limits the search for room on a map that has none left.
	failuresPerLabel = 3
	// The highest penalty, as space.penalty counts it, at which a name or a "×n" is still written.
	maxNamePenalty, maxTimesPenalty = 40, 30
	// maxMissedNamed is the most sites with missed visits that are all named, whatever their names cover.
	maxMissedNamed = 12
)

// sides are the directions from a marker in which its label may stand, the best first.
var sides = [...]Point{
	{X: 1}, {X: -1}, {Y: -1}, {Y: 1}, {X: 1, Y: -1}, {X: 1, Y: 1}, {X: -1, Y: -1}, {X: -1, Y: 1},
}

// A labelMemory keeps labels on their sides while the map is dragged, so that they do not flicker.
type labelMemory struct {
	scene *Scene
	zoom  float64
	focus Focus
	side  map[int]int // by place
}

// drawLabels names the depots, the ends and the marked or missed places, counts the repeated legs,
// and then names as many sites as have room.
func (d *drawing) drawLabels() {
	previous := d.recallLabels()
	var preferred, rest []int
	for _, v := range d.byImportance {
		_, shown := previous[v]
		switch {
		case !d.Viewport.screen().Contains(d.markers[v].at):
			// Off the screen.
		case slices.Contains(d.Marked, v):
			d.drawRequiredName(v, d.markers[v].box().Grow(cellSize), previous)
		case d.sites[v].terminal():
			d.drawRequiredName(v, d.markers[v].box(), previous)
		case d.sites[v].isMissed() && len(d.Missed) <= maxMissedNamed:
			d.drawRequiredName(v, d.markers[v].box().Grow(2), previous)
		case d.inBackground(v) && d.room < 1:
			// Sites in the background are named only on a roomy map.
		case shown || d.Focus != nil && !d.inBackground(v):
			preferred = append(preferred, v)
		default:
			rest = append(rest, v)
		}
	}

	budget := int(d.Viewport.size.X * d.Viewport.size.Y / areaPerLabel * d.sized(0.25, 1.5))
	d.drawTimes(budget)

	maxPenalty := d.tolerance(maxNamePenalty)
	failuresLeft := budget * failuresPerLabel
	for _, place := range slices.Concat(preferred, rest) {
		if budget <= 0 || failuresLeft <= 0 {
			break
		}
		written := d.drawName(place, d.markers[place].box(), previous, maxPenalty)
		if written {
			budget--
		} else {
			failuresLeft--
		}
	}
}

// tolerance lowers a greatest penalty as the map gets crowded.
func (d *drawing) tolerance(maxPenalty float64) int { return int(maxPenalty * d.room * d.room) }

// recallLabels starts a new memory. It returns the sides that the labels had in the last frame,
// or nil if more than the viewport's centre has changed since.
func (d *drawing) recallLabels() map[int]int {
	was := d.labels
	now := labelMemory{scene: d.Scene, zoom: d.Viewport.zoom, focus: Focus{Vehicle: None}, side: map[int]int{}}
	if d.Focus != nil {
		now.focus.Vehicle = d.Focus.Vehicle
	}
	d.labels = now
	if was.scene != now.scene || was.zoom != now.zoom || was.focus != now.focus {
		return nil
	}
	return was.side
}

func (d *drawing) nameStyle(place int) (*paint.Text, color.RGBA) {
	s := d.sites[place]
	name := d.Network.Label(place)
	if name != d.Network.Places[place].Name {
		// The label includes a detail such as an address. There is room for its first part only.
		name, _, _ = strings.Cut(name, ", ")
	}
	if s.terminal() || slices.Contains(d.Marked, place) {
		return d.bold.Fit(name, labelSize+0.5, maxLabelWidth), d.colors.ink
	}
	text := d.regular.Fit(name, labelSize, maxLabelWidth)
	if s.visits > 1 && d.markers[place].count == "" {
		counted := d.regular.Text(name+" ("+shortCount(s.visits)+")", labelSize)
		if counted.Size.X < maxLabelWidth {
			text = counted
		}
	}
	if s.isMissed() {
		return text, d.colors.missed
	}
	if s.off() || d.inBackground(place) {
		return text, d.colors.faded(d.colors.faint, 0.2)
	}
	return text, d.colors.faded(d.colors.ink, 0.08)
}

// drawRequiredName writes a name that must appear. It may cover any line, and moves outwards until
// it is clear of other labels and markers.
func (d *drawing) drawRequiredName(place int, around Rect, previous map[int]int) {
	for distance := range 8 {
		written := d.drawName(place, around.Grow(float64(distance*cellSize)), previous, math.MaxInt)
		if written {
			return
		}
	}
}

// drawName writes a place's name beside a box: on the side that it had before, or else on the side
// with the lowest penalty. It writes nothing and returns false if that penalty exceeds maxPenalty.
func (d *drawing) drawName(place int, around Rect, previous map[int]int, maxPenalty int) bool {
	text, ink := d.nameStyle(place)
	best := None
	bestPenalty := math.MaxInt
	for i, side := range sides {
		box := beside(around, side, text.Size)
		penalty, fits := d.space.penalty(box)
		if !fits {
			continue
		}
		if was, ok := previous[place]; ok && was == i {
			best = i
			break
		}
		if penalty > maxPenalty || penalty >= bestPenalty {
			continue // spares the scan of all markers below
		}

		penalty += d.ambiguityPenalty(place, box)
		if penalty <= maxPenalty && penalty < bestPenalty {
			best = i
			bestPenalty = penalty
		}
	}
	if best == None {
		return false
	}

	d.labels.side[place] = best
	d.write(text, beside(around, sides[best], text.Size), ink)
	return true
}

// ambiguityPenalty charges a label for each other place so near that the label might seem to name it.
func (d *drawing) ambiguityPenalty(place int, label Rect) int {
	const near, weight = 6, 12
	surroundings := label.Grow(4 * near)
	total := 0
	for v := range d.markers {
		m := &d.markers[v]
		if v != place && surroundings.Contains(m.at) && m.at.Sub(label.Nearest(m.at)).Len() < m.size.Y/2+near {
			total += weight
		}
	}
	return total
}

// beside returns a box of this size on one side of another, one cell away from it.
func beside(box Rect, side, size Point) Rect {
	reach := box.Size().Add(size).Mul(0.5).Add(plane.Pt(cellSize, cellSize))
	if side.X != 0 && side.Y != 0 {
		reach.X -= box.Size().X/2 + 2*cellSize
	}
	return plane.Around(box.Centre().Add(plane.Pt(side.X*reach.X, side.Y*reach.Y)), size)
}

func (d *drawing) write(text *paint.Text, box Rect, ink color.RGBA) {
	d.canvas.Halo(text, box.Centre(), d.colors.background)
	d.canvas.Text(text, box.Centre(), ink)
	d.claim(box)
}

// claim keeps later labels off a label's box, with a small margin at its ends.
func (d *drawing) claim(box Rect) {
	d.written = append(d.written, box)
	d.space.take(plane.Around(box.Centre(), box.Size().Add(plane.Pt(4, 0))))
}

// drawTimes writes "×n" on the legs and beside the loops that are driven more than once a day.
func (d *drawing) drawTimes(budget int) {
	for _, s := range d.strokes {
		if s.timesADay() < 2 || s.change == dropped || d.muted(s.vehicle, s.days) || s.from == (Point{}) {
			continue
		}
		if s.radius > 0 && d.room < 0.6 || s.radius == 0 && s.to.Sub(s.from).Len() < 16 {
			continue
		}
		text := d.bold.Text("×"+shortCount(s.times), countSize-0.5)
		var best Rect
		bestPenalty := math.MaxInt
		for _, box := range d.timesSpots(s, text.Size) {
			if penalty, fits := d.space.penalty(box); fits && penalty < bestPenalty {
				best = box
				bestPenalty = penalty
			}
		}
		if bestPenalty <= d.tolerance(maxTimesPenalty) && budget > 0 {
			d.write(text, best, paint.Mix(d.pen(s).Ink, d.colors.ink, 0.25))
			budget--
		}
	}
}

// timesSpots lists where a stroke's count may stand, the best first.
func (d *drawing) timesSpots(s stroke, size Point) []Rect {
	// away returns the box that just clears a point in some direction.
	away := func(from, direction Point, clearance float64) Rect {
		reach := (math.Abs(direction.X)*size.X + math.Abs(direction.Y)*size.Y) / 2
		return plane.Around(from.Add(direction.Mul(clearance+reach)), size)
	}
	if s.radius > 0 {
		outwards := s.from.Sub(d.markers[s.From].at).Unit()
		return []Rect{
			away(s.from, outwards, s.radius+1.5),
			away(s.from, outwards.Right(), s.radius+2),
			away(s.from, outwards.Right().Mul(-1), s.radius+2),
		}
	}

	outwards := cmp.Or(s.outwards, s.to.Sub(s.from).Unit().Right())
	var spots []Rect
	for _, along := range []float64{0.7, 0.3, 0.85, 0.15} {
		spots = append(spots, away(s.from.Towards(s.to, along), outwards, s.width/2+1.5))
	}
	spots = append(spots, away(s.arrowSpot(), outwards, s.width+5))
	if s.outwards == (Point{}) {
		spots = append(spots, away(s.arrowSpot(), outwards.Mul(-1), s.width+5))
	}
	if s.back > 0 { // a shuttle's two arrows take up more of the line, so prefer the spots further out
		slices.Reverse(spots)
	}
	return spots
}
