package layout

import (
	"math"
	"slices"

	"rounds/io/internal/value"
)

// A Shape says where the parts of a matrix are.
type Shape struct {
	// Header is the row, and Label the column, with the places' names. Either may be None.
	Header, Label int
	// Shift is 1 where the header lacks its corner cell, so that each name stands one column early.
	Shift int
	// ByLabel says that names decide which row belongs to which column. Otherwise the ith of Rows
	// belongs to the ith of Columns.
	ByLabel       bool
	Rows, Columns Lines
	// Atlas says that the names stand on the diagonal.
	Atlas bool
	// Evident says that a square has the diagonal or the symmetry of a cost matrix.
	Evident bool
	// Doubtful says that the labels are numbers which might have been costs.
	Doubtful bool
}

// Unlabelled reports whether the places have no names at all.
func (s *Shape) Unlabelled() bool { return s.Header == None && s.Label == None && !s.Atlas }

// DiagonalIsLow reports whether the cells where the ith row meets the ith column look like a
// diagonal: nearly all are 0 or no number, or all are the same.
func (b Block) DiagonalIsLow(rows, columns Lines) bool {
	size := min(len(rows), len(columns))
	n := min(size, Sampled)
	corner := b.Value(rows[0], columns[0])
	low, same := 0, 0
	for i := range n {
		v := b.Value(rows[i], columns[i])
		if v.Number == 0 && v.Class != value.Words {
			low++
		} else if v.Class == value.Number && v.Number == corner.Number {
			same++
		}
	}
	endsAreLow := corner.Number == 0 && b.Value(rows[size-1], columns[size-1]).Number == 0
	hasNumbers := b.Count(rows.First(Glance), columns.First(Glance)).Numbers > 0
	return (10*low >= 9*n && endsAreLow || same == n && n > 2) && hasNumbers
}

// VariesLikeCosts reports whether the cells off the diagonal have several values that are not those on
// it, as ticks and small counts among zeros do not.
func (b Block) VariesLikeCosts(rows, columns Lines) bool {
	const several = 3
	n := min(len(rows), len(columns), Glance)
	number := func(i, j int) float64 { return b.Value(rows[i], columns[j]).Number }
	values := map[float64]bool{}
	for i := range n {
		for j := range n {
			if x := number(i, j); x != 0 && x != number(i, i) {
				values[x] = true
			}
		}
	}
	return len(values) >= min(several, n-1)
}

// Symmetric reports whether a square of more than two places has the same numbers both ways.
func (b Block) Symmetric(rows, columns Lines) bool {
	n := min(len(rows), Glance)
	for i := range n {
		for j := range i {
			there := b.Value(rows[i], columns[j])
			back := b.Value(rows[j], columns[i])
			if there.Class != value.Number || there.Number != back.Number {
				return false
			}
		}
	}
	return n > 2
}

// CouldBeCosts reports whether a number for each place would do as the costs to one more place,
// in that they are of that size and few break the triangle inequality.
// The ith row belongs to the ith column.
func (b Block) CouldBeCosts(numbers []float64, rows, columns Lines) bool {
	const slack, remote = 1.1, 2
	var pairs, broken int
	var highest float64
	sample := numbers[:min(len(numbers), Glance)]
	for i, p := range sample {
		for j, q := range sample {
			cost := b.Value(rows[i], columns[j])
			if i == j || cost.Class != value.Number {
				continue
			}
			pairs++
			highest = max(highest, cost.Number)
			if cost.Number > slack*(p+q) || cost.Number < math.Abs(p-q)-(slack-1)*max(p, q) {
				broken++
			}
		}
	}
	return 10*broken <= pairs && (pairs == 0 || slices.Min(numbers) <= remote*highest)
}

// OneEdgeCounts reports whether the first row or the first column of a square, but not both,
// could be the numbers of the places.
func (b Block) OneEdgeCounts(s *Shape) bool {
	return b.Consecutive(s.Rows[:1], s.Columns) != b.Consecutive(s.Rows, s.Columns[:1])
}

// BothEdgesCount reports whether the first row and column of a bare square could number its other places.
func (b Block) BothEdgesCount(s *Shape) bool {
	inner := &Shape{Rows: s.Rows[1:], Columns: s.Columns[1:]}
	return s.Header == None && s.Label == None &&
		b.Consecutive(s.Rows[:1], s.Columns) && b.Consecutive(s.Rows, s.Columns[:1]) &&
		!b.inALine(inner, b.Numbers(inner.Rows, s.Columns[:1]))
}

// inALine reports whether the cost from the first place to the last is the difference of their
// numbers, as it is if those are the costs from a place further along the same road.
func (b Block) inALine(s *Shape, numbers []float64) bool {
	return b.Value(s.Rows[0], s.Columns.Last()).Number == numbers[len(numbers)-1]-numbers[0]
}

// CouldBeDamagedMatrix tells what is left of a matrix from a list with many numbers. It has an
// empty corner beside its header, or a slanting line of zeros or gaps.
func (b Block) CouldBeDamagedMatrix() bool {
	rows := b.Rows.First(2 * Glance).Where(b.IsWide)
	if len(rows) == 0 {
		return false
	}
	top := b.CountRow(rows[0], b.Columns)
	if top.MostlyWords() && b.Text(rows[0], b.Columns[0]) == "" && !b.Consecutive(rows[1:], b.Columns[:1]) {
		return true
	}
	if top.MostlyWords() || b.CountsUp(rows[:1], b.Columns[1:]) {
		rows = rows[1:]
	}
	rows = rows.First(Glance)
	for start := range b.Columns.First(Sampled) {
		if b.slantsLow(rows, b.Columns[start:]) {
			return true
		}
	}
	return false
}

// slantsLow reports whether the ith row is 0 or empty in the ith column for most i, and the cells
// below those are not.
func (b Block) slantsLow(rows, columns Lines) bool {
	n := min(len(rows), len(columns))
	isLow := func(row, column int) bool {
		v := b.Value(row, column)
		return v.Number == 0 && v.Class != value.Words
	}
	low, lowBeside := 0, 0
	for i := range n {
		if isLow(rows[i], columns[i]) {
			low++
		}
		if i > 0 && isLow(rows[i], columns[i-1]) && isLow(rows[i-1], columns[i]) {
			lowBeside++
		}
	}
	return n > 1 && 2*low > n+1 && 2*lowBeside < n
}
