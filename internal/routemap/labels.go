package routemap

import (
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
	// A name that finds no room beside its marker moves outwards in steps, and a thin line leads to it.
	leaderStep = 9
	// A leader is lost in a route that it runs along, so it should cross few cells that have a line.
	fewCrossed = 3
	// maxMissedNamed is the most sites with missed visits that are named before all others.
	maxMissedNamed = 12
)

// sides are the directions from a marker in which its label may stand, the best first.
var sides = [...]Point{
	{X: 1}, {X: -1}, {Y: -1}, {Y: 1}, {X: 1, Y: -1}, {X: 1, Y: 1}, {X: -1, Y: -1}, {X: -1, Y: 1},
}

// A reach limits the search for a label's spot: how many steps out, and across how many cells with lines.
type reach struct{ steps, crossed int }

// A labelSpot is one of the sides, so many steps out from the marker.
type labelSpot struct{ side, steps int }

func (s labelSpot) box(around Rect, size Point) Rect {
	return beside(around.Grow(float64(s.steps*leaderStep)), sides[s.side], size)
}

// A labelMemory keeps labels on their sides while the map is dragged, so that they do not flicker.
type labelMemory struct {
	scene *Scene
	zoom  float64
	focus Focus
	side  map[int]labelSpot // by place
}

// drawLabels names the depots, the ends and the marked or missed places, counts the repeated legs,
// and then names as many sites as have room.
func (d *drawing) drawLabels() {
	previous := d.recallLabels()
	var preferred, rest []int
	for _, v := range d.byImportance {
		_, shown := previous[v]
		switch {
		case d.sites[v].absent || !d.Viewport.screen().Contains(d.markers[v].at):
			// Off the screen.
		case slices.Contains(d.Marked, v):
			d.drawLeadingName(v, d.markers[v].box().Grow(cellSize), previous)
		case d.sites[v].terminal():
			d.drawLeadingName(v, d.markers[v].box(), previous)
		case d.sites[v].isMissed() && len(d.Missed) <= maxMissedNamed:
			d.drawLeadingName(v, d.markers[v].box().Grow(2), previous)
		case d.inBackground(v) && d.room < 1:
			// Sites in the background are named only on a roomy map.
		case shown || d.Focus != nil && !d.inBackground(v):
			preferred = append(preferred, v)
		default:
			rest = append(rest, v)
		}
	}

	budget := int(d.Viewport.size.X * d.Viewport.size.Y / areaPerLabel * d.sized(0.25, 1.5))
	if !d.numbered {
		d.drawTimes(budget)
	}

	nearby := reach{steps: int(3 * d.room), crossed: fewCrossed}
	failuresLeft := budget * failuresPerLabel
	for _, place := range slices.Concat(preferred, rest) {
		if budget <= 0 || failuresLeft <= 0 {
			break
		}
		written := d.drawName(place, d.markers[place].box(), previous, nearby)
		if written {
			budget--
		} else {
			failuresLeft--
		}
	}
}

// recallLabels starts a new memory. It returns the sides that the labels had in the last frame,
// or nil if more than the viewport's centre has changed since.
func (d *drawing) recallLabels() map[int]labelSpot {
	was := d.labels
	now := labelMemory{scene: d.Scene, zoom: d.Viewport.zoom, focus: Focus{Vehicle: None}, side: map[int]labelSpot{}}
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

// drawLeadingName writes a name that matters more than the rest. With no room nearby it stands further off,
// and its leader may cross routes. With no room there either it is left out, as the marker stands out anyway.
func (d *drawing) drawLeadingName(place int, around Rect, previous map[int]labelSpot) {
	if !d.drawName(place, around, previous, reach{steps: 8, crossed: fewCrossed}) {
		d.drawName(place, around, previous, reach{steps: 24, crossed: math.MaxInt})
	}
}

// drawName writes a place's name beside a box, where it covers nothing: at the spot that it had before, or
// else at the nearest within reach. It returns false if there is none.
func (d *drawing) drawName(place int, around Rect, previous map[int]labelSpot, most reach) bool {
	text, _ := d.nameStyle(place)
	if spot, had := previous[place]; had && d.space.isFree(spot.box(around, text.Size)) {
		d.drawNameAt(place, around, spot)
		return true
	}
	for steps := range most.steps + 1 {
		for side := range sides {
			spot := labelSpot{side, steps}
			box := spot.box(around, text.Size)
			if d.space.isFree(box) && d.isClearlyOf(place, box, steps > 0, most.crossed) {
				d.drawNameAt(place, around, spot)
				return true
			}
		}
	}
	return false
}

func (d *drawing) drawNameAt(place int, around Rect, spot labelSpot) {
	text, ink := d.nameStyle(place)
	box := spot.box(around, text.Size)
	if spot.steps > 0 {
		m := d.markers[place]
		end := box.Nearest(m.at)
		leader := []Point{m.at.Add(end.Sub(m.at).Unit().Mul(m.size.Y/2 + 1)), end}
		d.canvas.Path(leader, paint.Pen{Ink: paint.Mix(d.colors.faint, d.colors.ink, 0.3), Width: 1.1})
		d.space.markPath(leader)
	}
	d.labels.side[place] = spot
	d.write(text, box, ink)
}

// isClearlyOf reports whether no other place is so near to a label, or to the line that leads to it, that the
// label might seem to name that one.
func (d *drawing) isClearlyOf(place int, label Rect, hasLeader bool, mostCrossed int) bool {
	const near = 10
	from := d.markers[place].at
	to := label.Nearest(from)
	surroundings := label.Union(plane.Bounds(from)).Grow(3 * near)
	for v := range d.markers {
		m := &d.markers[v]
		if v == place || !m.visible || !surroundings.Contains(m.at) {
			continue
		}
		if m.at.Sub(label.Nearest(m.at)).Len() < m.size.Y/2+near {
			return false
		}
		if hasLeader && m.at.DistanceToSegment(from, to) < m.size.Y/2+1 {
			return false
		}
	}
	return !hasLeader || !d.crossesLabel(from, to) && d.space.linesCrossed(from, to) <= mostCrossed
}

func (d *drawing) crossesLabel(from, to Point) bool {
	return slices.ContainsFunc(d.written, func(label Rect) bool {
		_, _, inside := label.Clip(from, to)
		return inside
	})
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
