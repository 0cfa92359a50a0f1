package table

import (
	"strings"

	"rounds/internal/field"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/grid"
	"rounds/io/internal/saved"
	"rounds/io/internal/value"
)

// AssignSiteColumns gives each of some columns the role that its header and content speak for.
func (t *Table) AssignSiteColumns(columns layout.Lines) {
	holder := map[role.Column]int{}
	rules := t.findRules(role.Sites, columns)
	for _, column := range columns {
		r, isRule := rules[column]
		if !isRule {
			r = t.siteRole(column)
		}
		if r == role.OtherLoads[0] {
			r = t.freeRole(role.OtherLoads, columns.Where(func(other int) bool { return other < column }))
		}
		t.Roles[column] = r
		earlier, taken := holder[r]
		switch {
		case !taken || !t.Single(r):
			holder[r] = column
		case t.outranks(column, earlier):
			holder[r] = column
			t.giveNextBest(earlier)
		default:
			t.giveNextBest(column)
		}
	}
	if t.Role == role.Sites {
		if !t.Saved() {
			t.moveNames(t.bestSiteNames())
		}
		t.applyCorrection()
	}
}

// giveNextBest gives a column whose role another has taken the next best.
func (t *Table) giveNextBest(column int) {
	if t.Roles[column] == role.Visits && t.HoldsNumbers(column) {
		t.Roles[column] = role.Scenario
	} else {
		t.Roles[column] = role.Detail
	}
}

func (t *Table) siteRole(column int) role.Column {
	text := t.HeaderText(column)
	if t.Saved() {
		return savedSiteRole(text, t.Format)
	}
	r := header.SiteRole(text)
	switch {
	case r == role.Name && t.Role == role.Matrix, t.Misfits(column, r):
		return role.Detail
	case r != role.Detail:
		return r
	case header.SaysHowLong(text) && t.HoldsNumbers(column) && !t.holdsTimesOfDay(column):
		return role.Duration
	case t.HoldsKinds(column) && t.Body.Any(func(row int) bool { return header.NamesDepot(t.Text(row, column)) }):
		return role.Depot
	case t.Content(column).Filled() == 0:
		return role.Ignored
	case text == "" && t.CountsUp(t.Body.First(layout.Sampled), layout.Lines{column}): // the rows' numbers
		return role.Ignored
	}
	return role.Detail
}

// savedSiteRole goes by the exact headers of a format, since a detail may be called "Demand".
func savedSiteRole(text string, format int) role.Column {
	switch {
	case text == saved.SiteHeader:
		return role.Name
	case strings.HasPrefix(text, saved.ScenarioPrefix):
		return role.Scenario
	case saved.Reserved(text, format),
		format >= field.SiteOtherLoads[0].Since && header.LoadName(text, field.SiteLoad.Header) != "":
		return header.SiteRole(text)
	}
	return role.Detail
}

// HoldsKinds reports whether a column sorts the places into kinds, such as shops and depots.
func (t *Table) HoldsKinds(column int) bool { return header.SaysKind(t.HeaderText(column)) }

// Misfits reports whether a column holds something else than its header promises, such as a Service
// of "Cleaning" or "14:30", a Frequency of "on call" or a Depot of "North".
func (t *Table) Misfits(column int, r role.Column) bool {
	f := r.SiteField()
	switch {
	case r == role.Position:
		return !t.IsPosition(t.FirstFilled(column), column)
	case r == role.Latitude, r == role.Longitude: // "label_long"
		isWords := func(row int) bool { return value.Degrees(t.Cell(row, column)).Class == value.Words }
		return len(header.Parse(t.HeaderText(column))) > 1 && t.mostRows(isWords)
	case f == nil:
		return false
	case f == field.SiteDepot:
		return !t.marksDepots(column)
	case r == role.Service && t.holdsTimesOfDay(column):
		return true
	case r == role.Hours: // of work, say
		return t.mostFilled(column, t.isNumber) && !t.HoldsHours(column)
	case r == role.Visits && t.mostFilled(column, t.scheduleTest(column)):
		return false
	case r == role.Priority && t.mostFilled(column, t.isPriority):
		return false
	case f.Value.Kind == field.Count, f.Value.Kind == field.Amount:
		content := t.Content(column)
		oneSlip := content.Words == 1 && t.HeadedAs(column, f)
		return content.MostlyWords() && !oneSlip && !t.HeadedAs(column, field.SiteVisits)
	}
	return false
}

