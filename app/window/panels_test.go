package window

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/look"
	"rounds/examples"
	"rounds/solver"
	"rounds/widgets"
)

// The grips of a workspace with a timeline, in the order of visible.
const leftGrip, timelineGrip, rightGrip = 1, 2, 3

func (u *user) grip(which int) *look.Grip { return visible[*look.Grip](u.top())[which] }

func TestPanelsAreResizedFoldedAndRemembered(t *testing.T) {
	u := newUser(t)
	u.openFarms(farmsOnce)
	mapWidth := func() float32 { return inView[*widgets.RouteMap](u).Size().Width }
	usual := mapWidth()
	expect(u, "the map has most of the width", usual > startWidth/2, true)

	edge := cornerOf(u.grip(leftGrip)).AddXY(4, 100)
	u.letGo(u.grab(edge).to(edge.AddXY(80, 0)))
	expect(u, "the map's width after a drag", mapWidth(), usual-80)
	test.Tap(u.grip(rightGrip - 1)) // there is no timeline
	u.seesNo("Stops of")
	changed := mapWidth()

	u.choose("Close")
	u.openFarms(farmsOnce)
	expect(u, "the map's width in the next plan", mapWidth(), changed)
	u.choose("Routes")
	u.sees("Stops of")

	u.goToSite("Mill")
	u.enter("0")
	u.choose("Panel of sites and rules")
	u.seesNo("How many vehicles?")
	u.sees("Mill: 1 → 0 visits: −10 min")
	u.choose("Reset the panels")
	expect(u, "the map's width after a reset", mapWidth(), usual)
}

func TestTheMapAndTimelineHaveMostOfTheWindow(t *testing.T) {
	u := newUser(t)
	mapWidth := func() float32 { return inView[*widgets.RouteMap](u).Size().Width }
	u.choose(examples.All()[0].Title)
	u.wait()
	u.work.space.Post(look.Notice{Severity: look.Warning, Text: "Even under a banner."})
	for _, window := range []fyne.Size{{Width: 1920, Height: 1080}, {Width: 1366, Height: 768}} {
		const menuBar = 26 // which the test's window lacks
		u.frame.Resize(window.SubtractWidthHeight(0, menuBar))
		// With their toolbars, they are as wide as the grip between them, and as high as the one beside them.
		area := u.grip(timelineGrip).Size().Width * u.grip(leftGrip).Size().Height
		if share := area / (window.Width * window.Height); share <= 0.5 {
			t.Errorf("they have %.1f%% of a window of %v", 100*share, window)
		}
	}

	usual := mapWidth()
	u.choose("Close")
	u.drop("shops.csv", weeklyShops)
	u.press("Next")
	u.press("Plan routes")
	expect(u, "the map's width beside a column that came unasked", mapWidth(), usual)
}

func TestNoButtonLiesOnTheMap(t *testing.T) {
	u := newUser(t)
	u.choose(examples.All()[1].Title)
	u.wait()
	u.work.space.Map().OnStopSelected(0, 1)
	for _, window := range []fyne.Size{{Width: 1366, Height: 768}, {Width: 1024, Height: 600}} {
		u.frame.Resize(window)
		view := inView[*widgets.RouteMap](u)
		top := cornerOf(view).Y
		buttons := visible[*widget.Button](u.top())
		expect(u, "the zoom buttons are in view", len(buttons) >= 3, true)
		for _, button := range buttons {
			if at := cornerOf(button); at.Y+button.Size().Height > top && at.Y < top+view.Size().Height {
				t.Errorf("in a window of %v, a button lies at %v", window, at)
			}
		}
	}
}

func TestTenStopsAreInViewUnderOneLineOfBanners(t *testing.T) {
	u := newUser(t)
	u.openTown(14)
	u.startAt("Stop 000", 6)
	top := cornerOf(inView[*widgets.RouteMap](u)).Y
	u.work.space.Post(look.Notice{Severity: look.Problem, Text: strings.Repeat("A long story.\n", 30)})
	expect(u, "the map's top under a further banner", cornerOf(inView[*widgets.RouteMap](u)).Y, top)

	byVisits := func(a, b solver.Route) int { return int(a.Visits - b.Visits) }
	u.work.space.Map().OnVehicleSelected(slices.MaxFunc(u.plan().Plan.Routes, byVisits).Vehicle)
	u.reads(inView[*widgets.StopList](u), "|10|Stop")
	u.choose("Workload")
	u.reads(inView[*widgets.StopList](u), "|10|Stop")
	u.press("2 more")
	u.sees("A long story.", "Repeat visits cost nothing", "To share the work")
}

func TestTheCauseOfNoPlanIsABannerWhileItsPanelIsFolded(t *testing.T) {
	u := newUser(t)
	u.openFarms(farmsOnce)
	u.choose("Panel of routes and stops")
	u.fill(vehiclesField, "4")
	u.press("Let vehicles stay at home")
	u.plan()
}

func TestEverythingFitsTheSmallestWindow(t *testing.T) {
	u := newUser(t)
	u.frame.Resize(fyne.NewSize(leastWidth, leastHeight))
	fits := func(view string) {
		scrolled := map[*look.Button]bool{}
		for _, scroll := range visible[*container.Scroll](u.top()) {
			for _, button := range visible[*look.Button](scroll.Content) {
				scrolled[button] = true
			}
		}
		for _, button := range visible[*look.Button](u.top()) {
			end := cornerOf(button).Add(button.Size())
			if end.X > leastWidth || end.Y > leastHeight && !scrolled[button] {
				t.Errorf("%s: the button %q ends at %v", view, button.Text, end)
			}
		}
		if popUp, ok := u.top().(*widget.PopUp); ok && popUp.Content.MinSize().Height > leastHeight {
			t.Errorf("%s is %v high", view, popUp.Content.MinSize().Height)
		}
	}

	fits("The welcome")
	u.askAbout("Site,Visits\nYard,0\nMill,3\nDock,1\nFarm,1\n")
	fits("The questions")
	u.press("Plan routes")
	u.choose("Pin as baseline")
	u.goToSite("Mill")
	for _, item := range []string{
		"Sites", "Rules", "Vehicles", "Map", "Scenarios", "Costs", "Workload", "Dark",
		"Open…", "Save as…", "Add a site…", "Choose depots…", "Notes on this plan", "Keyboard shortcuts",
	} {
		u.choose(item)
		u.wait()
		fits(item)
		look.Escape(u.canvas())
	}
}

func TestTheWindowFitsTheScreenAndKeepsItsSize(t *testing.T) {
	u := newUser(t)
	u.fitWithin(1920, 1040)
	expect(u, "the size on a large screen", u.canvas().Size(), fyne.NewSize(startWidth, startHeight))
	u.fitWithin(1024, 570)
	expect(u, "the size on a small one", u.canvas().Size(), fyne.NewSize(1016, 530))
	u.rememberSize()
	expect(u, "the size next time", u.lastSize(), fyne.NewSize(1016, 530))
}
