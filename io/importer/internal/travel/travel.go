// Package travel reads the places, and the costs between them, from a matrix or a list of legs.
// It is the first half of the stage that builds the book.
package travel

import (
	"cmp"

	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/internal/roads"
	"rounds/io/internal/value"
	"rounds/solver"
)

const none = layout.None

// Costs is what the table of costs says. After a fault it is incomplete.
type Costs struct {
	// Options names each matrix and each column of costs that was found, and InUse the one read.
	Options []string
	InUse   string
	// Table is nil if there is none, and then all that follows is empty.
	Table *table.Table

	Places *cells.Places
	// Matrix is as job.Network.Costs.
	Matrix [][]float64
	// Scale is that of the matrix, and UnitName how its unit is shown. A saved unit may be any word.
	Scale    cells.Scale
	UnitName string
	// Numbered says that the places have no names, only their positions. Unlabelled says that even
	// those numbers are ours.
	Numbered, Unlabelled bool
	// Rows are those of a matrix, which may have columns about its sites too.
	Rows []PlaceRow

	// Times, in minutes, and Distances are kept beside costs that are neither, and are else nil.
	// They have the same Places.
	Times, Distances *Costs

	// cellOf locates the cost of a leg.
	cellOf func(solver.Leg) report.Location
}

// A PlaceRow is a row that is about a place.
type PlaceRow struct{ Row, Place int }

// Wanted names the options that the user chose, as importer.Choices does.
type Wanted struct{ Costs, Times string }

// Read reads the table that has the costs, if any does, and the times and distances beside it.
func Read(reader cells.Reader, tables []*table.Table, wanted Wanted) *Costs {
	c := &Costs{Places: &cells.Places{}}
	options := findOptions(tables)
	c.Options = optionNames(options)
	chosen, ok := choose(reader.Log, options, wanted)
	if !ok {
		return c
	}
	c.Table = chosen.costs.table
	for _, other := range options {
		if !chosen.uses(other) {
			c.setAside(other)
		}
	}

	c.read(reader, chosen.costs)
	if reader.Log.Failed() {
		return c
	}
	if chosen.times.name == c.InUse && c.Scale.Unit == value.NoUnit && chosen.askedForTimes {
		c.Scale = cells.ScaleOf(value.Minutes)
		c.UnitName = value.Minutes.String()
	}
	if chosen.times.table != nil && chosen.times.name != c.InUse {
		c.Times = c.readBeside(reader, chosen.times, "times", chosen.askedForTimes)
	}
	if c.Times != nil {
		c.Times.toMinutes(reader.Log)
	}
	if chosen.distances.table != nil && chosen.distances.name != c.InUse {
		c.Distances = c.readBeside(reader, chosen.distances, "distances", false)
	}
	if c.Distances != nil && chosen.times.name == c.InUse && wanted.Costs == "" {
		reader.Log.Remark(c.Table.AtSheet(), "There are both times and distances, so the plan saves time.",
			"To save distance instead, choose "+report.Quote(c.Distances.InUse)+" as the costs.")
	}
	return c
}

// TimesInUse names the option that gives the travel times, or is empty.
func (c *Costs) TimesInUse() string {
	switch {
	case c.Times != nil:
		return c.Times.InUse
	case c.Scale.Measure == header.Duration:
		return c.InUse
	}
	return ""
}

func (c *Costs) read(reader cells.Reader, o option) {
	c.InUse = o.name
	c.Table = o.table
	c.Places.Source = o.table.ID
	o.table.NoteHiddenRows(reader.Log)
	if o.table.Role == role.Matrix {
		readMatrix(reader, c)
	} else {
		readLegs(reader, c, o.column)
	}
}

// setAside marks an option as not in use.
func (c *Costs) setAside(o option) {
	if o.table == c.Table {
		o.table.Roles[o.column] = role.Ignored
	} else {
		o.table.Summary = "other costs, not in use"
	}
}

// set completes the costs with a matrix in which NaN marks what was not given. Caption is the
// header of the costs, or the corner of their matrix.
func (c *Costs) set(matrix [][]float64, unit value.Unit, caption string) {
	roads.Settle(matrix)
	c.Matrix = matrix
	c.UnitName = cmp.Or(c.Table.SavedUnit, unit.String())
	switch {
	case c.Table.SavedUnit != "":
		c.Scale = cells.ScaleOf(value.UnitNamed(c.Table.SavedUnit))
	case c.Table.Saved():
		c.Scale = cells.ScaleOf(unit)
	default:
		c.Scale = cells.ScaleOf(unit, caption, c.Table.Title())
	}
}
