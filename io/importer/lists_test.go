package importer_test

import (
	"errors"
	"fmt"
	"testing"

	"rounds/internal/job"
	"rounds/io/importer"
)

// mapped is three sites with coordinates, for a list of vehicles to go with.
const mapped = "Site,Lat,Lon\nMill,50.1,8.1\nDock,50.2,8.2\nFarm,50.3,8.4"

func placeNames(book *job.Book) string {
	var list []string
	for _, place := range book.Network.Places {
		list = append(list, place.Name)
	}
	return fmt.Sprintf("%q", list)
}

func fleetOf(book *job.Book) string {
	var list []string
	for _, vehicle := range book.Current.Setup.Fleet {
		list = append(list, fmt.Sprintf("%s %v", vehicle.Name, vehicle.Limits.Load))
	}
	return fmt.Sprintf("%q", list)
}

var languages = []struct{ name, sites, vehicles string }{
	{"English", "Customer Name,Number of visits,Total Weight,Unloading time,dst_lat,dst_lng", "Truck ID,Max payload"},
	{"German", "Kundenname,Anzahl Besuche,Liefermenge,Standzeit,Breitengrad,Längengrad", "Fahrzeugnr,Nutzlast"},
	{"French", "Nom du client,Fréquence,Quantité,Temps de service,Latitude,Longitude", "Véhicule,Charge utile"},
	{"Spanish", "nombre_tienda,Visitas,Demanda,Tiempo de atención,Latitud,Longitud", "id_camion,Capacidad"},
	{"Portuguese", "Nome do local,Frequência,Peso,Tempo de serviço,Latitude,Longitude", "Viatura,Capacidade"},
	{"Italian", "Ragione sociale,Visite,Quantità,Durata sosta,Latitudine,Longitudine", "Automezzo,Portata"},
	{"Dutch", "Klantnaam,Bezoeken,Hoeveelheid,Servicetijd,Breedtegraad,Lengtegraad", "Voertuig,Laadvermogen"},
	{
		"Polish", "Nazwa klienta,Liczba wizyt,Waga,Czas obsługi,Szerokość geograficzna,Długość geograficzna",
		"Pojazd,Ładowność",
	},
	{"Turkish", "Müşteri Adı,Ziyaret sayısı,Talep Miktarı,Hizmet Süresi,Enlem,Boylam", "Araç Adı,Araç Kapasitesi"},
	{
		"Russian", "Название магазина,Частота,Вес заказа,Время разгрузки,Широта,Долгота",
		"Автомобиль,Грузоподъёмность",
	},
	{"Chinese", "客户名称,拜访次数,需求量,服务时间,纬度,经度", "车辆编号,额定载重"},
}

func TestListsInEveryLanguage(t *testing.T) {
	const want = `A=2 service 5 load 30 at 8.1,50.1; B=1 service 6 load 40 at 8.2,50.2; ` +
		`C=3 service 7 load 50 at 8.4,50.3 ["K1 900" "K2 700"]`
	var cases []readCase
	for _, language := range languages {
		siteList := language.sites + "\nA,2,30,5,50.1,8.1\nB,1,40,6,50.2,8.2\nC,3,50,7,50.3,8.4"
		fleetList := language.vehicles + "\nK1,900\nK2,700"
		cases = append(cases, readCase{language.name, files("min"+abc, siteList, fleetList), want, ""})
	}
	runReadCases(t, func(book *job.Book) string { return sites(book) + " " + fleetOf(book) }, cases)
}

