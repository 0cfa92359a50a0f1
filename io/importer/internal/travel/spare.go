package travel

import (
	"fmt"
	"slices"

	"rounds/internal/names"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/header"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/internal/grid"
	"rounds/io/internal/value"
)

// This file deals with the rows and columns of a labelled matrix that are left without a partner.

const (
	oneKindOfCost = "Put each kind of cost, such as distances and times, in a matrix of its own."
	rowAndColumn  = "A cost matrix needs a row and a column for every place."
)

// spareColumns returns the columns without a row that can be something other than costs, and
// reports the others.
func (a *alignment) spareColumns() (aboutSites layout.Lines) {
	firstCosts := slices.IndexFunc(a.columns, func(column int) bool { return a.taken[column] })
	rows, columns := paired(a.candidates)
	var withoutRow layout.Lines
	for i, column := range a.columns {
		if a.taken[column] {
			continue
		}
		label, content := a.label(column), a.Content(column)
		beforeCosts := i < firstCosts
		switch twin := a.pairedColumnNamed(label); {
		case isTotal(label), label == "" && content.Numbers == 0 && !content.MostlyWords():
			a.Roles[column] = role.Ignored
		case twin != none && header.SiteRole(label) == role.Detail:
			message := fmt.Sprintf("%s is also the name of column %s.", report.Quote(label), grid.Letter(column))
			a.log.Fault(a.At(a.Header, twin), message, ownName)
		case a.isAboutSites(column), beforeCosts && (label == "" || header.Parse(label).Has(header.Serials)):
			aboutSites = append(aboutSites, column)
		case beforeCosts && !a.CouldBeCosts(a.Numbers(rows, layout.Lines{column}), rows, columns):
			aboutSites = append(aboutSites, column)
			message := fmt.Sprintf("No row is called %s, so that column is not read as costs.", report.Quote(label))
			a.log.Warn(a.AtTop(column), message, "If it is a place, add its row.")
		case label == "":
			a.reportNamelessColumn(column)
		default:
			withoutRow = append(withoutRow, column)
		}
	}
	a.reportColumnsWithoutRow(withoutRow)
	return aboutSites
}

// isAboutSites reports whether a column of a matrix plainly holds something other than costs.
// A place may well be called "Depot" or "Store", so those headers do not tell by themselves.
func (m *matrix) isAboutSites(column int) bool {
	label := m.label(column)
	switch r := header.SiteRole(label); {
	case m.Content(column).MostlyWords(), header.Parse(label).Is(header.Postal):
		return true
	case r == role.Depot:
		return m.Body.All(func(row int) bool {
			_, ok := value.YesOrNo(m.Cell(row, column))
			return ok
		})
	default:
		return r != role.Detail && r != role.Name
	}
}

// pairedColumnNamed returns the column of the row with a name, or none.
func (a *alignment) pairedColumnNamed(name string) int {
	for _, e := range a.candidates {
		if e.column >= 0 && e.name == name {
			return e.column
		}
	}
	return none
}

func (a *alignment) reportNamelessColumn(column int) {
	if merged := a.Shown(a.Header, column).Text; merged != "" {
		message := report.Quote(merged) + " stands above more than one column of numbers."
		a.log.Fault(a.AtTop(column), message, oneKindOfCost)
		return
	}
	a.log.Fault(a.AtTop(column), fmt.Sprintf("Column %s has numbers but no name above them.", grid.Letter(column)),
		"Name the place, or remove the column. In a CSV file, look for a separator too many.")
}

func (a *alignment) reportColumnsWithoutRow(columns layout.Lines) {
	if len(columns) == 0 {
		return
	}
	labels := make([]string, len(columns))
	for i, column := range columns {
		labels[i] = report.Quote(a.label(column))
		a.places.Index.Add(a.label(column), cells.Faulty)
	}
	remedy := rowAndColumn
	if columns.Last() == a.columns.Last() {
		remedy = "The sheet may be cut short. " + remedy
	}
	noun := report.Plural(len(columns), "column", "columns")
	a.log.Fault(a.AtTop(columns[0]), fmt.Sprintf("There is no row for the %s %s.", noun, report.List(labels)), remedy)
}

// reportSpareRows says what becomes of each row that has numbers but no column.
func (a *alignment) reportSpareRows() {
	var rowOf names.Index
	lastPlace := 0
	for _, e := range a.placed() {
		rowOf.Add(e.name, max(e.row, 0))
		lastPlace = max(lastPlace, e.row)
	}
	notes := a.log.Series()
	for _, e := range a.candidates {
		if hasColumn(e) || !a.HasNumber(e.row, a.columns) {
			continue
		}
		where := a.At(e.row, a.Shape.Label)
		name := report.Quote(e.name)
		atEdge := e.row == a.Body[0] || e.row > lastPlace
		sparse := 2*a.CountRow(e.row, a.columns).Numbers < len(a.taken)
		switch other, repeated := rowOf.Exact(e.name); {
		case repeated:
			a.reportRepeatedRow(where, e.name, other)
		case isTotal(e.name):
			notes.Note(report.Remark, where, fmt.Sprintf("The row %s is not a place, and was left out.", name), "")
		case e.name == "" && atEdge, e.row > lastPlace && sparse:
			notes.Note(report.Warning, where, fmt.Sprintf("Row %d belongs to no column, and was left out.", e.row+1),
				"If it is a place, give it a column and the same name in both.")
		case e.name == "":
			a.log.Fault(where, fmt.Sprintf("Row %d has numbers but no name beside them.", e.row+1),
				"Name the place, or remove the row. "+oneKindOfCost)
		default:
			a.log.Fault(where, fmt.Sprintf("There is no column for the row %s.", name), rowAndColumn)
			a.places.Index.Add(e.name, cells.Faulty)
		}
	}
}
