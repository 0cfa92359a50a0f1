// Package field declares each thing that a user can say about a site, a vehicle or the whole job.
//
// Reading, saving, the fingerprint of a problem, the flags, the template and the window's tables
// all loop over [Sites], [Vehicles] and [Settings], so that none of them can forget a field.
// docs/architecture.md says how to add one.
package field

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"rounds/internal/job"
	"rounds/solver"
)

// A Field is one column of the sites or the vehicles, or one setting. T is what holds its value.
// Its default is always the zero value, so that a workbook from before the field means the same.
type Field[T any] struct {
	// Key names the field in JSON, in the fingerprint and in the importer's word lists.
	// Header names it in a workbook. Neither may change once it is released.
	Key, Header string
	// Since is the version of the saved format that brought the field. In an older workbook,
	// a column with the same header is the user's own.
	Since  int
	Value  Value[T]
	Effect Effect

	// Noun stands for the field in a sentence: "limit on visits". If empty, the header does.
	Noun string
	// Label is what the window calls the field. If empty, the header is.
	Label string
	// Help explains the field in a sentence or two.
	Help string

	// otherLoad counts from 1 which of the further kinds of load the field is about, if any.
	otherLoad int

	// The rest is for settings only.

	Group Group
	// Question asks for the setting in plain words.
	Question string
	// Placeholder says what holds while the setting is empty.
	Placeholder string
	// NeedsDepot says that the setting applies only where vehicles start at a depot.
	NeedsDepot bool
	// Flag is its name on the command line, and FlagHelp its line of help, with the operand in
	// back quotes.
	Flag, FlagHelp string
	// Summary leads up to the value in a statement, "A repeat costs", and EmptySummary is the
	// statement while there is no value. If they are empty, the title serves.
	Summary, EmptySummary string
	// Measure is what a limit caps: "visit" gives "12 visits", and "a cost" gives "a cost of 300 km".
	Measure string
}

// The three kinds of Field.
type (
	Site    = Field[job.Site]
	Vehicle = Field[solver.Vehicle]
	Setting = Field[job.Settings]
)

// Effect says how a field bears on what is proven about a plan.
type Effect int

// The values of Effect. The default is the one that cannot let a false proof through.
const (
	// OnProblem: the field is in the fingerprint, so a change to it ends the proof.
	OnProblem Effect = iota
	// ThroughOthers: job.Setup.InForce works the field into others, which are in the fingerprint.
	ThroughOthers
	// OnClock: the field is in the fingerprint, where it counts only while a clock applies.
	OnClock
	// OnSearch: the field steers the search, and a proof holds whatever it says.
	OnSearch
	// OnLabels: the field only changes what things are called, so the plan itself stands.
	OnLabels
)

// Group says with which others a setting is shown.
type Group int

// The values of Group.
const (
	RuleGroup Group = iota
	FleetGroup
	LimitGroup
	SearchGroup
	TimeGroup
	DaysGroup
)

// Get returns the field's value in the Go type that its [Kind] names, or nil if it is empty.
func (f *Field[T]) Get(holder *T) any { return f.Value.get(holder) }

// Set stores a value such as Get returns. Nil restores the default.
func (f *Field[T]) Set(holder *T, value any) { f.Value.set(holder, value) }

// Written is Get for a file. A place goes by its name, a duration or a spacing is a float64 if it
// is a number, and the other Notated kinds are text.
func (f *Field[T]) Written(network *job.Network, holder *T) any {
	value := f.Get(holder)
	switch kind := f.Value.Kind; {
	case value == nil, kind == Duration:
	case kind == Place:
		return network.Places[value.(int)].Name
	case kind == End:
		if place, ok := value.(solver.End).Place(); ok {
			return network.Places[place].Name
		}
		return Anywhere
	case kind == Spacing && !value.(job.Spacing).Even:
		return value.(job.Spacing).Least
	case f.Value.Notated():
		return f.Value.Format(value)
	}
	return value
}

// Under returns a copy of the field that names days as a calendar does: "Mon 2" or "8".
func (f *Field[T]) Under(calendar solver.Calendar) *Field[T] {
	under := *f
	under.Value.Calendar = calendar
	return &under
}

// Same reports whether the field has the same value in both holders.
func (f *Field[T]) Same(a, b *T) bool { return reflect.DeepEqual(f.Get(a), f.Get(b)) }

// Title returns what the window calls the field.
func (f *Field[T]) Title() string { return cmp.Or(f.Label, f.Header) }

// InASentence returns what a sentence calls the field.
func (f *Field[T]) InASentence() string { return cmp.Or(f.Noun, strings.ToLower(f.Header)) }

// A List is the fields of one holder, in the order of a saved workbook.
type List[T any] []*Field[T]

// ByKey returns the field with a key, or nil.
func (l List[T]) ByKey(key string) *Field[T] {
	return l.find(func(f *Field[T]) bool { return f.Key == key })
}

// ByHeader returns the field with a header in any letter case, or nil.
func (l List[T]) ByHeader(header string) *Field[T] {
	return l.find(func(f *Field[T]) bool { return strings.EqualFold(f.Header, header) })
}

func (l List[T]) find(wanted func(*Field[T]) bool) *Field[T] {
	if i := slices.IndexFunc(l, wanted); i >= 0 {
		return l[i]
	}
	return nil
}

// Where returns the fields that pass a test.
func (l List[T]) Where(keep func(*Field[T]) bool) List[T] {
	return slices.DeleteFunc(slices.Clone(l), func(f *Field[T]) bool { return !keep(f) })
}

// Except returns the list without some fields, which the caller handles in a way of its own.
func (l List[T]) Except(fields ...*Field[T]) List[T] {
	return l.Where(func(f *Field[T]) bool { return !slices.Contains(fields, f) })
}

// Leading returns the list with some of its fields moved to the front, in the order given.
func (l List[T]) Leading(fields ...*Field[T]) List[T] {
	return slices.Concat(fields, l.Except(fields...))
}

// InGroup returns the settings that are shown in any of these groups.
func (l List[T]) InGroup(groups ...Group) List[T] {
	return l.Where(func(f *Field[T]) bool { return slices.Contains(groups, f.Group) })
}

// InFormat returns the fields that a version of the saved format has.
func (l List[T]) InFormat(version int) List[T] {
	return l.Where(func(f *Field[T]) bool { return f.Since <= version })
}

// Headers returns the header of each field.
func (l List[T]) Headers() []string {
	headers := make([]string, len(l))
	for i, f := range l {
		headers[i] = f.Header
	}
	return headers
}

// Same reports whether all the fields have the same values in both holders.
func (l List[T]) Same(a, b *T) bool {
	return !slices.ContainsFunc(l, func(f *Field[T]) bool { return !f.Same(a, b) })
}
