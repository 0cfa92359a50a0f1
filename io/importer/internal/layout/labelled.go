package layout

import (
	"cmp"
	"slices"

	"rounds/internal/names"
	"rounds/io/internal/value"
)

// FindLabelledMatrix looks for a row and a column that name the same places. It returns nil if
// there are none.
func (b Block) FindLabelledMatrix() *Shape {
	const mostNumberedHeaders = 2
	numbered := 0
	for i, row := range b.Rows.First(Glance) {
		if s := b.matrixHeadedBy(i); s != nil && !b.matchedByChance(s) {
			return s
		}
		if b.CountRow(row, b.Columns.First(Sampled)).Numbers > 2 {
			numbered++
		}
		if numbered > mostNumberedHeaders {
			break
		}
	}
	return nil
}

// matchedByChance reports whether the labels of s are more likely small costs: they are numbers,
// they meet on no diagonal or leave rows over, and a square with zeros on its diagonal fits instead.
func (b Block) matchedByChance(s *Shape) bool {
	if len(b.Rows) > Glance || s.Shift != 0 {
		return false
	}
	if b.Count(s.Rows, Lines{s.Label}).Words > 0 || b.Value(s.Header, s.Label).Class != value.Number {
		return false
	}
	square := b.FindSquare()
	return square != nil && b.DiagonalIsLow(square.Rows, square.Columns) &&
		(len(square.Rows) > len(s.Rows)+1 || !b.DiagonalIsLow(s.Rows, s.Columns))
}

// matrixHeadedBy returns the matrix that has the block's ith row as its header, or nil.
func (b Block) matrixHeadedBy(i int) *Shape {
	header := b.Rows[i]
	below := b.Rows[i+1:].First(min(2*len(b.Columns)+Glance, Sampled))
	columnOf := map[string]int{}
	for _, column := range b.Columns {
		if text := b.Text(header, column); text != "" {
			columnOf[labelKey(text)] = column
		}
	}
	repeatsNames := 3*len(columnOf) < 2*b.CountRow(header, b.Columns).Filled()
	if len(columnOf) == 0 || repeatsNames {
		return nil
	}

	var best *Shape
	mostMatched := 0
	for _, label := range slices.Concat(b.Columns.First(MostLabels), Lines{b.Columns.Last()}) {
		s := &Shape{Header: header, Label: label, ByLabel: true}
		for _, row := range below {
			column, ok := columnOf[labelKey(b.Text(row, label))]
			if ok && !slices.Contains(s.Columns, column) && b.CountRow(row, Lines{label}).Marks == 0 {
				s.Rows = append(s.Rows, row)
				s.Columns = append(s.Columns, column)
			}
		}
		if len(s.Rows) <= mostMatched {
			continue
		}
		s.Shift = b.headerShift(s)
		verdict := b.judgeLabels(s, below, len(columnOf))
		if verdict != notLabels {
			s.Doubtful = verdict == likelyLabels
			best = s
			mostMatched = len(s.Rows)
		}
	}
	return best
}

func labelKey(text string) string { return cmp.Or(names.Loose(text), text) }

// headerShift is 1 for a header without a corner, as R writes it: the first name stands above the
// labels, and none above the last column.
func (b Block) headerShift(s *Shape) int {
	end := b.Columns.Last()
	if s.Label == b.Columns[0] && s.Label != end && slices.Contains(s.Columns, s.Label) && b.Text(s.Header, end) == "" {
		return 1
	}
	return 0
}

// A verdict says whether the cells along the edges of a matrix name its places.
type verdict int

const (
	notLabels verdict = iota
	likelyLabels
	certainLabels
)

// given returns the verdict if a condition holds, and else notLabels.
func (v verdict) given(condition bool) verdict {
	if condition {
		return v
	}
	return notLabels
}

