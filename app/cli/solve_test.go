package cli

import (
	"context"
	"os"
	"strings"
	"testing"
)

type solved struct {
	TotalCost float64 `json:"total_cost"`
	Objective float64
	Optimal   bool
	Warnings  []string
	Routes    []struct {
		Vehicle string
		Depot   *string
		Visits  int64
	}
}

// Driving to the farthest site and back costs twice its distance, and passes all nearer ones.
func TestFlagsOverrideTheWorkbook(t *testing.T) {
	inStreet(t)
	for flags, want := range map[string]float64{
		"--seed 1":                             18,
		"--set mill=5":                         21,
		"--set Mill=5 --repeat-cost 0":         18,
		"--set Mill=1,000,000,000,000":         1e12 + 16,
		"--set Farm=0":                         10,
		"--scenario summer":                    12,
		"--no-depot":                           15,
		"--depot Dock":                         15,
		"--vehicles 2":                         22,
		"--vehicles 2 --use any":               18,
		"--set Mill=3 --back-to-back forbid":   24,
		"--vehicles 2 --max-visits 2":          23,
		"--vehicles 2 --objective longest":     22,
		"--vehicles 2 --sharing exclusive":     23,
		"--depot Yard --depot Farm --use any":  10,
		"--method paper --set Dock=0 --time 9": 18,
	} {
		if got := decoded[solved](t, "solve "+flags+" sites.csv costs.csv --iterations 200"); got.TotalCost != want {
			t.Errorf("%s: total %v, want %v", flags, got.TotalCost, want)
		}
	}
}

func TestSolvePrintsThePlan(t *testing.T) {
	inStreet(t)
	stdout, _ := rounds(t, exitDone, "solve costs.csv sites.csv --set Mill=1000 --set Dock=0 --set Farm=0")
	contains(t, stdout, "Yard → Mill", "Vehicle 1  Yard    1,000  1,003", "Total 1,003 · Proven optimal")
}

func TestWarningsNameTheirFlags(t *testing.T) {
	inStreet(t)
	const line = "solve costs.csv sites.csv --set Mill=9 --repeat-cost 0"
	_, stderr := rounds(t, exitDone, line)
	contains(t, stderr, "Warning: ", "--back-to-back forbid")
	contains(t, strings.Join(decoded[solved](t, line).Warnings, "\n"), "--back-to-back forbid")
}

func TestNoPlanExitsWith3(t *testing.T) {
	inStreet(t)
	for flags, want := range map[string]string{
		"--vehicles 5":                  "--use any",
		"--set Mill=7 --sharing spread": "Try --vehicles 7.",
	} {
		_, stderr := rounds(t, exitNoPlan, "solve costs.csv sites.csv -o plan.csv "+flags)
		contains(t, stderr, "No plan exists.", want)
	}
	if _, err := os.Stat("plan.csv"); err == nil {
		t.Error("a file was written without a plan")
	}
}

func TestStoppedBeforeAnyPlan(t *testing.T) {
	inStreet(t)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	var out strings.Builder
	if status := Run(ctx, []string{"solve", "costs.csv"}, &out, &out, ""); status != exitNoPlan {
		t.Errorf("exit status %d after %s", status, &out)
	}
}

func TestSavedWorkbookKeepsFlagsAndPlan(t *testing.T) {
	inStreet(t)
	_, stderr := rounds(t, exitDone,
		"solve costs.csv sites.csv --vehicles 2 --save work.xlsx -o plan.csv -o plan.xlsx --separator semicolon")
	contains(t, stderr, "Wrote work.xlsx.", "Wrote plan.xlsx.")
	written, _ := os.ReadFile("plan.csv")
	contains(t, string(written), "Vehicle 2;0;Yard;Start")
	if got := decoded[solved](t, "solve work.xlsx --keep-routes --iterations 200"); got.TotalCost != 22 {
		t.Errorf("reopened, the total is %v", got.TotalCost)
	}
	rounds(t, exitBadInput, "solve work.xlsx --save work.xlsx")
	rounds(t, exitDone, "solve work.xlsx --save work.xlsx --overwrite --set Farm=0")
	if got := decoded[inspected](t, "inspect work.xlsx"); got.Places[3].Visits != 0 || len(got.Vehicles) != 2 {
		t.Errorf("saved again, it holds %+v", got)
	}
}

func TestTemplateCanBeSolved(t *testing.T) {
	inStreet(t)
	rounds(t, exitDone, "template start.xlsx")
	rounds(t, exitDone, "template start.xlsx --overwrite")
	if got := decoded[solved](t, "solve start.xlsx --iterations 50"); len(got.Routes) == 0 {
		t.Errorf("got %+v", got)
	}
}

func TestCompare(t *testing.T) {
	inStreet(t)
	stdout, _ := rounds(t, exitDone, "compare costs.csv sites.csv -o sides.csv --separator comma")
	contains(t, stdout, "12 (−6)", "Summer: −6 in total · only the route of Vehicle 1 changes")
	written, _ := os.ReadFile("sides.csv")
	contains(t, string(written), "Plan,Total cost,18,12,-6")

	stdout, _ = rounds(t, exitDone, "compare costs.csv sites.csv --baseline Summer --set Mill=5 --save work.xlsx")
	contains(t, stdout, "What if: +1 in total")
	type comparison struct{ Scenarios []string }
	scenarios := decoded[comparison](t, "compare work.xlsx").Scenarios
	if got := strings.Join(scenarios, ", "); got != "Summer, Current, What if" {
		t.Errorf("the saved scenarios are %s", got)
	}
}

func TestCompareShowsTheRestBesideAScenarioWithNoPlan(t *testing.T) {
	inStreet(t)
	stdout, stderr := rounds(t, exitNoPlan,
		"compare costs.csv sites.csv --sharing spread --vehicles 2 --iterations 200")
	contains(t, stdout, "22", "no plan")
	contains(t, stderr, "Summer: No plan exists.")
}
