package job

import "math"

// earthRadius is the mean radius in km.
const earthRadius = 6371.0088

// Located reports whether a place has coordinates.
func (n *Network) Located(place int) bool {
	return n.Coordinates != NoCoordinates && !math.IsNaN(n.Places[place].X)
}

// Distance returns the straight-line distance between two places or, on the globe, the great-circle
// distance in km.
func (c Coordinates) Distance(a, b Place) float64 { return c.between(c.point(a), c.point(b)) }

// A Ruler gives Coordinates.Distance for many pairs of places, faster.
type Ruler struct {
	coordinates Coordinates
	points      []point
}

// Ruler returns one for the network's places.
func (n *Network) Ruler() Ruler {
	r := Ruler{coordinates: n.Coordinates, points: make([]point, len(n.Places))}
	for v, place := range n.Places {
		r.points[v] = n.Coordinates.point(place)
	}
	return r
}

// Between returns the distance between two places, or NaN unless both have coordinates.
func (r Ruler) Between(u, v int) float64 { return r.coordinates.between(r.points[u], r.points[v]) }

// A point is on the plane, or on the unit sphere, where a distance then takes only one arcsine.
type point struct{ x, y, z float64 }

func (c Coordinates) point(place Place) point {
	if c != Geographic {
		return point{x: place.X, y: place.Y}
	}
	sinLon, cosLon := math.Sincos(place.X * math.Pi / 180)
	sinLat, cosLat := math.Sincos(place.Y * math.Pi / 180)
	return point{x: cosLat * cosLon, y: cosLat * sinLon, z: sinLat}
}

func (c Coordinates) between(p, q point) float64 {
	dx := p.x - q.x
	dy := p.y - q.y
	dz := p.z - q.z
	switch c {
	case Planar:
		return math.Hypot(dx, dy)
	case Geographic:
		return 2 * earthRadius * math.Asin(min(math.Sqrt(dx*dx+dy*dy+dz*dz)/2, 1))
	}
	return math.NaN()
}
