package relax

import (
	"cmp"
	"math"
	"slices"

	"rounds/solver/internal/clp"
)

const (
	// strongBranchLegs is how many legs one node may try out, and strongBranchPivots how far.
	strongBranchLegs   = 6
	strongBranchPivots = 40
)

type average struct{ sum, count float64 }

func (a *average) add(x float64) { a.sum, a.count = a.sum+x, a.count+1 }

// pseudoCosts record how much the bound rose per drive when a leg was pushed down [0] or up [1].
type pseudoCosts struct {
	byLeg map[leg]*[2]average
	all   [2]average
}

func (p *pseudoCosts) record(l leg, side int, gain, distance float64) {
	if p.byLeg[l] == nil {
		p.byLeg[l] = new([2]average)
	}
	rate := max(gain, 0) / distance
	p.byLeg[l][side].add(rate)
	p.all[side].add(rate)
}

// learn records the gain from solving a child of split.
func (p *pseudoCosts) learn(n *node, gain float64) {
	switch {
	case n.fraction == 0:
	case n.branch.lower == 0:
		p.record(n.branch.leg, 0, gain, n.fraction)
	default:
		p.record(n.branch.leg, 1, gain, 1-n.fraction)
	}
}

// estimate predicts the gains from rounding a leg's value with the given fraction down and up.
func (p *pseudoCosts) estimate(l leg, fraction float64) (gains [2]float64) {
	for side, distance := range [2]float64{fraction, 1 - fraction} {
		a := p.all[side]
		if own := p.byLeg[l]; own != nil && own[side].count > 0 {
			a = own[side]
		}
		gains[side] = distance * (a.sum + zeroFlow) / (a.count + zeroFlow)
	}
	return gains
}

// A branchCandidate is a leg to branch on.
type branchCandidate struct {
	column   int
	whole    int64
	fraction float64
	gains    [2]float64
}

// branchOnFraction branches on the fractional leg that promises to raise both children's bounds most. Legs
// without a record are tried out first (reliability branching: Achterberg, Koch and Martin).
func (t *tree) branchOnFraction(n *node, fractional []int) ([]*node, error) {
	candidates := make([]branchCandidate, len(fractional))
	for i, j := range fractional {
		f := t.flow(j)
		candidates[i] = branchCandidate{j, f.Whole, f.Fraction, t.pseudoCosts.estimate(t.columns[j].leg, f.Fraction)}
	}
	least := t.scale * 1e-4
	byScore := func(a, b branchCandidate) int {
		return cmp.Compare(max(b.gains[0], least)*max(b.gains[1], least), max(a.gains[0], least)*max(a.gains[1], least))
	}
	slices.SortStableFunc(candidates, byScore)
	if err := t.strongBranch(candidates[:min(len(candidates), 2*strongBranchLegs)], t.incumbent.Cost()-n.bound); err != nil {
		return nil, err
	}
	best := slices.MinFunc(candidates[:min(len(candidates), 2*strongBranchLegs)], byScore)
	l := t.columns[best.column].leg
	children := []*node{t.child(n, branch{l, 0, best.whole}), t.child(n, branch{l, best.whole + 1, math.MaxInt64})}
	for side, child := range children {
		child.fraction, child.estimate = best.fraction, n.bound+best.gains[side]
	}
	if children[1].estimate <= children[0].estimate {
		slices.Reverse(children)
	}
	return children, nil
}

// strongBranch replaces estimated gains by those of a few pivots, up to the gap.
func (t *tree) strongBranch(candidates []branchCandidate, gap float64) error {
	basis, before, trials := t.clp.Basis(), t.clp.Objective(), 0
	for i := range candidates {
		pick := &candidates[i]
		c := t.columns[pick.column]
		if t.pseudoCosts.byLeg[c.leg] != nil {
			continue
		}
		if trials++; trials > strongBranchLegs {
			break
		}
		for side, bounds := range [2][2]int64{{c.lower, pick.whole}, {pick.whole + 1, c.upper}} {
			t.restrict(pick.column, bounds[0], bounds[1])
			if _, err := t.pivot(clp.Dual, strongBranchPivots); err != nil {
				return err
			}
			pick.gains[side] = min((t.clp.Objective()-before)*t.scale, gap)
			t.pseudoCosts.record(c.leg, side, pick.gains[side], math.Abs(float64(side)-pick.fraction))
			t.clp.SetBasis(basis)
		}
		t.restrict(pick.column, c.lower, c.upper)
	}
	return nil
}
