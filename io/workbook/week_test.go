package workbook_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"rounds/internal/field"
	"rounds/internal/field/fieldtest"
	"rounds/internal/job"
	"rounds/internal/when"
	"rounds/io/importer"
	"rounds/solver"
)

func daily(opens, closes float64) solver.Window {
	return solver.Window{Opens: opens * 60, Closes: closes * 60, Daily: true}
}

// format2Book is sampleBook with all that format 2 adds. testdata/format2.xlsx was saved from it.
func format2Book(t *testing.T) *job.Book {
	t.Helper()
	book := sampleBook(t)
	book.Warnings = []job.Warning{
		{File: "week.xlsx", Sheet: "Shops", Cell: "B3", Message: "=No visits are given.", Remedy: "Enter them."},
		{Message: "About nothing in particular."},
	}
	book.Network.LoadNames = [solver.OtherLoads]string{"Volume", "Cold: boxes"}
	book.Network.Times = [][]float64{
		{0, 10.0 / 3, 40, 9, solver.NoRoad()},
		{4, 2.5, 7.25, 30, 12},
		{6, 7, 0, 8, 1},
		{9, 11, 8, 0, 14},
		{15, 12, 4, 14, 0},
	}
	book.Scenarios = append(book.Scenarios, fortnight(t, book.Network), changedByHand(t, book.Network))
	return book
}

// changedByHand is the fortnight with locks of each kind, one of which its plan breaks.
func changedByHand(t *testing.T, network *job.Network) job.Scenario {
	t.Helper()
	s := fortnight(t, network)
	s.Name = "By hand"
	s.ByHand = true
	s.Setup.Locks = []solver.Lock{{Place: 1, Vehicle: solver.AnyVehicle, Day: 8}, {Place: 3}}
	s.Setup.LockedRoutes = []solver.LockedRoute{{Vehicle: 1, Day: 9, Sites: []int{1, 2}}}
	var err error
	s.Result, err = solver.Review(s.Setup.Problem(network), s.Result.Plan)
	if err != nil || len(s.Result.Breaches) != 1 {
		t.Fatal(err, s.Result)
	}
	return s
}

// fortnight has every rule, and a plan with days, ends, timetables and a missed visit.
func fortnight(t *testing.T, network *job.Network) job.Scenario {
	t.Helper()
	s := job.Scenario{Name: "Fortnight"}
	s.Setup.Sites = []job.Site{
		{Depot: true},
		{
			Visits: 2, Duration: 20.0 / 3, Hours: solver.NewHours(daily(8, 12), daily(23, 25.5)), EachWindow: true,
			Apart: job.AtLeast(0), Days: when.Weekdays(1, 2), DaysApart: job.AtLeast(3),
			OtherLoads: [solver.OtherLoads]float64{1.5, 2}, WeekdayLoads: [7]float64{1: 4},
		},
		{
			Visits: 1, Hours: solver.NewHours(solver.Window{Opens: 480.5, Closes: 2000}), Apart: job.Evenly(),
			Patterns: solver.NewDayPatterns(solver.NewDaySet(9), solver.NewDaySet(3)), Priority: 2.5,
		},
		{Visits: 1, Needs: solver.NewSkills("=crane", "Tail lift"), DaysApart: job.Evenly()},
		{Visits: 6},
	}
	s.Setup.Fleet = []solver.Vehicle{
		{Name: "Day", Days: when.Weekdays(1, 3), OtherCapacities: [solver.OtherLoads]float64{9}, MaxDuration: 90.5},
		{Name: "Night", Shift: daily(22, 30), End: solver.EndAt(4), Skills: solver.NewSkills("Tail lift")},
	}
	s.Setup.Settings = job.Settings{
		Use: solver.UseAny, Shift: daily(8, 17), MaxDuration: 480, End: solver.Anywhere, Apart: job.AtLeast(90),
		Speed: 55.5, Missed: solver.AllowMissed, Days: job.OnWeekdays(when.Weekdays(1, 2, 3, 5)), Weeks: 2,
		DaysApart: job.AtLeast(2), StartDate: time.Date(2027, time.January, 4, 0, 0, 0, 0, time.UTC),
	}

	const drive, visit = 10.0 / 3, 20.0 / 3
	result := plan(t, network, &s,
		solver.Route{
			Day: 1, Steps: []solver.Step{{Stops: []int{0, 1}, Times: 1}},
			Leaves: 480, Starts: []float64{480 + drive}, Returns: 480 + drive + visit,
		},
		solver.Route{
			Vehicle: 1, Day: 9, Steps: []solver.Step{{Stops: []int{0, 1, 2}, Times: 1}},
			Leaves: 1430, Starts: []float64{1430 + drive, 1447.25}, Returns: 1448.25,
		})
	result.LowerBound = 2
	result.Missed[0].Reason = "No vehicle has a crane."
	result.Advice = []solver.Advice{{Kind: solver.Remark, Message: "A quiet fortnight."}}
	return s
}

