package cli

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/names"
	"rounds/solver"
)

// parserOf returns the parser of a flag's value, which gives what field.Field.Set takes, but a
// place or an end by its name.
func parserOf(t field.Type) func(string) (any, error) {
	return func(text string) (any, error) {
		if t.Limit && strings.EqualFold(text, "none") {
			return nil, nil
		}
		value, err := parseValue(t, text)
		if err == nil && t.Limit && (value == int64(0) || value == 0.0) {
			return nil, badUsage("a limit must be above 0; to lift one, write none")
		}
		return value, err
	}
}

func parseValue(t field.Type, text string) (any, error) {
	switch t.Kind {
	case field.Count:
		if t.Limit { // whose 0 gets an answer of its own
			return countFrom(0, t.Most)(text)
		}
		return countFrom(1, t.Most)(text)
	case field.Amount:
		if t.Unit == field.Seconds {
			return parseSeconds(text)
		}
		if t.Unit == field.KmPerHour {
			return parseSpeed(text)
		}
		return parseAmount(text)
	case field.YesNo:
		return parseYesNo(text)
	case field.Choice:
		option, err := t.Option(text)
		return option.Word, err
	case field.Serial:
		return parseSerial(text)
	}
	if t.Notated() {
		return t.Parse(text)
	}
	return names.Clean(text), nil
}

// plainOrGrouped leaves no doubt about what a comma means: 1,500 is a count but 1,5 is not.
var plainOrGrouped = regexp.MustCompile(`^(\d+|\d{1,3}(,\d{3})+|\d+(\.\d+)?[eE]\+?\d+)$`)

// countFrom returns a parser of whole numbers in a range below 2^53: 1000000, 1,000,000 or 1e6.
func countFrom(least, most int64) func(string) (int64, error) {
	return func(text string) (int64, error) {
		text = strings.TrimSpace(text)
		x, err := strconv.ParseFloat(strings.ReplaceAll(text, ",", ""), 64)
		whole := err == nil && plainOrGrouped.MatchString(text) && x == math.Trunc(x)
		if !whole || x < float64(least) || x > float64(most) {
			return 0, badUsage(
				"%q is not a whole number from %s to %s",
				text,
				english.Count(least),
				english.Count(most),
			)
		}
		return int64(x), nil
	}
}

func parseAmount(text string) (float64, error) {
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || !(0 <= x && x <= solver.MaxCost) {
		return 0, badUsage("%q is not a number from 0 to 10^15, written like 1250.5", text)
	}
	return x, nil
}

func parseSpeed(text string) (float64, error) {
	speed, err := parseAmount(strings.TrimSuffix(text, "km/h"))
	if err != nil || speed == 0 {
		return 0, badUsage("%q is not a speed above 0 in km/h, such as 50", text)
	}
	return speed, nil
}

// parseSeconds reads a time with its unit, or a bare number of seconds.
func parseSeconds(text string) (float64, error) {
	limit, err := time.ParseDuration(text)
	if err != nil {
		limit, err = time.ParseDuration(text + "s")
	}
	if err != nil || limit <= 0 {
		return 0, badUsage("%q is not a time above 0, such as 500ms, 5s or 2m", text)
	}
	return limit.Seconds(), nil
}

// parseYesNo also takes "true", which is what pflag passes for a flag without a value.
func parseYesNo(text string) (bool, error) {
	switch names.Key(text) {
	case "yes", "true":
		return true, nil
	case "no", "false":
		return false, nil
	}
	return false, badUsage("%q is not yes or no", text)
}

func parseSerial(text string) (uint64, error) {
	serial, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		return 0, badUsage("%q is not a whole number from 0 up", text)
	}
	return serial, nil
}

// An assignment is NAME=VALUE. It is cut at the last equals sign, because names may have some.
type assignment struct {
	name, value string
}

func assignmentLike(example string) func(string) (assignment, error) {
	return func(text string) (assignment, error) {
		i := strings.LastIndex(text, "=")
		if i < 1 {
			return assignment{}, badUsage("%q needs a name, an equals sign and a value, as in %s", text, example)
		}
		return assignment{name: text[:i], value: text[i+1:]}, nil
	}
}
