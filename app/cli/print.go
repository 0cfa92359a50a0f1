package cli

import (
	"fmt"
	"strings"

	"rounds/app/cli/internal/text"
	"rounds/internal/compare"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/solver"
)

// printPlan ends with the result, so that it stays on the screen however long the routes are.
func printPlan(c *console, network *job.Network, scenario job.Scenario, withStops bool) {
	problem := scenario.Setup.Problem(network)
	settings := scenario.Setup.Settings
	result := scenario.Result
	if withStops {
		for _, route := range result.Plan.Routes {
			c.paragraph(settings.RouteName(problem, route))
			if len(route.Starts) > 0 {
				c.table(timetable(problem, route))
			} else {
				c.lines("  ", text.Flow(walk(problem, route), c.outWidth-2))
			}
			fmt.Fprintln(c.out)
		}
		printVisitDays(c, settings, problem, result.Plan)
	}
	if len(result.Plan.Routes) > 0 {
		c.lines("", newRouteTable(network, settings, problem, result.Plan).Lines(c.outWidth))
		fmt.Fprintln(c.out)
	}
	printSection(c, "Locked", lockTable(problem))
	printMissed(c, problem, result.Missed)
	if idle := job.IdleVehicles(problem, result.Plan); len(idle) > 0 {
		c.paragraph(phrase.Idle(result) + english.List(idle, "and", mostListed))
	}
	if travel := phrase.Travel(network, problem, result.Plan.Routes...); travel != "" {
		c.paragraph(travel)
	}
	c.paragraph(phrase.Headline(result, problem.Objective, network.Unit))
	c.paragraph(phrase.SmallPrint(result))
	if result.Stop == solver.Cancelled {
		c.message("", "Stopped early: this is the best plan so far.")
	}
}

// walk returns "Yard → Mill → (Dock → Mill) ×4 → Yard" in the pieces between which a line may break.
func walk(problem *solver.Problem, route solver.Route) []string {
	var words []string
	for _, step := range route.Steps {
		stops := make([]string, len(step.Stops))
		for i, stop := range step.Stops {
			stops[i] = problem.Places[stop].Name
		}
		if step.Times > 1 {
			stops = repeated(stops, step.Times)
		}
		for _, stop := range stops {
			words = append(words, stop+" →")
		}
	}
	place, ok := route.End.From(route.Steps[0].Stops[0])
	if !ok {
		last := &words[len(words)-1]
		*last = strings.TrimSuffix(*last, " →")
		return words
	}
	end := problem.Places[place].Name
	if problem.Vehicles[route.Vehicle].Depot == solver.NoDepot {
		end = "back to " + end
	}
	return append(words, end)
}

// repeated marks a run of stops with its count, and keeps a pair in one piece.
func repeated(stops []string, times int64) []string {
	last := len(stops) - 1
	if last > 0 {
		stops[0] = "(" + stops[0]
		stops[last] += ")"
	}
	stops[last] += " ×" + english.Count(times)
	if len(stops) == 2 {
		return []string{strings.Join(stops, " → ")}
	}
	return stops
}

// printComparison shows the start of each long section, and ends with each scenario in a sentence.
func printComparison(c *console, network *job.Network, scenarios []job.Scenario, table *compare.Table) {
	const mostRows = 12
	t := text.Table{Header: append([]string{""}, table.Scenarios...)}
	cut := false
	for i, section := range table.Sections {
		if i > 0 {
			t.Rows = append(t.Rows, []string{""}, []string{section.Title})
		}
		shown := section.Rows[:min(len(section.Rows), mostRows)]
		for _, row := range shown {
			cells := []string{"  " + row.Label}
			for _, cell := range row.Cells {
				cells = append(cells, cell.String())
			}
			t.Rows = append(t.Rows, cells)
		}
		if more := len(section.Rows) - len(shown); more > 0 {
			t.Rows = append(t.Rows, []string{"  and " + english.Count(more) + " more"})
			cut = true
		}
	}
	t.Header[0] = table.Sections[0].Title
	c.lines("", t.Lines(c.outWidth))
	if cut {
		fmt.Fprintln(c.out, "\nFor every row, add -o comparison.xlsx.")
	}
	fmt.Fprintln(c.out)
	baseline := scenarios[0]
	for _, s := range scenarios[1:] {
		if baseline.Result != nil && s.Result != nil {
			c.paragraph(compare.Name(s) + ": " + compare.Between(network, baseline, s).Summary(network.Unit))
		}
	}
}