// judgeLabels says whether the rows and columns that s has matched by name are more than chance.
func (b Block) judgeLabels(s *Shape, below Lines, headings int) verdict {
	matched := len(s.Rows)
	numeric := 2*b.Count(s.Rows, Lines{s.Label}).Numbers >= matched
	if numeric && s.Shift == 0 && slices.Contains(s.Columns, s.Label) {
		return notLabels // the corner is one of the numbers, as in a bare matrix
	}
	if b.Text(s.Header, s.Label) != "" && s.Shift == 0 {
		headings--
	}
	dataRows := len(below.Where(func(row int) bool { return b.HasNumber(row, b.Columns) }))

	switch {
	case s.Shift == 0 && !numeric && b.Count(s.Rows.First(Glance), s.Columns.First(Glance)).MostlyWords():
		return notLabels
	case s.Shift != 0 && b.CountColumn(s.Rows, b.Columns[1]).MostlyWords(): // a leg without its cost
		return notLabels
	case matched == 1:
		return certainLabels.given(headings <= 1 && dataRows == 1 && !numeric && b.HasNumber(s.Rows[0], s.Columns))
	case !numeric:
		return certainLabels.given(matched > 2 || 2*matched >= dataRows)
	case 2*matched < dataRows, 2*matched < min(headings, Sampled) && matched != dataRows:
		return notLabels
	}
	return b.judgeNumbers(s, matched == dataRows || matched == dataRows+1)
}

// judgeNumbers tells numbered places from a bare two-way matrix, whose first row also equals its
// first column. AllMatched says whether every row has found its column.
func (b Block) judgeNumbers(s *Shape, allMatched bool) verdict {
	corner := b.Value(s.Header, s.Label).Class
	diagonal := b.Value(s.Rows[0], s.Columns[0]+s.Shift).Class
	label := Lines{s.Label}
	switch {
	case s.Shift != 0:
		return certainLabels.given(b.CountsUp(s.Rows, label))
	case corner == value.Words, corner == value.Blank && diagonal == value.Number && b.startsWithZeros(s):
		return certainLabels
	case !couldBeIDs(b.Numbers(s.Rows, label)), !b.atCorner(s) && !b.Consecutive(s.Rows, label):
		return notLabels
	}
	return b.weighNumbers(s, corner, diagonal, allMatched)
}

// weighNumbers decides by the numbers themselves, where the corner does not tell.
func (b Block) weighNumbers(s *Shape, corner, diagonal value.Class, allMatched bool) verdict {
	const longRun = 6 // costs seldom happen to rise over so many cells
	numbers := b.Numbers(s.Rows, Lines{s.Label})
	long := len(numbers) >= longRun
	consecutive := b.Consecutive(s.Rows, Lines{s.Label})
	rising := b.CountsUp(Lines{s.Header}, b.Columns[slices.Index(b.Columns, s.Label)+1:])
	likeCosts := b.CouldBeCosts(numbers, s.Rows, s.Columns)

	if corner == value.Number {
		threeBare := len(numbers) == 2 && numbers[0] > 1 // far commoner than two places with such numbers
		counting := long && consecutive && !b.inALine(s, numbers)
		return likelyLabels.given(rising && !threeBare && (!likeCosts || counting))
	}
	triangle := (b.Value(s.Rows[0], s.Columns[1]).Number == 0) != (b.Value(s.Rows[1], s.Columns[0]).Number == 0)
	if corner != diagonal || triangle || consecutive {
		return certainLabels.given(rising || allMatched)
	}
	return likelyLabels.given((rising || allMatched) && !likeCosts || rising && long)
}

// startsWithZeros reports whether the first two cells of the diagonal are 0.
func (b Block) startsWithZeros(s *Shape) bool {
	return b.Value(s.Rows[0], s.Columns[0]).Number == 0 && b.Value(s.Rows[1], s.Columns[1]).Number == 0
}

// atCorner reports whether no other header or labels come before those of s.
func (b Block) atCorner(s *Shape) bool {
	above := b.Rows[:slices.Index(b.Rows, s.Header)]
	before := b.Columns[:slices.Index(b.Columns, s.Label)]
	return above.All(func(row int) bool { return b.CountRow(row, s.Columns).Filled() <= 1 }) &&
		b.Count(s.Rows, before).Filled() < len(s.Rows)
}
