package layout

import (
	"cmp"
	"slices"

	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
	"rounds/solver"
)

// FindSquare looks for the largest square of costs that fills the block, apart from a header,
// labels, titles and notes. An evident one is preferred. It returns nil if there is none.
func (b Block) FindSquare() *Shape {
	if len(b.Rows) > solver.MaxPlaces+Sampled {
		return nil
	}
	// A title or a note may be all that a column has.
	data := b.Rows.Where(func(row int) bool { return !b.isCaption(row) })
	b.Columns = b.Part(data, b.Columns).Columns
	if len(b.Columns) == 0 {
		return nil
	}
	if s := cmp.Or(b.findAtlas(), b.findHeadedTriangle()); s != nil {
		return s
	}

	height, width := b.costsEnd()
	var fallback *Shape
	for left := range min(width-1, MostLabels) {
		n := width - left
		// The last row of an upper triangle has no number.
		for _, top := range []int{height - n, height + 1 - n} {
			if top < 0 || top > Glance || top+n > len(b.Rows) {
				continue
			}
			s := b.square(top, left, n)
			if s != nil && s.Evident {
				return s
			}
			if fallback == nil && top == height-n {
				fallback = s
			}
		}
	}
	return fallback
}

// costsEnd returns how many rows and columns are left without the totals and words at their ends.
func (b Block) costsEnd() (height, width int) {
	holdsCosts := func(row int) bool {
		return b.HasNumber(row, b.Columns) && !header.Parse(b.Text(row, b.Columns[0])).Is(header.Totals)
	}
	height = len(b.Rows)
	for height > 0 && !holdsCosts(b.Rows[height-1]) {
		height--
	}
	width = len(b.Columns)
	for width > 0 && b.CountColumn(b.Rows[height/2:height], b.Columns[width-1]).MostlyWords() {
		width--
	}
	return height, width
}

// findAtlas looks for the table of a road atlas, which has the names on its diagonal.
func (b Block) findAtlas() *Shape {
	n := len(b.Columns)
	for top := 0; n > 2 && top+n <= len(b.Rows) && top < Glance; top++ {
		rows := b.Rows[top : top+n]
		named := 0
		for named < n && b.Value(rows[named], b.Columns[named]).Class == value.Words {
			named++
		}
		if named < n {
			continue
		}
		if cells := b.Count(rows.First(Glance), b.Columns.First(Glance)); cells.Numbers >= cells.Words {
			return &Shape{Header: None, Label: None, Rows: rows, Columns: b.Columns, Atlas: true, Evident: true}
		}
	}
	return nil
}

// findHeadedTriangle looks for a triangle with a header and nothing on its diagonal. Without
// labels, one of its rows is empty and so not in the block.
func (b Block) findHeadedTriangle() *Shape {
	n := len(b.Columns)
	top := slices.IndexFunc(b.Rows, b.IsWide)
	if n < 3 || top == None || top+n > len(b.Rows) || b.CountRow(b.Rows[top], b.Columns).Words < n {
		return nil
	}
	if top+n < len(b.Rows) && b.HasNumber(b.Rows[top+n], b.Columns) {
		return nil
	}

	body := b.Rows[top+1 : top+n]
	lower, upper := true, true
	for i, row := range body.First(Glance) {
		before := b.CountRow(row, b.Columns[:i+1])
		after := b.CountRow(row, b.Columns[i+1:])
		lower = lower && before.Numbers == i+1 && after.Filled() == 0
		upper = upper && after.Numbers == n-i-1 && before.Filled() == 0
	}
	s := &Shape{Header: b.Rows[top], Label: None, Columns: b.Columns, Evident: true}
	switch {
	case lower:
		s.Rows = slices.Concat(Lines{None}, body)
	case upper:
		s.Rows = slices.Concat(body, Lines{None})
	default:
		return nil
	}
	return s
}

// square returns the shape whose costs start at the given positions among the block's rows and
// columns, or nil if that would take words for costs or costs for labels.
func (b Block) square(top, left, n int) *Shape {
	s := &Shape{Header: None, Label: None, Rows: b.Rows[top : top+n], Columns: b.Columns[left : left+n]}
	if !b.edgesAreCosts(s) {
		return nil
	}
	var ok bool
	s.Header, s.Shift, ok = b.findSquareHeader(s, top, left)
	if !ok {
		return nil
	}
	// Names are better labels than numbers, and the first column is better than a later one.
	for _, column := range slices.Backward(b.Columns[:left]) {
		if b.CountColumn(s.Rows, column).MostlyWords() || s.Label == None && b.areLabels(s, s.Rows, Lines{column}) {
			s.Label = column
		}
	}
	if left > 0 && s.Label == None && header.SiteRole(b.Text(s.Header, b.Columns[0])) == role.Detail {
		return nil
	}
	s.Evident = b.DiagonalIsLow(s.Rows, s.Columns) || b.Symmetric(s.Rows, s.Columns)
	if !s.Evident && !b.allPositive(s) || b.hasStrayCosts(s, b.Columns[:left]) {
		return nil
	}
	return s
}

