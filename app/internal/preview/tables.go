package preview

import (
	"fmt"
	"maps"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/look"
	"rounds/io/importer"
)

const (
	// sampleRows keeps two tables in view on a small screen.
	sampleRows  = 4
	columnWidth = 138
)

func (p Preview) tables() fyne.CanvasObject {
	cards := container.NewVBox()
	var unused []fyne.CanvasObject
	for _, table := range p.Result.Tables {
		switch table.Role {
		case importer.SavedWork:
		case importer.Unused:
			unused = append(unused, p.table(table))
		default:
			cards.Objects = append(cards.Objects, p.table(table))
		}
	}
	cards.Objects = append(cards.Objects, unused...)
	if len(cards.Objects) == 0 {
		cards.Add(look.Caption("No table was found."))
	}
	return cards
}

func (p Preview) table(table importer.Table) fyne.CanvasObject {
	roles := importer.Roles()
	role := look.NewChoice(labels(roles), func(i int) {
		// The columns' roles were given for the old role of the table.
		p.correctTable(table.ID, importer.Correction{Role: roles[i]})
	}).SetIndex(slices.Index(roles, table.Role))
	summary := look.OneLine(look.Caption(table.Where.Cell + " · " + table.Summary))
	head := look.Row(nil,
		look.Lines(look.OneLine(look.Strong(table.ID)), summary),
		container.NewCenter(container.NewHBox(widget.NewLabel("Read as"), look.Sized(200, 0, role))))
	columns := container.NewHBox()
	for i := range table.Columns {
		columns.Add(p.column(table, i))
	}
	sample := container.NewHScroll(look.Inset(3, 0, columns))
	return look.Card(look.Inset(2, 4, container.NewVBox(head, widget.NewSeparator(), sample)))
}

func (p Preview) column(table importer.Table, index int) fyne.CanvasObject {
	column := table.Columns[index]
	header := column.Header
	if header == "" {
		header = "Column " + column.Letter
	}
	cells := look.Lines(look.OneLine(look.Strong(header)))
	for _, row := range table.Sample[:min(len(table.Sample), sampleRows)] {
		cell := look.OneLine(widget.NewLabel(row[index]))
		if table.Role == importer.Unused {
			cell.Importance = widget.LowImportance
		}
		cells.Add(cell)
	}
	roles := table.Role.ColumnRoles()
	if len(roles) == 0 {
		return look.Sized(columnWidth, 0, cells)
	}
	role := look.NewChoice(labels(roles), func(i int) {
		columns := map[int]importer.ColumnRole{}
		maps.Copy(columns, p.Choices.Tables[table.ID].Columns)
		columns[column.Index] = roles[i]
		p.correctTable(table.ID, importer.Correction{Role: table.Role, Columns: columns})
	}).SetIndex(slices.Index(roles, column.Role))
	return look.Sized(columnWidth, 0, container.NewVBox(role, cells))
}

func (p Preview) correctTable(id string, correction importer.Correction) {
	p.correct(func(c *importer.Choices) {
		tables := map[string]importer.Correction{}
		maps.Copy(tables, c.Tables)
		tables[id] = correction
		c.Tables = tables
	})
}

func labels[T fmt.Stringer](values []T) []string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = value.String()
	}
	return texts
}
