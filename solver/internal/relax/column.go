package relax

import (
	"math"
	"slices"

	"rounds/solver/internal/clp"
	"rounds/solver/internal/model"
)

// A leg is a variable of the relaxation. Where costs are symmetric, from <= to.
type leg struct{ from, to int32 }

// A column is a leg that Clp knows. Its true value is base + unit × Clp's value.
type column struct {
	leg
	base         int64
	lower, upper int64
	// pinned columns are named by a branch, and stay in the LP.
	pinned bool
}

func (lp *LP) legBetween(u, v int32) leg {
	if lp.in.Symmetric && u > v {
		return leg{v, u}
	}
	return leg{u, v}
}

func (lp *LP) cost(l leg) float64 {
	if l.to == lp.hub {
		return 0
	}
	return lp.in.LinkCost(int(l.from), int(l.to))
}

// maxDrives returns the upper bound of a leg's variable. It is tight if the degree rows alone would
// allow more.
func (lp *LP) maxDrives(l leg) (most int64, tight bool) {
	if l.to == lp.hub {
		return 2, true
	}
	return lp.maxDrivesBetween(l, lp.in.OutDegree(int(l.from)), lp.in.OutDegree(int(l.to)))
}

// maxDrivesBetween is maxDrives for ends with the given out-degrees.
func (lp *LP) maxDrivesBetween(l leg, fromDegree, toDegree int64) (most int64, tight bool) {
	in := lp.in
	size := 1
	most = min(fromDegree, toDegree)
	if l.from != l.to {
		if !in.Symmetric {
			return most, false
		}
		most *= 2
		size = 2
	}

	// The subtour cut of these one or two sites forbids them to use all their degree on this leg.
	if fromDegree == toDegree && int(l.from) >= in.Depots && !in.DepotlessFleet() && in.N > size {
		return most - 1, true
	}
	return most, false
}

func (lp *LP) usable(l leg) bool {
	most, _ := lp.maxDrives(l)
	return most > 0 && !math.IsInf(lp.cost(l), 1)
}

// startingLegs returns the first columns: loops, anchors, each node's cheapest legs, and the plan's.
func (lp *LP) startingLegs(nearest model.Neighbours, plan model.Plan) []leg {
	var legs []leg
	for u := range int32(lp.in.N) {
		legs = append(legs, leg{u, u})
		if lp.in.DepotlessFleet() {
			legs = append(legs, leg{u, lp.hub})
		}
		for _, v := range nearest.Out[u][:min(seedNeighbours, len(nearest.Out[u]))] {
			legs = append(legs, lp.legBetween(u, v.Node))
		}
		for _, v := range nearest.In[u][:min(seedNeighbours, len(nearest.In[u]))] {
			legs = append(legs, lp.legBetween(v.Node, u))
		}
	}

	for vehicle, route := range plan.Routes {
		if depot := lp.in.Vehicles[vehicle].Depot; depot >= 0 {
			route = append([]int{depot}, route...)
		}
		for i, u := range route {
			legs = append(legs, lp.legBetween(int32(u), int32(route[(i+1)%len(route)])))
		}
	}
	return slices.DeleteFunc(legs, func(l leg) bool { return !lp.usable(l) })
}

// addLegs gives Clp those of the legs that it lacks, and returns their number.
func (lp *LP) addLegs(legs []leg) int {
	var vectors []clp.Vector
	var sets *membership
	for _, l := range legs {
		if _, present := lp.columnOf[l]; present {
			continue
		}
		if sets == nil {
			sets = newMembership(lp.in.N+1, lp.cuts, nil)
		}

		most, _ := lp.maxDrives(l)
		lp.columns = append(lp.columns, column{leg: l, upper: most})
		lp.register(len(lp.columns) - 1)
		v := lp.degreeEntries(l)
		v.Cost = lp.scaledCost(l)
		v.Lower, v.Upper = lp.clpBounds(lp.columns[len(lp.columns)-1])
		sets.crossings(l, func(cut int32) {
			row := int32(lp.firstCut) + cut
			if last := len(v.Index) - 1; v.Index[last] == row {
				v.Values[last]++
			} else {
				v.Index = append(v.Index, row)
				v.Values = append(v.Values, 1)
			}
		})
		vectors = append(vectors, v)
	}
	lp.clp.AddColumns(vectors)
	return len(vectors)
}

// degreeEntries returns a leg's coefficients in the rows before the cuts.
func (lp *LP) degreeEntries(l leg) clp.Vector {
	switch {
	case l.to == lp.hub:
		return clp.Vector{Index: []int32{int32(lp.degreeRows)}, Values: []float64{1}}
	case l.from == lp.headRow(l.to):
		return clp.Vector{Index: []int32{l.from}, Values: []float64{2}}
	}
	return clp.Vector{Index: []int32{l.from, lp.headRow(l.to)}, Values: []float64{1, 1}}
}

// register enters a column in columnOf and incident.
func (lp *LP) register(j int) {
	l := lp.columns[j].leg
	lp.columnOf[l] = j
	if l.from != l.to {
		lp.incident[l.from] = append(lp.incident[l.from], int32(j))
		lp.incident[l.to] = append(lp.incident[l.to], int32(j))
	}
}

// dropLegs takes columns out of the LP. They must be out of the basis, at zero.
func (lp *LP) dropLegs(drop func(j int) bool) {
	var gone []int32
	kept := make([]column, 0, len(lp.columns))
	for j, c := range lp.columns {
		if c.pinned || c.base > 0 || c.to == lp.hub || !drop(j) {
			kept = append(kept, c)
		} else {
			gone = append(gone, int32(lp.artificials+j))
		}
	}

	lp.clp.DeleteColumns(gone)
	lp.columns = kept
	clear(lp.columnOf)
	for v := range lp.incident {
		lp.incident[v] = lp.incident[v][:0]
	}
	for j := range lp.columns {
		lp.register(j)
	}
	lp.values = lp.clp.Values(lp.values)
}
