package cli

import (
	"fmt"
	"strings"
	"testing"
)

func TestInspect(t *testing.T) {
	inStreet(t)
	stdout, _ := rounds(t, exitDone, "inspect sites.csv costs.csv")
	contains(t, stdout, "repeat-cost", "4 at 3 sites, up to 2 at one", "from 2 to 9, the same both ways", "Summer")

	writeFile(t, "closed.csv", ",Yard,Mill,Dock\nYard,0,7.5,x\nMill,7.5,0,1\nDock,x,1,0\n")
	stdout, _ = rounds(t, exitDone, "inspect closed.csv --depot Yard --json")
	contains(t, stdout, `{"name":"Yard","visits":0,"depot":true}`, "--fill-roads",
		`"costs":[[0,7.5,null],[7.5,0,1],[null,1,0]]}`)
	stdout, _ = rounds(t, exitDone, "inspect closed.csv --fill-roads --json")
	contains(t, stdout, `"costs":[[0,7.5,8.5],`)
}

func TestAmbiguousCostsListTheirFlags(t *testing.T) {
	inStreet(t)
	writeFile(t, "legs.csv", "From,To,Peak minutes,Night minutes\nYard,Mill,45,30\nMill,Yard,45,30\n")
	_, stderr := rounds(t, exitBadInput, "inspect legs.csv")
	contains(t, stderr, `--costs "`, "Night minutes")
	stdout, _ := rounds(t, exitDone, "inspect legs.csv --costs night --json")
	contains(t, stdout, `"costs":[[0,30],[30,0]]`)
}

func TestTimesAndDistancesAreBothKept(t *testing.T) {
	inStreet(t)
	writeFile(t, "legs.csv", "From,To,Distance (km),Minutes\nYard,Mill,2,30\nMill,Yard,2,30\n")
	stdout, _ := rounds(t, exitDone, "inspect legs.csv --json")
	contains(t, stdout, `"costs":[[0,30],[30,0]],"times":[[0,30],[30,0]],"distances":[[0,2],[2,0]]`)
	stdout, _ = rounds(t, exitDone, "solve legs.csv --depot Yard")
	contains(t, stdout, "Distance 4 km\nTotal 60 min")
	stdout, _ = rounds(t, exitDone, "solve legs.csv --depot Yard --costs distance")
	contains(t, stdout, "Time out 1 h\nTotal 4 km")
}

func TestCorrections(t *testing.T) {
	inStreet(t)
	writeFile(t, "odd.csv", "Site,Ducks\nYard,1\nMill,6\nDock,1\nFarm,1\n")
	for line, want := range map[string]int64{
		"odd.csv --column ducks=Visits":        6,
		"odd.csv --column odd.csv:B=visits":    6,
		"sites.csv --table sites.csv=not-used": 1,
	} {
		if got := decoded[inspected](t, "inspect costs.csv "+line).Places[1].Visits; got != want {
			t.Errorf("%s: Mill has %d visits, want %d", line, got, want)
		}
	}
}

func TestFlagsAgainstAVehiclesSheet(t *testing.T) {
	inStreet(t)
	for flags, want := range map[string]string{
		"--use all":                 "Red@Yard≤3 Blue@Yard≤3 Green@Farm≤2",
		"--depot Farm --depot Yard": "Red@Yard≤3 Blue@Yard≤3 Green@Farm≤2",
		"--depot Dock":              "Red@Dock≤3 Blue@Dock≤3 Green@Dock≤2",
		"--depot Dock --depot Mill": "Red@Dock≤3 Blue@Mill≤3 Green@Dock≤2",
		"--no-depot --vehicles 2":   "Red@≤3 Blue@≤3",
		"--vehicles 1":              "Red@Yard≤3 Green@Farm≤2",
		"--vehicles 2":              "Red@Yard≤3 Blue@Yard≤3 Green@Farm≤2 Vehicle 4@Farm≤2",
		"--max-visits 9":            "Red@Yard≤9 Blue@Yard≤9 Green@Farm≤9",
		"--max-visits none":         "Red@Yard≤0 Blue@Yard≤0 Green@Farm≤0",
	} {
		var fleet []string
		for _, v := range decoded[inspected](t, "inspect costs.csv vehicles.csv "+flags).Vehicles {
			if v.Depot == nil {
				v.Depot = new("")
			}
			fleet = append(fleet, fmt.Sprintf("%s@%s≤%d", v.Name, *v.Depot, v.MaxVisits))
		}
		if got := strings.Join(fleet, " "); got != want {
			t.Errorf("%s: %s, want %s", flags, got, want)
		}
	}
}
