package table

import (
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/role"
)

// AssignVehicleColumns gives each column the role that it has in a list of vehicles.
func (t *Table) AssignVehicleColumns() {
	for _, column := range t.Columns {
		if r := t.vehicleRole(column); !t.Has(r) {
			t.Roles[column] = r
		}
	}
	if !t.Has(role.Name) {
		column := t.ColumnsOf(role.Ignored).Find(func(column int) bool {
			return t.Header == none || header.Parse(t.HeaderText(column)).Is(header.Sites)
		})
		if column != none {
			t.Roles[column] = role.Name
		}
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
