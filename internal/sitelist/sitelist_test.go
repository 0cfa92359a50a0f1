package sitelist_test

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"rounds/internal/job"
	"rounds/internal/sitelist"
	"rounds/solver"
)

const mill, yard, dock, farm = 0, 1, 2, 3

// street has four places on a line, at 0, 10, 20 and 40. Ann drives from the Yard to the Mill, and Bob
// to the Dock and the Farm.
func street(t *testing.T, leg func(distance float64) float64) *job.Book {
	t.Helper()
	network := &job.Network{Unit: "km", Coordinates: job.Planar, DetailHeaders: []string{"Address"}}
	for i, name := range []string{"Mill", "Yard", "Dock", "Farm"} {
		place := job.Place{Name: name, X: []float64{0, 10, 20, 40}[i], Details: []string{name + " Lane"}}
		network.Places = append(network.Places, place)
	}
	if leg == nil {
		network.CostSource = job.StraightLines
		leg = func(distance float64) float64 { return distance }
	}
	network.Costs = tableOf(network, leg)

	setup := job.Setup{
		Sites: []job.Site{{Visits: 1}, {Depot: true}, {Visits: 1}, {Visits: 1}},
		Fleet: []solver.Vehicle{{Name: "Ann", Depot: yard}, {Name: "Bob", Depot: yard}},
	}
	book := &job.Book{Network: network, Current: job.Scenario{Setup: setup}}
	plan(t, book)
	return book
}

func tableOf(network *job.Network, leg func(distance float64) float64) [][]float64 {
	table := make([][]float64, len(network.Places))
	for u := range table {
		table[u] = make([]float64, len(table))
		for v := range table {
			if u != v {
				table[u][v] = leg(network.Ruler().Between(u, v))
			}
		}
	}
	return table
}

