package relax

import (
	"slices"

	"rounds/solver/internal/clp"
	"rounds/solver/internal/model"
)

// A WarmStart is the legs, cuts and basis of a solved relaxation. Changed visit counts or costs leave
// the cuts valid and the basis nearly optimal. It never changes, and holds nothing of Clp's.
type WarmStart struct {
	nodes, depots        int
	symmetric, depotless bool
	legs                 []leg
	cuts                 []cut
	basis                clp.Basis
}

// WarmStart returns what a later relaxation over the same nodes can start from.
func (lp *LP) WarmStart() *WarmStart {
	w := &WarmStart{
		nodes:     lp.in.N,
		depots:    lp.in.Depots,
		symmetric: lp.in.Symmetric,
		depotless: lp.in.DepotlessFleet(),
		basis:     lp.clp.Basis(),
	}
	for _, c := range lp.columns {
		w.legs = append(w.legs, c.leg)
	}
	for _, c := range lp.cuts {
		if !c.isCapacity {
			w.cuts = append(w.cuts, cut{sets: c.sets, rhs: c.rhs})
		}
	}
	return w
}

// Renumbered returns the warm start for an instance in which each node v is newNode[v], or is gone if
// that is negative. Unless the nodes are all the same, only the legs carry over.
func (w *WarmStart) Renumbered(newNode []int) *WarmStart {
	if w == nil || slices.Equal(newNode, identity(w.nodes)) {
		return w
	}
	renumbered := &WarmStart{}
	for _, l := range w.legs {
		if int(l.to) < w.nodes && newNode[l.from] >= 0 && newNode[l.to] >= 0 {
			renumbered.legs = append(renumbered.legs, leg{int32(newNode[l.from]), int32(newNode[l.to])})
		}
	}
	return renumbered
}

func identity(n int) []int {
	names := make([]int, n)
	for v := range names {
		names[v] = v
	}
	return names
}

// fits reports whether the instance's LP has the same rows, so that cuts and basis carry over.
func (w *WarmStart) fits(in *model.Instance) bool {
	return w.nodes == in.N && w.depots == in.Depots && w.depotless == in.DepotlessFleet() && w.symmetric == in.Symmetric
}

// restore loads a warm start, which may be nil, into an LP that has no legs yet.
func (lp *LP) restore(w *WarmStart) {
	if w == nil {
		return
	}

	fits := w.fits(lp.in)
	var legs []leg
	var kept clp.Basis
	for j, l := range w.legs {
		if !fits && w.depotless && int(l.to) == w.nodes {
			continue
		}
		l = lp.legBetween(l.from, l.to)
		if lp.usable(l) {
			legs = append(legs, l)
			if fits {
				kept = append(kept, w.basis[lp.artificials+j])
			}
		}
	}

	lp.addLegs(legs)
	// Cuts are in single drives, and large counts are first solved in other units.
	if !fits || lp.hasLargeCounts() {
		return
	}

	cuts := make([]*cut, len(w.cuts))
	for i, c := range w.cuts {
		cuts[i] = &cut{sets: slices.Clone(c.sets), rhs: c.rhs}
	}

	lp.addCuts(cuts)
	// Clp repairs a basis that has lost a column.
	if rows := w.basis[lp.artificials+len(w.legs):]; len(rows) == lp.clp.Rows() {
		lp.clp.SetBasis(slices.Concat(w.basis[:lp.artificials], kept, rows))
	}
}
