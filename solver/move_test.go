package solver

import (
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func mustLift(tb testing.TB, p *Problem, result *Result, from Position) *Move {
	tb.Helper()
	move, err := NewMove(p, result, from)
	if err != nil {
		tb.Fatal(err)
	}
	return move
}

func TestAMoveThatBreaksARuleIsKeptAndMarked(t *testing.T) {
	p := lane()
	p.Places[mill].Hours = NewHours(daily(8, 9))
	p.Places[dock].Hours = NewHours(daily(9.5, 10))
	move := mustLift(t, p, mustSolve(t, p, Options{Iterations: 5}), Position{Index: 0})

	late, err := move.Try(Position{Index: 1})
	want := []Breach{{
		Route: 0, Visit: 1, Place: mill,
		Message: "Mill is visited at 09:50, 50 min after it closes", Brief: "50 min after closing",
	}}
	if err != nil || !reflect.DeepEqual(late.Added, want) || late.Result.Optimal || late.Result.LowerBound != 0 {
		t.Errorf("got %+v with error %v, want %+v and nothing proven", late, err, want)
	}

	best, outcome, err := move.Best(0, 0)
	if err != nil || best.Index != 0 || outcome.Result.Breaches != nil {
		t.Errorf("got the best position %v with %+v and error %v", best, outcome, err)
	}
}

func TestAMoveMayRetimeAnotherRoute(t *testing.T) {
	p := lane()
	p.Vehicles[0].Shift = daily(8, 17)
	addVehicle(p, "Car").Shift = Window{Opens: 480, Closes: 500}
	p.Places[mill] = Place{Name: "Mill", Visits: 2, Apart: 60}
	before, err := Evaluate(p, Plan{Routes: []Route{{Steps: []Step{{Stops: []int{yard, mill, dock, mill}, Times: 1}}}}})
	if err != nil {
		t.Fatal(err)
	}
	move := mustLift(t, p, before, Position{Index: 2})

	// Car can only be at Mill at 08:10, so the visit that Van keeps must come an hour later.
	got, err := move.Try(Position{Vehicle: 1})
	want := [][]float64{{480, 490, 500}, {540, 550, 570, 600}}
	if err != nil || got.Added != nil || !reflect.DeepEqual(timetableOf(got.Result.Plan), want) {
		t.Errorf("got %+v with error %v, want %v", got.Result, err, want)
	}
}

func TestAMissedVisitCanBeAdded(t *testing.T) {
	p := lane()
	p.Missed = AllowMissed
	p.Vehicles[0].Limits.Visits = 1
	move, err := NewAddition(p, mustSolve(t, p, Options{Iterations: 5}), dock)
	if err != nil {
		t.Fatal(err)
	}
	_, got, err := move.Best(0, 0)
	if err != nil || got.Result.Missed != nil || len(got.Added) != 1 || got.Added[0].Brief != "1 visit too many" {
		t.Errorf("got %+v with error %v", got, err)
	}
}

func TestEveryMoveCostsWhatItPredictsAndIsJudgedAsCheckWould(t *testing.T) {
	tried := 0
	for seed := range uint64(*cases / 2) {
		random := rand.New(rand.NewPCG(seed, 11))
		p := oneOf(random, randomTiny, randomVariant)(random)
		before, err := Solve(t.Context(), p, Options{Iterations: 2})
		if err != nil || len(before.Plan.Routes) == 0 {
			continue
		}

		route := oneOf(random, before.Plan.Routes...)
		move := mustLift(t, p, before, Position{route.Vehicle, route.Day, random.IntN(int(route.Visits))})
		vehicle := random.IntN(len(p.Vehicles))
		for index := range move.Positions(vehicle, route.Day) {
			to := Position{vehicle, route.Day, index}
			got, err := move.Try(to)
			if err != nil || !near(got.Result.TotalCost+1, before.TotalCost+1+move.Cost(to)) {
				t.Fatalf("seed %d: got %+v with error %v, after %v and %v",
					seed, got, err, before.TotalCost, move.Cost(to))
			}
			if valid := Check(p, got.Result.Plan) == nil; valid != (got.Added == nil) {
				t.Errorf("seed %d: the plan is valid: %v, but has the breaches %v", seed, valid, got.Added)
			}
			tried++
		}
	}
	if tried < *cases/2 {
		t.Errorf("only %d moves were tried", tried)
	}
}

func TestLocksHoldTheirVisits(t *testing.T) {
	p := patrols(1, 60)
	addVehicle(p, "Spare")
	before := mustSolve(t, p, Options{Iterations: 10})
	frozen := before.Plan.Routes[0]
	sites := unroll(frozen)[1:]
	p.LockedRoutes = []LockedRoute{{Vehicle: frozen.Vehicle, Sites: sites}}
	spare := len(p.Vehicles) - 1
	moved := unroll(before.Plan.Routes[1])[1]
	p.Locks = []Lock{{Place: moved, Vehicle: spare}}

	for _, options := range []Options{{Iterations: 10}, {Iterations: 10, Previous: before, KeepRoutes: true}} {
		routes := mustSolve(t, p, options).Plan.Routes
		last := routes[len(routes)-1]
		kept := slices.Equal(unroll(routes[0])[1:], sites)
		if !kept || last.Vehicle != spare || !slices.Contains(unroll(last), moved) {
			t.Errorf("got %+v", routes)
		}
	}
}

func TestALockedRouteNeedsNoDepot(t *testing.T) {
	p := withFleet(scattered(1, 12, 1), 0, 2)
	p.LockedRoutes = []LockedRoute{{Vehicle: 1, Sites: []int{7, 2, 9, 4}}}
	if got := unroll(mustSolve(t, p, Options{Iterations: 10}).Plan.Routes[1]); !slices.Equal(got, []int{7, 2, 9, 4}) {
		t.Errorf("got %v", got)
	}
}

func TestALockThatCannotBeKeptIsNamed(t *testing.T) {
	p := lane()
	p.Calendar = workingWeek
	p.Vehicles[0].Days = NewDaySet(1, 2)
	p.Locks = []Lock{{Place: mill, Vehicle: 0, Day: 4}}
	_, err := Solve(t.Context(), p, Options{Iterations: 5})
	_, ok := errors.AsType[*NoPlanError](err)
	if !ok || !strings.Contains(err.Error(), "Mill is locked to Van on Thu") {
		t.Errorf("got %v", err)
	}
}

func TestCheckNamesBrokenLocks(t *testing.T) {
	for want, edit := range map[string]func(p *Problem){
		"Dock has a visit locked to Thu, which is made elsewhere": func(p *Problem) {
			p.Locks = []Lock{{Place: dock, Vehicle: AnyVehicle, Day: 4}}
		},
		"Mill has a visit locked to Van on Mon": func(p *Problem) {
			p.Locks = slices.Repeat([]Lock{{Place: mill, Day: 1}}, 3)
		},
		"Van on Mon is not the route that was locked": func(p *Problem) {
			p.LockedRoutes = []LockedRoute{{Day: 1, Sites: []int{mill, mill, dock}}}
		},
	} {
		p, plan := timedLane(t)
		edit(p)
		if err := Check(p, plan); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a fault with %q", err, want)
		}
	}
}

func TestAMoveThatBreaksARuleLeavesTheOtherRoutesTheirWaits(t *testing.T) {
	p := lane()
	p.Vehicles[0].Shift = daily(8, 17)
	addVehicle(p, "Car").Shift = Window{Opens: 480, Closes: 500}
	p.Places[mill] = Place{Name: "Mill", Visits: 2, Apart: 120}
	before, err := Evaluate(p, Plan{Routes: []Route{{Steps: []Step{{Stops: []int{yard, mill, dock, mill}, Times: 1}}}}})
	if err != nil {
		t.Fatal(err)
	}

	got, err := mustLift(t, p, before, Position{Index: 1}).Try(Position{Vehicle: 1})
	if err != nil || len(got.Added) != 1 || got.Added[0].Brief != "40 min past its shift" {
		t.Errorf("got %+v with error %v, want only that Car is late", got.Added, err)
	}
}
