package routemap_test

import (
	"testing"

	"rounds/internal/routemap"
	"rounds/solver"
)

func onDay(day int, r solver.Route) solver.Route {
	r.Day = day
	return r
}

// week has one vehicle visit the mill on Monday and Thursday, and the farm on Tuesday. It misses the dock.
func week() routemap.Content {
	content := square()
	content.Problem.Calendar = solver.Calendar{Period: 7, Weekly: true}
	content.Problem.Places[dock].Visits = 1
	content.Plan.Routes = []solver.Route{
		onDay(1, route(0, step(1, yard, mill))),
		onDay(2, route(0, step(1, yard, farm))),
		onDay(4, route(0, step(1, yard, mill))),
	}
	content.Plan.Routes[2].Starts = []float64{1450}
	content.Missed = []solver.MissedVisits{{Place: dock, Visits: 1}}
	return content
}

func wantDescription(t *testing.T, hit routemap.Hit, want string) {
	t.Helper()
	if got := description(hit); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAWeekJoinsEachVehiclesDays(t *testing.T) {
	scene, view := fitted(week())
	wantDescription(t, scene.Place(view, mill), "Mill | 2 visits: Mon, Thu | Vehicle 1 | Phone: 123")
	// The way there and the way back stay two lines, as on a single day.
	outward := between(view, yard, mill).Add(routemap.Point{Y: -2})
	wantDescription(t, scene.At(view, outward), "Yard to Mill | Vehicle 1: Mon, Thu | 10 min × 2 = 20 min")
	for _, site := range []int{mill, farm} {
		if pixels(scene, view, between(view, yard, site), routemap.VehicleColor(0, false)) == 0 {
			t.Errorf("the way to place %d is not in the vehicle's colour", site)
		}
	}
}

func TestOneDayShowsOnlyItsRoutes(t *testing.T) {
	content := week()
	content.Day = 4
	scene, view := fitted(content)
	wantDescription(t, scene.Place(view, mill), "Mill | 2 visits: Mon, Thu | At 00:10 +1 | Vehicle 1 | Phone: 123")
	wantDescription(t, scene.Place(view, farm), "Farm | 1 visit: Tue")
	wantDescription(t, scene.At(view, between(view, yard, farm)), "")
	if visits, _ := scene.Visits(mill); visits != 2 {
		t.Errorf("the mill needs %d visits, want those of the whole week", visits)
	}

	content.Day = 2
	if stops := routemap.NewScene(content).Stops(0); stops[1].Leg.To != farm {
		t.Errorf("Tuesday's stops are %v", stops)
	}
}

func TestMissedVisitsAreMarked(t *testing.T) {
	content := week()
	content.Problem.Places[farm].Visits = 3
	content.Missed = append(content.Missed, solver.MissedVisits{Place: farm, Visits: 2})
	scene, view := fitted(content)
	wantDescription(t, scene.Place(view, dock), "Dock | 1 visit, missed")
	wantDescription(t, scene.Place(view, farm), "Farm | 3 visits, 2 missed: Tue | Vehicle 1")
	for place, missed := range map[int]bool{dock: true, farm: true, mill: false} {
		hit := scene.Place(view, place)
		rim := hit.From.Add(routemap.Point{X: hit.Radius})
		if marked := pixels(scene, view, rim, routemap.MissedColor) > 0; marked != missed {
			t.Errorf("%s: marked as missed is %v", hit.Title, marked)
		}
	}
}

func TestRoutesEndWhereTheirVehiclesDo(t *testing.T) {
	content := square()
	content.Problem.Places[dock].Visits = 0
	content.Problem.Vehicles[0].End = solver.EndAt(dock)
	content.Problem.Vehicles[1].End = solver.Anywhere
	content.Plan.Routes = []solver.Route{route(0, step(1, yard, mill)), route(1, step(1, yard, mill, farm))}
	for i := range content.Plan.Routes {
		content.Plan.Routes[i].End = content.Problem.Vehicles[i].End
	}

	scene, view := fitted(content)
	wantDescription(t, scene.Place(view, dock), "Dock | End of routes | Vehicle 1")
	wantDescription(t, scene.Place(view, yard), "Yard | Depot | Vehicle 1 | Vehicle 2")
	wantDescription(t, scene.At(view, between(view, mill, dock)), "Mill to Dock | Vehicle 1 | 10 min")
	wantDescription(t, scene.At(view, between(view, farm, yard)), "")
	if _, isSite := scene.Visits(dock); isSite {
		t.Error("an end takes no visits")
	}
}

func TestAFocusOnOneDayFadesTheVehiclesOtherDays(t *testing.T) {
	scene, view := fitted(week())
	view.Focus = &routemap.Focus{Day: 2}
	for site, want := range map[int]bool{farm: true, mill: false} {
		if got := pixels(scene, view, between(view, yard, site), routemap.VehicleColor(0, false)) > 0; got != want {
			t.Errorf("the way to place %d stands out: %v, want %v", site, got, want)
		}
	}
	if stops := scene.StopsOn(0, 2); stops[1].Leg.To != farm {
		t.Errorf("Tuesday's stops are %v", stops)
	}
}

func TestAPictureCanShowEachDay(t *testing.T) {
	options := routemap.PictureOptions{Width: 1080, Height: 720, EachDay: true}
	if height := routemap.Picture(square(), options).Rect.Dy(); height != options.Height {
		t.Errorf("a plan without days is %d pixels tall", height)
	}

	picture := routemap.Picture(week(), options)
	for panel := range 3 {
		inked := false
		for y := options.Height; y < picture.Rect.Dy(); y++ {
			for x := range 360 {
				inked = inked || picture.RGBAAt(360*panel+x, y) == routemap.VehicleColor(0, false)
			}
		}
		if !inked {
			t.Errorf("the map of day %d of 3 has no route", panel+1)
		}
	}
}
