package routemap_test

import (
	"fmt"
	"image"
	"image/color"
	"slices"
	"strings"
	"testing"

	"rounds/internal/job"
	"rounds/internal/routemap"
	"rounds/internal/routemap/maptest"
	"rounds/solver"
)

const yard, mill, dock, farm = 0, 1, 2, 3

func step(times int64, stops ...int) solver.Step { return solver.Step{Stops: stops, Times: times} }

func route(vehicle int, steps ...solver.Step) solver.Route {
	return solver.Route{Vehicle: vehicle, Steps: steps}
}

// square has a place in each corner. Both vehicles drive from the yard to the mill.
func square() routemap.Content {
	network := &job.Network{
		Unit: "min", Coordinates: job.Planar, DetailHeaders: []string{"Phone"},
		Places: []job.Place{
			{Name: "Yard"},
			{Name: "Mill", X: 1, Details: []string{"123"}},
			{Name: "Dock", X: 1, Y: 1},
			{Name: "Farm", Y: 1},
		},
		Costs: [][]float64{{0, 10, 14, 10}, {10, 0, 10, 14}, {14, 10, 2, 10}, {10, 14, 10, 0}},
	}
	setup := job.Setup{
		Sites:    []job.Site{{Depot: true}, {Visits: 2}, {Visits: 1e12}, {Visits: 1}},
		Settings: job.Settings{Vehicles: 2},
	}
	plan := solver.Plan{Routes: []solver.Route{
		route(0, step(1, yard, mill), step(1e12, dock)),
		route(1, step(1, yard, mill, farm)),
	}}
	return routemap.Content{Network: network, Problem: setup.Problem(network), Plan: plan}
}

func fitted(content routemap.Content) (*routemap.Scene, routemap.View) {
	scene := routemap.NewScene(content)
	return scene, routemap.View{Viewport: scene.Layout.Fit(routemap.Point{X: 500, Y: 500})}
}

func between(view routemap.View, from, to int) routemap.Point {
	return view.Viewport.Position(from).Towards(view.Viewport.Position(to), 0.3)
}

func description(hit routemap.Hit) string {
	return strings.Join(append([]string{hit.Title}, hit.Details...), " | ")
}

// pixels paints the scene and counts the pixels of one colour around a point.
func pixels(scene *routemap.Scene, view routemap.View, at routemap.Point, ink color.RGBA) int {
	target := image.NewRGBA(image.Rect(0, 0, 1000, 1000))
	routemap.NewPainter(nil, nil).Paint(target, scene, view)
	count := 0
	for i := range 30 * 30 {
		if target.RGBAAt(2*int(at.X)-15+i%30, 2*int(at.Y)-15+i/30) == ink {
			count++
		}
	}
	return count
}

func TestHoverDescribesWhatIsUnderThePointer(t *testing.T) {
	scene, view := fitted(square())
	position := view.Viewport.Position
	onLoop := position(dock).Add(routemap.Point{X: 7, Y: -14})
	for at, want := range map[routemap.Point]string{
		position(yard):            "Yard | Depot | Vehicle 1 | Vehicle 2",
		position(mill):            "Mill | 2 visits | Vehicle 1: 1 visit | Vehicle 2: 1 visit | Phone: 123",
		between(view, dock, yard): "Dock to Yard | Vehicle 1 | 14 min",
		between(view, dock, farm): "",
		onLoop:                    "Repeat at Dock | Vehicle 1 | 2 min × 999,999,999,999 = 33,333,333,333 h 18 min",
	} {
		if got := description(scene.At(view, at)); got != want {
			t.Errorf("at %v: got %q, want %q", at, got, want)
		}
	}
}

func TestSharedLegShowsBothVehiclesUnlessOneIsSetAside(t *testing.T) {
	outdated := square()
	outdated.Outdated = true
	for name, test := range map[string]struct {
		content routemap.Content
		change  func(*routemap.View)
		want    [2]bool
	}{
		"plain":    {square(), func(*routemap.View) {}, [2]bool{true, true}},
		"dark":     {square(), func(v *routemap.View) { v.Dark = true }, [2]bool{true, true}},
		"hidden":   {square(), func(v *routemap.View) { v.Hidden = map[int]bool{0: true} }, [2]bool{false, true}},
		"focus":    {square(), func(v *routemap.View) { v.Focus = &routemap.Focus{Vehicle: 0} }, [2]bool{true, false}},
		"outdated": {outdated, func(*routemap.View) {}, [2]bool{false, false}},
		"one leg": {square(), func(v *routemap.View) {
			v.Focus = &routemap.Focus{Vehicle: 1, Leg: &solver.Leg{From: yard, To: mill}}
		}, [2]bool{false, true}},
	} {
		scene, view := fitted(test.content)
		test.change(&view)
		for vehicle, want := range test.want {
			got := pixels(scene, view, between(view, yard, mill), routemap.VehicleColor(vehicle, view.Dark))
			if inFullColor := got > 60; inFullColor != want {
				t.Errorf("%s: vehicle %d has %d pixels in full colour", name, vehicle, got)
			}
		}
	}
}

