package restore

import (
	"math"
	"slices"

	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/internal/sitelist"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/importer/internal/travel"
	"rounds/io/internal/saved"
	"rounds/io/internal/value"
)

// A siteList relates the rows of the sheet Sites to the places that were saved.
type siteList struct {
	saved.List
	// recorded says that the list was saved. If not, only the places' names are known.
	recorded bool
	// formerOf finds a saved place by the name that it has now, and rowOf its row.
	formerOf, rowOf names.Index
	// deleted has the saved places that have no row.
	deleted names.Index
	// leads says that the rows have decided which places there are.
	leads bool
}

// former returns the index among the saved places of the one that now has a name.
func (l *siteList) former(name string) (int, bool) { return l.formerOf.Exact(name) }

func (w *Work) readList() *siteList {
	list, err := saved.DecodeList(w.packedCells(saved.ListSheet))
	l := &siteList{List: list, recorded: err == nil}
	if !l.recorded {
		for _, name := range w.record()[""].PlaceNames() {
			l.Places = append(l.Places, saved.ListedPlace{Entry: job.Entry{Name: name}})
		}
	}
	return l
}

// FollowSites lets the saved sheet of sites say which places there are, since someone who adds, renames
// or deletes a row there will not do so on every sheet. Beside another list of sites, or other costs, it
// is one table among others.
func (w *Work) FollowSites(tables []*table.Table, costs *travel.Costs) {
	if !w.Found() || w.log.Failed() {
		return
	}
	w.list = w.readList()
	sites := w.sheets[saved.SitesSheet]
	isOtherList := func(t *table.Table) bool { return t != sites && t.Role == role.Sites }
	w.list.leads = sites != nil && sites.Role == role.Sites && sites.Has(role.Name) &&
		!slices.ContainsFunc(tables, isOtherList) && (costs.Table == nil || costs.Table.Saved())
	var rows []job.Entry
	if w.list.leads {
		rows = w.list.readRows(sites)
	}
	if len(rows) == 0 {
		w.list.leads = false
		for f, place := range w.list.Places {
			w.list.formerOf.Add(place.Name, f)
		}
		return
	}

	former := make([]job.Entry, len(w.list.Places))
	for f, place := range w.list.Places {
		former[f] = place.Entry
	}
	for f, row := range sitelist.MatchPlaces(former, rows) {
		if row == sitelist.Gone {
			w.list.deleted.Add(former[f].Name, f)
		} else {
			w.list.formerOf.Add(rows[row].Name, f)
		}
	}
	if costs.Table != nil {
		w.list.rearrange(costs, rows)
		w.list.addFormerNames(costs.Places)
	}
}

// readRows returns what each row can be known by. It passes over faulty cells, which are reported later.
func (l *siteList) readRows(t *table.Table) []job.Entry {
	network := &job.Network{Coordinates: job.Planar}
	details := t.ColumnsOf(role.Detail)
	for _, column := range details {
		network.DetailHeaders = append(network.DetailHeaders, saved.DetailName(t.HeaderText(column)))
	}
	x, y := max(t.Column(role.X), t.Column(role.Longitude)), max(t.Column(role.Y), t.Column(role.Latitude))
	for _, row := range t.Body {
		place := job.Place{Name: names.Clean(t.Text(row, t.Column(role.Name))), X: math.NaN()}
		if _, isFirst := l.rowOf.Add(place.Name, row); !isFirst || place.Name == "" {
			continue
		}
		if t.Value(row, x).Class == value.Number && t.Value(row, y).Class == value.Number {
			place.X = t.Value(row, x).Number
			place.Y = t.Value(row, y).Number
		}
		for _, column := range details {
			place.Details = append(place.Details, value.Display(t.Shown(row, column)))
		}
		network.Places = append(network.Places, place)
	}
	return sitelist.Entries(network)
}

// rearrange gives the costs the places of the rows, in their own order and with new ones last. A place
// that someone has added to the costs alone stays.
func (l *siteList) rearrange(costs *travel.Costs, rows []job.Entry) {
	savedAs := map[string]job.Entry{}
	for _, place := range l.Places {
		savedAs[names.Key(place.Name)] = place.Entry
	}
	costed := make([]job.Entry, len(costs.Places.List))
	for v, place := range costs.Places.List {
		costed[v] = job.Entry{Name: place.Name, Values: savedAs[names.Key(place.Name)].Values}
	}

	to := sitelist.MatchPlaces(costed, rows)
	var list []string
	var from sitelist.Map
	for v, row := range to {
		_, wasSaved := savedAs[names.Key(costed[v].Name)]
		switch {
		case row != sitelist.Gone:
			list = append(list, rows[row].Name)
		case !wasSaved:
			list = append(list, costed[v].Name)
		default:
			continue
		}
		from = append(from, v)
	}
	for row, v := range to.Inverse(len(rows)) {
		if v == sitelist.Gone {
			list = append(list, rows[row].Name)
			from = append(from, sitelist.Gone)
		}
	}
	if !slices.EqualFunc(list, costed, func(name string, e job.Entry) bool { return name == e.Name }) {
		costs.Rearrange(list, from)
	}
}

// addFormerNames lets the other sheets go on calling a renamed place what they did.
func (l *siteList) addFormerNames(places *cells.Places) {
	for v, name := range l.renames(places.List) {
		places.Index.Add(name, v)
	}
}

// renames returns the names that places were saved under, where they now have another.
func (l *siteList) renames(places []job.Place) map[int]string {
	renamed := map[int]string{}
	for v, place := range places {
		if f, ok := l.former(place.Name); ok && l.Places[f].Name != place.Name {
			renamed[v] = l.Places[f].Name
		}
	}
	return renamed
}

// isDeleted reports whether a name is that of a saved place whose row is gone. What other sheets say
// of it is left out.
func (w *Work) isDeleted(name string) bool {
	_, deleted := w.list.deleted.Exact(name)
	return deleted
}

// placeAt is cells.Places.At, but takes a deleted place for no fault.
func (w *Work) placeAt(places *cells.Places, s sheet, row int, header string) int {
	if w.isDeleted(s.Text(row, s.column[header])) {
		return cells.Faulty
	}
	return places.At(w.log, s.Table, row, s.column[header])
}

// atSite locates a place's row.
func (w *Work) atSite(name string) report.Location {
	sites := w.sheets[saved.SitesSheet]
	if row, ok := w.list.rowOf.Exact(name); ok {
		return sites.At(row, sites.Column(role.Name))
	}
	return w.at(saved.SitesSheet)
}
