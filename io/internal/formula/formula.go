// Package formula works out the formulas whose result is certain to be that of Excel and LibreOffice.
//
// It knows the operators and a short list of functions. Everything else is Unknown: other functions,
// errors, text used as a number, and results that hang on the last digits, where spreadsheets round
// in ways of their own. The calculator of excelize knows more, but it gives no sign where it differs
// from Excel, needs the whole workbook in memory and cannot read .ods.
package formula

import "rounds/io/internal/grid"

// Type is the sort of a Value.
type Type uint8

// The values of Type.
const (
	Unknown Type = iota
	Blank        // an empty cell
	Number
	Text
	Logical // its Number is 1 or 0
)

// A Value is the content of a cell or the result of a formula. The zero value is Unknown.
type Value struct {
	Type   Type
	Number float64
	Text   string
}

// A Formula is the text of a formula in the syntax of .xlsx or of .ods.
type Formula struct {
	Text string
	// Shift is added to relative references, for a formula that was written for another cell.
	Shift grid.Position
}

// Cells gives a formula the cells that it refers to. The sheet "" is the formula's own.
type Cells interface {
	// Value returns the content of one cell.
	Value(sheet string, at grid.Position) Value
	// Values returns the content of a range, where blanks may be left out, or false if it cannot.
	Values(sheet string, r grid.Range) ([]Value, bool)
}

// Evaluate returns the formula's result, which is never Blank.
func (f Formula) Evaluate(cells Cells) Value {
	p := parser{rest: f.Text, shift: f.Shift, cells: cells}
	if !p.accept("of:=") && !p.accept("oooc:=") && !p.accept("msoxl:=") {
		p.accept("=")
	}

	result := p.expression(0).single()
	p.skipSpace()
	switch {
	case p.failed || p.rest != "":
		return Value{}
	case result.Type == Blank:
		return number(0)
	}
	return result
}
