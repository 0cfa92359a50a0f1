// Package schematic finds positions for places from the costs between them.
package schematic

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat/mds"

	"rounds/internal/routemap/internal/plane"
)

const (
	// sweeps is how often stress majorisation moves each place.
	sweeps = 30
	// landmarkCount limits the classical scaling, whose time is cubic in it.
	landmarkCount = 48
	// islandDistance is how far apart places with no way between them are drawn, as a multiple
	// of the longest way that there is.
	islandDistance = 1.1
	// flatAxis is the eigenvalue, relative to the first, below which an axis is rounding noise.
	flatAxis = 1e-9
)

// Embed returns positions whose distances resemble the costs, in O(n²) time and the same on every
// run. Costs may be one-way or +Inf. A place with no road at all gets NaN, and places that the
// costs do not tell apart may get the same position.
//
// It is landmark scaling (de Silva and Tenenbaum): classical scaling of a few places, and
// triangulation of the others. Stress majorisation then sorts out close neighbours.
func Embed(costs [][]float64) []plane.Point {
	roads := sparseRoads(costs)
	points := make([]plane.Point, len(costs))
	if marks := chooseLandmarks(costs, roads); len(marks.places) > 1 {
		points = marks.triangulate()
		marks.refine(points, roads)
	} else { // all costs are 0, so any picture is as true as another
		for v := range points {
			points[v] = plane.Polar(2*math.Pi*float64(v)/float64(len(points)), 1)
		}
	}
	for v := range points {
		if len(roads[v]) == 0 {
			points[v] = plane.Pt(math.NaN(), math.NaN())
		}
	}
	return points
}

// landmarks are places spread over the network, with their finite distances to every place.
type landmarks struct {
	places    []int
	distances [][]float64
}

// chooseLandmarks samples by farthest point: each landmark is the place farthest from the earlier ones.
func chooseLandmarks(costs [][]float64, roads [][]road) landmarks {
	var marks landmarks
	nearestLandmark := make([]float64, len(costs))
	for v := range nearestLandmark {
		if len(roads[v]) > 0 {
			nearestLandmark[v] = math.Inf(1)
		}
	}

	longest := 0.0
	for len(marks.places) < min(landmarkCount, len(costs)) && floats.Max(nearestLandmark) > 0 {
		place := floats.MaxIdx(nearestLandmark)
		distances := distancesFrom(place, costs, roads)
		marks.places = append(marks.places, place)
		marks.distances = append(marks.distances, distances)
		for v, distance := range distances {
			nearestLandmark[v] = min(nearestLandmark[v], distance)
			if !math.IsInf(distance, 1) {
				longest = max(longest, distance)
			}
		}
	}

	// Replace the infinite distances between islands.
	if longest == 0 {
		longest = 1
	}
	for _, distances := range marks.distances {
		for v := range distances {
			distances[v] = min(distances[v], longest*islandDistance)
		}
	}
	return marks
}

// triangulate scales the landmarks into the plane, and positions every place by its distances to them.
func (l landmarks) triangulate() []plane.Point {
	count := len(l.places)
	among := mat.NewSymDense(count, nil)
	meanSquare := make([]float64, count)
	for i := range count {
		for j := range count {
			distance := min(l.distances[i][l.places[j]], l.distances[j][l.places[i]])
			among.SetSym(i, j, distance)
			meanSquare[i] += distance * distance / float64(count)
		}
	}

	var axes mat.Dense
	dimensions, eigenvalues := mds.TorgersonScaling(&axes, make([]float64, count), among)

	points := make([]plane.Point, len(l.distances[0]))
	for i := range count {
		var weight [2]float64
		for axis := range min(dimensions, len(weight)) {
			if eigenvalues[axis] > flatAxis*eigenvalues[0] {
				weight[axis] = axes.At(i, axis) / eigenvalues[axis] / 2
			}
		}
		for v, distance := range l.distances[i] {
			points[v] = points[v].Add(plane.Pt(weight[0], weight[1]).Mul(meanSquare[i] - distance*distance))
		}
	}
	return points
}

// refine reduces the stress of each place against its neighbours and the landmarks.
func (l landmarks) refine(points []plane.Point, roads [][]road) {
	var targets []road
	for range sweeps {
		for v := range points {
			if len(roads[v]) == 0 {
				continue
			}
			targets = append(targets[:0], roads[v]...)
			for i, place := range l.places {
				if place != v {
					targets = append(targets, road{place, l.distances[i][v]})
				}
			}
			points[v] = majorise(v, points, targets)
		}
	}
}

// Complete positions each place whose point is NaN, by its costs to the nearest places that have
// a position. A place with no road to any of those keeps its NaN.
func Complete(points []plane.Point, costs [][]float64) {
	known := slices.Clone(points)
	for v := range points {
		if !math.IsNaN(known[v].X) {
			continue
		}
		targets := nearestKnown(v, known, costs)
		if len(targets) == 0 {
			continue
		}
		stretch := distancePerCost(targets[0].to, known, costs)
		for i := range targets {
			targets[i].cost *= stretch
		}
		points[v] = known[targets[0].to]
		for range sweeps {
			points[v] = majorise(v, points, targets)
		}
	}
}

func nearestKnown(v int, known []plane.Point, costs [][]float64) []road {
	var nearest []road
	for u := range known {
		if u != v && !math.IsNaN(known[u].X) {
			nearest = keepCheapest(nearest, road{u, between(costs, u, v)})
		}
	}
	return nearest
}

// distancePerCost measures how far a unit of cost goes around place v.
func distancePerCost(v int, known []plane.Point, costs [][]float64) float64 {
	distance, cost := 0.0, 0.0
	for _, r := range nearestKnown(v, known, costs) {
		distance += known[r.to].Sub(known[v]).Len()
		cost += r.cost
	}
	if cost == 0 {
		return 0
	}
	return distance / cost
}

// majorise is one step of stress majorisation for place v. Each target proposes the nearest point
// at its cost from it, and the result is their mean, weighted by the inverse of the costs.
func majorise(v int, points []plane.Point, targets []road) plane.Point {
	var sum plane.Point
	total := 0.0
	for _, target := range targets {
		if target.cost == 0 {
			continue
		}
		away := points[v].Sub(points[target.to])
		if away == (plane.Point{}) {
			away = plane.Polar(float64(v), 1) // any direction, but not the same for all
		}
		sum = sum.Add(points[target.to].Add(away.Unit().Mul(target.cost)).Mul(1 / target.cost))
		total += 1 / target.cost
	}
	if total == 0 {
		return points[v]
	}
	return sum.Mul(1 / total)
}
