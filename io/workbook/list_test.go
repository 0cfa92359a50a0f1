package workbook_test

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/internal/job"
	"rounds/internal/sitelist"
	"rounds/io/importer"
	"rounds/solver"
)

// villageBook has one round from the Yard. Its costs are straight lines, or else twice as long and with
// times beside them. On the sheet Sites, the Dock is in row 4, with its latitude in H and its longitude in I.
func villageBook(t *testing.T, source job.CostSource) *job.Book {
	t.Helper()
	network := &job.Network{Unit: "km", Coordinates: job.Geographic, CostSource: source, Places: []job.Place{
		{Name: "Yard", X: 8, Y: 50}, {Name: "Mill", X: 8.1, Y: 50}, {Name: "Dock", X: 8.2, Y: 50.1},
		{Name: "Farm", X: 8.1, Y: 50.2}, {Name: "Kiln", X: 7.9, Y: 50.1},
	}}
	network.Costs = linesTimes(network, 1)
	if source == job.GivenCosts {
		network.Costs = linesTimes(network, 2)
		network.Times = linesTimes(network, 3)
	}
	setup := job.Setup{
		Sites:     []job.Site{{Depot: true}, {Visits: 1}, {Visits: 1}, {Visits: 1}, {Visits: 1}},
		CostEdits: map[solver.Leg]float64{{From: 4, To: 2}: 1},
		Locks:     []solver.Lock{{Place: 2}},
	}
	book := &job.Book{Network: network, Current: job.Scenario{Setup: setup}}
	round := solver.Route{Steps: []solver.Step{{Stops: []int{0, 1, 2, 3, 4}, Times: 1}}}
	plan(t, network, &book.Current, round).LowerBound = 1
	return book
}

func linesTimes(network *job.Network, factor float64) [][]float64 {
	table := make([][]float64, len(network.Places))
	for u := range table {
		for v := range table {
			table[u] = append(table[u], factor*network.Ruler().Between(u, v))
		}
	}
	return table
}

func wantTable(t *testing.T, got, want [][]float64) {
	t.Helper()
	sameRow := func(a, b []float64) bool {
		return slices.EqualFunc(a, b, func(a, b float64) bool { return closeTo(a, b, 1e-9) })
	}
	if !slices.EqualFunc(got, want, sameRow) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}

func wantSaid(t *testing.T, result *importer.Result, wants ...string) {
	t.Helper()
	said := editNotes(result)
	for _, note := range result.Book.Current.Setup.Notes(result.Book.Network) {
		said += "\n" + note.Message
	}
	for _, want := range wants {
		if !strings.Contains(said, want) {
			t.Errorf("%q is not in:\n%s", want, said)
		}
	}
}

type edit = func(*excelize.File) error

func all(edits ...edit) edit {
	return func(f *excelize.File) (err error) {
		for _, e := range edits {
			err = errors.Join(err, e(f))
		}
		return err
	}
}

var (
	addInn     = all(set("Sites", "A7", "Inn"), set("Sites", "B7", 1), set("Sites", "H7", 50.05), set("Sites", "I7", 8))
	moveDock   = set("Sites", "I4", 8.5)
	renameDock = set("Sites", "A4", "Quay")
	deleteDock = func(f *excelize.File) error { return f.RemoveRow("Sites", 4) }
)

// asFormat1 takes away what that format does not record.
func asFormat1(f *excelize.File) error {
	rows, err := f.GetRows("Rounds")
	label := slices.IndexFunc(rows, func(row []string) bool { return slices.Contains(row, "Source of costs") })
	return errors.Join(err, f.RemoveRow("Rounds", label+1), f.SetCellValue("Rounds", "B4", 1),
		f.DeleteSheet("As listed"), f.DeleteSheet("Locks"))
}

func TestCostsFromCoordinatesFollowTheSheetOfSites(t *testing.T) {
	book := villageBook(t, job.StraightLines)
	wantRestored(t, reopen(t, save(t, book)), book, 0)
	for format, file := range map[string][]byte{"2": save(t, book), "1": edited(t, save(t, book), asFormat1)} {
		for name, c := range map[string]struct {
			edit   edit
			says   string
			stops  int64
			isPlan bool
		}{
			"new":     {addInn, "needs repair: Inn gets 0 visits, but should get 1", 4, false},
			"moved":   {moveDock, "Dock has moved by 21.4 km. Its costs were worked out again.", 4, true},
			"renamed": {renameDock, "Dock is now called Quay.", 4, true},
			"deleted": {deleteDock, "Removed: Dock.", 3, true},
			"several": {all(addInn, renameDock, set("Sites", "H5", 51)), "Dock is now called Quay.", 4, false},
		} {
			t.Run(name+" in format "+format, func(t *testing.T) {
				opened := reopen(t, edited(t, file, c.edit))
				network, current := opened.Book.Network, opened.Book.Current
				wantTable(t, network.Costs, linesTimes(network, 1))
				wantSaid(t, opened, c.says)
				if network.CostSource != job.StraightLines || (current.Result != nil) != c.isPlan ||
					current.Previous().Plan.Routes[0].Visits != c.stops {
					t.Errorf("got the source %v, the plan %v and the draft %v",
						network.CostSource, current.Result, current.Draft)
				}
			})
		}
	}
}

