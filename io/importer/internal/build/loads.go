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

// matchLoadsToCapacities chooses, where the lists give several kinds of load, a first load and a first
// capacity that are of one kind.
func matchLoadsToCapacities(tables []*table.Table) {
	fleet := firstWith(tables, role.Capacity)
	sites := firstWith(tables, role.Load)
	listsSites := func(t *table.Table) bool { return t.Role == role.Sites }
	if i := slices.IndexFunc(tables, listsSites); sites == nil && i >= 0 {
		sites = tables[i]
	}
	if sites == nil || fleet == nil || sites.Saved() {
		return
	}
	holder, capacities := sites.Column(role.Load), candidates(fleet, role.Capacity, header.VehicleRole)
	if holder != none && saysNoKind(sites, holder, fleet, capacities[0]) {
		return
	}
	for _, load := range candidates(sites, role.Load, header.SiteRole) {
		for _, capacity := range capacities {
			unit, kind := sites.StatedUnit(load), kindOfLoad(sites, load)
			_, converts := unit.Convert(1, fleet.StatedUnit(capacity))
			if converts && unit != value.NoUnit || kind != "" && kind == kindOfLoad(fleet, capacity) {
				moveRole(sites, role.Load, load)
				moveRole(fleet, role.Capacity, capacity)
				return
			}
		}
	}
}

// saysNoKind reports whether a load and a capacity name no unit, and one of them no kind either.
func saysNoKind(sites *table.Table, load int, fleet *table.Table, capacity int) bool {
	noUnit := sites.StatedUnit(load) == value.NoUnit && fleet.StatedUnit(capacity) == value.NoUnit
	return noUnit && (kindOfLoad(sites, load) == "" || kindOfLoad(fleet, capacity) == "")
}

func kindOfLoad(t *table.Table, column int) string {
	return header.KindOfLoad(t.HeaderText(column), t.StatedUnit(column))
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
	rivals := t.Columns.First(layout.MostColumns).Where(func(column int) bool {
		spare := t.Roles[column] == role.Detail || t.Roles[column] == role.Ignored
		free := spare && !t.Corrected(column) && !t.Corrected(t.Column(r))
		return free && (roleOf(t.HeaderText(column)) == r || kindOfLoad(t, column) != "") && t.HoldsNumbers(column)
	})
	return append(t.ColumnsOf(r), rivals...)
}

// moveRole gives a column a role, and takes it from the one that had it.
func moveRole(t *table.Table, r role.Column, column int) {
	if holder := t.Column(r); holder != none {
		t.Demote(holder)
	}
	t.Roles[column] = r
}
