package layout

import (
	"cmp"
	"slices"

	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
)

// A Header is a row that names the columns of a list.
type Header struct {
	// Index is its position among the block's rows, or None.
	Index int
	// Role is what it says that the list is, and Known how many kinds of column speak for that.
	Role  role.Table
	Known int
}

var noHeader = Header{Index: None, Role: role.Unused}

// FindHeader returns the row near the top with the most headers that are known.
func (b Block) FindHeader() Header {
	best := noHeader
	for i, row := range b.Rows.First(Glance) {
		if cells := b.CountRow(row, b.Columns.First(Sampled)); cells.Numbers > cells.Words {
			continue
		}
		if h := b.asHeader(i); h.Known > best.Known {
			best = h
		}
	}
	return best
}

// asHeader returns what the ith row would say as a header.
func (b Block) asHeader(i int) Header {
	texts := b.headerTexts(b.Rows[i])
	if len(texts) < 2 {
		return noHeader
	}
	sites := rolesIn(texts, header.SiteRole)
	vehicles := rolesIn(texts, header.VehicleRole)
	hours := b.headersOfHours(i)
	legs, headsLegs := legRoles(slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return hours[text] }))
	switch {
	case sites[role.Name]: // sites have days too
		delete(vehicles, role.Days)
		if len(hours) > 0 {
			sites[role.Hours] = true
		}
	case vehicles[role.Name] && len(hours) > 0:
		vehicles[role.Shift] = true
	}
	switch {
	case headsLegs && !b.headsShifts(texts, vehicles):
		return Header{Index: i, Role: role.LegList, Known: len(legs)}
	case b.headsVehicles(texts, sites, vehicles):
		return Header{Index: i, Role: role.Vehicles, Known: max(len(vehicles), len(sites))}
	case len(sites) > 1:
		return Header{Index: i, Role: role.Sites, Known: len(sites)}
	}
	return noHeader
}

// headersOfHours returns the cells of the ith row that head an end of some hours, though they may
// read like the ends of a leg: "Open from", or "From" above times of day.
func (b Block) headersOfHours(i int) map[string]bool {
	found := map[string]bool{}
	for _, column := range b.Columns.First(MostColumns) {
		text := b.Shown(b.Rows[i], column).Text
		if text == "" || b.Value(b.Rows[i], column).Class == value.Number {
			continue
		}
		timing := cmp.Or(header.TimingOf(role.Sites, text), header.TimingOf(role.Vehicles, text))
		if timing.Role != role.Opens && timing.Role != role.Closes {
			continue
		}
		isTime := func(row int) bool { return b.IsTimeOfDay(row, column) }
		if timing.Sure || timing.Call || b.Rows[i+1:].First(Glance).Any(isTime) {
			found[text] = true
		}
	}
	return found
}

// legRoles returns the roles that some headers have in a list of legs, and whether they are one's.
func legRoles(texts []string) (roleSet, bool) {
	legs := rolesIn(texts, header.LegRole)
	if !legs[role.From] || !legs[role.To] {
		return legs, false
	}
	// A name or a position that belongs to one end of a leg does not speak for a list of sites.
	sites := rolesIn(texts, func(text string) role.Column {
		if h := header.Parse(text); h.Has(header.From) || h.Has(header.To) {
			return role.Ignored
		}
		return header.SiteRole(text)
	})
	if sites.hasCoordinates() {
		legs = rolesIn(texts, header.LegRoleBesideCoordinates)
	}
	namesSites := slices.ContainsFunc(texts, func(text string) bool {
		return header.LegRole(text) == role.Ignored && header.NamingOfSite(text) != header.NoName
	})
	return legs, legs[role.From] && legs[role.To] && (!namesSites || legs[role.Cost] && !sites.onlyOfSites())
}

// headsShifts reports whether a start and an end among some headers are those of each vehicle's day,
// and not of a leg.
func (b Block) headsShifts(texts []string, vehicles roleSet) bool {
	isCost := func(text string) bool {
		return header.Parse(text).Is(header.Costs) && !header.VehicleRole(text).IsLimit()
	}
	listsVehicles := vehicles[role.Name] || b.TitleRole() == role.Vehicles
	measuresNothing := !rolesIn(texts, header.LegRole)[role.Cost]
	return listsVehicles && (vehicles.hasLimit() || measuresNothing) && !slices.ContainsFunc(texts, isCost)
}

