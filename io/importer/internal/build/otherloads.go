package build

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rounds/internal/field"
	"rounds/internal/names"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/internal/value"
	"rounds/solver"
)

// A loadKind is a further kind of load, which has the same number on the sites and the vehicles.
type loadKind struct {
	// key is what its columns have in common, and name what it is shown as.
	key, name string
	// unit is that of the loads, to which the capacities are converted.
	unit value.Unit
}

// loadKinds is parallel to job.Network.LoadNames. One without a key is free.
type loadKinds [solver.OtherLoads]loadKind

// A loadColumn is a column that has, or could have, a load or a capacity.
type loadColumn struct {
	*table.Table
	column int
	loadKind
	// declared says that its header is like "Load: Volume", and so needs no counterpart.
	declared bool
}

// sortLoads gives each further load the role that its kind has in all tables. A second column of
// weights, volumes or pallets is a load only if the vehicles have a capacity for it.
func sortLoads(tables []*table.Table) loadKinds {
	var loads, capacities []loadColumn
	for _, t := range tables {
		if t.Role == role.Sites {
			loads = append(loads, loadColumns(t, field.SiteLoad.Header, role.OtherLoads)...)
		}
		if t.Role == role.Vehicles {
			capacities = append(capacities, loadColumns(t, field.VehicleCapacity.Header, role.OtherCapacities)...)
		}
	}
	loads, capacities = withCounterparts(loads, capacities), withCounterparts(capacities, loads)

	// The first kind is the plain load, where nothing else is and the others would not all fit or
	// are not declared.
	all := slices.Concat(loads, capacities)
	firstIsFree := firstWith(tables, role.Load) == nil && firstWith(tables, role.Capacity) == nil
	if len(all) > 0 && firstIsFree && (!all[0].declared || len(loads) > solver.OtherLoads) {
		loads = takeAsFirst(loads, all[0].key, role.Load)
		capacities = takeAsFirst(capacities, all[0].key, role.Capacity)
	}

	var kinds loadKinds
	kinds.assign(loads, role.OtherLoads)
	kinds.assign(capacities, role.OtherCapacities)
	return kinds
}

// loadColumns returns the columns of a table that may have a further load or capacity, and frees
// the roles of the declared ones.
func loadColumns(t *table.Table, noun string, roles []role.Column) []loadColumn {
	var found []loadColumn
	for _, column := range t.Columns.First(layout.MostColumns) {
		text, held := t.HeaderText(column), t.Roles[column]
		c := loadColumn{Table: t, column: column}
		c.name = header.LoadName(text, noun)
		c.declared = c.name != "" && (slices.Contains(roles, held) || !t.Saved() && !t.Corrected(column))
		spare := (held == role.Detail || held == role.Ignored) && !t.Saved() && !t.Corrected(column)
		if !t.Saved() {
			c.unit = cells.ColumnScale(t, t.Body.First(layout.Sampled), column).Unit
		}

		switch {
		case c.declared:
			c.key = cmp.Or(names.Loose(header.WithoutBrackets(c.name)), names.Key(c.name))
			if t.Saved() {
				c.key = names.Key(c.name)
			}
			t.Demote(column)
		case slices.Contains(roles, held): // "Load 2", or chosen by the user
			c.declared = true
			c.key = fmt.Sprint(slices.Index(roles, held))
			if t.Corrected(column) && t.Role == role.Sites {
				c.name = text
			}
		case spare && t.HoldsNumbers(column):
			c.key = header.KindOfLoad(text, c.unit)
			c.name = text
		}
		if c.key != "" {
			found = append(found, c)
		}
	}
	return found
}

// withCounterparts returns the columns that are declared, or whose kind the other side has too.
func withCounterparts(own, others []loadColumn) []loadColumn {
	return slices.DeleteFunc(slices.Clone(own), func(c loadColumn) bool {
		return !c.declared && !slices.ContainsFunc(others, func(other loadColumn) bool { return other.key == c.key })
	})
}

func takeAsFirst(columns []loadColumn, key string, first role.Column) (rest []loadColumn) {
	for _, c := range columns {
		if c.key == key && !c.Has(first) {
			c.Roles[c.column] = first
		} else {
			rest = append(rest, c)
		}
	}
	return rest
}

// assign gives columns the role of their kind, or of the next that is free. Those that go by a
// number keep it. A column that finds none is left to the warning about rules that are not kept.
func (k *loadKinds) assign(columns []loadColumn, roles []role.Column) {
	for _, c := range columns {
		if i := slices.Index(roles, c.Roles[c.column]); i >= 0 && k[i].key == "" {
			k[i] = c.loadKind
		}
	}
	for _, c := range columns {
		i := slices.IndexFunc(k[:], func(kind loadKind) bool { return kind.key == c.key })
		if i < 0 {
			i = slices.IndexFunc(k[:], func(kind loadKind) bool { return kind.key == "" })
		}
		if i < 0 || c.Has(roles[i]) || slices.Contains(roles, c.Roles[c.column]) {
			continue
		}
		c.Roles[c.column] = roles[i]
		if k[i].key == "" {
			k[i] = c.loadKind
		}
	}
}

func (k *loadKinds) names() (list [solver.OtherLoads]string) {
	for i, kind := range k {
		list[i] = strings.TrimSpace(kind.name)
	}
	return list
}

// otherCapacities reads a column of further capacities in the unit of their loads.
func (t FleetTable) otherCapacities(rows layout.Lines, column int, kind loadKind) cells.Column {
	fields := t.Fields
	fields.Scales = map[field.Unit]cells.Scale{field.LoadUnit: cells.ScaleOf(kind.unit)}
	of := field.VehicleCapacity.Value.Type
	if !fields.Commensurable(t.Table, rows, column, of) {
		t.Excuse(column)
		column = none
	}
	return fields.Values(t.Table, rows, column, of)
}
