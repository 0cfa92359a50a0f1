package table

import (
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
)

// AssignVehicleColumns gives each column the role that it has in a list of vehicles.
func (t *Table) AssignVehicleColumns() {
	rules := t.findRules(role.Vehicles, t.Columns)
	for _, column := range t.Columns {
		r, isRule := rules[column]
		if !isRule {
			r = t.vehicleRole(column)
		}
		if r == role.OtherCapacities[0] {
			r = t.freeRole(role.OtherCapacities, t.Columns.Where(func(other int) bool { return other < column }))
		}
		if r != role.Name && (!t.Has(r) || !t.Single(r)) {
			t.Roles[column] = r
		}
	}
	if column := t.bestVehicleNames(); column != none {
		t.Roles[column] = role.Name
	}
	if t.Header == none && len(t.Columns) > 1 {
		t.Roles[t.Columns[1]] = role.Depot
	}
	t.applyCorrection()
}

func (t *Table) vehicleRole(column int) role.Column {
	r := header.VehicleRole(t.HeaderText(column))
	if f := r.VehicleField(); f != nil && t.Saved() && f.Since > t.Format {
		return role.Ignored
	}
	h := header.Parse(t.HeaderText(column))
	switch {
	case r == role.Count && t.Content(column).MostlyWords() && h.Has(header.States): // "Available": yes
		return role.Ignored
	case r == role.Count && t.Content(column).MostlyWords(): // "Vehicles" above their names
		return role.Name
	case h.Is(header.CountOrID) && t.countsKinds(column):
		return role.Count
	case t.Saved():
		return r
	case r == role.Shift, r == role.Ignored && header.TimingOf(role.Vehicles, t.HeaderText(column)).Sure:
		return t.shiftRole(column, r)
	case r == role.Ignored && len(h) == 1 && header.TimingOf(role.Vehicles, h[0]).Role == role.Closes: // "End"
		return role.End
	}
	return r
}

// shiftRole tells the length of a shift from its hours, and both from its number.
func (t *Table) shiftRole(column int, otherwise role.Column) role.Column {
	const mostShifts = 3
	numbersShift := func(row int) bool {
		v := t.Value(row, column)
		return v.Unit == value.NoUnit && v.Number <= mostShifts
	}
	switch {
	case !t.mostFilled(column, t.isNumber), header.TimingOf(role.Vehicles, t.HeaderText(column)).Role != role.Hours:
		return otherwise
	case t.TimeUnit(column) == value.NoUnit && t.Body.All(numbersShift):
		return role.Ignored
	}
	return role.MaxDuration
}

// countsKinds reports whether a column has small numbers, and follows one that lists each kind of
// vehicle once.
func (t *Table) countsKinds(column int) bool {
	const mostOfAKind = 99
	rows, kinds := t.Body.First(layout.Sampled), t.Columns[0]
	isSmall := func(row int) bool { return t.Value(row, column).Number <= mostOfAKind }
	return header.NamingOfVehicle(t.HeaderText(kinds)) == header.Kind && t.Distinct(rows, kinds) == len(rows) &&
		t.HoldsNumbers(column) && rows.All(isSmall)
}

// bestVehicleNames returns the column with the best sort of name that no two rows share, or none.
// A column that is meant for names is taken as it is, so that a name given twice is reported.
func (t *Table) bestVehicleNames() int {
	free := t.ColumnsOf(role.Ignored)
	rows := t.Body.First(layout.Sampled)
	best, bestNaming := none, header.NoName
	for _, column := range free {
		naming := header.NamingOfVehicle(t.HeaderText(column))
		if naming == header.NoName && t.vehicleRole(column) == role.Name {
			naming = header.Subject
		}
		filled := t.Content(column).Filled()
		if naming < bestNaming && (t.Saved() || filled > 0 && t.Distinct(rows, column) == filled) {
			best = column
			bestNaming = naming
		}
	}
	if best != none {
		return best
	}
	return free.Find(func(column int) bool {
		if t.Header == none || header.NamingOfVehicle(t.HeaderText(column)) <= header.ID {
			return true
		}
		return column == t.Columns[0] && t.Content(column).MostlyWords() && t.Distinct(rows, column) == len(rows)
	})
}

// CouldBeVehicles reports whether a list of vehicles could make anything of the table's headers.
func (t *Table) CouldBeVehicles() bool {
	fleet := t.trial()
	fleet.Assume(role.Vehicles)
	return fleet.Header != none && fleet.Has(role.Name)
}

// AdoptAsVehicles takes a table for vehicles if it has their limits or names, and nothing that
// only sites have. IsPlace reports whether other tables have a place of some name.
func (t *Table) AdoptAsVehicles(isPlace func(name string) bool) {
	if !t.guessed() || t.Hidden || !t.Unrecognised() && t.Role != role.Sites || len(t.Columns) > layout.Glance {
		return
	}
	fleet := t.trial()
	fleet.Assume(role.Vehicles)
	if t.Has(role.Visits) || !t.showsVehicles(fleet) || t.showsSites(fleet, isPlace) {
		return
	}

	// Above "Van 1" and "Van 2", a row that names no vehicle is a header in words that are not known.
	rows := fleet.Body.First(layout.Sampled)
	namesVehicle := func(row int) bool { return header.NamesVehicle(t.FirstText(row)) }
	if fleet.Header == none && len(rows) > 1 && !namesVehicle(rows[0]) && rows[1:].All(namesVehicle) {
		fleet.Header = fleet.Body[0]
		fleet.Body = fleet.Body[1:]
	}
	*t = *fleet
}

// showsVehicles reports whether the table, tried as a fleet, has the limits or the names of one.
func (t *Table) showsVehicles(fleet *Table) bool {
	namesVehicles := func(column int) bool { return fleet.mostCells(column, header.NamesVehicle) }
	if t.HasCoordinates() { // of where each vehicle starts
		return fleet.HasLimits() && namesVehicles(fleet.Column(role.Name)) && !t.Has(role.Load)
	}
	return fleet.HasLimits() || t.Columns.Any(namesVehicles)
}

// showsSites reports whether the table, tried as a fleet, names places other than its depots.
func (t *Table) showsSites(fleet *Table, isPlace func(name string) bool) bool {
	return t.Columns.Any(func(column int) bool {
		// Numbers match those of places by chance, and a table with coordinates matches itself.
		namesPlaces := !t.HasCoordinates() && fleet.Content(column).MostlyWords() && fleet.mostCells(column, isPlace)
		return fleet.Roles[column] != role.Depot && (namesPlaces || header.AboutSites(fleet.HeaderText(column)))
	})
}

func (t *Table) mostCells(column int, test func(text string) bool) bool {
	return t.mostRows(func(row int) bool { return test(t.Text(row, column)) })
}

// HasLimits reports whether a table of vehicles says what they can do.
func (t *Table) HasLimits() bool {
	return t.Columns.Any(func(column int) bool { return t.Roles[column].IsLimit() })
}
