package window

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"rounds/internal/job"
	"rounds/solver"
	"rounds/widgets"
)

// Every drive takes ten minutes.
const evenRoads = `Minutes,Yard,Mill,Farm,Dock
Yard,0,10,10,10
Mill,10,0,10,10
Farm,10,10,0,10
Dock,10,10,10,0
`

// openOnEvenRoads opens a list of sites and one of vehicles, and then changes some settings.
func (u *user) openOnEvenRoads(sites, vehicles string, change func(*job.Settings)) {
	u.openPaths([]string{
		u.writeFile("roads.csv", evenRoads), u.writeFile("sites.csv", sites), u.writeFile("vehicles.csv", vehicles),
	})
	u.wait()
	u.planAsRead()
	u.changeSettings(change)
}

func (u *user) changeSettings(change func(*job.Settings)) {
	u.must(u.work.doc.Edit(func(s *job.Setup) error {
		change(&s.Settings)
		return nil
	}))
	u.wait()
}

// inView returns the last widget of a type that is in view. Of the tables, that is the list of stops.
func inView[T fyne.Widget](u *user) T {
	u.t.Helper()
	all := visible[T](u.top())
	if len(all) == 0 {
		u.t.Fatalf("no %T is in view", *new(T))
	}
	return all[len(all)-1]
}

// reads checks the texts that a widget has drawn, each with "|" around it.
func (u *user) reads(w fyne.CanvasObject, want string) {
	u.t.Helper()
	got := "|"
	for _, text := range visible[*canvas.Text](w) {
		got += text.Text + "|"
	}
	if !strings.Contains(got, want) {
		u.t.Fatalf("%T shows %q, want %q in it", w, got, want)
	}
}

// tapText taps the first place where a widget has drawn a text.
func (u *user) tapText(w fyne.Widget, text string) {
	u.t.Helper()
	texts := visible[*canvas.Text](w)
	i := slices.IndexFunc(texts, func(t *canvas.Text) bool { return t.Text == text })
	if i < 0 {
		u.t.Fatalf("%T does not show %q", w, text)
	}
	test.TapCanvas(u.canvas(), fyne.CurrentApp().Driver().AbsolutePositionForObject(texts[i]).AddXY(4, 6))
}

// openNight leaves the van no choice but Mill, Farm, Mill, and no way to reach the dock in time.
func (u *user) openNight() {
	u.openOnEvenRoads(`Site,Visits,Service (min),Hours,Visit each window
Yard,0,,,
Mill,2,20,"23:10-23:10, 00:50-00:50",yes
Farm,1,20,00:20-00:20,
Dock,1,20,23:00-23:05,
`, "Vehicle,Depot,Shift\nHeron,Yard,23:00-02:00\n", func(s *job.Settings) { s.Missed = solver.AllowMissed })
}

func TestManyWaitsAreLeftToTheTimeline(t *testing.T) {
	u := newUser(t)
	u.openOnEvenRoads(`Site,Visits,Service (min),Hours,Visit each window
Yard,0,,,
Mill,2,20,"09:00-09:00, 12:00-12:00",yes
Farm,1,20,10:00-10:00,
Dock,1,20,11:00-11:00,
`, "Vehicle,Depot,Shift\nHeron,Yard,08:00-17:00\n", func(*job.Settings) {})
	u.reads(inView[*widgets.Table](u), "|1|09:00|Mill|10 min|2|10:00|Farm|10 min|3|11:00|Dock|10 min|4|12:00|Mill|")
}

func TestANightIsShownByTheClock(t *testing.T) {
	u := newUser(t)
	u.openNight()
	u.sees("Dock\n1 visit\n" + u.plan().Missed[0].Reason)
	u.choose("Missed visits")
	inView[*widget.List](u).Select(0)
	u.sees("\n1 visit, 1 missed.")

	u.sees("waiting is not counted")
	u.choose("Routes")
	stops := inView[*widgets.Table](u)
	u.reads(inView[*widgets.Legend](u), "|23:00–01:20|Heron|")
	u.reads(stops, "|1|23:10|Mill|10 min|23:40|wait 40 min|2|00:20|Farm|10 min|"+
		"3|00:50|Mill|10 min|01:20|back to Yard|10 min|")

	timeline := inView[*widgets.Timeline](u)
	u.tapText(timeline, "Farm")
	u.sees("\nFarm\n", "1 visit by Heron · 00:20")
	u.reads(u.top(), "|Heron · stop 2 of 3|")
	expect(u, "the row in the list of stops", stops.SelectedRows()[0], 3)

	u.goToSite("Mill")
	u.reads(timeline, "|Mill|1 h 40 min|")
	u.choose("Timeline")
	u.keys("\n\n")
	u.reads(u.top(), "|Heron · stop 3 of 3|")

	u.changeSettings(func(s *job.Settings) { s.End = solver.Anywhere })
	u.reads(inView[*widgets.Legend](u), "|23:00–01:10|Heron|")
	u.reads(stops, "|3|00:50|Mill|10 min|#|")
}

