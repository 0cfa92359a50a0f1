package importer_test

import (
	"errors"
	"fmt"
	"testing"

	"rounds/internal/job"
	"rounds/io/importer"
)

// travel writes a book's costs, and the times and distances beside them.
func travel(book *job.Book) string {
	n := book.Network
	return fmt.Sprint(network(book), "; times ", n.Times, "; distances ", n.Distances, n.DistanceUnit)
}

const (
	kilometres = "km,A,B\nA,0,7\nB,8,0"
	// seconds has the places in another order, and one more.
	seconds = "Seconds,C,B,A\nC,0,60,60\nB,60,0,900\nA,60,720,0"
)

func TestTimesAndDistancesAreBothKept(t *testing.T) {
	const timeSaved = "A B: 0 12 / 15 0 min; times []; distances [[0 7] [8 0]]km"
	const says = "the plan saves time"
	runReadCases(t, travel, []readCase{
		{"two matrices", files(kilometres, "min,A,B\nA,0,12\nB,15,0"), timeSaved, says},
		{"one list", files("From,To,Distance (km),Duration (min)\nA,B,7,12\nB,A,8,15"), timeSaved, says},
		{"units in the cells", files("From,To,Weg,Aika\nA,B,7 km,12 mins\nB,A,8 km,15 mins"), timeSaved, says},
	})
}

func TestTimesBesideOtherCosts(t *testing.T) {
	const want = "A B: 0 7 / 8 0 km; times [[0 12] [15 0]]; distances []"
	for _, choices := range []importer.Choices{{Costs: "a.csv"}, {Costs: "a.csv", Times: "b.csv"}} {
		result := mustRead(t, files(kilometres, seconds), choices)
		if got := travel(result.Book); got != want || result.Times != "b.csv" {
			t.Errorf("%+v gives %s, from %q", choices, got, result.Times)
		}
	}
}

func TestNamedTimesNeedNoUnit(t *testing.T) {
	result := mustRead(t, files(kilometres, ",A,B\nA,0,12\nB,15,0"), importer.Choices{Times: "b.csv"})
	if got := travel(result.Book); got != "A B: 0 12 / 15 0 min; times []; distances [[0 7] [8 0]]km" {
		t.Error(got)
	}
}

func TestFaultyTimesStopOnlyThoseWhoAskedForThem(t *testing.T) {
	list := files("km"+abc, "min,A,B\nA,0,12\nB,15,0")
	result := mustRead(t, list, importer.Choices{Costs: "a.csv"})
	if result.Book.Network.Times != nil || !contains(notes(result), "These times are not used. C has costs") {
		t.Errorf("got %s, with %s", travel(result.Book), notes(result))
	}
	for times, want := range map[string]string{"b.csv": "C has costs, but no times", "a.csv": "other than time"} {
		_, err := importer.Read(t.Context(), list, importer.Choices{Costs: "a.csv", Times: times}, nil)
		if _, ok := errors.AsType[*importer.InputError](err); !ok || !contains(err.Error(), want) {
			t.Errorf("%s gives %v", times, err)
		}
	}
}

func TestRoadsAreFilledInBothTables(t *testing.T) {
	list := files("From,To,km,Minutes\nA,B,1,10\nB,C,2,20")
	filled := mustRead(t, list, importer.Choices{FillRoads: true}).Book.Network
	later, _, err := importer.FillRoads(t.Context(), mustRead(t, list, importer.Choices{}).Book.Network, nil)
	for _, n := range []*job.Network{filled, later} {
		if err != nil || n.Costs[0][2] != 30 || n.Distances[0][2] != 3 {
			t.Errorf("got %v and %v, %v", n.Costs, n.Distances, err)
		}
	}
}

func TestSitesBesideTheDistancesAreRead(t *testing.T) {
	runReadCases(t, sites, []readCase{
		{"visits", files("km,Visits,B,A\nB,3,0,8\nA,2,7,0", "min,A,B\nA,0,12\nB,15,0"), "A=2; B=3", "saves time"},
	})
}
