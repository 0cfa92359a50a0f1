package routemap_test

import (
	"image"
	"image/color"
	"maps"
	"math"
	"slices"
	"testing"

	"rounds/examples/town"
	"rounds/internal/job"
	"rounds/internal/osm"
	"rounds/internal/osm/osmtest"
	"rounds/internal/planmark"
	"rounds/internal/plantest"
	"rounds/internal/roadmap"
	"rounds/internal/routemap"
	"rounds/internal/routemap/maptest"
	"rounds/solver"
)

func onRoads(content routemap.Content) (*routemap.Scene, routemap.View) {
	scene := routemap.NewScene(content).OnRoads()
	return scene, routemap.View{Viewport: scene.Fit(routemap.Point{X: 500, Y: 500})}
}

func spot(view routemap.View, east, north float64) routemap.Point {
	return view.Viewport.PositionOf(osmtest.At(east, north))
}

func colourAt(scene *routemap.Scene, view routemap.View, at routemap.Point) color.RGBA {
	target := image.NewRGBA(image.Rect(0, 0, 500, 500))
	routemap.NewPainter(nil, nil).Paint(target, scene, view)
	return target.RGBAAt(int(at.X), int(at.Y))
}

func TestRoutesAreHitAndDroppedOnAlongTheRoads(t *testing.T) {
	scene, view := onRoads(maptest.Lakeside(t))
	if hit := scene.At(view, spot(view, 450, 0)); hit.Title != "" {
		t.Errorf("%q leads across the lake", hit.Title)
	}
	if hit := scene.At(view, spot(view, 1100, 0)); hit.Vehicle != 0 || len(hit.Path) != 4 {
		t.Errorf("the quay has vehicle %d, in %d pieces", hit.Vehicle, len(hit.Path))
	}
	if gap, found := scene.GapAt(view, spot(view, 1100, 20), 0); !found || gap.Vehicle != 0 {
		t.Errorf("a stop dropped beside the quay lands at %+v, %v", gap, found)
	}
}

func TestVehiclesThatShareARoadEachHaveALane(t *testing.T) {
	scene, view := onRoads(maptest.Lakeside(t))
	// The second vehicle stops halfway along the last piece of road.
	for _, at := range []routemap.Point{spot(view, 0, 450), spot(view, 200, 600), spot(view, 900, 520)} {
		for vehicle := range 2 {
			if count := pixels(scene, view, at, routemap.VehicleColor(vehicle, false)); count < 45 {
				t.Errorf("at %v vehicle %d has %d pixels", at, vehicle, count)
			}
		}
	}
}

func TestARouteKeepsToOneWayStreets(t *testing.T) {
	at := osmtest.At
	var m osmtest.Map
	m.Way([]osm.Point{at(0, 0), at(600, 0), at(600, 600), at(0, 600), at(0, 0)}, "highway=residential", "oneway=yes")
	content := maptest.OnStreets(m.Open(t), []osm.Point{at(100, 0), at(500, 0)}, 1)
	scene, view := onRoads(content)
	for at, want := range map[routemap.Point]string{
		spot(view, 300, 0): "Site 0 to Site 1", spot(view, 300, 600): "Site 1 to Site 0",
	} {
		if got := scene.At(view, at).Title; got != want {
			t.Errorf("at %v: got %q, want %q", at, got, want)
		}
	}
}

func TestUntilItsRoadsAreKnownOnlyANewLegIsStraight(t *testing.T) {
	content := maptest.Lakeside(t)
	earlier, view := onRoads(content)
	content.Plan.Routes = []solver.Route{route(0, step(1, 0, 2, 1))}
	var pieces []int
	for _, path := range routemap.NewScene(content).After(earlier).Paths(view) {
		pieces = append(pieces, len(path)-1)
	}
	if slices.Sort(pieces); !slices.Equal(pieces, []int{1, 1, 4}) {
		t.Errorf("the legs have %v pieces", pieces)
	}
}

func TestNothingCoversARouteOnAFittedMap(t *testing.T) {
	for name, content := range map[string]routemap.Content{
		"roads": maptest.Lakeside(t), "few": maptest.Content(12, 2), "many": maptest.Content(60, 4),
	} {
		scene := routemap.NewScene(content).OnRoads()
		for _, size := range []routemap.Point{{X: 720, Y: 350}, {X: 720, Y: 520}} { // with and without a timeline
			view := routemap.View{Viewport: scene.Fit(size)}
			labels, _ := routemap.NewPainter(nil, nil).Labels(scene, view)
			if len(labels) < 3 {
				t.Errorf("%s: %d labels", name, len(labels))
			}
			key := routemap.Rect{Min: routemap.Point{Y: view.Viewport.KeyTop()}, Max: size}
			for _, box := range append(labels, key) {
				if crossesAny(box.Grow(-1), scene.Paths(view)) {
					t.Errorf("%s at %v: %v covers a route", name, size, box)
				}
			}
		}
	}
}

func crossesAny(box routemap.Rect, paths [][]routemap.Point) bool {
	for _, path := range paths {
		for i := 1; i < len(path); i++ {
			if _, _, inside := box.Clip(path[i-1], path[i]); inside {
				return true
			}
		}
	}
	return false
}

