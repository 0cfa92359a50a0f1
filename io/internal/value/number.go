package value

import (
	"math"
	"strings"
	"unicode"
)

// A mark is what the spelling of a number says about the decimal mark.
type mark uint8

const (
	noMark mark = iota
	point
	comma
	pointOrGroup // "1.234": the point may also separate thousands
	commaOrGroup // "1,234": so may the comma
	markCount
)

// ambiguous reports whether the number's value depends on which decimal mark is assumed.
func (m mark) ambiguous() bool { return m >= pointOrGroup }

// markOf returns the mark of a number whose last point or comma is text[at].
func markOf(text string, at int) mark {
	mayGroup := len(text)-at-1 == 3 && couldLeadGroups(text[:at])
	switch {
	case mayGroup && text[at] == ',':
		return commaOrGroup
	case mayGroup:
		return pointOrGroup
	case text[at] == ',':
		return comma
	}
	return point
}

// parseDigits reads digits with at most one point or comma, which is what nearly all cells hold.
// It returns NaN if there are too many digits for a single division to round correctly.
func parseDigits(text string) (x float64, m mark, ok bool) {
	const exactDigits = 15
	var mantissa uint64
	markAt := -1
	for i := range len(text) {
		if digit := text[i] - '0'; digit <= 9 {
			mantissa = 10*mantissa + uint64(digit)
		} else if (text[i] == '.' || text[i] == ',') && markAt < 0 && len(text) > 1 {
			markAt = i
		} else {
			return 0, noMark, false
		}
	}

	decimals := 0
	if markAt >= 0 {
		decimals = len(text) - markAt - 1
		m = point
		if decimals == 3 || text[markAt] == ',' { // spares most numbers the call
			m = markOf(text, markAt)
		}
	}
	if len(text) > exactDigits {
		return math.NaN(), m, true
	}
	return float64(mantissa) / powersOfTen[decimals], m, true
}

var powersOfTen = [...]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14}

// couldLeadGroups reports whether the text could stand before a thousands separator.
func couldLeadGroups(whole string) bool {
	return len(whole) >= 1 && len(whole) <= 3 && whole[0] != '0' && allDigits(whole)
}

func allDigits(text string) bool {
	for i := range len(text) {
		if !isDigit(text[i]) {
			return false
		}
	}
	return true
}

// parseNumber reads a number without a sign, in any spelling. The decimal mark is used only where
// the spelling is ambiguous.
func parseNumber(text string, decimal byte) (Value, bool) {
	x, m, ok := parseDigits(text)
	if !ok || text == "" || m.ambiguous() && text[len(text)-4] != decimal {
		return parseGrouped(text, decimal)
	}
	if math.IsNaN(x) {
		v := parseFloat(strings.Replace(text, ",", ".", 1), m)
		return v, v.Class == Number
	}
	return Value{Number: x, Class: Number, mark: m}, true
}

// parseGrouped reads a number with thousands separators or an exponent.
func parseGrouped(text string, decimal byte) (Value, bool) {
	exponent := ""
	if i := strings.IndexFunc(text, unicode.IsLetter); i >= 0 {
		exponent = text[i:]
		text = text[:i]
		if exponent[0] != 'e' && exponent[0] != 'E' {
			return Value{}, false
		}
	}

	whole, fraction, m := cutFraction(text)
	switch { // a number with an exponent has no thousands separator
	case m == pointOrGroup && exponent != "":
		m = point
	case m == commaOrGroup && exponent != "":
		m = comma
	case m.ambiguous() && text[len(whole)] != decimal:
		whole += fraction
		fraction = ""
	}

	whole, ok := removeGrouping(whole)
	if !ok || !allDigits(fraction) || whole == "" && fraction == "" || strings.Contains(exponent, "_") {
		return Value{}, false
	}
	v := parseFloat(whole+"."+fraction+exponent, m)
	return v, v.Class == Number
}

// cutFraction cuts a number at the last point or comma, unless that must separate thousands.
func cutFraction(text string) (whole, fraction string, m mark) {
	at := strings.LastIndexAny(text, ".,")
	if at < 0 {
		return text, "", noMark
	}

	// A sign that occurs twice separates thousands, so the other one is the decimal mark.
	repeated := strings.IndexByte(text[:at], text[at]) >= 0
	switch {
	case repeated && text[at] == ',':
		return text, "", point
	case repeated:
		return text, "", comma
	}
	return text[:at], text[at+1:], markOf(text, at)
}

// removeGrouping removes thousands separators, if they stand where they should: between groups of
// three digits or, as in India, of two before the last.
func removeGrouping(whole string) (string, bool) {
	if allDigits(whole) {
		return whole, true
	}

	whole = strings.ReplaceAll(whole, "’", "'")
	at := strings.IndexAny(whole, ".,' ")
	if at < 0 {
		return "", false
	}

	groups := strings.Split(whole, whole[at:at+1])
	for i, group := range groups[1:] {
		indian := len(group) == 2 && i < len(groups)-2 && whole[at] == ','
		if !allDigits(group) || len(group) != 3 && !indian {
			return "", false
		}
	}
	return strings.Join(groups, ""), couldLeadGroups(groups[0])
}
