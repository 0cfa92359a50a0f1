package importer_test

import (
	"fmt"
	"strings"
	"testing"

	"rounds/internal/job"
	"rounds/io/importer"
)

func TestSites(t *testing.T) {
	const counted, bare = "A=2; B=0; C=3", "0,5,7\n5,0,3\n7,3,0"
	with := func(text string) []importer.Source { return files(abc, text) }
	runReadCases(t, sites, []readCase{
		{"times per week", with("Name,Times per week\nA,2\nB,0\nC,3"), counted, "are per week"},
		{
			"opening hours", files("x,y,start,end\n0,1,8,12\n3,5,9,12"), `1=1 at 0,1 ["8" "12"]; 2=1 at 3,5 ["9" "12"]`,
			"straight-line",
		},
		{"a matrix alone", files(abc), "A=1; B=1; C=1", ""},
		{"clean", with("Site,Visits\nA,2\nB,0\nC,3"), counted, ""},
		{"sites first", files("Site,Visits\nC,3\nB,0\nA,2", abc), counted, ""},
		{"synonyms", with("VISITS PER WEEK;customer_name\n2.0; a\n-;b\n3x;c"), counted, "are per week"},
		{"unknown name header", with("Pood,No. of visits\nA,2\nB,0\nC,3"), counted, ""},
		{"no header", with("A,2\nB,0\nC,3"), counted, "taken for visits"},
		{
			"title, groups, units and total",
			with("Week 12\n\nWho,How often\nSite,Visits\n,(count)\nA,2\nB,0\nC,3\nTotal,5"), counted, "is a total",
		},
		{"a note below", with("Site,Visits\nA,2\nB,0\nC,3\n\nAsk Kim about B"), counted, "taken for a note"},
		{"below the matrix", files(abc + "\nSite,Visits\nA,2\nB,0\nC,3"), counted, ""},
		{"above the matrix", files("Site,Visits\nA,2\nB,0\nC,3\n\nDistances\n" + abc), counted, ""},
		{"beside the matrix", files(",A,B,C,,Site,Visits\nA,0,5,7,,C,3\nB,5,0,3,,B,0\nC,7,3,0,,A,2"), counted, ""},
		{
			"in the matrix", files("Site,Visits,A,B,C,Phone\nA,2,0,5,7,ext 1\nB,0,5,0,3,\nC,3,7,3,0,"),
			`A=2 ["ext 1"]; B=0 [""]; C=3 [""]`, "",
		},
		{"naming a bare matrix", files(bare, "Site,Visits\nA,2\nB,0\nC,3"), counted, "same order"},
		{"only names for a bare matrix", files(bare, "Linn\nA\nB\nC"), "A=1; B=1; C=1", "same order"},
		{
			"prefixed coordinates", with("shop,shop_lat,shop_lng,visits\nA,1,2,1\nB,3,4,1\nC,5,6,1"),
			"A=1 at 2,1; B=1 at 4,3; C=1 at 6,5", "",
		},
		{
			"double spaced, without numbers", files(bare, "Site,Depot\n\nA,yes\n\nB,no\n\nC,no"), "A=1 depot; B=1; C=1",
			"same order",
		},
		{
			"numbered from 0 beside a bare matrix", files(bare, "Site,Visits\n0,2\n1,0\n2,3"), "0=2; 1=0; 2=3",
			"same order",
		},
		{"numbers of a bare matrix", files(bare, "Site,Visits\n3,3\n1,2\n2,0"), "1=2; 2=0; 3=3", ""},
		{
			"the id matches", with("Name,Code,Visits\nMill,A,2\nDock,B,0\nFarm,C,3"),
			`A=2 ["Mill"]; B=0 ["Dock"]; C=3 ["Farm"]`, "",
		},
		{
			"Unicode forms", files(",Zürich,B\nZürich,0,1\nB,1,0", "Site,Visits\nZU\u0308RICH\u00a0,4\nB,1"),
			"Zürich=4; B=1", "",
		},
		{
			"accents left out", files(",Łódź,B\nŁódź,0,1\nB,1,0", "Site,Visits\nLodz,4\nB,1"), "Łódź=4; B=1",
			"“Lodz” is taken to be “Łódź”",
		},
		{
			"huge counts", with("Site,Visits\nA,1e12\nB,\"1,000,000\"\nC,999999999999"),
			"A=1000000000000; B=1000000; C=999999999999", "",
		},
		{"an empty count", with("Site,Visits\nA,2\nB,\nC,3"), "A=2; B=1; C=3", "cell B3: No visits are given for B"},
		{
			"a place left out", with("Site,Visits\nA,2\nC,3"), counted,
			"B has costs but no row here, and so gets no visits",
		},
		{
			"every column",
			with(
				"Site,Visits,Depot,Off,Repeat cost,Service,Load,Lat,Lng,Phone\n" +
					"A,,yes,,,,,52.5,-1.25,0123\nB,2,no,,0,5,1.5,\"52,75\",1°30′W,\nC,1,,x,4,,,53,-1,",
			),
			`A=0 depot at -1.25,52.5 ["0123"]; B=2 repeat 0 service 5 load 1.5 at -1.5,52.75 [""]; ` +
				`C=1 off repeat 4 at -1,53 [""]`,
			"",
		},
		{
			"as many sites as columns",
			files("Site,Visits,Service,Load,X,Y\nA,0,,,1,1\nB,2,,,2,1\nC,1,,,3,1\nD,1,,,0,1\nE,1,,,1,0"),
			"A=0 at 1,1; B=2 at 2,1; C=1 at 3,1; D=1 at 0,1; E=1 at 1,0", "straight-line",
		},
		{"a column of types", with("Site,Type,Visits\nA,Depot,0\nB,Shop,1\nC,Shop,1"), "A=0 depot; B=1; C=1", ""},
		{
			"a service that is no cost", with("Site,Visits,Service\nA,1,Wash\nB,1,Wax\nC,1,"),
			`A=1 ["Wash"]; B=1 ["Wax"]; C=1 [""]`, "entries such as “Wash”",
		},
		{
			"the depot that serves a site", with("Site,Visits,Depot\nA,1,North\nB,1,\nC,1,"),
			`A=1 ["North"]; B=1 [""]; C=1 [""]`, "only passed on",
		},
		{
			"hours without a depot are printed", with("Name,Start,End,Visits\nA,9:00,17:00,2\nB,,,0\nC,,,3"),
			`A=2 ["9:00" "17:00"]; B=0 ["" ""]; C=3 ["" ""]`, "",
		},
		{
			"service in another unit", files("Minutes"+abc, "Site,Visits,Service (h)\nA,1,0.5\nB,1,\nC,1,0:15"),
			"A=1 service 30; B=1; C=1 service 15", "converted from h to min",
		},
		{
			"service in another kind of unit", files("km"+abc, "Site,Visits,Service time (min)\nA,1,5\nB,1,\nC,1,"),
			"A=1 takes 5; B=1; C=1", "",
		},
		{
			"two tables", files(abc, "Name,X,Y\nA,0,0\nB,1,0\nC,0,1", "Site,Visits\nA,2\nB,0\nC,3"),
			"A=2 at 0,0; B=0 at 1,0; C=3 at 0,1", "",
		},
		{
			"one coordinate missing", with("Site,Visits,X,Y\nA,1,0,0\nB,1,1,\nC,1,0,1"), "A=1 at 0,0; B=1; C=1 at 0,1",
			"no coordinates for B",
		},
		{
			"both coordinates in one cell",
			with("Site,Visits,Coordinates\nA,1,\"52.5, -1.25\"\nB,1,\"(53.0,-1.0)\"\nC,1,52.75 -1.5"),
			"A=1 at -1.25,52.5; B=1 at -1,53; C=1 at -1.5,52.75", "",
		},
		{
			"swapped headers", with("Site,Visits,Latitude,Longitude\nA,1,-99,20\nB,1,-101,21\nC,1,-89,19"),
			"A=1 at -99,20; B=1 at -101,21; C=1 at -89,19", "Latitude and longitude are swapped",
		},
	})
}

