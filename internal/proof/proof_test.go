package proof

import (
	"encoding/json"
	"reflect"
	"slices"
	"testing"

	"rounds/internal/field"
	"rounds/internal/field/fieldtest"
	"rounds/internal/job"
	"rounds/solver"
)

// oneWayRing is a yard and two sites. Each leg clockwise (Yard, Mill, Dock) costs 1 and each leg
// the other way 2, so the only two tours cost 3 and 6.
func oneWayRing() (*job.Network, job.Setup) {
	network := &job.Network{
		Places: []job.Place{{Name: "Yard"}, {Name: "Mill"}, {Name: "Dock"}},
		Costs:  [][]float64{{0, 1, 2}, {2, 0, 1}, {1, 2, 0}},
	}
	return network, job.Setup{Sites: []job.Site{{Depot: true}, {Visits: 1}, {Visits: 1}}}
}

var clockwise, anticlockwise = []int{0, 1, 2}, []int{0, 2, 1}

func evaluated(t *testing.T, network *job.Network, setup job.Setup, stops []int) job.Scenario {
	t.Helper()
	plan := solver.Plan{Routes: []solver.Route{{Steps: []solver.Step{{Stops: stops, Times: 1}}}}}
	result, err := solver.Evaluate(setup.Problem(network), plan)
	if err != nil {
		t.Fatal(err)
	}
	return job.Scenario{Setup: setup, Result: result}
}

// stored returns the snapshot of a tour that claims to be optimal, after a trip through JSON.
func stored(t *testing.T, network *job.Network, setup job.Setup, stops []int) *Snapshot {
	t.Helper()
	scenario := evaluated(t, network, setup, stops)
	scenario.Result.LowerBound = scenario.Result.Objective
	scenario.Result.Optimal = true
	scenario.Result.Guarantee = 1.5
	scenario.Result.Stop = solver.Finished

	text, err := json.Marshal(Take(network, scenario))
	if err != nil {
		t.Fatal(err)
	}
	var snapshot Snapshot
	if err := json.Unmarshal(text, &snapshot); err != nil {
		t.Fatal(err)
	}
	return &snapshot
}

func texts(changes []Change) []string {
	var list []string
	for _, change := range changes {
		list = append(list, change.Text)
	}
	return list
}

func TestTheSamePlanGetsItsWholeProofBack(t *testing.T) {
	network, setup := oneWayRing()
	now := evaluated(t, network, setup, clockwise)
	changes := stored(t, network, setup, clockwise).Restore(network, now)
	if r := now.Result; r.LowerBound != 3 || !r.Optimal || r.Guarantee != 1.5 || r.Stop != solver.Finished {
		t.Errorf("got %+v", r)
	}
	if len(changes.Problem)+len(changes.Plan) > 0 {
		t.Errorf("got %v", changes)
	}
}

// No tour costs less than 3 however the stops are moved, but a tour of 6 is neither optimal nor
// within 1.5 times the optimum.
func TestAWorsePlanKeepsOnlyTheBound(t *testing.T) {
	network, setup := oneWayRing()
	now := evaluated(t, network, setup, anticlockwise)
	changes := stored(t, network, setup, clockwise).Restore(network, now)
	if r := now.Result; r.LowerBound != 3 || r.Optimal || r.Guarantee != 0 {
		t.Errorf("got %+v", r)
	}
	want := []string{"The stops of Vehicle 1 were changed: its route cost 3, and now costs 6."}
	if got := texts(changes.Plan); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

// A tour of 3 disproves a claim that none costs less than 6.
func TestABoundThatAPlanBeatsIsDropped(t *testing.T) {
	network, setup := oneWayRing()
	now := evaluated(t, network, setup, clockwise)
	stored(t, network, setup, anticlockwise).Restore(network, now)
	if r := now.Result; r.LowerBound != 0 || r.Optimal {
		t.Errorf("got %+v", r)
	}
}

// The tour of 3 still costs 3 once two legs the other way are free, but that way now costs 2.
func TestACheaperLegOffThePlanEndsTheProof(t *testing.T) {
	network, setup := oneWayRing()
	snapshot := stored(t, network, setup, clockwise)
	setup.CostEdits = map[solver.Leg]float64{{From: 0, To: 2}: 0, {From: 2, To: 1}: 0}
	now := evaluated(t, network, setup, clockwise)
	changes := snapshot.Restore(network, now)
	if r := now.Result; r.LowerBound != 0 || r.Optimal {
		t.Errorf("got %+v", r)
	}
	if got := texts(changes.Problem); !slices.Equal(got, []string{"Costs from Yard and Dock were changed."}) {
		t.Errorf("got %q", got)
	}
}

// A depot gets no visits whatever its count says, so the problem is the same.
func TestAValueThatIsNotInForceIsNoChange(t *testing.T) {
	network, setup := oneWayRing()
	snapshot := stored(t, network, setup, clockwise)
	setup.Sites[0].Visits = 9
	if changes := snapshot.Restore(network, job.Scenario{Setup: setup}); len(changes.Problem) > 0 {
		t.Errorf("got %v", changes)
	}
}

func TestAFieldThatASnapshotLacksHasItsDefault(t *testing.T) {
	network, setup := oneWayRing()
	snapshot := stored(t, network, setup, clockwise)
	delete(snapshot.Rules, field.Sharing.Header)
	if changes := snapshot.Restore(network, job.Scenario{Setup: setup}); len(changes.Problem) > 0 {
		t.Errorf("the default is a change: %v", changes)
	}
	setup.Settings.Sharing = solver.Spread
	changes := snapshot.Restore(network, job.Scenario{Setup: setup})
	if got := texts(changes.Problem); !slices.Equal(got, []string{"Sharing was shared, and is now spread."}) {
		t.Errorf("got %q", got)
	}
}

func checkFieldsAreNoticed[T any](t *testing.T, fields field.List[T], holder func(*job.Setup) *T) {
	t.Helper()
	for _, f := range fields {
		network, setup := oneWayRing()
		snapshot := stored(t, network, setup, clockwise)
		before := setup.Problem(network)

		f.Set(holder(&setup), fieldtest.Example(f.Value.Type))
		otherProblem := !reflect.DeepEqual(before, setup.Problem(network))
		changes := snapshot.Restore(network, job.Scenario{Setup: setup})
		noticed := len(changes.Problem)+len(changes.Names) > 0
		if otherProblem && !noticed {
			t.Errorf("%s changes the problem, but not its fingerprint", f.Header)
		}
		if f.Effect == field.OnSearch && noticed {
			t.Errorf("%s only steers the search, but ends a proof", f.Header)
		}
	}
}

func TestEveryFieldThatChangesTheProblemChangesTheFingerprint(t *testing.T) {
	checkFieldsAreNoticed(t, field.Sites, func(s *job.Setup) *job.Site { return &s.Sites[2] })
	checkFieldsAreNoticed(t, field.Settings, func(s *job.Setup) *job.Settings { return &s.Settings })
	checkFieldsAreNoticed(t, field.Vehicles, func(s *job.Setup) *solver.Vehicle {
		s.Fleet = s.Vehicles()
		return &s.Fleet[0]
	})
}
