package field_test

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"rounds/internal/field"
	"rounds/internal/field/fieldtest"
	"rounds/internal/job"
	"rounds/solver"
)

func checkNotations[T any](t *testing.T, fields field.List[T]) {
	t.Helper()
	for _, f := range fields.Where(func(f *field.Field[T]) bool { return f.Value.Notated() }) {
		want := fieldtest.Example(f.Value.Type)
		if got, err := f.Value.Parse(f.Value.Format(want)); got != want || err != nil {
			t.Errorf("%s: %q is read as %v, %v", f.Header, f.Value.Format(want), got, err)
		}
	}
}

func TestEveryNotationReadsBackExactly(t *testing.T) {
	checkNotations(t, field.Sites)
	checkNotations(t, field.Vehicles)
	checkNotations(t, field.Settings)
}

func TestSettingsAreTypedAsPeopleWould(t *testing.T) {
	newYear := time.Date(2027, time.January, 4, 0, 0, 0, 0, time.UTC)
	for _, c := range []struct {
		setting *field.Setting
		text    string
		want    any
	}{
		{field.Shift, "None", nil},
		{field.Apart, "Even", job.Evenly()},
		{field.Apart, "1h30", job.AtLeast(90)},
		{field.Apart, "0", job.AtLeast(0)},
		{field.DaysApart, "none", job.AtLeast(0)}, // while empty is even
		{field.DaysApart, "3 days", job.AtLeast(3)},
		{field.PlanDays, "14", job.Workdays{Count: 14}},
		{field.PlanDays, "mon, wed", job.Workdays{Weekdays: solver.NewDaySet(1, 3)}},
		{field.PlanDays, "Mon-Sun", job.Workdays{Weekdays: solver.NewDaySet(1, 2, 3, 4, 5, 6, 7)}},
		{field.StartDate, "4.1.2027", newYear},
		{field.StartDate, "January 4, 2027", newYear},
	} {
		got, err := c.setting.Value.Parse(c.text)
		if got != c.want || err != nil {
			t.Errorf("%s: %q is %v, %v", c.setting.Header, c.text, got, err)
		}
		if again, err := c.setting.Value.Parse(c.setting.Value.Format(got)); again != got || err != nil {
			t.Errorf("%s: %q comes back as %v, %v", c.setting.Header, c.text, again, err)
		}
	}
}

func TestWhatCouldBeMisreadIsRefused(t *testing.T) {
	for setting, texts := range map[*field.Setting][]string{
		field.PlanDays:  {"0", "57", "1, 3", "Mon 2"},
		field.DaysApart: {"1.5", "-1", "2h"},
		field.Apart:     {"often"},
		field.StartDate: {"4/1/2027", "2027-02-30"},
	} {
		for _, text := range texts {
			if got, err := setting.Value.Parse(text); err == nil || !strings.Contains(err.Error(), text) {
				t.Errorf("%s: %q is %v, %v", setting.Header, text, got, err)
			}
		}
	}
}

func TestSkillsAreAListWithoutRepeats(t *testing.T) {
	got, _ := field.SiteNeeds.Value.Parse(" tail  lift;A/C, ,Tail Lift")
	if got != solver.NewSkills("tail lift", "A/C") {
		t.Errorf("got %q", got.(solver.Skills).Names())
	}
}

func TestAnEndIsAPlaceOrAWord(t *testing.T) {
	findPlace := func(name string) (int, error) {
		if name != "Dock" {
			return 0, errors.New("unknown")
		}
		return 2, nil
	}
	for text, want := range map[string]solver.End{
		"Dock": solver.EndAt(2), "Anywhere": solver.Anywhere, "none": solver.BackAtStart, "": solver.BackAtStart,
	} {
		if got, err := field.ParseEnd(text, findPlace); got != want || err != nil {
			t.Errorf("%q is %v, %v", text, got, err)
		}
	}
	if _, err := field.ParseEnd("Duck", findPlace); err == nil {
		t.Error("an unknown place is accepted")
	}
}

func TestOnlyFieldsOfUseAreShown(t *testing.T) {
	network := &job.Network{Unit: "km", LoadNames: [solver.OtherLoads]string{"Volume"}}
	setup := job.Setup{Sites: []job.Site{{WeekdayLoads: [7]float64{2: 5}}}}
	var got []string
	for _, f := range field.SitesFor(network, setup) {
		got = append(got, f.HeaderIn(network))
	}
	want := []string{
		"Visits", "Depot", "Off", "Repeat cost", "Visit minutes", "Load", "Load: Volume", "Hours", "Visit each window",
		"Apart", "Days", "Day patterns", "Days apart", "Load on Wed", "Needs", "Priority",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	hidden := field.Vehicles.Except(field.VehiclesFor(network, setup)...)
	if !slices.Equal(hidden, field.VehicleOtherCapacities[1:]) {
		t.Errorf("of a vehicle, these are not shown: %q", hidden.Headers())
	}
}
