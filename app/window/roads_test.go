package window

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"rounds/app/internal/edit"
	"rounds/app/internal/look"
	"rounds/examples"
	"rounds/internal/job"
	"rounds/internal/osm"
	"rounds/internal/osm/osmtest"
	"rounds/solver"
	"rounds/widgets"
)

// newMapUser has valley.osm: two villages on the two banks of a river, which are 400 m apart as the crow flies
// and 4,400 m by the one bridge. Each has a Church Lane.
func newMapUser(t *testing.T) *user {
	for _, variable := range []string{"XDG_CACHE_HOME", "LocalAppData"} {
		t.Setenv(variable, t.TempDir())
	}
	at := osmtest.At
	var m osmtest.Map
	m.Way([]osm.Point{at(0, 0), at(0, 1000), at(0, 2000)}, "highway=residential", "name=Mill Street")
	m.Way([]osm.Point{at(400, 0), at(400, 1000), at(400, 2000)}, "highway=residential", "name=Quay Road")
	m.Way([]osm.Point{at(0, 2000), at(400, 2000)}, "highway=residential", "bridge=yes")
	m.Way([]osm.Point{at(0, 1000), at(-3000, 1000)}, "highway=residential")
	m.Way([]osm.Point{at(400, 1000), at(3400, 1000)}, "highway=residential")
	m.Way([]osm.Point{at(-3000, 1000), at(-3000, 1300)}, "highway=residential", "name=Church Lane")
	m.Way([]osm.Point{at(3400, 1000), at(3400, 1300)}, "highway=residential", "name=Church Lane")
	m.Node(at(-3000, 1100), "place=village", "name=Weston")
	m.Node(at(3400, 1100), "place=village", "name=Easton")
	for i, north := range []float64{0, 500, 1500} {
		number := fmt.Sprint("addr:housenumber=", i+1)
		m.Node(at(-10, north), "addr:street=Mill Street", number)
		m.Node(at(410, north), "addr:street=Quay Road", number)
	}
	u := newUser(t)
	u.writeFile("valley.osm", string(m.XML()))
	return u
}

const addressedSites = "Site,Address\nYard,1 Mill Street\nDock,1 Quay Road\nMill,3 Mill St\n"

func locatedSites(shift float64) string {
	list := "Site,Latitude,Longitude\n"
	for i, name := range []string{"Yard", "Dock"} {
		p := osmtest.At(400*float64(i), 0)
		list += fmt.Sprintf("%s,%v,%v\n", name, p.Lat+shift, p.Lon)
	}
	return list
}

func (u *user) dropFiles(names ...string) {
	var paths []string
	for _, name := range names {
		paths = append(paths, u.path(name))
	}
	u.openPaths(paths)
	u.wait()
}

func (u *user) openOnRoads(sites string) {
	u.writeFile("sites.csv", sites)
	u.dropFiles("sites.csv", "valley.osm")
	u.planAsRead()
}

// drives checks the distance by road from the yard to the place of some name.
func (u *user) drives(name string, want float64) {
	u.t.Helper()
	network := u.work.doc.Network()
	_, km := network.RoadTables()
	to := slices.IndexFunc(network.Places, func(p job.Place) bool { return p.Name == name })
	if network.CostSource != job.ByRoad || to < 0 || math.Abs(km[0][to]-want) > 0.03 {
		u.t.Fatalf("to %s, place %d: the distances are %v, want %v km", name, to, km, want)
	}
	expect(u, name+" is planned", u.drivers()[name] != "", true)
}

func (u *user) hasStreets(want bool) {
	u.t.Helper()
	expect(u, "streets on the map", u.work.space.Layout().HasStreets(), want)
}

func TestAddressesAskForAMapWhichIsRememberedWhereItFits(t *testing.T) {
	u := newMapUser(t)
	u.writeFile("sites.csv", addressedSites)
	u.dropFiles("sites.csv")
	u.sees("These addresses need a map", osm.DownloadSite)
	u.press("Choose a map…")
	u.enter("valley.osm")
	u.sees("driving times on real roads", "3 found exactly")
	u.planAsRead()
	expect(u, "a dialog although all were found", u.inDialog(), false)
	expect(u, "the title", u.work.title, "sites")
	u.drives("Dock", 4.4)
	u.hasStreets(true)

	u.writeFile("near.csv", locatedSites(0))
	u.dropFiles("near.csv")
	u.sees("valley.osm", "driving times on real roads")
	u.press("Do without")
	u.sees("as the crow flies")
	u.press("Cancel")

	u.writeFile("far.csv", locatedSites(2))
	u.dropFiles("far.csv")
	u.sees("as the crow flies")
	u.seesNo("valley.osm")
}