func TestCoordinatesAreFoundHoweverTheyAreHeaded(t *testing.T) {
	const want = "A=1 at 8.1234,50.1234; B=1 at 8.25,50.5"
	runReadCases(t, sites, []readCase{
		{
			"unknown words", files("Kohde,Leveys,Pituus\nA,50.1234,8.1234\nB,50.5,8.25"), want,
			"“Leveys” is read as latitude",
		},
		{"no header", files("A,50.1234,8.1234\nB,50.5,8.25"), want, "column B is read as latitude"},
		{"in one cell", files("Kohde;Sijainti\nA;50.1234, 8.1234\nB;50.5, 8.25"), want, "latitude and longitude"},
		{"longitude first", files("Site;GPS (lon, lat)\nA;8.1234, 50.1234\nB;8.25, 50.5"), want, "great-circle"},
		{"longitude first in Chinese", files("名称;经纬度\nA;8.1234,50.1234\nB;8.25,50.5"), want, "great-circle"},
		{
			"the origin of every order beside its destination",
			files("order_id,src_lat,src_lng,dst_lat,dst_lng\nA,1,2,50.1234,8.1234\nB,1,2,50.5,8.25"),
			`A=1 at 8.1234,50.1234 ["1" "2"]; B=1 at 8.25,50.5 ["1" "2"]`, "great-circle",
		},
	})
	prices := files("Kohde,Paino,Hinta\nA,0.25,12.95\nB,1.75,48.55")
	if result, err := importer.Read(t.Context(), prices, importer.Choices{}, nil); err == nil {
		t.Errorf("weights and prices are read as %s", sites(result.Book))
	}
}

func TestTheBestColumnNamesTheSites(t *testing.T) {
	with := func(header, first, second string) []importer.Source {
		return files(header + ",X,Y\n" + first + ",0,0\n" + second + ",3,4")
	}
	const mills, straight = `["Mill" "Dock"]`, "straight-line"
	runReadCases(t, placeNames, []readCase{
		{"not the town", with("City,shop_name", "Leeds,Mill", "York,Dock"), mills, straight},
		{"not the id", with("store_id,Store Name", "7,Mill", "8,Dock"), mills, straight},
		{"not the customer's number", with("Customer,Name", "7,Mill", "8,Dock"), mills, straight},
		{"not the contact", with("Code,Contact name", "Mill,Ann", "Dock,Bo"), mills, straight},
		{"an unknown word before the town", with("Pharmacy,Town", "Mill,Leeds", "Dock,York"), mills, straight},
		{"the id, where they share the town", with("Town,ID", "Leeds,Mill", "Leeds,Dock"), mills, straight},
		{"a name like the id", with("chemist_id,chemist_name", "7,Mill", "8,Dock"), mills, straight},
		{"the town, where that is all", with("No,Town", "1,Mill", "2,Dock"), mills, straight},
		{
			"two branches with ids", with("ID,Name", "11,Kiosk", "12,Kiosk"), `["Kiosk (11)" "Kiosk (12)"]`,
			"2 sites are called “Kiosk”",
		},
		{"two branches with positions", with("Name", "Kiosk", "kiosk"), `["Kiosk (1)" "kiosk (2)"]`, "2 sites"},
		{
			"two branches in the order of a bare matrix",
			files("0,5,7\n5,0,3\n7,3,0", "Name,Street,Visits\nKiosk,High St,1\nMill,Lane,1\nKiosk,Low St,1"),
			`["Kiosk (High St)" "Mill" "Kiosk (Low St)"]`, "same order",
		},
	})
	if got := faultsOf(t, files("Name,X,Y\nKiosk,1,1\nMill,0,0\nKiosk,1,1")); !contains(got[0].Message, "already") {
		t.Errorf("a row that is there twice gives %v", got)
	}
}

