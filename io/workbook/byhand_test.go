package workbook_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/internal/job"
	"rounds/solver"
)

const yard, mill, dock, farm = 0, 1, 2, 3

// lockedBook has a street with 10 minutes from each place to the next. Dock closes at 08:25. Its sheets are:
//
//	Plans                        Locks
//	2  Ann  Mon  Yard  08:00     2  visit  Dock  Ann
//	3  Ann  Mon  Dock  08:20     3  route  Farm  Bob  Tue
//	4  Ann  Mon  Mill  08:40
//	5  Ann  Mon  end
//	6  Bob  Tue  Yard  08:00
//	7  Bob  Tue  Farm  08:30
//	8  Bob  Tue  end
func lockedBook(t *testing.T) *job.Book {
	t.Helper()
	names := []string{"Yard", "Mill", "Dock", "Farm"}
	book := plainBook(names, func(u, v int) float64 { return 10 * float64(max(u-v, v-u)) })
	book.Network.Unit = "min"
	book.Current.Setup = job.Setup{
		Sites: []job.Site{
			{Depot: true},
			{Visits: 1, Service: 10},
			{Visits: 1, Service: 10, Hours: solver.NewHours(solver.Window{Opens: 480, Closes: 505, Daily: true})},
			{Visits: 1},
		},
		Fleet: []solver.Vehicle{{Name: "Ann"}, {Name: "Bob"}},
		Settings: job.Settings{
			Use: solver.UseAny, Shift: daily(8, 17), Days: job.OnWeekdays(solver.NewDaySet(1, 2)),
		},
		Locks:        []solver.Lock{{Place: dock}},
		LockedRoutes: []solver.LockedRoute{{Vehicle: 1, Day: 2, Sites: []int{farm}}},
	}
	result := plan(t, book.Network, &book.Current, routeOf(0, 1, dock, mill), routeOf(1, 2, farm))
	result.LowerBound = result.Objective
	result.Optimal = true
	return book
}

func routeOf(vehicle, day int, sites ...int) solver.Route {
	stops := append([]int{yard}, sites...)
	return solver.Route{Vehicle: vehicle, Day: day, Steps: []solver.Step{{Stops: stops, Times: 1}}}
}

func briefs(result *solver.Result) (all []string) {
	for _, breach := range result.Breaches {
		all = append(all, breach.Brief)
	}
	return all
}

func TestLocksAreSavedAlsoWhileNotInForce(t *testing.T) {
	book := lockedBook(t)
	idle := book.Current.Setup.Clone()
	idle.Locks = []solver.Lock{{Place: mill, Vehicle: solver.AnyVehicle, Day: 9}, {Place: mill, Vehicle: 1, Day: 5}}
	book.Scenarios = []job.Scenario{{Name: "Idle", Setup: idle}}
	wantRestored(t, reopen(t, save(t, book)), book, 0)
}

func TestAPlanThatBreaksRulesIsReopenedAsItIs(t *testing.T) {
	book := lockedBook(t)
	late := routeOf(0, 1, mill, dock)
	late.Leaves = 500 // later than it need be, which reopening must not put right
	late.Starts = []float64{510, 530}
	late.Returns = 560
	routes := []solver.Route{late, book.Current.Result.Plan.Routes[1]}
	result, err := solver.Review(book.Current.Setup.Problem(book.Network), solver.Plan{Routes: routes})
	if err != nil || !slices.Equal(briefs(result), []string{"25 min after closing"}) {
		t.Fatal(err, result)
	}
	book.Current.Result = result
	book.Current.ByHand = true
	wantRestored(t, reopen(t, save(t, book)), book, 0)
}

