package solver

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"rounds/solver/internal/pipeline"
)

// scattered returns sites in a square at whole distances, rounded up so that they are metric.
// Each has 1 to maxVisits visits, and a repeat costs 1 to 2 times the way to its nearest neighbour.
func scattered(seed uint64, places int, maxVisits int64) *Problem {
	random := rand.New(rand.NewPCG(seed, 1))
	x := make([]float64, places)
	y := make([]float64, places)
	for v := range places {
		x[v] = 10_000 * random.Float64()
		y[v] = 10_000 * random.Float64()
	}

	p := &Problem{Vehicles: []Vehicle{{Name: "Van 1", Depot: NoDepot}}}
	for u := range places {
		row := make([]float64, places)
		nearest := 10_000.0
		for v := range row {
			row[v] = math.Ceil(math.Hypot(x[u]-x[v], y[u]-y[v]))
			if u != v {
				nearest = min(nearest, row[v])
			}
		}
		p.Costs = append(p.Costs, row)
		p.Places = append(p.Places, Place{
			Name:       fmt.Sprintf("Site %d", u),
			Visits:     1 + int64(random.Float64()*float64(maxVisits)),
			RepeatCost: math.Floor(nearest * (1 + random.Float64())),
		})
	}
	return p
}

// withFleet makes depots of the first places and puts so many vehicles at each, or in all.
func withFleet(p *Problem, depots, each int) *Problem {
	p.Vehicles = nil
	for v := range max(depots, 1) * each {
		depot := NoDepot
		if depots > 0 {
			depot = v % depots
			p.Places[depot].Visits = 0
		}
		p.Vehicles = append(p.Vehicles, Vehicle{Name: fmt.Sprintf("Van %d", v+1), Depot: depot})
	}
	return p
}

func withLimits(p *Problem, limits Limits) *Problem {
	for v := range p.Vehicles {
		p.Vehicles[v].Limits = limits
	}
	return p
}

// oneWay adds a different surcharge to each direction of every leg, and closes a share of them.
func oneWay(p *Problem, random *rand.Rand, closed float64) *Problem {
	for u, row := range p.Costs {
		for v := range row {
			row[v] += float64(random.IntN(3000))
			if u != v && random.Float64() < closed {
				row[v] = NoRoad()
			}
		}
	}
	return p
}

// randomVariant returns a small metric problem of any variant of the paper.
func randomVariant(random *rand.Rand) *Problem {
	depots := random.IntN(4)
	sites := 1 + random.IntN(7)
	maxVisits := []int64{1, 2, []int64{0, 20, 12, 7, 4, 3, 2, 2}[sites]}[random.IntN(3)]
	p := scattered(random.Uint64(), depots+sites, maxVisits)
	withFleet(p, depots, 1+random.IntN([]int{4, 4, 2, 1}[depots]))
	p.Use = Use(random.IntN(2))
	p.Sharing = Sharing(random.IntN(2))
	for v := range p.Places {
		if random.IntN(4) == 0 {
			p.Places[v].RepeatCost = 0
		}
	}
	return p
}

// randomRules adds any mix of the other rules, with limits that differ among the vehicles.
func randomRules(random *rand.Rand) *Problem {
	p := randomVariant(random)
	sometimes := func() bool { return random.IntN(4) == 0 }
	if random.IntN(2) == 0 {
		oneWay(p, random, 0.1)
	}
	if sometimes() {
		p.Sharing = Spread
	}
	if sometimes() {
		p.BackToBack = ForbidRepeats
	}
	if sometimes() {
		p.Objective = Longest
	}

	service := sometimes()
	load := 0.0
	for v := range p.Places {
		place := &p.Places[v]
		if p.Sharing == Spread {
			place.Visits = min(place.Visits, int64(len(p.Vehicles)))
		}
		if service {
			place.Service = 2000 * random.Float64()
		}
		place.Load = float64(random.IntN(8)) / 2
		load += place.Load * float64(place.Visits)
	}

	byVisits := sometimes()
	byCost := sometimes()
	byLoad := sometimes()
	for v := range p.Vehicles {
		limits := &p.Vehicles[v].Limits
		share := (0.8 + random.Float64()) / float64(len(p.Vehicles))
		if byVisits {
			limits.Visits = 1 + int64(share*float64(p.totalVisits()))
		}
		if byCost {
			limits.Cost = 15_000 + share*30_000
		}
		if byLoad {
			limits.Load = 2 + share*load
		}
	}
	return p
}

// mustSolve returns a result that it has checked.
func mustSolve(tb testing.TB, p *Problem, options Options) *Result {
	tb.Helper()
	result, err := Solve(tb.Context(), p, options)
	if err != nil {
		tb.Fatal(err)
	}
	if err := Check(p, result.Plan); err != nil {
		tb.Fatal(err)
	}
	if result.LowerBound > result.Objective {
		tb.Fatalf("bound %v is above the plan's %v", result.LowerBound, result.Objective)
	}
	return result
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*max(math.Abs(a), math.Abs(b)) }

// withoutExact sends tiny problems through the stages that larger ones take.
func withoutExact(method pipeline.Method) pipeline.Method {
	return func(ctx context.Context, task pipeline.Task, tracker *pipeline.Tracker) {
		task.NoExact = true
		method(ctx, task, tracker)
	}
}

// asIs leaves a method as Solve runs it.
func asIs(method pipeline.Method) pipeline.Method { return method }
