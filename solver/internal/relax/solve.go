package relax

import (
	"errors"
	"math"
	"math/rand/v2"

	"rounds/solver/internal/clp"
)

// ErrInfeasible says that the relaxation, and so the problem, is proven to have no solution.
var ErrInfeasible = errors.New("relax: no solution exists")

// errUnsolved says that Clp gave no solution and its duals no proof that there is none.
var errUnsolved = errors.New("relax: the relaxation could not be solved")

const (
	// priceEvery is how many rounds of cuts pass between rounds of pricing.
	priceEvery = 4
	// maxPivots ends a solve that cycles.
	maxPivots = 1_000_000
	// stallRounds is over how many rounds the LP's progress is judged.
	stallRounds = 5
)

// A cutLoop says which cuts cutAndPrice separates, and when it stops.
type cutLoop struct {
	// separate returns violated cuts.
	separate func(*supportGraph) []*cut
	// Cutting ends after so many rounds, or once stallRounds of them gain less than this
	// fraction of the LP's value, unless the solution at a branch is integer.
	rounds int
	stall  float64
	// cutoff is the cost of a known plan, or +Inf. Work ends once the bound meets it.
	cutoff float64
	// atRoot says that no branch restricts the LP, so that its bounds hold for every plan.
	atRoot bool
}

// Solve solves the relaxation over all legs and subtour cuts. For a depotless fleet it stops once it
// stalls, since the anchors make it tail off and no guarantee rests on its last digits. The error is
// the context's, ErrInfeasible, or a numerical failure.
func (lp *LP) Solve() error {
	if lp.hasLargeCounts() {
		if err := lp.fixBulk(); err != nil {
			return err
		}
	}

	loop := cutLoop{
		separate: separateSubtours,
		rounds:   math.MaxInt,
		stall:    math.Inf(-1),
		cutoff:   math.Inf(1),
		atRoot:   true,
	}
	if lp.in.DepotlessFleet() {
		loop.stall = 2e-5
	}
	_, err := lp.cutAndPrice(loop)
	return err
}

// AddCapacityCuts raises the bound of a solved relaxation by the cuts that limits and Spread imply,
// for as long as that pays and the clock allows.
func (lp *LP) AddCapacityCuts() error {
	random := rand.New(rand.NewPCG(1, 1))
	separate := func(g *supportGraph) []*cut {
		return append(separateSubtours(g), lp.separateCapacity(g, lp.root.bound, random)...)
	}
	loop := cutLoop{separate: separate, rounds: 200, stall: 3e-4, cutoff: math.Inf(1), atRoot: true}
	_, err := lp.cutAndPrice(loop)
	return err
}

// optimise runs Clp, and reads its solution.
func (lp *LP) optimise(algorithm clp.Algorithm) (clp.Status, error) {
	return lp.pivot(algorithm, maxPivots)
}

// pivot runs Clp for at most so many pivots, charges the clock, and reads the solution.
func (lp *LP) pivot(algorithm clp.Algorithm, most int) (clp.Status, error) {
	before := lp.clp.Iterations()
	status, err := lp.clp.Solve(lp.clock.Context, algorithm, most)
	size := lp.firstCut + 4*len(lp.cuts) + len(lp.columns)/8
	lp.clock.Spend(50_000 + size*(400+15*(lp.clp.Iterations()-before)))
	if err == nil {
		err = lp.clock.Context.Err()
	}
	lp.values = lp.clp.Values(lp.values)
	return status, err
}

// setRoot keeps a pricing that holds for every plan, and reports its bound.
func (lp *LP) setRoot(p *pricing) {
	lp.root = p
	if lp.OnBound != nil {
		lp.OnBound(p.bound)
	}
}

