package compare

import (
	"slices"
	"testing"

	"rounds/internal/job"
	"rounds/internal/when"
	"rounds/solver"
)

const mon, tue, wed, thu, fri = 1, 2, 3, 4, 5

// week has one vehicle drive to these sites on these days. It asks for those visits, and for any
// that are missed.
func week(t *testing.T, network *job.Network, days map[int][]int, missed ...int) job.Scenario {
	t.Helper()
	setup := job.Setup{
		Sites: []job.Site{yard: {Depot: true}, farm: {Priority: 5}},
		Settings: job.Settings{
			Use: solver.UseAny, Missed: solver.AllowMissed, DaysApart: job.AtLeast(1),
			Days: job.OnWeekdays(when.Weekdays(mon, tue, wed, thu, fri)),
		},
	}
	asked := missed
	var plan solver.Plan
	for day := mon; day <= fri; day++ {
		if sites := days[day]; sites != nil {
			step := solver.Step{Stops: append([]int{yard}, sites...), Times: 1}
			plan.Routes = append(plan.Routes, solver.Route{Day: day, Steps: []solver.Step{step}})
			asked = append(asked, sites...)
		}
	}
	for _, v := range asked {
		setup.Sites[v].Visits++
	}
	result, err := solver.Evaluate(setup.Problem(network), plan)
	if err != nil {
		t.Fatal(err)
	}
	return job.Scenario{Setup: setup, Result: result}
}

func TestWhatIfSpeaksInDays(t *testing.T) {
	network := street()
	before := week(t, network, map[int][]int{mon: {mill, dock}, wed: {farm}, fri: {mill}})
	for want, after := range map[string]job.Scenario{
		"Mill from two visits to three: Mon, Wed, Fri; same total; nobody else changes day": week(t, network,
			map[int][]int{mon: {mill, dock}, wed: {mill, farm}, fri: {mill}}),
		"Farm from one visit to none; −6 km; nobody else changes day": week(t, network,
			map[int][]int{mon: {mill, dock}, fri: {mill}}),
		"−2 km; Dock moves from Mon to Wed": week(t, network,
			map[int][]int{mon: {mill}, wed: {dock, farm}, fri: {mill}}),
		"same total; Mill and Farm change day": week(t, network,
			map[int][]int{mon: {mill, dock}, tue: {farm}, thu: {mill}}),
		"1 more visit missed; −6 km; Farm loses Wed": week(t, network,
			map[int][]int{mon: {mill, dock}, fri: {mill}}, farm),
		"same total; nobody changes day": before,
	} {
		if got := Between(network, before, after).Summary("km"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAVehicleIsComparedOverAllItsDays(t *testing.T) {
	network := street()
	before := week(t, network, map[int][]int{mon: {mill}, wed: {farm}})
	after := week(t, network, map[int][]int{mon: {mill}, thu: {farm}})
	d := Between(network, before, after)
	if van := d.Vehicles[0]; len(d.Vehicles) != 1 || van.After.Cost != 8 || van.After.Visits != 2 || !van.Rerouted {
		t.Errorf("the vehicles are %+v", d.Vehicles)
	}
	if len(d.Moves) > 0 {
		t.Errorf("no visit changes hands, but the moves are %+v", d.Moves)
	}

	table := NewTable(network, []job.Scenario{before, after})
	wantRow(t, table, "Plan", "Vehicles out", "1", "1")
	wantRow(t, table, "Plan", "Routes", "2", "2")
	wantRow(t, table, "Cost by day", "Thu", "0 km", "6 km (+6 km)")
	wantRow(t, table, "Days that changed", "Farm", "Wed", "moves from Wed to Thu")
}

func TestMissingFewerVisitsCanBeWorse(t *testing.T) {
	network := street()
	before := week(t, network, map[int][]int{mon: {farm}}, mill, dock)
	after := week(t, network, map[int][]int{mon: {mill, dock}}, farm)
	if got := Between(network, before, after).MissedChange(); got != "1 fewer visit missed, but more by priority" {
		t.Errorf("got %q", got)
	}

	table := NewTable(network, []job.Scenario{before, after})
	wantRow(t, table, "Plan", "Visits missed", "2", "1 (−1)")
	wantRow(t, table, "Plan", "Missed, by priority", "2", "5 (+3)")
	wantRow(t, table, "Visits missed", "Farm", "0", "1 (+1)")
}

func TestATimetableIsNotTheSameBackwards(t *testing.T) {
	network := street()
	timed := func(starts []float64, returns float64, sites ...int) job.Scenario {
		s := scenario(t, network, "", round{"Red", sites})
		s.Setup.Settings.Shift = solver.Window{Closes: 600}
		s.Setup.Settings.Speed = 6 // ten minutes from one place to the next
		route := &s.Result.Plan.Routes[0]
		route.Starts = starts
		route.Returns = returns
		return s
	}
	before := timed([]float64{10, 20}, 40, mill, dock)
	after := timed([]float64{20, 95}, 105, dock, mill)
	if got := Between(network, before, after).Summary("km"); got != "Same total · only the route of Red changes" {
		t.Errorf("got %q", got)
	}

	table := NewTable(network, []job.Scenario{before, after})
	wantRow(t, table, "Plan", "Time out", "40 min", "1 h 45 min (+1 h 5 min)")
	wantRow(t, table, "Plan", "Waiting", "0 min", "1 h 5 min (+1 h 5 min)")
}

func wantRow(t *testing.T, table *Table, title, label string, want ...string) {
	t.Helper()
	var got []string
	for _, section := range table.Sections {
		for _, row := range section.Rows {
			if section.Title == title && row.Label == label {
				got = append(got, row.Cells[0].String(), row.Cells[1].String())
			}
		}
	}
	if !slices.Equal(got, want) {
		t.Errorf("%s, %s: got %q, want %q", title, label, got, want)
	}
}
