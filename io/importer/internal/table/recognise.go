package table

import (
	"slices"
	"strings"

	"rounds/internal/field"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/value"
)

// recognise gives the table the role that the user chose, else the one that it is known to have,
// else that which the strongest evidence speaks for. A table that is left unused may yet turn out
// to name the places.
func (t *Table) recognise(known role.Table) {
	switch {
	case known != role.SavedWork && slices.Contains(role.Choosable(), t.Correction.Role):
		t.Assume(t.Correction.Role)
	case known != role.Any:
		t.Assume(known)
	default:
		t.guess()
	}
}

func (t *Table) guess() {
	if labelled := t.FindLabelledMatrix(); labelled != nil && !t.isPartOfList(labelled) {
		t.Shape = labelled
		t.Assume(role.Matrix)
		return
	}
	head, square := t.knownHeader(), t.FindSquare()
	// A few places may be called like headers, and a sparse list may look like a diagonal.
	evident := square != nil && square.Evident && !t.isPartOfList(square)
	if evident && (len(square.Rows) > 2*head.Known || t.Symmetric(square.Rows, square.Columns)) {
		t.Shape = square
		t.Assume(role.Matrix)
		return
	}
	t.Assume(t.roleByWeakerSigns(head, square))
}

// isPartOfList reports whether a shape is only what the numbers of a list happen to form, below a header
// that says what the list is. Names that are the same on both sides are never chance.
func (t *Table) isPartOfList(s *layout.Shape) bool {
	if s.Atlas || s.ByLabel && t.CountColumn(s.Rows, s.Label).MostlyWords() {
		return false
	}
	head := t.knownHeader()
	if head.Role != role.Sites && head.Role != role.Vehicles || t.Rows[head.Index] > slices.Max(s.Rows) {
		return false
	}

	row := t.Rows[head.Index]
	fields := s.Columns.Where(func(column int) bool {
		text := t.Text(row, column)
		f := header.SiteRole(text).SiteField()
		return f != nil && f != field.SiteDepot || header.VehicleRole(text).IsLimit() // a place may be called Depot
	})
	switch {
	case s.ByLabel && s.Header == row: // numbered places, with columns about them
		return false
	case s.Label != none && len(fields) > 0:
		return true
	case s.ByLabel && t.Text(s.Header, t.Columns[0]) != "" && t.Value(s.Header, s.Label).Class != value.Words:
		// Its header is a record like the rest.
		return true
	}
	return !t.VariesLikeCosts(s.Rows, s.Columns)
}

// roleByWeakerSigns returns the role of a table that is not plainly a matrix.
func (t *Table) roleByWeakerSigns(head layout.Header, square *layout.Shape) role.Table {
	sample := func() layout.Tally { return t.Count(t.Rows.First(layout.Sampled), t.Columns.First(layout.Sampled)) }
	switch {
	case head.Role != role.Unused:
		return head.Role
	case t.looksLikeLegs():
		return role.LegList
	case square != nil && square.Header == none && square.Label == none && len(square.Rows) > 3:
		return role.Matrix
	case t.TitleRole() == role.Matrix && (sample().Numbers < 2 || square == nil && !t.CouldBeDamagedMatrix()):
		return role.Unused
	}
	return t.TitleRole()
}

// Assume finds the header and the columns that the table has in a role.
func (t *Table) Assume(r role.Table) {
	t.Role = r
	switch r {
	case role.Matrix:
		t.shapeMatrix()
	case role.LegList:
		t.placeHeader()
		t.assignLegColumns()
	case role.Sites:
		t.placeHeader()
		t.AssignSiteColumns(t.Columns)
	case role.Vehicles:
		t.placeHeader()
		t.AssignVehicleColumns()
	case role.SavedWork:
		t.placeHeader()
	case role.Any, role.Unused:
	}
}

// trial returns a copy of the table without roles, on which one can be tried.
func (t *Table) trial() *Table { return newTable(t.Block, t.ID, t.Correction, t.knownHeader) }

// placeHeader finds the header and the body of a list.
func (t *Table) placeHeader() {
	i := t.headerIndex()
	t.Body = t.Rows[i+1:]
	if i == none {
		t.Header = none
		for len(t.Columns) > 1 && len(t.Body) > 1 && !t.IsWide(t.Body[0]) { // titles
			t.Body = t.Body[1:]
		}
		return
	}
	t.Header = t.Rows[i]
	if len(t.Body) > 1 && !t.Saved() && t.holdsUnits(t.Body[0]) && t.HasNumber(t.Body[1], t.Columns) {
		t.UnitRow = t.Body[0]
		t.Body = t.Body[1:]
	}
}

func (t *Table) headerIndex() int {
	var i int
	if t.Saved() {
		i = slices.IndexFunc(t.Rows, t.IsWide)
	} else {
		i = t.knownHeader().Index
	}
	if i == none {
		return t.FindUnknownHeader()
	}
	return i
}

// holdsUnits reports whether a row has nothing but units, such as "km" or "(degrees)", or dashes.
func (t *Table) holdsUnits(row int) bool {
	return t.Columns.All(func(column int) bool {
		text := t.Text(row, column)
		bare := strings.Trim(header.WithoutBrackets(text), "-–—°# ")
		return bare == "" || value.UnitNamed(text) != value.NoUnit || header.Parse(text).Is(header.UnitRow)
	})
}
