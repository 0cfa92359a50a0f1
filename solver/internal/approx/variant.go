// Package approx implements the approximation algorithms of Pillai and Singh, "Linear Programming
// based Reductions for Multiple Visit TSP and Vehicle Routing Problems" (arXiv 2308.11742).
// Algorithms and LPs are cited by their numbers there; docs/algorithms.md lists the departures.
//
// The caller solves the relaxation. Everything here is deterministic.
package approx

import (
	"context"

	"rounds/solver/internal/model"
)

// A Variant is one of the problems for which there is an algorithm.
type Variant struct {
	Name string
	// Factor bounds the cost of Plan's result, as a multiple of the optimum, provided that the
	// costs are metric. It is 0 if the instance has rules that the algorithm ignores.
	Factor float64
	// NeedsFlows says that Plan rounds a solution of the relaxation. The Factor then needs an
	// optimal one, and holds against its value. Otherwise Plan does not read the flows.
	NeedsFlows bool

	round func(context.Context, *rounding) error
}

// Classify returns the instance's variant.
func Classify(in *model.Instance) Variant {
	variant := classify(in)
	if in.PerVisitRules() || forbidsRepeats(in) {
		variant.Factor = 0
	}
	return variant
}

func classify(in *model.Instance) Variant {
	switch {
	case in.Depots == 0 && len(in.Vehicles) == 1:
		return Variant{Name: "MV-TSP", Factor: 1.5, NeedsFlows: true, round: christofides}
	case in.Depots == 0 && in.SingleVisits():
		return Variant{Name: "unrestricted mTSP", Factor: 2, NeedsFlows: false, round: doubleFreeForest}
	case in.Depots == 0:
		return Variant{Name: "unrestricted MV-mTSP", Factor: 4, NeedsFlows: false, round: doubleFreeForest}
	case in.Depots == 1 && !in.UseAll:
		return Variant{Name: "SD-MV-mTSP0", Factor: 1.5, NeedsFlows: true, round: frieze}
	case in.Depots == 1 && in.Exclusive:
		return Variant{Name: "SD-MV-mTSP+ disjoint", Factor: 3.5, NeedsFlows: false, round: frieze}
	case in.Depots == 1:
		return Variant{Name: "SD-MV-mTSP+", Factor: 1.5, NeedsFlows: true, round: frieze}
	case !in.UseAll:
		return Variant{Name: "MV-mTSP0", Factor: 2, NeedsFlows: true, round: doubleDepotForest}
	case in.Exclusive:
		return Variant{Name: "MV-mTSP+ disjoint", Factor: 4, NeedsFlows: false, round: doubleDepotForest}
	default:
		return Variant{Name: "MV-mTSP+", Factor: 2, NeedsFlows: true, round: doubleDepotForest}
	}
}

func forbidsRepeats(in *model.Instance) bool {
	for v := in.Depots; v < in.N; v++ {
		if !in.MayRepeat(v) {
			return true
		}
	}
	return false
}
