// Package relax bounds plans from below by linear programming and by branch and cut.
//
// The relaxation has one variable per leg (per pair, where costs are symmetric), a degree row per
// node, and cuts. Clp sees only a few of the legs and cuts, and is trusted with nothing: every
// bound is computed here from its dual values, over all legs, by weak duality.
package relax

import (
	"math"

	"rounds/solver/internal/clp"
	"rounds/solver/internal/model"
)

const (
	// seedNeighbours is how many of its cheapest legs each node starts with.
	seedNeighbours = 5
	// intTolerance is how close to a whole number a value must be to count as one.
	intTolerance = 1e-6
)

// An LP is the relaxation of one instance.
//
// Its rows are the degree rows, then the anchors' row if there is one, then the cuts. Its columns
// are artificial variables, then legs. Each degree row has an artificial variable, and the cuts
// share one. They cost bigM, and keep Clp's model feasible whatever legs it lacks, so that there
// are always duals to price with.
//
// The routes of a depotless fleet need not connect. So each is tied to an extra node, the hub, by an
// anchor: a free leg, driven there and back, that counts in cuts but not in degrees. There are at
// most as many anchors as vehicles.
type LP struct {
	// OnBound, if set, receives proven bounds on the total cost as they are found.
	OnBound func(float64)

	in    *model.Instance
	clock *model.Clock
	clp   *clp.Model

	hub         int32 // in.N
	degreeRows  int   // their number
	firstCut    int   // the row of cuts[0]
	artificials int   // their number, and so Clp's index of columns[0]

	scale float64 // the cost that Clp sees as 1
	unit  float64 // the number of drives that Clp sees as 1
	bigM  float64 // in Clp's units

	columns  []column
	columnOf map[leg]int
	incident [][]int32 // by node: its columns, loops left out
	cuts     []*cut
	cutKeys  map[uint64]bool

	// values and rowDuals are Clp's last solution.
	values, rowDuals []float64
	// root is the last pricing made with no branch applied.
	root *pricing
	// unfixed, if not nil, lists every leg that a plan better than the incumbent can use.
	unfixed []leg
}

// New sets up the relaxation. It starts from what an earlier one left, if that is not nil, and from
// the cheapest legs and those of a plan, which may be empty. Close frees it.
func New(in *model.Instance, clock *model.Clock, nearest model.Neighbours, plan model.Plan, earlier *WarmStart) *LP {
	lp := &LP{
		in:         in,
		clock:      clock,
		clp:        clp.New(),
		hub:        int32(in.N),
		degreeRows: in.N,
		unit:       1,
		columnOf:   map[leg]int{},
		incident:   make([][]int32, in.N+1),
		cutKeys:    map[uint64]bool{},
	}
	if !in.Symmetric {
		lp.degreeRows = 2 * in.N
	}

	lp.firstCut = lp.degreeRows
	lp.artificials = lp.degreeRows + 1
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
		rows[row].Lower = float64(lp.degree(row))
		rows[row].Upper = float64(lp.degree(row))
	}
	if lp.in.DepotlessFleet() {
		rows[lp.degreeRows].Lower = math.Inf(-1)
		rows[lp.degreeRows].Upper = float64(2 * len(lp.in.Vehicles))
	}

	lp.clp.AddRows(rows)
	artificials := make([]clp.Vector, lp.artificials)
	for i := range artificials {
		artificials[i] = clp.Vector{Upper: math.Inf(1), Cost: lp.bigM}
		if i < lp.degreeRows {
			artificials[i].Index = []int32{int32(i)}
			artificials[i].Values = []float64{1}
		}
	}
	lp.clp.AddColumns(artificials)
}

// value returns how often the last solution drives a column's leg.
func (lp *LP) value(j int) float64 { return float64(lp.columns[j].base) + lp.values[lp.artificials+j] }

// flow returns a column's value with its whole part exact.
func (lp *LP) flow(j int) model.Flow {
	c := lp.columns[j]
	x := lp.values[lp.artificials+j]
	whole := math.Floor(x + intTolerance)
	fraction := x - whole
	if fraction < intTolerance {
		fraction = 0
	}
	return model.Flow{From: int(c.from), To: int(c.to), Whole: c.base + int64(whole), Fraction: fraction}
}

// Flows returns the legs that the last solution drives.
func (lp *LP) Flows() []model.Flow {
	var flows []model.Flow
	for j, c := range lp.columns {
		f := lp.flow(j)
		touchesSite := c.to != lp.hub && max(f.From, f.To) >= lp.in.Depots
		driven := f.Whole > 0 || f.Whole == 0 && f.Fraction > 0
		if touchesSite && driven {
			flows = append(flows, f)
		}
	}
	return flows
}