func TestStopsMovedInASpreadsheetAreKeptAndMarked(t *testing.T) {
	file := save(t, lockedBook(t))
	for name, c := range map[string]struct {
		edit   func(*excelize.File) error
		breaks []string
	}{
		"another order":         {set("Plans", "E3", "Mill", "E4", "Dock"), []string{"5 min after closing"}},
		"to an idle vehicle":    {set("Plans", "B4", "Bob"), nil},
		"against a lock":        {set("Plans", "B3", "Bob"), []string{"locked to Ann"}},
		"above the depot's row": {set("Plans", "B4", "Bob", "C4", "Tue"), []string{"locked route"}},
		"off a route of one stop": {
			set("Plans", "B7", "Ann", "C7", "Mon"), []string{"locked route", "in a locked route"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			opened := reopen(t, edited(t, file, c.edit))
			current := opened.Book.Current
			if current.Result == nil || !current.ByHand || !slices.Equal(briefs(current.Result), c.breaks) {
				t.Fatalf("got %+v with the notes:\n%s", current.Result, editNotes(opened))
			}
			if c.breaks != nil && (current.Result.Optimal || current.Result.LowerBound > 0) {
				t.Errorf("a plan that breaks rules has the bound %v", current.Result.LowerBound)
			}
		})
	}
}

func TestLocksCanBeEdited(t *testing.T) {
	file := save(t, lockedBook(t))
	opened := reopen(t, edited(t, file, set("Locks", "C4", "mill", "E4", "Tuesday", "D2", "Anne")))
	current := opened.Book.Current
	want := []solver.Lock{{Place: mill, Vehicle: solver.AnyVehicle, Day: 2}}
	if !slices.Equal(current.Setup.Locks, want) || !slices.Equal(briefs(current.Result), []string{"locked to Tue"}) {
		t.Errorf("got the locks %v and the breaches %v", current.Setup.Locks, current.Result.Breaches)
	}
	for _, says := range []string{
		"cell D2: This lock was released, because “Anne” is not one of the vehicles. Did you mean “Ann”?",
		"The locks at Dock and Mill have changed.",
	} {
		if notes := editNotes(opened); !strings.Contains(notes, says) {
			t.Errorf("want %q in:\n%s", says, notes)
		}
	}

	released := reopen(t, edited(t, file, func(f *excelize.File) error { return f.DeleteSheet("Locks") }))
	if r := released.Book.Current.Result; r == nil || r.Optimal || r.LowerBound > 0 {
		t.Errorf("what was proven under locks outlives them: %+v", r)
	}

	for says, edit := range map[string]func(*excelize.File) error{
		"cell B2: “yes” is not a kind of lock":                 set("Locks", "B2", "yes"),
		"cell C2: The lock names no site":                      set("Locks", "C2", ""),
		"cell D2: The lock names neither a vehicle nor a day.": set("Locks", "D2", ""),
		"cell D3: The locked route names no vehicle":           set("Locks", "D3", ""),
		"cell E2: “Mon, Tue” is not one day":                   set("Locks", "E2", "Mon, Tue"),
	} {
		if _, err := read(t, edited(t, file, edit)); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("want %q, got %v", says, err)
		}
	}
}

func TestARenameKeepsPlanLocksAndProof(t *testing.T) {
	book := lockedBook(t)
	file := save(t, book)
	for says, edits := range map[string][]func(*excelize.File) error{
		"Ann is now called Anna.":  {set("Vehicles", "A2", "Anna")},
		"Dock is now called Quay.": {set("Sites", "A4", "Quay"), set("Costs", "A4", "Quay", "D1", "Quay")},
		"Yard is now called Base.": {
			set("Sites", "A2", "Base"), set("Costs", "A2", "Base", "B1", "Base"),
			set("Vehicles", "B2", "Base", "B3", "Base"),
		},
	} {
		changed := file
		for _, edit := range edits {
			changed = edited(t, changed, edit)
		}
		opened := reopen(t, changed)
		got := opened.Book.Current
		if notes := editNotes(opened); !strings.HasSuffix(notes, says) || strings.Contains(notes, "\n") {
			t.Fatalf("want only %q in:\n%s", says, notes)
		}
		samePlan := reflect.DeepEqual(got.Result.Plan, book.Current.Result.Plan)
		if !samePlan || !got.Result.Optimal || !job.SameLocks(got.Setup, book.Current.Setup) {
			t.Errorf("%s But the work is now %+v with %+v", says, got.Setup, got.Result)
		}
	}
}