// areLabels reports whether one row or column beside a square names or numbers its places.
func (b Block) areLabels(s *Shape, rows, columns Lines) bool {
	if b.Count(rows.First(Sampled), columns.First(Sampled)).MostlyWords() || b.CountsUp(rows, columns) {
		return true
	}
	numbers := b.Numbers(rows, columns)
	return len(numbers) > 2 && couldBeIDs(numbers) && !b.CouldBeCosts(numbers, s.Rows, s.Columns)
}

// edgesAreCosts reports whether a square has not taken in a title, a note, a header or labels.
func (b Block) edgesAreCosts(s *Shape) bool {
	for _, row := range []int{s.Rows[0], s.Rows.Last()} {
		if b.CountRow(row, s.Columns).MostlyWords() || b.CountRow(row, b.Columns).Filled() == 0 {
			return false
		}
	}
	// Numbers that count up are labels, unless they do so on both edges and the corner fits in.
	const longRun = 5
	corner := b.Value(s.Rows[0], s.Columns[0]).Class
	cornerFits := corner == b.Value(s.Rows[1], s.Columns[1]).Class
	anEdgeRises := b.CountsUp(s.Rows[:1], s.Columns[1:]) || b.CountsUp(s.Rows[1:], s.Columns[:1])
	numbered := !cornerFits && anEdgeRises || len(s.Rows) > longRun && b.OneEdgeCounts(s)
	return corner != value.Words && !numbered && !b.CountColumn(s.Rows, s.Columns[0]).MostlyWords()
}

// allPositive reports whether a square has no zero, mark or gap, other than an empty triangle.
// With one, and no proper diagonal, it is more likely a matrix that has lost a line.
func (b Block) allPositive(s *Shape) bool {
	rows, columns := s.Rows.First(Glance), s.Columns.First(Glance)
	n := len(rows)
	positive := len(slices.DeleteFunc(b.Numbers(rows, columns), func(x float64) bool { return x == 0 }))
	return positive == b.Count(rows, columns).Filled() && (positive == n*n || positive == n*(n+1)/2)
}

// hasStrayCosts reports whether columns beside a square may be the costs of places whose rows were lost.
func (b Block) hasStrayCosts(s *Shape, beside Lines) bool {
	numeric := beside.Where(func(column int) bool { return !b.CountColumn(s.Rows, column).MostlyWords() })
	return numeric.Any(func(column int) bool {
		if !s.Evident || len(numeric) >= len(s.Columns) || b.Value(s.Header, column).Number != 0 {
			return true
		}
		text := b.Text(s.Header, column-s.Shift)
		aboutSites := s.Header != None && (text == "" || header.SiteRole(text) != role.Detail)
		if aboutSites || len(s.Rows) > 2 && b.CountsUp(s.Rows, Lines{column}) {
			return false
		}
		return b.CouldBeCosts(b.Numbers(s.Rows, Lines{column}), s.Rows, s.Columns)
	})
}

// findSquareHeader returns the header among the rows above a square, or None, and its shift.
// It returns false if those rows have numbers that are no header.
func (b Block) findSquareHeader(s *Shape, top, left int) (header, shift int, ok bool) {
	n := len(s.Columns)
	header = None
	for _, row := range b.Rows[:top] {
		switch cells := b.CountRow(row, s.Columns); {
		case cells.Filled() == n && (cells.Numbers < n || b.areLabels(s, Lines{row}, s.Columns)):
			if header == None || cells.MostlyWords() {
				header = row
			} else if !b.CountRow(header, s.Columns).MostlyWords() {
				return None, 0, false
			}
		case left == 1 && b.Separator != 0 && b.Len(row) == s.Columns.Last() && b.CountRow(row, b.Columns).Words == n:
			header = row
			shift = 1
		case cells.Numbers > 1:
			return None, 0, false
		}
	}
	return header, shift, true
}
