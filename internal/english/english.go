// Package english writes counts and lists for messages. It imports nothing of the project, so that
// the solver and the packages above it can share it.
package english

import (
	"strconv"
	"strings"
)

// Minus is the sign of a negative number in text for people.
const Minus = "−"

// Grouped puts a comma between every three digits, from the right: "1234567" becomes "1,234,567".
func Grouped(digits string) string {
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Count writes n exactly: "1,000,000".
func Count[N int | int64](n N) string {
	digits, negative := strings.CutPrefix(strconv.FormatInt(int64(n), 10), "-")
	if negative {
		return Minus + Grouped(digits)
	}
	return Grouped(digits)
}

// Counted writes n with a noun whose plural ends in s: "1 visit", "1,200 visits".
func Counted[N int | int64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Count(n) + " " + noun
}

// List joins items with commas and a last conjunction, naming no more than most of them:
// "A, B and C", or "A, B and 7 more".
func List(items []string, conjunction string, most int) string {
	if len(items) > most {
		items = append(items[:most:most], Count(len(items)-most)+" more")
	}
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}
