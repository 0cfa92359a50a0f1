package pipeline

import (
	"context"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"rounds/solver/internal/model"
	"rounds/solver/internal/modeltest"
)

// These cases are worked by hand on modeltest.Street: a depot at 0, and sites at 1, 2, 10, 11 and 12.

// taskFor keeps the instance from the dynamic program, so that the other stages must solve it. Its
// evaluation knows fleet use and the limits on visits and cost.
func taskFor(in *model.Instance) Task {
	evaluate := func(plan model.Plan) (model.Score, bool) {
		var longest float64
		for v, route := range plan.Routes {
			vehicle := in.Vehicles[v]
			cost := in.RouteCost(vehicle.Depot, route)
			overLimit := float64(len(route)) > vehicle.Limits.Visits || cost > vehicle.Limits.Cost
			if overLimit || in.UseAll && len(route) == 0 {
				return model.Score{}, false
			}
			longest = max(longest, cost)
		}
		score := model.Score{Objective: in.TotalCost(plan), Total: in.TotalCost(plan)}
		if in.Longest {
			score.Objective = longest
		}
		return score, true
	}
	return Task{Instance: in.Prepare(), Evaluate: evaluate, Work: 5 * time.Second, NoExact: true}
}

func runToEnd(t *testing.T, method Method, task Task) Status {
	t.Helper()
	tracker := NewTracker()
	<-tracker.Run(t.Context(), method, task)
	status := tracker.Status()
	if status.Fault != nil {
		t.Fatal(status.Fault)
	}
	return status
}

func TestBestFindsAndProvesTheOptimum(t *testing.T) {
	for _, c := range []struct {
		name             string
		vehicles         int
		edit             func(*model.Instance)
		objective, total float64
	}{
		// Out to 12 and back.
		{"one vehicle", 1, func(*model.Instance) {}, 24, 24},
		// The second vehicle makes the shortest trip there is, to site 1.
		{"two vehicles", 2, func(*model.Instance) {}, 26, 26},
		// The route to the far end is full with the three sites there. The other goes to site 2, for 4.
		{"three visits a route", 2, func(in *model.Instance) {
			for v := range in.Vehicles {
				in.Vehicles[v].Limits.Visits = 3
			}
		}, 28, 28},
		// Whoever goes to site 5 drives 24. The total breaks the tie, so the other vehicle goes to site 1.
		{"longest route", 2, func(in *model.Instance) { in.Longest = true }, 24, 26},
		// A million more visits to each of two neighbours are as many laps between them, at 2 a lap.
		{"large counts", 1, func(in *model.Instance) {
			in.Visits[4] += 1e6
			in.Visits[5] += 1e6
		}, 24 + 2e6, 24 + 2e6},
	} {
		in := modeltest.Street(c.vehicles)
		c.edit(in)
		got := runToEnd(t, Best, taskFor(in))
		want := model.Score{Objective: c.objective, Total: c.total}
		if got.Score != want || got.Bound != c.objective || !got.Finished {
			t.Errorf("%s: got %v with the bound %v, finished %v; want %v",
				c.name, got.Score, got.Bound, got.Finished, want)
		}
	}
}

// The total is at least 24, and the only route may cost 23.
func TestBoundAboveTheCostLimitProvesThatNoPlanExists(t *testing.T) {
	in := modeltest.Street(1)
	in.Vehicles[0].Limits.Cost = 23
	if got := runToEnd(t, Best, taskFor(in)); !got.Infeasible || got.HasPlan() {
		t.Errorf("got infeasible %v and the score %v", got.Infeasible, got.Score)
	}
}

// The relaxation's value is 24, and the paper's factor for one depot is 3/2.
func TestPaperRoundsWithinItsFactor(t *testing.T) {
	got := runToEnd(t, Paper, taskFor(modeltest.Street(1)))
	if !got.Rounded || !got.Finished || got.Bound != 24 || got.Score.Total > 36 {
		t.Errorf("got %v with the bound %v, rounded %v, finished %v", got.Score, got.Bound, got.Rounded, got.Finished)
	}
}

// The previous routes cost 20 + 24 and still make the right visits. KeepRoutes leaves them as they
// are, and only shows that 26 might be possible. Without it they are just a start.
func TestKeepRoutesBoundsThePreviousPlanWithoutImprovingIt(t *testing.T) {
	task := taskFor(modeltest.Street(2))
	task.Previous = &model.Plan{Routes: [][]int{{1, 2, 3}, {4, 5}}}
	if got := runToEnd(t, Best, task); got.Score.Total != 26 {
		t.Errorf("from the previous plan, got %v, want 26", got.Score.Total)
	}

	task.KeepRoutes = true
	got := runToEnd(t, Best, task)
	if !reflect.DeepEqual(got.Plan.Routes, task.Previous.Routes) || got.Bound != 26 || !got.Finished {
		t.Errorf("keeping routes, got %v with the bound %v, finished %v", got.Plan.Routes, got.Bound, got.Finished)
	}
}

