package importer_test

import (
	"fmt"
	"strings"
	"testing"

	"rounds/internal/job"
	"rounds/io/importer"
)

// These are lists in which one thing looks like another.

const greatCircles = "great-circle"

func startsOf(book *job.Book) string {
	var list []string
	for _, vehicle := range book.Current.Setup.Fleet {
		list = append(list, vehicle.Name+" from "+book.Network.Places[vehicle.Depot].Name)
	}
	return fmt.Sprintf("%q", list)
}

func TestALegWithoutItsCostHeadsNoMatrix(t *testing.T) {
	const legs = "Yard,Mill,\nYard,Dock,7\nMill,Dock,3"
	const want = "Yard Mill Dock: 0 x 7 / x 0 3 / 7 3 0"
	runReadCases(t, network, []readCase{
		{"below a header", files("From,To,Minutes\n" + legs), want + " min", "no road"},
		{"without one", files(legs), want, "no road"},
	})
}

func TestOrdersForOneSiteAreAddedUp(t *testing.T) {
	const master = "ID,Name,X,Y\n1,Mill,0,0\n2,Dock,3,4\n3,Farm,6,8"
	runReadCases(t, sites, []readCase{
		{
			"their own numbers are no sites", files(master, "order_id,customer_id,Weight\n1,2,10\n2,2,20\n3,1,5"),
			`Mill=1 load 5 at 0,0 ["1" "3"]; Dock=1 load 30 at 3,4 ["2" "1; 2"]; Farm=1 at 6,8 ["3" ""]`,
			"Dock has several rows",
		},
		{
			"but not the repeat cost", files(abc, "Site,Load,Service,Repeat cost\nA,1,2,9\nA,3,4,9\nB,1,,\nC,1,,"),
			"A=1 repeat 9 service 6 load 4; B=1 load 1; C=1 load 1", "A has several rows",
		},
	})
	for _, list := range []string{"Site,Load\nA,1\nA,1\nB,1\nC,1", "Site,Visits,Load\nA,1,1\nA,1,2\nB,1,1\nC,1,1"} {
		if got := faultsOf(t, files(abc, list)); !contains(got[0].Message, "already") {
			t.Errorf("%q gives %v", list, got)
		}
	}
}

func TestVehiclesFindTheirDepots(t *testing.T) {
	with := func(depots, fleet string) []importer.Source {
		return sources("customers.csv", "id,X,Y\n1,0,0\n2,3,4", "depots.csv", depots, "a.csv", fleet)
	}
	const straight = "straight-line"
	runReadCases(t, startsOf, []readCase{
		{"numbered like the customers", with("id,X,Y\n1,9,9", "Van,Depot\nRed,1"), `["Red from Depot 1"]`, straight},
		{
			"by an id that a customer has too", with("depot_id,name,X,Y\n1,North,9,9\n2,South,7,7", "Van,Depot\nRed,2"),
			`["Red from South"]`, straight,
		},
		{
			"a start and an end make no leg",
			with("depot_id,depot_name,X,Y\nN,North,9,9", "Van,Capacity,Start depot,End depot,Max hours\nRed,5,N,N,8"),
			`["Red from North"]`, straight,
		},
		{
			"named only once", files(mapped, "Starting depot,Van\nMill,Red\n,Blue"),
			`["Red from Mill" "Blue from Mill"]`, "start where the others do",
		},
		{
			"a start that is no place", with("Name,X,Y\nNorth,9,9", "Van,Start\nRed,early"), `["Red from North"]`,
			"“Start” is not planned with",
		},
		{
			"by the header of its position", files(mapped, "depot_lat,depot_lon\n50,8", "Van,Capacity\nRed,5"),
			`["Red from Depot 1"]`, "lists the depots",
		},
	})
}

func TestFleetsAreNotMixedUp(t *testing.T) {
	with := func(text string) []importer.Source { return files(mapped, text) }
	const weights = "Site,Lat,Lon,Volume (m3),Weight (kg)\nMill,50.1,8.1,1,100\nDock,50.2,8.2,2,200"
	runReadCases(t, fleetOf, []readCase{
		{"with shifts", with("Driver,Shift start,Shift end,Capacity\nAnn,8:00,17:00,9"), `["Ann 9"]`, greatCircles},
		{"with positions", with("Name,Capacity,start_lat,start_lon\nVan 1,9,50,8"), `["Van 1 9"]`, "“start_lat”"},
		{"yes is no name", with("Van,Seats,Available\nRed,9,yes\nBlue,8,no"), `["Red 9" "Blue 8"]`, "“Available”"},
		{"a line below", with("Van,Seats\nRed,9\n====="), `["Red 9"]`, "a note below the table"},
		{"a state", with("Van,Seats,Status\nRed,9,ok\nBlue,8,repair"), `["Red 9" "Blue 8"]`, "“Status”"},
		{"a number of each type", with("Type,Number,Capacity\nBig,2,9"), `["Big 1 9" "Big 2 9"]`, greatCircles},
		{
			"vehicles before drivers",
			sources("a.csv", mapped, "drivers.csv", "ID,Name\n1,Ann", "vehicles.csv", "Van,Capacity\nRed,5"),
			`["Red 5"]`, "drivers.csv: These vehicles are not used",
		},
		{"a capacity for the weight", files(weights, "Van,Capacity (t)\nRed,2"), `["Red 2000"]`, "“Volume (m3)”"},
		{"litres for m³", files(weights, "Van,capacity_litres\nRed,9000"), `["Red 9"]`, "“Weight (kg)”"},
		{
			"sites that name their truck", files(abc, "Name,Demand,Truck,Max weight\nA,4,K,75\nB,5,L,90\nC,6,K,75"),
			"[]", "“Truck” and “Max weight”",
		},
	})
}

