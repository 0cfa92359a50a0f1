package build

import (
	"fmt"
	"slices"
	"strings"

	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/internal/value"
	"rounds/solver"
)

// A FleetTable reads a table of vehicles.
type FleetTable struct {
	*table.Table
	Fields cells.Fields

	// depotIDs, which may be nil, comes before the places' names: a customer may have a depot's number.
	depotIDs *names.Index
	// demand learns of the vehicles' days. It is nil for saved work, which has its calendar.
	demand    *demand
	loadKinds loadKinds
}

// readVehicles reads the fleet into a setup, and marks as depots the places where it starts.
func readVehicles(sites *siteReader, tables []*table.Table, setup *job.Setup) {
	log := sites.Log
	lists := tablesOf(log, tables, role.Vehicles)
	if len(lists) == 0 {
		return
	}
	// A list of drivers yields to one that says what the vehicles can do.
	chosen := max(slices.IndexFunc(lists, func(t *table.Table) bool { return t.HasLimits() && !t.Saved() }), 0)
	t := FleetTable{
		Table: lists[chosen], Fields: sites.Fields,
		depotIDs: &sites.depotIDs, demand: sites.demand, loadKinds: sites.loadKinds,
	}
	for _, other := range slices.Delete(lists, chosen, chosen+1) {
		other.PassOver("other vehicles, not in use")
		message := fmt.Sprintf("These vehicles are not used, because %s lists vehicles too.", t.ID)
		log.Warn(other.AtSheet(), message, "Keep one list.")
	}

	var depots []int
	for v, site := range setup.Sites {
		if site.Depot && !t.Saved() {
			depots = append(depots, v)
		}
	}
	t.NoteHiddenRows(log)
	rows := t.WithoutExamples(log, t.Records(log, t.isVehicle), func(int) bool { return false })
	t.excuseUnknownPlaces(rows, role.Depot, "start")
	t.excuseUnknownPlaces(rows, role.End, "end")
	t.settleMaxDuration(rows, *setup)
	setup.Fleet = t.Read(rows, depots)
	t.Summary = english.Counted(len(setup.Fleet), "vehicle")
	t.noteUnusedColumns()
	if len(setup.Fleet) > 0 && !t.Saved() && !log.Failed() {
		t.markDepots(setup, depots)
		t.warnOfVisitedEnds(*setup)
	}
}

func (t FleetTable) isVehicle(row int) bool {
	if _, ok := t.Fields.Places.Index.Find(t.Shown(row, t.Column(role.Depot)).Text); ok {
		return true
	}
	// A vehicle needs no more than a name, so only its length tells it from a note.
	const mostWords = 3
	text := t.FirstText(row)
	couldBeName := names.Loose(text) != "" && len(strings.Fields(text)) <= mostWords
	return couldBeName && !t.IsTotal(row) && !t.EndsAfterGap(t.Body)
}

func (t FleetTable) noteUnusedColumns() {
	unused := t.ColumnsOf(role.Ignored).Where(func(column int) bool {
		explained := t.Corrected(column) || t.Excused[column] || !t.Saved() && isUnusedRule(t.Table, column)
		return !explained && t.HoldsNumbers(column) && !header.Parse(t.HeaderText(column)).Has(header.Serials)
	})
	if len(unused) == 0 {
		return
	}
	limits := field.Vehicles.Where(func(f *field.Vehicle) bool { return f.Value.Limit }).Headers()
	message := "The " + columnNames(t.Table, unused) + report.Plural(len(unused), " is", " are") + " not used."
	remedy := "The limits are called " + english.List(limits, "and", len(limits)) + "."
	t.Fields.Log.Remark(t.AtTop(unused[0]), message, remedy)
}

// markDepots makes each place where a vehicle starts a depot, and warns of the depots where none does.
func (t FleetTable) markDepots(setup *job.Setup, depots []int) {
	used := map[int]bool{}
	for _, vehicle := range setup.Fleet {
		if vehicle.Depot != solver.NoDepot {
			used[vehicle.Depot] = true
			setup.Sites[vehicle.Depot].Depot = true
		}
		if end, ok := vehicle.End.Place(); ok {
			used[end] = true
		}
	}
	idle := slices.DeleteFunc(slices.Clone(depots), func(v int) bool { return used[v] })
	if len(idle) > 0 {
		message := fmt.Sprintf("No vehicle starts at the %s %s.",
			report.Plural(len(idle), "depot", "depots"), t.Fields.Places.Names(idle))
		t.Fields.Log.Warn(t.AtSheet(), message, "Add a vehicle, if one should.")
	}
}

