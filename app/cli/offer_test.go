package cli

import (
	"strings"
	"testing"
)

// Each offer names flags, and the command works once they are added.
func TestTheFlagsOfAnOfferWork(t *testing.T) {
	for _, c := range []struct {
		name, list string
		flags      string
	}{
		{"a master list", "Site,Visits\nYard,1\nMill,1\nDock,1\nFarm,1\nPier,1\nQuay,1", "--only-with-costs"},
		{"a letter", "Dear all,\nsee you on Monday", `--table "list.csv=not-used"`},
		{
			"a column of another matter", "Site,Skip\nYard,8 yd\nMill,6 yd\nDock,8 yd\nFarm,4 yd",
			`--table "list.csv=sites" --column "list.csv:B=detail-for-drivers"`,
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			inStreet(t)
			writeFile(t, "list.csv", c.list)
			_, said := rounds(t, exitBadInput, "inspect costs.csv list.csv")
			contains(t, strings.Join(strings.Fields(said), " "), c.flags+")")
			rounds(t, exitDone, "inspect costs.csv list.csv "+strings.ReplaceAll(c.flags, `"`, ""))
		})
	}
}

func TestADepotIsOfferedUntilAFlagSettlesIt(t *testing.T) {
	inStreet(t)
	writeFile(t, "map.csv", "Site,X,Y\nMill,0,0\nDepot,3,4")
	warnings := func(flags string) string {
		return strings.Join(decoded[struct{ Warnings []string }](t, "solve map.csv "+flags).Warnings, "\n")
	}
	contains(t, warnings(""), `(Start at Depot: --depot "Depot")`)
	for _, flags := range []string{"--depot Depot", "--no-depot"} {
		if said := warnings(flags); strings.Contains(said, "sounds like a depot") {
			t.Errorf("with %s: %s", flags, said)
		}
	}
}