func TestAMapMayComeBeforeTheSites(t *testing.T) {
	u := newMapUser(t)
	u.writeFile("cut.osm", u.readFile("valley.osm")[:900])
	u.dropFiles("cut.osm")
	u.sees("cut.osm is cut short or damaged")
	u.press("Close")
	expect(u, "the map that is remembered", u.lastExtract(), "")

	u.dropFiles("valley.osm")
	u.sees("The map is ready")
	u.writeFile("sites.csv", addressedSites)
	u.dropFiles("sites.csv")
	u.pick("Distance", 0)
	u.planAsRead()
	expect(u, "the unit", u.work.doc.Network().Unit, "km")
	u.drives("Dock", 4.4)
}

func TestAMapOntoOpenWorkIsOneStepToUndo(t *testing.T) {
	u := newMapUser(t)
	u.writeFile("sites.csv", locatedSites(0))
	u.dropFiles("sites.csv")
	u.planAsRead()
	u.sees("Costs are straight lines", osm.DownloadSite)
	straight := u.plan()

	u.press("Choose a map…")
	u.enter("valley.osm")
	u.sees("Costs are now driving times on the roads of valley.osm.")
	u.seesNo("straight lines")
	expect(u, "an export speaks of crows", strings.Contains(strings.Join(u.work.space.Warnings(), ""), "crow"), false)
	u.drives("Dock", 4.4)
	u.hasStreets(true)
	u.choose("Costs")
	u.sees("each column (min)")

	usual := u.plan().TotalCost
	u.choose("Slower or faster driving…")
	u.enter("1.5")
	expect(u, "half as long again", math.Abs(u.plan().TotalCost-1.5*usual) < 1e-6, true)
	u.choose("Minimise distance")
	u.wait()
	expect(u, "there and back", math.Round(10*u.plan().TotalCost), 88)
	u.sees("each column (km)")

	for range 3 {
		u.press("Undo")
	}
	expect(u, "the plan after undoing", u.plan(), straight)
	u.hasStreets(false)
	u.sees("Costs are straight lines")
}

func TestAMapOfAnotherRegionOrACancelledOneChangesNothing(t *testing.T) {
	u := newMapUser(t)
	u.writeFile("sites.csv", locatedSites(2))
	u.dropFiles("sites.csv")
	u.planAsRead()

	u.openPaths([]string{u.path("valley.osm")})
	u.press("Cancel")
	if u.inDialog() { // since it was done before it could be stopped
		u.press("Cancel")
	}
	u.dropFiles("valley.osm")
	u.sees("This map does not fit your sites")
	u.press("Cancel")
	expect(u, "a step to undo", u.work.doc.UndoLabel(), "")
}

func TestAddressesThatWereNotFoundArePickedCorrectedOrPlaced(t *testing.T) {
	u := newMapUser(t)
	u.openOnRoads("Site,Address\nYard,1 Mill Street\nChapel,Church Lane\nInn,2 Nowhere Drive\nFarm,Lost Acre\n" +
		"Forge,77 Quay Road\n")
	u.sees("1 found exactly, 1 found by street only, 1 found in several places, 2 not found", "left out of the plan",
		"Chapel · Church Lane\nFound in several places", "Found by street only: Quay Road")

	candidates := visible[*look.Choice](u.top())[0]
	isEaston := func(label string) bool { return strings.Contains(label, "Easton") }
	candidates.SetSelectedIndex(slices.IndexFunc(candidates.Options, isEaston))
	u.wait()
	u.sees("Chapel · Church Lane\nPlaced by hand")
	expect(u, "Chapel is in the east", u.work.doc.Network().Places[1].X > osmtest.At(3000, 0).Lon, true)

	u.press("Done")
	u.press("Check the addresses…")
	u.press("Correct…")
	visible[*look.Entry](u.top())[1].SetText("2 Quay Road")
	u.press("Change")
	u.drives("Inn", 3.9)

	u.choose("Addresses…")
	u.press("Place on the map")
	view := u.work.space.Map()
	test.TapAt(view, fyne.NewPos(view.Size().Width/2, view.Size().Height/2))
	u.wait()
	expect(u, "the list comes back although all are placed", u.inDialog(), false)
	expect(u, "sites in the plan", len(u.drivers()), 5)
	expect(u, "how Farm was found", u.work.doc.Network().Places[3].Lookup.Found, job.PlacedByUser)
}

func TestADepotThatWasNotFoundIsPlacedForGood(t *testing.T) {
	u := newMapUser(t)
	u.writeFile("sites.csv", "Site,Address,Depot\nYard,Lost Acre,yes\nDock,1 Quay Road,\nMill,3 Mill Street,\n")
	u.dropFiles("sites.csv", "valley.osm")
	u.press("Next")
	u.press("Plan routes")
	u.press("Done")
	u.sees("Routes start or end at Yard, which is not on the map yet.")

	u.press("Check the addresses…")
	u.press("Correct…")
	entries := visible[*look.Entry](u.top())
	entries[1].SetText("Behind the mill")
	entries[2].SetText(fmt.Sprint(osmtest.At(0, 1000).Lat, ", ", osmtest.At(0, 1000).Lon))
	u.press("Change")
	u.drives("Dock", 3.4)

	u.saveWork()
	u.openPaths([]string{u.work.path})
	u.wait()
	u.drives("Dock", 3.4)
}

