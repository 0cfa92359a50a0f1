// Package relax bounds plans from below by linear programming and by branch and cut.
//
// The relaxation has one variable per leg (per pair, where costs are symmetric), a degree row per
// node, and cuts. Clp sees only a few of the legs and cuts, and is trusted with nothing: every
// bound is computed here from its dual values, over all legs, by weak duality.
package relax

import (
	"math"
	"slices"

	"rounds/solver/internal/clp"
	"rounds/solver/internal/model"
)

const (
	// seedNeighbours is how many of its cheapest legs each node starts with.
	seedNeighbours = 5
	// intTolerance is how close to a whole number a value must be to count as one.
	intTolerance = 1e-6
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

// An LP is the relaxation of one instance.
//
// Its rows are the degree rows, then the anchors' row if there is one, then the cuts. Its columns
// are slacks, then legs. There is a dear slack for each degree row and one for all cuts, so that
// Clp's model is feasible, and has duals to price with, whatever legs it lacks.
//
// Roaming routes need not connect, so each is tied to an extra node, the hub, by an anchor: a free
// leg, driven there and back, that counts in cuts but not in degrees. There are at most as many
// anchors as vehicles.
type LP struct {
	in    *model.Instance
	clock *model.Clock
	clp   *clp.Model

	hub                               int32 // in.N
	degreeRows, firstCut, artificials int
	// scale is the cost that Clp sees as 1, and unit the number of drives.
	scale, unit float64
	bigM        float64

	columns  []column
	columnOf map[leg]int
	incident [][]int32 // by node: its columns, loops left out
	cuts     []*cut
	cutKeys  map[uint64]bool // the cuts' keys

	values, rowDuals []float64
	// unfixed, if not nil, lists every leg that a plan better than the incumbent can use.
	unfixed []leg

	// OnBound, if set, receives proven bounds on the total cost while Solve runs.
	OnBound func(float64)
	root    *pricing
	// trips caches RoundTrips.
	trips []float64
}

// New sets up the relaxation. It starts from what an earlier one left, if that is not nil, and from
// the cheapest legs and those of a plan, which may be empty. Close frees it.
func New(in *model.Instance, clock *model.Clock, nearest model.Neighbours, plan model.Plan, earlier *WarmStart) *LP {
	lp := &LP{
		in: in, clock: clock, clp: clp.New(), hub: int32(in.N), degreeRows: in.N, unit: 1,
		columnOf: map[leg]int{}, incident: make([][]int32, in.N+1), cutKeys: map[uint64]bool{},
	}
	if !in.Symmetric {
		lp.degreeRows = 2 * in.N
	}
	lp.firstCut, lp.artificials = lp.degreeRows, lp.degreeRows+1
	if in.DepotlessFleet() {
		lp.firstCut++
	}
	legs := lp.startingLegs(nearest, plan)
	lp.chooseScale(legs)
	lp.addRowsAndArtificials()
	lp.restore(earlier)
	lp.addLegs(legs)
	return lp
}

// Close frees Clp's model.
func (lp *LP) Close() { lp.clp.Close() }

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

// maxDrives returns how often a leg can be driven. It is tight if the degree rows alone allow more.
func (lp *LP) maxDrives(l leg) (maxDrives int64, tight bool) {
	if l.to == lp.hub {
		return 2, true
	}
	return lp.maxDrivesBetween(l, lp.in.OutDegree(int(l.from)), lp.in.OutDegree(int(l.to)))
}

func (lp *LP) maxDrivesBetween(l leg, fromDegree, toDegree int64) (most int64, tight bool) {
	in, size := lp.in, 1
	most = min(fromDegree, toDegree)
	if l.from != l.to {
		if !in.Symmetric {
			return most, false
		}
		most, size = 2*most, 2
	}
	// One or two sites may not keep all their legs to themselves: that is their cut.
	if fromDegree == toDegree && int(l.from) >= in.Depots && !in.DepotlessFleet() && in.N > size {
		return most - 1, true
	}
	return most, false
}

func (lp *LP) usable(l leg) bool {
	most, _ := lp.maxDrives(l)
	return most > 0 && !math.IsInf(lp.cost(l), 1)
}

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

// degree returns the right-hand side of a degree row. One-way instances have a row for leaving
// each node, and then one for entering each.
func (lp *LP) degree(row int) int64 {
	if lp.in.Symmetric {
		return 2 * lp.in.OutDegree(row)
	}
	return lp.in.OutDegree(row % lp.in.N)
}

// headRow returns the degree row in which a leg into v counts.
func (lp *LP) headRow(v int32) int32 { return v + int32(lp.degreeRows-lp.in.N) }

func (lp *LP) addRowsAndArtificials() {
	rows := make([]clp.Vector, lp.firstCut)
	for row := range lp.degreeRows {
		rows[row].Lower, rows[row].Upper = float64(lp.degree(row)), float64(lp.degree(row))
	}
	if lp.in.DepotlessFleet() {
		rows[lp.degreeRows].Lower, rows[lp.degreeRows].Upper = math.Inf(-1), float64(2*len(lp.in.Vehicles))
	}
	lp.clp.AddRows(rows)
	artificials := make([]clp.Vector, lp.artificials)
	for i := range artificials {
		artificials[i] = clp.Vector{Upper: math.Inf(1), Cost: lp.bigM}
		if i < lp.degreeRows {
			artificials[i].Index, artificials[i].Values = []int32{int32(i)}, []float64{1}
		}
	}
	lp.clp.AddColumns(artificials)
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
				v.Index, v.Values = append(v.Index, row), append(v.Values, 1)
			}
		})
		vectors = append(vectors, v)
	}
	lp.clp.AddColumns(vectors)
	return len(vectors)
}

func (lp *LP) degreeEntries(l leg) clp.Vector {
	switch {
	case l.to == lp.hub:
		return clp.Vector{Index: []int32{int32(lp.degreeRows)}, Values: []float64{1}}
	case l.from == lp.headRow(l.to):
		return clp.Vector{Index: []int32{l.from}, Values: []float64{2}}
	}
	return clp.Vector{Index: []int32{l.from, lp.headRow(l.to)}, Values: []float64{1, 1}}
}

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

// value returns how often the last solution drives a column's leg.
func (lp *LP) value(j int) float64 { return float64(lp.columns[j].base) + lp.values[lp.artificials+j] }

// flow returns a column's value with its whole part exact.
func (lp *LP) flow(j int) model.Flow {
	c, x := lp.columns[j], lp.values[lp.artificials+j]
	whole := math.Floor(x + intTolerance)
	part := x - whole
	if part < intTolerance {
		part = 0
	}
	return model.Flow{From: int(c.from), To: int(c.to), Whole: c.base + int64(whole), Fraction: part}
}

// Flows returns the legs that the last solution drives.
func (lp *LP) Flows() []model.Flow {
	var flows []model.Flow
	for j, c := range lp.columns {
		if f := lp.flow(j); int(c.to) < lp.in.N && max(f.From, f.To) >= lp.in.Depots && f.Whole >= 0 && (f.Whole > 0 || f.Fraction > 0) {
			flows = append(flows, f)
		}
	}
	return flows
}
