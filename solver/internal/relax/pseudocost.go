package relax

import (
	"cmp"
	"math"
	"slices"

	"rounds/solver/internal/clp"
)

const (
	// Strong branching tries at most so many legs at a node, with so many pivots on each side.
	strongBranchLegs   = 6
	strongBranchPivots = 40
)

// The two sides of a branch.
const (
	down = iota
	up
)

// smoothing keeps the average of no observations finite.
const smoothing = 1e-7

type average struct{ sum, count float64 }

func (a *average) add(x float64) {
	a.sum += x
	a.count++
}

// pseudoCosts record how much the bound rose per drive when a leg was branched down or up.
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

// learn records the gain from solving a child of branchOnFraction.
func (p *pseudoCosts) learn(n *node, gain float64) {
	switch {
	case n.fraction == 0:
	case n.branch.lower == 0:
		p.record(n.branch.leg, down, gain, n.fraction)
	default:
		p.record(n.branch.leg, up, gain, 1-n.fraction)
	}
}

// estimate predicts the gains from rounding a leg's value with the given fraction down and up.
func (p *pseudoCosts) estimate(l leg, fraction float64) (gains [2]float64) {
	for side, distance := range [2]float64{fraction, 1 - fraction} {
		a := p.all[side]
		if own := p.byLeg[l]; own != nil && own[side].count > 0 {
			a = own[side]
		}
		gains[side] = distance * (a.sum + smoothing) / (a.count + smoothing)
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

// branchOnFraction branches on the fractional leg with the largest product of its two children's
// estimated gains. Legs without pseudo-costs get them by strong branching first (reliability
// branching: Achterberg, Koch and Martin).
func (t *tree) branchOnFraction(n *node, fractional []int) ([]*node, error) {
	candidates := make([]branchCandidate, len(fractional))
	for i, j := range fractional {
		f := t.flow(j)
		gains := t.pseudoCosts.estimate(t.columns[j].leg, f.Fraction)
		candidates[i] = branchCandidate{column: j, whole: f.Whole, fraction: f.Fraction, gains: gains}
	}

	minGain := t.scale * 1e-4
	score := func(c branchCandidate) float64 { return max(c.gains[down], minGain) * max(c.gains[up], minGain) }
	bestFirst := func(a, b branchCandidate) int { return cmp.Compare(score(b), score(a)) }
	slices.SortStableFunc(candidates, bestFirst)
	candidates = candidates[:min(len(candidates), 2*strongBranchLegs)]
	if err := t.strongBranch(candidates, t.incumbent.Cost()-n.bound); err != nil {
		return nil, err
	}
	best := slices.MinFunc(candidates, bestFirst)

	l := t.columns[best.column].leg
	children := []*node{
		down: t.child(n, branch{leg: l, lower: 0, upper: best.whole}),
		up:   t.child(n, branch{leg: l, lower: best.whole + 1, upper: math.MaxInt64}),
	}
	for side, child := range children {
		child.fraction = best.fraction
		child.estimate = n.bound + best.gains[side]
	}
	if children[up].estimate <= children[down].estimate {
		slices.Reverse(children)
	}
	return children, nil
}

// strongBranch measures the gains of candidates that have no pseudo-costs yet, by a few dual pivots on
// each side. Gains are capped at the gap.
func (t *tree) strongBranch(candidates []branchCandidate, gap float64) error {
	basis := t.clp.Basis()
	before := t.clp.Objective()
	trials := 0
	for i := range candidates {
		pick := &candidates[i]
		c := t.columns[pick.column]
		if t.pseudoCosts.byLeg[c.leg] != nil {
			continue
		}
		trials++
		if trials > strongBranchLegs {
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
