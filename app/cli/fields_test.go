package cli

import (
	"fmt"
	"reflect"
	"testing"

	"rounds/internal/field"
	"rounds/internal/field/fieldtest"
	"rounds/internal/job"
	"rounds/solver"
)

func twoPlaces() *job.Network {
	return &job.Network{Places: []job.Place{{Name: "Yard"}, {Name: "Mill"}}, Costs: [][]float64{{0, 1}, {1, 0}}}
}

// flagOf returns a setting's flag. That for the number of vehicles is one of the fleet's.
func flagOf(setting *field.Setting) string {
	if setting == field.VehicleCount {
		return "--vehicles"
	}
	return "--" + setting.Flag
}

func TestEverySettingHasAFlagThatHoldsForAllVehicles(t *testing.T) {
	network := twoPlaces()
	for _, setting := range field.Settings {
		var want job.Settings
		example := fieldtest.Example(setting.Value.Type)
		setting.Set(&want, example)
		setup := job.Setup{Sites: make([]job.Site, 2), Fleet: []solver.Vehicle{{Name: "Red"}}}
		own := field.PerVehicle(setting)
		if own != nil {
			own.Set(&setup.Fleet[0], example)
		}

		var o overrides
		f := newFlags("solve")
		o.defineProblem(f, "")
		new(search).define(f, &o, "")
		arg := fmt.Sprintf("%s=%v", flagOf(setting), setting.Written(network, &want))
		if _, err := f.parse([]string{arg}); err != nil {
			t.Fatalf("%s: %v", setting.Header, err)
		}
		got, err := o.apply(network, setup)
		if err != nil || !field.Settings.Same(&got.Settings, &want) {
			t.Errorf("%s gives %+v, %v", arg, got.Settings, err)
		}
		if own != nil && own.Get(&got.Fleet[0]) != nil {
			t.Errorf("%s leaves a vehicle its own value", arg)
		}
	}
}

func checkInspected[T any](t *testing.T, fields field.List[T], inspect func(T) object) {
	t.Helper()
	for _, f := range fields {
		var holder T
		f.Set(&holder, fieldtest.Example(f.Value.Type))
		members := map[string]any{}
		for _, m := range inspect(holder) {
			members[m.key] = m.value
		}
		if want := f.Written(twoPlaces(), &holder); !reflect.DeepEqual(members[f.Key], want) {
			t.Errorf("%s is %v, want %v", f.Key, members[f.Key], want)
		}
	}
}

func TestInspectShowsEveryFieldOfASiteAndAVehicle(t *testing.T) {
	network := twoPlaces()
	checkInspected(t, field.Sites.Except(field.SiteRepeatCost), func(site job.Site) object {
		return inspectPlace(network, network.Places[0], site, site.Depot)
	})
	checkInspected(t, field.Vehicles, func(vehicle solver.Vehicle) object { return inspectVehicle(network, vehicle) })
}
