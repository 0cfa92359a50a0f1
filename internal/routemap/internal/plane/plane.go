// Package plane is the geometry that the map needs: points, rectangles and segments.
package plane

import "math"

// A Point is a position or a displacement. Y grows downwards, as on a screen.
type Point struct{ X, Y float64 }

// Pt returns the point (x, y).
func Pt(x, y float64) Point { return Point{x, y} }

// Polar returns the point at this angle from the X axis and this distance from the origin.
func Polar(angle, distance float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{cos * distance, sin * distance}
}

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Mul returns p scaled by k.
func (p Point) Mul(k float64) Point { return Point{p.X * k, p.Y * k} }

// Dot returns the scalar product of p and q.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Len returns the distance from the origin.
func (p Point) Len() float64 { return math.Sqrt(p.Dot(p)) }

// Angle returns the angle from the X axis.
func (p Point) Angle() float64 { return math.Atan2(p.Y, p.X) }

// Unit returns p at length 1, or the X axis if p has no length.
func (p Point) Unit() Point {
	if length := p.Len(); length > 0 {
		return p.Mul(1 / length)
	}
	return Point{1, 0}
}

// Right returns p turned by a quarter, clockwise on the screen.
func (p Point) Right() Point { return Point{-p.Y, p.X} }

// Towards returns the point at the fraction t of the way from p to q.
func (p Point) Towards(q Point, t float64) Point { return p.Add(q.Sub(p).Mul(t)) }

// DistanceToSegment returns the distance from p to the nearest point between a and b.
func (p Point) DistanceToSegment(a, b Point) float64 {
	along := b.Sub(a)
	direction := along.Unit()
	t := min(max(p.Sub(a).Dot(direction), 0), along.Len())
	return p.Sub(a.Add(direction.Mul(t))).Len()
}

// A Rect is a rectangle with sides parallel to the axes.
type Rect struct{ Min, Max Point }

// Around returns the rectangle of this size with its middle at centre.
func Around(centre, size Point) Rect {
	return Rect{centre.Sub(size.Mul(0.5)), centre.Add(size.Mul(0.5))}
}

// Bounds returns the smallest rectangle that holds all the points.
func Bounds(points ...Point) Rect {
	if len(points) == 0 {
		return Rect{}
	}
	r := Rect{points[0], points[0]}
	for _, p := range points[1:] {
		r.Min = Point{min(r.Min.X, p.X), min(r.Min.Y, p.Y)}
		r.Max = Point{max(r.Max.X, p.X), max(r.Max.Y, p.Y)}
	}
	return r
}

// Size returns the width and the height.
func (r Rect) Size() Point { return r.Max.Sub(r.Min) }

// Centre returns the middle.
func (r Rect) Centre() Point { return r.Min.Towards(r.Max, 0.5) }

// Grow returns r with each side moved outwards by margin, which may be negative.
func (r Rect) Grow(margin float64) Rect {
	return Rect{r.Min.Sub(Point{margin, margin}), r.Max.Add(Point{margin, margin})}
}

// Contains reports whether p is inside r or on its edge.
func (r Rect) Contains(p Point) bool {
	return r.Min.X <= p.X && p.X <= r.Max.X && r.Min.Y <= p.Y && p.Y <= r.Max.Y
}

// Nearest returns the point of r that is nearest to p.
func (r Rect) Nearest(p Point) Point {
	return Point{min(max(p.X, r.Min.X), r.Max.X), min(max(p.Y, r.Min.Y), r.Max.Y)}
}

// Clip returns the part of the segment from a to b that lies in r, if any (Liang and Barsky).
func (r Rect) Clip(a, b Point) (from, to Point, inside bool) {
	axes := [2]struct{ start, delta, low, high float64 }{
		{start: a.X, delta: b.X - a.X, low: r.Min.X, high: r.Max.X},
		{start: a.Y, delta: b.Y - a.Y, low: r.Min.Y, high: r.Max.Y},
	}

	// enter and leave are fractions of the way from a to b.
	enter, leave := 0.0, 1.0
	for _, axis := range axes {
		if axis.delta != 0 {
			atLow := (axis.low - axis.start) / axis.delta
			atHigh := (axis.high - axis.start) / axis.delta
			enter = max(enter, min(atLow, atHigh))
			leave = min(leave, max(atLow, atHigh))
		} else if axis.start < axis.low || axis.start > axis.high {
			return a, b, false
		}
	}
	return a.Towards(b, enter), a.Towards(b, leave), enter <= leave
}
