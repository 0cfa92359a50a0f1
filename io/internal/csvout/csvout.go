// Package csvout writes CSV that Excel opens correctly with a double click.
package csvout

import (
	"encoding/csv"
	"fmt"
	"io"
	"strconv"
	"strings"

	"rounds/io/internal/textguard"
)

// A Dialect is the punctuation of a file. Excel expects that of the computer's region.
type Dialect struct {
	Separator, DecimalMark rune
}

// The two common dialects.
var (
	Comma     = Dialect{Separator: ',', DecimalMark: '.'}
	Semicolon = Dialect{Separator: ';', DecimalMark: ','}
)

// Write writes rows of strings, int64s, float64s, nils and fmt.Stringers as UTF-8. A Stringer is a
// value for the spreadsheet to convert, such as a time, so unlike a string it is not guarded.
// Without the byte order mark Excel would assume a legacy code page, and a sep= line would make it
// ignore the mark.
func (d Dialect) Write(w io.Writer, rows [][]any) error {
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}

	out := csv.NewWriter(w)
	out.Comma = d.Separator
	out.UseCRLF = true

	var fields []string
	for _, row := range rows {
		fields = fields[:0]
		for _, value := range row {
			fields = append(fields, d.field(value))
		}
		if err := out.Write(fields); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

func (d Dialect) field(value any) string {
	switch value := value.(type) {
	case string:
		return textguard.Add(value)
	case fmt.Stringer:
		return value.String()
	case int64:
		return strconv.FormatInt(value, 10)
	case float64:
		// A spreadsheet keeps 15 digits, and the rest would show the rounding error of a sum.
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', 15, 64), 64)
		return strings.Replace(strconv.FormatFloat(rounded, 'f', -1, 64), ".", string(d.DecimalMark), 1)
	}
	return ""
}