func TestARenamedSiteKeepsItsProofLockAndCostEdits(t *testing.T) {
	for _, source := range []job.CostSource{job.StraightLines, job.GivenCosts} {
		book := villageBook(t, source)
		opened := reopen(t, edited(t, save(t, book), renameDock))
		current := opened.Book.Current
		if current.Result.LowerBound != 1 || len(current.Setup.Locks) != 1 || len(current.Setup.CostEdits) != 1 {
			t.Errorf("got %+v under %+v", current.Result, current.Setup)
		}
		wantTable(t, opened.Book.Network.Times, book.Network.Times)
	}
}

func TestGivenCostsGetEstimatesUntilTheyAreReplaced(t *testing.T) {
	opened := reopen(t, edited(t, save(t, villageBook(t, job.GivenCosts)), addInn))
	network := opened.Book.Network
	wantTable(t, network.Costs, linesTimes(network, 2))
	wantTable(t, network.Times, linesTimes(network, 3))

	again := save(t, opened.Book)
	wantRestored(t, reopen(t, again), opened.Book, 0)
	wantSaid(t, reopen(t, again), "The costs and driving times to and from Inn are estimates.")
	entered := func(f *excelize.File) error { return f.SetSheetRow("Costs", "B7", &[]int{9, 9, 9, 9, 9}) }
	wantSaid(t, reopen(t, edited(t, again, entered)), "The driving times to and from Inn are estimates.")

	_, err := read(t, edited(t, again, all(set("Sites", "A8", "Hut"), set("Sites", "B8", 1))))
	if want := "sheet Sites, cell A8: There are no costs for Hut. Give it a row"; !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestASiteMovedUnderGivenCostsIsWarnedOf(t *testing.T) {
	book := villageBook(t, job.GivenCosts)
	opened := reopen(t, edited(t, save(t, book), moveDock))
	wantTable(t, opened.Book.Network.Costs, book.Network.Costs)
	wantSaid(t, opened, "cell A4: Dock has moved by 21.4 km.")
	wantSaid(t, reopen(t, save(t, opened.Book)),
		"Dock moved, but the costs and driving times are still those from before.")
}

func TestTypedCostsAreNeverWorkedOutAgain(t *testing.T) {
	book := villageBook(t, job.StraightLines)
	opened := reopen(t, edited(t, save(t, book), set("Costs", "C2", 99)))
	wantSaid(t, opened, "they now count as given")

	// Straight lines but for one place, from which every drive is free, as in an open route.
	for v := range book.Network.Places {
		book.Network.Costs[2][v] = 0
		book.Network.Costs[v][2] = 0
	}
	old := reopen(t, edited(t, save(t, book), asFormat1)).Book.Network
	wantTable(t, old.Costs, book.Network.Costs)
	if network := opened.Book.Network; network.Costs[0][1] != 99 || old.CostSource != job.GivenCosts {
		t.Errorf("got the cost %v, and the source %v", network.Costs[0][1], old.CostSource)
	}
}

func TestTheOriginIsSavedAndFollowsARename(t *testing.T) {
	path := filepath.Join(t.TempDir(), "shops.csv")
	if err := os.WriteFile(path, []byte("Site,Visits,X,Y\nA,1,0,0\nB,2,3,4\nC,1,6,0\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	first, err := importer.Read(t.Context(), importer.Files(path), importer.Choices{Unit: "km"}, nil)
	if err != nil {
		t.Fatal(err)
	}
	file := save(t, first.Book)
	wantRestored(t, reopen(t, file), first.Book, 0)

	book := reopen(t, edited(t, file, set("Sites", "A3", "Bakery"))).Book
	sources, choices := importer.Origin(book.Network)
	if len(sources) != 1 || sources[0].Name != path || choices.Unit != "km" {
		t.Errorf("got %v with %+v", sources, choices)
	}
	if _, differences, err := sitelist.TakeIn(reopen(t, save(t, book)).Book, first.Book); !differences.None() {
		t.Errorf("got %v, %v", differences, err)
	}
}
