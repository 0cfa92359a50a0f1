package build

import (
	"fmt"
	"slices"
	"strings"

	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
	"rounds/solver"
)

// starts returns the depot of each row. Depots are the places that the sites mark as such.
func (t FleetTable) starts(rows layout.Lines, depots []int) []int {
	column := t.Column(role.Depot)
	var named []int
	var blank layout.Lines
	starts := slices.Repeat([]int{solver.NoDepot}, len(rows))
	for i, row := range rows {
		name := t.Shown(row, column).Text
		if name == "" {
			blank = append(blank, row)
			continue
		}
		place, known := t.findStart(name)
		if !known {
			place = t.Fields.Places.At(t.Fields.Log, t.Table, row, column)
		}
		starts[i] = place
		named = append(named, place)
	}
	if len(blank) == 0 {
		return starts
	}

	start := t.defaultStart(blank, named, depots)
	for i := range starts {
		if starts[i] == solver.NoDepot {
			starts[i] = start
		}
	}
	return starts
}

// defaultStart returns the depot of the rows that name none: the only one that the other rows or the
// sites have, if there is one.
func (t FleetTable) defaultStart(blank layout.Lines, named, depots []int) int {
	log, column := t.Fields.Log, t.Column(role.Depot)
	all := slices.Compact(slices.Sorted(slices.Values(slices.Concat(named, depots))))
	switch {
	case len(all) == 0:
	case len(named) == 0 && len(all) == 1:
		return all[0]
	case len(named) == 0:
		message := fmt.Sprintf("There are several depots (%s), but the vehicles do not say which is theirs.",
			t.Fields.Places.Names(depots))
		log.Fault(t.AtExtent(), message, "Name each vehicle's depot in a column Depot.")
	case len(all) == 1 && !t.Saved():
		log.Warn(t.At(blank[0], column), "The vehicles without a depot start where the others do.", "")
		return all[0]
	default:
		for _, row := range blank {
			log.Fault(t.At(row, column), "This vehicle has no depot, but others have.",
				"Give every vehicle a depot, or none.")
		}
	}
	return solver.NoDepot
}

// excuseUnknownPlaces leaves out a column such as Base or End that holds no places, but towns, say.
// The verb is what vehicles would do there.
func (t FleetTable) excuseUnknownPlaces(rows layout.Lines, held role.Column, verb string) {
	column := t.Column(held)
	first := t.FirstFilled(column)
	if first == none || t.Saved() || t.Corrected(column) || t.Header == none {
		return
	}
	couldBePlace := func(row int) bool {
		name := t.Shown(row, column).Text
		_, known := t.findStart(name)
		known = known || held == role.End && header.SaysAnywhere(name)
		return name != "" && (known || t.Fields.Places.Index.Nearest(name) != "")
	}
	text := t.HeaderText(column)
	meansPlaces := slices.Contains(header.Parse(text), "depot") || strings.EqualFold(text, held.VehicleField().Header)
	if meansPlaces || header.AsksIfItComesBack(text) || rows.Any(couldBePlace) {
		return
	}
	t.Excuse(column)
	message := fmt.Sprintf("The %s is not planned with, because entries such as %s are not among the places.",
		t.ColumnName(column), report.Quote(value.Display(t.Cell(first, column))))
	t.Fields.Log.Warn(t.AtTop(column), message, "If the vehicles "+verb+" there, add those places.")
}

func (t FleetTable) findStart(name string) (place int, known bool) {
	if t.depotIDs != nil {
		if v, ok := t.depotIDs.Exact(name); ok {
			return v, true
		}
	}
	return t.Fields.Places.Index.Find(name)
}
