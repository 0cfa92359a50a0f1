package pipeline

import (
	"cmp"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"rounds/solver/internal/model"
	"rounds/solver/internal/modeltest"
)

// randomPlan deals the visits out at random, at least one to each vehicle.
func randomPlan(in *model.Instance, random *rand.Rand) model.Plan {
	var visits []int
	for site, count := range in.Visits {
		visits = append(visits, slices.Repeat([]int{site}, int(count))...)
	}
	plan := model.Plan{Routes: make([][]int, len(in.Vehicles))}
	for turn, i := range random.Perm(len(visits)) {
		vehicle := turn % len(in.Vehicles)
		plan.Routes[vehicle] = append(plan.Routes[vehicle], visits[i])
	}
	return plan
}

func flowsOf(in *model.Instance, plan model.Plan) []model.Flow {
	drives := map[[2]int]int64{}
	for vehicle, stops := range plan.Unrolled(maxRoutedVisits).Routes {
		if depot := in.Vehicles[vehicle].Depot; depot >= 0 && len(stops) > 0 {
			stops = append(stops, depot)
		}
		for i, from := range stops {
			leg := [2]int{from, stops[(i+1)%len(stops)]}
			if in.Symmetric {
				slices.Sort(leg[:])
			}
			drives[leg]++
		}
	}

	var flows []model.Flow
	byEnds := func(a, b [2]int) int { return cmp.Or(a[0]-b[0], a[1]-b[1]) }
	for _, leg := range slices.SortedFunc(maps.Keys(drives), byEnds) {
		flows = append(flows, model.Flow{From: leg[0], To: leg[1], Whole: drives[leg]})
	}
	return flows
}

func TestDecomposeDrivesExactlyTheSolutionsLegs(t *testing.T) {
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 0))
		in := modeltest.Random(random, 5+random.IntN(8), []int64{1, 3, 40}[seed%3]).Prepare()
		flows := flowsOf(in, randomPlan(in, random))
		plan, ok := decompose(in, flows)
		switch {
		case !ok && (in.Depots == 1 || len(in.Vehicles) == 1 || in.SingleVisits()):
			t.Errorf("seed %d: no split was found, although any would do", seed)
		case !ok:
		case !slices.Equal(flowsOf(in, plan), flows):
			t.Errorf("seed %d: the plan drives %v, want %v", seed, flowsOf(in, plan), flows)
		case in.UseAll && slices.ContainsFunc(plan.Routes, func(route []int) bool { return len(route) == 0 }):
			t.Errorf("seed %d: a vehicle is idle in %v", seed, plan.Routes)
		}
	}
}

func TestDecomposeRefusesACycleThroughTwoDepots(t *testing.T) {
	in := &model.Instance{
		N:        4,
		Depots:   2,
		Costs:    make([]float64, 16),
		Visits:   []int64{0, 0, 1, 1},
		Vehicles: []model.Vehicle{model.Unlimited(0), model.Unlimited(1)},
	}
	flows := []model.Flow{
		{From: 0, To: 2, Whole: 1},
		{From: 1, To: 2, Whole: 1},
		{From: 1, To: 3, Whole: 1},
		{From: 0, To: 3, Whole: 1},
	}
	if plan, ok := decompose(in.Prepare(), flows); ok {
		t.Errorf("got the plan %v", plan)
	}
}

func TestQueueDeliversByWorkAndNotByTiming(t *testing.T) {
	const finds, batch = 1000, 10
	r := newPlanQueue()
	go func() {
		defer r.close()
		for work := range time.Duration(finds) {
			r.advance(work)
			r.send(scoredPlan{}, work)
		}
	}()

	for work := time.Duration(batch); work <= finds; work += batch {
		if got := r.receive(work); len(got) != batch || got[0].work != work-batch {
			t.Fatalf("below %d came %v, want the %d from %d", work, got, batch, work-batch)
		}
	}
	if got := r.receive(math.MaxInt64); len(got) > 0 {
		t.Errorf("%v came twice", got)
	}
}

func TestShuttlesLeaveOnlyWhatNoPairingCouldTake(t *testing.T) {
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 0))
		in := modeltest.Random(random, 2+random.IntN(8), []int64{5, 1e12}[seed%2])
		for v := range in.N {
			in.Row(v)[v] = math.Inf(1)
		}

		spare := slices.Clone(in.Visits)
		left := slices.Clone(in.Visits)
		circuits := shuttles(in.Prepare(), spare)
		for _, circuit := range circuits {
			for _, site := range circuit.Sites {
				left[site] -= circuit.Times
			}
		}

		want := max(2*slices.Max(in.Visits)-in.TotalVisits, in.TotalVisits%2)
		if !slices.Equal(left, spare) || slices.Min(left) < 0 || sumVisits(left) != want || len(circuits) > 2*in.N {
			t.Errorf("seed %d: %d shuttles leave %v of %v, want %d in all", seed, len(circuits), left, in.Visits, want)
		}
	}
}