func TestRepeatedLegIsThicker(t *testing.T) {
	var widths []int
	for _, times := range []int64{1, 3, 1e12} {
		content := square()
		content.Plan.Routes = []solver.Route{route(0, step(1, yard), step(times, mill, dock, farm))}
		scene, view := fitted(content)
		widths = append(widths, pixels(scene, view, between(view, mill, dock), routemap.VehicleColor(0, false)))
	}
	if widths[0] >= widths[1] || widths[1] >= widths[2] || widths[2] > 4*widths[0] {
		t.Errorf("legs driven 1, 3 and 10^12 times cover %v pixels", widths)
	}
}

func TestShuttleIsOneLineThatKeepsBothDirectionsCosts(t *testing.T) {
	content := square()
	content.Problem.Costs[dock][mill] = 11
	content.Plan.Routes = []solver.Route{route(0, step(1, yard), step(4, mill, dock))}
	scene, view := fitted(content)
	want := "Mill to Dock | Vehicle 1 | 10 min × 4 = 40 min | And back: 11 min × 3 = 33 min"
	if got := description(scene.At(view, between(view, mill, dock))); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	view.Focus = &routemap.Focus{Leg: &solver.Leg{From: dock, To: mill}}
	if pixels(scene, view, between(view, mill, dock), routemap.VehicleColor(0, false)) == 0 {
		t.Error("the way back is in focus, but faded")
	}
}