// cutAndPrice alternates Clp, separation and pricing until neither adds anything or the bound meets
// the cutoff, and returns the last pricing. It reoptimises by the dual simplex after new cuts, and
// by the primal after new legs or costs.
func (lp *LP) cutAndPrice(loop cutLoop) (*pricing, error) {
	var history []float64 // the LP's value in each round
	algorithm := clp.Dual
	for {
		status, err := lp.optimise(algorithm)
		if err != nil {
			return nil, err
		}
		history = append(history, lp.clp.Objective()*lp.scale)

		var cuts []*cut
		feasible := status == clp.Optimal && !lp.usesArtificials()
		if feasible && !lp.pastCutoff(loop.cutoff) && lp.worthCutting(loop, history) {
			cuts = loop.separate(lp.support())
		}

		// Price when no cut is violated. At the root also price now and then, for an early bound.
		var p *pricing
		if len(cuts) == 0 || loop.atRoot && len(history)%priceEvery == 1 {
			p = lp.price()
			if loop.atRoot {
				lp.setRoot(p)
			}
			if lp.in.ClosesGap(p.bound, loop.cutoff) {
				return p, nil
			}
			added := lp.addLegs(p.entering)
			if added > 0 && len(cuts) == 0 {
				algorithm = clp.Primal
				continue
			}
		}

		if len(cuts) == 0 {
			outcome := lp.outcome(status)
			if adjusted := lp.adjustCosts(outcome, loop.atRoot); !adjusted {
				return p, outcome
			}
			algorithm = clp.Primal
			continue
		}

		lp.purgeCuts()
		if added := lp.addCuts(cuts); added == 0 {
			// The LP has these cuts already, so only rounding error violates them.
			loop.separate = func(*supportGraph) []*cut { return nil }
		}
		algorithm = clp.Dual
	}
}

// pastCutoff reports whether the LP's value suggests that pricing would meet the cutoff.
func (lp *LP) pastCutoff(cutoff float64) bool {
	return !math.IsInf(cutoff, 1) && lp.in.ClosesGap(lp.objective(), cutoff)
}

// objective returns the cost of the last solution, as Clp sees it.
func (lp *LP) objective() float64 {
	total := lp.clp.Objective() * lp.scale
	if lp.hasLargeCounts() {
		for _, c := range lp.columns {
			total += float64(c.base) * lp.cost(c.leg)
		}
	}
	return total
}

// worthCutting reports whether to separate again, given the LP's value in each round so far.
func (lp *LP) worthCutting(loop cutLoop, history []float64) bool {
	n := len(history)
	stalled := n > stallRounds && history[n-1]-history[n-1-stallRounds] < loop.stall*lp.objective()
	if n <= loop.rounds && !stalled && (loop.rounds == math.MaxInt || !lp.clock.Expired()) {
		return true
	}
	return !loop.atRoot && len(lp.fractional()) == 0 // an integer solution cannot be branched on
}

// outcome returns the result of a solve to which pricing has nothing to add: nil, ErrInfeasible or
// errUnsolved.
func (lp *LP) outcome(status clp.Status) error {
	switch {
	case status == clp.Optimal && !lp.usesArtificials():
		return nil
	case lp.provesInfeasible():
		return ErrInfeasible
	}
	return errUnsolved
}

// adjustCosts changes the costs that Clp sees if the outcome may be due to them, and reports whether
// it did. bigM may be too low to drive the artificial variables out, or true costs may be capped.
func (lp *LP) adjustCosts(outcome error, atRoot bool) bool {
	switch {
	case errors.Is(outcome, errUnsolved):
		return lp.raiseBigM()
	case outcome == nil && atRoot:
		return lp.rescale()
	}
	return false
}

// fractional returns the columns, anchors apart, whose values are not whole.
func (lp *LP) fractional() []int {
	var columns []int
	for j, c := range lp.columns {
		if x := lp.values[lp.artificials+j]; c.to != lp.hub && math.Abs(x-math.Round(x)) > intTolerance {
			columns = append(columns, j)
		}
	}
	return columns
}
