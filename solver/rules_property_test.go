package solver

import (
	"errors"
	"math/rand/v2"
	"reflect"
	"testing"
)

// againstBruteForce solves random tiny problems, and checks that every claim about them is true. It
// returns how many had a plan, and for how many of those it got the best.
func againstBruteForce(t *testing.T, options Options, wrap methodWrapper) (feasible, optimal int) {
	t.Helper()
	for seed := range *cases {
		p := randomTiny(rand.New(rand.NewPCG(uint64(seed), 10)))
		best, exists := bruteForce(p)
		if exists {
			feasible++
		}

		got, err := solve(t.Context(), p, options, wrap)
		if noPlan, ok := errors.AsType[*NoPlanError](err); ok {
			if exists && noPlan.Proven {
				t.Errorf("seed %d: a plan of %v exists, but: %v", seed, best, err)
			}
			continue
		}
		if err != nil || got.Fault != nil || !exists {
			t.Errorf("seed %d: got %+v with error %v; a plan exists: %v", seed, got, err, exists)
			continue
		}
		if judgeClaims(t, seed, p, got, best) {
			optimal++
		}
	}
	return feasible, optimal
}

// judgeClaims checks a result against the best worth, and reports whether it has that.
func judgeClaims(t *testing.T, seed int, p *Problem, got *Result, best worth) bool {
	t.Helper()
	if err := Check(p, got.Plan); err != nil {
		t.Errorf("seed %d: %v", seed, err)
	}
	w := worthOf(p, got.Plan)
	if got.LowerBound > best[1]+1e-9 || got.Optimal && (w[0] != best[0] || w[1] != best[1]) {
		t.Errorf("seed %d: %v has the bound %v and is called optimal: %v, but the best is %v",
			seed, w, got.LowerBound, got.Optimal, best)
	}
	if got.Guarantee != 0 && p.hasDepotRules() && (p.HasClock() || p.Calendar.Period > 0) {
		t.Errorf("seed %d: a guarantee of %v is claimed under rules that it does not cover", seed, got.Guarantee)
	}
	return w[0] == best[0] && w[1] == best[1]
}

func TestTinyProblemsAreSolvedUnderEveryRule(t *testing.T) {
	feasible, optimal := againstBruteForce(t, Options{Iterations: 5}, asIs)
	if optimal != feasible || feasible < *cases/3 {
		t.Errorf("%d of %d problems have a plan, and %d got the best", feasible, *cases, optimal)
	}
}

// The engine is a heuristic, which cannot reach every plan over very sparse roads.
func TestTheEngineNearlyAlwaysFindsTheOptimumUnderEveryRule(t *testing.T) {
	feasible, optimal := againstBruteForce(t, Options{Iterations: 8}, withoutExact)
	if float64(optimal) < 0.98*float64(feasible) {
		t.Errorf("%d problems have a plan, and only %d got the best", feasible, optimal)
	}
}

// Past the reach of brute force, a plan must still be found, keep every rule, repeat, and stay above
// the bound that another run proves.
func TestLargerProblemsUnderTheClockAndDays(t *testing.T) {
	overbooked := patrols(4, 80)
	overbooked.Vehicles = overbooked.Vehicles[:1]
	overbooked.Missed = AllowMissed
	for name, p := range map[string]*Problem{
		"patrols":    patrols(1, 80),
		"deliveries": deliveries(2, 90),
		"weeks":      serviceWeeks(3, 50, 2, 2),
		"overbooked": overbooked,
	} {
		first := mustSolve(t, p, Options{Iterations: 15})
		if again := mustSolve(t, p, Options{Iterations: 15}); !reflect.DeepEqual(first.Plan, again.Plan) {
			t.Errorf("%s: two runs gave different plans", name)
		}
		paper := mustSolve(t, p, Options{Method: Paper})
		if first.Fault != nil || first.LowerBound <= 0 || paper.LowerBound > first.Objective && paper.Missed == nil {
			t.Errorf("%s: got %+v, and the bound %v", name, first, paper.LowerBound)
		}
	}
}
