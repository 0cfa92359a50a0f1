package widgets

import (
	"fmt"
	"image/color"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"

	"rounds/internal/phrase"
	"rounds/internal/routemap/maptest"
	"rounds/solver"
)

// shownMap returns a map of 12 places and 2 routes, and the log of its callbacks.
func shownMap(t *testing.T) (*RouteMap, fyne.Canvas, *[]string) {
	m := NewRouteMap()
	events := &[]string{}
	log := func(event ...any) { *events = append(*events, fmt.Sprint(event...)) }
	m.OnSiteSelected = func(place int) { log("site ", place) }
	m.OnVehicleSelected = func(vehicle int) { log("vehicle ", vehicle) }
	m.OnStopSelected = func(vehicle, stop int) { log("stop ", vehicle, stop) }
	m.OnVisitsStepped = func(place, delta int) { log("visits ", place, delta) }
	m.SetContent(maptest.Content(12, 2))
	return m, show(t, m, 640, 480), events
}

func tapButton(c fyne.Canvas, button fyne.CanvasObject) {
	test.TapCanvas(c, button.Position().AddXY(10, 10))
}

func distance(a, b fyne.Position) float64 { return toPoint(a.Subtract(b)).Len() }

func TestMapSelectsASiteAndStepsItsVisits(t *testing.T) {
	m, c, events := shownMap(t)
	test.TapCanvas(c, m.position(7).AddXY(2, 2))
	wantText(t, m.toolbar, "|3 visits|")
	tapButton(c, m.controls.more)
	tapButton(c, m.controls.fewer)
	typeText(c, "+-")
	press(c, fyne.KeyEscape)
	test.TapCanvas(c, m.position(0))
	typeText(c, "+") // a depot has no visits to step
	want(t, "events", *events, []string{
		"site 7", "visits 7 1", "visits 7 -1", "visits 7 1", "visits 7 -1", "site -1", "site 0",
	})
}

func TestMapTakesAShakyClickForAClick(t *testing.T) {
	m, c, events := shownMap(t)
	before := m.position(7)
	test.Drag(c, before, 2, 1)
	want(t, "events", *events, []string{"site 7"})
	want(t, "position", m.position(7), before)
}

func TestMapZoomsAboutThePointerDragsAndFits(t *testing.T) {
	m, c, _ := shownMap(t)
	pivot := m.position(7)
	other := m.position(3)
	m.Scrolled(&fyne.ScrollEvent{
		PointEvent: fyne.PointEvent{Position: pivot},
		Scrolled:   fyne.NewDelta(0, wheelDoubling),
	})
	ratio := distance(m.position(7), m.position(3)) / distance(pivot, other)
	if distance(m.position(7), pivot) > 0.01 || ratio < 1.99 || ratio > 2.01 {
		t.Errorf("the pivot went from %v to %v, and the map grew by %.2f", pivot, m.position(7), ratio)
	}
	test.Drag(c, fyne.NewPos(300, 300), 30, -20)
	m.SetContent(m.scene.Content)
	if distance(m.position(7), pivot.AddXY(30, -20)) > 0.01 {
		t.Errorf("dragging and a new plan took %v to %v", pivot, m.position(7))
	}
	tapButton(c, m.controls.fit)
	want(t, "position after Fit", m.position(3), other)
}

func TestMapStepsThroughARoute(t *testing.T) {
	m, c, events := shownMap(t)
	stops := m.scene.Stops(1)
	leg := stops[2].Leg
	middle := toPosition(m.viewport.Position(leg.From).Towards(m.viewport.Position(leg.To), 0.5))
	test.MoveMouse(c, middle)
	wantText(t, m.sketch, "|Vehicle 2|"+phrase.Cost(m.scene.Problem.LegCost(leg), "km"))
	test.TapCanvas(c, middle)
	tapButton(c, m.controls.next)
	press(c, fyne.KeySpace)
	wantText(t, m.toolbar, "|Vehicle 2 · stop 2 of ")
	want(t, "leg in focus", *m.view().Focus.Leg, leg)
	press(c, fyne.KeyBackspace, fyne.KeyBackspace, fyne.KeyBackspace)
	wantText(t, m.toolbar, "back to the start")
	tapButton(c, m.controls.dismiss)
	lastStop := fmt.Sprint("stop 1 ", len(stops)-1)
	want(t, "events", *events, []string{
		"vehicle 1", "stop 1 1", "stop 1 2", "stop 1 1", "stop 1 0", lastStop, "vehicle -1",
	})
}

