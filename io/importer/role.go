package importer

import (
	"slices"

	"rounds/internal/field"
	"rounds/io/importer/internal/role"
)

// Role is what a table holds.
type Role int

// The values of Role.
const (
	AnyRole Role = iota // in a Correction: leave it to Read
	Unused
	Matrix
	LegList // From, To, Cost
	Sites
	Vehicles
	SavedWork // settings and plans in a saved workbook; it cannot be chosen
)

// Roles lists the roles that a user can give a table.
func Roles() []Role {
	var roles []Role
	for _, r := range role.Choosable() {
		roles = append(roles, Role(r))
	}
	return roles
}

// String returns the role in words for the user.
func (r Role) String() string {
	return [...]string{
		"Automatic", "Not used", "Cost matrix", "From/To/Cost list", "Sites", "Vehicles", "Saved work",
	}[r]
}

// ColumnRoles lists the roles that a user can give the columns of such a table.
func (r Role) ColumnRoles() []ColumnRole {
	var roles []ColumnRole
	for _, column := range role.Table(r).Columns() {
		roles = append(roles, numberOf(column))
	}
	return roles
}

// ColumnRole is what a column holds.
type ColumnRole int

// The values of ColumnRole that have a name. [Role.ColumnRoles] may list more.
const (
	IgnoredColumn ColumnRole = iota
	NameColumn               // of a place or a vehicle
	FromColumn
	ToColumn
	CostColumn
	VisitsColumn
	ScenarioColumn // the visits in a scenario that is named after the header
	DepotColumn    // yes or no for a site; a place for a vehicle
	OffColumn
	RepeatCostColumn
	ServiceColumn
	LoadColumn
	LatitudeColumn
	LongitudeColumn
	XColumn
	YColumn
	DetailColumn // carried through to the drivers' sheets
	CountColumn  // how many vehicles the row stands for
	MaxVisitsColumn
	MaxCostColumn
	CapacityColumn
	PositionColumn // latitude and longitude in one cell
)

// String returns the role in words for the user. For most roles that is also the usual header.
func (r ColumnRole) String() string { return columnRoles[r].label }

type labelledRole struct {
	role  role.Column
	label string
}

// columnRoles is indexed by ColumnRole. A field without a constant gets the next free number.
var columnRoles = append(withFields(field.Vehicles, withFields(field.Sites, []labelledRole{
	IgnoredColumn:    {role.Ignored, "Not used"},
	NameColumn:       {role.Name, "Name"},
	FromColumn:       {role.From, "From"},
	ToColumn:         {role.To, "To"},
	CostColumn:       {role.Cost, "Cost"},
	VisitsColumn:     {role.Visits, "Visits"},
	ScenarioColumn:   {role.Scenario, "Visits in a scenario"},
	DepotColumn:      {role.Depot, "Depot"},
	OffColumn:        {"off", "Off"},
	RepeatCostColumn: {"repeat", "Repeat cost"},
	ServiceColumn:    {"service", "Service"},
	LoadColumn:       {"load", "Load"},
	LatitudeColumn:   {role.Latitude, "Latitude"},
	LongitudeColumn:  {role.Longitude, "Longitude"},
	XColumn:          {role.X, "X"},
	YColumn:          {role.Y, "Y"},
	DetailColumn:     {role.Detail, "Detail for drivers"},
	CountColumn:      {role.Count, "Count"},
	MaxVisitsColumn:  {"max_visits", "Max visits"},
	MaxCostColumn:    {"max_cost", "Max cost"},
	CapacityColumn:   {"capacity", "Capacity"},
	PositionColumn:   {role.Position, "Latitude and longitude"},
})), []labelledRole{
	{role.Opens, "Opens"},
	{role.Closes, "Closes"},
	{role.ClosedDays, "Closed days"},
	{role.Weekday, "One weekday"},
	{role.Interval, "Days between visits"},
	{role.Rank, "Priority rank"},
}...)

func withFields[T any](fields field.List[T], roles []labelledRole) []labelledRole {
	for _, f := range fields {
		if indexOf(roles, role.Of(f)) < 0 {
			roles = append(roles, labelledRole{role.Of(f), f.Header})
		}
	}
	return roles
}

func indexOf(roles []labelledRole, r role.Column) int {
	return slices.IndexFunc(roles, func(l labelledRole) bool { return l.role == r })
}

func numberOf(r role.Column) ColumnRole { return ColumnRole(indexOf(columnRoles, r)) }
