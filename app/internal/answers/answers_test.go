package answers

import (
	"context"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"rounds/internal/job"
	"rounds/internal/when"
	"rounds/io/importer"
	"rounds/solver"
)

const matrix = "Minutes,Yard,Mill,Dock,Farm\nYard,0,60,60,60\nMill,60,0,120,120\nDock,60,120,0,120\nFarm,60,120,120,0\n"

func read(t *testing.T, tables ...string) *Sheet {
	t.Helper()
	var sources []importer.Source
	for i, table := range tables {
		sources = append(sources, importer.Source{Name: fmt.Sprint(i, ".csv"), Data: []byte(table)})
	}
	result, err := importer.Read(t.Context(), sources, importer.Choices{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return Of(result)
}

func want[T any](t *testing.T, what string, got, wanted T) {
	t.Helper()
	if !reflect.DeepEqual(got, wanted) {
		t.Errorf("%s: got %+v, want %+v", what, got, wanted)
	}
}

func solveBriefly(ctx context.Context, p *solver.Problem, options solver.Options) (*solver.Result, error) {
	options.Time = 0
	options.Iterations = 20
	return solver.Solve(ctx, p, options)
}

// shops returns a list of twelve, whose counts go round those given.
func shops(header string, counts ...int) string {
	var list strings.Builder
	fmt.Fprintf(&list, "Shop,X (km),Y (km),%s\nDepot,0,0,\n", header)
	for i := range 12 {
		fmt.Fprintf(&list, "Shop %c,%d,%d,%d\n", 'A'+i, 1+i%4, 1+i/4, counts[i%len(counts)])
	}
	return list.String()
}

func TestWhatIsAskedAndProposed(t *testing.T) {
	const fleet = "Vehicle,Depot,Shift\nVan,Yard,06:00-14:00\n"
	timed := Questions{Depots: true, Vehicles: true, Shift: true, Duration: true, Speed: true}
	with := func(q Questions, meaning, days bool) Questions {
		q.Meaning = meaning
		q.Days = days
		return q
	}
	for name, c := range map[string]struct {
		tables  []string
		meaning Meaning
		asked   Questions
	}{
		"bare matrix":  {[]string{matrix}, Trips, Questions{Meaning: true, Depots: true, Vehicles: true}},
		"per week":     {[]string{shops("Visits per week", 2, 3)}, PerWeek, with(timed, false, true)},
		"per month":    {[]string{shops("Visits per month", 2, 4)}, PerMonth, with(timed, false, true)},
		"per night":    {[]string{shops("Patrols per night", 1, 3)}, PerShift, timed},
		"like a week":  {[]string{shops("Visits", 1, 2, 5)}, PerWeek, with(timed, true, true)},
		"like patrols": {[]string{shops("Visits", 2, 3)}, PerShift, with(timed, true, false)},
		"by night": {
			[]string{shops("Visits", 1, 2, 5), "Vehicle,Depot,Shift\nVan,Depot,22:00-06:00\n"},
			PerShift, Questions{Meaning: true, Duration: true, Speed: true},
		},
		"huge counts": {[]string{shops("Visits", 1e9)}, Trips, Questions{Depots: true, Vehicles: true}},
		"all settled": {
			[]string{matrix, "Site,Visits,Apart,Service minutes\nYard,0,,\nMill,2,1h,5\nDock,1,,5\nFarm,1,,5\n", fleet},
			PerShift, Questions{},
		},
	} {
		sheet := read(t, c.tables...)
		proposed := sheet.Propose()
		want(t, name+": meaning", sheet.meaning(proposed), c.meaning)
		want(t, name+": questions", sheet.Asks(proposed), c.asked)
	}
}

func TestTheDepotThatIsProposed(t *testing.T) {
	for list, depot := range map[string]int{
		"Site,X,Y,Visits\nMill,0,0,1\nDock,1,1,0\nMain depot,3,4,1\n":     2,
		"Site,X,Y,Visits\nMill,0,0,1\nDock,1,1,0\nFarm,3,4,1\n":           1,
		"Site,X,Y,Visits\nCar Warehouse,0,0,1\nDock,1,1,0\nFarm,3,4,1\n":  1,
		"Site,X,Y,Visits\nMill,0,0,1\nDock,1,1,0\nNorth Warehouse,3,4,\n": 2,
		"Site,X,Y,Visits\nDepot,0,0,4\nDock,1,1,1\nFarm,3,4,1\n":          0,
		"Site,X,Y,Visits\nMill,0,0,2\nDock,1,1,1\nFarm,3,4,1\n":           0,
	} {
		sheet := read(t, list)
		want(t, list, sheet.Propose().Depots, []int{depot})
		want(t, "visits are lost", sheet.VisitsLost(sheet.Propose()) > 0, depot == 0)
	}
}

// The farms are an hour from the yard, and an hour is kept in hand.
func TestTheShiftReachesEverySiteWhileItIsOpen(t *testing.T) {
	for hours, shift := range map[[3]string]string{
		{"09:00-12:00", "10:00-16:00", ""}:            "08:00-17:00",
		{"05:00-07:00", "09:00-17:00", "18:00-19:00"}: "05:00-20:00",
		{"23:00-05:00", "01:00-03:00", ""}:            "22:00-06:00",
	} {
		const format = "Site,Visits,Hours\nYard,0,\nMill,1,%s\nDock,1,%s\nFarm,1,%s\n"
		sites := fmt.Sprintf(format, hours[0], hours[1], hours[2])
		want(t, fmt.Sprint(hours), when.FormatShift(read(t, matrix, sites).Propose().Settings.Shift), shift)
	}
}

func TestTheRulesThatFollow(t *testing.T) {
	sheet := read(t, shops("Visits", 2, 3))
	weekdays := job.OnWeekdays(when.Weekdays(1, 2, 3, 4, 5))
	for meaning, rules := range map[Meaning]job.Settings{
		PerShift: {Shift: dayShift, Speed: 30, Apart: job.Evenly(), BackToBack: solver.ForbidRepeats},
		PerWeek:  {Shift: dayShift, Speed: 30, Days: weekdays, Use: solver.UseAny},
		PerMonth: {Shift: dayShift, Speed: 30, Days: weekdays, Weeks: 4, Use: solver.UseAny},
		Trips:    {BackToBack: solver.ForbidRepeats},
	} {
		given := sheet.Propose()
		given.Meaning = meaning
		given.Vehicles = 2
		rules.Vehicles = 2
		rules.Objective = solver.Longest
		setup := sheet.Apply(sheet.setup, given)
		want(t, fmt.Sprint("meaning ", meaning), setup.Settings, rules)

		result, err := solveBriefly(t.Context(), setup.Problem(sheet.Network), solver.Options{})
		if err != nil {
			t.Fatal(err)
		}
		want(t, "warnings", len(result.Advice)+len(setup.Notes(sheet.Network)), 0)

		given.Plain = true
		plain := sheet.Apply(sheet.setup, given)
		want(t, "plain settings", plain.Settings, job.Settings{Vehicles: 2})
		want(t, "plain sites", plain.Sites[1:], sheet.setup.Sites[1:])
	}
}

func TestASingleVehiclesDaysAreNotBalanced(t *testing.T) {
	sheet := read(t, shops("Visits per week", 1, 2))
	want(t, "objective", sheet.Apply(sheet.setup, sheet.Propose()).Settings.Objective, solver.Total)
}

func TestLoadsAreTriedWithoutAClock(t *testing.T) {
	sheet := read(t, matrix, "Site,Visits,Load\nYard,0,\nMill,1,5\nDock,1,5\nFarm,1,5\n", "Vehicle,Capacity\nVan,10\n")
	given := sheet.Propose()
	given.Meaning = Trips
	fit, err := sheet.Try(t.Context(), given, solveBriefly)
	want(t, "error", err, nil)
	want(t, "fit", fit, Fit{Vehicles: 1, Missed: 1})
}

func TestOnlyChangedAnswersOutliveACorrection(t *testing.T) {
	earlier := read(t, shops("Deliveries", 1, 2, 5))
	given := earlier.Propose()
	given.Settings.Shift = nightShift
	given.Depots = []int{3}

	kept := read(t, shops("Visits", 1, 2, 5)).ProposeAfter(earlier, given)
	want(t, "shift", kept.Settings.Shift, nightShift)
	want(t, "depots", kept.Depots, []int{3})
	want(t, "meanings", []Meaning{given.Meaning, kept.Meaning}, []Meaning{Trips, PerWeek})
	want(t, "depots among other places", read(t, matrix).ProposeAfter(earlier, given).Depots, []int{0})
}

// A visit of 200 minutes and the way there and back leave no time in nine hours for a second.
func TestEnoughVehiclesAreProposed(t *testing.T) {
	for name, c := range map[string]struct {
		minutes  [3]int
		vehicles int
		fit      Fit
	}{
		"one will do":       {[3]int{10, 10, 10}, 0, Fit{Vehicles: 1}},
		"one for each":      {[3]int{200, 200, 200}, 0, Fit{Vehicles: 3}},
		"too few are given": {[3]int{200, 200, 200}, 2, Fit{Vehicles: 2, Missed: 1}},
		"one never fits":    {[3]int{200, 200, 500}, 0, Fit{Vehicles: 2, Missed: 1}},
	} {
		const format = "Site,Visits,Service minutes\nYard,0,\nMill,1,%d\nDock,1,%d\nFarm,1,%d\n"
		sheet := read(t, matrix, fmt.Sprintf(format, c.minutes[0], c.minutes[1], c.minutes[2]))
		given := sheet.Propose()
		given.Vehicles = c.vehicles
		fit, err := sheet.Try(t.Context(), given, solveBriefly)
		want(t, name+": error", err, nil)
		want(t, name, fit, c.fit)
	}
}
