package solver

import (
	"slices"
	"testing"
)

var workingWeek = Calendar{Period: 7, Workdays: NewDaySet(1, 2, 3, 4, 5), Weekly: true}

// daysOf lists the day of each visit to a site.
func daysOf(plan Plan, site int) []int {
	var days []int
	for _, route := range plan.Routes {
		for _, stop := range unroll(route) {
			if stop == site {
				days = append(days, route.Day)
			}
		}
	}
	slices.Sort(days)
	return days
}

func TestDaysWorkedByHand(t *testing.T) {
	// Dock is visited on Tuesday, and Mill is on the way there. Any other day with Mill costs 20.
	for _, c := range []struct {
		name string
		mill Place
		want []int
	}{
		{"it joins the route that passes", Place{Visits: 1}, []int{2}},
		{"it keeps to its days", Place{Visits: 1, Days: NewDaySet(3)}, []int{3}},
		{"three days apart, also over the weekend", Place{Visits: 2, DaysApart: 3}, []int{2, 5}},
		{"spacing comes before cost", Place{Visits: 3, DaysApart: 2}, []int{1, 3, 5}},
		{
			"the cheaper pattern",
			Place{Visits: 2, DaysApart: 3, Patterns: NewDayPatterns(NewDaySet(1, 4), NewDaySet(2, 3))},
			[]int{2, 3},
		},
		{"more visits than days", Place{Visits: 3, Days: NewDaySet(1, 2), RepeatCost: 9}, []int{1, 2, 2}},
		{"a day on which the load is too much", Place{
			Visits: 1, Days: NewDaySet(2, 4), WeekdayLoads: [7]float64{1: 9, 3: 2},
		}, []int{4}},
	} {
		p := lane()
		p.Calendar = workingWeek
		p.Vehicles[0].Limits.Load = 5
		p.Places[dock].Days = NewDaySet(2)
		p.Places[mill] = c.mill
		for name, wrap := range map[string]methodWrapper{"exhaustive": asIs, "engine": withoutExact} {
			got, err := solve(t.Context(), p, Options{Iterations: 5}, wrap)
			if err != nil || !slices.Equal(daysOf(got.Plan, mill), c.want) {
				t.Errorf("%s, %s: got %+v with error %v, want the days %v", c.name, name, got, err, c.want)
			}
		}
	}
}

func TestAnExclusiveSiteKeepsItsDriverAllWeek(t *testing.T) {
	p := lane()
	p.Calendar = workingWeek
	p.Sharing = Exclusive
	addVehicle(p, "Car")
	p.Places[mill] = Place{Name: "Mill", Visits: 2, Days: NewDaySet(1, 2)}
	p.Places[dock] = Place{Name: "Dock", Visits: 1, Days: NewDaySet(2), Needs: NewSkills("car")}
	got := mustSolve(t, p, Options{Iterations: 5})
	if len(got.Plan.Routes) != 2 || got.Plan.Routes[0].Vehicle != 1 || got.TotalCost != 80 {
		t.Errorf("got %+v, want Car on both days for 80", got.Plan)
	}
}

func TestDayNames(t *testing.T) {
	for want, got := range map[string]string{
		"Sun":   workingWeek.DayName(7),
		"Mon 2": Calendar{Period: 14, Weekly: true}.DayName(8),
		"Day 8": Calendar{Period: 10}.DayName(8),
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestOneMoreVisitChangesNoOtherSitesDays(t *testing.T) {
	p := serviceWeeks(1, 40, 1, 2)
	before := mustSolve(t, p, Options{Iterations: 20})
	site := slices.IndexFunc(p.Places, func(place Place) bool { return place.Visits == 2 })
	p.Places[site].Visits = 3
	p.Places[site].DaysApart = 2

	after := mustSolve(t, p, Options{Previous: before, KeepRoutes: true, Iterations: 20})
	for v := 1; v < len(p.Places); v++ {
		want := daysOf(before.Plan, v)
		if v == site {
			want = []int{1, 3, 5}
		}
		if got := daysOf(after.Plan, v); !slices.Equal(got, want) {
			t.Errorf("%s is visited on %v, want %v", p.Places[v].Name, got, want)
		}
	}
}
