package solver

import (
	"strings"
	"testing"
)

// timedLane returns a week on lane with a valid plan: on Monday Mill at 09:00, Dock at 09:25 and Mill
// at 11:00, and on Thursday Mill at 09:00 and 11:00.
func timedLane(t *testing.T) (*Problem, Plan) {
	t.Helper()
	p := lane()
	p.Calendar = workingWeek
	p.Vehicles[0].Shift = daily(8, 12)
	p.Places[mill] = Place{
		Name: "Mill", Visits: 4, Duration: 5, Apart: 60, Days: NewDaySet(1, 4), DaysApart: 3,
		Hours: NewHours(daily(9, 10), daily(11, 12)), EachWindow: true,
	}
	through := func(stops ...int) []Step { return []Step{{Stops: stops, Times: 1}} }
	result, err := Evaluate(p, Plan{Routes: []Route{
		{Day: 1, Steps: through(yard, mill, dock, mill), Leaves: 530, Starts: []float64{540, 565, 660}, Returns: 675},
		{Day: 4, Steps: through(yard, mill, mill), Leaves: 530, Starts: []float64{540, 660}, Returns: 675},
	}})
	if err != nil {
		t.Fatal(err)
	}
	return p, result.Plan
}

func TestCheckNamesEachBrokenRuleWithItsSize(t *testing.T) {
	for _, c := range []struct {
		want string
		edit func(p *Problem, monday *Route)
	}{
		{"Van on Mon leaves 20 min before its shift starts at 08:00", func(_ *Problem, r *Route) { r.Leaves = 460 }},
		{"Van on Mon finishes 5 min after its shift ends at 12:00", func(_ *Problem, r *Route) { r.Returns = 725 }},
		{"is out 25 min longer than its limit of 2 h", func(p *Problem, _ *Route) { p.Vehicles[0].MaxDuration = 120 }},
		{"due at Dock at 09:22, 3 min sooner than it can get there", func(_ *Problem, r *Route) { r.Starts[1] = 562 }},
		{"Mill is visited on Mon at 10:10, 10 min after it closes", func(_ *Problem, r *Route) { r.Starts[2] = 610 }},
		{"Mill is visited on Mon at 10:55, 5 min before it opens", func(_ *Problem, r *Route) { r.Starts[2] = 655 }},
		{"Mill is visited twice in one window on Mon", func(_ *Problem, r *Route) { r.Starts[2] = 600 }},
		{"2 h later, but its visits must be 3 h apart", func(p *Problem, _ *Route) { p.Places[mill].Apart = 180 }},
		{"Van on Mon has no timetable for its 3 visits", func(_ *Problem, r *Route) { r.Starts = nil }},
		{"for which there is no travel time", func(p *Problem, _ *Route) {
			p.Times = lane().Costs
			p.Times[mill][dock] = NoRoad()
		}},
		{"due at Shed at 11:15, 20 min sooner", func(p *Problem, _ *Route) { p.Vehicles[0].End = EndAt(shed) }},
		{"finishes 2 min before its visit to Mill does", func(p *Problem, r *Route) {
			p.Vehicles[0].End = Anywhere
			r.Returns = 663
		}},
		{"Dock, which needs lift", func(p *Problem, _ *Route) { p.Places[dock].Needs = NewSkills("van", "lift") }},
		{"carries 3 of load no. 2, over its capacity of 2", func(p *Problem, _ *Route) {
			p.Places[mill].OtherLoads[0] = 1.5
			p.Vehicles[0].OtherCapacities[0] = 2
		}},
		{"Van does not work on Mon", func(p *Problem, _ *Route) { p.Vehicles[0].Days = NewDaySet(4) }},
		{"Van stays at home on Tue", func(p *Problem, _ *Route) { p.Use = UseAll }},
		{"Mill is visited on Tue, which is not one of its days", func(_ *Problem, r *Route) { r.Day = 2 }},
		{"on Mon and 3 days later on Thu, but", func(p *Problem, _ *Route) { p.Places[mill].DaysApart = 4 }},
		{"on Thu and 4 days later on Mon, but", func(p *Problem, _ *Route) { p.Places[mill].DaysApart = 5 }},
		{"Mill is visited 2 times on Mon, but", func(p *Problem, _ *Route) { p.Places[mill].Days = 0 }},
		{"Mill is visited on Mon and Thu, which follows none", func(p *Problem, _ *Route) {
			p.Places[mill].Patterns = NewDayPatterns(NewDaySet(2, 5), NewDaySet(1, 3, 4))
		}},
		{"Van on Thu has two routes", func(_ *Problem, r *Route) { r.Day = 4 }},
		{"a route on day 8, which is not in the plan's period", func(_ *Problem, r *Route) { r.Day = 8 }},
	} {
		p, plan := timedLane(t)
		c.edit(p, &plan.Routes[0])
		if err := Check(p, plan); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want a fault with %q", err, c.want)
		}
	}
}

func TestCheckListsEveryBrokenRule(t *testing.T) {
	p, plan := timedLane(t)
	p.Places[dock].Needs = NewSkills("lift")
	p.Places[mill].Apart = 180
	plan.Routes[1].Returns = 725
	if err := Check(p, plan); err == nil || strings.Count(err.Error(), "\n") != 3 {
		t.Errorf("got %v, want a skill, a shift and two gaps", err)
	}
}

func TestPartOfAPatternWillDoWhereVisitsMayBeMissed(t *testing.T) {
	p, plan := timedLane(t)
	p.Missed = AllowMissed
	p.Places[mill].Patterns = NewDayPatterns(NewDaySet(1, 4))
	plan.Routes = plan.Routes[:1]
	result, err := Evaluate(p, plan)
	if err != nil || len(result.Missed) != 1 || result.Missed[0].Place != mill || result.Missed[0].Visits != 2 {
		t.Errorf("got %+v with error %v, want two visits to Mill missed", result, err)
	}
}
