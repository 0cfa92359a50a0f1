package solver

import (
	"errors"
	"math"
	"strings"
	"testing"
)

func closeRoads(p *Problem, place int) {
	for v := range p.Costs {
		p.Costs[v][place] = NoRoad()
	}
}

func TestNoPlanSaysWhyAndWhatWouldHelp(t *testing.T) {
	for want, c := range map[string]struct {
		change func(*Problem)
		needed int
	}{
		"only 10 visits in all. Use at most 10 vehicles": {func(p *Problem) { withFleet(p, 1, 11) }, 0},
		"at only 3 sites":                {func(p *Problem) { withFleet(p, 1, 4).Sharing = Exclusive }, 0},
		"needs two visits":               {func(p *Problem) { withFleet(p, 0, 6).BackToBack = ForbidRepeats }, 0},
		"Mill and Dock have more visits": {func(p *Problem) { p.Sharing = Spread }, 5},
		"can keep only 7 apart": {func(p *Problem) {
			p.BackToBack = ForbidRepeats
			p.Places[1].Visits = 8
		}, 0},
		"Farm is cut off: no roads lead there from a depot and back. Add the missing costs, or give": {
			func(p *Problem) { closeRoads(p, 3) },
			0,
		},
		"Farm is cut off from the other": {func(p *Problem) { closeRoads(withFleet(p, 0, 1), 3) }, 2},
		"fill them in by the shortest way": {func(p *Problem) {
			p.Places[2].Visits = 0
			p.Costs[0][3] = NoRoad()
			p.Costs[1][3] = NoRoad()
		}, 0},
		"Yard has no road":          {func(p *Problem) { closeRoads(withFleet(p, 2, 1), 0) }, 0},
		"needs at least 4 vehicles": {func(p *Problem) { withLimits(p, Limits{Visits: 3}) }, 4},
		"The load of 5 in all":      {func(p *Problem) { withLimits(p, Limits{Load: 2}) }, 3},
		"Mill has more load":        {func(p *Problem) { withLimits(p, Limits{Load: 0.5}) }, 0},
		"Mill has more visits than the 4": {
			func(p *Problem) { withLimits(p, Limits{Visits: 4}).Sharing = Exclusive },
			0,
		},
		"Raise the limit to at least 67,": {func(p *Problem) { withLimits(p, Limits{Cost: 60}) }, 0},
		"with the limit on a route's cost": {
			func(p *Problem) { withLimits(p, Limits{Cost: 68, Load: 100}).Places[2].Visits = 6 },
			0,
		},
		"No site has any visits": {func(p *Problem) { p.Places = make([]Place, 4) }, 0},
	} {
		p := village()
		c.change(p)
		_, err := Solve(t.Context(), p, Options{Iterations: 10})
		none, ok := errors.AsType[*NoPlanError](err)
		if !ok || !none.Proven || !strings.Contains(err.Error(), want) || none.VehiclesNeeded != c.needed ||
			none.Remedy == "" {
			t.Errorf("got %#v, want a proof with %q and %d vehicles needed", err, want, c.needed)
		}
	}
}

// Loads of 2 fill capacities of 5 only to 4, which no count shows and the search cannot get round.
func TestNoPlanFoundIsNotCalledProven(t *testing.T) {
	p := withLimits(withFleet(scattered(1, 26, 1), 1, 10), Limits{Load: 5})
	for v := range p.Places {
		p.Places[v].Load = 2
	}
	_, err := Solve(t.Context(), p, Options{Iterations: 20})
	none, ok := errors.AsType[*NoPlanError](err)
	if !ok || none.Proven || !strings.Contains(none.Cause, "over its capacity of 5") {
		t.Errorf("got %v", err)
	}
}

func TestTheRelaxationShowsThatACostLimitNeedsMoreVehicles(t *testing.T) {
	p := withLimits(withFleet(scattered(1, 80, 2), 1, 2), Limits{Cost: 26_000})
	_, err := Solve(t.Context(), p, Options{Iterations: 20})
	if none, ok := errors.AsType[*NoPlanError](err); !ok || !none.Proven || none.VehiclesNeeded <= 2 {
		t.Errorf("got %v", err)
	}
}

func TestBadInputIsRefused(t *testing.T) {
	for want, spoil := range map[string]func(*Problem, *Options){
		"limit is 5,000":       func(p *Problem, _ *Options) { p.Places = make([]Place, MaxPlaces+1) },
		"limit is 1,000":       func(p *Problem, _ *Options) { withFleet(p, 1, MaxVehicles+1) },
		"no vehicles":          func(p *Problem, _ *Options) { p.Vehicles = nil },
		"one row and one":      func(p *Problem, _ *Options) { p.Costs[2] = nil },
		"Mill to Dock is NaN":  func(p *Problem, _ *Options) { p.Costs[1][2] = math.NaN() },
		"Mill to Dock is -1":   func(p *Problem, _ *Options) { p.Costs[1][2] = -1 },
		"A site takes from 0":  func(p *Problem, _ *Options) { p.Places[1].Visits = MaxSiteVisits + 1 },
		"load of Mill":         func(p *Problem, _ *Options) { p.Places[1].Service = -1 },
		"Yard is a depot":      func(p *Problem, _ *Options) { p.Places[0].Visits = 1 },
		"only one has a depot": func(p *Problem, _ *Options) { p.Vehicles[1].Depot = NoDepot },
		"unknown place":        func(p *Problem, _ *Options) { p.Vehicles[1].Depot = 9 },
		"50,005 visits in all": func(p *Problem, _ *Options) {
			p.Objective = Longest
			p.Places[1].Visits = MaxPlacedVisits
		},
		"plans for one vehicle": func(_ *Problem, o *Options) { o.Method = MaxEntropy },
		"up to 500 places": func(p *Problem, o *Options) {
			*p = *scattered(1, 501, 1)
			o.Method = MaxEntropy
		},
	} {
		p := village()
		options := Options{}
		spoil(p, &options)
		_, err := Solve(t.Context(), p, options)
		if _, ok := errors.AsType[*InputError](err); !ok || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an input error with %q", err, want)
		}
	}
}
