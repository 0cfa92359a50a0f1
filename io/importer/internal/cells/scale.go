package cells

import (
	"cmp"
	"fmt"

	"rounds/internal/field"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/table"
	"rounds/io/internal/value"
)

// A Scale is what some amounts are measured in. A header such as "Service time" or "Distance"
// gives the measure without a unit.
type Scale struct {
	Unit    value.Unit
	Measure header.Measure
}

// ScaleOf returns the scale of a unit or, without one, what some texts say of it.
func ScaleOf(unit value.Unit, texts ...string) Scale {
	s := Scale{Unit: unit, Measure: header.MeasureOf(unit)}
	for _, text := range texts {
		s.Measure = cmp.Or(s.Measure, header.MeasureIn(text))
	}
	return s
}

// Fits reports whether amounts on the two scales can be added and compared, for all that is known.
func (s Scale) Fits(other Scale) bool {
	if s.Unit != value.NoUnit && other.Unit != value.NoUnit {
		_, converts := s.Unit.Convert(1, other.Unit)
		return converts
	}
	return s.Measure == other.Measure || s.Measure == header.AnyMeasure || other.Measure == header.AnyMeasure
}

// Describe says what amounts on the scale are, in words that follow "is" or "are".
func (s Scale) Describe(duration, distance string) string {
	switch {
	case s.Unit != value.NoUnit:
		return "in " + s.Unit.String()
	case s.Measure == header.Duration:
		return duration
	}
	return distance
}

// ColumnScale returns the scale that some cells of a column, or else its header, give.
func ColumnScale(t *table.Table, rows layout.Lines, column int) Scale {
	return ScaleOf(cmp.Or(survey(t, rows, column).Unit(), t.StatedUnit(column)), t.HeaderText(column))
}

// AdoptUnit makes the unit of a column that of all amounts of its kind, unless they have one.
func (f Fields) AdoptUnit(kind field.Unit, t *table.Table, rows layout.Lines, column int) {
	if f.Scales[kind].Unit == value.NoUnit {
		f.Scales[kind] = ScaleOf(cmp.Or(t.StatedUnit(column), survey(t, rows, column).Unit()))
	}
}

// Commensurable reports whether a column's amounts can be set against others of their kind, and
// warns if not: minutes are never added to km, nor kg held against a capacity in litres.
func (f Fields) Commensurable(t *table.Table, rows layout.Lines, column int, of field.Type) bool {
	if of.Kind != field.Amount {
		return true
	}
	own := ColumnScale(t, rows, column)
	others := f.Scales[of.Unit]
	if own.Fits(others) {
		return true
	}
	kind := "loads"
	remedy := "Give both in the same kind of unit."
	if of.Unit == field.CostUnit {
		kind = "costs"
		remedy = "To plan with it, give costs of the same kind, such as driving times for a time."
		if others.Unit == value.NoUnit {
			remedy = "To plan with it, name the unit of the costs."
		}
	}
	message := fmt.Sprintf("The %s is not planned with, because it is %s and the %s are %s.", t.ColumnName(column),
		own.Describe("a time", "a distance"), kind, others.Describe("times", "distances"))
	f.Log.Warn(t.AtTop(column), message, remedy)
	return false
}
