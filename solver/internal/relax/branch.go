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
	// Offer tries to make a plan of an integer solution, and reports whether that worked.
	Offer(flows []model.Flow) bool
}

// A branch bounds one leg's drives.
type branch struct {
	leg
	lower, upper int64
}

// A node of the search tree stands for the plans that keep its own and its ancestors' branches.
type node struct {
	parent *node
	branch branch
	// bound is proven. estimate comes from the pseudo-costs, and only orders the nodes.
	bound, estimate float64
	// fraction is the fractional part of the leg's value at the parent, or 0 after a conflict.
	fraction float64
}

// openNodes is a heap of the nodes still to solve, least bound first.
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

// A tree is the state of one branch and cut.
type tree struct {
	*LP
	incumbent Incumbent
	random    *rand.Rand
	open      openNodes
	applied   *node // the node whose branches the LP has now
	// unresolved is the least bound of the nodes that could be neither solved nor branched on.
	unresolved float64
	// fixedFor is the incumbent's cost at the last reduced-cost fixing.
	fixedFor    float64
	pseudoCosts pseudoCosts
}

// BranchAndCut raises the bound of a solved relaxation, through OnBound, until it meets the
// incumbent, the clock expires or nothing is left to branch on. It returns ErrInfeasible if it
// proves that there is no plan. OnBound must be set.
func (lp *LP) BranchAndCut(incumbent Incumbent) error {
	t := &tree{
		LP:          lp,
		incumbent:   incumbent,
		random:      rand.New(rand.NewPCG(2, 2)),
		unresolved:  math.Inf(1),
		fixedFor:    math.Inf(1),
		pseudoCosts: pseudoCosts{byLeg: map[leg]*[2]average{}},
	}
	t.dropUnpromisingLegs()
	atRoot := cutLoop{separate: t.separate, rounds: 300, stall: 2e-5, cutoff: incumbent.Cost(), atRoot: true}
	if _, err := lp.cutAndPrice(atRoot); err != nil {
		return err
	}

	next := &node{bound: lp.root.bound}
	for next != nil && !lp.clock.Expired() && len(t.open) < maxOpenNodes {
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
		lp.OnBound(bound)
	}
	return nil
}

// separate looks for subtour cuts and, when those run short, for combs.
func (t *tree) separate(g *supportGraph) []*cut {
	cuts := separateSubtours(g)
	if len(cuts) < 3 {
		t.clock.Spend(3000 * t.in.N)
		cuts = append(cuts, separateCombs(g, t.random)...)
	}
	return cuts
}

// dropUnpromisingLegs removes columns of high reduced cost, which makes pivots cheaper. Pricing brings
// back any that are needed.
func (t *tree) dropUnpromisingLegs() {
	basis := t.clp.Basis()
	t.dropLegs(func(j int) bool {
		return !basis.Basic(t.artificials+j) && t.root.reducedCost(t.columns[j].leg) > t.scale/4
	})
}

// fixByReducedCost is reduced-cost fixing. A plan that drives a leg costs at least the root's bound
// plus the leg's reduced cost. If that is no better than the incumbent, the leg leaves the LP and is
// not priced again.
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

	unfixed := []leg{}
	most := maxUnfixedPerNode * t.in.N
	t.root.scanLegs(ceiling, func(l leg, rc float64) {
		if len(unfixed) >= most {
			clear(ceiling) // too many for a list: let the scan end quickly
		} else if !useless(rc) {
			unfixed = append(unfixed, l)
		}
	})

	if len(unfixed) < most {
		t.unfixed = unfixed
	}

	basis := t.clp.Basis()
	t.dropLegs(func(j int) bool {
		unused := !basis.Basic(t.artificials+j) && t.value(j) < intTolerance
		return unused && useless(t.root.reducedCost(t.columns[j].leg))
	})
}

// selectNode returns the node to solve next, or nil if none can improve the bound. That is the first
// child if it is worth a plunge, and else the open node of least bound. The other children are queued.
func (t *tree) selectNode(children []*node) *node {
	cutoff := t.incumbent.Cost()
	var plunge *node
	if len(children) > 0 && t.worthPlunging(children[0], cutoff) {
		plunge = children[0]
		children = children[1:]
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

func (t *tree) worthPlunging(child *node, cutoff float64) bool {
	if len(t.open) == 0 {
		return true
	}
	least := t.open[0].bound
	return child.estimate <= least+plungeShare*(cutoff-least)
}

// leastBound returns the global lower bound: the least over the incumbent and all nodes not yet
// closed.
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

// apply restricts the LP to a node. It reports false if the branches alone overfill a degree row.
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
		lower := max(c.lower, n.branch.lower)
		upper := min(c.upper, n.branch.upper)
		t.restrict(j, lower, upper)
		for _, row := range [2]int32{c.from, t.headRow(c.to)} {
			forced[row] += lower - c.lower
			if forced[row] > t.degree(int(row)) {
				return false
			}
		}
	}
	return true
}

// solveNode solves a node and returns its children, the most promising first.
func (t *tree) solveNode(n *node) ([]*node, error) {
	cutoff := t.incumbent.Cost()
	if t.in.ClosesGap(n.bound, cutoff) {
		return nil, nil
	}
	if feasible := t.apply(n); !feasible {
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
	n.bound = max(n.bound, p.bound)
	if t.in.ClosesGap(n.bound, cutoff) {
		return nil, nil
	}

	if fractional := t.fractional(); len(fractional) > 0 {
		return t.branchOnFraction(n, fractional)
	}
	flows := t.Flows()
	if conflict := t.conflict(flows); conflict != nil {
		return t.branchOnConflict(n, conflict), nil
	}
	isPlan := t.incumbent.Offer(flows)
	if !isPlan || !t.in.ClosesGap(n.bound, t.incumbent.Cost()) {
		// The solution may yet be a plan, so nothing above its cost can be proven.
		t.unresolved = min(t.unresolved, n.bound)
	}
	return nil, nil
}

// child returns a node with one more branch.
func (t *tree) child(parent *node, b branch) *node {
	t.columns[t.columnOf[b.leg]].pinned = true
	return &node{parent: parent, branch: b, bound: parent.bound, estimate: parent.bound}
}