func TestADetachedToolbarDropsWhatHasNoRoom(t *testing.T) {
	m, _, _ := shownMap(t)
	toolbar, least := m.DetachToolbar()
	want(t, "the toolbar is on the map", slices.Contains(m.layers.Objects, toolbar), false)
	m.SelectStop(1, 2)
	for width, text := range map[float32]string{600: "|Vehicle 2 · stop 2 of ", 300: "|stop 2 of "} {
		toolbar.Resize(fyne.NewSize(width, least.Height))
		wantText(t, m.toolbar, text)
	}
	m.SelectSite(3)
	toolbar.Resize(least.AddWidthHeight(2*routeButtonsWidth, 0))
	canStep := slices.Contains(m.toolbar.objects, fyne.CanvasObject(m.controls.next))
	want(t, "the route's buttons come before the visits'", canStep, true)
	toolbar.Resize(least)
	zoomButtons := []fyne.CanvasObject{m.controls.zoomIn, m.controls.zoomOut, m.controls.fit}
	want(t, "all that is left", m.toolbar.objects, zoomButtons)
}

func TestMapKeepsTheCurrentStopInSight(t *testing.T) {
	m, _, _ := shownMap(t)
	for range 4 {
		for stop := range m.scene.Stops(1) {
			m.SelectStop(1, stop)
			if at := m.position(m.stopPlace()); !boxOf(m.Size()).contains(at) {
				t.Errorf("stop %d is out of sight at %v", stop, at)
			}
		}
		m.ZoomIn()
	}
}

func TestMapSettersAreSilentAndOutliveTheirData(t *testing.T) {
	m, c, events := shownMap(t)
	m.SelectSite(11)
	m.SelectStop(1, 5)
	unplanned := m.scene.Content
	unplanned.Plan = solver.Plan{}
	m.SetContent(unplanned)
	c.Capture()
	want(t, "site, vehicle and stop without a plan", []int{m.site, m.vehicle, m.stop}, []int{11, 1, None})
	m.SetContent(maptest.Content(3, 1))
	c.Capture()
	want(t, "site on another network", m.site, None)
	want(t, "events", len(*events), 0)
}

func TestMapReachesEverySiteByKeyboard(t *testing.T) {
	m, c, _ := shownMap(t)
	c.Focus(m)
	wantText(t, m.sketch, "Enter: select a site")
	press(c, fyne.KeyReturn)
	reached := []int{m.site}
	for i := 0; i < len(reached); i++ {
		for key := range arrowKeys {
			m.SelectSite(reached[i])
			press(c, key)
			if !slices.Contains(reached, m.site) {
				reached = append(reached, m.site)
			}
		}
	}
	want(t, "sites reached", len(reached), 12)
}

func TestMapFollowsThemeAndPixelDensity(t *testing.T) {
	m, c, _ := shownMap(t)
	c.(test.WindowlessCanvas).SetScale(2)
	defer useTheme(theme.VariantLight)
	for _, variant := range []fyne.ThemeVariant{theme.VariantLight, theme.VariantDark} {
		useTheme(variant)
		picture := c.Capture()
		at := m.position(m.scene.Stops(0)[2].Leg.To)
		want(t, "width in pixels", m.pixels.Rect.Dx(), 1280)
		want(t, "dark background", isDark(picture.At(3, 3)), variant == theme.VariantDark)
		want(t, "colour of a site", color.RGBAModel.Convert(picture.At(int(2*at.X), int(2*at.Y))), vehicleColor(0))
	}
}

func TestAStopOfAHiddenRouteCanBeSelected(t *testing.T) {
	m := NewRouteMap()
	m.SetContent(maptest.Content(9, 2))
	show(t, m, 600, 400)
	m.SetHidden(map[int]bool{1: true})
	m.SelectStop(1, 2)
	m.SetHidden(nil)
	wantText(t, m.toolbar, "stop 2 of")
}
