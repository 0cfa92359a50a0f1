package cli

import (
	"os"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// savedRound saves a plan in which Red serves Mill and Blue serves Dock, which are 2 and 5 from the yard.
// Neither has room for both. On the sheet Plans, Mill is in row 3 and Dock in row 5.
func savedRound(t *testing.T) {
	t.Helper()
	inStreet(t)
	writeFile(t, "sites.csv", "Site,Visits,Depot,Load\nYard,0,yes,0\nMill,1,,2\nDock,1,,3\nFarm,0,,0\n")
	writeFile(t, "vehicles.csv", "Vehicle,Depot,Capacity\nRed,Yard,2\nBlue,Yard,4\n")
	rounds(t, exitDone, "solve costs.csv sites.csv vehicles.csv --use any --iterations 20 --save work.xlsx")
}

// editWork writes rows into a sheet of work.xlsx, from a cell down.
func editWork(t *testing.T, sheet, cell string, rows ...[]any) {
	t.Helper()
	file, err := excelize.OpenFile("work.xlsx")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	column, first, _ := excelize.CellNameToCoordinates(cell)
	if _, err := file.NewSheet(sheet); err != nil {
		t.Fatal(err)
	}
	for i := range rows {
		cell, _ = excelize.CoordinatesToCellName(column, first+i)
		if err := file.SetSheetRow(sheet, cell, &rows[i]); err != nil {
			t.Fatal(err)
		}
	}
	if err := file.Save(); err != nil {
		t.Fatal(err)
	}
}

func lockMillTo(t *testing.T, vehicle string) {
	t.Helper()
	editWork(t, "Locks", "A1", []any{"Scenario", "Lock", "Site", "Vehicle", "Day"}, []any{"", "", "Mill", vehicle})
}

func TestCheckListsBrokenRules(t *testing.T) {
	savedRound(t)
	stdout, _ := rounds(t, exitDone, "check work.xlsx")
	contains(t, stdout, "The plan keeps every rule.", "Total 14")

	editWork(t, "Plans", "B3", []any{"Blue"})
	stdout, _ = rounds(t, exitNoPlan, "check work.xlsx")
	contains(t, stdout, "The plan breaks 1 rule:\n  - Blue carries 5, over its capacity of 4.")
	stdout, stderr := rounds(t, exitNoPlan, "check work.xlsx --json --scenario current")
	contains(t, stdout, `"valid":false`,
		`"brief":"1 over capacity","vehicle":"Blue","day":null,"visit":null,"site":null`)
	if stderr != "" {
		t.Errorf("beside the JSON there is %q", stderr)
	}
}

func TestCheckJudgesAgainstTheWorkbookAsItNowIs(t *testing.T) {
	savedRound(t)
	editWork(t, "Sites", "B5", []any{1})
	stdout, _ := rounds(t, exitNoPlan, "check work.xlsx")
	contains(t, stdout, "Farm gets 0 visits, but should get 1.")
}

func TestCheckNeedsAPlan(t *testing.T) {
	inStreet(t)
	_, stderr := rounds(t, exitBadInput, "check costs.csv sites.csv")
	contains(t, stderr, "There is no saved plan to check.")

	rounds(t, exitDone, "solve costs.csv sites.csv --scenario Summer --iterations 20 --save work.xlsx")
	_, stderr = rounds(t, exitBadInput, "check work.xlsx")
	contains(t, stderr, "Current has no plan to check. With --scenario, name one that has: Summer.")
	rounds(t, exitDone, "check work.xlsx --scenario Summer")
}

func TestKeepingRoutesMendsAndReleasesOnlyWhatIsInTheWay(t *testing.T) {
	savedRound(t)
	editWork(t, "Plans", "B3", []any{"Blue"})
	_, stderr := rounds(t, exitDone, "solve work.xlsx --keep-routes --iterations 20 --save mended.xlsx")
	contains(t, stderr, "The saved plan breaks 1 rule, and was mended.")
	rounds(t, exitDone, "check mended.xlsx")

	lockMillTo(t, "Blue")
	_, stderr = rounds(t, exitNoPlan, "solve work.xlsx --iterations 20")
	contains(t, stderr, "--release-locks")
	_, stderr = rounds(t, exitDone, "solve work.xlsx --keep-routes --iterations 20 --save mended.xlsx")
	contains(t, stderr, "To mend it, Rounds released the lock on Mill.")
	rounds(t, exitDone, "check mended.xlsx")
}

func TestAGapUnderLocksSaysSo(t *testing.T) {
	savedRound(t)
	lockMillTo(t, "Red")
	stdout, _ := rounds(t, exitDone, "solve work.xlsx --iterations 20 -o stops.csv")
	contains(t, stdout, "Locked\n  Mill  to Red", "with these locks")
	stops, err := os.ReadFile("stops.csv")
	if err != nil {
		t.Fatal(err)
	}
	contains(t, string(stops), "Locked to", ",vehicle")

	const locks = `"locks":[{"site":"Mill","vehicle":"Red","day":null}]`
	stdout, _ = rounds(t, exitDone, "solve work.xlsx --iterations 20 --json")
	contains(t, stdout, `"under_locks":true`, locks)
	stdout, _ = rounds(t, exitDone, "inspect work.xlsx --json")
	contains(t, stdout, locks)

	// With one vehicle Red is left, and keeps its lock; Blue's goes with it.
	stdout, _ = rounds(t, exitDone, "inspect work.xlsx --vehicles 1")
	contains(t, stdout, "Mill  to Red")
	lockMillTo(t, "Blue")
	for _, line := range []string{"inspect work.xlsx --vehicles 1", "solve work.xlsx --iterations 20 --release-locks"} {
		if stdout, _ = rounds(t, exitDone, line); strings.Contains(stdout, "Locked") {
			t.Errorf("rounds %s:\n%s", line, stdout)
		}
	}
}

func TestAComparisonCallsNoBrokenPlanBetter(t *testing.T) {
	savedRound(t)
	editWork(t, "Plans", "B3", []any{"Blue"})
	stdout, _ := rounds(t, exitDone, "compare work.xlsx --set Mill=1 --iterations 20")
	contains(t, stdout, "Rules broken", "not measured: 1 rule broken",
		"What if: keeps every rule, where the other plan breaks 1 · +4 in total")
}
