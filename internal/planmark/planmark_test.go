package planmark

import (
	"strconv"
	"testing"

	"rounds/internal/plantest"
	"rounds/solver"
)

func TestMarksAreAtTheirVisitRouteOrSite(t *testing.T) {
	const heron, kestrel, mon, tue, thu = 0, 1, 1, 2, 4
	week := plantest.Weeks(1)
	week.Problem.Locks = []solver.Lock{{Place: plantest.Mill, Vehicle: kestrel, Day: thu}}
	week.Problem.LockedRoutes = []solver.LockedRoute{{Vehicle: heron, Day: thu, Sites: []int{plantest.Farm}}}
	week.Problem.Places[plantest.Dock].Load = 5
	week.Problem.Places[plantest.Farm].Hours = solver.NewHours(solver.Window{Opens: 480, Closes: 500, Daily: true})
	week.Problem.Places[plantest.Dock].Days = solver.NewDaySet(mon)
	result, err := solver.Review(week.Problem, week.Plan)
	if err != nil {
		t.Fatal(err)
	}

	marks := Of(week.Problem, result, strconv.Itoa)
	for name, c := range map[string]struct {
		mark        Mark
		lock, brief string
	}{
		"a free visit":    {marks.Visit(solver.Position{Day: mon}), "", ""},
		"a late visit":    {marks.Visit(solver.Position{Day: mon, Index: 1}), "", "20 min after closing"},
		"its route alone": {marks.Route(heron, mon), "", ""},
		"its whole route": {marks.WholeRoute(heron, mon), "", "20 min after closing"},
		"a locked route":  {marks.Route(heron, thu), "Route locked as it stands", ""},
		"a locked site":   {marks.Site(plantest.Mill, 0), "Locked to Kestrel on 4", ""},
		"on another day":  {marks.Site(plantest.Mill, mon), "", ""},
		"a heavy route":   {marks.Route(kestrel, tue), "", "1 over capacity"},
		"the wrong day":   {marks.Visit(solver.Position{Vehicle: kestrel, Day: tue}), "", "not to be visited on Tue"},
		"both":            {marks.WholeRoute(kestrel, tue), "", "2 broken rules"},
	} {
		if c.mark.Lock != c.lock || c.mark.Broken() != (c.brief != "") || c.mark.Broken() && c.mark.Brief() != c.brief {
			t.Errorf("%s: got %v, want %q and %q", name, c.mark, c.lock, c.brief)
		}
	}
}
