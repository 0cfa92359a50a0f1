package formula

import (
	"math"
	"strconv"
	"strings"
)

const (
	// fuzz is the relative difference below which a spreadsheet may take two numbers for equal.
	// Excel goes by 15 digits and LibreOffice by 48 bits; this leaves a margin.
	fuzz = 1e-13
	// maxText bounds text that is joined, which a chain of formulas could double without end.
	maxText = 255
)

// number returns x as a value, or Unknown where a spreadsheet would show an error.
func number(x float64) Value {
	switch {
	case math.IsNaN(x) || math.IsInf(x, 0):
		return Value{}
	case x == 0:
		return Value{Type: Number} // never -0
	}
	return Value{Type: Number, Number: x}
}

func text(s string) Value { return Value{Type: Text, Text: s} }

func logical(truth bool) Value {
	if truth {
		return Value{Type: Logical, Number: 1}
	}
	return Value{Type: Logical}
}

// numeric reports whether arithmetic can use the value. Whether text can depends on the region.
func (v Value) numeric() bool { return v.Type == Number || v.Type == Blank || v.Type == Logical }

// nearlyEqual reports whether two numbers differ, but by so little that a spreadsheet may not see it.
func nearlyEqual(x, y float64) bool {
	return x != y && math.Abs(x-y) <= fuzz*max(math.Abs(x), math.Abs(y))
}

func apply(operator string, a, b Value) Value {
	switch operator {
	case "&":
		return join(a, b)
	case "=", "<>", "<", "<=", ">", ">=":
		return compare(operator, a, b)
	}
	if !a.numeric() || !b.numeric() {
		return Value{}
	}

	x, y := a.Number, b.Number
	switch operator {
	case "+":
		return add(x, y)
	case "-":
		return add(x, -y)
	case "*":
		return number(x * y)
	case "/":
		return number(x / y)
	}
	return number(power(x, y))
}

// add is Unknown where the terms all but cancel: spreadsheets sometimes make that 0.
func add(x, y float64) Value {
	if nearlyEqual(x, -y) {
		return Value{}
	}
	return number(x + y)
}

func power(x, y float64) float64 {
	if x == 0 && y == 0 {
		return math.NaN() // an error in Excel, and 1 in LibreOffice
	}
	return math.Pow(x, y)
}

func join(a, b Value) Value {
	left, leftOK := a.asText()
	right, rightOK := b.asText()
	if !leftOK || !rightOK || len(left)+len(right) > maxText {
		return Value{}
	}
	return text(left + right)
}

// asText returns the value as text, if that is the same in every language.
func (v Value) asText() (string, bool) {
	const neverScientific = 1e11
	if v.Type == Number && v.Number == math.Trunc(v.Number) && math.Abs(v.Number) < neverScientific {
		return strconv.FormatInt(int64(v.Number), 10), true
	}
	return v.Text, v.Type == Text || v.Type == Blank
}

func compare(operator string, a, b Value) Value {
	if a.Type == Text || b.Type == Text {
		equal, certain := equalText(a, b)
		if !certain || operator != "=" && operator != "<>" { // the order of text depends on the language
			return Value{}
		}
		return logical(equal == (operator == "="))
	}

	// Excel ranks TRUE and FALSE above every number, and LibreOffice takes them for 1 and 0.
	mixed := (a.Type == Logical) != (b.Type == Logical)
	x, y := a.Number, b.Number
	if !a.numeric() || !b.numeric() || mixed || nearlyEqual(x, y) {
		return Value{}
	}
	switch {
	case x < y:
		return logical(strings.Contains(operator, "<"))
	case x > y:
		return logical(strings.Contains(operator, ">"))
	}
	return logical(strings.Contains(operator, "="))
}

// equalText compares two values of which at least one is text. An empty cell equals "".
func equalText(a, b Value) (equal, certain bool) {
	switch {
	case a.Type == Unknown || b.Type == Unknown:
		return false, false
	case a.Type == Number || b.Type == Number || a.Type == Logical || b.Type == Logical:
		return false, true
	case a.Text == b.Text:
		return true, true
	case a.Text == "" || b.Text == "":
		return false, true
	}
	// Whether letter case counts is a setting, and beyond ASCII some spellings count as one: ß and ss.
	return false, isPlainASCII(a.Text) && isPlainASCII(b.Text) && !strings.EqualFold(a.Text, b.Text)
}

func isPlainASCII(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r > '~' })
}
