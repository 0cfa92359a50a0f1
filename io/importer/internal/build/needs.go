package build

import (
	"slices"

	"rounds/internal/field"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/solver"
)

// demoteUnmatchedNeeds takes a column such as "Requirements" for remarks, unless it names something
// that a vehicle has. The header that Rounds writes always counts.
func demoteUnmatchedNeeds(tables []*table.Table) {
	offered := skillsOffered(tables)
	for _, t := range tables {
		column := t.Column(role.Needs)
		if column == none || t.Saved() || t.Corrected(column) || t.HeadedAs(column, field.SiteNeeds) {
			continue
		}
		if !t.Body.Any(func(row int) bool { return isOffered(t.Text(row, column), offered) }) {
			t.Demote(column)
		}
	}
}

// skillsOffered returns a vehicle that has the names and skills of all.
func skillsOffered(tables []*table.Table) solver.Vehicle {
	var all []string
	for _, t := range tables {
		if t.Role != role.Vehicles {
			continue
		}
		for _, row := range t.Body.First(solver.MaxVehicles) {
			all = append(all, t.Text(row, t.Column(role.Name)))
			all = append(all, skillsIn(t.Text(row, t.Column(role.Skills))).Names()...)
		}
	}
	return solver.Vehicle{Skills: solver.NewSkills(slices.Compact(slices.Sorted(slices.Values(all)))...)}
}

func skillsIn(text string) solver.Skills {
	parsed, _ := field.SiteNeeds.Value.Parse(text) // any text is a list of skills
	skills, _ := parsed.(solver.Skills)
	return skills
}

func isOffered(text string, by solver.Vehicle) bool {
	needs := skillsIn(text)
	return len(by.Lacks(needs)) < len(needs.Names())
}

// offerFor returns a way to plan with a column that looks like a rule, or nil if its cells suggest none.
func offerFor(t *table.Table, column int, tables []*table.Table) *report.Offer {
	offer := func(label string, r role.Column) *report.Offer {
		return &report.Offer{Label: label, Table: t.ID, Role: t.Role, Columns: map[int]role.Column{column: r}}
	}
	label := t.ColumnLabel(column)
	hasHours := t.Columns.Any(func(column int) bool { return t.Roles[column].GivesHours() })
	switch {
	case t.Role != role.Sites:
		return nil
	case !hasHours && t.HoldsHours(column):
		return offer("Read "+label+" as opening hours", role.Hours)
	case !t.Has(role.Days) && t.HoldsWeekdays(column):
		return offer("Read "+label+" as days", role.Days)
	case !t.Has(role.Needs) && isOffered(t.Text(t.FirstFilled(column), column), skillsOffered(tables)):
		return offer("Send the vehicles that "+label+" asks for", role.Needs)
	}
	return nil
}
