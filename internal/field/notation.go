package field

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/internal/when"
	"rounds/solver"
)

// The words that stand for a value in flags, workbooks and JSON, and so never change.
const (
	Anywhere = "anywhere" // solver.Anywhere
	Even     = "even"     // job.Evenly
	// None is no spacing at all. Of the other Notated kinds, and of an End, it is the empty value.
	None = "none"
)

// Notated reports whether values of the type are written in a notation of their own, which is the
// same in sheets, flags and the window.
func (t Type) Notated() bool { return t.Kind >= Duration }

// Parse reads a value of a Notated type, as Field.Set takes it. The error is a sentence that says
// what would be understood.
func (t Type) Parse(text string) (any, error) {
	text = strings.TrimSpace(text)
	if text == "" || t.Kind != Spacing && strings.EqualFold(text, None) {
		return nil, nil
	}
	switch t.Kind {
	case Duration:
		return when.ParseDuration(text)
	case Hours:
		return when.ParseHours(text, false)
	case Window:
		return when.ParseShift(text, false)
	case Days:
		return when.ParseDays(text)
	case Patterns:
		return when.ParsePatterns(text)
	case Skills:
		return parseSkills(text), nil
	case Spacing:
		return parseSpacing(t.Unit, text)
	case Workdays:
		return parseWorkdays(text)
	case Date:
		return parseDate(text)
	}
	panic("field: this kind has no notation")
}

// Format writes a value of a Notated type, so that Parse gives exactly the same back.
func (t Type) Format(value any) string {
	switch value := value.(type) {
	case nil:
		return ""
	case float64:
		return when.FormatDuration(value)
	case solver.Hours:
		return when.FormatHours(value)
	case solver.Window:
		return when.FormatShift(value)
	case solver.DaySet:
		return when.FormatDays(value, t.Calendar)
	case solver.DayPatterns:
		return when.FormatPatterns(value, t.Calendar)
	case solver.Skills:
		return strings.Join(value.Names(), ", ")
	case job.Spacing:
		return formatSpacing(t.Unit, value)
	case job.Workdays:
		return formatWorkdays(value)
	case time.Time:
		return value.Format(time.DateOnly)
	}
	panic("field: this kind has no notation")
}

// ParseEnd reads where a route ends, with the caller's way to find a place by its name.
func ParseEnd(text string, findPlace func(name string) (int, error)) (solver.End, error) {
	key := names.Key(text)
	switch key {
	case "":
		return solver.BackAtStart, nil
	case Anywhere:
		return solver.Anywhere, nil
	}
	place, err := findPlace(text)
	switch {
	case err == nil:
		return solver.EndAt(place), nil
	case key == None:
		return solver.BackAtStart, nil
	}
	return solver.BackAtStart, err
}

func parseSkills(text string) solver.Skills {
	var skills []string
	for name := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(",;\n", r) }) {
		name = names.Clean(name)
		if !slices.ContainsFunc(skills, func(earlier string) bool { return strings.EqualFold(earlier, name) }) {
			skills = append(skills, name)
		}
	}
	return solver.NewSkills(skills...)
}

func parseSpacing(unit Unit, text string) (job.Spacing, error) {
	switch names.Key(text) {
	case Even, "evenly":
		return job.Evenly(), nil
	case None:
		return job.AtLeast(0), nil
	}
	if unit == WholeDays {
		days, ok := parseDayCount(text)
		if !ok {
			const format = "“%s” is not a number of days. Write one from 0 to %d, or even."
			return job.Spacing{}, fmt.Errorf(format, text, solver.MaxDays)
		}
		return job.AtLeast(float64(days)), nil
	}
	minutes, err := when.ParseDuration(text)
	if err != nil {
		return job.Spacing{}, fmt.Errorf("%w To spread the visits over the day, write even.", err)
	}
	return job.AtLeast(minutes), nil
}

func formatSpacing(unit Unit, spacing job.Spacing) string {
	switch {
	case spacing.Even:
		return Even
	case spacing.Least == 0:
		return None
	case unit == WholeDays:
		return strconv.Itoa(int(spacing.Least))
	}
	return when.FormatDuration(spacing.Least)
}

// parseDayCount reads "3", "3d" or "3 days", up to the longest period.
func parseDayCount(text string) (int, bool) {
	digits := names.Key(text)
	for _, unit := range []string{"days", "day", "d"} {
		digits = strings.TrimSuffix(digits, unit)
	}
	days, err := strconv.Atoi(strings.TrimSpace(digits))
	return days, err == nil && 0 <= days && days <= solver.MaxDays
}

func parseWorkdays(text string) (job.Workdays, error) {
	if count, ok := parseDayCount(text); ok && count > 0 {
		return job.Workdays{Count: count}, nil
	}
	days, err := when.ParseDays(text)
	workdays := job.OnWeekdays(days)
	if err != nil || workdays.Over(job.MaxWeeks) != days {
		const format = "“%s” is neither weekdays, such as Mon-Fri or Mon, Wed, Sat, nor a number of days from 1 to %d."
		return job.Workdays{}, fmt.Errorf(format, text, solver.MaxDays)
	}
	return workdays, nil
}

func formatWorkdays(workdays job.Workdays) string {
	if workdays.Weekdays == 0 {
		return strconv.Itoa(workdays.Count)
	}
	return when.FormatDays(workdays.Over(job.MaxWeeks), job.Settings{Days: workdays}.Calendar())
}

// dateLayouts leave no doubt about which number is the month, as 4/1/2027 would.
var dateLayouts = []string{
	"2006-1-2", "2006/1/2", "2.1.2006", "2 Jan 2006", "2 January 2006", "Jan 2 2006", "January 2 2006",
	"Mon 2 Jan 2006",
}

func parseDate(text string) (time.Time, error) {
	plain := strings.Join(strings.Fields(strings.ReplaceAll(text, ",", " ")), " ")
	for _, layout := range dateLayouts {
		if date, err := time.Parse(layout, plain); err == nil {
			return date, nil
		}
	}
	return time.Time{}, fmt.Errorf("“%s” is not a date such as 2027-01-04 or 4 Jan 2027.", text)
}
