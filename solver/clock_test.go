package solver

import (
	"errors"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
)

// The places of lane.
const (
	yard = iota
	mill
	dock
	shed
)

// lane returns the problem on which the rules are worked by hand. Costs are minutes.
//
//	place    Yard   Mill   Dock   Shed
//	minute   0      10     30     40
//
// One van starts at the Yard. Mill and Dock take one visit each, so the round costs 60.
func lane() *Problem {
	position := []float64{0, 10, 30, 40}
	p := &Problem{
		Places:   []Place{{Name: "Yard"}, {Name: "Mill", Visits: 1}, {Name: "Dock", Visits: 1}, {Name: "Shed"}},
		Vehicles: []Vehicle{{Name: "Van", Depot: yard}},
		Use:      UseAny,
	}
	for _, from := range position {
		var row []float64
		for _, to := range position {
			row = append(row, math.Abs(from-to))
		}
		p.Costs = append(p.Costs, row)
	}
	return p
}

// daily returns a range of times of day, in hours.
func daily(opens, closes float64) Window {
	return Window{Opens: 60 * opens, Closes: 60 * closes, Daily: true}
}

func addVehicle(p *Problem, name string) *Vehicle {
	p.Vehicles = append(p.Vehicles, p.Vehicles[0])
	added := &p.Vehicles[len(p.Vehicles)-1]
	added.Name = name
	return added
}

// timetableOf lists the times of a plan's routes, the route that leaves first in front.
func timetableOf(plan Plan) [][]float64 {
	var times [][]float64
	for _, route := range plan.Routes {
		times = append(times, route.times())
	}
	slices.SortFunc(times, slices.Compare)
	return times
}

var timetableCases = []struct {
	name string
	edit func(p *Problem)
	want [][]float64
}{
	{"it leaves late rather than wait", func(p *Problem) {
		p.Places[dock].Visits = 0
		p.Places[mill].Hours = NewHours(daily(9, 10))
		p.Places[mill].Duration = 15
	}, [][]float64{{530, 540, 565}}},
	{"it waits only where a closing time forces it to", func(p *Problem) {
		p.Places[mill].Hours = NewHours(daily(8, 9))
		p.Places[dock].Hours = NewHours(daily(11, 12))
	}, [][]float64{{530, 540, 660, 690}}},
	{"a later window saves the waiting", func(p *Problem) {
		p.Costs[dock][mill] = NoRoad()
		p.Places[mill].Hours = NewHours(daily(8, 9), daily(14, 15))
		p.Places[dock].Hours = NewHours(daily(11, 12), daily(15, 16))
	}, [][]float64{{870, 880, 900, 930}}},
	{"hours after midnight belong to a night shift", func(p *Problem) {
		p.Places[dock].Visits = 0
		p.Vehicles[0].Shift = daily(22, 30)
		p.Places[mill].Hours = NewHours(daily(1, 2))
	}, [][]float64{{1490, 1500, 1510}}},
	{"hours that run past midnight are open in the early morning", func(p *Problem) {
		p.Places[dock].Visits = 0
		p.Vehicles[0].Shift = daily(1, 9)
		p.Places[mill].Hours = NewHours(daily(22, 26))
	}, [][]float64{{60, 70, 80}}},
	{"a depot's hours bound the shift", func(p *Problem) {
		p.Places[dock].Visits = 0
		p.Places[yard].Hours = NewHours(daily(13, 17), daily(7, 12))
	}, [][]float64{{420, 430, 440}}},
	{"visits that only just fit apart", func(p *Problem) {
		p.Places[dock].Visits = 0
		p.Places[mill] = Place{Name: "Mill", Visits: 3, Apart: 120}
		p.Vehicles[0].Shift = Window{Opens: 480, Closes: 740}
	}, [][]float64{{480, 490, 610, 730, 740}}},
	{"apart holds across vehicles", func(p *Problem) {
		p.Places[dock].Visits = 0
		p.Places[mill] = Place{Name: "Mill", Visits: 2, Apart: 120}
		p.Vehicles[0].Shift = daily(8, 17)
		p.Vehicles[0].MaxDuration = 60
		addVehicle(p, "Car")
	}, [][]float64{{480, 490, 500}, {600, 610, 620}}},
	{"one visit in each window", func(p *Problem) {
		p.Places[dock].Visits = 0
		p.Places[mill] = Place{Name: "Mill", Visits: 2, EachWindow: true, Hours: NewHours(daily(8, 9), daily(10, 11))}
	}, [][]float64{{530, 540, 600, 610}}},
	{"an open route ends with its last visit", func(p *Problem) {
		p.Vehicles[0].End = Anywhere
		p.Vehicles[0].Shift = daily(8, 17)
		p.Places[dock].Duration = 5
	}, [][]float64{{480, 490, 510, 515}}},
	{"a route drives on to its end", func(p *Problem) {
		p.Vehicles[0].End = EndAt(shed)
		p.Vehicles[0].Shift = daily(8, 17)
	}, [][]float64{{480, 490, 510, 520}}},
	{"the pace turns costs into minutes", func(p *Problem) {
		p.Places[dock].Visits = 0
		p.Pace = 1.5
		p.Vehicles[0].Shift = daily(8, 17)
	}, [][]float64{{480, 495, 510}}},
}

