package export

import (
	"bytes"
	"encoding/json"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"rounds/internal/job"
	"rounds/internal/when"
	"rounds/solver"
)

const yard, mill, dock, farm = 0, 1, 2, 3

// street has its places 10 km apart along one road, which is 15 minutes at the usual speed.
func street() (*job.Network, job.Setup) {
	network := &job.Network{Unit: "km", DetailHeaders: []string{"Key code"}}
	for u, name := range []string{"Yard", "Mill", "Dock", "Farm"} {
		network.Places = append(network.Places, job.Place{Name: name, Details: []string{""}})
		network.Costs = append(network.Costs, make([]float64, 4))
		for v := range 4 {
			network.Costs[u][v] = 10 * float64(max(u-v, v-u))
		}
	}
	return network, job.Setup{Sites: make([]job.Site, 4), Fleet: []solver.Vehicle{{Name: "Red", Depot: yard}}}
}

func evaluated(t *testing.T, network *job.Network, setup job.Setup, routes ...solver.Route) Plan {
	t.Helper()
	result, err := solver.Evaluate(setup.Problem(network), solver.Plan{Routes: routes})
	if err != nil {
		t.Fatal(err)
	}
	return Plan{Network: network, Scenario: job.Scenario{Setup: setup, Result: result}}
}

// night visits the mill, waits for the dock to open at midnight, and misses the farm.
func night(t *testing.T, end solver.End, returns float64) Plan {
	network, setup := street()
	setup.Settings.Shift = solver.Window{Opens: 22 * 60, Closes: 30 * 60, Daily: true}
	setup.Settings.Missed = solver.AllowMissed
	setup.Settings.End = end
	setup.Sites[mill] = job.Site{Visits: 1, Duration: 10.9}
	untilTwo := solver.NewHours(solver.Window{Closes: 120, Daily: true})
	setup.Sites[dock] = job.Site{Visits: 1, Duration: 20, Hours: untilTwo}
	setup.Sites[farm] = job.Site{Visits: 2, Priority: 3}
	plan := evaluated(t, network, setup, solver.Route{
		Steps:  []solver.Step{step(1, yard, mill, dock)},
		Leaves: 23 * 60, Starts: []float64{23*60 + 15, 24 * 60}, Returns: returns,
	})
	for i := range plan.Scenario.Result.Missed {
		plan.Scenario.Result.Missed[i].Reason = "It is too far."
	}
	return plan
}

// fortnight visits the mill on both Mondays, and the dock twice on the first Tuesday.
func fortnight(t *testing.T) Plan {
	network, setup := street()
	network.Places[mill].Details[0] = "4711"
	network.LoadNames[0] = "Volume"
	setup.Fleet[0].Name = "The red van with the very long name"
	setup.Settings.Use = solver.UseAny
	setup.Settings.Days = job.OnWeekdays(when.Weekdays(1, 2))
	setup.Settings.Weeks = 2
	setup.Settings.StartDate = time.Date(2027, time.January, 4, 0, 0, 0, 0, time.UTC)
	setup.Sites[mill] = job.Site{Visits: 2, Load: 1, WeekdayLoads: [7]float64{5}}
	setup.Sites[dock] = job.Site{Visits: 2, Days: solver.NewDaySet(2), OtherLoads: [solver.OtherLoads]float64{0.5}}
	return evaluated(t, network, setup,
		solver.Route{Day: 1, Steps: []solver.Step{step(1, yard, mill)}},
		solver.Route{Day: 2, Steps: []solver.Step{step(1, yard, dock, dock)}},
		solver.Route{Day: 8, Steps: []solver.Step{step(1, yard, mill)}})
}

