// Package travel reads the places, and the costs between them, from a matrix or a list of legs.
// It is the first half of the stage that builds the book.
package travel

import (
	"cmp"

	"rounds/io/importer/internal/cells"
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

	// cellOf locates the cost of a leg.
	cellOf func(solver.Leg) report.Location
}

// A PlaceRow is a row that is about a place.
type PlaceRow struct{ Row, Place int }

// Read reads the one table that has the costs, if any does. Where several could, wanted picks one
// as importer.Choices.Costs says.
func Read(reader cells.Reader, tables []*table.Table, wanted string) *Costs {
	c := &Costs{Places: &cells.Places{}}
	options := findOptions(tables)
	c.Options = optionNames(options)
	chosen, ok := choose(reader.Log, options, wanted)
	if !ok {
		return c
	}
	t := chosen.table
	for _, other := range options {
		if other.table != t {
			other.table.Summary = "other costs, not in use"
		} else if other.column != chosen.column {
			t.Roles[other.column] = role.Ignored
		}
	}

	c.InUse = chosen.name
	c.Table = t
	c.Places.Source = t.ID
	t.NoteHiddenRows(reader.Log)
	if t.Role == role.Matrix {
		readMatrix(reader, c)
	} else {
		readLegs(reader, c, chosen.column)
	}
	return c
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
