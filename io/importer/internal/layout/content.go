package layout

import (
	"slices"

	"rounds/io/internal/value"
)

// A Tally counts cells by what they hold. Marks are "x", "-" and the like.
type Tally struct{ Numbers, Marks, Words int }

// Filled returns how many cells have content.
func (t Tally) Filled() int { return t.Numbers + t.Marks + t.Words }

// MostlyWords reports whether most of the cells that have content are words.
func (t Tally) MostlyWords() bool { return 2*t.Words > t.Filled() }

// Count tallies the cells where some rows meet some columns.
func (b Block) Count(rows, columns Lines) Tally {
	var t Tally
	for _, row := range rows {
		for _, column := range columns {
			switch b.Value(row, column).Class {
			case value.Blank:
			case value.Number:
				t.Numbers++
			case value.Missing, value.Closed:
				t.Marks++
			default:
				t.Words++
			}
		}
	}
	return t
}

// CountRow tallies some cells of a row.
func (b Block) CountRow(row int, columns Lines) Tally { return b.Count(Lines{row}, columns) }

// CountColumn tallies a column in a sample of some rows.
func (b Block) CountColumn(rows Lines, column int) Tally {
	return b.Count(rows.First(Sampled), Lines{column})
}

// HasNumber reports whether a row has a number in one of some columns.
func (b Block) HasNumber(row int, columns Lines) bool {
	return columns.Any(func(column int) bool { return b.Value(row, column).Class == value.Number })
}

// IsPosition reports whether a cell holds both coordinates.
func (b Block) IsPosition(row, column int) bool {
	_, _, ok := value.Position(b.Text(row, column))
	return ok
}

// IsWide reports whether a row has several cells with content, as no title or note has.
func (b Block) IsWide(row int) bool {
	filled := 0
	for _, column := range b.Columns {
		if b.Text(row, column) != "" {
			filled++
		}
		if filled > 1 {
			return true
		}
	}
	return false
}

// isCaption reports whether a row has one cell at most, and that is no number.
func (b Block) isCaption(row int) bool { return !b.IsWide(row) && !b.HasNumber(row, b.Columns) }

// Numbers returns the values of some cells, row by row, with 0 for those that are no number.
func (b Block) Numbers(rows, columns Lines) []float64 {
	var list []float64
	for _, row := range rows {
		for _, column := range columns {
			list = append(list, b.Value(row, column).Number)
		}
	}
	return list
}

// CountsUp reports whether the cells that are numbers are whole and rising, like the numbers of places.
func (b Block) CountsUp(rows, columns Lines) bool {
	previous, seen := -1.0, 0
	for _, row := range rows {
		for _, column := range columns {
			v := b.Value(row, column)
			if v.Class != value.Number {
				continue
			}
			if v.Number <= previous || !IsWhole(v.Number) || v.Unit != value.NoUnit {
				return false
			}
			previous = v.Number
			seen++
		}
	}
	return seen > 1
}

// Consecutive reports whether some cells count up in steps of one.
func (b Block) Consecutive(rows, columns Lines) bool {
	if !b.CountsUp(rows, columns) {
		return false
	}
	numbers := b.Numbers(rows, columns)
	steps := len(numbers) - 1
	return numbers[steps]-numbers[0] == float64(steps)
}

// IsWhole reports whether a number has no fraction.
func IsWhole(x float64) bool { return x == float64(int64(x)) }

// couldBeIDs reports whether numbers are whole and all different.
func couldBeIDs(numbers []float64) bool {
	if slices.ContainsFunc(numbers, func(x float64) bool { return !IsWhole(x) }) {
		return false
	}
	return len(slices.Compact(slices.Sorted(slices.Values(numbers)))) == len(numbers)
}