func TestTimetablesWorkedByHand(t *testing.T) {
	for _, c := range timetableCases {
		t.Run(c.name, func(t *testing.T) {
			p := lane()
			c.edit(p)
			result := mustSolve(t, p, Options{Iterations: 5})
			if got := timetableOf(result.Plan); !reflect.DeepEqual(got, c.want) || !result.Optimal {
				t.Errorf("got %v, optimal: %v; want %v", got, result.Optimal, c.want)
			}

			byEngine, err := solve(t.Context(), p, Options{Iterations: 5}, withoutExact)
			if err != nil || !reflect.DeepEqual(timetableOf(byEngine.Plan), c.want) {
				t.Errorf("the engine got %+v with error %v, want %v", byEngine, err, c.want)
			}
		})
	}
}

func TestEvaluateWorksOutATimetable(t *testing.T) {
	p := lane()
	p.Places[mill].Hours = NewHours(daily(8, 9))
	p.Places[dock].Hours = NewHours(daily(11, 12))
	through := func(stops ...int) Plan { return Plan{Routes: []Route{{Steps: []Step{{Stops: stops, Times: 1}}}}} }

	result, err := Evaluate(p, through(yard, mill, dock))
	if err != nil || !reflect.DeepEqual(timetableOf(result.Plan), [][]float64{{530, 540, 660, 690}}) {
		t.Errorf("got %+v with error %v", result, err)
	}
	const late = "Mill is visited at 11:20, 2 h 20 min after it closes"
	if _, err := Evaluate(p, through(yard, dock, mill)); err == nil || err.Error() != late {
		t.Errorf("got %v, want %q", err, late)
	}
}

var noPlanCases = map[string]func(p *Problem){
	"Mill needs cold, which no one vehicle has.": func(p *Problem) { p.Places[mill].Needs = NewSkills("cold") },
	"No shift can serve Dock in its hours 18:00–19:00. Van could start a visit there only from 08:30 to 16:30.": func(
		p *Problem,
	) {
		p.Vehicles[0].Shift = daily(8, 17)
		p.Places[dock].Hours = NewHours(daily(18, 19))
	},
	"No shift can serve Mill in its hours 18:00–19:00.": func(p *Problem) {
		p.Vehicles[0].Shift = daily(8, 17)
		p.Places[mill] = Place{Name: "Mill", Visits: 2, EachWindow: true, Hours: NewHours(daily(8, 9), daily(18, 19))}
	},
	"No shift is long enough for Dock: that of Van, 08:00–08:45, is 15 min too short.": func(p *Problem) {
		p.Vehicles[0].Shift = daily(8, 8.75)
	},
	"Dock is too far: a route there takes at least 1 h, and Van may be out for 50 min.": func(p *Problem) {
		p.Vehicles[0].MaxDuration = 50
	},
	"from 08:10 to 11:50, which leaves room for 2. Keep them 1 h 50 min apart": func(p *Problem) {
		p.Vehicles[0].Shift = daily(8, 12)
		p.Places[mill] = Place{Name: "Mill", Visits: 3, Apart: 120}
	},
	"One visit to Mill has more pallets than any vehicle can carry.": func(p *Problem) {
		p.LoadNames[0] = "pallets"
		p.Places[mill].OtherLoads[0] = 3
		p.Vehicles[0].OtherCapacities[0] = 2
	},
	"The volume comes to 4 in all, more than the capacity allows for 1 vehicle.": func(p *Problem) {
		p.LoadNames[0] = "volume"
		p.Places[mill].OtherLoads[0] = 2
		p.Places[dock].OtherLoads[0] = 2
		p.Vehicles[0].OtherCapacities[0] = 3
	},
	"take 4 h, more than the shifts allow for 1 vehicle. This needs at least 2 vehicles, or longer": func(p *Problem) {
		p.BackToBack = ForbidRepeats
		p.Places[mill].Duration = 105
		p.Places[dock].Duration = 105
		p.Vehicles[0].Shift = daily(8, 11)
	},
	"Car must go out, but its shift, skills and limits let it visit no site.": func(p *Problem) {
		p.Use = UseAll
		addVehicle(p, "Car").MaxDuration = 5
	},
	"There is no time for": func(p *Problem) { // each could be served, but not both
		p.Places[mill].Hours = NewHours(daily(9, 9.1))
		p.Places[dock].Hours = NewHours(daily(9, 9.1))
	},
	"Mill may be visited only on Sat, when no vehicle works.": func(p *Problem) {
		p.Calendar = Calendar{Period: 7, Weekly: true}
		p.Vehicles[0].Days = NewDaySet(1, 2, 3, 4, 5)
		p.Places[mill].Days = NewDaySet(6)
	},
	"Mill has 3 visits that must be 3 days apart, also from one period to the next.": func(p *Problem) {
		p.Calendar = workingWeek
		p.Places[mill] = Place{Name: "Mill", Visits: 3, DaysApart: 3}
	},
	"Mill has 1 visit, but none of its day patterns has so few days": func(p *Problem) {
		p.Calendar = workingWeek
		p.Places[mill].Patterns = NewDayPatterns(NewDaySet(1, 4))
	},
	"Too many visits must be on Tue. The load of 6 in all is more than the capacity allows": func(p *Problem) {
		p.Calendar = workingWeek
		p.Vehicles[0].Limits.Load = 5
		for _, site := range []int{mill, dock} {
			p.Places[site].Load = 3
			p.Places[site].Days = NewDaySet(2)
		}
	},
	"That makes 5 routes, but only 2 visits can be made.": func(p *Problem) {
		p.Calendar = workingWeek
		p.Use = UseAll
	},
}

