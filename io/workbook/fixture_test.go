package workbook_test

import (
	"bytes"
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/internal/job"
	"rounds/io/importer"
	"rounds/io/workbook"
	"rounds/solver"
)

// sampleBook uses every part of the format. testdata/format1.xlsx was saved from it, so it may
// gain parts only where that test allows for them.
func sampleBook(t testing.TB) *job.Book {
	t.Helper()
	inf, nan := solver.NoRoad(), math.NaN()
	network := &job.Network{
		Places: []job.Place{
			{Name: "Yard", X: -1.5, Y: 52.1, Details: []string{"1 Depot Road\nBack gate", "", "007"}},
			{Name: "=1+1", X: -1.0 / 3, Y: 52.2, Details: []string{"=A1", "high", ""}},
			{Name: "Total", X: nan, Y: nan, Details: []string{"", "", "_x000A_ <&>"}},
			{Name: "007", X: -1.25, Y: 52.125, Details: []string{"", "12", ""}},
			{Name: "Żurowa 北", X: -1.75, Y: 52, Details: []string{"", "", ""}},
		},
		Costs: [][]float64{
			{0, 0.1 + 0.2, 100.0 / 3, 7, 1e15},
			{math.Pi, 2, 5, inf, 9},
			{4, 5, 0, 6, 1e-7},
			{7, 8, 6, 1.5, 10},
			{11, 9, 3, 10, 0},
		},
		Unit: "km", Coordinates: job.Geographic, DetailHeaders: []string{"Address", "Demand", "Visits"},
	}
	current := job.Setup{
		Sites: []job.Site{
			{Visits: 4, Depot: true}, {Visits: 1_000_000_000_000, RepeatCost: new(0.0)},
			{Visits: 1_000_000_000_000, Service: 2.0 / 3, Load: 1.5}, {Visits: 1}, {Visits: 3, Off: true},
		},
		Fleet: []solver.Vehicle{{Name: "-Ann's van", Depot: 0}, {Name: "Spare", Depot: 0}},
		Settings: job.Settings{
			Vehicles: 3, Use: solver.UseAny, BackToBack: solver.ForbidRepeats, Method: solver.Paper, Seconds: 2.5,
			Seed: math.MaxUint64,
		},
		CostEdits: map[solver.Leg]float64{{From: 1, To: 3}: 12.25, {From: 3, To: 2}: inf},
	}
	summer := job.Setup{
		Sites: []job.Site{
			{Visits: 1},
			{Visits: 1, RepeatCost: new(4.0)},
			{Visits: 2, Load: 2},
			{Depot: true},
			{Visits: 1},
		},
		Settings: job.Settings{
			Vehicles: 2, Sharing: solver.Spread, Objective: solver.Longest, RepeatCost: new(0.0),
			Limits: solver.Limits{Visits: 9, Cost: 500.5, Load: 8},
		},
	}
	unplanned := current.Clone()
	unplanned.Fleet = []solver.Vehicle{
		{Name: "Lorry", Depot: solver.NoDepot, Limits: solver.Limits{Visits: 3, Cost: 40.5, Load: 7}},
	}
	book := &job.Book{
		Network: network, Current: job.Scenario{Setup: current}, Baseline: "Summer: wet",
		Scenarios: []job.Scenario{{Name: "Summer: wet", Setup: summer}, {Name: "Current", Setup: unplanned}},
	}
	once := func(stops ...int) solver.Step { return solver.Step{Stops: stops, Times: 1} }
	result := plan(
		t,
		network,
		&book.Current,
		solver.Route{Steps: []solver.Step{once(0), {Stops: []int{1, 2}, Times: 1_000_000_000_000}, once(3)}},
	)
	result.LowerBound = result.Objective
	result.Optimal = true
	result.Variant = "SD-MV-mTSP0"
	result.Guarantee = 1.5
	result.ExtraVisit = []float64{nan, 5, 1.0 / 7, 0, nan}
	result.Advice = []solver.Advice{{Kind: solver.NotMetric, Message: "One-way costs."}}
	result = plan(
		t,
		network,
		&book.Scenarios[0],
		solver.Route{
			Steps: []solver.Step{once(3, 0, 1), once(2)},
		},
		solver.Route{Vehicle: 1, Steps: []solver.Step{once(3, 2, 4)}},
	)
	result.LowerBound = 10.0 / 3
	result.WeakBound = true
	result.Stop = solver.OutOfTime
	return book
}

