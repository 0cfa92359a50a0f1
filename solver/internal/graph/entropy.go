package graph

import (
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
)

const (
	// marginalExcess is by how much a fitted edge may be more likely than its target, relatively.
	marginalExcess = 0.01
	// maxFitRounds ends the fitting where it tails off, or the targets are out of reach.
	maxFitRounds = 60
	// fitStep damps the correction of a weight, since all are corrected at once and two edges in
	// series would otherwise both make up the same shortfall. fitMomentum speeds up the slow part:
	// the common growth of the weights inside a set that the trees must nearly always connect.
	fitStep     = 0.7
	fitMomentum = 0.6
	// minOdds keeps logarithms finite for an edge that is all but certain, or all but impossible.
	minOdds = 1e-9
	// maxLogWeight keeps the Laplacian within what floating point can invert.
	maxLogWeight = 16
)

// ErrDisconnected reports edges that hold no spanning tree.
var ErrDisconnected = errors.New("graph: the edges do not connect all nodes")

// MaxEntropyTrees fits the distribution of spanning trees that has the greatest entropy for given
// marginals. In it, a tree is as likely as the product of weights on its edges.
//
// Place p has copies[p] >= 1 nodes, numbered place by place. A target joins two places, or one with
// several copies to itself. Its Weight is how many edges between their copies a tree has on average.
// Targets should lie inside the spanning tree polytope. The fit ends when no marginal is more than
// 1% above its target, or after 60 rounds. Each round takes time cubic in the places.
func MaxEntropyTrees(ctx context.Context, copies []int, targets []Edge) (*TreeSampler, error) {
	f := treeFit{copies: copies, targets: targets}
	nodes, edges := f.expand(slices.Repeat([]float64{1}, len(targets)))
	if len(kruskal(NewDisjointSets[int](nodes), edges)) < nodes-1 {
		return nil, ErrDisconnected
	}
	weights, err := f.fit(ctx)
	if err != nil {
		return nil, err
	}
	nodes, edges = f.expand(weights)
	return newTreeSampler(ctx, nodes, edges)
}

// A treeFit works on places: by symmetry, all the edges of one target have the same weight.
type treeFit struct {
	copies  []int
	targets []Edge
}

// pairs counts the edges that a target stands for.
func (f treeFit) pairs(e Edge) float64 {
	if e.U == e.V {
		return float64(f.copies[e.U] * (f.copies[e.U] - 1) / 2)
	}
	return float64(f.copies[e.U] * f.copies[e.V])
}

// fit returns the best weights that it meets. An edge's odds are proportional to its own weight,
// so each round moves the weight towards the one that would give the target's odds.
func (f treeFit) fit(ctx context.Context) ([]float64, error) {
	weights := make([]float64, len(f.targets))
	velocity := make([]float64, len(f.targets))
	for i, e := range f.targets {
		weights[i] = e.Weight / f.pairs(e)
	}

	best := slices.Clone(weights)
	least := math.Inf(1)
	for round := 0; round < maxFitRounds && least > marginalExcess; round++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}

		marginals, ok := f.marginals(weights)
		if !ok {
			break
		}

		excess := 0.0
		next := make([]float64, len(weights))
		for i, e := range f.targets {
			want := e.Weight / f.pairs(e)
			excess = max(excess, marginals[i]/want-1)
			velocity[i] = fitMomentum*velocity[i] + fitStep*(logOdds(want)-logOdds(marginals[i]))
			next[i] = math.Exp(min(max(math.Log(weights[i])+velocity[i], -maxLogWeight), maxLogWeight))
		}

		if excess < least {
			best = weights
			least = excess
		}
		weights = next
	}
	return best, nil
}

func logOdds(p float64) float64 { return math.Log(max(p, minOdds) / max(1-p, minOdds)) }

// marginals returns the probability of one edge of each target: its weight times the effective
// resistance between its ends (Kirchhoff). It fails if the Laplacian is numerically singular.
//
// The Laplacian of the copies splits into that of the places, with each place's copies merged, and
// for each place one eigenvalue on the vectors that sum to zero over its copies.
func (f treeFit) marginals(weights []float64) ([]float64, bool) {
	n := len(f.copies)
	laplacian := mat.NewSymDense(n, nil)
	eigenvalue := make([]float64, n)
	add := func(u, v int, amount float64) { laplacian.SetSym(u, v, laplacian.At(u, v)+amount) }
	for i, e := range f.targets {
		eigenvalue[e.U] += weights[i] * float64(f.copies[e.V])
		if e.U != e.V {
			eigenvalue[e.V] += weights[i] * float64(f.copies[e.U])
			merged := weights[i] * f.pairs(e)
			add(e.U, e.U, merged)
			add(e.V, e.V, merged)
			add(e.U, e.V, -merged)
		}
	}
	add(0, 0, 1+laplacian.At(0, 0)) // grounding one node makes it invertible, and changes no resistance

	var cholesky mat.Cholesky
	var inverse mat.SymDense
	if !cholesky.Factorize(laplacian) || cholesky.InverseTo(&inverse) != nil {
		return nil, false
	}
	within := func(p int) float64 { return (1 - 1/float64(f.copies[p])) / eigenvalue[p] }
	marginals := make([]float64, len(f.targets))
	for i, e := range f.targets {
		resistance := 2 / eigenvalue[e.U]
		if e.U != e.V {
			between := inverse.At(e.U, e.U) + inverse.At(e.V, e.V) - 2*inverse.At(e.U, e.V)
			resistance = between + within(e.U) + within(e.V)
		}
		marginals[i] = weights[i] * resistance
	}
	return marginals, true
}

// expand returns the graph on the copies.
func (f treeFit) expand(weights []float64) (nodes int, edges []Edge) {
	first := make([]int, len(f.copies)+1)
	for p, copies := range f.copies {
		first[p+1] = first[p] + copies
	}

	for i, e := range f.targets {
		for u := first[e.U]; u < first[e.U+1]; u++ {
			for v := first[e.V]; v < first[e.V+1]; v++ {
				if e.U != e.V || u < v {
					edges = append(edges, Edge{U: u, V: v, Weight: weights[i]})
				}
			}
		}
	}
	return first[len(f.copies)], edges
}
