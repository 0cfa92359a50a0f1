package importer_test

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"rounds/io/importer"
)

var contains = strings.Contains

func TestEveryFaultIsListedWithItsPlace(t *testing.T) {
	const towns = ",Mill,Harbour,Yard\nMill,0,5,7\nHarbour,5,0,3\nYard,7,3,0"
	for _, c := range []struct {
		name  string
		files []importer.Source
		want  []string
	}{
		{
			"bad cells", files(",A,B,C\nA,0,-5,seven\nB,#REF!,0,3\nC,7,1e16,0", "Site,Visits\nA,1.5\nB,-1\nC,2e12"),
			[]string{
				"a.csv, cell C2: “-5” is negative", "cell D2: “seven” is not a number", "cell B3: “#REF!” is the error",
				"cell C4: “1e16” is more",
				"b.csv, cell B2: “1.5” is not a whole", "cell B3: “-1” is negative",
				"cell B4: “2e12” is more than the limit",
			},
		},
		{"a bad first cell", files("0,five,7\n5,0,3\n7,3,0"), []string{"cell B1: “five”"}},
		{
			"mixed units", files(",A,B,C\nA,0,5 km,7 km\nB,5 min,0,3 km\nC,7 km,3 km,0"),
			[]string{"cell B3: “5 min” cannot be converted to km"},
		},
		{
			"unknown and repeated sites", files(towns, "Site,Visits\nMill,1\nHarbor,1\nYard,1\nmill,2\n,3\nAirport,1"),
			[]string{
				"cell A3: “Harbor” is not among the costs (a.csv). Did you mean “Harbour”?",
				"cell A5: “mill” is listed in row 2", "cell A6: The site has no name", "“Airport”",
			},
		},
		{
			"a misspelt last site", files(towns, "Site,Visits\nMill,1\nYard,1\nHarbor,"),
			[]string{"Did you mean “Harbour”?"},
		},
		{
			"a repeated place", files(",A,B,C,A\nA,0,5,7,0\nB,5,0,3,5\nC,7,3,0,7\nA,0,5,7,0"),
			[]string{"cell A5: “A” is also the name of row 2"},
		},
		{
			"rows lost", files(",A,B,C,D\nA,0,5,7,9\nB,5,0,3,4\n", "Site,Visits\nA,1\nD,1"),
			[]string{"no row for the columns “C” and “D”. The sheet may be cut short"},
		},
		{
			"the first row lost", files(",A,B,C,D\nB,5,0,3,4\nC,7,3,0,6\nD,9,4,6,0"),
			[]string{"no row for the column “A”"},
		},
		{
			"numbered rows lost", files(",1,2,3,4,5,6\n1,0,5,7,9,1,2\n2,5,0,3,4,1,2\n"),
			[]string{"no row for the columns “3”"},
		},
		{"a column lost", files(",A,B\nA,0,5\nB,5,0\nC,7,3"), []string{"cell A4: There is no column for the row “C”"}},
		{
			"cut in the last row", files(",A,B,C\nA,0,5,7\nB,5,0,3\nC,7"),
			[]string{"cell C4: The row of C stops 2 cells early"},
		},
		{
			"a cell too many", files(",A,B,C\nA,0,5,7\nB,5,5,0,3\nC,7,3,0"),
			[]string{"cell E1: Column E has numbers but no name"},
		},
		{"a bare oblong", files("0,9,2,3,4,5,6\n9,0,2,3,4,5,6\n2,2,0,3,4,5,6"), []string{"3 rows and 7 columns"}},
		{
			"other places across than down", files(",P,Q,R,S,T,U\nA,1,2,3,4,5,6\nB,4,5,6,7,8,9"),
			[]string{"no row for the columns “P”", "row “A”", "row “B”"},
		},
		{
			"two costs for a pair", files("From,To,Cost\nA,B,5\nA,B,6\n,B,1"),
			[]string{"cell A4: The name of a place is missing", "cell C3: A to B is listed again"},
		},
		{
			"a bare decimal comma", files("From,To,Cost\nA,B,5,5\nB,A,5"),
			[]string{"cell D2: This row has more cells than the header"},
		},
		{"a list without costs", files("From,To\nA,B\nB,C"), []string{"needs the columns From, To and Cost"}},
		{
			"neither yes nor no", files(abc, "Site,Visits,Depot\nA,1,North\nB,1,no\nC,1,"),
			[]string{"cell C2: “North” in the column “Depot” is neither"},
		},
		{
			"off the globe", files("Site,Lat,Lon\nA,20,-99\nB,-101,21"),
			[]string{"cell B3: Latitude -101 and longitude 21 are not on the globe. They may be swapped"},
		},
		{"sites alone", files("Site,Visits\nA,1"), []string{"There are no costs"}},
		{"a site without coordinates", files("Site,X,Y\nA,1,1\nB,,\nC,2,2"), []string{"cell A3: B has no coordinates"}},
		{
			"vehicles", files(towns, "Vehicle,Depot,Capacity\nRed,Yarn,0\nred,Yard,\nBlue,,"),
			[]string{
				"cell B2: “Yarn” is not among", "cell B4: This vehicle has no depot", "cell C2: A limit of 0",
				"cell A3: Row 2 has a vehicle called “red”",
			},
		},
		{"too many vehicles", files(abc, "Depot,Count\nA,600\nB,600"), []string{"limit of 1,000"}},
		{
			"an unrelated file", files(abc, "Dear all,\nsee you on Monday"),
			[]string{"b.csv: No costs, sites or vehicles"},
		},
		{"an empty file", files(abc, "\n,,\n"), []string{"b.csv: The file is empty"}},
		{
			"a picture", files("\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01\x02\x08\x06\x01\x02\x03"),
			[]string{"neither a workbook nor a text file"},
		},
		{
			"no such file", importer.Files(filepath.Join(t.TempDir(), "gone.csv"), t.TempDir()),
			[]string{"gone.csv: There is no such file", "a folder"},
		},
		{"too wide", files(strings.Repeat("1,", 6000)), []string{"the limit is 5,000 places"}},
		{"too many sites", files("Site,X,Y\n" + lines(5001, "P%d,1,2")), []string{"limit of 5,000"}},
		{"too many places in a list", files("From,To,Cost\n" + lines(5001, "A,P%d,2")), []string{"limit of 5,000"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			result, err := importer.Read(t.Context(), c.files, importer.Choices{}, nil)
			input, ok := errors.AsType[*importer.InputError](err)
			if !ok || result.Book != nil || len(input.Faults) != len(c.want) {
				t.Fatalf("want %d faults, got %v", len(c.want), err)
			}
			for i, want := range c.want {
				if got := input.Faults[i].String(); !contains(got, want) {
					t.Errorf("got  %s\nwant %s", got, want)
				}
			}
		})
	}
}

