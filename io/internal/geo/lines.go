package geo

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"rounds/internal/job"
)

// agree reports whether two lengths near a place differ by no more than the digits that a spreadsheet
// keeps of them and of its coordinates.
func agree(a, b float64, near job.Place) bool {
	const rounding = 1e-9
	return math.Abs(a-b) <= rounding*max(min(a, b), math.Abs(near.X), math.Abs(near.Y))
}

// HasMoved reports whether a place had coordinates, and now has others.
func HasMoved(network *job.Network, place int, former job.Place) bool {
	here := network.Places[place]
	return network.Located(place) && !math.IsNaN(former.X) &&
		!agree(network.Coordinates.Distance(here, former), 0, here)
}

// AreStraightLines reports whether each cost off the diagonal is the distance between the places, at
// their present or their former positions. A cost that is NaN is not known.
func AreStraightLines(network *job.Network, former []job.Place) bool {
	if network.Coordinates == job.NoCoordinates {
		return false
	}
	now, before := network.Ruler(), (&job.Network{Coordinates: network.Coordinates, Places: former}).Ruler()
	for u, row := range network.Costs {
		for v, cost := range row {
			if u != v && !math.IsNaN(cost) && !agree(cost, before.Between(u, v), former[u]) &&
				!agree(cost, now.Between(u, v), network.Places[u]) {
				return false
			}
		}
	}
	return true
}

// TraceBack finds where some places were when the costs were measured as straight lines, provided that
// most are still there. It writes those positions into former, for AreStraightLines to confirm.
func TraceBack(network *job.Network, former []job.Place) {
	const fewestSteady, mostAnchors = 2, 30
	ruler := network.Ruler()
	var steady, moved []int
	for u, row := range network.Costs {
		fits, misfits := 0, 0
		for v, cost := range row {
			switch {
			case u == v, math.IsNaN(cost):
			case agree(cost, ruler.Between(u, v), network.Places[u]):
				fits++
			default:
				misfits++
			}
		}
		switch {
		case misfits > fits && network.Located(u):
			moved = append(moved, u)
		case fits > 0:
			steady = append(steady, u)
		}
		if 2*len(moved) > len(row) {
			return
		}
	}
	if len(steady) < fewestSteady {
		return
	}
	for _, u := range moved {
		former[u] = trilaterate(network, u, steady[:min(len(steady), mostAnchors)])
	}
}

// trilaterate returns the point whose distances from some anchors come nearest to a place's costs. It
// starts on each side of the nearest anchor, since the mirror image of the point can hold the search.
func trilaterate(network *job.Network, place int, anchors []int) job.Place {
	costs := network.Costs[place]
	residuals := func(p job.Place) []float64 {
		r := make([]float64, len(anchors))
		for i, v := range anchors {
			r[i] = network.Coordinates.Distance(p, network.Places[v]) - costs[v]
		}
		return r
	}

	nearest := slices.MinFunc(anchors, func(a, b int) int { return cmp.Compare(costs[a], costs[b]) })
	centre, reach := network.Places[nearest], costs[nearest]
	if network.Coordinates == job.Geographic {
		const kmPerDegree = 111
		reach /= kmPerDegree
	}
	best, least := centre, floats.Norm(residuals(centre), 2)
	for _, side := range [][2]float64{{1, 0}, {0, 1}, {-1, 0}, {0, -1}} {
		p := gaussNewton(job.Place{X: centre.X + reach*side[0], Y: centre.Y + reach*side[1]}, reach, residuals)
		if misfit := floats.Norm(residuals(p), 2); misfit < least {
			best = p
			least = misfit
		}
	}
	return best
}

// gaussNewton lowers the sum of the squared residuals, from a point within about reach of the least.
func gaussNewton(p job.Place, reach float64, residuals func(job.Place) []float64) job.Place {
	const steps, probeShare = 40, 1e-5
	probe := reach * probeShare
	for range steps {
		r := residuals(p)
		dx, dy := residuals(job.Place{X: p.X + probe, Y: p.Y}), residuals(job.Place{X: p.X, Y: p.Y + probe})
		floats.Sub(dx, r)
		floats.Sub(dy, r)
		xx, xy, yy := floats.Dot(dx, dx), floats.Dot(dx, dy), floats.Dot(dy, dy)
		xr, yr := floats.Dot(dx, r), floats.Dot(dy, r)
		determinant := xx*yy - xy*xy
		if !(determinant > 0) {
			break
		}
		p.X -= probe * (yy*xr - xy*yr) / determinant
		p.Y -= probe * (xx*yr - xy*xr) / determinant
	}
	return p
}