func TestWhatDoesNotFitIsNamed(t *testing.T) {
	for want, edit := range noPlanCases {
		p := lane()
		edit(p)
		_, err := Solve(t.Context(), p, Options{Iterations: 5})
		noPlan, ok := errors.AsType[*NoPlanError](err)
		if !ok || !noPlan.Proven || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a proof with %q", err, want)
		}

		p.Missed = AllowMissed
		p.Use = UseAny
		for _, missed := range mustSolve(t, p, Options{Iterations: 5}).Missed {
			if missed.Reason == crowdedOut {
				t.Errorf("where %q, %+v has no reason of its own", want, missed)
			}
		}
	}
}

func TestADetourCanBeTheOnlyWayInTime(t *testing.T) {
	p := lane()
	p.Costs[yard][dock] = 500
	p.Vehicles[0].Shift = daily(8, 9)
	if got := mustSolve(t, p, Options{Iterations: 5}); got.TotalCost != 60 {
		t.Errorf("the round costs %v, want 60", got.TotalCost)
	}
}

func TestPriorityDecidesWhatIsMissed(t *testing.T) {
	p := lane()
	p.Missed = AllowMissed
	p.Vehicles[0].Limits.Visits = 1
	for _, c := range []struct {
		priority, cost float64
		missed         int
	}{{0, 20, dock}, {2, 60, mill}} {
		p.Places[dock].Priority = c.priority
		got := mustSolve(t, p, Options{Iterations: 5})
		if len(got.Missed) != 1 || got.Missed[0].Place != c.missed || got.TotalCost != c.cost || !got.Optimal {
			t.Errorf("with Dock at priority %v: got %+v", c.priority, got)
		}
	}
}

func TestBunchedVisitsAreRemarkedOn(t *testing.T) {
	p := lane()
	p.Vehicles[0].Shift = daily(8, 17)
	p.Places[mill].Visits = 3
	isBunched := func(a Advice) bool { return a.Kind == Bunched }
	if advice := mustSolve(t, p, Options{Iterations: 5}).Advice; !slices.ContainsFunc(advice, isBunched) {
		t.Errorf("got %v, want advice on bunched visits", advice)
	}
	p.Places[mill].Apart = 30
	if advice := mustSolve(t, p, Options{Iterations: 5}).Advice; advice != nil {
		t.Errorf("got %v for visits that are as far apart as was asked", advice)
	}
}

func TestRulesOfTimeNeedADepot(t *testing.T) {
	p := lane()
	p.Vehicles[0] = Vehicle{Name: "Van", Depot: NoDepot, Shift: daily(8, 17)}
	_, err := Solve(t.Context(), p, Options{Iterations: 5})
	if _, ok := errors.AsType[*InputError](err); !ok || !strings.Contains(err.Error(), "need a depot") {
		t.Errorf("got %v, want a request for a depot", err)
	}
}
