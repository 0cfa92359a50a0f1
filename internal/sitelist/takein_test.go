package sitelist_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"rounds/internal/job"
	"rounds/internal/sitelist"
	"rounds/io/importer"
	"rounds/solver"
)

const (
	located = "Site,Depot,Visits,X,Y,Code\nMill,,1,0,0,C1\nYard,yes,0,10,0,C2\nDock,,1,20,0,C3\nFarm,,1,40,0,C4\n"
	vans    = "Vehicle,Depot,Capacity\nAnn,Yard,10\nBob,Yard,20\n"
	bare    = "Site,Depot,Visits\nMill,,1\nYard,yes,0\nDock,,1\nFarm,,1\n"
	matrix  = "km,Mill,Yard,Dock,Farm\nMill,0,17,32,62\nYard,17,0,17,47\nDock,32,17,0,32\nFarm,62,47,32,0\n"
)

// sheets are a user's files.
type sheets struct {
	t     *testing.T
	paths []string
}

// planned writes some files, and returns them with their book. It has the plan of street.
func planned(t *testing.T, texts ...string) (sheets, *job.Book) {
	t.Helper()
	s := sheets{t: t}
	folder := t.TempDir()
	for i, text := range texts {
		s.paths = append(s.paths, filepath.Join(folder, string(rune('a'+i))+".csv"))
		s.write(s.paths[i], text)
	}
	book := must(importer.Read(t.Context(), importer.Files(s.paths...), importer.Choices{}, nil)).Book
	plan(t, book)
	return s, book
}

func (s sheets) write(path, text string) {
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		s.t.Fatal(err)
	}
}

// takeIn replaces text in the files, pair by pair, and takes them into a book.
func (s sheets) takeIn(book *job.Book, pairs ...string) (*job.Book, string) {
	s.t.Helper()
	for _, path := range s.paths {
		s.write(path, strings.NewReplacer(pairs...).Replace(string(must(os.ReadFile(path)))))
	}
	fresh := must(importer.Read(s.t.Context(), importer.Files(s.paths...), importer.Choices{}, nil)).Book
	book, differences, err := sitelist.TakeIn(book, fresh)
	if err != nil {
		s.t.Fatal(err)
	}
	return book, strings.Join(differences.Sentences(), " ")
}

func placeNames(book *job.Book) (list []string) {
	for _, place := range book.Network.Places {
		list = append(list, place.Name)
	}
	return list
}

func TestChangesToTheSheetAreListedInPlainWords(t *testing.T) {
	const asPlanned = "Ann: Yard Mill; Bob: Yard Dock Farm"
	for name, c := range map[string]struct {
		files, replace []string
		want, routes   string
		keepsResult    bool
	}{
		"sorted": {
			[]string{located, vans}, []string{"Mill,,1,0,0,C1\n", "", "C4\n", "C4\nMill,,1,0,0,C1\n"},
			"", asPlanned, true,
		},
		"new and gone": {
			[]string{located, vans}, []string{"Dock,,1,20,0,C3", "Inn,,2,5,5,C5"},
			"New: Inn. Gone: Dock.", "Ann: Yard Mill; Bob: Yard Farm", false,
		},
		"same id": {
			[]string{located, vans}, []string{"Dock,,1,20", "Quay,,1,25"},
			"Dock is now called Quay. Quay has moved.", "Ann: Yard Mill; Bob: Yard Quay Farm", false,
		},
		"same position": {
			[]string{located, vans}, []string{"Yard", "Base", "C2", "B"},
			"Yard is now called Base. Code at Base was “C2”, and is now “B”.",
			"Ann: Base Mill; Bob: Base Dock Farm", true,
		},
		"same costs": {
			[]string{bare, vans, matrix}, []string{"Dock", "Quay"},
			"Dock is now called Quay.", "Ann: Yard Mill; Bob: Yard Quay Farm", true,
		},
		"count": {
			[]string{located, vans}, []string{"Farm,,1", "Farm,,2"},
			"The number of visits at Farm was 1, and is now 2.", asPlanned, false,
		},
		"cost": {
			[]string{bare, vans, matrix}, []string{"62", "70"},
			"Some costs have changed, at Mill and Farm.", asPlanned, false,
		},
		"van renamed": {
			[]string{located, vans}, []string{"Ann", "Amy"},
			"Ann is now called Amy.", "Amy: Yard Mill; Bob: Yard Dock Farm", true,
		},
		"van gone": {
			[]string{located, vans}, []string{"Ann,Yard,10\n", "", "Yard,20", "Yard,25"},
			"Gone: Ann. The capacity of Bob was 20, and is now 25.", "Bob: Yard Dock Farm", false,
		},
	} {
		t.Run(name, func(t *testing.T) {
			files, old := planned(t, c.files...)
			book, got := files.takeIn(old, c.replace...)
			expect(t, "differences", got, c.want)
			expect(t, "routes", routes(book), c.routes)
			expect(t, "keeps its result", book.Current.Result == old.Current.Result, c.keepsResult)
			if book.Network.CostSource == job.StraightLines {
				expect(t, "costs", book.Network.Costs, tableOf(book.Network, func(d float64) float64 { return d }))
			}

			_, again := files.takeIn(book)
			expect(t, "differences the second time", again, "")
		})
	}
}

