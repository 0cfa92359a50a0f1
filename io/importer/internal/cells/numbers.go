// Package cells reads the values in a table's cells, and says what is wrong with those that have none.
package cells

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"rounds/internal/english"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/table"
	"rounds/io/internal/grid"
	"rounds/io/internal/value"
	"rounds/solver"
)

// Numbers reads a group of cells that share a decimal mark and a unit, such as a column.
type Numbers struct {
	value.Convention
	log   *report.Log
	table *table.Table
}

func inRange(v value.Value) bool {
	return v.Class == value.Number && 0 <= v.Number && v.Number <= solver.MaxCost
}

func isEmpty(v value.Value) bool { return v.Class == value.Blank || v.Class == value.Missing }

// Cost reads the cost of a leg: +Inf for a road that is closed, and NaN where nothing is given.
func (n *Numbers) Cost(row, column int) float64 {
	switch v := n.Read(n.table.Shown(row, column)); {
	case inRange(v):
		return v.Number
	case isEmpty(v):
		return math.NaN()
	case v.Class != value.Closed:
		n.Reject(row, column, "Enter a cost of 0 or more, or x for no road.")
	}
	return solver.NoRoad()
}

// ListedCost is Cost for a list, where a pair that is listed without a cost has no road.
func (n *Numbers) ListedCost(row, column int) float64 {
	if cost := n.Cost(row, column); !math.IsNaN(cost) {
		return cost
	}
	return solver.NoRoad()
}

// Amount reads a number from 0 up. It returns false for a cell that is empty or faulty.
func (n *Numbers) Amount(row, column int) (float64, bool) {
	v := n.Read(n.table.Shown(row, column))
	if inRange(v) {
		return v.Number, true
	}
	if !isEmpty(v) {
		n.Reject(row, column, "Enter a number of 0 or more, or leave the cell empty.")
	}
	return 0, false
}

// Count is Amount for a whole number, which has a limit.
func (n *Numbers) Count(row, column int, most int64) (int64, bool) {
	const roundingError = 1e-9 // of a formula
	x, ok := n.Amount(row, column)
	if !ok {
		return 0, false
	}
	cell := n.table.Shown(row, column)
	switch {
	case math.Abs(x-math.Round(x)) > roundingError || n.Read(cell).Unit.Scaled():
		message := report.Quote(cell.Text) + " is not a whole number."
		n.log.Fault(n.table.At(row, column), message, "Enter a count such as 0, 1 or 2.")
	case x > float64(most):
		message := fmt.Sprintf("%s is more than the limit of %s.", report.Quote(cell.Text), english.Count(most))
		n.log.Fault(n.table.At(row, column), message, "Lower it.")
	default:
		return int64(math.Round(x)), true
	}
	return 0, false
}

// Reject reports a cell that should be a number. The remedy is given unless the cell calls for another.
func (n *Numbers) Reject(row, column int, remedy string) {
	n.log.LazyFault(func() (report.Location, string, string) {
		message, better := n.diagnose(n.table.Shown(row, column))
		return n.table.At(row, column), message, cmp.Or(better, remedy)
	})
}

func (n *Numbers) diagnose(cell grid.Cell) (message, remedy string) {
	v, quoted := n.Read(cell), report.Quote(cell.Text)
	switch {
	case cell.Kind == grid.Unsolved:
		return table.UnsolvedMessage, table.UnsolvedRemedy
	case cell.Kind == grid.Date:
		return quoted + " is a date.",
			"The spreadsheet may have taken a number for one. Format the cell as a number and enter it again."
	case strings.HasPrefix(cell.Text, "#"):
		return quoted + " is the error of a formula.", ""
	case v.Class == value.WrongUnit:
		return fmt.Sprintf("%s cannot be converted to %v, the unit of the other cells.", quoted, n.Unit),
			"Use one kind of unit throughout."
	case v.Class != value.Number:
		return quoted + " is not a number.", ""
	case v.Number < 0:
		return quoted + " is negative.", ""
	}
	return quoted + " is more than the limit of 10^15.", ""
}