func TestColumnsAreNotTakenAtTheirWord(t *testing.T) {
	const want, passedOn = `A=1 at 8,50; B=1 at 9,51`, "only passed on to the drivers"
	planned := func(book *job.Book) string {
		for v := range book.Network.Places {
			book.Network.Places[v].Details = nil
		}
		return sites(book)
	}
	with := func(header, first, second string) []importer.Source {
		return files("Site," + header + ",Lat,Lon\nA," + first + ",50,8\nB," + second + ",51,9")
	}
	runReadCases(t, planned, []readCase{
		{"sizes", with("Länge,Breite", "60,40", "80,60"), want, "“Länge” and “Breite”"},
		{"where goods come from", with("depot_lat,depot_lon", "1,2", "1,2"), want, "“depot_lat” and “depot_lon”"},
		{"a long label", files("Site,label_long,y_lat,x_lon\nA,Mill,50,8\nB,Dock,51,9"), want, greatCircles},
		{"the depot that serves each", with("Warehouse", "1", "2"), want, passedOn},
		{"the date of a visit", with("Visit", "2026-01-02", ""), want, passedOn},
		{"decimal commas", files("Site\tGPS\nA\t50,0; 8,0\nB\t51,0; 9,0"), want, greatCircles},
		{
			"where all goods go", files("ID,pickup_lat,pickup_lon,drop_lat,drop_lon\nA,50,8,1,2\nB,51,9,1,2"), want,
			"“drop_lat” and “drop_lon”",
		},
		{"bins with a vehicle each", with("Capacity,Vehicle", "240,K1", "120,K2"), want, "“Capacity” and “Vehicle”"},
		{"bins that a truck can reach", with("Capacity,Access", "240,Truck", "120,Van"), want, "“Capacity”"},
		{
			"a file named after the task",
			sources("vehicle_routing.csv", "id,Lat,Lon,Demand,Capacity\nA,50,8,0,9\nB,51,9,0,9"), want, "“Capacity”",
		},
		{"a point", files("Site,WKT\nA,POINT (8.0 50.0)\nB,POINT (9.0 51.0)"), want, greatCircles},
		{
			"where goods go", files("Order ID,shop_lat,shop_lon,drop_lat,drop_lon\nA,1,2,50,8\nB,1,2,51,9"), want,
			"“shop_lat” and “shop_lon”",
		},
		{
			"times of day", files("min"+abc, "Site,Service time\nA,08:00\nB,14:30\nC,"), "A=1; B=1; C=1",
			passedOn,
		},
		{
			"but a long stop", files("min"+abc, "Site,Visits,Service time\nA,1,0:30\nB,1,6:00\nC,1,"),
			"A=1 service 30; B=1 service 360; C=1", "",
		},
	})
}

func TestRealRowsAreNoExamples(t *testing.T) {
	with := func(first, second string) []importer.Source {
		return files("Site,X,Y\n" + first + ",0,0\n" + second + ",3,4\nFarm,6,8")
	}
	const straight = "straight-line"
	runReadCases(t, placeNames, []readCase{
		{"a common word", with("Sample Road Inn", "Örnek Fırın"), `["Sample Road Inn" "Örnek Fırın" "Farm"]`, straight},
		{"below a real one", with("Mill", "Example Ltd"), `["Mill" "Example Ltd" "Farm"]`, straight},
		{"but these are", with("Sample customer 1", "Ej.: Tienda"), `["Farm"]`, "look like examples"},
	})
}

func TestAnExtraSheetBreaksNoWorkbook(t *testing.T) {
	for name, c := range map[string]struct{ sheet, says string }{
		"Staff":    {"Name,Address,Depot\nAnn,High St,x\nBo,Low St,", "something other than sites"},
		"Products": {"Code,Name,Weight\nP1,Flour,25\nP2,Sugar,10", "something other than sites"},
		"Fuel":     {"Vehicle,Fuel\nVan 1,40\nVan 1,42", "a log of the vehicles"},
		"Depot":    {"Name,Address\nYard,High St", "not recognised"},
		"Contacts": {"Name,Phone\nJan van Dijk,123\nEls van Dam,456", greatCircles},
	} {
		result := mustRead(t, workbook(t, nil, name, rowsOf(c.sheet), "Sheet2", rowsOf(mapped)), importer.Choices{})
		if got := placeNames(result.Book) + fleetOf(result.Book); got != `["Mill" "Dock" "Farm"][]` {
			t.Errorf("%s gives %s", name, got)
		}
		if got := notes(result); !contains(got, c.says) {
			t.Errorf("%s: want %q in:\n%s", name, c.says, got)
		}
	}
}

func rowsOf(text string) rows {
	var all rows
	for line := range strings.SplitSeq(text, "\n") {
		var row []any
		for cell := range strings.SplitSeq(line, ",") {
			row = append(row, cell)
		}
		all = append(all, row)
	}
	return all
}
