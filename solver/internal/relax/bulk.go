package relax

import (
	"math"
	"slices"

	"rounds/solver/internal/clp"
)

const (
	// maxClpCount is the largest count that Clp is shown. Its tolerances are absolute, and from
	// about 1e9 it calls feasible models infeasible.
	maxClpCount = 1e5
	// bulkFrom is the value from which a leg's count is moved into its base.
	bulkFrom = 1000
)

func (lp *LP) hasLargeCounts() bool { return slices.Max(lp.in.Visits) > maxClpCount }

// fixBulk solves the degree rows in large units, notes each leg's value as an exact base, and
// leaves Clp the small remainder. A leg may still fall below its base, so nothing is lost.
func (lp *LP) fixBulk() error {
	lp.unit = float64(slices.Max(lp.in.Visits)) / maxClpCount
	lp.writeBounds()
	for algorithm := clp.Dual; ; algorithm = clp.Primal {
		if _, err := lp.optimise(algorithm); err != nil {
			return err
		}
		p := lp.price()
		lp.setRoot(p)
		if added := lp.addLegs(p.entering); added > 0 {
			continue
		}
		if lp.rescale() {
			continue
		}
		if !lp.usesArtificials() || lp.provesInfeasible() || !lp.raiseBigM() {
			break
		}
	}

	for j := range lp.columns {
		if drives := lp.values[lp.artificials+j] * lp.unit; drives >= bulkFrom {
			lp.columns[j].base = min(int64(math.Round(drives)), lp.columns[j].upper)
		}
	}
	lp.unit = 1
	lp.writeBounds()
	return nil
}

// writeBounds restates the degree rows and the columns' bounds for the current unit and bases.
func (lp *LP) writeBounds() {
	rest := make([]int64, lp.degreeRows)
	for row := range rest {
		rest[row] = lp.degree(row)
	}

	for j, c := range lp.columns {
		if c.to != lp.hub {
			rest[c.from] -= c.base
			rest[lp.headRow(c.to)] -= c.base
		}
		lp.restrict(j, c.lower, c.upper)
	}
	for row, count := range rest {
		lp.clp.SetRowBounds(row, float64(count)/lp.unit, float64(count)/lp.unit)
	}
}

// restrict sets the bounds of a column, in drives.
func (lp *LP) restrict(j int, lower, upper int64) {
	lp.columns[j].lower = lower
	lp.columns[j].upper = upper
	low, high := lp.clpBounds(lp.columns[j])
	lp.clp.SetColumnBounds(lp.artificials+j, low, high)
}

// clpBounds returns a column's bounds as Clp sees them. An upper bound that the degree rows imply is
// left out, since it would only take dual value away from them. Bounds far beyond maxClpCount are
// dropped or clamped.
func (lp *LP) clpBounds(c column) (lower, upper float64) {
	lower = float64(c.lower-c.base) / lp.unit
	upper = float64(c.upper-c.base) / lp.unit
	if most, tight := lp.maxDrives(c.leg); !tight && c.upper == most || upper > 2*maxClpCount {
		upper = math.Inf(1)
	}
	return min(max(lower, -maxClpCount), upper), upper
}
