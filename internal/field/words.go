package field

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/phrase"
	"rounds/solver"
)

// UnitIn returns the unit that is shown with a value, or "" if there is none.
func (t Type) UnitIn(network *job.Network) string {
	switch t.Unit {
	case CostUnit:
		return network.Unit
	case KmPerHour:
		return "km/h"
	}
	return ""
}

// HeaderIn returns the field's header in a network, which names the further loads: "Load: Volume".
func (f *Field[T]) HeaderIn(network *job.Network) string {
	if f.otherLoad == 0 || network.LoadNames[f.otherLoad-1] == "" {
		return f.Header
	}
	noun, _, _ := strings.Cut(f.Header, " ")
	return noun + ": " + network.LoadNames[f.otherLoad-1]
}

// NounIn is InASentence in a network, which names the further loads: "load (Volume)".
func (f *Field[T]) NounIn(network *job.Network) string {
	if noun, name, named := strings.Cut(f.HeaderIn(network), ": "); named {
		return phrase.Heading(strings.ToLower(noun), name)
	}
	return f.InASentence()
}

// Heading returns the field's title with its unit: "Highest cost (km)".
func (f *Field[T]) Heading(network *job.Network) string {
	return phrase.Heading(cmp.Or(f.Label, f.HeaderIn(network)), f.Value.UnitIn(network))
}

// Chosen returns the option that a Choice holds.
func (f *Field[T]) Chosen(holder *T) Option {
	option, _ := f.Value.Option(f.Get(holder).(string)) // Get returns the word of an option
	return option
}

// Text returns the value as people read it, rounded and with its unit, or "" if it is empty.
func (f *Field[T]) Text(network *job.Network, holder *T) string {
	value := f.Get(holder)
	if value == nil {
		return ""
	}
	switch f.Value.Kind {
	case Count:
		return english.Count(value.(int64))
	case Amount:
		return phrase.Cost(value.(float64), f.Value.UnitIn(network))
	case YesNo:
		return "Yes"
	case Choice:
		return f.Chosen(holder).Label
	case Place:
		return network.Label(value.(int))
	case End:
		if place, ok := value.(solver.End).Place(); ok {
			return network.Label(place)
		}
		return Anywhere
	}
	if f.Value.Notated() {
		return f.Value.inWords(value)
	}
	return fmt.Sprint(value)
}

// inWords is Format for reading only: it rounds, and names units.
func (t Type) inWords(value any) string {
	switch value := value.(type) {
	case float64:
		return english.Duration(value)
	case job.Spacing:
		switch {
		case value.Least == 0:
		case t.Unit == WholeDays:
			return english.Counted(int(value.Least), "day")
		default:
			return english.Duration(value.Least)
		}
	case job.Workdays:
		if value.Count > 0 {
			return english.Counted(value.Count, "day")
		}
	case time.Time:
		return value.Format("Mon 2 Jan 2006")
	}
	return t.Format(value)
}

// Statement says what holds, without the question: "Visits kept apart", "A repeat costs 5 km".
func (f *Field[T]) Statement(network *job.Network, holder *T) string {
	text := f.Text(network, holder)
	switch {
	case f.Value.Kind == Choice:
		return cmp.Or(f.Chosen(holder).Summary, text)
	case f.Value.Kind == End && f.Get(holder) == solver.Anywhere:
		return "Routes end at their last visit"
	case text != "":
		return cmp.Or(f.Summary, f.Title()+":") + " " + text
	case f.Value.Kind == YesNo:
		return cmp.Or(f.EmptySummary, f.Title()+": No")
	}
	return cmp.Or(f.EmptySummary, f.Title()+": "+cmp.Or(f.Placeholder, "None"))
}

// Limits describes the limits on a route: "12 visits and a cost of 300 km". It is empty without any.
func Limits(network *job.Network, settings *job.Settings) string {
	var parts []string
	for _, limit := range Settings.InGroup(LimitGroup) {
		switch value := limit.Get(settings); {
		case value == nil:
		case limit.Measure == "":
			parts = append(parts, limit.InASentence()+" "+limit.Text(network, settings))
		case limit.Value.Kind == Count:
			parts = append(parts, english.Counted(value.(int64), limit.Measure))
		default:
			parts = append(parts, limit.Measure+" of "+limit.Text(network, settings))
		}
	}
	return english.List(parts, "and", len(parts))
}