func lines(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format+"\n", i)
	}
	return text.String()
}

func TestAVeryLongListOfFaultsIsCut(t *testing.T) {
	_, err := importer.Read(t.Context(), files("From,To,Cost\n"+lines(700, "A,P%d,-1")), importer.Choices{}, nil)
	input, ok := errors.AsType[*importer.InputError](err)
	if !ok || len(input.Faults) != 500 || !strings.HasSuffix(err.Error(), "and 200 more.") {
		t.Errorf("got %.200v", err)
	}
}

func TestQuestionsAndTheirAnswers(t *testing.T) {
	for _, c := range []struct {
		name           string
		files          []importer.Source
		options, reads []string
	}{
		{
			"decimal mark", files(";A;B\nA;0;1,234\nB;950;0"), []string{".", ","},
			[]string{"A B: 0 1234 / 950 0", "A B: 0 1.234 / 950 0"},
		},
		{
			"columns", files("From,To,Distance (km),Cost (€)\nA,B,5,9"),
			[]string{"a.csv, Distance (km)", "a.csv, Cost (€)"}, []string{"A B: 0 5 / 5 0 km", "A B: 0 9 / 9 0 €"},
		},
		{
			"a column known by its unit", files("From,To,Weight,Ajoaika\nA,B,2,1 hour 5 mins"),
			[]string{"a.csv, Weight", "a.csv, Ajoaika"}, []string{"A B: 0 2 / 2 0", "A B: 0 65 / 65 0 min"},
		},
		{"files", files(abc, "From,To,Cost\nA,B,1"), []string{"a.csv", "b.csv"}, []string{abcRead, "A B: 0 1 / 1 0"}},
		{
			"matrices on one sheet", files("Kilometres\n" + abc + "\nEuros\n,A,B\nA,0,1\nB,2,0"),
			[]string{"a.csv, A1:D5", "a.csv, A7:C10"}, []string{abcRead + " km", "A B: 0 1 / 2 0 €"},
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			result, err := importer.Read(t.Context(), c.files, importer.Choices{}, nil)
			question, ok := errors.AsType[*importer.ChoiceError](err)
			if !ok || !slices.Equal(question.Options, c.options) || len(result.Tables) == 0 {
				t.Fatalf("got %v", err)
			}
			for i, option := range question.Options {
				got := network(mustRead(t, c.files, importer.Choices{}.Answer(question.Question, option)).Book)
				if got != c.reads[i] {
					t.Errorf("%s gives %s", option, got)
				}
			}
		})
	}
}

