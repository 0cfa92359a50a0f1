// Package fieldtest lets a test try every field, whatever fields there are.
package fieldtest

import (
	"time"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/solver"
)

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
	case field.End:
		return solver.EndAt(1)
	}
	return notatedExample(t)
}

func notatedExample(t field.Type) any {
	morning := solver.Window{Opens: 8 * 60, Closes: 12*60 + 30, Daily: true}
	switch t.Kind {
	case field.Duration:
		return 72.5
	case field.Hours:
		return solver.NewHours(morning, solver.Window{Opens: 14 * 60, Closes: 17 * 60, Daily: true})
	case field.Window:
		return morning
	case field.Days:
		return job.OnWeekdays(solver.NewDaySet(1, 3)).Over(job.MaxWeeks)
	case field.Patterns:
		return solver.NewDayPatterns(solver.NewDaySet(1, 4), solver.NewDaySet(2, 5))
	case field.Skills:
		return solver.NewSkills("Tail lift", "cooled")
	case field.Spacing:
		return job.AtLeast(3)
	case field.Workdays:
		return job.OnWeekdays(solver.NewDaySet(1, 2, 3, 4))
	case field.Date:
		return time.Date(2027, time.January, 4, 0, 0, 0, 0, time.UTC)
	}
	panic("fieldtest: no example of this kind")
}
