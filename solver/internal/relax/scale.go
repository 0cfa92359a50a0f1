package relax

import (
	"math"
	"slices"
)

const (
	// maxScaledCost caps the costs that Clp sees. Bounds use the true ones.
	maxScaledCost = 1e9
	// scaleStep is by how much the scale grows when the cap is in the way.
	scaleStep = 1024
	// bigM starts at bigMFactor times the dearest starting leg, and grows by that factor. A large
	// bigM inflates the duals and makes the bound less precise, so it grows only when it must.
	bigMFactor = 20
	maxBigM    = 1e4 * maxScaledCost
)

// chooseScale makes the typical leg cost about 1, and sets bigM.
func (lp *LP) chooseScale(legs []leg) {
	var costs []float64
	for _, l := range legs {
		if c := lp.cost(l); c > 0 {
			costs = append(costs, c)
		}
	}
	if len(costs) == 0 {
		costs = []float64{max(lp.in.MaxLegCost, 1)}
	}

	slices.Sort(costs)
	// A power of two scales without rounding.
	_, exponent := math.Frexp(costs[len(costs)/2])
	lp.scale = math.Ldexp(1, exponent)
	lp.bigM = bigMFactor * min(max(costs[len(costs)-1]/lp.scale, 1), maxScaledCost)
}

func (lp *LP) scaledCost(l leg) float64 { return min(lp.cost(l)/lp.scale, maxScaledCost) }

// rescale coarsens the scale if the last solution drives a leg whose cost is capped, since such
// legs all look alike to Clp. It reports whether it did.
func (lp *LP) rescale() bool {
	maxCost := 0.0
	for j, c := range lp.columns {
		if lp.value(j) > zeroFlow {
			maxCost = max(maxCost, lp.cost(c.leg))
		}
	}
	if maxCost <= maxScaledCost*lp.scale {
		return false
	}

	// The capped legs in use may be far dearer than need be, so the scale grows by steps.
	lp.scale *= scaleStep
	for j, c := range lp.columns {
		lp.clp.SetCost(lp.artificials+j, lp.scaledCost(c.leg))
	}
	return true
}

// usesArtificials reports whether the last solution needs an artificial variable to be feasible.
func (lp *LP) usesArtificials() bool { return slices.Max(lp.values[:lp.artificials]) > intTolerance }

// raiseBigM makes the artificial variables dearer. It reports false if bigM is at its maximum.
func (lp *LP) raiseBigM() bool {
	if lp.bigM >= maxBigM {
		return false
	}
	lp.bigM *= bigMFactor
	for j := range lp.artificials {
		lp.clp.SetCost(j, lp.bigM)
	}
	return true
}
