package job_test

import (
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
