package cli

import (
	"os"
	"slices"
	"strings"
	"testing"
)

// inTown adds files with hours and frequencies to the street's. Its bare costs are taken for minutes.
func inTown(t *testing.T) {
	t.Helper()
	inStreet(t)
	writeFile(t, "hours.csv", "Site,Visits,Depot,Service (min),Hours\n"+
		"Yard,0,yes,,\nMill,1,,10,23:00-23:30\nDock,1,,5,00:15-01:00\nFarm,0,,,\n")
	writeFile(t, "weekly.csv", "Site,Frequency,Depot\nYard,,yes\nMill,weekly,\nDock,fortnightly,\nFarm,weekly,\n")
	writeFile(t, "days.csv", "Site,Visits,Depot,Days\nYard,0,yes,\nMill,2,,\"Mon, Wed, Fri\"\nDock,1,,Tue\nFarm,0,,\n")
}

const quickly = " --iterations 20"

func TestSolvePrintsATimetable(t *testing.T) {
	inTown(t)
	stdout, _ := rounds(t, exitDone, "solve costs.csv hours.csv --shift 22:00-06:00"+quickly)
	contains(t, strings.Join(strings.Fields(stdout), " "),
		"23:28 Leave Yard",
		"23:30–23:40 Mill",
		"00:15 +1–00:20 +1 Dock open 00:15–01:00 after waiting 32 min",
		"00:25 +1 Back at Yard",
		"Time out 57 min, of which 10 min driving and 32 min waiting")
}

func TestAnOpenRouteHasNoWayBack(t *testing.T) {
	inTown(t)
	const line = "solve costs.csv sites.csv --set Mill=1" + quickly
	stdout, _ := rounds(t, exitDone, line+" --end anywhere")
	contains(t, stdout, "Yard → Mill → Dock → Farm\n", "Total 9")
	stdout, _ = rounds(t, exitDone, line+" --end Farm")
	contains(t, stdout, "Yard → Mill → Dock → Farm\n", "Total 9")
	_, stderr := rounds(t, exitBadInput, line+" --end Farm --set Farm=2")
	contains(t, stderr, "routes end at Farm")
}

func TestNoPlanIsNoDeadEnd(t *testing.T) {
	inTown(t)
	const line = "solve costs.csv hours.csv --shift 22:00-23:59" + quickly
	_, stderr := rounds(t, exitNoPlan, line)
	contains(t, stderr, "Dock", "a longer --shift", "list the rest, add --missed allow --use any.")

	stdout, _ := rounds(t, exitDone, line+" --missed allow --use any")
	contains(t, stdout, "Missed visits\n  Dock  1 of 1  ", "1 visit missed")
}

func TestRulesOfTimeNeedADepot(t *testing.T) {
	inTown(t)
	for _, flag := range []string{"--shift 8-17", "--days 3", "--end anywhere", "--missed allow", "--times costs"} {
		_, stderr := rounds(t, exitBadInput, "solve costs.csv "+flag)
		contains(t, stderr, "There is no depot, so "+strings.Fields(flag)[0])
	}
	_, stderr := rounds(t, exitDone, "solve costs.csv hours.csv --no-depot --missed forbid"+quickly)
	contains(t, stderr, "opening hours are not applied", "(--depot NAME)")
}

func TestFlagsThatChangeNothingSaySo(t *testing.T) {
	inTown(t)
	_, stderr := rounds(t, exitDone, "inspect costs.csv sites.csv --speed 50 --start-date 2027-01-04 --weeks 2")
	contains(t, stderr, "--speed is not used", "--start-date is not used", "weeks are not applied")
}

func TestTheCalendarReachesTheImporter(t *testing.T) {
	inTown(t)
	for flags, want := range map[string][]int64{
		"--days Mon-Fri --weeks 4": {0, 4, 2, 4},
		"--weeks 6":                {0, 6, 3, 6},
	} {
		var got []int64
		for _, place := range decoded[inspected](t, "inspect costs.csv weekly.csv "+flags).Places {
			got = append(got, place.Visits)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: the visits are %v, want %v", flags, got, want)
		}
	}
}

func TestASavedWorkbookKeepsItsWeeksUnderOtherDays(t *testing.T) {
	inTown(t)
	rounds(t, exitDone, "solve costs.csv weekly.csv --days Mon-Fri --weeks 2 --use any --save saved.xlsx"+quickly)
	stdout, _ := rounds(t, exitDone, "inspect saved.xlsx --days Mon,Tue --json")
	contains(t, stdout, `"calendar":{"period":14,"workdays":[1,2,8,9],"weekly":true}`)
}

func TestSolveAndCompareSpeakInDays(t *testing.T) {
	inTown(t)
	const input = " costs.csv days.csv --days Mon-Fri --use any" + quickly
	stdout, _ := rounds(t, exitDone, "solve"+input+" --start-date 2027-01-04 --calendar calendar.xlsx")
	contains(t, stdout, "Vehicle 1, Tue 5 Jan\n  Yard → Dock → Yard\n")
	contains(t, stdout, "Visit days\n  Mill  Mon 4 Jan, Fri 8 Jan\n  Dock  Tue 5 Jan\n")
	if _, err := os.Stat("calendar.xlsx"); err != nil {
		t.Error(err)
	}

	stdout, _ = rounds(t, exitDone, "compare"+input+" --set Mill=3")
	contains(t, stdout, "Mill from two visits to three: Mon, Wed, Fri; +4; nobody else changes day")

	_, stderr := rounds(t, exitBadInput, "solve costs.csv sites.csv --calendar other.xlsx")
	contains(t, stderr, "--calendar needs a plan with days")
}