func TestListsAreJoinedByIDs(t *testing.T) {
	const master = "ID,Name,X,Y\n1,Mill,0,0\n2,Dock,3,4"
	runReadCases(t, sites, []readCase{
		{
			"orders", files(master, "customer_id,Demand\n2,9\n1,5"),
			`Mill=1 load 5 at 0,0 ["1"]; Dock=1 load 9 at 3,4 ["2"]`, "straight-line",
		},
		{
			"orders that come first", files("customer_id,Demand\n2,9\n1,5", master),
			`2=1 load 9 at 3,4 ["Dock"]; 1=1 load 5 at 0,0 ["Mill"]`, "straight-line",
		},
		{
			"but with a warning, not orders at the same spots", files(master, "Order ID,X,Y\nP,0,0\nQ,3,4"),
			`Mill=1 at 0,0 ["1"]; Dock=1 at 3,4 ["2"]; P=1 at 0,0 [""]; Q=1 at 3,4 [""]`,
			"P and Q stand exactly where sites of a.csv do",
		},
		{
			"but not places that count from 1 again", files(master, "ID,Name,X,Y\n1,Farm,6,8"),
			`Mill=1 at 0,0 ["1"]; Dock=1 at 3,4 ["2"]; Farm=1 at 6,8 ["1"]`, "straight-line",
		},
	})
}

func TestFleetsAreKnownWhateverTheFileIsCalled(t *testing.T) {
	with := func(text string) []importer.Source { return files(mapped, text) }
	const straight = "great-circle"
	runReadCases(t, fleetOf, []readCase{
		{"not by the plate", with("Reg no,truck_id,capacity_ton\nXY1,A,3 TON\nXY2,B,5 TON"), `["A 3" "B 5"]`, straight},
		{"by the plate, if that is all", with("Plate,Payload\nXY1,800\nXY2,600"), `["XY1 800" "XY2 600"]`, straight},
		{
			"not by a shared type", with("Vehicle type,Capacity\nVan,8\nVan,6"), `["Vehicle 1 8" "Vehicle 2 6"]`,
			straight,
		},
		{"a type and a count", with("Vehicle type,Capacity,Available\nVan,8,2"), `["Van 1 8" "Van 2 8"]`, straight},
		{"only a capacity", with("Name,Capacity\nRed,8\nBlue,6"), `["Red 8" "Blue 6"]`, straight},
		{"a depot that is a place", with("Name,Depot,Capacity\nRed,Mill,8"), `["Red 8"]`, straight},
		{"only their names", with("Kalusto\nVan 1\nVan 2\nVan 3"), `["Van 1 0" "Van 2 0" "Van 3 0"]`, straight},
		{"where they start", with("Vehicle,Capacity,Lat,Lon\nRed,8,50,8"), `["Red 8"]`, "columns “Lat” and “Lon”"},
		{"bins have a capacity too", with("Name,Capacity,Demand\nMill,240,9\nDock,120,8"), `[]`, "“Capacity”"},
	})
}

// The ids 2 and 3 are also places, and a weight is also a load.
func TestVehiclesAreNeverJoinedToTheSites(t *testing.T) {
	const numbered = ",1,2,3\n1,0,5,7\n2,5,0,3\n3,7,3,0"
	const want = `1=1; 2=1; 3=1 ["2 0" "3 0"]`
	runReadCases(t, func(book *job.Book) string { return sites(book) + " " + fleetOf(book) }, []readCase{
		{"by the title", sources("a.csv", numbered, "Our fleet 2026.csv", "ID,Weight\n2,900\n3,700"), want, "“Weight”"},
		{"by a header", files(numbered, "ID,Weight,Cost per km\n2,900,0.5\n3,700,0.3"), want, "“Weight”"},
		{"by the cells", files(numbered, "ID,Type,Weight\n2,Truck,900\n3,Van,700"), want, "“Weight”"},
	})
}

