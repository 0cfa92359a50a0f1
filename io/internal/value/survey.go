package value

import "rounds/io/internal/grid"

// A Survey gathers what a group of cells shows of its decimal mark and unit.
// The zero value is an empty survey.
type Survey struct {
	marks [markCount]int
	units [len(units)]int // of the numbers other than 0, which is the same in any unit
	// Doubt is the first cell whose value depends on the decimal mark, if there is one.
	Doubt struct {
		Text        string
		Row, Column int
	}
}

// Add takes in one cell.
func (s *Survey) Add(cell grid.Cell, row, column int) {
	var v Value
	if x, m, ok := parseDigits(cell.Text); ok && cell.Kind <= grid.Number {
		v = Value{Number: x, Class: Number}
		if cell.Kind == grid.Text {
			v.mark = m
		}
	} else {
		v = Of(cell)
	}
	if v.Class != Number || v.Number == 0 && v.mark == noMark {
		return
	}

	s.marks[v.mark]++
	if v.Number != 0 {
		s.units[v.Unit]++
	}
	if v.mark.ambiguous() && s.Doubt.Text == "" {
		s.Doubt.Text = cell.Text
		s.Doubt.Row, s.Doubt.Column = row, column
	}
}

// Decimal returns the decimal mark that the cells show, or 0 if they show none or both.
func (s *Survey) Decimal() byte {
	const tolerance = 20 // one cell in so many may have the other mark
	switch points, commas := s.marks[point], s.marks[comma]; {
	case points > tolerance*commas:
		return '.'
	case commas > tolerance*points:
		return ','
	}
	return 0
}

// AllHaveThreeDecimals reports whether every number is written like 12.345, as programs print them.
func (s *Survey) AllHaveThreeDecimals() bool {
	return s.marks[noMark]+s.marks[comma]+s.marks[commaOrGroup] == 0
}

// Unit returns the unit that most cells name, or NoUnit.
func (s *Survey) Unit() Unit {
	best := NoUnit
	for u, count := range s.units {
		if count > 0 && (best == NoUnit || count > s.units[best]) {
			best = Unit(u)
		}
	}
	if best == metres && s.units[Minutes] > 0 {
		return Minutes // "45m" beside "1h 5m"
	}
	return best
}

// Bare returns how many numbers other than 0 name no unit.
func (s *Survey) Bare() int { return s.units[NoUnit] }

// A Convention says how to read the cells of a group.
type Convention struct {
	// Decimal is the mark, '.' or ',', that is assumed where a cell leaves a doubt.
	Decimal byte
	// Unit is what cells with a unit are converted to. With NoUnit they are left as they are.
	Unit Unit
}

// Read returns the value of a cell.
func (c Convention) Read(cell grid.Cell) Value {
	v := parse(cell, c.Decimal)
	if v.Unit == NoUnit || c.Unit == NoUnit || v.Unit == metres && c.Unit == Minutes {
		return v
	}

	converted, ok := v.Unit.Convert(v.Number, c.Unit)
	v.Number = converted
	if !ok && converted != 0 {
		v.Class = WrongUnit
	}
	return v
}