func TestCostsFromCoordinates(t *testing.T) {
	runReadCases(t, network, []readCase{
		{"flat", files("Site,X,Y\nA,0,0\nB,3,4\nC,0,4"), "A B C: 0 5 4 / 5 0 3 / 4 3 0", "straight-line"},
		{"numbered", files("id,x,y\n1,0,0\n2,3,4\n3,0,4"), "1 2 3: 0 5 4 / 5 0 3 / 4 3 0", "straight-line"},
		{"unnamed", files("x (m),y (m)\n0,0\n3,4"), "1 2: 0 5 / 5 0 m", "straight-line"},
		// A quarter of the way round a sphere with a radius of 6371.0088 km.
		{
			"on the globe", files("Site,Lat,Lon\nA,0,10\nB,90,0"), "A B: 0 10007.55722 / 10007.55722 0 km",
			"great-circle",
		},
		{
			"depots on their own", sources("depots.csv", "Name,X,Y\nA,0,0", "b.csv", "Name,X,Y,Visits\nB,3,4,2"),
			"A B: 0 5 / 5 0", "lists the depots",
		},
	})
}

func TestCoordinatesThatLookWrong(t *testing.T) {
	const head = "Site,Lat,Lon\nA,52.1,4.3\nB,52.4,4.9\nC,51.9,4.5\nD,52.0,5.1\n"
	for row, says := range map[string]string{
		"E,4.7,52.2": "cell A6: E is far from the other places, " +
			"but among them if its latitude and longitude are swapped",
		"E,0,0": "E is at latitude 0 and longitude 0",
	} {
		if got := notes(mustRead(t, files(head+row), importer.Choices{})); !contains(got, says) {
			t.Errorf("want %q in:\n%s", says, got)
		}
	}
}

