package relax

import (
	"container/heap"
	"errors"
	"math"
	"math/rand/v2"

	"rounds/solver/internal/model"
)

const (
	// maxOpenNodes caps the memory of the tree.
	maxOpenNodes = 500_000
	// maxUnfixedPerNode is how many legs per node are still worth a list of their own.
	maxUnfixedPerNode = 60
	// plungeShare is the part of the gap within which a child is taken up before the best open
	// node, because Clp's basis is nearly right for it.
	plungeShare = 0.3
)

// An Incumbent is branch and cut's view of the best known plan.
type Incumbent interface {
	// Cost returns its total cost, or +Inf. It never rises.
	Cost() float64
	// Offer tries to make a plan of a whole solution, and reports whether that worked.
	Offer(flows []model.Flow) bool
}

// A branch bounds one leg's drives.
type branch struct {
	leg
	lower, upper int64
}

// A node is the plans that keep its own and its ancestors' limits.
type node struct {
	parent *node
	branch branch
	// bound is proven. guess, from branching, orders the open nodes.
	bound, estimate float64
	// fraction is the leg's value at the parent, to learn from.
	fraction float64
}

type openNodes []*node

func (o openNodes) Len() int { return len(o) }
func (o openNodes) Less(i, j int) bool {
	return o[i].bound < o[j].bound || o[i].bound == o[j].bound && o[i].estimate < o[j].estimate
}
func (o openNodes) Swap(i, j int) { o[i], o[j] = o[j], o[i] }
func (o *openNodes) Push(n any)   { *o = append(*o, n.(*node)) }
func (o *openNodes) Pop() any {
	last := (*o)[len(*o)-1]
	*o = (*o)[:len(*o)-1]
	return last
}

type tree struct {
	*LP
	incumbent Incumbent
	random    *rand.Rand
	open      openNodes
	applied   *node
	// unresolved is the least bound of the nodes that could be neither solved nor split.
	unresolved float64
	// fixedFor is the incumbent's cost when legs were last ruled out.
	fixedFor    float64
	pseudoCosts pseudoCosts
}

// BranchAndCut raises the bound of a solved relaxation, through OnBound, until it meets the
// incumbent, the clock expires or nothing is left to branch on. It returns ErrInfeasible if it
// proves that there is no plan.
func (lp *LP) BranchAndCut(incumbent Incumbent) error {
	t := &tree{
		LP: lp, incumbent: incumbent, random: rand.New(rand.NewPCG(2, 2)),
		unresolved: math.Inf(1), fixedFor: math.Inf(1), pseudoCosts: pseudoCosts{byLeg: map[leg]*[2]average{}},
	}
	t.dropUnpromisingLegs()
	if _, err := lp.cutAndPrice(cutLoop{separate: t.separate, rounds: 300, stall: 2e-5, cutoff: incumbent.Cost(), atRoot: true}); err != nil {
		return err
	}
	for next := (&node{bound: lp.root.bound}); !lp.clock.Expired() && len(t.open) < maxOpenNodes; {
		t.fixByReducedCost()
		children, err := t.solveNode(next)
		if err != nil {
			return err
		}
		next = t.selectNode(children)
		bound := t.leastBound(next)
		if math.IsInf(bound, 1) {
			return ErrInfeasible
		}
		if lp.OnBound(bound); next == nil {
			break
		}
	}
	return nil
}

func (t *tree) separate(g *supportGraph) []*cut {
	cuts := separateSubtours(g)
	if len(cuts) < 3 {
		t.clock.Spend(3000 * t.in.N)
		cuts = append(cuts, separateCombs(g, t.random)...)
	}
	return cuts
}

// dropUnpromisingLegs makes pivots cheaper. Pricing brings back any leg that is missed.
func (t *tree) dropUnpromisingLegs() {
	basis := t.clp.Basis()
	t.dropLegs(func(j int) bool {
		return !basis.Basic(t.artificials+j) && t.root.reducedCost(t.columns[j].leg) > t.scale/4
	})
}

