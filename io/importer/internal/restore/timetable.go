package restore

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"rounds/io/importer/internal/report"
	"rounds/io/internal/saved"
	"rounds/io/internal/value"
	"rounds/solver"
)

// roundingMinutes is the error in a sum of times that solver.Check allows.
const roundingMinutes = 1e-5

// errNoTimes says that a route has no time for some stop, which asks for a new timetable.
var errNoTimes = errors.New("some stops have no time")

// reviewTimed checks a plan with the times in its rows. If those do not hold, the solver works out
// a timetable for the same routes, which untimed has without any. A plan that was saved with its
// breaches keeps its times.
func (p *planReader) reviewTimed(routes []listedRoute, untimed solver.Plan) (*solver.Result, error) {
	listed, inTheWay := p.withListedTimes(routes)
	if inTheWay == nil {
		result, err := solver.Review(p.problem, listed)
		if err != nil || len(result.Breaches) == 0 || p.savedWith(result) {
			return result, err
		}
		inTheWay = errorOf(result.Breaches)
	}

	result, err := solver.Review(p.problem, untimed)
	if err != nil {
		return nil, err
	}
	if len(result.Breaches) > 0 {
		return p.leastRetimed(listed, result), nil
	}
	if !errors.Is(inTheWay, errNoTimes) {
		p.remarks = append(p.remarks, report.Note{
			Where:   p.AtSheet(),
			Message: fmt.Sprintf("The timetable was worked out again, because %s.", reasonsIn(inTheWay)),
		})
	}
	return result, nil
}

// withListedTimes gives each route the times in its rows. The error is that of the first that has none.
func (p *planReader) withListedTimes(routes []listedRoute) (plan solver.Plan, first error) {
	for _, route := range routes {
		times, err := p.readTimetable(route)
		if err == nil {
			last := len(times) - 1
			route.Leaves = times[0]
			route.Starts = times[1:last]
			route.Returns = times[last]
		}
		first = cmp.Or(first, err)
		plan.Routes = append(plan.Routes, route.Route)
	}
	return plan, first
}

func (p *planReader) hasSavedStops(route solver.Route) bool {
	return p.snapshot.Timetable(p.asSaved, route) != nil
}

// savedWith reports whether a plan was saved with these stops, and with no fewer breaches.
func (p *planReader) savedWith(result *solver.Result) bool {
	for _, route := range result.Plan.Routes {
		if !p.hasSavedStops(route) {
			return false
		}
	}
	return len(result.Plan.Routes) > 0 && len(result.Breaches) <= p.snapshot.Outcome.Breaches
}

// leastRetimed is for a plan that breaks rules even with all new times. If that breaks no more, the
// routes that nobody has changed keep theirs.
func (p *planReader) leastRetimed(listed solver.Plan, retimed *solver.Result) *solver.Result {
	partly := solver.Plan{Routes: slices.Clone(listed.Routes)}
	for i, route := range partly.Routes {
		if !p.hasSavedStops(route) {
			partly.Routes[i].Starts = nil
		}
	}
	if kept, err := solver.Review(p.problem, partly); err == nil && len(kept.Breaches) <= len(retimed.Breaches) {
		return kept
	}
	return retimed
}

// readTimetable returns a route's job.Timetable. A cell that still shows the saved time stands for
// it to the last digit. While the stops are as saved, a delay at one is passed on to the next; once
// they have moved, their times no longer say what anyone wants. The end is reached as soon as can be.
func (p *planReader) readTimetable(route listedRoute) ([]float64, error) {
	exact := p.snapshot.Timetable(p.asSaved, route.Route)
	end := len(route.stops)
	asSaved := len(exact) == end+1
	times := make([]float64, end+1)
	previous := 0.0
	for i, s := range route.stops {
		if s.row == none {
			return nil, errNoTimes
		}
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
	drive := p.problem.LegTime(solver.Leg{From: from, To: to})
	if math.IsInf(drive, 1) { // no road, which is a breach of its own
		return visit
	}
	return visit + drive
}
