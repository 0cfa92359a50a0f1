package paint

import (
	"image/color"
	"math"

	"rounds/internal/routemap/internal/plane"
)

// A Pen draws lines with round ends.
type Pen struct {
	Ink   color.RGBA
	Width float64
	// Dash and Gap are the lengths of the dashes and the spaces between. With no Gap the line is solid.
	Dash, Gap float64
}

// Line draws the segment from a to b in time proportional to its visible length.
func (c Canvas) Line(a, b plane.Point, pen Pen) {
	radius := pen.Width * c.Scale / 2
	dash := pen.Dash * c.Scale
	period := (pen.Dash + pen.Gap) * c.Scale
	reach := radius + 0.5
	box := c.pixels(plane.Bounds(a, b), reach)

	a = a.Mul(c.Scale)
	b = b.Mul(c.Scale)
	direction := b.Sub(a).Unit()
	length := b.Sub(a).Len()

	for y := box.Min.Y; y < box.Max.Y; y++ {
		row := c.row(y)
		dy := float64(y) + 0.5 - a.Y

		// Visit only the part of the row that is within reach of the line.
		left, right := float64(box.Min.X), float64(box.Max.X)
		if math.Abs(direction.Y) > 1e-9 {
			middle := a.X + dy*direction.X/direction.Y
			half := reach / math.Abs(direction.Y)
			left = clamp(middle-half, left, right)
			right = clamp(middle+half+0.5, left, right)
		}

		for x := int(left); x < int(right); x++ {
			dx := float64(x) + 0.5 - a.X
			along := dx*direction.X + dy*direction.Y
			distance := math.Abs(dx*direction.Y - dy*direction.X)
			// beyond is how far the pixel lies past the end of the line or of a dash.
			beyond := along - clamp(along, 0, length)
			if pen.Gap > 0 && beyond == 0 {
				beyond = pastDash(along, dash, period)
			}
			if beyond != 0 {
				distance = math.Sqrt(distance*distance + beyond*beyond)
			}
			cover(row, x, pen.Ink, radius-distance)
		}
	}
}

// pastDash returns how far the position along a line is from the nearest dash.
func pastDash(along, dash, period float64) float64 {
	phase := along - math.Floor(along/period)*period
	return clamp(phase-dash, 0, period-phase)
}

// Path draws lines through the points.
func (c Canvas) Path(points []plane.Point, pen Pen) {
	for i := 1; i < len(points); i++ {
		c.Line(points[i-1], points[i], pen)
	}
}

// Box fills a rectangle whose corners are rounded by radius.
func (c Canvas) Box(r plane.Rect, radius float64, ink color.RGBA) {
	box := c.pixels(r, 1)
	// The shape is all that lies within radius of this smaller rectangle.
	core := r.Grow(-radius)
	low := core.Min.Mul(c.Scale)
	high := core.Max.Mul(c.Scale)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		row := c.row(y)
		py := float64(y) + 0.5
		dy := py - clamp(py, low.Y, high.Y)
		for x := box.Min.X; x < box.Max.X; x++ {
			px := float64(x) + 0.5
			dx := px - clamp(px, low.X, high.X)
			cover(row, x, ink, radius*c.Scale-math.Sqrt(dx*dx+dy*dy))
		}
	}
}

// Disc fills a circle.
func (c Canvas) Disc(centre plane.Point, radius float64, ink color.RGBA) {
	c.Box(plane.Rect{Min: centre, Max: centre}.Grow(radius), radius, ink)
}

// Pie fills a box with equal slices of the inks, clockwise from the top. The box's shorter sides
// are fully rounded, so a square gives a circle.
func (c Canvas) Pie(r plane.Rect, inks []color.RGBA) {
	radius := min(r.Size().X, r.Size().Y) / 2
	if len(inks) == 1 {
		c.Box(r, radius, inks[0])
		return
	}
	core := r.Grow(-radius)
	c.shade(r, func(p plane.Point) (color.RGBA, float64) {
		turn := p.Sub(r.Centre()).Right().Mul(-1).Angle()/(2*math.Pi) + 0.5
		return inks[int(turn*float64(len(inks)))%len(inks)], radius - p.Sub(core.Nearest(p)).Len()
	})
}

// Ring draws a circle's outline.
func (c Canvas) Ring(centre plane.Point, radius float64, pen Pen) {
	bounds := plane.Rect{Min: centre, Max: centre}.Grow(radius + pen.Width/2)
	c.shade(bounds, func(p plane.Point) (color.RGBA, float64) {
		p = p.Sub(centre)
		off := plane.Pt(p.Len()-radius, 0)
		if pen.Gap > 0 {
			off.Y = pastDash(p.Angle()*radius, pen.Dash, pen.Dash+pen.Gap)
		}
		return pen.Ink, pen.Width/2 - off.Len()
	})
}

// Triangle fills a triangle.
func (c Canvas) Triangle(p, q, r plane.Point, ink color.RGBA) {
	if q.Sub(p).Right().Dot(r.Sub(p)) < 0 {
		q, r = r, q
	}
	// u, v and w are the sides' inward normals.
	u := q.Sub(p).Unit().Right()
	v := r.Sub(q).Unit().Right()
	w := p.Sub(r).Unit().Right()
	c.shade(plane.Bounds(p, q, r), func(at plane.Point) (color.RGBA, float64) {
		return ink, min(at.Sub(p).Dot(u), at.Sub(q).Dot(v), at.Sub(r).Dot(w))
	})
}

// shade paints the pixels of r. shape gives a point's colour and how deep it lies inside the shape.
func (c Canvas) shade(r plane.Rect, shape func(plane.Point) (color.RGBA, float64)) {
	box := c.pixels(r, 1)
	unit := 1 / c.Scale
	for y := box.Min.Y; y < box.Max.Y; y++ {
		row := c.row(y)
		for x := box.Min.X; x < box.Max.X; x++ {
			ink, depth := shape(plane.Pt(float64(x)+0.5, float64(y)+0.5).Mul(unit))
			cover(row, x, ink, depth*c.Scale)
		}
	}
}
