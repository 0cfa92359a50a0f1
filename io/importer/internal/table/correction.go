package table

import (
	"slices"

	"rounds/io/importer/internal/role"
)

// applyCorrection gives columns the roles that the user chose. A role that only one column can
// have is taken from the column that had it.
func (t *Table) applyCorrection() {
	for column, chosen := range t.Correction.Columns {
		if !slices.Contains(t.Columns, column) || !slices.Contains(t.Role.Columns(), chosen) {
			continue
		}
		for other, had := range t.Roles {
			if had == chosen && !t.Corrected(other) && t.Single(chosen) {
				t.Roles[other] = t.spareRole()
			}
		}
		t.Roles[column] = chosen
	}
}

// Single reports whether only one column can have a role.
func (t *Table) Single(r role.Column) bool {
	switch r {
	case role.Ignored, role.Detail, role.Scenario, role.Opens, role.Closes, role.Hours, role.Weekday:
		return false
	case role.Cost:
		return t.Role != role.Matrix
	}
	return true
}

// Excuse takes a column's role away, once the user has been told why.
func (t *Table) Excuse(column int) {
	t.Demote(column)
	t.Excused[column] = true
}

// Demote takes a column's role away.
func (t *Table) Demote(column int) { t.Roles[column] = t.spareRole() }

func (t *Table) spareRole() role.Column {
	if t.Role == role.Sites || t.Role == role.Matrix {
		return role.Detail
	}
	return role.Ignored
}

// Corrected reports whether the user has said what a column is.
func (t *Table) Corrected(column int) bool {
	_, ok := t.Correction.Columns[column]
	return ok
}

// LeftOut reports whether the user says that a column is not to be used.
func (t *Table) LeftOut(column int) bool {
	return t.Corrected(column) && t.Correction.Columns[column] == role.Ignored
}

// ChosenNames returns the column that the user says has the names, or layout.None.
func (t *Table) ChosenNames() int {
	return t.Columns.Find(func(column int) bool { return t.Correction.Columns[column] == role.Name })
}
