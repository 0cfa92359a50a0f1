package export

import (
	"context"
	"errors"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"rounds/internal/job"
	"rounds/io/internal/pdf/pdftest"
	"rounds/solver"
)

func pdfOf(t *testing.T, plan Plan) []byte {
	t.Helper()
	return []byte(written(t, func(w io.Writer) error { return PDF(t.Context(), w, plan) }))
}

func pageHas(t *testing.T, page string, want ...string) {
	t.Helper()
	for _, text := range want {
		if !strings.Contains(page, text) {
			t.Errorf("the page lacks %q: %s", text, page)
		}
	}
}

// onTheGlobe puts place v at latitude 47 + v/100 and longitude 9 + v/100.
func onTheGlobe(plan Plan) Plan {
	plan.Network.Coordinates = job.Geographic
	for v := range plan.Network.Places {
		plan.Network.Places[v].X = 9 + float64(v)/100
		plan.Network.Places[v].Y = 47 + float64(v)/100
	}
	return plan
}

func TestThePDFHasASummaryAndATimetable(t *testing.T) {
	plan := night(t, solver.BackAtStart, 24*60+50)
	plan.Network.Places[mill].Details[0] = "4711"
	file := pdfOf(t, plan)
	pages := pdftest.Pages(t, file)
	if len(pages) != 2 {
		t.Fatalf("%d pages, want 2", len(pages))
	}
	pageHas(t, pages[0], "Red 23:00 00:50 +1 2 40 km 1 h 50 min 1 h 19 min", "2 visits missed", "It is too far.")
	pageHas(t, pages[1],
		midnightNote,
		"Start 23:00 Leave Yard",
		"1 23:15 23:25 Mill Key code: 4711 15 min 10 km",
		"2 00:00 +1 00:20 +1 Dock Hours: 00:00–02:00 · Wait first: 19 min 15 min 10 km",
		"End 00:50 +1 Back to Yard 30 min 20 km")
	if links := pdftest.Links(file); len(links) > 0 || strings.Contains(pages[1], "Scan") {
		t.Errorf("a bare matrix has the links %q", links)
	}
}

func TestEachDayHasItsOwnPage(t *testing.T) {
	pages := pdftest.Pages(t, pdfOf(t, fortnight(t)))
	if len(pages) != 4 {
		t.Fatalf("%d pages, want 4", len(pages))
	}
	for i, day := range []string{"Mon 4 Jan", "Tue 5 Jan", "Mon 11 Jan"} {
		pageHas(t, pages[1+i], day, "Page 1 of 1")
	}
}

func TestHugeCountsPrintFolded(t *testing.T) {
	plan := planOf(t, town(4), solver.NoDepot, []solver.Step{step(499_999_999_999, 1, 2), step(1, 3)})
	pages := pdftest.Pages(t, pdfOf(t, plan))
	if len(pages) != 2 {
		t.Fatalf("%d pages, want 2", len(pages))
	}
	pageHas(t, pages[1], foldNote, "Repeat these 2 stops × 499,999,999,998 (stops 3 to 999,999,999,998)")
}

func TestALongRouteFlowsOnWithAllItsCodes(t *testing.T) {
	var sites []int
	for v := range 35 {
		sites = append(sites, 1+v)
	}
	plan := onTheGlobe(planOf(t, town(36), 0, []solver.Step{step(1, sites...)}))
	plan.Paper = Letter
	file := pdfOf(t, plan)
	pages := pdftest.Pages(t, file)
	pageHas(t, pages[2], "Van 1 · continued Order Site")
	pageHas(t, strings.Join(pages, " "), "Stops 1 to 9", "Stops 10 to 18", "Stops 19 to 27", "Stop 28 to the end")

	links := pdftest.Links(file)
	if len(links) != 4 || !strings.Contains(links[3], "destination=47.00000%2C9.00000&waypoints=47.28000%2C9.28000") {
		t.Errorf("the links are %q", links)
	}
	if !strings.Contains(string(file), "/MediaBox [0 0 612.00 792.00]") {
		t.Error("the pages are not of Letter size")
	}
}