func TestTheTimelineComesWithTimesAndCanBePutAway(t *testing.T) {
	u := newUser(t)
	u.openOnEvenRoads("Site,Visits\nYard,0\nMill,1\nFarm,1\nDock,1\n", "Vehicle,Depot\nHeron,Yard\n",
		func(*job.Settings) {})
	timelines := func() int { return len(visible[*widgets.Timeline](u.top())) }
	expect(u, "timelines without times", timelines(), 0)
	u.changeSettings(func(s *job.Settings) { s.Shift = solver.Window{Opens: 480, Closes: 960, Daily: true} })

	u.choose("Timeline")
	before := inView[*widgets.RouteMap](u).Size().Height
	u.canvas().Focus(u.grip(timelineGrip))
	u.key(fyne.KeyUp)
	expect(u, "the map gives way", inView[*widgets.RouteMap](u).Size().Height < before, true)
	for range 3 {
		u.key(fyne.KeyDown)
	}
	expect(u, "timelines once put away", timelines(), 0)
	u.choose("Timeline")
	expect(u, "the map's height", inView[*widgets.RouteMap](u).Size().Height, before)
}

// openWeek leaves no choice of day or van.
func (u *user) openWeek() {
	u.openOnEvenRoads(`Site,Visits,Service (min),Days,Needs
Yard,0,,,
Mill,2,20,"Mon, Thu",Heron
Farm,1,20,Tue,Heron
Dock,1,20,Thu,Kestrel
`, "Vehicle,Depot,Shift,Days\nHeron,Yard,08:00-10:00,Mon-Fri\nKestrel,Yard,08:00-10:00,Thu-Fri\n",
		func(s *job.Settings) {
			s.Days = job.OnWeekdays(solver.NewDaySet(1, 2, 3, 4, 5))
			s.Use = solver.UseAny
		})
}

func TestAWeekIsShownWholeOrByTheDay(t *testing.T) {
	u := newUser(t)
	u.openWeek()
	legend := inView[*widgets.Legend](u)
	stops := inView[*widgets.Table](u)
	timeline := inView[*widgets.Timeline](u)
	u.reads(legend, "|2 h · 3 visits|3 days|Heron|")
	u.reads(stops, "|08:40|back to Yard|10 min|08:00|Tue · Yard|1|08:10|Farm|")

	u.choose("Week")
	week := inView[*widgets.Week](u)
	u.reads(week, "|Day off|Day off|Day off|1 visit|33%|Dock|Stays at home|")
	u.tapText(week, "Dock")
	u.sees("Stops of Kestrel on Thu", "\nDock\n", "1 visit by Kestrel · Thu")
	u.reads(legend, "|40 min · 1 visit|08:00–08:40|Heron|")
	u.choose("Map")
	u.reads(u.top(), "|stop 1 of 1|")

	u.pick("Tue", 0)
	u.reads(legend, "|day off|Kestrel|")
	u.reads(timeline, "|Heron|Farm|Dock gets no visit on Tue|")
	u.press("Show all")
	u.goToSite("Mill")
	u.sees("\nMill\n", "2 visits by Heron · Mon, Thu")

	u.changeSettings(func(s *job.Settings) { s.StartDate = time.Date(2027, time.January, 4, 0, 0, 0, 0, time.UTC) })
	u.sees("by Heron · Mon 4 Jan, Thu 7 Jan")
	u.reads(timeline, "|Thu 7 Jan|Heron|Mill|")
	u.pick("Thu 7 Jan", 0)
	u.choose("Week")
	u.reads(week, "|Thu 7 Jan|")

	u.changeSettings(func(s *job.Settings) { s.Days = job.Workdays{} })
	expect(u, "weeks without a calendar", len(visible[*widgets.Week](u.top())), 0)
	u.seesNo("Show all")
	u.reads(legend, "|1 h 30 min · 3 visits|08:00–09:30|Heron|")
}

// TestViewsFollowEditsInAnyOrder picks days, routes and stops while the plan under them comes and goes.
func TestViewsFollowEditsInAnyOrder(t *testing.T) {
	u := newUser(t)
	u.openWeek()
	random := rand.New(rand.NewPCG(1, 0))
	keys := []fyne.KeyName{fyne.KeyDown, fyne.KeyUp, fyne.KeyRight, fyne.KeyEnd, fyne.KeyReturn, fyne.KeySpace}
	edits := []func(*job.Setup){
		func(s *job.Setup) { s.Fleet = s.Fleet[:1] },
		func(s *job.Setup) { s.Settings.Days = job.Workdays{} },
		func(s *job.Setup) { s.Settings.Days = job.OnWeekdays(solver.NewDaySet(1, 2)) },
		func(s *job.Setup) { s.Settings.Missed = solver.AllowMissed },
		func(s *job.Setup) { s.Settings.End = solver.Anywhere },
	}
	for range 60 {
		if random.IntN(3) == 0 {
			u.work.doc.Undo()
		} else if random.IntN(3) == 0 {
			u.must(u.work.doc.Edit(func(s *job.Setup) error {
				edits[random.IntN(len(edits))](s)
				return nil
			}))
		}
		views := []string{"Map", "Routes"}
		if u.work.doc.Problem().Calendar.Period > 0 {
			views = append(views, "Week", "Week", "Timeline")
		}
		withOne(random, views, u.choose)
		for range 3 {
			withOne(random, keys, u.key)
		}
		if random.IntN(2) == 0 {
			u.wait()
			listed := slices.ContainsFunc(visible[*widgets.StopList](u.top()), func(list *widgets.StopList) bool {
				return len(list.Table.ShownRows()) > 0
			})
			expect(u, "stops are listed without a plan", listed && u.work.doc.Result() == nil, false)
		}
	}
}
