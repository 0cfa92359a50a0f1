// Package geo works out distances from coordinates, and spots coordinates that are likely wrong.
package geo

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"rounds/internal/job"
	"rounds/io/internal/roads"
)

// earthRadius is the mean radius in km.
const earthRadius = 6371.0088

// OnGlobe reports whether a longitude and a latitude are possible. Longitude may run up to 360.
func OnGlobe(longitude, latitude float64) bool {
	return -180 <= longitude && longitude <= 360 && math.Abs(latitude) <= 90
}

// A point is a position on the unit sphere. The distance between two then takes only one arcsine.
type point struct{ x, y, z float64 }

func onSphere(longitude, latitude float64) point {
	sinLon, cosLon := math.Sincos(longitude * math.Pi / 180)
	sinLat, cosLat := math.Sincos(latitude * math.Pi / 180)
	return point{x: cosLat * cosLon, y: cosLat * sinLon, z: sinLat}
}

// arc returns the great-circle distance in km.
func (p point) arc(q point) float64 {
	dx := p.x - q.x
	dy := p.y - q.y
	dz := p.z - q.z
	return 2 * earthRadius * math.Asin(min(math.Sqrt(dx*dx+dy*dy+dz*dz)/2, 1))
}

// Distances returns the straight-line distances between the places or, on the globe, the
// great-circle distances in km. It calls step with the share done after each row, and stops if
// that returns an error.
func Distances(network *job.Network, step func(done float64) error) ([][]float64, error) {
	places := network.Places
	points := make([]point, len(places))
	for v, place := range places {
		points[v] = onSphere(place.X, place.Y)
	}

	costs := roads.NewMatrix(len(places))
	for u, from := range places {
		if err := step(float64(u) / float64(len(places))); err != nil {
			return nil, err
		}
		for v, to := range places[:u+1] {
			if network.Coordinates == job.Geographic {
				costs[u][v] = points[u].arc(points[v])
			} else {
				costs[u][v] = math.Hypot(from.X-to.X, from.Y-to.Y)
			}
		}
	}
	roads.Mirror(costs)
	return costs, nil
}

// A Stray is a place that lies far from the others, most likely by mistake.
type Stray struct {
	Place int
	// Swapped says that swapping latitude and longitude puts it among them. If not, it is at (0, 0).
	Swapped bool
}

// Strays returns the places on the globe whose coordinates look like a mistake.
func Strays(places []job.Place) []Stray {
	const (
		fewestPlaces = 4
		far, near    = 8, 3 // times the median distance from the centre
	)
	var longitudes, latitudes []float64
	for _, place := range places {
		if !math.IsNaN(place.X) {
			longitudes = append(longitudes, place.X)
			latitudes = append(latitudes, place.Y)
		}
	}
	if len(longitudes) < fewestPlaces {
		return nil
	}

	centre := onSphere(median(longitudes), median(latitudes))
	var distances []float64
	for i := range longitudes {
		distances = append(distances, centre.arc(onSphere(longitudes[i], latitudes[i])))
	}
	typical := median(distances)

	var strays []Stray
	for v, place := range places {
		isFar := centre.arc(onSphere(place.X, place.Y)) > far*typical
		nearIfSwapped := centre.arc(onSphere(place.Y, place.X)) < near*typical
		atOrigin := place.X == 0 && place.Y == 0
		if isFar && (nearIfSwapped || atOrigin) {
			strays = append(strays, Stray{Place: v, Swapped: nearIfSwapped})
		}
	}
	return strays
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

// FitsBetterSwapped reports whether the costs follow the distances on the globe far more closely
// with latitude and longitude swapped. Swapping stretches the map, so this shows best away from
// the equator.
func FitsBetterSwapped(network *job.Network) bool {
	const (
		sampledPlaces   = 60
		fewestPairs     = 28
		goodCorrelation = 0.8
	)
	var costs, given, swapped []float64
	stride := len(network.Places)/sampledPlaces + 1
	for u := 0; u < len(network.Places); u += stride {
		for v := 0; v < u; v += stride {
			p, q := network.Places[u], network.Places[v]
			cost := network.Costs[u][v]
			if OnGlobe(p.Y, p.X) && OnGlobe(q.Y, q.X) && !math.IsInf(cost, 1) {
				costs = append(costs, cost)
				given = append(given, onSphere(p.X, p.Y).arc(onSphere(q.X, q.Y)))
				swapped = append(swapped, onSphere(p.Y, p.X).arc(onSphere(q.Y, q.X)))
			}
		}
	}
	if len(costs) < fewestPairs {
		return false
	}

	asGiven := stat.Correlation(costs, given, nil)
	asSwapped := stat.Correlation(costs, swapped, nil)
	return asSwapped > goodCorrelation && 1-asGiven > 3*(1-asSwapped) && asSwapped-asGiven > 0.01
}