func plan(t testing.TB, network *job.Network, s *job.Scenario, routes ...solver.Route) *solver.Result {
	t.Helper()
	var err error
	s.Result, err = solver.Evaluate(s.Setup.Problem(network), solver.Plan{Routes: routes})
	if err != nil {
		t.Fatal(err)
	}
	return s.Result
}

func save(t testing.TB, book *job.Book) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := workbook.Save(t.Context(), &file, book); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func read(t testing.TB, file []byte) (*importer.Result, error) {
	return importer.Read(t.Context(), []importer.Source{{Name: "work.xlsx", Data: file}}, importer.Choices{}, nil)
}

func reopen(t testing.TB, file []byte) *importer.Result {
	t.Helper()
	result, err := read(t, file)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// edited returns the workbook as it is after someone has changed it in a spreadsheet program.
func edited(t *testing.T, file []byte, edit func(*excelize.File) error) []byte {
	t.Helper()
	f, err := excelize.OpenReader(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	if err := edit(f); err != nil {
		t.Fatal(err)
	}
	changed, err := f.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return changed.Bytes()
}

func editNotes(result *importer.Result) string {
	var lines []string
	for _, note := range result.Notes {
		if note.Kind == importer.Edited {
			lines = append(lines, note.String())
		}
	}
	return strings.Join(lines, "\n")
}

// difference returns the first exported part in which two values differ, or "". NaN equals NaN,
// and other floats may differ by a relative tolerance.
func difference(path string, got, want reflect.Value, tolerance float64) string {
	differ := fmt.Sprintf("%s is %v, not %v", path, got, want)
	var found string
	switch got.Kind() {
	case reflect.Pointer:
		if got.IsNil() != want.IsNil() {
			return differ
		} else if !got.IsNil() {
			return difference(path, got.Elem(), want.Elem(), tolerance)
		}
	case reflect.Struct:
		if isOpaque(got.Type()) && !got.Equal(want) {
			return differ
		}
		for i := 0; i < got.NumField() && found == ""; i++ {
			if field := got.Type().Field(i); field.IsExported() {
				found = difference(path+"."+field.Name, got.Field(i), want.Field(i), tolerance)
			}
		}
	case reflect.Slice:
		if got.Len() != want.Len() {
			return differ
		}
		for i := 0; i < got.Len() && found == ""; i++ {
			found = difference(fmt.Sprintf("%s[%d]", path, i), got.Index(i), want.Index(i), tolerance)
		}
	case reflect.Float64:
		if !closeTo(got.Float(), want.Float(), tolerance) {
			return differ
		}
	default:
		if !reflect.DeepEqual(got.Interface(), want.Interface()) {
			return differ
		}
	}
	return found
}

// isOpaque reports whether a struct is one value with private parts, such as opening hours or a date.
func isOpaque(t reflect.Type) bool { return t.Comparable() && !t.Field(t.NumField()-1).IsExported() }

func closeTo(a, b, tolerance float64) bool {
	return a == b || math.IsNaN(a) && math.IsNaN(b) || math.Abs(a-b) <= tolerance*min(math.Abs(a), math.Abs(b))
}

func wantRestored(t *testing.T, got *importer.Result, want *job.Book, tolerance float64) {
	t.Helper()
	if d := difference("book", reflect.ValueOf(got.Book), reflect.ValueOf(want), tolerance); d != "" {
		t.Error(d)
	}
	if notes := editNotes(got); notes != "" || !got.Saved {
		t.Errorf("Saved is %v, with the edits:\n%s", got.Saved, notes)
	}
}
