package table

import (
	"slices"

	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/saved"
)

// PassOverExtras sets aside the tables that stand beside the input but are none of it: the results
// of some earlier planning, a log, and the examples of a form.
func (s *Set) PassOverExtras(log *report.Log) {
	for _, t := range s.Tables {
		if !t.guessed() || t.Hidden {
			continue
		}
		switch {
		case t.holdsResults() && slices.ContainsFunc(s.Tables, t.canYieldTo):
			t.passOverWithNote(log, report.Remark, "earlier results")
		case t.holdsLog():
			t.passOverWithNote(log, report.Remark, "a log of the vehicles")
		case t.Role == role.Sites && slices.ContainsFunc(s.Tables, t.isExampleBeside):
			t.passOverWithNote(log, report.Remark, "an example")
		}
	}
}

func (t *Table) passOverWithNote(log *report.Log, kind report.Kind, what string) {
	message := "These cells look like " + what + ", and are not used."
	note := report.Note{Kind: kind, Where: t.AtExtent(), Message: message}
	if t.Role != role.Unused {
		note.Offer = &report.Offer{Label: "Use them", Table: t.ID, Role: t.Role}
	}
	log.Add(note)
	t.PassOver(what)
}

// holdsResults goes by the table's name, or by numbered stops that come back to a place.
func (t *Table) holdsResults() bool {
	if t.Role == role.Matrix {
		return false
	}
	if header.TitleSaysResults(t.Title()) {
		return true
	}
	if t.Role != role.Sites && t.Role != role.Vehicles || t.Has(role.Visits) {
		return false
	}
	stops := t.trial()
	stops.Assume(role.Sites)
	rows := stops.Body.First(layout.Sampled)
	names := stops.Column(role.Name)
	ordersStops := func(column int) bool {
		return header.Parse(stops.HeaderText(column)).Is(header.Sequences) && stops.HoldsNumbers(column)
	}
	comesBack := stops.Distinct(rows, names) < stops.Content(names).Filled()
	return comesBack && t.Columns.Any(ordersStops)
}

// holdsLog reports whether a sheet names the same vehicles again and again, and sets them no limits.
func (t *Table) holdsLog() bool {
	if t.Role != role.Vehicles || t.Sheet == "" || t.HasLimits() || t.Has(role.Depot) || t.Has(role.Count) {
		return false
	}
	column := t.Column(role.Name)
	repeats := t.Distinct(t.Body.First(layout.Sampled), column) < t.Content(column).Filled()
	return repeats && t.TitleRole() != role.Vehicles
}

// PassOverOtherLists sets aside the sheets that look like sites but name no place, as lists of staff
// or products do. One that asks for something at its sites stays, unless another list has the real ones.
func PassOverOtherLists(log *report.Log, tables []*Table, isPlace func(name string) bool) {
	var hasRealList, hasCosts bool
	for _, t := range tables {
		hasRealList = hasRealList || t.Role == role.Sites && t.namesAnyPlace(isPlace)
		hasCosts = hasCosts || t.Role == role.Matrix || t.Role == role.LegList
	}

	for _, t := range tables {
		if t.Role != role.Sites || !t.guessed() || t.Hidden || t.Sheet == "" || t.TitleRole() == role.Sites {
			continue
		}
		asksNothing := t.Columns.All(func(column int) bool {
			held := t.Roles[column] // staff have hours, days and skills too
			return held.SiteField() == nil || held.GivesHours() || held.GivesDays() || held == role.Needs
		})
		isSpare := hasRealList && !t.Has(role.Visits) || hasCosts && asksNothing
		if isSpare && !t.namesAnyPlace(isPlace) {
			t.passOverWithNote(log, report.Warning, "a list of something other than sites")
		}
	}
}