func TestSwappedColumnsShowAgainstTheCosts(t *testing.T) {
	var rows strings.Builder
	for i := range 12 {
		fmt.Fprintf(&rows, "P%d,%v,%v\n", i, 60+float64(i*7%12)/10, 10+float64(i*i%11)/5)
	}
	book := mustRead(t, files("Site,Lat,Lon\n"+rows.String()), importer.Choices{}).Book
	for header, warned := range map[string]bool{"Site,Lat,Lon\n": false, "Site,Lon,Lat\n": true} {
		got := notes(
			mustRead(t, files(matrixText(book.Network, ",", plainNumber), header+rows.String()), importer.Choices{}),
		)
		if contains(got, "fit the map much better") != warned {
			t.Errorf("%sgot:\n%s", header, got)
		}
	}
}

func TestScenarioColumns(t *testing.T) {
	scenarios := func(book *job.Book) string {
		text := sites(book)
		for _, s := range book.Scenarios {
			text += " | " + s.Name + ": " + sites(&job.Book{Network: book.Network, Current: s})
		}
		return text
	}
	runReadCases(t, scenarios, []readCase{
		{
			"an empty cell is no change",
			files(abc, "Site,Visits: Summer,Visits,Depot,visits:Dry May\nA,,0,x,\nB,5,1,,0\nC,,2,,"),
			"A=0 depot; B=1; C=2 | Summer: A=0 depot; B=5; C=2 | Dry May: A=0 depot; B=0; C=2", "",
		},
		{
			"in brackets", files(abc, "Site,Visits (old),Visits\nA,4,1\nB,4,1\nC,4,1"),
			"A=1; B=1; C=1 | old: A=4; B=4; C=4", "",
		},
		{
			"no plain column", files(abc, "Site,Visits: May\nA,4\nB,4\nC,4"), "A=4; B=4; C=4 | May: A=4; B=4; C=4",
			"starts from “May”",
		},
		{
			"two tables of visits",
			sources(
				"a.csv", abc, "week 2.csv", "Site,Visits\nA,4\nB,4\nC,4", "sites.csv", "Site,Visits\nA,1\nB,2\nC,3",
			),
			"A=1; B=2; C=3 | week 2: A=4; B=4; C=4", "became the scenario “week 2”",
		},
	})
}

func TestVehicles(t *testing.T) {
	fleet := func(book *job.Book) string {
		var vehicles []string
		for _, vehicle := range book.Current.Setup.Fleet {
			vehicles = append(vehicles, fmt.Sprintf("{%s %d %v}", vehicle.Name, vehicle.Depot, vehicle.Limits))
		}
		return fmt.Sprint(vehicles, " ", sites(book))
	}
	const depotA = "Site,Visits,Depot\nA,0,yes\nB,1,\nC,1,"
	runReadCases(t, fleet, []readCase{
		{
			"depots and limits", files("Vehicle,Depot,Max visits,Max cost,Capacity\nRed,a,5,,12.5\nBlue,B,,90,", abc),
			"[{Red 0 {5 0 12.5}} {Blue 1 {0 90 0}}] A=1 depot; B=1 depot; C=1", "",
		},
		{
			"limits named by their unit", files(abc, "Van,Max km,Max pallets,Fuel\nRed,90,6,40"),
			"[{Red -1 {0 90 6}}] A=1; B=1; C=1", "“Fuel” is not used",
		},
		{"the one depot", files(abc, depotA, "Van,Capacity\nRed,5"), "[{Red 0 {0 0 5}}] A=0 depot; B=1; C=1", ""},
		{
			"no depot", sources("a.csv", abc, "vehicles.csv", "Name\nRed\nBlue"),
			"[{Red -1 {0 0 0}} {Blue -1 {0 0 0}}] A=1; B=1; C=1", "",
		},
		{
			"counts", files(abc, "Depot,Vehicles\nA,2\nB,0\nC,1"),
			"[{Vehicle 1 0 {0 0 0}} {Vehicle 2 0 {0 0 0}} {Vehicle 3 2 {0 0 0}}] A=1 depot; B=1; C=1 depot", "",
		},
		{
			"an idle depot", files(abc, depotA, "Vehicle,Depot\nRed,B"), "[{Red 1 {0 0 0}}] A=0 depot; B=1 depot; C=1",
			"No vehicle starts at the depot A",
		},
		{
			"units",
			files(
				"min"+abc, "Site,Visits,Load (kg)\nA,1,50\nB,1,\nC,1,",
				"Vehicle,Max time,Capacity (t)\nRed,8:00,1.5\nBlue,none,inf",
			),
			"[{Red -1 {0 480 1500}} {Blue -1 {0 0 0}}] A=1 load 50; B=1; C=1", "converted from t to kg",
		},
	})
}
