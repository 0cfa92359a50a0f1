package colgen

import (
	"math"
	"slices"

	"rounds/solver/internal/model"
)

// tollShare is what using up a whole resource costs in a completion, as a share of a typical route.
const tollShare = 0.25

// A completion bounds what the rest of a route costs, so that a search with several resources can drop
// the labels that lead to no route worth having.
//
// It comes from a search backwards that heeds only the first resource, and pays a toll on the others
// instead (Beasley and Christofides, "An algorithm for the resource constrained shortest path problem").
type completion struct {
	cargoToll, lengthToll float64
	// least is by bucket and stop: the least cost and toll from arriving there in that bucket or later.
	least []float64
}

// refund returns the most toll that the rest of a route can pay.
func (c *completion) refund(b *budget, used *usage) (toll float64) {
	if c.cargoToll > 0 {
		toll += c.cargoToll * (b.capacity - used[cargo])
	}
	if c.lengthToll > 0 {
		toll += c.lengthToll * (b.maxLength - used[length])
	}
	return toll
}

// findCompletions returns the completions for a search, and reports whether they could be worked out.
func (p *pricer) findCompletions(b *budget, e effort) ([]completion, bool) {
	if len(b.axes) == 1 {
		return nil, true
	}
	completions := []completion{{}}
	for _, a := range b.axes[1:] {
		switch toll := tollShare * p.typicalCost / a.high; {
		case a.high <= 0:
		case a.resource == cargo:
			completions = append(completions, completion{cargoToll: toll})
		case a.resource == length:
			completions = append(completions, completion{lengthToll: toll})
		}
	}
	for i := range completions {
		if !p.searchBackwards(&completions[i], b, e) {
			return nil, false
		}
	}
	return completions, true
}

// searchBackwards fills in a completion, and reports whether it got to the end.
func (p *pricer) searchBackwards(c *completion, b *budget, e effort) bool {
	back := *p.mirrorOf(b.class)
	back.main = b.axes[0].resource
	n := b.size()
	tolls := make([]float64, n)
	starts := make([]float64, n)
	for v := range n {
		tolls[v] = c.cargoToll*model.FiniteOrZero(b.cargoes[v]) + c.lengthToll*b.stay[v]
		starts[v] = b.last[v].cost + tolls[v] + c.lengthToll*model.FiniteOrZero(b.last[v].length)
	}
	p.backLegs = b.transposed(p.backLegs[:0], p.legs)
	for u := range int32(n) {
		legs := row(b.network, p.backLegs, u)
		for v, toll := range tolls {
			legs[v] += toll
			if c.lengthToll > 0 {
				legs[v] += c.lengthToll * model.FiniteOrZero(back.lengths[int(u)*n+v])
			}
		}
	}
	p.clock.Spend(4 * n * n)

	mirror := back.within(heeded{})
	if !p.labeller.search(task{budget: mirror, effort: e, starts: starts, legs: p.backLegs}) {
		return false
	}

	first := b.axes[0]
	c.least = slices.Repeat([]float64{math.Inf(1)}, e.buckets*n)
	for _, path := range p.labeller.labels {
		var latest usage
		latest[first.resource] = first.high - (path.used[first.resource] - mirror.axes[0].low)
		latest[first.resource] += 1e-6 * (first.high - first.low) // against rounding error
		at := first.step(&latest, e.buckets)*n + int(path.stop)
		c.least[at] = min(c.least[at], path.cost)
	}
	for at := len(c.least) - n - 1; at >= 0; at-- {
		c.least[at] = min(c.least[at], c.least[at+n])
	}
	p.clock.Spend(10*len(p.labeller.labels) + 3*len(c.least))
	return true
}
