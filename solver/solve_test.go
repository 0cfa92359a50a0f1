package solver

import (
	"context"
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func TestDegenerateProblemsWorkByEveryMethod(t *testing.T) {
	flat := func(p *Problem, cost float64) *Problem {
		for v, row := range p.Costs {
			p.Places[v].RepeatCost = cost
			p.Places[v].Visits = 3
			copy(row, slices.Repeat([]float64{cost}, len(row)))
		}
		return p
	}

	leftOut := flat(scattered(1, 30, 1), 2)
	for v := 2; v < 30; v++ {
		leftOut.Places[v].Visits = 0
	}

	for name, c := range map[string]struct {
		p    *Problem
		want float64
	}{
		"one site":           {flat(scattered(1, 1, 1), 5), 15},
		"one site and depot": {withFleet(flat(scattered(1, 2, 1), 5), 1, 1), 20},
		"two sites":          {flat(scattered(1, 2, 1), 5), 30},
		"all-zero costs":     {flat(scattered(1, 40, 1), 0), 0},
		"all-equal costs":    {flat(scattered(1, 40, 1), 0.1), 12},
		"tiny costs":         {flat(scattered(1, 40, 1), 1e-12), 120e-12},
		"largest costs":      {flat(scattered(1, 40, 1), MaxCost), 120 * MaxCost},
		"sites left out":     {leftOut, 12},
	} {
		for _, method := range []Method{Best, Paper, MaxEntropy} {
			got := mustSolve(t, c.p, Options{Method: method, Iterations: 20})
			if !near(got.TotalCost, c.want) || !got.Optimal || got.Guarantee != 1.5 {
				t.Errorf("%s, method %d: got %+v, want a proven %v", name, method, got, c.want)
			}
		}
	}
}

func TestAPlansSizeDoesNotGrowWithTheVisits(t *testing.T) {
	const sites = 60
	for _, directed := range []bool{false, true} {
		for _, method := range []Method{Best, Paper} {
			p := withFleet(scattered(3, sites, MaxSiteVisits), 2, 2)
			if directed {
				oneWay(p, rand.New(rand.NewPCG(1, 1)), 0)
			}
			result := mustSolve(t, p, Options{Method: method, Iterations: 20})
			stops := 0
			for _, route := range result.Plan.Routes {
				for _, step := range route.Steps {
					stops += len(step.Stops)
				}
			}
			// Float64 cannot tell such totals from ones a leg shorter.
			if stops > 10*sites || result.Gap() > 1e-9 || result.Optimal {
				t.Errorf("directed %v, method %d: %d stops, gap %v, optimal %v",
					directed, method, stops, result.Gap(), result.Optimal)
			}
		}
	}
}

func TestTheSameSeedGivesTheSamePlan(t *testing.T) {
	balanced := withFleet(scattered(5, 40, 3), 1, 3)
	balanced.Objective = Longest
	for name, c := range map[string]struct {
		p       *Problem
		options Options
		stop    Stop
	}{
		"by proof":      {withFleet(scattered(4, 70, 3), 1, 2), Options{Time: 1 << 50, Seed: 9}, Finished},
		"by iterations": {balanced, Options{Iterations: 30, Seed: 9}, OutOfTime},
	} {
		first := mustSolve(t, c.p, c.options)
		for range 4 {
			again := mustSolve(t, c.p, c.options)
			if again.Stop != c.stop || !reflect.DeepEqual(again.Plan, first.Plan) {
				t.Errorf("%s: stopped by %v with %v, after %v", name, again.Stop, again.Plan, first.Plan)
			}
		}
	}
}

func TestProgressOnlyImprovesAndCancellingKeepsTheBest(t *testing.T) {
	p := withFleet(scattered(6, 400, 3), 1, 3)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var reports []*Result
	progress := func(r *Result) {
		reports = append(reports, r)
		if len(reports) == 2 {
			cancel()
		}
	}
	final, err := Solve(ctx, p, Options{Time: 1 << 50, Progress: progress})

	if err != nil || final.Stop != Cancelled {
		t.Fatalf("got %+v and %v", final, err)
	}

	for i, next := range append(reports[1:], final) {
		if r := reports[i]; Check(p, r.Plan) != nil || r.Stop != Running || next.Objective > r.Objective ||
			next.LowerBound < r.LowerBound {
			t.Errorf("report %d is %v ≥ %v, and the next %v ≥ %v",
				i, r.Objective, r.LowerBound, next.Objective, next.LowerBound)
		}
	}
	if _, err := Solve(ctx, p, Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v from a run that was cancelled before it began", err)
	}
}

func TestEvenNoTimeGivesAPlan(t *testing.T) {
	for _, objective := range []Objective{Total, Longest} {
		p := withFleet(scattered(7, 200, 3), 2, 2)
		p.Objective = objective
		if got := mustSolve(t, p, Options{Time: 1}); got.Stop != OutOfTime || got.LowerBound <= 0 {
			t.Errorf("got %+v", got)
		}
	}
}

func TestAdviceNamesTheTraps(t *testing.T) {
	for want, c := range map[string]struct {
		change func(*Problem)
		kind   AdviceKind
	}{
		"Repeat visits cost nothing": {func(p *Problem) {
			p.Places[1].RepeatCost = 0
			p.Places[2].RepeatCost = 0
		}, FreeRepeats},
		"% of the":                {func(*Problem) {}, Lopsided},
		"the others stay at home": {func(p *Problem) { p.Use = UseAny }, Lopsided},
		"Yard to Dock costs 50, but by way of Mill only 20": {func(p *Problem) {
			p.Costs[0][2] = 50
			p.Costs[2][0] = 50
		}, NotMetric},
		"a repeat at Mill costs 25, but to Yard and back only": {
			func(p *Problem) { p.Places[1].RepeatCost = 25 },
			NotMetric,
		},
		"Mill to Farm has no road, and the way back costs 20. ": {
			func(p *Problem) { p.Costs[1][3] = NoRoad() },
			NotMetric,
		},
	} {
		p := village()
		c.change(p)
		advice := mustSolve(t, p, Options{}).Advice
		isWanted := func(a Advice) bool { return a.Kind == c.kind && strings.Contains(a.Message, want) }
		if !slices.ContainsFunc(advice, isWanted) {
			t.Errorf("got %v, want advice with %q", advice, want)
		}
	}

	p := village()
	p.Objective = Longest
	if advice := mustSolve(t, p, Options{}).Advice; advice != nil {
		t.Errorf("a balanced plan got the advice %v", advice)
	}
}

func TestNoGuaranteeIsClaimedThatDoesNotHold(t *testing.T) {
	withheld := 0
	for seed := range uint64(50) {
		p := scattered(seed, 8, 2)
		random := rand.New(rand.NewPCG(seed, 1))
		for u := range p.Costs {
			for v := range u {
				cost := float64(int(1) << random.IntN(14))
				p.Costs[u][v] = cost
				p.Costs[v][u] = cost
			}
		}
		got := mustSolve(t, p, Options{Method: Paper})
		if got.Guarantee == 0 {
			withheld++
		} else if best := optimum(t, p).Objective; got.Objective > got.Guarantee*best {
			t.Errorf("seed %d: %v is not within %v of the optimum %v", seed, got.Objective, got.Guarantee, best)
		}
	}

	if withheld == 0 {
		t.Error("no case was beyond the guarantee")
	}
}

func TestFoldMergesRepeatsAndShuttles(t *testing.T) {
	var steps []Step
	for _, stop := range []int{0, 1, 2, 2, 2, 3, 4, 3, 4, 3, 4, 3, 5, 6, 5} {
		steps = append(steps, Step{Stops: []int{stop}, Times: 1})
	}
	steps = append(steps, Step{Stops: []int{7}, Times: 100}, Step{Stops: []int{7}, Times: 1})
	want := []Step{{[]int{0, 1}, 1}, {[]int{2}, 3}, {[]int{3, 4}, 3}, {[]int{3, 5, 6, 5}, 1}, {[]int{7}, 101}}
	if got := fold(steps); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