func plan(t *testing.T, book *job.Book) {
	t.Helper()
	book.Current.Result = must(solver.Evaluate(book.Current.Setup.Problem(book.Network), solver.Plan{
		Routes: []solver.Route{
			{Vehicle: 0, Steps: []solver.Step{{Stops: []int{yard, mill}, Times: 1}}},
			{Vehicle: 1, Steps: []solver.Step{{Stops: []int{yard, dock, farm}, Times: 1}}},
		},
	}))
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func byRoad(distance float64) float64 { return 2 + 1.5*distance }

func shop(x float64) sitelist.NewPlace {
	return sitelist.NewPlace{Place: job.Place{Name: "Shop", X: x}, Site: job.Site{Visits: 1}}
}

// routes writes out the current plan or draft: "Ann: Yard Mill; Bob: Yard Dock Farm".
func routes(book *job.Book) string {
	var all []string
	for _, route := range book.Current.Previous().Plan.Routes {
		text := book.Current.Setup.Vehicles()[route.Vehicle].Name + ":"
		for _, step := range route.Steps {
			for _, stop := range step.Stops {
				text += " " + book.Network.Places[stop].Name
			}
		}
		all = append(all, text)
	}
	return strings.Join(all, "; ")
}

func notes(book *job.Book) string { return fmt.Sprint(book.Current.Setup.Notes(book.Network)) }

func expect[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func TestStraightLinesFollowANewOrMovedPlace(t *testing.T) {
	book := must(sitelist.Add(street(t, nil), shop(25)))
	expect(t, "costs from the shop", book.Network.Costs[4], []float64{25, 15, 5, 15, 0})
	expect(t, "result", book.Current.Result, nil)
	expect(t, "draft", routes(book), "Ann: Yard Mill; Bob: Yard Dock Farm")

	book = must(sitelist.Move(book, mill, 5, 0))
	expect(t, "costs", book.Network.Costs, tableOf(book.Network, math.Abs))
	expect(t, "notes", notes(book), "[]")

	options := solver.Options{Previous: book.Current.Previous(), KeepRoutes: true, Iterations: 20}
	book.Current.Result = must(solver.Solve(t.Context(), book.Current.Setup.Problem(book.Network), options))
	if got := routes(book); !strings.HasPrefix(got, "Ann: Yard Mill; Bob:") || !strings.Contains(got, "Shop") {
		t.Errorf("the repaired plan is %s", got)
	}
}

func TestGivenTablesGetMarkedEstimates(t *testing.T) {
	book := street(t, byRoad)
	book.Network.Times = tableOf(book.Network, func(distance float64) float64 { return 2 * distance })
	book = must(sitelist.Add(book, shop(30)))
	expect(t, "costs", book.Network.Costs[4], []float64{47, 32, 17, 17, 0})
	expect(t, "times", book.Network.Times[mill][4], 60)
	if got := notes(book); !strings.Contains(got, "The costs and driving times to and from Shop are estimates.") {
		t.Errorf("the notes are %s", got)
	}

	book = must(sitelist.Move(book, 4, 50, 0))
	expect(t, "estimate after a move", book.Network.Costs[farm][4], 17)
	expect(t, "estimate after a move", book.Network.Costs[4][mill], 77)

	legs := sitelist.Legs{Out: []float64{1, 2, 3, 4}, Back: []float64{9}}
	given := sitelist.Travel{Given: map[job.Tables]sitelist.Legs{job.CostTable: legs}}
	book = must(sitelist.SetTravel(book, 4, job.CostTable, given))
	expect(t, "given costs", []float64{book.Network.Costs[mill][4], book.Network.Costs[yard][4]}, []float64{9, 2})
	expect(t, "still estimated", book.Network.Places[4].Estimated, job.TimeTable)
	expect(t, "notes", notes(sitelist.KeepTravel(book, 4)), "[]")
}

func TestWithoutCoordinatesAPlaceIsLikeAnother(t *testing.T) {
	book := street(t, byRoad)
	book.Network.Coordinates = job.NoCoordinates
	first, second := shop(0), shop(0)
	_, err := sitelist.Add(book, first)
	if _, asks := errors.AsType[*sitelist.NoEstimateError](err); !asks {
		t.Fatalf("got %v, want a request for the costs", err)
	}

	first.Travel.Like = new(farm)
	second.Travel.Like = new(mill)
	second.Place.Name = "Inn"
	book = must(sitelist.Add(book, first, second))
	expect(t, "like the Farm", book.Network.Costs[4], []float64{62, 47, 32, 32, 0, 62})
	expect(t, "like the Mill", book.Network.Costs[5], []float64{17, 17, 32, 62, 62, 0})
}

func TestAPlaceMovedUnderGivenCostsKeepsThemWithANote(t *testing.T) {
	old := street(t, byRoad)
	book := must(sitelist.Move(old, farm, 60, 0))
	if book.Current.Result != old.Current.Result || !strings.Contains(notes(book), "Farm moved, but the costs") {
		t.Errorf("the notes are %s, and the result %v", notes(book), book.Current.Result)
	}
	expect(t, "notes after a nudge", notes(must(sitelist.Move(old, farm, 40.1, 0))), "[]")

	book = must(sitelist.SetTravel(book, farm, job.CostTable, sitelist.Travel{}))
	expect(t, "estimate", book.Network.Costs[dock][farm], 62)
}

func TestDeletingCarriesEverySetupAcross(t *testing.T) {
	old := street(t, nil)
	old.Current.Setup.Settings.Shift = solver.Window{Opens: 480, Closes: 1020}
	plan(t, old)
	setup := old.Current.Setup.Clone()
	setup.Settings.End = solver.EndAt(farm)
	setup.Fleet[0].End = solver.EndAt(mill)
	setup.CostEdits = map[solver.Leg]float64{{From: mill, To: dock}: 1, {From: dock, To: farm}: 2}
	setup.Locks = []solver.Lock{{Place: mill}, {Place: dock, Vehicle: 1}}
	setup.LockedRoutes = []solver.LockedRoute{{Vehicle: 1, Sites: []int{mill, farm}}}
	old.Scenarios = []job.Scenario{{Name: "Other", Setup: setup}}

	book := must(sitelist.Delete(old, mill))
	expect(t, "draft", routes(book), "Bob: Yard Dock Farm")
	expect(t, "times", book.Current.Draft.Plan.Routes[0].Starts, old.Current.Result.Plan.Routes[1].Starts)
	expect(t, "costs", book.Network.Costs, tableOf(book.Network, math.Abs))
	got := book.Scenarios[0].Setup
	expect(t, "fleet", got.Fleet, []solver.Vehicle{{Name: "Ann"}, {Name: "Bob"}})
	expect(t, "end", got.Settings.End, solver.EndAt(2))
	expect(t, "cost edits", got.CostEdits, map[solver.Leg]float64{{From: 1, To: 2}: 2})
	expect(t, "locks", got.Locks, []solver.Lock{{Place: 1, Vehicle: 1}})
	expect(t, "locked routes", got.LockedRoutes, []solver.LockedRoute{{Vehicle: 1, Sites: []int{2}}})
}

func TestHugeCountsStayFolded(t *testing.T) {
	book := street(t, nil)
	book.Current.Setup = job.Setup{Sites: slices.Repeat([]job.Site{{Visits: 1e12}}, 4)}
	round := solver.Route{Steps: []solver.Step{{Stops: []int{mill, yard, dock, farm}, Times: 1e12}}}
	problem := book.Current.Setup.Problem(book.Network)
	book.Current.Result = must(solver.Evaluate(problem, solver.Plan{Routes: []solver.Route{round}}))

	draft := must(sitelist.Delete(book, yard)).Current.Draft
	expect(t, "steps", draft.Plan.Routes[0].Steps, []solver.Step{{Stops: []int{0, 1, 2}, Times: 1e12}})
}

func TestANameOrADetailKeepsTheResult(t *testing.T) {
	old := street(t, nil)
	book := sitelist.SetDetails(must(sitelist.Rename(old, mill, " Old  Mill ")), mill, []string{"Weir Road"})
	expect(t, "place", book.Network.Places[mill], job.Place{Name: "Old Mill", Details: []string{"Weir Road"}})
	if book.Current.Result != old.Current.Result {
		t.Error("the result was replaced")
	}

	old.Current.Result.Advice = []solver.Advice{{Message: "Mill is visited, and Miller is not."}}
	advice := must(sitelist.Rename(old, mill, "Weir")).Current.Result.Advice
	expect(t, "advice", advice[0].Message, "Weir is visited, and Miller is not.")
}

func TestNoChangeTouchesTheOldBook(t *testing.T) {
	for _, leg := range []func(float64) float64{nil, byRoad} {
		book := street(t, leg)
		must(sitelist.Add(book, shop(5)))
		must(sitelist.Move(book, dock, 1, 1))
		must(sitelist.Rename(book, dock, "Quay"))
		must(sitelist.Delete(book, dock))
		must(sitelist.SetTravel(book, dock, job.CostTable, sitelist.Travel{}))
		sitelist.SetDetails(book, dock, nil)
		expect(t, "book", book, street(t, leg))
	}
}

func TestBadChangesAreRefusedInPlainWords(t *testing.T) {
	book := street(t, nil)
	errorOf := func(_ *job.Book, err error) error { return err }
	for want, err := range map[string]error{
		"already a place called “dock”": errorOf(sitelist.Rename(book, mill, "dock")),
		"already a place called “Shop”": errorOf(sitelist.Add(book, shop(1), shop(2))),
		"needs a name":                  errorOf(sitelist.Rename(book, mill, " ")),
		"Shop needs both coordinates":   errorOf(sitelist.Add(book, shop(math.NaN()))),
		"Ann starts at Yard":            errorOf(sitelist.Delete(book, yard)),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
