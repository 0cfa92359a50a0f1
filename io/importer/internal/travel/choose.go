package travel

import (
	"slices"
	"strings"

	"rounds/internal/names"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/internal/grid"
)

// An option is a matrix, or one column of a list.
type option struct {
	name   string
	table  *table.Table
	column int
	// aliases are the shorter names by which it can be chosen.
	aliases []string
}

func optionNames(options []option) []string {
	var list []string
	for _, o := range options {
		list = append(list, o.name)
	}
	return list
}

func findOptions(tables []*table.Table) []option {
	var options []option
	for _, t := range tables {
		options = append(options, optionsIn(t)...)
	}
	if len(options) > 0 {
		return options
	}
	// A wide table of numbers that nothing recognised may be a damaged matrix.
	const wide = 6
	for _, t := range tables {
		middle := t.Rows[len(t.Rows)/2]
		if t.Unrecognised() && t.CountRow(middle, t.Columns).Numbers >= wide && t.CouldBeDamagedMatrix() {
			t.Assume(role.Matrix)
			return optionsIn(t)
		}
	}
	return nil
}

func optionsIn(t *table.Table) []option {
	if t.Role != role.Matrix && t.Role != role.LegList {
		return nil
	}
	columns := t.ColumnsOf(role.Cost)
	if t.Role == role.Matrix || len(columns) < 2 {
		return []option{{name: t.ID, table: t, column: t.Column(role.Cost), aliases: []string{t.File, t.Title()}}}
	}
	var options []option
	for _, column := range columns {
		label, letter := t.HeaderText(column), grid.Letter(column)
		if label == "" || slices.Contains(optionNames(options), t.ID+", "+label) {
			label = "column " + letter
		}
		aliases := []string{label, letter}
		options = append(options, option{name: t.ID + ", " + label, table: t, column: column, aliases: aliases})
	}
	return options
}

// choose applies the first filter that leaves one option, and asks if none does.
func choose(log *report.Log, options []option, wanted string) (option, bool) {
	if len(options) == 0 {
		return option{}, false
	}
	message := "There are several sets of costs. Which should be used?"
	filters := defaultFilters
	if names.Key(wanted) != "" {
		message = report.Quote(wanted) + " does not pick out one set of costs. Which should be used?"
		filters = nameFilters(wanted)
	}
	for _, keep := range filters {
		kept := slices.DeleteFunc(slices.Clone(options), func(o option) bool { return !keep(o) })
		if len(kept) == 1 {
			return kept[0], true
		}
	}
	all := optionNames(options)
	log.Ask(report.Question{Topic: report.WhichCosts, Message: message, Options: all, Labels: all})
	return option{}, false
}

// defaultFilters let hidden sheets yield to the others, and those to one that the user corrected.
var defaultFilters = []func(option) bool{
	func(option) bool { return true },
	func(o option) bool { return !o.table.Hidden },
	func(o option) bool { return o.table.Correction.Role != role.Any && !o.table.Saved() },
}

func nameFilters(wanted string) []func(option) bool {
	key := names.Key(wanted)
	isWanted := func(alias string) bool { return names.Key(alias) == key }
	return []func(option) bool{
		func(o option) bool { return o.name == wanted },
		func(o option) bool { return slices.ContainsFunc(o.aliases, isWanted) },
		func(o option) bool { return strings.Contains(names.Key(o.name), key) },
	}
}