// Beside the largest map, each of these routes would need a further page for its last stops.
func TestTheMapGivesWayToSaveAPage(t *testing.T) {
	for stops, want := range map[int]int{14: 1, 38: 2} {
		var sites []int
		for v := range stops {
			sites = append(sites, 1+v)
		}
		plan := planOf(t, town(1+stops), 0, []solver.Step{step(1, sites...)})
		plan.Paper = A4
		const summary = 1
		if got := len(pdftest.Pages(t, pdfOf(t, plan))) - summary; got != want {
			t.Errorf("%d stops take %d pages, want %d", stops, got, want)
		}
	}
}

func TestLinksSayWhichStopsTheyLack(t *testing.T) {
	plan := onTheGlobe(night(t, solver.BackAtStart, 24*60+50))
	plan.Network.Places[dock].X = math.NaN()
	pageHas(t, pdftest.Pages(t, pdfOf(t, plan))[1], "Stop 1 to the end, without 2")

	open := onTheGlobe(night(t, solver.Anywhere, 24*60+20))
	pageHas(t, pdftest.Pages(t, pdfOf(t, open))[1], "Stops 1 to 2")
}

func TestACancelledPDFStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := PDF(ctx, io.Discard, sample(t)); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestADriversSheetHasTheMapAndTheLinksOfThePDF(t *testing.T) {
	plan := onTheGlobe(night(t, solver.BackAtStart, 24*60+50))
	plan.Paper = Letter
	file := workbookAsShown(t, plan)
	hasRows(t, file, "Red", "Stop 1 to the end: open in Google Maps")
	_, link, _ := file.GetCellHyperLink("Red", "A11")
	if want := pdftest.Links(pdfOf(t, plan)); !slices.Equal([]string{link}, want) {
		t.Errorf("the link is %q, want %q", link, want)
	}
	if pictures, err := file.GetPictureCells("Red"); len(pictures) != 1 {
		t.Errorf("the sheet has the pictures %v (%v)", pictures, err)
	}
	if layout, _ := file.GetPageLayout("Red"); *layout.Size != 1 {
		t.Errorf("the paper is number %d, want Letter", *layout.Size)
	}
}

func TestOnlyTheSummaryAndTheDriversSheetsArePrinted(t *testing.T) {
	file := workbookAsShown(t, fortnight(t))
	var unprinted []string
	for _, name := range file.GetDefinedName() {
		if name.Name != "_xlnm.Print_Area" {
			continue
		}
		_, cell, _ := strings.Cut(strings.ReplaceAll(name.RefersTo, "$", ""), "!")
		if text, err := file.GetCellValue(name.Scope, cell, excelize.Options{}); text == "" && err == nil {
			unprinted = append(unprinted, name.Scope)
		}
	}
	if want := []string{"Calendar", "Routes", "All stops", "Visits", "Legs"}; !slices.Equal(unprinted, want) {
		t.Errorf("%q are left out, want %q", unprinted, want)
	}
}

func TestThePaperFollowsTheRegion(t *testing.T) {
	for name, want := range map[string]Paper{
		"en_US.UTF-8": Letter, "es-MX": Letter, "fr_CA": Letter, "en_GB.UTF-8": A4, "ca_ES": A4, "sv-SE": A4, "C": A4,
	} {
		t.Setenv("LC_ALL", "")
		t.Setenv("LC_PAPER", name)
		if got := LocalPaper.OrLocal(); got != want {
			t.Errorf("%s has %s, want %s", name, got, want)
		}
	}
}

func TestThePDFMarksBreachesAndLocks(t *testing.T) {
	pages := pdftest.Pages(t, pdfOf(t, brokenPlan(t)))
	pageHas(t, pages[0], "3 rules broken", "where there is no road.", "Site 1: Locked to Van 1", "Route of Van 2")
	pageHas(t, pages[1], "1 visit too many", "Breaks a rule: no road from Site 1; 1 of 2 visits")
	if drivers := strings.Join(pages[1:], " "); strings.Contains(strings.ToLower(drivers), "locked") {
		t.Errorf("the drivers are told of locks: %s", drivers)
	}
}
