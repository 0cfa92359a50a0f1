package formula

import (
	"strconv"
	"strings"

	"rounds/io/internal/grid"
)

// sheetRows is the height of a sheet in Excel.
const sheetRows = 1 << 20

// xlsxReference reads "B2" or "$B$2:C5".
func (p *parser) xlsxReference(sheet string) operand {
	first := p.position()
	if !p.accept(":") {
		return p.cell(sheet, first)
	}
	return p.cellRange(sheet, first, p.position())
}

// odsReference reads what follows the bracket of "[.B2]" or "[$'Two words'.B2:.C5]".
func (p *parser) odsReference() operand {
	sheet := p.odsSheet()
	first := p.position()
	if p.accept("]") {
		return p.cell(sheet, first)
	}

	p.expect(":")
	if lastSheet := p.odsSheet(); lastSheet != "" && lastSheet != sheet {
		return p.fail()
	}
	last := p.position()
	p.expect("]")
	return p.cellRange(sheet, first, last)
}

// odsSheet reads the name of a sheet, which may be empty, and the point after it.
func (p *parser) odsSheet() (name string) {
	p.accept("$")
	if p.accept("'") {
		name = p.quoted("'")
	} else {
		name = p.take(func(b byte) bool { return b != '.' && b != ']' })
	}
	p.expect(".")
	return name
}

// position reads the address of a cell, and shifts those parts of it that have no dollar sign.
func (p *parser) position() grid.Position {
	const mostLetters = 3
	var at grid.Position
	if !p.accept("$") {
		at.Column = p.shift.Column
	}
	letters := strings.ToUpper(p.take(isLetter))
	if !p.accept("$") {
		at.Row = p.shift.Row
	}
	row, err := strconv.Atoi(p.take(isDigit))

	column := 0
	for _, letter := range letters {
		column = 26*column + int(letter-'A') + 1
	}
	at.Row += row - 1
	at.Column += column - 1

	wellFormed := err == nil && row > 0 && letters != "" && len(letters) <= mostLetters
	onSheet := 0 <= at.Row && at.Row < sheetRows && 0 <= at.Column && at.Column < grid.MaxColumns
	if !wellFormed || !onSheet {
		p.fail()
	}
	return at
}

func (p *parser) cell(sheet string, at grid.Position) operand {
	if p.failed {
		return operand{}
	}
	return operand{Value: p.cells.Value(sheet, at), isReference: true}
}

func (p *parser) cellRange(sheet string, a, b grid.Position) operand {
	if p.failed {
		return operand{}
	}
	values, ok := p.cells.Values(sheet, grid.Range{
		Top: min(a.Row, b.Row), Left: min(a.Column, b.Column),
		Bottom: max(a.Row, b.Row), Right: max(a.Column, b.Column),
	})
	if !ok {
		return operand{}
	}
	return operand{isReference: true, isRange: true, values: values}
}