// The shortest way back from site 1 closes the route 0 1 2. That leaves the cycle 2 3 4 5, which has
// no depot and is driven from the route's stop at site 2.
func TestDecomposeSplicesASubtourIntoTheRouteThatMeetsIt(t *testing.T) {
	in := modeltest.Street(1)
	in.Visits[2] = 2
	var flows []model.Flow
	for _, leg := range [][2]int{{0, 1}, {1, 2}, {0, 2}, {2, 3}, {3, 4}, {4, 5}, {2, 5}} {
		flows = append(flows, model.Flow{From: leg[0], To: leg[1], Whole: 1})
	}
	plan, ok := decompose(in.Prepare(), flows)
	if want := [][]int{{1, 2, 3, 4, 5, 2}}; !ok || !reflect.DeepEqual(plan.Routes, want) {
		t.Errorf("got %v, want %v", plan.Routes, want)
	}
}

// Site 5 keeps three visits for the routes. The rest of its million are repeats.
func TestFitBulkSetsLargeCountsAside(t *testing.T) {
	in := modeltest.Street(1)
	in.Visits[5] = 1e6
	s := &shared{in: in.Prepare()}
	visits, bulk := s.fitBulk(model.Plan{})
	wantBulk := []model.Circuit{{Sites: []int{5}, Times: 999_997}}
	if !slices.Equal(visits, []int64{0, 1, 1, 1, 1, 3}) || !reflect.DeepEqual(bulk, wantBulk) {
		t.Errorf("got the visits %v and the bulk %v", visits, bulk)
	}
}

// Site 3 has half of the twelve visits, so every lap must include it. It pairs with its nearest
// neighbour until that has no visits left, and then with the next.
func TestShuttlesPairTheBusiestSiteWithItsNeighbours(t *testing.T) {
	in := modeltest.Street(1)
	for site := range in.N {
		modeltest.CloseRoad(in, site, site)
	}
	got := shuttles(in.Prepare(), []int64{0, 0, 0, 6, 4, 2})
	want := []model.Circuit{{Sites: []int{3, 4}, Times: 4}, {Sites: []int{3, 5}, Times: 2}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// Every site has ten visits and may not repeat, so a territory needs at least two sites. Neighbours
// shuttle for 2 a lap anywhere, and sites 1 and 2 are the pair nearest the depot.
func TestTerritoryIsTheCheapestGroupThatKeepsItsVisitsApart(t *testing.T) {
	in := modeltest.Street(2)
	for site := 1; site < in.N; site++ {
		in.Visits[site] = 10
		modeltest.CloseRoad(in, site, site)
	}
	in.Prepare()
	got := newPartition(in, in.Nearest(5), make([]float64, in.N)).territories()
	if want := []int{0, 1, 1, 0, 0, 0}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// An invalid plan is kept only until there is a valid one. After that only a better plan counts, and
// once the run has its answer nothing does.
func TestTrackerKeepsTheBestPlan(t *testing.T) {
	planOf := func(site int, score model.Score) scoredPlan {
		return scoredPlan{plan: model.Plan{Routes: [][]int{{site}}}, score: score}
	}
	costing := func(cost float64) model.Score { return model.Score{Objective: cost, Total: cost} }
	tracker := NewTracker()
	for i, step := range []struct {
		do    func(scoredPlan)
		score model.Score
		kept  int // the step whose plan the tracker then has
	}{
		{tracker.publish, model.NoScore(), 0},
		{tracker.publish, costing(30), 1},
		{tracker.publish, model.NoScore(), 1},
		{tracker.publish, costing(40), 1},
		{tracker.publish, costing(26), 4},
		{tracker.finish, costing(28), 5},
		{tracker.publish, costing(24), 5},
	} {
		step.do(planOf(i, step.score))
		if got := tracker.Status().Plan.Routes[0][0]; got != step.kept {
			t.Errorf("after step %d it has the plan of step %d, want %d", i, got, step.kept)
		}
	}
}

// A panic on the method's goroutine would otherwise end the whole program.
func TestPanicInAStageBecomesAFault(t *testing.T) {
	tracker := NewTracker()
	<-tracker.Run(t.Context(), func(context.Context, Task, *Tracker) { panic("broken stage") }, Task{})
	if fault := tracker.Status().Fault; fault == nil || !strings.Contains(fault.Error(), "broken stage") {
		t.Errorf("got the fault %v", fault)
	}
}