func TestReopeningRestoresAllThatFormat2Adds(t *testing.T) {
	book := format2Book(t)
	wantRestored(t, reopen(t, save(t, book)), book, 0)

	book.Current = job.Scenario{Setup: book.Scenarios[2].Setup, Result: book.Scenarios[2].Result}
	wantRestored(t, reopen(t, save(t, book)), book, 0)
}

func TestDistancesAreSavedBesideTimes(t *testing.T) {
	book := plainBook([]string{"A", "B"}, func(u, v int) float64 { return float64(u + v) })
	book.Network.Unit = "min"
	book.Network.Distances = [][]float64{{0, math.Pi}, {solver.NoRoad(), 0}}
	book.Network.DistanceUnit = "mi"
	wantRestored(t, reopen(t, save(t, book)), book, 0)
}

// fortnightBook has the fortnight for its current work. Its rows on the sheet Plans are:
//
//	2  Day    Mon 1  Yard      08:00
//	3  Day    Mon 1  =1+1      08:03
//	4  Day    Mon 1  anywhere  08:10
//	5  Night  Tue 2  Yard      23:50
//	6  Night  Tue 2  =1+1      23:53
//	7  Night  Tue 2  Total     00:07 +1
//	8  Night  Tue 2  Żurowa 北  00:08 +1
func fortnightBook(t *testing.T) *job.Book {
	t.Helper()
	book := format2Book(t)
	return &job.Book{Network: book.Network, Current: job.Scenario{
		Setup: book.Scenarios[2].Setup, Result: book.Scenarios[2].Result,
	}}
}

func TestAPlanIsSavedForPeopleToRead(t *testing.T) {
	edited(t, save(t, fortnightBook(t)), func(f *excelize.File) error {
		for sheet, want := range map[string][]string{
			"Plans": {
				"Scenario|Vehicle|Day|Step|Site|Times|At", "|Day|Mon 1|end|anywhere||08:10",
				"|Night|Tue 2|1|Total|1|00:07 +1",
			},
			"Missed visits": {"|007|1|No vehicle has a crane."},
			"Settings":      {"Shift|08:00-17:00", "Apart|1 h 30 min", "Days|Mon-Wed, Fri", "Start date|2027-01-04"},
		} {
			rows, err := f.GetRows(sheet)
			if err != nil {
				return err
			}
			for _, line := range want {
				if !slices.ContainsFunc(rows, func(row []string) bool { return strings.Join(row, "|") == line }) {
					t.Errorf("%s lacks %q: %q", sheet, line, rows)
				}
			}
		}
		return nil
	})
}

func TestATimetableCanBeEdited(t *testing.T) {
	file := save(t, fortnightBook(t))
	const stayAndDrive = 20.0/3 + 7.25
	for _, c := range []struct {
		name string
		edit func(*excelize.File) error
		// starts are those of the night's route, unless the solver chooses them.
		starts []float64
		says   string
	}{
		{"a later visit", set("Plans", "G7", "00:30"), []float64{1430 + 10.0/3, 1470}, "timetable of Night on Tue 2"},
		{"a delay is passed on", set("Plans", "G6", "0:10 +1"), []float64{1450, 1450 + stayAndDrive}, "has changed"},
		{"a time after closing", set("Plans", "G6", "02:00"), nil, "worked out again, because =1+1 is visited on"},
		{"no time at all", set("Plans", "G6", "soon"), nil, "because “soon” in cell G6 is not a time"},
		{"an empty cell", set("Plans", "G6", ""), nil, "has changed"},
		{"another order", set("Plans", "E6", "Total", "E7", "=1+1"), nil, "The stops of Night on Tue 2 were changed"},
		{"another end", set("Plans", "E8", "Yard"), nil, "cell E8: Night ends at Żurowa 北, whatever this cell says"},
		{"a slower road", set("Times", "C2", 5), []float64{1435, 1435 + stayAndDrive}, "Driving times from Yard were"},
	} {
		t.Run(c.name, func(t *testing.T) {
			opened := reopen(t, edited(t, file, c.edit))
			notes := editNotes(opened)
			result := opened.Book.Current.Result
			if result == nil || !strings.Contains(notes, c.says) {
				t.Fatalf("the plan is %v, with the notes:\n%s", result, notes)
			}
			near := func(a, b float64) bool { return closeTo(a, b, 1e-12) }
			if got := result.Plan.Routes[1].Starts; c.starts != nil && !slices.EqualFunc(got, c.starts, near) {
				t.Errorf("got %v, want %v", got, c.starts)
			}
		})
	}
}

func TestARouteCanBeMovedToAnotherDay(t *testing.T) {
	file := save(t, fortnightBook(t))
	for day, says := range map[string]string{
		"Mon": "“Mon” in cell C2 is not one day of the plan",
		"":    "row 2 names no day",
	} {
		opened := reopen(t, edited(t, file, set("Plans", "C2", day, "C3", day)))
		if notes := editNotes(opened); opened.Book.Current.Result != nil || !strings.Contains(notes, says) {
			t.Errorf("%q: got the notes:\n%s", day, notes)
		}
	}

	// The night's route may move to the first Monday once the day's has moved to the second.
	swap := set("Plans", "C2", "Mon 2", "C3", "Mon 2", "C5", "Monday 1", "C6", "Monday 1", "C7", "Wed 1", "E7", "Yard",
		"D8", 1, "C8", "Wed 1", "E8", "Total")
	result := reopen(t, edited(t, file, swap)).Book.Current.Result
	if result == nil {
		t.Fatal("the plan was dropped")
	}
	var days []int
	for _, route := range result.Plan.Routes {
		days = append(days, route.Day)
	}
	if !slices.Equal(days, []int{8, 1, 3}) {
		t.Errorf("the routes are on days %v", days)
	}
}