func (t *Table) namesAnyPlace(isPlace func(name string) bool) bool {
	return t.HasCoordinates() || t.Columns.First(layout.MostColumns).Any(func(column int) bool {
		if t.Roles[column] != role.Name && t.naming(column) == header.NoName && t.HoldsNumbers(column) {
			return false // amounts match numbered places by chance
		}
		return t.Body.First(LongestMasterList).Any(func(row int) bool { return isPlace(t.Text(row, column)) })
	})
}

// canYieldTo reports whether another table would do for the input in place of this one.
func (t *Table) canYieldTo(other *Table) bool {
	if other == t || other.Hidden || other.holdsResults() {
		return false
	}
	hasCosts := other.Role == role.Matrix || other.Role == role.LegList
	switch t.Role {
	case role.Sites:
		return other.Role == role.Sites && (other.HasCoordinates() || !t.HasCoordinates())
	case role.LegList:
		return hasCosts || other.HasCoordinates()
	}
	return hasCosts || other.Role == role.Sites
}

// mostExamples is how many rows a form gives to its example.
const mostExamples = 3

// isExampleBeside reports whether the table is a few rows that show how to fill in another list:
// they are called an example, or stand on its sheet and name no site.
func (t *Table) isExampleBeside(list *Table) bool {
	if list == t || list.Role != role.Sites && !list.ListsAddresses() {
		return false
	}
	above := t.Rows[:max(slices.Index(t.Rows, t.Header), 0)]
	if header.MarksExample(t.Title()) && t.Sheet != "" && !header.MarksExample(list.Title()) {
		return true
	}
	captioned := above.Any(func(row int) bool { return header.MarksExample(t.FirstText(row)) })
	nameless := !t.Has(role.Name) && len(t.Body) <= mostExamples && len(list.Rows) > len(t.Rows)
	return list.Grid == t.Grid && (captioned || nameless)
}

// WithoutExamples returns some rows of a list without the examples that its form came with, unless
// it has nothing else. A row that belongs, by what it says, is always kept.
func (t *Table) WithoutExamples(log *report.Log, rows layout.Lines, belongs func(row int) bool) layout.Lines {
	if t.Saved() || t.Correction.Role != role.Any {
		return rows
	}
	marked := 0
	for marked < min(len(rows), mostExamples+1) && t.markedAsExample(rows[marked]) {
		marked++
	}
	if marked > mostExamples {
		marked = 0 // the word is a part of the data
	}
	examples := rows.First(layout.Glance).Where(func(row int) bool {
		return (slices.Contains(rows[:marked], row) || t.isFromTemplate(row)) && !belongs(row)
	})
	if len(examples) == 0 || len(examples) == len(rows) {
		return rows
	}

	t.Skip(examples...)
	var quoted []string
	for _, row := range examples {
		quoted = append(quoted, report.Quote(t.FirstText(row)))
	}
	n := len(examples)
	log.Add(report.Note{
		Kind:  report.Warning,
		Where: t.At(examples[0], t.Columns[0]),
		Message: report.Plural(n, "The row ", "The rows ") + report.List(quoted) +
			report.Plural(n, " looks like an example, and was", " look like examples, and were") + " left out.",
		Offer: &report.Offer{Label: "Use all rows", Table: t.ID, Role: t.Role},
	})
	return rows.Where(func(row int) bool { return !slices.Contains(examples, row) })
}

// markedAsExample takes the word in the name or the first cell, or alone in any cell. In a street
// or a note, it marks nothing.
func (t *Table) markedAsExample(row int) bool {
	return t.Columns.First(layout.MostColumns).Any(func(column int) bool {
		text := t.Text(row, column)
		prominent := column == t.Columns[0] || t.Roles[column] == role.Name || len(header.Parse(text)) <= 1
		return prominent && header.MarksExample(text)
	})
}

func (t *Table) isFromTemplate(row int) bool {
	return slices.Contains(saved.TemplatePlaces, saved.TemplatePlace{
		Name:      t.Text(row, t.Column(role.Name)),
		Latitude:  t.Value(row, t.Column(role.Latitude)).Number,
		Longitude: t.Value(row, t.Column(role.Longitude)).Number,
	})
}
