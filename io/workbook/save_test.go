package workbook_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/internal/compare"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/export"
	"rounds/io/importer"
	"rounds/io/workbook"
	"rounds/solver"
)

func TestReopeningRestoresEverythingExactly(t *testing.T) {
	book := sampleBook(t)
	wantRestored(t, reopen(t, save(t, book)), book, 0)
}

func plainBook(names []string, cost func(u, v int) float64) *job.Book {
	book := &job.Book{Network: &job.Network{}}
	for u, name := range names {
		row := make([]float64, len(names))
		for v := range row {
			if u != v {
				row[v] = cost(u, v)
			}
		}
		book.Network.Places = append(book.Network.Places, job.Place{Name: name})
		book.Network.Costs = append(book.Network.Costs, row)
		book.Current.Setup.Sites = append(book.Current.Setup.Sites, job.Site{Visits: int64(u)})
	}
	return book
}

func TestNothingSavedIsGuessedAt(t *testing.T) {
	oneWay := func(u, v int) float64 {
		if u > v {
			return solver.NoRoad()
		}
		return float64(u + v)
	}
	for _, names := range [][]string{
		{"Alone"}, {"1"}, {"0", "1"}, {"3", "1", "2", "0"}, {"x", "-", "n/a", "1:30", "5 km"},
		{"Site", "Visits", "From", "To", "Cost", "Total"}, {"Émile", "Emile", "A-1", "A 1", "'quoted", "+", "@"},
	} {
		t.Run(strings.Join(names, ","), func(t *testing.T) {
			book := plainBook(names, oneWay)
			wantRestored(t, reopen(t, save(t, book)), book, 0)
		})
	}
}

func TestNamesThatReadingWouldConfuseAreNumbered(t *testing.T) {
	book := sampleBook(t)
	book.Current.Setup.Fleet[1].Name = "-ANN'S  van"
	book.Scenarios[1].Name = "summer: WET "
	got := reopen(t, save(t, book)).Book
	vehicle := got.Current.Setup.Fleet[1].Name
	scenario := got.Scenarios[1].Name
	if vehicle != "-ANN'S van (2)" || scenario != "summer: WET (2)" {
		t.Errorf("got %q and %q", vehicle, scenario)
	}
}

func set(sheet string, cellsAndValues ...any) func(*excelize.File) error {
	return func(f *excelize.File) (err error) {
		for pair := range slices.Chunk(cellsAndValues, 2) {
			err = errors.Join(err, f.SetCellValue(sheet, pair[0].(string), pair[1]))
		}
		return err
	}
}

func TestEditsAreShownAndProofsKeptOnlyWhereTheyHold(t *testing.T) {
	const dropped, unproven, bounded, optimal = "dropped", "unproven", "bounded", "optimal"
	state := func(r *solver.Result) string {
		switch {
		case r == nil:
			return dropped
		case r.Optimal:
			return optimal
		case r.LowerBound > 0:
			return bounded
		}
		return unproven
	}
	file := save(t, sampleBook(t))
	for _, c := range []struct {
		name            string
		edit            func(*excelize.File) error
		current, summer string
		says            []string
	}{
		{"an address", set("Sites", "L2", "Elsewhere"), optimal, bounded, nil},
		{
			"a cost that no plan uses", set("Costs", "C6", 8.999999), unproven, unproven,
			[]string{"sheet Costs: Costs from Żurowa 北 were changed."},
		},
		{
			"a cost in a plan", set("Costs", "B5", 17), unproven, unproven,
			[]string{"Costs from 007", "its total was 34.3 km and is 44.3 km (+10 km)"},
		},
		{
			"visits", set("Sites", "B5", 2), dropped, bounded,
			[]string{"visits at 007 was 1, and is now 2", "needs repair: 007 gets 1 visit, but should get 2"},
		},
		{
			"a setting", set("Settings", "B3", "all"), dropped, bounded,
			[]string{"Use was any, and is now all", "Spare stays at home"},
		},
		{
			"a limit", set("Vehicles", "E3", 20), unproven, bounded,
			[]string{"capacity of Spare was none, and is now 20"},
		},
		{"a closed road", set("Cost edits", "D3", 6), unproven, bounded, []string{"Costs from 007"}},
		{
			"the order of stops", set("Plans", "D7", "=1+1", "D8", "Yard"), optimal, bounded,
			[]string{
				"“Summer: wet”: The stops of Vehicle 1 were changed: its route cost 18.3 km, and now costs 50.47 km",
			},
		},
		{
			"an optimal plan", set("Plans", "D3", "Total", "D4", "=1+1"), bounded, bounded,
			[]string{"The stops of -Ann's van were changed"},
		},
		{
			"an unknown stop", set("Plans", "D3", "Nowhere"), dropped, bounded,
			[]string{"“Nowhere” in cell D3 is not one of the places"},
		},
		{
			"the record", set("As saved", "A2", "H4sI"), unproven, unproven,
			[]string{"sheet As saved: This sheet was changed or removed"},
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			result := reopen(t, edited(t, file, c.edit))
			current := state(result.Book.Current.Result)
			summer := state(result.Book.Scenarios[0].Result)
			if current != c.current || summer != c.summer {
				t.Errorf("the plans are %s and %s, not %s and %s", current, summer, c.current, c.summer)
			}
			notes := editNotes(result)
			if slices.ContainsFunc(c.says, func(text string) bool { return !strings.Contains(notes, text) }) ||
				c.says == nil && notes != "" {
				t.Errorf("want %q in:\n%s", c.says, notes)
			}
		})
	}
}

