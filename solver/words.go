package solver

import (
	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/number"

	"rounds/internal/english"
)

// amount writes a cost, load or count for a message.
func amount[T int | int64 | float64](x T) string {
	return message.NewPrinter(language.English).Sprint(number.Decimal(x, number.MaxFractionDigits(3)))
}

// listNames writes up to four names, or the first three of more: "A and B", "A, B, C and 4 more".
func listNames(names []string) string {
	shown := 4
	if len(names) > shown {
		shown--
	}
	return english.List(names, "and", shown)
}
