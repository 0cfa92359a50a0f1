// Package role names what a table and its columns can hold.
package role

import (
	"slices"

	"rounds/internal/field"
)

// Table is importer.Role, with the same values.
type Table int

// The values of Table.
const (
	Any Table = iota // in a correction: leave it to the importer
	Unused
	Matrix
	LegList // From, To, Cost
	Sites
	Vehicles
	SavedWork // a sheet that only a saved workbook has
)

// Choosable lists the roles that a user can give a table.
func Choosable() []Table { return []Table{Matrix, LegList, Sites, Vehicles, Unused} }

// Column is what a column holds: one of the constants, or the key of a field.
type Column string

// The roles of columns that hold no field.
const (
	Ignored   Column = ""
	From      Column = "from"
	To        Column = "to"
	Cost      Column = "cost"
	Scenario  Column = "scenario" // the visits in a scenario that is named after the header
	Latitude  Column = "latitude"
	Longitude Column = "longitude"
	Position  Column = "position" // latitude and longitude in one cell
	X         Column = "x"
	Y         Column = "y"
	Detail    Column = "detail" // carried through to the drivers' sheets
	Count     Column = "count"  // how many vehicles the row stands for
)

// The roles of columns that give a field in other terms than its own.
const (
	Opens      Column = "opens"       // where a range of hours or a shift starts
	Closes     Column = "closes"      // and where it ends
	ClosedDays Column = "closed_days" // the days that are not allowed
	Weekday    Column = "weekday"     // ticks, loads or hours on the day that the header names
	Interval   Column = "interval"    // the days from one visit to the next, which give the visits
	Rank       Column = "rank"        // a priority in which 1 comes first
)

// The roles of the fields that reading treats in a way of their own.
var (
	Name   = Of(field.VehicleName) // also that of a place
	Visits = Of(field.SiteVisits)
	Depot  = Of(field.SiteDepot) // yes or no for a site; a place for a vehicle

	Load     = Of(field.Sites.ByKey("load"))
	Service  = Of(field.Sites.ByKey("service"))
	Capacity = Of(field.Vehicles.ByKey("capacity"))

	Duration    = Of(field.SiteDuration)
	Hours       = Of(field.SiteHours)
	Days        = Of(field.SiteDays) // also those of a vehicle
	Patterns    = Of(field.SitePatterns)
	Needs       = Of(field.SiteNeeds)
	Priority    = Of(field.SitePriority)
	Shift       = Of(field.VehicleShift)
	MaxCost     = Of(field.VehicleMaxCost)
	MaxDuration = Of(field.VehicleMaxDuration)
	End         = Of(field.VehicleEnd)
	Skills      = Of(field.VehicleSkills)

	// OtherLoads and OtherCapacities are parallel to job.Network.LoadNames.
	OtherLoads      = allOf(field.SiteOtherLoads)
	OtherCapacities = allOf(field.VehicleOtherCapacities)
)

// Of returns the role of a column that holds a field.
func Of[T any](f *field.Field[T]) Column { return Column(f.Key) }

func allOf[T any](fields field.List[T]) []Column {
	roles := make([]Column, len(fields))
	for i, f := range fields {
		roles[i] = Of(f)
	}
	return roles
}

// SiteField returns the field of a site that such a column holds, or nil.
func (c Column) SiteField() *field.Site { return field.Sites.ByKey(string(c)) }

// VehicleField returns the field of a vehicle that such a column holds, or nil.
func (c Column) VehicleField() *field.Vehicle { return field.Vehicles.ByKey(string(c)) }

// IsLimit reports whether such a column holds a limit on a vehicle's route.
func (c Column) IsLimit() bool {
	f := c.VehicleField()
	return f != nil && f.Value.Limit || c == Shift
}

// GivesHours reports whether such a column holds hours or a shift, or an end of them.
func (c Column) GivesHours() bool { return c == Hours || c == Shift || c == Opens || c == Closes }

// GivesDays reports whether such a column says on which days a site is visited or a vehicle works.
func (c Column) GivesDays() bool {
	return c == Days || c == Patterns || c == ClosedDays || c == Weekday
}

// Columns lists the roles that the columns of such a table can have.
func (t Table) Columns() []Column {
	switch t {
	case Matrix:
		return []Column{Name, Cost, Ignored}
	case LegList:
		return []Column{From, To, Cost, Ignored}
	case Sites:
		return slices.Concat(
			[]Column{Name, Visits, Scenario},
			allOf(field.Sites.Except(field.SiteVisits)),
			[]Column{Opens, Closes, ClosedDays, Weekday, Interval, Rank},
			[]Column{Latitude, Longitude, Position, X, Y, Detail, Ignored})
	case Vehicles:
		return slices.Concat(
			[]Column{Name, Depot, Count},
			allOf(field.Vehicles.Except(field.VehicleName, field.VehicleDepot)),
			[]Column{Opens, Closes, ClosedDays, Weekday, Ignored})
	}
	return nil
}
