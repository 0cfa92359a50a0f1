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

// HoldsHours reports whether most cells of a column are ranges of time.
func (t *Table) HoldsHours(column int) bool {
	reader := when.ReaderFor(t.Texts(column))
	return t.mostFilled(column, func(row, column int) bool {
		text := t.Text(row, column)
		_, byWeekday := reader.Week(text)
		_, err := when.ParseHours(text, t.TimeUnit(column) == value.Minutes)
		return err == nil || byWeekday
	})
}

// PlainlyHoldsHours is HoldsHours for a column of unknown meaning, in which "10-15" may be minutes
// and "any" anything.
func (t *Table) PlainlyHoldsHours(column int) bool {
	byTheClock := func(row, column int) bool {
		text := t.Text(row, column)
		return strings.ContainsAny(text, "0123456789") && strings.Trim(text, "0123456789-– ") != ""
	}
	return t.mostFilled(column, byTheClock) && t.HoldsHours(column)
}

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

	switch {
	case timing.Role == role.Closes && t.HoldsHours(column) && !t.mostFilled(column, t.IsTimeOfDay):
		return role.Ignored // the hours for which it closes
	case (timing.Sure || timing.Call) && t.HoldsHours(column), t.PlainlyHoldsHours(column):
		return whole
	case timing.Role == role.Hours && timing.Call && t.mostFilled(column, t.IsTimeOfDay):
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
		hasUnit := t.TimeUnit(column) != value.NoUnit
		return aboutTime || hasUnit || holder == role.Sites && t.mostFilled(column, t.isDotted)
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
