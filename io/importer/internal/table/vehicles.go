package table

import (
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/role"
)

// AssignVehicleColumns gives each column the role that it has in a list of vehicles.
func (t *Table) AssignVehicleColumns() {
	for _, column := range t.Columns {
		if r := t.vehicleRole(column); r != role.Name && !t.Has(r) {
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
	if r == role.Count && t.Content(column).MostlyWords() {
		return role.Name // "Vehicles" above their names
	}
	return r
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
	rows := fleet.Body.First(layout.Sampled)
	mostly := func(column int, test func(string) bool) bool {
		return 2*len(rows.Where(func(row int) bool { return test(t.Text(row, column)) })) > len(rows)
	}
	aboutSites := func(column int) bool {
		if fleet.Roles[column] == role.Depot {
			return false
		}
		// Numbers match those of places by chance.
		namesPlaces := fleet.Content(column).MostlyWords() && mostly(column, isPlace)
		return namesPlaces || header.AboutSites(fleet.HeaderText(column))
	}
	aboutVehicles := func(column int) bool {
		return fleet.Roles[column].IsLimit() || mostly(column, header.NamesVehicle)
	}
	if t.HasCoordinates() || t.Has(role.Visits) || t.Columns.Any(aboutSites) || !t.Columns.Any(aboutVehicles) {
		return
	}
	// Above "Van 1" and "Van 2", a row that names no vehicle is a header in words that are not known.
	namesVehicle := func(row int) bool { return header.NamesVehicle(t.FirstText(row)) }
	if fleet.Header == none && len(rows) > 1 && !namesVehicle(rows[0]) && rows[1:].All(namesVehicle) {
		fleet.Header = fleet.Body[0]
		fleet.Body = fleet.Body[1:]
	}
	*t = *fleet
}
