package build

import (
	"fmt"
	"slices"

	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/importer/internal/travel"
	"rounds/io/internal/value"
)

// areOrders reports whether two rows with one name are two orders for one site, and not a row that
// is there twice or two sites that cannot be told apart.
func areOrders(t *table.Table, row, earlier int) bool {
	differs := func(column int) bool { return t.Text(row, column) != t.Text(earlier, column) }
	describesSite := func(column int) bool {
		r := t.Roles[column]
		ofOrder := addsUp(r) || r.GivesHours() || r.GivesDays() || r == role.Needs || r == role.Priority
		return !ofOrder && r != role.Name && r != role.Detail && r != role.Ignored
	}
	return t.CouldBeOrders() && t.Columns.Any(differs) && !t.Columns.Where(describesSite).Any(differs)
}

// addsUp reports whether a site has the sum of what its orders have in such a column.
func addsUp(r role.Column) bool {
	return r == role.Load || r == role.Service || r == role.Duration || slices.Contains(role.OtherLoads, r)
}

// warnOfOrders is given the rows that are a further order for a site.
func (r *siteReader) warnOfOrders(t *table.Table, orders []travel.PlaceRow) {
	if len(orders) == 0 {
		return
	}
	places := placesOf(orders)
	message := fmt.Sprintf("%s %s several rows, whose amounts were added up for one visit.",
		r.Places.Names(places), report.Plural(len(places), "has", "have"))
	where := t.At(orders[0].Row, t.Column(role.Name))
	r.Log.Warn(where, message, "For separate visits, give each row a name of its own.")
}

// placesOf returns the places that some rows are about, each once.
func placesOf(rows []travel.PlaceRow) []int {
	places := make([]int, len(rows))
	for i, row := range rows {
		places[i] = row.Place
	}
	slices.Sort(places)
	return slices.Compact(places)
}

// matchLoadsToCapacities chooses, where the lists give both weights and volumes, a load and a capacity
// that are of one kind.
func matchLoadsToCapacities(tables []*table.Table) {
	sites := firstWith(tables, role.Load)
	fleet := firstWith(tables, role.Capacity)
	if sites == nil || fleet == nil {
		return
	}
	loads := candidates(sites, role.Load, header.SiteRole)
	capacities := candidates(fleet, role.Capacity, header.VehicleRole)
	if sites.StatedUnit(loads[0]) == value.NoUnit && fleet.StatedUnit(capacities[0]) == value.NoUnit {
		return
	}
	for _, load := range loads {
		for _, capacity := range capacities {
			unit := sites.StatedUnit(load)
			if _, converts := unit.Convert(1, fleet.StatedUnit(capacity)); converts && unit != value.NoUnit {
				swapRoles(sites, loads[0], load)
				swapRoles(fleet, capacities[0], capacity)
				return
			}
		}
	}
}

func firstWith(tables []*table.Table, r role.Column) *table.Table {
	for _, t := range tables {
		if t.Has(r) && !t.Saved() {
			return t
		}
	}
	return nil
}

// candidates returns the column that has a role and, unless the user chose that, those that could have it.
func candidates(t *table.Table, r role.Column, roleOf func(header string) role.Column) layout.Lines {
	holder := t.Column(r)
	rivals := t.Columns.Where(func(column int) bool {
		free := column != holder && !t.Corrected(column) && !t.Corrected(holder)
		return free && roleOf(t.HeaderText(column)) == r && t.HoldsNumbers(column)
	})
	return append(layout.Lines{holder}, rivals...)
}

func swapRoles(t *table.Table, a, b int) { t.Roles[a], t.Roles[b] = t.Roles[b], t.Roles[a] }
