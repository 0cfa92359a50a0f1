package edit

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/names"
)

// MaxSeconds is a day. It keeps a slip of the finger from overflowing the time limit.
const MaxSeconds = 86_400

// Enter stores what was typed for a field, or leaves the holder as it is and says what is wrong.
// An empty text restores the default.
func Enter[T any](network *job.Network, f *field.Field[T], holder *T, text string) error {
	value, err := parse(network, f.Value.Type, strings.TrimSpace(text))
	if err != nil {
		return err
	}
	f.Set(holder, value)
	return nil
}

func parse(network *job.Network, t field.Type, text string) (any, error) {
	if text == "" {
		return nil, nil
	}
	switch t.Kind {
	case field.Count:
		return parseCountUpTo(t.Most, text)
	case field.Amount:
		return parseAmountIn(t.Unit, text)
	case field.YesNo:
		return parseYesNo(text)
	case field.Choice:
		option, err := t.Option(text)
		return option.Word, err
	case field.Place:
		return FindPlace(network, text)
	case field.End:
		return field.ParseEnd(text, func(name string) (int, error) { return FindPlace(network, name) })
	case field.Serial:
		return parseSerial(text)
	}
	if lacksUnit(t, text) {
		return nil, fmt.Errorf("Hours or minutes? Type %[1]s h or %[1]s min.", text)
	}
	if t.Notated() {
		return t.Parse(text)
	}
	return names.Clean(text), nil
}

// lacksUnit reports whether a working day or a time between visits is a bare number so small that
// it may well be meant as hours.
func lacksUnit(t field.Type, text string) bool {
	const fewestMinutes = 15
	long := t.Kind == field.Duration && t.Limit || t.Kind == field.Spacing && t.Unit != field.WholeDays
	number, err := ParseAmount(text)
	return long && err == nil && 0 < number && number < fewestMinutes
}

func parseCountUpTo(most int64, text string) (int64, error) {
	count, err := ParseCount(text)
	if count > most {
		return 0, fmt.Errorf("“%s” is too many. The most is %s.", text, english.Count(most))
	}
	return count, err
}

func parseAmountIn(unit field.Unit, text string) (float64, error) {
	amount, err := ParseAmount(text)
	if unit == field.Seconds && amount > MaxSeconds {
		return 0, errors.New("The search can run for a day at most.")
	}
	return amount, err
}

func parseYesNo(text string) (bool, error) {
	if key := names.Key(text); key == "yes" || key == "no" {
		return key == "yes", nil
	}
	return false, fmt.Errorf("“%s” is neither yes nor no.", text)
}

func parseSerial(text string) (uint64, error) {
	serial, err := strconv.ParseUint(text, 10, 64)
	if err != nil {
		return 0, fmt.Errorf("“%s” is not a whole number from 0 up.", text)
	}
	return serial, nil
}

// Entry writes a field's value for editing, so that Enter gives the same back.
func Entry[T any](network *job.Network, f *field.Field[T], holder *T) string {
	value := f.Written(network, holder)
	switch {
	case value == nil:
		return ""
	case f.Value.Kind == field.Amount:
		return Exact(value.(float64))
	case f.Value.Kind == field.YesNo:
		return "yes"
	case f.Value.Notated():
		return f.Value.Format(f.Get(holder))
	}
	return fmt.Sprint(value)
}

// FindPlace returns the place of this name or, failing that, the only one whose label has the text in it.
func FindPlace(network *job.Network, text string) (int, error) {
	hasName := func(p job.Place) bool { return names.Key(p.Name) == names.Key(text) }
	if place := slices.IndexFunc(network.Places, hasName); place >= 0 {
		return place, nil
	}
	switch matches := MatchPlaces(network, text); len(matches) {
	case 0:
		return 0, fmt.Errorf("No place is called “%s”.", text)
	case 1:
		return matches[0], nil
	default:
		return 0, fmt.Errorf("“%s” fits %s. Type more of the name.", text, english.Counted(len(matches), "place"))
	}
}

// MatchPlaces returns the places whose labels have the text in them.
func MatchPlaces(network *job.Network, text string) (matches []int) {
	for place := range network.Places {
		if strings.Contains(names.Loose(network.Label(place)), names.Loose(text)) {
			matches = append(matches, place)
		}
	}
	return matches
}
