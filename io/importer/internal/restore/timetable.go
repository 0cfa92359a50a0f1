package restore

import (
	"errors"
	"fmt"
	"math"

	"rounds/io/importer/internal/report"
	"rounds/io/internal/saved"
	"rounds/io/internal/value"
	"rounds/solver"
)

// roundingMinutes is the error in a sum of times that solver.Check allows.
const roundingMinutes = 1e-5

// errNoTimes says that a route has no time for some stop, which asks for a new timetable.
var errNoTimes = errors.New("some stops have no time")

// evaluateTimed checks a plan with the times in its rows. If those do not hold, the solver works out
// a timetable for the same routes, which untimed has without any.
func (p *planReader) evaluateTimed(routes []listedRoute, untimed solver.Plan) (*solver.Result, error) {
	result, asListed := p.evaluateAsListed(routes)
	if asListed == nil {
		return result, nil
	}
	result, err := solver.Evaluate(p.problem, untimed)
	if !errors.Is(asListed, errNoTimes) {
		p.remarks = append(p.remarks, report.Note{
			Where:   p.AtSheet(),
			Message: fmt.Sprintf("The timetable was worked out again, because %s.", reasonsIn(asListed)),
		})
	}
	return result, err
}

func (p *planReader) evaluateAsListed(routes []listedRoute) (*solver.Result, error) {
	var plan solver.Plan
	for _, route := range routes {
		times, err := p.readTimetable(route)
		if err != nil {
			return nil, err
		}
		last := len(times) - 1
		route.Leaves = times[0]
		route.Starts = times[1:last]
		route.Returns = times[last]
		plan.Routes = append(plan.Routes, route.Route)
	}
	return solver.Evaluate(p.problem, plan)
}

// readTimetable returns a route's job.Timetable. A cell that still shows the saved time stands for
// it to the last digit. While the stops are as saved, a delay at one is passed on to the next; once
// they have moved, their times no longer say what anyone wants. The end is reached as soon as can be.
func (p *planReader) readTimetable(route listedRoute) ([]float64, error) {
	exact := p.snapshot.Timetable(p.problem, route.Route)
	end := len(route.stops)
	asSaved := len(exact) == end+1
	times := make([]float64, end+1)
	previous := 0.0
	for i, s := range route.stops {
		switch text := value.Display(p.Shown(s.row, p.column[saved.StartHeader])); {
		case text == "" || s.times > 1:
			return nil, errNoTimes
		case asSaved && text == saved.FormatTime(exact[i]):
			times[i] = exact[i]
		default:
			var ok bool
			if times[i], ok = saved.ParseTime(text, previous); !ok {
				return nil, p.isNot(s.row, saved.StartHeader, "a time such as 08:30")
			}
		}
		if i > 0 {
			earliest := previous + p.minutesTo(route, i)
			withinItsMinute := earliest-times[i] < 1
			if earliest-times[i] > roundingMinutes && (asSaved || withinItsMinute) {
				times[i] = earliest
			}
		}
		previous = times[i]
	}

	times[end] = previous + p.minutesTo(route, end)
	if asSaved && math.Abs(times[end]-exact[end]) <= roundingMinutes {
		times[end] = exact[end]
	}
	return times, nil
}

// minutesTo returns the least time from the start of one stop to that of stop i, or to the end.
func (p *planReader) minutesTo(route listedRoute, i int) float64 {
	from := route.stops[i-1].place
	visit := 0.0
	if i > 1 {
		visit = p.problem.Places[from].Duration
	}
	to, drives := p.problem.Vehicles[route.Vehicle].End.From(route.stops[0].place)
	switch {
	case i < len(route.stops):
		to = route.stops[i].place
	case !drives:
		return visit
	}
	return visit + p.problem.LegTime(solver.Leg{From: from, To: to})
}