func TestCostsCanBeChosenByAPartOfTheirName(t *testing.T) {
	list := files("From,To,Time,Time in traffic\nA,B,5,9")
	for choice, want := range map[string]string{
		"time": "a.csv, Time", "TRAFFIC": "a.csv, Time in traffic", "D": "a.csv, Time in traffic",
	} {
		if got := mustRead(t, list, importer.Choices{Costs: choice}).Costs; got != want {
			t.Errorf("%s chose %s", choice, got)
		}
	}
	_, err := importer.Read(t.Context(), list, importer.Choices{Costs: "fuel"}, nil)
	if err == nil || !contains(err.Error(), "“fuel” does not pick") {
		t.Errorf("got %v", err)
	}
}

func TestCorrections(t *testing.T) {
	type columns = map[int]importer.ColumnRole
	for _, c := range []struct {
		name       string
		files      []importer.Source
		correction importer.Correction
		want       string
	}{
		{
			"a column of visits", files("Site,Visits,Plan\nA,1,4\nB,1,5\nC,1,6", abc),
			importer.Correction{Columns: columns{2: importer.VisitsColumn}}, `A=4 ["1"]; B=5 ["1"]; C=6 ["1"]`,
		},
		{
			"a table not used", files("Site,Visits\nZ,9", abc), importer.Correction{Role: importer.Unused},
			"A=1; B=1; C=1",
		},
		{
			"a table of sites", files("A,0,0\nB,3,4"),
			importer.Correction{Role: importer.Sites, Columns: columns{1: importer.XColumn, 2: importer.YColumn}},
			"A=1 at 0,0; B=1 at 3,4",
		},
		{
			"the names of a matrix", files("Code,Town,A,B\nA,Mill,0,1\nB,Dock,1,0"),
			importer.Correction{Columns: columns{1: importer.NameColumn}}, "Mill=1; Dock=1",
		},
		{
			"numbers that are names", files("0,1,2,3\n1,0,1,2\n2,1,0,1\n3,2,1,0"),
			importer.Correction{Columns: columns{0: importer.NameColumn}}, "1=1; 2=1; 3=1",
		},
		{
			"a column that is no place", files(",A,B,Fuel\nA,0,1,7\nB,1,0,8"),
			importer.Correction{Columns: columns{3: importer.IgnoredColumn}}, "A=1; B=1",
		},
		{
			"a column beside a bare matrix", files("0,5,7,88\n5,0,3,99\n7,3,0,77"),
			importer.Correction{Role: importer.Matrix, Columns: columns{3: importer.IgnoredColumn}}, "1=1; 2=1; 3=1",
		},
		{
			"numbers that are costs", files("0,1,2,3\n1,0,5,7\n2,5,0,3\n3,7,3,0"),
			importer.Correction{Columns: columns{0: importer.CostColumn}}, "1=1; 2=1; 3=1; 4=1",
		},
		{
			"the ends of a list", files("From,To,Via,Cost\nA,B,C,1"),
			importer.Correction{Columns: columns{2: importer.ToColumn}}, "A=1; C=1",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			result := mustRead(
				t,
				c.files,
				importer.Choices{Tables: map[string]importer.Correction{"a.csv": c.correction}},
			)
			if got := sites(result.Book); got != c.want {
				t.Errorf("got %s", got)
			}
			for _, column := range result.Tables[0].Columns {
				if want, chosen := c.correction.Columns[column.Index]; chosen && column.Role != want {
					t.Errorf("column %s is described as %v", column.Letter, column.Role)
				}
			}
		})
	}
}

