package relax

import (
	"math"

	"rounds/solver/internal/model"
)

const (
	// enteringPerNode is how many legs per node one round of pricing brings in.
	enteringPerNode = 3
	// enteringBelow is the scaled reduced cost from which a leg is worth bringing in.
	enteringBelow = -1e-9
	// roundingError, times the size of a bound's terms, exceeds the float error in computing it.
	roundingError = 2e-14
	// degreeError does so for the terms of degree rows and loops, which only a few roundings touch.
	// With large counts and cheap repeats those terms nearly cancel, and dwarf the bound.
	degreeError = 1e-15
)

// A pricing is a set of dual values, in the instance's cost units, and the bound that they prove.
//
// For any row multipliers y of the right signs, every solution x has
// c·x ≥ y·b + Σ rc(e)·x(e), with the reduced costs rc = c − yA. Each term of the sum is smallest at
// one of the leg's bounds. Nothing in this needs y to be optimal, or even feasible.
type pricing struct {
	lp *LP
	// tail[u] + head[v] is the degree rows' part of yA for the leg u→v.
	tail, head []float64
	anchor     float64 // the dual of the anchors' row
	cutDuals   []float64
	sets       *membership
	// around[v] sums the duals of the sets that hold v.
	around []float64
	// costWeight is 1, or 0 to test the duals as a proof that there is no solution at all.
	costWeight float64
	rows       safeSum // y·b

	bound float64
	// entering are legs outside the LP with negative reduced cost.
	entering []leg
}

// A safeSum is a sum that keeps track of the rounding error in its terms, so that it can give a safe
// lower bound.
type safeSum struct {
	total     model.CompensatedSum
	allowance float64
}

func (s *safeSum) add(x, relativeError float64) {
	s.total.Add(x)
	s.allowance += relativeError * math.Abs(x)
}

func (s *safeSum) lowerBound() float64 {
	total := s.total.Value()
	return total - roundingError*math.Abs(total) - s.allowance
}

// termError returns the relative error of a leg's term. A loop crosses no cut, so its reduced cost
// is no long sum.
func (l leg) termError() float64 {
	if l.from == l.to {
		return degreeError
	}
	return roundingError
}

// price proves a bound from Clp's current duals, and finds legs that would improve the LP.
func (lp *LP) price() *pricing { return lp.readDuals(1).evaluate() }

// provesInfeasible reports whether Clp's duals show that the relaxation has no solution (Farkas):
// with all costs zero, any solution would cost zero.
func (lp *LP) provesInfeasible() bool { return lp.readDuals(0).evaluate().bound > 0 }

// readDuals returns Clp's duals as a pricing that is yet to be evaluated. A dual that is not finite or
// has the wrong sign counts as zero.
func (lp *LP) readDuals(costWeight float64) *pricing {
	lp.rowDuals = lp.clp.Duals(lp.rowDuals)
	y := make([]float64, len(lp.rowDuals))
	for row, dual := range lp.rowDuals {
		if !math.IsNaN(dual) && !math.IsInf(dual, 0) {
			y[row] = dual * lp.scale
		}
	}

	n := lp.in.N
	p := &pricing{
		lp:         lp,
		tail:       y[:n],
		head:       y[lp.degreeRows-n : lp.degreeRows],
		cutDuals:   y[lp.firstCut:],
		costWeight: costWeight,
	}
	for row := range lp.degreeRows {
		p.rows.add(y[row]*float64(lp.degree(row)), degreeError)
	}
	if lp.in.DepotlessFleet() {
		p.anchor = min(y[lp.degreeRows], 0)
		p.rows.add(p.anchor*float64(2*len(lp.in.Vehicles)), roundingError)
	}
	for i, c := range lp.cuts {
		p.rows.add(max(p.cutDuals[i], 0)*float64(c.rhs), roundingError)
	}

	p.sets = newMembership(n+1, lp.cuts, p.cutDuals)
	p.around = make([]float64, n+1)
	for v, sets := range p.sets.setsOf {
		for _, s := range sets {
			p.around[v] += p.cutDuals[p.sets.cutOf[s]]
		}
	}
	return p
}

// reducedCost returns rc for a usable leg.
func (p *pricing) reducedCost(l leg) float64 {
	rc := -p.anchor
	if l.to != p.lp.hub {
		rc = p.costWeight*p.lp.cost(l) - p.tail[l.from] - p.head[l.to]
	}
	p.sets.crossings(l, func(cut int32) { rc -= p.cutDuals[cut] })
	return rc
}

// evaluate computes the Lagrangian bound over all legs, in the LP or not, and collects the entering
// legs.
func (p *pricing) evaluate() *pricing {
	lp := p.lp
	total := p.rows
	for _, c := range lp.columns {
		rc := p.reducedCost(c.leg)
		total.add(min(rc*float64(c.lower), rc*float64(c.upper)), c.termError())
	}

	entering := model.NewShortlist(lp.in.N, enteringPerNode, enteringBelow*lp.scale)
	p.scanLegs(make([]float64, lp.in.N), func(l leg, rc float64) {
		if _, present := lp.columnOf[l]; !present {
			most, _ := lp.maxDrives(l)
			total.add(rc*float64(most), l.termError())
			entering.Offer(int(l.from), int(l.to), rc)
		}
	})

	for u, list := range entering.Lists {
		for _, v := range list {
			p.entering = append(p.entering, leg{int32(u), v.Node})
		}
	}
	p.bound = total.lowerBound()
	lp.clock.Spend(40*len(lp.columns) + 100*lp.in.N)
	return p
}

// scanLegs visits each usable leg, anchors apart, whose reduced cost is below the ceiling of one of
// its ends. visit may lower the ceilings.
func (p *pricing) scanLegs(ceiling []float64, visit func(l leg, rc float64)) {
	lp := p.lp
	try := func(l leg) {
		if rc := p.reducedCost(l); rc < max(ceiling[l.from], ceiling[l.to]) && lp.usable(l) {
			visit(l, rc)
		}
	}

	// Both loops first test a quick lower bound on the reduced cost, which assumes that the leg
	// crosses every set that holds one of its ends.
	if lp.unfixed != nil {
		for _, l := range lp.unfixed {
			least := p.costWeight*lp.cost(l) - p.tail[l.from] - p.head[l.to] - p.around[l.from] - p.around[l.to]
			if least < max(ceiling[l.from], ceiling[l.to]) {
				try(l)
			}
		}
		lp.clock.Spend(15 * len(lp.unfixed))
		return
	}

	n := lp.in.N
	atHead := make([]float64, n)
	for v := range n {
		atHead[v] = p.head[v] + p.around[v]
	}
	for u := range n {
		try(leg{int32(u), int32(u)})
		first := 0
		atTail := p.tail[u] + p.around[u]
		row := lp.in.Row(u)
		if lp.in.Symmetric {
			first = u + 1
		}
		for v := first; v < n; v++ {
			least := p.costWeight*row[v] - atTail - atHead[v]
			if (least < ceiling[u] || least < ceiling[v]) && u != v {
				try(leg{int32(u), int32(v)})
			}
		}
	}
	lp.clock.Spend(2 * n * n)
}
