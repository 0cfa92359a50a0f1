package printout

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"golang.org/x/text/cases"
)

// maxNameLength is Excel's limit on a sheet's name, in UTF-16 code units.
const maxNameLength = 31

// Names turns the wanted names into sheet names that Excel accepts. No two results differ only in
// letter case: a later one gets a number, as in "Van (2)".
func Names(wanted []string) []string {
	fold := cases.Fold()
	taken := map[string]bool{"history": true} // reserved by Excel
	names := make([]string, len(wanted))
	for i, original := range wanted {
		name := validName(original, "")
		for n := 2; taken[fold.String(name)]; n++ {
			name = validName(original, " ("+strconv.Itoa(n)+")")
		}
		names[i] = name
		taken[fold.String(name)] = true
	}
	return names
}

// NameEndingIn joins the parts of a wanted name, and shortens the first so that the ending is kept.
func NameEndingIn(first, ending string) string {
	return strings.TrimSpace(shortened(first, maxNameLength-len(ending))) + ending
}

func validName(original, suffix string) string {
	name := strings.Map(func(r rune) rune {
		switch {
		case r == '[':
			return '('
		case r == ']':
			return ')'
		case strings.ContainsRune(`:\/?*`, r):
			return '-'
		case !unicode.IsGraphic(r):
			return ' '
		}
		return r
	}, original)

	const notAtEnds = "' "
	name = strings.TrimLeft(name, notAtEnds)
	name = shortened(name, maxNameLength-len(suffix))
	name = strings.TrimRight(name, notAtEnds)
	if name == "" {
		name = "Sheet"
	}
	return name + suffix
}

// shortened cuts text to a number of UTF-16 code units, which is how Excel counts.
func shortened(text string, units int) string {
	for i, r := range text {
		units -= utf16.RuneLen(r)
		if units < 0 {
			return text[:i]
		}
	}
	return text
}

// quoted returns the prefix of a reference to a sheet's cells, such as 'Van 1'!.
func quoted(name string) string { return "'" + strings.ReplaceAll(name, "'", "''") + "'!" }