func TestNewSitesAreFoundByTheirAddresses(t *testing.T) {
	u := newMapUser(t)
	u.openOnRoads(locatedSites(0)) // which have no column of addresses yet

	u.lineAboveSites()
	u.enter("3 quay rd")
	u.enter("Inn")
	u.drives("Inn", 2.9)

	u.lineAboveSites()
	u.enter("Forge")
	u.enter("2 Mill Street")
	u.drives("Forge", 0.5)

	u.lineAboveSites()
	u.pasteText("Site\tAddress\nA\t1 Quay Road\nB\t2 Quay Road\nC\t3 Mill Street\nD\tLost Acre\n")
	u.press("Add")
	u.sees("D · Lost Acre\nNot found")
	u.drives("B", 3.9)
}

func TestAddressesThatAreChangedInTheTableAreLookedUp(t *testing.T) {
	u := newMapUser(t)
	u.openOnRoads(addressedSites + "Inn,2 Quay Road\nForge,2 Mill Street\n")
	u.pickColumn("Details for drivers")
	const addressColumn = 3
	table := visible[*widgets.Table](u.top())[0]
	pasteAddresses := func(text string) {
		u.canvas().Focus(table)
		table.SelectCell(1, addressColumn)
		u.pasteText(text)
		u.wait()
	}

	pasteAddresses("3 Quay Road")
	u.drives("Dock", 2.9)

	pasteAddresses("2 Mill Street\n1 Quay Road\nLost Acre\n3 Mill Street\n")
	u.sees("Inn · Lost Acre\nNot found")
	u.drives("Dock", 0.5)
	u.drives("Forge", 1.5)
}

func TestOneWayStreetsAreNothingToRemarkOn(t *testing.T) {
	u := newMapUser(t)
	at := osmtest.At
	var m osmtest.Map
	m.Way([]osm.Point{at(0, 0), at(400, 0), at(200, 900), at(0, 0)}, "highway=residential", "oneway=yes")
	u.writeFile("valley.osm", string(m.XML()))
	u.openOnRoads(locatedSites(0))

	isNotMetric := func(advice solver.Advice) bool { return advice.Kind == solver.NotMetric }
	expect(u, "the solver remarks on it", slices.ContainsFunc(u.plan().Advice, isNotMetric), true)
	u.work.space.ShowNotes()
	u.seesNo("depend on the direction")
}

func TestSavedWorkOpensWithoutItsMapAndFindsItAgain(t *testing.T) {
	u := newMapUser(t)
	u.openOnRoads(addressedSites)
	u.saveWork()
	saved, cost := u.work.path, u.plan().TotalCost
	reopen := func() {
		u.choose("Close")
		u.openPaths([]string{saved})
		u.wait()
		expect(u, "the cost", u.plan().TotalCost, cost)
	}
	reopen()
	u.hasStreets(true)

	u.must(os.Mkdir(u.path("maps"), 0o700))
	u.must(os.Rename(u.path("valley.osm"), u.path("maps/valley.osm")))
	reopen()
	u.hasStreets(false)
	u.drives("Dock", 4.4)
	u.sees("valley.osm was not found")
	u.must(u.work.doc.EditList("Dock readdressed", func(book *job.Book) (*job.Book, error) {
		dock := edit.PlaceOf(book.Network, 1)
		dock.Details[0] = "2 Quay Road"
		return edit.SetPlaces(book, map[int]job.Place{1: dock})
	}))
	expect(u, "Dock waits for its new address to be found", u.work.doc.Network().Unplaced(1), true)
	u.press("Undo")
	u.press("Choose a map…")
	u.enter("maps/valley.osm")
	u.hasStreets(true)
	expect(u, "the cost with the map", u.plan().TotalCost, cost)

	u.press("Undo")
	reopen() // where the map now is has been remembered
	u.hasStreets(true)
	expect(u, "unsaved", u.work.doc.Unsaved(), false)
}

func TestTheFirstExampleHasStreetsWithoutAnyFile(t *testing.T) {
	u := newUser(t)
	u.choose(examples.All()[0].Title)
	u.wait()
	u.hasStreets(true)
	expect(u, "the map that is remembered", u.lastExtract(), "")
}

func TestFilesAreWrittenBesideTheListAndNotTheMap(t *testing.T) {
	u := newMapUser(t)
	list := filepath.Join(t.TempDir(), "sites.csv")
	u.must(os.WriteFile(list, []byte(addressedSites), 0o600))
	u.openPaths([]string{list, u.path("valley.osm")})
	u.wait()
	expect(u, "the folder", u.lastFolder(), filepath.Dir(list))
}
