package export

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/solver"
)

// brokenPlan has Van 1 over its limit of visits, Site 2 beyond a closed road and short of a visit, Site 1
// locked to Van 1, and the route of Van 2 locked. Its result claims what it must not.
func brokenPlan(t *testing.T) Plan {
	t.Helper()
	plan := planOf(t, town(4), 0, []solver.Step{step(1, 1, 2)}, []solver.Step{step(1, 3)})
	setup := &plan.Scenario.Setup
	setup.Fleet[0].Limits.Visits = 1
	setup.Sites[2].Visits = 2
	setup.CostEdits = map[solver.Leg]float64{{From: 1, To: 2}: solver.NoRoad()}
	setup.Locks = []solver.Lock{{Place: 1}}
	setup.LockedRoutes = []solver.LockedRoute{{Vehicle: 1, Sites: []int{3}}}
	result, err := solver.Review(setup.Problem(plan.Network), plan.Scenario.Result.Plan)
	if err != nil {
		t.Fatal(err)
	}
	result.LowerBound = result.Objective
	result.Optimal = true
	result.Guarantee = 1.5
	plan.Scenario.Result = result
	return plan
}

func TestAWorkbookMarksBreachesAndLocks(t *testing.T) {
	var out bytes.Buffer
	if err := Workbook(t.Context(), &out, brokenPlan(t)); err != nil {
		t.Fatal(err)
	}
	file, err := excelize.OpenReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ sheet, row, says string }{
		{"Summary", "Total", "3 rules broken"},
		{"Summary", "Van 1 drives from Site 1 to Site 2", "where there is no road."},
		{"Summary", "Site 1", "Locked to Van 1"},
		{"Van 1", "Breaks a rule:", "1 visit too many"},
		{"Van 1", "Site 2", "no road from Site 1; 1 of 2 visits"},
		{"All stops", "Site 1", "vehicle"},
		{"Summary", "Route of Van 2", "As it stands"},
		{"All stops", "End", "1 visit too many"},
		{"Visits", "Site 2", "1 of 2 visits"},
	} {
		rows, _ := file.GetRows(c.sheet)
		lines := make([]string, len(rows))
		for i, row := range rows {
			lines[i] = strings.Join(row, "|")
		}
		says := func(line string) bool { return strings.Contains(line, c.row) && strings.Contains(line, c.says) }
		text := strings.Join(lines, "\n")
		if !slices.ContainsFunc(lines, says) || strings.Contains(text, "Inf") || strings.Contains(text, "lower bound") {
			t.Errorf("want %q beside %q, and no bound or infinity, on %s:\n%s", c.says, c.row, c.sheet, text)
		}
	}
}

func TestJSONListsBreachesAndClaimsNothing(t *testing.T) {
	var out strings.Builder
	if err := JSON(&out, brokenPlan(t)); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		`"lower_bound":0,"gap":null`, `"optimal":false,"guarantee":null`,
		`"brief":"no road from Site 1","vehicle":"Van 1","day":null,"visit":2,"site":"Site 2"`,
		`"locked_routes":[{"vehicle":"Van 2","day":null,"sites":["Site 3"]}]`,
	} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("want %s in %s", want, &out)
		}
	}
}

func TestAPlanWithUnlistedBreachesIsRefused(t *testing.T) {
	plan := brokenPlan(t)
	plan.Scenario.Setup.Sites[3].Visits++
	if err := CSV(&bytes.Buffer{}, plan, Comma); err == nil {
		t.Error("it was exported")
	}
}
