package table

import (
	"rounds/internal/field"
	"rounds/internal/when"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/grid"
)

// HoldsWeekdays reports whether most cells of a column are days or frequencies in words.
func (t *Table) HoldsWeekdays(column int) bool { return t.mostFilled(column, t.scheduleTest(column)) }

// intervalRole takes "Days between visits" for what gives the visits, or else for the least gap between them.
func (t *Table) intervalRole(holder role.Table, column int) role.Column {
	text := t.HeaderText(column)
	if holder != role.Sites || header.IntervalUnit(text) == 0 || !t.HoldsNumbers(column) {
		return role.Ignored
	}
	givesVisits := func(other int) bool {
		return other != column && header.SiteRole(t.HeaderText(other)) == role.Visits
	}
	switch {
	case !t.Columns.First(layout.MostColumns).Any(givesVisits):
		return role.Interval
	case header.SaysFrequency(text) || header.IntervalUnit(text) != when.PerDay:
		return role.Detail
	}
	return role.Of(field.SiteDaysApart)
}

func (t *Table) daysRole(holder role.Table, column int) role.Column {
	text := t.HeaderText(column)
	r := header.DaysRole(text)
	if r == role.Ignored {
		return r
	}
	if own := header.SiteRole(text); holder == role.Sites && (own == role.Patterns || own == role.Visits) {
		return role.Ignored
	}
	listsNumbers := func(row, column int) bool {
		days, err := when.ParseDays(t.Text(row, column))
		return err == nil && days.Len() > 1 && days != when.EveryWeek(days)
	}
	hasDates := t.Cell(t.FirstFilled(column), column).Kind == grid.Date
	sure := header.NamesVisitDays(text) && t.Content(column).MostlyWords() && !hasDates
	if sure || t.HoldsWeekdays(column) || t.mostFilled(column, listsNumbers) {
		return r
	}
	return role.Ignored
}

// findWeekdays finds a column for each weekday, or two for the ends of its hours.
func (t *Table) findWeekdays(holder role.Table, columns layout.Lines, rules map[int]role.Column) {
	const fewestDays, fewestInitials = 2, 4
	texts := make([]string, len(columns))
	for i, column := range columns {
		texts[i] = header.WithoutBrackets(t.HeaderText(column))
	}

	found := map[int]role.Column{}
	weekdays := map[int]int{}
	seen := map[int]bool{}
	fewest := fewestDays
	for i, h := range when.DayHeaders(texts) {
		column, end := columns[i], header.TimingOf(holder, h.Rest).Role
		switch {
		case h.Weekday == 0, header.SiteRole(texts[i]).SiteField() != nil: // "Load on Mon" is a field
			continue
		case end == role.Opens, end == role.Closes:
			found[column] = end
		case header.FitsAWeekday(h.Rest) && !seen[h.Weekday]:
			found[column] = role.Weekday
		default:
			continue
		}
		weekdays[column] = h.Weekday
		seen[h.Weekday] = true
		if len(texts[i]) == 1 {
			fewest = fewestInitials
		}
	}
	if len(seen) < fewest {
		return
	}
	for column, r := range found {
		rules[column] = r
		t.Weekdays[column] = weekdays[column]
	}
}
