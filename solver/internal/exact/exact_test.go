package exact

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"rounds/solver/internal/model"
)

// plain returns an instance with random whole costs and no rules. Vehicles take the depots in turn.
func plain(rng *rand.Rand, depots, vehicles int, visits []int64) *model.Instance {
	n := depots + len(visits)
	in := &model.Instance{
		N:      n,
		Depots: depots,
		Visits: append(make([]int64, depots), visits...),
		Loads:  make([]float64, n),
	}
	for range n * n {
		in.Costs = append(in.Costs, float64(rng.IntN(12)))
	}
	for v := range vehicles {
		in.Vehicles = append(in.Vehicles, model.Unlimited(min(v%max(depots, 1), depots-1)))
	}
	return in
}

func withRandomRules(rng *rand.Rand) *model.Instance {
	visits := slices.Repeat([]int64{1}, 1+rng.IntN(4))
	for range rng.IntN(7 - len(visits)) {
		visits[rng.IntN(len(visits))]++
	}

	vehicles := 1 + rng.IntN(4)
	sometimes := func() bool { return rng.IntN(4) == 0 }
	in := plain(rng, rng.IntN(vehicles+1), vehicles, visits)
	in.UseAll = rng.IntN(2) == 0
	in.Longest = rng.IntN(2) == 0
	in.Spread = sometimes()
	in.Exclusive = !in.Spread && sometimes()
	for range rng.IntN(in.N + 1) {
		in.Costs[rng.IntN(len(in.Costs))] = math.Inf(1)
	}
	for v := in.Depots; v < in.N; v++ {
		in.Loads[v] = float64(rng.IntN(5))
	}

	for v := range in.Vehicles {
		if sometimes() {
			in.Vehicles[v].Limits.Visits = float64(1 + rng.IntN(3))
		}
		if sometimes() {
			in.Vehicles[v].Limits.Cost = float64(rng.IntN(30))
		}
		if sometimes() {
			in.Vehicles[v].Limits.Load = float64(rng.IntN(10))
		}
	}
	return in.Prepare()
}

// score rates routes that make the right visits, with model.NoScore if they break a rule.
func score(in *model.Instance, routes [][]int) model.Score {
	var s model.Score
	for v, route := range routes {
		vehicle := in.Vehicles[v]
		cost := in.RouteCost(vehicle.Depot, route)
		load := 0.0
		counts := [8]int64{}
		for _, site := range route {
			load += in.Loads[site]
			counts[site]++
		}
		broken := math.IsInf(cost, 1) || cost > vehicle.Limits.Cost || load > vehicle.Limits.Load ||
			float64(len(route)) > vehicle.Limits.Visits
		for _, site := range route {
			broken = broken || in.Spread && counts[site] > 1 || in.Exclusive && counts[site] < in.Visits[site]
		}
		if broken || in.UseAll && len(route) == 0 {
			return model.NoScore()
		}
		s = model.Score{Objective: max(s.Objective, cost), Total: s.Total + cost}
	}

	if !in.Longest {
		s.Objective = s.Total
	}
	return s
}

// enumerate tries every way to extend the routes from the given vehicle's on.
func enumerate(in *model.Instance, routes [][]int, vehicle int, left []int64) model.Score {
	if slices.Max(left) == 0 {
		return score(in, routes)
	}

	best := model.NoScore()
	for v := vehicle; v < len(routes); v++ {
		for site := range left {
			if left[site] == 0 {
				continue
			}
			left[site]--
			routes[v] = append(routes[v], site)
			if s := enumerate(in, routes, v, left); s.Beats(best) {
				best = s
			}
			left[site]++
			routes[v] = routes[v][:len(routes[v])-1]
		}
	}
	return best
}

func TestSolveAgainstEnumeration(t *testing.T) {
	const cases = 4000
	solvable := 0
	for seed := range uint64(cases) {
		in := withRandomRules(rand.New(rand.NewPCG(seed, 1)))
		want := enumerate(in, make([][]int, len(in.Vehicles)), 0, slices.Clone(in.Visits))
		plan, found, err := Solve(t.Context(), in)
		if err != nil || found != (want != model.NoScore()) {
			t.Fatalf("seed %d: found %v with error %v, but the optimum is %v", seed, found, err, want)
		}
		if !found {
			continue
		}
		solvable++
		if got := score(in, plan.Routes); got != want || !slices.Equal(plan.RoutedVisits(in.N), in.Visits) {
			t.Fatalf("seed %d: %v scores %v, want %v with visits %v", seed, plan, got, want, in.Visits)
		}
	}

	if solvable < cases/4 || solvable > cases*9/10 {
		t.Errorf("%d of %d cases have a plan, which leaves one outcome barely tested", solvable, cases)
	}
}

func TestLimitsAllowForRoundingOnly(t *testing.T) {
	for limit, want := range map[float64]bool{0.3: true, 0.3 - 1e-9: false} {
		in := &model.Instance{
			N:        2,
			Costs:    []float64{0, 0.1, 0.2, 0},
			Visits:   []int64{1, 1},
			Loads:    []float64{0.1, 0.2},
			Vehicles: []model.Vehicle{{Depot: -1, Limits: model.Limits{Visits: 2, Cost: limit, Load: limit}}},
		}
		if _, found, _ := Solve(t.Context(), in.Prepare()); found != want {
			t.Errorf("0.1 + 0.2 within %v: %v, want %v", limit, found, want)
		}
	}
}

// sizes lists instances on either side of Fits.
var sizes = []struct {
	depots, vehicles, sites int
	visits                  int64
	fits                    bool
}{
	{3, 6, 5, 3, true}, {3, 6, 3, 8, true}, {3, 6, 2, 14, true}, {0, 1, 15, 1, true}, {1, 3, 13, 1, true},
	{0, 1, 20, 1, false}, {1, 1000, 5, 3, false}, {1, 1, 1, 1000, false}, {1, 1, 5000, 1e12, false},
}

func TestFits(t *testing.T) {
	for _, c := range sizes {
		in := &model.Instance{
			N:           c.depots + c.sites,
			Depots:      c.depots,
			Vehicles:    make([]model.Vehicle, c.vehicles),
			Longest:     true,
			Visits:      slices.Repeat([]int64{c.visits}, c.sites),
			TotalVisits: int64(c.sites) * c.visits,
		}
		if Fits(in) != c.fits {
			t.Errorf("%+v: got the opposite", c)
		}
	}
}

func TestSolveGivesUpWithAnError(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	if _, _, err := Solve(t.Context(), plain(rng, 1, 1, []int64{1e12}).Prepare()); !errors.Is(err, ErrTooLarge) {
		t.Errorf("a huge count: got %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, _, err := Solve(ctx, plain(rng, 1, 1, []int64{2}).Prepare()); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: got %v", err)
	}
}

func BenchmarkSolve(b *testing.B) {
	for _, c := range sizes {
		if !c.fits {
			continue
		}
		b.Run(fmt.Sprintf("%d vehicles and %d sites of %d visits", c.vehicles, c.sites, c.visits), func(b *testing.B) {
			in := plain(rand.New(rand.NewPCG(1, 1)), c.depots, c.vehicles, slices.Repeat([]int64{c.visits}, c.sites))
			in.Longest = true
			in.Prepare()
			for b.Loop() {
				if _, found, err := Solve(b.Context(), in); !found {
					b.Fatal(err)
				}
			}
		})
	}
}