func TestTablesAreDescribedBesideAnError(t *testing.T) {
	result, err := importer.Read(t.Context(), files(abc, "Week 1\n,Site,Visits\n,A,many"), importer.Choices{}, nil)
	const want = "{b.csv b.csv, cells A1:C3 Sites 1 site " +
		"[{0 A  Not used} {1 B Site Name} {2 C Visits Visits}] [[ A many]]}"
	if got := fmt.Sprint(result.Tables[1]); err == nil || got != want {
		t.Errorf("got %s and %v", got, err)
	}
}

func TestFillRoads(t *testing.T) {
	list := files("From,To,Cost\nA,B,1\nB,C,2\nC,D,3\nA,C,9\nE,F,1")
	const want = "A B C D E F: 0 1 9 6 x x / 1 0 2 5 x x / 9 2 0 3 x x / 6 5 3 0 x x / x x x x 0 1 / x x x x 1 0"
	got := mustRead(t, list, importer.Choices{FillRoads: true})
	if network(got.Book) != want || !contains(notes(got), "4 legs without a road") {
		t.Errorf("got %s\n%s", network(got.Book), notes(got))
	}
	book := mustRead(t, list, importer.Choices{}).Book
	before := network(book)
	filled, count, err := importer.FillRoads(t.Context(), book.Network, nil)
	if err != nil || count != 4 || network(book) != before {
		t.Fatalf("%d filled, %v, and the original is %s", count, err, network(book))
	}
	book.Network = filled
	if network(book) != want {
		t.Errorf("got %s", network(book))
	}
}

func TestProgressAndCancel(t *testing.T) {
	text := matrixText(randomNetwork(300), ",", plainNumber)
	var reports []importer.Progress
	_, err := importer.Read(
		t.Context(),
		files(text),
		importer.Choices{},
		func(p importer.Progress) { reports = append(reports, p) },
	)
	if err != nil {
		t.Fatal(err)
	}
	if len(reports) < 50 || len(reports) > 250 || reports[0].Stage != "Reading a.csv" {
		t.Fatalf("%d reports, starting with %v", len(reports), reports[0])
	}
	for _, stopAt := range []int{1, 20, len(reports) - 5} {
		ctx, cancel := context.WithCancel(t.Context())
		calls := 0
		result, err := importer.Read(ctx, files(text), importer.Choices{}, func(importer.Progress) {
			calls++
			if calls == stopAt {
				cancel()
			}
		})
		cancel()
		if !errors.Is(err, context.Canceled) || result.Book != nil || calls != stopAt {
			t.Errorf("cancelled at report %d: %v after %d", stopAt, err, calls)
		}
	}
}