func TestADurationNeverCountsTowardsADistance(t *testing.T) {
	service := func(book *job.Book) string {
		site := book.Current.Setup.Sites[0]
		return fmt.Sprint(site.Service, " and ", site.Duration, " min")
	}
	with := func(costs, header, cell string) []importer.Source {
		return files(costs, "Site,Visits,"+header+"\nA,1,"+cell+"\nB,1,\nC,1,")
	}
	const unplanned = "is not planned with"
	const timed, paid, neither = "0 and 20 min", "20 and 0 min", "0 and 0 min"
	runReadCases(t, service, []readCase{
		{"by its header", with("km"+abc, "Service time", "20"), timed, ""},
		{"by its cells", with("km"+abc, "Service", "0:20"), timed, ""},
		{"in another language", with("km"+abc, "Standzeit", "20"), timed, ""},
		{"nor towards money", with("€"+abc, "Service time", "20"), timed, ""},
		{"distances without a unit", with("Distance"+abc, "Service (min)", "20"), neither, "the costs are distances"},
		{"a list of distances", with("From,To,Distance\nA,B,1\nB,C,1\nA,C,1", "Dwell time", "20"), neither, unplanned},
		{"coordinates in a later file", files("Site,Service time\nMill,20", mapped), timed, greatCircles},
		{"it counts towards a time", with("min"+abc, "Service time", "20"), paid, ""},
		{"and towards costs of no kind", with(abc, "Service time", "20"), paid, ""},
		{"in hours, beside those", with(abc, "Service (h)", "0.5"), "0.5 and 30 min", ""},
		{"a plain service is of the costs' kind", with("km"+abc, "Service", "20"), paid, ""},
	})
	limits := func(book *job.Book) string { return fmt.Sprint(book.Current.Setup.Fleet[0].Limits) }
	runReadCases(t, limits, []readCase{
		{"a shift is no limit on km", files("km"+abc, "Van,Max time\nRed,480"), "{0 0 0}", ""},
		{"a range is no limit on minutes", files("min"+abc, "Van,Max distance\nRed,200"), "{0 0 0}", unplanned},
		{
			"litres are no limit on kg",
			files(abc, "Site,Visits,Load (kg)\nA,1,5\nB,1,\nC,1,", "Van,Capacity\nRed,900 l"),
			"{0 0 0}", "it is in l and the loads are in kg",
		},
	})
}

func TestAColumnThatLooksLikeARuleIsNamed(t *testing.T) {
	for header, cell := range map[string]string{
		"Lunch break": "12-13", "Deadline": "2027-03-01", "Pause": "8-12", "Restrictions": "no lorries",
		"Day": "2027-03-01", "Skills": "crane", "Volume": "2", "Driver": "Ann", "Päivät": "Mon/Thu",
		"Aukiolo": "8:00-12:00",
	} {
		got := notes(
			mustRead(t, files(abc, "Site,Visits,Load,"+header+"\nA,1,1,"+cell+"\nB,1,,\nC,1,,"), importer.Choices{}),
		)
		if want := "The plan does not keep to the column “" + header + "”."; !contains(got, want) {
			t.Errorf("want %s in:\n%s", want, got)
		}
	}
	runReadCases(t, placeNames, []readCase{
		{"of vehicles", files(abc, "Van,Capacity,Break\nRed,5,lunch"), `["A" "B" "C"]`, "keep to the column “Break”"},
		{"of legs", files("From,To,Cost,One way\nA,B,5,yes\nB,A,5,no"), `["A" "B"]`, "keep to the column “One way”"},
		{"not a postcode", files(abc, "Site,Visits,Postcode\nA,1,MW9\nB,1,MW7\nC,1,MW11"), `["A" "B" "C"]`, ""},
		{"not a phone number", files(abc, "Site,Visits,Phone,Notes\nA,1,1,x\nB,1,,\nC,1,,"), `["A" "B" "C"]`, ""},
	})
}

func TestADepotIsKnownByItsKind(t *testing.T) {
	var cases []readCase
	for header, kind := range map[string]string{
		"Location type": "Distribution Centre", "Art": "Zentrallager", "Tipo": "Centro de distribución", "类型": "配送中心",
	} {
		list := "Site,Visits," + header + "\nA,0," + kind + "\nB,1,Shop\nC,1,Shop"
		cases = append(cases, readCase{kind, files(abc, list), "A=0 depot; B=1; C=1", ""})
	}
	runReadCases(t, sites, cases)
}

