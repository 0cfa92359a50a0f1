package field

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/solver"
)

// Kind is the sort of value that a field holds. Whatever reads, writes or shows fields has one
// case for each kind, and none for each field.
type Kind int

// The values of Kind, each with the Go type of its values.
const (
	Count  Kind = iota // int64, from 0 to Type.Most
	Amount             // float64, from 0 to solver.MaxCost
	YesNo              // true; no is empty
	Choice             // string: the Word of one of Type.Options; never empty
	Name               // string
	Place              // int: an index into the network's places
	Serial             // uint64: digits that are no quantity, and so must not be rounded

	End // solver.End: a place, or anywhere

	// The rest are Notated: Type.Parse and Type.Format turn text into them and back.

	Duration // float64: minutes
	Hours    // solver.Hours
	Window   // solver.Window
	Days     // solver.DaySet
	Patterns // solver.DayPatterns
	Skills   // solver.Skills
	Spacing  // job.Spacing: in minutes, or in WholeDays
	Workdays // job.Workdays
	Date     // time.Time: a midnight in UTC
)

// Unit is what an Amount or a Spacing is measured in.
type Unit int

// The values of Unit.
const (
	NoUnit   Unit = iota
	CostUnit      // that of the network's costs
	LoadUnit      // that of the sites' loads
	Seconds
	KmPerHour
	WholeDays
)

// A Type describes the values that a field can take.
type Type struct {
	Kind Kind
	Unit Unit
	// Most is the highest Count.
	Most int64
	// Optional says that 0 is a value of its own. Otherwise it is the same as empty.
	Optional bool
	// Default is the number that holds while the value is empty, where that is not 0.
	Default float64
	// Limit says that the number caps something, and that empty means no limit.
	Limit bool
	// Options are the answers to a Choice. The default comes first.
	Options []Option
	// Calendar says how Format names days. It is set by Field.Under.
	Calendar solver.Calendar
}

// An Option is one answer to a Choice.
type Option struct {
	// Word stands for the answer in flags, workbooks and JSON, and so never changes.
	Word string
	// Label answers the setting's question in a few words, and Help explains it in a sentence.
	Label, Help string
	// Summary says what holds without the question. If empty, the label does.
	Summary string
}

// Words returns the words of all options, in order.
func (t Type) Words() []string {
	words := make([]string, len(t.Options))
	for i, option := range t.Options {
		words[i] = option.Word
	}
	return words
}

// Option returns the option that a word or a label stands for, in any letter case.
// The error lists the words.
func (t Type) Option(text string) (Option, error) {
	text = strings.TrimSpace(text)
	for _, option := range t.Options {
		if strings.EqualFold(text, option.Word) || strings.EqualFold(text, option.Label) {
			return option, nil
		}
	}
	return Option{}, fmt.Errorf("%q is not one of %s", text, english.List(t.Words(), "or", len(t.Options)))
}

// A Value is a Type with the way to its place in a T. The functions below make one of each kind.
type Value[T any] struct {
	Type
	get func(*T) any
	set func(*T, any)
}

// stored returns the Value of a struct field that has the Go type of its kind, and is empty at zero.
func stored[T any, V comparable](t Type, at func(*T) *V) Value[T] {
	return Value[T]{
		Type: t,
		get: func(holder *T) any {
			var zero V
			if *at(holder) == zero {
				return nil
			}
			return *at(holder)
		},
		set: func(holder *T, value any) {
			var zero V
			*at(holder) = zero
			if value != nil {
				*at(holder) = value.(V)
			}
		},
	}
}

// ofKind returns the Value of a kind that needs no more said about it.
func ofKind[T any, V comparable](kind Kind, at func(*T) *V) Value[T] {
	return stored(Type{Kind: kind}, at)
}

func daysApart[T any](at func(*T) *job.Spacing) Value[T] {
	return stored(Type{Kind: Spacing, Unit: WholeDays}, at)
}

func yesNo[T any](at func(*T) *bool) Value[T] { return stored(Type{Kind: YesNo}, at) }

func name[T any](at func(*T) *string) Value[T] { return stored(Type{Kind: Name}, at) }

func serial[T any](at func(*T) *uint64) Value[T] { return stored(Type{Kind: Serial}, at) }

func amount[T any](unit Unit, at func(*T) *float64) Value[T] {
	return stored(Type{Kind: Amount, Unit: unit}, at)
}

func count[T any, N int | int64](most int64, at func(*T) *N) Value[T] {
	return Value[T]{
		Type: Type{Kind: Count, Most: most},
		get: func(holder *T) any {
			if *at(holder) == 0 {
				return nil
			}
			return int64(*at(holder))
		},
		set: func(holder *T, value any) {
			*at(holder) = 0
			if value != nil {
				*at(holder) = N(value.(int64))
			}
		},
	}
}

// optionalAmount never writes through the pointer, since clones of a setup share what it points at.
func optionalAmount[T any](unit Unit, at func(*T) **float64) Value[T] {
	return Value[T]{
		Type: Type{Kind: Amount, Unit: unit, Optional: true},
		get: func(holder *T) any {
			if *at(holder) == nil {
				return nil
			}
			return **at(holder)
		},
		set: func(holder *T, value any) {
			*at(holder) = nil
			if value != nil {
				*at(holder) = new(value.(float64))
			}
		},
	}
}

// limit makes a count, an amount or a duration a limit. An infinite one is no limit, and so empty.
func limit[T any](v Value[T]) Value[T] {
	get := v.get
	v.Limit = true
	v.get = func(holder *T) any {
		if value := get(holder); value != math.Inf(1) {
			return value
		}
		return nil
	}
	return v
}

// orElse says which number holds while a count or an amount is empty.
func orElse[T any](number float64, v Value[T]) Value[T] {
	v.Default = number
	return v
}

// place is empty at solver.NoDepot, since 0 is the first place.
func place[T any](at func(*T) *int) Value[T] {
	return Value[T]{
		Type: Type{Kind: Place},
		get: func(holder *T) any {
			if *at(holder) == solver.NoDepot {
				return nil
			}
			return *at(holder)
		},
		set: func(holder *T, value any) {
			*at(holder) = solver.NoDepot
			if value != nil {
				*at(holder) = value.(int)
			}
		},
	}
}

// choice takes the options indexed by the constants that they stand for.
func choice[T any, C ~int](at func(*T) *C, options []Option) Value[T] {
	t := Type{Kind: Choice, Options: options}
	return Value[T]{
		Type: t,
		get:  func(holder *T) any { return options[*at(holder)].Word },
		set: func(holder *T, value any) {
			*at(holder) = 0
			if value != nil {
				*at(holder) = C(slices.Index(t.Words(), value.(string)))
			}
		},
	}
}
