package solver

import (
	"maps"
	"strings"
	"testing"
)

// village is small enough to check on paper: a yard and three sites on a line, 10 apart.
func village() *Problem {
	return &Problem{
		Places: []Place{
			{Name: "Yard"},
			{Name: "Mill", Visits: 5, RepeatCost: 3, Load: 1},
			{Name: "Dock", Visits: 4, RepeatCost: 20},
			{Name: "Farm", Visits: 1, Service: 7},
		},
		Costs: [][]float64{{0, 10, 20, 30}, {10, 0, 10, 20}, {20, 10, 0, 10}, {30, 20, 10, 0}},
		Vehicles: []Vehicle{
			{Name: "Van 1", Depot: 0}, {Name: "Van 2", Depot: 0},
		},
	}
}

// villagePlan has Van 1 shuttle for 10 + 80 + 10, and Van 2 go to the farm for 60 + 7.
func villagePlan() Plan {
	return Plan{Routes: []Route{
		{Vehicle: 0, Steps: []Step{{[]int{0, 1}, 1}, {[]int{2, 1}, 4}}, Cost: 100, Visits: 9, Load: 5},
		{Vehicle: 1, Steps: []Step{{[]int{0, 3}, 1}}, Cost: 67, Visits: 1},
	}}
}

func TestCheckNamesEveryKindOfFault(t *testing.T) {
	if err := Check(village(), villagePlan()); err != nil {
		t.Fatal(err)
	}

	for want, spoil := range map[string]func(*Problem, *Plan){
		"states cost 99":              func(_ *Problem, plan *Plan) { plan.Routes[0].Cost = 99 },
		"5 visits, but should get 6":  func(p *Problem, _ *Plan) { p.Places[1].Visits = 6 },
		"Van 2 stays at home":         func(_ *Problem, plan *Plan) { plan.Routes = plan.Routes[:1] },
		"Van 1 has two routes":        func(_ *Problem, plan *Plan) { plan.Routes[1].Vehicle = 0 },
		"unknown vehicle":             func(_ *Problem, plan *Plan) { plan.Routes[1].Vehicle = 2 },
		"unknown place":               func(_ *Problem, plan *Plan) { plan.Routes[1].Steps[0].Stops[1] = 4 },
		"empty route":                 func(_ *Problem, plan *Plan) { plan.Routes[1].Steps = nil },
		"less than once":              func(_ *Problem, plan *Plan) { plan.Routes[0].Steps[1].Times = 0 },
		"more visits than any":        func(_ *Problem, plan *Plan) { plan.Routes[0].Steps[1].Times = 1 << 62 },
		"does not start at its depot": func(_ *Problem, plan *Plan) { plan.Routes[1].Steps[0].Stops = []int{3, 0} },
		"passes the depot Yard":       func(_ *Problem, plan *Plan) { plan.Routes[1].Steps[0].Times = 2 },
		"makes no visit":              func(_ *Problem, plan *Plan) { plan.Routes[1].Steps[0].Stops = []int{0} },
		"from Farm to Yard, where":    func(p *Problem, _ *Plan) { p.Costs[3][0] = NoRoad() },
		"over its limit of 8":         func(p *Problem, _ *Plan) { p.Vehicles[0].Limits.Visits = 8 },
		"over its limit of 66":        func(p *Problem, _ *Plan) { p.Vehicles[1].Limits.Cost = 66 },
		"over its capacity":           func(p *Problem, _ *Plan) { p.Vehicles[0].Limits.Load = 4.5 },
		"more than once by the same":  func(p *Problem, _ *Plan) { p.Sharing = Spread },
		"Mill is shared by 2 vehicles": func(p *Problem, plan *Plan) {
			p.Sharing = Exclusive
			p.Places[1].Visits = 6
			plan.Routes[1].Steps[0].Stops = []int{0, 1, 3}
		},
		"Farm twice back to back": func(p *Problem, plan *Plan) {
			p.BackToBack = ForbidRepeats
			p.Places[3].Visits = 2
			plan.Routes[1].Steps[0].Stops = []int{0, 3, 3}
		},
	} {
		p := village()
		plan := villagePlan()
		spoil(p, &plan)
		if err := Check(p, plan); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a fault with %q", err, want)
		}
	}
}

func TestLegsAreCountedWithoutUnrolling(t *testing.T) {
	route := Route{Steps: []Step{{[]int{0, 1}, 1}, {[]int{2, 1}, MaxSiteVisits}, {[]int{3}, 3}}}
	want := map[Leg]int64{{0, 1}: 1, {1, 2}: MaxSiteVisits, {2, 1}: MaxSiteVisits, {1, 3}: 1, {3, 3}: 2, {3, 0}: 1}
	if got := route.Legs(); !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
