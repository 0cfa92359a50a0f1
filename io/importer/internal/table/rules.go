package table

import (
	"slices"
	"strings"

	"rounds/internal/when"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/grid"
	"rounds/io/internal/value"
)

// findRules returns the roles of those columns that give hours, days or intervals. Their headers
// only suggest that, and their cells must bear it out.
func (t *Table) findRules(holder role.Table, columns layout.Lines) map[int]role.Column {
	rules := map[int]role.Column{}
	if t.Saved() || t.Header == none {
		return rules
	}
	columns = columns.First(layout.MostColumns)
	t.findWeekdays(holder, columns, rules)
	for _, column := range columns {
		if _, taken := rules[column]; taken || t.FirstFilled(column) == none {
			continue
		}
		for _, find := range []func(role.Table, int) role.Column{t.hoursRole, t.intervalRole, t.daysRole} {
			if r := find(holder, column); r != role.Ignored {
				rules[column] = r
				break
			}
		}
	}
	t.keepOneSetOfHours(holder, columns, rules)
	return rules
}

// Texts returns a sample of the cells of a column that have content.
func (t *Table) Texts(column int) []string {
	var texts []string
	for _, row := range t.filledRows(column) {
		texts = append(texts, t.Text(row, column))
	}
	return texts
}

// filledRows returns a sample of the rows that say something in a column, as "-" does not.
func (t *Table) filledRows(column int) layout.Lines {
	var rows layout.Lines
	for _, row := range t.Body {
		if len(rows) == 2*layout.Glance {
			break
		}
		if t.Text(row, column) != "" && t.Value(row, column).Class != value.Missing {
			rows = append(rows, row)
		}
	}
	return rows
}

// mostFilled reports whether a column has content, and at least half of that passes a test.
func (t *Table) mostFilled(column int, test func(row, column int) bool) bool {
	rows := t.filledRows(column)
	passed := rows.Where(func(row int) bool { return test(row, column) })
	return len(rows) > 0 && 2*len(passed) >= len(rows)
}

func (t *Table) isNumber(row, column int) bool { return t.Value(row, column).Class == value.Number }

func (t *Table) isPriority(row, column int) bool {
	_, isAnswer := value.YesOrNo(t.Cell(row, column))
	return isAnswer || header.PriorityLevel(t.Text(row, column)) > 0
}

// scheduleTest returns a test of whether a cell of a column has days or a frequency in words.
func (t *Table) scheduleTest(column int) func(row, column int) bool {
	if t.Content(column).Words == 0 {
		return func(int, int) bool { return false }
	}
	reader := when.ReaderFor(t.Texts(column))
	return func(row, column int) bool {
		_, err := reader.Schedule(t.Text(row, column))
		return err == nil && t.Value(row, column).Class == value.Words && !t.isAnswer(row, column)
	}
}

// HoldsHours reports whether most cells of a column are ranges of time.
func (t *Table) HoldsHours(column int) bool {
	if t.Content(column).Words == 0 {
		return false
	}
	reader := when.ReaderFor(t.Texts(column))
	return t.mostFilled(column, func(row, column int) bool {
		text := t.Text(row, column)
		_, byWeekday := reader.Week(text)
		_, err := when.ParseHours(text, t.TimeUnit(column) == value.Minutes)
		return err == nil || byWeekday
	})
}

// HoldsWeekdays reports whether most cells of a column are days or frequencies in words.
func (t *Table) HoldsWeekdays(column int) bool { return t.mostFilled(column, t.scheduleTest(column)) }

// Timing returns what a column's header says of hours. A "From" takes its meaning from the cell
// above it, in a header of two rows.
func (t *Table) Timing(holder role.Table, column int) header.Timing {
	text := t.HeaderText(column)
	if t.Header > 0 && t.IsWide(t.Header-1) {
		above := t.Shown(t.Header-1, column).Text
		if above == "" && header.TimingOf(holder, text).Role == role.Closes {
			above = t.Text(t.Header-1, column-1)
		}
		if both := header.TimingOf(holder, above+" "+text); above != text && both.Role != role.Ignored {
			return both
		}
	}
	return header.TimingOf(holder, text)
}

