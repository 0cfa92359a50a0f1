package job_test

import (
	"slices"
	"testing"

	"rounds/internal/job"
	"rounds/solver"
)

func TestVehiclesKeepTheirColours(t *testing.T) {
	setup := job.Setup{Fleet: []solver.Vehicle{{Name: "Ann"}, {Name: "Bob"}, {Name: "Cy"}}}
	for _, step := range []struct {
		fleet []solver.Vehicle
		want  job.Colours
	}{
		{[]solver.Vehicle{{Name: "Bob"}, {Name: "Cy"}}, job.Colours{1, 2}},
		{[]solver.Vehicle{{Name: "Robert"}, {Name: "Cy"}}, job.Colours{1, 2}},
		{[]solver.Vehicle{{Name: "Robert"}, {Name: "Cy"}, {Name: "Di"}, {Name: "Ed"}}, job.Colours{1, 2, 0, 3}},
	} {
		edited := setup
		edited.Fleet = step.fleet
		setup = edited.ColoursFollowing(setup)
		if got := setup.VehicleColours(); !slices.Equal(got, step.want) {
			t.Errorf("the colours of %v are %v, want %v", step.fleet, got, step.want)
		}
	}
}
