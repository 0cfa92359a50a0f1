package edit

import (
	"testing"

	"rounds/internal/field"
	"rounds/internal/field/fieldtest"
	"rounds/internal/job"
	"rounds/solver"
)

// checkFields changes each field of one holder in a setup, by typing.
func checkFields[T any](t *testing.T, fields field.List[T], holderIn func(*job.Setup) *T) {
	t.Helper()
	network, from := town()
	from.Fleet = []solver.Vehicle{{Name: "Ann", Depot: 0}}
	for _, f := range fields {
		var example T
		f.Set(&example, fieldtest.Example(f.Value.Type))
		text := Entry(network, f, &example)

		to := from.Clone()
		if err := Enter(network, f, holderIn(&to), text); err != nil || !f.Same(&example, holderIn(&to)) {
			t.Errorf("%s: %q is read as %v, %v", f.Header, text, f.Get(holderIn(&to)), err)
		}
		if Equal(from, to) || Describe(network, from, to) == Describe(network, from, from) {
			t.Errorf("%s: the change goes unnoticed", f.Header)
		}
	}
}

func TestEveryFieldCanBeTypedAndItsChangeIsNoticed(t *testing.T) {
	checkFields(t, field.Sites, func(s *job.Setup) *job.Site { return &s.Sites[2] })
	checkFields(t, field.Vehicles, func(s *job.Setup) *solver.Vehicle { return &s.Fleet[0] })
	checkFields(t, field.Settings, func(s *job.Setup) *job.Settings { return &s.Settings })
}

func TestARefusedEntryChangesNothing(t *testing.T) {
	network, _ := town()
	for setting, text := range map[*field.Setting]string{
		field.VehicleCount: "1000000",
		field.SearchTime:   "86401",
		field.RepeatCost:   "-1",
		field.Sharing:      "apart",
		field.Seed:         "1.5",
	} {
		var settings job.Settings
		if Enter(network, setting, &settings, text) == nil || !field.Settings.Same(&settings, &job.Settings{}) {
			t.Errorf("%s: %q gave %+v", setting.Header, text, settings)
		}
	}
}
