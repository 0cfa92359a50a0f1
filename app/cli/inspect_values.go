package cli

import (
	"bufio"
	"math"
	"slices"
	"strconv"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/solver"
)

// An inspector turns fields into JSON, in which times are minutes and days are numbers.
type inspector struct {
	network  *job.Network
	calendar solver.Calendar
}

// inspectedValue returns a field's value, or nil if it is empty.
func inspectedValue[T any](in inspector, f *field.Field[T], holder *T) any {
	switch value := f.Get(holder).(type) {
	case solver.Hours:
		return each(value.Windows(), inspectWindow)
	case solver.Window:
		return inspectWindow(value)
	case solver.DaySet:
		return in.days(value)
	case solver.DayPatterns:
		return each(value.Sets(), in.days)
	case solver.Skills:
		return value.Names()
	}
	return f.Written(in.network, holder)
}

func each[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

// inspectWindow gives null for an end that never comes.
func inspectWindow(window solver.Window) [2]any {
	if math.IsInf(window.Closes, 1) {
		return [2]any{window.Opens, nil}
	}
	return [2]any{window.Opens, window.Closes}
}

// days lists those that are in the period. Without one, weekdays are those of the first week.
func (in inspector) days(days solver.DaySet) []int {
	weekdays := job.OnWeekdays(days)
	switch {
	case in.calendar.Period > 0:
		days &= solver.Calendar{Period: in.calendar.Period}.Allowed(0)
	case weekdays.Over(job.MaxWeeks) == days:
		days = weekdays.Weekdays
	}
	return slices.AppendSeq([]int{}, days.All())
}

// writeMatrix writes a member that has a number for each leg, or null where there is none. There may
// be 25 million, so it holds one row at a time. A failed write shows when w is flushed.
func writeMatrix(w *bufio.Writer, key string, places int, entry func(solver.Leg) float64) {
	buffer := []byte(`,"` + key + `":[`)
	for from := range places {
		if from > 0 {
			buffer = append(buffer, ',')
		}
		separator := byte('[')
		for to := range places {
			buffer = append(buffer, separator)
			separator = ','
			if x := entry(solver.Leg{From: from, To: to}); math.IsInf(x, 1) || math.IsNaN(x) {
				buffer = append(buffer, "null"...)
			} else {
				buffer = strconv.AppendFloat(buffer, x, 'f', -1, 64)
			}
		}
		_, _ = w.Write(append(buffer, ']'))
		buffer = buffer[:0]
	}
	_, _ = w.Write(append(buffer, ']'))
}
