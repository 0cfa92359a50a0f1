package routemap

import (
	"math"
	"slices"
	"unicode/utf8"

	"rounds/internal/routemap/internal/plane"
	"rounds/solver"
)

// A View is how a scene is looked at.
type View struct {
	Viewport Viewport
	Dark     bool
	// Hidden is the set of vehicles whose routes are left out.
	Hidden map[int]bool
	// Focus, if set, stands out while the rest fades.
	Focus *Focus
	// Marked are places that the caller draws a ring around. They are the first to be named.
	Marked []int
	// Backdrop, if set, shows the streets. It may have been painted for another viewport.
	Backdrop *Backdrop

	// hasLegend says that the symbols are explained beside the map.
	hasLegend bool
	// inPrint says that the map is for a file or for paper.
	inPrint bool
	// isInset says that the map is a small one beside another, which has the credit.
	isInset bool
}

// A Focus is one vehicle's route on a day, or with 0 on all days, and, if set, one leg of it.
type Focus struct {
	Vehicle, Day int
	Leg          *solver.Leg
}

const (
	// maxBundleWidth is the greatest total width of the lines between two places.
	maxBundleWidth = 26
	// laneGap is the space between two lines of a bundle.
	laneGap = 2.4
	// countSize is the text size of a count of visits.
	countSize = 10.5
	// minRoomForLoops is the roominess below which loops would hide the routes.
	minRoomForLoops = 0.1
)

// A frame is the geometry of a scene in a view. Painting and hit testing share it, so that
// what is seen is what is hit.
type frame struct {
	*Scene
	View
	room    float64  // see Viewport.roominess
	markers []marker // by place
	strokes []stroke // those on the screen

	spareBends []bend
}

// A marker is where a place is drawn.
type marker struct {
	at, size Point
	// count is the number written in it, if there is room for one.
	count   string
	visible bool
}

func (m marker) box() Rect { return plane.Around(m.at, m.size) }

// A stroke is where a line is drawn.
type stroke struct {
	line
	width float64
	// path runs in the direction of travel. from and to are the visible part of its straight middle.
	path     []Point
	from, to Point
	// outwards points away from the bundle, if this is one of its two outer lines. Otherwise it is zero.
	outwards Point
	// A repeat is a loop of this radius about from, and has no path.
	radius float64
	// onRoads says that the path follows a way. Then from and to are its longest straight part in view.
	onRoads bool
	// offRoad joins the ends of such a path to places that no road leads to.
	offRoad [][2]Point
}

func newFrame(scene *Scene, view View) *frame {
	f := &frame{Scene: scene, View: view, room: view.Viewport.roominess()}
	if scene.numbered {
		f.room = 1
	}
	f.markers = make([]marker, len(scene.sites))
	for v := range f.markers {
		f.markers[v] = f.marker(v)
	}
	if scene.numbered {
		f.separateMarkers()
	}

	f.strokes = make([]stroke, 0, len(scene.bundles))
	// crowding sums the directions in which lines leave each place. Loops go the other way.
	crowding := make([]Point, len(f.markers))
	var loops [][]line
	for _, bundle := range scene.bundles {
		leg := ends(bundle[0].Leg)
		if len(view.Hidden) > 0 {
			bundle = slices.DeleteFunc(slices.Clone(bundle), func(l line) bool { return view.Hidden[l.vehicle] })
		}
		if leg.From == leg.To {
			loops = append(loops, bundle)
			continue
		}
		direction := f.markers[leg.To].at.Sub(f.markers[leg.From].at).Unit()
		crowding[leg.From] = crowding[leg.From].Add(direction)
		crowding[leg.To] = crowding[leg.To].Sub(direction)
		f.addLanes(leg, f.addWays(bundle))
	}
	for _, bundle := range loops {
		f.addLoops(bundle, crowding)
	}
	return f
}

// sized interpolates between a length for a crowded map and one for a roomy map.
func (f *frame) sized(crowded, roomy float64) float64 { return crowded + (roomy-crowded)*f.room }

func (f *frame) marker(place int) marker {
	s := f.sites[place]
	m := marker{at: f.Viewport.Position(place)}
	gap := f.Layout.gap[place] * f.Viewport.zoom
	side := min(f.sized(3, 10), max(gap-1, 5.5))
	switch {
	case s.absent:
		return m
	case s.terminal():
		side = f.sized(17, 22)
	case s.numbers != "":
		m.count = s.numbers
		m.size = plane.Pt(max(19, 9+5.6*float64(utf8.RuneCountInString(s.numbers))), 19)
	case f.unvisited(place):
		side = f.sized(9, 15)
	case s.otherDays:
		side *= 0.7
	case s.visits > 1:
		side *= 1.2
		count := shortCount(s.visits)
		size := plane.Pt(max(19, 9+6.4*float64(len(count))), 19)
		if f.room > 0.4 && gap >= size.X-1 {
			m.count = count
			m.size = size
		}
	}
	if m.count == "" {
		m.size = plane.Pt(side, side)
	}
	m.visible = f.Viewport.screen().Grow(m.size.X).Contains(m.at)
	return m
}

