package model_test

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"rounds/solver/internal/model"
	"rounds/solver/internal/modeltest"
)

// These cases are worked by hand on modeltest.Street: a depot at 0, and sites at 1, 2, 10, 11 and 12.

func TestPrepareSummarisesTheCosts(t *testing.T) {
	// The longest leg is from the depot to the last site.
	in := modeltest.Street(1).Prepare()
	if !in.Symmetric || !in.Complete || in.MaxLegCost != 12 {
		t.Errorf("street: symmetric %v, complete %v, dearest leg %v", in.Symmetric, in.Complete, in.MaxLegCost)
	}

	// Without that road the longest legs left are 11. It is closed both ways, so costs stay symmetric.
	modeltest.CloseRoad(in, 0, 5)
	in.Prepare()
	if !in.Symmetric || in.Complete || in.MaxLegCost != 11 {
		t.Errorf("closed: symmetric %v, complete %v, dearest leg %v", in.Symmetric, in.Complete, in.MaxLegCost)
	}

	// A toll in one direction breaks the symmetry. A forbidden repeat is no missing road.
	in = modeltest.Street(1)
	modeltest.TollHomewards(in, 5)
	modeltest.CloseRoad(in, 3, 3)
	in.Prepare()
	if in.Symmetric || !in.Complete || in.MayRepeat(3) {
		t.Errorf("toll: symmetric %v, complete %v, repeat %v", in.Symmetric, in.Complete, in.MayRepeat(3))
	}
}

// A site can be shared only if it has two visits and there are two vehicles.
func TestPrepareKeepsExclusiveOnlyWhereItForbidsSomething(t *testing.T) {
	for _, c := range []struct {
		vehicles int
		visits   int64
		want     bool
	}{{1, 2, false}, {2, 1, false}, {2, 2, true}} {
		in := modeltest.Street(c.vehicles)
		in.Exclusive = true
		in.Visits[5] = c.visits
		if got := in.Prepare().Exclusive; got != c.want {
			t.Errorf("%d vehicles, %d visits: got %v", c.vehicles, c.visits, got)
		}
	}
}

func TestRouteCost(t *testing.T) {
	in := modeltest.Street(1).Prepare()
	for _, c := range []struct {
		why   string
		depot int
		sites []int
		want  float64
	}{
		{"12 out and 12 back", 0, []int{1, 2, 3, 4, 5}, 24},
		{"a vehicle at home drives nothing", 0, nil, 0},
		{"1 out, 3 for the repeat and 1 back", 0, []int{1, 1}, 5},
		{"without a depot, 1 + 1 and 2 back to the first site", -1, []int{3, 4, 5}, 4},
		{"without a depot, a lone visit follows itself", -1, []int{3}, 3},
	} {
		if got := in.RouteCost(c.depot, c.sites); got != c.want {
			t.Errorf("%s: got %v, want %v", c.why, got, c.want)
		}
	}
}

