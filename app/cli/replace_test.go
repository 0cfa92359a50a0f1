package cli

import (
	"errors"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/internal/job"
	"rounds/solver"
)

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// previousVersion returns what is in the copy that a command's messages name.
func previousVersion(t *testing.T, stderr string) string {
	t.Helper()
	_, rest, _ := strings.Cut(stderr, "The previous version is kept as ")
	path, _, _ := strings.Cut(rest, "\n")
	return readFile(t, path)
}

func addFormula(t *testing.T, path string) {
	t.Helper()
	f, err := excelize.OpenFile(path)
	if err == nil {
		err = errors.Join(f.SetCellFormula(f.GetSheetName(0), "Z1", `""`), f.Save(), f.Close())
	}
	if err != nil {
		t.Fatal(err)
	}
}

func TestEveryWriteKeepsThePreviousVersion(t *testing.T) {
	inStreet(t)
	for line, path := range map[string]string{
		"solve costs.csv --save ":                        "work.xlsx",
		"solve costs.csv -o ":                            "plan.xlsx",
		"solve costs.csv sites.csv -o ":                  "plan.csv",
		"compare costs.csv sites.csv --iterations 9 -o ": "both.xlsx",
		"template --overwrite ":                          "start.xlsx",
	} {
		if _, stderr := rounds(t, exitDone, line+path); strings.Contains(stderr, "previous") {
			t.Errorf("a new %s gives %q", path, stderr)
		}
		first := readFile(t, path)
		if _, stderr := rounds(t, exitDone, line+path); previousVersion(t, stderr) != first {
			t.Errorf("the copy of %s differs from it", path)
		}
	}
}

func TestAnEditedWorkbookIsReplacedOnlyOnRequest(t *testing.T) {
	inStreet(t)
	for _, line := range []string{
		"solve costs.csv --save work.xlsx",
		"solve costs.csv -o work.xlsx",
		"compare costs.csv sites.csv --iterations 9 -o work.xlsx",
	} {
		rounds(t, exitDone, line)
		addFormula(t, "work.xlsx")
		edited := readFile(t, "work.xlsx")

		stdout, stderr := rounds(t, exitBadInput, line)
		contains(t, stderr, "would lose", "formulas on", `"work (2).xlsx"`, "--overwrite")
		if stdout != "" || readFile(t, "work.xlsx") != edited {
			t.Errorf("%s went ahead", line)
		}

		_, stderr = rounds(t, exitDone, line+" --overwrite --json")
		contains(t, stderr, "work.xlsx no longer has", "formulas on")
		if previousVersion(t, stderr) != edited {
			t.Errorf("%s kept no true copy", line)
		}
	}
}

func TestWarningsStayWithSavedWork(t *testing.T) {
	inStreet(t)
	writeFile(t, "lone.csv", "Site,Visits,Latitude\nYard,1,50\nMill,1,51\nDock,1,52\nFarm,1,53\n")
	for _, line := range []string{
		"solve costs.csv lone.csv --save first.xlsx",
		"compare first.xlsx --set Mill=2 --save second.xlsx",
		"inspect second.xlsx",
	} {
		_, stderr := rounds(t, exitDone, line)
		contains(t, stderr, "lone.csv", "the other coordinate is missing")
	}
}

func TestAFaultThatTheSolverSurvivedExitsWith1(t *testing.T) {
	err := faultsIn(job.Scenario{}, job.Scenario{Result: &solver.Result{Fault: errors.New("out of order")}})
	if exitStatus(err) != exitFailed {
		t.Fatalf("got %v", err)
	}
	contains(t, explain(err), "out of order")
}

func TestAPanicExitsWith1AndThePlanIsStillSaved(t *testing.T) {
	inStreet(t)
	c := newConsole(io.Discard, io.Discard)
	c.out = nil // so that printing panics
	err := dispatch(t.Context(), c, strings.Fields("solve costs.csv --json --save work.xlsx"), "")
	if exitStatus(err) != exitFailed {
		t.Errorf("got %v", err)
	}
	contains(t, explain(err), "Rounds has a fault. Please report it", "nil pointer")
	rounds(t, exitDone, "inspect work.xlsx")
}
