package relax

import (
	"math"
	"slices"

	"rounds/solver/internal/model"
)

// CandidateLegs returns for each node the legs of least reduced cost in the solved relaxation.
// Good plans use few others.
func (lp *LP) CandidateLegs(size int) model.Neighbours {
	n := lp.in.N
	out := model.NewShortlist(n, size, math.Inf(1))
	into := model.NewShortlist(n, size, math.Inf(1))
	if lp.in.Symmetric {
		into = out
	}

	ceiling := slices.Repeat([]float64{math.Inf(1)}, n)
	offer := func(l leg, rc float64) {
		if l.from == l.to || l.to == lp.hub {
			return
		}
		// Many legs tie at zero; the cheaper of them are the likelier.
		u := int(l.from)
		v := int(l.to)
		key := max(rc, 0) + 1e-3*lp.cost(l)
		out.Offer(u, v, key)
		into.Offer(v, u, key)
		ceiling[u] = max(out.Worst[u], into.Worst[u])
		ceiling[v] = max(out.Worst[v], into.Worst[v])
	}
	for _, c := range lp.columns {
		offer(c.leg, lp.root.reducedCost(c.leg))
	}

	lp.root.scanLegs(ceiling, func(l leg, rc float64) {
		if _, present := lp.columnOf[l]; !present {
			offer(l, rc)
		}
	})
	return model.Neighbours{Out: out.Lists, In: into.Lists}
}

// ExtraVisit returns, by site, how much the bound of the solved relaxation would rise with one
// more visit there if the duals stayed as they are. The relaxation's value rises at least that much.
func (lp *LP) ExtraVisit() []float64 {
	extra := make([]float64, lp.in.N)
	p := lp.root
	for v := range extra {
		extra[v] = p.tail[v] + p.head[v]
	}

	// One more visit also raises the upper bounds of the legs at the site, which lowers the
	// bound where their reduced cost is negative.
	for _, c := range lp.columns {
		rc := p.reducedCost(c.leg)
		if rc >= 0 || c.to == lp.hub {
			continue
		}
		rise := func(fromExtra, toExtra int64) float64 {
			fromDegree := lp.in.OutDegree(int(c.from)) + fromExtra
			toDegree := lp.in.OutDegree(int(c.to)) + toExtra
			most, _ := lp.maxDrivesBetween(c.leg, fromDegree, toDegree)
			return rc * float64(most-c.upper)
		}
		if c.from == c.to {
			extra[c.from] += rise(1, 1)
		} else {
			extra[c.from] += rise(1, 0)
			extra[c.to] += rise(0, 1)
		}
	}
	return extra
}
