package layout

import (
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
	row := b.Rows[i]
	sites := b.rolesIn(row, header.SiteRole)
	vehicles := b.rolesIn(row, header.VehicleRole)
	legs := b.rolesIn(row, header.LegRole)
	if sites.hasCoordinates() {
		legs = b.rolesIn(row, header.LegRoleBesideCoordinates)
	}

	ofLegs := legs[role.From] && legs[role.To] && (!sites[role.Name] || legs[role.Cost] && !sites.onlyOfSites())
	namesVehicles := vehicles[role.Name] || !sites[role.Name] || b.TitleRole() == role.Vehicles
	switch {
	case ofLegs:
		return Header{Index: i, Role: role.LegList, Known: len(legs)}
	case len(vehicles) > 1 && !sites.onlyOfSites() && namesVehicles:
		return Header{Index: i, Role: role.Vehicles, Known: len(vehicles)}
	case len(sites) > 1:
		return Header{Index: i, Role: role.Sites, Known: len(sites)}
	}
	return noHeader
}

// TitleRole returns the role that the block's title suggests.
func (b Block) TitleRole() role.Table { return header.TitleRole(b.Title()) }

// A roleSet is the kinds of column that a header has.
type roleSet map[role.Column]bool

func (b Block) rolesIn(row int, roleOf func(header string) role.Column) roleSet {
	roles := roleSet{}
	for _, column := range b.Columns.First(MostColumns) {
		if text := b.Shown(row, column).Text; text != "" && b.Value(row, column).Class != value.Number {
			roles[roleOf(text)] = true
		}
	}
	delete(roles, role.Ignored)
	delete(roles, role.Detail)
	return roles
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
			return b.Value(row, column).Class == value.Words && b.Value(b.Rows[i+1], column).Class == value.Number
		}
		if columns.Any(headsNumbers) {
			return i
		}
	}
	for i, row := range b.Rows.First(Glance) {
		isKnown := func(column int) bool {
			h := header.Parse(b.Text(row, column))
			return h.Is(header.Sites) || h.Is(header.Vehicles) || h.Is(header.Visits)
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