func TestWhatWasChangedInRoundsSurvives(t *testing.T) {
	files, book := planned(t, located, vans)
	setup := &book.Current.Setup
	setup.Sites[mill].Visits = 5
	setup.Sites[farm].Visits = 5
	setup.Fleet[0].Limits.Load = 12
	setup.Fleet[1].Name = "Robert"
	setup.Settings.Objective = solver.Longest
	setup.Locks = []solver.Lock{{Place: farm, Vehicle: 1}}
	book.Scenarios = []job.Scenario{{Name: "Busy", Setup: setup.Clone()}, {Name: "Like", Setup: setup.Clone()}}
	book.Scenarios[0].Setup.Sites[farm].Visits = 9
	book = must(sitelist.Add(book, shop(30)))
	book = must(sitelist.Rename(book, farm, "Grange"))
	book = must(sitelist.Delete(book, dock))

	book, got := files.takeIn(book, "Farm,,1", "Farm,,2", "Bob,Yard,20", "Cy,Yard,5\nBob,Yard,30")
	expect(t, "differences", got, "New: Cy. The number of visits at Grange was 5, and is now 2. "+
		"The capacity of Robert was 20, and is now 30.")
	expect(t, "places", placeNames(book), []string{"Mill", "Yard", "Grange", "Shop"})
	setup = &book.Current.Setup
	expect(t, "visits at the Mill", setup.Sites[mill].Visits, 5)
	expect(t, "Ann's capacity", setup.Fleet[0].Limits.Load, 12)
	expect(t, "objective", setup.Settings.Objective, solver.Longest)
	expect(t, "locks", setup.Locks, []solver.Lock{{Place: 2, Vehicle: 1}})
	expect(t, "a scenario's own visits", book.Scenarios[0].Setup.Sites[2].Visits, 9)
	expect(t, "visits that a scenario shares", book.Scenarios[1].Setup.Sites[2].Visits, 2)

	book, got = files.takeIn(book, "C4\n", "C4\nCorner shop,,1,30,0,\n")
	expect(t, "a place added to both", got, "Shop is now called Corner shop.")
	expect(t, "places", len(book.Network.Places), 4)
}

func TestAPlaceAddedInRoundsKeepsItsEstimatesUnderANewMatrix(t *testing.T) {
	files, book := planned(t, bare, vans, matrix)
	added := shop(0)
	added.Travel.Like = new(farm)
	book = must(sitelist.Add(book, added))

	book, got := files.takeIn(book, "Farm,,1\n", "Farm,,1\nInn,,1\n", "Farm\n", "Farm,Inn\n", ",62\n", ",62,1\n",
		",47\n", ",47,2\n", ",32\n", ",32,3\n", "32,0\n", "32,0,4\nInn,1,2,3,4,0\n")
	expect(t, "differences", got, "New: Inn.")
	expect(t, "costs from the Shop", book.Network.Costs[4], []float64{62, 47, 32, 32, 0, 3})
	estimated := []job.Tables{book.Network.Places[4].Estimated, book.Network.Places[5].Estimated}
	expect(t, "estimates", estimated, []job.Tables{job.CostTable, 0})
}

func TestAPlaceMovedInTheSheetUnderTheSameMatrixIsMarked(t *testing.T) {
	files, book := planned(t, located, vans, matrix)
	book, _ = files.takeIn(book, "Farm,,1,40", "Farm,,1,80")
	expect(t, "moved", book.Network.Places[farm].Moved, true)
}

func TestRowNumbersAreNoIDs(t *testing.T) {
	entry := func(name, number string) job.Entry {
		return job.Entry{Name: name, Values: map[string]string{"detail:No": number, "position": name}}
	}
	former := []job.Entry{entry("A", "1"), entry("B", "2"), entry("C", "3")}
	now := []job.Entry{entry("D", "1"), entry("C", "2"), entry("B", "3")}
	expect(t, "map", sitelist.MatchPlaces(former, now), sitelist.Map{sitelist.Gone, 2, 1})
}

func TestWithoutAnOriginTheSheetWinsInItsOwnColumns(t *testing.T) {
	files, book := planned(t, located, vans)
	book.Network.Origin = nil
	book.Current.Setup.Sites[mill] = job.Site{Visits: 5, Load: 3}
	book, got := files.takeIn(book)
	expect(t, "differences", got, "The number of visits at Mill was 5, and is now 1.")
	expect(t, "site", book.Current.Setup.Sites[mill], job.Site{Visits: 1, Load: 3})
}

func TestColumnsOfScenariosAndTheCalendarFollowTheSheet(t *testing.T) {
	files, book := planned(t, "Site,Depot,Visits,Visits: May,X,Y\nMill,,1,2,0,0\nYard,yes,0,0,10,0\n"+
		"Dock,,1,2,20,0\nFarm,,1,2,40,0\n", vans)
	book, got := files.takeIn(book, "Mill,,1,2", "Mill,,3,2", "Dock,,1,2", "Dock,,1,4")
	visits := []int64{book.Scenarios[0].Setup.Sites[mill].Visits, book.Scenarios[0].Setup.Sites[dock].Visits}
	expect(t, got, visits, []int64{2, 4})

	book, got = files.takeIn(book, "Mill,,3", "Mill,,fortnightly", "Visits: May", "Visits: June")
	if book.Current.Setup.Settings.Weeks != 2 || !strings.Contains(got, "The scenario “June” is new.") {
		t.Errorf("%d weeks after: %s", book.Current.Setup.Settings.Weeks, got)
	}
}

func TestChangedFilesAreNoticed(t *testing.T) {
	files, book := planned(t, located, vans)
	expect(t, "at first", importer.ChangedFiles(book.Network), nil)
	taken, _ := files.takeIn(book, "Ann", "Amy")
	expect(t, "after an edit", importer.ChangedFiles(book.Network), files.paths[1:])
	expect(t, "once taken in", importer.ChangedFiles(taken.Network), nil)
	if sources, _ := importer.Origin(taken.Network); !slices.ContainsFunc(sources, func(s importer.Source) bool {
		return s.Name == files.paths[0]
	}) {
		t.Errorf("the sources are %v", sources)
	}
}
