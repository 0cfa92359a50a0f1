package widgets

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"rounds/internal/plantest"
	"rounds/internal/week"
)

func weekOf(p plantest.Planned) *Week {
	view := NewWeek()
	view.SetContent(week.Content{Network: p.Network, Problem: p.Problem, Plan: p.Plan})
	return view
}

func newPlannedWeek() *Week { return weekOf(plantest.Weeks(1)) }

func TestWeekShowsStopsFullnessAndDaysOff(t *testing.T) {
	view := newPlannedWeek()
	c := show(t, view, 1100, 300)
	wantText(t, view.cells, "|2 visits|58% full by time|08:10|Mill|08:40|Farm|Stays at home|")
	wantText(t, view.cells, "|1 visit|75% full by load|08:10|Dock|Day off|")

	// With room for one name, it is that of the selected site.
	view.Resize(fyne.NewSize(600, weekHeaderHeight+2*lowestCell))
	wantText(t, view.cells, "|2 visits|58%|Mill|Stays")
	view.SelectSite(plantest.Farm)
	wantText(t, view.cells, "|2 visits|58%|Farm|Stays")
	test.MoveMouse(c, view.frame.cell(0, 0).centre().AddXY(0, 14))
	wantText(t, view.sketch, "|Farm|Heron on Mon · stop 2 at 08:40|Visited Mon, Thu|")
}

func TestWeekByPointer(t *testing.T) {
	view := newPlannedWeek()
	c := show(t, view, 700, 300)
	var picked *[3]int
	view.OnSelected, picked = recordPicks()
	f := &view.frame
	lines, _, _ := view.lines(view.grid.Cell(0, 1), f.cell(0, 0))
	for _, step := range []struct {
		what string
		at   box
		want [3]int
	}{
		{"a cell", f.cell(1, 3), [3]int{1, 4, None}},
		{"a stop", lines[1].box, [3]int{0, 1, 2}},
		{"a vehicle", f.vehicleHeading(1), [3]int{1, 0, None}},
		{"a day", f.dayHeading(1), [3]int{None, 2, None}},
		{"that day again", f.dayHeading(1), [3]int{None, 0, None}},
		{"another day", f.dayHeading(2), [3]int{None, 3, None}},
		{"the corner", box{w: 20, h: 20}, [3]int{None, 0, None}},
	} {
		test.TapCanvas(c, step.at.centre())
		want(t, step.what, *picked, step.want)
	}
}

func TestEightWeeksByKeyboard(t *testing.T) {
	view := weekOf(plantest.Weeks(8))
	c := show(t, view, 700, 300)
	var picked *[3]int
	view.OnSelected, picked = recordPicks()
	c.Focus(view)
	press(c, fyne.KeyRight, fyne.KeyRight, fyne.KeyDown, fyne.KeyDown, fyne.KeyDown, fyne.KeyPageDown)
	want(t, "Kestrel on the second Tuesday", *picked, [3]int{1, 9, None})
	press(c, fyne.KeyEnd)
	want(t, "the last Friday", *picked, [3]int{1, 54, None})
	wantText(t, view.cells, "|Fri 8|")
	press(c, fyne.KeyEscape)
	want(t, "all days", *picked, [3]int{None, 0, None})
}

func TestLongNamesKeepTheirLastWord(t *testing.T) {
	style := font{small: true}
	short := style.abbreviate("Ballyfarrow Library", style.measure("Bally… Library").Width+2)
	if !strings.HasPrefix(short, "Bal") || !strings.HasSuffix(short, "… Library") {
		t.Errorf("got %q", short)
	}
}