func TestResultsAndExamplesArePassedOver(t *testing.T) {
	const all = `["Mill" "Dock" "Farm"]`
	const route = "Stop,Name,Lat,Lon\n1,Mill,50.1,8.1\n2,Farm,50.3,8.4\n3,Mill,50.1,8.1"
	runReadCases(t, placeNames, []readCase{
		{"stops that come back", files(mapped, route), all, "look like earlier results"},
		{
			"legs that were driven", sources("a.csv", mapped, "Lösung.csv", "From,To,km\nMill,Dock,4"), all,
			"earlier results",
		},
		{"but not the only sites", sources("results.csv", mapped), all, "great-circle"},
		{
			"a marked row", files("Site,Lat,Lon\nExample Ltd,1,2\nMill,50.1,8.1\nDock,50.2,8.2\nFarm,50.3,8.4"), all,
			"The row “Example Ltd” looks like an example",
		},
		{
			"a mark in the margin",
			files("Site,Lat,Lon,Note\nAcme,1,2,Beispiel\nMill,50.1,8.1,\nDock,50.2,8.2,\nFarm,50.3,8.4,"),
			all, "The row “Acme” looks like an example",
		},
		{"our own", files(mapped + "\nBakery,52.135,-1.455"), all, "The row “Bakery” looks like an example"},
		{"a block below", files(mapped + "\n\nExample\nSite,Lat,Lon\nAcme,1,2"), all, "look like an example"},
		{
			"but not a site in Sample Street",
			files("Site,X,Y,Address\nMill,0,0,Sample Street 1\nDock,1,0,\nFarm,0,1,"),
			all, "straight-line",
		},
	})

	form := "Street,Town\nHigh St 1,Leeds\nLow St 2,Leeds\nMill Rd 3,York\n\nLat,Lon\n50,8\n51,9"
	if got := faultsOf(t, files(form)); len(got) != 1 || !contains(got[0].Message, "The sites have addresses") {
		t.Errorf("a form's example is taken for the sites: %v", got)
	}
}

func faultsOf(t *testing.T, list []importer.Source) []importer.Note {
	t.Helper()
	_, err := importer.Read(t.Context(), list, importer.Choices{}, nil)
	input, ok := errors.AsType[*importer.InputError](err)
	if !ok {
		t.Fatalf("want faults, got %v", err)
	}
	return input.Faults
}

func TestAMasterListGetsOneMessage(t *testing.T) {
	// The sites with costs come last, and a column with no header of ours names them.
	list := files(abc, "Name,Tunnus,Visits\n"+lines(6000, "Shop %[1]d,N%[1]d,1")+"Mill,A,2\nDock,B,0\nFarm,C,3")
	faults := faultsOf(t, list)
	if len(faults) != 1 || !contains(faults[0].Message, "only 3 of the 6,003 sites have costs") {
		t.Fatalf("got %.300v", faults)
	}
	result := mustRead(t, list, importer.Choices{}.With(faults[0].Offer))
	if got := sites(result.Book); got != `A=2 ["Mill"]; B=0 ["Dock"]; C=3 ["Farm"]` {
		t.Errorf("got %s", got)
	}
	if got := notes(result); !contains(got, "so only 3 of the 6,003 sites are planned") {
		t.Errorf("got %s", got)
	}
}

func TestAListIsNotCalledAMatrix(t *testing.T) {
	const list = "Kohde,a,b,c,d,e,f\nMill,1,20,3,400,0,6\nDock,2,30,4,500,0,7\nFarm,3,40,5,600,0,8"
	for _, name := range []string{"a.csv", "distances.csv"} {
		for _, fault := range faultsOf(t, sources(name, list)) {
			if contains(fault.String(), "cut short") || contains(fault.Message, "no row for") {
				t.Errorf("got %v", fault)
			}
		}
	}
}
