// Package plantest has timed plans that can be followed by hand, for the tests of the views.
package plantest

import (
	"fmt"
	"slices"

	"rounds/internal/job"
	"rounds/solver"
)

// The places. Every drive takes 10 minutes, and every visit 20.
const (
	Yard = iota
	Mill
	Farm
	Dock
)

const driveMinutes, visitMinutes = 10, 20

// A Planned problem has a plan that has passed solver.Check.
type Planned struct {
	Network *job.Network
	Problem *solver.Problem
	Plan    solver.Plan
}

// Night has three vans on a shift from 22:00 to 06:00. The mill's visits must be two hours apart, and the
// farm is open from 23:30 to 01:00.
//
//	Heron    leaves 22:00, Mill 22:10, reaches Farm 22:40 and waits until 23:30, back 00:00
//	Kestrel  leaves 00:30, Dock 00:40, Mill 01:10, where it ends at 01:30
//	Merlin   stays at home
func Night() Planned {
	p := newPlanned("Yard", "Mill", "Farm", "Dock")
	p.Problem.Places[Mill].Apart = 120
	p.Problem.Places[Farm].Hours = solver.NewHours(solver.Window{Opens: 1410, Closes: 1500, Daily: true})
	shift := solver.Window{Opens: 1320, Closes: 1800, Daily: true}
	p.Problem.Vehicles = []solver.Vehicle{
		{Name: "Heron", Shift: shift},
		{Name: "Kestrel", Shift: shift, End: solver.Anywhere},
		{Name: "Merlin", Shift: shift},
	}
	heron := p.addRoute(0, 0, 1320, Mill, Farm)
	heron.Starts[1] = 1410
	heron.Returns = 1440
	p.addRoute(1, 0, 1470, Dock, Mill).Returns -= driveMinutes
	return p.checked()
}

// Weeks has two vans from Monday to Friday, on a shift from 08:00 to 10:00. Kestrel has Wednesdays off and
// carries 4 at most. A visit to the dock loads 3. Every week:
//
//	Heron    Mon: Mill, Farm    Thu: Farm
//	Kestrel  Tue: Dock          Thu: Mill
func Weeks(weeks int) Planned {
	p := newPlanned("Yard", "Mill", "Farm", "Dock")
	p.Problem.Places[Dock].Load = 3
	every := func(days ...int) solver.DaySet { return job.OnWeekdays(solver.NewDaySet(days...)).Over(weeks) }
	p.Problem.Calendar = solver.Calendar{Period: 7 * weeks, Workdays: every(1, 2, 3, 4, 5), Weekly: true}
	shift := solver.Window{Opens: 480, Closes: 600, Daily: true}
	p.Problem.Vehicles = []solver.Vehicle{
		{Name: "Heron", Shift: shift},
		{Name: "Kestrel", Shift: shift, Days: every(1, 2, 4, 5), Limits: solver.Limits{Load: 4}},
	}
	for monday := range every(1).All() {
		p.addRoute(0, monday, 480, Mill, Farm)
		p.addRoute(0, monday+3, 480, Farm)
	}
	for monday := range every(1).All() {
		p.addRoute(1, monday+1, 480, Dock)
		p.addRoute(1, monday+3, 510, Mill)
	}
	return p.checked()
}

// Large has vans that each make so many visits from 06:00 on, among 200 sites.
func Large(vehicles, visitsEach int) Planned {
	const sites = 200
	names := []string{"Yard"}
	for site := range sites {
		names = append(names, fmt.Sprint("Site ", site+1))
	}
	p := newPlanned(names...)
	shift := solver.Window{Opens: 360, Closes: float64(420 + visitsEach*(driveMinutes+visitMinutes))}
	for v := range vehicles {
		p.Problem.Vehicles = append(p.Problem.Vehicles, solver.Vehicle{Name: fmt.Sprint("Van ", v+1), Shift: shift})
		var stops []int
		for visit := range visitsEach {
			stops = append(stops, 1+(7*v+visit)%sites)
		}
		p.addRoute(v, 0, shift.Opens+float64(v%30), stops...)
	}
	return p.checked()
}

func newPlanned(names ...string) *Planned {
	p := &Planned{Network: &job.Network{Unit: "min"}, Problem: &solver.Problem{Use: solver.UseAny}}
	for v, name := range names {
		costs := slices.Repeat([]float64{driveMinutes}, len(names))
		costs[v] = 0
		p.Network.Costs = append(p.Network.Costs, costs)
		p.Network.Places = append(p.Network.Places, job.Place{Name: name})
		p.Problem.Places = append(p.Problem.Places, solver.Place{Name: name, Duration: visitMinutes})
	}
	p.Problem.Places[Yard].Duration = 0
	p.Problem.Costs = p.Network.Costs
	return p
}

// addRoute adds a round trip without waiting, and asks for its visits.
func (p *Planned) addRoute(vehicle, day int, leaves float64, sites ...int) *solver.Route {
	route := solver.Route{Vehicle: vehicle, Day: day, Leaves: leaves, Returns: leaves + driveMinutes}
	route.Steps = []solver.Step{{Stops: append([]int{Yard}, sites...), Times: 1}}
	for _, site := range sites {
		p.Problem.Places[site].Visits++
		route.Starts = append(route.Starts, route.Returns)
		route.Returns += visitMinutes + driveMinutes
	}
	p.Plan.Routes = append(p.Plan.Routes, route)
	return &p.Plan.Routes[len(p.Plan.Routes)-1]
}

func (p *Planned) checked() Planned {
	result, err := solver.Evaluate(p.Problem, p.Plan)
	if err != nil {
		panic(err)
	}
	p.Plan = result.Plan
	return *p
}
