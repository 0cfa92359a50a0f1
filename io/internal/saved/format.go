// Package saved defines the workbook that package workbook writes and package importer restores.
// The names here and the headers in package field are the file format: a change to any of them
// needs a new Version.
package saved

import (
	"slices"
	"strings"

	"rounds/internal/field"
)

// Version is the format that this release writes. It reads that and all earlier ones.
const Version = 2

// The sheets. Those without rows are left out.
const (
	AboutSheet            = "Rounds"
	SitesSheet            = "Sites"
	CostsSheet            = "Costs"
	VehiclesSheet         = "Vehicles"
	SettingsSheet         = "Settings"
	PlansSheet            = "Plans"
	CostEditsSheet        = "Cost edits"
	ScenarioSitesSheet    = "Scenario sites"
	ScenarioVehiclesSheet = "Scenario vehicles"
	RecordSheet           = "As saved"

	// The rest came with format 2.

	WarningsSheet  = "Warnings"
	TimesSheet     = "Times"
	DistancesSheet = "Distances"
	MissedSheet    = "Missed visits"
	LocksSheet     = "Locks"
)

// The first cell of AboutSheet, by which a saved workbook is known.
const (
	Title = "Rounds saved work"
	// CostsTitle marks a workbook that holds only the costs of work that is saved beside it.
	CostsTitle = "Rounds saved costs"
)

// The labels of the rows of AboutSheet.
const (
	VersionLabel  = "Format version"
	UnitLabel     = "Unit of cost"
	BaselineLabel = "Baseline scenario"
	// DistanceUnitLabel is there only beside DistancesSheet.
	DistanceUnitLabel = "Unit of distance"
)

// The headers of the columns that hold no field.
const (
	SiteHeader      = "Site"
	LatitudeHeader  = "Latitude"
	LongitudeHeader = "Longitude"
	XHeader         = "X"
	YHeader         = "Y"
	// ScenarioHeader is above the name of a scenario, which is empty for the current work.
	ScenarioHeader = "Scenario"
	SettingHeader  = "Setting"
	CurrentHeader  = "Current"
	FromHeader     = "From"
	ToHeader       = "To"
	CostHeader     = "Cost"
	VehicleHeader  = "Vehicle"
	StepHeader     = "Step"
	TimesHeader    = "Times"
	DayHeader      = "Day"
	StartHeader    = "At"
	ReasonHeader   = "Why"
	LockHeader     = "Lock"
	WarningHeader  = "Warning"
	RemedyHeader   = "What to do"
	FileHeader     = "File"
	SheetHeader    = "Sheet"
	CellHeader     = "Cell"

	// ScenarioPrefix, a space and a scenario's name are the header of that scenario's visits.
	ScenarioPrefix = "Visits:"
	detailPrefix   = "Detail:"
)

// EndStep is the Step of the row on PlansSheet that shows a route's end, which is no stop.
const EndStep = "end"

// The words under LockHeader. An empty cell means VisitLock.
const (
	VisitLock = "visit"
	RouteLock = "route"
)

// Reserved reports whether a header of SitesSheet, in any letter case, has a meaning of its own in
// a version of the format. Any other is that of a detail.
func Reserved(header string, version int) bool {
	noun, name, _ := strings.Cut(header, ":")
	if strings.EqualFold(strings.TrimSpace(noun), field.SiteLoad.Header) && name != "" {
		return version >= field.SiteOtherLoads[0].Since // "Load: Volume"
	}
	reserved := field.Sites.InFormat(version).Headers()
	reserved = append(reserved, SiteHeader, LatitudeHeader, LongitudeHeader, XHeader, YHeader)
	return slices.ContainsFunc(reserved, func(r string) bool { return strings.EqualFold(header, r) })
}

// DetailHeader returns the header of a column of details, marked if it could be taken for another.
func DetailHeader(name string) string {
	prefixed := strings.HasPrefix(name, ScenarioPrefix) || strings.HasPrefix(name, detailPrefix)
	if name == "" || prefixed || Reserved(name, Version) {
		return detailPrefix + " " + name
	}
	return name
}

// DetailName undoes DetailHeader.
func DetailName(header string) string {
	return strings.TrimSpace(strings.TrimPrefix(header, detailPrefix))
}
