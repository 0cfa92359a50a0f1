package week

import (
	"slices"
	"strings"
	"testing"
	"time"

	"rounds/internal/job"
	"rounds/internal/plantest"
	"rounds/solver"
)

func contentOf(p plantest.Planned) Content {
	return Content{Network: p.Network, Problem: p.Problem, Plan: p.Plan}
}

func wantDescription(t *testing.T, g *Grid, vehicle, day, stop int, want string) {
	t.Helper()
	title, details := g.Describe(vehicle, day, stop)
	if got := title + " | " + strings.Join(details, " | "); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestACellIsAsFullAsItsTightestLimit(t *testing.T) {
	g := NewGrid(contentOf(plantest.Weeks(1)))
	wantDescription(t, g, 0, 1, -1,
		"Heron on Mon | 2 visits · 30 min · 08:00–09:10 | 58% full by time: 1 h 10 min of 2 h")
	wantDescription(t, g, 1, 2, -1,
		"Kestrel on Tue | 1 visit · 20 min · 08:00–08:40 | 75% full by load: 3 of 4 | 33% full by time: 40 min of 2 h")
	wantDescription(t, g, 1, 3, -1, "Kestrel on Wed | Day off")
	wantDescription(t, g, 0, 3, -1, "Heron on Wed | Stays at home")
}

func TestColumnsAreWorkdaysAndAStartDateNamesThem(t *testing.T) {
	content := contentOf(plantest.Weeks(2))
	g := NewGrid(content)
	if !slices.Equal(g.Days, []int{1, 2, 3, 4, 5, 8, 9, 10, 11, 12}) || g.AfterBreak(4) || !g.AfterBreak(5) {
		t.Errorf("the days are %v, or the weekend is not before the sixth", g.Days)
	}
	wantDescription(t, g, 1, 9, 1, "Dock | Kestrel on Tue 2 · stop 1 at 08:10 | Visited every Tue")

	content.Settings = job.Settings{
		Days:      job.OnWeekdays(solver.NewDaySet(1, 2, 3, 4, 5)),
		Weeks:     2,
		StartDate: time.Date(2027, time.January, 4, 0, 0, 0, 0, time.UTC),
	}
	wantDescription(t, NewGrid(content), 1, 9, 1,
		"Dock | Kestrel on Tue 12 Jan · stop 1 at 08:10 | Visited every Tue")
}