// asShown opens a workbook whose cells read as Excel shows them.
func asShown(t *testing.T, write func(io.Writer) error) *excelize.File {
	t.Helper()
	file, err := excelize.OpenReader(strings.NewReader(written(t, write)))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func workbookAsShown(t *testing.T, plan Plan) *excelize.File {
	t.Helper()
	return asShown(t, func(w io.Writer) error { return Workbook(t.Context(), w, plan) })
}

func written(t *testing.T, write func(io.Writer) error) string {
	t.Helper()
	var buffer bytes.Buffer
	if err := write(&buffer); err != nil {
		t.Fatal(err)
	}
	return buffer.String()
}

func TestADriversSheetIsATimetable(t *testing.T) {
	file := workbookAsShown(t, night(t, solver.BackAtStart, 24*60+50))
	hasRows(t, file, "Red",
		"Leave at 23:00, finish at 00:50 +1 · about 1 h 50 min · +1 marks a time after midnight, on the next day",
		"Order|Starts|Ends|Site|Hours|Wait first (min)|Drive (min)|Distance (km)|Done",
		"Start|23:00||Leave Yard",
		"1|23:15|23:25|Mill|||15|10|☐",
		"2|00:00 +1|00:20 +1|Dock|00:00–02:00|19|15|10|☐",
		"End|00:50 +1||Back to Yard|||30|20")
	if got, _ := file.GetCellValue("Red", "B8", excelize.Options{RawCellValue: true}); got != "1" {
		t.Errorf("the next midnight is stored as %q, want one day", got)
	}
	hasRows(t, file, "Summary",
		"Time out 1 h 50 min, of which 1 h driving and 19 min waiting",
		"Visits are missed at Farm.",
		"The sheet Missed says why.",
		"Red|Yard|23:00|00:50 +1|2|2|40|1:50|1:00|0:19")
	hasRows(t, file, "Missed", "2 visits missed", "Farm|2|2|3|It is too far.")
	hasRows(t, file, "Visits", "Dock|1||1|00:00 +1", "Farm|2|2")
}

func TestARouteEndsWhereItsVehicleDoes(t *testing.T) {
	elsewhere := workbookAsShown(t, night(t, solver.EndAt(farm), 24*60+35))
	hasRows(t, elsewhere, "Red", "End|00:35 +1||Finish at Farm|||15|10")
	hasRows(t, elsewhere, "Legs", "Red|Dock|Farm|1|10|10")

	anywhere := workbookAsShown(t, night(t, solver.Anywhere, 24*60+20))
	hasRows(t, anywhere, "Red",
		"From Yard to Dock · 2 visits to 2 sites · total 20 km", "End|00:20 +1||Finish at Dock")
	if legs, _ := anywhere.GetRows("Legs"); len(legs) != 1+2 {
		t.Errorf("the legs are %q, want two", legs)
	}
}

func TestCSVHasTimesAndDatesThatASpreadsheetReads(t *testing.T) {
	for want, plan := range map[string]Plan{
		"Red,2,Dock,Visit,24:00,24:20,":  night(t, solver.BackAtStart, 24*60+50),
		",Mon 2,2027-01-11,1,Mill,Visit": fortnight(t),
	} {
		if got := written(t, func(w io.Writer) error { return CSV(w, plan, Comma) }); !strings.Contains(got, want) {
			t.Errorf("%s is not in\n%s", want, got)
		}
	}
}

func TestJSONHasDaysEndsTimetablesAndMissedVisits(t *testing.T) {
	for _, c := range []struct {
		plan  Plan
		wants []string
	}{
		{night(t, solver.Anywhere, 1460.5), []string{
			`"missed":{"Farm":2},"missed_reasons":{"Farm":"It is too far."}`,
			`"day":null,"depot":"Yard","end":null`,
			`"leaves":1380,"starts":[1395,1440],"returns":1460.5,"distance":20,"duration":80.5,"driving":30,`,
		}},
		{fortnight(t), []string{
			`"missed":{}`,
			`"day":8,"depot":"Yard","end":"Yard"`,
			`"other_loads":{"Volume":1},"day_name":"Tue 1","date":"2027-01-05","distance":40}`,
		}},
	} {
		got := written(t, func(w io.Writer) error { return JSON(w, c.plan) })
		for _, want := range c.wants {
			if !strings.Contains(got, want) || !json.Valid([]byte(got)) {
				t.Errorf("%s is not in\n%s", want, got)
			}
		}
	}
}

func TestAPlanWithDaysHasASheetForEachDriverAndDay(t *testing.T) {
	const van = "The red van with the very long name"
	file := workbookAsShown(t, fortnight(t))
	want := []string{
		"Summary", "Calendar", "Routes",
		"The red van with the Mon 4 Jan", "The red van with the Tue 5 Jan", "The red van with the Mon 11 Jan",
		"All stops", "Visits", "Legs",
	}
	if got := file.GetSheetList(); !slices.Equal(got, want) {
		t.Fatalf("sheets %q, want %q", got, want)
	}
	hasRows(t, file, want[5], van+", Mon 11 Jan", "1|Mill|4711|5|10|10|☐")
	hasRows(t, file, "Summary", van+"|Yard|3|2|4|10|1.0|80", "Tue 5 Jan||1|1|2||1.0|40")
	hasRows(t, file, "Routes", van+"|Mon 2|11 Jan 2027|1|5||20")
	hasRows(t, file, "Visits", "Mill|2|2|every Mon")
	hasRows(t, file, "Legs", van+"|Yard|Mill|2|10|20")
	if _, target, _ := file.GetCellHyperLink("Routes", "A4"); !strings.Contains(target, want[5]) {
		t.Errorf("the last route links to %q", target)
	}
}

func TestTheCalendarHasNothingThatCustomersShouldNotSee(t *testing.T) {
	file := asShown(t, func(w io.Writer) error { return Calendar(t.Context(), w, fortnight(t)) })
	rows, err := file.GetRows("Calendar")
	want := [][]string{
		{"Calendar of visits"},
		{"Mon 4 Jan 2027 to Tue 12 Jan 2027."},
		nil,
		{"Site", "Mon\n4 Jan", "Tue\n5 Jan", "Mon\n11 Jan", "Tue\n12 Jan"},
		{"Mill", "●", "", "●"},
		{"Dock", "", "● ×2"},
	}
	if err != nil || file.SheetCount != 1 || !slices.EqualFunc(rows, want, slices.Equal) {
		t.Errorf("the calendar is %q in %q (%v)", rows, file.GetSheetList(), err)
	}
	if Calendar(t.Context(), io.Discard, sample(t)) == nil {
		t.Error("a plan without days has a calendar")
	}
}