func TestTheBackdropFollowsTheViewUntilItIsPaintedAgain(t *testing.T) {
	scene, view := onRoads(maptest.Lakeside(t))
	for _, view.Dark = range []bool{false, true} {
		view.Backdrop = routemap.NewBackdrop(view, 1)
		water := colourAt(scene, view, spot(view, 300, 300))
		if water.B < water.R+20 || (water.B < 128) != view.Dark {
			t.Errorf("dark %v: the lake is %v", view.Dark, water)
		}

		dragged, zoomed := view, view
		dragged.Viewport = view.Viewport.Panned(routemap.Point{X: 40, Y: -30})
		zoomed.Viewport = view.Viewport.Zoomed(1.5, spot(view, 0, 0))
		for _, moved := range []routemap.View{dragged, zoomed} {
			inside := colourAt(scene, moved, spot(moved, 215, 385))
			outside := colourAt(scene, moved, spot(moved, 185, 385))
			if inside != water || outside == water {
				t.Errorf("dark %v: the shore has %v and %v on its sides", view.Dark, inside, outside)
			}
		}
		if !view.Backdrop.Suits(dragged, 1) || view.Backdrop.Suits(zoomed, 1) || view.Backdrop.Suits(view, 2) {
			t.Error("a backdrop is to last through a short drag, and no zoom or other density")
		}
	}
}

func TestStreetsAreNamedOnlyFromNear(t *testing.T) {
	scene, near := onRoads(maptest.Lakeside(t))
	far := routemap.View{Viewport: scene.Fit(routemap.Point{X: 200, Y: 200})}
	for _, name := range []string{"OXMERE", "Shore Road"} {
		if !slices.Contains(routemap.NewBackdrop(near, 1).Names(), name) {
			t.Errorf("%s has no name from near", name)
		}
	}
	if names := routemap.NewBackdrop(far, 1).Names(); slices.Contains(names, "Shore Road") || names[0] != "OXMERE" {
		t.Errorf("from afar the names are %q", names)
	}
}

func TestOpenStreetMapIsCreditedForItsOwnDataOnly(t *testing.T) {
	content := maptest.Lakeside(t)
	if got := content.Layout.Credit(false); got != "© OpenStreetMap contributors (ODbL)" {
		t.Errorf("on the screen: %q", got)
	}
	if got := content.Layout.Credit(true); got != osm.CreditInPrint {
		t.Errorf("in print: %q", got)
	}
	content.Network.Extract = roadmap.New(roadmap.MapOf(content.Network), town.File)
	if got := routemap.NewLayout(content.Network).Credit(true); got != "An invented town" {
		t.Errorf("for the examples' town: %q", got)
	}
	content.Network.Extract.Roads = nil
	if got := routemap.NewLayout(content.Network).Credit(true); got != "" {
		t.Errorf("without streets: %q", got)
	}
}

func TestPlacesWithoutAPositionAreNotDrawn(t *testing.T) {
	network := maptest.Lakeside(t).Network
	network.CostSource = job.ByRoad
	for v := range network.Places { // until none has one
		network.Places[v].X = math.NaN()
		network.Places[v].Y = math.NaN()
		scene, view := onRoads(routemap.Content{Network: network})
		if hit := scene.At(view, view.Viewport.Position(v)); hit.Place == v || scene.Layout.Shows(v) {
			t.Errorf("place %d is on the map", v)
		}
		x, y := view.Viewport.Coordinates(spot(view, 1300, 0))
		if osmtest.At(1300, 0).MetresTo(osm.Point{Lat: y, Lon: x}) > 5 {
			t.Errorf("with %d places unplaced, a click on the dock gives %v, %v", v+1, x, y)
		}
	}
}

func TestARoutesPictureNumbersItsOwnStopsAndKeepsThemApart(t *testing.T) {
	content := square()
	content.Network.Places[dock].Y = 0.001 // beside the mill
	numbers, boxes := routemap.StopNumbers(content, route(0, step(1, yard, mill, dock, mill)))
	if want := map[int]string{yard: "", mill: "1·3", dock: "2"}; !maps.Equal(numbers, want) {
		t.Errorf("got %v, want %v", numbers, want)
	}
	if overlap(boxes[mill], boxes[dock]) {
		t.Errorf("%v covers %v", boxes[mill], boxes[dock])
	}
}

func TestAFoldedRoutesPictureCountsItsVisits(t *testing.T) {
	numbers, _ := routemap.StopNumbers(square(), route(0, step(1, yard, mill), step(3600, dock, mill)))
	if want := map[int]string{yard: "", mill: "×3.6k", dock: "×3.6k"}; !maps.Equal(numbers, want) {
		t.Errorf("got %v, want %v", numbers, want)
	}
}

func TestThePicturesLegendExplainsLocksAndBrokenRules(t *testing.T) {
	night := plantest.Night()
	content := routemap.Content{Network: night.Network, Problem: night.Problem, Plan: night.Plan}
	explains := func() [2]bool {
		symbols := routemap.Symbols(content)
		return [2]bool{slices.Contains(symbols, "Locked"), slices.Contains(symbols, "Breaks a rule")}
	}
	if got := explains(); got != [2]bool{} {
		t.Errorf("without either: %v", got)
	}

	night.Problem.LockedRoutes = []solver.LockedRoute{{Vehicle: 0}}
	night.Problem.Vehicles[1].Limits.Visits = 1
	result, err := solver.Review(night.Problem, night.Plan)
	if err != nil {
		t.Fatal(err)
	}
	content.Marks = planmark.Of(night.Problem, result, job.Settings{}.DayLabel)
	if got := explains(); got != [2]bool{true, true} {
		t.Errorf("with both: %v", got)
	}
}