// headsVehicles reports whether some headers are those of a list of vehicles, given the roles that
// they would have in that and in a list of sites.
func (b Block) headsVehicles(texts []string, sites, vehicles roleSet) bool {
	namesSites := slices.ContainsFunc(texts, func(text string) bool {
		return header.AboutSites(text) && header.VehicleRole(text) != role.Depot
	})
	titled := b.TitleRole() == role.Vehicles
	switch {
	case sites[role.Visits] || sites[role.Scenario]:
		return false
	case sites.hasCoordinates(): // of where each vehicle starts
		leads := header.VehicleRole(texts[0]) == role.Name
		return !namesSites && countTrue(titled, leads, vehicles.hasLimit(), !sites[role.Load]) >= 3
	case titled:
		return len(vehicles) > 1 || len(sites) > 1
	case vehicles[role.Name] && vehicles.hasLimit():
		return true
	case namesSites:
		return false
	case len(vehicles) > 1 && (vehicles[role.Name] || !sites[role.Name]):
		return true
	}
	// A list of sites may say which vehicle goes to each, but not what fuel it takes.
	describesVehicles := slices.ContainsFunc(texts, func(text string) bool {
		return header.AboutVehicles(text) && (header.VehicleRole(text) != role.Name || len(sites) == 0)
	})
	return describesVehicles && (vehicles[role.Name] || sites[role.Name])
}

func countTrue(signs ...bool) int {
	count := 0
	for _, sign := range signs {
		if sign {
			count++
		}
	}
	return count
}

// TitleRole returns the role that the block's title suggests.
func (b Block) TitleRole() role.Table { return header.TitleRole(b.Title()) }

// A roleSet is the kinds of column that a header has.
type roleSet map[role.Column]bool

// headerTexts returns the cells of a row that could be headers.
func (b Block) headerTexts(row int) []string {
	var texts []string
	for _, column := range b.Columns.First(MostColumns) {
		text := b.Shown(row, column).Text
		if text != "" && b.Value(row, column).Class != value.Number && !header.IsSentence(text) {
			texts = append(texts, text)
		}
	}
	return texts
}

func rolesIn(texts []string, roleOf func(header string) role.Column) roleSet {
	roles := roleSet{}
	for _, text := range texts {
		roles[roleOf(text)] = true
	}
	delete(roles, role.Ignored)
	delete(roles, role.Detail)
	return roles
}

func (s roleSet) hasLimit() bool {
	for r := range s {
		if r.IsLimit() {
			return true
		}
	}
	return false
}

// onlyOfSites reports whether there are columns that no other kind of table has.
func (s roleSet) onlyOfSites() bool { return s[role.Visits] || s[role.Scenario] || s.hasCoordinates() }

func (s roleSet) hasCoordinates() bool {
	return s[role.Position] || s[role.Latitude] && s[role.Longitude] || s[role.X] && s[role.Y]
}

// FindUnknownHeader returns the position of a row that has words where the next row has numbers
// or, failing that, of a first row with one header that is known. Else it returns None.
func (b Block) FindUnknownHeader() int {
	columns := b.Columns.First(MostColumns)
	for i, row := range b.Rows[:len(b.Rows)-1].First(Glance) {
		if !b.IsWide(row) {
			continue
		}
		if b.HasNumber(row, columns) {
			break
		}
		headsNumbers := func(column int) bool {
			below := b.Rows[i+1]
			return b.Value(row, column).Class == value.Words && !b.IsPosition(row, column) &&
				(b.Value(below, column).Class == value.Number || b.IsPosition(below, column))
		}
		if columns.Any(headsNumbers) {
			return i
		}
	}
	for i, row := range b.Rows.First(Glance) {
		isKnown := func(column int) bool {
			text := b.Text(row, column)
			return header.NamingOfSite(text) != header.NoName || header.VehicleRole(text) == role.Name ||
				header.Parse(text).Is(header.Visits)
		}
		if columns.Any(isKnown) {
			return i
		}
		if b.IsWide(row) {
			break
		}
	}
	return None
}
