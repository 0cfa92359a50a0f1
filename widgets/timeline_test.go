package widgets

import (
	"image/color"
	"math"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"

	"rounds/internal/plantest"
	"rounds/internal/timeline"
)

func timelineContent(p plantest.Planned) timeline.Content {
	return timeline.Content{Network: p.Network, Problem: p.Problem, Plan: p.Plan, DayName: p.Problem.Calendar.DayName}
}

func timelineOf(p plantest.Planned) *Timeline {
	view := NewTimeline()
	view.SetContent(timelineContent(p))
	return view
}

func nightTimeline() *Timeline { return timelineOf(plantest.Night()) }

// momentAt returns the middle of a row at a minute.
func momentAt(view *Timeline, row int, minute float64) fyne.Position {
	return fyne.NewPos(view.frame.x(minute), view.frame.row(row).centre().Y)
}

// recordPicks returns a callback that keeps what it was last told, and where it keeps that.
func recordPicks() (func(vehicle, day, stop int), *[3]int) {
	var picked [3]int
	return func(vehicle, day, stop int) { picked = [3]int{vehicle, day, stop} }, &picked
}

func TestTimelineTellsVisitsDrivingAndWaitingApart(t *testing.T) {
	defer useTheme(theme.VariantLight)
	for _, variant := range []fyne.ThemeVariant{theme.VariantLight, theme.VariantDark} {
		useTheme(variant)
		view := nightTimeline()
		picture := show(t, view, 1100, 150).Capture()
		inVansColor := func(minute float64, y float32) bool {
			return color.RGBAModel.Convert(picture.At(int(view.frame.x(minute)), int(y))) == vehicleColor(0)
		}
		top := view.frame.row(0).y + rowMargin + 1
		foot := track(view.frame.row(0)).y + 1
		want(t, "a visit", [2]bool{inVansColor(1340, top), inVansColor(1340, foot)}, [2]bool{true, true})
		want(t, "driving", [2]bool{inVansColor(1325, top), inVansColor(1325, foot)}, [2]bool{false, true})
		want(t, "waiting", [2]bool{inVansColor(1385, top), inVansColor(1385, foot)}, [2]bool{false, false})
		wantText(t, view.labels, "|23:30|00:00|+1|00:30|")
		wantText(t, view.labels, "|Heron|Mill|wait 50 min|Farm|Kestrel|Dock|Mill|Merlin|stays at home|")
		wantText(t, view.labels, "|Visit|Driving|Waiting|Off shift|")
	}
}

func TestTimelineShowsTheSelectedSitesHoursAndGaps(t *testing.T) {
	view := nightTimeline()
	c := show(t, view, 900, 150)
	view.SelectSite(plantest.Mill)
	wantText(t, view.labels, "|Mill|3 h|")

	view.SelectSite(plantest.Farm)
	wantText(t, view.labels, "|Farm is open|")
	picture := c.Capture()
	open := timelinePainter{colors: colorsFor(view)}.openColor()
	for minute, isOpen := range map[float64]bool{1400: false, 1420: true, 1490: true, 1510: false} {
		at := momentAt(view, 2, minute)
		want(t, "shaded", color.NRGBAModel.Convert(picture.At(int(at.X), int(at.Y))) == open, isOpen)
	}
}

func TestTimelineByPointer(t *testing.T) {
	view := nightTimeline()
	c := show(t, view, 900, 150)
	var picked *[3]int
	view.OnStopSelected, picked = recordPicks()

	test.MoveMouse(c, momentAt(view, 0, 1380))
	wantText(t, view.sketch, "|Waiting at Farm|22:40–23:30 (50 min)|")
	test.TapCanvas(c, momentAt(view, 1, 1520))
	want(t, "a visit", *picked, [3]int{1, 0, 2})
	test.TapCanvas(c, fyne.NewPos(20, view.frame.row(0).centre().Y))
	want(t, "a name", *picked, [3]int{0, 0, None})
	test.TapCanvas(c, momentAt(view, 0, 1700))
	want(t, "the same row again", *picked, [3]int{None, 0, None})

	at := momentAt(view, 1, 1520)
	view.onWheel(&fyne.ScrollEvent{PointEvent: fyne.PointEvent{Position: at}, Scrolled: fyne.Delta{DY: wheelDoubling}})
	want(t, "zoom", view.zoom, 2)
	want(t, "the minute under the pointer", math.Round(view.frame.minute(at.X)), 1520)
	view.Dragged(&fyne.DragEvent{Dragged: fyne.Delta{DX: -50}})
	want(t, "dragged by", math.Round(float64(view.frame.x(1520)-at.X)), -50)
}