func (t *Table) hoursRole(holder role.Table, column int) role.Column {
	timing := t.Timing(holder, column)
	if timing.Role == role.Ignored {
		return role.Ignored
	}
	whole := role.Hours
	if holder == role.Vehicles {
		whole = role.Shift
	}

	// "10-15" under "Service time" is minutes.
	byTheClock := func(row, column int) bool { return strings.Trim(t.Text(row, column), "0123456789-– ") != "" }
	switch {
	case t.HoldsHours(column) && (timing.Sure || timing.Call || t.mostFilled(column, byTheClock)):
		return whole
	case timing.Role != role.Hours && t.holdsTimes(holder, column, timing):
		return timing.Role
	case timing.Role == role.Hours && timing.Sure && holder == role.Sites && t.Content(column).MostlyWords() &&
		!t.HoldsWeekdays(column) && !t.onlyAnswers(column):
		return whole // so that each cell that is not understood is reported
	}
	return role.Ignored
}

func (t *Table) isAnswer(row, column int) bool {
	_, ok := value.YesOrNo(t.Cell(row, column))
	return ok
}

func (t *Table) onlyAnswers(column int) bool {
	return t.filledRows(column).All(func(row int) bool { return t.isAnswer(row, column) })
}

// holdsTimes reports whether a column has the times at which some hours start or end. Bare numbers
// need a header that is about time. Dates must be of one day, or else they say more than a time.
func (t *Table) holdsTimes(holder role.Table, column int, timing header.Timing) bool {
	if t.mostFilled(column, t.IsTimeOfDay) {
		return true
	}
	text := t.HeaderText(column)
	if t.mostFilled(column, t.isNumber) && !t.onlyAnswers(column) {
		aboutTime := timing.Sure || timing.Call || header.MeasureIn(text) == header.Duration
		return aboutTime || t.TimeUnit(column) != value.NoUnit || holder == role.Sites && t.mostFilled(column, t.isDotted)
	}

	dates := map[string]bool{}
	dated := t.mostFilled(column, func(row, column int) bool {
		date, _, ok := value.DateAndTime(t.Text(row, column))
		if ok {
			dates[date] = true
		}
		return ok
	})
	return dated && (len(dates) == 1 || timing.Role == role.Closes)
}

// isDotted reports whether a cell is a time written like "8.30".
func (t *Table) isDotted(row, column int) bool {
	cell := t.Cell(row, column)
	_, err := when.ParseTime(cell.Text)
	return err == nil && cell.Kind == grid.Text && strings.Contains(cell.Text, ".")
}

// keepOneSetOfHours drops the hours that are about something else than the first, as a window for
// pickup is beside one for delivery. It also drops an end of hours that means too little by itself.
func (t *Table) keepOneSetOfHours(holder role.Table, columns layout.Lines, rules map[int]role.Column) {
	with := func(roles ...role.Column) layout.Lines {
		return columns.Where(func(column int) bool {
			return slices.Contains(roles, rules[column]) && t.Weekdays[column] == 0
		})
	}
	if all := with(role.Hours, role.Shift, role.Opens, role.Closes); len(all) > 1 {
		onePair := len(all) == 2 && len(with(role.Opens)) == 1 && len(with(role.Closes)) == 1
		first := slices.MaxFunc(all, func(a, b int) int {
			return header.ClaimToHours(t.HeaderText(a)) - header.ClaimToHours(t.HeaderText(b))
		})
		for _, column := range all {
			if !onePair && t.Timing(holder, column).Subject != t.Timing(holder, first).Subject {
				rules[column] = t.spareRoleOf(holder)
			}
		}
	}

	if len(with(role.Opens)) > 0 && len(with(role.Closes)) > 0 {
		return
	}
	for _, column := range with(role.Opens, role.Closes) {
		_, _, dated := value.DateAndTime(t.Text(t.FirstFilled(column), column))
		if timing := t.Timing(holder, column); dated || holder == role.Sites && !timing.Sure && !timing.Call {
			rules[column] = t.spareRoleOf(holder)
		}
	}
}

func (t *Table) spareRoleOf(holder role.Table) role.Column {
	if holder == role.Sites {
		return role.Detail
	}
	return role.Ignored
}

// intervalRole takes "Days between visits" for what gives the visits, unless another column does.
func (t *Table) intervalRole(holder role.Table, column int) role.Column {
	text := t.HeaderText(column)
	if holder != role.Sites || header.IntervalUnit(text) == 0 || !t.HoldsNumbers(column) {
		return role.Ignored
	}
	givesVisits := func(other int) bool { return other != column && header.SiteRole(t.HeaderText(other)) == role.Visits }
	if t.Columns.First(layout.MostColumns).Any(givesVisits) {
		return role.Ignored
	}
	return role.Interval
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

// freeRole returns the first of some roles that none of some columns has, or else a spare one.
func (t *Table) freeRole(roles []role.Column, columns layout.Lines) role.Column {
	for _, r := range roles {
		if !columns.Any(func(column int) bool { return t.Roles[column] == r }) {
			return r
		}
	}
	return t.spareRole()
}
