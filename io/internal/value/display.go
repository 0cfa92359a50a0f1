package value

import (
	"fmt"
	"math"
	"regexp"
	"strconv"

	"rounds/io/internal/grid"
)

// Display returns a cell much as a spreadsheet shows it: a time as 9:30, and a number without the
// binary noise in its last digits.
func Display(cell grid.Cell) string {
	if cell.Kind == grid.Text {
		return cell.Text
	}
	switch v := Of(cell); {
	case v.Class != Number || v.Number < 0 && v.Unit == Minutes:
		return cell.Text
	case v.Unit == Minutes:
		seconds := int64(math.Round(v.Number * 60))
		if seconds%60 != 0 {
			return fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
		}
		return fmt.Sprintf("%d:%02d", seconds/3600, seconds/60%60)
	default:
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v.Number, 'g', 15, 64), 64) // it was just written
		return strconv.FormatFloat(rounded, 'f', -1, 64)
	}
}

var dateAndTime = regexp.MustCompile(`^(\d{1,4}[-/.]\d\d?[-/.]\d{1,4})[ T](\d\d?:\d\d(?::\d\d)?(?: ?[AaPp][Mm])?)`)

// DateAndTime cuts text such as "2027-01-04 08:30" in two. A time zone after it is dropped.
func DateAndTime(text string) (date, timeOfDay string, ok bool) {
	parts := dateAndTime.FindStringSubmatch(text)
	if parts == nil {
		return "", "", false
	}
	return parts[1], parts[2], true
}