// lineWidth is that of a plain line. Several may have to share a street, so there they are thinner.
func (f *frame) lineWidth() float64 {
	if f.Layout.HasStreets() && !f.numbered {
		return f.sized(1.4, 2.1)
	}
	return f.sized(1.25, 2.5)
}

// width returns a line's width, which grows with the logarithm of the times it is driven, up to a limit.
func (f *frame) width(l line) float64 {
	width := f.lineWidth()
	if l.change == dropped {
		return 0.7 * width
	}
	if f.isRepeated(l) {
		width *= min(1.2+0.2*math.Log2(float64(l.timesADay())), 2.2)
	}
	return width
}

// addWays adds those lines of a bundle that follow the roads, and returns the others.
func (f *frame) addWays(bundle []line) (straight []line) {
	if len(f.ways) == 0 {
		return bundle
	}
	for _, l := range bundle {
		if w, known := f.ways[l.wayKey()]; known {
			f.addWay(l, w)
		} else {
			straight = append(straight, l)
		}
	}
	return straight
}

// addLanes lays the lines between two places side by side. They converge at both ends.
func (f *frame) addLanes(pair solver.Leg, bundle []line) {
	a, b := f.markers[pair.From].at, f.markers[pair.To].at
	if _, _, inside := f.Viewport.screen().Grow(maxBundleWidth).Clip(a, b); !inside {
		return
	}

	gap := f.sized(0.5, laneGap)
	total := 0.0
	for _, l := range bundle {
		total += f.width(l) + gap
	}
	squeeze := min(1, maxBundleWidth/total)
	direction := b.Sub(a).Unit()
	taper := direction.Mul(min(b.Sub(a).Len()/3, 1.5*total*squeeze))

	edge := -total / 2
	for i, l := range bundle {
		width := f.width(l)
		s := stroke{line: l, width: max(width*squeeze, 0.8), path: []Point{a, b}}
		if len(bundle) > 1 {
			offset := direction.Right().Mul((edge + (width+gap)/2) * squeeze)
			s.path = []Point{a, a.Add(taper).Add(offset), b.Sub(taper).Add(offset), b}
			if i == 0 || i == len(bundle)-1 {
				s.outwards = offset.Unit()
			}
		}
		if l.From != pair.From {
			slices.Reverse(s.path)
		}
		middle := len(s.path) / 2
		if from, to, inside := f.Viewport.screen().Clip(s.path[middle-1], s.path[middle]); inside {
			s.from, s.to = from, to
		}
		f.strokes = append(f.strokes, s)
		edge += width + gap
	}
}

// addLoops sets the repeats at one place around it like petals.
func (f *frame) addLoops(bundle []line, crowding []Point) {
	spread := min(1.5, 2*math.Pi/float64(len(bundle)))
	for i, l := range bundle {
		m := f.markers[l.From]
		if !m.visible || f.room < minRoomForLoops && l.change == kept {
			return
		}
		angle := crowding[l.From].Mul(-1).Angle() + spread*(float64(i)-float64(len(bundle)-1)/2)
		radius := f.sized(2.4, 7)
		outwards := plane.Polar(angle, 1)
		rim := plane.Pt(outwards.X*m.size.X, outwards.Y*m.size.Y).Mul(0.5)
		centre := m.at.Add(rim).Add(outwards.Mul(0.5 * radius))
		f.strokes = append(f.strokes, stroke{line: l, width: f.sized(1, 2), from: centre, to: centre, radius: radius})
	}
}

func (s stroke) distanceTo(p Point) float64 {
	if s.radius > 0 {
		return max(p.Sub(s.from).Len()-s.radius, 0)
	}
	distance := math.Inf(1)
	for i := 1; i < len(s.path); i++ {
		distance = min(distance, p.DistanceToSegment(s.path[i-1], s.path[i]))
	}
	return distance
}

// muted reports whether what a vehicle does on some days is out of focus.
func (f *frame) muted(vehicle int, days solver.DaySet) bool {
	return f.Focus != nil && (f.Focus.Vehicle != vehicle || f.Focus.Day > 0 && !days.Has(f.Focus.Day))
}

// isFocusedLeg reports whether a line is the leg in focus.
func (f *frame) isFocusedLeg(l line) bool {
	if f.Focus == nil || f.Focus.Leg == nil || f.Focus.Vehicle != l.vehicle || l.change == dropped {
		return false
	}
	return *f.Focus.Leg == l.Leg || l.back > 0 && *f.Focus.Leg == reversed(l.Leg)
}

// inBackground reports whether a site is served only on other days, or by vehicles that are hidden or
// out of focus.
func (f *frame) inBackground(place int) bool {
	s := f.sites[place]
	inFront := func(c visitor) bool { return !f.Hidden[c.vehicle] && !f.muted(c.vehicle, c.days) }
	return s.otherDays || !s.terminal() && len(s.visitors) > 0 && !slices.ContainsFunc(s.visitors, inFront)
}
