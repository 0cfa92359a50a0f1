package table

import (
	"iter"
	"slices"

	"rounds/internal/english"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/grid"
	"rounds/io/internal/spreadsheet"
)

// UnsolvedMessage and UnsolvedRemedy are the fault of using a cell of the kind grid.Unsolved.
const (
	UnsolvedMessage = "The formula has no stored result that can be trusted, and Rounds cannot work it out for certain."
	UnsolvedRemedy  = spreadsheet.UnsolvedRemedy
)

// ReviewFormulas reports on the formulas of a table that has been read: those that Rounds worked
// out, and those without a result. These are a fault only where the plan depends on them.
func (t *Table) ReviewFormulas(log *report.Log) {
	isRead := func(at grid.Position) bool { return t.roleAt(at) != role.Ignored }
	if cells, _ := t.nameCells(slices.Values(t.Calculated), isRead); cells != "" {
		log.Remark(t.AtSheet(), "Rounds worked out the formulas in "+cells+", for which the file has no results.",
			"To use the spreadsheet's own, open the workbook and save it once.")
	}

	isDetail := func(at grid.Position) bool { return t.roleAt(at) == role.Detail }
	if cells, _ := t.nameCells(t.UnsolvedCells(), isDetail); cells != "" {
		log.Warn(t.AtSheet(), "The formulas in "+cells+" have no results, so drivers will not see those details.",
			UnsolvedRemedy)
	}

	for at := range t.UnsolvedCells() {
		// Reading a cost reports its own cell, and knows which cells of a matrix are costs.
		if held := t.roleAt(at); held != role.Ignored && held != role.Detail && held != role.Cost {
			log.Blame(t.At(at.Row, at.Column), UnsolvedMessage, UnsolvedRemedy)
		}
	}
}

// ReviewUnrecognised points at formulas without results that may be why a table was not recognised.
func (t *Table) ReviewUnrecognised(log *report.Log) {
	const fewest = 3 // fewer are a title or a total
	cells, count := t.nameCells(t.UnsolvedCells(), t.contains)
	if count < fewest || t.Hidden || t.PassedOver || t.Correction.Role == role.Unused {
		return
	}

	message := "These cells are not used, perhaps because the formulas in " + cells + " have no results."
	if log.Failed() {
		log.Fault(t.AtExtent(), message, UnsolvedRemedy)
	} else {
		log.Warn(t.AtExtent(), message, UnsolvedRemedy)
	}
}

func (t *Table) contains(at grid.Position) bool {
	_, inRows := slices.BinarySearch(t.Rows, at.Row)
	_, inColumns := slices.BinarySearch(t.Columns, at.Column)
	return inRows && inColumns
}

// roleAt returns what a cell is read as. A header counts as a name, since it says what its column is.
func (t *Table) roleAt(at grid.Position) role.Column {
	_, inBody := slices.BinarySearch(t.Body, at.Row)
	held := t.Roles[at.Column]
	switch {
	case !t.contains(at), t.Role == role.Matrix && !t.IsWide(at.Row): // the latter is a note
		return role.Ignored
	case at.Row == t.Header && (t.Role != role.Matrix || held == role.Cost) && !t.LeftOut(at.Column):
		return role.Name
	case inBody && !t.skipped[at.Row]:
		return held
	}
	return role.Ignored
}

// nameCells names the first few of the wanted cells, and counts them all.
func (t *Table) nameCells(cells iter.Seq[grid.Position], wanted func(grid.Position) bool) (list string, count int) {
	var refs []string
	for at := range cells {
		if !wanted(at) {
			continue
		}
		count++
		if count <= report.Named {
			refs = append(refs, at.String())
		}
	}

	if count > len(refs) {
		refs = append(refs, english.Counted(count-len(refs), "more cell"))
	}
	if count > 0 {
		list = english.List(refs, "and", len(refs))
	}
	return list, count
}
