package cli

import (
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"testing"

	"rounds/internal/field"
	"rounds/internal/field/fieldtest"
	"rounds/internal/job"
	"rounds/internal/when"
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
		switch got := members[f.Key]; f.Value.Kind {
		case field.Hours, field.Window, field.Days, field.Patterns, field.Skills:
			// TestInspectGivesTimesInMinutesAndDaysAsNumbers has their values.
			if got == nil || reflect.ValueOf(got).Len() == 0 {
				t.Errorf("%s is %v, want a list", f.Key, got)
			}
		default:
			if want := f.Written(twoPlaces(), &holder); !reflect.DeepEqual(got, want) {
				t.Errorf("%s is %v, want %v", f.Key, got, want)
			}
		}
	}
}

func TestInspectShowsEveryFieldOfASiteAndAVehicle(t *testing.T) {
	in := inspector{network: twoPlaces()}
	checkInspected(t, field.Sites.Except(field.SiteRepeatCost), func(site job.Site) object {
		return in.place(in.network.Places[0], site, site.Depot)
	})
	checkInspected(t, field.Vehicles, in.vehicle)
}

func TestInspectGivesTimesInMinutesAndDaysAsNumbers(t *testing.T) {
	windows := []solver.Window{{Opens: 480, Closes: 720}, {Opens: 840, Closes: math.Inf(1)}}
	site := job.Site{
		Hours:    solver.NewHours(windows...),
		Days:     when.Weekdays(1, 3),
		Patterns: solver.NewDayPatterns(when.Weekdays(1), when.Weekdays(3)),
		Needs:    solver.NewSkills("keys"),
	}
	for period, want := range map[int]string{
		0:  `"hours":[[480,720],[840,null]],"days":[1,3],"day_patterns":[[1],[3]],"needs":["keys"]`,
		14: `"days":[1,3,8,10],"day_patterns":[[1,8],[3,10]]`,
	} {
		in := inspector{network: twoPlaces(), calendar: solver.Calendar{Period: period, Weekly: true}}
		got, err := json.Marshal(in.place(in.network.Places[1], site, false))
		if err != nil {
			t.Fatal(err)
		}
		contains(t, string(got), want)
	}
}
