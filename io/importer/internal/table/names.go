package table

import (
	"rounds/internal/names"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/role"
)

// matchingColumn returns the column that names the most places, if it does so on at least half of
// its rows, or none.
func (t *Table) matchingColumn(places *names.Index) int {
	rows := t.Body.First(layout.Sampled)
	best, most := none, 0
	for _, column := range t.Columns.First(layout.MostColumns) {
		r := t.Roles[column]
		spare := !t.Corrected(column) && (r == role.Detail || r == role.Ignored)
		if r != role.Name && !spare {
			continue
		}
		found := map[int]bool{}
		for _, row := range rows {
			if v, ok := places.Find(t.Text(row, column)); ok {
				found[v] = true
			}
		}
		if len(found) > most || len(found) == most && r == role.Name {
			best = column
			most = len(found)
		}
	}
	if most == 0 || 2*most < len(rows) {
		return none
	}
	return best
}

// ChooseNames settles which column says what place a row is about. It reports whether that column
// has the names of the places that are known.
func (t *Table) ChooseNames(places *names.Index) (matches bool) {
	declared, matching := t.Column(role.Name), t.matchingColumn(places)
	switch {
	case t.Corrected(declared) || t.Saved():
		return matching == declared
	case matching != none:
		t.moveNames(matching)
		return true
	case declared == none:
		t.moveNames(t.ColumnsOf(role.Detail).Find(func(column int) bool {
			return !t.Corrected(column) && t.Content(column).MostlyWords()
		}))
	}
	return false
}

// moveNames makes a column the names, unless it is none. The one that had them becomes a detail.
func (t *Table) moveNames(column int) {
	if column == none {
		return
	}
	if old := t.Column(role.Name); old != none {
		t.Roles[old] = role.Detail
	}
	t.Roles[column] = role.Name
}

// KnownPlaces is what the costs say of the places.
type KnownPlaces struct {
	Index *names.Index
	Count int
	// Numbered says that they have no names there, only their positions.
	Numbered bool
}

// AdoptAsSites takes a table that nothing recognised for sites if one of its columns names the
// places, or if it has visits or names for just as many.
func (t *Table) AdoptAsSites(places KnownPlaces) {
	available := t.Role == role.Unused && t.Correction.Role != role.Unused && !t.Hidden
	if !available || len(t.Columns) > layout.MostColumns || places.Count == 0 {
		return
	}
	sites := t.trial()
	sites.Assume(role.Sites)
	key := sites.matchingColumn(places.Index)
	hasVisits := sites.Has(role.Visits)

	// A file of nothing but names is there to name the places of a numbered matrix.
	onlyNames := places.Numbered && t.Separator != 0 && len(t.Columns) == 1 &&
		t.CountColumn(t.Rows, t.Columns[0]).MostlyWords()
	if onlyNames && len(sites.Body) == places.Count+1 {
		sites.Header = sites.Body[0]
		sites.Body = sites.Body[1:]
	}

	byName := key != none && (hasVisits || sites.Content(key).MostlyWords())
	byOrder := (hasVisits || onlyNames) && len(sites.Body) == places.Count
	if byName || byOrder {
		*t = *sites
	}
}
