package routemap

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"rounds/internal/job"
	"rounds/internal/routemap/internal/plane"
)

const earthRadiusKm = 6371.0088

// nowhere is the position of a place that has none yet.
func nowhere() Point { return plane.Pt(math.NaN(), math.NaN()) }

func isPlaced(p Point) bool { return !math.IsNaN(p.X) }

// project returns the places' positions with north or Y upwards, in km if they are geographic.
// It is nowhere for a place without usable coordinates.
func project(network *job.Network) []Point {
	points := make([]Point, len(network.Places))
	for v, place := range network.Places {
		points[v] = nowhere()
		if usable(place, network.Coordinates) {
			points[v] = plane.Pt(place.X, -place.Y)
		}
	}
	if network.Coordinates != job.Geographic {
		return points
	}

	// The projection is centred on the places' mean direction from the middle of the earth.
	var sum r3.Vec
	for v, place := range network.Places {
		if isPlaced(points[v]) {
			sum = r3.Add(sum, onGlobe(place))
		}
	}
	projection := newAzimuthal(sum)
	for v, place := range network.Places {
		if isPlaced(points[v]) {
			points[v] = projection.project(onGlobe(place))
		}
	}
	return points
}

func usable(place job.Place, kind job.Coordinates) bool {
	const largest = 1e100 // squares must not overflow
	switch kind {
	case job.Geographic:
		return math.Abs(place.X) <= 360 && math.Abs(place.Y) <= 90
	case job.Planar:
		return math.Abs(place.X) <= largest && math.Abs(place.Y) <= largest
	default:
		return false
	}
}

func onGlobe(place job.Place) r3.Vec {
	sinLatitude, cosLatitude := math.Sincos(place.Y * math.Pi / 180)
	sinLongitude, cosLongitude := math.Sincos(place.X * math.Pi / 180)
	return r3.Vec{X: cosLatitude * cosLongitude, Y: cosLatitude * sinLongitude, Z: sinLatitude}
}

// An azimuthal projection keeps distances and bearings from its centre, and nearly all others
// over a region that vehicles can serve. It has no seam at the date line or the poles.
type azimuthal struct{ up, east, north r3.Vec }

func newAzimuthal(direction r3.Vec) azimuthal {
	longitude := math.Atan2(direction.Y, direction.X)
	latitude := math.Atan2(direction.Z, math.Hypot(direction.X, direction.Y))
	up := onGlobe(job.Place{X: longitude * 180 / math.Pi, Y: latitude * 180 / math.Pi})
	east := r3.Vec{X: -math.Sin(longitude), Y: math.Cos(longitude)}
	return azimuthal{up: up, east: east, north: r3.Cross(up, east)}
}

func (a azimuthal) project(p r3.Vec) Point {
	bearing := plane.Pt(r3.Dot(p, a.east), -r3.Dot(p, a.north))
	return bearing.Unit().Mul(earthRadiusKm * math.Atan2(bearing.Len(), r3.Dot(p, a.up)))
}
