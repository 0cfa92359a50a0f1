package spreadsheet

import (
	"regexp"
	"slices"
	"strings"

	"rounds/io/internal/grid"
)

// A numberFormat says whether a number is shown as a time or a date, which may depend on its size.
// The first section whose condition holds decides. The nil format shows plain numbers.
type numberFormat []section

type section struct {
	condition
	kind grid.Kind
}

// A condition compares a number with a limit. The zero value always holds.
type condition struct {
	operator string // such as "<" or ">="
	limit    float64
}

func (c condition) holds(x float64) bool {
	switch {
	case c.operator == "":
		return true
	case x < c.limit:
		return strings.Contains(c.operator, "<")
	case x > c.limit:
		return strings.Contains(c.operator, ">")
	}
	return strings.Contains(c.operator, "=")
}

var (
	timeFormat = numberFormat{{kind: grid.Days}}
	dateFormat = numberFormat{{kind: grid.Date}}
	// timeOrDateFormat is a built-in format that is a time in Chinese, and a date in Japanese and Korean.
	timeOrDateFormat = numberFormat{
		{condition: condition{operator: "<", limit: 1}, kind: grid.Days},
		{kind: grid.Date},
	}
)

// read returns the text and the kind of a cell that stores a number in this format.
func (f numberFormat) read(number []byte, dates dateSystem) ([]byte, grid.Kind) {
	if f == nil {
		return number, grid.Number
	}
	x, ok := parseFinite(string(number))
	i := slices.IndexFunc(f, func(s section) bool { return s.holds(x) })
	if !ok || i < 0 {
		return number, grid.Number
	}

	kind := f[i].kind
	if kind == grid.Number || kind == grid.Days && x < longestDuration {
		return number, kind
	}
	if date := dates.text(x); date != nil {
		return date, grid.Date
	}
	return number, grid.Date
}

// builtInFormat follows the numbering of ECMA-376 part 1, 18.8.30. From 27 to 36 and 50 to 58 the
// formats are East Asian, and from 59 Thai.
func builtInFormat(id int) numberFormat {
	switch id {
	case 18, 19, 20, 21, 32, 33, 45, 46, 47, 75, 76, 78, 79, 80:
		return timeFormat
	case 34, 35, 52, 53, 55, 56:
		return timeOrDateFormat
	case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 77, 81:
		return dateFormat
	}
	return nil
}

var (
	literals      = regexp.MustCompile(`"[^"]*"|[\\_*].|am/pm|a/p`)
	conditions    = regexp.MustCompile(`\[([<>=]+)([^\]]*)\]`)
	elapsed       = regexp.MustCompile(`\[(h+|m+|s+)\]`)
	brackets      = regexp.MustCompile(`\[[^\]]*\]`)
	splitSeconds  = regexp.MustCompile(`s[.,]0+`)
	minutes       = regexp.MustCompile(`h[^a-z]*mm?|mm?[^a-z]*s`)
	namesDayOrEra = regexp.MustCompile(`y|ddd|aaa|bb`)
	// thaiLetters gives the Latin letters for day, month, year, hour, minute and second.
	thaiLetters = strings.NewReplacer("ว", "d", "ด", "m", "ป", "y", "ช", "h", "น", "m", "ท", "s")
)

// parseFormat reads a format code (ECMA-376 part 1, 18.8.31). It has up to three sections for
// numbers: by default for those above, below and at zero.
func parseFormat(code string) numberFormat {
	const numberSections = 3
	code = literals.ReplaceAllString(strings.ToLower(code), "")
	codes := strings.Split(code, ";")
	codes = codes[:min(len(codes), numberSections)]

	var format numberFormat
	for i, code := range codes {
		kind := sectionKind(code)
		if kind != grid.Text {
			format = append(format, section{condition: sectionCondition(code, i, len(codes)), kind: kind})
		}
	}
	if !slices.ContainsFunc(format, func(s section) bool { return s.kind != grid.Number }) {
		return nil
	}
	// A number that is shown as a dash, or not at all, is still of the same kind as the others.
	return append(format, section{kind: format[0].kind})
}

// sectionCondition returns the condition of the ith of so many sections.
func sectionCondition(code string, i, sections int) condition {
	if match := conditions.FindStringSubmatch(code); match != nil {
		limit, _ := parseFinite(match[2]) // no spreadsheet accepts a format where this fails
		return condition{operator: match[1], limit: limit}
	}
	switch {
	case i == sections-1:
		return condition{}
	case i == 1:
		return condition{operator: "<"}
	case sections == 2:
		return condition{operator: ">="}
	}
	return condition{operator: ">"}
}

// sectionKind says what a section without its literals shows a number as: grid.Text if not at all.
func sectionKind(code string) grid.Kind {
	code = thaiLetters.Replace(code)
	if elapsed.MatchString(code) {
		return grid.Days
	}

	code = brackets.ReplaceAllString(code, "")
	code = splitSeconds.ReplaceAllString(code, "s")
	hasMonth := strings.Contains(minutes.ReplaceAllString(code, ""), "m")
	switch {
	case strings.ContainsAny(code, "0#?") || strings.Contains(code, "general"):
		return grid.Number // any letters are a unit that was typed without quotes
	case hasMonth || namesDayOrEra.MatchString(code):
		return grid.Date
	case strings.ContainsAny(code, "hs"):
		return grid.Days // with or without a count of days
	case strings.Contains(code, "d"):
		return grid.Date
	}
	return grid.Text
}
