package workload

import (
	"slices"
	"testing"

	"rounds/internal/job"
	"rounds/solver"
)

func TestUsesComeTightestFirst(t *testing.T) {
	problem := &solver.Problem{
		Places:    []solver.Place{{Name: "Yard"}},
		LoadNames: [solver.OtherLoads]string{"", "Pallets"},
		Vehicles: []solver.Vehicle{{
			Shift:           solver.Window{Opens: 480, Closes: 1080},
			MaxDuration:     480, // less than the shift
			Limits:          solver.Limits{Visits: 1000, Cost: 200},
			OtherCapacities: [solver.OtherLoads]float64{0, 8},
		}},
	}
	route := solver.Route{
		Cost: 50, Visits: 999, Load: 70, OtherLoads: [solver.OtherLoads]float64{0, 8}, Leaves: 500, Returns: 740,
	}
	var got []string
	for _, use := range Uses(Measures(&job.Network{Unit: "km"}, problem), route) {
		got = append(got, use.Name+" "+use.Percent()+" "+use.Amounts())
	}
	want := []string{
		"Pallets 100% 8 of 8", "visits 99% 999 of 1,000 visits", "time 50% 4 h of 8 h", "cost 25% 50 of 200 km",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
