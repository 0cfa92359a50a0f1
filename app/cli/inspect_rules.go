package cli

import (
	"fmt"

	"rounds/app/cli/internal/text"
	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/solver"
)

// printRules shows how the hours, days and skills of the first sites and vehicles were understood,
// since those are written in so many ways.
func printRules(c *console, network *job.Network, setup job.Setup) {
	calendar := setup.Settings.Calendar()
	sites := field.List[job.Site]{
		field.SiteHours, field.SiteEachWindow, field.SiteApart,
		field.SiteDays, field.SitePatterns, field.SiteDaysApart, field.SiteNeeds,
	}
	printRuleTable(c, "Site", placeNames(network), ruleCells(network, calendar, sites, setup.Sites))

	vehicles := field.List[solver.Vehicle]{
		field.VehicleShift, field.VehicleMaxDuration, field.VehicleEnd, field.VehicleDays, field.VehicleSkills,
	}
	names := each(setup.Fleet, func(vehicle solver.Vehicle) string { return vehicle.Name })
	printRuleTable(c, "Vehicle", names, ruleCells(network, calendar, vehicles, setup.Fleet))
}

// ruleCells has a row for each holder, which is nil if it has none of the fields.
func ruleCells[T any](network *job.Network, calendar solver.Calendar, fields field.List[T], holders []T) text.Table {
	t := text.Table{Header: fields.Headers(), Rows: make([][]string, len(holders))}
	for i := range holders {
		for column, f := range fields {
			if f.Get(&holders[i]) == nil {
				continue
			}
			if t.Rows[i] == nil {
				t.Rows[i] = make([]string, len(fields))
			}
			t.Rows[i][column] = f.Under(calendar).Text(network, &holders[i])
		}
	}
	return t
}

func printRuleTable(c *console, holder string, names []string, cells text.Table) {
	const mostRows = 20
	t := text.Table{Header: append([]string{holder}, cells.Header...)}
	for i, row := range cells.Rows {
		if row != nil {
			t.Rows = append(t.Rows, append([]string{names[i]}, row...))
		}
	}
	if len(t.Rows) == 0 {
		return
	}

	more := len(t.Rows) - mostRows
	t.Rows = t.Rows[:min(len(t.Rows), mostRows)]
	fmt.Fprintln(c.out)
	c.table(t)
	if more > 0 {
		fmt.Fprintf(c.out, "  and %s more, which --json lists\n", english.Count(more))
	}
}