// Read returns the vehicles in some rows. Depots are the places that the sites mark as such.
func (t FleetTable) Read(rows layout.Lines, depots []int) []solver.Vehicle {
	log := t.Fields.Log
	nameColumn, countColumn := t.Column(role.Name), t.Column(role.Count)
	counts := t.Fields.Column(t.Table, rows, countColumn)
	starts := t.starts(rows, depots)
	terms := t.terms(rows)
	t.readRota(rows, terms)

	var fleet []solver.Vehicle
	var rowOf names.Index
	for i, row := range rows {
		count, given := counts.Count(row, countColumn, solver.MaxVehicles)
		if !given {
			count = 1
		}
		vehicle := terms[i]
		vehicle.Depot = starts[i]
		name := names.Clean(t.Text(row, nameColumn))
		for n := range count {
			switch {
			case name == "":
				vehicle.Name = fmt.Sprintf("Vehicle %d", len(fleet)+1)
			case count > 1:
				vehicle.Name = fmt.Sprintf("%s %d", name, n+1)
			default:
				vehicle.Name = name
			}
			if earlier, fresh := rowOf.Add(vehicle.Name, row); !fresh {
				message := fmt.Sprintf("Row %d has a vehicle called %s already.", earlier+1, report.Quote(vehicle.Name))
				log.Fault(t.At(row, max(nameColumn, t.Columns[0])), message, "Give each vehicle a name of its own.")
			}
			fleet = append(fleet, vehicle)
		}
		if len(fleet) > solver.MaxVehicles {
			message := fmt.Sprintf("There are more vehicles than the limit of %s.", english.Count(solver.MaxVehicles))
			log.Fault(t.AtSheet(), message, "Split the work by region.")
			return nil
		}
	}
	return fleet
}

// terms returns each row's vehicle, without its name, its depot and what is left to package rota.
func (t FleetTable) terms(rows layout.Lines) []solver.Vehicle {
	fields := field.Vehicles.Except(field.VehicleName, field.VehicleDepot)
	readers := make([]cells.Column, len(fields))
	for i, f := range fields {
		readers[i] = t.values(rows, f)
		if f.Value.Limit {
			readers[i] = t.limits(t.Column(role.Of(f)), readers[i])
		}
	}
	vehicles := make([]solver.Vehicle, len(rows))
	for v, row := range rows {
		for i, f := range fields {
			f.Set(&vehicles[v], readers[i](row))
		}
	}
	return vehicles
}

// values returns the reader of a field, which gives nothing if there is no column to plan with.
func (t FleetTable) values(rows layout.Lines, f *field.Vehicle) cells.Column {
	column := t.Column(role.Of(f))
	switch other := slices.Index(field.VehicleOtherCapacities, f); {
	case column == none, inRota(t.Table, column):
		return func(int) any { return nil }
	case other >= 0 && !t.Saved():
		return t.otherCapacities(rows, column, t.loadKinds[other])
	case f == field.VehicleMaxDuration:
		return t.maxDurations(rows, column)
	case f == field.VehicleEnd:
		return t.ends(rows, column)
	case !t.Fields.Commensurable(t.Table, rows, column, f.Value.Type):
		t.Excuse(column)
		column = none
	}
	return t.Fields.Values(t.Table, rows, column, f.Value.Type)
}

// limits takes "inf" and the like for no limit, and refuses 0, which the solver would take for none.
func (t FleetTable) limits(column int, numbers cells.Column) cells.Column {
	return func(row int) any {
		switch v := value.Of(t.Shown(row, column)); {
		case v.Class == value.Closed:
			return nil
		case v.Class == value.Number && v.Number == 0:
			t.Fields.Log.Fault(t.At(row, column), "A limit of 0 would allow the vehicle nothing.",
				"Leave the cell empty for no limit, or remove the vehicle.")
		}
		return numbers(row)
	}
}
