package proof

import (
	"maps"
	"testing"

	"rounds/internal/job"
	"rounds/solver"
)

func TestAnotherPlaceIsNoRename(t *testing.T) {
	network, setup := oneWayRing()
	snapshot := stored(t, network, setup, clockwise)
	network.Places[2].Name = "Quay"
	if got := snapshot.Renames(network, setup).Places; !maps.Equal(got, map[int]string{2: "Dock"}) {
		t.Errorf("got %v", got)
	}
	network.Costs[2][0] = 5
	if got := snapshot.Renames(network, setup).Places; len(got) > 0 {
		t.Errorf("with other costs, got %v", got)
	}
}

func TestAVehicleThatMovesUpARowIsNotRenamed(t *testing.T) {
	network, setup := oneWayRing()
	setup.Fleet = []solver.Vehicle{{Name: "Ann"}, {Name: "Bob"}}
	snapshot := Take(network, job.Scenario{Setup: setup})
	for _, fleet := range [][]solver.Vehicle{{{Name: "Robert"}}, {{Name: "Bob"}, {Name: "Cat"}}} {
		setup.Fleet = fleet
		if got := snapshot.Renames(network, setup).Vehicles; len(got) > 0 {
			t.Errorf("%v: got %v", fleet, got)
		}
	}
}

// A site may ask for a vehicle by name, so a rename changes the problem unless the need is renamed too.
func TestARenameKeepsAProofOnlyWithItsNeeds(t *testing.T) {
	for need, holds := range map[string]bool{"Anna": true, "Ann": false} {
		network, setup := oneWayRing()
		setup.Fleet = []solver.Vehicle{{Name: "Ann"}}
		setup.Sites[1].Needs = solver.NewSkills("Ann")
		snapshot := stored(t, network, setup, clockwise)

		setup.Fleet[0].Name = "Anna"
		setup.Sites[1].Needs = solver.NewSkills(need)
		if changes := snapshot.Restore(network, job.Scenario{Setup: setup}); (len(changes.Problem) == 0) != holds {
			t.Errorf("with a need of %s, got %v", need, changes)
		}
	}
}
