package travel

import (
	"fmt"
	"math"
	"slices"

	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/internal/roads"
	"rounds/io/internal/value"
)

// This file deals with matrices that give each pair of places once.

// completeStaircase handles the triangle of a road atlas, which leaves out the row of its first
// place and the column of its last, or the reverse.
func (a *alignment) completeStaircase() {
	placed := a.placed()
	if len(placed) == 0 || slices.ContainsFunc(placed, func(e entry) bool { return a.Text(e.row, e.column) != "" }) {
		return
	}
	first, last := placed[0], placed[len(placed)-1]
	top := slices.Index(a.candidates, first)
	bottom := slices.Index(a.candidates, last)
	left := slices.Index(a.columns, first.column)
	right := slices.Index(a.columns, last.column)
	switch {
	case a.isStair(bottom+1, left-1):
		a.addStair(bottom+1, left-1, top)
	case a.isStair(top-1, right+1):
		a.addStair(top-1, right+1, bottom+1)
	}
}

// isStair reports whether the ith row and the jth column have names, and a cost where they meet.
func (a *alignment) isStair(i, j int) bool {
	if i < 0 || i >= len(a.candidates) || j < 0 || j >= len(a.columns) {
		return false
	}
	e, column := a.candidates[i], a.columns[j]
	return !a.taken[column] && e.name != "" && a.label(column) != "" && a.Value(e.row, column).Class == value.Number
}

// addStair makes a place each of the ith row and the jth column, the latter at a position.
func (a *alignment) addStair(i, j, position int) {
	a.candidates[i].column = noColumnNeeded
	a.addColumnOnly(a.columns[j], position)
}

func (a *alignment) addColumnOnly(column, position int) {
	a.candidates = slices.Insert(a.candidates, position, entry{name: a.label(column), row: none, column: column})
	a.taken[column] = true
}

// completeTriangle adds the first place of a lower triangle, or the last of an upper one, if its
// row was left out. That row would hold nothing but its diagonal.
func (a *alignment) completeTriangle() {
	rows, columns := paired(a.candidates)
	completed := slices.ContainsFunc(a.candidates, func(e entry) bool { return e.row == none })
	if len(rows) < 3 || len(a.columns) != len(rows)+1 || !slices.IsSorted(columns) || completed {
		return
	}
	column, position := a.columns[0], 0
	otherSide := a.CountRow(rows[0], columns[1:])
	if a.taken[column] {
		column = a.columns.Last()
		position = len(a.candidates)
		otherSide = a.CountColumn(rows[1:], columns[0])
	}
	if a.taken[column] || otherSide.Filled() > 0 || !a.isLikeCosts(column, rows, columns) {
		return
	}
	a.addColumnOnly(column, position)
	a.log.Warn(a.AtTop(column),
		report.Quote(a.label(column))+" has a column but no row, and is read as one more place of the triangle.",
		"If it is not a place, remove the column.")
}

// isLikeCosts reports whether a column beside a triangle is named like a place, and is full of
// numbers about as large as the costs.
func (m *matrix) isLikeCosts(column int, rows, columns layout.Lines) bool {
	const sameSize = 4
	label, own := m.label(column), layout.Lines{column}
	if label == "" || isTotal(label) || header.Parse(label).Has(header.Serials) {
		return false
	}
	if m.isAboutSites(column) || m.Consecutive(rows, own) || m.Count(rows, own).Numbers < len(rows) {
		return false
	}
	highest := slices.Max(m.Numbers(rows, own))
	highestCost := slices.Max(m.Numbers(rows.First(layout.Sampled), columns.First(layout.Sampled)))
	return highest <= sameSize*highestCost && highestCost <= sameSize*highest
}

// A half counts the cells on one side of the diagonal.
type half struct{ costs, zeros, closed, cells int }

func (h *half) add(cost float64) {
	h.cells++
	switch {
	case cost == 0:
		h.zeros++
	case math.IsInf(cost, 1):
		h.closed++
	case cost > 0:
		h.costs++
	}
}

// leftOut reports whether the half was left out, given that the other has costs. Zeros and crosses
// count as left out only where there are too many to be meant.
func (h *half) leftOut(other half) bool {
	const tooMany = 6
	filler := h.zeros + h.closed
	allFiller := filler == h.cells && filler >= tooMany && 2*other.costs > other.cells
	return h.costs == 0 && other.costs > 0 && (filler == 0 || allFiller)
}

// halves counts both sides of the diagonal, with the places in the order of some position.
// It gives up once both have costs.
func halves(costs [][]float64, position func(v int) int) (upper, lower half) {
	for u, row := range costs {
		for v, cost := range row {
			if u != v && position(u) > position(v) {
				lower.add(cost)
			} else if u != v {
				upper.add(cost)
			}
		}
		if upper.costs > 0 && lower.costs > 0 {
			break
		}
	}
	return upper, lower
}

// A triangle is the side of the diagonal that has all of a matrix's costs.
type triangle struct {
	upper bool
	// position orders the places so that the costs lie on that side.
	position func(v int) int
	// zerosOpposite says that the other side is filled with zeros.
	zerosOpposite bool
}

// findTriangle tries the places in the order of the rows, and then in that of the columns.
func (m *matrix) findTriangle(costs [][]float64) (triangle, bool) {
	if m.Saved() {
		return triangle{}, false
	}
	byRow := func(v int) int { return v }
	byColumn := func(v int) int { return m.entries[v].column }
	for _, position := range []func(int) int{byRow, byColumn} {
		switch upper, lower := halves(costs, position); {
		case lower.leftOut(upper):
			return triangle{upper: true, position: position, zerosOpposite: lower.zeros > 0}, true
		case upper.leftOut(lower):
			return triangle{position: position, zerosOpposite: upper.zeros > 0}, true
		}
	}
	return triangle{}, false
}

// mirrorTriangle lets each cost of a triangle hold both ways.
func (m *matrix) mirrorTriangle(costs [][]float64, side triangle) {
	for u, row := range costs {
		for v := range row {
			inLower := side.position(u) > side.position(v)
			if u != v && inLower == side.upper {
				row[v] = math.NaN()
			}
		}
	}
	roads.Mirror(costs)

	name := "lower"
	if side.upper {
		name = "upper"
	}
	message := fmt.Sprintf("Only the %s triangle is filled in, so each cost holds both ways.", name)
	if side.zerosOpposite {
		message += " The zeros in the other are not read as costs."
	}
	m.log.Remark(m.AtSheet(), message, "")
	m.Summary += ", " + name + " triangle"
}
