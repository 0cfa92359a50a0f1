package handmove

import (
	"fmt"
	"math"
	"testing"

	"rounds/internal/job"
	"rounds/solver"
)

// onALine has places A, B, C and so on, 1 km apart, and a vehicle for each route.
func onALine(t *testing.T, depot int, routes ...[]solver.Step) Plan {
	const places = 6
	p := Plan{Network: &job.Network{Unit: "km"}, Setup: job.Setup{Sites: make([]job.Site, places)}}
	for u := range places {
		p.Network.Places = append(p.Network.Places, job.Place{Name: string(rune('A' + u))})
		p.Network.Costs = append(p.Network.Costs, make([]float64, places))
		for v := range places {
			p.Network.Costs[u][v] = math.Abs(float64(u - v))
		}
	}
	var plan solver.Plan
	for v, steps := range routes {
		plan.Routes = append(plan.Routes, solver.Route{Vehicle: v, Steps: steps})
		p.Setup.Fleet = append(p.Setup.Fleet, solver.Vehicle{Name: fmt.Sprint("Van ", v+1), Depot: depot})
		for site, visits := range job.RouteVisits(plan.Routes[v], depot) {
			p.Setup.Sites[site].Visits += visits
		}
	}
	p.Problem = p.Setup.Problem(p.Network)
	var err error
	if p.Result, err = solver.Evaluate(p.Problem, plan); err != nil {
		t.Fatal(err)
	}
	return p
}

func once(stops ...int) []solver.Step { return []solver.Step{{Stops: stops, Times: 1}} }

func lift(t *testing.T, plan Plan, from solver.Position) *Move {
	move, err := Lift(plan, from)
	if err != nil {
		t.Fatal(err)
	}
	return move
}

func TestEveryTargetCostsWhatWasQuoted(t *testing.T) {
	for _, plan := range []Plan{
		onALine(t, 0, once(0, 3, 1, 4), once(0, 5, 2)),
		onALine(t, solver.NoDepot, once(3, 1, 4, 0), once(5, 2)),
	} {
		move := lift(t, plan, solver.Position{Index: 1})
		for vehicle, route := range plan.Result.Plan.Routes {
			for index := Any; index <= int(route.Visits); index++ {
				target := solver.Position{Vehicle: vehicle, Index: index}
				quote := move.Quote(target)
				if besideItself := vehicle == 0 && (index == 1 || index == 2); besideItself != move.Stays(target) {
					t.Errorf("%v: stays is %v", target, !besideItself)
				}
				if !quote.Possible() {
					continue
				}
				change, err := move.Drop(quote)
				if err != nil {
					t.Fatal(err)
				}
				added := change.Result.TotalCost - plan.Result.TotalCost
				before, after := move.Neighbours(quote)
				if added != quote.Cost || added != move.LeastCost(target) || before == Any || after == Any {
					t.Errorf("%v adds %v between %v and %v, not %v", target, added, before, after, quote.Cost)
				}
				if err := solver.Check(change.Setup.Problem(plan.Network), change.Result.Plan); err != nil {
					t.Errorf("%v: %v", target, err)
				}
			}
		}
	}
}

func TestARouteWithAFoldStaysAsItIs(t *testing.T) {
	shuttle := append(once(0), solver.Step{Stops: []int{4, 5}, Times: 100})
	plan := onALine(t, 0, once(0, 1, 3, 2), shuttle)
	const refusal = "Van 2 repeats part of its route 100 times, so its stops cannot be moved one by one."
	if _, err := Lift(plan, solver.Position{Vehicle: 1}); err == nil || err.Error() != refusal {
		t.Errorf("lifting from the fold gives %v", err)
	}

	move := lift(t, plan, solver.Position{})
	if got := move.Quote(solver.Position{Vehicle: 1, Index: Any}).Refusal; got != refusal {
		t.Errorf("a drop on the fold gives %q", got)
	}
	change, err := move.Drop(move.Quote(solver.Position{Index: 3}))
	if err != nil || fmt.Sprint(change.Result.Plan.Routes[1].Steps) != fmt.Sprint(shuttle) {
		t.Errorf("the move gives %v, %v", change.Result, err)
	}
}
