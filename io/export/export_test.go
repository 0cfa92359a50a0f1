package export

import (
	"bytes"
	"encoding/csv"
	"image/png"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/internal/compare"
	"rounds/internal/job"
	"rounds/solver"
)

func sample(t *testing.T) Plan {
	network := town(4)
	network.Places[1].Name = "=1+1"
	network.Places[1].Details = []string{"+44 20 7946 0000"}
	return planOf(t, network, 0,
		[]solver.Step{step(2, 1), step(1, 2)},
		[]solver.Step{step(1, 3), step(1_000_000, 2, 3)})
}

func open(t *testing.T, write func(io.Writer) error) *excelize.File {
	t.Helper()
	var written bytes.Buffer
	if err := write(&written); err != nil {
		t.Fatal(err)
	}
	file, err := excelize.OpenReader(&written, excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func openWorkbook(t *testing.T, plan Plan) *excelize.File {
	t.Helper()
	return open(t, func(w io.Writer) error { return Workbook(t.Context(), w, plan) })
}

// hasRows checks that the sheet has these rows, each written with bars between its cells.
func hasRows(t *testing.T, file *excelize.File, sheet string, want ...string) {
	t.Helper()
	rows, err := file.GetRows(sheet)
	if err != nil {
		t.Fatal(err)
	}
	lines := make([]string, len(rows))
	for i, row := range rows {
		lines[i] = strings.Join(row, "|")
	}
	for _, line := range want {
		if !slices.Contains(lines, line) {
			t.Errorf("%s lacks the row %s in\n%s", sheet, line, strings.Join(lines, "\n"))
		}
	}
}

func TestWorkbook(t *testing.T) {
	plan := sample(t)
	plan.Warnings = []string{"Site 3 is far from the rest."}
	plan.Scenario.Result.LowerBound = 60.509
	file := openWorkbook(t, plan)

	sheets := []string{"Summary", "Van 1", "Van 2", "All stops", "Visits", "Legs"}
	if got := file.GetSheetList(); !slices.Equal(got, sheets) {
		t.Fatalf("sheets %q, want %q", got, sheets)
	}
	hasRows(t, file, "Summary",
		"Week 12",
		"Van 1|Site 0|2|3|2|18.5",
		"Where do vehicles start?||Site 0",
		plan.Warnings[0],
		"Total: proven lower bound (km)||60.5")
	hasRows(t, file, "Van 1",
		"Order|Site|Visit|Address|Load|Leg cost (km)|Service (km)|Running cost (km)|Done",
		"Start|Site 0||0 High Street||||0",
		"1|=1+1|1 of 2|+44 20 7946 0000|1|3|1|4|☐",
		"2|=1+1|2 of 2|+44 20 7946 0000|1|0.5|1|5.5|☐",
		"End|Back to Site 0||0 High Street||4.25||18.5")
	hasRows(t, file, "Van 2", "Repeat these 2 stops × 1,000,000 (stops 2 to 2,000,001)")
	hasRows(t, file, "All stops", "Van 2|2|Site 2|Visit|1000000||8.75|2||these 2 stops × 1,000,000|2 High Street")
	hasRows(t, file, "Visits", "Site|Visits|Van 1|Van 2", "Site 2|1000001|1|1000000")
	hasRows(t, file, "Legs", "Van 1|=1+1|=1+1|1|0.5|0.5", "Van 2|Site 3|Site 2|1000000|8.75|8750000")
	if pictures, err := file.GetPictureCells("Summary"); len(pictures) != 1 {
		t.Errorf("the summary has the pictures %v (%v)", pictures, err)
	}
	types := map[string]excelize.CellType{"B6": excelize.CellTypeInlineString, "F6": excelize.CellTypeUnset}
	for cell, want := range types {
		if got, _ := file.GetCellType("Van 1", cell); got != want {
			t.Errorf("%s has the type %v, want %v", cell, got, want)
		}
	}
}

func TestEveryVehicleGetsItsOwnSheet(t *testing.T) {
	plan := planOf(t, town(2), 0, slices.Repeat([][]solver.Step{{step(1, 1)}}, maxVehicleColumns+1)...)
	fleet := plan.Scenario.Setup.Fleet
	for i, name := range []string{"summary", "A/B", "A:B", "'", "Sheet1", "=1+1", "Ann's <van> & co"} {
		fleet[i].Name = name
	}
	file := openWorkbook(t, plan)
	for i, vehicle := range fleet {
		hasRows(t, file, file.GetSheetName(1+i), vehicle.Name)
		hasRows(t, file, "Visits", "Site 1|"+vehicle.Name+"|1")
	}
}

func TestPlanWithoutRoutes(t *testing.T) {
	network := town(2)
	setup := job.Setup{Sites: []job.Site{{Depot: true}, {}}, Settings: job.Settings{Use: solver.UseAny}}
	plan := Plan{Network: network, Scenario: job.Scenario{Setup: setup, Result: &solver.Result{Optimal: true}}}
	hasRows(t, openWorkbook(t, plan), "Summary", "Route plan", "Not needed: Vehicle 1")
	var written strings.Builder
	if err := JSON(&written, plan); err != nil || !strings.Contains(written.String(), `"warnings":[],"routes":[]`) {
		t.Errorf("got %s (%v)", written.String(), err)
	}
}

func TestCSV(t *testing.T) {
	var written bytes.Buffer
	if err := CSV(&written, sample(t), Comma); err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(&written).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	const want = "Van 1|1|'=1+1|Visit|1|1|3|1|4||'+44 20 7946 0000"
	if got := strings.Join(rows[2][:11], "|"); got != want || len(rows) != 11 {
		t.Errorf("of %d rows, the third is %s, want %s", len(rows), got, want)
	}
}

func TestJSON(t *testing.T) {
	plan := planOf(t, town(3), solver.NoDepot, []solver.Step{step(solver.MaxSiteVisits, 0, 1)})
	plan.Scenario.Result.ExtraVisit = []float64{0.5, math.NaN(), math.Inf(1)}
	var written strings.Builder
	if err := JSON(&written, plan); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		`"format":1`, `"guarantee":null`, `"gap":null`, `"depot":null`, `"extra_visit":{"Site 0":0.5}`,
		`"steps":[{"stops":["Site 0","Site 1"],"times":1000000000000}]`,
	} {
		if !strings.Contains(written.String(), want) {
			t.Errorf("%s is not in %s", want, written.String())
		}
	}
}

func TestPNG(t *testing.T) {
	var written bytes.Buffer
	if err := PNG(&written, sample(t)); err != nil {
		t.Fatal(err)
	}
	if config, err := png.DecodeConfig(&written); err != nil || config.Width < 1000 {
		t.Errorf("got %+v (%v)", config, err)
	}
}

func TestOutdatedPlanIsNotExported(t *testing.T) {
	outdated, unsolved := sample(t), sample(t)
	outdated.Scenario.Setup.Sites[1].Visits++
	unsolved.Scenario.Result = nil
	for _, plan := range []Plan{outdated, unsolved} {
		var w bytes.Buffer
		errs := []error{Workbook(t.Context(), &w, plan), CSV(&w, plan, Comma), PNG(&w, plan), JSON(&w, plan)}
		if slices.Contains(errs, nil) || w.Len() > 0 {
			t.Errorf("%d bytes were written, with the errors %v", w.Len(), errs)
		}
	}
}

func TestComparison(t *testing.T) {
	network := town(3)
	current := planOf(t, network, 0, []solver.Step{step(1, 1)}).Scenario
	summer := planOf(t, network, 0, []solver.Step{step(3, 1)}).Scenario
	summer.Name = "=Summer"
	table := compare.NewTable(network, []job.Scenario{current, summer})

	file := open(t, func(w io.Writer) error { return ComparisonWorkbook(t.Context(), w, table) })
	hasRows(t, file, "Comparison",
		"|Current|=Summer|Change from Current",
		"Total cost (km)|7|10|3",
		"Site 1|Van 1|Van 1 ×3|2 more for Van 1")

	var written strings.Builder
	if err := ComparisonCSV(&written, table, Semicolon); err != nil {
		t.Fatal(err)
	}
	if err := ComparisonJSON(&written, table); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"Section;Item;Current;'=Summer;Change from Current\r\nPlan;Total cost (km);7;10;3\r\n",
		`{"text":"10 km","change":"+3 km","value":10,"delta":3}`,
	} {
		if !strings.Contains(written.String(), want) {
			t.Errorf("%s is not in %s", want, written.String())
		}
	}
}

// BenchmarkWorkbook writes a daily plan, and one at the limits on places, vehicles and visits.
func BenchmarkWorkbook(b *testing.B) {
	for _, size := range []struct {
		name             string
		places, vehicles int
		times            int64
	}{{"200-sites", 200, 10, 3}, {"limits", solver.MaxPlaces, solver.MaxVehicles, 1e11}} {
		b.Run(size.name, func(b *testing.B) {
			routes := make([][]solver.Step, size.vehicles)
			for v := 1; v < size.places-1; v++ {
				routes[v%size.vehicles] = append(routes[v%size.vehicles], step(size.times, v, v+1))
			}
			plan := planOf(b, town(size.places), 0, routes...)
			var written bytes.Buffer
			for b.Loop() {
				written.Reset()
				if err := Workbook(b.Context(), &written, plan); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(written.Len())/1e6, "MB-written")
		})
	}
}
