// Package value reads what people type into cells: numbers in any spelling, with or without a
// unit, durations, and the marks that stand for no number.
//
// One cell cannot say whether "1,234" is more than a thousand, so cells are read in groups:
// a [Survey] of the group settles a [Convention], which reads each of them.
package value

import (
	"math"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"rounds/internal/when"
	"rounds/io/internal/grid"
)

// Class is the sort of thing that a cell holds.
type Class uint8

// The values of Class.
const (
	Blank     Class = iota
	Number          // finite
	Missing         // "-", "n/a": there is nothing to say
	Closed          // "x", "inf": it cannot be done
	Words           // anything else
	WrongUnit       // a number whose unit does not convert to that of the Convention
)

// A Value is the meaning of a cell.
type Value struct {
	Number float64
	Class  Class
	// Unit is the one that the cell names. Durations are in Minutes.
	Unit Unit
	mark mark
}

// Of reads a cell by itself, with a point as the decimal mark where that is in doubt.
func Of(cell grid.Cell) Value { return parse(cell, '.') }

func parse(cell grid.Cell, decimal byte) Value {
	switch {
	case cell.Text == "":
		return Value{}
	case cell.Kind != grid.Text:
		return parseStored(cell)
	}
	if x, m, ok := parseDigits(cell.Text); ok && !m.ambiguous() && !math.IsNaN(x) {
		return Value{Number: x, Class: Number, mark: m}
	}
	return parseText(cell.Text, decimal)
}

// parseStored reads a cell that the workbook stores as something other than text.
func parseStored(cell grid.Cell) Value {
	if cell.Kind == grid.Period {
		return parseText(cell.Text, '.')
	}
	if cell.Kind != grid.Number && cell.Kind != grid.Days {
		return Value{Class: Words}
	}

	v := parseFloat(cell.Text, noMark)
	if cell.Kind == grid.Days && v.Class == Number {
		// A fraction of a day is inexact; no spreadsheet shows less than a millisecond.
		const millisecondsADay, millisecondsAMinute = 86_400_000, 60_000
		v.Number = math.Round(v.Number*millisecondsADay) / millisecondsAMinute
		v.Unit = Minutes
	}
	return v
}

func parseFloat(text string, m mark) Value {
	x, err := strconv.ParseFloat(text, 64)
	switch {
	case err != nil || math.IsInf(x, -1):
		return Value{Class: Words}
	case math.IsInf(x, 1):
		return Value{Class: Closed}
	case math.IsNaN(x):
		return Value{Class: Missing}
	}
	return Value{Number: x, Class: Number, mark: m}
}

// placeholders lists what people and programs write where there is no number.
var placeholders = map[string]Class{
	"-": Missing, "--": Missing, "---": Missing, "–": Missing, "—": Missing, "−": Missing,
	"na": Missing, "n/a": Missing, "n.a.": Missing, "#n/a": Missing, "<na>": Missing, "nan": Missing, "nat": Missing,
	"null": Missing, "none": Missing, "nil": Missing, `\n`: Missing,
	"#nv": Missing, "#n/d": Missing, "#n/b": Missing, "#yok": Missing, "#н/д": Missing, // #N/A in other languages
	"x": Closed, "×": Closed, "х": Closed, "inf": Closed, "+inf": Closed, "infinity": Closed, "infinite": Closed,
	"∞": Closed, "no road": Closed, "no route": Closed, "closed": Closed, "unreachable": Closed, "zero_results": Closed,
}

// parseText reads text that is more than digits and a point.
func parseText(text string, decimal byte) Value {
	const longest = 400
	if len(text) > longest {
		return Value{Class: Words}
	}
	if v, ok := parseUnsigned(text, decimal); ok {
		return v
	}

	// NFKC turns full-width digits into ASCII digits, and every kind of space into the plain one.
	text = strings.ToLower(norm.NFKC.String(text))
	if class, ok := placeholders[text]; ok {
		return Value{Class: class}
	}

	text, negative := cutSign(strings.TrimPrefix(text, "'"))
	v, ok := parseUnsigned(text, decimal)
	if !ok {
		return Value{Class: Words}
	}
	if negative && v.Number != 0 {
		v.Number = -v.Number
	}
	return v
}

func parseUnsigned(text string, decimal byte) (Value, bool) {
	v, ok := parseQuantity(text, decimal)
	if !ok {
		v, ok = parseDuration(text, decimal)
	}
	return v, ok && !math.IsInf(v.Number, 0)
}

// parseDuration reads a time in several parts as minutes. The text must be in lower case.
func parseDuration(text string, decimal byte) (Value, bool) {
	marks := noMark
	minutes, ok := when.Duration(text, func(digits string) (float64, bool) {
		v, ok := parseNumber(digits, decimal)
		marks = max(marks, v.mark)
		return v.Number, ok
	})
	return Value{Number: minutes, Class: Number, Unit: Minutes, mark: marks}, ok
}

// cutSign removes a sign: a plus, any kind of minus, or the brackets or trailing minus of accountants.
func cutSign(text string) (rest string, negative bool) {
	if len(text) > 2 && text[0] == '(' && text[len(text)-1] == ')' {
		return text[1 : len(text)-1], true
	}
	for _, minus := range []string{"-", "−", "–"} {
		if rest, ok := strings.CutPrefix(text, minus); ok {
			return strings.TrimSpace(rest), true
		}
	}
	// A price such as "12,-" is whole, not negative.
	if rest, ok := strings.CutSuffix(text, "-"); ok {
		whole := strings.TrimRight(rest, ".,")
		return whole, whole == rest
	}
	return strings.TrimPrefix(text, "+"), false
}

// parseQuantity reads a number with at most one unit, which for money may come first.
func parseQuantity(text string, decimal byte) (Value, bool) {
	start, end := 0, len(text)
	for start < end && !isDigit(text[start]) {
		start++
	}
	for end > start && !isDigit(text[end-1]) {
		end--
	}
	if start == 1 && (text[0] == '.' || text[0] == ',') {
		start = 0
	}

	before := strings.TrimSpace(text[:start])
	after := strings.TrimSpace(text[end:])
	unit := NoUnit
	if before != "" || after != "" && after != "." {
		unit = unitByName[strings.TrimSuffix(before+after, ".")]
		if unit == NoUnit || before != "" && (after != "" || units[unit].family != money) {
			return Value{}, false
		}
	}

	v, ok := parseNumber(text[start:end], decimal)
	v.Unit = unit
	if units[unit].family == time {
		v.Number, _ = unit.Convert(v.Number, Minutes)
		v.Unit = Minutes
	}
	return v, ok
}

func isDigit(b byte) bool { return b-'0' <= 9 }