func TestAddedColumnIsAScenarioLikeTheCurrentWork(t *testing.T) {
	result := reopen(t, edited(t, save(t, sampleBook(t)), set("Sites", "O1", "Visits: Winter", "O5", 6)))
	want := result.Book.Current.Setup.Clone()
	got := result.Book.Scenarios[2]
	if got.Name != "Winter" || got.Setup.Sites[3].Visits != 6 || got.Setup.Sites[1].Visits != want.Sites[1].Visits ||
		!field.Settings.Same(&got.Setup.Settings, &want.Settings) ||
		!slices.Equal(got.Setup.Fleet, want.Fleet) || len(got.Setup.CostEdits) != 2 {
		t.Errorf("got %+v", got)
	}
}

func TestWorkbookWithSheetsOfItsOwnIsNotSafeToSaveOver(t *testing.T) {
	result := reopen(t, edited(t, save(t, sampleBook(t)), func(f *excelize.File) error {
		_, err := f.NewSheet("Mine")
		return errors.Join(err, f.SetCellValue("Mine", "A1", "Ring the garage"))
	}))
	if result.Saved || result.Book.Current.Result == nil {
		t.Errorf("Saved is %v and the plan %v", result.Saved, result.Book.Current.Result)
	}
}

func TestFaultsInASavedWorkbook(t *testing.T) {
	file := save(t, sampleBook(t))
	for _, c := range []struct {
		want string
		edit func(*excelize.File) error
	}{
		{"sheet Rounds, cell B4: This workbook was saved by a newer Rounds, in format 3", set("Rounds", "B4", 3)},
		{
			`sheet Settings, cell B4: "sometimes" is not one of shared, exclusive or spread`,
			set("Settings", "B4", "sometimes"),
		},
		{"sheet Cost edits, cell B2: “Yarn” is not among the costs", set("Cost edits", "B2", "Yarn")},
	} {
		if _, err := read(t, edited(t, file, c.edit)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func TestExportsAreToldFromSavedWork(t *testing.T) {
	book := sampleBook(t)
	plan := export.Plan{Network: book.Network, Scenario: book.Scenarios[0]}
	table := compare.NewTable(book.Network, []job.Scenario{book.Current, book.Scenarios[0]})
	for what, write := range map[string]func(io.Writer) error{
		"a plan that":       func(w io.Writer) error { return export.Workbook(t.Context(), w, plan) },
		"a plan that R":     func(w io.Writer) error { return export.CSV(w, plan, export.Semicolon) },
		"a comparison":      func(w io.Writer) error { return export.ComparisonWorkbook(t.Context(), w, table) },
		"a comparison of s": func(w io.Writer) error { return export.ComparisonCSV(w, table, export.Comma) },
	} {
		var file bytes.Buffer
		if err := write(&file); err != nil {
			t.Fatal(err)
		}
		if _, err := read(t, file.Bytes()); err == nil || !strings.Contains(err.Error(), "This is "+what) {
			t.Errorf("%s: got %v", what, err)
		}
	}
}

func TestSaveStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := workbook.Save(ctx, io.Discard, sampleBook(t)); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestTemplateReadsWithoutANoteAndCanBeSolved(t *testing.T) {
	var file bytes.Buffer
	if err := workbook.Template(&file); err != nil {
		t.Fatal(err)
	}
	result := reopen(t, file.Bytes())
	book := result.Book
	if len(result.Notes) > 0 || result.Saved || result.Tables[0].Role != importer.Unused ||
		book.Network.Unit != "min" ||
		len(book.Scenarios) != 1 {
		t.Fatalf("got %+v", result)
	}
	for _, s := range []job.Scenario{book.Current, book.Scenarios[0]} {
		solved, err := solver.Solve(t.Context(), s.Setup.Problem(book.Network), solver.Options{Iterations: 50})
		if err != nil || len(solved.Plan.Routes) != 2 {
			t.Errorf("%q: %v, %v", s.Name, solved, err)
		}
	}
}

func largeBook(places int) *job.Book {
	random := rand.New(rand.NewPCG(1, 2))
	names := make([]string, places)
	for v := range names {
		names[v] = "Site " + strconv.Itoa(v)
	}
	return plainBook(names, func(int, int) float64 { return float64(random.IntN(100_000)) / 100 })
}

func BenchmarkSave1000(b *testing.B) {
	book := largeBook(1000)
	for b.Loop() {
		if err := workbook.Save(b.Context(), io.Discard, book); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkReopen1000(b *testing.B) {
	file := save(b, largeBook(1000))
	for b.Loop() {
		reopen(b, file)
	}
}
