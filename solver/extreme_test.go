package solver

import (
	"math"
	"math/rand/v2"
	"testing"
)

// withCosts replaces every cost off the diagonal.
func withCosts(p *Problem, change func(u, v int, cost float64) float64) *Problem {
	for u, row := range p.Costs {
		for v := range row {
			if u != v {
				row[v] = change(u, v, row[v])
			}
		}
	}
	return p
}

func TestManyVisitsKeptApartGetAPlanAtOnce(t *testing.T) {
	for seed := range uint64(12) {
		p := withFleet(scattered(seed, 30, []int64{1000, MaxSiteVisits}[seed%2]), int(seed%3), 3)
		p.BackToBack = ForbidRepeats
		if seed%4 == 0 {
			p.Objective = Longest
		}
		if seed%4 == 1 { // one site needs nearly all the others
			for v := range p.Places {
				p.Places[v].Visits /= 30
			}
			p.Places[5].Visits = 0
			p.Places[5].Visits = p.totalVisits() - 1000
		}
		if _, err := Solve(t.Context(), p, Options{Time: 1}); err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
	}
}

func TestExclusiveRoutesKeepManyVisitsApart(t *testing.T) {
	for seed := range uint64(3) {
		p := withFleet(scattered(seed, 24, []int64{1e7, MaxSiteVisits}[seed%2]), int(seed), 3)
		p.Sharing = Exclusive
		p.BackToBack = ForbidRepeats
		if seed == 2 {
			oneWay(p, rand.New(rand.NewPCG(seed, 0)), 0.1)
		}
		for _, method := range []Method{Best, Paper} {
			if got, err := Solve(t.Context(), p, Options{Method: method, Iterations: 1}); err != nil {
				t.Errorf("seed %d, method %d: %v", seed, method, err)
			} else if method == Best && got.Gap() > 0.5 {
				t.Errorf("seed %d: the gap is %v", seed, got.Gap())
			}
		}
	}
}

func TestTheBoundReachesAcrossVastDistances(t *testing.T) {
	for _, maxVisits := range []int64{3, 1e6} {
		// Three areas lie in a row, so a tour crosses both gaps twice.
		const gap = 1e14
		p := withCosts(scattered(1, 30, maxVisits), func(u, v int, cost float64) float64 {
			return cost + gap*math.Abs(float64(u%3-v%3))
		})
		if got := mustSolve(t, p, Options{Method: Paper}); got.LowerBound < 4*gap {
			t.Errorf("up to %d visits: the bound is %v, want over %v", maxVisits, got.LowerBound, 4*gap)
		}
	}
}

func TestAHugeCostServesAsNoRoad(t *testing.T) {
	for seed := range uint64(6) {
		closed := func(noRoad float64) *Problem {
			p := withFleet(scattered(seed, 8, 1), 1, 3)
			p.Objective = Longest
			p.Use = UseAny
			return withCosts(p, func(u, v int, cost float64) float64 {
				if u > 0 && v > 0 && (u+v)%3 > 0 {
					return noRoad
				}
				return cost / 1e6
			})
		}
		got, err := solve(t.Context(), closed(MaxCost), Options{Iterations: 10}, withoutExact)
		if want := optimum(t, closed(NoRoad())); err != nil || !near(got.Objective, want.Objective) {
			t.Errorf("seed %d: got %+v and %v, want %v", seed, got, err, want.Objective)
		}
	}
}

func TestKeepRoutesPlansAfreshWithNothingToKeep(t *testing.T) {
	p := withFleet(scattered(4, 40, 3), 1, 2)
	if got := mustSolve(t, p, Options{KeepRoutes: true, Iterations: 1000}); !got.Optimal {
		t.Errorf("got %v with the bound %v", got.Objective, got.LowerBound)
	}
}

// The degree rows' terms of this bound are 10^12 times its size, and cancel.
func TestFreeRepeatsInVastNumbersKeepTheirBound(t *testing.T) {
	few := scattered(2, 40, 1)
	many := scattered(2, 40, MaxSiteVisits)
	for _, p := range []*Problem{few, many} {
		oneWay(p, rand.New(rand.NewPCG(1, 1)), 0)
		for v := range p.Places {
			p.Places[v].RepeatCost = 0
		}
	}
	for v := range few.Places {
		few.Places[v].Visits = 10
	}

	want := mustSolve(t, few, Options{Method: Paper}).LowerBound
	if got := mustSolve(t, many, Options{Method: Paper}).LowerBound; got > want || got < 0.995*want {
		t.Errorf("the bound is %v, and with ten visits each %v", got, want)
	}
}
