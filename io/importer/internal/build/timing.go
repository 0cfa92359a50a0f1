package build

import (
	"cmp"
	"fmt"
	"slices"

	"rounds/internal/field"
	"rounds/internal/when"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/rota"
	"rounds/io/importer/internal/table"
	"rounds/io/importer/internal/travel"
	"rounds/solver"
)

// inRota reports whether a column is left to package rota.
func inRota(t *table.Table, column int) bool {
	held := t.Roles[column]
	return !t.Saved() && (held.GivesHours() || held.GivesDays())
}

// readRota gives the sites their hours and days.
func (r *siteReader) readRota(t SiteTable) {
	r.claimAll(t, role.Hours, role.Column.GivesHours)
	r.claimAll(t, role.Days, role.Column.GivesDays)
	columns := t.Columns.Where(func(column int) bool { return inRota(t.Table, column) })
	if len(columns) == 0 {
		return
	}

	read := rota.Read(r.Fields, t.Table, t.siteRows())
	r.demand.takeNote(t.Table, read)
	// Under the header of the field and beside a column of visits, days mean what the field does.
	daysAreVisits := !t.Has(role.Visits) || !t.Has(role.Days) || !t.HeadedAs(t.Column(role.Days), field.SiteDays)
	var closed []int
	var firstClosed report.Location
	for _, s := range r.firstOrders(t, columns) {
		entry, site := read.Entries[s.Row], &r.sites[s.Place]
		site.Hours = cmp.Or(entry.Hours, site.Hours)
		site.Patterns = cmp.Or(entry.Patterns, site.Patterns)
		site.Days = bothAllow(site.Days, entry.AllowedDays())
		if entry.Closed && !site.Depot {
			site.Off = true
			closed = append(closed, s.Place)
			firstClosed = cmp.Or(firstClosed, t.At(s.Row, columns[0]))
		}

		need := r.demand.of(s.Place)
		need.calls = max(need.calls, entry.Calls)
		need.listed = need.listed || entry.Listed && daysAreVisits && read.NamesDays
		need.rate = cmp.Or(need.rate, entry.Frequency)
		need.named |= namedDays(entry.Schedule) &^ entry.Barred
	}
	for _, s := range t.Sites {
		for weekday, load := range read.Entries[s.Row].Loads {
			r.sites[s.Place].WeekdayLoads[weekday] += load
		}
	}
	if n := len(closed); n > 0 {
		message := fmt.Sprintf("%s %s no hours or no day for a visit, and so %s switched off.",
			r.Places.Names(closed), report.Plural(n, "has", "have"), report.Plural(n, "is", "are"))
		r.Log.Warn(firstClosed, message, "")
	}
}

// takeNote records whether a table calls for a calendar, and for which kind.
func (d *demand) takeNote(t *table.Table, read rota.Rota) {
	d.numbersDays = d.numbersDays || read.NumbersDays
	if read.NamesDays {
		first := t.Columns.Find(func(column int) bool { return t.Roles[column].GivesDays() })
		d.daysNamedAt = cmp.Or(d.daysNamedAt, t.AtTop(first))
	}
}

// namedDays returns the days that a schedule asks for by name, and so must be in a calendar for it.
// Those of "Sat or Sun" are, but not the many that "not Wed" leaves.
func namedDays(schedule when.Schedule) solver.DaySet {
	var days solver.DaySet
	if schedule.Listed || schedule.Days.Len() <= solver.MaxDays/2 {
		days = schedule.Days
	}
	for _, pattern := range schedule.Patterns.Sets() {
		days |= pattern
	}
	return days
}

// bothAllow returns the days that are in two sets, of which an empty one has all.
func bothAllow(a, b solver.DaySet) solver.DaySet { return cmp.Or(a&b, a, b) }

// claimAll is claim for the columns that give one thing between them.
func (r *siteReader) claimAll(t SiteTable, held role.Column, gives func(role.Column) bool) {
	columns := t.Columns.Where(func(column int) bool { return inRota(t.Table, column) && gives(t.Roles[column]) })
	if len(columns) > 0 && !r.claim(t, held) {
		for _, column := range columns {
			r.readDuplicate(t, column)
		}
	}
}

// firstOrders returns the first row of each site. It warns where a later order differs in some columns.
func (r *siteReader) firstOrders(t SiteTable, columns layout.Lines) []travel.PlaceRow {
	var firsts []travel.PlaceRow
	firstRow := map[int]int{}
	notes := r.Log.Series()
	for _, s := range t.Sites {
		first, repeated := firstRow[s.Place]
		if !repeated {
			firstRow[s.Place] = s.Row
			firsts = append(firsts, s)
			continue
		}
		i := slices.IndexFunc(columns, func(column int) bool { return t.Text(s.Row, column) != t.Text(first, column) })
		if i < 0 {
			continue
		}
		for _, column := range columns {
			t.Printed[column] = true
		}
		message := fmt.Sprintf("The orders of %s differ in the %s. The plan keeps to row %d.",
			r.Places.Name(s.Place), t.ColumnName(columns[i]), first+1)
		notes.Note(report.Warning, t.At(s.Row, columns[i]), message,
			"For separate visits, give each row a name of its own.")
	}
	return firsts
}

// readRota gives each row's vehicle its shift and its days.
func (t FleetTable) readRota(rows layout.Lines, vehicles []solver.Vehicle) {
	columns := t.Columns.Where(func(column int) bool { return inRota(t.Table, column) })
	if len(columns) == 0 {
		return
	}
	read := rota.Read(t.Fields, t.Table, rows)
	t.demand.takeNote(t.Table, read)
	t.demand.fleetListed = rows.All(func(row int) bool { return read.Entries[row].Listed })
	notes := t.Fields.Log.Series()
	for i, row := range rows {
		entry, where := read.Entries[row], t.At(row, columns[0])
		vehicles[i].Days = entry.AllowedDays()
		t.demand.fleetDays |= namedDays(entry.Schedule) &^ entry.Barred
		switch shifts := entry.Hours.Windows(); {
		case entry.Closed:
			notes.Note(report.Warning, where,
				"This vehicle has no hours or no day to work, but is planned like the others.",
				"Remove its row to leave it out.")
		case len(shifts) > 1:
			notes.Note(report.Warning, where, "This vehicle has several shifts, and is planned for the first.",
				"List it once for each shift, under different names.")
			fallthrough
		case len(shifts) == 1:
			vehicles[i].Shift = shifts[0]
		}
	}
}
