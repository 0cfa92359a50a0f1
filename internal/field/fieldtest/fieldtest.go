// Package fieldtest lets a test try every field, whatever fields there are.
package fieldtest

import "rounds/internal/field"

// Example returns a value of a type that is not its default. A place is the second one.
func Example(t field.Type) any {
	switch t.Kind {
	case field.Count:
		return int64(7)
	case field.Amount:
		return 72.5
	case field.YesNo:
		return true
	case field.Choice:
		return t.Options[1].Word
	case field.Name:
		return "Example"
	case field.Place:
		return 1
	case field.Serial:
		return uint64(1<<63 + 1)
	}
	panic("fieldtest: no example of this kind")
}
