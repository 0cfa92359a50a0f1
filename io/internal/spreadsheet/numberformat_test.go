package spreadsheet

import (
	"testing"

	"rounds/io/internal/grid"
)

func kindIn(format numberFormat, number string) grid.Kind {
	_, kind := format.read([]byte(number), dates1900)
	return kind
}

func TestFormatKind(t *testing.T) {
	for kind, codes := range map[grid.Kind][]string{
		grid.Number: {
			"General", `0.0 "hours"`, `#,##0\ \k\m`, "0 km", "[Red]0.00", "0.00E+00", "@",
			`[$€-407]\ #,##0`, `General" days"`, "$0 m", "G/標準", `0"h;m"`, ";;;",
		},
		grid.Days: {
			"h:mm", "[h]:mm:ss", "[mm]", "mm:ss.0", "[$-F400]h:mm:ss AM/PM", `d "days" hh:mm`,
			`h"時"mm"分"`, "h:mm A/P", "hh:mm:ss,000", "ช:นน", `h:mm;;"-"`, "h:mm;-h:mm;0", `[=0]"";h:mm;@`,
		},
		grid.Date: {
			"dd.mm.yyyy", "d-mmm", "yyyy-mm-dd hh:mm", "dd/mm hh:mm", "ddd h:mm", "[$-411]ge.m.d", "mmm", "d/m/bb;@",
		},
	} {
		for _, code := range codes {
			if got := kindIn(parseFormat(code), "0.5"); got != kind {
				t.Errorf("%s is of kind %d, not %d", code, got, kind)
			}
		}
	}
}

func TestTheNumberChoosesTheSection(t *testing.T) {
	for _, c := range []struct {
		code, number string
		want         grid.Kind
	}{
		{"[<1]h:mm;0.0", "0.5", grid.Days},
		{"[<1]h:mm;0.0", "5", grid.Number},
		{"[>=1]0;[h]:mm", "1", grid.Number},
		{"0.0;[h]:mm", "5", grid.Number},
		{"0.0;[h]:mm", "-5", grid.Days},
		{`[h]:mm;;"-"`, "0", grid.Days},
		{"h:mm", "46083.5", grid.Date}, // a moment, of which only the time is shown
	} {
		if got := kindIn(parseFormat(c.code), c.number); got != c.want {
			t.Errorf("%s in %s is of kind %d, not %d", c.number, c.code, got, c.want)
		}
	}
}

func TestBuiltInFormatsOfOtherLocales(t *testing.T) {
	for _, c := range []struct {
		ids    []int
		number string
		want   grid.Kind
	}{
		{[]int{32, 33, 75, 76, 78, 79, 80}, "1.25", grid.Days},
		{[]int{27, 31, 36, 50, 58, 71, 74, 77, 81}, "46083", grid.Date},
		{[]int{34, 35, 52, 53, 55, 56}, "0.5", grid.Days},
		{[]int{34, 35, 52, 53, 55, 56}, "46083", grid.Date},
		{[]int{0, 37, 44, 48, 49, 59, 62, 67, 70}, "0.5", grid.Number},
	} {
		for _, id := range c.ids {
			if got := kindIn(builtInFormat(id), c.number); got != c.want {
				t.Errorf("%s in format %d is of kind %d, not %d", c.number, id, got, c.want)
			}
		}
	}
}
