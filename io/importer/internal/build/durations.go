package build

import (
	"cmp"
	"fmt"
	"slices"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
	"rounds/solver"
)

// This file decides which lengths of time are costs, and which belong to the clock.

// settleService makes a service that is a time the length of the visit, where it cannot be a cost.
// Beside costs without a unit that length would count as a cost again, so there it stays out.
func (r *siteReader) settleService(t SiteTable) {
	column := t.Column(role.Service)
	if column == none || t.Saved() || t.Has(role.Duration) {
		return
	}
	own, costs := cells.ColumnScale(t.Table, t.siteRows(), column), r.Scales[field.CostUnit]
	if own.Measure == header.Duration && !own.Fits(costs) && r.network.Unit != "" {
		t.Roles[column] = role.Duration
	}
}

// timeService gives visits their length where the service is in hours or seconds, and the costs have
// no unit to which it could have been converted.
func (r *siteReader) timeService(t SiteTable) {
	column := t.Column(role.Service)
	if column == none || t.Saved() || t.Has(role.Duration) || r.network.Unit != "" {
		return
	}
	unit := cells.ColumnScale(t.Table, t.siteRows(), column).Unit
	if header.MeasureOf(unit) != header.Duration || unit == value.Minutes {
		return
	}
	for _, s := range t.Sites {
		minutes, _ := unit.Convert(r.sites[s.Place].Service, value.Minutes)
		r.sites[s.Place].Duration = min(minutes, job.MaxMinutes)
	}
}

// warnOfUntimedService points at a plain Service beside distances and a clock: it takes no time there.
func (r *siteReader) warnOfUntimedService(setup job.Setup) {
	if r.network.ServiceIsTime() || !hasClockRules(setup) {
		return
	}
	for _, t := range r.lists {
		column := t.Column(role.Service)
		if column == none || t.Saved() || t.Corrected(column) || t.Has(role.Duration) || !t.HoldsNumbers(column) ||
			cells.ColumnScale(t, t.Body, column).Measure != header.AnyMeasure {
			continue
		}
		r.Log.Add(report.Note{
			Kind:  report.Warning,
			Where: t.AtTop(column),
			Message: fmt.Sprintf("The %s names no unit, so it is added to the costs in %s, and takes no time.",
				t.ColumnName(column), r.network.Unit),
			Offer: &report.Offer{
				Label: "Read it as minutes", Table: t.ID, Role: t.Role,
				Columns: map[int]role.Column{column: role.Duration},
			},
		})
	}
}

func hasClockRules(setup job.Setup) bool {
	timedSite := func(s job.Site) bool { return s.Hours != solver.Hours{} || s.Apart != job.Spacing{} }
	timedVehicle := func(v solver.Vehicle) bool { return v.Shift != solver.Window{} || v.MaxDuration > 0 }
	return slices.ContainsFunc(setup.Sites, timedSite) || slices.ContainsFunc(setup.Fleet, timedVehicle)
}

// settleMaxDuration makes a limit on time one on cost where that says the same, since such a limit
// needs no depot and no timetable, and holds for any number of visits. That is where the costs are
// times and nothing can make a vehicle wait. With a depot, the header that Rounds writes means what it says.
func (t FleetTable) settleMaxDuration(rows layout.Lines, setup job.Setup) {
	column := t.Column(role.MaxDuration)
	if column == none || t.Saved() || t.Corrected(column) || t.Has(role.MaxCost) {
		return
	}
	own := cells.ColumnScale(t.Table, rows, column)
	own.Measure = header.Duration
	costs := t.Fields.Scales[field.CostUnit]
	if !own.Fits(costs) {
		return
	}

	hasDepot := setup.HasDepot() || t.FirstFilled(t.Column(role.Depot)) != none
	mayWait := hasClockRules(setup) || t.Columns.Any(func(column int) bool { return t.Roles[column].GivesHours() })
	isOwnHeader := slices.Equal(header.Parse(t.HeaderText(column)), header.Parse(field.VehicleMaxDuration.Header))
	if !hasDepot || !mayWait && !isOwnHeader {
		t.Roles[column] = role.MaxCost
	}
}

// maxDurations reads the limits on time. Bare numbers are in the unit of costs that are times. Beside
// other costs they are minutes, unless no route could be that short.
func (t FleetTable) maxDurations(rows layout.Lines, column int) cells.Column {
	const hoursADay = 24
	unit := value.Minutes
	isHours := func(row int) bool {
		v := t.Value(row, column)
		return v.Unit == value.NoUnit && v.Number <= hoursADay
	}
	switch costs := t.Fields.Scales[field.CostUnit]; {
	case t.Saved() || t.TimeUnit(column) != value.NoUnit:
	case costs.Measure == header.Duration || costs.Measure == header.AnyMeasure:
		unit = cmp.Or(costs.Unit, unit)
	case t.HoldsNumbers(column) && rows.All(isHours):
		unit = value.UnitNamed("h")
		t.Fields.Log.Remark(t.AtTop(column), "The numbers in the "+t.ColumnName(column)+" are read as hours.", "")
	}
	return t.Fields.Durations(t.Table, rows, column, field.VehicleMaxDuration.Value.Type, unit)
}