// marksDepots tells a column that says yes at the depots from one that says which depot serves each site.
func (t *Table) marksDepots(column int) bool {
	answers := func(row int) bool {
		cell := t.Cell(row, column)
		_, ok := value.YesOrNo(cell)
		return ok && cell.Text != "" || header.NamesDepot(cell.Text)
	}
	numbersDepots := t.Body.Any(func(row int) bool { return t.Value(row, column).Number > 1 }) &&
		t.Body.All(func(row int) bool { return t.Value(row, column).Number > 0 })
	return t.FirstFilled(column) == none || t.Body.Any(answers) && !numbersDepots
}

// holdsTimesOfDay reports whether a column's times are too long for stops, and so are by the clock.
func (t *Table) holdsTimesOfDay(column int) bool {
	const dawn = 6 * 60 // minutes
	rows := t.Body.First(layout.Sampled).Where(func(row int) bool {
		cell, v := t.Cell(row, column), t.Value(row, column)
		byTheClock := cell.Kind != grid.Text || strings.Contains(cell.Text, ":")
		return byTheClock && v.Unit == value.Minutes && v.Number >= dawn
	})
	return 2*len(rows) > t.Content(column).Filled()
}

// HeadedAs reports whether a column has the very header that Rounds gives a field.
func (t *Table) HeadedAs(column int, f *field.Site) bool {
	return strings.EqualFold(t.HeaderText(column), f.Header)
}

// outranks reports whether a column has the better claim to the role that an earlier one has too.
func (t *Table) outranks(column, earlier int) bool {
	switch t.Roles[column] {
	case role.Latitude, role.Longitude:
		return t.claimToPosition(column) > t.claimToPosition(earlier)
	case role.Depot:
		return t.HoldsKinds(earlier)
	}
	f := t.Roles[column].SiteField()
	return f != nil && t.HeadedAs(column, f) && !t.HeadedAs(earlier, f)
}

// claimToPosition is lowest for a coordinate that all rows share, which is a depot's.
func (t *Table) claimToPosition(column int) int {
	if len(t.Body) > 1 && t.Distinct(t.Body.First(layout.Sampled), column) <= 1 {
		return -1
	}
	return header.ClaimToPosition(t.HeaderText(column))
}

// GuessVisits takes the second of two columns without headers for the visits, if it holds counts.
// It reports whether it did.
func (t *Table) GuessVisits() bool {
	if t.Header != none || len(t.Columns) != 2 {
		return false
	}
	column := t.Columns[1]
	isCount := func(row int) bool { return t.isCount(row, column) }
	if t.Corrected(column) || t.Roles[column] == role.Name || !t.HoldsNumbers(column) || !t.Body.All(isCount) {
		return false
	}
	t.Roles[column] = role.Visits
	return true
}

func (t *Table) isCount(row, column int) bool {
	v := t.Value(row, column)
	return layout.IsWhole(v.Number) && v.Unit == value.NoUnit
}

// MayCountVisits reports whether a column that is only passed on could, by header and content, be the visits.
func (t *Table) MayCountVisits(column int) bool {
	if t.Saved() || t.Corrected(column) || t.Roles[column] != role.Detail {
		return false
	}
	isCount := func(row int) bool { return t.isNumber(row, column) && t.isCount(row, column) }
	return header.MayCountVisits(t.HeaderText(column)) && t.filledRows(column).All(isCount)
}