// fixByReducedCost forgets the legs that the root's reduced costs bar from any better plan.
func (t *tree) fixByReducedCost() {
	cutoff := t.incumbent.Cost()
	if cutoff == t.fixedFor {
		return
	}
	t.fixedFor = cutoff
	useless := func(rc float64) bool { return rc > 0 && t.in.ClosesGap(t.root.bound+rc*(1-intTolerance), cutoff) }
	ceiling := make([]float64, t.in.N)
	for v := range ceiling {
		ceiling[v] = max(cutoff-t.root.bound, 0) + t.scale*intTolerance
	}
	unfixed, most := []leg{}, maxUnfixedPerNode*t.in.N
	t.root.scanLegs(ceiling, func(l leg, rc float64) {
		if len(unfixed) >= most {
			clear(ceiling)
		} else if !useless(rc) {
			unfixed = append(unfixed, l)
		}
	})
	if len(unfixed) < most {
		t.unfixed = unfixed
	}
	basis := t.clp.Basis()
	t.dropLegs(func(j int) bool {
		return !basis.Basic(t.artificials+j) && t.value(j) < intTolerance && useless(t.root.reducedCost(t.columns[j].leg))
	})
}

// selectNode files the children and returns the node to explore next, or nil.
func (t *tree) selectNode(children []*node) *node {
	cutoff := t.incumbent.Cost()
	var plunge *node
	if len(children) > 0 && (len(t.open) == 0 || children[0].estimate <= t.open[0].bound+plungeShare*(cutoff-t.open[0].bound)) {
		plunge, children = children[0], children[1:]
	}
	for _, child := range children {
		heap.Push(&t.open, child)
	}
	if plunge != nil {
		return plunge
	}
	if len(t.open) == 0 || t.in.ClosesGap(t.open[0].bound, min(cutoff, t.unresolved)) {
		return nil
	}
	return heap.Pop(&t.open).(*node)
}

func (t *tree) leastBound(next *node) float64 {
	bound := min(t.incumbent.Cost(), t.unresolved)
	if next != nil {
		bound = min(bound, next.bound)
	}
	if len(t.open) > 0 {
		bound = min(bound, t.open[0].bound)
	}
	return bound
}

// apply restricts the LP to a node. It reports false if the limits alone overfill a degree row.
func (t *tree) apply(target *node) bool {
	for n := t.applied; n != nil && n.parent != nil; n = n.parent {
		most, _ := t.maxDrives(n.branch.leg)
		t.restrict(t.columnOf[n.branch.leg], 0, most)
	}
	t.applied = target
	forced := map[int32]int64{}
	for n := target; n.parent != nil; n = n.parent {
		j := t.columnOf[n.branch.leg]
		c := t.columns[j]
		lower, upper := max(c.lower, n.branch.lower), min(c.upper, n.branch.upper)
		t.restrict(j, lower, upper)
		for _, row := range [2]int32{c.from, t.headRow(c.to)} {
			if forced[row] += lower - c.lower; forced[row] > t.degree(int(row)) {
				return false
			}
		}
	}
	return true
}

// solveNode solves a node and returns its children, the most promising first.
func (t *tree) solveNode(n *node) ([]*node, error) {
	cutoff := t.incumbent.Cost()
	if t.in.ClosesGap(n.bound, cutoff) || !t.apply(n) {
		return nil, nil
	}
	p, err := t.cutAndPrice(cutLoop{separate: t.separate, rounds: 4, cutoff: cutoff})
	switch {
	case errors.Is(err, ErrInfeasible):
		return nil, nil
	case errors.Is(err, errUnsolved):
		t.unresolved = min(t.unresolved, max(n.bound, p.bound))
		return nil, nil
	case err != nil:
		return nil, err
	}
	t.pseudoCosts.learn(n, min(p.bound, cutoff)-n.bound)
	if n.bound = max(n.bound, p.bound); t.in.ClosesGap(n.bound, cutoff) {
		return nil, nil
	}
	if fractional := t.fractional(); len(fractional) > 0 {
		return t.branchOnFraction(n, fractional)
	}
	flows := t.Flows()
	if conflict := t.conflict(flows); conflict != nil {
		return t.branchOnConflict(n, conflict), nil
	}
	if !t.incumbent.Offer(flows) || !t.in.ClosesGap(n.bound, t.incumbent.Cost()) {
		// The solution may yet be a plan, so nothing above its cost can be proven.
		t.unresolved = min(t.unresolved, n.bound)
	}
	return nil, nil
}

// child returns a node with one more limit.
func (t *tree) child(parent *node, b branch) *node {
	t.columns[t.columnOf[b.leg]].pinned = true
	return &node{parent: parent, branch: b, bound: parent.bound, estimate: parent.bound}
}
