package table

import (
	"strings"

	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/grid"
	"rounds/io/internal/value"
	"rounds/solver"
)

// enoughLegs is how many rows of a full list it takes to see the first place at both ends.
const enoughLegs = 2*solver.MaxPlaces + 1

// looksLikeLegs reports whether a table without known headers is a From/To/Cost list.
func (t *Table) looksLikeLegs() bool {
	if len(t.Columns) < 3 || len(t.Columns) > layout.Glance {
		return false
	}
	list := t.trial()
	list.placeHeader()
	if from, _ := list.numberedEnds(); from != none && list.Content(from).MostlyWords() {
		return true
	}
	from, _ := list.findEnds()
	if from == none {
		return false
	}
	if list.Header != none || list.Content(from).MostlyWords() {
		return true
	}
	// Where nothing is named, a part of a matrix can pass for a list.
	const fewestRows, mostColumns = 3, 4
	return len(list.Body) >= fewestRows && len(t.Columns) <= mostColumns && !t.DiagonalIsLow(list.Body, t.Columns)
}

// findEnds returns the two columns that name the most places in common and have numbers after
// them, or none.
func (t *Table) findEnds() (from, to int) {
	from, to = none, none
	most := 0
	for j, end := range t.Columns.First(layout.MostLabels) {
		if !t.Columns[j+1:].Any(t.HoldsNumbers) {
			break
		}
		for _, start := range t.Columns[:j] {
			if shared := t.sharedPlaces(start, end); shared > most {
				from, to = start, end
				most = shared
			}
		}
	}
	return from, to
}

// sharedPlaces counts the places that are in both columns, if those look like the ends of legs.
func (t *Table) sharedPlaces(from, to int) int {
	rows := t.Body.First(enoughLegs)
	starts, ends := map[string]bool{}, map[string]bool{}
	pairs := map[[2]string]bool{}
	loops := 0
	for _, row := range rows {
		if !layout.IsWhole(t.Value(row, from).Number) || !layout.IsWhole(t.Value(row, to).Number) {
			return 0
		}
		start, end := t.Text(row, from), t.Text(row, to)
		if start == "" || end == "" {
			continue
		}
		starts[start] = true
		ends[end] = true
		pairs[[2]string{start, end}] = true
		if start == end {
			loops++
		}
	}
	shared := 0
	for start := range starts {
		if ends[start] {
			shared++
		}
	}

	mostlyLoops := 2*loops > len(pairs)
	manyRepeated := 3*len(pairs) < 2*len(rows)
	fewShared := 3*shared < min(len(starts), len(ends))
	// Numbered sites with whole coordinates overlap by chance, but never start two rows alike.
	byChance := len(starts) >= len(pairs) && !t.Content(from).MostlyWords() && shared < len(starts)
	if mostlyLoops || manyRepeated || fewShared || byChance {
		return 0
	}
	return shared
}

// assignLegColumns finds From and To, and marks every column that could be the cost.
func (t *Table) assignLegColumns() {
	from, to := t.headedEnds()
	if from == none {
		from, to = t.findEnds()
	}
	if from == none && len(t.Columns) > 1 {
		from, to = t.Columns[0], t.Columns[1]
	}
	if from != none {
		t.Roles[from] = role.From
		t.Roles[to] = role.To
	}
	t.applyCorrection()
	if !t.Has(role.Cost) {
		t.markCostColumns()
	}
}

// headedEnds returns the columns whose headers say From and To, or none. Of several such pairs,
// as of states and of cities, the first that names the most places is taken.
func (t *Table) headedEnds() (from, to int) {
	headed := map[role.Column][]int{}
	for _, column := range t.Columns {
		r := header.LegRole(t.HeaderText(column))
		headed[r] = append(headed[r], column)
	}
	starts, ends := headed[role.From], headed[role.To]
	if len(starts) == 0 || len(ends) == 0 {
		return t.numberedEnds()
	}
	best := 0
	for i := 1; i < min(len(starts), len(ends)); i++ {
		namesPlaces := header.Parse(t.HeaderText(starts[i])).Has(header.Sites)
		if namesPlaces && t.distinctEnds(starts[i], ends[i]) > t.distinctEnds(starts[best], ends[best]) {
			best = i
		}
	}
	return starts[best], ends[best]
}

// distinctEnds counts the places that two columns would name.
func (t *Table) distinctEnds(from, to int) int {
	seen := map[string]bool{}
	for _, row := range t.Body.First(enoughLegs) {
		seen[t.Text(row, from)] = true
		seen[t.Text(row, to)] = true
	}
	return len(seen)
}

// numberedEnds returns the only two columns with headers such as "City 1" and "City 2", or none.
func (t *Table) numberedEnds() (from, to int) {
	var ends []int
	suffixes := ""
	for _, column := range t.Columns.First(layout.MostColumns) {
		h := header.Parse(t.Text(t.Header, column))
		if last := len(h) - 1; last > 0 && h[:last].Is(header.Sites) {
			ends = append(ends, column)
			suffixes += h[last]
		}
	}
	if len(ends) != 2 || suffixes != "12" && suffixes != "ab" {
		return none, none
	}
	return ends[0], ends[1]
}

// markCostColumns prefers the columns whose header or unit speaks of a cost to other numbers.
func (t *Table) markCostColumns() {
	free := t.ColumnsOf(role.Ignored).Where(func(column int) bool { return !t.Corrected(column) })
	costs := free.Where(t.saysCost)
	if len(costs) == 0 {
		costs = free.Where(t.couldBeCost)
	}
	for _, column := range costs {
		t.Roles[column] = role.Cost
	}
}

func (t *Table) saysCost(column int) bool {
	if header.LegRole(t.HeaderText(column)) == role.Cost && (t.HoldsNumbers(column) || len(t.Columns) == 3) {
		return true
	}
	// A cell such as "12 km" or "5 mins" tells too. One with a colon may be the time of day.
	cell := t.Cell(t.FirstFilled(column), column)
	return cell.Kind == grid.Text && !strings.Contains(cell.Text, ":") && value.Of(cell).Unit.OfTravel()
}

func (t *Table) couldBeCost(column int) bool {
	text := t.HeaderText(column)
	h := header.Parse(text)
	saysOtherwise := h.Has(header.Axes) || h.Has(header.Serials) || header.LegRole(text) != role.Ignored
	return t.HoldsNumbers(column) && !saysOtherwise && (text != "" || column > t.Column(role.To))
}