func TestMissedVisitsKeepTheirReasonsThroughAnEditOfThePlan(t *testing.T) {
	book := fortnightBook(t)
	got := reopen(t, edited(t, save(t, book), set("Plans", "G7", "00:30"))).Book.Current.Result
	if got == nil || !slices.Equal(got.Missed, book.Current.Result.Missed) {
		t.Errorf("got %+v", got)
	}
}

func TestAPlanOutlivesItsRecord(t *testing.T) {
	opened := reopen(t, edited(t, save(t, fortnightBook(t)), func(f *excelize.File) error {
		return f.DeleteSheet("As saved")
	}))
	result := opened.Book.Current.Result
	if result == nil {
		t.Fatalf("the plan was dropped:\n%s", editNotes(opened))
	}
	if leaves := result.Plan.Routes[1].Leaves; leaves != 1430 {
		t.Errorf("the night's route leaves at %v", leaves)
	}
	if len(result.Missed) != 1 || result.Missed[0].Reason == "" {
		t.Errorf("missed are %+v", result.Missed)
	}
}

func TestAnotherStartDateChangesNothingElse(t *testing.T) {
	book := fortnightBook(t)
	monday := time.Date(2027, time.March, 1, 0, 0, 0, 0, time.UTC)
	file := save(t, book)
	book.Current.Setup.Settings.StartDate = monday
	for _, typed := range []any{"1 March 2027", monday} {
		wantRestored(t, reopen(t, edited(t, file, set("Settings", "B20", nil, "B20", typed))), book, 0)
	}
}

// Going through =1+1 takes 10/3 + 12 minutes, and through Total one more than the 10/3 + 7.25 to get there.
func TestMissingRoadsAreFilledInTheSavedTimesToo(t *testing.T) {
	sources := []importer.Source{{Name: "work.xlsx", Data: save(t, fortnightBook(t))}}
	opened, err := importer.Read(t.Context(), sources, importer.Choices{FillRoads: true}, nil)
	if err != nil {
		t.Fatal(err)
	}
	if got := opened.Book.Network.Times[0][4]; !closeTo(got, 10.0/3+7.25+1, 1e-12) {
		t.Errorf("got %v", got)
	}
}

func setSome[T any](random *rand.Rand, fields field.List[T], holder *T) {
	const oneIn = 4
	for _, f := range fields {
		if random.IntN(oneIn) == 0 {
			f.Set(holder, fieldtest.Example(f.Value.Type))
		}
	}
}

// From a user's own sheets, reading infers visits from hours and days, a calendar from days, and more.
func TestNoRuleIsInferredFromAnother(t *testing.T) {
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 1))
		book := plainBook([]string{"A", "B", "C"}, func(u, v int) float64 { return float64(u + v) })
		book.Network.Unit = []string{"", "km", "h", "€"}[seed%4]
		for i, name := range []string{"Weight (kg)", "Days", "2"} {
			if random.IntN(2) == 0 {
				book.Network.LoadNames[i] = name
			}
		}
		book.Scenarios = []job.Scenario{{Name: "Hours (h)", Setup: book.Current.Setup.Clone()}}
		for _, s := range book.All() {
			s.Setup.Fleet = s.Setup.Vehicles()
			setSome(random, field.Vehicles, &s.Setup.Fleet[0])
			setSome(random, field.Settings, &s.Setup.Settings)
			setSome(random, field.Sites, &s.Setup.Sites[random.IntN(3)])
		}
		t.Run(fmt.Sprint(seed), func(t *testing.T) { wantRestored(t, reopen(t, save(t, book)), book, 0) })
	}
}

func TestFaultsInTheRulesOfASavedWorkbook(t *testing.T) {
	file := save(t, fortnightBook(t))
	for want, edit := range map[string]func(*excelize.File) error{
		"sheet Times: There is no row for Total":       set("Times", "A4", "Totals"),
		"sheet Times, cell C2: “slow” is not a number": set("Times", "C2", "slow"),
		"sheet Settings, cell B13: “early”":            set("Settings", "B13", "early"),
	} {
		if _, err := read(t, edited(t, file, edit)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestDetailsThatSoundLikeNewRulesStayDetails(t *testing.T) {
	book := plainBook([]string{"A", "B"}, func(u, v int) float64 { return float64(u + v) })
	book.Network.DetailHeaders = []string{"Load: Volume", "Hours", "Opens", "Closes", "Mon", "Tue", "Load 2"}
	for v := range book.Network.Places {
		book.Network.Places[v].Details = []string{"3", "8-12", "08:00", "12:00", "x", "x", "4"}
	}
	wantRestored(t, reopen(t, save(t, book)), book, 0)
}