func TestComparisonMarksChangesButNotAReversalOrAHandover(t *testing.T) {
	content := square()
	content.Plan.Routes = []solver.Route{route(0, step(1, yard, mill, dock, farm))}
	// The baseline's second vehicle is no longer in the fleet.
	content.Baseline = &solver.Plan{Routes: []solver.Route{
		route(0, step(1, yard, dock, mill)),
		route(5, step(1, mill, farm, yard)),
	}}
	scene, view := fitted(content)
	for leg, want := range map[solver.Leg]string{
		{From: mill, To: dock}: "Mill to Dock | Vehicle 1 | 10 min",
		{From: farm, To: yard}: "Farm to Yard | Vehicle 1 | 10 min",
		{From: dock, To: farm}: "Dock to Farm | Vehicle 1 | 10 min | Added since the baseline",
		{From: yard, To: dock}: "Yard to Dock | Vehicle 1 | 14 min | Dropped since the baseline",
		{From: mill, To: farm}: "Mill to Farm | Vehicle 6 | 14 min | Dropped since the baseline",
	} {
		if got := description(scene.At(view, between(view, leg.From, leg.To))); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAPlanThatEqualsItsBaselineIsDrawnAsWithoutOne(t *testing.T) {
	painted := func(content routemap.Content) []uint8 {
		scene, view := fitted(content)
		picture := image.NewRGBA(image.Rect(0, 0, 500, 500))
		routemap.NewPainter(nil, nil).Paint(picture, scene, view)
		return picture.Pix
	}
	compared := square()
	compared.Baseline = &compared.Plan
	if !slices.Equal(painted(compared), painted(square())) {
		t.Error("the pictures differ")
	}
}

func TestComparisonMarksAReversalThatChangesTheCost(t *testing.T) {
	content := square()
	content.Problem.Costs[dock][mill] = 25
	content.Plan.Routes = []solver.Route{route(0, step(1, yard, mill, dock))}
	content.Baseline = &solver.Plan{Routes: []solver.Route{route(0, step(1, yard, dock, mill))}}
	scene, view := fitted(content)
	found := map[string]bool{}
	for _, aside := range []routemap.Point{{X: 3, Y: 3}, {X: -3, Y: -3}} {
		found[description(scene.At(view, between(view, mill, dock).Add(aside)))] = true
	}
	if !found["Mill to Dock | Vehicle 1 | 10 min | Added since the baseline"] ||
		!found["Dock to Mill | Vehicle 1 | 25 min | Dropped since the baseline"] {
		t.Errorf("got %v, want one direction added and the other dropped", found)
	}
}

func TestNumberedPlacesAreNamedByADetail(t *testing.T) {
	content := square()
	content.Network.Places[mill].Name = "17"
	content.Network.Places[mill].Details = []string{"Mill Lane"}
	scene, view := fitted(content)
	const want = "17 · Mill Lane"
	if got := scene.Place(view, mill).Title; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestStopsStayFolded(t *testing.T) {
	scene, _ := fitted(square())
	var got []string
	stops := scene.Stops(0)
	for i := range stops {
		progress, detail := scene.DescribeStop(stops, i)
		got = append(got, progress+": "+detail)
	}
	want := []string{
		"start: Starts at Yard",
		"stop 1 of 1,000,000,000,001: 10 min · Yard to Mill",
		"stop 2 of 1,000,000,000,001 · this stop × 1,000,000,000,000: 10 min · Mill to Dock",
		"back to the start: 14 min · Dock to Yard",
	}
	if !slices.Equal(got, want) || scene.Stops(7) != nil {
		t.Errorf("got %q, want %q", got, want)
	}
}

func overlap(a, b routemap.Rect) bool {
	return a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y
}

func TestLabelsCollideWithNothing(t *testing.T) {
	painter := routemap.NewPainter(nil, nil)
	for _, places := range []int{8, 40, 120, 400} {
		scene, view := fitted(maptest.Content(places, 4))
		view.Marked = []int{1, 5}
		for range 4 {
			labels, markers := painter.Labels(scene, view)
			if len(labels) == 0 {
				t.Errorf("%d places: no labels", places)
			}
			for i, label := range labels {
				covers := func(r routemap.Rect) bool { return overlap(r, label) }
				if slices.ContainsFunc(slices.Concat(labels[:i], markers), covers) ||
					crossesAny(label.Grow(-1), scene.Paths(view)) {
					t.Errorf("%d places: the label at %v covers something", places, label)
				}
			}
			view.Viewport = view.Viewport.Zoomed(1.7, routemap.Point{X: 250, Y: 250})
		}
	}
}

func TestPictureListsTheVehicles(t *testing.T) {
	for _, vehicles := range []int{3, 60} {
		options := routemap.PictureOptions{Width: 1080, Height: 720, Title: "Plan"}
		picture := routemap.Picture(maptest.Content(130, vehicles), options)
		inLegend := map[color.RGBA]bool{}
		for i := range 200 * 720 {
			inLegend[picture.RGBAAt(880+i%200, i/200)] = true
		}
		for vehicle := range min(vehicles, 20) {
			if !inLegend[routemap.VehicleColor(vehicle, false)] {
				t.Errorf("vehicle %d of %d is not in the legend", vehicle, vehicles)
			}
		}
	}
}

// BenchmarkRedraw is a frame of dragging the map, in a window that fills a 1920 × 1080 screen.
func BenchmarkRedraw(b *testing.B) {
	scene := routemap.NewScene(maptest.Content(1000, 10))
	size := routemap.Point{X: 1300, Y: 950}
	for _, setting := range []struct{ zoom, density int }{{1, 1}, {3, 1}, {1, 2}, {3, 2}} {
		b.Run(fmt.Sprintf("sites=1000/zoom=%d/density=%d", setting.zoom, setting.density), func(b *testing.B) {
			painter := routemap.NewPainter(nil, nil)
			target := image.NewRGBA(image.Rect(0, 0, int(size.X)*setting.density, int(size.Y)*setting.density))
			view := routemap.View{Viewport: scene.Layout.Fit(size).Zoomed(float64(setting.zoom), size.Mul(0.5))}
			drag := routemap.Point{X: 7, Y: 3}
			painter.Paint(target, scene, view) // reads the fonts, which BenchmarkFirstFrame measures
			for b.Loop() {
				view.Viewport = view.Viewport.Panned(drag)
				drag = drag.Mul(-1)
				painter.Paint(target, scene, view)
			}
		})
	}
}

// BenchmarkFirstFrame includes reading the fonts and shaping the names, which later frames reuse.
func BenchmarkFirstFrame(b *testing.B) {
	content := maptest.Content(1000, 10)
	target := image.NewRGBA(image.Rect(0, 0, 1300, 950))
	for b.Loop() {
		view := routemap.View{Viewport: content.Layout.Fit(routemap.Point{X: 1300, Y: 950})}
		routemap.NewPainter(nil, nil).Paint(target, routemap.NewScene(content), view)
	}
}

func BenchmarkSchematicLayout(b *testing.B) {
	for _, places := range []int{1000, 5000} {
		b.Run(fmt.Sprint("places=", places), func(b *testing.B) {
			network := maptest.Network(places)
			network.Coordinates = job.NoCoordinates
			for b.Loop() {
				routemap.NewLayout(network)
			}
		})
	}
}
