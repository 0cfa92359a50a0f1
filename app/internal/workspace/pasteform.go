package workspace

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/look"
	"rounds/app/internal/pasted"
	"rounds/internal/english"
)

// AddCopiedSites shows what it makes of rows from a spreadsheet, and adds them as sites.
func (w *Workspace) AddCopiedSites(text string) {
	const width, gridHeight = 820, 190
	rows, err := pasted.Read(w.doc.Network(), w.doc.Setup(), text)
	if err != nil {
		look.Tell(w.canvas, "No sites to add", err.Error())
		return
	}

	grid := container.NewHBox(pastedColumns(rows)...)
	header := &widget.Check{Text: "The first row holds headings", Checked: rows.HasHeader}
	header.OnChanged = func(hasHeader bool) {
		rows.SetHeader(hasHeader)
		grid.Objects = pastedColumns(rows)
		grid.Refresh()
	}
	complaint := look.Complaint()
	d := look.NewDialog()
	accept := d.Accepting(complaint, func() (func(), error) {
		sites, err := rows.Sites()
		if err != nil {
			return nil, err
		}
		added := addition{Workspace: w, places: sites.New, detailHeaders: sites.DetailHeaders}
		if len(sites.Known) > 0 {
			added.remark = " Left as they were on the list: " + english.List(sites.Known, "and", 3) + "."
		}
		return added.applyOrAsk(-1)
	})

	help := look.Paragraph("Check what each column holds. A site that is on the list already stays as it is.")
	body := container.NewVBox(help, look.Sized(1, gridHeight, container.NewHScroll(grid)), header, complaint)
	d.Show(w.canvas, "Add sites from "+english.Counted(len(rows.Cells), "copied row"), width, body,
		d.Button("Cancel", nil), look.NewButton("Add", nil, accept).Primary())
}

// pastedColumns returns, for each column, the choice of what it holds above its first cells.
func pastedColumns(rows *pasted.Rows) (columns []fyne.CanvasObject) {
	const width, shownRows = 150, 5
	var labels []string
	for _, target := range rows.Targets {
		labels = append(labels, target.Label)
	}
	for column, chosen := range rows.Chosen {
		var cells []fyne.CanvasObject
		for i, row := range rows.Cells[:min(len(rows.Cells), shownRows)] {
			cell := look.OneLine(widget.NewLabel(row[column]))
			cell.TextStyle.Bold = i == 0 && rows.HasHeader
			cells = append(cells, cell)
		}
		choice := look.NewChoice(labels, func(target int) { rows.Chosen[column] = target }).SetIndex(chosen)
		columns = append(columns, look.Sized(width, 0, container.NewVBox(choice, look.Lines(cells...))))
	}
	return columns
}