func TestTimelineByKeyboard(t *testing.T) {
	view := nightTimeline()
	c := show(t, view, 900, 150)
	var picked *[3]int
	view.OnStopSelected, picked = recordPicks()
	view.SelectSite(plantest.Mill)
	c.Focus(view)
	for _, step := range []struct {
		key  fyne.KeyName
		want [3]int
	}{
		{fyne.KeyRight, [3]int{0, 0, 1}},
		{fyne.KeyReturn, [3]int{1, 0, 2}}, // the mill's other visit
		{fyne.KeyRight, [3]int{1, 0, 2}},  // this route ends with that
		{fyne.KeyUp, [3]int{0, 0, 2}},
		{fyne.KeyDown, [3]int{1, 0, 1}},
		{fyne.KeyDown, [3]int{2, 0, None}},
		{fyne.KeyRight, [3]int{2, 0, None}},
		{fyne.KeyEscape, [3]int{None, 0, None}},
	} {
		press(c, step.key)
		want(t, string(step.key), *picked, step.want)
	}
	press(c, fyne.KeyPageUp)
	want(t, "zoom", view.zoom, zoomStep)
	press(c, fyne.KeyHome)
	want(t, "zoom", view.zoom, 1)
}

func TestTimelineOfAWeekNamesTheDays(t *testing.T) {
	view := timelineOf(plantest.Weeks(1))
	c := show(t, view, 700, 300)
	var picked *[3]int
	view.OnStopSelected, picked = recordPicks()
	test.TapCanvas(c, momentAt(view, view.scene.RowOf(1, 4), 530))
	want(t, "Kestrel's visit on Thursday", *picked, [3]int{1, 4, 1})
	view.SelectSite(plantest.Mill)
	wantText(t, view.labels, "|Wed|Heron|stays at home|Thu|")
	wantText(t, view.labels, "|Mill|Mon|Thu|")

	tuesday := timelineContent(plantest.Weeks(1))
	tuesday.Day = 2
	view.SetContent(tuesday)
	wantText(t, view.labels, "|Mill gets no visit on Tue|")
}

func TestTimelineDrawsOnlyWhatIsInViewAndScrollsToTheSelection(t *testing.T) {
	view := timelineOf(plantest.Large(100, 50))
	c := show(t, view, 700, 200)
	test.Scroll(c, view.frame.plot.centre(), 0, -lowestTimeRow)
	want(t, "the first row after a turn of the wheel", view.frame.rowsInView().first, 1)

	view.zoomBy(8)
	view.SelectStop(80, 0, 45)
	want(t, "the stop is in view", view.inView(timeline.Visit{Row: 80, Stop: 45}), true)
	wantText(t, view.labels, "|Van 81|")
	if count := strings.Count(texts(view.labels), "|"); count > 100 {
		t.Errorf("%d texts are drawn", count)
	}
}

// BenchmarkTimeline has 5,000 visits, of which half are in view.
func BenchmarkTimeline(b *testing.B) {
	const width, height = 1800, 1170
	content := timelineContent(plantest.Large(100, 50))
	view := NewTimeline()
	view.SetContent(content)
	show(b, view, width, height)
	b.Run("new plan", func(b *testing.B) {
		for b.Loop() {
			view.SetContent(content)
			view.paint(width, height)
		}
	})
	b.Run("select", func(b *testing.B) {
		for site := 0; b.Loop(); site++ {
			view.SelectSite(1 + site%200)
			view.paint(width, height)
		}
	})
	b.Run("hover", func(b *testing.B) {
		for x := 0; b.Loop(); x++ {
			view.MouseMoved(mouseAt(fyne.NewPos(float32(200+x%1500), 300)))
		}
	})
}
