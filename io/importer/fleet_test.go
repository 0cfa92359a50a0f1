package importer_test

import (
	"testing"

	"rounds/internal/job"
)

func TestEnds(t *testing.T) {
	runReadCases(t, fleetRules, []readCase{
		{"anywhere or home", withFleet("Van;End at\nRed;Anywhere\nBlue;"), "End at anywhere | ", ""},
		{"start and end make no leg", withFleet("Vehicle;Start;End\nRed;A;C"), "End at C", "Routes end at C"},
		{"as a question", withFleet("Van;Return to depot\nRed;no\nBlue;yes"), "End at anywhere | ", ""},
		{"a town", withFleet("Van;End location\nRed;Leeds"), "", "“Leeds” are not among the places"},
		{"an end needs no visits", withColumns("Visits", "1", "", "Van;End at\nRed;C"), "End at C", ""},
	})
	if got := faultsOf(t, withFleet("Van;End at\nRed;Leeds")); !contains(got[0].String(), "cell B2: “Leeds”") {
		t.Error(got)
	}
}

func TestFurtherLoadsFindTheirCapacities(t *testing.T) {
	both := func(book *job.Book) string { return siteRules(book) + " || " + fleetRules(book) }
	runReadCases(t, both, []readCase{
		{
			"by name", withColumns("Load: Ice;Load: Crates", "1;2", "", "Van;Capacity: crates;Capacity: ICE\nRed;9;8"),
			"Visits 1, Load: Ice 1, Load: Crates 2 | Visits 1 || Capacity: Ice 8, Capacity: Crates 9", noVisitsColumn,
		},
		{
			"by unit", withColumns("Weight (kg);Volume (m3)", "10;1", "", "Van;Capacity (l);Payload (t)\nRed;5000;1"),
			"Visits 1, Load 10, Load: Volume (m3) 1 | Visits 1 || Capacity 1000, Capacity: Volume (m3) 5", "l to m³",
		},
		{
			"by word", withColumns("Weight;Pallets", "10;1", "", "Van;Max pallets;Max weight\nRed;6;900"),
			"Visits 1, Load 10, Load: Pallets 1 | Visits 1 || Capacity 900, Capacity: Pallets 6", noVisitsColumn,
		},
		{
			"a fifth kind", withColumns("Load;Load: A;Load: B;Load: C;Load: D", "1;2;3;4;5", ""),
			"Visits 1, Load 1, Load: A 2, Load: B 3, Load: C 4 | Visits 1 | printed Load: D || ", "column “Load: D”",
		},
	})
}

func TestNeeds(t *testing.T) {
	const fleet = "Van;Equipment\nRed;Fridge, lift"
	runReadCases(t, siteRules, []readCase{
		{
			"that a vehicle has", withColumns("Visits;Requirements", "1;fridge", "1;-", fleet),
			"Visits 1, Needs fridge | Visits 1", "",
		},
		{
			"that are remarks", withColumns("Requirements", "ring twice", "", fleet),
			"Visits 1 | Visits 1 | printed Requirements", "keep to the column “Requirements”",
		},
		{
			"of several orders", files(abc, "Site,Load,Needs\nA,,\nB,1,lift\nB,2,fridge\nC,,"),
			"Visits 1, Load 3, Needs lift, fridge | Visits 1 | printed Needs", "added up",
		},
	})
}

func TestPriorities(t *testing.T) {
	with := func(b, c, want, says string) readCase { return readCase{b, withColumns("Priority", b, c), want, says} }
	runReadCases(t, siteRules, []readCase{
		with("5", "2", "Visits 1, Priority 5 | Visits 1, Priority 2", "5 is kept before one of 2"),
		with("0", "2", "Visits 1, Priority 0.5 | Visits 1, Priority 2", "cell C3: A priority of 0"),
		with("Hoch", "niedrig", "Visits 1, Priority 2 | Visits 1, Priority 1", "“Hoch” is 2"),
		with("x", "", "Visits 1, Priority 2 | Visits 1", "“x” is 2"),
		with("soon", "2", "Visits 1 | Visits 1, Priority 2 | printed Priority", "cell C3: “soon” is not understood"),
	})
}
