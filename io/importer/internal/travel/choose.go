package travel

import (
	"slices"
	"strings"

	"rounds/internal/names"
	"rounds/io/importer/internal/header"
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

// A choice is the options that are read. The times may be the costs, and so may the distances.
// Either is the zero option if there is none.
type choice struct {
	costs, times, distances option
	askedForTimes           bool
}

func (c choice) uses(o option) bool {
	return o.name == c.costs.name || o.name == c.times.name || o.name == c.distances.name
}

// choose asks the user where neither what is wanted nor the options themselves settle the choice.
func choose(log *report.Log, options []option, wanted Wanted) (c choice, ok bool) {
	c.askedForTimes = names.Key(wanted.Times) != ""
	switch {
	case c.askedForTimes:
		if c.times, ok = chooseTimes(log, options, wanted.Times); !ok {
			return c, false
		}
	case len(options) == 0:
		return c, false
	case len(options) > 1:
		c.times, _ = theOnly(options, header.Duration)
	}
	if len(options) > 1 {
		c.distances, _ = theOnly(options, header.Distance)
	}

	message := "There are several sets of costs. Which should be used?"
	filters := c.defaultFilters(options)
	if names.Key(wanted.Costs) != "" {
		message = report.Quote(wanted.Costs) + " does not pick out one set of costs. Which should be used?"
		filters = nameFilters(wanted.Costs)
	}
	if c.costs, ok = firstSingle(options, filters); !ok {
		all := optionNames(options)
		log.Ask(report.Question{Topic: report.WhichCosts, Message: message, Options: all, Labels: all})
	}
	return c, ok
}

func chooseTimes(log *report.Log, options []option, wanted string) (option, bool) {
	times, ok := firstSingle(options, nameFilters(wanted))
	switch all := optionNames(options); {
	case len(options) == 0:
		log.Fault(report.Location{}, "There is no table of travel times, such as "+report.Quote(wanted)+".",
			"Open the file that has them together with the others.")
	case !ok:
		message := report.Quote(wanted) + " does not pick out one set of travel times. Which should be used?"
		log.Ask(report.Question{Topic: report.WhichTimes, Message: message, Options: all, Labels: all})
	case times.measure() != header.Duration && times.measure() != header.AnyMeasure:
		log.Fault(times.table.AtSheet(), report.Quote(times.name)+" measures something other than time.",
			"Choose a table of travel times, or none: distances are then driven at a set speed.")
		return times, false
	}
	return times, ok
}

// firstSingle applies the first filter that leaves one option.
func firstSingle(options []option, filters []func(option) bool) (option, bool) {
	for _, keep := range filters {
		if o, ok := single(options, keep); ok {
			return o, true
		}
	}
	return option{}, false
}

func single(options []option, keep func(option) bool) (option, bool) {
	kept := slices.DeleteFunc(slices.Clone(options), func(o option) bool { return !keep(o) })
	if len(kept) != 1 {
		return option{}, false
	}
	return kept[0], true
}

// defaultFilters let hidden sheets yield to the others, and those to one that the user corrected.
// Times that were asked for, or that have only distances beside them, are the costs too; but saved
// work keeps its costs, since its limits and plans are in them.
func (c choice) defaultFilters(options []option) []func(option) bool {
	visible := slices.DeleteFunc(slices.Clone(options), func(o option) bool { return o.table.Hidden })
	onlyBoth := len(visible) == 2 && c.times.table != nil && c.distances.table != nil
	return []func(option) bool{
		func(o option) bool { return c.askedForTimes && o.table.Saved() },
		func(o option) bool { return (c.askedForTimes || onlyBoth) && o.name == c.times.name },
		func(option) bool { return true },
		func(o option) bool { return !o.table.Hidden },
		func(o option) bool { return o.table.Correction.Role != role.Any && !o.table.Saved() },
	}
}

func nameFilters(wanted string) []func(option) bool {
	key := names.Key(wanted)
	isWanted := func(alias string) bool { return names.Key(alias) == key }
	return []func(option) bool{
		func(o option) bool { return o.name == wanted },
		func(o option) bool { return slices.ContainsFunc(o.aliases, isWanted) },
		func(o option) bool { return strings.Contains(names.Key(o.name), key) },
		func(o option) bool { return table.SameTable(o.name, wanted) },
	}
}
