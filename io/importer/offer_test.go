package importer_test

import (
	"errors"
	"slices"
	"testing"

	"rounds/io/importer"
)

func TestAnOfferWorks(t *testing.T) {
	for _, c := range []struct {
		label string
		files []importer.Source
		want  string
	}{
		{
			"Start at Depot Nord", files("Site,X,Y\nMill,0,0\nDepot Nord,3,4"),
			"Mill=1 at 0,0; Depot Nord=1 depot at 3,4",
		},
		{
			"Swap them", files("Kohde,a,b\nMill,8.1234,50.1234\nDock,8.25,50.5"),
			"Mill=1 at 8.1234,50.1234; Dock=1 at 8.25,50.5",
		},
		{
			"Start at Yard", files("Site,X,Y,Load\nYard,0,0,0\nMill,3,4,1\nDock,6,8,2"),
			"Yard=1 depot at 0,0; Mill=1 load 1 at 3,4; Dock=1 load 2 at 6,8",
		},
		{
			"Start at Bakery", files("Site,X,Y,Patrols\nBakery,0,0,\nMill,3,4,3\nDock,6,8,2"),
			"Bakery=1 depot at 0,0; Mill=3 at 3,4; Dock=2 at 6,8",
		},
		{
			"Start at Office", files("Site,X,Y,Visits\nMill,3,4,3\nDock,6,8,2\nOffice,0,0,"),
			"Mill=3 at 3,4; Dock=2 at 6,8; Office=1 depot at 0,0",
		},
		{
			"Read “Deliveries” as visits", files("Site,X,Y,Deliveries\nMill,3,4,3\nDock,6,8,2"),
			"Mill=3 at 3,4; Dock=2 at 6,8",
		},
		{
			"Read “No. of checks” as visits", files("Site,X,Y,No. of checks\nMill,3,4,3\nDock,6,8,2"),
			"Mill=3 at 3,4; Dock=2 at 6,8",
		},
		{
			"Read X as longitude and Y as latitude", files("Site,X,Y\nMill,8.12,50.12\nDock,8.25,50.5"),
			"Mill=1 at 8.12,50.12; Dock=1 at 8.25,50.5",
		},
		{"Use all rows", files("Site,X,Y\nSample,0,0\nMill,3,4"), "Sample=1 at 0,0; Mill=1 at 3,4"},
		{"Leave it out", files(abc, "Dear all,\nsee you on Monday"), "A=1; B=1; C=1"},
		{
			"Only pass “Skip” on to the drivers", files(abc, "Site,Visits,Skip\nA,1,8 yd\nB,1,6 yd\nC,1,8 yd"),
			`A=1 ["8 yd"]; B=1 ["6 yd"]; C=1 ["8 yd"]`,
		},
		{
			"Take the names from “Tunnus”", files("Name,Tunnus,X,Y\n,P,0,0\n,Q,3,4"),
			`P=1 at 0,0 [""]; Q=1 at 3,4 [""]`,
		},
	} {
		t.Run(c.label, func(t *testing.T) {
			result, err := importer.Read(t.Context(), c.files, importer.Choices{}, nil)
			all := result.Notes
			if input, ok := errors.AsType[*importer.InputError](err); ok {
				all = input.Faults
			}
			i := slices.IndexFunc(all, func(n importer.Note) bool { return n.Offer != nil && n.Offer.Label == c.label })
			if i < 0 {
				t.Fatalf("no such offer among %v", all)
			}
			accepted := mustRead(t, c.files, importer.Choices{}.With(all[i].Offer))
			if got := sites(accepted.Book); got != c.want {
				t.Errorf("got %s", got)
			}
		})
	}
}

func TestAmountsAndWordsAreNotOfferedAsVisits(t *testing.T) {
	for _, cells := range []string{"2.5", "20 kg", "by arrangement"} {
		list := files("Site,X,Y,Deliveries\nMill,3,4,3\nDock,6,8," + cells)
		for _, note := range mustRead(t, list, importer.Choices{}).Notes {
			if note.Offer != nil {
				t.Errorf("%s: %q is offered", cells, note.Offer.Label)
			}
		}
	}
}

func TestASlipGetsNoOfferToDropItsColumn(t *testing.T) {
	faults := faultsOf(t, files(abc, "Site,Visits,Load\nA,1,5\nB,1,-2\nC,1,3"))
	if len(faults) != 1 || faults[0].Offer != nil {
		t.Errorf("got %v", faults)
	}
}
