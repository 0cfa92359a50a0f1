package solver

import (
	"errors"
	"flag"
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"rounds/solver/internal/exact"
)

var cases = flag.Int("cases", 150, "random problems per property test")

func TestMain(m *testing.M) {
	flag.Parse()
	if testing.Short() {
		*cases /= 3
	}
	m.Run()
}

// optimum solves a tiny problem by the dynamic program alone, which has its own test against
// enumeration. It returns nil if there is no plan.
func optimum(t *testing.T, p *Problem) *Result {
	t.Helper()
	c := compile(t.Context(), p)
	plan, found, err := exact.Solve(t.Context(), c.in)
	if err != nil {
		t.Fatal(err)
	}
	if !found {
		return nil
	}

	result, err := Evaluate(p, c.exportPlan(plan))
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// againstOptimum solves random problems without the dynamic program, and checks what every answer
// must satisfy before it hands the answer and the optimum on.
func againstOptimum(
	t *testing.T, generate func(*rand.Rand) *Problem, options Options,
	judge func(seed int, p *Problem, got, best *Result),
) {
	t.Helper()
	for seed := range *cases {
		p := generate(rand.New(rand.NewPCG(uint64(seed), 7)))
		best := optimum(t, p)
		got, err := solve(t.Context(), p, options, withoutExact)
		_, noPlan := errors.AsType[*NoPlanError](err)
		switch {
		case best == nil && noPlan:
		case err != nil || best == nil:
			t.Errorf("seed %d: got error %v, with optimum %v", seed, err, best)
		case Check(p, got.Plan) != nil:
			t.Errorf("seed %d: %v", seed, Check(p, got.Plan))
		case got.LowerBound > best.Objective && !near(got.LowerBound, best.Objective):
			t.Errorf("seed %d: bound %v is above the optimum %v", seed, got.LowerBound, best.Objective)
		default:
			judge(seed, p, got, best)
		}
	}
}

func TestPaperKeepsItsGuarantee(t *testing.T) {
	againstOptimum(t, randomVariant, Options{Method: Paper}, func(seed int, _ *Problem, got, best *Result) {
		if got.Guarantee == 0 || got.Objective > got.Guarantee*best.Objective {
			t.Errorf("seed %d: %s costs %v with guarantee %v, and the optimum is %v",
				seed, got.Variant, got.Objective, got.Guarantee, best.Objective)
		}
	})
}

func TestBestFindsTheOptimumOfEveryVariant(t *testing.T) {
	proven := 0
	solved := 0
	againstOptimum(t, randomVariant, Options{Iterations: 30}, func(seed int, _ *Problem, got, best *Result) {
		if !near(got.Objective, best.Objective) {
			t.Errorf("seed %d: %s costs %v, and the optimum is %v", seed, got.Variant, got.Objective, best.Objective)
		}
		solved++
		if got.Optimal {
			proven++
		}
	})

	if float64(proven) < 0.95*float64(solved) {
		t.Errorf("branch and cut proved only %d of %d plans optimal", proven, solved)
	}
}

func TestBestFindsTheOptimumUnderEveryRule(t *testing.T) {
	againstOptimum(t, randomRules, Options{Iterations: 15}, func(seed int, p *Problem, got, best *Result) {
		if !near(got.Objective, best.Objective) || !near(got.TotalCost, best.TotalCost) {
			t.Errorf("seed %d: got %v (total %v), and the optimum is %v (total %v)",
				seed, got.Objective, got.TotalCost, best.Objective, best.TotalCost)
		}
		if (p.hasPerVisitRules() && compile(t.Context(), p).in.PerVisitRules() || p.BackToBack == ForbidRepeats) &&
			got.Guarantee != 0 {
			t.Errorf("seed %d: a guarantee of %v is claimed under rules that it does not cover", seed, got.Guarantee)
		}
	})
}

func TestPaperGivesAValidPlanUnderEveryRule(t *testing.T) {
	for seed := range *cases / 3 {
		p := randomRules(rand.New(rand.NewPCG(uint64(seed), 8)))
		if best := optimum(t, p); best != nil {
			got := mustSolve(t, p, Options{Method: Paper})
			if got.LowerBound > best.Objective*(1+1e-9) ||
				got.Guarantee > 0 && got.Objective > got.Guarantee*best.Objective {
				t.Errorf("seed %d: %v with bound %v and guarantee %v, but the optimum is %v",
					seed, got.Objective, got.LowerBound, got.Guarantee, best.Objective)
			}
		}
	}
}

// Past the reach of brute force, runs with different seeds check each other: no bound may exceed any
// plan.
func TestNoBoundExceedsAnyPlan(t *testing.T) {
	for seed := range *cases / 10 {
		t.Run(strconv.Itoa(seed), func(t *testing.T) {
			random := rand.New(rand.NewPCG(uint64(seed), 9))
			maxVisits := []int64{1, 3, 40, 1e7, MaxSiteVisits}[random.IntN(5)]
			p := withFleet(scattered(uint64(seed), 20+random.IntN(25), maxVisits), random.IntN(4), 1+random.IntN(3))
			p.Use = Use(random.IntN(2))
			p.Sharing = Sharing(random.IntN(2))
			p.BackToBack = BackToBack(random.IntN(4) / 3)
			if random.IntN(3) == 0 {
				oneWay(p, random, 0.2)
			}
			if p.Sharing == Exclusive {
				p.BackToBack = AllowRepeats
			}
			paper := mustSolve(t, p, Options{Method: Paper})
			bound := paper.LowerBound
			cost := math.Inf(1)
			for run := range uint64(2) {
				result := mustSolve(t, p, Options{Iterations: 60, Seed: run})
				if result.Objective > paper.Objective && !near(result.Objective, paper.Objective) {
					t.Errorf("%v is worse than the paper's %v", result.Objective, paper.Objective)
				}
				bound = max(bound, result.LowerBound)
				cost = min(cost, result.Objective)
			}
			if bound > cost && !near(bound, cost) {
				t.Errorf("bound %v is above a plan of %v", bound, cost)
			}
		})
	}
}