// The route costs 24, each lap between sites 4 and 5 costs 2, and each repeat 3.
func TestTotalCostCountsEveryLapOfTheBulk(t *testing.T) {
	plan := model.Plan{
		Routes: [][]int{{1, 2, 3, 4, 5}},
		Bulk:   []model.Circuit{{Sites: []int{4, 5}, Times: 1e12}, {Sites: []int{1}, Times: 10}},
	}
	const want = 24 + 2e12 + 30
	if got := modeltest.Street(1).Prepare().TotalCost(plan); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

// Both routes stop at site 4, and the first drives the two laps from there. They make four visits,
// so a cap of three leaves them out.
func TestUnrolledPutsACircuitOnTheFirstRouteThatMeetsIt(t *testing.T) {
	plan := model.Plan{Routes: [][]int{{3, 4}, {4, 5}}, Bulk: []model.Circuit{{Sites: []int{4, 5}, Times: 2}}}
	for maxVisits, want := range map[int64][][]int{
		4: {{3, 4, 5, 4, 5, 4}, {4, 5}},
		3: {{3, 4}, {4, 5}},
	} {
		if got := plan.Unrolled(maxVisits); !reflect.DeepEqual(got, model.Plan{Routes: want}) {
			t.Errorf("up to %d visits: got %v, want %v", maxVisits, got, want)
		}
	}
}

func TestRoundTrips(t *testing.T) {
	for _, c := range []struct {
		why  string
		edit func(*model.Instance)
		want float64
	}{
		{"12 out and 12 back", func(*model.Instance) {}, 24},
		{"the way through other sites is as short", func(in *model.Instance) { modeltest.CloseRoad(in, 0, 5) }, 24},
		{"one leg home pays the toll once", func(in *model.Instance) { modeltest.TollHomewards(in, 5) }, 29},
		{"no road leaves the site", func(in *model.Instance) {
			copy(in.Row(5), slices.Repeat([]float64{math.Inf(1)}, in.N))
		}, math.Inf(1)},
	} {
		in := modeltest.Street(1)
		c.edit(in)
		// As a bound, it may be a little low but never high.
		if got := in.Prepare().RoundTrips()[5]; got > c.want || got < c.want-1e-9 {
			t.Errorf("%s: got %v, want %v", c.why, got, c.want)
		}
	}
}

// With load limits of 2, 5 and 3, the largest vehicles carry 5, 8 and 10 together.
func TestRoutesNeededFillsTheLargestVehiclesFirst(t *testing.T) {
	in := modeltest.Street(3)
	for v, limit := range []float64{2, 5, 3} {
		in.Vehicles[v].Limits.Load = limit
	}
	in.Prepare()
	for load, want := range map[float64]int{5: 1, 6: 2, 8: 2, 10: 3, 11: 4} {
		if got := in.RoutesNeeded(0, 0, load); got != want {
			t.Errorf("load %v: got %d routes, want %d", load, got, want)
		}
	}
}

func TestCertify(t *testing.T) {
	for _, c := range []struct {
		why                       string
		granularity, bound, value float64
		optimal                   bool
	}{
		{"no whole number lies between 23.1 and 24", 1, 23.1, 24, true},
		{"a plan of 23 may exist", 1, 23, 24, false},
		{"with tenths, a plan of 23.1 may exist", 0.1, 23.1, 24, false},
		{"with no granularity, nine digits must agree", 0, 24 - 1e-9, 24, true},
		{"seven digits are too few", 0, 24 - 1e-6, 24, false},
		{"a sum this large may be out by more than 1", 1, 1e15, 1e15, false},
	} {
		in := modeltest.Street(1).Prepare()
		in.Granularity = c.granularity
		stated, optimal := in.Certify(c.bound, c.value)
		if optimal != c.optimal || optimal && stated != c.value || !optimal && stated > c.bound {
			t.Errorf("%s: got the bound %v, optimal %v", c.why, stated, optimal)
		}
	}
}

func TestScoresRankByObjectiveAndThenByTotal(t *testing.T) {
	base := model.Score{Objective: 24, Total: 44}
	for _, c := range []struct {
		why   string
		score model.Score
		want  bool
	}{
		{"a lower objective wins at any total", model.Score{Objective: 23, Total: 46}, true},
		{"a higher objective loses at any total", model.Score{Objective: 25, Total: 25}, false},
		{"the total breaks a tie", model.Score{Objective: 24, Total: 26}, true},
		{"rounding error is no improvement", model.Score{Objective: 24 - 1e-13, Total: 44}, false},
	} {
		if got := c.score.Beats(base); got != c.want {
			t.Errorf("%s: got %v", c.why, got)
		}
	}
}

// From site 2, site 1 is 1 away, the depot 2 and site 3 is 8. A toll of 10 homewards makes those
// 11, 12 and 8, and site 4 at 9 and site 5 at 10 come before them. The legs into site 2 from nearer
// the depot pay no toll.
func TestNearestRanksEachDirectionByItsOwnCosts(t *testing.T) {
	nodes := func(list []model.Neighbour) (nodes []int32) {
		for _, neighbour := range list {
			nodes = append(nodes, neighbour.Node)
		}
		return nodes
	}
	in := modeltest.Street(1)
	modeltest.TollHomewards(in, 10)
	nearest := in.Prepare().Nearest(3)

	if got := nodes(nearest.Out[2]); !slices.Equal(got, []int32{3, 4, 5}) {
		t.Errorf("out of site 2: got %v", got)
	}
	if got := nodes(nearest.In[2]); !slices.Equal(got, []int32{1, 0, 3}) {
		t.Errorf("into site 2: got %v", got)
	}
}

// A float64 has 16 digits, so a plain sum would lose the 1 and end at 0.
func TestCompensatedSumKeepsSmallTerms(t *testing.T) {
	var sum model.CompensatedSum
	for _, x := range []float64{1, 1e20, -1e20} {
		sum.Add(x)
	}
	if got := sum.Value(); got != 1 {
		t.Errorf("got %v, want 1", got)
	}
}

// Steps of 400 ns pass a limit of 1,000 at the third, however long they really take.
func TestClockExpiresByWorkCharged(t *testing.T) {
	clock := model.Clock{Context: t.Context(), Limit: 1000}
	steps := 0
	for !clock.Expired() {
		clock.Spend(400)
		steps++
	}
	if steps != 3 {
		t.Errorf("got %d steps, want 3", steps)
	}
}
