package workspace

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"

	"rounds/app/internal/edit"
	"rounds/app/internal/look"
	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/widgets"
)

// ChooseDepots asks where vehicles start.
func (w *Workspace) ChooseDepots() {
	w.askDepots("", func(depots []int) { w.edit(func(s *job.Setup) { edit.SetDepots(s, depots) }) })
}

// askDepots is ChooseDepots with a reason, which may be empty, and leaves the edit to the caller.
func (w *Workspace) askDepots(reason string, onChosen func(depots []int)) {
	chosen := edit.DepotSet(w.doc.Setup())
	table := widgets.NewTable()
	tally := look.OneLine(look.Strong(""))
	tick := func(places []int, checked bool) {
		for _, place := range places {
			chosen[place] = checked
		}
		maps.DeleteFunc(chosen, func(_ int, checked bool) bool { return !checked })
		var names []string
		for _, place := range slices.Sorted(maps.Keys(chosen)) {
			names = append(names, w.placeLabel(place))
		}
		tally.SetText(cmp.Or(english.List(names, "and", 3), "No depot"))
		table.Refresh()
	}
	table.SetData(widgets.TableData{
		Columns: []widgets.Column{{Title: "Depot", Kind: widgets.CheckColumn, Editable: true}, {Title: "Place"}},
		Rows:    len(w.doc.Network().Places),
		Cell: func(place, column int) widgets.Cell {
			return []widgets.Cell{{Checked: chosen[place]}, {Text: w.placeLabel(place)}}[column]
		},
	})
	table.OnChecked = func(places []int, _ int, checked bool) error {
		tick(places, checked)
		return nil
	}
	tick(nil, false)

	d := look.NewDialog()
	accept := d.Button("Start here", func() { onChosen(slices.Sorted(maps.Keys(chosen))) }).Primary()
	search := look.NewEntry("Find a place")
	search.OnChanged = table.SetFilter
	search.OnDown = func() { w.canvas.Focus(table) }
	search.OnSubmitted = func(text string) {
		if shown := table.ShownRows(); text != "" && len(shown) > 0 {
			tick(shown[:1], !chosen[shown[0]])
		}
		w.canvas.Focus(accept)
	}

	buttons := []*look.Button{d.Button("Cancel", nil), accept}
	if reason == "" {
		buttons = slices.Insert(buttons, 1, d.Button("No depot", func() { onChosen(nil) }))
	}
	help := look.Caption(strings.TrimSpace(reason + " Tick one depot or several. " +
		"Each route starts at its own, and a depot takes no visits."))
	body := look.Column(container.NewVBox(look.Inset(-4, 0, help), search), look.Sized(1, 300, table), tally)
	d.Show(w.canvas, whereQuestion, look.DialogWidth, body, buttons...)
	w.canvas.Focus(search)
}
