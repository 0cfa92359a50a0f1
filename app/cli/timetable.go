package cli

import (
	"fmt"

	"rounds/app/cli/internal/text"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/solver"
)

// timetable lists a route's stops with their times.
func timetable(problem *solver.Problem, route solver.Route) text.Table {
	var t text.Table
	stops := job.TimedItinerary(problem, route)
	for i, stop := range stops {
		place := problem.Places[stop.Leg.To]
		switch {
		case i == 0:
			t.Rows = append(t.Rows, []string{phrase.Clock(stop.Leaves), "Leave " + place.Name})
		case !stop.IsEnd:
			t.Rows = append(t.Rows, visitRow(place, stop))
		}
	}

	finish := "Finish at "
	if route.End == solver.BackAtStart {
		finish = "Back at "
	}
	end := problem.Places[stops[len(stops)-1].Leg.To]
	t.Rows = append(t.Rows, []string{phrase.Clock(route.Returns), finish + end.Name})
	return t
}

func visitRow(place solver.Place, stop job.Stop) []string {
	times := phrase.Clock(stop.Starts)
	if place.Duration > 0 {
		times = phrase.Span(stop.Starts, stop.Leaves)
	}
	var hours, wait string
	if place.Hours != (solver.Hours{}) {
		hours = "open " + phrase.Hours(place.Hours)
	}
	if stop.Wait() > 0 {
		wait = "after waiting " + english.Duration(stop.Wait())
	}
	return []string{times, place.Name, hours, wait}
}

// printVisitDays lists the days of each site.
func printVisitDays(c *console, settings job.Settings, problem *solver.Problem, plan solver.Plan) {
	var t text.Table
	for v, days := range job.VisitDays(problem, plan) {
		if days != 0 {
			t.Rows = append(t.Rows, []string{problem.Places[v].Name, phrase.Dates(days, problem.Calendar, settings)})
		}
	}
	printSection(c, "Visit days", t)
}

func printMissed(c *console, problem *solver.Problem, missed []solver.MissedVisits) {
	var t text.Table
	for _, m := range missed {
		place := problem.Places[m.Place]
		share := english.Count(m.Visits) + " of " + english.Count(place.Visits)
		t.Rows = append(t.Rows, []string{place.Name, share, m.Reason})
	}
	printSection(c, "Missed visits", t)
}

// printSection prints a table under a title, unless it is empty.
func printSection(c *console, title string, t text.Table) {
	if len(t.Rows) > 0 {
		c.paragraph(title)
		c.table(t)
		fmt.Fprintln(c.out)
	}
}
