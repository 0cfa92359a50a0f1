package importer

import (
	"fmt"

	"rounds/internal/names"
	"rounds/io/importer/internal/layout"
	"rounds/io/importer/internal/report"
	"rounds/io/importer/internal/role"
	"rounds/io/importer/internal/table"
	"rounds/io/internal/grid"
	"rounds/io/internal/value"
)

// A Table describes a block of cells as Read understood it. Most sheets hold one.
type Table struct {
	// ID is a name for people, such as "week.xlsx, Costs". It is the key of Choices.Tables,
	// and stays the same when the same sources are read with other choices.
	ID string
	// Where gives the table's range.
	Where Location
	Role  Role
	// Summary is a phrase such as "costs between 40 places, upper triangle".
	Summary string
	// Columns describes all columns of a list, and the first few of a matrix.
	Columns []Column
	// Sample holds the first few rows below the header, parallel to Columns.
	Sample [][]string
}

// A Column describes one column of a Table.
type Column struct {
	// Index counts from 0 for column A, and Letter is the same as a spreadsheet shows it.
	Index  int
	Letter string
	// Header is empty if the table has no header.
	Header string
	Role   ColumnRole
}

func describe(t *table.Table) Table {
	d := Table{ID: t.ID, Where: Location(t.AtExtent()), Role: Role(t.Role), Summary: t.Summary}
	if t.Role == role.SavedWork {
		d.Summary = "part of the saved work"
		return d
	}
	if d.Summary == "" {
		d.Summary = fmt.Sprintf("%d × %d cells", len(t.Rows), len(t.Columns))
	}

	const sampleRows, matrixColumns = 5, 8
	columns := t.Columns.First(layout.MostColumns)
	if t.Role == role.Matrix || t.Role == role.Unused && len(columns) > 3*matrixColumns {
		columns = columns.First(matrixColumns)
	}
	for _, column := range columns {
		d.Columns = append(d.Columns, describeColumn(t, column))
	}
	for _, row := range t.Body.First(sampleRows) {
		cells := make([]string, len(columns))
		for i, column := range columns {
			cells[i] = report.Shorten(value.Display(t.Shown(row, column)))
		}
		d.Sample = append(d.Sample, cells)
	}
	return d
}

func describeColumn(t *table.Table, column int) Column {
	header := t.HeaderText(column)
	if t.Role == role.Matrix && t.Shape != nil {
		header = names.Clean(t.Text(t.Header, column-t.Shape.Shift))
	}
	return Column{Index: column, Letter: grid.Letter(column), Header: header, Role: numberOf(t.Roles[column])}
}
