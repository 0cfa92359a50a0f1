// Package geo works out distances from coordinates, and spots coordinates that are likely wrong.
package geo

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"rounds/internal/job"
	"rounds/io/internal/roads"
)

// OnGlobe reports whether a longitude and a latitude are possible. Longitude may run up to 360.
func OnGlobe(longitude, latitude float64) bool {
	return -180 <= longitude && longitude <= 360 && math.Abs(latitude) <= 90
}

// arc returns the great-circle distance in km.
func arc(a, b job.Place) float64 { return job.Geographic.Distance(a, b) }

func transposed(p job.Place) job.Place { return job.Place{X: p.Y, Y: p.X} }

// Distances returns the straight-line distances between the places or, on the globe, the
// great-circle distances in km. It calls step with the share done after each row, and stops if
// that returns an error.
func Distances(network *job.Network, step func(done float64) error) ([][]float64, error) {
	places := network.Places
	ruler := network.Ruler()
	costs := roads.NewMatrix(len(places))
	for u := range places {
		if err := step(float64(u) / float64(len(places))); err != nil {
			return nil, err
		}
		for v := range u + 1 {
			costs[u][v] = ruler.Between(u, v)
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

	centre := job.Place{X: median(longitudes), Y: median(latitudes)}
	var distances []float64
	for i := range longitudes {
		distances = append(distances, arc(centre, job.Place{X: longitudes[i], Y: latitudes[i]}))
	}
	typical := median(distances)

	var strays []Stray
	for v, place := range places {
		isFar := arc(centre, place) > far*typical
		nearIfSwapped := arc(centre, transposed(place)) < near*typical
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
				given = append(given, arc(p, q))
				swapped = append(swapped, arc(transposed(p), transposed(q)))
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
