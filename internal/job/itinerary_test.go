package job_test

import (
	"math"
	"slices"
	"testing"

	"rounds/internal/job"
	"rounds/solver"
)

func TestItineraryCountsVisitsThroughRepeatsAndFolds(t *testing.T) {
	route := solver.Route{Steps: []solver.Step{
		{
			Stops: []int{0},
			Times: 1,
		},
		{Stops: []int{1, 2}, Times: 2},
		{Stops: []int{3, 4}, Times: 1e12},
		{Stops: []int{5}, Times: 1},
	}}
	for depot, first := range map[int]int64{0: 0, solver.NoDepot: 1} {
		var got [][3]int64
		for _, stop := range job.Itinerary(route, depot) {
			got = append(got, [3]int64{int64(stop.Leg.To), stop.Order - first, stop.Fold.Times})
		}
		want := [][3]int64{
			{0, 0},
			{1, 1},
			{2, 2},
			{1, 3},
			{2, 4},
			{3, 5, 1e12},
			{4, 6, 1e12},
			{5, 2e12 + 5},
			{0, 2e12 + 6},
		}
		if !slices.Equal(got, want) {
			t.Errorf("depot %d: got %v, want %v", depot, got, want)
		}
	}
}

func TestItineraryEndsWhereTheRouteDoes(t *testing.T) {
	for end, want := range map[solver.End]job.Stop{
		solver.BackAtStart: {Leg: solver.Leg{From: mill, To: yard}, Order: 2, IsEnd: true},
		solver.EndAt(dock): {Leg: solver.Leg{From: mill, To: dock}, Order: 2, IsEnd: true},
		solver.Anywhere:    {Leg: solver.Leg{From: yard, To: mill}, Order: 1},
	} {
		stops := job.Itinerary(solver.Route{Steps: once(yard, mill), End: end}, yard)
		if got := stops[len(stops)-1]; got.Leg != want.Leg || got.Order != want.Order || got.IsEnd != want.IsEnd {
			t.Errorf("end %d: got %+v", end, got)
		}
	}
}

// At 60 km/h a kilometre takes a minute. The van leaves at 08:00, stays 5 minutes at Mill, and
// reaches Dock at 08:35, where it waits until 09:00.
func TestATimetableGivesArrivalsWaitsAndTotals(t *testing.T) {
	network, setup := triangle("km")
	setup.Settings.Speed = 60
	setup.Sites[mill].Duration = 5
	setup.Sites[dock].Hours = solver.NewHours(daily(9, 10))
	problem := setup.Problem(network)
	timed := solver.Route{Steps: once(yard, mill, dock), Leaves: 480, Starts: []float64{490, 540}, Returns: 570}
	route := evaluate(t, problem, timed).Plan.Routes[0]

	var got [][4]float64
	for _, stop := range job.TimedItinerary(problem, route) {
		got = append(got, [4]float64{stop.Arrives, stop.Wait(), stop.Starts, stop.Leaves})
	}
	want := [][4]float64{{480, 0, 480, 480}, {490, 0, 490, 495}, {515, 25, 540, 540}, {570, 0, 570, 570}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
	totals := network.TotalsOf(problem, route)
	if totals != (job.Totals{Distance: 60, Driving: 60, Visiting: 5, Waiting: 25}) || totals.Duration() != 90 {
		t.Errorf("got %+v", totals)
	}
}

func TestTotalsClaimNothingThatWasNotGiven(t *testing.T) {
	totalsIn := func(unit string) job.Totals {
		network, setup := triangle(unit)
		return network.TotalsOf(setup.Problem(network), solver.Route{Steps: once(yard, mill, dock)})
	}
	if got := totalsIn("km"); got.Distance != 60 || !math.IsNaN(got.Driving) {
		t.Errorf("in km: %+v", got)
	}
	if got := totalsIn("min"); got.Driving != 60 || !math.IsNaN(got.Distance) {
		t.Errorf("in minutes: %+v", got)
	}
}
