package restore

import (
	"fmt"
	"math"

	"rounds/internal/job"
	"rounds/internal/names"
	"rounds/io/importer/internal/cells"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/table"
	"rounds/io/importer/internal/travel"
	"rounds/io/internal/roads"
	"rounds/io/internal/saved"
	"rounds/io/internal/value"
)

// RestoreTravel gives the network its saved times and distances, unless other sources have. It fills
// their missing roads if asked to.
func (w *Work) RestoreTravel(network *job.Network, fields cells.Fields, fillRoads bool) {
	if t := w.travel[saved.TimesSheet]; t != nil && network.Times == nil && !network.CostsAreTimes() {
		network.Times = w.readMatrix(t, fields, value.Minutes, fillRoads)
	}
	if t := w.travel[saved.DistancesSheet]; t != nil && !network.HasDistances() {
		about := w.travel[saved.AboutSheet].Block
		network.DistanceUnit = names.Clean(about.Text(cellBeside(about, saved.DistanceUnitLabel)))
		network.Distances = w.readMatrix(t, fields, value.UnitNamed(network.DistanceUnit), fillRoads)
	}
}

// readMatrix reads a sheet that is laid out like the costs. It may have places that those lack.
// The legs of a place that has been added since are NaN.
func (w *Work) readMatrix(t *table.Table, fields cells.Fields, unit value.Unit, fillRoads bool) [][]float64 {
	top, left := t.Rows[0], t.Columns[0]
	rows := w.linesOfPlaces(t, fields.Places, "row", t.Rows[1:], func(row int) string { return t.Text(row, left) })
	columns := w.linesOfPlaces(t, fields.Places, "column", t.Columns[1:],
		func(column int) string { return t.Text(top, column) })
	if rows == nil || columns == nil {
		return nil
	}

	var survey value.Survey
	for _, row := range rows {
		for _, column := range columns {
			if row != none && column != none {
				survey.Add(t.Cell(row, column), row, column)
			}
		}
	}
	numbers := fields.Group(t, &survey, unit)
	numbers.Unit = unit // whatever unit most cells may have been given since
	step := w.log.Stage("Checking the sheet " + t.Sheet)
	matrix := roads.NewMatrix(len(rows))
	for u, row := range rows {
		if step(float64(u)/float64(len(rows))) != nil {
			return nil
		}
		for v, column := range columns {
			if row != none && column != none {
				matrix[u][v] = numbers.Cost(row, column)
			}
		}
	}
	roads.Settle(matrix)
	if fillRoads && roads.Missing(matrix) > 0 {
		matrix, _, _ = roads.Fill(matrix, w.log.Stage(travel.FillingStage)) // fails only once reading is cancelled
	}
	for u, row := range matrix {
		for v := range row {
			if rows[u] == none || columns[v] == none {
				row[v] = math.NaN()
			}
		}
	}
	return matrix
}

// linesOfPlaces returns the row or the column of each place, or nil after a fault. One that has been added
// to the sheet of sites may have none.
func (w *Work) linesOfPlaces(
	t *table.Table, places *cells.Places, kind string, lines layout.Lines, label func(line int) string,
) []int {
	var lineOf names.Index
	for _, line := range lines {
		lineOf.Add(label(line), line)
	}
	found := make([]int, len(places.List))
	var lacking []int
	for v, place := range places.List {
		var ok bool
		found[v], ok = lineOf.Exact(place.Name)
		f, wasSaved := w.list.former(place.Name)
		if !ok && wasSaved {
			found[v], ok = lineOf.Exact(w.list.Places[f].Name)
		}
		if !ok {
			found[v] = none
		}
		if !ok && (wasSaved || !w.list.leads) {
			lacking = append(lacking, v)
		}
	}
	if len(lacking) > 0 {
		w.log.Fault(t.AtSheet(), fmt.Sprintf("There is no %s for %s.", kind, places.Names(lacking)),
			fmt.Sprintf("Add %s, as on the sheet %s, or delete this sheet.",
				report.Plural(len(lacking), "one", "them"), saved.CostsSheet))
		return nil
	}
	return found
}
