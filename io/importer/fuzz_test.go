package importer_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"rounds/internal/job"
	"rounds/io/importer"
	"rounds/solver"
)

var fuzzSeeds = []string{
	abc, "0 5\n5 0", "From;To;Cost\nA;B;1,5\nB;C;1:30", "Site,Visits,Depot,Lat,Lon,Visits: May\nA,1,x,1,2,3\nB,2,,3,4,",
	"Vehicle,Depot,Count,Capacity\nRed,A,2,5", "Title\n,1,2\n2,5,\n3,7,3\n\nSite,Visits\n1,2", "A\n5,B\n7,3,C",
	"id,Name,1,2\n1,A,0,1\n2,B,1,0\nTotal,,1,1",
	"Site,Opens,Closes,Mon,Tue,Frequency\nA,8,17:00,x,2,weekly\nB,480,,,,14",
	"Van,Shift,Days,End at\nRed,22-6,not Wed,B",
}

// readsOrRefuses checks that any input, under any correction, gives a sound book or a proper error.
func readsOrRefuses(t *testing.T, a, b string, correction uint16) {
	choices := importer.Choices{FillRoads: correction&1 == 1, Tables: map[string]importer.Correction{}}
	if correction&2 != 0 {
		role := correction >> 2 & 7
		column := correction >> 5 & 3
		columnRole := correction >> 7 % uint16(slices.Max(importer.Sites.ColumnRoles())+1)
		choices.Tables["a.csv"] = importer.Correction{
			Role:    importer.Role(role),
			Columns: map[int]importer.ColumnRole{int(column): importer.ColumnRole(columnRole)},
		}
	}
	list := files(a, b)
	if b == "" {
		list = list[:1]
	}
	result, err := importer.Read(t.Context(), list, choices, nil)
	_, input := errors.AsType[*importer.InputError](err)
	_, choice := errors.AsType[*importer.ChoiceError](err)
	if err != nil && !input && !choice || (err == nil) != (result.Book != nil) {
		t.Fatalf("%q and %q give %v", a, b, err)
	}
	if err == nil {
		if fault := unsound(result.Book); fault != "" {
			t.Fatalf("%q and %q under %+v give %s", a, b, choices, fault)
		}
	}
}

func unsound(book *job.Book) string {
	n, seen := len(book.Network.Places), map[string]bool{"": true}
	if n == 0 || len(book.Network.Costs) != n || len(book.Current.Setup.Sites) != n {
		return "parts of different sizes"
	}
	for u, place := range book.Network.Places {
		if seen[place.Name] || len(place.Details) != len(book.Network.DetailHeaders) {
			return "the place " + strconv.Quote(place.Name)
		}
		seen[place.Name] = true
		for v, cost := range book.Network.Costs[u] {
			if !(cost >= 0) || u == v && math.IsInf(cost, 1) {
				return "the cost " + plainNumber(cost)
			}
		}
	}
	_, err := solver.Evaluate(book.Current.Setup.Problem(book.Network), solver.Plan{})
	if malformed, ok := errors.AsType[*solver.InputError](err); ok {
		return malformed.Error()
	}
	return ""
}

func FuzzRead(f *testing.F) {
	for i, seed := range fuzzSeeds {
		f.Add(seed, fuzzSeeds[(i+3)%len(fuzzSeeds)], uint16(i))
		f.Add(seed, "", uint16(0))
	}
	f.Fuzz(readsOrRefuses)
}

// Changing whole cells reaches the layouts that changing bytes takes long to find.
func TestShuffledTablesAreReadOrRefused(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := strings.Split("|||0|0|1|2|3|5|x|-|A|B|C|Total|Site|Visits|From|To|Cost|Depot|Vehicle|X|Y|\n|\n|\n\n", "|")
	shuffled := func() string {
		cells := strings.Split(strings.ReplaceAll(fuzzSeeds[random.IntN(len(fuzzSeeds))], "\n", ",\n,"), ",")
		for range random.IntN(5) {
			cells[random.IntN(len(cells))] = pieces[random.IntN(len(pieces))]
		}
		return strings.NewReplacer(",\n,", "\n").Replace(strings.Join(cells, ","))
	}
	for range 1500 {
		readsOrRefuses(t, shuffled(), []string{"", "", abc, shuffled()}[random.IntN(4)], uint16(random.Uint32()))
	}
}
